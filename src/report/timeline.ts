import { countOf, type Distribution, percentile } from '../base/histogram.ts';
import type { Point, Series } from '../load/measurement/series.ts';
import { ratio } from './run.ts';

/** A point of the series as it is shown. Rates are per second, times in milliseconds. */
export interface TimelinePoint {
  /** The end of the interval, since the run began. */
  seconds: number;
  offered: number;
  achieved: number;
  failed: number;
  dropped: number;
  sent: number;
  received: number;
  /** Dialogues, at the end of the interval. */
  open: number;
  /** Null where nothing was measured. */
  p50: number | null;
  p90: number | null;
  p99: number | null;
  max: number | null;
  lagP99: number | null;
}

export function timelinePointOf(point: Point, openBefore: number): TimelinePoint {
  const perSecond = (amount: number): number => rounded(ratio(amount, point.end - point.start));
  const at = (times: Distribution, percent: number): number | null =>
    countOf(times) > 0 ? percentile(times, percent) : null;
  return {
    seconds: rounded(point.end),
    offered: perSecond(point.started + point.dropped),
    achieved: perSecond(point.completed),
    failed: perSecond(point.failed),
    dropped: perSecond(point.dropped),
    sent: perSecond(point.sent),
    received: perSecond(point.received),
    open: openBefore + point.started - point.completed - point.failed - point.stopped,
    p50: at(point.latency, 50),
    p90: at(point.latency, 90),
    p99: at(point.latency, 99),
    max: at(point.latency, 100),
    lagP99: at(point.lag, 99),
  };
}

export function timelineOf({ points }: Series): TimelinePoint[] {
  const timeline: TimelinePoint[] = [];
  for (const point of points) timeline.push(timelinePointOf(point, timeline.at(-1)?.open ?? 0));
  return timeline;
}

export function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}
