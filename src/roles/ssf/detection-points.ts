// The event detection points of the two basic call state models (TS 29.078 11.27.1, tables 11-1 and 11-2).
import type { CallPhase, TrafficCase } from '../common/traffic-cases.ts';

/** Leg 1, any other leg, either (so that the leg must be named), or that of the served subscriber. */
type Legs = 'calling' | 'called' | 'either' | 'served';

export interface DetectionPoint {
  /** Its place in a leg's sets of armed points. */
  readonly bit: number;
  readonly originating: string;
  readonly terminating: string | undefined;
  readonly legs: Legs;
  readonly since: CallPhase;
  /** Where it can occur, if not everywhere (TS 23.078 4.6.2.19). */
  readonly cases: readonly TrafficCase[] | undefined;
}

let count = 0;

function point(
  [originating, terminating]: [string, string?],
  legs: Legs,
  since: CallPhase,
  cases?: TrafficCase[],
): DetectionPoint {
  return { bit: 1 << count++, originating, terminating, legs, since, cases };
}

export const DP = {
  collectedInfo: point(['collectedInfo'], 'calling', 4, ['TO']),
  alerting: point(['oTermSeized', 'callAccepted'], 'called', 4),
  routeSelectFailure: point(['routeSelectFailure'], 'called', 2),
  busy: point(['oCalledPartyBusy', 'tBusy'], 'called', 2),
  noAnswer: point(['oNoAnswer', 'tNoAnswer'], 'called', 2),
  answer: point(['oAnswer', 'tAnswer'], 'called', 1),
  abandon: point(['oAbandon', 'tAbandon'], 'calling', 2),
  disconnect: point(['oDisconnect', 'tDisconnect'], 'either', 1),
  midCall: point(['oMidCall', 'tMidCall'], 'served', 4, ['MO', 'VT', 'TO']),
  changeOfPosition: point(['oChangeOfPosition', 'tChangeOfPosition'], 'served', 4, ['MO', 'VT']),
  serviceChange: point(['oServiceChange', 'tServiceChange'], 'served', 4, ['MO', 'MF', 'MT', 'VT', 'TO']),
} as const;

/** What an answer disarms on its own leg, and on leg 1. The release of a leg disarms all of its points. */
export const SET_UP_POINTS =
  DP.collectedInfo.bit |
  DP.alerting.bit |
  DP.routeSelectFailure.bit |
  DP.busy.bit |
  DP.noAnswer.bit |
  DP.abandon.bit;

/** By the name in `eventTypeBCSM`. */
export const EVENT_TYPES: ReadonlyMap<unknown, DetectionPoint> = new Map(
  Object.values(DP).flatMap((each) =>
    [each.originating, each.terminating ?? each.originating].map((name) => [name, each] as const),
  ),
);
