// Stepping into and out of elements in one pass, whether their lengths are definite or indefinite.
import type { TcapReader } from '../tcap-reader.ts';

/** An offset past any message, so that each later step fails too. */
export const GIVE_UP = 2 ** 29;

/** Where the contents begin of the element at `at`. Its length is looked at only when it is left. */
export function enter(b: Uint8Array, at: number, identifier: number): number {
  if (at === GIVE_UP || b[at] !== identifier) return GIVE_UP;
  const length = b[at + 1]!;
  return length > 0x80 ? at + 2 + (length & 3) : at + 2;
}

/** Where the next element begins, if the contents of the one at `at` end at `p`. */
export function leave(r: TcapReader, b: Uint8Array, at: number, p: number): number {
  if (p === GIVE_UP) return GIVE_UP;
  const length = b[at + 1]!;
  return length < 0x80 ? (p === at + 2 + length ? p : GIVE_UP) : leaveLong(r, b, at, p);
}

function leaveLong(r: TcapReader, b: Uint8Array, at: number, p: number): number {
  const form = b[at + 1];
  if (form === 0x81) return p === at + 3 + b[at + 2]! && p > at + 130 ? p : GIVE_UP;
  if (form === 0x82) return p === at + 4 + 256 * b[at + 2]! + b[at + 3]! && p > at + 259 ? p : GIVE_UP;
  if (form !== 0x80 || b[p] !== 0 || b[p + 1] !== 0) return GIVE_UP;
  r.irregular = true;
  return p + 2;
}

/** As `enter` and `leave` together, for an element that must run to `end`. */
export function enterLast(r: TcapReader, b: Uint8Array, at: number, end: number): number {
  const length = b[at + 1]!;
  if (length < 0x80) return at + 2 + length === end ? at + 2 : GIVE_UP;
  return leaveLong(r, b, at, contentsEnd(b, at, end)) === end ? at + 2 + (length & 3) : GIVE_UP;
}

export function contentsEnd(b: Uint8Array, at: number, end: number): number {
  return b[at + 1] === 0x80 ? end - 2 : end;
}
