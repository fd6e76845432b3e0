// Numbers as a service compares them: digits, with no + and no end-of-pulsing signal.
import { ISUP_DIGITS } from '../../protocol/values/digits.ts';
import { withoutPlus } from '../common/octets.ts';

const END_OF_PULSING = 'f';

const signalsOf = (octets: Uint8Array | undefined, header: number): string | undefined =>
  octets && ISUP_DIGITS.read(octets, header, octets[header - 2]! >= 0x80);

/** The digits of an ISUP number. Its indicators are not looked at, so an odd use of them does no harm. */
export function isupDigits(octets: Uint8Array | undefined, header = 2): string | undefined {
  const digits = signalsOf(octets, header);
  return digits?.endsWith(END_OF_PULSING) ? digits.slice(0, -1) : digits;
}

export const isComplete = (octets: Uint8Array | undefined): boolean =>
  signalsOf(octets, 2)?.endsWith(END_OF_PULSING) === true;

export function startsWithAny(number: string, prefixes: readonly string[]): boolean {
  return prefixes.some((prefix) => number.startsWith(withoutPlus(prefix)));
}

/** The number with the longest key that it starts with replaced by that key's value. */
export function translated(number: string, table: Readonly<Record<string, string>>): string | undefined {
  for (let length = number.length; length > 0; length--) {
    const prefix = number.slice(0, length);
    const key = Object.hasOwn(table, prefix) ? prefix : `+${prefix}`;
    if (Object.hasOwn(table, key)) return table[key] + number.slice(length);
  }
  return undefined;
}
