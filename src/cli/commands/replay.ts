import { type Command, Option } from 'commander';
import { addFilterOptions, type FilterOptions, filterOf } from '../../analysis/filter-options.ts';
import { InputError } from '../../base/errors.ts';
import { addCodecOptions, type CodecOptions, readCodecOptions } from '../../capture/codec-options.ts';
import { CaptureLog } from '../../capture/log.ts';
import type { Role } from '../../load/job.ts';
import {
  addRewriteOptions,
  chargingWarning,
  type RewriteOptions,
  readRewrites,
} from '../../load/options/rewrite.ts';
import { addRunOptions, type RunOptions, readSettings } from '../../load/options/run.ts';
import {
  addShapeOptions,
  type LoadShape,
  readShapeOptions,
  type ShapeOptions,
} from '../../load/options/shape.ts';
import { capturedTiming } from '../../load/replay/captured-arrivals.ts';
import { readScripts } from '../../load/replay/read-scripts.ts';
import { type Script, type Side, sideOf } from '../../load/replay/script.ts';
import type { Pace } from '../../load/trial.ts';
import { conduct, hasPeer } from '../../load.ts';
import { addReportOptions, type ReportOptions } from '../../report/run-report.ts';
import { PROVISIONAL } from '../../scenario/play/protocols.ts';
import { addLinkOptions, linkSettingsOf } from '../../transport/link-options.ts';

type Options = CodecOptions &
  FilterOptions &
  RewriteOptions &
  RunOptions &
  ReportOptions &
  ShapeOptions & { as: Side };

const EXAMPLES = `
With no --target or --listen, a built-in peer plays the capture's other side on loopback. With no rate,
the dialogues start when the capture had them, once each unless --calls or --duration asks for more.

Examples:
  capwire replay captures/prepaid.pcap --rate 10000 --duration 10s --speed max
  capwire replay trace.pcap --speed 10 --subscribers 447700900xxx --target sctp://192.0.2.7:2905
  capwire replay trace.pcap --as scf --listen tcp://127.0.0.1:2905`;

export function define(command: Command): void {
  command
    .description('Load an SCP or a switch with the dialogues of a capture.')
    .argument('<file>', 'a capture (- is standard input)')
    .addOption(new Option('--as <side>', 'the side to play').choices(['ssf', 'scf']).default('ssf'))
    .addHelpText('after', EXAMPLES)
    .action(replay);
  addCodecOptions(command, { phase: 'the phase of dialogues that name no context' });
  addShapeOptions(command);
  addRewriteOptions(command);
  addFilterOptions(command);
  addRunOptions(command);
  addReportOptions(command);
  addLinkOptions(command);
}

async function replay(path: string, options: Options): Promise<void> {
  const codec = await readCodecOptions(options);
  const { dialects, phase } = codec;
  const load = readShapeOptions(options);
  const given = readSettings(options, dialects, load.shard.count);
  const damage: string[] = [];
  const log = new CaptureLog((line) => damage.push(line));
  const filter = filterOf(options, dialects);
  const { scripts, notes, inferredPhase } = await readScripts(path, { dialects, phase, filter, log });
  const settings = { ...given, phase: phase ?? inferredPhase };
  const startsCalls = scripts[0]!.startedBy === options.as;
  const link = await linkSettingsOf(options, options.as === 'ssf' ? 'calling' : 'called', !startsCalls);
  const onlyAnswers = hasPeer(link) && !startsCalls;
  if (onlyAnswers && load.shape) {
    throw new InputError(
      `as the ${options.as}, the peer starts the dialogues of ${path}, so no rate can be set`,
    );
  }
  const { rewrites, files } = readRewrites(options, scripts, {
    dialects,
    settings,
    shards: load.shard.count,
  });
  const isPeerLive = hasPeer(link);
  const roleOf = (isInitiator: boolean): Role => {
    // The gsmSSF's messages name the subscriber, so they are rewritten even where the built-in peer sends them.
    const isSsf = sideOf(scripts[0]!, isInitiator) === 'ssf';
    const isRewritten = isSsf || isInitiator === startsCalls;
    return {
      kind: 'replay',
      replay: { scripts, isInitiator, isPeerLive, rewrites: isRewritten ? rewrites : undefined },
    };
  };
  const warnings = startsCalls && !rewrites?.subscribers ? chargingWarning(link) : [];
  if (hasPeer(link) && scripts.some(({ context }) => context && dialects.forContext(context)?.provisional))
    warnings.push(`Warning: ${PROVISIONAL}`);
  await conduct(
    {
      command: 'replay',
      subject: path,
      inputs: [path, ...files],
      own: roleOf(startsCalls),
      startsCalls,
      builtIn: roleOf(!startsCalls),
      ...{ link, codec, settings, load },
      pace: onlyAnswers ? undefined : (load.shape ?? paceOf(scripts, load, settings.speed)),
      notes: [...damage, ...notes, ...warnings],
    },
    options,
  );
}

/** The capture's own timing. At full speed nothing is left of that but the order. */
function paceOf(scripts: readonly Script[], load: LoadShape, speed: number): Pace {
  const timing = capturedTiming(scripts, speed, load);
  if (speed < Infinity) return timing;
  const { calls, duration, warmup } = timing;
  const manner = { closed: true, concurrency: undefined, stages: [], arrivals: 'constant' } as const;
  return { calls, duration, warmup, drain: load.drain, ...manner };
}
