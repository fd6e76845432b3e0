// The transaction portion (Q.773 4.2.1).
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import { tagText } from '../../asn1/ber/tags.ts';
import type { UnknownElement } from '../../asn1/ber/values.ts';
import type { Dialect } from './dialect.ts';
import { COMPONENT_PORTION, hasDtid, hasOtid, MESSAGE_TYPES, P_ABORT_CAUSES } from './elements.ts';
import { writeComponents } from './encode-components.ts';
import { writeDialogue } from './encode-dialogue.ts';
import type { TcapMessage } from './message.ts';
import { TcapWriter } from './tcap-writer.ts';

const KEYS = ['type', 'otid', 'dtid', 'pAbortCause', 'dialogue', 'components'];
const writer = new TcapWriter();

/** Writes one message at `offset`, and gives the offset of its end. */
export function encodeTcap(
  message: TcapMessage,
  dialect: Dialect,
  buffer: Uint8Array,
  offset: number,
): number {
  writeMessage(writer.begin(buffer, offset, dialect), message);
  return writer.at;
}

export function writeMessage(w: TcapWriter, message: TcapMessage): void {
  const origin = w.at;
  writePortions(w, message);
  if (w.at - origin > MAX_MESSAGE_BYTES) throw w.fail(`a message has at most ${MAX_MESSAGE_BYTES} bytes`);
  if (w.at > w.bytes.length)
    throw w.fail(`the buffer has room for ${w.bytes.length - origin} bytes, not ${w.at - origin}`);
}

function writePortions(w: TcapWriter, message: TcapMessage): void {
  if (typeof message !== 'object' || message === null || Array.isArray(message)) w.object(message);
  const { type, otid, dtid, dialogue, components } = message;
  // Looked for here, since V8 is slow at a loop that meets objects of all kinds.
  let hasOthers = false;
  for (const key in message)
    hasOthers ||=
      key !== 'type' && key !== 'components' && key !== 'dtid' && key !== 'otid' && key !== 'dialogue';
  const pAbortCause = hasOthers || type === 'abort' ? message.pAbortCause : undefined;
  const start = w.open(type === 'continue' ? 0x65 : identifierOf(w, type));
  if ((otid !== undefined) !== hasOtid(type))
    throw w.fail(otid ? `a message of type ${type} has no otid` : 'otid is missing');
  if ((dtid !== undefined) !== hasDtid(type))
    throw w.fail(dtid ? `a message of type ${type} has no dtid` : 'dtid is missing');
  let field = 'otid';
  try {
    if (otid !== undefined) writeId(w, 0x48, otid);
    if (dtid !== undefined) {
      field = 'dtid';
      writeId(w, 0x49, dtid);
    }
    if (pAbortCause !== undefined) {
      field = 'pAbortCause';
      if (type !== 'abort') throw w.fail('only an abort has one');
      w.named(0x4a, pAbortCause, P_ABORT_CAUSES);
    }
    if (dialogue !== undefined) {
      field = 'dialogue';
      writeDialogue(w, dialogue);
    }
    if (components !== undefined) {
      field = 'components';
      if (w.list(components, 0, type === 'abort' ? 0 : Infinity).length > 0 || hasSecondPortion(message)) {
        const portion = w.open(0x6c);
        writeComponents(w, components);
        w.close(portion);
      }
    }
  } catch (error) {
    throw w.within(field, error);
  }
  if (hasOthers) w.rest(message, KEYS);
  w.close(start);
}

/** One that is kept as unknown would become the first, if an empty first one were left out. */
function hasSecondPortion({ type, _unknown }: TcapMessage): boolean {
  const isPortion = (element: UnknownElement): boolean => element?.tag === tagText(COMPONENT_PORTION);
  return type !== 'abort' && Array.isArray(_unknown) && _unknown.some(isPortion);
}

function writeId(w: TcapWriter, identifier: number, id: Uint8Array): void {
  const { bytes, at } = w;
  if (!(id instanceof Uint8Array) || id.length !== 4) {
    w.octets(identifier, id, 1, 4);
    return;
  }
  bytes[at] = identifier;
  bytes[at + 1] = 4;
  bytes[at + 2] = id[0]!;
  bytes[at + 3] = id[1]!;
  bytes[at + 4] = id[2]!;
  bytes[at + 5] = id[3]!;
  w.at = at + 6;
}

function identifierOf(w: TcapWriter, type: TcapMessage['type']): number {
  let number = 1;
  while (number < MESSAGE_TYPES.length && MESSAGE_TYPES[number] !== type) number++;
  if (type !== undefined && number < MESSAGE_TYPES.length) return 0x60 | number;
  throw w.within('type', w.expected('begin, continue, end, abort or unidirectional', type));
}
