const NOTHING = new Uint8Array(0);
const MAX_WAITING = 256;
/** In microseconds: time for a lost segment to be sent twice more. */
const GAP_TIMEOUT = 3_000_000;
/** Further from its place than any window reaches, a segment belongs to a new connection. */
const MAX_DISTANCE = 1 << 26;

export interface Segment {
  sequence: number;
  data: Uint8Array;
  frame: number;
  time: number | undefined;
}

/** One direction of a TCP connection: its segments in order, each octet once. */
export class TcpStream {
  readonly port: number;
  readonly association: number;
  /** The beginning of a message whose end has not come. */
  rest: Uint8Array = NOTHING;
  /** Whether `rest` is known to begin with a message. */
  isAligned = false;
  /** Whether it ever held a message. */
  isSigtran = false;
  private readonly first: number;
  /** The octets that were taken or jumped over. */
  private length = 0;
  /** Segments beyond a gap, by rising sequence number. */
  private readonly waiting: Segment[] = [];
  private waitingBytes = 0;

  constructor(sequence: number, port: number, association: number) {
    this.first = sequence;
    this.port = port;
    this.association = association;
  }

  private get next(): number {
    return (this.first + this.length) | 0;
  }

  get heldBytes(): number {
    return this.rest.length + this.waitingBytes;
  }

  /** Whether a sequence number may be of this connection. */
  isNear(sequence: number): boolean {
    return Math.abs((sequence - this.next) | 0) < MAX_DISTANCE && !this.beginsAfter(sequence);
  }

  beginsAt(sequence: number): boolean {
    return sequence === this.first;
  }

  beginsAfter(sequence: number): boolean {
    const behind = (this.next - sequence) | 0;
    return behind > this.length && behind < MAX_DISTANCE;
  }

  /** Tells whether the segment holds anything new. */
  add(segment: Segment): boolean {
    const ahead = (segment.sequence - this.next) | 0;
    if (ahead + segment.data.length <= 0) return false;
    const before = this.waiting.findLastIndex(({ sequence }) => ((sequence - segment.sequence) | 0) <= 0);
    this.waiting.splice(
      before + 1,
      0,
      ahead > 0 ? { ...segment, data: new Uint8Array(segment.data) } : segment,
    );
    this.waitingBytes += segment.data.length;
    return true;
  }

  /** The next segment in order, less what was seen before. */
  take(): Segment | undefined {
    const segment = this.waiting[0];
    const seen = segment ? (this.next - segment.sequence) | 0 : -1;
    if (!segment || seen < 0) return undefined;
    this.waiting.shift();
    this.waitingBytes -= segment.data.length;
    const data = segment.data.subarray(seen);
    this.length += data.length;
    return { ...segment, data };
  }

  /** Goes on after a gap that was waited for long enough at `time`. Tells whether there was one. */
  jumpGap(time: number): boolean {
    const segment = this.waiting[0];
    if (!segment || (this.waiting.length < MAX_WAITING && time - (segment.time ?? 0) < GAP_TIMEOUT))
      return false;
    this.length += (segment.sequence - this.next) | 0;
    this.rest = NOTHING;
    this.isAligned = false;
    return true;
  }
}
