import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { FAULTS } from '../support/meddler.ts';
import { load, meddlerBefore, run, serve, watchfulScp } from './rig.ts';

test.skipIf(process.platform !== 'linux')(
  'serve keeps to its limits under Begins that never continue',
  async () => {
    const script = ['--import', 'tsx', 'test/endurance/flood.ts', '--max-open', '5000', '--rate', '2500'];
    const { stdout } = await promisify(execFile)(process.execPath, script);
    expect(stdout).toContain('ok     serve held 5000 of');
  },
);

test('after a flood, serve gives the dialogues up and takes calls again', async () => {
  const scp = await serve(watchfulScp(), '--max-open', '200', '--timeout', '2s');
  const { meddler, url } = await meddlerBefore(scp.url);
  meddler.fault = FAULTS.lost;
  const flood = run(['load', '--target', url, '--rate', '1000', '--duration', '10m', '--timeout', '100ms']);
  await scp.hasSeen('dropped');
  await flood.stop();
  await scp.until('emptied', async () => (await scp.count('open')) === 0);
  await load('--target', scp.url);
});
