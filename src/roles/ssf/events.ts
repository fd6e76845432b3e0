// Arming detection points, and reporting those that are met (TS 29.078 11.27, 11.18).
import type { BCSMEvent, RequestReportBCSMEventArg } from '../../protocol/cap/generated/phase4-types.ts';
import { Refusal, wrongState } from '../common/instructions.ts';
import { legIdOf, receivingSide } from '../common/octets.ts';
import { digitRules } from '../srf/keypad.ts';
import type { CallSegmentAssociation, Leg } from './call-segment-association.ts';
import { type DetectionPoint, DP, EVENT_TYPES } from './detection-points.ts';

const REQUEST = { messageType: 'request' };
const NOTIFICATION = { messageType: 'notification' };

/** Arms all of the events or none. In Monitoring, `mayInterrupt` is false and only notifications are accepted. */
export function armEvents(
  call: CallSegmentAssociation,
  { bcsmEvents }: RequestReportBCSMEventArg,
  mayInterrupt: boolean,
): void {
  const points = bcsmEvents.map(({ eventTypeBCSM }) => EVENT_TYPES.get(eventTypeBCSM));
  const legs = bcsmEvents.map((event, index) => checkedLeg(call, points[index], event, mayInterrupt));
  for (let index = 0; index < legs.length; index++) arm(legs[index]!, points[index]!, bcsmEvents[index]!);
}

function checkedLeg(
  call: CallSegmentAssociation,
  point: DetectionPoint | undefined,
  event: BCSMEvent,
  mayInterrupt: boolean,
): Leg {
  const { eventTypeBCSM: type, monitorMode } = event;
  if (!point || point.since > call.profile.phase || typeof monitorMode !== 'string')
    throw new Refusal('unexpectedDataValue');
  const named = legIdOf(event.legID);
  if (named === undefined && point.legs === 'either') throw new Refusal('missingParameter');
  const defaultLeg = point.legs === 'served' ? call.servedLegId : point.legs === 'calling' ? 1 : 2;
  const leg = call.leg(named, defaultLeg);
  const fitsLeg = point.legs === 'either' || (point.legs === 'called' ? leg.id !== 1 : leg.id === defaultLeg);
  if (!fitsLeg || type !== nameOf(call, leg, point)) throw new Refusal('unexpectedDataValue');
  if (monitorMode === 'interrupted' && !mayInterrupt && call.stateOf(leg.segment) === 'Monitoring')
    throw wrongState();
  if (event.automaticRearm === null && (point.legs !== 'served' || monitorMode === 'interrupted'))
    throw new Refusal('unexpectedParameter');
  return leg;
}

/** A request for a point overwrites the one before it, criteria and all. */
function arm(
  leg: Leg,
  point: DetectionPoint,
  { monitorMode, dpSpecificCriteria: criteria, automaticRearm }: BCSMEvent,
): void {
  disarm(leg, point.bit);
  if (monitorMode === 'transparent') return;
  leg.armed |= point.bit;
  if (monitorMode === 'interrupted') leg.interrupting |= point.bit;
  if (automaticRearm === null) leg.writableDetails.rearmed = (leg.writableDetails.rearmed ?? 0) | point.bit;
  if (!criteria && !leg.details) return;

  const { applicationTimer, midCallControlInfo: digits, dpSpecificCriteriaAlt: other } = criteria ?? {};
  if (point === DP.noAnswer)
    leg.writableDetails.noAnswerTime = applicationTimer ? 1000 * applicationTimer : undefined;
  else if (point === DP.midCall)
    leg.writableDetails.digitRules =
      digits && digitRules(digits.minimumNumberOfDigits ?? 1, digits.maximumNumberOfDigits ?? 30, digits);
  else if (point === DP.changeOfPosition)
    leg.writableDetails.locations = other?.changeOfPositionControlInfo?.map(copyOfChoice);
  else if (point === DP.collectedInfo) {
    leg.writableDetails.digitsWanted = other?.numberOfDigits;
    leg.writableDetails.interDigitTimeout = other?.interDigitTimeout ?? leg.writableDetails.interDigitTimeout;
  }
}

/** A copy that shares no octets with the message. */
function copyOfChoice<Choice extends object>(choice: Choice): Choice {
  const copy = (value: unknown): unknown => (value instanceof Uint8Array ? Uint8Array.from(value) : null);
  return Object.fromEntries(Object.entries(choice).map(([key, value]) => [key, copy(value)])) as Choice;
}

export function disarm(leg: Leg, bits = -1): void {
  leg.armed &= ~bits;
  leg.interrupting &= ~bits;
  if (leg.details?.rearmed) leg.details.rearmed &= ~bits;
}

export const isArmed = (leg: Leg, point: DetectionPoint): boolean => (leg.armed & point.bit) !== 0;

function nameOf(call: CallSegmentAssociation, leg: Leg, point: DetectionPoint): string | undefined {
  return call.isTerminating(leg) ? point.terminating : point.originating;
}

/** The point's `eventSpecificInformationBCSM`, whose alternatives are named after the events. */
export function specificInfo(
  call: CallSegmentAssociation,
  leg: Leg,
  point: DetectionPoint,
  information: object,
): object {
  const choice: Record<string, object> = {};
  choice[SPECIFIC_INFO.get(nameOf(call, leg, point))!] = information;
  return choice;
}

const SPECIFIC_INFO = new Map([...EVENT_TYPES.keys()].map((name) => [name, `${name}SpecificInfo`]));

/** Reports an armed point. A request suspends the leg. */
export function report(
  call: CallSegmentAssociation,
  leg: Leg,
  point: DetectionPoint,
  information?: object,
): void {
  const interrupts = (leg.interrupting & point.bit) !== 0;
  if (((leg.details?.rearmed ?? 0) & point.bit) === 0) disarm(leg, point.bit);
  const argument: Record<string, unknown> = {
    eventTypeBCSM: nameOf(call, leg, point),
    legID: receivingSide(leg.id),
    miscCallInfo: interrupts ? REQUEST : NOTIFICATION,
  };
  if (information) argument.eventSpecificInformationBCSM = information;
  call.dialogue.invoke('eventReportBCSM', argument);
  if (interrupts) call.suspend(leg, 'eventReportBCSM');
}
