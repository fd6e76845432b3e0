// CallInformationRequest and its report (TS 29.078 11.6, 11.7).
import type { CallInformationRequestArg } from '../../protocol/cap/generated/phase4-types.ts';
import { Refusal, taskRefused } from '../common/instructions.ts';
import { causeOctets, legIdOf, receivingSide, timeOctets } from '../common/octets.ts';
import type { CallSegmentAssociation, Leg } from './call-segment-association.ts';

type Item = (call: CallSegmentAssociation, leg: Leg, cause: number) => object;

/** A time not yet reached is NEVER, so its difference is cut to 0. Leg 1 is timed from the InitialDP. */
const ITEMS: ReadonlyMap<unknown, Item> = new Map<string, Item>([
  [
    'callAttemptElapsedTime',
    ({ now }, { answeredAt, routedAt }) => ({
      callAttemptElapsedTimeValue: Math.min(255, elapsed(routedAt, Math.min(answeredAt, now), 1000)),
    }),
  ],
  [
    'callStopTime',
    ({ host, now, profile }) => ({
      callStopTimeValue: timeOctets(host.startedAt + now, profile.switch.timeZone).slice(0, 7),
    }),
  ],
  [
    'callConnectedElapsedTime',
    ({ now }, leg) => ({
      callConnectedElapsedTimeValue: elapsed(leg.id === 1 ? 0 : leg.answeredAt, now, 100),
    }),
  ],
  ['releaseCause', (_call, _leg, cause) => ({ releaseCauseValue: causeOctets(cause) })],
]);

const elapsed = (from: number, to: number, unit: number): number => Math.round(Math.max(0, to - from) / unit);

export function legOfInformationRequest(
  call: CallSegmentAssociation,
  argument: CallInformationRequestArg,
): Leg {
  return call.leg(legIdOf(argument.legID), 2);
}

export function requestInformation(leg: Leg, argument: CallInformationRequestArg): void {
  const types = argument.requestedInformationTypeList;
  if (!types.every((type) => ITEMS.has(type)))
    throw new Refusal('requestedInfoError', 'unknownRequestedInfo');
  if (leg.details?.requestedInformation) throw taskRefused();
  leg.writableDetails.requestedInformation = types;
}

/** Sends the leg's report, and says whether one was pending. */
export function reportInformation(call: CallSegmentAssociation, leg: Leg, cause: number): boolean {
  const types = leg.details?.requestedInformation;
  if (!types) return false;
  leg.writableDetails.requestedInformation = undefined;
  call.dialogue.invoke('callInformationReport', {
    requestedInformationList: types.map((type) => ({
      requestedInformationType: type,
      requestedInformationValue: ITEMS.get(type)!(call, leg, cause),
    })),
    legID: receivingSide(leg.id),
  });
  return true;
}
