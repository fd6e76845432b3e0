// The transaction portion (Q.773 4.2.1).
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import { tagText } from '../../asn1/ber/tags.ts';
import { readComponents } from './decode-components.ts';
import { readDialogue } from './decode-dialogue.ts';
import type { Dialect } from './dialect.ts';
import * as Q773 from './elements.ts';
import { readMessageFast } from './fast-path/decode.ts';
import type { Component, TcapMessage } from './message.ts';
import { TcapReader } from './tcap-reader.ts';

const { OTID, DTID, P_ABORT_CAUSE, DIALOGUE_PORTION, COMPONENT_PORTION, MESSAGE_TYPES, hasOtid, hasDtid } =
  Q773;
const reader = new TcapReader();

/** One message under one dialect, whatever context it names. Its octet strings are views of `bytes`. */
export function decodeTcap(bytes: Uint8Array, start: number, end: number, dialect: Dialect): TcapMessage {
  return readMessage(reader.begin(bytes, dialect), start, end);
}

export function readMessage(r: TcapReader, start: number, limit: number): TcapMessage {
  return readMessageFast(r, start, limit) ?? readAnyMessage(r, start, limit);
}

export function readAnyMessage(r: TcapReader, start: number, limit: number): TcapMessage {
  if (limit - start > MAX_MESSAGE_BYTES)
    throw r.fail(`a message has at most ${MAX_MESSAGE_BYTES} bytes`, start);
  const type = MESSAGE_TYPES[(r.bytes[start] ?? 0) ^ 0x60];
  if (type === undefined && limit > start) throw r.fail(notTcap(r.bytes[start]!), start);
  r.header(start, limit);
  const { end, next } = r;
  let p = r.start;

  let otid: Uint8Array | undefined;
  let dtid: Uint8Array | undefined;
  if (hasOtid(type!) && p < end && r.header(p, end) === OTID) {
    p = r.next;
    otid = r.octets(1, 4);
  }
  if (hasDtid(type!) && p < end && r.header(p, end) === DTID) {
    p = r.next;
    dtid = r.octets(1, 4);
  }
  const message = readPortions(r, transaction(type!, otid, dtid), p, end);
  if (hasOtid(type!) && message.otid === undefined) throw r.fail('otid is missing', start);
  if (hasDtid(type!) && message.dtid === undefined) throw r.fail('dtid is missing', start);
  if (next < limit) r.warn('trailing-bytes', `${limit - next} more bytes follow the message`, next);
  return message;
}

function transaction(
  type: TcapMessage['type'],
  otid: Uint8Array | undefined,
  dtid: Uint8Array | undefined,
): TcapMessage {
  const components: Component[] = [];
  if (otid === undefined) return dtid === undefined ? { type, components } : { type, dtid, components };
  return dtid === undefined ? { type, otid, components } : { type, otid, dtid, components };
}

function readPortions(r: TcapReader, message: TcapMessage, start: number, end: number): TcapMessage {
  const { type } = message;
  let componentsAt = -1;
  for (let p = start; p < end; ) {
    const tag = r.header(p, end);
    p = r.next;
    if (tag === DIALOGUE_PORTION && (componentsAt < 0 ? !message.dialogue : r.late(message.dialogue, true))) {
      message.dialogue = readDialogue(r);
    } else if (tag === COMPONENT_PORTION && type !== 'abort' && componentsAt < 0) {
      componentsAt = r.at;
    } else if (tag === P_ABORT_CAUSE && type === 'abort' && message.pAbortCause === undefined) {
      if (message.dialogue) r.late(undefined, true);
      message.pAbortCause = r.named(Q773.P_ABORT_CAUSES);
    } else if (tag === OTID && hasOtid(type) && r.late(message.otid, true)) {
      message.otid = r.octets(1, 4);
    } else if (tag === DTID && hasDtid(type) && r.late(message.dtid, true)) {
      message.dtid = r.octets(1, 4);
    } else {
      r.keep(message, false);
    }
  }
  // Last, since the dialogue portion says what they mean.
  if (componentsAt >= 0) {
    r.header(componentsAt, end);
    message.components = readComponentPortion(r);
  }
  return message;
}

function readComponentPortion(r: TcapReader): Component[] {
  if (r.start === r.end) r.warn('empty-component-portion', 'the component portion has no component');
  return readComponents(r, r.enter(), r.end);
}

function notTcap(first: number): string {
  // ANSI T1.114 tags its packages [PRIVATE 1] to [PRIVATE 6], and its abort [PRIVATE 22].
  if ((first > 0xe0 && first <= 0xe6) || first === 0xf6) return 'this is ANSI TCAP; only ITU TCAP is read';
  return `no TCAP message begins with the tag ${tagText((first & 31) | (((first ^ 0x80) >> 6) << 24))}`;
}
