import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CodecError,
  decode,
  decodeArgument,
  decodeComponents,
  encode,
  fromJson,
  toHex,
  toJson,
  toTree,
} from '../../../src/index.ts';
import { peek } from '../../../src/protocol/tcap/peek.ts';
import { FUZZ_SCALE } from '../../support/seed.ts';
import { attempt, mutated, places, valid } from './mutations.ts';

const RUNS = { numRuns: 3000 * FUZZ_SCALE };

/** The same bytes in the middle of a larger buffer. */
function amid(bytes, filler) {
  const memory = new Uint8Array(bytes.length + 600).fill(filler);
  memory.set(bytes, 300);
  return memory.subarray(300, 300 + bytes.length);
}

test('a mutated message gives our error, or a value that shows and encodes back the same', () => {
  let decoded = 0;
  const property = fc.property(mutated, ({ bytes, options }) => {
    const message = attempt(() => decode(bytes, options));
    if (message instanceof CodecError) return void expect(message.offset).toBeLessThanOrEqual(bytes.length);
    decoded++;
    expect(toTree(bytes, message)).toContain(message.tcap.type);
    expect(toHex(encode(fromJson(toJson(message))))).toBe(toHex(bytes));
  });
  fc.assert(property, RUNS);
  expect(decoded).toBeGreaterThan(RUNS.numRuns / 10);
});

test('what lies around a message makes no difference', () => {
  const property = fc.property(mutated, ({ bytes, options }) => {
    const [low, high] = [0, 0xff].map((filler) =>
      attempt(() => toJson(decode(amid(bytes, filler), options))),
    );
    expect(low).toEqual(high);
    const [zeros, ones] = [0, 0xff].map((filler) => ({
      ...peek(new Uint8Array(amid(bytes, filler).buffer), 300, 300 + bytes.length),
    }));
    expect(zeros).toEqual(ones);
  });
  fc.assert(property, RUNS);
});

test('a look in place finds the ids and the context that decoding finds', () => {
  const number = (id) => (id ? Number.parseInt(toHex(id), 16) : -1);
  const property = fc.property(mutated, ({ bytes, options }) => {
    const { tcap } = attempt(() => decode(bytes, { ...options, strict: true }));
    if (tcap === undefined) return;
    const expected = {
      type: tcap.type,
      otid: number(tcap.otid),
      dtid: number(tcap.dtid),
      context: tcap.dialogue?.context,
    };
    expect(peek(bytes, 0, bytes.length)).toMatchObject(expected);
  });
  fc.assert(property, RUNS);
});

test('any piece of a message, read as components or as an argument, gives a value or our error', () => {
  const property = fc.property(mutated, fc.nat(60), ({ bytes }, from) => {
    const piece = bytes.subarray(from);
    for (const result of [
      attempt(() => decodeComponents(piece)),
      attempt(() => decodeArgument(piece, 'initialDP')),
    ]) {
      if (!(result instanceof CodecError)) expect(toJson(result)).toHaveProperty('protocol');
      if (!(result instanceof CodecError)) expect(toTree(piece, result)).toBeTypeOf('string');
    }
  });
  fc.assert(property, RUNS);
});

test('JSON with any value in any place encodes, or gives our error', () => {
  const property = fc.property(
    valid,
    fc.noBias(fc.nat()),
    fc.jsonValue({ maxDepth: 2 }),
    ({ bytes, options }, place, value) => {
      const json = toJson(decode(bytes, options));
      const all = places(json);
      const [owner, key] = all[place % all.length];
      owner[key] = value;
      const result = attempt(() => encode(fromJson(json)));
      expect(result instanceof CodecError || decode(result).tcap.type).toBeTruthy();
    },
  );
  fc.assert(property, RUNS);
});
