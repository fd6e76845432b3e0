import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { capwire, jsonLines, scratch } from '../support/cli.ts';
import { FAULTS } from '../support/meddler.ts';
import { load, meddlerBefore, run, serve } from './rig.ts';

/** Calls of minutes, none of which ends during a test. */
async function longCalls(...args: string[]) {
  const caller = run(['load', '--rate', '50', '--duration', '10m', ...args]);
  await caller.hasSeen('received', 10);
  return caller;
}

test('Ctrl-C drains the open calls, and then writes every result', async () => {
  const [html, junit, csv, pcap] = ['r.html', 'r.xml', 'r.csv', 'r.pcap'].map(scratch);
  const caller = await load(
    '--timeout',
    '60s',
    '--html',
    html,
    '--junit',
    junit,
    '--csv',
    csv,
    '--pcap',
    pcap,
  );
  const { code, stdout, stoppedBy, dialogues, messages } = await caller.stop();
  expect([code, stoppedBy, dialogues.completed]).toEqual([0, 'Ctrl-C', dialogues.planned]);
  expect(stdout).toContain('STOPPED');
  expect(readFileSync(html, 'utf8')).toMatch(/<\/html>\s*$/);
  expect(readFileSync(junit, 'utf8')).toMatch(/<\/testsuites>\s*$/);
  expect(readFileSync(csv, 'utf8').trim().split('\n').length).toBeGreaterThan(1);
  const captured = jsonLines((await capwire(['decode', pcap, '--format', 'json'])).stdout);
  expect(captured).toHaveLength(messages.sent + messages.received);
});

test('a second Ctrl-C hangs up the open calls, which neither side counts as failed', async () => {
  const scp = await serve();
  const caller = await longCalls('--target', scp.url, '--timeout', '60s');
  caller.child.kill('SIGINT');
  await caller.says('press Ctrl-C again');
  const { code, dialogues, failures, reasons } = await caller.stop();
  expect([code, failures, dialogues.stopped]).toEqual([1, {}, dialogues.planned]);
  expect(reasons).toEqual(['No dialogue completed, so the run proves nothing.']);
  await scp.hasSeen('completed', dialogues.planned);
  expect((await scp.stop()).dialogues).toMatchObject({ started: dialogues.planned, failed: 0, stopped: 0 });
});

test('a third Ctrl-C aborts the calls that the peer does not let close', async () => {
  const { meddler, url } = await meddlerBefore((await serve()).url);
  meddler.fault = FAULTS.lost;
  const caller = run(['load', '--target', url, '--rate', '50', '--duration', '10m', '--timeout', '60s']);
  await caller.hasSeen('sent', 10);
  for (const advice of ['press Ctrl-C again', 'once more']) {
    caller.child.kill('SIGINT');
    await caller.says(advice);
  }
  const { dialogues, events } = await caller.stop();
  expect([dialogues.stopped, events['aborted when the run ended']]).toEqual([
    dialogues.planned,
    dialogues.planned,
  ]);
});

test.each(['SIGTERM', 'SIGHUP'] as const)('%s hangs up the open calls', async (signal) => {
  const { stoppedBy, dialogues, events } = await (await longCalls('--timeout', '60s')).stop(signal);
  expect([stoppedBy, dialogues.stopped]).toEqual([signal, dialogues.planned]);
  expect(Object.keys(events).join()).not.toMatch(/aborted|while hanging up/);
});

test('Ctrl-C lets serve finish its calls, and it refuses new ones meanwhile', async () => {
  const scp = await serve('--timeout', '60s');
  const caller = await load('--target', scp.url, '--timeout', '60s');
  const { code, dialogues } = await scp.stop();
  expect([code, dialogues.failed, dialogues.stopped]).toEqual([0, 0, 0]);
  await caller.hasSeen('P-Abort: resourceLimitation');
});

test('Ctrl-C ends the wait for a link', async () => {
  const caller = run(['load', '--listen', 'tcp://127.0.0.1:0']);
  await caller.address();
  expect((await caller.stop()).dialogues.planned).toBe(0);
});

test('results are written though Ctrl-C has also ended the reader of a pipe', async () => {
  const caller = await load('--timeout', '60s');
  caller.child.stdout.destroy();
  caller.child.stderr.destroy();
  const { code, dialogues } = await caller.stop();
  expect([code, dialogues.completed]).toEqual([0, dialogues.planned]);
});
