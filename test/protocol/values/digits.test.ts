// TS 29.078, 5.1 says for each field of type Digits whether it holds a generic number or generic digits.
import { expect, test } from 'vitest';
import type { Type } from '../../../src/asn1/compiler/schema.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { readableOf } from '../../../src/protocol/codec/print-value.ts';
import { genericDigits, genericNumber } from '../../../src/protocol/values/isup-numbers.ts';

const GENERIC_NUMBERS =
  /^(initialDP additionalCallingPartyNumber|establishTemporaryConnection assistingSSPIPRoutingAddress|assistRequestInstructions correlationID|callGap call(ed|ing)AddressValue)$/;
const GENERIC_DIGITS =
  /^(establishTemporaryConnection correlationID|\w+ number|promptAndCollectUserInformation digitsResponse|eventReportBCSM dTMFDigits\w+)$/;

function digitFields(type: Type, name = ''): [string, Type][] {
  if (type.names.includes('Digits')) return [[name, type]];
  if (type.of) return digitFields(type.of, name);
  return [...type.fields.values()].flatMap((field) => digitFields(field.type, field.name));
}

test.each([1, 2, 3, 4, 'ims'])('each Digits field of %s is read as its own kind', (which) => {
  const { operations, schema } = typeof which === 'number' ? STANDARD.forPhase(which) : STANDARD.named(which);
  const fields = operations.flatMap(({ name, argument, result }) =>
    [argument, result]
      .filter(Boolean)
      .flatMap((root) => digitFields(schema.type(root)))
      .map(([field, type]) => [`${name} ${field}`, type] as const),
  );
  expect(fields.length).toBeGreaterThan(0);
  for (const [place, type] of fields) {
    const kind = GENERIC_NUMBERS.test(place) ? genericNumber : GENERIC_DIGITS.test(place) && genericDigits;
    expect(readableOf(type), place).toBe(kind);
  }
});
