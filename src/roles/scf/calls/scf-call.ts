import { USER_ABORT } from '../../../protocol/map/contexts.ts';
import type { Component, Invoke, TcapMessage } from '../../../protocol/tcap/message.ts';
import type { Dialogue, Timer } from '../../../runtime/call.ts';
import type { DelayableCall } from '../../common/delayed-call.ts';
import { abortReason, CROSSING_ERRORS } from '../../common/instructions.ts';
import { MAP_CONTEXTS } from '../../common/map-dialogue.ts';
import { CAUSE } from '../../common/octets.ts';
import { detailOf, failureIn, firstInvoke } from '../node.ts';
import { CallControl } from './control.ts';
import { progress } from './progress.ts';
import { REPORTS } from './reports.ts';
import { startSteps } from './steps.ts';

/** The name of a wait that follows no instruction of ours, and so has no latency. */
const SILENCE = 'silence';

/** Errors that a correct switch can return in a normal call. */
const ORDINARY_ERRORS = new Set(['canceled', 'cancelFailed', 'improperCallerResponse', 'eTCFailed']);

/** The gsmSCF of one call: it handles a whole message, and then moves the call on. */
export class ScfCall extends CallControl implements DelayableCall {
  readonly isStorable = true;
  /** The wait for the switch's next report. */
  private awaitedReport: string | undefined = undefined;
  /** Phase 1 has no ApplyCharging, so the gsmSCF times the call itself, from this time on. */
  private timedFrom: number | undefined = undefined;
  private isStopping = false;

  onArrival(dialogue: Dialogue, message: TcapMessage): void {
    const { awaitedReport } = this;
    const isAssist = message.type === 'begin' && this.stepState?.awaited === 'assist';
    if (awaitedReport === undefined || (dialogue !== this.dialogue && !isAssist)) return;
    if (message.type === 'continue' && !message.components.some(isReportOrError)) return;
    if (awaitedReport === SILENCE) this.dialogue.forget(awaitedReport);
    else this.dialogue.answered(awaitedReport);
    this.awaitedReport = undefined;
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    this.onArrival(dialogue, message);
    if (message.type === 'begin') this.begin(dialogue, message);
    else for (const component of message.components) if (!this.handleComponent(dialogue, component)) return;
    if (message.type !== 'end') this.settle();
    else if (dialogue === this.dialogue) this.ended();
    else this.loseSideDialogue(dialogue);
  }

  onTimer(timer: Timer): void {
    if (timer === 'wait') this.wake(true);
    else this.chargeOwnTime(true);
    this.settle();
  }

  onTimeout(dialogue: Dialogue, request: string | undefined): void {
    if (dialogue.context === MAP_CONTEXTS.anyTimeInfoEnquiry) {
      dialogue.abort(USER_ABORT);
      this.loseSideDialogue(dialogue);
      return;
    }
    const isSilence = dialogue === this.dialogue && request === this.awaitedReport;
    if (!isSilence || this.stage === 'over' || this.stepState?.awaited === 'assist') {
      this.host.fail('timeout', `no answer to ${request === SILENCE ? 'the requests for reports' : request}`);
      return;
    }
    // 11.1
    dialogue.invoke('activityTest');
    dialogue.send();
    this.awaitReport(SILENCE);
  }

  onAbort(dialogue: Dialogue, reason: string): void {
    // A switch with nothing to report may tell of a release by an abort (14.1.2.2.2).
    const { kind } = this.logic;
    const isRelease = reason === 'aborted' && !this.awaitsReports && (!this.isArmed || kind.phase === 1);
    if (dialogue !== this.dialogue) this.loseSideDialogue(dialogue);
    else if (isRelease || (this.stage === 'over' && reason.startsWith('P-Abort'))) this.host.complete();
    else this.host.fail(reason);
  }

  onStop(): void {
    this.isStopping = true;
    this.settle();
  }

  onFinish(): void {
    if (this.timedFrom !== undefined) this.chargeOwnTime(false);
    this.credit?.settle(0);
  }

  /** Sends what is to be sent, in an End if nothing more is expected (14.1.2.1.2). */
  settle(): void {
    const { dialogue } = this;
    // Until the switch has answered our Begin, TCAP cannot send.
    if (this.isStopping && this.stage !== 'over' && dialogue.canSend) this.hangUp();
    progress(this);
    const isDone = this.stage === 'over' ? !this.awaitsReports : !this.monitors && !this.stepState?.generator;
    if (isDone) {
      dialogue.end();
      this.host.complete();
      return;
    }
    if (this.logic.kind.phase === 1) this.timeOwnPeriod();
    this.supervise();
    if (dialogue.hasQueued) dialogue.send();
  }

  /** A call that is only monitored goes on without the gsmSCF. One at a gsmSRF leaves that first (11.26.2.1). */
  private hangUp(): void {
    this.disconnectResource();
    if (this.hasControl) this.release(CAUSE.normalUnspecified);
    else {
      this.awaitsInformation = false;
      this.end();
    }
  }

