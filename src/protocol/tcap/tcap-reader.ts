import { CodecError } from '../../asn1/ber/error.ts';
import { Reader } from '../../asn1/ber/reader.ts';
import { readRest } from '../../asn1/ber/unknown.ts';
import type { Leniency } from '../../asn1/ber/warnings.ts';
import { type Dialect, GENERIC, type Operation } from './dialect.ts';
import type { Opaque } from './message.ts';

/** Gives the dialect of the context that a message names, in place of the one that was `assumed`. */
export interface DialectChooser {
  choose(context: string, assumed: Dialect): Dialect;
}

/** A reader that knows what the components mean. After a message, it tells what it found. */
export class TcapReader extends Reader {
  dialect: Dialect = GENERIC;
  context: string | undefined = undefined;
  /** The dialect is only a guess, which a context in the message does not have to respect. */
  isGuessing = false;
  private chooser: DialectChooser | undefined = undefined;

  begin(bytes: Uint8Array, dialect: Dialect, chooser?: DialectChooser, context?: string): this {
    this.dialect = dialect;
    this.chooser = chooser;
    this.context = context;
    this.isGuessing = false;
    return this.reset(bytes);
  }

  enterContext(id: string): void {
    if (this.chooser !== undefined)
      this.dialect = this.chooser.choose(id, this.isGuessing ? GENERIC : this.dialect);
    this.context = id;
  }

  /** Nothing for a code that the dialect or the context lacks, or a negative one. */
  operationInContext(code: number): Operation | undefined {
    const { dialect, context } = this;
    const operation = code < 0 ? undefined : dialect.operation(code);
    return operation && context !== undefined && dialect.excludes(context, operation) ? undefined : operation;
  }

  named<Name extends string>(names: readonly Name[]): Name | number {
    const number = this.number();
    return names[number] ?? this.unknownEnumeration(number);
  }

  /**
   * Keeps as they came the bytes from `start` to `end`, whose reading ended in `error`, so that the fault spoils
   * nothing around them. What was warned of inside them no longer counts.
   */
  salvage(leniency: Leniency, error: unknown, start: number, end: number): Opaque {
    if (!(error instanceof CodecError)) throw error;
    const _unknown = readRest(this, start, end);
    while (
      this.warnings?.length &&
      this.warnings.at(-1)!.offset >= start &&
      this.warnings.at(-1)!.offset < end
    ) {
      this.warnings.pop();
    }
    this.warn(leniency, error.reason, error.offset);
    return { fault: error.reason, _unknown };
  }
}
