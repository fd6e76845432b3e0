import { CodecError, orNothing } from '../../asn1/ber/error.ts';
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import { respell } from '../../asn1/ber/respell.ts';
import type { Tolerance } from '../../asn1/ber/writer.ts';
import { sameBytes } from '../../base/bytes.ts';
import { InputError } from '../../base/errors.ts';
import { type AnsiMessage, isAnsiMessage } from '../ansi-tcap/message.ts';
import { decodeTcap } from '../tcap/decode.ts';
import type { Dialect } from '../tcap/dialect.ts';
import { writeMessage } from '../tcap/encode.ts';
import type { TcapMessage } from '../tcap/message.ts';
import { TcapWriter } from '../tcap/tcap-writer.ts';
import { encodeAnsi } from './ansi.ts';
import { type Dialects, STANDARD } from './dialects.ts';
import type { Message } from './message.ts';

export interface EncodeOptions {
  /** The phase to write, whatever the message says. */
  readonly phase?: number;
  readonly dialects?: Dialects;
  /** Write values outside their bounds, and leave out an argument, to see what a peer makes of it. */
  readonly allowInvalid?: boolean;
  /** Ignore `wire`, and write the shortest form with the fields in order. */
  readonly canonical?: boolean;
}

/** With no `protocol` or `phase`, the context decides; with no context either, it is CAP phase 4. */
export type Encodable = Partial<Message> & Pick<Message, 'tcap'>;

const writer = new TcapWriter();
const DEFAULTS: EncodeOptions = {};
const ANYTHING: Tolerance = () => true;
let scratch: Uint8Array | undefined;

/** The bytes of one TCAP message: new ones, or a view of the part of `into` that they were written to. */
export function encode(
  message: Encodable | AnsiMessage,
  options: EncodeOptions & { readonly into?: Uint8Array; readonly offset?: number } = DEFAULTS,
): Uint8Array {
  const { into, offset = 0 } = options;
  if (into !== undefined) return into.subarray(offset, encodeInto(message, into, offset, options));
  scratch ??= new Uint8Array(MAX_MESSAGE_BYTES);
  return scratch.slice(0, encodeInto(message, scratch, 0, options));
}

/** Writes one TCAP message at `offset`, with no allocation, and gives the offset of its end. */
export function encodeInto(
  message: Encodable | AnsiMessage,
  buffer: Uint8Array,
  offset = 0,
  options: EncodeOptions = DEFAULTS,
): number {
  if (!(offset >= 0 && offset <= buffer.length) || offset !== (offset | 0))
    throw new CodecError('the offset is outside the buffer', 0);
  if (isAnsiMessage(message)) return copyInto(buffer, offset, encodeAnsi(message, options));
  const dialect = dialectFor(message, options);
  const tolerates = options.allowInvalid ? ANYTHING : undefined;
  const context = message.tcap.dialogue?.context;
  if (
    typeof context === 'string' &&
    dialect.protocol === 'cap' &&
    dialect.context(context) === undefined &&
    !tolerates
  ) {
    // The peer will read it by its context, so it must be good under that phase too.
    const named = (options.dialects ?? STANDARD).forContext(context);
    if (named?.protocol === 'cap') plainly(message.tcap, named, undefined);
  }
  if (message.wire === undefined) {
    writeMessage(writer.begin(buffer, offset, dialect, tolerates), message.tcap);
    return writer.at;
  }
  return copyInto(buffer, offset, asReceived(message.tcap, message.wire, dialect, options));
}

function copyInto(buffer: Uint8Array, offset: number, bytes: Uint8Array): number {
  if (bytes.length > buffer.length - offset)
    throw new CodecError(`the buffer has room for ${buffer.length - offset} bytes, not ${bytes.length}`, 0);
  buffer.set(bytes, offset);
  return offset + bytes.length;
}

/** The dialect that a message is written in. */
export function dialectFor(message: Encodable, { phase, dialects = STANDARD }: EncodeOptions): Dialect {
  if (typeof message?.tcap !== 'object' || message.tcap === null)
    throw new CodecError('expected a message with the key tcap', 0);
  const { protocol, dialect } = message;
  try {
    if (
      protocol !== 'map' &&
      protocol !== 'tcap' &&
      dialect === undefined &&
      (phase ?? message.phase) !== undefined
    ) {
      if (protocol === undefined || protocol === 'cap') return dialects.forPhase(phase ?? message.phase!);
    }
    const isSaid = dialect !== undefined || protocol === 'tcap' || (protocol === 'inap' && message.version);
    const context = isSaid ? undefined : message.tcap.dialogue?.context;
    const known = protocol === 'inap' ? dialects.withInap : dialects;
    return (typeof context === 'string' && known.forContext(context)) || dialects.forMessage(message);
  } catch (error) {
    throw error instanceof InputError ? new CodecError(error.message, 0) : error;
  }
}

/** What was non-conformant in the received message stays allowed, and what was not edited keeps its spelling. */
function asReceived(
  tcap: TcapMessage,
  wire: Uint8Array,
  dialect: Dialect,
  options: EncodeOptions,
): Uint8Array {
  if (!(wire instanceof Uint8Array)) throw new CodecError('expected bytes', 0, 'wire');
  const tolerated = new Set<string>();
  const plain = canonicalOf(wire, dialect, (problem) => tolerated.add(problem).size > 0);
  const edited = plainly(
    tcap,
    dialect,
    options.allowInvalid ? ANYTHING : (problem) => tolerated.has(problem),
  );
  if (options.canonical || plain === undefined) return edited;
  const spelt = respell(edited, plain, wire);
  const meant = canonicalOf(edited, dialect, ANYTHING);
  const said = canonicalOf(spelt, dialect, ANYTHING);
  return sameBytes(edited, plain) || (meant && said && sameBytes(meant, said)) ? spelt : edited;
}

function canonicalOf(bytes: Uint8Array, dialect: Dialect, tolerates: Tolerance): Uint8Array | undefined {
  return orNothing(() => plainly(decodeTcap(bytes, 0, bytes.length, dialect), dialect, tolerates));
}

let spare: Uint8Array | undefined;

function plainly(tcap: TcapMessage, dialect: Dialect, tolerates: Tolerance | undefined): Uint8Array {
  spare ??= new Uint8Array(MAX_MESSAGE_BYTES);
  writeMessage(writer.begin(spare, 0, dialect, tolerates), tcap);
  return spare.slice(0, writer.at);
}
