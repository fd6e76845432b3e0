// The gprsSSF's TC dialogues, which it opens to report and closes whenever it is idle (TS 29.078 14.1.4).
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import { AHEAD_OF_REAL_TIME, type Call, type Dialogue, type Host, type Service } from '../../runtime/call.ts';
import {
  type AbortReason,
  abortReason,
  ENDED_WITH,
  grantsOrArms,
  isUserAbort,
  obeyInvokes,
  wrongState,
} from '../common/instructions.ts';
import { initialDPGPRSOf } from './elements.ts';
import { nextDueEvent } from './lifecycle.ts';
import { OPERATIONS } from './operations.ts';
import type { GprsPlan } from './plan.ts';
import { gprsReferenceIn, referenceFault, referenceInformation } from './reference.ts';
import { INSTRUCTION, Relationship, type Report } from './relationship.ts';

const TRIGGER = 'initialDPGPRS';

/** What falls due while a TC dialogue is open is reported after it, with the time at which it happened. */
class GprsCall extends Relationship implements Call {
  readonly isStorable = true;
  private scfReference: number | undefined = undefined;
  private wasWaiting = false;

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    const reference = gprsReferenceIn(message)?.originationReference;
    if (message.type === 'begin') {
      const fault =
        reference !== this.scfReference ? 'invalid-reference' : this.dialogue && 'overlapping-dialogue';
      if (fault) {
        dialogue.abort(abortReason(fault));
        return;
      }
      this.dialogue = dialogue;
    }
    this.scfReference ??= reference;
    this.wasWaiting = this.isWaiting;
    const failure = obeyInvokes(this.host, dialogue, message, this);
    for (const { type } of message.components) if (type === 'returnResultLast') this.outstanding--;
    if (!this.isWaiting || failure !== undefined || message.type === 'end') {
      dialogue.forget(INSTRUCTION);
      dialogue.answered(TRIGGER);
    }
    if (failure !== undefined) this.failByPeer(failure);
    else if (this.scfReference === undefined && this.isAlive && dialogue.isOpen)
      this.fail('no GPRS reference number', 'missing-reference');
    else if (message.type === 'end') this.afterEnd(message);
    else this.settle(dialogue);
  }

  obey({ operation = '', argument, invokeId }: Invoke): void {
    const handler = OPERATIONS[operation];
    if (!handler) throw wrongState();
    handler({ gprs: this, invokeId, wasWaiting: this.wasWaiting }, argument as never);
  }

  onTimer(): void {
    if (this.dialogue) return;
    nextDueEvent(this).run();
    if (this.dialogue === undefined) this.awaitNextEvent();
    else this.begin(this.dialogue);
  }

  onTimeout(): void {
    this.fail('timeout', 'application-timer-expired');
  }

  onAbort(_dialogue: Dialogue, reason: string, abort?: TcapMessage): void {
    if (isUserAbort(abort)) this.failByPeer(reason);
    else this.fail(reason);
  }

  onStop(): void {
    this.stoppedAt = this.host.now;
    if (this.dialogue === undefined) this.awaitNextEvent();
  }

  begin(dialogue: Dialogue): void {
    dialogue.send(referenceInformation(this.host.reference, this.scfReference));
  }

  /** Results and errors go in a Continue, and the End is empty (14.1.4.1.3, 14.1.4.2.2). */
  private settle(dialogue: Dialogue): void {
    if (dialogue.hasQueued) dialogue.send();
    if (this.isWaiting || this.outstanding > 0) return;
    dialogue.end();
    this.awaitNextEvent();
  }

  /** The gprsSSF normally ends a TC dialogue, but the gsmSCF may do so if it owes nothing more. */
  private afterEnd(end: TcapMessage): void {
    const fault = this.faultOf(end);
    if (fault !== undefined) this.fail(fault);
    else if (this.scfReference === undefined) this.host.complete();
    else {
      for (const entity of this.entities) entity.isSuspended = false;
      this.awaitNextEvent();
    }
  }

  /** With the gsmSCF's reference, the GPRS dialogue outlives the End, which may then grant and arm (14.1.4.1.1). */
  private faultOf(end: TcapMessage): string | undefined {
    const live = this.entities.filter((entity) => entity.exists);
    if (live.some((entity) => entity.isSuspended)) return ENDED_WITH.noInstruction;
    if (this.scfReference === undefined && grantsOrArms(end)) return ENDED_WITH.requests;
    const isUngranted = ({ entity, usage }: Report): boolean =>
      entity.exists && !entity.isCancelled && usage.granted === undefined;
    if (this.reports?.some(isUngranted)) return ENDED_WITH.noGrant;
    return this.outstanding > 0 && this.isAlive ? ENDED_WITH.noResult : undefined;
  }

  /** The gsmSCF has sent an error, a Reject or an abort. A release is not counted, since credit may have run out. */
  private failByPeer(reason: string): void {
    if (this.reports?.some(({ isAhead }) => isAhead)) this.host.count(AHEAD_OF_REAL_TIME);
    this.fail(reason);
  }

  private awaitNextEvent(): void {
    this.dialogue = this.reports = undefined;
    this.outstanding = 0;
    if (this.isAlive) this.host.setTimer('next', nextDueEvent(this).at - this.host.now);
    else this.host.complete();
  }

  /** 14.1.4.2.3 */
  private fail(reason: string, abort: AbortReason = 'abnormal-processing'): void {
    this.host.count(this.plan.profile.defaultHandling === 'continue' ? 'defaultContinue' : 'defaultRelease');
    this.dialogue?.abort(abortReason(abort));
    this.host.fail(reason);
  }
}

/** Sends the InitialDPGPRS (13.10). */
export function startGprs(host: Host, dialects: Dialects, plan: GprsPlan): Call {
  const context = dialects.forPhase(3).context('gprsSSF-gsmSCF')!.id;
  const call = new GprsCall(host, plan, context);
  call.root.isSuspended = true;
  call.dialogue = host.open(context);
  call.dialogue.invoke(TRIGGER, initialDPGPRSOf(plan, call.root, host.startedAt));
  call.dialogue.expect(TRIGGER);
  call.begin(call.dialogue);
  return call;
}

/** Takes the gsmSCF's Begins. One that quotes a running session goes straight to it, and any other is aborted. */
export function gprsSsfService(dialects: Dialects): Service {
  return {
    contexts: [dialects.forPhase(3).context('gsmSCF-gprsSSF')!.id],
    referenceIn: (begin) => gprsReferenceIn(begin)?.destinationReference,
    accept(host, dialogue, begin) {
      dialogue.abort(abortReason(referenceFault(begin)));
      host.count(`aborted: ${referenceFault(begin)}`);
      host.complete();
      return undefined;
    },
  };
}
