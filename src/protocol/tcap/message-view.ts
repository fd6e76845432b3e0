// A message read where it lies, for those who want a few fields of very many. It makes no object.
import { Cursor } from '../../asn1/ber/cursor.ts';
import { INTEGER, SEQUENCE } from '../../asn1/ber/tags.ts';
import { COMPONENT_PORTION } from './elements.ts';
import type { TcapMessage } from './message.ts';
import { peek } from './peek.ts';

const INVOKE = 1;
const LINKED_ID = 0;

/** One view serves any number of messages. It checks lengths, but no value against the schema. */
export class MessageView {
  type: TcapMessage['type'] = 'begin';
  /** An id's octets as an unsigned number, or -1 where there is none. */
  otid = -1;
  dtid = -1;
  context: string | undefined = undefined;
  /** Of the invoke that `nextInvoke` last found. */
  invokeId = 0;
  opcode = 0;
  /** Where the contents lie of the field that `field` last found. */
  start = 0;
  end = 0;
  private readonly cursor = new Cursor();
  private nextAt = 0;
  private portionEnd = 0;
  private argumentAt = 0;
  private argumentEnd = 0;

  /** False if this is not ITU TCAP. Here and below, broken BER throws a CodecError. */
  read(bytes: Uint8Array, start = 0, end: number = bytes.length): boolean {
    const { cursor } = this;
    const found = peek(bytes, start, end);
    this.nextAt = this.portionEnd = this.argumentAt = this.argumentEnd = 0;
    if (found === undefined) return false;
    this.type = found.type;
    this.otid = found.otid;
    this.dtid = found.dtid;
    this.context = found.context;
    cursor.bytes = bytes;
    if (found.componentsAt >= 0 && cursor.header(found.componentsAt, end) === COMPONENT_PORTION) {
      this.nextAt = cursor.start;
      this.portionEnd = cursor.end;
    }
    return true;
  }

  /** Steps to the next invoke with a local operation code, past any other component. */
  nextInvoke(): boolean {
    const { cursor } = this;
    while (this.nextAt < this.portionEnd) {
      const tag = cursor.header(this.nextAt, this.portionEnd);
      const { start, end } = cursor;
      this.nextAt = cursor.next;
      if (tag === INVOKE && (this.readHeadFast(start, end) || this.readHead(start, end))) {
        this.argumentEnd = end;
        return true;
      }
    }
    return false;
  }

  /** Finds a field of that invoke's argument by its context-specific tag, if the argument is a SEQUENCE. */
  field(tag: number): boolean {
    const { cursor, argumentAt, argumentEnd } = this;
    if (argumentAt === argumentEnd || cursor.header(argumentAt, argumentEnd) !== SEQUENCE) return false;
    for (let at = cursor.start, end = cursor.end; at < end; at = cursor.next) {
      if (cursor.header(at, end) !== tag) continue;
      this.start = cursor.start;
      this.end = cursor.end;
      return true;
    }
    return false;
  }

  /** An id and a code of one octet each. */
  private readHeadFast(at: number, end: number): boolean {
    const { bytes } = this.cursor;
    if (at + 6 > end || bytes[at] !== 2 || bytes[at + 1] !== 1 || bytes[at + 3] !== 2 || bytes[at + 4] !== 1)
      return false;
    this.invokeId = (bytes[at + 2]! << 24) >> 24;
    this.opcode = (bytes[at + 5]! << 24) >> 24;
    this.argumentAt = at + 6;
    return true;
  }

  private readHead(at: number, end: number): boolean {
    const { cursor } = this;
    if (cursor.header(at, end) !== INTEGER) return false;
    this.invokeId = this.integerHere();
    if (cursor.header(cursor.next, end) === LINKED_ID) cursor.header(cursor.next, end);
    if (cursor.tag !== INTEGER) return false;
    this.opcode = this.integerHere();
    this.argumentAt = cursor.next;
    return true;
  }

  private integerHere(): number {
    const { bytes, start, end } = this.cursor;
    let value = (bytes[start]! << 24) >> 24;
    for (let at = start + 1; at < end; at++) value = value * 256 + bytes[at]!;
    return value;
  }
}
