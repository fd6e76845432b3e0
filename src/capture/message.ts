import type { Variant } from '../protocol/ss7/point-code.ts';
import type { SccpAddress } from '../protocol/ss7/sccp-address.ts';

/** A TCAP message, and what the layers under it said. What a carrier lacks is undefined. */
export class CapturedMessage {
  /** Counted from 1 through all the files; the one that completed the message. In hex, the line. */
  frame = 0;
  /** Microseconds since 1970. */
  time: number | undefined = undefined;
  /** The same for all messages that went one way over one interface and association. */
  link = 0;
  opc: number | undefined = undefined;
  dpc: number | undefined = undefined;
  ni = 0;
  sls = 0;
  /** The form of the SCCP addresses. */
  variant: Variant = 'itu';
  /** Messages share their address objects: never change one. */
  calling: SccpAddress | undefined = undefined;
  called: SccpAddress | undefined = undefined;
  /** Set where SCCP returned the message to its sender, which is then `called`. */
  returnCause: number | undefined = undefined;
  /** The carrier holds only the beginning of the message. */
  truncated = false;
  /** Only hex can hold anything but `tcap`: one or more components, or bytes of no known layer. */
  content: 'tcap' | 'components' | 'unknown' = 'tcap';
  /** Why the content is unknown, for the user. */
  fault: string | undefined = undefined;
  /** The message lies from `start` to `end` in a chunk of the file that is never written to again. */
  bytes: Uint8Array;
  start: number;
  end: number;

  constructor(bytes: Uint8Array, start = 0, end: number = bytes.length) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
  }

  /** The same message, with its octets elsewhere. */
  with(bytes: Uint8Array, start = 0, end: number = bytes.length): CapturedMessage {
    const copy = new CapturedMessage(bytes, start, end);
    copy.frame = this.frame;
    copy.time = this.time;
    copy.link = this.link;
    copy.opc = this.opc;
    copy.dpc = this.dpc;
    copy.ni = this.ni;
    copy.sls = this.sls;
    copy.variant = this.variant;
    copy.calling = this.calling;
    copy.called = this.called;
    copy.returnCause = this.returnCause;
    copy.truncated = this.truncated;
    copy.content = this.content;
    copy.fault = this.fault;
    return copy;
  }

  /** A new view on each use: a hot path reads `bytes` instead. */
  get tcap(): Uint8Array {
    return this.bytes.subarray(this.start, this.end);
  }
}

/** A copy to hold on to, which does not keep a whole chunk of the file in memory. */
export function keep(message: CapturedMessage): CapturedMessage {
  return message.with(new Uint8Array(message.tcap));
}
