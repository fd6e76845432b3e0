// What a call model sees of the world. Behind it is a socket, a capture file or a test on a virtual clock.
import type { Random } from '../base/random.ts';
import type { Dialect } from '../protocol/tcap/dialect.ts';
import type { Component, Opaque, Reject, TcapMessage, UserInformation } from '../protocol/tcap/message.ts';

/** What one node does. Each worker has its own instance, which holds what that worker's calls share. */
export interface Service {
  /** The application contexts that it accepts, dotted. A Begin in any other is refused (Q.774, 3.2.1.2). */
  readonly contexts?: readonly string[];
  /** Asked about a context that is not listed, so that a rare one need not be prepared beforehand. */
  accepts?(context: string): boolean;
  /** How it reads those of its contexts that do not themselves lead to a dialect. */
  readonly readings?: ReadonlyMap<string, Dialect>;
  /** Set this to be offered only the Begins addressed to one subsystem. */
  readonly subsystem?: number | undefined;
  /** Set this where it only helps the run's calls: its dialogues are not counted as calls, nor refused at the end. */
  readonly isAuxiliary?: boolean;
  /** Set this to get every component as it came, with none rejected. */
  readonly verbatim?: boolean;
  /** Contexts in which the peer's Begin stands for one of ours, so that it invokes the responder's operations. */
  readonly reversed?: readonly string[];
  /** Starts call number `index` of the run. Nothing is returned for a call that has already finished. */
  start?(host: Host, index: number): Call | undefined;
  /** Makes the call for a Begin, which is then given to its `onMessage`. */
  accept?(host: Host, dialogue: Dialogue, begin: TcapMessage): Call | undefined;
  /** The `Host.reference` that a Begin quotes, if any. Such a Begin goes to that call, in whichever worker. */
  referenceIn?(begin: TcapMessage): number | undefined;
}

export function takesContext(service: Service, context: string): boolean {
  return service.contexts?.includes(context) || service.accepts?.(context) === true;
}

/** Counted when the gsmSCF seems to object that a report covers more time than has really passed. */
export const AHEAD_OF_REAL_TIME = 'refused after a report ahead of real time';

export interface Served {
  readonly msisdn?: string | undefined;
  readonly imsi?: string | undefined;
}

/** A call's own name for one of its timers. */
export type Timer = number | string;

/** One call, session or short message. Handlers run one at a time, and never after the call has finished. */
export interface Call {
  /**
   * Lets the call be stored as bytes while it waits, and go on as new objects. Whatever it leads to is copied,
   * unless it is marked as `shared`, and nothing outside the call may hold one of its objects or its host.
   * While it holds a closure or a generator, it stays as objects.
   */
  readonly isStorable?: boolean;
  /**
   * A Begin, Continue or End. Octet strings are views that last until this returns. Components that TCAP
   * rejected have been taken out; results have their `operation`. In a call that we started, the components
   * may be shared with other calls, and must not be changed.
   */
  onMessage(dialogue: Dialogue, message: TcapMessage): void;
  onTimer?(timer: Timer): void;
  /** What was expected did not come. Without this handler the call fails with `timeout`. */
  onTimeout?(dialogue: Dialogue, request: string | undefined): void;
  /** The dialogue was aborted, refused or returned. Without this handler the call fails with `reason`. */
  onAbort?(dialogue: Dialogue, reason: string, abort?: TcapMessage): void;
  /**
   * The run is ending: hang up now, with the last reports, so that the peer frees what it holds for the call.
   * Messages and timers go on until the call finishes. Without this handler its dialogues are aborted.
   */
  onStop?(): void;
  /** Runs once, however the call finished: the place to give back a subscriber or an account. */
  onFinish?(): void;
}

/** Follows a call, whatever its model, and is stored with it. */
export interface Watcher {
  /** Comes before the call's own handler. */
  onMessage?(dialogue: Dialogue, message: TcapMessage): void;
  /** The call is about to count as completed; `Host.fail` can still prevent that. */
  onComplete?(host: Host): void;
  onFinish?(): void;
}

/** The engine's side of one call. A call left with no dialogue and no timer is complete. */
export interface Host {
  /** This call's own stream, from the seed and the call's index. */
  readonly random: Random;
  /**
   * The call's nominal clock: milliseconds since it began, which is what goes on the wire. Under `--speed`
   * it runs fast, and stops while anything is expected of the peer. In `onTimer` it is the timer's due time.
   */
  readonly now: number;
  /** When the call began, in milliseconds since 1970. Add `now` for a time stamp. */
  readonly startedAt: number;
  /** Real milliseconds since the run began, for what calls share: gaps, capacity. */
  readonly realNow: number;
  /** How many times as fast as real time the nominal clock runs; Infinity for `--speed max`. */
  readonly speed: number;
  /** A number below 2^31 by which a later Begin finds this call: a correlation id, a GPRS reference. */
  readonly reference: number;
  /** Whether the run writes call records. */
  readonly keepsRecords: boolean;

