import type { Books } from '../ports.ts';

/** The books of one node of a virtual network. */
export interface Tally {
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

export function newTally(): Tally {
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

export function booksInto(tally: Tally): Books {
  const ignore = (): void => {};
  return {
    started: () => tally.started++,
    completed: () => tally.completed++,
    stopped: () => tally.stopped++,
    gapped: () => tally.gapped++,
    dropped: () => tally.dropped++,
    event: (name) => increase(tally.counters, name),
    failed(reason) {
      tally.failed++;
      increase(tally.failures, reason);
    },
    answered(request, due, _written, now) {
      tally.latency[request] ??= [];
      if (tally.latency[request].length < MOST_LATENCIES) tally.latency[request].push(now - due);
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
