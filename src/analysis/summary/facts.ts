// Who a dialogue is about, and what became of the call.

import { toHex } from '../../base/hex.ts';
import type { Component, ReturnResult, TcapMessage } from '../../protocol/tcap/message.ts';
import * as read from '../fields.ts';
import { chargedTotal, grantIn, type UsageReport, usageIn, withReport } from '../usage.ts';
import { readMapSubscriber } from './map-subscribers.ts';
import { operationName } from './timeline.ts';

export interface Subscriber {
  /** The served subscriber: the caller, the one called, or the one who forwards. */
  msisdn: string | undefined;
  imsi: string | undefined;
  calling: string | undefined;
  called: string | undefined;
}

const ANSWERS: ReadonlySet<unknown> = new Set(['oAnswer', 'tAnswer']);
const MAX_OPERATIONS = 64;
/** E.212, the numbering plan of an IMSI. */
const LAND_MOBILE_PLAN = 6;

export class Facts {
  readonly subscriber: Subscriber = {
    msisdn: undefined,
    imsi: undefined,
    calling: undefined,
    called: undefined,
  };
  serviceKey: number | undefined = undefined;
  /** The detection point of the initial request. */
  trigger: string | undefined = undefined;
  /** Where the gsmSCF sent the call or message instead. */
  connectedTo: string | undefined = undefined;
  /** In microseconds. */
  answeredAt: number | undefined = undefined;
  /** The Q.850 value of the last release. */
  cause: number | undefined = undefined;
  /** The `callReferenceNumber`, or a short message's `smsReferenceNumber`, in hex. */
  callReference: string | undefined = undefined;
  /** The names of its operations, for a reader who has given a list to fill. */
  readonly operations: string[] | undefined;
  private grantedTenths: number | undefined = undefined;
  private latestReport: UsageReport | undefined = undefined;

  constructor(operations?: string[]) {
    this.operations = operations;
  }

  get chargedSeconds(): number | undefined {
    const tenths = chargedTotal(this.latestReport, 'time');
    return tenths === undefined ? undefined : tenths / 10;
  }

  /** The sum of all periods that the gsmSCF granted. */
  get grantedSeconds(): number | undefined {
    return this.grantedTenths === undefined ? undefined : this.grantedTenths / 10;
  }

  get chargedOctets(): number | undefined {
    return chargedTotal(this.latestReport, 'volume');
  }

  add(tcap: TcapMessage, time: number): void {
    const { type, components } = tcap;
    const { operations } = this;
    if (type === 'begin') this.readOpening(tcap);
    for (let at = 0; at < components.length; at++) {
      const component = components[at]!;
      const isInvoke = component.type === 'invoke';
      if (!isInvoke && !isNamedResult(component)) continue;
      const name = operationName(component);
      if (operations?.includes(name) === false && operations.length < MAX_OPERATIONS) operations.push(name);
      if (component._unknown !== undefined) readMapSubscriber(component, name, this.subscriber);
      if (isInvoke) this.read(name, read.fieldsOf(component.argument), time);
      else this.readIdentity(read.fieldsOf(component.result));
    }
  }

  /** USSD names its subscriber in the destination reference of MAP-OPEN (TS 29.002, 7.3.1). */
  private readOpening({ dialogue }: TcapMessage): void {
    if (dialogue?.userInformation === undefined) return;
    const opening = read.fieldsOf(dialogue.userInformation[0]).value?.['map-open'];
    const reference: unknown = opening?.destinationReference;
    if (!(reference instanceof Uint8Array)) return;
    this.subscriber[(reference[0]! & 0x0f) === LAND_MOBILE_PLAN ? 'imsi' : 'msisdn'] ??=
      read.addressIn(reference);
  }

