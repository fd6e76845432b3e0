import { messageOf } from '../base/errors.ts';
import { Random } from '../base/random.ts';
import type { TcapMessage } from '../protocol/tcap/message.ts';
import type { Call, Dialogue, Host, Service, Subsystems, Timer, Watcher } from './call.ts';
import { CallClock } from './call-clock.ts';
import { CallOutcome, CUT_OFF, TIMEOUT } from './call-outcome.ts';
import type { EndpointState } from './endpoint-state.ts';
import type { DialogueOwner } from './live-dialogue.ts';
import { earliestWait, LiveDialogue, type Wait } from './live-dialogue.ts';
import { type Counts, LINK_DOWN, type Route } from './ports.ts';
import { shared } from './storage/shared.ts';

/** Timers that one call may fire back to back before the others get a turn. */
const MOST_IN_A_ROW = 1000;
/** Random streams of the calls that the peer starts, kept apart from those of our own. */
const ACCEPTED_STREAMS = 2 ** 52;

export type Calls = EndpointState<CallHost>;

/** Runs one call: gives it messages and timers, keeps its clock, and ends it. */
export class CallHost extends CallOutcome implements Host, DialogueOwner {
  readonly endpoint: Calls;
  readonly service: Service;
  /** Whether we started the call, rather than the peer. */
  readonly isStarter: boolean;
  /** 0 in the objects that a stored call has left behind. */
  slot: number;
  /** Set only from the start of a long wait until the call is stored. */
  private waitsUntil: number | undefined = undefined;
  private watchers: Watcher[] | undefined = undefined;
  private call: Call | undefined = undefined;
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

  constructor(
    endpoint: Calls,
    service: Service,
    counts: Counts,
    stream: number,
    firstId: number | undefined,
  ) {
    super(endpoint, counts);
    this.endpoint = endpoint;
    this.service = service;
    this.clock = new CallClock(endpoint.due);
    this.began = this.lastActive = Math.floor(endpoint.due);
    this.stream = stream;
    this.firstId = firstId;
    this.isStarter = firstId !== undefined;
    this.slot = endpoint.calls.add(this);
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

  waitFor(work: Promise<void>, timer: Timer): void {
    this.setRealTimer(timer, this.endpoint.settings.timeout);
    this.rare ??= {};
    this.rare.isAwaited = true;
    this.endpoint.waitFor(work, () => this.setRealTimer(timer, 0));
  }

  clearTimer(timer: Timer): void {
    this.touch();
    this.clock.clear(timer);
  }

  pause(milliseconds: number): void {
    const { now, settings } = this.endpoint;
    if (settings.speed > 1 && milliseconds > 0) this.clock.pauseUntil(now + milliseconds);
  }

  watch(watcher: Watcher): void {
    this.watchers = [...(this.watchers ?? []), watcher];
  }

  complete(): void {
    if (this.stage === 'finished' || this.stage === 'completing') return;
    this.countStart();
    this.stage = 'completing';
    if (this.watchers) for (const watcher of this.watchers) watcher.onComplete?.(this);
    while (this.dialogues !== undefined) this.dialogues.endPrearranged();
    const failure = this.trace && this.endpoint.observer?.judge?.(this.trace);
    if (failure) this.fail(failure.reason, failure.detail);
    else if (this.refusal !== undefined) this.fail(this.refusal);
    if (this.finish()) this.counts[this.isStopped ? 'stopped' : 'completed']();
  }

  fail(reason: string, detail?: string): void {
    this.countStart();
    if (this.finish(reason)) this.countFailure(reason, detail);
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

  gapped(): void {
    if (this.stage !== 'new') this.complete();
    else if (this.finish()) this.counts.gapped();
  }

  drop(reason: string): void {
    if (this.stage !== 'new') this.fail(reason);
    else if (this.finish()) this.counts.dropped(reason);
  }

  /** Lets one call's handler act on another call, which is then looked at in the next turn. */
  touch(): void {
    const { endpoint } = this;
    if (endpoint.current === this || this.isFinished) return;
    if (this.slot === 0) throw new Error('a call was stored, although something else held it');
    this.waitsUntil = undefined;
    this.clock.advance(endpoint.now);
    endpoint.wheel.wakeBy(this.slot, endpoint.now);
  }

  dialogueWith(id: number): LiveDialogue<CallHost> | undefined {
    let dialogue = this.dialogues;
    while (dialogue !== undefined && dialogue.id !== id) dialogue = dialogue.sibling;
    return dialogue as LiveDialogue<CallHost> | undefined;
  }

  hold(dialogue: LiveDialogue<CallHost>): void {
    this.touch();
    if (!dialogue.isInitiator) this.peerRoute = dialogue.route;
    dialogue.sibling = this.dialogues;
    this.dialogues = dialogue;
    this.endpoint.dialogues.set(dialogue.id, this.slot);
  }

  release(dialogue: LiveDialogue<CallHost>): void {
    this.touch();
    this.endpoint.dialogues.delete(dialogue.id);
    if (this.dialogues === dialogue) this.dialogues = dialogue.sibling;
    for (let other = this.dialogues; other !== undefined; other = other.sibling) {
      if (other.sibling === dialogue) other.sibling = dialogue.sibling;
    }
  }

  /** Takes what the service made of this host, which may have finished meanwhile. */
  adopt(call: Call | undefined): void {
    this.call = call;
    if (this.isFinished) this.tellFinished();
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
    this.noteDecision(message.components);
    if (this.watchers) for (const watcher of this.watchers) watcher.onMessage?.(dialogue, message);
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
    this.waitsUntil = undefined;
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
        endpoint.wheel.wakeBy(this.slot, Math.max(wakeAt, endpoint.now));
        if (endpoint.isWorthStoring(wakeAt, first?.isPrompt === true)) {
          this.waitsUntil = wakeAt;
          endpoint.waiting.push(this);
        }
        return;
      }
      endpoint.due = wakeAt;
      if (wakeAt < due) this.fail('idle for too long');
      else if (first === undefined || due === timerDue) this.fire();
      else this.timeOut(first);
    }
  }

