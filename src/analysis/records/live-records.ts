// The records of one endpoint. One waits a little after its dialogue, for the late messages that a capture would show.

import type { Dialects } from '../../protocol/codec/dialects.ts';
import { decodeTcap } from '../../protocol/tcap/decode.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Partition } from '../../protocol/tcap/transaction-ids.ts';
import { MESSAGE_TAGS, type TransactionPortion } from '../../protocol/tcap/transaction-portion.ts';
import { decodedOrNothing, dialectOf } from '../../runtime/context-rules.ts';
import type { RecordKeeper } from '../../runtime/records.ts';
import { NO_CONTEXT } from '../../runtime/tcap/transaction.ts';
import type { CallRecord } from './columns.ts';
import { LiveRecord, type RecordContext } from './live-record.ts';

export interface LiveRecordOptions {
  readonly dialects: Dialects;
  readonly phase: number | undefined;
  readonly partition: Partition;
  readonly epoch: number;
}

/** Closed records by our transaction id, the oldest first: so many at most, for so many milliseconds. */
interface Waiting {
  readonly records: Map<number, LiveRecord>;
  readonly most: number;
  readonly wait: number;
}

export class LiveRecords implements RecordKeeper, RecordContext {
  readonly epoch: number;
  receiving: LiveRecord | undefined = undefined;
  private readonly options: LiveRecordOptions;
  private readonly write: (record: CallRecord) => void;
  private nextId: number;
  /** Not written at once, since the handler of the last message may still debit. */
  private ended: LiveRecord[] = [];
  /** After our End or Abort, only a message that crosses it can come. */
  private readonly endedByUs: Waiting = { records: new Map(), most: 256, wait: 1000 };
  /** Ended by prearrangement, or given up. */
  private readonly unended: Waiting = { records: new Map(), most: 16_384, wait: 5000 };
  private readonly arrival = { bytes: new Uint8Array(0) as Uint8Array, start: 0, end: 0 };

  constructor(options: LiveRecordOptions, write: (record: CallRecord) => void) {
    this.epoch = options.epoch;
    this.options = options;
    this.write = write;
    this.nextId = options.partition.index + 1;
  }

  /** Workers and shards take the `dialogueId`s in turn, so that no two rows of a run have the same. */
  open(transactionId: number, dialect: Dialect, now: number): LiveRecord {
    const record = new LiveRecord(this, this.nextId, transactionId | 0, dialect, now);
    this.nextId += this.options.partition.count;
    return record;
  }

  close(record: LiveRecord, now: number): void {
    const { closer, transactionId } = record;
    const { records } = closer === 'us' ? this.endedByUs : this.unended;
    record.closedAt = now;
    if (closer === 'peer' || records.has(transactionId)) this.ended.push(record);
    else records.set(transactionId, record);
  }

  release(record: LiveRecord): void {
    this.ended.push(record);
  }

  arriving(bytes: Uint8Array, start: number, end: number): void {
    const { arrival } = this;
    arrival.bytes = bytes;
    arrival.start = start;
    arrival.end = end;
    this.receiving = undefined;
  }

  unclaimed({ tag, otidLength, dtid, dtidLength }: TransactionPortion, now: number): void {
    if (tag === MESSAGE_TAGS.begin && otidLength > 0) {
      const context = this.decoded(this.dialectOf(NO_CONTEXT))?.dialogue?.context;
      const record = this.open(-1, this.dialectOf(context ?? NO_CONTEXT), now);
      record.add(this.decoded(record.dialect), false, now);
      this.ended.push(record);
    } else if (dtidLength === 4) {
      const record = this.unended.records.get(dtid | 0) ?? this.endedByUs.records.get(dtid | 0);
      record?.add(this.decoded(record.dialect), false, now);
    }
  }

  refused(abort: TcapMessage, now: number): void {
    this.receiving?.add(abort, true, now);
  }

  /** Writes the records to which nothing more will be added; at Infinity, all that are closed. */
  writeDue(now: number): void {
    this.writeWaiting(this.endedByUs, now);
    this.writeWaiting(this.unended, now);
    if (this.ended.length === 0) return;
    for (const record of this.ended) this.writeUnlessHeld(record);
    this.ended = [];
  }

  private writeUnlessHeld(record: LiveRecord): void {
    if (record.held === 'no') this.write(record.summary());
    else record.held = 'overdue';
  }

  private writeWaiting({ records, most, wait }: Waiting, now: number): void {
    if (records.size === 0) return;
    for (const record of records.values()) {
      if (records.size <= most && record.closedAt + wait > now) return;
      records.delete(record.transactionId);
      this.writeUnlessHeld(record);
    }
  }

  private dialectOf(context: string): Dialect {
    return dialectOf(this.options.dialects, context, this.options.phase);
  }

  private decoded(dialect: Dialect): TcapMessage | undefined {
    const { bytes, start, end } = this.arrival;
    return decodedOrNothing(bytes, start, end, dialect, decodeTcap);
  }
}
