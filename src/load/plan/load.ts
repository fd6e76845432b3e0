import { InputError } from '../../base/errors.ts';
import type { CodecOptions } from '../../capture/codec-options.ts';
import { readCodecOptions } from '../../capture/codec-options.ts';
import type { ScenarioHooks, ScenarioOptions } from '../../scenario/options.ts';
import { readPlan } from '../../scenario/options.ts';
import { isMapCase } from '../../scenario/play/protocols.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { linkSettingsOf } from '../../transport/link-options.ts';
import type { LinkSettings } from '../../transport/settings.ts';
import { CAP_SSN, DEFAULT_LINK, hasPeer } from '../../transport/settings.ts';
import { countsMessages } from '../options/rate.ts';
import { chargingWarning } from '../options/rewrite.ts';
import type { RunOptions } from '../options/run.ts';
import { readSettings } from '../options/run.ts';
import type { ShapeOptions } from '../options/shape.ts';
import { readShapeOptions } from '../options/shape.ts';
import { readShard } from '../options/shape-values.ts';
import { messagesOfScenario } from './messages-per-dialogue.ts';
import type { RunSpec } from './run-spec.ts';
export type LoadOptions = CodecOptions & Omit<ScenarioOptions, 'phase'> & RunOptions & ShapeOptions;

export const DEFAULT_RATE = 10;

const SCF_OPTIONS = ['delay', 'capacity', 'errors', 'aborts', 'silence'] as const;
const SCF_NOT_PLAYED =
  "The peer is the SCP, so this run does not play the scenario's scf section. `capwire serve` plays it.";

export async function planLoad(
  name: string | undefined,
  options: LoadOptions,
  hooks: ScenarioHooks,
): Promise<RunSpec> {
  const codec = await readCodecOptions(options);
  const shard = readShard(options.shard ?? '0/1');
  const settings = { ...readSettings(options, codec.dialects, shard.count), phase: codec.phase };
  const scenario = await readPlan(name, options, codec.dialects, hooks, shard.count);
  const messages = countsMessages(options.rate, options.stage, options.findCapacity)
    ? await messagesOfScenario(scenario, codec.dialects, settings)
    : undefined;
  const shape = readShapeOptions(options, DEFAULT_RATE, messages);
  const link = await linkSettingsOf(options, scenario.target === 'scf' ? 'calling' : 'called');
  if (scenario.traffic.every((entry) => isMapCase(entry.case))) useSubsystemsOf(link, scenario);
  const misplaced = SCF_OPTIONS.find((name) => options[name] !== undefined);
  if (misplaced && hasPeer(link) && scenario.target === 'scf')
    throw new InputError(`--${misplaced} sets the built-in gsmSCF, which has no part in a run with a peer`);
  const keepsIdentities = scenario.traffic.some(
    (entry) => entry.case === 'captured' && entry.keepsIdentities,
  );
  return {
    command: 'load',
    subject: options.from ?? scenario.name,
    inputs: scenario.inputs,
    own: { kind: 'caller', scenario },
    startsCalls: true,
    builtIn: { kind: scenario.target, scenario },
    ...{ link, codec, settings, load: shape, pace: shape.shape },
    notes: [
      ...(hasPeer(link) ? scenario.warnings.map((warning) => `Warning: ${warning}`) : []),
      ...(hasPeer(link) && scenario.target === 'scf' && scenario.hasOwnScf ? [SCF_NOT_PLAYED] : []),
      ...(scenario.target === 'scf' ? [] : swappedPointCodes(link, options)),
      ...(keepsIdentities ? chargingWarning(link) : []),
    ],
  };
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
