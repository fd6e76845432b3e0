// The record of a dialogue that we take part in, made from its messages as a capture's summary is.

import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { OpenRecord } from '../../runtime/records.ts';
import { Facts } from '../summary/facts.ts';
import { judgeTransaction } from '../summary/outcome.ts';
import { Playback } from '../summary/playback.ts';
import { addMessage, addReturn } from '../summary/timeline.ts';
import type { CallRecord } from './columns.ts';

/** What the records of one endpoint share. */
export interface RecordContext {
  /** When the run began, in milliseconds since 1970. */
  readonly epoch: number;
  /** The record of the message that is being received. */
  receiving: LiveRecord | undefined;
  /** Takes back a record that was due while it was held. */
  release(record: LiveRecord): void;
}

export class LiveRecord implements OpenRecord {
  /** Ours, or -1 where the Begin was refused. */
  readonly transactionId: number;
  readonly dialect: Dialect;
  /** Who sent the End or Abort. */
  closer: 'us' | 'peer' | undefined = undefined;
  /** When we gave the dialogue up. */
  closedAt = 0;
  /** `overdue`: it would have been written by now. */
  held: 'no' | 'yes' | 'overdue' = 'no';
  private readonly context: RecordContext;
  private readonly id: number;
  private readonly facts = new Facts();
  private readonly playback = new Playback();
  private readonly start: number;
  private end: number;
  private hasSent = false;
  private hasReceived = false;
  private debited = 0;

  constructor(context: RecordContext, id: number, transactionId: number, dialect: Dialect, now: number) {
    this.context = context;
    this.id = id;
    this.transactionId = transactionId;
    this.dialect = dialect;
    this.start = this.end = now;
  }

  add(message: TcapMessage | undefined, sent: boolean, now: number): void {
    this.end = now;
    if (sent) this.hasSent = true;
    else {
      this.hasReceived = true;
      this.context.receiving = this;
    }
    if (message === undefined) return;
    const time = this.microseconds(now);
    if (message.type === 'end' || message.type === 'abort') this.closer ??= sent ? 'us' : 'peer';
    addMessage(this.playback, time, sent ? 0 : 1, message, this.dialect.protocol);
    this.facts.add(message, time);
  }

  returned(cause: string, now: number): void {
    this.end = now;
    addReturn(this.playback, this.microseconds(now), cause);
  }

  debit(amount: number): void {
    this.debited += amount;
  }

  hold(isHeld: boolean): void {
    if (isHeld && this.held === 'no') this.held = 'yes';
    if (isHeld) return;
    if (this.held === 'overdue') this.context.release(this);
    this.held = 'no';
  }

  summary(): CallRecord {
    const { facts, dialect } = this;
    const heardBothWays = this.hasSent && this.hasReceived;
    const isClosed = this.closer !== undefined;
    const transaction = {
      heardBothWays,
      isLoneBegin: !heardBothWays && !isClosed,
      isClosed,
      isSettled: isClosed,
      start: this.microseconds(this.start),
      watchedUntil: Infinity,
    };
    const { outcome, reason } = judgeTransaction(transaction, this.playback);
    return {
      id: this.id,
      firstFrame: undefined,
      protocol: dialect.protocol,
      phase: dialect.phase,
      start: this.microseconds(this.start),
      end: this.microseconds(this.end),
      responseTime: this.playback.responseTime,
      outcome,
      reason,
      subscriber: facts.subscriber,
      serviceKey: facts.serviceKey,
      trigger: facts.trigger,
      connectedTo: facts.connectedTo,
      answeredAt: facts.answeredAt,
      cause: facts.cause,
      chargedSeconds: facts.chargedSeconds,
      grantedSeconds: facts.grantedSeconds,
      callReference: facts.callReference,
      debited: this.debited,
    };
  }

  private microseconds(time: number): number {
    return Math.round(1000 * (this.context.epoch + time));
  }
}
