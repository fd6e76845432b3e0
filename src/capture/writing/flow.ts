import { M3UA_PORT, M3UA_PPID } from '../../protocol/ss7/m3ua.ts';
import { padded } from '../../protocol/ss7/parameters.ts';
import { crc32c, internetChecksum } from './checksums.ts';

const IP_AT = 14;
const SCTP_AT = IP_AT + 20;
const CHUNK_AT = SCTP_AT + 12;
/** The octets of Ethernet, IPv4, SCTP and a DATA chunk before the M3UA message. */
export const FRAME_HEADER_BYTES = CHUNK_AT + 16;

const FIRST_CLIENT_PORT = 49_152;
const CLIENT_PORTS = 16_384;

/** One direction of a made-up SCTP association between two made-up hosts. */
export class Flow {
  private readonly header = new Uint8Array(FRAME_HEADER_BYTES);
  private tsn = 1;
  /** Management goes on stream 0 and transfer on stream 1 (RFC 4666, 1.4.7). */
  private readonly sequenceNumbers = new Uint16Array(2);

  /** Hosts are small numbers. Two writers whose files will be merged must differ in `association`. */
  constructor(from: number, to: number, association = 0) {
    const view = new DataView(this.header.buffer);
    for (const [side, host] of [from, to].entries()) {
      // A locally administered MAC address, and an IP address of the range for benchmarks (RFC 2544).
      view.setUint8(6 - 6 * side, 2);
      view.setUint32(8 - 6 * side, host);
      view.setUint32(IP_AT + 12 + 4 * side, 0xc6120000 + (host & 0x1ffff));
      const isClient = host === Math.min(from, to);
      view.setUint16(
        SCTP_AT + 2 * side,
        isClient ? FIRST_CLIENT_PORT + (association % CLIENT_PORTS) : M3UA_PORT,
      );
    }
    view.setUint16(12, 0x0800);
    // Version 4, do not fragment, 64 hops, SCTP.
    this.header.set([0x45, 0, 0, 0, 0, 0, 0x40, 0, 64, 132], IP_AT);
    view.setUint32(SCTP_AT + 4, Math.imul(association + 1, 0x9e3779b1) ^ (from << 16) ^ to);
    // A DATA chunk that is both the beginning and the end of its message.
    view.setUint16(CHUNK_AT, 0x0003);
    view.setUint32(CHUNK_AT + 12, M3UA_PPID);
  }

  /** Makes a frame at `at`, around the message of `length` octets that is already in place. Gives its end. */
  wrap(bytes: Uint8Array, view: DataView, at: number, length: number): number {
    const message = at + FRAME_HEADER_BYTES;
    const end = message + padded(length);
    const stream = bytes[message + 2] === 1 ? 1 : 0;
    for (let pad = message + length; pad < end; pad++) bytes[pad] = 0;
    bytes.set(this.header, at);
    view.setUint16(at + IP_AT + 2, end - at - IP_AT);
    view.setUint16(at + IP_AT + 4, this.tsn);
    view.setUint16(at + IP_AT + 10, internetChecksum(view, at + IP_AT, at + SCTP_AT));
    view.setUint16(at + CHUNK_AT + 2, 16 + length);
    view.setUint32(at + CHUNK_AT + 4, this.tsn++);
    view.setUint16(at + CHUNK_AT + 8, stream);
    view.setUint16(at + CHUNK_AT + 10, this.sequenceNumbers[stream]!++);
    view.setInt32(at + SCTP_AT + 8, crc32c(view, at + SCTP_AT, end), true);
    return end;
  }
}
