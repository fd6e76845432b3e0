// A hot path: the messages that nearly all traffic is made of. It gives up on any other, and on any mistake,
// which the plain path then explains. test/protocol/codec/fast-path.fuzz.test.ts shows that the two agree.
import { oidOctets } from '../../asn1/ber/oid.ts';
import { closeLong, definedKeys } from '../../asn1/ber/writer.ts';
import { writeDialogue } from './encode-dialogue.ts';
import type { Component, DialoguePortion, TcapMessage } from './message.ts';
import { TcapWriter } from './tcap-writer.ts';
import { Unchanging } from './unchanging.ts';

/** Writes a Begin, Continue or End of invokes at `w.at`, and gives the offset of its end, or -1. */
export function writeMessageFast(w: TcapWriter, message: TcapMessage): number {
  if (typeof message !== 'object' || message === null) return -1;
  const { type, otid, dtid, dialogue, components } = message;
  const identifier = type === 'continue' ? 0x65 : type === 'begin' ? 0x62 : type === 'end' ? 0x64 : 0;
  const keys = (identifier === 0x65 ? 4 : 3) + (dialogue === undefined ? 0 : 1);
  if (identifier === 0 || !Array.isArray(components) || components.length === 0) return -1;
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
  bytes[p] = 0x6c;
  const portion = p + 2;
  p = portion;
  for (let index = 0; index < components.length && p >= 0; index++)
    p = writeInvokeFast(w, p, components[index]!);
  return p < 0 ? -1 : close(bytes, start, close(bytes, portion, p));
}

function close(bytes: Uint8Array, start: number, end: number): number {
  if (end - start >= 128) return closeLong(bytes, start, end);
  bytes[start - 1] = end - start;
  return end;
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

function writeInvokeFast(w: TcapWriter, at: number, invoke: Component): number {
  if (invoke?.type !== 'invoke') return -1;
  const { invokeId, opcode, operation: name, argument } = invoke;
  const { bytes, meaning, context } = w;
  const operation = meaning.operation(opcode ?? name ?? '');
  if (operation === undefined || (name !== undefined && name !== operation.name)) return -1;
  const { code, shortcut } = operation;
  if (code !== (code & 127) || (opcode !== undefined && opcode !== code)) return -1;
  if (typeof invokeId !== 'number' || invokeId !== (invokeId << 24) >> 24) return -1;
  if ((argument === undefined) !== (shortcut === undefined)) return -1;
  if (context !== undefined && meaning.excludes(context, operation)) return -1;
  const keys =
    2 + (opcode === undefined ? 0 : 1) + (name === undefined ? 0 : 1) + (argument === undefined ? 0 : 1);
  let count = 0;
  for (const _ in invoke) count++;
  if (count !== keys && definedKeys(invoke) !== keys) return -1;

  bytes[at] = 0xa1;
  bytes[at + 2] = 2;
  bytes[at + 3] = 1;
  bytes[at + 4] = invokeId;
  bytes[at + 5] = 2;
  bytes[at + 6] = 1;
  bytes[at + 7] = code;
  let end = at + 8;
  if (argument instanceof Unchanging) end = argument.copy(bytes, end, operation.invoke.codec!);
  else if (shortcut !== undefined) end = shortcut.encode(bytes, end, argument);
  return end < 0 ? -1 : close(bytes, at + 2, end);
}

/** The last request and the last acceptance, as the plain path wrote them. */
const written: Record<'request' | 'response', { context: string | undefined; bytes: Uint8Array }> = {
  request: { context: undefined, bytes: new Uint8Array(0) },
  response: { context: undefined, bytes: new Uint8Array(0) },
};

function writeDialogueFast(w: TcapWriter, at: number, dialogue: DialoguePortion): number {
  if (!isPlainPortion(dialogue)) return -1;
  const last = dialogue.type === 'request' ? written.request : written.response;
  if (dialogue.context !== last.context) {
    if (oidOctets(dialogue.context!) === undefined) return -1;
    const plain = new TcapWriter().begin(new Uint8Array(2048), 0, w.meaning);
    writeDialogue(plain, dialogue);
    last.context = dialogue.context!;
    last.bytes = plain.bytes.slice(0, plain.at);
  }
  if (at + last.bytes.length > w.bytes.length) return -1;
  w.bytes.set(last.bytes, at);
  w.context = last.context;
  return at + last.bytes.length;
}

/** Version 1 and a context, asked for or accepted, and nothing else. */
function isPlainPortion(dialogue: DialoguePortion): boolean {
  const { type, protocolVersion, context, result, diagnostic } = dialogue ?? {};
  const version = protocolVersion?.value;
  if (!(version instanceof Uint8Array) || version.length !== 1 || version[0] !== 0x80) return false;
  if (protocolVersion!.length !== 1 || typeof context !== 'string') return false;
  if (type === 'request') return definedKeys(dialogue) === 3;
  const accepts =
    type === 'response' && result === 'accepted' && diagnostic?.['dialogue-service-user'] === 'null';
  return accepts && definedKeys(dialogue) === 5 && definedKeys(diagnostic) === 1;
}
