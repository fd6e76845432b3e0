// The transaction portion (Q.773 4.2.1).
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import { writeUnknown } from '../../asn1/ber/writer.ts';
import type { Dialect } from './dialect.ts';
import { hasDtid, hasOtid, MESSAGE_TYPES, P_ABORT_CAUSES } from './elements.ts';
import { writeComponents } from './encode-components.ts';
import { writeDialogue } from './encode-dialogue.ts';
import { writeMessageFast } from './fast-path/encode.ts';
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
  const end = writeMessageFast(w, message);
  if (end >= 0) w.at = end;
  else writeAnyMessage(w, message);
  if (w.at - origin > MAX_MESSAGE_BYTES) throw w.fail(`a message has at most ${MAX_MESSAGE_BYTES} bytes`);
  if (w.at > w.bytes.length)
    throw w.fail(`the buffer has room for ${w.bytes.length - origin} bytes, not ${w.at - origin}`);
}

export function writeAnyMessage(w: TcapWriter, message: TcapMessage): void {
  const { type, otid, dtid, pAbortCause, dialogue, components, _unknown } = w.object(message);
  const start = w.open(identifierOf(w, type));
  if ((otid !== undefined) !== hasOtid(type))
    throw w.fail(otid ? `a message of type ${type} has no otid` : 'otid is missing');
  if ((dtid !== undefined) !== hasDtid(type))
    throw w.fail(dtid ? `a message of type ${type} has no dtid` : 'dtid is missing');
  let field = 'otid';
  try {
    if (otid !== undefined) w.octets(0x48, otid, 1, 4);
    if (dtid !== undefined) {
      field = 'dtid';
      w.octets(0x49, dtid, 1, 4);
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
      if (w.list(components, 0, type === 'abort' ? 0 : Infinity).length > 0) {
        const portion = w.open(0x6c);
        writeComponents(w, components);
        w.close(portion);
      }
    }
  } catch (error) {
    throw w.within(field, error);
  }
  w.checkKeys(message, KEYS);
  if (_unknown !== undefined) writeUnknown(w, _unknown);
  w.close(start);
}

function identifierOf(w: TcapWriter, type: TcapMessage['type']): number {
  const number = type === undefined ? -1 : MESSAGE_TYPES.indexOf(type);
  if (number < 0) throw w.within('type', w.expected('begin, continue, end, abort or unidirectional', type));
  return 0x60 | number;
}
