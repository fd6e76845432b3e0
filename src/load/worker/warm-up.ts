// A worker's first calls are slow while its code is compiled. It makes them with itself, so that no peer is blamed.
import { setTimeout as sleep } from 'node:timers/promises';
import { LinkError } from '../../base/errors.ts';
import type { Service } from '../../runtime/call.ts';
import { VirtualNetwork } from '../../runtime/virtual/network.ts';
import { DEFAULT_LINK, type LinkSettings, peerOf } from '../../transport/settings.ts';
import { Clock } from '../clock.ts';
import type { Job } from '../job.ts';
import { steady } from '../shape/shape.ts';
import { Driver, type Roles } from './driver.ts';

/** The caller's and the answerer's services, which must share nothing with those of the run. */
export type Sides = readonly [caller: Service[], answerer: Service[]];

type Shared = Pick<Roles, 'dialects' | 'records'>;

const IN_MEMORY = { calls: 150, milliseconds: 500, virtualGap: 10_000 };
/** V8 throws compiled code away when it meets a new path, so a short round shows it a link's start and end first. */
const OVER_LOOPBACK = { rounds: [120, 700], callsPerSecond: 4000, speed: 2000, storeAbove: 50 };

export async function warmUp(sides: Sides, job: Job, shared: Shared): Promise<void> {
  if (job.warmUp === 'inMemory') inMemory(sides, job, shared);
  if (job.warmUp !== 'overLoopback') return;
  try {
    for (const milliseconds of OVER_LOOPBACK.rounds) await overLoopback(sides, job, shared, milliseconds);
  } catch (error) {
    // Where no socket can be had, the run will say so if it needs one.
    if (!(error instanceof LinkError)) throw error;
  }
}

function inMemory(sides: Sides, { settings }: Job, { dialects, records: kept }: Shared): void {
  const records = kept && sides.map(() => kept.forWarmUp());
  const network = new VirtualNetwork(sides, {
    phase: settings.phase,
    dialects,
    delay: 1,
    records: records?.map(({ keeper }) => keeper),
  });
  const deadline = performance.now() + IN_MEMORY.milliseconds;
  for (let call = 0; call < IN_MEMORY.calls && performance.now() < deadline; call++) {
    network.start(call, call * IN_MEMORY.virtualGap);
    for (const { keeper } of records ?? []) keeper.writeDue(network.now);
  }
  for (const each of records ?? []) each.close();
}

/** Through all that the run itself will use: the schedule, the timers, the measurement, SCCP, M3UA and a socket. */
async function overLoopback(
  [caller, answerer]: Sides,
  job: Job,
  { dialects, records }: Shared,
  milliseconds: number,
): Promise<void> {
  const { callsPerSecond, speed } = OVER_LOOPBACK;
  // A run at `--speed max` stores no call.
  const storeAbove = job.settings.speed < Infinity ? OVER_LOOPBACK.storeAbove : Infinity;
  const driverOf = (services: Service[], startsCalls: boolean, link: LinkSettings): Driver => {
    const own: Job = {
      ...job,
      worker: 0,
      workers: 1,
      shard: { index: 0, count: 1 },
      place: undefined,
      siblingPorts: [],
      startsCalls,
      // The run's own come from another thread, and V8 lays such objects and strings out differently.
      ...structuredClone({
        link,
        settings: { ...job.settings, speed: Math.max(job.settings.speed, speed), storeAbove },
      }),
      captures: job.captures && {},
    };
    return new Driver(own, { dialects, services, judge: undefined, records: records?.forWarmUp() }, () => {});
  };
  const far = driverOf(answerer, false, peerOf(DEFAULT_LINK));
  const address = await far.link.open();
  const near = driverOf(caller, true, { ...DEFAULT_LINK, targets: address ? [address] : [] });
  try {
    await near.link.open();
    const limits = { duration: milliseconds, calls: Infinity, warmup: 0, drain: 0 };
    const stages = [steady(callsPerSecond, milliseconds)];
    const pace = { ...limits, stages, closed: false, concurrency: 500, arrivals: 'constant' } as const;
    const trial = { pace, startsAt: new Clock(job.origin).now(), firstIndex: 0 };
    near.obey({ type: 'start', trial: structuredClone(trial) });
    await sleep(milliseconds);
  } finally {
    await near.close();
    await far.close();
  }
}
