// Called and calling party addresses (Q.713, 3.4; ANSI T1.112.3, 3.4).
import { POINT_CODE_BITS, type Variant } from './point-code.ts';

export interface SccpAddress {
  /** The global title, which may hold hex digits. */
  digits?: string;
  ssn?: number;
  pointCode?: number;
  /** By default the global title, where there is one. */
  routeOn?: 'gt' | 'ssn';
  /** The global title indicator: 1 to 4, by default 4; in ANSI 1 or 2, by default 2. */
  gti?: number;
  /** By default 0. */
  translationType?: number;
  /** By default 1, E.164. */
  numberingPlan?: number;
  /** The nature of address; by default 4, international. */
  nature?: number;
}

/** Which octets precede the digits, by global title indicator. */
interface TitleFormat {
  translationType?: true;
  numberingPlan?: true;
  nature?: true;
}

const ITU_TITLES: readonly (TitleFormat | undefined)[] = [
  undefined,
  { nature: true },
  { translationType: true },
  { translationType: true, numberingPlan: true },
  { translationType: true, numberingPlan: true, nature: true },
];
const ANSI_TITLES: readonly (TitleFormat | undefined)[] = [undefined, ITU_TITLES[3], ITU_TITLES[2]];

const NATIONAL = 0x80;
const ROUTE_ON_SSN = 0x40;
const BCD_ODD = 1;
const BCD_EVEN = 2;
const DIGIT_PAIRS: readonly string[] = Array.from({ length: 256 }, (_, octet) => {
  return (octet & 15).toString(16) + (octet >> 4).toString(16);
});

export function titleFormat(gti: number, variant: Variant): TitleFormat | undefined {
  return (variant === 'ansi' ? ANSI_TITLES : ITU_TITLES)[gti];
}

function pointCodeLength(variant: Variant): number {
  return POINT_CODE_BITS[variant] > 16 ? 3 : 2;
}

export function pointCodeOctets(pointCode: number, variant: Variant): number[] {
  return [pointCode, pointCode >> 8, pointCode >> 16].slice(0, pointCodeLength(variant));
}

/**
 * The address whose length octet is at `at`, which `decodeSccp` has checked to lie within the message.
 * What its indicator promises but its length leaves out is absent.
 */
export function decodeAddress(bytes: Uint8Array, at: number, variant: Variant): SccpAddress {
  const address: SccpAddress = {};
  const end = at + 1 + bytes[at]!;
  if (end === at + 1) return address;
  const indicator = bytes[at + 1]!;
  const ansi = variant === 'ansi';
  let next = at + 2;
  if (ansi && indicator & 1 && next < end) address.ssn = bytes[next++]!;
  const width = pointCodeLength(variant);
  if (indicator & (ansi ? 2 : 1) && next + width <= end) {
    const code = bytes[next]! | (bytes[next + 1]! << 8) | (width === 3 ? bytes[next + 2]! << 16 : 0);
    address.pointCode = code & ((1 << POINT_CODE_BITS[variant]) - 1);
    next += width;
  }
  if (!ansi && indicator & 2 && next < end) address.ssn = bytes[next++]!;
  address.routeOn = indicator & ROUTE_ON_SSN ? 'ssn' : 'gt';
  const gti = (indicator >> 2) & 15;
  const format = titleFormat(gti, variant);
  if (format === undefined) return address;

  address.gti = gti;
  let odd = false;
  if (format.translationType && next < end) address.translationType = bytes[next++]!;
  if (format.numberingPlan && next < end) {
    address.numberingPlan = bytes[next]! >> 4;
    odd = (bytes[next++]! & 15) === BCD_ODD;
  }
  if (format.nature && next < end) {
    if (!format.numberingPlan) odd = bytes[next]! >= 0x80;
    address.nature = bytes[next++]! & 0x7f;
  }
  let digits = '';
  for (; next < end; next++) digits += DIGIT_PAIRS[bytes[next]!];
  address.digits = odd ? digits.slice(0, -1) : digits;
  return address;
}

