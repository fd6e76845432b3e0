// Files, a pipe or pasted hex, read as the messages of the dialogues that the options choose.

import { InputError } from '../base/errors.ts';
import type { CodecOptions, CodecSettings } from '../capture/codec-options.ts';
import { MessageDecoder } from '../capture/dialogues/decoder.ts';
import type { Source, SourceOptions } from '../capture/dialogues/source.ts';
import { captureSource } from '../capture/dialogues/source.ts';
import type { Batch } from '../capture/dialogues/track.ts';
import { track } from '../capture/dialogues/track.ts';
import type { CaptureLog } from '../capture/log.ts';
import type { Variant } from '../protocol/ss7/point-code.ts';
import type { DialogueFilter } from './filter.ts';
import type { FilterOptions } from './filter-options.ts';
import { filterOf } from './filter-options.ts';

export interface InputOptions extends CodecOptions, FilterOptions {
  hex?: string[];
  strict?: boolean;
  variant?: Variant;
  maxDialogues?: number;
}

interface ReadingOptions {
  /** Several files are read one after the other, and not merged by time. */
  inOrder?: boolean;
  /** Ends a pipe early, as if its writer had closed it. */
  signal?: AbortSignal;
}

export class CaptureReader {
  readonly log: CaptureLog;
  readonly decoder: MessageDecoder;
  readonly paths: readonly string[];
  readonly filter: DialogueFilter | undefined;
  /** How many messages the batches held. */
  messages = 0;
  private readonly options: InputOptions;

  constructor(
    paths: readonly string[],
    options: InputOptions,
    { dialects, phase }: CodecSettings,
    log: CaptureLog,
  ) {
    if (paths.length > 0 && options.hex) throw new InputError('give files or --hex, not both');
    this.log = log;
    this.decoder = new MessageDecoder({ dialects, phase, strict: options.strict });
    this.paths = paths.length === 0 && !options.hex ? ['-'] : paths;
    this.filter = filterOf(options, dialects);
    this.options = options;
  }

  async *batches(reading: ReadingOptions = {}): AsyncGenerator<Batch> {
    for await (const batch of await this.tracked(reading)) {
      this.messages += batch.messages.length;
      yield batch;
    }
  }

  /** Says what was left out, so that an empty result explains itself. */
  closingLine(undecodable = 0): string {
    const faults = undecodable > 0 && `${undecodable} of ${this.messages} messages could not be decoded`;
    const nothing = this.filter
      ? `no dialogue matches${hintFor(this.filter)}`
      : `no TCAP message in ${this.log.frames} frames`;
    const { shortened } = this.log;
    const cut = shortened > 0 && `${shortened} cut short by the snapshot length (capture with -s 0)`;
    return [faults, this.messages === 0 && nothing, cut, this.log.describeSkipped()]
      .filter(Boolean)
      .join('; ');
  }

  private async tracked(reading: ReadingOptions): Promise<AsyncGenerator<Batch>> {
    const { decoder, filter, paths } = this;
    const reader = { source: await this.sourceOf(reading), decoder, maxDialogues: this.options.maxDialogues };
    if (filter) return (await import('./filter-dialogues.ts')).filterDialogues(reader, filter);
    if (!reading.inOrder || paths.length < 2 || reader.source.isLive) return track(reader);
    const { areOutOfOrder, timedFiles } = await import('../capture/files/by-time.ts');
    if (!(await areOutOfOrder((await timedFiles(paths)) ?? []))) return track(reader);
    const { pairedAhead } = await import('../capture/dialogues/paired-ahead.ts');
    return pairedAhead(reader, await this.sourceOf({ keepsCopies: true }));
  }

  private async sourceOf(reading: SourceOptions): Promise<Source> {
    const { hex, variant, operation } = this.options;
    const { log } = this;
    if (!hex) return captureSource(this.paths, { ...reading, log, variant, hex: 'layers' });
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

/** Messages mostly have a number in its international form. */
function hintFor({ numbers }: DialogueFilter): string {
  const national = numbers?.find((number) => /^0+\d{6,}$/.test(number));
  return national ? ` (for any prefix, write --number '${national.replace(/^0+/, '*')}')` : '';
}
