import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, capwire, scratch } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';
import { load, serve } from './rig.ts';

const OUTPUTS = ['--json', '--html', '--junit', '--csv', '--hdr-log', '--pcap', '--failed-pcap'];
const CAPTURE = 'captures/prepaid.pcap';
const SCENARIO = 'scenarios/prepaid.yaml';

test('an output that cannot be written is found out before any traffic', async () => {
  const scp = await serve('--verbose');
  const path = join(scratch('missing'), 'output');
  for (const flag of OUTPUTS) {
    const { code, stderr } = await capwire(['load', '--target', scp.url, flag, path]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^capwire: cannot write \S+output: .*\n$/)]);
  }
  expect((await scp.stop()).stderr).not.toContain('connected');
});

test.skipIf(!existsSync('/dev/full'))('a full disk costs only the outputs that are on it', async () => {
  const caller = await load('--pcap', '/dev/full', '--html', '/dev/full', '--hdr-log', '/dev/full');
  await caller.goesOn();
  const { code, stdout, stderr } = await caller.stop();
  expect([code, stdout]).toEqual([2, expect.stringContaining('dialogues')]);
  expect(stderr).toMatch(/cannot write \/dev\/full: .*(space|full)/);
});

test.skipIf(lacks('prlimit'))(
  'when writing fails in mid-run, the run goes on and old files stay',
  async () => {
    const pcap = scratch('run.pcap');
    const html = join(dirname(pcap), 'run.html');
    for (const path of [pcap, html]) writeFileSync(path, 'the last good run');
    const caller = await load('--pcap', pcap, '--html', html);
    execFileSync('prlimit', ['--pid', `${caller.child.pid}`, '--fsize=60000']);
    await caller.says(`The run goes on without ${pcap}`);
    await caller.goesOn();
    const { code, stderr } = await caller.stop();
    expect(code).toBe(2);
    for (const path of [pcap, html]) {
      expect(stderr).toContain(`cannot write ${path}`);
      expect(readFileSync(path, 'utf8')).toBe('the last good run');
    }
    expect(readdirSync(dirname(pcap)).sort()).toEqual(['run.html', 'run.pcap']);
  },
);

/** Runs a shell script with a disk of 400 KB as its folder, in a mount namespace of its own. */
function onSmallDisk(script: string, ...args: string[]) {
  const shell = ['sh', '-c', `mount -t tmpfs -o size=400k small "$0" && cd "$0" && ${script}`];
  const namespace = ['--map-root-user', '--mount'];
  return spawnSync('unshare', [...namespace, ...shell, dirname(scratch('any')), ...args], {
    encoding: 'utf8',
  });
}

test('a capture that fills the disk makes room for the results', ({ skip }) => {
  skip(onSmallDisk('true').status !== 0, 'this user cannot mount a small disk');
  const command = [process.execPath, BIN, 'load', '--calls', '1000', '--rate', '500', '--speed', 'max'];
  const script = '"$@" --timeout 60s --pcap run.pcap --json run.json --html run.html >&2; echo $?; ls -A';
  const { stdout, stderr } = onSmallDisk(script, ...command);
  expect(stderr).toContain('cannot write run.pcap: the disk is full');
  expect(stdout).toBe('2\nrun.html\nrun.json\n');
});

test.each([
  ['replay INPUT --pcap INPUT', CAPTURE],
  ['load --from INPUT --failed-pcap INPUT', CAPTURE],
  ['load INPUT --json INPUT', SCENARIO],
  ['load --link INPUT --html INPUT', 'opc: 7\n'],
  ['load --subscribers INPUT --csv INPUT', 'msisdn\n447700900123\n'],
  ['serve INPUT --listen tcp://127.0.0.1:0 --hdr-log INPUT', SCENARIO],
  ['generate INPUT --out INPUT', SCENARIO],
])('%s leaves its input alone', async (line, source) => {
  const input = scratch(source.startsWith('msisdn') ? 'input.csv' : 'input.yaml');
  if (existsSync(source)) copyFileSync(source, input);
  else writeFileSync(input, source);
  const before = readFileSync(input);
  const words = line.split(' ').map((word) => (word === 'INPUT' ? input : word));
  const { code, stderr } = await capwire([
    ...words,
    '--calls',
    '1',
    ...(words[0] === 'generate' ? [] : ['--speed', 'max']),
  ]);
  expect(code).toBe(2);
  expect(stderr).toContain(`cannot write ${input}: it is an input of this command`);
  expect(readFileSync(input)).toEqual(before);
});
