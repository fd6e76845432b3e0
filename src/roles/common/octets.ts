// A plan's digits, causes and times as the octets that CAP carries.
import { addressString } from '../../protocol/values/addresses.ts';
import { cell } from '../../protocol/values/areas.ts';
import { cause } from '../../protocol/values/cause.ts';
import { type DigitAlphabet, ISUP_DIGITS, TBCD_DIGITS } from '../../protocol/values/digits.ts';
import { calledPartyNumber, callingPartyNumber } from '../../protocol/values/isup-numbers.ts';
import type { Readable } from '../../protocol/values/readable.ts';
import { timeAndTimezone } from '../../protocol/values/times.ts';
import type { Cell } from '../ssf/plan.ts';

const SHORTEST_INTERNATIONAL = 7;

export function natureOf(digits: string): 'international' | 'unknown' {
  const first = digits[0] ?? '0';
  const isDialledLocally = digits.length < SHORTEST_INTERNATIONAL || first < '1' || first > '9';
  return isDialledLocally && first !== '+' ? 'unknown' : 'international';
}

export const numberOf = (digits: string): { digits: string; nature: 'international' | 'unknown' } => ({
  digits,
  nature: natureOf(digits),
});

export const withoutPlus = (number: string): string => (number[0] === '+' ? number.slice(1) : number);

/** A writer of one kind of number. What comes before the digits is worked out once, since every call needs it. */
function writerOf(
  type: Pick<Readable<never>, 'write'>,
  alphabet: DigitAlphabet,
  filler: number,
): NumberWriter {
  const headersOf = (nature: string): number[][] =>
    ['00', '0'].map((digits) => [...type.write({ digits, nature } as never).subarray(0, -1)]);
  const [international, unknown] = [headersOf('international'), headersOf('unknown')];
  /** If `number` is only the first digits, its nature of address is that of `whole`. */
  return (number: string, whole: string = number): Uint8Array => {
    const digits = withoutPlus(number);
    const headers = natureOf(whole) === 'international' ? international : unknown;
    return alphabet.write(headers[digits.length & 1]!, digits, filler);
  };
}

type NumberWriter = (number: string, whole?: string) => Uint8Array;

export const calledOctets: NumberWriter = writerOf(calledPartyNumber, ISUP_DIGITS, 0);
export const callingOctets: NumberWriter = writerOf(callingPartyNumber, ISUP_DIGITS, 0);
export const addressOctets: NumberWriter = writerOf(addressString, TBCD_DIGITS, 15);

export function cellOctets({ mcc, mnc, lac, ci }: Cell): Uint8Array {
  return cell.write({ mcc, mnc, lac, cellId: ci });
}

/** A call reference number, which is below 2^40. */
export function referenceOctets({ reference }: { reference: number }): Uint8Array {
  const octets = new Uint8Array(5);
  octets[0] = reference / 2 ** 32;
  for (let at = 1; at < 5; at++) octets[at] = reference >>> (32 - 8 * at);
  return octets;
}

/** Q.850 */
export const CAUSE = {
  noRoute: 3,
  normalClearing: 16,
  userBusy: 17,
  noAnswer: 19,
  subscriberAbsent: 20,
  normalUnspecified: 31,
  temporaryFailure: 41,
} as const;

const causes: Uint8Array[] = [];

export function causeOctets(value: number): Uint8Array {
  causes[value] ??= cause.write({ value });
  return causes[value];
}

let latest: { second: number; zone: number; octets: Uint8Array } | undefined;

/** A TimeAndTimezone, whose first seven octets are a DateAndTime. `zone` is in minutes east of UTC. */
export function timeOctets(epochMilliseconds: number, zone: number): Uint8Array {
  const second = Math.floor(epochMilliseconds / 1000);
  if (latest?.second !== second || latest.zone !== zone) {
    const local = new Date(1000 * second + 60_000 * zone).toISOString().slice(0, 19);
    const offset = new Date(60_000 * Math.abs(zone)).toISOString().slice(11, 16);
    const octets = timeAndTimezone.write({ time: `${local}${zone < 0 ? '-' : '+'}${offset}` });
    latest = { second, zone, octets };
  }
  return latest.octets;
}

const LEG_OCTETS = Array.from({ length: 256 }, (_, id) => ({ receivingSideID: Uint8Array.of(id) }));

/** How a gsmSSF names a leg. */
export const receivingSide = (id: number): { receivingSideID: Uint8Array } => LEG_OCTETS[id]!;

export function legIdOf(
  side: { sendingSideID?: Uint8Array; receivingSideID?: Uint8Array } | undefined,
): number | undefined {
  return (side?.sendingSideID ?? side?.receivingSideID)?.[0];
}

export function causeOf(octets: Uint8Array | undefined): number | undefined {
  return octets && cause.read(octets)?.value;
}
