// What `decode`, `stats` and `check` share: reading files, a pipe or pasted hex as dialogues.

import { type Command, InvalidArgumentError, Option } from 'commander';
import type { DialogueFilter } from '../analysis/filter.ts';
import { addFilterOptions, type FilterOptions, filterOf } from '../analysis/filter-options.ts';
import { InputError } from '../base/errors.ts';
import { wholeNumberOf } from '../base/number.ts';
import { printable } from '../base/text.ts';
import { addCodecOptions, type CodecOptions, type CodecSettings } from '../capture/codec-options.ts';
import { MessageDecoder } from '../capture/dialogues/decoder.ts';
import { MAX_DIALOGUES } from '../capture/dialogues/pairing/tracker.ts';
import { captureSource, type Source } from '../capture/dialogues/source.ts';
import { type Batch, track } from '../capture/dialogues/track.ts';
import { CaptureLog } from '../capture/log.ts';
import { VARIANTS, type Variant } from '../protocol/ss7/point-code.ts';
import { ProgressBar } from './progress-bar.ts';

export interface InputOptions extends CodecOptions, FilterOptions {
  hex?: string[];
  strict?: boolean;
  variant?: Variant;
  maxDialogues: number;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = wholeNumberOf(text, least, most);
    if (value !== undefined) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function addInputOptions(command: Command): Command {
  addCodecOptions(command, { phase: 'the phase of dialogues with no context in sight (default: inferred)' })
    .addOption(
      new Option('--variant <variant>', 'of labels and addresses (default: detected)').choices(VARIANTS),
    )
    .option('--max-dialogues <n>', 'how many may be open at once', wholeNumber(1, 10_000_000), MAX_DIALOGUES);
  return addFilterOptions(command);
}

export class CaptureInput {
  readonly log: CaptureLog = new CaptureLog((line) => this.say(line));
  readonly decoder: MessageDecoder;
  readonly paths: readonly string[];
  /** How many messages the batches held. */
  messages = 0;
  /** Runs before the first batch, once the input has proved readable. */
  onOpen: (() => Promise<void>) | undefined = undefined;
  /** Several files are read one after the other, and not merged by time. */
  inOrder = false;
  private readonly options: InputOptions;
  readonly filter: DialogueFilter | undefined;
  private readonly interrupt = new AbortController();
  private bar: ProgressBar | undefined = undefined;

  constructor(paths: readonly string[], options: InputOptions, { dialects, phase }: CodecSettings) {
    if (paths.length > 0 && options.hex) throw new InputError('give files or --hex, not both');
    if (paths.length === 0 && !options.hex && process.stdin.isTTY) {
      throw new InputError('name a capture or a file of hex, or - for standard input');
    }
    this.decoder = new MessageDecoder({ dialects, phase, strict: options.strict });
    this.paths = paths.length === 0 && !options.hex ? ['-'] : paths;
    this.options = options;
    this.filter = filterOf(options, dialects);
  }

  say(line: string): void {
    this.bar?.clear();
    process.stderr.write(`capwire: ${printable(line)}\n`);
  }

  /** The chosen messages. Ctrl-C ends a pipe as its writer would, so that the command can still sum up. */
  async *batches(printsMeanwhile: boolean): AsyncGenerator<Batch> {
    const source = await this.source();
    const reader = { source, decoder: this.decoder, maxDialogues: this.options.maxDialogues };
    const batches = this.filter
      ? (await import('../analysis/choose.ts')).choose(reader, this.filter)
      : track(reader);
    const interrupt = (): void => this.interrupt.abort();
    if (source.isLive) process.once('SIGINT', interrupt);
    if (!this.options.hex) this.bar = new ProgressBar(this.log, printsMeanwhile);
    try {
      for await (const batch of batches) {
        await this.onOpen?.();
        this.onOpen = undefined;
        this.messages += batch.messages.length;
        yield batch;
      }
    } finally {
      this.bar?.stop();
      process.off('SIGINT', interrupt);
      if (this.paths.includes('-')) process.stdin.destroy();
    }
  }

  /** Says what was left out, so that an empty result explains itself. */
  closingLine(): string {
    const nothing = this.filter ? 'no dialogue matches' : `no TCAP message in ${this.log.frames} frames`;
    const { shortened } = this.log;
    const cut = shortened > 0 && `${shortened} cut short by the snapshot length (capture with -s 0)`;
    return [this.messages === 0 && nothing, cut, this.log.describeSkipped()].filter(Boolean).join('; ');
  }

  close(undecodable: number): void {
    const faults = undecodable > 0 && `${undecodable} of ${this.messages} messages could not be decoded`;
    const line = [faults, this.closingLine()].filter(Boolean).join('; ');
    if (line !== '') this.say(line);
  }

  private async source(): Promise<Source> {
    const { hex, variant, operation } = this.options;
    const { log, inOrder } = this;
    if (!hex) {
      (await import('../base/heap-growth.ts')).keepHeapTight();
      return captureSource(this.paths, {
        log,
        variant,
        inOrder,
        hex: 'layers',
        signal: this.interrupt.signal,
      });
    }
    const { readHex } = await import('../capture/hex/read-hex.ts');
    const text = hex.join('\n');
    const isBare =
      operation !== undefined && !readHex(text, { variant }).some(({ content }) => content === 'tcap');
    return {
      log,
      isLive: false,
      read: (log) => [readHex(text, { log, variant, hex: isBare ? 'bare' : 'layers' })],
    };
  }
}