  private read(operation: string, value: read.Fields, time: number): void {
    const { subscriber } = this;
    switch (operation) {
      case 'initialDP': {
        const dialled =
          read.addressIn(value.calledPartyBCDNumber) ?? read.isupNumberIn(value.calledPartyNumber);
        const called = dialled ?? read.textIn(value.calledPartyURL);
        const calling = read.isupNumberIn(value.callingPartyNumber) ?? read.textIn(value.callingPartyURL);
        const isTerminating = read.nameIn(value.eventTypeBCSM)?.startsWith('t');
        const served = isTerminating ? called : (read.isupNumberIn(value.redirectingPartyID) ?? calling);
        this.open(value, value.eventTypeBCSM, calling, called, served);
        break;
      }
      case 'initialDPSMS': {
        const [calling, served] = [value.callingPartyNumber, value.calledPartyNumber].map(read.addressIn);
        const called = served ?? read.addressIn(value.destinationSubscriberNumber);
        this.open(value, value.eventTypeSMS, calling, called, served ?? calling);
        break;
      }
      case 'initialDPGPRS':
        this.open(value, value.gPRSEventType, undefined, undefined, read.addressIn(value.mSISDN));
        break;
      case 'initiateCallAttempt':
        subscriber.calling ??= read.isupNumberIn(value.callingPartyNumber);
        subscriber.called ??= destinationIn(value);
        subscriber.msisdn ??= subscriber.called;
        this.callReference ??= referenceIn(value);
        break;
      case 'applyCharging':
      case 'applyChargingGPRS': {
        const grant = grantIn(operation, value);
        if (grant?.unit === 'time') this.grantedTenths = (this.grantedTenths ?? 0) + grant.amount;
        break;
      }
      case 'applyChargingReport':
      case 'applyChargingReportGPRS': {
        const usage = usageIn(operation, value);
        if (usage !== undefined) this.latestReport = withReport(this.latestReport, usage, time);
        break;
      }
      case 'requestReportBCSMEvent':
      case 'continue':
        break;
      case 'connect':
      case 'connectSMS':
        this.connectedTo = destinationIn(value);
        break;
      case 'eventReportBCSM':
        if (ANSWERS.has(value.eventTypeBCSM)) this.answeredAt ??= time;
        this.cause = eventCauseIn(value) ?? this.cause;
        break;
      case 'releaseCall':
        this.cause ??= releaseCauseIn(value);
        break;
      default:
        this.readIdentity(value);
    }
  }

  private readIdentity(value: read.Fields): void {
    const identity = value.subscriberIdentity ?? value;
    this.subscriber.msisdn ??= read.addressIn(identity.msisdn);
    this.subscriber.imsi ??= read.imsiIn(identity.imsi);
  }

  private open(
    argument: read.Fields,
    trigger: unknown,
    calling?: string,
    called?: string,
    msisdn?: string,
  ): void {
    const { subscriber } = this;
    subscriber.msisdn = msisdn;
    subscriber.imsi = read.imsiIn(argument.iMSI);
    subscriber.calling = calling;
    subscriber.called = called;
    this.serviceKey = read.numberIn(argument.serviceKey);
    this.trigger = read.nameIn(trigger);
    this.callReference = referenceIn(argument);
  }
}

/** An empty result names no operation. */
function isNamedResult(component: Component): component is ReturnResult {
  const { opcode, result } = component as ReturnResult;
  return opcode !== undefined || result !== undefined;
}

function referenceIn({ callReferenceNumber, smsReferenceNumber }: read.Fields): string | undefined {
  const octets: unknown = callReferenceNumber ?? smsReferenceNumber;
  return octets instanceof Uint8Array ? toHex(octets) : undefined;
}

export function destinationIn(argument: read.Fields): string | undefined {
  return (
    read.isupNumberIn(argument.destinationRoutingAddress?.[0]) ??
    read.addressIn(argument.destinationSubscriberNumber) ??
    read.textIn(argument.destinationRoutingAddressURL)
  );
}

export function eventCauseIn({ eventSpecificInformationBCSM }: read.Fields): number | undefined {
  const details = read.chosen(eventSpecificInformationBCSM);
  return read.causeIn(details?.releaseCause ?? details?.busyCause ?? details?.failureCause);
}

export function releaseCauseIn(argument: read.Fields): number | undefined {
  const cause = argument.allCallSegments ?? argument.allCallSegmentsWithExtension?.allCallSegments;
  // INAP CS-2 has other alternatives, and a SEQUENCE around the cause.
  const other = argument.initialCallSegment ?? (cause ?? argument.associatedCallSegment)?.releaseCause;
  return read.causeIn(other ?? cause ?? argument);
}
