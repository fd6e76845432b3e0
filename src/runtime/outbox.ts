import type { Dialect } from '../protocol/tcap/dialect.ts';
import { encodeTcap } from '../protocol/tcap/encode.ts';
import type { DialoguePortion, PAbortCause, TcapMessage } from '../protocol/tcap/message.ts';
import { writeId } from '../protocol/tcap/transaction-ids.ts';
import type { TransactionPortion } from '../protocol/tcap/transaction-portion.ts';
import type { CallOutcome, Request, TracedDialogue } from './call-outcome.ts';
import type { Counts, Route, Wire } from './ports.ts';

interface Sender extends TracedDialogue {
  readonly host: CallOutcome;
}

/** Encodes an endpoint's messages straight into the wire's buffer. */
export class Outbox {
  /** The requests that have not left the wire's buffer yet. */
  unwritten: (Request & { readonly dialogue: Sender })[] = [];
  private readonly wire: Wire;
  private readonly counts: Counts;

  constructor(wire: Wire, counts: Counts) {
    this.wire = wire;
    this.counts = counts;
  }

  send(sender: Sender, message: TcapMessage, dialect: Dialect): boolean {
    const start = this.wire.reserve(sender.route, sender.id);
    sender.host.noteDecision(message.components);
    return this.commit(sender, start, encodeTcap(message, dialect, this.wire.buffer, start));
  }

  /** `rest` is all that follows the transaction ids. */
  sendEncoded(sender: Sender, portion: TransactionPortion, rest: Uint8Array): boolean {
    const start = this.wire.reserve(sender.route, sender.id);
    return this.commit(sender, start, portion.write(rest, this.wire.buffer, start));
  }

  /** Aborts a transaction of the peer's that no call of ours takes up, if its id is known. */
  refuse(
    from: TransactionPortion,
    route: Route,
    why: PAbortCause | DialoguePortion | undefined,
    dialect: Dialect,
  ): void {
    if (from.otidLength === 0) return;
    const abort: TcapMessage = {
      type: 'abort',
      dtid: writeId(from.otid, new Uint8Array(from.otidLength)),
      components: [],
    };
    if (typeof why === 'object') abort.dialogue = why;
    else abort.pAbortCause = why;
    const start = this.wire.reserve(route, from.otid);
    if (this.wire.commit(encodeTcap(abort, dialect, this.wire.buffer, start))) this.counts.sent();
  }

  /** The wire's buffer has been written out. */
  written(now: number): void {
    if (this.unwritten.length === 0) return;
    for (const request of this.unwritten) {
      request.written = now;
      request.dialogue.host.countWritten(request);
    }
    this.unwritten = [];
  }

  private commit(sender: Sender, start: number, end: number): boolean {
    const { host } = sender;
    host.countStart();
    host.record(sender, true, this.wire.buffer, start, end);
    const isSent = this.wire.commit(end);
    if (isSent) host.counts.sent();
    return isSent;
  }
}
