import { printable } from '../../base/text.ts';
import type { CapacityCurve } from '../../load/measurement/capacity-curve.ts';
import { ratesOf } from '../../load/measurement/rates.ts';
import { countsOf, type Snapshot } from '../../load/measurement/snapshot.ts';
import { differencesTable, figuresTable } from '../comparison.ts';
import { decisionsOf, isDecision } from '../decisions.ts';
import * as show from '../numbers.ts';
import { type NamedRun, type RunResult, ratio, titleOf } from '../run.ts';
import * as tables from '../tables.ts';
import { type Verdict, verdictOf } from '../verdict.ts';
import { layOut, type Paint, tableLines } from './text-table.ts';

const SHOWN_REASONS = 10;
const BAR_WIDTH = 16;
const LINE_WIDTH = 75;

/** A short summary of the run. The verdict comes last, so that it is on screen when the command ends. */
export function summaryOf(run: RunResult, paint: Paint): string {
  const { measured, capacity, thresholds } = run;
  const verdict = verdictOf(run);
  const figures = capacity
    ? [curveLines(capacity, paint), thresholds.map(({ text }) => `threshold  ${printable(text)}`)]
    : [countLines(run), tableLines(tables.latencyTable(measured), paint)];
  const body = layOut(
    [paint('strong', printable(`${titleOf(run)}, ${show.duration(run.seconds)}`))],
    [
      ...figures,
      failureLines(measured, paint),
      tableLines(tables.unansweredTable(measured), paint),
      tableLines(tables.dropsTable(measured), paint),
      eventLines(measured),
      thresholds.length > 0 ? tableLines(tables.thresholdsTable(verdict.judgements), paint) : [],
      verdict.cautions.map((caution) => paint('warning', printable(caution))),
    ],
  );
  const { outcome, reasons } = verdict;
  const grounds = [
    ...[decisionsOf(measured) ?? []].flat().map(printable),
    ...reasons.filter((reason) => reason !== outcome).map((reason) => paint('bad', printable(reason))),
  ];
  return `${body}\n${[...grounds, verdictLine(verdict, paint)].join('\n')}\n`;
}

export function comparisonOf(before: NamedRun, after: NamedRun, paint: Paint): string {
  const heading = [before, after].map(({ name, run }) => {
    return `${paint('strong', printable(name))}: ${verdictLine(verdictOf(run), paint)}`;
  });
  const both = [figuresTable(before, after), differencesTable(before, after)];
  return layOut(
    heading,
    both.map((table) => tableLines(table, paint)),
  );
}

function verdictLine({ word, outcome }: Verdict, paint: Paint): string {
  const style = ({ passed: 'good', failed: 'bad', stopped: 'warning' } as const)[word];
  return `${paint(style, word.toUpperCase())}  ${outcome}`;
}

function countLines({ measured, seconds, loadSeconds }: RunResult): string[] {
  const { gapped, ...counts } = countsOf(measured);
  const { offered, achieved } = ratesOf(measured, loadSeconds);
  const { sent, received } = measured;
  const entries = Object.entries(counts)
    .filter(([name, count]) => name !== 'stopped' || count > 0)
    .map(([name, count]) => `${show.count(count)} ${name}`);
  const drain = seconds - loadSeconds >= 0.5 ? `, then ${show.duration(seconds - loadSeconds)} of drain` : '';
  return [
    `dialogues  ${entries.join(', ')}${gapped > 0 ? ` (${show.count(gapped)} gapped)` : ''}`,
    `rate       ${show.rate(offered)} offered, ${show.rate(achieved)} achieved; ${show.duration(loadSeconds)} of load${drain}`,
    `messages   ${show.count(sent)} sent, ${show.count(received)} received, ${show.rate(ratio(sent + received, seconds))}`,
  ];
}

/** As running text, since a mix of traffic has many and none is the verdict. */
function eventLines({ events }: Snapshot): string[] {
  const lines: string[] = [];
  for (const [name, count] of tables.largestFirst(events)) {
    if (isDecision(name)) continue;
    const entry = `${show.count(count)} ${printable(name)}`;
    const last = lines.pop();
    if (last === undefined) lines.push(`also counted: ${entry}`);
    else if (last.length + entry.length < LINE_WIDTH) lines.push(`${last}, ${entry}`);
    else lines.push(`${last},`, `  ${entry}`);
  }
  return lines;
}

function failureLines(measured: Snapshot, paint: Paint): string[] {
  const { head, rows } = tables.failuresTable(measured);
  const shown = rows.slice(0, SHOWN_REASONS);
  const details = shown.flatMap(({ cells: [reason = ''] }) => {
    const detail = measured.samples.get(reason)?.detail;
    return detail ? [printable(`${reason}, for example: ${detail}`)] : [];
  });
  const rest = rows.length - shown.length;
  const notes = [...(rest > 0 ? [`and ${show.plural(rest, 'rarer reason')}`] : []), ...details];
  return [...tableLines({ head, rows: shown }, paint), ...notes.map((note) => paint('quiet', note))];
}

/** The trials by rising load, each with a bar for its p99 on a logarithmic scale. */
function curveLines(curve: CapacityCurve, paint: Paint): string[] {
  const steps = curve.steps.toSorted((a, b) => a.offered - b.offered);
  const times = steps.map(({ latency }) => latency.p99).filter((time) => time > 0);
  const [least, most] = [Math.min(...times), Math.max(...times)];
  const { head, rows } = tables.capacityTable(curve);
  const barred = rows.map(({ cells, tone }, at) => {
    const { p99 } = steps[at]!.latency;
    const length = p99 > 0 ? 1 + (BAR_WIDTH - 1) * ratio(Math.log(p99 / least), Math.log(most / least)) : 0;
    return { cells: cells.with(-1, `${cells.at(-1)!.padEnd(9)}${'▇'.repeat(Math.round(length))}`), tone };
  });
  return tableLines({ head, rows: barred }, paint);
}
