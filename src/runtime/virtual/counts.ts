import type { Counts } from '../ports.ts';

/** The counts of one node of a virtual network. */
export interface Totals {
  started: number;
  completed: number;
  failed: number;
  stopped: number;
  gapped: number;
  dropped: number;
  failures: Record<string, number>;
  /** The detail of the first failure for each reason that had one. */
  details: Record<string, string>;
  counters: Record<string, number>;
  /** The first thousand, for each request. */
  latency: Record<string, number[]>;
}

const MOST_LATENCIES = 1000;

export function newTotals(): Totals {
  return {
    started: 0,
    completed: 0,
    failed: 0,
    stopped: 0,
    gapped: 0,
    dropped: 0,
    failures: {},
    details: {},
    counters: {},
    latency: {},
  };
}

export function countingInto(totals: Totals): Counts {
  const ignore = (): void => {};
  return {
    started: () => totals.started++,
    completed: () => totals.completed++,
    stopped: () => totals.stopped++,
    gapped: () => totals.gapped++,
    dropped: () => totals.dropped++,
    event: (name) => increase(totals.counters, name),
    failed(reason) {
      totals.failed++;
      increase(totals.failures, reason);
    },
    answered(request, due, _written, now) {
      totals.latency[request] ??= [];
      if (totals.latency[request].length < MOST_LATENCIES) totals.latency[request].push(now - due);
    },
    sent: ignore,
    received: ignore,
    written: ignore,
    unanswered: ignore,
  };
}

function increase(counts: Record<string, number>, name: string): void {
  counts[name] = (Object.hasOwn(counts, name) ? counts[name]! : 0) + 1;
}
