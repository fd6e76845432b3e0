import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idsOf, pickRunId, referencesOf, TransactionIds } from '../../src/protocol/tcap/transaction-ids.ts';
import { capwire, scratch } from '../support/cli.ts';
import { FAST, messagesIn, PREPAID, run } from './runs.ts';

/** The values that a run sent in the fields named, and its result. */
async function sentBy(command: string[], fields: string[], ...options: string[]) {
  const pcap = scratch('run.pcap');
  const result = await run(...command, ...FAST, '--rate', 200, '--calls', 6, '--pcap', pcap, ...options);
  const text = JSON.stringify(await messagesIn(pcap, '--raw'));
  const values = fields.map((field) => [...new Set(text.match(new RegExp(`"${field}":"?\\w+`, 'g')))].sort());
  return { ...result, values };
}

test.each([
  [['load'], ['otid', 'callReferenceNumber']],
  [['load', '--from', PREPAID], ['callReferenceNumber']],
  [['load', 'sms'], ['smsReferenceNumber']],
  [
    ['load', 'gprs'],
    ['chargingID', 'originationReference'],
  ],
  [['load', 'assisted'], ['correlationID']],
  [
    ['replay', PREPAID, '--fresh'],
    ['otid', 'callReferenceNumber'],
  ],
])('each run of %j has its own %j, which its run id repeats', async (command, fields) => {
  const [first, second] = await Promise.all([sentBy(command, fields), sentBy(command, fields)]);
  expect([first.code, first.settings.runId]).toEqual([0, first.runId]);
  for (const [at, values] of first.values.entries()) {
    expect(values.length).toBeGreaterThanOrEqual(6);
    expect(values.filter((value: string) => second.values[at].includes(value))).toEqual([]);
  }
  expect((await sentBy(command, fields, '--run-id', first.runId)).values).toEqual(first.values);
});

test('run ids that are alike begin millions of calls apart', () => {
  const firsts = ['1', '2', '12', '21', 'run-1', 'run-2']
    .map((runId) => referencesOf({ index: 0, count: 1 }, { seed: 1, runId }).widened(0, 40))
    .sort((a, b) => a - b);
  for (let at = 1; at < firsts.length; at++) expect(firsts[at]! - firsts[at - 1]!).toBeGreaterThan(1e8);
});

test("whatever run id a shard picks and however many workers it has, its ids leave the shard's remainder", () => {
  const upTo = (max: number) => fc.integer({ min: 1, max });
  let candidates = 0;
  const property = fc.property(upTo(20), upTo(7), fc.nat(2 ** 41), (shards, workers, index) => {
    const source = { seed: 1, runId: pickRunId(1, shards, () => `${candidates++}`) };
    const partition = { index: index % (shards * workers), count: shards * workers };
    const [ids, references] = [idsOf(partition, source), referencesOf(partition, source)];
    const own = [ids.ofCall(index), ids.next() & 0x7fffffff];
    const numbers = [...own, ...[31, 32, 40].map((bits) => references.widened(index, bits))];
    expect(numbers.map((number) => number % shards)).toEqual(numbers.map(() => index % shards));
    expect(own.map((id) => ids.partitionOf(id))).toEqual([partition.index, partition.index]);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('an id tells its call across the wrap', () => {
  const ids = new TransactionIds({ index: 0, count: 3 }, 2 ** 31 - 5);
  for (let index = 0; index < 10; index++) expect(ids.callOf(ids.ofCall(index))).toBe(index);
});

test('a run id that is no word is refused', async () => {
  const { code, stderr } = await capwire(['load', '--run-id', 'a b']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('--run-id: "a b" is not')]);
});
