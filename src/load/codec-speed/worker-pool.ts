import { Piscina } from 'piscina';
import type { Speed, Trial } from './measure.ts';

/** Threads that run the same trial at the same time. */
export class CodecWorkerPool {
  private readonly pool: Piscina<Trial, Speed>;
  private readonly size: number;

  constructor(size: number) {
    const filename = new URL('measure.js', import.meta.url).href;
    this.pool = new Piscina({ filename, minThreads: size, maxThreads: size, idleTimeout: Infinity });
    this.size = size;
  }

  /** Their rates, added up. */
  async measure(trial: Trial): Promise<Speed> {
    const speeds = await Promise.all(Array.from({ length: this.size }, () => this.pool.run(trial)));
    return speeds.reduce((sum, { decode, encode }) => ({
      decode: sum.decode + decode,
      encode: sum.encode + encode,
    }));
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
