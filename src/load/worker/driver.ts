import type { Dialects } from '../../protocol/codec/dialects.ts';
import { AuxiliaryCounts } from '../../runtime/auxiliary-counts.ts';
import type { Service } from '../../runtime/call.ts';
import { Endpoint } from '../../runtime/endpoint.ts';
import type { Counts, HandedMessage, Observer, Route } from '../../runtime/ports.ts';
import { Link } from '../../transport/link.ts';
import type { LinkUser } from '../../transport/link-user.ts';
import { Clock } from '../clock.ts';
import { type Job, partitionOf, type WorkerCommand, type WorkerEvent } from '../job.ts';
import { Meter, type Reading } from '../measurement/recorder.ts';
import { Alarm } from './alarm.ts';
import type { CallRecords } from './call-records.ts';
import { failureDescriber } from './failed-call.ts';
import { HandOver } from './hand-over.ts';
import { HandlerWaits } from './handler-waits.ts';
import { HangUp } from './hang-up.ts';
import { Recording } from './recording.ts';
import { StallWatch } from './stall-watch.ts';
import { type Starter, starterOf } from './starters.ts';
import { Tracer } from './tracer.ts';

/** Calls whose timers fire in one turn, after which the link is read again. */
const TIMER_BATCH = 1024;
/** Messages after which the answers to them are written, so that the peer works on those while we read on. */
const MESSAGE_BATCH = 128;

export interface Roles {
  readonly dialects: Dialects;
  readonly services: readonly Service[];
  readonly judge: Observer['judge'];
  readonly records: CallRecords | undefined;
}

/** A worker's event loop: it gives an endpoint its messages and its time, and writes what that sends in batches. */
export class Driver implements LinkUser {
  readonly link: Link;
  readonly log: LinkUser['log'];
  readonly tap: LinkUser['tap'];
  private readonly job: Job;
  private readonly tell: (event: WorkerEvent) => void;
  private readonly clock: Clock;
  private readonly meter = new Meter();
  /** For the dialogues that the peer opens. */
  private readonly inboxCounts: Readonly<Record<keyof Reading, Counts>>;
  private readonly recording: Recording;
  private readonly records: CallRecords | undefined;
  private readonly handOver: HandOver;
  private readonly endpoint: Endpoint;
  private readonly alarm: Alarm;
  private readonly stalls: StallWatch;
  private readonly handlerWaits: HandlerWaits;
  private starter: Starter | undefined = undefined;
  private hangUp: HangUp | undefined = undefined;
  private unflushed = 0;
  private warmUntil = 0;
  private isDraining = false;

  constructor(job: Job, { dialects, services, judge, records }: Roles, tell: (event: WorkerEvent) => void) {
    const { worker, captures, origin } = job;
    this.job = job;
    this.tell = tell;
    this.clock = new Clock(origin);
    const { warmup, measured } = this.meter;
    this.inboxCounts = job.startsCalls
      ? { warmup: new AuxiliaryCounts(warmup), measured: new AuxiliaryCounts(measured) }
      : this.meter;
    this.recording = new Recording(job, (capture, code) => tell({ type: 'unwritable', capture, code }));
    this.records = records;
    this.log = job.link.verbose ? (text) => tell({ type: 'note', text }) : undefined;
    if (captures?.all !== undefined) {
      this.tap = (bytes, start, end, sent) => this.recording.add(this.clock.now(), bytes, start, end, sent);
    }
    this.link = new Link(job.link, this, job.place);
    this.handOver = new HandOver(job.siblingPorts, job.shard, (messages) => this.takeOver(messages));
    const describe = failureDescriber(dialects, job.settings.phase, () => origin.epoch + this.clock.now());
    this.endpoint = new Endpoint(services, job.settings, {
      dialects,
      partition: partitionOf(job, worker),
      wire: this.link,
      counts: this.meter.measured,
      observer:
        captures &&
        new Tracer(this.recording, judge !== undefined || captures.failed !== undefined, judge, describe),
      records: records?.keeper,
      handOver: (partition, message) => {
        const isHanded = this.handOver.add(partition, message);
        this.event(isHanded ? 'message handed to another worker' : 'message for another shard');
        return isHanded;
      },
    });
    this.endpoint.epoch = origin.epoch;
    this.handlerWaits = new HandlerWaits(this.clock, (wake) => {
      this.readClock();
      wake();
      this.flush();
    });
    this.endpoint.waitFor = this.handlerWaits.add;
    this.stalls = new StallWatch(this.clock, job.settings.timeout);
    this.alarm = new Alarm(this.clock, () => this.turn());
  }

