import { describe, expect, test } from 'vitest';
import { CodecError, decode, encode, encodeInto, fromHex, fromJson, toHex } from '../../../src/index.ts';
import { Unchanging } from '../../../src/protocol/tcap/unchanging.ts';
import { begin, CONTEXTS, el, end, errorOf, initialDP, invoke, read } from './ber.ts';

const edited = (hex, edit, options = {}) => {
  const json = read(hex);
  edit(json.tcap.components[0].argument);
  return toHex(encode(fromJson(json), options));
};
const withKey = (argument) => Object.assign(argument, { serviceKey: 300 });

describe('editing one field changes nothing else but lengths', () => {
  test.each([
    ['in a plain message', ['830404134477']],
    ['before a long length', ['8382000404134477']],
    ['before a constructed string', [el('a3', '04020413', '04024477')]],
    ['before an unknown field among known ones', ['8101aa', '9c0102']],
    ['before a field that is too long', [el('83', '04'.repeat(11))]],
    ['before fields out of order', ['9c0102', '830404134477']],
    ['before an indefinite length', ['bf3480 020105 0000']],
  ])('%s', (_, fields) => {
    expect(edited(initialDP('800107', ...fields), withKey)).toBe(initialDP('8002012c', ...fields));
  });

  test('inside an OCTET STRING that holds BER', () => {
    const charging = (period) =>
      begin(CONTEXTS[4], invoke(35, el('30', el('80', el('a0', period, '810101')))));
    const longer = ({ aChBillingChargingCharacteristics: { timeDurationCharging } }) => {
      timeDurationCharging.maxCallPeriodDuration = 600;
    };
    expect(edited(charging('80013c'), longer)).toBe(charging('80020258'));
  });

  test('unless the plain spelling is asked for', () => {
    expect(edited(initialDP('9c810102', '800107'), withKey, { canonical: true })).toBe(
      initialDP('8002012c', '9c0102'),
    );
  });

  test('and an empty component portion stays where a second one follows it', () => {
    const twice = '64124902180b6c006c0aa1080201ff0201310500';
    expect(toHex(encode(decode(fromHex(twice), { phase: 3 }), { canonical: true }))).toBe(twice);
  });
});

describe('the encoder refuses', () => {
  const message = (argument) => {
    const value = decode(fromHex(initialDP('800107')));
    value.tcap.components[0].argument = argument;
    return value;
  };

  test.each([
    [{}, '', 'serviceKey is missing'],
    [{ servicekey: 1 }, '', 'did you mean'],
    [{ serviceKey: '1' }, '.serviceKey', 'expected a whole number, not "1"'],
    [{ serviceKey: 1.5 }, '.serviceKey', 'expected a whole number'],
    [{ serviceKey: -1 }, '.serviceKey', '-1 is outside 0..2147483647'],
    [{ serviceKey: 1, iMSI: Uint8Array.of(1) }, '.iMSI', 'has 1 octet, not 3..8'],
    [{ serviceKey: 1, iMSI: [1, 2, 3] }, '.iMSI', 'expected bytes'],
    [{ serviceKey: 1, subscriberState: {} }, '.subscriberState', 'expected one of'],
    [
      { serviceKey: 1, subscriberState: { assumedIdle: null, camelBusy: null } },
      '.subscriberState',
      'only one',
    ],
    [
      { serviceKey: 1, extensions: [{ type: { local: 1 }, value: Uint8Array.of(4, 9) }] },
      '.extensions[0].value',
      'one whole BER element',
    ],
  ])('%j', (argument, path, reason) => {
    const error = errorOf(() => encode(message(argument)));
    expect(error).toBeInstanceOf(CodecError);
    expect(error).toMatchObject({
      path: `components[0].argument${path}`,
      reason: expect.stringContaining(reason),
    });
  });

  test('no value outside its bounds when told to allow it', () => {
    expect(toHex(encode(message({ serviceKey: -1 }), { allowInvalid: true }))).toBe(initialDP('8001ff'));
  });
});

describe("encoding into a caller's buffer", () => {
  const hex = initialDP('800107', el('af', el('30', '020101', el('a1', el('04', 'aa'.repeat(300))))));
  const size = hex.length / 2;

  test('writes at the offset and nowhere else, with no room to spare', () => {
    const memory = new Uint8Array(size + 8).fill(0xee);
    expect(encodeInto(decode(fromHex(hex)), memory.subarray(0, size + 4), 4)).toBe(size + 4);
    expect(toHex(memory)).toBe(`eeeeeeee${hex}eeeeeeee`);
  });

  test('says how much room it needs', () => {
    expect(() => encodeInto(decode(fromHex(hex)), new Uint8Array(size), 1)).toThrow(
      `room for ${size - 1} bytes, not ${size}`,
    );
  });
});

test('a BIT STRING whose length is no number gets our error', () => {
  const supportedCamelPhases = { names: ['phase1'], length: Object.create(null) };
  const argument = { serviceKey: 1, initialDPArgExtension: { supportedCamelPhases } };
  const components = [{ type: 'invoke', invokeId: 1, operation: 'initialDP', argument }];
  expect(() => fromJson({ tcap: { type: 'end', dtid: '01', components } })).toThrow(CodecError);
});

test('an argument that is encoded once is written alike each time', () => {
  const bytes = fromHex(end(invoke(24, el('30', '800107'))));
  const { tcap } = decode(bytes);
  tcap.components[0].argument = new Unchanging(tcap.components[0].argument);
  expect([encode({ tcap }), encode({ tcap })]).toEqual([bytes, bytes]);
});

test.each([
  [127, '7f'],
  [128, '0080'],
  [32_767, '7fff'],
  [32_768, '008000'],
  [8_388_607, '7fffff'],
  [8_388_608, '00800000'],
])('the INTEGER %i takes the fewest octets', (serviceKey, contents) => {
  const components = [{ type: 'invoke', invokeId: 1, operation: 'initialDP', argument: { serviceKey } }];
  const bytes = encode({ tcap: { type: 'end', dtid: fromHex('01'), components } });
  expect(toHex(bytes)).toMatch(new RegExp(`${el('30', el('80', contents))}$`));
});

test('the getters of a class count as fields', () => {
  class Argument {
    get serviceKey() {
      return 7;
    }
  }
  const components = [{ type: 'invoke', invokeId: 1, operation: 'initialDP', argument: new Argument() }];
  expect(toHex(encode({ tcap: { type: 'end', dtid: fromHex('01'), components } }))).toMatch(/3003800107$/);
});
