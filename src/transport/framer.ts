import { toHex } from '../base/hex.ts';
import { m3uaLength } from '../protocol/ss7/m3ua.ts';
import { HEADER_LENGTH } from '../protocol/ss7/parameters.ts';
import { MAX_MESSAGE, type Receiver } from './channel.ts';

type Sink = Pick<Receiver, 'message' | 'garbled'>;

/** Cuts a byte stream into M3UA messages by their lengths. Only a message that straddles two reads is copied. */
export class Framer {
  private readonly sink: Sink;
  private readonly held = new Uint8Array(MAX_MESSAGE);
  private heldLength = 0;
  /** A length may leave out the last parameter's padding, which may follow all the same (RFC 4666, 3.1.4). */
  private padding = 0;
  private isStopped = false;

  constructor(sink: Sink) {
    this.sink = sink;
  }

  stop(): void {
    this.isStopped = true;
  }

  push(bytes: Uint8Array): void {
    const end = bytes.length;
    let at = 0;
    while (at < end && !this.isStopped) {
      if (this.padding > 0 && this.heldLength === 0 && bytes[at] === 0) {
        this.padding--;
        at++;
        continue;
      }
      const length = this.heldLength === 0 ? m3uaLength(bytes, at, end) : -1;
      if (length > 0 && length <= MAX_MESSAGE && at + length <= end) {
        this.deliver(bytes, at, length);
        at += length;
      } else at = this.hold(bytes, at);
    }
  }

  private deliver(bytes: Uint8Array, at: number, length: number): void {
    this.padding = -length & 3;
    this.sink.message(bytes, at, at + length);
  }

  /** Takes what there is of the header, or else of the body. */
  private hold(bytes: Uint8Array, at: number): number {
    const held = this.held;
    const wanted = Math.max(HEADER_LENGTH, m3uaLength(held, 0, this.heldLength));
    const part = bytes.subarray(at, at + wanted - this.heldLength);
    held.set(part, this.heldLength);
    this.heldLength += part.length;
    const length = m3uaLength(held, 0, this.heldLength);
    if (length === this.heldLength) {
      this.heldLength = 0;
      this.deliver(held, 0, length);
    } else if (this.heldLength === HEADER_LENGTH && (length < 0 || length > MAX_MESSAGE)) {
      this.stop();
      this.sink.garbled(headerFault(held, 0, HEADER_LENGTH), held[0]);
    }
    return at + part.length;
  }
}

/** Why the bytes from `start` are no message that can be taken. */
export function headerFault(bytes: Uint8Array, start: number, end: number): string {
  const length = m3uaLength(bytes, start, end);
  if (length > MAX_MESSAGE)
    return `the peer announced a message of ${length} octets (the limit is ${MAX_MESSAGE})`;
  if (length > 0) return `the peer sent ${end - start} octets of a message of ${length}`;
  return `the peer sent something that is not M3UA (${toHex(bytes, start, Math.min(end, start + HEADER_LENGTH))})`;
}