  /** Turns the call into bytes, if it still waits and can be stored. */
  store(): void {
    const { waitsUntil } = this;
    this.waitsUntil = undefined;
    if (waitsUntil === undefined || this.isFinished || !this.call?.isStorable || this.rare?.isAwaited) return;
    this.markShared();
    shared(this.peerRoute);
    for (let dialogue = this.dialogues; dialogue !== undefined; dialogue = dialogue.sibling)
      shared(dialogue.route);
    if (this.endpoint.calls.store(this.slot, waitsUntil)) this.slot = 0;
  }

  private tellFinished(): void {
    if (this.watchers) for (const watcher of this.watchers) watcher.onFinish?.();
    this.call?.onFinish?.();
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
    // A request from before the stop that is never answered is the peer's failure.
    const stopped = this.isStopped && this.measures(wait) ? this.rare : undefined;
    const stoppedAt = stopped?.stoppedAt;
    if (stopped) stopped.stoppedAt = undefined;
    if (this.endpoint.wire.blocked === LINK_DOWN) this.lose(dialogue, LINK_DOWN);
    else if (this.call?.onTimeout) this.call.onTimeout(dialogue, wait.request);
    else this.fail(TIMEOUT, wait.request && `no answer to ${wait.request}`);
    if (stopped) stopped.stoppedAt = stoppedAt;
    // A call that goes on was only listening, unless the operation owed a result.
    if (this.isFinished || wait.invokeId !== undefined) this.countUnanswered(wait);
    if (this.isFinished) dialogue.countUnanswered();
  }

  /** Whether this is what finished the call. */
  private finish(failure?: string): boolean {
    if (this.isFinished) return false;
    this.stage = 'finished';
    while (this.dialogues !== undefined)
      this.dialogues.abort(this.dialogues.rules.abortInformation(failure === TIMEOUT));
    this.endpoint.finished(this, this.rare?.reference);
    if (this.trace !== undefined) this.endpoint.observer?.traceEnded?.();
    try {
      this.tellFinished();
    } catch (error) {
      this.counts.event(`error in the service: ${messageOf(error)}`);
    }
    return true;
  }
}
