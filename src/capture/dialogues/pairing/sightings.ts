// Tells a message that was already seen on another link, as on both sides of an STP, from a new one.
import type { CapturedMessage } from '../../message.ts';
import { Hasher, mix } from '../../tables/hash.ts';

/** In microseconds: far above the transit time of an STP, far below any protocol timer. */
export const TRANSIT = 1_000_000;
const REMEMBERED = 32;
const ROUTES = 2 ** 20;
const hasher = new Hasher();

/** For each of a dialogue's latest messages, its mark and then its time. */
export type Sightings = number[];

/** A hash of the TCAP octets, and below it one of the route that they took. */
export function markOf({ bytes, start, end, link, opc = 0, dpc = 0 }: CapturedMessage): number {
  return (hasher.hash(bytes, start, end) >>> 0) * ROUTES + (mix(mix(mix(1, link), opc), dpc) >>> 12);
}

/** On the same route, the same octets are a copy only if nothing came between: else they were sent again. */
export function wasSighted(sightings: Sightings, mark: number, time: number): boolean {
  for (let at = sightings.length - 2; at >= 0; at -= 2) {
    const seen = sightings[at]!;
    if (Math.floor(seen / ROUTES) !== Math.floor(mark / ROUTES)) continue;
    if (!(Math.abs(sightings[at + 1]! - time) < TRANSIT)) continue;
    return seen !== mark || at === sightings.length - 2;
  }
  return false;
}

export function addSighting(sightings: Sightings, mark: number, time: number): void {
  if (sightings.length === 2 * REMEMBERED) sightings.splice(0, REMEMBERED);
  sightings.push(mark, time);
}
