// The common header and the tag-length-value parameters of RFC 4666, 3.1 and 3.2. M2UA and SUA have the same.

export const HEADER_LENGTH = 8;

export function readUint16(bytes: Uint8Array, at: number): number {
  return (bytes[at]! << 8) | bytes[at + 1]!;
}

export function readUint32(bytes: Uint8Array, at: number): number {
  return ((bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!) >>> 0;
}

export function writeUint16(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = value >>> 8;
  bytes[at + 1] = value;
}

export function writeUint32(bytes: Uint8Array, at: number, value: number): void {
  writeUint16(bytes, at, value >>> 16);
  writeUint16(bytes, at + 2, value);
}

export function padded(length: number): number {
  return (length + 3) & ~3;
}

/** Where the first parameter with this tag starts, among those from `start` to `end`, or -1. */
export function findParameter(bytes: Uint8Array, start: number, end: number, tag: number): number {
  for (let at = start; at + 4 <= end; ) {
    const length = readUint16(bytes, at + 2);
    if (length < 4) break;
    if (readUint16(bytes, at) === tag) return at;
    at += padded(length);
  }
  return -1;
}

/** Where the value of the parameter at `at` ends, no later than `end`. It starts at `at + 4`. */
export function parameterEnd(bytes: Uint8Array, at: number, end: number): number {
  return Math.min(end, at + readUint16(bytes, at + 2));
}

/** A tag, and a value as octets, as 32-bit numbers or as one. An undefined value leaves the parameter out. */
export type Parameter = readonly [tag: number, value: Uint8Array | readonly number[] | number | undefined];

export function encodeParameters(parameters: readonly Parameter[]): Uint8Array {
  const given = parameters.flatMap(([tag, value]) =>
    value === undefined ? [] : [{ tag, value: octetsOf(value) }],
  );
  const bytes = new Uint8Array(given.reduce((sum, { value }) => sum + 4 + padded(value.length), 0));
  let at = 0;
  for (const { tag, value } of given) {
    writeUint16(bytes, at, tag);
    writeUint16(bytes, at + 2, 4 + value.length);
    bytes.set(value, at + 4);
    at += 4 + padded(value.length);
  }
  return bytes;
}

function octetsOf(value: Uint8Array | readonly number[] | number): Uint8Array {
  if (value instanceof Uint8Array) return value;
  const words = typeof value === 'number' ? [value] : value;
  const bytes = new Uint8Array(4 * words.length);
  for (const [index, word] of words.entries()) writeUint32(bytes, 4 * index, word);
  return bytes;
}

/** The values of all parameters with this tag, as views. */
export function valuesOf(parameters: Uint8Array, tag: number): Uint8Array[] {
  const values: Uint8Array[] = [];
  const end = parameters.length;
  for (let at = findParameter(parameters, 0, end, tag); at >= 0; ) {
    values.push(parameters.subarray(at + 4, parameterEnd(parameters, at, end)));
    at = findParameter(parameters, at + padded(readUint16(parameters, at + 2)), end, tag);
  }
  return values;
}

/** The 32-bit numbers in all parameters with this tag. */
export function wordsOf(parameters: Uint8Array, tag: number): number[] {
  return valuesOf(parameters, tag).flatMap((value) => {
    return Array.from({ length: value.length >> 2 }, (_, index) => readUint32(value, 4 * index));
  });
}
