// The block-structured capture file (draft-ietf-opsawg-pcapng).
import { DAMAGED, type FileFormat, type FrameSink, MAX_FRAME_BYTES } from './format.ts';

export const BLOCK = {
  section: 0x0a0d0d0a,
  interface: 1,
  obsoletePacket: 2,
  simplePacket: 3,
  packet: 6,
} as const;
const OPTION = { end: 0, timeResolution: 9, timeOffset: 14 } as const;
export const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const MIN_BLOCK_BYTES = 12;
const MAX_BLOCK_BYTES = 16 * MAX_FRAME_BYTES;
const MAX_INTERFACES = 65_536;
export const PACKET_DATA_OFFSET = 28;
const LAST_TIME = 2 ** 32 * 1e6;

interface Interface {
  linkType: number;
  ticksPerSecond: number;
  offsetSeconds: number;
}

export function isPcapng(view: DataView, at = 0): boolean {
  return view.getUint32(at) === BLOCK.section;
}

export class Pcapng implements FileFormat {
  private little = true;
  private interfaces: Interface[] = [];

  measure(view: DataView, at: number): number {
    if (at + MIN_BLOCK_BYTES > view.byteLength) return MIN_BLOCK_BYTES;
    const little = isPcapng(view, at) ? view.getUint32(at + 8, true) === BYTE_ORDER_MAGIC : this.little;
    const stated = view.getUint32(at + 4, little);
    if (stated < MIN_BLOCK_BYTES || stated > MAX_BLOCK_BYTES) return DAMAGED;
    const length = padded(stated);
    return at + length > view.byteLength || view.getUint32(at + length - 4, little) === stated
      ? length
      : DAMAGED;
  }

  resumesAt(view: DataView, at: number): boolean {
    if (at + MIN_BLOCK_BYTES > view.byteLength) return false;
    const type = view.getUint32(at, this.little);
    if (type !== BLOCK.section && (type < BLOCK.interface || type > BLOCK.packet)) return false;
    const length = this.measure(view, at);
    return length !== DAMAGED && at + length <= view.byteLength;
  }

  read(view: DataView, bytes: Uint8Array, at: number, end: number, sink: FrameSink): void {
    if (at + MIN_BLOCK_BYTES > end) return;
    const type = view.getUint32(at, this.little);
    if (type === BLOCK.packet || type === BLOCK.obsoletePacket) {
      if (at + PACKET_DATA_OFFSET > end) return;
      const port =
        type === BLOCK.packet ? view.getUint32(at + 8, this.little) : view.getUint16(at + 8, this.little);
      const source = this.interfaces[port];
      const time =
        source && timeOf(source, view.getUint32(at + 12, this.little), view.getUint32(at + 16, this.little));
      const start = at + PACKET_DATA_OFFSET;
      const stop = Math.min(end, start + view.getUint32(at + 20, this.little));
      sink.frame(source?.linkType ?? -1, port, time, bytes, start, stop);
    } else if (type === BLOCK.simplePacket) {
      const stop = Math.min(end - 4, at + 12 + view.getUint32(at + 8, this.little));
      sink.frame(this.interfaces[0]?.linkType ?? -1, 0, undefined, bytes, at + 12, Math.max(at + 12, stop));
    } else if (type === BLOCK.section) {
      this.little = view.getUint32(at + 8, true) === BYTE_ORDER_MAGIC;
      this.interfaces = [];
    } else if (type === BLOCK.interface && this.interfaces.length < MAX_INTERFACES) {
      this.interfaces.push(this.readInterface(view, at, end - 4));
    }
  }

  private readInterface(view: DataView, start: number, end: number): Interface {
    const found = {
      linkType: view.getUint16(start + 8, this.little),
      ticksPerSecond: 1e6,
      offsetSeconds: 0,
    };
    for (let at = start + 16; at + 4 <= end; ) {
      const code = view.getUint16(at, this.little);
      const length = view.getUint16(at + 2, this.little);
      if (code === OPTION.end || at + 4 + length > end) break;
      if (code === OPTION.timeResolution && length === 1) {
        const power = view.getUint8(at + 4);
        found.ticksPerSecond = power & 0x80 ? 2 ** (power & 0x7f) : Number(`1e${power}`);
      } else if (code === OPTION.timeOffset && length === 8) {
        found.offsetSeconds = Number(view.getBigInt64(at + 4, this.little));
      }
      at += 4 + padded(length);
    }
    return found;
  }
}

function padded(length: number): number {
  return (length + 3) & ~3;
}

/** Divides in two steps, since a count of nanoseconds is too large for a double. */
function timeOf({ ticksPerSecond, offsetSeconds }: Interface, high: number, low: number): number | undefined {
  const ticks = (high % ticksPerSecond) * 2 ** 16;
  const rest = (ticks % ticksPerSecond) * 2 ** 16 + low;
  const seconds =
    Math.floor(high / ticksPerSecond) * 2 ** 32 +
    Math.floor(ticks / ticksPerSecond) * 2 ** 16 +
    Math.floor(rest / ticksPerSecond);
  const time = (seconds + offsetSeconds) * 1e6 + Math.floor(((rest % ticksPerSecond) * 1e6) / ticksPerSecond);
  return time >= 0 && time < LAST_TIME ? time : undefined;
}
