import { messageOf } from '../base/errors.ts';
import { Random } from '../base/random.ts';
import type { Component, Invoke, TcapMessage } from '../protocol/tcap/message.ts';
import type { Call, Dialogue, Host, Service, Subsystems, Timer } from './call.ts';
import { CallClock } from './call-clock.ts';
import { type Decision, decisionOf, RELEASED_WITH, releaseCauseOf } from './decisions.ts';
import type { Endpoint } from './endpoint.ts';
import { earliestWait, LiveDialogue, type Wait } from './live-dialogue.ts';
import { type Counts, type Failure, LINK_DOWN, type Route, type TracedMessage } from './ports.ts';
import type { WheelEntry } from './timer-wheel.ts';

/** Timers that one call may fire back to back before the others get a turn. */
const MOST_IN_A_ROW = 1000;
/** Random streams of the calls that the peer starts, kept apart from those of our own. */
const ACCEPTED_STREAMS = 2 ** 52;
/** In real milliseconds. */
const SHORTEST_REST = 100;
const CUT_OFF = 'aborted when the run ended';
const TIMEOUT = 'timeout';

/** Runs one call: gives it messages and timers, keeps its clock, and enters its end in the books. */
export class CallHost implements Host, WheelEntry {
  readonly endpoint: Endpoint;
  readonly service: Service;
  readonly counts: Counts;
  /** Whether we started the call, rather than the peer. */
  readonly isStarter: boolean;
  /** Its messages so far, if the observer wants them. */
  readonly trace: TracedMessage[] | undefined;
  wheelDue: number = Infinity;
  wheelSlot = 0;
  wheelNext: this | undefined = undefined;
  wheelPrevious: this | undefined = undefined;
  private call: Call | undefined = undefined;
  private stage: 'new' | 'started' | 'completing' | 'finished' = 'new';
  private readonly clock: CallClock;
  private readonly began: number;
  private lastActive: number;
  /** Until it is first used: the call's index, or the peer's transaction id. */
  private stream: Random | number;
  /** The transaction id set aside for the first dialogue that the call opens. */
  private firstId: number | undefined;
  private dialogues: LiveDialogue | undefined = undefined;
  /** The way to the peer that last began a dialogue of this call, which the call's own Begins take too. */
  private peerRoute: Route | undefined = undefined;
  /** What few calls have. */
  private rare: { reference?: number; refusal?: string; stoppedAt?: number } | undefined = undefined;
  /** The gsmSCF's first decision, or its release. */
  private decision: Decision | undefined = undefined;

  constructor(
    endpoint: Endpoint,
    service: Service,
    counts: Counts,
    stream: number,
    firstId: number | undefined,
  ) {
    this.endpoint = endpoint;
    this.service = service;
    this.counts = counts;
    this.clock = new CallClock(endpoint.due);
    this.began = this.lastActive = Math.floor(endpoint.due);
    this.stream = stream;
    this.firstId = firstId;
    this.isStarter = firstId !== undefined;
    this.trace = endpoint.observer?.wantsTrace(endpoint.now) ? [] : undefined;
  }

  get random(): Random {
    if (typeof this.stream === 'number') {
      const stream = this.isStarter ? this.stream : ACCEPTED_STREAMS + (this.stream >>> 0);
      this.stream = new Random(this.endpoint.settings.seed, stream);
    }
    return this.stream;
  }

  get now(): number {
    this.touch();
    return this.clock.now;
  }

  get startedAt(): number {
    return this.endpoint.epoch + this.began;
  }

  get realNow(): number {
    return this.endpoint.now;
  }

  get speed(): number {
    return this.endpoint.settings.speed;
  }

  get reference(): number {
    this.rare ??= {};
    this.rare.reference ??= this.endpoint.refer(this);
    return this.rare.reference;
  }

  get isFinished(): boolean {
    return this.stage === 'finished';
  }

  callReference(index: number, bits: number): number {
    return this.endpoint.references.widened(index + 1, bits);
  }

  open(context: string, subsystems?: Subsystems): Dialogue {
    const { endpoint } = this;
    const route = endpoint.wire.routeFor(context, subsystems, this.peerRoute);
    const rules = endpoint.contexts.rulesOf(context);
    const dialogue = new LiveDialogue(this, endpoint.freeId(this.firstId), rules, route, true);
    this.firstId = undefined;
    this.hold(dialogue);
    if (this.isFinished) dialogue.close();
    return dialogue;
  }

  setTimer(timer: Timer, milliseconds: number): void {
    this.touch();
    this.clock.set(timer, milliseconds);
  }

  setRealTimer(timer: Timer, milliseconds: number): void {
    this.touch();
    this.clock.setReal(timer, this.endpoint.now + milliseconds);
  }

  clearTimer(timer: Timer): void {
    this.touch();
    this.clock.clear(timer);
  }

  pause(milliseconds: number): void {
    const { now, settings } = this.endpoint;
    if (settings.speed > 1 && milliseconds > 0) this.clock.pauseUntil(now + milliseconds);
  }

  count(name: string): void {
    this.counts.event(name);
  }

