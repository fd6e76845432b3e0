// What passes between the main thread and a worker. All of it is plain data.

import type { MessagePort } from 'node:worker_threads';
import type { RecordFormat } from '../output/formats/record-writer.ts';
import type { DialectSource } from '../protocol/codec/load-dialects.ts';
import type { Partition } from '../protocol/tcap/transaction-ids.ts';
import type { EndpointSettings } from '../runtime/ports.ts';
import type { ModuleError } from '../scenario/play/module-errors.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Role as AnsweringRole } from '../scenario/services.ts';
import type { SocketAddress } from '../transport/address.ts';
import type { LinkSettings, Place } from '../transport/settings.ts';
import type { Origin } from './clock.ts';
import type { Reading } from './measurement/recorder.ts';
import type { Replay } from './replay/service.ts';
import type { RateChange } from './shape/rate-curve.ts';
import type { Trial } from './trial.ts';

/** What a node plays. */
export type Role =
  | { readonly kind: 'replay'; readonly replay: Replay }
  | { readonly kind: 'caller' | AnsweringRole; readonly scenario: Scenario };

/** One side of a run. */
export interface NodePlan {
  readonly role: Role;
  readonly startsCalls: boolean;
  readonly dialects: readonly DialectSource[];
  readonly settings: EndpointSettings;
  readonly workers: number;
  readonly shard: Partition;
  /** How a worker has its code compiled before the run. */
  readonly warmUp: 'none' | 'inMemory' | 'overLoopback';
  /** The built-in peer listens before it warms up, so that the other side can warm up meanwhile. */
  readonly isBuiltIn?: boolean;
  /** Whether calls that break a CAMEL rule fail. */
  readonly check?: boolean;
}

export type CaptureKind = 'all' | 'failed';
export type CapturePaths = Readonly<Partial<Record<CaptureKind, string>>>;

/** Where every worker appends its call records. */
export interface RecordsTarget {
  readonly path: string;
  readonly format: RecordFormat;
  readonly isPipe: boolean;
}

export interface Job extends NodePlan {
  readonly worker: number;
  /** Absent where each worker has a link of its own. */
  readonly place: Place | undefined;
  readonly link: LinkSettings;
  readonly origin: Origin;
  /** Where this worker writes its part of each capture. Absent for the built-in peer, of which nothing is kept. */
  readonly captures?: CapturePaths;
  readonly records?: RecordsTarget;
  readonly port: MessagePort;
  /** To each of the node's other workers. */
  readonly siblingPorts: readonly (MessagePort | undefined)[];
}

/** What is wrong with a worker's link, as `Link` tells it. */
export interface LinkState {
  readonly problem: string | undefined;
  readonly unreached: readonly string[];
  readonly refusedPeer: string | undefined;
}

export type WorkerCommand =
  | { readonly type: 'start'; readonly trial: Trial }
  | { readonly type: 'changeRate'; readonly change: RateChange }
  /** Calls that the peer starts before this time are the warm-up's. */
  | { readonly type: 'warmUp'; readonly until: number }
  | { readonly type: 'connect' | 'read' | 'drain' | 'hangUp' | 'abort' | 'link' | 'close' }
  /** Start no more calls; with `refuse`, take none either. */
  | { readonly type: 'stop'; readonly refuse: boolean };

export type WorkerEvent =
  | {
      readonly type: 'opened';
      readonly address?: SocketAddress;
      readonly refusal?: { readonly byLink: boolean; readonly message: string };
    }
  | { readonly type: 'connected' | 'started' | 'drained' | 'hungUp' | 'closed' }
  | { readonly type: 'note'; readonly text: string }
  | { readonly type: 'moduleError'; readonly error: ModuleError }
  | { readonly type: 'reading'; readonly reading: Reading }
  | { readonly type: 'link'; readonly state: LinkState }
  | {
      readonly type: 'unwritable';
      readonly capture: CaptureKind | 'records';
      readonly code: string | undefined;
    };

/** Shards take the calls in turn, and a shard's workers take its calls in turn. */
export function partitionOf({ shard, workers }: NodePlan, worker: number): Partition {
  return { index: shard.index + shard.count * worker, count: shard.count * workers };
}
