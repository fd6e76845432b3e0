// The smsSSF (TS 29.078 12, 14.1.2.1.3).
import type {
  RequestReportSMSEventArg,
  ResetTimerSMSArg,
} from '../../protocol/cap/generated/phase4-types.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host } from '../../runtime/call.ts';
import {
  type AbortReason,
  abortReason,
  ENDED_WITH,
  grantsOrArms,
  obeyInvokes,
  Refusal,
  wrongState,
} from '../common/instructions.ts';
import { initialDPSMSOf } from './initial-dp.ts';
import type { SmsPlan } from './plan.ts';
import { SMS_EVENTS } from './plan.ts';

/** Waiting_for_Instructions is two states here: at the trigger, and at the report of the outcome. */
type State = 'Waiting_at_trigger' | 'Monitoring' | 'Waiting_at_outcome' | 'Idle';

const WAITING: readonly State[] = ['Waiting_at_trigger', 'Waiting_at_outcome'];
const AT_TRIGGER: readonly State[] = ['Waiting_at_trigger'];

interface Operation {
  in: readonly State[];
  /** It may follow the ContinueSMS of its own message. */
  mayFollow?: boolean;
  /** It has no errors, so in a wrong state it is only counted. */
  isClass4?: boolean;
  obey?(sms: SmsCall, argument: never): void;
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  // 12.1
  connectSMS: { in: AT_TRIGGER, obey: (sms) => sms.proceed() },
  // 12.2
  continueSMS: { in: WAITING, isClass4: true, obey: (sms) => sms.proceed() },
  // 12.4. No record is kept.
  furnishChargingInformationSMS: { in: WAITING, mayFollow: true },
  // 12.6
  releaseSMS: { in: AT_TRIGGER, isClass4: true, obey: (sms) => sms.release() },
  // 12.7
  requestReportSMSEvent: {
    in: WAITING,
    mayFollow: true,
    obey: (sms, argument: RequestReportSMSEventArg) => sms.arm(argument),
  },
  // 12.8
  resetTimerSMS: {
    in: WAITING,
    obey: ({ dialogue }, { timervalue }: ResetTimerSMSArg) => dialogue.extend(1000 * timervalue),
  },
};

const SPECIFIC_INFORMATION = {
  'o-smsFailure': { 'o-smsFailureSpecificInfo': { failureCause: 'sM-DeliveryFailure' } },
  'o-smsSubmission': { 'o-smsSubmissionSpecificInfo': {} },
  // "Protocol error, unspecified", which stands for a time-out from the mobile (5.1, MT-SMSCause).
  't-smsFailure': { 't-smsFailureSpecificInfo': { failureCause: Uint8Array.of(111) } },
  't-smsDelivery': { 't-smsDeliverySpecificInfo': {} },
};

class SmsCall implements Call {
  readonly isStorable = true;
  readonly dialogue: Dialogue;
  private readonly host: Host;
  private readonly plan: SmsPlan;
  private state: State = 'Waiting_at_trigger';
  private stateAtMessage: State = this.state;
  private isStopping = false;
  private readonly armed = new Map<unknown, unknown>();

  constructor(host: Host, dialogue: Dialogue, plan: SmsPlan) {
    this.host = host;
    this.dialogue = dialogue;
    this.plan = plan;
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    const { host, plan } = this;
    this.stateAtMessage = this.state;
    const failure = obeyInvokes(host, dialogue, message, this);
    if (failure !== undefined || message.type === 'end') dialogue.answered();
    if (failure !== undefined) this.fail(failure);
    else if (message.type === 'end' && this.state === 'Waiting_at_trigger')
      this.fail(ENDED_WITH.noInstruction);
    else if (message.type === 'end' && grantsOrArms(message)) this.fail(ENDED_WITH.requests);
    else if (this.state === 'Monitoring' && (message.type === 'end' || this.armed.size === 0)) {
      host.count(plan.outcome);
      this.close(true);
    } else if (this.state === 'Idle' || message.type === 'end')
      this.close(this.stateAtMessage === 'Waiting_at_trigger');
    else if (dialogue.hasQueued) dialogue.send();
  }

