// The fast path of `stats`: reads only what counting and timing need. Other forms are left to the full decoder.
import { CodecError } from '../../asn1/ber/error.ts';
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import { Reader } from '../../asn1/ber/reader.ts';
import type { CapturedMessage } from '../../capture/message.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import { COMPONENT_PORTION, MESSAGE_TYPES } from '../../protocol/tcap/elements.ts';
import type { Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import { isReport } from '../summary/step-kinds.ts';

const OTID = 0x48;
const DTID = 0x49;
const DIALOGUE = 0x6b;
const INVOKE = 0xa1;
const reader = new Reader();

/** The message with no ids, no dialogue portion, and no argument but those of reports. */
export function decodeFast(
  { bytes, start, end }: CapturedMessage,
  dialect: Dialect,
): TcapMessage | undefined {
  const type = MESSAGE_TYPES[bytes[start]! ^ 0x60];
  if ((type !== 'continue' && type !== 'begin' && type !== 'end') || end - start > MAX_MESSAGE_BYTES)
    return undefined;
  try {
    reader.reset(bytes).header(start, end);
    if (reader.end !== end) return undefined;
    let at = reader.start;
    if (type !== 'end') at = skip(at, end, OTID);
    if (type !== 'begin') at = skip(at, end, DTID);
    if (bytes[at] === DIALOGUE) at = skip(at, end, DIALOGUE);
    if (at >= end || reader.header(at, end) !== COMPONENT_PORTION || reader.end !== end) return undefined;
    const components = readInvokes(reader.enter(), end, dialect);
    return components && { type, components };
  } catch (error) {
    if (error instanceof CodecError) return undefined;
    throw error;
  }
}

/** Gives `end` where the element is another. */
function skip(at: number, end: number, identifier: number): number {
  if (reader.bytes[at] !== identifier) return end;
  reader.header(at, end);
  return reader.next;
}

function readInvokes(start: number, end: number, dialect: Dialect): Invoke[] | undefined {
  const { bytes } = reader;
  const invokes: Invoke[] = [];
  for (let next = start; next < end; ) {
    if (bytes[next] !== INVOKE) return undefined;
    reader.header(next, end);
    const { start: at, end: stop } = reader;
    next = reader.next;
    // Two INTEGERs of one octet: the invoke id and the opcode.
    if (at + 6 > stop || bytes[at] !== 2 || bytes[at + 1] !== 1 || bytes[at + 3] !== 2 || bytes[at + 4] !== 1)
      return undefined;
    const operation = dialect.operation((bytes[at + 5]! << 24) >> 24);
    if (operation === undefined) return undefined;
    const argument = isReport(operation.name)
      ? operation.invoke.codec?.decode(reader.only(at + 6, stop))
      : undefined;
    invokes.push({
      type: 'invoke',
      invokeId: (bytes[at + 2]! << 24) >> 24,
      opcode: operation.code,
      operation: operation.name,
      argument,
    });
  }
  return invokes;
}
