import type { Component, Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import { AHEAD_OF_REAL_TIME, type Call, type Dialogue } from '../../runtime/call.ts';
import { isUserAbort, obeyInvokes, wrongState } from '../common/instructions.ts';
import { CallSegmentAssociation, hasRequestOut, isWaiting } from './call-segment-association.ts';
import { awaitsGrant, isCharged } from './charging.ts';
import { NEVER } from './clock.ts';
import { faultOfEnd, releaseNextParty } from './ending.ts';
import { OPERATIONS } from './operations.ts';
import { advance, hasRelationship, isStalled } from './progress.ts';
import { hangUp } from './release.ts';
import { endAssist, legInEndlessAnnouncement } from './user-interaction.ts';

const WAKE = 0;
/** The name of a wait that follows no request of ours, and so has no latency. */
const NO_REQUEST = 'instruction';
/** How long a party stays in a call when nothing more will happen in it. */
const TIME_ALONE = 5_000;

/** The gsmSSF of one call: messages and time go in, and after each the call moves on as far as it can. */
export class SsfCall extends CallSegmentAssociation implements Call {
  readonly isStorable = true;
  /** What Tssf is waiting for while the call is stalled, if no call segment has a request out. */
  private stalledOn: string | undefined = undefined;
  private wasWaiting = false;
  private wakesAt = NEVER;
  private leavesAt = NEVER;
  /** When the run told the call to hang up. Its clock stands still from then on. */
  private stoppedAt = NEVER;
  /** The last reports have gone in a Continue. */
  private awaitsEnd = false;
  /** It was the first of its profile to wait for nothing under `--speed`. */
  private isProbe = false;

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    this.wake();
    const isInstruction = message.components.some(restartsTssf);
    if (isInstruction || message.type === 'end') this.endStall('answered');
    const failure =
      dialogue === this.dialogue ? this.receive(message) : this.receiveAssist(dialogue, message);
    if (failure !== undefined) this.failByPeer(failure);
    if (this.hasFailed) return;
    if (isInstruction && !this.legs.some(awaitsGrant)) this.reportedAhead = 0;
    if (isInstruction && this.legs.some(hasRequestOut)) this.dialogue.extend(this.tssf);
    if (!this.dialogue.isOpen) this.afterEnd(message);
    // The error for a Begin that made no call goes in an End (14.1.2.2.2).
    else if (message.type === 'begin' && this.legs.length === 0) this.close('basic');
    else this.settle();
  }

  obey({ operation = '', argument, invokeId }: Invoke): void {
    const handler = OPERATIONS[operation];
    const isIdle = this.legs.length === 0;
    // What follows the last reports, such as data for the call record, is ignored, since the call is gone.
    const isTooLate = this.awaitsEnd && operation !== 'activityTest' && operation !== 'callGap';
    if (this.hasFailed || isTooLate || (isIdle && IGNORED_IN_IDLE.has(operation))) return;
    if (!handler || (isIdle && !ALLOWED_IN_IDLE.has(operation))) throw wrongState();
    handler({ call: this, argument: argument as never, invokeId, wasWaiting: this.wasWaiting });
  }

  onTimer(): void {
    this.wakesAt = NEVER;
    this.wake();
    if (this.leavesAt <= this.now) this.legs[0]!.dueAt = this.leavesAt;
    this.settle();
  }

  /**
   * Tssf or Tccd has expired (TS 29.078 10.2.1), unless the caller is only hanging up on an endless announcement,
   * or the gsmSCF has ended by prearrangement (14.1.2.1.2).
   */
  onTimeout(): void {
    if (this.awaitsEnd) {
      this.host.complete();
      return;
    }
    this.wake();
    const listener = legInEndlessAnnouncement(this);
    if (!listener || this.stalledOn === undefined) {
      this.fail('timeout', 'application-timer-expired');
      return;
    }
    this.endStall('forget');
    hangUp(this, listener);
    this.settle();
  }

  onAbort(_dialogue: Dialogue, reason: string, abort?: TcapMessage): void {
    if (isUserAbort(abort)) this.failByPeer(reason);
    else this.fail(reason, 'abnormal-processing');
  }

  onStop(): void {
    this.stoppedAt = this.host.now;
    this.wake();
    if (this.awaitsEnd) this.close();
    else this.settle();
  }

  private get isStopping(): boolean {
    return this.stoppedAt !== NEVER;
  }

  private wake(): void {
    this.now = Math.min(this.host.now, this.stoppedAt);
  }

  private receive(message: TcapMessage): string | undefined {
    this.wasWaiting = this.legs.length === 0 || this.legs.some(isWaiting);
    return obeyInvokes(this.host, this.dialogue, message, this);
  }

  private receiveAssist(dialogue: Dialogue, message: TcapMessage): string | undefined {
    const leg = this.legs.find(({ segment }) => segment.interaction?.resource.dialogue === dialogue);
    const assist = leg?.segment.interaction?.assist;
    const failure = assist?.receive(message);
    this.tssf = assist?.timeout ?? this.tssf;
    return failure;
  }

  private afterEnd(end: TcapMessage): void {
    const fault = faultOfEnd(this, end, this.wasWaiting);
    const isUnasked = !this.wasWaiting && this.legs.length > 0 && !this.legs.some(awaitsGrant);
    if (isUnasked) this.shared.lateMessages.noteEnd();
    this.dialogue.answered();
    endAssist(this);
    if (fault === undefined) this.host.complete();
    else this.fail(fault, 'abnormal-processing');
  }

  /** The gsmSCF has sent an error, a Reject or an abort. */
  private failByPeer(reason: string): void {
    if (this.reportedAhead > 0) this.host.count(AHEAD_OF_REAL_TIME);
    this.fail(reason, 'abnormal-processing');
  }

  private settle(): void {
    const { dialogue, host, now } = this;
    const due = advance(this, now);
    while (this.isStopping && releaseNextParty(this)) advance(this, now);
    if (!hasRelationship(this)) {
      this.close();
      return;
    }
    if (this.isOnlyMonitoring) this.endStall('forget');
    else {
      this.superviseStall();
      for (const { segment } of this.legs) segment.interaction?.assist?.flush();
    }
    if (dialogue.hasQueued) dialogue.send();
    endAssist(this);
    this.setTimer(due);
    if (host.speed > 1 && this.isOnlyMonitoring && !this.legs.some(awaitsGrant)) {
      const mayBeGranted = this.profile.phase > 1 && !this.legs.some(isCharged);
      const { lateMessages } = this.shared;
      this.isProbe ||= !lateMessages.hasProbed;
      host.pause(lateMessages.pauseOf(this.isProbe, mayBeGranted, host.realNow));
    }
  }

  /** The transition to Idle (14.1.2.1.1). A call that is stopped always sends an End. */
  private close(end = this.profile.switch.end): void {
    const { dialogue } = this;
    dialogue.forget();
    this.awaitsEnd = end === 'scf' && dialogue.hasQueued && !this.isStopping;
    if (this.awaitsEnd) {
      this.legs = [];
      this.stalledOn = undefined;
      this.host.clearTimer(WAKE);
      dialogue.expect();
      dialogue.send();
    } else if (dialogue.hasQueued || end !== 'prearranged' || this.isStopping) dialogue.end();
    endAssist(this);
    if (!this.awaitsEnd) this.host.complete();
  }

  private superviseStall(): void {
    if (!isStalled(this)) this.endStall('forget');
    else if (this.stalledOn === undefined) {
      const resource = this.legs.find(({ segment }) => segment.interaction)?.segment.interaction?.resource;
      this.stalledOn = resource?.takeUnanswered() ?? NO_REQUEST;
      this.dialogue.expect(this.stalledOn, this.tssf);
    }
  }

  private endStall(how: 'answered' | 'forget'): void {
    if (this.stalledOn === undefined) return;
    this.dialogue[this.stalledOn === NO_REQUEST ? 'forget' : how](this.stalledOn);
    this.stalledOn = undefined;
  }

  private setTimer(nextDue: number): void {
    const isLeftAlone = this.legs.every(
      (leg) => leg.dueAt === NEVER && this.stateOf(leg.segment) === 'Monitoring',
    );
    this.leavesAt = isLeftAlone ? Math.min(this.leavesAt, this.now + TIME_ALONE) : NEVER;
    const due = this.isStopping ? NEVER : Math.min(nextDue, this.leavesAt);
    if (due === this.wakesAt) return;
    this.wakesAt = due;
    if (due === NEVER) this.host.clearTimer(WAKE);
    else this.host.setTimer(WAKE, due - this.now);
  }
}

/** Once the call is gone, or before there is one. The operations that have no errors cannot be refused. */
const ALLOWED_IN_IDLE = new Set(['initiateCallAttempt', 'activityTest', 'callGap']);
const IGNORED_IN_IDLE = new Set(['continue', 'releaseCall', 'cancel']);

const restartsTssf = (component: Component): boolean =>
  component.type === 'invoke' && component.operation !== 'activityTest';
