import type { Type } from '../../asn1/compiler/schema.ts';
import type { Dialect, Operation } from '../tcap/dialect.ts';
import type { Component, Invoke, TcapMessage, UserInformation } from '../tcap/message.ts';
import type { DecodedArgument, DecodedComponents } from './decode-parts.ts';
import { type Dialects, STANDARD } from './dialects.ts';
import {
  CLOSE_LIST,
  CLOSE_OBJECT,
  COMMA,
  JsonWriter,
  Literal,
  OPEN_LIST,
  OPEN_OBJECT,
  printPlain,
} from './json-writer.ts';
import type { Message } from './message.ts';
import { type Printer, printerOf } from './print-value.ts';
import { payloadOf } from './walk-value.ts';

export interface JsonOptions {
  /** Numbers, causes, times and places as hex, not as objects. */
  readonly raw?: boolean;
  /** Those that it was decoded with. */
  readonly dialects?: Dialects;
}

export type Printable = Message | DecodedComponents | DecodedArgument;

const scratch = new JsonWriter();

/** A message as `capwire decode --format json` prints it. */
export function toJson(message: Printable, options?: JsonOptions): Record<string, unknown> {
  scratch.at = 0;
  printMembers(scratch, message, options);
  scratch.enclose(0, OPEN_OBJECT, CLOSE_OBJECT);
  return JSON.parse(scratch.takeText());
}

export function valueToJson(type: Type, value: unknown, { raw = false }: JsonOptions = {}): unknown {
  return JSON.parse(valueToText(type, value, raw));
}

export function valueToText(
  type: Type,
  value: unknown,
  raw: boolean,
  siblings?: Record<string, unknown>,
): string {
  scratch.at = 0;
  printerOf(type, raw)(scratch, value, siblings);
  return scratch.takeText();
}

const PROTOCOL = new Literal(',"protocol":');
const PHASE = new Literal(',"protocol":"cap","phase":');
const TCAP = new Literal(',"tcap":{"type":');
const OTID = new Literal(',"otid":');
const DTID = new Literal(',"dtid":');
const COMPONENTS = new Literal(',"components":');
const INVOKE = new Literal(',{"type":"invoke","invokeId":');
const ARGUMENT = new Literal(',"argument":');

/** The members of that object, each after a comma, so that a line can have more before them. */
export function printMembers(
  out: JsonWriter,
  message: Printable,
  { raw = false, dialects = STANDARD }: JsonOptions = {},
): void {
  const dialect = dialects.forMessage(message);
  out.literal(message.phase === undefined ? PROTOCOL : PHASE);
  out.plain(message.phase === undefined ? dialect.protocol : dialect.phase);
  out.member('dialect', message.dialect);
  out.member('inferred', message.inferred);
  if ('tcap' in message) {
    printTcap(out, message.tcap, dialect, raw);
  } else if ('components' in message) {
    printComponents(out, message.components, dialect, raw);
  } else {
    const { opcode, operation, argument } = message;
    const holder = { opcode, operation, argument };
    printHolder(out, holder, payloadOf({ type: 'invoke', invokeId: 0, ...holder }, dialect), raw);
  }
  out.member('warnings', message.warnings);
  if ('wire' in message) out.member('wire', message.wire);
}

function printTcap(out: JsonWriter, tcap: TcapMessage, dialect: Dialect, raw: boolean): void {
  const { otid, dtid, dialogue } = tcap;
  out.literal(TCAP);
  out.string(tcap.type);
  if (otid !== undefined) {
    out.literal(OTID);
    out.hex(otid);
  }
  if (dtid !== undefined) {
    out.literal(DTID);
    out.hex(dtid);
  }
  out.member('pAbortCause', tcap.pAbortCause);
  if (dialogue?.userInformation === undefined) {
    out.member('dialogue', dialogue);
  } else {
    out.member('dialogue', { ...dialogue, userInformation: undefined });
    out.at--;
    out.key('userInformation');
    out.list(dialogue.userInformation, (_, item) => printObject(out, item, dialect, raw));
    out.character(CLOSE_OBJECT);
  }
  printComponents(out, tcap.components, dialect, raw);
  out.member('_unknown', tcap._unknown);
  out.character(CLOSE_OBJECT);
}

function printComponents(
  out: JsonWriter,
  components: readonly Component[],
  dialect: Dialect,
  raw: boolean,
): void {
  out.literal(COMPONENTS);
  const start = out.at;
  for (const component of components) {
    if (component.type === 'invoke' && printInvokeFast(out, component, dialect, raw)) continue;
    out.character(COMMA);
    printObject(out, component, dialect, raw);
  }
  out.enclose(start, OPEN_LIST, CLOSE_LIST);
}

const invokes = {
  raw: new WeakMap<Operation, { naming: Literal; print: Printer }>(),
  readable: new WeakMap<Operation, { naming: Literal; print: Printer }>(),
};

/** What most components are: an invoke of a known operation, which begins the same each time. */
function printInvokeFast(out: JsonWriter, invoke: Invoke, dialect: Dialect, raw: boolean): boolean {
  const { invokeId, linkedId, opcode, argument, _unknown } = invoke;
  const operation = dialect.operation(opcode ?? '');
  if (operation === undefined || operation.code !== opcode || (linkedId ?? _unknown) !== undefined)
    return false;
  const made = raw ? invokes.raw : invokes.readable;
  let known = made.get(operation);
  if (known === undefined) {
    const { type } = payloadOf(invoke, dialect)!;
    const naming = new Literal(`,"opcode":${operation.code},"operation":"${operation.name}"`);
    known = { naming, print: type ? printerOf(type, raw) : printPlain };
    made.set(operation, known);
  }
  out.literal(INVOKE);
  out.number(invokeId);
  out.literal(known.naming);
  if (argument !== undefined) {
    out.literal(ARGUMENT);
    known.print(out, argument);
  }
  out.character(CLOSE_OBJECT);
  return true;
}

function printObject(
  out: JsonWriter,
  holder: Component | UserInformation,
  dialect: Dialect,
  raw: boolean,
): void {
  const start = out.at;
  printHolder(out, holder, payloadOf(holder, dialect), raw);
  out.enclose(start, OPEN_OBJECT, CLOSE_OBJECT);
}

function printHolder(
  out: JsonWriter,
  holder: object,
  payload: ReturnType<typeof payloadOf>,
  raw: boolean,
): void {
  for (const [key, value] of Object.entries(holder)) {
    if (value === undefined) continue;
    out.key(key !== 'attempted' ? key : payload?.key === 'parameter' ? 'error' : 'operation');
    if (key === payload?.key && payload.type) printerOf(payload.type, raw)(out, value);
    else out.plain(value);
  }
}
