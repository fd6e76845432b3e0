// A hot path: the one spelling that nearly all traffic has, read by comparing octets. It hands every other
// to the plain path, and test/protocol/codec/fast-path.fuzz.test.ts shows that the two agree.
import { copyOf, sameBytes } from '../../base/bytes.ts';
import { readComponent } from './decode-components.ts';
import { readDialogue } from './decode-dialogue.ts';
import type { Component, DialoguePortion, TcapMessage } from './message.ts';
import type { TcapReader } from './tcap-reader.ts';

/** A Begin, Continue or End with components, short lengths and its portions in order; or nothing. */
export function readMessageFast(r: TcapReader, start: number, end: number): TcapMessage | undefined {
  const { bytes } = r;
  const type = bytes[start];
  if (type !== 0x65 && type !== 0x62 && type !== 0x64) return undefined;
  const otidAt = contentsOfLast(bytes, start, end);
  const dtidAt = type === 0x64 ? otidAt : afterId(bytes, otidAt, 0x48);
  const dialogueAt = type === 0x62 ? dtidAt : afterId(bytes, dtidAt, 0x49);
  if (dialogueAt >= end) return undefined;
  const hasDialogue = bytes[dialogueAt] === 0x6b && bytes[dialogueAt + 1]! < 128;
  const portionAt = hasDialogue ? dialogueAt + 2 + bytes[dialogueAt + 1]! : dialogueAt;
  const componentsAt = bytes[portionAt] === 0x6c ? contentsOfLast(bytes, portionAt, end) : end;
  if (componentsAt >= end) return undefined;

  const dialogue = hasDialogue ? readDialogueFast(r, dialogueAt, portionAt) : undefined;
  const components = readComponentsFast(r, componentsAt, end);
  if (type === 0x64) {
    const dtid = r.view(dtidAt + 2, dialogueAt);
    return dialogue ? { type: 'end', dtid, components, dialogue } : { type: 'end', dtid, components };
  }
  const otid = r.view(otidAt + 2, dtidAt);
  if (type === 0x62)
    return dialogue ? { type: 'begin', otid, components, dialogue } : { type: 'begin', otid, components };
  const dtid = r.view(dtidAt + 2, dialogueAt);
  return dialogue
    ? { type: 'continue', otid, dtid, components, dialogue }
    : { type: 'continue', otid, dtid, components };
}

/** An offset past any message, so that each later step fails too. */
const GIVE_UP = 2 ** 29;

/** Where the contents begin, if the element at `at` has the shortest length and runs to `end`. */
function contentsOfLast(bytes: Uint8Array, at: number, end: number): number {
  const left = end - at - 2;
  const length = bytes[at + 1];
  if (left < 128) return length === left ? at + 2 : GIVE_UP;
  return length === 0x81 && left > 128 && bytes[at + 2] === left - 1 ? at + 3 : GIVE_UP;
}

function afterId(bytes: Uint8Array, at: number, identifier: number): number {
  if (at === GIVE_UP || bytes[at] !== identifier) return GIVE_UP;
  const length = bytes[at + 1]!;
  return length >= 1 && length <= 4 ? at + 2 + length : GIVE_UP;
}

/** Traffic repeats a handful of dialogue portions, so the last one of each length is remembered. */
const seen: ({ bytes: Uint8Array; pdu: DialoguePortion; versionAt: number } | undefined)[] = new Array(
  130,
).fill(undefined);

function readDialogueFast(r: TcapReader, start: number, end: number): DialoguePortion {
  const known = seen[end - start];
  if (known === undefined || !sameBytes(known.bytes, r.bytes, start, end))
    return readNewDialogue(r, start, end);
  const { type, context } = known.pdu;
  const protocolVersion = { value: r.view(start + known.versionAt, start + known.versionAt + 1), length: 1 };
  r.enterContext(context!);
  if (type === 'request') return { type, protocolVersion, context };
  return {
    type,
    protocolVersion,
    context,
    result: 'accepted',
    diagnostic: { 'dialogue-service-user': 'null' },
  };
}

function readNewDialogue(r: TcapReader, start: number, end: number): DialoguePortion {
  const pdu = readDialogue(r.only(start, end));
  const { type, protocolVersion, context, result, diagnostic, userInformation } = pdu;
  const accepts = result === 'accepted' && diagnostic?.['dialogue-service-user'] === 'null';
  if ((type === 'request' || accepts) && protocolVersion?.length === 1 && !userInformation && !r.irregular) {
    const versionAt = protocolVersion.value.byteOffset - r.bytes.byteOffset - start;
    seen[end - start] = { bytes: copyOf(r.bytes, start, end), pdu: { type, context }, versionAt };
  }
  return pdu;
}

function readComponentsFast(r: TcapReader, start: number, end: number): Component[] {
  // An array that is pushed to gets room for 17, so the short ones are made at their size.
  const first = readComponentFast(r, start, end);
  if (r.next === end) return [first];
  const second = readComponentFast(r, r.next, end);
  if (r.next === end) return [first, second];
  const components = [first, second, readComponentFast(r, r.next, end)];
  while (r.next < end) components.push(readComponentFast(r, r.next, end));
  return components;
}

/** The fast path takes an invoke whose id and code have one octet each. `r.next` is then where it ends. */
function readComponentFast(r: TcapReader, at: number, limit: number): Component {
  const { bytes, dialect, context } = r;
  const isLong = bytes[at + 1] === 0x81 && bytes[at + 2]! >= 128;
  const p = isLong ? at + 3 : at + 2;
  const length = bytes[p - 1]!;
  const end = p + length;
  if (bytes[at] !== 0xa1 || length < 6 || (length >= 128 && !isLong) || !(end <= limit))
    return readComponent(r, at, limit);
  const opcode = bytes[p + 5]!;
  const isPlain =
    bytes[p] === 2 && bytes[p + 1] === 1 && bytes[p + 3] === 2 && bytes[p + 4] === 1 && opcode < 128;
  const operation = isPlain ? dialect.operation(opcode) : undefined;
  if (operation === undefined || (context !== undefined && dialect.excludes(context, operation)))
    return readComponent(r, at, limit);
  const { name, shortcut } = operation;
  const invokeId = (bytes[p + 2]! << 24) >> 24;
  r.next = end;
  if (shortcut === undefined && length === 6) return { type: 'invoke', invokeId, opcode, operation: name };
  const argument = shortcut?.decode(r, bytes, p + 6, end);
  if (argument === undefined) return readComponent(r, at, limit);
  return { type: 'invoke', invokeId, opcode, operation: name, argument };
}
