import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { capwire, scratch } from '../support/cli.ts';
import { load, serve } from './rig.ts';

/** Starts a command one of whose workers throws when `crash` is called. */
async function fragile<Command extends object>(start: () => Promise<Command>) {
  const folder = dirname(scratch('any'));
  vi.stubEnv('CRASH_FOLDER', folder);
  vi.stubEnv('NODE_OPTIONS', `--require "${fileURLToPath(new URL('crash.cjs', import.meta.url))}"`);
  const command = await start().finally(vi.unstubAllEnvs);
  return Object.assign(command, { crash: (thread = 1) => writeFileSync(join(folder, `${thread}`), '') });
}

test('one worker of load crashes: its calls are written off, and the other goes on', async () => {
  const [scp, pcap] = [await serve(), scratch('run.pcap')];
  const caller = await fragile(() => load('--target', scp.url, '--workers', '2', '--pcap', pcap));
  caller.crash();
  await caller.hasSeen('worker crashed');
  await caller.goesOn();
  const { code, stderr, drops } = await caller.stop();
  expect([code, drops["generator's worker crashed"] > 0]).toEqual([1, true]);
  expect(stderr).toMatch(/Worker \d crashed: asked to crash/);
  expect((await capwire(['decode', pcap])).code).toBe(0);
});

test('the only worker crashes: the run ends, with its results', async () => {
  const scp = await serve();
  const caller = await fragile(() => load('--target', scp.url));
  caller.crash();
  const { code, stoppedBy, failures } = await caller.ended();
  expect([code, stoppedBy, failures['worker crashed'] > 0]).toEqual([1, 'its workers crashed', true]);
  await scp.hasSeen('link lost');
});

test.each([1, 2])('thread %i of serve crashes: the other answers, and listens, on', async (thread) => {
  const scp = await fragile(() => serve('--workers', '2'));
  const caller = await load('--target', scp.url, '--workers', '2', '--timeout', '2s');
  scp.crash(thread);
  await caller.hasSeen('link lost');
  await caller.goesOn();
  await caller.stop();
  const next = await capwire([
    'load',
    '--target',
    scp.url,
    '--calls',
    '2',
    '--speed',
    'max',
    '--timeout',
    '60s',
  ]);
  expect(next.code, next.stderr).toBe(0);
  expect((await scp.stop()).code).toBe(1);
});
