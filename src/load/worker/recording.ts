import { closeSync, openSync, writeFileSync } from 'node:fs';
import { printable } from '../../base/text.ts';
import { Flow } from '../../capture/writing/flow.ts';
import { formatForName } from '../../capture/writing/formats.ts';
import { MessageWriter } from '../../capture/writing/message-writer.ts';
import { PcapWriter } from '../../capture/writing/pcap-writer.ts';
import { decodeAddress } from '../../protocol/ss7/sccp-address.ts';
import type { Failure, TracedMessage } from '../../runtime/ports.ts';
import type { Route } from '../../transport/route.ts';
import type { CaptureKind, Job } from '../job.ts';

/** A worker's parts of `--pcap` and `--failed-pcap`. A part that cannot be written does not stop the run. */
export class Recording {
  private readonly job: Job;
  private readonly onFault: (kind: CaptureKind, code: string | undefined) => void;
  private readonly files = new Map<CaptureKind, number>();
  private readonly all: PcapWriter | undefined;
  private readonly failed: MessageWriter | undefined;
  private readonly outward: Flow;
  private readonly inward: Flow;

  constructor(job: Job, onFault: Recording['onFault']) {
    this.job = job;
    this.onFault = onFault;
    this.outward = new Flow(1, 2, job.worker);
    this.inward = new Flow(2, 1, job.worker);
    if (job.captures?.all !== undefined) this.all = new PcapWriter(this.writerTo('all', job.captures.all));
    if (job.captures?.failed !== undefined) {
      const path = job.captures.failed;
      this.failed = new MessageWriter(this.writerTo('failed', path), job.worker, formatForName(path));
    }
  }

  /** Any M3UA message, at a time on the run's clock. */
  add(time: number, bytes: Uint8Array, start: number, end: number, sent: boolean): void {
    this.all?.m3ua(this.microseconds(time), sent ? this.outward : this.inward, bytes.subarray(start, end));
  }

  /** Every packet gets the comment, so that a filter on it finds whole dialogues. */
  addFailed({ reason, detail }: Failure, trace: readonly TracedMessage[]): void {
    if (this.failed === undefined) return;
    const { variant, networkIndicator: ni } = this.job.link;
    const lines = detail ? [reason, ...detail.split('\n')] : [reason];
    const comment = printable(lines.map((line) => line.trim()).join('; '));
    for (const { time, sent, route, bytes } of trace) {
      const { opc, dpc, calling, called } = route as Route;
      const [ours, theirs] = [decodeAddress(calling, 0, variant), decodeAddress(called, 0, variant)];
      const ends = sent
        ? { opc, dpc, calling: ours, called: theirs }
        : { opc: dpc, dpc: opc, calling: theirs, called: ours };
      this.failed.add({ tcap: bytes, time: this.microseconds(time), variant, ni, comment, ...ends });
    }
  }

  flush(): void {
    this.all?.flush();
    this.failed?.flush();
  }

  close(): void {
    this.flush();
    for (const file of this.files.values()) closeSync(file);
    this.files.clear();
  }

  private microseconds(time: number): number {
    return 1000 * (this.job.origin.epoch + time);
  }

  private writerTo(kind: CaptureKind, path: string): (bytes: Uint8Array) => void {
    this.files.set(kind, openSync(path, 'w'));
    return (bytes) => {
      const file = this.files.get(kind);
      if (file === undefined) return;
      try {
        writeFileSync(file, bytes);
      } catch (error) {
        this.files.delete(kind);
        closeSync(file);
        this.onFault(kind, (error as NodeJS.ErrnoException).code);
      }
    };
  }
}
