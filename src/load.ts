// What `load`, `replay` and `serve` do once each has read its own options.

import { attemptAll } from './base/errors.ts';
import type { CodecSettings } from './capture/codec-options.ts';
import { Interruption } from './load/interruption.ts';
import type { NodePlan, Role } from './load/job.ts';
import { operationsOf, type RunOptions, readWorkers } from './load/options/run.ts';
import type { LoadShape } from './load/options/shape.ts';
import { CaptureFiles } from './load/pool/capture-files.ts';
import { Run, type RunPlan } from './load/run.ts';
import { lengthOfPace, type Pace } from './load/trial.ts';
import { openReport, type ReportOptions, type RunReport } from './report/run-report.ts';
import { USSD_REPLY } from './roles/common/map-dialogue.ts';
import type { EndpointSettings } from './runtime/ports.ts';
import { printNote } from './scenario/options.ts';
import { addressText } from './transport/address.ts';
import { type LinkSettings, workersFor } from './transport/settings.ts';

/** For each worker of a closed loop: enough to keep two threads busy, and few enough to stay in their caches. */
const DEFAULT_CONCURRENCY = 512;

export interface Performance {
  readonly command: string;
  readonly subject: string;
  readonly inputs: readonly string[];
  readonly own: Role;
  readonly startsCalls: boolean;
  /** Plays the other side if the link names no peer. */
  readonly builtIn?: Role;
  readonly link: LinkSettings;
  readonly codec: CodecSettings;
  readonly settings: EndpointSettings;
  readonly load: LoadShape;
  readonly pace: Pace | undefined;
  /** To be said before any traffic. */
  readonly notes: readonly string[];
}

export function hasPeer({ targets, listen }: LinkSettings): boolean {
  return targets.length > 0 || listen !== undefined;
}

/** Runs it, writes the results and sets the exit code. */
export async function conduct(
  performance: Performance,
  options: RunOptions & ReportOptions & { link?: string },
): Promise<void> {
  const { command, subject, load, link, codec } = performance;
  const inputs = [...performance.inputs, ...codec.files, ...(options.link ? [options.link] : [])];
  const plan = planOf(performance, options);
  const length = plan.pace ? lengthOfPace(plan.pace) : load.duration;
  const files = new CaptureFiles({ all: options.pcap, failed: options.failedPcap }, inputs, printNote);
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
  const ignoreSignals = heedSignals(interruption, report);
  try {
    for (const note of performance.notes) report.note(note);
    if (plan.own.workers < readWorkers(options)) {
      report.note(
        `Using ${plan.own.workers} of the ${options.workers} workers: each needs an association and calls of its own`,
      );
    }
    const ending = await new Run(plan, report, interruption).conduct(files);
    // A node that only answers, with no end given, is meant to be stopped.
    const isExpected = !ending.hasCrashed && !plan.pace && length === Infinity && load.calls === Infinity;
    const writeResults = (): void => {
      process.exitCode = report.finish({ ...ending, stoppedBy: isExpected ? undefined : interruption.cause });
    };
    if (ending.linkFault !== undefined) report.note(`capwire: ${ending.linkFault}`);
    attemptAll(writeResults, () => files.finish());
  } finally {
    interruption.advanceTo('abort');
    ignoreSignals();
    report.close();
  }
}

function planOf(performance: Performance, options: RunOptions): RunPlan {
  const { own, builtIn, startsCalls, link, codec, settings, load } = performance;
  const { pace } = performance;
  const concurrency = pace?.closed
    ? (pace.concurrency ?? DEFAULT_CONCURRENCY * readWorkers(options))
    : pace?.concurrency;
  const busy = Math.max(1, Math.floor((concurrency ?? Infinity) / load.shard.count));
  const workers = Math.min(workersFor(link, readWorkers(options), startsCalls), busy);
  const hasBuiltInPeer = builtIn !== undefined && !hasPeer(link);
  const share = { ...settings, hasBuiltInPeer, maxOpen: Math.ceil(settings.maxOpen / workers) };
  const node: NodePlan = {
    role: own,
    startsCalls,
    dialects: codec.sources,
    settings: share,
    workers,
    shard: load.shard,
  };
  const peer = hasBuiltInPeer ? { ...node, role: builtIn, startsCalls: !startsCalls } : undefined;
  return {
    own: { ...node, check: options.check },
    peer,
    link,
    extent: load,
    pace: pace?.closed ? { ...pace, concurrency } : pace,
    search: load.findCapacity,
    startAt: load.startAt,
  };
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

/** Ctrl-C drains, a second one hangs up, and a third aborts. A supervisor's signal hangs up at once. */
function heedSignals(interruption: Interruption, report: RunReport): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (signal !== 'SIGINT') interruption.stop(signal, 0);
    else if (interruption.cause === undefined) {
      report.note('Waiting for the open dialogues; press Ctrl-C again to hang them up');
      interruption.stop('Ctrl-C', Infinity);
    } else if (interruption.hurry() === 'hangUp') report.note('Hanging up; press Ctrl-C once more to abort');
  };
  for (const signal of signals) process.on(signal, onSignal);
  return () => {
    for (const signal of signals) process.off(signal, onSignal);
  };
}
