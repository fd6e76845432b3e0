import type { CodecOptions } from '../../capture/codec-options.ts';
import { readCodecOptions } from '../../capture/codec-options.ts';
import { M3UA_PORT } from '../../protocol/ss7/m3ua.ts';
import type { ScenarioHooks, ScenarioOptions } from '../../scenario/options.ts';
import { readPlan } from '../../scenario/options.ts';
import type { Role } from '../../scenario/services.ts';
import { LOOPBACK } from '../../transport/address.ts';
import { linkSettingsOf } from '../../transport/link-options.ts';
import { hasPeer } from '../../transport/settings.ts';
import type { RunOptions } from '../options/run.ts';
import { readSettings } from '../options/run.ts';
import type { ShapeOptions } from '../options/shape.ts';
import { readShapeOptions } from '../options/shape.ts';
import type { RunSpec } from './run-spec.ts';
export type ServeOptions = CodecOptions &
  Omit<ScenarioOptions, 'phase'> &
  RunOptions &
  Pick<ShapeOptions, 'duration' | 'calls' | 'warmup' | 'drain'> & { as: Role };

export async function planServe(
  name: string | undefined,
  options: ServeOptions,
  hooks: ScenarioHooks,
): Promise<RunSpec> {
  const codec = await readCodecOptions(options);
  const load = readShapeOptions(options);
  const settings = { ...readSettings(options, codec.dialects), phase: codec.phase };
  const scenario = await readPlan(name, { ...options, phase: undefined }, codec.dialects, hooks);
  const given = await linkSettingsOf(options, options.as === 'scf' ? 'called' : 'calling', true);
  const listen = { scheme: 'tcp', hosts: [LOOPBACK], port: M3UA_PORT } as const;
  return {
    command: 'serve',
    subject: `${options.from ?? scenario.name} as ${options.as}`,
    inputs: scenario.inputs,
    own: { kind: options.as, scenario },
    startsCalls: false,
    link: hasPeer(given) ? given : { ...given, listen },
    ...{ codec, settings, load, pace: undefined },
    notes: scenario.warnings.map((warning) => `Warning: ${warning}`),
  };
}
