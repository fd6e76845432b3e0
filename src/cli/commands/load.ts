import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { addCodecOptions, type CodecOptions, readCodecOptions } from '../../capture/codec-options.ts';
import { chargingWarning } from '../../load/options/rewrite.ts';
import { addRunOptions, type RunOptions, readSettings } from '../../load/options/run.ts';
import { addShapeOptions, readShapeOptions, type ShapeOptions } from '../../load/options/shape.ts';
import { conduct, hasPeer } from '../../load.ts';
import { addReportOptions, type ReportOptions } from '../../report/run-report.ts';
import { addScenarioOptions, addScfOptions, readPlan, type ScenarioOptions } from '../../scenario/options.ts';
import { isMapCase } from '../../scenario/play/protocols.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { addLinkOptions, linkSettingsOf } from '../../transport/link-options.ts';
import { CAP_SSN, DEFAULT_LINK, type LinkSettings } from '../../transport/settings.ts';

type Options = CodecOptions & Omit<ScenarioOptions, 'phase'> & RunOptions & ReportOptions & ShapeOptions;

const DEFAULT_RATE = 10;
const SCF_OPTIONS = ['delay', 'capacity', 'errors', 'aborts', 'silence'] as const;

const EXAMPLES = `
With no --target or --listen, a built-in peer answers on loopback. The rate is ${DEFAULT_RATE} a second unless one is
given. Calls last as long as the scenario says, which is minutes unless --speed shortens them.

Examples:
  capwire load --rate 1000 --duration 10s --speed max
  capwire load busy-hour --target sctp://192.0.2.7:2905 --rate 500 --duration 10m --threshold 'initialDP.p99<20ms'
  capwire load --from trace.pcap --subscribers 447700900xxx --target tcp://127.0.0.1:2905 --find-capacity
  capwire load wake-up --target tcp://127.0.0.1:2905 --calls 1 --speed max`;

export function define(command: Command): void {
  command
    .description('Load an SCP or a switch with calls that obey its answers.')
    .argument('[scenario]', 'a built-in name or a YAML file (prepaid)')
    .addHelpText('after', EXAMPLES)
    .action(load);
  addCodecOptions(command, { phase: 'play all traffic in this phase', sends: true });
  addShapeOptions(command);
  addScenarioOptions(command);
  addScfOptions(command);
  addRunOptions(command);
  addReportOptions(command);
  addLinkOptions(command);
}

async function load(name: string | undefined, options: Options): Promise<void> {
  const codec = await readCodecOptions(options);
  const shape = readShapeOptions(options, DEFAULT_RATE);
  const settings = { ...readSettings(options, codec.dialects, shape.shard.count), phase: codec.phase };
  const scenario = await readPlan(name, options, codec.dialects, shape.shard.count);
  const link = await linkSettingsOf(options, scenario.target === 'scf' ? 'calling' : 'called');
  if (scenario.traffic.every((entry) => isMapCase(entry.case))) useSubsystemsOf(link, scenario);
  const misplaced = SCF_OPTIONS.find((name) => options[name] !== undefined);
  if (misplaced && hasPeer(link) && scenario.target === 'scf')
    throw new InputError(`--${misplaced} sets the built-in gsmSCF, which has no part in a run with a peer`);
  const keepsIdentities = scenario.traffic.some((entry) => entry.case === 'learned' && entry.keepsIdentities);
  await conduct(
    {
      command: 'load',
      subject: options.from ?? scenario.name,
      inputs: scenario.inputs,
      own: { kind: 'caller', scenario },
      startsCalls: true,
      builtIn: { kind: scenario.target, scenario },
      ...{ link, codec, settings, load: shape, pace: shape.shape },
      notes: [
        ...(hasPeer(link) ? scenario.warnings.map((warning) => `Warning: ${warning}`) : []),
        ...(scenario.target === 'scf' ? [] : swappedPointCodes(link, options)),
        ...(keepsIdentities ? chargingWarning(link) : []),
      ],
    },
    options,
  );
}

/** Where we play the gsmSCF, the default point codes are the other way round. */
function swappedPointCodes(link: LinkSettings, options: object): string[] {
  const [own, peers] = [link.local.pointCode, link.remote.pointCode];
  const isDefault =
    (own === DEFAULT_LINK.remote.pointCode && !('opc' in options)) ||
    (peers === DEFAULT_LINK.local.pointCode && !('dpc' in options));
  return hasPeer(link) && isDefault
    ? [
        `This scenario plays the gsmSCF, so it sends from point code ${own} to ${peers}; --opc and --dpc set others.`,
      ]
    : [];
}

/** With no CAP traffic to address, the link's subsystem numbers, where they are not CAP's, are meant for MAP. */
function useSubsystemsOf({ local, remote }: LinkSettings, { hlr }: Scenario): void {
  const given = ({ address: { ssn } }: typeof local): number | undefined =>
    ssn === CAP_SSN ? undefined : ssn;
  hlr.subsystems = { hlr: given(local) ?? hlr.subsystems.hlr, scf: given(remote) ?? hlr.subsystems.scf };
}
