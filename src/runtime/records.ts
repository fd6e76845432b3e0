// What an endpoint tells whoever keeps its call records. Times are real milliseconds since the run began.
import type { Dialect } from '../protocol/tcap/dialect.ts';
import type { TcapMessage } from '../protocol/tcap/message.ts';
import type { TransactionPortion } from '../protocol/tcap/transaction-portion.ts';

/** The record of one dialogue. */
export interface OpenRecord {
  /** There is no message where it cannot be decoded. */
  add(message: TcapMessage | undefined, sent: boolean, now: number): void;
  /** SCCP gave back a message of ours. */
  returned(cause: string, now: number): void;
  /** Money that the gsmSCF took for good. */
  debit(amount: number): void;
  /** While it is held, it is not written even if it is closed. */
  hold(isHeld: boolean): void;
}

export interface RecordKeeper {
  /** For the first message of the dialogue with this id of ours. */
  open(id: number, dialect: Dialect, now: number): OpenRecord;
  close(record: OpenRecord, now: number): void;
  /** Comes before all else that is told of a message from the peer. */
  arriving(bytes: Uint8Array, start: number, end: number): void;
  /** No open dialogue takes that message: it is late, or it is a Begin that is refused. */
  unclaimed(portion: TransactionPortion, now: number): void;
  /** That message was answered with this Abort, outside any dialogue. */
  refused(abort: TcapMessage, now: number): void;
}
