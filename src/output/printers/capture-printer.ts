import { OutputFile } from '../../base/output-file.ts';
import type { Batch } from '../../capture/dialogues/track.ts';
import type { CaptureLog } from '../../capture/log.ts';
import { MessageWriter } from '../../capture/writing/message-writer.ts';
import type { Printer } from './printer.ts';

/** Empty unless the name promises something that the file will not be. */
export function warningAboutName(path: string): string {
  if (/\.(gz|zip|zst|xz|bz2)$/i.test(path)) return `${path} is written as a capture that is not compressed`;
  return /\.(csv|tsv|jsonl?|txt|xlsx?)$/i.test(path)
    ? `${path} is written as a binary capture; to save text, send the output of decode to a file with >`
    : '';
}

/** Writes the messages as a capture, with their times and addresses, whatever carried them before. */
export class CapturePrinter implements Printer {
  readonly undecodable = 0;
  written = 0;
  private readonly file: OutputFile;
  private readonly writer: MessageWriter;
  private readonly log: CaptureLog;

  constructor(path: string, inputs: readonly string[], log: CaptureLog) {
    this.file = new OutputFile(path, inputs);
    this.writer = new MessageWriter((bytes) => this.file.write(bytes));
    this.log = log;
  }

  add({ messages }: Pick<Batch, 'messages'>): void {
    for (const { captured, side, isCopy } of messages) {
      if (isCopy) continue;
      try {
        if (captured.content !== 'tcap') throw new RangeError();
        // Bare hex has no point codes, but its transaction ids tell the two directions apart.
        const ends = side === 0 ? [1, 2] : [2, 1];
        const {
          tcap,
          time,
          ni,
          sls,
          variant,
          calling,
          called,
          returnCause,
          opc = ends[0],
          dpc = ends[1],
        } = captured;
        this.writer.add({ tcap, time, opc, dpc, ni, sls, variant, calling, called, returnCause });
        this.written++;
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        this.log.skip('that SCCP cannot carry');
      }
    }
  }

  finish(): void {
    this.writer.flush();
    this.file.commit();
  }

  close(): void {
    this.file.discard();
  }
}
