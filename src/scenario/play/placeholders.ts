// `$msisdn` and its like: what differs from call to call in a written value.
import type { Subscriber } from '../subscribers/list.ts';

/** Whom one call is between. */
export interface Identities extends Subscriber {
  otherParty: string;
  /** The call's number in the run, from 0. */
  index: number;
  /** Of five octets. With no run id, both references count from 1. */
  reference: number;
  /** Of 31 bits, for a GPRS charging id. */
  shortReference: number;
}

const PLACEHOLDERS: Readonly<Record<string, (who: Identities) => string>> = {
  $msisdn: ({ msisdn }) => msisdn,
  $imsi: ({ imsi }) => imsi,
  $imei: ({ imei, imsi }) => imei ?? `00${imsi.slice(-12)}00`,
  $otherParty: ({ otherParty }) => otherParty,
  $reference: ({ reference }) => reference.toString(16).padStart(10, '0'),
};

export const PLACEHOLDER_NAMES: readonly string[] = Object.keys(PLACEHOLDERS);

/** Used where there is no call, as when a scenario is checked. */
export const SAMPLE_IDENTITIES: Identities = {
  msisdn: '447700900100',
  imsi: '001017700900100',
  imei: undefined,
  called: undefined,
  otherParty: '447700900600',
  index: 0,
  reference: 1,
  shortReference: 1,
};

export function hasPlaceholders(json: unknown): boolean {
  if (typeof json === 'string') return PLACEHOLDER_NAMES.includes(json);
  return typeof json === 'object' && json !== null && Object.values(json).some(hasPlaceholders);
}

export function fillPlaceholders(json: unknown, who: Identities): unknown {
  if (typeof json === 'string') return PLACEHOLDER_NAMES.includes(json) ? PLACEHOLDERS[json]!(who) : json;
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map((item) => fillPlaceholders(item, who));
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, fillPlaceholders(value, who)]));
}
