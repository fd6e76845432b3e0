import type { Dialect } from '../protocol/tcap/dialect.ts';
import { encodeTcap } from '../protocol/tcap/encode.ts';
import type { DialoguePortion, PAbortCause, TcapMessage } from '../protocol/tcap/message.ts';
import { writeId } from '../protocol/tcap/transaction-ids.ts';
import { TransactionPortion } from '../protocol/tcap/transaction-portion.ts';
import type { LiveDialogue, Wait } from './live-dialogue.ts';
import type { Counts, Route, Wire } from './ports.ts';
import type { Primitive } from './tcap/transaction.ts';

/** Encodes an endpoint's messages straight into the wire's buffer. */
export class Outbox {
  /** The waits whose requests have not left the wire's buffer yet. */
  unwritten: Wait[] = [];
  private readonly wire: Wire;
  private readonly counts: Counts;
  private readonly portion = new TransactionPortion();

  constructor(wire: Wire, counts: Counts) {
    this.wire = wire;
    this.counts = counts;
  }

  send(dialogue: LiveDialogue, message: TcapMessage): boolean {
    const start = this.wire.reserve(dialogue.route, dialogue.id);
    dialogue.host.noteDecision(message.components);
    return this.commit(dialogue, start, encodeTcap(message, dialogue.rules.dialect, this.wire.buffer, start));
  }

  sendEncoded(dialogue: LiveDialogue, primitive: Primitive, portions: Uint8Array): boolean {
    const start = this.wire.reserve(dialogue.route, dialogue.id);
    const end = dialogue.address(primitive, this.portion).write(portions, this.wire.buffer, start);
    return this.commit(dialogue, start, end);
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
    for (const wait of this.unwritten) {
      wait.written = now;
      const { host } = wait.dialogue;
      if (host.measures(wait)) host.counts.written(wait.request!, wait.due, now);
    }
    this.unwritten = [];
  }

  private commit(dialogue: LiveDialogue, start: number, end: number): boolean {
    const { host } = dialogue;
    host.countStart();
    dialogue.record(true, this.wire.buffer, start, end);
    const isSent = this.wire.commit(end);
    if (isSent) host.counts.sent();
    return isSent;
  }
}
