// In the emitted code, `b` is the input and `p` the next element; `s`, `n` and `x` are its start, length and value.
import { readOid } from '../../ber/oid.ts';
import type { Reader } from '../../ber/reader.ts';
import type { Type } from '../schema.ts';
import { fieldsOf, identifierOctets, innerOf, outside, Script } from './script.ts';

/** The value of the one element from `start` to `end` of the reader's bytes, or nothing. */
export type DecodeShortcut = (r: Reader, bytes: Uint8Array, start: number, end: number) => unknown;

export function compileDecodeShortcut(type: Type): DecodeShortcut {
  const script = new Script();
  return script.run(`function ${body(`${only(script, type, 'end')} return x;`)}`, { readOid });
}

function body(statements: string): string {
  return `(r, b, p, end) { let s = 0, n = 0, x;\n${statements} }`;
}

/** Whether the element at `p` is of this type. */
function matches(type: Type): string {
  const octets = identifierOctets(type);
  if (octets.length > 0) return octets.map((octet, index) => `b[p + ${index}] === ${octet}`).join(' && ');
  if (type.kind === 'open') return '(b[p] & 31) !== 31';
  return `(${[...type.fields.values()].map((field) => matches(field.type)).join(' || ')})`;
}

/** Reads the element at `p`, which must run to `end`. */
function only(script: Script, type: Type, end: string): string {
  const isChoice = type.kind === 'choice' && type.wrappers.length === 0;
  const check = isChoice ? '' : `if (!(${matches(type)})) return;`;
  return `if (p === ${end}) return; ${check} ${element(script, type, end)} if (p !== ${end}) return;`;
}

/** Reads the element at `p`, whose tag matches, into `x`, and steps over it. */
function element(script: Script, type: Type, end: string): string {
  const tagLength = identifierOctets(type).length;
  if (tagLength === 0 && type.kind === 'choice') return alternatives(script, type, end);
  const header = `s = p + ${(tagLength || 1) + 1}; if (s > ${end}) return; n = b[s - 1];
    if (n > 127) { if (n !== 129 || s === ${end}) return; n = b[s++]; if (n < 128) return; }`;
  const step = `p = s + n; if (p > ${end}) return;`;
  const inner = innerOf(type);
  if (inner !== undefined) {
    const stop = script.variable();
    const size = type.wrappers.length > 0 ? '' : `if (${outside('n', type)}) return;`;
    return `${header} ${step} ${size} const ${stop} = p; p = s; ${only(script, inner, stop)}`;
  }
  if (type.kind !== 'open') return `${header} ${step} ${contents(script, type)}\n`;
  return type.fields.size > 0 ? 'return;' : `${header} n += s - p; s = p; ${step} x = ${view('s', 'n')};`;
}

function alternatives(script: Script, type: Type, end: string): string {
  const cases = (fieldsOf(type) ?? []).map(({ name, type }) => {
    return `if (${matches(type)}) { ${element(script, type, end)} x = { ${JSON.stringify(name)}: x }; } else `;
  });
  return `${cases.join('')}return;`;
}

function view(start: string, length: string): string {
  return `new Uint8Array(r.buffer, r.base + ${start}, ${length})`;
}

function contents(script: Script, type: Type): string {
  const call = (statements: () => string): string =>
    `x = ${script.functionOf(type, () => body(statements()))}(r, b, s, p); if (x === undefined) return;`;
  switch (type.kind) {
    case 'null':
      return 'if (n !== 0) return; x = null;';
    case 'boolean':
      return 'if (n !== 1 || (b[s] !== 0 && b[s] !== 255)) return; x = b[s] !== 0;';
    case 'integer':
      return `if (n === 0 || n > 4) return; x = (b[s] << 24) >> 24;
        if (n > 1) { if (x + (b[s + 1] >> 7) === 0) return; while (++s < p) x = (x << 8) | b[s]; }
        if (${outside('x', type)}) return;`;
    case 'enumerated': {
      const named = [...type.named].filter(([, number]) => number === (number & 127));
      const cases = named.map(([name, number]) => `case ${number}: x = ${JSON.stringify(name)}; break;`);
      return `if (n !== 1) return; switch (b[s]) { ${cases.join(' ')} default: return; }`;
    }
    case 'octets':
      return `if (${outside('n', type)}) return; x = ${view('s', 'n')};`;
    case 'bits':
      return `if (n < 2 || b[s] > 7) return; x = 8 * (n - 1) - b[s]; if (${outside('x', type)}) return;
        x = { value: ${view('s + 1', 'n - 1')}, length: x };`;
    case 'oid':
      return 'x = readOid(b, s, p); if (x === undefined) return;';
    case 'list':
      return `${call(() => items(script, type.of))} if (${outside('x.length', type)}) return;`;
    case 'sequence':
      return call(() => members(script, type));
    default:
      return 'return;';
  }
}

function items(script: Script, type: Type): string {
  return `const v = [];
    while (p < end) { if (!(${matches(type)})) return; ${element(script, type, 'end')} v.push(x); }
    return v;`;
}

function members(script: Script, type: Type): string {
  const fields = fieldsOf(type);
  if (fields === undefined) return 'return;';
  const lastRequired = fields.findLastIndex(({ optional }) => !optional);
  const steps = fields.map(({ name, type, optional }, index) => {
    const take = `${element(script, type, 'end')} v[${JSON.stringify(name)}] = x;`;
    const ifEnded = `if (p === end) return${index > lastRequired ? ' v' : ''};`;
    return `${ifEnded} if (${matches(type)}) { ${take} }${optional ? '' : ' else return;'}`;
  });
  return `const v = {};\n${steps.join('\n')}\nif (p === end) return v;`;
}
