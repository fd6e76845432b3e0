import { type Command, Option } from 'commander';
import { addCodecOptions, type CodecOptions, readCodecOptions } from '../../capture/codec-options.ts';
import { addRunOptions, type RunOptions, readSettings } from '../../load/options/run.ts';
import { readShapeOptions, type ShapeOptions } from '../../load/options/shape.ts';
import { conduct, hasPeer } from '../../load.ts';
import { addReportOptions, type ReportOptions } from '../../report/run-report.ts';
import { addScenarioOptions, addScfOptions, readPlan, type ScenarioOptions } from '../../scenario/options.ts';
import { ROLES, type Role } from '../../scenario/services.ts';
import { LOOPBACK } from '../../transport/address.ts';
import { addLinkOptions, linkSettingsOf } from '../../transport/link-options.ts';

type Options = CodecOptions &
  Omit<ScenarioOptions, 'phase'> &
  RunOptions &
  ReportOptions &
  Pick<ShapeOptions, 'duration' | 'calls' | 'warmup' | 'drain'> & { as: Role };

/** RFC 4666, 7.2. */
const M3UA_PORT = 2905;

const EXAMPLES = `
With no --listen or --target, it listens on tcp://${LOOPBACK}:${M3UA_PORT}. It runs until Ctrl-C, or for --duration
or --calls, and then reports its throughput and how long its peer took to answer.

Examples:
  capwire serve --as scf --listen tcp://127.0.0.1:2905 --delay 5ms..20ms
  capwire serve announcements --as scf --target sctp://192.0.2.1:2905 --opc 202 --dpc 101 --routing-context 22
  capwire serve wake-up --as ssf --speed max --duration 1m --json switch.json
  capwire serve location --as hlr`;

export function define(command: Command): void {
  command
    .description('Answer dialogues as a gsmSCF, gsmSSF, gsmSRF or HLR.')
    .argument('[scenario]', 'a built-in name or a YAML file (prepaid)')
    .addOption(new Option('--as <role>', 'the node to play').choices(ROLES).default('scf'))
    .addHelpText('after', EXAMPLES)
    .action(serve);
  addCodecOptions(command, { phase: 'the phase of dialogues that name no context', sends: true });
  command
    .optionsGroup('How long:')
    .option('--duration <time>', 'stop after this long')
    .option('--calls <n>', 'stop once this many dialogues have been answered')
    .option('--warmup <time>', 'leave this first part of the run out of the figures')
    .option('--drain <time>', 'wait at most this long for the open dialogues at the end');
  addScenarioOptions(command);
  addScfOptions(command);
  addRunOptions(command);
  addReportOptions(command);
  addLinkOptions(command);
}

async function serve(name: string | undefined, options: Options): Promise<void> {
  const codec = await readCodecOptions(options);
  const load = readShapeOptions(options);
  const settings = { ...readSettings(options, codec.dialects), phase: codec.phase };
  const scenario = await readPlan(name, { ...options, phase: undefined }, codec.dialects);
  const given = await linkSettingsOf(options, options.as === 'scf' ? 'called' : 'calling', true);
  const listen = { scheme: 'tcp', hosts: [LOOPBACK], port: M3UA_PORT } as const;
  await conduct(
    {
      command: 'serve',
      subject: `${options.from ?? scenario.name} as ${options.as}`,
      inputs: scenario.inputs,
      own: { kind: options.as, scenario },
      startsCalls: false,
      link: hasPeer(given) ? given : { ...given, listen },
      ...{ codec, settings, load, pace: undefined },
      notes: scenario.warnings.map((warning) => `Warning: ${warning}`),
    },
    options,
  );
}
