// What routes and pairs a message, read in place.
import { Cursor } from '../../asn1/ber/cursor.ts';
import { readOid } from '../../asn1/ber/oid.ts';
import { APPLICATION, EXTERNAL, OBJECT_IDENTIFIER, type Tag } from '../../asn1/ber/tags.ts';
import { DIALOGUE_PORTION, DTID, hasDtid, hasOtid, MESSAGE_TYPES, OTID } from './elements.ts';
import type { TcapMessage } from './message.ts';

/** An id is its octets as an unsigned number. Where there is none, it is -1 and its length is 0. */
export interface Peek {
  type: TcapMessage['type'];
  otid: number;
  otidLength: number;
  otidAt: number;
  dtid: number;
  dtidLength: number;
  dtidAt: number;
  context: string | undefined;
  /** Where the component portion begins, or -1. */
  componentsAt: number;
}

const cursor = new Cursor();
const found: Peek = {
  type: 'begin',
  otid: -1,
  otidLength: 0,
  otidAt: 0,
  dtid: -1,
  dtidLength: 0,
  dtidAt: 0,
  context: undefined,
  componentsAt: -1,
};

/** Nothing if this is not ITU TCAP. The message may be cut short. The next call overwrites the result. */
export function peek(bytes: Uint8Array, start: number, end: number): Peek | undefined {
  const type = MESSAGE_TYPES[(bytes[start] ?? 0) ^ 0x60];
  if (type === undefined || end - start < 4) return undefined;
  found.type = type;
  found.otid = found.dtid = found.componentsAt = -1;
  found.otidLength = found.dtidLength = 0;
  found.context = undefined;
  cursor.bytes = bytes;
  try {
    if (bytes[start + 1] === end - start - 2 && end - start < 130) readPortions(start + 2, end);
    else {
      cursor.partialHeader(start, end);
      readPortions(cursor.start, cursor.end);
    }
  } catch {
    // What was read before the damage is still good.
  }
  if (type === 'unidirectional')
    return (bytes[cursor.at]! & 0xf8) === 0x68 || found.context ? found : undefined;
  return (hasOtid(type) && found.otid < 0) || (hasDtid(type) && found.dtid < 0) ? undefined : found;
}

function readPortions(start: number, end: number): void {
  // The component portion is the last, and is not entered, so that a message that is cut short costs no exception.
  for (cursor.at = start; cursor.at < end && cursor.bytes[cursor.at] !== 0x6c; cursor.at = cursor.next) {
    const tag = cursor.header(cursor.at, end);
    if (tag === OTID && hasOtid(found.type)) {
      found.otid = idHere();
      found.otidAt = cursor.start;
      found.otidLength = cursor.end - cursor.start;
    } else if (tag === DTID && hasDtid(found.type)) {
      found.dtid = idHere();
      found.dtidAt = cursor.start;
      found.dtidLength = cursor.end - cursor.start;
    } else if (tag === DIALOGUE_PORTION) {
      const { next } = cursor;
      found.context = contextHere();
      cursor.next = next;
    }
  }
  if (cursor.at < end) found.componentsAt = cursor.at;
}

function idHere(): number {
  const { bytes, start, end } = cursor;
  let id = 0;
  for (let at = start; at < end; at++) id = (id << 8) | bytes[at]!;
  return id >>> 0;
}

/** The portion's own length is known, so the ends of the elements that are entered need not be sought. */
function contextHere(): string | undefined {
  if (!descend(EXTERNAL) || !descend(0) || cursor.start === cursor.end) return undefined;
  const pdu = cursor.partialHeader(cursor.start, cursor.end);
  if ((pdu | 1) !== (APPLICATION | 1) || !descend(1) || !descend(OBJECT_IDENTIFIER)) return undefined;
  return readOid(cursor.bytes, cursor.start, cursor.end);
}

function descend(tag: Tag): boolean {
  for (let p = cursor.start, end = cursor.end; p < end; p = cursor.next) {
    if (cursor.bytes[p + 1] === 0x80 && cursor.partialHeader(p, end) === tag) return true;
    if (cursor.header(p, end) === tag) return true;
  }
  return false;
}
