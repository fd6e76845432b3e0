// What the two sides of a dialogue owe each other, going by its messages so far.
import {
  eventIn,
  eventsIn,
  type Fields,
  fieldsOf,
  isNotification,
  legIn,
  numberIn,
} from '../../analysis/fields.ts';
import { CAUSE, causeOctets, receivingSide } from '../../camel/octets.ts';
import { decisionOf } from '../../camel/runtime/decisions.ts';
import type { Component, Invoke, TcapMessage } from '../../tcap/message.ts';
import { keyOf } from './components.ts';
import type { Side } from './script.ts';

export interface Report {
  readonly operation: string;
  readonly argument: object;
}

interface Arming {
  readonly event: string;
  readonly leg: number | undefined;
  readonly interrupts: boolean;
}

const CHARGING_REPORT = 'applyChargingReport';
/** Operations that come with an answer, and are none themselves. */
const PREPARATION =
  /^(requestReport|applyCharging(GPRS)?$|furnish|sendCharging|callInformationRequest|callGap|reset|activity)/;
const ANSWER = /^[ot]Answer$/;
const DISCONNECT = /^[ot]Disconnect$/;
/** How a call that is not answered, or a short message, is given up. */
const GIVING_UP = /^([ot]Abandon|[ot]-smsFailure)$/;
/** The events after which there is no call or short message, unless the gsmSCF makes a new attempt. */
const LAST_EVENT = /Disconnect|Abandon|Busy|NoAnswer|Failure|-sms|^detached$/;
/** The events that stay armed once the call is answered. */
const AFTER_ANSWER = /Disconnect|MidCall|Change/;

export class Relationship {
  /** The request that waits for its answer, if any. */
  request: { readonly side: Side; readonly operation: string | undefined } | undefined = undefined;
  /** The call was released by either side. */
  isReleased = false;
  readonly lastInvokeId: Record<Side, number> = { ssf: 0, scf: 0 };
  #isInstructed = false;
  #isAnswered = false;
  readonly #armed = new Map<string, Arming>();
  /** The grants that have had no report, and the time last reported, by what is charged. */
  readonly #grants = new Map<string, Fields>();
  readonly #times = new Map<string, Fields | undefined>();

  get owesChargingReport(): boolean {
    return this.#grants.size > 0;
  }

  /** Whether nothing more needs to be said (TS 29.078, 14.1.2.1). */
  get isOver(): boolean {
    return this.#isInstructed && !this.request && this.#armed.size === 0 && !this.owesChargingReport;
  }

  see({ type, components }: Pick<TcapMessage, 'type' | 'components'>, side: Side): void {
    for (const component of components) {
      if (this.#isAnswer(component, side)) this.request = undefined;
      if (component.type === 'invoke') this.#seeInvoke(component, side);
    }
    if (type === 'begin') this.request = { side, operation: components[0] && keyOf(components[0]) };
  }

  /** What a switch would send if the caller hung up now. No time is added to what has been reported. */
  lastReports(): Report[] {
    const reports = [...this.#grants].map(([key, grant]) => chargingReport(grant, this.#times.get(key)));
    const wanted = this.#isAnswered ? DISCONNECT : GIVING_UP;
    const armed = [...this.#armed.values()].filter(({ event }) => wanted.test(event));
    const arming = armed.find(({ leg }) => leg === 1) ?? armed[0];
    return arming ? [...reports, eventReport(arming)] : reports;
  }

  #isAnswer(component: Component, side: Side): boolean {
    const { request } = this;
    if (request === undefined || request.side === side) return false;
    const name = keyOf(component);
    return !PREPARATION.test(name) || (name === 'applyCharging' && request.operation === CHARGING_REPORT);
  }

  #seeInvoke(invoke: Invoke, side: Side): void {
    const { operation = '' } = invoke;
    const argument = fieldsOf(invoke.argument);
    const decision = decisionOf(invoke);
    this.lastInvokeId[side] = invoke.invokeId;
    this.#isInstructed ||= decision !== undefined;
    if (decision === 'released') this.#release();
    else if (decision === 'connected') this.isReleased = this.#isAnswered = false;
    else if (operation === 'applyCharging') this.#grants.set(chargedIn(argument), argument);
    else if (operation === CHARGING_REPORT) this.#seeCharging(fieldsOf(argument.timeDurationChargingResult));
    else if (operation.startsWith('requestReport')) for (const event of eventsIn(argument)) this.#arm(event);
    else if (operation.startsWith('eventReport')) this.#seeEvent(operation, argument);
    else if (operation === 'cancel' && argument.allRequests !== undefined) {
      this.#armed.clear();
      this.#grants.clear();
    }
  }

  #arm(fields: Fields): void {
    const [event, leg, mode] = [eventIn(fields) ?? '', legIn(fields.legID), fields.monitorMode as unknown];
    if (mode === 'transparent') this.#armed.delete(`${event} ${leg}`);
    else this.#armed.set(`${event} ${leg}`, { event, leg, interrupts: mode === 'interrupted' });
  }

