import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const HEADROOM_BYTES = 45e6;
/** In milliseconds. */
const EVERY = 200;

/** V8 lets the heap grow to four times what is in use. This allows about the same headroom at any size. */
export function keepHeapTight(): void {
  setInterval(() => {
    const percent = Math.round((100 * HEADROOM_BYTES) / getHeapStatistics().used_heap_size);
    setFlagsFromString(`--heap-growing-percent=${Math.min(150, Math.max(20, percent))}`);
  }, EVERY).unref();
}
