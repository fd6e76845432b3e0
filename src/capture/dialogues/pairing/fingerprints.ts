// Tells a message that was already seen on another link, as on both sides of an STP, from a new one.
import type { CapturedMessage } from '../../message.ts';
import { Hasher, mix } from '../../tables/hash.ts';

/** In microseconds: far above the transit time of an STP, far below any protocol timer. */
export const MAX_TRANSIT_TIME = 1_000_000;
const MAX_FINGERPRINTS = 32;
const ROUTES = 2 ** 20;
const hasher = new Hasher();

/** For each of a dialogue's latest messages, its fingerprint and then its time. */
export type Fingerprints = number[];

/** A hash of the TCAP octets, and below it one of the route that they took. */
export function fingerprintOf({ bytes, start, end, link, opc = 0, dpc = 0 }: CapturedMessage): number {
  return (hasher.hash(bytes, start, end) >>> 0) * ROUTES + (mix(mix(mix(1, link), opc), dpc) >>> 12);
}

/** On the same route, the same octets are a copy only if nothing came between: else they were sent again. */
export function isDuplicate(fingerprints: Fingerprints, fingerprint: number, time: number): boolean {
  for (let at = fingerprints.length - 2; at >= 0; at -= 2) {
    const seen = fingerprints[at]!;
    if (Math.floor(seen / ROUTES) !== Math.floor(fingerprint / ROUTES)) continue;
    if (!(Math.abs(fingerprints[at + 1]! - time) < MAX_TRANSIT_TIME)) continue;
    return seen !== fingerprint || at === fingerprints.length - 2;
  }
  return false;
}

export function addFingerprint(fingerprints: Fingerprints, fingerprint: number, time: number): void {
  if (fingerprints.length === 2 * MAX_FINGERPRINTS) fingerprints.splice(0, MAX_FINGERPRINTS);
  fingerprints.push(fingerprint, time);
}
