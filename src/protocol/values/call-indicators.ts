// What ISUP says about a call besides its numbers.
import { bitFields, field, LenientHeader } from './bit-fields.ts';
import { coding } from './cause.ts';
import type { Readable } from './readable.ts';

const CATEGORIES = {
  0: 'unknown',
  1: 'operatorFrench',
  2: 'operatorEnglish',
  3: 'operatorGerman',
  4: 'operatorRussian',
  5: 'operatorSpanish',
  10: 'ordinary',
  11: 'priority',
  12: 'data',
  13: 'test',
  15: 'payphone',
} as const;

/** Q.763, 3.11 */
export const category = bitFields({ category: field([1, 8, 1], CATEGORIES, 'ordinary') }, [0]);

const REDIRECTIONS = {
  0: 'none',
  1: 'rerouted',
  2: 'reroutedAllRestricted',
  3: 'diverted',
  4: 'divertedAllRestricted',
  5: 'reroutedNumberRestricted',
  6: 'divertedNumberRestricted',
} as const;
const ORIGINAL_REASONS = { 0: 'unknown', 1: 'busy', 2: 'noReply', 3: 'unconditional' } as const;
const REASONS = {
  ...ORIGINAL_REASONS,
  4: 'deflectionDuringAlerting',
  5: 'deflectionImmediate',
  6: 'notReachable',
} as const;

/** Q.763, 3.45 */
export const redirectionInformation = bitFields(
  {
    indicator: field([1, 3, 1], REDIRECTIONS, 'diverted'),
    reason: field([2, 8, 5], REASONS, 'unknown'),
    originalReason: field([1, 8, 5], ORIGINAL_REASONS, 'unknown'),
    counter: field([2, 3, 1], {}, 1),
  },
  [0, 0],
  LenientHeader,
);

const CAPABILITIES = {
  0: 'speech',
  8: 'unrestrictedDigital',
  9: 'restrictedDigital',
  16: 'audio3100Hz',
  17: 'unrestrictedDigitalWithTones',
  24: 'video',
} as const;
const RATES = {
  0: 'packet',
  16: '64k',
  17: '2x64k',
  19: '384k',
  21: '1536k',
  23: '1920k',
  24: 'multirate',
} as const;
const LAYER_1 = {
  1: 'v110',
  2: 'g711MuLaw',
  3: 'g711ALaw',
  4: 'g721',
  5: 'h221',
  6: 'h223',
  7: 'nonItuRateAdaption',
  8: 'v120',
  9: 'x31',
} as const;

const TRANSFER = {
  capability: field([1, 5, 1], CAPABILITIES, 'speech'),
  mode: field([2, 7, 6], { 0: 'circuit', 2: 'packet' }, 'circuit'),
  rate: field([2, 5, 1], RATES, '64k'),
  coding,
};
const MULTIRATE = 0x98;
const transferAlone = bitFields(TRANSFER, [0x80, 0x80]);
const withLayer1 = bitFields({ ...TRANSFER, layer1: field([3, 5, 1], LAYER_1) }, [0x80, 0x80, 0xa0]);

/** Q.763, 3.57, which is Q.931, 4.5.5. At a multirate the third octet is the multiplier, not layer 1. */
export const bearerCapability: Readable<Parameters<typeof withLayer1.write>[0]> = {
  read: (bytes) => (bytes[1] === MULTIRATE ? undefined : withLayer1.read(bytes)) ?? transferAlone.read(bytes),
  write: (value) => ('layer1' in value ? withLayer1 : transferAlone).write(value),
};

const HIGH_LAYERS = {
  1: 'telephony',
  4: 'facsimileGroup2Or3',
  33: 'facsimileGroup4',
  56: 'messageHandling',
  96: 'videotelephony',
} as const;

/** Q.931, 4.5.17, in its one defined form: the first characteristics to be used, as a protocol profile. */
export const highLayerCompatibility = bitFields(
  { characteristics: field([2, 7, 1], HIGH_LAYERS, 'telephony'), coding },
  [0x91, 0x80],
);
