// Running a load as plain functions. Options have the names of the flags, in camelCase.

import { attemptAll } from './base/errors.ts';
import { Interruption } from './load/interruption.ts';
import { operationsOf, type RunOptions, readWorkers } from './load/options/run.ts';
import type { LoadOptions } from './load/plan/load.ts';
import { planLoad } from './load/plan/load.ts';
import type { ReplayOptions } from './load/plan/replay.ts';
import { planReplay } from './load/plan/replay.ts';
import type { RunSpec } from './load/plan/run-spec.ts';
import { planOf } from './load/plan/run-spec.ts';
import type { ServeOptions } from './load/plan/serve.ts';
import { planServe } from './load/plan/serve.ts';
import { CaptureFiles } from './load/pool/capture-files.ts';
import { Run, type RunPlan } from './load/run.ts';
import { lengthOfPace } from './load/trial.ts';
import type { RunResult } from './report/run.ts';
import { openReport, type ReportOptions } from './report/run-report.ts';
import { USSD_REPLY } from './roles/common/map-dialogue.ts';
import type { ScenarioHooks } from './scenario/options.ts';
import { addressText } from './transport/address.ts';

export interface RunHooks extends ScenarioHooks {
  /** Gets the means to stop the run, and returns what is to be undone at its end. */
  onStart?(interruption: Interruption, note: (text: string) => void): () => void;
}

export async function load(
  scenario: string | undefined,
  options: LoadOptions & ReportOptions,
  hooks: RunHooks,
): Promise<RunResult> {
  return execute(await planLoad(scenario, options, hooks), options, hooks);
}

export async function replay(
  path: string,
  options: ReplayOptions & ReportOptions,
  hooks: RunHooks,
): Promise<RunResult> {
  return execute(await planReplay(path, options, hooks), options, hooks);
}

export async function serve(
  scenario: string | undefined,
  options: ServeOptions & ReportOptions,
  hooks: RunHooks,
): Promise<RunResult> {
  return execute(await planServe(scenario, options, hooks), options, hooks);
}

/** Runs it and writes the results. */
async function execute(
  spec: RunSpec,
  options: RunOptions & ReportOptions & { link?: string },
  hooks: RunHooks,
): Promise<RunResult> {
  const { command, subject, load, link, codec } = spec;
  const inputs = [...spec.inputs, ...codec.files, ...(options.link ? [options.link] : [])];
  const plan = planOf(spec, options);
  const length = plan.pace ? lengthOfPace(plan.pace) : load.duration;
  const files = new CaptureFiles({ all: options.pcap, failed: options.failedPcap }, inputs, hooks.note);
  const report = await openReport(options, {
    command,
    subject,
    peer: plan.peer
      ? 'the built-in peer'
      : (link.listen ? [link.listen] : link.targets).map(addressText).join(', '),
    settings: describe(plan, options),
    inputs,
    operations: options.threshold && [...operationsOf(codec.dialects, true), USSD_REPLY],
    shard: load.shard,
    warmupSeconds: plan.search ? undefined : load.warmup / 1000,
    expectedSeconds: plan.search || length === Infinity ? undefined : length / 1000,
  });
  const interruption = new Interruption();
  const onEnd = hooks.onStart?.(interruption, (text) => report.note(text));
  try {
    for (const note of spec.notes) report.note(note);
    if (plan.own.workers < readWorkers(options)) {
      report.note(
        `Using ${plan.own.workers} of the ${options.workers} workers: each needs an association and calls of its own`,
      );
    }
    const ending = await new Run(plan, report, interruption).execute(files);
    // A node that only answers, with no end given, is meant to be stopped.
    const isExpected = !ending.hasCrashed && !plan.pace && length === Infinity && load.calls === Infinity;
    const result = report.resultOf({ ...ending, stoppedBy: isExpected ? undefined : interruption.cause });
    if (ending.linkFault !== undefined) report.note(`capwire: ${ending.linkFault}`);
    attemptAll(
      () => report.write(result),
      () => files.finish(),
    );
    return result;
  } finally {
    interruption.advanceTo('abort');
    onEnd?.();
    report.close();
  }
}

/** The options as given, and the defaults that matter for repeating the run. */
function describe(
  { own, pace }: RunPlan,
  options: object,
): Record<string, string | number | boolean | undefined> {
  const outputs = /^(json|html|junit|csv|hdrLog|pcap|failedPcap|prometheus|quiet|verbose|threshold|shard)$/;
  const given = Object.entries(options).filter(([name]) => !outputs.test(name));
  const { seed, runId, speed, timeout } = own.settings;
  return {
    ...{ speed: speed === Infinity ? 'max' : speed, timeout: `${timeout / 1000}s` },
    ...Object.fromEntries(
      given.map(([name, value]) => [name, Array.isArray(value) ? value.join(' ') : value]),
    ),
    ...{ concurrency: pace?.concurrency, seed, runId, workers: own.workers },
  };
}
