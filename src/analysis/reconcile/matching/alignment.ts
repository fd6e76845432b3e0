// What a CDR's time means, where the file does not say: found by trying each meaning against our calls.

import { InputError } from '../../../base/errors.ts';
import type { Entry, Field, Side } from '../side.ts';
import type { DateOrder } from '../values/parse-time.ts';
import { type QuantityColumn, UNITS } from '../values/quantity-column.ts';
import type { TimeColumn } from '../values/time-column.ts';
import { fixedZone } from '../values/time-zone.ts';
import type { Agreement } from './agreement.ts';
import { byTime, nearest, within } from './by-time.ts';
import type { Group } from './groups.ts';

/** Times are in milliseconds. */
export interface Alignment {
  /** Which of our times theirs is. */
  readonly ourTime: Field | undefined;
  /** How much later a CDR's time usually is than its call's. */
  readonly skew: number;
  /** How far from that it is usually found, and how far it may be. */
  readonly usual: number;
  readonly window: number;
  /** The last digit of the coarser side's times. */
  readonly resolution: number;
  /** What was concluded, for the user. */
  readonly notes: readonly string[];
}

interface Hit {
  readonly call: Entry;
  readonly cdr: Entry;
  /** All calls within the window. */
  readonly near: readonly Entry[];
  readonly delay: number;
  readonly agrees: boolean;
}

interface Trial {
  readonly ourTime: Field | undefined;
  readonly order: DateOrder | undefined;
  readonly offset: number;
  readonly hits: readonly Hit[];
  readonly score: number;
}

const QUARTER_HOUR = 900_000;
/** From UTC-12 to UTC+14, with UTC first. */
const OFFSETS = [0, ...Array.from({ length: 105 }, (_, step) => (step - 48) * QUARTER_HOUR).filter(Boolean)];
const ORDER_NAMES = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' } as const;
/** The share of the sampled calls that a meaning must explain to be believed. */
const LEAST_SHARE = 0.2;
const LEAST_USUAL = 20;

/** A call with no such time, as one that was not answered, has its first other one. */
export function ourTimeOf({ texts }: Entry, wished: Field | undefined, { times }: Side): number {
  const field = wished && (texts[wished.at] === '' ? times.find(({ at }) => texts[at] !== '') : wished);
  return Number(field?.reader.read(texts[field.at]!) ?? 0);
}

/** Settles their time column. `sample` has some of their rows, each with all our calls of its key. */
export function align(
  sample: readonly Group[],
  ours: Side,
  theirs: Side,
  agreement: Agreement,
  least: number,
): Alignment {
  const [field] = theirs.times;
  const column = field?.reader as TimeColumn | undefined;
  const resolution = Math.max(
    ...[field, ours.times[0]].map((each) => (each?.reader as TimeColumn)?.resolution ?? 0),
  );
  const window = column && sample.length > 0 ? Math.max(least, resolution) : least;
  const orders = column?.needsOrder ? column.orders : [column?.orders[0]];
  const trials: Trial[] = [];
  for (const ourTime of field ? ours.times : [undefined]) {
    for (const group of sample) {
      for (const call of group.ours) call.time = ourTimeOf(call, ourTime, ours);
      group.ours.sort(byTime);
    }
    for (const order of orders) {
      if (column && order) column.orders = [order];
      for (const cdr of sample.flatMap((group) => group.theirs))
        cdr.time = column?.read(cdr.texts[field!.at]!) ?? 0;
      for (const offset of column?.needsZone ? OFFSETS : [0]) {
        const hits = hitsOf(sample, offset, window, agreement);
        const score = hits.reduce(
          (sum, hit) => sum + (hit.agrees ? 3 : 1) * (2 - Math.abs(hit.delay) / (window + 1)),
          0,
        );
        trials.push({ ourTime, order, offset, hits, score });
      }
    }
  }
  const pairs = sample.reduce((sum, group) => sum + Math.min(group.ours.length, group.theirs.length), 0);
  const best = trials.reduce((one, other) => (other.score > 1.02 * one.score ? other : one));
  const isBelieved = best.hits.length > 0 && best.hits.length >= LEAST_SHARE * pairs;
  const { ourTime, order, offset, hits } = isBelieved ? best : trials[0]!;
  const notes: string[] = [];
  if (column) {
    if (orders.length > 1 && isBelieved)
      notes.push(
        `Their dates are read as ${ORDER_NAMES[order!]}, which fits our calls; --date-order sets it.`,
      );
    column.orders = (isBelieved ? [order] : orders) as DateOrder[];
    if (pairs > 0) theirs.settle(theirs.times);
    if (column.needsZone) {
      column.zone = fixedZone(offset);
      const why = isBelieved ? ', which fits our calls' : '';
      notes.push(`Their times name no zone, and are read as ${column.zone.name}${why}; --time-zone sets it.`);
    }
    if (!isBelieved && pairs > 0)
      notes.push(
        `Few of their times are within ${window / 1000} s of a call. If the clocks differ, give a wider --window.`,
      );
  }
  if (pairs === 0 && ours.rows > 0 && theirs.rows > 0)
    notes.push('No key of theirs is one of ours: see whether the two files spell them in the same way.');
  refuseOtherUnit(hits, theirs, agreement);
  const { skew, spread } = delaysOf(hits, resolution);
  return {
    ourTime,
    skew,
    usual: Math.min(window, Math.max(resolution, spread) + LEAST_USUAL),
    window,
    resolution,
    notes,
  };
}

