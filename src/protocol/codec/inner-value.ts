// The charging operations carry BER inside an OCTET STRING, and other decoders print only that content.
import { orNothing } from '../../asn1/ber/error.ts';
import { concat } from '../../base/bytes.ts';
import type { ItuDecodeOptions } from './decode.ts';
import { type DecodedArgument, decodeArgument } from './decode-parts.ts';

/** The operations whose argument is that string, and those that have it as their field [0] (TS 29.078, 6.1.1 to 8.1). */
const FIELDS: ReadonlyMap<string, string | undefined> = new Map([
  ['applyChargingReport', undefined],
  ['furnishChargingInformation', undefined],
  ['furnishChargingInformationSMS', undefined],
  ['furnishChargingInformationGPRS', undefined],
  ['applyCharging', 'aChBillingChargingCharacteristics'],
  ['sendChargingInformation', 'sCIBillingChargingCharacteristics'],
  ['sendChargingInformationGPRS', 'sCIGPRSBillingChargingCharacteristics'],
]);
const [OCTET_STRING, SEQUENCE, FIRST_FIELD] = [0x04, 0x30, 0x80];
/** sendChargingInformation does not decode without a partyToCharge. It is left out of the result. */
const ANY_PARTY = Uint8Array.of(0xa1, 3, 0x80, 1, 1);

export interface InnerValue {
  decoded: DecodedArgument;
  /** The argument that was made around the value, to which all offsets refer. */
  bytes: Uint8Array;
}

/** The bytes as the content of the operation's charging string, or as that string. Undefined if they are neither. */
export function decodeInnerValue(
  value: Uint8Array,
  operation: string,
  options: ItuDecodeOptions,
): InnerValue | undefined {
  if (!FIELDS.has(operation) || options.protocol === 'inap') return undefined;
  const field = FIELDS.get(operation);
  const isString = value[0] === OCTET_STRING || value[0] === FIRST_FIELD;
  const tag = field === undefined ? OCTET_STRING : FIRST_FIELD;
  const string = isString ? concat([[tag], value.subarray(1)]) : element(tag, value);
  const bytes = field === undefined ? string : element(SEQUENCE, string);
  return orNothing(() => {
    const whole =
      operation === 'sendChargingInformation' ? element(SEQUENCE, concat([string, ANY_PARTY])) : bytes;
    const decoded = decodeArgument(whole, operation, options);
    const inner =
      field === undefined ? decoded.argument : (decoded.argument as Record<string, unknown>)[field];
    if (inner instanceof Uint8Array || Object.keys(inner ?? {}).every((key) => key === '_unknown'))
      return undefined;
    return { decoded: { ...decoded, argument: field === undefined ? inner : { [field]: inner } }, bytes };
  });
}

function element(tag: number, content: Uint8Array): Uint8Array {
  const { length } = content;
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length];
  return concat([[tag, ...size], content]);
}
