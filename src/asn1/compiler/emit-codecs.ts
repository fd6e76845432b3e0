import type { TypeCodecs } from '../ber/type-codec.ts';
import { emitDecoder, readChecked } from './emit-decoders.ts';
import { emitEncoder, write } from './emit-encoders.ts';
import { hex, indent, Program } from './program.ts';
import { leadingTags, type Schema, type Type } from './schema.ts';

/** The functions that the named types need, and a table of their codecs, which is an expression. */
export function emitCodecs(
  program: Program,
  schema: Schema,
  roots: readonly string[],
): { functions: string[]; table: string[] } {
  for (const name of roots) program.unitOf(schema.type(name));
  return {
    functions: program.units.flatMap((unit) => [
      ...emitDecoder(program, unit),
      ...emitEncoder(program, unit),
      '',
    ]),
    table: ['{', ...indent(roots.flatMap((name) => entry(program, name, schema.type(name)))), '}'],
  };
}

/** The codecs of the named types, made now. */
export function compileCodecs(schema: Schema, roots: readonly string[]): TypeCodecs {
  const { functions, table } = emitCodecs(new Program(), schema, roots);
  return new Function(`'use strict';\n${functions.join('\n')}\nreturn ${table.join('\n')};`)();
}

function entry(program: Program, name: string, type: Type): string[] {
  // An unknown alternative inside a value is kept. As the whole value, it means that the type is another.
  const bare = type.kind === 'choice' && type.wrappers.length === 0;
  const reader = bare ? `r.expectAny([${leadingTags(type).map(hex).join(', ')}])` : 'r';
  return [
    `${JSON.stringify(name)}: {`,
    `  decode(r) { return ${readChecked(program, type, reader)}; },`,
    `  encode(w, v${program.ts(`: ${program.valueType(type)}`)}) { ${write(program, type, 'v')} },`,
    '},',
  ];
}
