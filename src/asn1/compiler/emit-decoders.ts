// A decoder is called with the reader on its element, and may leave the reader anywhere.
import type { Tag } from '../ber/tags.ts';
import { hasUnit, hex, indent, type Program, type Unit } from './program.ts';
import { type Field, leadingTags, type Type } from './schema.ts';

export function emitDecoder(program: Program, { type, name }: Unit): string[] {
  const key = type.kind === 'open' ? `, key${program.ts(': unknown')}` : '';
  const head = `function decode${name}(r${program.ts(': Reader')}${key})${program.ts(`: T.${name}`)} {`;
  return [program.ts('export ') + head, ...indent(bodyOf(program, type)), '}'];
}

/** An expression for the value of an element whose tag has not been looked at. */
export function readChecked(program: Program, type: Type, reader = 'r'): string {
  const tag = type.wrappers[0] ?? type.tag;
  return read(program, type, tag === undefined ? reader : `${reader}.expect(${hex(tag)})`);
}

/** The same, where the outermost tag is known to fit. */
function read(program: Program, type: Type, reader = 'r'): string {
  if (type.wrappers.length > 0) {
    const step = type.kind === 'open' && type.wrappers.length === 1 ? 'explicitOpen' : 'explicit';
    const inner = readChecked(program, { ...type, wrappers: type.wrappers.slice(1) }, `${reader}.${step}()`);
    const sizes = reader === 'r' ? tellingSizes(type) : undefined;
    return sizes ? `r.constructed ? ${inner} : r.bareAlternative(${JSON.stringify(sizes)})` : inner;
  }
  const bounds = type.bounds.join(', ');
  if (type.kind === 'containing') return readChecked(program, type.of, `${reader}.contained(${bounds})`);
  if (hasUnit(type)) {
    const key = type.definedBy === undefined ? '' : `, r.keyOf(${program.own(type.definedBy)})`;
    return `decode${program.nameOf(type)}(${reader}${key})`;
  }
  if (type.kind === 'open') return `${reader}.element()`;
  return `${reader}.${type.kind}(${['boolean', 'null', 'oid'].includes(type.kind) ? '' : bounds})`;
}

/** For a CHOICE of strings, each of one size of its own. */
function tellingSizes({ kind, fields }: Type): [name: string, size: number][] | undefined {
  const alternatives = kind === 'choice' ? [...fields.values()] : [];
  const isFixed = ({ type }: Field): boolean => type.kind === 'octets' && type.bounds[0] === type.bounds[1];
  const sizes = new Set(alternatives.filter(isFixed).map(({ type }) => type.bounds[0]));
  if (sizes.size < 2 || sizes.size < alternatives.length) return undefined;
  return alternatives.map(({ name, type }) => [name, type.bounds[0]]);
}

function bodyOf(program: Program, type: Type): string[] {
  const fields = [...type.fields.values()];
  const alternative = (field: Field, value: string): string =>
    `return { ${JSON.stringify(field.name)}: ${value} };`;
  switch (type.kind) {
    case 'enumerated': {
      const cases = [...type.named].map(
        ([name, number]) => `case ${number}: return ${JSON.stringify(name)};`,
      );
      return [
        'const number = r.number();',
        ...switchOn('number', cases, 'return r.unknownEnumeration(number);'),
      ];
    }
    case 'choice': {
      const cases = fields.map(
        (field) => `${labels(leadingTags(field.type))} ${alternative(field, read(program, field.type))}`,
      );
      return switchOn('r.tag', cases, 'return r.unknownAlternative();');
    }
    case 'open': {
      const cases = fields.map(
        (field) =>
          `case ${JSON.stringify(field.key)}: ${alternative(field, readChecked(program, field.type))}`,
      );
      return switchOn('key', cases, 'return r.element();');
    }
    case 'list':
      return [
        `const v${program.ts(`: ${program.valueType(type)}`)} = [];`,
        'const at = r.at;',
        ...eachElement([`v.push(${readChecked(program, type.of)});`]),
        `r.count(v.length, ${type.bounds.join(', ')}, "items", at);`,
        'return v;',
      ];
    default:
      return sequenceBody(program, type, fields);
  }
}

function sequenceBody(program: Program, type: Type, fields: readonly Field[]): string[] {
  const declaration = `const v = {}${program.ts(` as ${program.valueType(type)}`)};`;
  if (fields.length === 0) return [declaration, ...eachElement(['r.keep(v, false);']), 'return v;'];

  /** The first of the `candidates` that the decoder has not passed takes the element. */
  const offer = (candidates: readonly Field[]): string[] =>
    candidates.flatMap((field) => {
      const index = fields.indexOf(field);
      const take = `${program.member(field.name)} = ${read(program, field.type)};${field.optional ? '' : ' required++;'} continue;`;
      if (field !== candidates.at(-1)) return [`if (last < ${index}) { last = ${index}; ${take} }`];
      return [
        `if (last < ${index}) last = ${index}; else if (!r.late(${program.own(field.name)}, ${!type.unordered})) break;`,
        take,
      ];
    });
  const untagged = fields.filter((field) => leadingTags(field.type).length === 0);
  const cases = [...new Set(fields.flatMap((field) => leadingTags(field.type)))].flatMap((tag) => {
    const candidates = fields.filter((field) => leadingTags(field.type).includes(tag));
    return [labels([tag]), ...indent(offer([...candidates, ...untagged]))];
  });
  const otherwise = untagged.length > 0 ? offer(untagged).join(' ') : 'r.keep(v, false); continue;';
  const required = fields.filter((field) => !field.optional).map((field) => field.name);
  const ifRequired = (...lines: string[]): string[] => (required.length > 0 ? lines : []);
  return [
    declaration,
    ...ifRequired('const at = r.at;', 'let required = 0;'),
    'let last = -1;',
    ...eachElement([...switchOn('r.tag', cases, otherwise), 'r.keep(v, true);']),
    ...ifRequired(`if (required < ${required.length}) throw r.missing(v, ${JSON.stringify(required)}, at);`),
    'return v;',
  ];
}

function eachElement(body: readonly string[]): string[] {
  return [
    'for (let p = r.enter(), end = r.end; p < end; ) {',
    ...indent(['r.header(p, end);', 'p = r.next;', ...body]),
    '}',
  ];
}

function switchOn(subject: string, cases: readonly string[], otherwise: string): string[] {
  return [`switch (${subject}) {`, ...indent([...cases, `default: ${otherwise}`]), '}'];
}

function labels(tags: readonly Tag[]): string {
  return tags.map((tag) => `case ${hex(tag)}:`).join(' ');
}
