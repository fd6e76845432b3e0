import { expect, test } from 'vitest';
import { load, meddlerBefore, serve } from './rig.ts';

test('the peer freezes: calls time out, and go on when it thaws', async () => {
  const scp = await serve('--timeout', '80s');
  const caller = await load('--target', scp.url, '--timeout', '1s');
  scp.child.kill('SIGSTOP');
  await caller.hasSeen('timeout', 100);
  scp.child.kill('SIGCONT');
  await caller.goesOn();
  const { code, failures, events } = await caller.stop();
  expect([code, Object.keys(failures), events['link lost']]).toEqual([1, ['timeout'], undefined]);
});

test('the peer freezes for good: heartbeats tell, and the run still ends', async () => {
  const scp = await serve();
  const caller = await load('--target', scp.url, '--timeout', '1s', '--heartbeat', '500ms', '--verbose');
  scp.child.kill('SIGSTOP');
  await caller.hasSeen('dropped', 100);
  const { code, stderr } = await caller.stop();
  expect(code).toBe(3);
  expect(stderr).toContain('the peer does not answer heartbeats');
});

test('the peer stops reading: calls are dropped rather than queued, and none that began is lost', async () => {
  const { meddler, url } = await meddlerBefore((await serve('--timeout', '80s')).url);
  // Short segments make for more octets, with which to fill the kernel's buffers.
  const heavy = ['--rate', '2000', '--speed', 'max', '--sccp-max', '100'];
  const caller = await load('--target', url, '--timeout', '80s', ...heavy);
  meddler.stopReading();
  await caller.hasSeen('link congested');
  const started = await caller.count('started');
  meddler.readOn();
  await caller.hasSeen('started', started + 1000);
  const { failures, drops } = await caller.stop();
  expect([failures, drops['link congested'] > 0]).toEqual([{}, true]);
});
