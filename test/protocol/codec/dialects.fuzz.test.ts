import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encode, fromJson, InputError, loadDialects, toHex } from '../../../src/index.ts';
import { FUZZ_SCALE } from '../../support/seed.ts';
import { argumentOf, begin, CONTEXTS, el, end, errorOf, initialDP, invoke, read } from './ber.ts';

const fromText = (text) => ({ dialects: loadDialects([{ name: 'vendor.asn', text }]) });
const load = (body, tagging = 'IMPLICIT') =>
  fromText(`Vendor DEFINITIONS ${tagging} TAGS ::= BEGIN\n${body}\nEND\n`);
const OWN_OPERATION = 'topUp Operation ::= { code 120, argument "TopUpArg" }\n';

/** Decodes with no warning, and encodes back. */
function both(hex, options) {
  const json = read(hex, { ...options, strict: true });
  expect(toHex(encode(fromJson(json, options), options))).toBe(hex);
  return json;
}

describe('a dialect file', () => {
  test('adds a field to a standard type', () => {
    const options = load(
      'InitialDPArg ::= SEQUENCE { COMPONENTS OF InitialDPArg, tariff [90] INTEGER OPTIONAL }',
    );
    expect(both(initialDP('800107', '9f5a0103'), options).tcap.components[0].argument).toEqual({
      serviceKey: 7,
      tariff: 3,
    });
    expect(read(initialDP('800107', '9f5a0103')).warnings).toMatchObject([{ name: 'unknown-field' }]);
  });

  test('overrides a type wherever it is used, in the phases that it names', () => {
    const options = load('only Dialect ::= { phases { 2 } }\nServiceKey ::= INTEGER (0..5)');
    const warnings = (phase) => read(begin(CONTEXTS[phase], invoke(0, '3003800107')), options).warnings;
    expect(warnings(2)).toMatchObject([{ name: 'out-of-range' }]);
    expect(warnings(3)).toBeUndefined();
  });

  test('adds an extension', () => {
    const options = load('zone Extension ::= { code 9, type "Zone" }\nZone ::= IA5String');
    const hex = initialDP('800107', el('af', el('30', '020109', el('a1', '16024555'))));
    expect(both(hex, options).tcap.components[0].argument.extensions).toEqual([
      { type: { local: 9 }, value: { zone: 'EU' } },
    ]);
  });

  test('adds an operation and a context', () => {
    const options = load(`${OWN_OPERATION}TopUpArg ::= SEQUENCE { amount [0] INTEGER }
      vendor Dialect ::= { name "vendor", phases { 2 } }
      shop Context ::= { ids { { id { 2 999 1 } } }, initiator { topUp } }`);
    expect(both(begin('883701', invoke(120, '3003800105')), options)).toMatchObject({
      phase: 2,
      dialect: 'vendor',
      tcap: { components: [{ operation: 'topUp', argument: { amount: 5 } }] },
    });
  });

  test.each([
    ['IMPLICIT', 'SEQUENCE { a [5] INTEGER }', '3003850101'],
    ['EXPLICIT', 'SEQUENCE { a [5] INTEGER }', '3005a503020101'],
    ['AUTOMATIC', 'SEQUENCE { z NULL OPTIONAL, a INTEGER }', '3003810101'],
    ['IMPLICIT', 'SET { a [PRIVATE 200] INTEGER }', '3105df81480101'],
  ])('is tagged by X.680 under %s TAGS: %s', (tagging, type, hex) => {
    const options = load(`${OWN_OPERATION}TopUpArg ::= ${type}`, tagging);
    expect(both(end(invoke(120, hex)), options).tcap.components[0].argument).toEqual({ a: 1 });
  });
});

test.each([
  ['A ::= SEQUENCE { a [0] INTEGR }', '2:24', 'INTEGR is not defined'],
  ['A ::= SEQUENCE {\n  a [0] INTEGER\n  b [1] NULL }', '4:3', 'expected'],
  ['A ::= CHOICE { a [0] INTEGER, b [0] NULL }', '2:31', 'b has the same tag as a'],
  ['A ::= SEQUENCE { a [0] A }', '2:24', 'contains itself'],
  ['x Operation ::= { code 120, argument "Nothing" }', '2:1', 'Nothing is not defined'],
  ['x Operation ::= { cod 120 }', '2:1', 'code'],
  ['A ::= INTEGER $', '2:15', '$'],
])('a mistake has its line and column: %s', (body, place, words) => {
  const error = errorOf(() => load(body));
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(new RegExp(`^vendor.asn:${place}: `));
  expect(error.message).toContain(words);
});

describe('names and strings stay data', () => {
  test("names that are JavaScript's own", () => {
    const options =
      load(`${OWN_OPERATION}TopUpArg ::= SEQUENCE { constructor [0] Object OPTIONAL, toString [1] NULL OPTIONAL, return [2] Function }
      Object ::= CHOICE { valueOf [0] NULL, r [1] NULL }
      Function ::= ENUMERATED { process (0), this (1) }`);
    const argument = (hex) => both(end(invoke(120, hex)), options).tcap.components[0].argument;
    expect(JSON.stringify(argument('3003820100'))).toBe('{"return":"process"}');
    expect(JSON.stringify(argument('3009a00281008100820101'))).toBe(
      '{"constructor":{"r":null},"toString":null,"return":"this"}',
    );
  });

  test('a string that reads as code', () => {
    const code = `\`\${globalThis.ran = 1}\`'); globalThis.ran = 1; //\\`;
    const options =
      load(`vendor Dialect ::= { name "${code}" }\nshop Context ::= { ids { { id { 2 999 1 } } } }
      InitialDPArg ::= SEQUENCE { text [0] IA5String DEFAULT "${code}" }`);
    expect(both(begin('883701', invoke(0, '3000')), options).dialect).toBe(code);
    expect(globalThis.ran).toBeUndefined();
  });
});

test('a damaged file loads, or gives a mistake with its place', () => {
  const words = `Vendor DEFINITIONS IMPLICIT TAGS ::= BEGIN only Dialect ::= { phases { 1 } } ${OWN_OPERATION}
    TopUpArg ::= SEQUENCE { a [0] INTEGER ( 1 .. 9 ) DEFAULT 3 , ... , b [1] SEQUENCE SIZE ( 1 .. 2 ) OF CHOICE {
    c [0] ENUMERATED { d ( 1 ) } , e [1] BIT STRING { f ( 0 ) } } OPTIONAL , g [2] OCTET STRING ( CONTAINING Cause ) }
    shop Context ::= { ids { { id { 2 999 1 } } } , initiator { topUp } } END`.split(/\s+/);
  const word = fc.oneof(
    fc.constantFrom(...words, '', '-1', '99999999999999999999', '[', '"', '--', '/*'),
    fc.string({ maxLength: 3 }),
  );
  const property = fc.property(
    fc.array(fc.tuple(fc.noBias(fc.nat(words.length - 1)), word), { minLength: 1, maxLength: 2 }),
    (changes) => {
      const text = Object.assign([...words], Object.fromEntries(changes)).join(' ');
      let options = {};
      try {
        options = fromText(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return void expect(error.message).toMatch(/^vendor\.asn:\d+:\d+: /);
      }
      expect(argumentOf(end(invoke(22, '04028090')), { ...options, phase: 1 })).toEqual({
        allCallSegments: '8090',
      });
    },
  );
  fc.assert(property, { numRuns: 400 * FUZZ_SCALE });
});