  obey(order: WorkerCommand): void {
    this.readClock();
    if (order.type === 'start') {
      this.starter = starterOf(
        order.trial,
        partitionOf(this.job, this.job.worker),
        this.endpoint,
        this.meter,
      );
    } else if (order.type === 'warmUp') this.warmUntil = order.until;
    else if (order.type === 'changeRate') this.starter?.change(order.change);
    else if (order.type === 'read') this.report();
    else if (order.type === 'stop') this.stop(order.refuse);
    else if (order.type === 'drain') this.isDraining = true;
    else if (order.type === 'connect') void this.link.ready().then(() => this.tell({ type: 'connected' }));
    else if (order.type === 'hangUp') this.hangUp = new HangUp(this.endpoint);
    else if (order.type === 'abort') this.hangUp?.abort();
    else if (order.type === 'link') {
      const { problem, unreached, refusedPeer } = this.link;
      this.tell({ type: 'link', state: { problem, unreached, refusedPeer } });
    }
    if (order.type === 'stop') this.meter.measured.loadEnded(this.endpoint.now);
    // Timers are left to the alarm, which reads the link first if the thread was stalled.
    this.flush();
  }

  async close(): Promise<void> {
    this.obey({ type: 'stop', refuse: true });
    await this.link.close();
    await this.handlerWaits.finish(this.job.settings.timeout);
    this.alarm.cancel();
    this.stalls.close();
    this.handOver.close();
    this.recording.close();
    this.records?.close();
    this.report();
  }

  beforeBatch(): void {
    this.readClock();
    this.meter.arrival.between(this.stalls.unreadSince(this.endpoint.now), Infinity);
  }

  waited(milliseconds: number): void {
    const arrival = this.endpoint.now - milliseconds;
    this.meter.arrival.between(arrival, arrival);
  }

  receive(bytes: Uint8Array, start: number, end: number, route: Route): void {
    this.endpoint.inbox.receive(bytes, start, end, route);
    if (++this.unflushed === MESSAGE_BATCH) this.flush();
  }

  returned(bytes: Uint8Array, start: number, end: number, cause: string): void {
    this.endpoint.inbox.returned(bytes, start, end, cause);
  }

  afterBatch(): void {
    this.start(true);
    this.flush();
  }

  event(name: string): void {
    this.meter.measured.event(name);
  }

  private readClock(): void {
    const { endpoint, inboxCounts } = this;
    this.meter.arrival.between(Infinity, Infinity);
    endpoint.now = this.clock.now();
    endpoint.inbox.counts = endpoint.now < this.warmUntil ? inboxCounts.warmup : inboxCounts.measured;
  }

  private turn(): void {
    this.readClock();
    this.endpoint.runTimers(TIMER_BATCH);
    if (this.hangUp?.proceed()) {
      this.hangUp = undefined;
      this.tell({ type: 'hungUp' });
    }
    this.start(false);
    this.flush();
  }

  private start(isReading: boolean): void {
    if (this.starter === undefined) return;
    this.endpoint.now = this.clock.now();
    this.starter.start(this.endpoint.now, isReading);
    if (this.starter.isDone) this.stop(false);
  }

  private stop(refuse: boolean): void {
    if (this.starter !== undefined) this.tell({ type: 'started' });
    this.starter = undefined;
    this.endpoint.inbox.isClosed ||= refuse;
  }

  private flush(): void {
    const { endpoint } = this;
    const now = this.clock.now();
    this.unflushed = 0;
    if (endpoint.outbox.unwritten.length > 0) this.stalls.expectAnswer(now);
    endpoint.outbox.written(now);
    this.link.flush();
    this.handOver.flush();
    this.records?.keeper.writeDue(now);
    endpoint.storeWaiting();
    const due = Math.min(endpoint.wheel.nextDue, this.starter?.nextDue ?? Infinity);
    this.alarm.setBy(Math.min(due, this.hangUp?.nextDue ?? Infinity), now);
    if (this.isDraining && endpoint.open === 0) {
      this.isDraining = false;
      this.tell({ type: 'drained' });
    }
  }

  private report(): void {
    this.recording.flush();
    this.records?.flush();
    this.tell({ type: 'reading', reading: this.meter.read() });
  }

  private takeOver(messages: readonly HandedMessage[]): void {
    this.beforeBatch();
    for (const message of messages) {
      const { bytes } = message;
      if ('route' in message) this.receive(bytes, 0, bytes.length, message.route);
      else this.returned(bytes, 0, bytes.length, message.returnCause);
    }
    this.afterBatch();
  }
}
