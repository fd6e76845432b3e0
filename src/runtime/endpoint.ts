import { idsOf, referencesOf, type TransactionIds } from '../protocol/tcap/transaction-ids.ts';
import type { Service } from './call.ts';
import { CallHost } from './call-host.ts';
import { Contexts } from './context-rules.ts';
import { DialogueTable } from './dialogue-table.ts';
import { Inbox } from './inbox.ts';
import type { LiveDialogue } from './live-dialogue.ts';
import { Outbox } from './outbox.ts';
import type { Counts, EndpointEnvironment, EndpointSettings, Observer, Wire } from './ports.ts';
import { TimerWheel } from './timer-wheel.ts';

/** One lane of a node: its services, their open calls, and the TCAP beneath them. It is told the time. */
export class Endpoint {
  /** When the run began, in milliseconds since 1970. */
  epoch = 0;
  now = 0;
  /** When what is being handled was due, which is earlier than `now` by the lag. */
  due = 0;
  /** The call whose handler is running. */
  current: CallHost | undefined = undefined;
  /** Open calls, and those among them that `start` made. */
  open = 0;
  openStarted = 0;
  readonly services: readonly Service[];
  readonly settings: EndpointSettings;
  readonly wire: Wire;
  readonly observer: Observer | undefined;
  readonly contexts: Contexts;
  readonly ids: TransactionIds;
  readonly inbox: Inbox;
  readonly outbox: Outbox;
  readonly wheel: TimerWheel<CallHost> = new TimerWheel();
  readonly dialogues: DialogueTable<LiveDialogue>;
  readonly referred: Map<number, CallHost> = new Map();
  readonly references: TransactionIds;

  constructor(services: readonly Service[], settings: EndpointSettings, environment: EndpointEnvironment) {
    const { dialects, partition, wire, counts, observer } = environment;
    this.services = services;
    this.settings = settings;
    this.wire = wire;
    this.observer = observer;
    this.contexts = new Contexts(dialects, settings);
    this.dialogues = new DialogueTable(partition.count);
    this.ids = idsOf(partition, settings);
    this.references = referencesOf(partition, settings);
    this.inbox = new Inbox(this, environment);
    this.outbox = new Outbox(wire, counts);
  }

  get isFull(): boolean {
    return this.open >= this.settings.maxOpen;
  }

  /** Starts a call of the first service. */
  start(index: number, due: number, counts: Counts): void {
    const service = this.services[0]!;
    this.due = due;
    const host = new CallHost(this, service, counts, index, this.ids.ofCall(index));
    this.open++;
    this.openStarted++;
    this.current = host;
    try {
      host.adopt(service.start!(host, index));
      host.settle();
    } catch (error) {
      host.crash(error);
    }
    this.current = undefined;
  }

  /** Fires the timers and timeouts that are due, of about `limit` calls at most. */
  runTimers(limit: number): void {
    for (const host of this.wheel.takeDue(this.now, limit)) {
      try {
        host.settle();
      } catch (error) {
        host.crash(error);
      }
    }
    this.current = undefined;
  }

  /** Tells an open call to hang up. */
  stop(host: CallHost): void {
    this.due = this.now;
    try {
      host.stop();
    } catch (error) {
      host.crash(error);
    }
    this.current = undefined;
  }

  /** The id wished for, or the next one, passing over any that a long call has held since before they wrapped. */
  freeId(wished: number | undefined): number {
    let id = wished ?? this.ids.next();
    while (this.dialogues.get(id) !== undefined) id = this.ids.next();
    return id;
  }

  /** The random stream of a call that the peer starts. With the built-in peer, the run id does not change it. */
  streamOf(peerId: number): number {
    return this.settings.hasBuiltInPeer ? this.ids.callOf(peerId) | (peerId & 0x80000000) : peerId;
  }

  refer(host: CallHost): number {
    const reference = this.references.next() & 0x7fffffff;
    if (!host.isFinished) this.referred.set(reference, host);
    return reference;
  }

  partitionOfReference(reference: number): number {
    return this.references.partitionOf(reference);
  }

  finished(host: CallHost, reference: number | undefined): void {
    this.wheel.remove(host);
    if (reference !== undefined) this.referred.delete(reference);
    this.open--;
    if (host.isStarter) this.openStarted--;
  }
}
