import type { Cursor } from './cursor.ts';
import { MAX_DEPTH } from './limits.ts';
import { tagText } from './tags.ts';
import type { UnknownElement } from './values.ts';

/** The element that the cursor last stepped to, as a generic tree. */
export function readUnknown(cursor: Cursor, depth = 0): UnknownElement {
  const { bytes, start, end } = cursor;
  const tag = tagText(cursor.tag);
  const contents = (): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
  if (!cursor.constructed) return { tag, value: contents() };
  if (depth >= MAX_DEPTH) throw cursor.fail(`nested deeper than ${MAX_DEPTH} levels`);
  const starts = elementsIn(cursor, start, end);
  if (starts === undefined) return { tag, constructed: true, value: contents() };
  return { tag, elements: readEach(cursor, starts, end, depth + 1) };
}

/** All from `start` to `end`: as generic trees, or as stray bytes if those are not whole elements. */
export function readRest(cursor: Cursor, start: number, end: number): UnknownElement[] {
  const { buffer, byteOffset } = cursor.bytes;
  const starts = elementsIn(cursor, start, end);
  return starts
    ? readEach(cursor, starts, end, 0)
    : [{ value: new Uint8Array(buffer, byteOffset + start, end - start) }];
}

function readEach(cursor: Cursor, starts: readonly number[], end: number, depth: number): UnknownElement[] {
  return starts.map((at) => {
    cursor.header(at, end);
    return readUnknown(cursor, depth);
  });
}

/** Where each element from `start` to `end` begins, or nothing if those bytes are not whole elements. */
export function elementsIn(cursor: Cursor, start: number, end: number): number[] | undefined {
  const starts: number[] = [];
  try {
    for (let at = start; at < end; at = cursor.next) {
      cursor.header(at, end);
      starts.push(at);
    }
  } catch {
    return undefined;
  }
  return starts;
}
