import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromHex, toHex } from '../../src/base/hex.ts';
import { m3uaLength } from '../../src/protocol/ss7/m3ua.ts';
import { Framer } from '../../src/transport/framer.ts';
import { LINK_KEYS, type Mistake, readLinkKeys } from '../../src/transport/link-keys.ts';
import { Pool } from '../../src/transport/pool.ts';
import { beginRoute } from '../../src/transport/route.ts';
import { ALONE, DEFAULT_LINK, ROLES } from '../../src/transport/settings.ts';
import { FUZZ_SCALE } from '../support/seed.ts';
import { data, loopback, m3ua, udt } from './ends.ts';

const SAMPLES = [
  data(udt('620648040a00007b', { calling: '1292001204447700090010' })),
  data(udt('620648', { head: '0a01' })),
  data(udt('0392650000', { called: '4201', calling: '43ca0001' })),
  data('11010f0406080a02429202429202aabb1004c101000000'),
  data('11010f0406080a02429202429202ccdd10044001000000'),
  data('13010f07000800090000000242920242920200aabb'),
  m3ua('0000', ['000c', '00000019'], ['0006', '00000007']),
  m3ua('0001', ['000d', '00020002']),
  ...['0201', '0202', '0203', '0204'].map((kind) => m3ua(kind, ['0012', '010000ca'], ['0205', '00000001'])),
  ...['0301', '0302', '0303', '0304', '0305'].map((kind) => m3ua(kind, ['0009', 'abcdef'])),
  ...['0401', '0402', '0403', '0404', '0903'].map((kind) =>
    m3ua(kind, ['000b', '00000001'], ['0006', '00000007']),
  ),
  m3ua('0901', ['0207', '020a000800000001020b000800000065']),
  m3ua('0902', ['0208', '02120008000000000006000800000007']),
];

const cuts = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });

function feed(framer: Framer, stream: Uint8Array, sizes: number[]) {
  for (let at = 0, turn = 0; at < stream.length; turn++) {
    const piece = stream.slice(at, at + sizes[turn % sizes.length]!);
    framer.push(piece);
    at += piece.length;
  }
}

test('the framer finds the same messages wherever the stream is cut, padded or not', () => {
  const unpadded = '010003030000000f00090007abcdef';
  const pieces = fc.array(fc.constantFrom(...SAMPLES, unpadded, `${unpadded}00`));
  fc.assert(
    fc.property(pieces, cuts, (sent, sizes) => {
      const found: string[] = [];
      const framer = new Framer({
        message: (...view) => found.push(toHex(...view)),
        garbled: expect.unreachable,
      });
      feed(framer, fromHex(sent.join('')), sizes);
      expect(found).toEqual(sent.map((hex) => (hex.startsWith(unpadded) ? unpadded : hex)));
    }),
  );
});

const mutant = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }))
  .map(([hex, changes]) => {
    const bytes = fromHex(hex);
    // A broken header ends the association, so most changes are put behind it.
    for (const [at, value] of changes)
      bytes[at % 16 === 0 ? (at >> 4) % 8 : 8 + (at % (bytes.length - 8))] = value;
    return toHex(bytes);
  });

test('an association survives damaged messages, stays within them, and sends only whole ones', () => {
  let delivered = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...ROLES),
      fc.array(mutant, { maxLength: 40, size: 'max' }),
      cuts,
      (role, messages, sizes) => {
        let message = [0, 0];
        const within = (bytes: Uint8Array, start: number, end: number) => {
          delivered++;
          const isJoined = start === 0 && end === bytes.length;
          expect(isJoined || (message[0]! < start && start <= end && end <= message[1]!)).toBe(true);
        };
        const pool = new Pool(
          { ...DEFAULT_LINK, role },
          {
            ...{ beforeBatch() {}, afterBatch() {}, receive: within, returned: within },
            event: (name) => expect(name).not.toMatch(/\d\d/),
            tap(bytes, start, end, sent) {
              if (sent) expect([m3uaLength(bytes, start, end), (end - start) % 4]).toEqual([end - start, 0]);
              else message = [start, end];
            },
          },
          ALONE,
        );
        const association = pool.add({
          ...{ peer: loopback(1), backlog: 0, start() {}, send: () => true, release: async () => undefined },
          close: () => framer.stop(),
          abort: () => framer.stop(),
        });
        const framer: Framer = new Framer(association);
        feed(
          framer,
          fromHex(['0304', '0403', '0301', '0401'].map((kind) => m3ua(kind)).join('') + messages.join('')),
          sizes,
        );
        association.tick();
      },
    ),
    { numRuns: 1000 * FUZZ_SCALE },
  );
  expect(delivered).toBeGreaterThan(500);
});

test('any text for a setting gives either a mistake or a route that can be encoded', () => {
  const likely = fc.constantFrom(
    'ansi',
    'ssn',
    '1',
    '3',
    '255',
    '0x10',
    '1-2-3',
    '+44',
    'tcp://',
    'sctp://[::1],a:1',
    ':',
    '1s',
  );
  const text = fc.oneof(
    likely,
    fc.string(),
    fc.tuple(likely, likely).map((parts) => parts.join('')),
  );
  const given = fc.dictionary(fc.constantFrom(...Object.keys(LINK_KEYS)), fc.tuple(text), { maxKeys: 3 });
  fc.assert(
    fc.property(given, (keys) => {
      const mistakes: Mistake[] = [];
      const settings = readLinkKeys(keys, 'calling', mistakes);
      if (mistakes.length === 0) expect(beginRoute(settings).room).toBeGreaterThan(0);
      for (const { key } of mistakes) expect(keys).toHaveProperty(key);
    }),
    { numRuns: 2000 * FUZZ_SCALE },
  );
});