/** The address with its length octet. */
export function encodeAddress(address: SccpAddress, variant: Variant = 'itu'): Uint8Array {
  const ansi = variant === 'ansi';
  const { digits, ssn, pointCode } = address;
  const gti = digits === undefined ? 0 : (address.gti ?? (ansi ? 2 : 4));
  const routeOn = address.routeOn ?? (gti === 0 ? 'ssn' : 'gt');
  const subsystem = ssn === undefined ? [] : [ssn];
  const code = pointCode === undefined ? [] : pointCodeOctets(pointCode, variant);
  const [first, second] = ansi ? [subsystem, code] : [code, subsystem];
  const present = (first.length > 0 ? 1 : 0) | (second.length > 0 ? 2 : 0);
  const indicator = (ansi ? NATIONAL : 0) | (routeOn === 'ssn' ? ROUTE_ON_SSN : 0) | (gti << 2) | present;
  const octets = [
    indicator,
    ...first,
    ...second,
    ...(digits === undefined ? [] : title(address, digits, gti, variant)),
  ];
  return Uint8Array.of(octets.length, ...octets);
}

function title(address: SccpAddress, digits: string, gti: number, variant: Variant): number[] {
  const format = titleFormat(gti, variant);
  if (format === undefined) throw new RangeError(`variant ${variant} has no global title indicator ${gti}`);
  if (/[^0-9a-f]/i.test(digits)) throw new RangeError('a global title has only hex digits');
  const odd = digits.length % 2 === 1;
  const octets: number[] = [];
  if (format.translationType) octets.push(address.translationType ?? 0);
  if (format.numberingPlan) octets.push(((address.numberingPlan ?? 1) << 4) | (odd ? BCD_ODD : BCD_EVEN));
  if (format.nature) octets.push((address.nature ?? 4) | (odd && !format.numberingPlan ? 0x80 : 0));
  for (let at = 0; at < digits.length; at += 2) {
    octets.push(Number.parseInt((digits[at + 1] ?? '0') + digits[at], 16));
  }
  return octets;
}

/**
 * The variant in which the address at `at` reads best. `likely` is that of the label under it, which
 * settles what the octets leave open: ITU addresses also travel over 24-bit labels.
 */
export function addressVariant(bytes: Uint8Array, at: number, likely: Variant = 'itu'): Variant {
  if (bytes[at] === 0) return likely;
  const narrow = likely === 'japan' ? 'japan' : 'itu';
  const indicator = bytes[at + 1]!;
  if ((indicator & (NATIONAL | 1)) === 0) return narrow;
  const order: Variant[] = POINT_CODE_BITS[likely] > 16 ? ['china', narrow] : [narrow, 'china'];
  if (indicator & NATIONAL) order.splice(likely === 'china' || likely === 'japan' ? 1 : 0, 0, 'ansi');
  else order.push('ansi');
  const best = order.reduce((a, b) => (oddness(bytes, at, b) < oddness(bytes, at, a) ? b : a));
  return best === 'itu' && indicator & 1 && bytes[at + 3]! >= 0x40 ? 'japan' : best;
}

/** How much speaks against reading the address in this variant. */
function oddness(bytes: Uint8Array, at: number, variant: Variant): number {
  const indicator = bytes[at + 1]!;
  const [ssnBit, codeBit] = variant === 'ansi' ? [1, 2] : [2, 1];
  const titleAt =
    at + 2 + (indicator & ssnBit ? 1 : 0) + (indicator & codeBit ? pointCodeLength(variant) : 0);
  const titleLength = at + 1 + bytes[at]! - titleAt;
  const gti = (indicator >> 2) & 15;
  const format = titleFormat(gti, variant);
  if (gti === 0 ? titleLength !== 0 : format === undefined || titleLength < 2) return 4;
  const scheme = format?.numberingPlan ? bytes[titleAt + 1]! & 15 : BCD_EVEN;
  const strangeNature = gti === 4 && bytes[titleAt + 2]! > 4;
  return (
    (scheme === BCD_ODD || scheme === BCD_EVEN ? 0 : 2) +
    (strangeNature ? 1 : 0) +
    (indicator & ssnBit ? 0 : 1)
  );
}
