// In the emitted code, `b` is the input and `p` the next element; `s`, `n` and `x` are its start, length and value.
import { readOid } from '../../ber/oid.ts';
import type { Reader } from '../../ber/reader.ts';
import type { Type } from '../schema.ts';
import { fieldsOf, identifierOctets, innerOf, outside, Script } from './script.ts';

/** The value of the element at `at`, which must end by `limit`, or nothing. `r.next` is then where it ends. */
export type DecodeShortcut = (r: Reader, bytes: Uint8Array, at: number, limit: number) => unknown;

export function compileDecodeShortcut(type: Type): DecodeShortcut {
  const script = new Script();
  return script.run(`function ${body(`${required(script, type, 'end')} r.next = p; return x;`)}`, {
    readOid,
  });
}

function body(statements: string): string {
  return `(r, b, p, end) { let s = 0, n = 0, x;\n${statements} }`;
}

/** Whether the element at `p` is of this type. */
function matches(type: Type): string {
  const octets = identifierOctets(type);
  if (octets.length > 0) return octets.map((octet, index) => `b[p + ${index}] === ${octet}`).join(' && ');
  if (type.kind === 'open') return '(b[p] & 31) !== 31 && b[p] !== 0';
  return `(${[...type.fields.values()].map((field) => matches(field.type)).join(' || ')})`;
}

function required(script: Script, type: Type, end: string): string {
  const isChoice = type.kind === 'choice' && type.wrappers.length === 0;
  const check = isChoice ? '' : `if (!(${matches(type)})) return;`;
  return `if (p >= ${end}) return; ${check} ${element(script, type, end)}`;
}

/** Reads the element at `p`, whose tag matches, into `x`, and steps over it. */
function element(script: Script, type: Type, end: string): string {
  const tagLength = identifierOctets(type).length;
  if (tagLength === 0 && type.kind === 'choice') return alternatives(script, type, end);
  const header = (
    otherForm = '',
  ): string => `s = p + ${(tagLength || 1) + 1}; if (s > ${end}) return; n = b[s - 1];
    if (n > 127) { ${otherForm} { if (n !== 129 || s === ${end}) return; n = b[s++]; if (n < 128) return; } }`;
  const step = `p = s + n; if (p > ${end}) return;`;
  const [stop, isOpen] = [script.variable(), script.variable()];
  const inner = innerOf(type);
  if (type.wrappers.length > 0 || type.kind === 'sequence' || type.kind === 'list') {
    // With an indefinite length, the contents may run as far as leaves room for the end-of-contents octets.
    const indefinite = `if (n === 128) { ${isOpen} = r.irregular = true; n = ${end} - 2 - s; if (n < 0) return; } else`;
    return `let ${isOpen} = false; ${header(indefinite)} ${step} const ${stop} = p; p = s;
      ${inner && type.wrappers.length > 0 ? required(script, inner, stop) : parts(script, type, stop)}
      if (${isOpen}) { if (b[p] !== 0 || b[p + 1] !== 0) return; p += 2; } else if (p !== ${stop}) return;\n`;
  }
  if (inner !== undefined) {
    return `${header()} ${step} if (${outside('n', type)}) return; const ${stop} = p; p = s;
      ${required(script, inner, stop)} if (p !== ${stop}) return;`;
  }
  if (type.kind !== 'open') return `${header()} ${step} ${contents(type)}\n`;
  return type.fields.size > 0 ? 'return;' : `${header()} n += s - p; s = p; ${step} x = ${view('s', 'n')};`;
}

/** Reads a SEQUENCE's or list's elements from `p`, for as long as they are its own. */
function parts(script: Script, type: Type, stop: string): string {
  const name = script.functionOf(type, () =>
    body(type.kind === 'list' ? items(script, type.of) : members(script, type)),
  );
  const count = type.kind === 'list' ? `if (${outside('x.length', type)}) return;` : '';
  return `x = ${name}(r, b, p, ${stop}); if (x === undefined) return; p = r.next; ${count}`;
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

function contents(type: Type): string {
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
    default:
      return 'return;';
  }
}

function items(script: Script, type: Type): string {
  return `const v = [];
    while (p < end && ${matches(type)}) { ${element(script, type, 'end')} v.push(x); }
    r.next = p; return v;`;
}

function members(script: Script, type: Type): string {
  const fields = fieldsOf(type);
  if (fields === undefined) return 'return;';
  const lastRequired = fields.findLastIndex(({ optional }) => !optional);
  const steps = fields.map(({ name, type, optional }, index) => {
    const take = `${element(script, type, 'end')} v[${JSON.stringify(name)}] = x;`;
    const ifEnded = index > lastRequired ? 'if (p === end) break fields;' : 'if (p === end) return;';
    return `${ifEnded} if (${matches(type)}) { ${take} }${optional ? '' : ' else return;'}`;
  });
  return `const v = {};\nfields: {\n${steps.join('\n')}\n}\nr.next = p; return v;`;
}
