// A capture read on a terminal: with a progress bar, notes on standard error, and Ctrl-C to end a pipe.

import type { CaptureReader, InputOptions } from '../analysis/capture-reader.ts';
import { InputError } from '../base/errors.ts';
import type { CodecSettings } from '../capture/codec-options.ts';
import { isPipe } from '../capture/dialogues/source.ts';
import type { Batch } from '../capture/dialogues/track.ts';
import { openCapture } from '../capture.ts';
import { say } from './notes.ts';
import { ProgressBar } from './progress-bar.ts';

export class CaptureInput {
  readonly reader: CaptureReader;
  private bar: ProgressBar | undefined = undefined;

  constructor(paths: readonly string[], options: InputOptions, codec: CodecSettings) {
    if (paths.length === 0 && !options.hex && process.stdin.isTTY) {
      throw new InputError('name a capture or a file of hex, or - for standard input');
    }
    this.reader = openCapture(paths, options, codec, (line) => this.say(line));
  }

  say(line: string): void {
    if (line === '') return;
    this.bar?.clear();
    say(line);
  }

  /** Ctrl-C ends a pipe as its writer would, so that the command can still sum up. */
  async *batches({ printsMeanwhile = false, inOrder = false } = {}): AsyncGenerator<Batch> {
    const { paths, log } = this.reader;
    const controller = new AbortController();
    const interrupt = (): void => controller.abort();
    if (paths.some(isPipe)) process.once('SIGINT', interrupt);
    if (paths.length > 0) {
      (await import('../base/heap-growth.ts')).keepHeapTight();
      this.bar = new ProgressBar(log, printsMeanwhile);
    }
    try {
      yield* this.reader.batches({ inOrder, signal: controller.signal });
    } finally {
      this.bar?.stop();
      process.off('SIGINT', interrupt);
      if (paths.includes('-')) process.stdin.destroy();
    }
  }

  close(undecodable = 0): void {
    const line = this.reader.closingLine(undecodable);
    this.say(line);
  }
}
