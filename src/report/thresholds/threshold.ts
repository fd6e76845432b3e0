import {
  addDistributions,
  bucketOf,
  countOf,
  type Distribution,
  LONGEST_TIME,
  NO_TIMES,
  percentile,
  sumOf,
} from '../../base/histogram.ts';
import { ratesOf } from '../../load/measurement/rates.ts';
import {
  countsOf,
  type DialogueCounts,
  OTHER,
  overall,
  type Snapshot,
  type TimeKind,
  totalOf,
} from '../../load/measurement/snapshot.ts';
import * as show from '../numbers.ts';

const COMPARISONS = {
  '<': (value: number, limit: number): boolean => value < limit,
  '<=': (value: number, limit: number): boolean => value <= limit,
  '>': (value: number, limit: number): boolean => value > limit,
  '>=': (value: number, limit: number): boolean => value >= limit,
  '==': (value: number, limit: number): boolean => value === limit,
} as const;

export type Metric =
  | { kind: 'time'; times: TimeKind; operation?: string; statistic: number | 'mean' }
  | { kind: 'dialogues'; entry: keyof DialogueCounts }
  | { kind: 'failure'; reason: string }
  | { kind: 'event'; name: string }
  | { kind: 'rate' };

export interface Threshold {
  /** As the user wrote it. */
  readonly text: string;
  readonly metric: Metric;
  readonly comparison: keyof typeof COMPARISONS;
  readonly limit: number;
  readonly unit: 'ms' | '%' | '/s' | '';
}

export interface Judgement {
  readonly threshold: Threshold;
  /** In the threshold's unit; undefined if there was nothing to measure, which does not pass. Infinity: never answered. */
  readonly value: number | undefined;
  readonly passed: boolean;
}

/** A rate is meant for the whole load, of which `measured` may be only a `share`. */
export function judge(threshold: Threshold, measured: Snapshot, loadSeconds: number, share = 1): Judgement {
  const value = valueFor(threshold, measured, loadSeconds, share);
  const passed = value !== undefined && COMPARISONS[threshold.comparison](value, threshold.limit);
  return { threshold, value, passed };
}

export function showValue({ threshold, value }: Judgement): string {
  if (value === undefined) return 'nothing measured';
  if (value === Infinity) return 'never answered';
  if (threshold.unit === '%') return show.percent(value / 100);
  return { ms: show.time, '/s': show.rate, '': show.count }[threshold.unit](value);
}

/** Whether one of the thresholds is on one of these figures. */
export function hasThresholdOn(
  thresholds: readonly Threshold[],
  ...figures: (keyof DialogueCounts | 'rate')[]
): boolean {
  return thresholds.some(({ metric }) => {
    return figures.some((figure) => figure === (metric.kind === 'dialogues' ? metric.entry : metric.kind));
  });
}

/** The counts of the counter of that name or, where there is none, of those named `NAME: …`. */
export function eventsNamed(name: string, events: Snapshot['events']): number[] {
  const wanted = name.toLowerCase();
  const where = (matches: (event: string) => boolean): number[] =>
    [...events].filter(([event]) => matches(event.toLowerCase())).map(([, count]) => count);
  const exact = where((event) => event === wanted);
  return exact.length > 0 ? exact : where((event) => event.startsWith(`${wanted}:`));
}

function valueFor(
  { metric, unit }: Threshold,
  measured: Snapshot,
  loadSeconds: number,
  share: number,
): number | undefined {
  const dialogues = countsOf(measured);
  const amount = (part: number, whole: number): number | undefined =>
    unit === '%' ? percentOf(part, whole) : part;
  switch (metric.kind) {
    case 'time': {
      const { times, operation, statistic } = metric;
      const answered = operation ? (measured[times].get(operation) ?? NO_TIMES) : overall(measured[times]);
      const unanswered = operation ? (measured.unanswered.get(operation) ?? 0) : totalOf(measured.unanswered);
      return statisticOf(answered, times === 'lag' ? 0 : unanswered, statistic);
    }
    case 'dialogues':
      return amount(dialogues[metric.entry], wholeOf(metric.entry, dialogues));
    case 'failure':
      return amount(failuresFor(metric.reason, measured), wholeOf('failed', dialogues));
    case 'event': {
      const counts = eventsNamed(metric.name, measured.events);
      // It may be among those for which there was no room.
      if (counts.length === 0 && measured.events.has(OTHER)) return undefined;
      return amount(
        counts.reduce((sum, count) => sum + count, 0),
        dialogues.started,
      );
    }
    case 'rate': {
      const { offered, achieved } = ratesOf(measured, loadSeconds);
      return unit === '%' ? percentOf(achieved, offered) : achieved / share;
    }
  }
}

/** What a count is a share of. Calls that are open, or that the end of the run cut short, have no outcome. */
function wholeOf(
  entry: keyof DialogueCounts,
  { planned, completed, failed, dropped }: DialogueCounts,
): number {
  if (entry === 'failed') return completed + failed;
  return entry === 'completed' ? completed + failed + dropped : planned;
}

/** Rounded, so that a share that is exactly at its limit is not put beside it. */
function percentOf(part: number, whole: number): number | undefined {
  return whole > 0 ? Number(((100 * part) / whole).toPrecision(13)) : undefined;
}

/** A request that was never answered is later than any limit. */
function statisticOf(
  times: Distribution,
  unanswered: number,
  statistic: number | 'mean',
): number | undefined {
  if (countOf(times) + unanswered === 0) return undefined;
  if (statistic === 'mean') return unanswered > 0 ? Infinity : sumOf(times) / countOf(times);
  if (unanswered === 0) return percentile(times, statistic);
  const never: Distribution = { buckets: [bucketOf(LONGEST_TIME), unanswered], max: LONGEST_TIME };
  const time = percentile(addDistributions(times, never), statistic);
  return time === LONGEST_TIME / 1000 ? Infinity : Math.min(time, times.max / 1000);
}

/** `abort` also counts `abort: resourceLimitation`. */
function failuresFor(start: string, { failures }: Snapshot): number {
  const matching = [...failures].filter(([reason]) => reason.toLowerCase().startsWith(start.toLowerCase()));
  return matching.reduce((sum, [, count]) => sum + count, 0);
}

/** A percentile or a share may recover, so it must be over its limit for this many readings in a row. */
const MAX_MISSES = 3;

/** Watches the totals of a run for a reason to give it up. Floors and rates can be judged only at the end. */
export class EarlyStop {
  private readonly misses: Map<Threshold, number>;

  constructor(thresholds: readonly Threshold[]) {
    const ceilings = thresholds.filter(({ metric, comparison, limit }) => {
      return metric.kind !== 'rate' && (comparison.startsWith('<') || (comparison === '==' && limit === 0));
    });
    this.misses = new Map(ceilings.map((threshold) => [threshold, 0]));
  }

  breached(measured: Snapshot): Threshold | undefined {
    for (const [threshold, before] of this.misses) {
      const { value, passed } = judge(threshold, measured, 0);
      const misses = passed || value === undefined ? 0 : before + 1;
      this.misses.set(threshold, misses);
      if (misses >= (onlyRises(threshold) ? 1 : MAX_MISSES)) return threshold;
    }
    return undefined;
  }
}

function onlyRises({ metric, unit }: Threshold): boolean {
  return unit === '' || (metric.kind === 'time' && metric.statistic === 100);
}
