import type { Component, Opaque, Reject, TcapMessage, UserInformation } from '../protocol/tcap/message.ts';
import { TransactionPortion } from '../protocol/tcap/transaction-portion.ts';
import type { Dialogue } from './call.ts';
import type { CallOutcome, Request } from './call-outcome.ts';
import type { ContextRules } from './context-rules.ts';
import type { Outbox } from './outbox.ts';
import type { Route, RunState } from './ports.ts';
import type { OpenRecord } from './records.ts';
import { hasResult } from './tcap/invocations.ts';
import { type Primitive, Transaction } from './tcap/transaction.ts';

/** An answer that the peer owes. A dialogue holds a list of them, the oldest first. */
export interface Wait extends Request {
  /** Where a result or error ends the wait. */
  readonly invokeId: number | undefined;
  readonly dialogue: LiveDialogue;
  /** The answer is due at once, and has only `--timeout` to come. */
  readonly isPrompt: boolean;
  /** A whole number, which takes less memory. */
  deadline: number;
  newer: Wait | undefined;
}

/** What a dialogue needs of its call, besides the counts. */
export interface DialogueOwner extends CallOutcome {
  readonly endpoint: RunState & { readonly outbox: Outbox };
  /** A timeout may have changed. */
  touch(): void;
  release(dialogue: LiveDialogue): void;
  fail(reason: string): void;
}

const PORTION = new TransactionPortion();

