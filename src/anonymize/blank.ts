// What is not understood keeps its shape and length, with zeros for its contents.
import { Cursor } from '../asn1/ber/cursor.ts';
import { MAX_DEPTH } from '../asn1/ber/limits.ts';
import { elementsIn } from '../asn1/ber/unknown.ts';
import type { UnknownElement } from '../asn1/ber/values.ts';
import { isRecord } from '../protocol/codec/walk-value.ts';

export function blank<T>(value: T): T {
  if (value instanceof Uint8Array) return new Uint8Array(value.length) as T;
  if (Array.isArray(value)) return value.map(blank) as T;
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, blank(item)])) as T;
}

/** The encoded element of an open type, whose tags and lengths must stay for it to be one. */
export function blankElement(element: Uint8Array): Uint8Array {
  const cursor = new Cursor();
  cursor.bytes = new Uint8Array(element);
  blankWithin(cursor, 0, element.length, 0);
  return cursor.bytes;
}

function blankWithin(cursor: Cursor, start: number, end: number, depth: number): void {
  const starts = depth < MAX_DEPTH ? elementsIn(cursor, start, end) : undefined;
  if (starts === undefined) cursor.bytes.fill(0, start, end);
  for (const at of starts ?? []) {
    cursor.header(at, end);
    if (cursor.constructed) blankWithin(cursor, cursor.start, cursor.end, depth + 1);
    else cursor.bytes.fill(0, cursor.start, cursor.end);
  }
}

/** Where there is a fault, even tags and lengths may be misread digits, so only the outermost tag stays. */
export function emptied({ tag, elements, constructed }: UnknownElement): UnknownElement[] {
  return [elements || constructed ? { tag, elements: [] } : { tag, value: new Uint8Array(1) }];
}
