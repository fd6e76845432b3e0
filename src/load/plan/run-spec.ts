// What `load`, `replay` and `serve` each make of their options, and the plan that follows from it.

import type { CodecSettings } from '../../capture/codec-options.ts';
import type { EndpointSettings } from '../../runtime/ports.ts';
import type { LinkSettings } from '../../transport/settings.ts';
import { hasPeer, workersFor } from '../../transport/settings.ts';
import type { NodePlan, Role } from '../job.ts';
import type { RunOptions } from '../options/run.ts';
import { readWorkers } from '../options/run.ts';
import type { LoadShape } from '../options/shape.ts';
import type { RunPlan } from '../run.ts';
import type { Pace } from '../trial.ts';

/** For each worker of a closed loop: enough to keep two threads busy, and few enough to stay in their caches. */
const DEFAULT_CONCURRENCY = 512;

export interface RunSpec {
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

export function planOf(spec: RunSpec, options: RunOptions): RunPlan {
  const { own, builtIn, startsCalls, link, codec, settings, load } = spec;
  const { pace } = spec;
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
    warmUp: warmUpFor(spec),
  };
  const peer = hasBuiltInPeer
    ? { ...node, role: builtIn, startsCalls: !startsCalls, isBuiltIn: true }
    : undefined;
  return {
    own: { ...node, check: options.check },
    peer,
    link,
    limits: load,
    pace: pace?.closed ? { ...pace, concurrency } : pace,
    search: load.findCapacity,
    startAt: load.startAt,
  };
}

/** From this many calls a second, and in all, a slow first second would show in the percentiles. */
const FAST = { rate: 500, calls: 5000 };

function warmUpFor({ pace, load }: RunSpec): NodePlan['warmUp'] {
  if (load.calls === 1) return 'none';
  const stages = pace && 'stages' in pace ? pace.stages : [];
  const rate = pace?.closed ? Infinity : Math.max(0, ...stages.flatMap(({ from, to }) => [from, to]));
  const isFast = rate >= FAST.rate && Math.min(load.calls, (rate * load.duration) / 1000) >= FAST.calls;
  return isFast || load.findCapacity ? 'overLoopback' : 'inMemory';
}
