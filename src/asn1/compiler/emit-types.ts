import type { Catalogue } from './catalogue.ts';
import { indent, type Program, type Unit } from './program.ts';
import type { Schema } from './schema.ts';

/** The TypeScript types of a program's values, and of what each operation and error carries. */
export function emitTypes(program: Program, schema: Schema, { operations, errors }: Catalogue): string[] {
  const typeOf = (name: string | undefined): string =>
    name ? program.valueType(schema.type(name)) : 'undefined';
  const carried = operations.map(({ name, argument, result }) => {
    return `${keyOf(name)}: { argument: ${typeOf(argument)}; result: ${typeOf(result)} };`;
  });
  const parameters = errors.map(({ name, parameter, optional }) => {
    return `${keyOf(name)}: ${typeOf(parameter)}${optional && parameter ? ' | undefined' : ''};`;
  });
  return [
    ...['export interface Operations {', ...indent(carried), '}', ''],
    ...(errors.length > 0 ? ['export interface Errors {', ...indent(parameters), '}', ''] : []),
    ...program.units.flatMap((unit) => [...declaration(program, unit), '']),
  ].map((line) => line.replace(/\bT\./g, ''));
}

function declaration(program: Program, { name, type }: Unit): string[] {
  const fields = [...type.fields.values()].map((field) => {
    const mark = field.optional && type.kind === 'sequence' ? '?' : '';
    return `  ${keyOf(field.name)}${mark}: ${program.valueType(field.type)};`;
  });
  switch (type.kind) {
    case 'enumerated':
      return [
        `export type ${name} =`,
        ...indent([...type.named.keys()].map((value) => `| "${value}"`)),
        '  | number;',
      ];
    case 'list':
      return [`export type ${name} = ${program.valueType(type.of)}[];`];
    case 'sequence':
      return fields.length > 0
        ? [`export interface ${name} extends Extensible {`, ...fields, '}']
        : [`export type ${name} = Extensible;`];
    default:
      return [
        `export type ${name} = ${type.kind === 'open' ? 'Uint8Array | ' : ''}OneOf<{`,
        ...fields,
        '}>;',
      ];
  }
}

function keyOf(name: string): string {
  return name.includes('-') ? JSON.stringify(name) : name;
}
