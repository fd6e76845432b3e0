import { expect, test } from 'vitest';
import { FAULTS, type Fault, late } from '../support/meddler.ts';
import { load, meddlerBefore, serve } from './rig.ts';

/** A run with a fault in its middle, which lasts until `sign` has been counted. */
async function runThrough(fault: Fault, sign: string, ...args: string[]) {
  const { meddler, url } = await meddlerBefore((await serve('--timeout', '60s')).url);
  const caller = await load('--target', url, ...args);
  meddler.fault = fault;
  await caller.hasSeen(sign, 20);
  meddler.fault = FAULTS.none;
  await caller.goesOn();
  return caller.stop();
}

test('the peer answers twice: the copies are refused, and no call is counted twice', async () => {
  const { code, events, dialogues, latency } = await runThrough(
    FAULTS.twice,
    'End for a closed dialogue',
    '--timeout',
    '60s',
  );
  expect(events['refused requestReportBCSMEvent: unexpectedComponentSequence']).toBeGreaterThan(0);
  expect([code, latency.initialDP.count]).toEqual([1, dialogues.started]);
});

test('the peer answers late: the calls have timed out, and the answers are counted', async () => {
  const sign = 'Continue for a closed dialogue';
  const { code, failures } = await runThrough(late(1500), sign, '--timeout', '1s');
  expect([code, failures.timeout >= 20]).toEqual([1, true]);
});

test.each([
  ['a broken TCAP message', FAULTS.garbledTcap, 'undecodable message', 'undecodable message'],
  ['something that is no TCAP', FAULTS.noTcap, 'undecodable message', 'timeout'],
  ['something that is no M3UA', FAULTS.noM3ua, 'link down', 'link down'],
])('the peer answers with %s', async (_, fault, sign, reason) => {
  const { code, failures, drops } = await runThrough(fault, sign, '--timeout', '1s');
  expect([code, { ...drops, ...failures }[reason] > 0]).toEqual([1, true]);
});
