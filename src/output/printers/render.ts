import { CodecError, orFault } from '../../asn1/ber/error.ts';
import { MessageDecoder } from '../../capture/dialogues/decoder.ts';
import type { CapturedMessage } from '../../capture/message.ts';
import type { ItuDecodeOptions } from '../../protocol/codec/decode.ts';
import {
  type DecodedComponents,
  decodeArgument,
  decodeComponents,
} from '../../protocol/codec/decode-parts.ts';
import type { ContextChoices, Dialects } from '../../protocol/codec/dialects.ts';
import { decodeInnerValue, type InnerValue } from '../../protocol/codec/inner-value.ts';
import { JsonWriter } from '../../protocol/codec/json-writer.ts';
import type { DialectSource } from '../../protocol/codec/load-dialects.ts';
import type { Format, PartialMessage, Printable, Row } from './row.ts';

/** Plain data, from which a worker prints just as the main thread would. */
export interface RenderSettings {
  format: 'text' | 'tree' | 'json' | 'csv';
  raw: boolean;
  strict: boolean;
  phase: number | undefined;
  /** What a bare argument belongs to. */
  operation: string | undefined;
  /** Pasted parts of a message are INAP's. */
  isInap?: boolean;
  fields: readonly string[];
  sources: readonly DialectSource[];
  choices: ContextChoices;
}

export interface Rendered {
  bytes: Uint8Array;
  undecodable: number;
}

/** Tells whether the message could be decoded. */
type Print = (out: JsonWriter, row: Row) => boolean;

/** The bytes that it returns are valid until its next call. */
export type Render = (rows: readonly Row[]) => Rendered;

export function copyOf({ bytes, undecodable }: Rendered): Rendered {
  return { bytes: bytes.slice(), undecodable };
}

export async function rendererFor(settings: RenderSettings, dialects: Dialects): Promise<Render> {
  const options = { dialects, phase: settings.phase, strict: settings.strict };
  const decoder = new MessageDecoder(options);
  const read = ({ captured, reading }: Row): Printable | CodecError =>
    captured.content === 'tcap'
      ? decoder.read(captured, reading)
      : readPartialMessage(
          captured,
          settings.operation,
          settings.isInap ? { ...options, protocol: 'inap' } : options,
        );
  const json = settings.format === 'json' ? await import('../formats/json/line.ts') : undefined;
  const print =
    json?.linePrinter(decoder, read, { raw: settings.raw, dialects }) ??
    asText(await formatFor(settings, dialects), read);
  const out = new JsonWriter(json?.OUTPUT);
  return (rows) => {
    let undecodable = 0;
    // SCCP may return just the beginning of a message.
    for (const row of rows) if (!print(out, row) && row.captured.returnCause === undefined) undecodable++;
    return { bytes: out.takeBytes(), undecodable };
  };
}

/** Each format is loaded only when it is asked for, to keep start-up short. */
async function formatFor({ format, raw, fields }: RenderSettings, dialects: Dialects): Promise<Format> {
  if (format === 'text') return (await import('../formats/text.ts')).textFormat(raw);
  if (format === 'tree') return (await import('../formats/tree.ts')).treeFormat({ raw, dialects });
  return (await import('../formats/csv.ts')).csvFormat(fields, { raw, dialects });
}

function asText(format: Format, read: (row: Row) => Printable | CodecError): Print {
  return (out, row) => {
    const result = read(row);
    out.raw(format(row, result));
    return !(result instanceof CodecError);
  };
}

/** Pasted hex that is less than a message: components, or else the argument of `operation`. */
function readPartialMessage(
  { content, fault, tcap: bytes }: CapturedMessage,
  operation: string | undefined,
  options: ItuDecodeOptions,
): PartialMessage | CodecError {
  return orFault(() => {
    if (content === 'components') {
      const partial = componentsOf(bytes, operation, options);
      return { ...partial, tcap: { components: partial.components }, partial };
    }
    if (operation === undefined || bytes.length === 0)
      return new CodecError(fault ?? 'this is no known layer', 0);
    const { decoded: partial, bytes: octets } = argumentOf(bytes, operation, options);
    const { opcode, argument } = partial;
    const invoke = { type: 'invoke', invokeId: 0, opcode, operation: partial.operation, argument } as const;
    return { ...partial, tcap: { components: [invoke] }, partial, octets };
  });
}

/** Components do not say their protocol, so an operation of MAP that the user names decides it. */
function componentsOf(
  bytes: Uint8Array,
  operation: string | undefined,
  options: ItuDecodeOptions,
): DecodedComponents {
  const holdsIt = ({ components }: DecodedComponents): boolean =>
    components.some((each) => 'operation' in each && each.operation === operation);
  const inferred = decodeComponents(bytes, options);
  if (operation === undefined || options.protocol !== undefined || holdsIt(inferred)) return inferred;
  const mobile = decodeComponents(bytes, { ...options, strict: false, phase: undefined, protocol: 'map' });
  return holdsIt(mobile)
    ? decodeComponents(bytes, { ...options, phase: undefined, protocol: 'map' })
    : inferred;
}

function argumentOf(bytes: Uint8Array, operation: string, options: ItuDecodeOptions): InnerValue {
  const inner = decodeInnerValue(bytes, operation, options);
  const faultsOf = ({ warnings = [] }: InnerValue['decoded']): number => warnings.length;
  try {
    const decoded = decodeArgument(bytes, operation, options);
    return inner && faultsOf(inner.decoded) < faultsOf(decoded) ? inner : { decoded, bytes };
  } catch (error) {
    if (inner && error instanceof CodecError) return inner;
    throw error;
  }
}
