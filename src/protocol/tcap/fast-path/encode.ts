// A hot path: the messages that nearly all traffic is made of. It gives up on any other, and on any mistake,
// which the plain path then explains. test/protocol/codec/fast-path.fuzz.test.ts shows that the two agree.
import { definedKeys } from '../../../asn1/ber/writer.ts';
import type { TcapMessage } from '../message.ts';
import type { TcapWriter } from '../tcap-writer.ts';
import { writeComponentFast } from './encode-components.ts';
import { writeDialogueFast } from './encode-dialogue.ts';
import { close } from './writing.ts';

/** Writes a Begin, Continue or End at `w.at`, and gives the offset of its end, or -1. */
export function writeMessageFast(w: TcapWriter, message: TcapMessage): number {
  if (typeof message !== 'object' || message === null) return -1;
  const { type, otid, dtid, dialogue, components } = message;
  const identifier = type === 'continue' ? 0x65 : type === 'begin' ? 0x62 : type === 'end' ? 0x64 : 0;
  const keys = (identifier === 0x65 ? 4 : 3) + (dialogue === undefined ? 0 : 1);
  if (identifier === 0 || !Array.isArray(components)) return -1;
  let count = 0;
  for (const _ in message) count++;
  if (count !== keys && definedKeys(message) !== keys) return -1;

  const { bytes } = w;
  const start = w.at + 2;
  bytes[start - 2] = identifier;
  let p = start;
  if (identifier !== 0x64) p = writeId(bytes, p, 0x48, otid);
  if (identifier !== 0x62 && p >= 0) p = writeId(bytes, p, 0x49, dtid);
  if (dialogue !== undefined && p >= 0) p = writeDialogueFast(w, p, dialogue);
  if (p < 0) return -1;
  if (components.length === 0) return close(bytes, start, p);
  bytes[p] = 0x6c;
  const portion = p + 2;
  p = portion;
  for (let index = 0; index < components.length && p >= 0; index++)
    p = writeComponentFast(w, p, components[index]!);
  return p < 0 ? -1 : close(bytes, start, close(bytes, portion, p));
}

function writeId(bytes: Uint8Array, at: number, identifier: number, id: unknown): number {
  if (!(id instanceof Uint8Array)) return -1;
  const { length } = id;
  if (length < 1 || length > 4) return -1;
  bytes[at] = identifier;
  bytes[at + 1] = length;
  bytes[at + 2] = id[0]!;
  if (length > 1) bytes[at + 3] = id[1]!;
  if (length > 2) bytes[at + 4] = id[2]!;
  if (length > 3) bytes[at + 5] = id[3]!;
  return at + 2 + length;
}
