import type { Capacity } from './settings.ts';

const DEFAULT_MAX_WAIT = 2000;
const NANOSECONDS = 1e6;

export const newQueueMemory = (): SharedArrayBuffer => new SharedArrayBuffer(8);

/** One server with a fixed service time, first come first served. Workers with the same memory share it. */
export class Queue {
  /** When the server will have done all that it has taken, in nanoseconds since the run began. */
  private readonly freeAt: BigInt64Array;
  private readonly serviceTime: number;
  private readonly maxWait: number;

  constructor({ rate, maxWait = DEFAULT_MAX_WAIT }: Capacity, memory: SharedArrayBuffer) {
    this.freeAt = new BigInt64Array(memory);
    this.serviceTime = 1000 / rate;
    this.maxWait = maxWait;
  }

  /** The milliseconds that an arrival waits for its turn. One that would wait too long takes no turn. */
  join(now: number): number | undefined {
    for (;;) {
      const seen = Atomics.load(this.freeAt, 0);
      const wait = Math.max(0, Number(seen) / NANOSECONDS - now);
      if (wait > this.maxWait) return undefined;
      const next = BigInt(Math.round((now + wait + this.serviceTime) * NANOSECONDS));
      if (Atomics.compareExchange(this.freeAt, 0, seen, next) === seen) return wait;
    }
  }
}
