import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { chargingWarning } from '../../src/load/options/rewrite.ts';
import { DEFAULT_LINK } from '../../src/transport/settings.ts';
import { capwire, scratch } from '../support/cli.ts';
import { replayInMemory } from './replay-in-memory.ts';
import { FAST, initialDPsIn, messagesIn, PREPAID, run } from './runs.ts';

describe("the capture's own timing", () => {
  const secondsOf = (messages: { time: string }[]) =>
    messages.map(({ time }) => (Date.parse(time) - Date.parse(messages[0]!.time)) / 1000);

  test('is kept within each dialogue, divided by --speed', async () => {
    const captured = secondsOf(await messagesIn(PREPAID));
    const { sent } = await replayInMemory(PREPAID, 10);
    expect(sent.length).toBe(captured.length);
    for (const [at, { time }] of sent.entries()) expect(time / 100).toBeCloseTo(captured[at]!, 1);
  });

  test('starts each dialogue once, when no rate is given', async () => {
    const begins = secondsOf((await messagesIn(PREPAID)).filter(({ tcap }) => tcap.type === 'begin'));
    const { dialogues, seconds, loadSeconds } = await run('replay', PREPAID, '--speed', 100);
    expect(dialogues.completed).toBe(begins.length);
    expect(loadSeconds).toBeGreaterThanOrEqual(begins.at(-1)! / 100);
    expect(seconds).toBeGreaterThan(1.25);
  });
});

describe('rewriting', () => {
  async function sentWith(...options: (string | number)[]) {
    const pcap = scratch('run.pcap');
    const { code } = await run('replay', PREPAID, ...FAST, '--rate', 500, '--pcap', pcap, ...options);
    expect(code).toBe(0);
    return initialDPsIn(pcap);
  }

  test('gives each call a subscriber, a reference, the time and an address, and leaves the rest', async () => {
    const set = ['--subscribers', '4477009008xx', '--set', 'mscAddress=44770090001x'];
    const [sent, [captured]] = await Promise.all([sentWith('--calls', 60, ...set), initialDPsIn(PREPAID)]);
    expect(sent.map((call) => call.callingPartyNumber.digits)).toEqual(
      Array.from({ length: 60 }, (_, index) => String(447700900800 + index)),
    );
    const distinct = (field: string) => new Set(sent.map((call) => JSON.stringify(call[field]))).size;
    expect(['iMSI', 'callReferenceNumber', 'mscAddress'].map(distinct)).toEqual([60, 60, 10]);
    expect(Math.abs(Date.parse(sent[0].timeAndTimezone.time) - Date.now())).toBeLessThan(100_000);
    const changed = Object.keys(captured).filter(
      (field) => JSON.stringify(captured[field]) !== JSON.stringify(sent[0][field]),
    );
    expect(changed.join(' ')).toBe('callingPartyNumber iMSI callReferenceNumber mscAddress timeAndTimezone');
  });

  test('takes rows of any length from a CSV file', async () => {
    const csv = scratch('subscribers.csv');
    writeFileSync(
      csv,
      'msisdn,imsi,called\n447700900001,001010000000001,447700900002\n7700900003,00101000000003,900004\n',
    );
    const rows = (await sentWith('--calls', 4, '--subscribers', csv)).map((call) =>
      [call.callingPartyNumber, call.iMSI, call.calledPartyBCDNumber].map(({ digits }) => digits).join(),
    );
    const listed = ['447700900001,001010000000001,447700900002', '7700900003,00101000000003,900004'];
    expect(rows).toEqual([...listed, ...listed]);
  });
});

test('filters choose the dialogues', async () => {
  const pcap = scratch('run.pcap');
  await run('replay', PREPAID, ...FAST, '--calls', 3, '--number', '447700900103', '--pcap', pcap);
  const callers = (await initialDPsIn(pcap)).map((call) => call.callingPartyNumber.digits);
  expect(callers).toEqual(new Array(3).fill('447700900103'));
});

test.each(['wake-up', 'sms', 'gprs', 'announcements', 'assisted', 'conference', 'busy-hour'])(
  'what the scenario %s generates is replayed',
  async (scenario) => {
    const pcap = scratch('generated.pcap');
    await capwire(['generate', scenario, '--calls', '30', '--out', pcap]);
    const { tallies } = await replayInMemory(pcap);
    expect(tallies.map(({ failures }) => failures)).toEqual([{}, {}]);
    expect(tallies[0]!.completed).toBeGreaterThanOrEqual(30);
  },
);

test.each([
  ['192.0.2.7', 1],
  ['127.0.0.1', 0],
  ['::1', 0],
])("a capture's own subscribers bound for %s get %i warning", (host, count) => {
  const warnings = chargingWarning({
    ...DEFAULT_LINK,
    targets: [{ scheme: 'sctp', hosts: [host], port: 2905 }],
  });
  expect(warnings).toEqual(new Array(count).fill(expect.stringContaining('real accounts may be charged')));
});