  /** The Begin of the call itself, or of a gsmSRF that it has asked for. */
  private begin(dialogue: Dialogue, message: TcapMessage): void {
    const { steps } = this.logic.service;
    if (dialogue === this.dialogue) {
      if (steps?.length) startSteps(this, steps);
    } else if (
      this.stepState?.awaited === 'assist' &&
      firstInvoke(message)?.operation === 'assistRequestInstructions'
    ) {
      this.wake(dialogue);
    } else dialogue.abort(abortReason('invalid-reference'));
  }

  /** Returns whether the call is still there. */
  private handleComponent(dialogue: Dialogue, component: Component): boolean {
    const failure = failureIn(component);
    if (failure !== undefined && !this.tolerates(dialogue, component)) {
      const detail = detailOf(dialogue, component);
      if (this.legs.all.length > 0) this.release(CAUSE.normalUnspecified);
      this.dialogue.end();
      this.host.fail(failure, detail);
      return false;
    }
    if (failure !== undefined) this.host.count(failure);
    if (this.isAwaited(dialogue, component)) this.wake(component);
    else if (component.type === 'invoke' && dialogue === this.dialogue)
      REPORTS[component.operation ?? '']?.(this, component.argument as never);
    return true;
  }

  private tolerates(dialogue: Dialogue, component: Component): boolean {
    const error = (component.type === 'returnError' && component.error) || '';
    const isCrossing =
      CROSSING_ERRORS.has(error) &&
      (this.stage === 'calledGone' || (this.legs.areNamed && this.stage === 'answered'));
    return dialogue !== this.dialogue || this.stage === 'over' || isCrossing || ORDINARY_ERRORS.has(error);
  }

  private isAwaited(dialogue: Dialogue, component: Component): boolean {
    const { stepState } = this;
    if (
      (stepState?.awaited !== 'reply' && stepState?.awaited !== 'assist') ||
      dialogue !== stepState.awaitedOn
    )
      return false;
    // Some switches do not link the report to its announcement.
    if (component.type === 'invoke')
      return stepState.awaited === 'reply' && isAnnouncementOver(component, stepState.awaitedId);
    return (
      component.type !== 'malformed' &&
      component.type !== 'returnResultNotLast' &&
      component.invokeId === stepState.awaitedId
    );
  }

  /** A gsmSRF or an HLR has gone. A step that waited for it goes on without its answer. */
  private loseSideDialogue(dialogue: Dialogue): void {
    if (this.stepState?.awaited === 'reply' && this.stepState.awaitedOn === dialogue) {
      this.host.count('no answer in a side dialogue');
      this.wake({ type: 'malformed' });
    }
    this.settle();
  }

  private ended(): void {
    if (this.logic.kind.isNew && this.stage === 'routed') this.host.fail('ended with no report');
    else {
      if (this.awaitsReports) this.host.count('ended with a report missing');
      this.host.complete();
    }
  }

  /** Waits for the next report, timed under the last instruction. After a long silence it sends an ActivityTest. */
  private supervise(): void {
    const isCharging = this.credit?.state === 'granted' && this.stage === 'answered';
    const isNewWait = this.request !== undefined || this.awaitedReport === undefined;
    const cause = isCharging && !this.stepState?.generator ? 'applyCharging' : (this.request ?? SILENCE);
    const request = isNewWait ? cause : undefined;
    // Under --speed a wait stops the call's clock, which its own timers need.
    const hasTimer = this.stepState?.awaited === 'time' || this.timedFrom !== undefined;
    this.request = undefined;
    if (request === undefined && !hasTimer && this.stage !== 'over') return;
    const name = request ?? this.awaitedReport ?? SILENCE;
    if (this.awaitedReport !== undefined) this.dialogue.forget(this.awaitedReport);
    this.awaitedReport = undefined;
    if (!hasTimer || this.stage === 'over') this.awaitReport(name);
  }

  private awaitReport(request: string): void {
    const isDueAtOnce = this.stage === 'over' || this.stepState?.awaited === 'assist';
    this.awaitedReport = request;
    this.dialogue.expect(request, isDueAtOnce ? undefined : this.logic.node.settings.activityTest);
  }

  private timeOwnPeriod(): void {
    const { credit, host } = this;
    if (this.timedFrom !== undefined || this.stage !== 'answered' || !credit || !this.logic.node.accountTable)
      return;
    this.timedFrom = host.now;
    host.setTimer('period', 100 * credit.period);
  }

  private chargeOwnTime(isActive: boolean): void {
    const credit = this.credit!;
    credit.isChanged = isActive;
    credit.charge({ timeIfNoTariffSwitch: Math.round((this.host.now - this.timedFrom!) / 100) }, isActive);
    this.timedFrom = undefined;
  }
}

const isReportOrError = ({ type }: Component): boolean => type === 'invoke' || type === 'returnError';

function isAnnouncementOver(
  { operation, linkedId, argument }: Invoke,
  announcement: number | undefined,
): boolean {
  const hasOnlyStarted =
    (argument as { firstAnnouncementStarted?: null } | null)?.firstAnnouncementStarted === null;
  return (
    operation === 'specializedResourceReport' &&
    (linkedId ?? announcement) === announcement &&
    !hasOnlyStarted
  );
}
