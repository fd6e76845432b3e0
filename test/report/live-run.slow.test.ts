// The outputs of real runs against the built-in gsmSCF.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { HistogramLogReader } from 'hdr-histogram-js';
import { expect, it, vi } from 'vitest';
import { capwire, jsonLines, pathWithCapwire, scratch, start } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';

const load = (options: string, ...more: string[]) => [
  'load',
  '--speed',
  'max',
  ...options.split(' '),
  ...more,
];
const textOf = (path: string) => readFileSync(path, 'utf8');

async function resultOf(options: string, ...more: string[]) {
  const { code, stdout, stderr } = await capwire(load(options, '--json', '-', ...more));
  return { code, stderr, ...JSON.parse(stdout) };
}

it('every output of a run tells the same story', async () => {
  const names = ['html', 'junit', 'csv', 'hdr-log', 'failed-pcap'];
  const [html, junit, csv, log, capture] = names.map(scratch) as [string, string, string, string, string];
  const outputs = [html, junit, csv, log, capture].flatMap((path, at) => [`--${names[at]}`, path]);
  const { code, stderr, dialogues, latency } = await resultOf(
    '--stage 1s@0..200,1s@200 --calls 300 --aborts 10% --threshold failed<1% --threshold dropped==0',
    ...outputs,
  );
  const { failed } = dialogues;
  expect([code, dialogues.started]).toEqual([1, 300]);
  expect(stderr).toContain(`FAILED  1 of 2 thresholds met; ${failed} of 300 dialogues failed.`);
  expect(textOf(html)).toContain(`${failed} of 300 dialogues failed.`);
  expect(textOf(html)).toMatch(/class="ladder".*Begin.*initialDP.*Abort/s);
  expect(textOf(junit)).toContain('tests="2" failures="1"');

  const rows: Record<string, number>[] = parse(textOf(csv), { columns: true, cast: true });
  const failures = rows.map((row, at) => row.failed_per_s! * (row.seconds! - (rows[at - 1]?.seconds ?? 0)));
  expect(Math.abs(failures.reduce((sum, each) => sum + each) - failed)).toBeLessThan(2);

  const reader = new HistogramLogReader(textOf(log));
  let answers = 0;
  for (let each = reader.nextIntervalHistogram(); each; each = reader.nextIntervalHistogram()) {
    if (each.tag === 'latency.initialDP') answers += each.totalCount;
  }
  expect(answers).toBe(latency.initialDP.count);

  const saved = jsonLines((await capwire(['decode', capture, '--format', 'json'])).stdout);
  const expected = ['abort', 'begin'].flatMap((type) => Array(failed).fill(type));
  expect(saved.map(({ tcap }) => tcap.type).sort()).toEqual(expected);
});

it('the warm-up is in the series and not in the figures', async () => {
  const { dialogues, latency, series } = await resultOf('--rate 50 --calls 100 --warmup 1s');
  expect([dialogues.completed, latency.initialDP.count]).toEqual([50, 50]);
  expect(
    series.points.reduce((sum: number, { completed }: { completed: number }) => sum + completed, 0),
  ).toBe(100);
});

it('what a peer only queued is not achieved', async () => {
  const { code, dialogues, rate } = await resultOf(
    '--rate 100 --calls 100 --capacity 40 --threshold rate>=90',
  );
  expect([code, dialogues.completed]).toEqual([1, 100]);
  expect(rate.achieved).toBeLessThan(70);
});

it('--stop-on-fail ends a long run', async () => {
  const result = await resultOf('--rate 20 --duration 1h --errors 50% --threshold failed<3 --stop-on-fail');
  expect(result).toMatchObject({ code: 1, passed: false, breached: 'failed<3' });
});

it('a search for capacity prints its curve', async () => {
  const { code, stderr, capacity } = await resultOf(
    '--find-capacity 10..40 --rate 10 --duration 1s --threshold p99<5s',
  );
  expect([code, capacity.rate, capacity.limit]).toEqual([0, 40, 'range']);
  expect(stderr).toMatch(/offered +achieved +failed +p50 +p99 +lag p99\n +10.0\/s .* ✓ met/);
});

it('metrics are served while the run lasts', async () => {
  const { child, output, done } = start(load('--rate 20 --duration 1h --prometheus 0'));
  const url = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+\/metrics/.exec(output.stderr)![0], 60_000);
  const metrics = () => fetch(url).then((response) => response.text());
  await expect
    .poll(metrics, { timeout: 60_000 })
    .toMatch(/^capwire_dialogues_total\{state="completed"\} [1-9]/m);
  child.kill('SIGINT');
  expect((await done).stdout).toContain('Stopped early');
});

it.skipIf(lacks('script'))('a terminal gets the live view, and a pipe plain lines', async () => {
  const args = load('--rate 20 --duration 2s');
  const env = { PATH: pathWithCapwire(), TERM: 'xterm' };
  const terminal = await promisify(execFile)('script', ['-qec', `capwire ${args.join(' ')}`, '/dev/null'], {
    env,
  });
  expect(terminal.stdout).toMatch(/00:0\d of 00:02.*achieved, .* offered.*open.*p50 .*, p99 .*lag.*PASSED/s);
  const { stderr } = await capwire(args);
  expect(stderr).toMatch(/^00:0\d {2}offered .* achieved .* open .* p50 .* p99 .* lag .* failed 0$/m);
  expect(stderr).not.toContain('\x1b');
});
