// The result format of docs/results.md. Keys may be added; any other change needs a new FORMAT.
import { type Distribution, summarize } from '../../base/histogram.ts';
import { ratesOf } from '../../load/measurement/rates.ts';
import { countsOf } from '../../load/measurement/snapshot.ts';
import type { RunResult } from '../run.ts';
import { rounded } from '../timeline.ts';
import { verdictOf } from '../verdict.ts';
import { toBase64 } from './hdr.ts';

export const FORMAT = 1;

export function toJson(run: RunResult): string {
  const { measured, series } = run;
  const { passed, reasons, judgements } = verdictOf(run);
  const { offered, achieved } = ratesOf(measured, run.loadSeconds);
  const result = {
    format: FORMAT,
    command: run.command,
    subject: run.subject,
    peer: run.peer,
    runId: run.settings.runId,
    settings: run.settings,
    shards: run.shards,
    startedAt: new Date(run.startedAt).toISOString(),
    seconds: run.seconds,
    loadSeconds: run.loadSeconds,
    warmupSeconds: run.warmupSeconds ?? 0,
    passed,
    reasons,
    stoppedBy: run.stoppedBy,
    linkFault: run.linkFault,
    hasCrashed: run.hasCrashed || undefined,
    expectedCalls: run.expectedCalls,
    breached: run.breached,
    thresholds: run.thresholds.map(({ text, unit }, at) => {
      return {
        threshold: text,
        value: judgements[at]?.value ?? null,
        unit,
        passed: judgements[at]?.passed ?? passed,
      };
    }),
    dialogues: countsOf(measured),
    rate: { offered: rounded(offered), achieved: rounded(achieved) },
    overrun: rounded(measured.overrun),
    failures: Object.fromEntries(measured.failures),
    drops: Object.fromEntries(measured.drops),
    events: Object.fromEntries(measured.events),
    unanswered: Object.fromEntries(measured.unanswered),
    messages: { sent: measured.sent, received: measured.received },
    latency: byOperation(measured.latency, summarize),
    serviceTime: byOperation(measured.serviceTime, summarize),
    lag: byOperation(measured.lag, summarize),
    capacity: run.capacity,
    samples: Object.fromEntries(measured.samples),
    histograms: {
      latency: byOperation(measured.latency, toBase64),
      serviceTime: byOperation(measured.serviceTime, toBase64),
      lag: byOperation(measured.lag, toBase64),
    },
    series: {
      step: series.step,
      points: series.points.map((point) => ({
        ...point,
        latency: stored(point.latency),
        lag: stored(point.lag),
      })),
    },
  };
  return `${JSON.stringify(result, undefined, 2)}\n`;
}

function byOperation<T>(times: ReadonlyMap<string, Distribution>, as: (times: Distribution) => T): object {
  return Object.fromEntries([...times].map(([operation, distribution]) => [operation, as(distribution)]));
}

function stored(times: Distribution): object {
  return { ...summarize(times), histogram: toBase64(times) };
}