  released(cause: number | undefined): void {
    if (this.decision === 'released' || this.isStopped) return;
    this.decision = 'released';
    this.count('released');
    this.count(RELEASED_WITH + (cause ?? 'unknown'));
  }

  noteDecision(components: readonly Component[]): void {
    for (let at = 0; this.decision === undefined && at < components.length; at++) {
      const decision = decisionOf(components[at]!);
      if (decision === 'released') this.released(releaseCauseOf((components[at] as Invoke).argument));
      else if (decision !== undefined && !this.isStopped) this.count(decision);
      this.decision = decision;
    }
  }

  complete(): void {
    if (this.stage === 'finished' || this.stage === 'completing') return;
    this.countStart();
    this.stage = 'completing';
    this.call?.onComplete?.();
    while (this.dialogues !== undefined) this.dialogues.endPrearranged();
    const failure = this.trace && this.endpoint.observer?.judge?.(this.trace);
    if (failure) this.fail(failure.reason, failure.detail);
    else if (this.refusal !== undefined) this.fail(this.refusal);
    if (this.finish()) this.counts[this.isStopped ? 'stopped' : 'completed']();
  }

  fail(reason: string, detail?: string): void {
    this.countStart();
    if (!this.finish(reason)) return;
    if (this.isStopped && this.refusal === undefined) {
      this.counts.event(reason === CUT_OFF ? reason : `while hanging up: ${reason}`);
      this.counts.stopped();
      return;
    }
    const failure = this.failureOf(reason, detail);
    if (this.endpoint.observer) this.endpoint.observer.failed(this.counts, failure, this.trace);
    else this.counts.failed(failure.reason);
  }

  /** Gives up a call that has not closed by the end of the run. */
  cutOff({ tellsPeer }: { tellsPeer: boolean }): void {
    if (this.isFinished) return;
    this.rare ??= {};
    this.rare.stoppedAt ??= -Infinity;
    for (let open = this.dialogues; open !== undefined; open = open.sibling) open.countUnanswered();
    if (!tellsPeer) while (this.dialogues !== undefined) this.dialogues.close();
    this.fail(CUT_OFF);
  }

  /** Hangs up. The call now counts as stopped, unless it was at fault or an earlier request is never answered. */
  stop(): void {
    if (this.isFinished || this.isStopped) return;
    this.endpoint.current = this;
    this.clock.resume(this.endpoint.now);
    this.clock.advance(this.endpoint.now);
    this.rare ??= {};
    this.rare.stoppedAt = this.endpoint.now;
    if (this.call?.onStop === undefined) this.fail(CUT_OFF);
    else this.call.onStop();
    this.settle();
  }

  /** Hanging up every call at once is a burst that the plan did not have, so its requests are not timed. */
  measures(wait: Wait): boolean {
    return this.rare?.stoppedAt === undefined || wait.due < this.rare.stoppedAt;
  }

  countUnanswered(wait: Wait): void {
    if (wait.request !== undefined && this.measures(wait)) this.counts.unanswered(wait.request);
  }

  refused(reason: string): void {
    this.rare ??= {};
    if (!this.isStopped) this.rare.refusal ??= reason;
    this.counts.event(reason);
  }

  gapped(): void {
    if (this.stage !== 'new') this.complete();
    else if (this.finish()) this.counts.gapped();
  }

  drop(reason: string): void {
    if (this.stage !== 'new') this.fail(reason);
    else if (this.finish()) this.counts.dropped(reason);
  }

  /** A call counts as started from its first message, since until then it can still be gapped. */
  countStart(): void {
    if (this.stage !== 'new') return;
    this.stage = 'started';
    this.counts.started();
  }

  /** Lets one call's handler act on another call, which is then looked at in the next turn. */
  touch(): void {
    const { endpoint } = this;
    if (endpoint.current === this || this.isFinished) return;
    this.clock.advance(endpoint.now);
    endpoint.wheel.wakeBy(this, endpoint.now);
  }

  hold(dialogue: LiveDialogue): void {
    this.touch();
    if (!dialogue.isInitiator) this.peerRoute = dialogue.route;
    dialogue.sibling = this.dialogues;
    this.dialogues = dialogue;
    this.endpoint.dialogues.add(dialogue);
  }

  release(dialogue: LiveDialogue): void {
    this.touch();
    this.endpoint.dialogues.delete(dialogue);
    if (this.dialogues === dialogue) this.dialogues = dialogue.sibling;
    for (let other = this.dialogues; other !== undefined; other = other.sibling) {
      if (other.sibling === dialogue) other.sibling = dialogue.sibling;
    }
  }

  /** Takes what the service made of this host, which may have finished meanwhile. */
  adopt(call: Call | undefined): void {
    this.call = call;
    if (this.isFinished) call?.onFinish?.();
  }

  /** The peer has sent something. */
  hear(): void {
    this.endpoint.current = this;
    this.clock.resume(this.endpoint.now);
    this.clock.advance(this.endpoint.now);
    this.lastActive = Math.floor(this.endpoint.now);
  }

