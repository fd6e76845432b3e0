// The GSM 7-bit default alphabet and its packing (TS 23.038, 6.1.2 and 6.2.1).
import { sameBytes } from '../../base/bytes.ts';
import { wrong } from './readable.ts';

const ESCAPE = 0x1b;
const ALPHABET =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1bÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
  '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';
const EXTENSION = '\f^{}\\[~]|€';
const EXTENSION_CODES = [0x0a, 0x14, 0x28, 0x29, 0x2f, 0x3c, 0x3d, 0x3e, 0x40, 0x65];

/** What fills seven spare bits at the end: zeros in an SMS address, a carriage return in USSD. */
export type Padding = '@' | '\r';

function septetsOf(character: string): number[] | undefined {
  const code = ALPHABET.indexOf(character);
  if (code >= 0 && code !== ESCAPE) return [code];
  const extended = EXTENSION_CODES[EXTENSION.indexOf(character)];
  return extended === undefined ? undefined : [ESCAPE, extended];
}

export function isGsm7(text: string): boolean {
  return [...text].every((character) => septetsOf(character) !== undefined);
}

export function writeGsm7(text: unknown, padding: Padding): Uint8Array {
  if (typeof text !== 'string' || !isGsm7(text)) throw wrong('text', 'in the GSM 7-bit alphabet', text);
  const septets = [...text].flatMap((character) => septetsOf(character)!);
  // A carriage return that ends on an octet's boundary is doubled, or it would be taken for padding (6.1.2.3.1).
  const looksPadded = padding === '\r' && septets.length % 8 === 0 && text.endsWith(padding);
  if (septets.length % 8 === 7 || looksPadded) septets.push(ALPHABET.indexOf(padding));
  const bytes = new Uint8Array(Math.ceil((7 * septets.length) / 8));
  septets.forEach((septet, index) => {
    const [at, shift] = [(7 * index) >> 3, (7 * index) & 7];
    bytes[at]! |= septet << shift;
    if (shift > 1) bytes[at + 1] = septet >> (8 - shift);
  });
  return bytes;
}

/** Gives `undefined` where the text would not pack back into the same bytes. */
export function readGsm7(bytes: Uint8Array, padding: Padding): string | undefined {
  const septets = Array.from({ length: Math.floor((8 * bytes.length) / 7) }, (_, index) => {
    const at = (7 * index) >> 3;
    return ((bytes[at]! | ((bytes[at + 1] ?? 0) << 8)) >> ((7 * index) & 7)) & 0x7f;
  });
  if (bytes.length % 7 === 0 && septets.at(-1) === ALPHABET.indexOf(padding)) septets.pop();
  let text = '';
  for (let index = 0; index < septets.length; index++) {
    const septet = septets[index]!;
    const character =
      septet === ESCAPE ? EXTENSION[EXTENSION_CODES.indexOf(septets[++index]!)] : ALPHABET[septet];
    if (character === undefined) return undefined;
    text += character;
  }
  return sameBytes(writeGsm7(text, padding), bytes) ? text : undefined;
}
