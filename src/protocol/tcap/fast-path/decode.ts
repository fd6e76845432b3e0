// A hot path: valid messages as nearly all traffic has them, with definite or indefinite lengths, read in one pass by
// comparing octets. It gives up on any other. test/protocol/codec/fast-path.fuzz.test.ts holds it to the plain path.
import type { TcapMessage } from '../message.ts';
import type { TcapReader } from '../tcap-reader.ts';
import { readComponents } from './decode-components.ts';
import { readDialogue } from './decode-dialogue.ts';
import { contentsEnd, enterLast, GIVE_UP } from './lengths.ts';

/** A Begin, Continue or End with its portions in order; or nothing, and the reader is as it was. */
export function readMessageFast(r: TcapReader, start: number, end: number): TcapMessage | undefined {
  const { dialect, context } = r;
  const message = readPortions(r, r.bytes, start, end);
  if (message !== undefined) return message;
  r.dialect = dialect;
  r.context = context;
  r.irregular = false;
  return undefined;
}

function afterId(b: Uint8Array, at: number, identifier: number): number {
  if (at === GIVE_UP || b[at] !== identifier) return GIVE_UP;
  const length = b[at + 1]!;
  return length >= 1 && length <= 4 ? at + 2 + length : GIVE_UP;
}

function readPortions(r: TcapReader, b: Uint8Array, start: number, end: number): TcapMessage | undefined {
  const type = b[start];
  if ((type !== 0x65 && type !== 0x62 && type !== 0x64) || end - start > 0x10000) return undefined;
  const otidAt = enterLast(r, b, start, end);
  const dtidAt = type === 0x64 ? otidAt : afterId(b, otidAt, 0x48);
  const idsEnd = type === 0x62 ? dtidAt : afterId(b, dtidAt, 0x49);
  const stop = contentsEnd(b, start, end);
  if (idsEnd > stop) return undefined;
  r.next = idsEnd;
  const hasDialogue = idsEnd < stop && b[idsEnd] === 0x6b;
  const dialogue = hasDialogue ? readDialogue(r, b, idsEnd, stop) : undefined;
  if (hasDialogue && dialogue === undefined) return undefined;
  const components = r.next === stop ? [] : readComponents(r, b, r.next, stop);
  if (components === undefined) return undefined;

  if (type === 0x64) {
    const dtid = r.view(dtidAt + 2, idsEnd);
    return dialogue ? { type: 'end', dtid, components, dialogue } : { type: 'end', dtid, components };
  }
  const otid = r.view(otidAt + 2, dtidAt);
  if (type === 0x62)
    return dialogue ? { type: 'begin', otid, components, dialogue } : { type: 'begin', otid, components };
  const dtid = r.view(dtidAt + 2, idsEnd);
  return dialogue
    ? { type: 'continue', otid, dtid, components, dialogue }
    : { type: 'continue', otid, dtid, components };
}
