// Where messages come from: files, which can be read twice, or a pipe, which may fall silent.
import { statSync } from 'node:fs';
import { CaptureLog } from '../log.ts';
import type { CapturedMessage } from '../message.ts';
import type { ReadOptions } from '../read.ts';

export interface Source {
  log: CaptureLog;
  isLive: boolean;
  /** A number among the batches says that a live input has kept us waiting, and for how many milliseconds. */
  read(log: CaptureLog): AsyncIterable<CapturedMessage[] | number> | Iterable<CapturedMessage[]>;
}

export interface SourceOptions extends ReadOptions {
  /** Ends a live input early, as if it had been closed. */
  signal?: AbortSignal;
}

/** In milliseconds. */
const PAUSE = 1000;

export async function captureSource(paths: readonly string[], options: SourceOptions = {}): Promise<Source> {
  const { readCapture } = await import('../read.ts');
  const isLive = paths.some(isPipe);
  const read: Source['read'] = (log) => {
    const batches = readCapture(paths, { ...options, log });
    return isLive ? withPauses(batches, options.signal) : batches;
  };
  return { log: options.log ?? new CaptureLog(), isLive, read };
}

export function isPipe(path: string): boolean {
  try {
    return path === '-' || !statSync(path).isFile();
  } catch {
    return false;
  }
}

async function* withPauses<T>(batches: AsyncGenerator<T>, signal?: AbortSignal): AsyncGenerator<T | number> {
  let wake = (): void => {};
  let isDue = false;
  const timer = setInterval(() => {
    isDue = true;
    wake();
  }, PAUSE);
  signal?.addEventListener('abort', () => wake());
  try {
    while (!signal?.aborted) {
      const asked = performance.now();
      let hasCome = false;
      const next = batches.next();
      const onCome = (): void => {
        hasCome = true;
        wake();
      };
      next.then(onCome, onCome);
      while (!hasCome && !signal?.aborted) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        if (!isDue || hasCome) continue;
        isDue = false;
        yield performance.now() - asked;
      }
      const result = hasCome ? await next : undefined;
      if (result === undefined || result.done) return;
      yield result.value;
    }
  } finally {
    clearInterval(timer);
    // Not awaited: a read may be under way that only the writer of the pipe can end.
    batches.return(undefined).catch(() => {});
  }
}
