import { idsOf, referencesOf, type TransactionIds } from '../protocol/tcap/transaction-ids.ts';
import type { Service } from './call.ts';
import { CallTable } from './call-table.ts';
import { Contexts } from './context-rules.ts';
import { IdTable } from './id-table.ts';
import { Outbox } from './outbox.ts';
import type { EndpointEnvironment, EndpointSettings, Observer, RunState, Wire } from './ports.ts';
import type { RecordKeeper } from './records.ts';
import { StoragePolicy } from './storage/policy.ts';
import { TimerWheel } from './timer-wheel.ts';

interface OpenCall {
  readonly slot: number;
  readonly isStarter: boolean;
  readonly isFinished: boolean;
}

/** What the calls of an endpoint share: the time, the ids, the tables and the way out. */
export class EndpointState<Call extends OpenCall> implements RunState {
  /** When the run began, in milliseconds since 1970. */
  epoch = 0;
  now = 0;
  due = 0;
  /** The call whose handler is running. */
  current: Call | undefined = undefined;
  /** Open calls, and those among them that `start` made. */
  open = 0;
  openStarted = 0;
  /** Set by what drives the endpoint, which calls `wake` in a turn of its own once `work` is done. */
  waitFor: (work: Promise<void>, wake: () => void) => void = () => {};
  readonly services: readonly Service[];
  readonly settings: EndpointSettings;
  readonly wire: Wire;
  readonly observer: Observer | undefined;
  readonly records: RecordKeeper | undefined;
  readonly contexts: Contexts;
  readonly ids: TransactionIds;
  readonly outbox: Outbox;
  readonly calls: CallTable<Call> = new CallTable();
  readonly wheel: TimerWheel = new TimerWheel();
  /** The slots of calls, by the ids of their open dialogues and by their references. */
  readonly dialogues: IdTable = new IdTable();
  readonly referred: IdTable = new IdTable();
  /** The calls that have begun a long wait since the last `storeWaiting`. */
  waiting: Call[] = [];
  readonly references: TransactionIds;
  private readonly policy: StoragePolicy;

  constructor(services: readonly Service[], settings: EndpointSettings, environment: EndpointEnvironment) {
    const { dialects, partition, wire, counts, observer, records } = environment;
    this.services = services;
    this.settings = settings;
    this.wire = wire;
    this.observer = observer;
    this.records = records;
    this.contexts = new Contexts(dialects, settings, services);
    this.ids = idsOf(partition, settings);
    this.references = referencesOf(partition, settings);
    this.outbox = new Outbox(wire, counts);
    this.policy = new StoragePolicy(settings);
  }

  get isFull(): boolean {
    return this.open >= this.settings.maxOpen;
  }

  isWorthStoring(wakeAt: number, isPrompt: boolean): boolean {
    return this.policy.stores(this.open, this.calls.active, this.now, wakeAt, isPrompt);
  }

  /** The id wished for, or the next one, passing over any that a long call has held since before they wrapped. */
  freeId(wished: number | undefined): number {
    let id = wished ?? this.ids.next();
    while (this.dialogues.get(id) !== 0) id = this.ids.next();
    return id;
  }

  /** The random stream of a call that the peer starts. With the built-in peer, the run id does not change it. */
  streamOf(peerId: number): number {
    return this.settings.hasBuiltInPeer ? this.ids.callOf(peerId) | (peerId & 0x80000000) : peerId;
  }

  refer(call: Call): number {
    const reference = this.references.next() & 0x7fffffff;
    if (!call.isFinished) this.referred.set(reference, call.slot);
    return reference;
  }

  partitionOfReference(reference: number): number {
    return this.references.partitionOf(reference);
  }

  finished(call: Call, reference: number | undefined): void {
    this.wheel.remove(call.slot);
    this.calls.delete(call.slot);
    if (reference !== undefined) this.referred.delete(reference);
    this.open--;
    if (call.isStarter) this.openStarted--;
  }
}