  obey({ operation = '', argument }: Invoke): void {
    const entry = OPERATIONS[operation];
    if (entry?.in.includes(entry.mayFollow ? this.stateAtMessage : this.state))
      entry.obey?.(this, argument as never);
    else if (entry?.isClass4 || this.stateAtMessage === 'Idle') this.host.count(`ignored ${operation}`);
    else throw wrongState();
  }

  /** The service centre or the mobile has answered (12.3). */
  onTimer(): void {
    const { dialogue, plan } = this;
    const eventTypeSMS = SMS_EVENTS[plan.profile.direction][plan.outcome];
    const mode = this.armed.get(eventTypeSMS);
    this.host.count(plan.outcome);
    if (mode !== undefined) {
      dialogue.invoke('eventReportSMS', {
        eventTypeSMS,
        eventSpecificInformationSMS: SPECIFIC_INFORMATION[eventTypeSMS],
        miscCallInfo: { messageType: mode === 'interrupted' ? 'request' : 'notification' },
      });
    }
    const isRequest = mode === 'interrupted';
    const awaitsEnd = mode !== undefined && plan.profile.switch.end === 'scf' && !this.isStopping;
    if (!isRequest && !awaitsEnd) {
      this.close(mode === undefined);
      return;
    }
    this.state = isRequest ? 'Waiting_at_outcome' : 'Idle';
    dialogue.expect(isRequest ? 'eventReportSMS' : undefined);
    dialogue.send();
  }

  /** In Idle, the gsmSCF was left to end the dialogue, and has done so by prearrangement (14.1.2.1.4). */
  onTimeout(): void {
    if (this.state === 'Idle') this.host.complete();
    else this.fail('timeout', 'application-timer-expired');
  }

  /** A short message cannot be called back, so it meets its outcome at once. */
  onStop(): void {
    this.isStopping = true;
    if (this.state === 'Monitoring') this.host.setTimer('outcome', 0);
    else if (this.state === 'Idle') this.close(true);
  }

  onAbort(_dialogue: Dialogue, reason: string): void {
    this.fail(reason);
  }

  arm({ sMSEvents }: RequestReportSMSEventArg): void {
    const possible: unknown[] = Object.values(SMS_EVENTS[this.plan.profile.direction]);
    if (
      sMSEvents.some(
        ({ eventTypeSMS, monitorMode }) =>
          !possible.includes(eventTypeSMS) || typeof monitorMode !== 'string',
      )
    )
      throw new Refusal('unexpectedDataValue');
    for (const { eventTypeSMS, monitorMode } of sMSEvents) {
      if (monitorMode === 'transparent') this.armed.delete(eventTypeSMS);
      else this.armed.set(eventTypeSMS, monitorMode);
    }
  }

  proceed(): void {
    this.dialogue.answered();
    this.state = this.state === 'Waiting_at_trigger' ? 'Monitoring' : 'Idle';
    if (this.state === 'Monitoring') this.host.setTimer('outcome', this.isStopping ? 0 : this.plan.transit);
  }

  release(): void {
    this.dialogue.answered();
    this.state = 'Idle';
  }

  /** Reports and errors go in a Continue. The End is empty, and is owed if no event was reported. */
  private close(owesEnd: boolean): void {
    const { dialogue } = this;
    if (dialogue.hasQueued) dialogue.send();
    if (owesEnd || this.plan.profile.switch.end !== 'prearranged') dialogue.end();
    this.host.complete();
  }

  /** 12.5.2.2 */
  private fail(reason: string, abort: AbortReason = 'abnormal-processing'): void {
    this.host.count(this.plan.profile.defaultHandling === 'continue' ? 'defaultContinue' : 'defaultRelease');
    this.dialogue.abort(abortReason(abort));
    this.host.fail(reason);
  }
}

/** Sends the InitialDPSMS (12.5). */
export function startSms(host: Host, dialects: Dialects, plan: SmsPlan): Call {
  const dialogue = host.open(dialects.forPhase(plan.profile.phase).context('sms')!.id);
  dialogue.invoke('initialDPSMS', initialDPSMSOf(plan, host.startedAt));
  dialogue.expect('initialDPSMS');
  dialogue.send();
  return new SmsCall(host, dialogue, plan);
}
