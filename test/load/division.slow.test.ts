import { expect, test } from 'vitest';
import { scratch } from '../support/cli.ts';
import { FAST, messagesIn, run } from './runs.ts';

/** What the gsmSSF sent in each call, by its transaction id. The peer's ids and the time of day are left out. */
async function trafficOf(...options: (string | number)[]) {
  const pcap = scratch('run.pcap');
  await run(
    'load',
    'busy-hour',
    ...FAST,
    '--rate',
    300,
    '--calls',
    60,
    '--run-id',
    'one',
    '--pcap',
    pcap,
    ...options,
  );
  const calls: Record<string, string> = {};
  const timeless = (key: string, value: unknown) => (key === 'time' ? undefined : value);
  for (const { opc, tcap } of await messagesIn(pcap)) {
    const isOfCall = opc === 101 && tcap.otid < '80';
    if (isOfCall) calls[tcap.otid] = (calls[tcap.otid] ?? '') + JSON.stringify(tcap.components, timeless);
  }
  return calls;
}

test('a seed and a run id give the same traffic, however workers and shards divide it', async () => {
  const whole = await trafficOf();
  expect(Object.keys(whole).length).toBe(60);
  expect(await trafficOf('--workers', 3)).toEqual(whole);
  const shards = [await trafficOf('--shard', '0/2', '--workers', 2), await trafficOf('--shard', '1/2')];
  expect(shards.map((calls) => Object.keys(calls).length)).toEqual([30, 30]);
  expect({ ...shards[0], ...shards[1] }).toEqual(whole);
  expect(Object.values(await trafficOf('--seed', 2))).not.toEqual(Object.values(whole));
});

test('--start-at holds the first Begin back', async () => {
  const pcap = scratch('run.pcap');
  const at = Date.now() + 4000;
  await run('load', ...FAST, '--calls', 1, '--start-at', new Date(at).toISOString(), '--pcap', pcap);
  const [begin] = await messagesIn(pcap);
  expect(Date.parse(begin.time)).toBeGreaterThanOrEqual(at - 2);
});

test('--warmup is left out of the figures', async () => {
  const { dialogues, latency } = await run(
    'load',
    ...FAST,
    '--rate',
    100,
    '--duration',
    '1s',
    '--warmup',
    '400ms',
  );
  expect([dialogues.completed, latency.initialDP.count]).toEqual([60, 60]);
});