/** By the calls that agree. Where those scatter, but each CDR has one call at its very time, charges were swapped. */
function delaysOf(hits: readonly Hit[], resolution: number): { skew: number; spread: number } {
  const delays = hits.filter(({ agrees }) => agrees).map(({ delay }) => delay);
  const skew = quantile(delays, 0.5);
  const spread =
    2 *
    quantile(
      delays.map((delay) => Math.abs(delay - skew)),
      0.75,
    );
  const isPrompt = (hit: Hit): boolean =>
    within(hit.near, hit.call.time + hit.delay, resolution).length === 1;
  return spread > resolution && hits.filter(isPrompt).length >= 0.9 * hits.length
    ? { skew: 0, spread: 0 }
    : { skew, spread };
}

function hitsOf(sample: readonly Group[], offset: number, window: number, agreement: Agreement): Hit[] {
  return sample.flatMap(({ ours, theirs }) =>
    theirs.flatMap((cdr) => {
      const time = cdr.time - offset;
      const near = within(ours, time, window);
      const agreeing = nearest(
        near.filter((call) => agreement.holds(call, [cdr])),
        time,
      );
      const call = agreeing ?? nearest(near, time);
      return call ? { call, cdr, near, delay: time - call.time, agrees: agreeing !== undefined } : [];
    }),
  );
}

/** Durations ten times ours are tenths of a second, or a tenfold overcharge. Only the user can say which. */
function refuseOtherUnit(hits: readonly Hit[], theirs: Side, agreement: Agreement): void {
  const at = agreement.duration;
  const field = theirs.compared[at];
  if (!(field?.reader as QuantityColumn | undefined)?.lacksUnit) return;
  const ratios = hits.map(({ call, cdr }) => Number(agreement.due(call, at)) / Number(cdr.values[at]));
  const ratio = quantile(
    ratios.filter((each) => each > 0 && each < Infinity),
    0.5,
  );
  const [unit, size] = Object.entries(UNITS).find(([, each]) => Math.abs(ratio / each - 1) < 0.3) ?? [];
  if (size === undefined || size === 1) return;
  const factor = size < 1 ? `${Math.round(1 / size)} times` : `1/${size} of`;
  throw new InputError(
    `${theirs.table.path}: column ${field!.name} names no unit, and its values are about ${factor} our seconds: ` +
      `give --unit ${unit}, or --unit seconds if they really are seconds`,
  );
}

function quantile(values: number[], share: number): number {
  return values.sort((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? 0;
}
