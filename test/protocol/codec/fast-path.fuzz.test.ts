// The hot paths of the codec against its plain ones.
import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import { Random } from '../../../src/base/random.ts';
import { CodecError, decode, encode, toHex } from '../../../src/index.ts';
import { prepaidMix } from '../../../src/load/codec-speed/prepaid-mix.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { readAnyMessage } from '../../../src/protocol/tcap/decode.ts';
import { USES_BEFORE_COMPILING } from '../../../src/protocol/tcap/dialect.ts';
import { writeAnyMessage } from '../../../src/protocol/tcap/encode.ts';
import { readMessageFast } from '../../../src/protocol/tcap/fast-path/decode.ts';
import { writeMessageFast } from '../../../src/protocol/tcap/fast-path/encode.ts';
import { TcapReader } from '../../../src/protocol/tcap/tcap-reader.ts';
import { TcapWriter } from '../../../src/protocol/tcap/tcap-writer.ts';
import { Unchanging } from '../../../src/protocol/tcap/unchanging.ts';
import { FUZZ_SCALE } from '../../support/seed.ts';
import { attempt, gprs, mutated, places, valid } from './mutations.ts';
import { FAMILIES, randomMessages } from './random-values.ts';
import { indefinite, reshape } from './reshape.ts';

const RUNS = 10_000 * FUZZ_SCALE;
const reader = (bytes, dialect) => new TcapReader().begin(bytes, dialect, STANDARD);

beforeAll(() => {
  const nothing = new Uint8Array(0);
  const carriers = STANDARD.all().flatMap(({ operations, errors, userInformation }) => [
    ...operations.flatMap(({ invoke, answer }) => [invoke, answer]),
    ...errors.map(({ payload }) => payload),
    ...userInformation,
  ]);
  for (const { shortcut } of carriers) {
    for (let use = 0; shortcut && use < USES_BEFORE_COMPILING; use++) {
      shortcut.decode(reader(nothing, undefined), nothing, 0, 0);
      shortcut.encode(nothing, 0, undefined);
    }
  }
});

/** Whether the hot path took it. The order of keys counts, since it shows in JSON. */
function readsAlike(bytes, dialect) {
  const [hot, plain] = [readMessageFast, readAnyMessage].map((read) => {
    const r = reader(bytes, dialect);
    const message = attempt(() => read(r, 0, bytes.length));
    if (message === undefined || message instanceof CodecError) return message?.message;
    return JSON.stringify([message, r.warnings, r.irregular, r.context, r.dialect.label]);
  });
  if (hot !== undefined) expect(hot).toBe(plain);
  return hot !== undefined;
}

function writesAlike(tcap, dialect) {
  const [hot, plain] = [0, 1].map(() => new TcapWriter().begin(new Uint8Array(20_000), 3, dialect));
  const end = writeMessageFast(hot, tcap);
  if (end < 0) return false;
  writeAnyMessage(plain, tcap);
  expect(toHex(hot.bytes.subarray(0, end))).toBe(toHex(plain.bytes.subarray(0, plain.at)));
  return true;
}

test('a prepaid call takes the hot paths all the way', () => {
  const dialect = STANDARD.forPhase(4);
  for (const bytes of prepaidMix(2)) {
    expect(readsAlike(bytes, dialect)).toBe(true);
    const r = reader(bytes, dialect);
    const plainSteps = vi.spyOn(r, 'header');
    readMessageFast(r, 0, bytes.length);
    expect(plainSteps).not.toHaveBeenCalled();
    expect(writesAlike(decode(bytes).tcap, dialect)).toBe(true);
  }
});

test.each(Object.keys(FAMILIES))(
  'the hot paths take most random values of %s, and agree on them',
  (family) => {
    const dialect = FAMILIES[family]();
    const samples = randomMessages(dialect, 10 * FUZZ_SCALE);
    for (const key of ['argument', 'result', 'parameter']) {
      const own = samples.filter((sample) => sample.key === key);
      const taken = own.filter(({ message }) => {
        const bytes = encode(message, { allowInvalid: true });
        return [
          readsAlike(bytes, dialect),
          readsAlike(indefinite(bytes), dialect),
          writesAlike(message.tcap, dialect),
        ].every(Boolean);
      });
      expect(taken.length, key).toBeGreaterThanOrEqual(0.7 * own.length);
    }
  },
);

test('every message of a GPRS session takes them too, with either form of length', () => {
  const dialect = STANDARD.forPhase(3);
  for (const bytes of gprs) {
    // The second time, a dialogue portion may be one that is remembered.
    for (const spelt of [bytes, bytes, indefinite(bytes), indefinite(bytes)])
      expect(readsAlike(spelt, dialect)).toBe(true);
    expect(writesAlike(decode(bytes, { phase: 3 }).tcap, dialect)).toBe(true);
  }
});

test('bytes in any spelling, and with elements changed, are read alike', () => {
  let taken = 0;
  const changes = fc.constantFrom(0, 0.02, 0.1);
  const octet = fc.option(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 2, 0x80, 0x81)));
  const property = fc.property(
    valid,
    fc.noBias(fc.nat()),
    changes,
    octet,
    ({ bytes, options }, seed, share, change) => {
      const spelt = seed % 2 === 0 ? reshape(bytes, new Random(seed, 0), share) : indefinite(bytes);
      if (change && spelt.length > 0) spelt[change[0] % spelt.length] = change[1];
      if (readsAlike(spelt, STANDARD.forMessage(options))) taken++;
    },
  );
  fc.assert(property, { numRuns: RUNS / 2 });
  expect(taken).toBeGreaterThan(RUNS / 50);
});

test('an argument that is encoded once is written alike each time', () => {
  const bytes = prepaidMix(1)[1];
  const { tcap } = decode(bytes);
  tcap.components[0].argument = new Unchanging(tcap.components[0].argument);
  expect(encode({ tcap })).toEqual(bytes);
  expect(writesAlike(tcap, STANDARD.forPhase(4))).toBe(true);
  expect(encode({ tcap })).toEqual(bytes);
});

test('mutated bytes are read alike', () => {
  let taken = 0;
  const property = fc.property(mutated, ({ bytes, options }) => {
    if (readsAlike(bytes, STANDARD.forMessage(options))) taken++;
  });
  fc.assert(property, { numRuns: 2 * RUNS });
  expect(taken).toBeGreaterThan(RUNS / 10);
});

test('mutated values are written alike, and none that the plain path refuses is written', () => {
  const edge = fc
    .tuple(fc.nat(32), fc.constantFrom(1, -1), fc.integer({ min: -1, max: 1 }))
    .map(([power, sign, step]) => sign * 2 ** power + step);
  const odd = fc.constantFrom(
    undefined,
    null,
    true,
    [],
    {},
    '',
    'oAnswer',
    'request',
    'end',
    '0.4.0.0.1.21.3.61',
    0.5,
    -0,
  );
  const values = fc.oneof(edge, odd, odd, fc.uint8Array({ maxLength: 20 }));
  let taken = 0;
  const otherKey = fc.constantFrom(undefined, undefined, 'stray', '_unknown', 'linkedId', 'otid', 'result');
  const property = fc.property(
    valid,
    fc.noBias(fc.nat()),
    otherKey,
    values,
    ({ bytes, options }, place, other, value) => {
      const { tcap } = decode(bytes, options);
      const all = places(tcap);
      const [owner, key] = all[place % all.length];
      owner[other ?? key] = value;
      if (writesAlike(tcap, STANDARD.forMessage(options))) taken++;
    },
  );
  fc.assert(property, { numRuns: RUNS });
  expect(taken).toBeGreaterThan(RUNS / 50);
});
