import { expect, test } from 'vitest';
import { load, run, serve, watchfulScp } from './rig.ts';

test('the peer dies: open calls fail, later ones are dropped, and the exit code is the link’s', async () => {
  const scp = await serve();
  const caller = await load('--target', scp.url, '--timeout', '2s');
  scp.child.kill('SIGKILL');
  await caller.hasSeen('dropped');
  const { code, stderr, failures, drops, events } = await caller.stop();
  expect(code).toBe(3);
  expect(stderr).toContain(`the link was lost: cannot connect to ${scp.url}: connection refused`);
  expect([failures['link down'] > 0, drops['link down'] > 0, events['link lost']]).toEqual([true, true, 1]);
});

test.each([
  ['a rate', ['--calls', '500', '--rate', '100']],
  ['a closed loop', ['--calls', '100000', '--rate', 'max', '--concurrency', '20']],
])('the peer dies under %s: a run of so many calls still ends by itself', async (_, shape) => {
  const scp = await serve();
  const caller = run(['load', '--target', scp.url, '--timeout', '1s', '--speed', '300', ...shape]);
  await caller.hasSeen('completed');
  scp.child.kill('SIGKILL');
  const { code, dialogues } = await caller.ended();
  expect([code, dialogues.planned]).toEqual([3, Number(shape[1])]);
});

test('the peer restarts: the run goes on', async () => {
  const scp = await serve();
  const caller = await load('--target', scp.url, '--timeout', '2s', '--workers', '2');
  scp.child.kill('SIGKILL');
  await caller.hasSeen('dropped');
  const restarted = await serve('--listen', scp.url);
  await restarted.hasSeen('completed', 150);
  const { code, drops, events } = await caller.stop();
  expect([code, drops['link down'] > 0, events['link lost']]).toEqual([1, true, 2]);
});

test('one of two peers dies: the other takes all the new calls', async () => {
  const [lost, left] = await Promise.all([serve(), serve()]);
  const caller = await load('--target', lost.url, '--target', left.url, '--timeout', '2s');
  await lost.hasSeen('completed');
  lost.child.kill('SIGKILL');
  await caller.goesOn();
  const { code, drops, failures } = await caller.stop();
  expect([code, drops['link down']]).toEqual([1, undefined]);
  // The open calls go on at the other peer, which does not know them, unless they were waiting for an answer.
  expect(['P-Abort: unrecognizedTransactionID', 'timeout']).toEqual(
    expect.arrayContaining(Object.keys(failures)),
  );
});

test('the caller dies: serve gives up its calls and takes the next caller', async () => {
  const scp = await serve(watchfulScp());
  (await load('--target', scp.url)).child.kill('SIGKILL');
  await scp.hasSeen('failed');
  await (await load('--target', scp.url)).stop();
  const { events, failures } = await scp.stop();
  expect(events['link lost']).toBe(1);
  expect(failures['link down']).toBeGreaterThan(0);
});
