import { type Flow, FRAME_HEADER_BYTES } from './flow.ts';
import { type OutputFormat, PCAP, SNAP_LENGTH, setWords } from './formats.ts';

/** What fits in one IP packet. */
const MAX_MESSAGE_BYTES = 65_484;
const MAX_COMMENT_CHARACTERS = 2000;

/** Takes the next chunk of the file, such as `OutputFile.write`. The bytes are reused after it returns. */
export type Write = (bytes: Uint8Array) => void;

/** Writes a capture file of Ethernet, IPv4 and SCTP, one M3UA message to a frame. */
export class PcapWriter {
  frames = 0;
  private readonly write: Write;
  private readonly format: OutputFormat;
  private readonly bytes = new Uint8Array(SNAP_LENGTH);
  private readonly view = new DataView(this.bytes.buffer);
  private length: number;

  constructor(write: Write, format: OutputFormat = PCAP) {
    this.write = write;
    this.format = format;
    this.length = setWords(this.view, 0, format.fileHeader);
  }

  /** Adds an M3UA message of any kind, at `time` in microseconds since 1970. */
  m3ua(time: number, flow: Flow, message: Uint8Array, comment?: string): void {
    const format = this.format;
    const kept = message.length > MAX_MESSAGE_BYTES ? message.subarray(0, MAX_MESSAGE_BYTES) : message;
    const text = comment ? Buffer.from(comment.slice(0, MAX_COMMENT_CHARACTERS)) : undefined;
    const around = format.bytesBeforeFrame + format.bytesAfterFrame + (text?.length ?? 0);
    this.makeRoom(around + FRAME_HEADER_BYTES + kept.length + 3);
    const start = this.length + format.bytesBeforeFrame;
    this.bytes.set(kept, start + FRAME_HEADER_BYTES);
    const end = flow.wrap(this.bytes, this.view, start, kept.length);
    this.length = format.enclose(this.view, start, end, Math.round(time), text);
    this.frames++;
  }

  /** Adds a frame's whole record from another file of this format. */
  copy(record: Uint8Array): void {
    this.makeRoom(record.length);
    this.bytes.set(record, this.length);
    this.length += record.length;
    this.frames++;
  }

  /** Hands over what is buffered. Call it last. */
  flush(): void {
    if (this.length > 0) this.write(this.bytes.subarray(0, this.length));
    this.length = 0;
  }

  private makeRoom(count: number): void {
    if (this.length + count > this.bytes.length) this.flush();
  }
}
