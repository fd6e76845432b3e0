// Several capture files as one, merged by time: each probe or direction may have a file of its own, and
// a shell lists rotated files as 1, 10, 2.
import { CaptureLog } from '../log.ts';
import { formatOf } from './detect.ts';
import type { FrameSink } from './format.ts';
import { FrameReader } from './frame-reader.ts';
import { openSource } from './source.ts';

/** A frame or a report of damage, queued for the merge. One with no time is delivered at once. */
interface Entry {
  time: number;
  isFrame: boolean;
  deliver(sink: FrameSink): void;
}

export interface TimedFile {
  path: string;
  /** The time of its first frame. */
  start: number;
  /** How many frames it has, once that is known. */
  frames?: number;
}

interface OpenFile {
  file: TimedFile;
  sink: FrameSink;
  batches: AsyncGenerator<Entry[], void>;
  entries: Entry[];
  at: number;
  frames: number;
}

/**
 * Nothing unless each is a capture whose frames have times. Nor if two begin at the same instant: their
 * clocks are then made up, and their transaction ids may well be the same.
 */
export async function timedFiles(paths: readonly string[]): Promise<TimedFile[] | undefined> {
  const files: TimedFile[] = [];
  for (const path of paths) {
    const { head, close } = await openSource(path, new CaptureLog());
    await close();
    if (head.length > 0 && formatOf(head, path) === undefined) return undefined;
    let first: Entry | undefined;
    for await (const entries of entriesOf(path, new CaptureLog())) {
      first = entries.find(({ isFrame }) => isFrame);
      if (first) break;
    }
    if (first?.time === -Infinity || files.some(({ start }) => start === first?.time)) return undefined;
    files.push({ path, start: first?.time ?? 0 });
  }
  return files;
}

/** Whether a file begins before one that is given ahead of it has ended. */
export async function areOutOfOrder(files: readonly TimedFile[]): Promise<boolean> {
  for (const [index, { path }] of files.slice(0, -1).entries()) {
    const earliest = Math.min(...files.slice(index + 1).map(({ start }) => start || Infinity));
    for await (const entries of entriesOf(path, new CaptureLog()))
      if (entries.some(({ time }) => time > earliest)) return true;
  }
  return false;
}

/** Gives each frame to its file's sink, and yields whenever a chunk of a file is used up. */
export async function* mergeByTime(
  files: readonly TimedFile[],
  log: CaptureLog,
  sinkOf: (path: string, framesBefore: number) => FrameSink,
): AsyncGenerator<void, void> {
  const waiting = files.toSorted((a, b) => a.start - b.start);
  const open: OpenFile[] = [];
  const nextTime = (input: OpenFile | undefined): number =>
    input ? (input.entries[input.at]?.time ?? -Infinity) : Infinity;
  try {
    while (open.length + waiting.length > 0) {
      open.sort((a, b) => (nextTime(a) === nextTime(b) ? 0 : nextTime(a) - nextTime(b)));
      const file = waiting[0];
      const due = file?.start ?? Infinity;
      if (file && due < nextTime(open[0])) {
        waiting.shift();
        const sink = sinkOf(file.path, await framesIn(files.slice(0, files.indexOf(file))));
        open.push({ file, sink, batches: entriesOf(file.path, log), entries: [], at: 0, frames: 0 });
        continue;
      }
      const input = open[0]!;
      const until = Math.min(due, nextTime(open[1]));
      while (input.at < input.entries.length && nextTime(input) <= until) {
        const entry = input.entries[input.at++]!;
        if (entry.isFrame) input.frames++;
        entry.deliver(input.sink);
      }
      if (input.at < input.entries.length) continue;
      yield;
      const { done, value } = await input.batches.next();
      if (done) {
        input.file.frames = input.frames;
        open.shift();
      }
      [input.entries, input.at] = [value ?? [], 0];
    }
  } finally {
    for (const { batches } of open) await batches.return();
  }
}

/** Frames keep their numbers in the order of the input, so a file that is not read to its end yet is counted first. */
async function framesIn(files: readonly TimedFile[]): Promise<number> {
  let sum = 0;
  for (const file of files) {
    if (file.frames === undefined) {
      file.frames = 0;
      for await (const entries of entriesOf(file.path, new CaptureLog()))
        file.frames += entries.filter(({ isFrame }) => isFrame).length;
    }
    sum += file.frames;
  }
  return sum;
}

async function* entriesOf(path: string, log: CaptureLog): AsyncGenerator<Entry[], void> {
  const source = await openSource(path, log);
  const entries: Entry[] = [];
  try {
    if (source.head.length === 0) return log.skip('empty file');
    const reader = new FrameReader(formatOf(source.head, path)!, {
      frame: (linkType, port, time, bytes, start, end) => {
        const deliver = (sink: FrameSink): void => sink.frame(linkType, port, time, bytes, start, end);
        entries.push({ time: time ?? -Infinity, isFrame: true, deliver });
      },
      damage: (what, offset) => {
        entries.push({ time: -Infinity, isFrame: false, deliver: (sink) => sink.damage(what, offset) });
      },
    });
    for await (const chunk of source.chunks) {
      reader.push(chunk);
      yield entries.splice(0);
    }
    reader.end();
    yield entries;
  } finally {
    await source.close();
  }
}
