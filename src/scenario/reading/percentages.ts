// Weights count in proportion, so percentages that miss 100 still run, though not as they read.
import { percentOf } from '../../base/number.ts';
import { weight } from '../format/quantities.ts';
import { isMapping, type Place } from './place.ts';

/** `weights` are as they are written. */
export function notePercentages(place: Place, weights: readonly unknown[]): void {
  const example = weights.map(String).find((text) => percentOf(text));
  const total = weights.reduce<number>((sum, written) => sum + (weight.safeParse(written).data ?? 0), 0);
  if (example === undefined || Math.abs(total - 100) < 1e-6) return;
  const share = Number(((100 * percentOf(example)!) / total).toPrecision(3));
  place.note(
    `the percentages add up to ${Number(total.toFixed(6))}, not 100; they count as proportions, so ${example} becomes ${share}%`,
  );
}

/** Finds each set of weights in what was read at `place`: written as keys and values, and read as pairs. */
export function notePercentagesIn(read: unknown, place: Place): void {
  const { written } = place;
  if (typeof written !== 'object' || written === null) return;
  if (isMapping(read)) for (const key in read) notePercentagesIn(read[key], place.at(key));
  else if (!Array.isArray(read)) return;
  else if (isMapping(written) && read.every(Array.isArray)) notePercentages(place, Object.values(written));
  else read.forEach((item, at) => void notePercentagesIn(item, place.item(at)));
}
