// The classic capture file (draft-ietf-opsawg-pcap).
import { DAMAGED, type FileFormat, type FrameSink, MAX_FRAME_BYTES } from './format.ts';

export const PCAP_MAGIC = 0xa1b2c3d4;
const FILE_HEADER_BYTES = 24;
export const RECORD_HEADER_BYTES = 16;
const DAY = 86_400;

interface Flavour {
  ticksPerMicrosecond: number;
  recordHeader: number;
}

const MICROSECONDS: Flavour = { ticksPerMicrosecond: 1, recordHeader: RECORD_HEADER_BYTES };
const FLAVOURS: ReadonlyMap<number, Flavour> = new Map([
  [PCAP_MAGIC, MICROSECONDS],
  [0xa1b23c4d, { ticksPerMicrosecond: 1000, recordHeader: RECORD_HEADER_BYTES }],
  // Kuznetzov's patched tcpdump.
  [0xa1b2cd34, { ticksPerMicrosecond: 1, recordHeader: 24 }],
]);

export function isPcap(view: DataView, at = 0): boolean {
  const first = view.getUint8(at);
  if (first === 0xa1) return FLAVOURS.has(view.getUint32(at));
  return view.getUint8(at + 3) === 0xa1 && FLAVOURS.has(view.getUint32(at, true));
}

/** A file header counts as a record, so that files joined with `cat` are read through. */
export class Pcap implements FileFormat {
  private little = true;
  private flavour = MICROSECONDS;
  private linkType = 0;
  private lastSeconds = -1;

  measure(view: DataView, at: number): number {
    if (at + RECORD_HEADER_BYTES > view.byteLength) return RECORD_HEADER_BYTES;
    if (isPcap(view, at)) return FILE_HEADER_BYTES;
    const captured = view.getUint32(at + 8, this.little);
    const original = view.getUint32(at + 12, this.little);
    if (captured > MAX_FRAME_BYTES) return DAMAGED;
    // Some writers leave the original length wrong, and then the time has to vouch for the record.
    const hasValidLengths = captured > 0 && captured <= original && original <= MAX_FRAME_BYTES;
    return hasValidLengths || this.hasPlausibleTime(view, at)
      ? this.flavour.recordHeader + captured
      : DAMAGED;
  }

  resumesAt(view: DataView, at: number): boolean {
    if (at + RECORD_HEADER_BYTES > view.byteLength) return false;
    if (isPcap(view, at)) return true;
    const captured = view.getUint32(at + 8, this.little);
    const original = view.getUint32(at + 12, this.little);
    if (captured === 0 || captured > original || original > MAX_FRAME_BYTES) return false;
    if (this.lastSeconds >= 0 && this.hasPlausibleTime(view, at)) return true;
    // The last time seen may itself be damage: let the following record vouch instead.
    const next = at + this.flavour.recordHeader + captured;
    if (captured !== original || next + 4 > view.byteLength) return false;
    const seconds = view.getUint32(at, this.little);
    return seconds > DAY && Math.abs(view.getUint32(next, this.little) - seconds) < DAY;
  }

  read(view: DataView, bytes: Uint8Array, at: number, end: number, sink: FrameSink): void {
    const start = at + this.flavour.recordHeader;
    if (start > end) return;
    if (isPcap(view, at)) {
      if (at + FILE_HEADER_BYTES <= end) this.readFileHeader(view, at);
      return;
    }
    this.lastSeconds = view.getUint32(at, this.little);
    const microseconds = Math.floor(view.getUint32(at + 4, this.little) / this.flavour.ticksPerMicrosecond);
    sink.frame(this.linkType, 0, this.lastSeconds * 1e6 + microseconds, bytes, start, end);
  }

  private readFileHeader(view: DataView, at: number): void {
    this.little = view.getUint8(at) !== 0xa1;
    this.flavour = FLAVOURS.get(view.getUint32(at, this.little))!;
    // The upper bits describe the frame check sequence.
    this.linkType = view.getUint32(at + 20, this.little) & 0xffff;
    this.lastSeconds = -1;
  }

  private hasPlausibleTime(view: DataView, at: number): boolean {
    const seconds = view.getUint32(at, this.little);
    const ticks = view.getUint32(at + 4, this.little);
    if (ticks > 1e6 * this.flavour.ticksPerMicrosecond) return false;
    if (seconds === 0 && view.getUint32(at + 8) === 0) return false;
    return this.lastSeconds < 0 || Math.abs(seconds - this.lastSeconds) < DAY;
  }
}
