// What an endpoint needs from whatever drives it. Times are real milliseconds since the run began.
import type { Dialects } from '../protocol/codec/dialects.ts';
import type { Partition } from '../protocol/tcap/transaction-ids.ts';
import type { Served, Subsystems } from './call.ts';
import type { RecordKeeper } from './records.ts';

/** The way to a peer. Only the wire looks inside. */
export interface Route {
  readonly localSsn?: number;
}

/** Where TCAP messages go. A message is encoded at the offset that `reserve` gives, then committed. */
export interface Wire {
  readonly buffer: Uint8Array;
  /** Why no dialogue should be begun just now, if none should. */
  readonly blocked: string | undefined;
  /** Why `commit` last returned false. */
  readonly refusal: string;
  /** The route for a Begin; `beside` is that of another dialogue of the same call. */
  routeFor(context: string, subsystems: Subsystems | undefined, beside: Route | undefined): Route;
  reserve(route: Route, key: number): number;
  commit(end: number): boolean;
}

export const LINK_DOWN = 'link down';
export const LINK_CONGESTED = 'link congested';

/** A message that belongs to another partition: one from the peer, or one of ours that SCCP gave back. */
export type HandedMessage = { readonly bytes: Uint8Array } & (
  | { readonly route: Route }
  | { readonly returnCause: string }
);

/** Where an endpoint notes what happens. */
export interface Counts {
  started(): void;
  completed(): void;
  failed(reason: string): void;
  /** The end of the run cut the call short. */
  stopped(): void;
  dropped(reason: string): void;
  gapped(): void;
  event(name: string): void;
  sent(): void;
  received(): void;
  written(request: string, due: number, written: number): void;
  answered(request: string, due: number, written: number, now: number): void;
  unanswered(request: string): void;
}

export interface TracedMessage {
  readonly time: number;
  readonly sent: boolean;
  /** Our transaction id. */
  readonly dialogue: number;
  readonly context: string;
  readonly route: Route;
  readonly bytes: Uint8Array;
}

export interface Failure {
  readonly reason: string;
  readonly detail?: string;
}

export interface KnownCall {
  /** Milliseconds since 1970. */
  readonly startedAt: number;
  readonly served: Served | undefined;
}

/** Sees whole calls. Keeping their messages costs time and memory, so it chooses which. */
export interface Observer {
  wantsTrace(now: number): boolean;
  /** A traced call has finished. */
  traceEnded?(): void;
  /** May find fault with a traced call that would otherwise have completed. */
  judge?(trace: readonly TracedMessage[]): Failure | undefined;
  /** Counts the failure. */
  failed(
    counts: Counts,
    failure: Failure,
    trace: readonly TracedMessage[] | undefined,
    call: KnownCall,
  ): void;
}

/** Plain data. */
export interface EndpointSettings {
  readonly seed: number;
  /** With the seed, it decides the transaction ids and references. */
  readonly runId?: string;
  /** Whether the peer is the built-in one, which has the same run id. */
  readonly hasBuiltInPeer?: boolean;
  /** Infinity for `--speed max`. */
  readonly speed: number;
  readonly timeout: number;
  /** Of dialogues whose context does not tell. */
  readonly phase?: number;
  /** By operation, or by `class1` to `class4`. */
  readonly invokeTimers: Readonly<Record<string, number>>;
  /** How long a call may hear nothing while it has no timer and expects nothing. */
  readonly idleTimeout: number;
  /** Begins beyond this many open calls are aborted. */
  readonly maxOpen: number;
  /** With more open calls than this, those that wait are stored. Fewer cost less as objects. */
  readonly storeAbove: number;
}

export const DEFAULT_SETTINGS: EndpointSettings = {
  seed: 1,
  speed: 1,
  timeout: 5000,
  invokeTimers: {},
  idleTimeout: 2 * 3_600_000,
  maxOpen: 1_000_000,
  storeAbove: 2000,
};

export const TOO_MANY_OPEN = 'generator at its limit of open dialogues (--max-open)';

export interface EndpointEnvironment {
  readonly dialects: Dialects;
  readonly partition: Partition;
  readonly wire: Wire;
  /** For the calls that the peer starts, and for what belongs to no call. */
  readonly counts: Counts;
  readonly observer?: Observer;
  readonly records?: RecordKeeper;
  /** Returns false for a partition of another shard, which cannot be reached. */
  readonly handOver?: (partition: number, message: HandedMessage) => boolean;
}

/** What every call of an endpoint may look at. */
export interface RunState {
  readonly now: number;
  /** When what is being handled was due, which is earlier than `now` by the lag. */
  readonly due: number;
  readonly settings: EndpointSettings;
  readonly wire: Wire;
  readonly observer: Observer | undefined;
  readonly records: RecordKeeper | undefined;
}