  /** A reference of 31 to 52 bits for call `index`, which differs from call to call and from run to run. */
  callReference(index: number, bits: number): number;
  /** A new dialogue, whose first `send` is its Begin. The subsystems default to those of the link. */
  open(context: string, subsystems?: Subsystems): Dialogue;
  /** Sets, or sets again, a timer on the nominal clock. Timers due together fire in the order set. */
  setTimer(timer: Timer, milliseconds: number): void;
  /** The same in real time, whatever `--speed` is: a node's own delay, a guard. */
  setRealTimer(timer: Timer, milliseconds: number): void;
  /** Fires a timer as soon as `work` is done, or after `--timeout`. The promise must not reject. */
  waitFor(work: Promise<void>, timer: Timer): void;
  clearTimer(timer: Timer): void;
  /** Under `--speed`, stops the nominal clock until the peer next speaks, or for so many real milliseconds. */
  pause(milliseconds: number): void;
  /** Says whose call it is. `find` is `shared`, and is asked only if the call fails, so an open call holds no digits for it. */
  identify(find: (key: number) => Served, key: number): void;
  /** In `Service.start` only, for a call that it returns. */
  watch(watcher: Watcher): void;
  /** Adds one to a named counter of the result, such as `answered` or `busy`. */
  count(name: string): void;
  /** Adds money that the gsmSCF took for good to the call's record. */
  debit(amount: number): void;
  /** Keeps that record back while a message that may lead to a debit waits to be handled. */
  holdRecord(isHeld: boolean): void;
  /** Counts that the gsmSCF released the call, once. A release that is its first decision is counted anyway. */
  released(cause: number | undefined): void;
  /** Counts the gsmSCF's first decision among components that were sent already encoded. */
  noteDecision(components: readonly Component[]): void;

  /** Dialogues still open are ended by prearrangement. */
  complete(): void;
  /**
   * Dialogues still open are aborted. `reason` is a key of the result's `failures`, so it holds nothing
   * that varies from call to call; `detail` may.
   */
  fail(reason: string, detail?: string): void;
  /** Counts something of the peer's that we refused. The call goes on, but where it would complete, it fails. */
  refused(reason: string): void;
  /** The same, but a call counts each reason only once. */
  refusedOnce(reason: string): void;
  /** The call was held back by call gapping. */
  gapped(): void;
  /** In `Service.start` only: the call could not be made, say for want of a free subscriber. */
  drop(reason: string): void;
}

export interface Subsystems {
  readonly local: number;
  readonly remote: number;
}

/** One TCAP dialogue. Components are queued, and encoded by `send` or `end`. Once closed, it does nothing. */
export interface Dialogue {
  readonly context: string;
  /** That of its context, or `--phase` if it names none. */
  readonly phase: number | undefined;
  readonly isOpen: boolean;
  /** False between our Begin and the first answer, when TCAP cannot send: `send` and `end` then wait for it. */
  readonly canSend: boolean;
  readonly hasQueued: boolean;

  /**
   * Returns the invoke id. An operation that always has a result (class 1 or 3) is expected by itself.
   * An argument that many calls send is best given as an `Unchanging`.
   */
  invoke(operation: string, argument?: unknown, linkedId?: number): number;
  /** Of an operation whose argument has no known type. `name` is what its result will be called. */
  invokeUntyped(name: string, opcode: number, argument: Opaque): void;
  /** Any component but an invoke, as it is. */
  queue(component: Component): void;
  /** An empty result needs only the id. */
  result(invokeId: number, operation?: string, result?: unknown): void;
  error(invokeId: number, error: string, parameter?: unknown): void;
  reject(invokeId: number | null, problem: Reject['problem']): void;
  /** The operation of one of our invokes, for the error or Reject being handled. */
  operationOf(invokeId: number | null): string | undefined;

  /** A Begin or Continue. User information goes in the dialogue portion, so only in a side's first message. */
  send(userInformation?: UserInformation[]): void;
  end(userInformation?: UserInformation[]): void;
  /** Sends what is queued, if anything, and closes the dialogue without telling the peer. */
  endPrearranged(): void;
  abort(userInformation?: UserInformation[]): void;
  /**
   * Sends a message of which all that follows the transaction ids is already encoded. Needs `canSend`.
   * `decoded`, where it is at hand, saves the call's record from decoding it.
   */
  sendEncoded(type: 'continue' | 'end' | 'abort', portions: Uint8Array, decoded?: TcapMessage): void;

  /** After `sendEncoded`: the next `invoke` follows the last id that was sent that way. */
  countInvokesFrom(lastInvokeId: number): void;

  /**
   * The peer owes an answer, within `timeout` real milliseconds (by default `--timeout`). Its latency is
   * recorded under `request`; with no name, the call only waits. Call it in the handler that sends the request.
   */
  expect(request?: string, timeout?: number): void;
  /** Ends the oldest wait for `request`, if there is one, and records its latency. With no name, every wait. */
  answered(request?: string): void;
  /** Ends the same waits as `answered`, and records nothing. */
  forget(request?: string): void;
  /** Restarts the timeout of every wait, as `resetTimer` does to Tssf. */
  extend(timeout?: number): void;
}
