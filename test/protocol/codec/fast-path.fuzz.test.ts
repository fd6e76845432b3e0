// The hot paths of the codec against its plain ones.
import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import { CodecError, decode, encode, toHex } from '../../../src/index.ts';
import { prepaidMix } from '../../../src/load/codec-speed/prepaid-mix.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { readAnyMessage } from '../../../src/protocol/tcap/decode.ts';
import { readMessageFast } from '../../../src/protocol/tcap/decode-fast-path.ts';
import { USES_BEFORE_COMPILING } from '../../../src/protocol/tcap/dialect.ts';
import { writeAnyMessage } from '../../../src/protocol/tcap/encode.ts';
import { writeMessageFast } from '../../../src/protocol/tcap/encode-fast-path.ts';
import { TcapReader } from '../../../src/protocol/tcap/tcap-reader.ts';
import { TcapWriter } from '../../../src/protocol/tcap/tcap-writer.ts';
import { Unchanging } from '../../../src/protocol/tcap/unchanging.ts';
import { FUZZ_SCALE } from '../../support/seed.ts';
import { attempt, mutated, places, valid } from './mutations.ts';
import { FAMILIES, randomMessages } from './random-values.ts';

const RUNS = 10_000 * FUZZ_SCALE;
const reader = (bytes, dialect) => new TcapReader().begin(bytes, dialect, STANDARD);

beforeAll(() => {
  const nothing = new Uint8Array(0);
  for (const { shortcut } of STANDARD.all().flatMap(({ operations }) => operations)) {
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
  'the shortcuts of %s take most random arguments, and agree on them',
  (family) => {
    const dialect = FAMILIES[family]();
    const samples = randomMessages(dialect, 10 * FUZZ_SCALE).filter(({ key }) => key === 'argument');
    const taken = samples.filter(({ message, value }) => {
      readsAlike(encode(message, { allowInvalid: true }), dialect);
      if (!writesAlike(message.tcap, dialect)) return false;
      const { shortcut } = dialect.operation(message.tcap.components[0].opcode);
      const bytes = new Uint8Array(20_000);
      const read = shortcut.decode(reader(bytes, dialect), bytes, 0, shortcut.encode(bytes, 0, value));
      if (read !== undefined) expect(read).toEqual(value);
      return read !== undefined;
    });
    expect(taken.length).toBeGreaterThan(0.7 * samples.length);
  },
);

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
  fc.assert(property, { numRuns: RUNS });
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
