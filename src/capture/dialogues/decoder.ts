// Decodes each message with what is known of its dialogue, since only the first two name the context.
import { CodecError, orFault } from '../../asn1/ber/error.ts';
import { type ItuEquivalent, ituEquivalentOf } from '../../protocol/ansi-tcap/itu-equivalent.ts';
import { packageTypeOf } from '../../protocol/ansi-tcap/packages.ts';
import { decodeAnsi } from '../../protocol/codec/ansi.ts';
import { withMeaning } from '../../protocol/codec/decode.ts';
import { type Dialects, STANDARD } from '../../protocol/codec/dialects.ts';
import type { ItuDecoded, Message } from '../../protocol/codec/message.ts';
import { ANY_MAP_CONTEXT } from '../../protocol/map/contexts.ts';
import { messageOf, skimmedMessageOf } from '../../protocol/tcap/decode.ts';
import type { Wanted } from '../../protocol/tcap/decode-components.ts';
import { type Dialect, GENERIC, protocolLabel } from '../../protocol/tcap/dialect.ts';
import { tape } from '../../protocol/tcap/scan.ts';
import type { CapturedMessage } from '../message.ts';
import { attempt, isClean } from './attempt.ts';
import { involvesHlrOrVlr } from './inap-dialogues.ts';
import { type Dialogue, isInferred, type Reading, type TrackedMessage } from './pairing/dialogue.ts';
import type { DialogueTable } from './pairing/dialogue-table.ts';
import { Readings } from './readings.ts';

export interface DecoderOptions {
  dialects?: Dialects;
  /** For dialogues with no context in sight. */
  phase?: number;
  strict?: boolean;
}

/** A message of a capture, whatever its protocol, in the shape of ITU TCAP. */
export type DecodedMessage = ItuDecoded | ItuEquivalent;

const UNKNOWN: Reading = {};

export class MessageDecoder {
  readonly dialects: Dialects;
  private readonly phase: number | undefined;
  private readonly strict: boolean | undefined;
  private readonly assumed: Dialect;
  private readonly readings: Readings;
  private lastContext = '';
  private lastDialect = GENERIC;

  constructor({ dialects = STANDARD, phase, strict }: DecoderOptions) {
    this.dialects = dialects;
    this.phase = phase;
    this.strict = strict;
    this.readings = new Readings(dialects, phase);
    this.assumed = phase === undefined ? GENERIC : dialects.forPhase(phase);
  }

  /** Updates how the messages of this one's dialogue are to be decoded. */
  update(message: TrackedMessage, table: DialogueTable): void {
    this.readings.update(message, table);
  }

  /** Nothing where it cannot be decoded. */
  decode({ captured, dialogue, reading }: TrackedMessage): DecodedMessage | undefined {
    const result = dialogue === 0 ? undefined : this.read(captured, reading);
    return result instanceof CodecError ? undefined : result;
  }

  /** The same for a reader that needs no ids, and the arguments of only some operations. */
  skim(message: TrackedMessage, wanted: Wanted): Message | undefined {
    const { captured, dialogue, reading } = message;
    if (dialogue === 0 || !this.scan(captured, reading)) return this.decode(message);
    return withMeaning(skimmedMessageOf(tape.viewing(captured.bytes), wanted));
  }

  /** Whether the tape now holds the message, with no warning and no doubt of its dialect. */
  scan({ bytes, start, end, content }: CapturedMessage, reading: Reading = UNKNOWN): boolean {
    const { context, inferredPhase, inferredVersion } = reading;
    const { dialects } = this;
    if (inferredVersion !== undefined && content === 'tcap') {
      const inap = dialects.inap(inferredVersion);
      return tape.assume(inap, context, dialects).scansClean(bytes, start, end) && tape.dialect === inap;
    }
    if (context !== undefined && context !== this.lastContext) {
      this.lastDialect = dialects.choose(context, this.assumed);
      this.lastContext = context;
    }
    const phase = inferredPhase ?? this.phase;
    const dialect =
      context !== undefined ? this.lastDialect : phase !== undefined && dialects.forPhase(phase);
    if (dialect === false || content !== 'tcap') return false;
    const isClean = tape.assume(dialect, context, dialects).scansClean(bytes, start, end);
    return isClean && (inferredPhase === undefined || tape.dialect.protocol === 'cap');
  }

  read(captured: CapturedMessage, reading?: Reading): DecodedMessage | CodecError {
    if (!this.scan(captured, reading)) return this.readWithCare(captured, reading);
    const message = withMeaning(messageOf(tape.viewing(captured.bytes)));
    if (tape.irregular) message.wire = captured.tcap;
    if (isInferred(reading)) message.inferred = true;
    return message as ItuDecoded;
  }

  private readWithCare(captured: CapturedMessage, reading: Reading = UNKNOWN): DecodedMessage | CodecError {
    const { context, inferredPhase, inferredVersion: version, isForeign } = reading;
    const { dialects } = this;
    const strict = this.strict;
    const bytes = captured.tcap;
    if (packageTypeOf(bytes[0])) return orFault(() => ituEquivalentOf(decodeAnsi(bytes, strict)));
    if (version !== undefined) {
      const inap = attempt(bytes, { dialects, strict, context, protocol: 'inap', version });
      return inap instanceof CodecError || inap.protocol !== 'inap' ? inap : { ...inap, inferred: true };
    }
    // What is not CAP, to or from an HLR or VLR, is MAP. With no context its version is unknown, so it gets only names.
    if (isForeign && involvesHlrOrVlr(captured)) {
      const named = attempt(bytes, { dialects, strict, context: ANY_MAP_CONTEXT });
      if (!(named instanceof CodecError) && !named.warnings) return { ...named, inferred: true };
    }
    if (isForeign) return attempt(bytes, { dialects, strict, protocol: 'tcap' });
    if (inferredPhase === undefined) return attempt(bytes, { dialects, strict, context, phase: this.phase });
    const fitting = attempt(bytes, { dialects, phase: inferredPhase });
    if (isClean(fitting)) return { ...fitting, inferred: true };
    const alone = attempt(bytes, { dialects });
    if (isClean(alone)) return alone;
    const nonConformant = attempt(bytes, { dialects, strict, phase: inferredPhase });
    return nonConformant instanceof CodecError ? nonConformant : { ...nonConformant, inferred: true };
  }

  /** Such as `CAP phase 2 gsmSSF-gsmSCF`. */
  contextLabel({
    context,
    protocol,
    phase,
  }: Pick<Dialogue, 'context'> & Pick<Message, 'protocol' | 'phase'>): string {
    const inferred = protocol === 'map' ? 'TCAP' : protocolLabel({ protocol, phase });
    if (protocol === 'ansi-tcap') return inferred;
    if (context === undefined) return `${inferred}, no context seen`;
    const dialect = this.dialects.forContext(context);
    return `${dialect?.label ?? (protocol === 'inap' ? inferred : 'TCAP')} ${this.dialects.contextName(context) ?? context}`;
  }
}
