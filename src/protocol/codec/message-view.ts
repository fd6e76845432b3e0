// A message read where it lies, for those who want a few fields of very many. It makes no object.
import { Reader } from '../../asn1/ber/reader.ts';
import { INTEGER, SEQUENCE } from '../../asn1/ber/tags.ts';
import type { Dialect } from '../tcap/dialect.ts';
import { COMPONENT_PORTION } from '../tcap/elements.ts';
import type { TcapMessage } from '../tcap/message.ts';
import { peek } from '../tcap/peek.ts';
import { COMPONENT, ComponentPath, type Meaning } from './component-path.ts';
import { type Dialects, STANDARD } from './dialects.ts';

export interface ViewOptions {
  /** For `find`, in a message that names no context: the phase of CAP, by default 4, or the protocol `map`. */
  readonly phase?: number;
  readonly protocol?: 'cap' | 'map';
  readonly dialects?: Dialects;
}

const LINKED_ID = 0;
const MAX_PATHS = 4096;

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
  /** Where the contents lie of the field that `field` or `find` last found. */
  start = 0;
  end = 0;
  /** What those two count in: the input, unless `find` had to join a string that came in segments. */
  bytes: Uint8Array = new Uint8Array(0);
  /** What `find` last found, if it is a number, an enumeration or a boolean; of a list, its length. */
  value: number | string | boolean | undefined = undefined;
  private readonly cursor = new Reader();
  private readonly dialects: Dialects;
  private readonly assumed: Dialect;
  private readonly paths = new Map<string, ComponentPath>();
  private portionStart = 0;
  private nextAt = 0;
  private portionEnd = 0;
  private argumentAt = 0;
  private argumentEnd = 0;

  constructor({ dialects = STANDARD, ...assumed }: ViewOptions = {}) {
    this.dialects = dialects;
    this.assumed = dialects.forMessage(assumed);
  }

  /** False if this is not ITU TCAP. Here and below, broken BER throws a CodecError. */
  read(bytes: Uint8Array, start = 0, end: number = bytes.length): boolean {
    const { cursor } = this;
    const found = peek(bytes, start, end);
    this.portionStart = this.nextAt = this.portionEnd = this.argumentAt = this.argumentEnd = 0;
    if (found === undefined) return false;
    this.type = found.type;
    this.otid = found.otid;
    this.dtid = found.dtid;
    this.context = found.context;
    cursor.bytes = bytes;
    if (found.componentsAt >= 0 && cursor.header(found.componentsAt, end) === COMPONENT_PORTION) {
      this.portionStart = this.nextAt = cursor.start;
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
      if (tag === COMPONENT.invoke && (this.readHeadFast(start, end) || this.readHead(start, end))) {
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
      this.bytes = cursor.bytes;
      this.start = cursor.start;
      this.end = cursor.end;
      return true;
    }
    return false;
  }

  /**
   * Finds any field by its path: `initialDP.iMSI`, `requestReportBCSMEvent.bcsmEvents[0].monitorMode`,
   * `anyTimeInterrogation.result.subscriberInfo`, or an error's `systemFailure`. Where several components have
   * it, `skipped` says how many to pass over.
   */
  find(path: string, skipped = 0): boolean {
    const { cursor, context, assumed, portionEnd } = this;
    const known = this.paths.get(path) ?? this.addPath(path);
    const meaning = known.meaningIn(context === undefined ? assumed : this.dialects.choose(context, assumed));
    cursor.warnings = undefined;
    for (let at = this.portionStart, left = skipped; meaning !== undefined && at < portionEnd; ) {
      const tag = cursor.header(at, portionEnd);
      at = cursor.next;
      const isOfKind = (tag === COMPONENT.resultNotLast ? COMPONENT.result : tag) === meaning.component;
      if (!isOfKind || !this.stepToValue(meaning) || !meaning.field.follow(cursor) || left-- > 0) continue;
      this.take(meaning);
      return true;
    }
    return false;
  }

  private addPath(text: string): ComponentPath {
    const path = new ComponentPath(text, this.dialects);
    if (this.paths.size === MAX_PATHS) this.paths.clear();
    this.paths.set(text, path);
    return path;
  }

  /** From a component to what it carries, if it has this code. */
  private stepToValue({ component, code, alsoCode }: Meaning): boolean {
    const { cursor } = this;
    let { end } = cursor;
    cursor.header(cursor.start, end);
    if (cursor.next === end) return false;
    if (cursor.header(cursor.next, end) === (component === COMPONENT.result ? SEQUENCE : LINKED_ID)) {
      const next = component === COMPONENT.result ? cursor.start : cursor.next;
      if (component === COMPONENT.result) end = cursor.end;
      cursor.header(next, end);
    }
    const found = cursor.tag === INTEGER ? this.integerHere() : Number.NaN;
    if ((found !== code && found !== alsoCode) || cursor.next === end) return false;
    cursor.header(cursor.next, end);
    return true;
  }

  private take({ field: { type }, names }: Meaning): void {
    const { cursor } = this;
    const { kind } = type;
    const isWhole = kind === 'open';
    this.bytes = cursor.bytes;
    this.start = isWhole ? cursor.at : cursor.start + (kind === 'bits' ? 1 : 0);
    this.end = isWhole ? cursor.next : cursor.end;
    this.value = undefined;
    if (kind === 'integer') this.value = cursor.number();
    else if (kind === 'enumerated') this.value = names.get(cursor.number()) ?? cursor.number();
    else if (kind === 'boolean') this.value = cursor.boolean();
    else if (kind === 'list') this.value = this.countItems();
    else if (cursor.constructed && ['octets', 'text', 'utf8', 'bits'].includes(kind)) {
      const joiner = new Reader().reset(cursor.bytes).only(cursor.at, cursor.next);
      this.bytes = kind === 'bits' ? joiner.bits(0, Infinity).value : joiner.octets(0, Infinity);
      this.start = 0;
      this.end = this.bytes.length;
    }
  }

  private countItems(): number {
    const { cursor } = this;
    let count = 0;
    for (let at = cursor.start, end = cursor.end; at < end; at = cursor.next, count++) cursor.header(at, end);
    return count;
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
