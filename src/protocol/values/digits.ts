// Digits packed two to an octet, the first in the low half.
import { wrong } from './readable.ts';

export class DigitAlphabet {
  private readonly symbols: string;
  private readonly allowed: string;
  /** The two digits of each octet. One with a half that is no digit has none. */
  private readonly pairs: readonly (string | undefined)[];
  private readonly codes = new Int8Array(128).fill(-1);

  /** `symbols` are the digits in the order of their codes; `synonyms` is a second spelling for input. */
  constructor(symbols: string, allowed: string, synonyms = '') {
    this.symbols = symbols;
    this.allowed = allowed;
    this.pairs = Array.from({ length: 256 }, (_, byte) => {
      const [low, high] = [symbols[byte & 15], symbols[byte >> 4]];
      return low && high && low + high;
    });
    for (const spelling of [symbols, synonyms].flatMap((each) => [each, each.toUpperCase()])) {
      for (let code = 0; code < spelling.length; code++) this.codes[spelling.charCodeAt(code)] = code;
    }
  }

  /** The digits from `start` on. If `odd`, the last half octet is a filler. */
  read(bytes: Uint8Array, start: number, odd: boolean): string | undefined {
    const end = odd ? bytes.length - 1 : bytes.length;
    if (end < start) return undefined;
    let digits = '';
    for (let at = start; at < end; at++) {
      const pair = this.pairs[bytes[at]!];
      if (pair === undefined) return undefined;
      digits += pair;
    }
    if (!odd) return digits;
    const last = this.symbols[bytes[end]! & 15];
    return last && digits + last;
  }

  write(header: readonly number[], digits: string, filler: number): Uint8Array {
    const bytes = new Uint8Array(header.length + ((digits.length + 1) >> 1));
    const codes = this.codes;
    let at = 0;
    for (; at < header.length; at++) bytes[at] = header[at]!;
    for (let index = 0; index < digits.length; index += 2) {
      const low = codes[digits.charCodeAt(index)] ?? -1;
      const high = index + 1 < digits.length ? (codes[digits.charCodeAt(index + 1)] ?? -1) : filler;
      if (low < 0 || high < 0) throw wrong('digits', `made of ${this.allowed}`, digits);
      bytes[at++] = low | (high << 4);
    }
    return bytes;
  }
}

const HEX = '0123456789abcdef';
const KEYPAD = '0123456789a*#def';
/** Address signals (Q.763, 3.9): `b` and `c` are codes 11 and 12, and `f` ends the pulsing. */
export const ISUP_DIGITS = new DigitAlphabet(HEX, '0-9, a-f, * and #', KEYPAD);
/** The same codes where they stand for keys (TS 29.078, 5.1, Digits). */
export const KEYPAD_DIGITS = new DigitAlphabet(KEYPAD, '0-9, a-f, * and #', HEX);
/** TS 29.002, TBCD-STRING. Code 15 is the filler. */
export const TBCD_DIGITS = new DigitAlphabet('0123456789*#abc', '0-9, *, #, a, b and c');

/** The `digits` of a value. A leading `+` is dropped where the number says that it is international. */
export function digitsIn(value: { digits?: unknown }, international = false): string {
  const { digits } = value;
  if (typeof digits !== 'string') throw wrong('digits', 'a string, in quotes', digits);
  if (digits[0] !== '+') return digits;
  if (international) return digits.slice(1);
  throw wrong('digits', 'without a + unless the nature is international', digits);
}
