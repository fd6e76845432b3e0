// A million prepaid calls held open: what each weighs, what a message then costs, and the lag.
import assert from 'node:assert';
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import type { Holding } from '../hold-calls.ts';
import type { Result } from '../live-run.ts';
import type { Row, RowOptions } from '../row.ts';
import { withVariedGrants } from '../varied-grants.ts';
import { CAPWIRE, TELL_PEAK_ON_3 } from '../whole-process.ts';

const SIDES = ['gsmSSF', 'gsmSCF'] as const;

async function hold(calls: number): Promise<Holding> {
  const execArgv = [...process.execArgv, '--max-semi-space-size=32'];
  const child = fork(fileURLToPath(new URL('../hold-calls.ts', import.meta.url)), [`${calls}`], { execArgv });
  const failed = once(child, 'close').then(([code]) => Promise.reject(new Error(`it ended with ${code}`)));
  const [holding] = await Promise.race([once(child, 'message'), failed]);
  return holding;
}

function launch(command: string, scenario: string, ...options: string[]) {
  const [node, bin] = CAPWIRE as [string, string];
  const args = [
    ...TELL_PEAK_ON_3,
    bin,
    command,
    scenario,
    ...options,
    '--timeout',
    '5m',
    '--quiet',
    '--json',
    '-',
  ];
  const child = spawn(node, args, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const outputs = Promise.all([text(child.stdout!), text(child.stdio[3] as Readable)]);
  return {
    child,
    ended: outputs.then(([json, peak]) => ({ ...JSON.parse(json), megabytes: (Number(peak) * 1024) / 1e6 })),
  };
}

/** The peak resident megabytes of `load` and of `serve`, each a process, with so many calls answered and open. */
async function weigh(scenario: string, calls: number): Promise<number[]> {
  const serve = launch('serve', scenario, '--listen', 'tcp://127.0.0.1:0', '--drain', '0s');
  const [url] = /tcp:\S+/.exec(String(await once(serve.child.stderr!, 'data')))!;
  const pace = ['--rate', '20000', '--calls', `${calls}`, '--drain', '10s'];
  const load = await launch('load', scenario, '--target', url, ...pace).ended;
  serve.child.kill('SIGINT');
  assert.deepEqual([load.events.answered, load.dialogues.stopped, load.failures], [calls, calls, {}]);
  return [load.megabytes, (await serve.ended).megabytes];
}

/** Milliseconds, at 5,000 calls a second. In real time, 200,000 are open after 40 seconds and 300,000 after 60. */
async function lagOf(scenario: string, speed: string, quick: boolean): Promise<number> {
  const [rate, warmup, duration] = quick ? ['200', '0.5s', '1s'] : ['5000', '40s', '60s'];
  const pace = [
    '--rate',
    rate,
    '--speed',
    speed,
    '--warmup',
    warmup,
    '--duration',
    duration,
    '--drain',
    '0s',
  ];
  const { lag, failures }: Result & { failures: object } = await launch('load', scenario, ...pace).ended;
  assert.deepEqual(failures, {});
  return lag.initialDP!.p99;
}

const openCalls = (calls: number): string => `${calls.toLocaleString('en')} open calls`;

async function memoryRows(calls: number, atMost: number): Promise<Row[]> {
  const resident = await withVariedGrants('1h', 1800, (scenario) => weigh(scenario, calls));
  return SIDES.map((side, at) => ({
    work: `Whole process with ${openCalls(calls)}, ${side}`,
    unit: 'MB',
    ours: [resident[at]!],
    reach: { atMost },
    note: 'peak resident memory',
  }));
}

async function lagRows(quick: boolean): Promise<Row[]> {
  const [none, waiting] = await withVariedGrants('125s..175s', 60, async (scenario) => [
    await lagOf(scenario, 'max', quick),
    await lagOf(scenario, '1', quick),
  ]);
  return [
    {
      work: 'Lag p99 with 200,000 to 300,000 open calls',
      unit: 'ms',
      ours: [waiting!],
      peer: { name: 'with none waiting', samples: [none!] },
      note: '5,000 calls/s, with the built-in peer',
    },
    {
      work: 'That lag less twice that with none waiting',
      unit: 'ms',
      ours: [waiting! - 2 * none!],
      reach: { atMost: 2 },
    },
  ];
}

/** One round, since filling and replacing a million calls takes minutes. */
export async function run({ quick }: RowOptions): Promise<Row[]> {
  const [few, some, many] = quick ? [3000, 4000, 6000] : [100_000, 300_000, 1_000_000];
  const [small, { bytes, nanoseconds, pauses }] = [await hold(few), await hold(many)];
  const open = openCalls(many);
  const note = 'both sides in one thread, on a virtual clock';
  return [
    ...(await memoryRows(some, 300)),
    ...(await memoryRows(many, 500)),
    ...SIDES.map((side) => ({
      work: `Stored for each of ${open}, ${side}`,
      unit: 'bytes',
      ours: [bytes[side]],
    })),
    {
      work: `CPU for a message with ${open}`,
      unit: 'ns',
      ours: [nanoseconds],
      peer: { name: `with ${few.toLocaleString('en')}`, samples: [small.nanoseconds] },
      reach: { atMost: 1.2 },
      note,
    },
    { work: `Median collection pause, ${open}`, unit: 'ms', ours: [pauses[pauses.length >> 1] ?? 0] },
    { work: `Longest collection pause, ${open}`, unit: 'ms', ours: [pauses.at(-1) ?? 0], note },
    ...(await lagRows(quick)),
  ];
}
