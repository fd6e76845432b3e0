import { countOf, type Distribution, percentile } from '../base/histogram.ts';
import { type Rates, ratesOf } from '../load/measurement/rates.ts';
import { countsOf, overall } from '../load/measurement/snapshot.ts';
import * as show from './numbers.ts';
import { type NamedRun, type RunResult, ratio, settingsOf } from './run.ts';
import type { Table } from './tables.ts';

interface Figure {
  readonly name: string;
  readonly of: (run: RunResult) => number | undefined;
  readonly show: (value: number) => string;
  /** The sign of a change for the better, where there is one. */
  readonly better?: 1 | -1;
}

/** Two runs of the same test differ by about this much, so a smaller change gets no colour. */
const NOISE = 0.05;

export function figuresTable(before: NamedRun, after: NamedRun): Table {
  const rows = [...figuresOf([before.run, after.run])].flatMap((figure): Table['rows'] => {
    const values = [figure.of(before.run), figure.of(after.run)] as const;
    if (values.every((value) => value === undefined)) return [];
    const cells = [figure.name, ...values.map((value) => (value === undefined ? '-' : figure.show(value)))];
    const [a, b] = values;
    if (a === undefined || b === undefined || a === b) return [{ cells: [...cells, ''] }];
    const change = a === 0 ? 'new' : `${b > a ? '+' : '-'}${show.figure((100 * Math.abs(b - a)) / a)}%`;
    if (!figure.better || Math.abs(b - a) < NOISE * a) return [{ cells: [...cells, change] }];
    return [{ cells: [...cells, change], tone: Math.sign(b - a) === figure.better ? 'good' : 'bad' }];
  });
  return { head: ['', before.name, after.name, 'change'], rows };
}

/** The settings in which two runs differ. Their run ids always do. */
export function differencesTable(before: NamedRun, after: NamedRun): Table {
  const [a, b] = [settingsOf(before.run), settingsOf(after.run)];
  const rows = [...new Set([...a.keys(), ...b.keys()])]
    .filter((name) => name !== 'runId' && a.get(name) !== b.get(name))
    .map((name) => ({ cells: [name, a.get(name) ?? '-', b.get(name) ?? '-'] }));
  return { head: ['setting', before.name, after.name], rows };
}

function* figuresOf(runs: readonly RunResult[]): Generator<Figure> {
  const rates = (run: RunResult): Rates => ratesOf(run.measured, run.loadSeconds);
  yield { name: 'capacity', of: (run) => run.capacity?.rate, show: show.rate, better: 1 };
  yield { name: 'dialogues started', of: (run) => run.measured.started, show: show.count };
  yield { name: 'offered rate', of: (run) => rates(run).offered, show: show.rate };
  yield { name: 'achieved rate', of: (run) => rates(run).achieved, show: show.rate, better: 1 };
  yield shareOf('failed', (run) => ratio(countsOf(run.measured).failed, run.measured.started));
  for (const reason of new Set(runs.flatMap((run) => [...run.measured.failures.keys()]))) {
    yield shareOf(`failed: ${reason}`, ({ measured }) =>
      ratio(measured.failures.get(reason) ?? 0, measured.started),
    );
  }
  yield shareOf('not started', ({ measured }) =>
    ratio(countsOf(measured).dropped, countsOf(measured).planned),
  );
  for (const operation of new Set(runs.flatMap((run) => [...run.measured.latency.keys()]))) {
    for (const percent of [50, 90, 99, 99.9]) {
      yield timeOf(operation, percent, (run) => run.measured.latency.get(operation));
    }
  }
  yield timeOf("capwire's lag", 99, (run) => overall(run.measured.lag));
}

function shareOf(name: string, of: Figure['of']): Figure {
  return { name, of, show: show.percent, better: -1 };
}

function timeOf(
  name: string,
  percent: number,
  timesOf: (run: RunResult) => Distribution | undefined,
): Figure {
  const of = (run: RunResult): number | undefined => {
    const times = timesOf(run);
    return times && countOf(times) > 0 ? percentile(times, percent) : undefined;
  };
  return { name: `${name} p${percent}`, of, show: show.time, better: -1 };
}