  #seeEvent(operation: string, report: Fields): void {
    const event = eventIn(report) ?? '';
    if (!isNotification(report)) this.request = { side: 'ssf', operation };
    if (LAST_EVENT.test(event)) this.#release();
    if (!ANSWER.test(event)) return;
    this.#isAnswered = true;
    for (const [key, arming] of this.#armed) if (!AFTER_ANSWER.test(arming.event)) this.#armed.delete(key);
  }

  #seeCharging(result: Fields): void {
    // Some switches leave the address out when there is only one that it could be.
    const [only] = this.#grants.size === 1 ? this.#grants.keys() : [];
    const key = only ?? chargedIn(result);
    const isActive = (result.legActive as unknown) !== false;
    this.#grants.delete(key);
    this.#times.set(key, isActive ? result.timeInformation : undefined);
    this.#isAnswered ||= isActive;
    if (isActive) this.request = { side: 'ssf', operation: CHARGING_REPORT };
  }

  #release(): void {
    this.isReleased = true;
    this.#armed.clear();
  }
}

function chargedIn({ aChChargingAddress: address }: Fields): string {
  const resource = numberIn(address?.srfConnection);
  return resource === undefined ? `leg ${legIn(address?.legID) ?? 1}` : `resource ${resource}`;
}

/** Times count from the answer, and a tariff's length is reported only once (TS 29.078, 11.3.1.1). */
function chargingReport(
  { partyToCharge, aChChargingAddress: address }: Fields,
  time: Fields | undefined,
): Report {
  const leg = legIn(address?.legID);
  const timeSinceTariffSwitch = time?.timeIfTariffSwitch?.timeSinceTariffSwitch;
  const timeDurationChargingResult = {
    partyToCharge: receivingSide(legIn(partyToCharge) ?? 1),
    timeInformation:
      timeSinceTariffSwitch === undefined
        ? { timeIfNoTariffSwitch: time?.timeIfNoTariffSwitch ?? 0 }
        : { timeIfTariffSwitch: { timeSinceTariffSwitch } },
    legActive: false,
    aChChargingAddress: leg === undefined ? address : { legID: receivingSide(leg) },
  };
  return { operation: CHARGING_REPORT, argument: { timeDurationChargingResult } };
}

function eventReport({ event, leg = 1, interrupts }: Arming): Report {
  const miscCallInfo = { messageType: interrupts ? 'request' : 'notification' };
  if (event.includes('sms'))
    return { operation: 'eventReportSMS', argument: { eventTypeSMS: event, miscCallInfo } };
  const cleared = { [`${event}SpecificInfo`]: { releaseCause: causeOctets(CAUSE.normalClearing) } };
  const argument = {
    eventTypeBCSM: event,
    eventSpecificInformationBCSM: DISCONNECT.test(event) ? cleared : undefined,
    legID: receivingSide(leg),
    miscCallInfo,
  };
  return { operation: 'eventReportBCSM', argument };
}
