// The gsmSCF's service for short messages (TS 29.078 12, 14.1.2.1.4).
import type { EventReportSMSArg, InitialDPSMSArg } from '../../protocol/cap/generated/phase4-types.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import { addressString } from '../../protocol/values/addresses.ts';
import type { Dialogue, Host } from '../../runtime/call.ts';
import type { DelayableCall } from '../common/delayed-call.ts';
import { addressOctets } from '../common/octets.ts';
import { SMS_EVENTS } from '../sms/plan.ts';
import { accountFor, partsOf, Reservation } from './accounts.ts';
import { freeFormatData, secondsOf } from './charging-parameters.ts';
import { detailOf, failureIn, firstInvoke, type ScfNode } from './node.ts';
import { startsWithAny, translated } from './numbers.ts';

/** RP causes (TS 24.011 8.2.5.4). */
const [CALL_BARRED, TRANSFER_REJECTED] = [Uint8Array.of(10), Uint8Array.of(21)];
/** How long the smsSSF is left to end the dialogue itself, after its last report. */
const LINGER = 1000;
const MAX_DIGITS = 20;

const digitsOf = (octets: Uint8Array | undefined): string =>
  (octets && addressString.read(octets)?.digits) ?? '';

/** A message is paid for when it is let through, and paid back if it is reported to have failed. */
export class SmsCharging implements DelayableCall {
  readonly isStorable = true;
  private readonly host: Host;
  private readonly node: ScfNode;
  private readonly dialogue: Dialogue;
  private reservation: Reservation | undefined = undefined;

  constructor(host: Host, node: ScfNode, dialogue: Dialogue) {
    this.host = host;
    this.node = node;
    this.dialogue = dialogue;
  }

  onArrival(dialogue: Dialogue): void {
    dialogue.answered();
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    if (dialogue !== this.dialogue) {
      dialogue.abort();
      return;
    }
    if (message.type === 'begin') {
      this.instruct(firstInvoke(message)!.argument as InitialDPSMSArg);
      return;
    }
    this.onArrival(dialogue);
    for (const component of message.components) {
      const failure = failureIn(component);
      if (failure !== undefined) this.host.fail(failure, detailOf(dialogue, component));
      else if (component.type === 'invoke') this.takeReport(component.argument as EventReportSMSArg);
    }
    if (dialogue.hasQueued) dialogue.end();
    else if (dialogue.isOpen && this.reservation) dialogue.expect(undefined, this.node.settings.activityTest);
    else if (dialogue.isOpen) this.host.setRealTimer('linger', LINGER);
    if (!dialogue.isOpen) this.host.complete();
  }

  onTimer(): void {
    this.dialogue.end();
  }

  onTimeout(): void {
    this.host.fail('timeout', 'no eventReportSMS');
  }

  onAbort(_dialogue: Dialogue, reason: string): void {
    this.host.fail(reason);
  }

  /** A message that was let through cannot be released any more (12.6.2.1). */
  onStop(): void {
    this.dialogue.end();
    this.host.complete();
  }

  onFinish(): void {
    this.reservation?.settle(partsOf(this.node.settings.sms.price));
  }

  private instruct(trigger: InitialDPSMSArg): void {
    const { dialogue, node } = this;
    const { price, report, barred = [], translate, serviceCentre, furnish, resetTimer } = node.settings.sms;
    const isOriginating = trigger.eventTypeSMS !== 'sms-DeliveryRequested';
    const subscriber = digitsOf(isOriginating ? trigger.callingPartyNumber : trigger.calledPartyNumber);
    const other = digitsOf(isOriginating ? trigger.destinationSubscriberNumber : trigger.callingPartyNumber);
    const reservation = new Reservation(accountFor(this.host, node.accountTable, subscriber));
    const refusal = startsWithAny(other, barred)
      ? 'barred'
      : reservation.reserve(1, partsOf(price)) || 'noCredit';
    if (refusal !== true) {
      this.host.count(refusal);
      dialogue.invoke('releaseSMS', refusal === 'barred' ? CALL_BARRED : TRANSFER_REJECTED);
      dialogue.end();
      return;
    }
    this.reservation = reservation;
    if (resetTimer) dialogue.invoke('resetTimerSMS', { timervalue: secondsOf(resetTimer) });
    if (furnish)
      dialogue.invoke('furnishChargingInformationSMS', {
        fCIBCCCAMELsequence1: { freeFormatData: freeFormatData(furnish) },
      });
    if (report !== 'none') {
      const monitorMode = report === 'request' ? 'interrupted' : 'notifyAndContinue';
      const events = Object.values(SMS_EVENTS[isOriginating ? 'MO' : 'MT']);
      dialogue.invoke('requestReportSMSEvent', {
        sMSEvents: events.map((eventTypeSMS) => ({ eventTypeSMS, monitorMode })),
      });
    }
    const changed = translate && translated(other, translate)?.slice(0, MAX_DIGITS);
    const changes = {
      [isOriginating ? 'destinationSubscriberNumber' : 'callingPartysNumber']: changed
        ? addressOctets(changed)
        : undefined,
      sMSCAddress: isOriginating && serviceCentre ? addressOctets(serviceCentre) : undefined,
    };
    const instruction = Object.values(changes).some(Boolean) ? 'connectSMS' : 'continueSMS';
    dialogue.invoke(instruction, instruction === 'connectSMS' ? changes : undefined);
    if (report === 'none') dialogue.end();
    else {
      dialogue.expect(instruction, node.settings.activityTest);
      dialogue.send();
    }
  }

  private takeReport({ eventTypeSMS, miscCallInfo }: EventReportSMSArg): void {
    const hasFailed = eventTypeSMS === SMS_EVENTS.MO.failed || eventTypeSMS === SMS_EVENTS.MT.failed;
    this.host.count(hasFailed ? 'failed' : 'delivered');
    this.reservation?.settle(hasFailed ? 0 : partsOf(this.node.settings.sms.price));
    this.reservation = undefined;
    if (miscCallInfo?.messageType !== 'notification') this.dialogue.invoke('continueSMS');
  }
}
