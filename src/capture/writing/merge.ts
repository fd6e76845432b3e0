import { closeSync, openSync, readSync } from 'node:fs';
import { fileError } from '../../base/errors.ts';
import { FrameReader } from '../files/frame-reader.ts';
import { type OutputFormat, PCAP } from './formats.ts';
import { PcapWriter, type Write } from './pcap-writer.ts';

const CHUNK_BYTES = 1 << 18;

interface Frame {
  time: number;
  /** With all that the file has around the frame, such as its comment. */
  record: Uint8Array;
}

/** Joins files of `PcapWriter` in time order, and counts the frames. One that was cut off gives its whole frames. */
export function mergeCaptures(paths: readonly string[], write: Write, format: OutputFormat = PCAP): number {
  const writer = new PcapWriter(write, format);
  const parts = paths.map((path) => framesOf(path, format));
  try {
    const heads = parts.map((part) => part.next().value);
    for (;;) {
      let earliest = 0;
      for (let index = 1; index < heads.length; index++) {
        if ((heads[index]?.time ?? Infinity) < (heads[earliest]?.time ?? Infinity)) earliest = index;
      }
      const frame = heads[earliest];
      if (!frame) break;
      writer.copy(frame.record);
      heads[earliest] = parts[earliest]!.next().value;
    }
    writer.flush();
    return writer.frames;
  } finally {
    for (const part of parts) part.return(undefined);
  }
}

function* framesOf(path: string, format: OutputFormat): Generator<Frame, undefined> {
  const frames: Frame[] = [];
  const records = format.reader();
  const reader = new FrameReader(records, {
    frame(_type, _port, time = 0, bytes, start) {
      const at = start - format.bytesBeforeFrame;
      const length = records.measure(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), at);
      frames.push({ time, record: bytes.subarray(at, at + length) });
    },
    damage: () => {},
  });
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (;;) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const count = readSync(file, chunk);
      if (count === 0) return;
      reader.push(chunk.subarray(0, count));
      yield* frames.splice(0);
    }
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
