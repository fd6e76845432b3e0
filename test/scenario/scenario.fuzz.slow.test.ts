import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { InputError } from '../../src/base/errors.ts';
import { STANDARD as dialects } from '../../src/protocol/codec/dialects.ts';
import { builtInText, scenarioNames } from '../../src/scenario/catalogue.ts';
import { scenarioFromCapture } from '../../src/scenario/from-capture/read.ts';
import { readScenario } from '../../src/scenario/read.ts';
import type { Scenario } from '../../src/scenario/scenario.ts';
import { readSubscribers, subscriberAt } from '../../src/scenario/subscribers/list.ts';
import { numberAt, offsetIn, parseRange } from '../../src/scenario/subscribers/numbers.ts';
import { scratch } from '../support/cli.ts';
import { FUZZ_SCALE } from '../support/seed.ts';
import { play } from './support.ts';

const TEXTS = scenarioNames()
  .filter((name) => name !== 'own-logic')
  .map(builtInText);

type Tree = Record<string, unknown>;

/** Every key of a document, with the mapping or list that holds it. */
function placesIn(tree: unknown): [Tree, string][] {
  if (typeof tree !== 'object' || tree === null) return [];
  return Object.entries(tree).flatMap(([key, value]): [Tree, string][] => [
    [tree as Tree, key],
    ...placesIn(value),
  ]);
}

const PLACES = TEXTS.flatMap((text) => placesIn(parse(text)));
const ODD = [
  null,
  true,
  '',
  0,
  -1,
  0.5,
  2 ** 31,
  1e30,
  '0s',
  '1h',
  '#',
  '+',
  '$imsi',
  '9'.repeat(28),
  [],
  {},
  [[]],
];
const KEYS = ['__proto__', 'constructor', 'toString', ...new Set(PLACES.map(([, key]) => key))];

/** What is read must be playable: a mistake is told before anything is sent, never in the middle of a run. */
async function refusesOrPlays(reading: Promise<Scenario>) {
  const scenario = await reading.catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object |Cannot read|is not a function|Invalid input/);
  });
  if (!scenario) return;
  const { own, peer } = await play(scenario, 4);
  const reasons = [...Object.keys(own.failures), ...Object.keys(peer.failures)];
  expect(reasons.filter((reason) => reason.startsWith('error in'))).toEqual([]);
}

describe('a scenario', { timeout: 60_000 * FUZZ_SCALE }, () => {
  it('with values and keys changed is refused or played', async () => {
    const path = scratch('s.yaml');
    const change = fc.record({
      at: fc.nat(),
      how: fc.constantFrom('odd', 'odd', 'alike', 'alike', 'add', 'rename', 'delete'),
      pick: fc.nat(),
    });
    const property = fc.asyncProperty(
      fc.constantFrom(...TEXTS),
      fc.array(change, { minLength: 1, maxLength: 2 }),
      async (text, changes) => {
        const document = parse(text);
        for (const { at, how, pick } of changes) {
          const places = placesIn(document);
          const [holder, key] = places[at % places.length]!;
          const borrowed = PLACES.filter(([, other]) => how !== 'alike' || other === key);
          const [source, name] = borrowed[pick % borrowed.length] ?? PLACES[0]!;
          const value =
            how === 'rename' ? holder[key] : how === 'odd' ? ODD[pick % ODD.length] : source[name];
          if (how === 'rename' || how === 'delete') delete holder[key];
          const target = how === 'add' ? name : how === 'rename' ? KEYS[pick % KEYS.length]! : key;
          const property = {
            value: structuredClone(value),
            enumerable: true,
            configurable: true,
            writable: true,
          };
          if (how !== 'delete') Object.defineProperty(holder, target, property);
        }
        const changed = stringify(document);
        writeFileSync(path, changed);
        await refusesOrPlays(readScenario(path, { dialects })).catch((cause) => {
          throw new Error(changed, { cause });
        });
      },
    );
    await fc.assert(property, { numRuns: 300 * FUZZ_SCALE });
  });

  it('with its text damaged is refused or played', async () => {
    const path = scratch('s.yaml');
    const junk = fc.string({
      unit: fc.constantFrom(...'{}[]:,-&*!|>#"\'%@`?<\t\n\r\0 0a\u00a0\ufeff'),
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...TEXTS), fc.nat(), fc.nat(6), junk, async (text, at, cut, put) => {
        writeFileSync(path, text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));
        await refusesOrPlays(readScenario(path, { dialects }));
      }),
    );
  });

  it('taken from a damaged capture is refused or played', async () => {
    const path = scratch('c.pcap');
    const start = readFileSync(new URL('../../captures/busy-hour.pcap', import.meta.url)).subarray(0, 2400);
    const edits = fc.array(fc.tuple(fc.integer({ min: 24, max: start.length - 1 }), fc.nat(255)), {
      minLength: 8,
      maxLength: 30,
    });
    await fc.assert(
      fc.asyncProperty(edits, async (bytes) => {
        const damaged = Buffer.from(start);
        for (const [at, byte] of bytes) damaged[at] = byte;
        writeFileSync(path, damaged);
        await refusesOrPlays(scenarioFromCapture(path, undefined, { dialects }));
      }),
    );
  });
});

describe('subscribers', { timeout: 60_000 * FUZZ_SCALE }, () => {
  it('from any file are refused or are digits', () => {
    const path = scratch('list.csv');
    const fragments = [
      'msisdn',
      'IMSI',
      'called',
      '447700900123',
      '001010000000001',
      '4.477E+11',
      '\n',
      '\n',
      ...',;\t"\'=+-. \r\0\ufeff',
    ];
    const text = fc.string({ unit: fc.constantFrom(...fragments), maxLength: 12 });
    const head = fc.constantFrom('', 'msisdn\n', 'msisdn,imsi\n', 'imsi;msisdn\n');
    const property = fc.property(
      head,
      text,
      fc.constantFrom('utf8', 'utf16le', 'latin1'),
      (first, rest, encoding) => {
        writeFileSync(path, Buffer.from(first + rest, encoding));
        try {
          const list = readSubscribers(path);
          for (let row = 0; row < list.count; row++) {
            const { msisdn, imsi } = subscriberAt(list, row);
            expect(`${msisdn} ${imsi}`).toMatch(/^\d{1,15} \d{14,15}$/);
          }
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      },
    );
    fc.assert(property, { numRuns: 1000 * FUZZ_SCALE });
  });

  it('of any range are found again', () => {
    const text = fc.string({ unit: fc.constantFrom(...'00112399x-+*# '), maxLength: 9 });
    const property = fc.property(text, fc.nat(), (written, pick) => {
      const range = parseRange(written);
      if (typeof range === 'string') return;
      const offset = pick % range.count;
      expect(numberAt(range, offset)).toMatch(/^[\d*#]+$/);
      expect(offsetIn(range, numberAt(range, offset))).toBe(offset);
    });
    fc.assert(property, { numRuns: 1000 * FUZZ_SCALE });
  });
});
