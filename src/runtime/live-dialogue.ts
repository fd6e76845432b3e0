import { copyOf } from '../base/bytes.ts';
import type { Component, Reject, TcapMessage, UserInformation } from '../protocol/tcap/message.ts';
import type { Dialogue } from './call.ts';
import type { CallHost } from './call-host.ts';
import type { ContextRules } from './context-rules.ts';
import type { Route } from './ports.ts';
import { invokeIdOf, isBrokenReject, problemName } from './tcap/component-problems.ts';
import { hasResult } from './tcap/invocations.ts';
import { type Primitive, Transaction } from './tcap/transaction.ts';

/** An answer that the peer owes. A dialogue holds a list of them, the oldest first. */
export interface Wait {
  readonly request: string | undefined;
  /** Where a result or error ends the wait. */
  readonly invokeId: number | undefined;
  readonly dialogue: LiveDialogue;
  readonly due: number;
  written: number;
  /** A whole number, which takes less memory. */
  deadline: number;
  newer: Wait | undefined;
}

/** A transaction as a call uses it: tied to the wire, and with the answers that it waits for. */
export class LiveDialogue extends Transaction implements Dialogue {
  readonly host: CallHost;
  readonly rules: ContextRules;
  /** Whether we invoke the initiator's operations. */
  isInitiator: boolean;
  route: Route;
  /** The call's next open dialogue. */
  sibling: LiveDialogue | undefined = undefined;
  tableNext: this | undefined = undefined;
  waits: Wait | undefined = undefined;
  /** What is to be sent as soon as the handler has returned and TCAP allows it. */
  private pending: Primitive | undefined = undefined;

  constructor(host: CallHost, id: number, rules: ContextRules, route: Route, isOurs: boolean) {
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
    const invokeId = this.startInvocation(kind, this.host.realNow, timer);
    this.queue({ type: 'invoke', invokeId, linkedId, operation, argument });
    if (hasResult(operationClass)) this.addWait(operation, invokeId, timer);
    return invokeId;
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
    else this.pending ??= 'continue';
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

  sendEncoded(primitive: Primitive, portions: Uint8Array): void {
    if (!this.canSend) return;
    this.transmitted(primitive, this.host.endpoint.outbox.sendEncoded(this, primitive, portions));
  }

  expect(request?: string, timeout: number = this.host.endpoint.settings.timeout): void {
    this.addWait(request, undefined, timeout);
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
      wait.deadline = Math.ceil(this.host.realNow + timeout);
  }

  override close(): void {
    if (!this.isOpen) return;
    super.close();
    this.host.release(this);
  }

  /** Adds a message to the call's trace, if it has one. */
  record(sent: boolean, bytes: Uint8Array, start: number, end: number): void {
    const { id, context, route, host } = this;
    host.trace?.push({
      time: host.realNow,
      sent,
      dialogue: id,
      context,
      route,
      bytes: copyOf(bytes, start, end),
    });
  }

  sendPending(): void {
    const { pending } = this;
    if (pending === undefined || !this.canSend) return;
    this.pending = undefined;
    if (pending === 'end' || this.hasQueued) this.transmit(pending, undefined);
  }

  /**
   * Takes out and rejects the components that TCAP or the context forbids, and ends the waits that the others
   * answer. Returns the fault if it must end the dialogue.
   */
  screen(message: TcapMessage): string | undefined {
    const isInitiator = this.isInitiator || this.host.service.reversed?.includes(this.context);
    const operations = isInitiator ? this.rules.responderInvokes : this.rules.initiatorInvokes;
    const isCap = this.rules.scf !== undefined;
    const { components } = message;
    for (let at = 0; at < components.length; at++) {
      const component = components[at]!;
      const problem = this.problemOf(component, operations, isCap, this.host.realNow);
      if (problem === undefined) continue;
      const fault = `component rejected: ${problemName(problem)}`;
      this.host.refused(fault);
      if (!isBrokenReject(component)) this.reject(invokeIdOf(component), problem);
      this.pending ??= 'continue';
      // What follows is discarded (Q.774, 3.2.2.2; TS 29.078, 14.1.1.2).
      message.components = components.slice(0, at);
      // Only a switch goes on, and only after an invoke (TS 29.078, 14.1.2.2 and 14.1.2.4.1).
      const isScf = this.rules.scf === (isInitiator ? 'initiator' : 'responder');
      const isFatal = isScf || component.type !== 'invoke' || (message.type === 'begin' && at === 0);
      if (isFatal && message.type !== 'end') return fault;
      break;
    }
    for (const component of message.components) this.takeAnswer(component);
    return undefined;
  }

  /** Frees the invoke ids that a message has answered, once the call has seen it. */
  retire(message: TcapMessage): void {
    for (const component of message.components) {
      const invokeId = invokeIdAnswered(component);
      if (invokeId !== undefined) this.endInvocation(invokeId, this.host.realNow);
    }
  }

  endWait(wait: Wait, isAnswered: boolean): void {
    if (this.waits === wait) this.waits = wait.newer;
    else {
      let older = this.waits!;
      while (older.newer !== wait) older = older.newer!;
      older.newer = wait.newer;
    }
    if (isAnswered && wait.request !== undefined && this.host.measures(wait)) {
      this.host.counts.answered(wait.request, wait.due, wait.written, this.host.realNow);
    }
  }

  /** No answer can come any more to the requests that are still out. */
  countUnanswered(): void {
    for (; this.waits !== undefined; this.waits = this.waits.newer) this.host.countUnanswered(this.waits);
  }

  private takeAnswer(component: Component): void {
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

  private addWait(request: string | undefined, invokeId: number | undefined, timeout: number): void {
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
      this.host.endpoint.outbox.send(this, this.takeMessage(primitive, userInformation)),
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
