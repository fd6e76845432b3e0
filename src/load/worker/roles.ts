// The services that a worker runs. Each kind is loaded only where it is used.

import type { Dialects } from '../../protocol/codec/dialects.ts';
import { loadDialects } from '../../protocol/codec/load-dialects.ts';
import type { Service } from '../../runtime/call.ts';
import { catchUncaughtModuleErrors, type OnModuleError } from '../../scenario/play/module-errors.ts';
import { type Job, partitionOf, type WorkerEvent } from '../job.ts';
import type { Roles } from './driver.ts';
import type { Sides } from './warm-up.ts';

/** Those of the run, and the two sides of its warm-up. */
interface Services {
  readonly services: Service[];
  readonly sides: Sides;
}

export async function rolesOf(job: Job, tell: (event: WorkerEvent) => void): Promise<Roles & Services> {
  const dialects = loadDialects(job.dialects);
  const judge = job.check
    ? (await import('./live-check.ts')).liveChecker(dialects, job.settings.speed)
    : undefined;
  const records = await recordsOf(job, dialects, tell);
  const services = await servicesOf(job, dialects, (error) => tell({ type: 'moduleError', error }));
  return { dialects, judge, records, ...services };
}

async function recordsOf(
  job: Job,
  dialects: Dialects,
  tell: (event: WorkerEvent) => void,
): Promise<Roles['records']> {
  if (job.records === undefined) return undefined;
  const { CallRecords } = await import('./call-records.ts');
  const { settings, origin, worker } = job;
  const options = {
    dialects: dialects.withInap,
    phase: settings.phase,
    partition: partitionOf(job, worker),
    epoch: origin.epoch,
  };
  return new CallRecords(job.records, options, (code) =>
    tell({ type: 'unwritable', capture: 'records', code }),
  );
}

async function servicesOf(job: Job, dialects: Dialects, onModuleError: OnModuleError): Promise<Services> {
  const { role, shard, settings } = job;
  if (role.kind === 'replay') {
    const { replayService } = await import('../replay/service.ts');
    const context = { dialects, settings, partition: partitionOf(job, job.worker), shard };
    const scripts = role.replay.scripts.slice(0, 1);
    const side = (isInitiator: boolean): Service[] => [
      replayService({ ...role.replay, scripts, isInitiator }, context),
    ];
    return { sides: [side(true), side(false)], services: [replayService(role.replay, context)] };
  }
  const { answeringServices, warmUpScenario, startingServices } = await import('../../scenario/services.ts');
  if (role.kind === 'scf' && role.scenario.logic.module !== undefined)
    catchUncaughtModuleErrors(onModuleError);
  const scenario = warmUpScenario(role.scenario);
  const sides = [
    await startingServices(scenario, dialects),
    await answeringServices(scenario, dialects),
  ] as const;
  const services = await (role.kind === 'caller'
    ? startingServices(role.scenario, dialects, { shard: shard.index, shards: shard.count })
    : answeringServices(role.scenario, dialects, { role: role.kind, onModuleError }));
  return { sides, services };
}
