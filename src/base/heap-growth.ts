// Left alone, V8 lets a heap grow to four times what is in use before it collects.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** Percent. */
const GROWTH = { least: 20, most: 150 };
const HEADROOM_BYTES = 45e6;
/** In milliseconds. */
const EVERY = 200;

/** For every thread of the process. The default suits heaps that are large, such as those of open calls. */
export function limitHeapGrowth(percent: number = GROWTH.least): void {
  setFlagsFromString(`--heap-growing-percent=${Math.min(GROWTH.most, Math.max(GROWTH.least, percent))}`);
}

/** Allows this thread's heap about the same headroom at any size. */
export function keepHeapTight(): void {
  setInterval(() => {
    limitHeapGrowth(Math.round((100 * HEADROOM_BYTES) / getHeapStatistics().used_heap_size));
  }, EVERY).unref();
}