/** A transaction as a call uses it: tied to the wire, and with the answers that it waits for. */
export class LiveDialogue<Owner extends DialogueOwner = DialogueOwner>
  extends Transaction
  implements Dialogue
{
  readonly host: Owner;
  readonly rules: ContextRules;
  /** Whether we invoke the initiator's operations. */
  isInitiator: boolean;
  route: Route;
  /** The call's next open dialogue. */
  sibling: LiveDialogue | undefined = undefined;
  waits: Wait | undefined = undefined;
  record: OpenRecord | undefined = undefined;
  /** What is to be sent as soon as the handler has returned and TCAP allows it. */
  private pending: Primitive | undefined = undefined;

  constructor(host: Owner, id: number, rules: ContextRules, route: Route, isOurs: boolean) {
    super(id, rules.context);
    this.host = host;
    this.rules = rules;
    this.route = route;
    this.isInitiator = isOurs;
  }

  get phase(): number | undefined {
    return this.rules.dialect.phase;
  }

  invoke(operation: string, argument?: unknown, linkedId?: number): number {
    const { kind, class: operationClass, timer } = this.rules.invoking(operation);
    // A Begin with one of the responder's operations stands for the peer's, as towards `serve --as srf`.
    if (this.state === 'idle' && !this.rules.initiatorInvokes.has(operation)) this.isInitiator = false;
    const invokeId = this.startInvocation(kind, this.host.endpoint.now, timer);
    this.queue({ type: 'invoke', invokeId, linkedId, operation, argument });
    if (hasResult(operationClass))
      this.addWait(operation, invokeId, timer, timer === this.host.endpoint.settings.timeout);
    return invokeId;
  }

  invokeUntyped(name: string, opcode: number, argument: Opaque): void {
    const { kind, timer } = this.rules.invoking(name, true);
    const invokeId = this.startInvocation(kind, this.host.endpoint.now, timer);
    this.queue({ type: 'invoke', invokeId, opcode, ...argument });
  }

  result(invokeId: number, operation?: string, result?: unknown): void {
    this.queue({
      type: 'returnResultLast',
      invokeId,
      operation: result === undefined ? undefined : operation,
      result,
    });
  }

  error(invokeId: number, error: string, parameter?: unknown): void {
    this.queue({ type: 'returnError', invokeId, error, parameter });
  }

  reject(invokeId: number | null, problem: Reject['problem']): void {
    this.queue({ type: 'reject', invokeId, problem });
  }

  send(userInformation?: UserInformation[]): void {
    if (this.canSend) this.transmit('continue', userInformation);
    else this.sendLater();
  }

  end(userInformation?: UserInformation[]): void {
    if (this.state === 'initiationSent') this.pending = 'end';
    else if (this.knowsPeer) this.transmit('end', userInformation);
    else this.endPrearranged();
  }

  endPrearranged(): void {
    if (this.hasQueued && this.canSend) this.transmit('continue', undefined);
    this.close();
  }

  /** Before the first answer there is no id to send it to; that answer will get a P-Abort (Q.774, 3.3.4). */
  abort(userInformation?: UserInformation[]): void {
    if (this.knowsPeer) this.transmit('abort', userInformation);
    else this.close();
  }

  sendEncoded(primitive: Primitive, portions: Uint8Array, decoded?: TcapMessage): void {
    if (!this.canSend) return;
    this.transmitted(
      primitive,
      this.host.endpoint.outbox.sendEncoded(this, this.address(primitive, PORTION), portions, decoded),
    );
  }

  expect(request?: string, timeout?: number): void {
    this.addWait(request, undefined, timeout ?? this.host.endpoint.settings.timeout, timeout === undefined);
  }

  answered(request?: string): void {
    this.endWaits(request, true);
  }

  forget(request?: string): void {
    this.endWaits(request, false);
  }

  extend(timeout: number = this.host.endpoint.settings.timeout): void {
    this.host.touch();
    for (let wait = this.waits; wait !== undefined; wait = wait.newer)
      wait.deadline = Math.ceil(this.host.endpoint.now + timeout);
  }

  override close(): void {
    if (!this.isOpen) return;
    super.close();
    const { endpoint } = this.host;
    if (this.record !== undefined) endpoint.records!.close(this.record, endpoint.now);
    this.host.release(this);
  }

  /** Adds a message to the dialogue's record, if records are kept. */
  note(message: TcapMessage | undefined, sent: boolean): void {
    const { records, now } = this.host.endpoint;
    if (records === undefined) return;
    if (this.record === undefined) {
      this.record = records.open(this.id, this.rules.dialect, now);
      if (this.rules.scf !== undefined) this.host.chargeTo(this);
    }
    this.record.add(message, sent, now);
  }

  /** What is queued goes in a Continue once the handler has returned, unless the call sends it first. */
  sendLater(): void {
    this.pending ??= 'continue';
  }

  sendPending(): void {
    const { pending } = this;
    if (pending === undefined || !this.canSend) return;
    this.pending = undefined;
    if (pending === 'end' || this.hasQueued) this.transmit(pending, undefined);
  }

  /** Frees the invoke ids that a message has answered, once the call has seen it. */
  retire(message: TcapMessage): void {
    for (const component of message.components) {
      const invokeId = invokeIdAnswered(component);
      if (invokeId !== undefined) this.endInvocation(invokeId, this.host.endpoint.now);
    }
  }

  endWait(wait: Wait, isAnswered: boolean): void {
    if (this.waits === wait) this.waits = wait.newer;
    else {
      for (let older = this.waits; older !== undefined; older = older.newer)
        if (older.newer === wait) older.newer = wait.newer;
    }
    if (isAnswered) this.host.countAnswered(wait);
  }

  /** No answer can come any more to the requests that are still out. */
  countUnanswered(): void {
    for (; this.waits !== undefined; this.waits = this.waits.newer) this.host.countUnanswered(this.waits);
  }

  /** Ends the wait that a result, error or Reject answers. */
  takeAnswer(component: Component): void {
    if (component.type === 'returnResultLast' || component.type === 'returnResultNotLast')
      component.operation ??= this.operationOf(component.invokeId);
    const invokeId = invokeIdAnswered(component);
    if (invokeId === undefined) return;
    let wait = this.waits;
    while (wait !== undefined && wait.invokeId !== invokeId) wait = wait.newer;
    if (wait !== undefined) this.endWait(wait, true);
  }

  private endWaits(request: string | undefined, isAnswered: boolean): void {
    this.host.touch();
    for (let wait = this.waits; wait !== undefined; wait = wait.newer) {
      if (request !== undefined && wait.request !== request) continue;
      this.endWait(wait, isAnswered);
      if (request !== undefined) return;
    }
  }

  private addWait(
    request: string | undefined,
    invokeId: number | undefined,
    timeout: number,
    isPrompt: boolean,
  ): void {
    if (!this.isOpen) return;
    const { host } = this;
    const { now, due, outbox } = host.endpoint;
    host.touch();
    const wait: Wait = {
      request,
      invokeId,
      dialogue: this,
      due,
      written: now,
      isPrompt,
      deadline: Math.ceil(now + timeout),
      newer: undefined,
    };
    if (request !== undefined) outbox.unwritten.push(wait);
    if (this.waits === undefined) this.waits = wait;
    else {
      let newest = this.waits;
      while (newest.newer !== undefined) newest = newest.newer;
      newest.newer = wait;
    }
  }

  private transmit(primitive: Primitive, userInformation: UserInformation[] | undefined): void {
    this.transmitted(
      primitive,
      this.host.endpoint.outbox.send(this, this.takeMessage(primitive, userInformation), this.rules.dialect),
    );
  }

  private transmitted(primitive: Primitive, isSent: boolean): void {
    if (isSent && primitive === 'continue') this.continued();
    else if (isSent || primitive === 'abort') this.close();
    // Failing aborts the dialogue, so that the peer learns of a message that was too long to send.
    if (!isSent) this.host.fail(this.host.endpoint.wire.refusal);
  }
}

/** Of a list of dialogues, the wait that runs out first. */
export function earliestWait(dialogues: LiveDialogue | undefined): Wait | undefined {
  let first: Wait | undefined;
  for (let dialogue = dialogues; dialogue !== undefined; dialogue = dialogue.sibling) {
    for (let wait = dialogue.waits; wait !== undefined; wait = wait.newer) {
      if (first === undefined || wait.deadline < first.deadline) first = wait;
    }
  }
  return first;
}

function invokeIdAnswered(component: Component): number | undefined {
  if (component.type === 'returnResultLast' || component.type === 'returnError') return component.invokeId;
  const isOfInvoke = component.type === 'reject' && component.problem.invokeProblem !== undefined;
  return isOfInvoke ? (component.invokeId ?? undefined) : undefined;
}
