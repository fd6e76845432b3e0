// An encoder checks a value as it writes it. It is given its identifier octets, so that one serves any tag.
import { identifierOf } from '../ber/tags.ts';
import { hasUnit, hex, indent, type Program, type Unit } from './program.ts';
import type { Field, Type } from './schema.ts';

export function emitEncoder(program: Program, { type, name }: Unit): string[] {
  const id = type.tag === undefined ? '' : `id${program.ts(': number')}, `;
  const head = `function encode${name}(w${program.ts(': Writer')}, ${id}v${program.ts(`: T.${name}`)})${program.ts(': void')} {`;
  return [program.ts('export ') + head, ...indent(bodyOf(program, type)), '}'];
}

/** The statements that write `value`. */
export function write(program: Program, type: Type, value: string, depth = 0): string {
  const start = `s${depth}`;
  const [wrapper, ...wrappers] = type.wrappers;
  if (wrapper !== undefined) {
    const inner = write(program, { ...type, wrappers }, value, depth + 1);
    return `const ${start} = w.open(${hex(identifierOf(wrapper, true))}); ${inner} w.close(${start});`;
  }
  const id =
    type.tag === undefined
      ? ''
      : `${hex(identifierOf(type.tag, ['sequence', 'list'].includes(type.kind)))}, `;
  const bounds = type.bounds.join(', ');
  if (type.kind === 'containing') {
    const inner = write(program, type.of, value, depth + 1);
    const opened = `const ${start} = w.open(${id.slice(0, -2)}); ${inner} w.closeString(${start}, ${bounds});`;
    return isStructured(type.of) ? `if (!w.unopened(${id}${value}, ${bounds})) { ${opened} }` : opened;
  }
  if (hasUnit(type)) return `encode${program.nameOf(type)}(w, ${id}${value});`;
  if (type.kind === 'open') return `w.element(${value});`;
  return `w.${type.kind}(${id}${value}${['boolean', 'null', 'oid'].includes(type.kind) ? '' : `, ${bounds}`});`;
}

/** Whether bytes in place of a value of this type can only mean its encoding. */
export function isStructured({ kind }: Type): boolean {
  return kind === 'sequence' || kind === 'choice' || kind === 'list';
}

function bodyOf(program: Program, type: Type): string[] {
  const fields = [...type.fields.values()];
  const names = JSON.stringify(fields.map(({ name }) => name));
  const given = ({ name, type }: Field, more = ''): string =>
    `if (${program.own(name)} !== undefined) { field = ${JSON.stringify(name)}; ${write(program, type, program.member(name))}${more} }`;
  const choice = (): string[] => [
    'w.object(v);',
    'let field = "";',
    ...blaming(
      'field',
      fields.map((field, index) => (index > 0 ? 'else ' : '') + given(field)),
    ),
    'let keys = 0;',
    'for (const _ in v) keys++;',
    `if (keys !== 1 || field === "") w.otherAlternative(v, ${names});`,
  ];
  switch (type.kind) {
    case 'enumerated':
      return [
        'switch (v) {',
        ...indent(
          [...type.named].map(
            ([name, number]) => `case ${JSON.stringify(name)}: ${enumerator(number)} break;`,
          ),
        ),
        `  default: w.unnamed(id, v, ${JSON.stringify([...type.named.keys()])});`,
        '}',
      ];
    case 'choice':
      return choice();
    case 'open':
      return ['if (v instanceof Uint8Array) { w.element(v); return; }', ...choice()];
    case 'list':
      return [
        `w.list(v, ${type.bounds.join(', ')});`,
        'const start = w.open(id);',
        'let i = 0;',
        ...blaming('i', [
          `for (; i < v.length; i++) { ${write(program, type.of, `v[i]${program.ts('!')}`)} }`,
        ]),
        'w.close(start);',
      ];
    default:
      return [
        'w.object(v);',
        ...fields
          .filter(({ optional }) => !optional)
          .map(
            ({ name }) =>
              `if (${program.own(name)} === undefined) throw w.missing(${JSON.stringify(name)}, v, ${names});`,
          ),
        'const start = w.open(id);',
        'let keys = 0;',
        ...(fields.length > 0
          ? [
              'let field = "";',
              ...blaming(
                'field',
                fields.map((field) => given(field, ' keys++;')),
              ),
            ]
          : []),
        'for (const _ in v) keys--;',
        `if (keys !== 0) w.rest(v, ${names});`,
        'w.close(start);',
      ];
  }
}

function enumerator(number: number): string {
  return number >= 0 && number < 128
    ? `w.octet(id, ${number});`
    : `w.integer(id, ${number}, -Infinity, Infinity);`;
}

/** Adds a step to the path of any error, which costs nothing until there is one. */
function blaming(step: string, lines: readonly string[]): string[] {
  return ['try {', ...indent(lines), `} catch (error) { throw w.within(${step}, error); }`];
}
