// Valid messages, and the same with some octets or values changed.
import fc from 'fast-check';
import { CodecError, encode } from '../../../src/index.ts';
import { prepaidMix } from '../../../src/load/codec-speed/prepaid-mix.ts';
import { FAMILIES, randomMessages } from './random-values.ts';

const random = ['phase 2', 'phase 4', 'MAP'].flatMap((family) =>
  randomMessages(FAMILIES[family](), 1).map(({ message }) => {
    return {
      bytes: encode(message, { allowInvalid: true }),
      options: { protocol: message.protocol, phase: message.phase },
    };
  }),
);
const call = prepaidMix(1).map((bytes) => ({ bytes, options: {} }));
const reference = {
  name: 'gprsReferenceNumber',
  value: { destinationReference: 7, originationReference: 300 },
};
const request = {
  type: 'request',
  protocolVersion: { value: Uint8Array.of(0x80), length: 1 },
  context: '0.4.0.0.1.21.3.50',
};
const response = {
  ...request,
  type: 'response',
  result: 'accepted',
  diagnostic: { 'dialogue-service-user': 'null' },
};
const [otid, dtid] = [Uint8Array.of(1, 2, 3, 4), Uint8Array.of(5, 6)];
const report = {
  type: 'invoke',
  invokeId: 1,
  operation: 'entityReleasedGPRS',
  argument: { gPRSCause: Uint8Array.of(36) },
};
/** With user information and without, an empty result, an error, and no components. */
export const gprs = [
  { type: 'begin', otid, dialogue: { ...request, userInformation: [reference] }, components: [report] },
  { type: 'begin', otid, dialogue: request, components: [report] },
  {
    type: 'continue',
    otid,
    dtid,
    dialogue: { ...response, userInformation: [reference] },
    components: [{ type: 'returnResultLast', invokeId: 1 }],
  },
  {
    type: 'end',
    dtid,
    dialogue: response,
    components: [{ type: 'returnError', invokeId: 1, error: 'unknownPDPID' }],
  },
  { type: 'end', dtid, components: [] },
].map((tcap) => encode({ phase: 3, tcap }));
const session = gprs.map((bytes) => ({ bytes, options: { phase: 3 } }));
const anyOf = (items) => fc.noBias(fc.nat(items.length - 1)).map((index) => items[index]);
export const valid = fc.oneof(anyOf(call), anyOf(random), anyOf(call), anyOf(random), anyOf(session));

const octet = fc.oneof(
  fc.noBias(fc.nat(255)),
  fc.constantFrom(0, 1, 0x1f, 0x30, 0x7f, 0x80, 0x81, 0x84, 0xa0, 0xff),
);
const change = fc.tuple(
  fc.noBias(fc.nat(9999)),
  fc.constantFrom('set', 'set', 'set', 'flip', 'flip', 'insert', 'remove', 'cut'),
  octet,
);
export const mutated = fc
  .tuple(valid, fc.array(change, { minLength: 1, maxLength: 3 }))
  .map(([{ bytes, options }, changes]) => {
    const octets = [...bytes];
    for (const [place, kind, value] of changes) {
      const at = place % (octets.length || 1);
      if (kind === 'set') octets[at] = value;
      else if (kind === 'flip') octets[at] ^= 1 << (value & 7);
      else if (kind === 'insert') octets.splice(at, 0, value);
      else octets.splice(at, kind === 'cut' ? octets.length : 1);
    }
    return { bytes: Uint8Array.from(octets), options };
  });

/** The value, or our error. Any other exception fails the test. */
export function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
}

/** Each owner and key in a value. */
export function places(value) {
  const isInner = (item) => item instanceof Object && !(item instanceof Uint8Array);
  return Object.keys(value).flatMap((key) => [
    [value, key],
    ...(isInner(value[key]) ? places(value[key]) : []),
  ]);
}
