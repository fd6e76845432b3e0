const PAIRS: readonly string[] = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function toHex(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  let hex = '';
  for (let at = start; at < end; at++) hex += PAIRS[bytes[at]!];
  return hex;
}

export function isHex(text: string): boolean {
  return text.length % 2 === 0 && !/[^0-9a-f]/i.test(text);
}

/** The bytes of plain hex digits, in either case. */
export function fromHex(hex: string): Uint8Array {
  if (!isHex(hex)) throw new RangeError('expected an even number of hex digits');
  return writeHex(hex, new Uint8Array(hex.length / 2), 0);
}

/** Writes digits that are known to be hex in place. */
export function writeHex(hex: string, bytes: Uint8Array, start: number): Uint8Array {
  for (let at = 0; 2 * at < hex.length; at++) {
    bytes[start + at] = (nibble(hex.charCodeAt(2 * at)) << 4) | nibble(hex.charCodeAt(2 * at + 1));
  }
  return bytes;
}

function nibble(code: number): number {
  return (code & 15) + 9 * (code >> 6);
}
