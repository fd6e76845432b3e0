// Numbers and identities in TBCD: those of MAP (TS 29.002, 17.7.8) and the dialled number of TS 24.008, 10.5.4.7.

import { concat } from '../../base/bytes.ts';
import { field, LenientHeader, type ValuesOf } from './bit-fields.ts';
import { digitsIn, TBCD_DIGITS } from './digits.ts';
import { readGsm7, writeGsm7 } from './gsm7.ts';
import { checkKeys, type Readable } from './readable.ts';

const FILLER = 15;
const [INTERNATIONAL, ALPHANUMERIC] = [1, 5];
const NATURES = {
  0: 'unknown',
  1: 'international',
  2: 'national',
  3: 'networkSpecific',
  4: 'subscriber',
  5: 'alphanumeric',
  6: 'abbreviated',
} as const;
const PLANS = {
  0: 'unknown',
  1: 'isdn',
  3: 'data',
  4: 'telex',
  6: 'landMobile',
  8: 'national',
  9: 'private',
} as const;

const LAYOUT = { nature: field([1, 7, 5], NATURES, 'international'), plan: field([1, 4, 1], PLANS, 'isdn') };
const HEADER = new LenientHeader(LAYOUT, [0x80]);
const natureOf = (octet: number | undefined): number => ((octet ?? 0) >> 4) & 7;

export type Address = { digits: string } & ValuesOf<typeof LAYOUT>;

function readTbcd(bytes: Uint8Array, start: number): string | undefined {
  return TBCD_DIGITS.read(bytes, start, bytes.length > start && bytes[bytes.length - 1]! >> 4 === FILLER);
}

/** An IMSI, an IMEI or any other bare string of digits. */
export const tbcdString: Readable<{ digits: string }> = {
  digitsAt: 0,
  read(bytes) {
    const digits = readTbcd(bytes, 0);
    return digits === undefined ? undefined : { digits };
  },
  write(value) {
    checkKeys(value, ['digits']);
    return TBCD_DIGITS.write([], digitsIn(value), FILLER);
  },
};

export const addressString: Readable<Address> = {
  digitsAt: 1,
  read(bytes) {
    const digits = readTbcd(bytes, 1);
    return digits === undefined ? undefined : HEADER.read(bytes, { digits });
  },
  write(value) {
    checkKeys(value, ['digits', ...HEADER.keys]);
    const octets = HEADER.write(value);
    return TBCD_DIGITS.write(octets, digitsIn(value, natureOf(octets[0]) === INTERNATIONAL), FILLER);
  },
};

/** What `addressOrName` reads as `digits` or `text`, without the cost of naming its nature and plan. */
export function digitsOrNameIn(bytes: Uint8Array): string | undefined {
  return natureOf(bytes[0]) === ALPHANUMERIC
    ? addressOrName.read(bytes)?.text
    : readTbcd(bytes, 1) || undefined;
}

/** An address that in SMS may be a name (TS 23.040, 9.1.2.5): it then has `text` in place of `digits`. */
export const addressOrName: Readable<Partial<Address> & { text?: string }> = {
  digitsAt: 1,
  read(bytes) {
    if (natureOf(bytes[0]) !== ALPHANUMERIC) return addressString.read(bytes);
    const text = readGsm7(bytes.subarray(1), '@');
    return text === undefined ? undefined : HEADER.read(bytes, { text });
  },
  write(value) {
    if (value.text === undefined) return addressString.write(value);
    checkKeys(value, ['text', ...HEADER.keys]);
    const octets = HEADER.write({ nature: ALPHANUMERIC, plan: 'unknown', ...value });
    if (natureOf(octets[0]) !== ALPHANUMERIC) throw new RangeError('text needs the nature alphanumeric');
    return concat([octets, writeGsm7(value.text, '@')]);
  },
};
