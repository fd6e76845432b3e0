import { percentile } from '../../base/histogram.ts';
import { countsOf, overall, type Snapshot } from './snapshot.ts';

/** Dialogues a second. */
export interface Rates {
  offered: number;
  achieved: number;
}

/** A backlog below both of these is jitter. */
const LEAST_SECONDS = 0.1;
const LEAST_SHARE = 0.02;

/** Over the time in which dialogues were being started. A peer that queued them took longer than that. */
export function ratesOf(measured: Snapshot, loadSeconds: number): Rates {
  if (loadSeconds <= 0) return { offered: 0, achieved: 0 };
  const { planned, completed } = countsOf(measured);
  return {
    offered: planned / loadSeconds,
    achieved: completed / (loadSeconds + backlogOf(measured, loadSeconds)),
  };
}

/** How many seconds behind the answers were when the load ended, beyond what the fastest answer takes. */
export function backlogOf({ overrun, latency }: Snapshot, loadSeconds: number): number {
  const seconds = (overrun - percentile(overall(latency), 0)) / 1000;
  return seconds > Math.max(LEAST_SECONDS, LEAST_SHARE * loadSeconds) ? seconds : 0;
}