  deliver(dialogue: LiveDialogue, message: TcapMessage): void {
    if (this.isFinished) return;
    const fault = this.service.verbatim ? undefined : dialogue.screen(message);
    if (fault !== undefined) {
      dialogue.end();
      this.fail(fault);
      return;
    }
    this.noteDecision(message.components);
    this.call?.onMessage(dialogue, message);
    dialogue.retire(message);
  }

  lose(dialogue: LiveDialogue, reason: string, abort?: TcapMessage): void {
    dialogue.close();
    if (this.call?.onAbort && !this.isFinished) this.call.onAbort(dialogue, reason, abort);
    else this.fail(reason);
    dialogue.countUnanswered();
  }

  /** A mistake in a service, a user's module above all, costs only the call that met it. */
  crash(error: unknown): void {
    this.fail(
      `error in the service: ${messageOf(error).split('\n', 1)[0]}`,
      error instanceof Error ? error.stack : undefined,
    );
  }

  /** After a handler, or when the wheel says so: fires what is due, and sets the next wake-up. */
  settle(): void {
    const { endpoint, clock } = this;
    const { speed, idleTimeout } = endpoint.settings;
    endpoint.current = this;
    for (let turn = 0; !this.isFinished; turn++) {
      for (let dialogue = this.dialogues; dialogue !== undefined; dialogue = dialogue.sibling)
        dialogue.sendPending();
      const first = earliestWait(this.dialogues);
      if (this.dialogues === undefined && !clock.hasTimers) this.complete();
      if (this.isFinished) return;
      clock.run(first === undefined || speed === 1 ? speed : 0);
      const timerDue = clock.nextDue;
      const due = first === undefined ? timerDue : Math.min(timerDue, first.deadline);
      // A timer of its own keeps a call alive; a wait for the peer does not.
      const wakeAt = timerDue === Infinity ? Math.min(due, this.lastActive + idleTimeout) : due;
      if (wakeAt > endpoint.now || turn === MOST_IN_A_ROW) {
        if (first === undefined && wakeAt > endpoint.now + SHORTEST_REST) this.call?.onRest?.();
        endpoint.wheel.wakeBy(this, Math.max(wakeAt, endpoint.now));
        return;
      }
      endpoint.due = wakeAt;
      if (wakeAt < due) this.fail('idle for too long');
      else if (due === timerDue) this.fire();
      else this.timeOut(first!);
    }
  }

  private get refusal(): string | undefined {
    return this.rare?.refusal;
  }

  private get isStopped(): boolean {
    return this.rare?.stoppedAt !== undefined;
  }

  private fire(): void {
    const timer = this.clock.fire();
    this.lastActive = Math.floor(this.endpoint.now);
    this.call?.onTimer?.(timer);
  }

  private timeOut(wait: Wait): void {
    const { dialogue } = wait;
    this.clock.advance(wait.deadline);
    dialogue.endWait(wait, false);
    if (wait.invokeId !== undefined) dialogue.endInvocation(wait.invokeId, this.realNow);
    const { stoppedAt } = this.rare ?? {};
    const isPeersFault = stoppedAt !== undefined && this.measures(wait) && wait.request !== undefined;
    if (isPeersFault) this.rare!.stoppedAt = undefined;
    if (this.endpoint.wire.blocked === LINK_DOWN) this.lose(dialogue, LINK_DOWN);
    else if (this.call?.onTimeout) this.call.onTimeout(dialogue, wait.request);
    else this.fail(TIMEOUT, wait.request && `no answer to ${wait.request}`);
    if (isPeersFault) this.rare!.stoppedAt = stoppedAt;
    // A call that goes on was only listening, unless the operation owed a result.
    if (this.isFinished || wait.invokeId !== undefined) this.countUnanswered(wait);
    if (this.isFinished) dialogue.countUnanswered();
  }

  /** A silence that follows a refusal, or that the network has explained, is filed under that. */
  private failureOf(reason: string, detail: string | undefined): Failure {
    const { refusal } = this;
    const { blocked } = this.endpoint.wire;
    const cause = refusal ?? (blocked?.includes('congest') ? undefined : blocked);
    if (this.isStopped && refusal !== undefined) return { reason: refusal };
    if (reason === TIMEOUT && cause !== undefined)
      return { reason: cause, detail: `then ${detail ?? 'no answer'}` };
    return { reason, detail: detail ?? (reason === refusal ? undefined : refusal && `earlier: ${refusal}`) };
  }

  /** Whether this is what finished the call. */
  private finish(failure?: string): boolean {
    if (this.isFinished) return false;
    this.stage = 'finished';
    while (this.dialogues !== undefined)
      this.dialogues.abort(this.dialogues.rules.abortInformation(failure === TIMEOUT));
    this.endpoint.finished(this, this.rare?.reference);
    if (this.trace !== undefined) this.endpoint.observer!.traceEnded?.();
    try {
      this.call?.onFinish?.();
    } catch (error) {
      this.counts.event(`error in the service: ${messageOf(error)}`);
    }
    return true;
  }
}
