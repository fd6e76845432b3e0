// In the emitted code, `b` is the output and `p` the place in it; `n` and `m` are scratch.
import { oidOctets } from '../../ber/oid.ts';
import { closeLong, definedKeys } from '../../ber/writer.ts';
import type { Type } from '../schema.ts';
import { fieldsOf, identifierOctets, innerOf, outside, Script } from './script.ts';

/** Writes a value's element at `at`, and gives the offset of its end, or -1. */
export type EncodeShortcut = (bytes: Uint8Array, at: number, value: unknown) => number;

const GIVE_UP = 'return -1;';
const MAX_FIELDS_INLINED = 8;

export function compileEncodeShortcut(type: Type): EncodeShortcut {
  const script = new Script();
  return script.run(`function ${body(element(script, type, 'v'))}`, { closeLong, definedKeys, oidOctets });
}

function body(statements: string): string {
  return `(b, p, v) { let n = 0, m = 0;\n${statements}\nreturn p; }`;
}

function element(script: Script, type: Type, value: string): string {
  const octets = identifierOctets(type);
  const call = (statements: () => string): string => {
    if (type.fields.size > MAX_FIELDS_INLINED)
      return `p = ${script.functionOf(type, () => body(statements()))}(b, p, ${value}); if (p < 0) ${GIVE_UP}`;
    const held = script.variable();
    return `const ${held} = ${value}; { const v = ${held}; ${statements()} }`;
  };
  if (octets.length === 0 && type.kind === 'choice') return call(() => members(script, type));
  if (octets.length === 0) {
    return `if (!(${value} instanceof Uint8Array)) ${GIVE_UP} n = ${value}.length;
      if (n < 2 || n > 129 || (${value}[0] & 31) === 31 || ${value}[1] !== n - 2) ${GIVE_UP} ${copy(value)}`;
  }
  const start = script.variable();
  const open = `${octets.map((octet, index) => `b[p + ${index}] = ${octet};`).join(' ')} p += ${octets.length + 1};`;
  const around = (contents: string): string =>
    `${open} const ${start} = p; ${contents} if (p - ${start} < 128) b[${start} - 1] = p - ${start}; else p = closeLong(b, ${start}, p);\n`;
  const inner = innerOf(type);
  if (type.wrappers.length > 0) return around(element(script, inner!, value));
  switch (type.kind) {
    case 'containing':
      return around(`if (${value} instanceof Uint8Array) ${GIVE_UP} ${element(script, inner!, value)}
        if (${outside(`p - ${start}`, type)}) ${GIVE_UP}`);
    case 'list': {
      const items = (): string =>
        `for (let i = 0; i < v.length; i++) { const x = v[i]; ${element(script, type.of, 'x')} }`;
      return around(
        `if (!Array.isArray(${value}) || ${outside(`${value}.length`, type)}) ${GIVE_UP} ${call(items)}`,
      );
    }
    case 'sequence':
      return around(call(() => members(script, type)));
    default:
      return around(primitive(script, type, value));
  }
}

function copy(bytes: string): string {
  return `for (m = 0; m < n; m++) b[p + m] = ${bytes}[m]; p += n;`;
}

function primitive(script: Script, type: Type, value: string): string {
  switch (type.kind) {
    case 'null':
      return `if (${value} !== null) ${GIVE_UP}`;
    case 'boolean':
      return `if (${value} === true) b[p++] = 255; else if (${value} === false) b[p++] = 0; else ${GIVE_UP}`;
    case 'integer':
      return `if (typeof ${value} !== 'number') ${GIVE_UP} n = ${value} | 0;
        if (n !== ${value} || ${outside('n', type)}) ${GIVE_UP} m = n ^ (n >> 31);
        if (m >> 7) { if (m >> 23) b[p++] = n >> 24; if (m >> 15) b[p++] = n >> 16; b[p++] = n >> 8; } b[p++] = n;`;
    case 'enumerated': {
      const named = [...type.named].filter(([, number]) => number === (number & 127));
      const cases = named.map(([name, number]) => `case ${JSON.stringify(name)}: n = ${number}; break;`);
      return `switch (${value}) { ${cases.join(' ')} default: ${GIVE_UP} } b[p++] = n;`;
    }
    case 'octets':
      return `if (!(${value} instanceof Uint8Array)) ${GIVE_UP} n = ${value}.length;
        if (${outside('n', type)}) ${GIVE_UP} ${type.bounds.join() === '1,1' ? `b[p++] = ${value}[0];` : copy(value)}`;
    case 'bits': {
      const bytes = script.variable();
      return `${objectCheck(value)} const ${bytes} = ${value}.value; m = ${value}.length;
        if (!(${bytes} instanceof Uint8Array) || !Number.isInteger(m) || ${outside('m', type)}) ${GIVE_UP}
        n = ${bytes}.length; m = 8 * n - m; if (m < 0 || m > 7 || n === 0) ${GIVE_UP} b[p++] = m; ${copy(bytes)}`;
    }
    case 'oid': {
      const bytes = script.variable();
      return `const ${bytes} = oidOctets(${value}); if (${bytes} === undefined) ${GIVE_UP} n = ${bytes}.length; ${copy(bytes)}`;
    }
    default:
      return GIVE_UP;
  }
}

function objectCheck(value: string): string {
  return `if (typeof ${value} !== 'object' || ${value} === null || Array.isArray(${value})) ${GIVE_UP}`;
}

/** Of a SEQUENCE, or the one of a CHOICE. Any key beyond those written is the plain path's to explain. */
function members(script: Script, type: Type): string {
  const fields = fieldsOf(type);
  if (fields === undefined) return GIVE_UP;
  const isChoice = type.kind === 'choice';
  const steps = fields.map(({ name, type, optional }) => {
    const otherwise = isChoice ? 'else' : optional ? '' : `else ${GIVE_UP}`;
    return `if ((x = v[${JSON.stringify(name)}]) !== undefined) { ${element(script, type, 'x')} keys++; } ${otherwise}`;
  });
  return `${objectCheck('v')} let x, keys = 0;\n${steps.join('\n')} ${isChoice ? GIVE_UP : ''}
    n = 0; for (const _ in v) n++; if (n !== keys && definedKeys(v) !== keys) ${GIVE_UP}`;
}
