// Parts of a message, as people paste them from logs.

import { CodecError, orNothing, shown } from '../../asn1/ber/error.ts';
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import type { Warning } from '../../asn1/ber/warnings.ts';
import { FIRST_ENTRY } from '../../asn1/scanner/tape.ts';
import { didYouMean } from '../../base/suggest.ts';
import { componentsOf } from '../tcap/decode-components.ts';
import { type BasicProtocol, type Dialect, GENERIC, type Protocol } from '../tcap/dialect.ts';
import type { Component } from '../tcap/message.ts';
import { type TcapTape, tape } from '../tcap/scan.ts';
import { cleanest, type DecodeOptions, hasLostArgument, type ItuDecodeOptions } from './decode.ts';
import { type Dialects, STANDARD } from './dialects.ts';
import type { Message } from './message.ts';
import { explain, outlineComponents, outlineValue, pathAt } from './outline.ts';

type Heading<P extends Protocol = Protocol> = Pick<
  Message<P>,
  'protocol' | 'phase' | 'version' | 'dialect' | 'inferred' | 'warnings'
>;

export interface DecodedComponents<P extends Protocol = Protocol> extends Heading<P> {
  components: Component[];
}

export interface DecodedArgument<P extends Protocol = Protocol> extends Heading<P> {
  opcode: number;
  operation: string;
  argument: unknown;
}

/** What a caller gets who does not ask for INAP. */
export type BasicComponents = DecodedComponents<BasicProtocol>;
export type BasicArgument = DecodedArgument<BasicProtocol>;

export function decodeComponents(bytes: Uint8Array, options?: DecodeOptions): BasicComponents;
export function decodeComponents(bytes: Uint8Array, options?: ItuDecodeOptions): DecodedComponents;
export function decodeComponents(bytes: Uint8Array, options: ItuDecodeOptions = {}): DecodedComponents {
  const dialects = options.dialects ?? STANDARD;
  const read = (dialect: Dialect): DecodedComponents => {
    const components = componentsOf(tape.assume(dialect).scanComponents(bytes), FIRST_ENTRY);
    return { ...identityOf(dialect), components, ...warningsOf(tape) };
  };
  const given = givenDialect(dialects, options);
  const attempt = (phase: number): DecodedComponents | undefined => {
    const result = read(dialects.forPhase(phase));
    return hasLostArgument(result) ? undefined : result;
  };
  const best = given ? undefined : cleanest(0, 1, attempt);
  const result: DecodedComponents = best ? { ...best, inferred: true } : read(given ?? GENERIC);
  explain(result.warnings ?? [], outlineComponents(bytes, dialects.forMessage(result)), options.strict);
  return result;
}

/** The argument of the operation with this name or code. A name that CAP lacks is looked for in MAP. */
export function decodeArgument(
  bytes: Uint8Array,
  operation: string | number,
  options?: DecodeOptions,
): BasicArgument;
export function decodeArgument(
  bytes: Uint8Array,
  operation: string | number,
  options?: ItuDecodeOptions,
): DecodedArgument;
export function decodeArgument(
  bytes: Uint8Array,
  operation: string | number,
  options: ItuDecodeOptions = {},
): DecodedArgument {
  const dialects = options.dialects ?? STANDARD;
  const given = givenDialect(dialects, options);
  const attempt = (phase: number): DecodedArgument | undefined => {
    return orNothing(() => readArgument(bytes, operation, dialects.forPhase(phase)));
  };
  const best = given ? undefined : cleanest(0, Infinity, attempt);
  const mobile =
    !given &&
    !best &&
    !dialects.forPhase(4).operation(operation) &&
    dialects.named('map').operation(operation);
  const result: DecodedArgument = best
    ? { ...best, inferred: true }
    : readArgument(bytes, operation, given ?? (mobile ? dialects.named('map') : dialects.forPhase(4)));
  const dialect = dialects.forMessage(result);
  explain(result.warnings ?? [], outlineValue(bytes, dialect, result.operation), options.strict);
  return result;
}

function readArgument(bytes: Uint8Array, nameOrCode: string | number, dialect: Dialect): DecodedArgument {
  const operation = dialect.operation(nameOrCode);
  if (operation === undefined) {
    const hint = didYouMean(
      String(nameOrCode),
      dialect.operations.map(({ name }) => name),
    );
    throw new CodecError(`${dialect.label} has no operation ${shown(nameOrCode)}${hint}`, 0);
  }
  const { name, code, invoke } = operation;
  if (invoke.codec === undefined || invoke.type === undefined)
    throw new CodecError(`${dialect.label} knows no argument of ${name}`, 0);
  try {
    const argument = invoke.codec.decode(
      tape.assume(dialect).scanValue(bytes, dialect.schema.type(invoke.type)),
      FIRST_ENTRY,
    );
    return { ...identityOf(dialect), opcode: code, operation: name, argument, ...warningsOf(tape) };
  } catch (error) {
    if (!(error instanceof CodecError) || bytes.length > MAX_MESSAGE_BYTES) throw error;
    throw new CodecError(
      error.reason,
      error.offset,
      pathAt(outlineValue(bytes, dialect, name), error.offset),
    );
  }
}

function givenDialect(
  dialects: Dialects,
  { context, phase, protocol, version }: ItuDecodeOptions,
): Dialect | undefined {
  const assumed =
    phase === undefined && (protocol ?? 'cap') === 'cap'
      ? undefined
      : dialects.forMessage({ protocol, phase, version });
  return context === undefined ? assumed : dialects.choose(context, assumed ?? GENERIC);
}

function identityOf({ protocol, phase, version, name }: Dialect): Heading {
  return { protocol, ...(phase && { phase }), ...(version && { version }), ...(name && { dialect: name }) };
}

function warningsOf({ warnings }: TcapTape): { warnings?: Warning[] } {
  return warnings ? { warnings } : {};
}
