import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parse } from 'yaml';
import { capwire, jsonLines, pathWithCapwire, scratch } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';

const JOB = parse(readFileSync(new URL('../../deploy/job.yaml', import.meta.url), 'utf8')).spec;
const [CONTAINER] = JOB.template.spec.containers;
const SHARDS = [...Array(JOB.completions).keys()];
const TARGET = 'tcp://192.0.2.1:2905';
const SYSTEM_PATH = `${process.env.PATH}:/usr/sbin:/sbin`;
const UNSHARE = ['--user', '--map-root-user', '--net', '--mount'];

/** A bridge for the target and a host for each shard, all inside namespaces that end with this shell. */
const NETWORK = `set -e
mount -t tmpfs none /run
ip link add lab type bridge && ip address add 192.0.2.1/24 dev lab && ip link set lab up && ip link set lo up
for n in ${SHARDS.join(' ')}; do
  ip netns add pod$n
  ip link add port$n type veth peer name eth0 netns pod$n && ip link set port$n master lab up
  ip -n pod$n address add 192.0.2.1$n/24 dev eth0 && ip -n pod$n link set eth0 up
done
echo ready && read _`;

function lacksNamespaces() {
  if (lacks('unshare', 'nsenter', 'ip')) return true;
  const { status, stderr } = spawnSync('unshare', [...UNSHARE, 'sh', '-c', NETWORK], {
    input: '\n',
    env: { PATH: SYSTEM_PATH },
  });
  if (status !== 0)
    console.warn(`Skipping the shards' test, since no network namespaces can be made: ${stderr}`);
  return status !== 0;
}

/** Gives a way to run a command on the bridge's host. */
async function makeNetwork() {
  const PATH = `${pathWithCapwire()}:/usr/sbin:/sbin`;
  const holder = spawn('unshare', [...UNSHARE, 'sh', '-c', NETWORK], { env: { PATH } });
  onTestFinished(() => void holder.kill());
  const [first] = await Promise.race([once(holder.stdout, 'data'), once(holder.stderr, 'data')]);
  expect(String(first)).toBe('ready\n');
  return (command: string[], env = {}) => {
    const entry = ['--target', `${holder.pid}`, '--user', '--net', '--mount', '--preserve-credentials'];
    const running = promisify(execFile)('nsenter', [...entry, ...command], { env: { PATH, ...env } });
    running.catch(() => {});
    onTestFinished(() => void running.child.kill('SIGKILL'));
    return running;
  };
}

it('the Job runs all its shards at once', () => {
  expect(JOB.parallelism).toBe(JOB.completions);
  expect(CONTAINER.env).toContainEqual({ name: 'SHARDS', value: `${JOB.completions}` });
});

it('shards of a mix with faults, on several workers, add up to one run', async () => {
  const load =
    'load busy-hour --rate 200 --calls 200 --arrivals poisson --errors 10% --speed max --json'.split(' ');
  const whole = JSON.parse((await capwire([...load, '-'])).stdout);
  const parts = ['0.json', '1.json'].map(scratch);
  await Promise.all(
    parts.map((path, at) => capwire([...load, path, '--shard', `${at}/2`, '--workers', `${2 + at}`])),
  );
  const merged = JSON.parse((await capwire(['report', ...parts, '--json', '-'])).stdout);
  const runIds = parts.map((path) => JSON.parse(readFileSync(path, 'utf8')).runId);
  expect([new Set(runIds).size, merged.runId]).toEqual([2, runIds.join(', ')]);
  expect(whole.dialogues.failed).toBeGreaterThan(0);
  for (const key of ['dialogues', 'messages', 'failures', 'events']) expect(merged[key]).toEqual(whole[key]);
});

describe.skipIf(lacksNamespaces())("the Job's command, on a host of its own for each shard", () => {
  it('makes one load with no overlap, whose merged counts are those of one run', async () => {
    const folder = dirname(scratch('any'));
    const run = await makeNetwork();
    const capture = join(folder, 'target.pcap');
    const launched = Date.now();
    const target = run(['capwire', 'serve', '--as', 'scf', '--listen', TARGET, '--pcap', capture]);
    let said = '';
    target.child.stderr!.on('data', (text) => {
      said += text;
    });
    await vi.waitFor(() => expect(said).toContain(TARGET), 30_000);

    // Time for the shards to come up, going by what the target took.
    const start = Math.ceil((Date.now() + 5 * (Date.now() - launched)) / 1000) + 3;
    const settings = {
      TARGET,
      RATE: '150',
      DURATION: '2s',
      START_AT: `${start}`,
      SHARDS: `${SHARDS.length}`,
    };
    const command = CONTAINER.command.map((word: string) => word.replace('/dev/termination-log', '&2'));
    const results = await Promise.all(
      SHARDS.map(async (shard) => {
        const pod = await run(['ip', 'netns', 'exec', `pod${shard}`, ...command], {
          ...settings,
          SHARD: `${shard}`,
        });
        writeFileSync(join(folder, `${shard}.json`), pod.stdout);
        return join(folder, `${shard}.json`);
      }),
    );
    target.child.kill('SIGINT');
    await target;

    const alone = ['load', 'prepaid', '--rate', '150', '--calls', '300', '--speed', 'max', '--json', '-'];
    const whole = JSON.parse((await capwire(alone)).stdout);
    const merged = JSON.parse((await capwire(['report', ...results, '--json', '-'])).stdout);
    expect(merged.dialogues).toMatchObject({ planned: 300, completed: 300 });
    for (const key of ['dialogues', 'messages', 'failures', 'events'])
      expect(merged[key]).toEqual(whole[key]);

    const seen = jsonLines((await capwire(['decode', capture, '--format', 'json', '--raw'])).stdout);
    const begins = seen.filter(({ tcap }) => tcap.type === 'begin');
    expect(new Set(begins.map(({ tcap }) => tcap.otid)).size).toBe(300);
    const subscribers = SHARDS.map((shard) => {
      const own = begins.filter(({ opc }) => opc === 101 + shard);
      expect(own).toHaveLength(100);
      const late = Date.parse(own[0].time) - 1000 * start;
      expect(late).toBeGreaterThan(-5);
      expect(late).toBeLessThan(1500);
      return [...new Set(own.map(({ tcap }) => tcap.components[0].argument.iMSI))];
    });
    expect(new Set(subscribers.flat()).size).toBe(subscribers.flat().length);
  });
});
