// What the two kinds of capture file put around Ethernet frames, whose times are microseconds since 1970.
import { padded } from '../../protocol/ss7/parameters.ts';
import type { FileFormat } from '../files/format.ts';
import { PCAP_MAGIC, Pcap, RECORD_HEADER_BYTES } from '../files/pcap.ts';
import { BLOCK, BYTE_ORDER_MAGIC, PACKET_DATA_OFFSET, Pcapng } from '../files/pcapng.ts';

export const SNAP_LENGTH = 1 << 18;
const ETHERNET = 1;
const OPT_COMMENT = 1;

export interface OutputFormat {
  readonly extension: string;
  /** Little-endian words, as all that is written. */
  readonly fileHeader: readonly number[];
  readonly bytesBeforeFrame: number;
  /** At most, beside the comment. */
  readonly bytesAfterFrame: number;
  /** Makes a record around the frame that lies from `start` to `end`. Gives the record's end. */
  enclose(view: DataView, start: number, end: number, time: number, comment?: Uint8Array): number;
  reader(): FileFormat;
}

/** The classic format, which has no place for a comment. */
export const PCAP: OutputFormat = {
  extension: 'pcap',
  fileHeader: [PCAP_MAGIC, 2 | (4 << 16), 0, 0, SNAP_LENGTH, ETHERNET],
  bytesBeforeFrame: RECORD_HEADER_BYTES,
  bytesAfterFrame: 0,
  enclose(view, start, end, time) {
    const seconds = Math.floor(time / 1e6);
    view.setUint32(start - 16, seconds, true);
    view.setUint32(start - 12, time - seconds * 1e6, true);
    view.setUint32(start - 8, end - start, true);
    view.setUint32(start - 4, end - start, true);
    return end;
  },
  reader: () => new Pcap(),
};

/** draft-ietf-opsawg-pcapng: a section of unknown length, one interface, and Enhanced Packet Blocks. */
const PCAPNG: OutputFormat = {
  extension: 'pcapng',
  fileHeader: [
    [BLOCK.section, 28, BYTE_ORDER_MAGIC, 1, -1, -1, 28],
    [BLOCK.interface, 20, ETHERNET, SNAP_LENGTH, 20],
  ].flat(),
  bytesBeforeFrame: PACKET_DATA_OFFSET,
  bytesAfterFrame: 20,
  enclose(view, start, end, time, comment) {
    const first = start - PACKET_DATA_OFFSET;
    const options = start + padded(end - start);
    // The comment has a code and a length, and four zeros end the options.
    const last = options + (comment ? 8 + padded(comment.length) : 0);
    const bytes = new Uint8Array(view.buffer, view.byteOffset).fill(0, end, last);
    if (comment) {
      setWords(view, options, [OPT_COMMENT | (comment.length << 16)]);
      bytes.set(comment, options + 4);
    }
    const [length, captured] = [last + 4 - first, end - start];
    setWords(view, first, [
      BLOCK.packet,
      length,
      0,
      Math.floor(time / 2 ** 32),
      time % 2 ** 32,
      captured,
      captured,
    ]);
    return setWords(view, last, [length]);
  },
  reader: () => new Pcapng(),
};

/** A program that has its own parser may count on a name such as `failed.pcap` to be the classic format. */
export function formatForName(path: string): OutputFormat {
  return /\.p?cap$/i.test(path) ? PCAP : PCAPNG;
}

/** Gives their end. */
export function setWords(view: DataView, at: number, words: readonly number[]): number {
  for (const [index, word] of words.entries()) view.setUint32(at + 4 * index, word, true);
  return at + 4 * words.length;
}
