// Each table of docs/limits.md, filled to its limit and one beyond.
import { describe, expect, test } from 'vitest';
import { TCP_LIMITS } from '../../src/capture/carriers/tcp.ts';
import { FRAGMENT_LIMITS, Fragments } from '../../src/capture/tables/fragments.ts';
import { SeenChunks } from '../../src/capture/tables/seen-chunks.ts';
import { Reassembler } from '../../src/protocol/ss7/sccp-reassembly.ts';
import { begin, bytes, chunk, hex, ipv4, m3ua, packet, pcap, read, tcp, udt } from './build.ts';

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const messageOf = (id: number) => m3ua(udt(begin(id)));

describe('fragments', () => {
  const message = bytes(messageOf(1), new Uint8Array(400));
  const inFragments = (count: number) =>
    range(count).map((at) => {
      const isLast = at === count - 1;
      const data = message.subarray(at, isLast ? undefined : at + 1);
      return packet(chunk(data, at, 3, at === 0 ? 2 : Number(isLast)));
    });

  test('256 are joined', async () => {
    expect((await read(pcap(inFragments(256)))).tcap).toEqual([hex(begin(1))]);
  });

  test('257 are counted as skipped', async () => {
    const { tcap, skipped } = await read(pcap(inFragments(257)));
    expect(tcap).toEqual([]);
    expect(skipped).toEqual({ 'SCTP fragment of an incomplete message': 257 });
  });

  test('beyond 16 MB, the oldest are given up', () => {
    const fragments = new Fragments();
    const data = new Uint8Array(60_000);
    const add = (key: number, position: number) =>
      fragments.add(
        `${key}`,
        { position, next: position + 1, isFirst: !position, isLast: !!position, data },
        0,
      );
    const count = Math.ceil(FRAGMENT_LIMITS.bytes / data.length) + 10;
    for (const key of range(count)) add(key, 0);
    expect(add(20, 1)).toHaveLength(120_000);
    expect(add(0, 1)).toBeUndefined();
    expect(fragments.finish()).toBe(count);
  });
});

test.each([
  ['10,000 messages', 10, 10_010],
  ['16 MB', 3900, 4310],
])('beyond %s of SCCP segments, the oldest are given up', (_, size, count) => {
  const segments = new Reassembler();
  const add = (reference: number, first: boolean) =>
    segments.add('', { first, remaining: Number(first), reference }, new Uint8Array(size), 0);
  for (const reference of range(count)) add(reference, true);
  expect(add(20, false)).toHaveLength(2 * size);
  expect(add(0, false)).toBeUndefined();
  expect(segments.abandoned + segments.pending).toBe(count);
});

test('a chunk is known as a retransmission until 262,144 more have come', () => {
  const isKnownAfter = (count: number) => {
    const seen = new SeenChunks();
    for (let tsn = 0; tsn <= count; tsn++) seen.repeats(7, tsn, 1, 0);
    return seen.repeats(7, 0, 1, 0);
  };
  expect([262_143, 262_144].map(isKnownAfter)).toEqual([true, false]);
});

describe('TCP', () => {
  const segment = (data: Uint8Array, sequence: number, port: number) =>
    ipv4(tcp(data, sequence, 0x18, port), 6);
  const [head, tail] = [messageOf(1).subarray(0, 40), messageOf(1).subarray(40)];

  test('a full table closes its older half, and counts their unfinished messages', async () => {
    const heads = range(TCP_LIMITS.streams).map((port) => segment(head, 1, port));
    const tails = [0, TCP_LIMITS.streams - 1].map((port) => segment(tail, 41, port));
    const { messages, skipped } = await read(pcap([...heads, ...tails], 101, { step: 1 }));
    expect(messages.map(({ frame }) => frame)).toEqual([TCP_LIMITS.streams + 2]);
    expect(skipped['unfinished message in TCP']).toBe(TCP_LIMITS.streams - 1);
  });

  test('beyond 32 MB behind gaps, what waited is read and the gaps are counted', async () => {
    const large = Buffer.concat([messageOf(2), Buffer.alloc(60_000)]);
    const ports = range(Math.ceil(TCP_LIMITS.bytes / large.length) + 1);
    const frames = ports.flatMap((port) => [segment(messageOf(1), 1, port), segment(large, 1000, port)]);
    const { tcap, skipped } = await read(pcap([...frames, segment(messageOf(3), 1, 9999)], 101, { step: 1 }));
    expect(tcap).toHaveLength(2 * ports.length + 1);
    expect(tcap.indexOf(hex(begin(2)))).toBeLessThan(tcap.indexOf(hex(begin(3))));
    expect(skipped).toEqual({ 'gap in TCP': ports.length });
  });
});
