import { concat } from '../../base/bytes.ts';
import { DAMAGED, type FileFormat, type FrameSink } from './format.ts';

/** How far a search for the next good record looks ahead before it rules a place out. */
const LOOK_AHEAD_BYTES = 1 << 17;

/** Cuts the chunks of one capture file into frames, and resynchronizes after damage. */
export class FrameReader {
  private readonly format: FileFormat;
  private readonly sink: FrameSink;
  private held: Uint8Array[] = [];
  private heldBytes = 0;
  private neededBytes = 0;
  /** Where in the file the held bytes begin. */
  private offset = 0;
  private isOutOfSync = false;

  constructor(format: FileFormat, sink: FrameSink) {
    this.format = format;
    this.sink = sink;
  }

  push(chunk: Uint8Array): void {
    let at = 0;
    // The record that began in the chunk before is finished on its own, so that the rest need not be copied.
    while (this.heldBytes > 0 && !this.isOutOfSync && at < chunk.length) {
      const end = Math.min(chunk.length, at + this.neededBytes - this.heldBytes);
      this.hold(chunk, at, end);
      at = end;
    }
    if (at < chunk.length) this.hold(chunk, at, chunk.length);
  }

  end(): void {
    this.readHeld(true);
  }

  private hold(chunk: Uint8Array, start: number, end: number): void {
    this.held.push(new Uint8Array(chunk.buffer, chunk.byteOffset + start, end - start));
    this.heldBytes += end - start;
    if (this.heldBytes >= this.neededBytes) this.readHeld(false);
  }

  private readHeld(isLast: boolean): void {
    const bytes = this.held.length === 1 ? this.held[0]! : concat(this.held);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    let previous = -1;
    this.neededBytes = 0;
    while (at < bytes.length) {
      if (this.isOutOfSync) {
        const limit = isLast ? bytes.length : bytes.length - LOOK_AHEAD_BYTES;
        at = this.search(view, at, limit);
        if (at >= limit) {
          this.neededBytes = 2 * LOOK_AHEAD_BYTES;
          break;
        }
        this.isOutOfSync = false;
      }
      const length = this.format.measure(view, at);
      if (length !== DAMAGED && at + length <= bytes.length) {
        this.format.read(view, bytes, at, at + length, this.sink);
        previous = at;
        at += length;
      } else if (length !== DAMAGED && !isLast) {
        this.neededBytes = length;
        break;
      } else if (length !== DAMAGED && this.search(view, at + 1, bytes.length) === bytes.length) {
        this.sink.damage('cut', this.offset + at);
        this.format.read(view, bytes, at, bytes.length, this.sink);
        at = bytes.length;
      } else {
        this.sink.damage('damaged', this.offset + at);
        this.isOutOfSync = true;
        // The fault may be a wrong length in the record before, which then hid good ones.
        at = this.searchBehind(view, previous, at);
        previous = -1;
      }
    }
    this.held = at < bytes.length ? [bytes.subarray(at)] : [];
    this.heldBytes = bytes.length - at;
    this.offset += at;
  }

  private search(view: DataView, from: number, limit: number): number {
    let at = from;
    while (at < limit && !this.format.resumesAt(view, at)) at++;
    return at;
  }

  private searchBehind(view: DataView, previous: number, damaged: number): number {
    const found = previous < 0 ? damaged : this.search(view, previous + 16, damaged);
    return found < damaged ? found : damaged + 1;
  }
}
