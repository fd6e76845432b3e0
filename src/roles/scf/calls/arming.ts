// Which detection points a service arms (TS 29.078 11.27.1, tables 11-1 and 11-2).
import type { BCSMEvent } from '../../../protocol/cap/generated/phase4-types.ts';
import type { CallPhase } from '../../common/traffic-cases.ts';
import { secondsOf } from '../charging-parameters.ts';
import type { CallService, Situation, Step } from '../settings.ts';
import { type CallKind, calledLegOf, type Functionality, offers, servedLegOf } from './kind.ts';
import { sendingSide } from './legs.ts';

interface Point {
  readonly originating: string;
  readonly terminating?: string;
  readonly leg: 'calling' | 'called' | 'served';
  readonly since: CallPhase;
  /** A point of phase 4 is armed only where it is asked for and offered, and can occur. */
  readonly access?: readonly CallKind['access'][];
}

const POINTS: Readonly<Record<Situation, Point>> = {
  routeFailure: { originating: 'routeSelectFailure', leg: 'called', since: 2 },
  busy: { originating: 'oCalledPartyBusy', terminating: 'tBusy', leg: 'called', since: 2 },
  noAnswer: { originating: 'oNoAnswer', terminating: 'tNoAnswer', leg: 'called', since: 2 },
  answer: { originating: 'oAnswer', terminating: 'tAnswer', leg: 'called', since: 1 },
  callerHangsUp: { originating: 'oDisconnect', terminating: 'tDisconnect', leg: 'calling', since: 1 },
  calledHangsUp: { originating: 'oDisconnect', terminating: 'tDisconnect', leg: 'called', since: 1 },
  abandon: { originating: 'oAbandon', terminating: 'tAbandon', leg: 'calling', since: 2 },
  alerting: { originating: 'oTermSeized', terminating: 'callAccepted', leg: 'called', since: 4 },
  midCall: {
    originating: 'oMidCall',
    terminating: 'tMidCall',
    leg: 'served',
    since: 4,
    access: ['radio', 'trunk'],
  },
  position: {
    originating: 'oChangeOfPosition',
    terminating: 'tChangeOfPosition',
    leg: 'served',
    since: 4,
    access: ['radio'],
  },
  serviceChange: { originating: 'oServiceChange', terminating: 'tServiceChange', leg: 'served', since: 4 },
};

/** By `eventTypeBCSM`. A disconnection is `calledHangsUp` here, whichever leg it was. */
export const SITUATION_OF: ReadonlyMap<unknown, Situation> = new Map(
  (Object.entries(POINTS) as [Situation, Point][]).flatMap(([situation, { originating, terminating }]) => [
    [originating, situation],
    [terminating ?? originating, situation],
  ]),
);

const MID_CALL_STEPS: ReadonlySet<Step['do']> = new Set(['wait', 'call', 'join', 'split', 'drop']);

function stepsAt({ on }: CallService, situation: Situation): readonly Step[] | undefined {
  return (on as Partial<Record<Situation, readonly Step[]>> | undefined)?.[situation];
}

/** A gsmSCF keeps control of a call only while a point is armed as a request. */
function needsControl({ prepaid, on = {}, steps = [] }: CallService): boolean {
  return (
    prepaid !== undefined ||
    Object.values(on).some(Boolean) ||
    steps.some((step) => MID_CALL_STEPS.has(step.do))
  );
}

function eventFor(
  service: CallService,
  kind: CallKind,
  situation: Situation,
  interrupts: boolean,
): BCSMEvent[] {
  const point = POINTS[situation];
  const type = kind.isTerminating ? point.terminating : point.originating;
  if (type === undefined || kind.phase < point.since || (kind.isNew && point.leg !== 'called')) return [];
  if (point.since === 4) {
    const isAsked = service.monitor?.includes(situation) || stepsAt(service, situation);
    if (
      !isAsked ||
      !offers(kind, situation as Functionality) ||
      point.access?.includes(kind.access) === false
    )
      return [];
  }
  const leg = point.leg === 'calling' ? 1 : point.leg === 'called' ? calledLegOf(kind) : servedLegOf(kind);
  const { noAnswerTime } = service;
  return [
    {
      eventTypeBCSM: type as BCSMEvent['eventTypeBCSM'],
      monitorMode: interrupts ? 'interrupted' : 'notifyAndContinue',
      legID: sendingSide(leg),
      dpSpecificCriteria:
        situation === 'noAnswer' && noAnswerTime ? { applicationTimer: secondsOf(noAnswerTime) } : undefined,
      automaticRearm: point.leg === 'served' && !interrupts ? null : undefined,
    },
  ];
}

/** What is armed when the call is routed. Empty for a service that wants to hear no more. */
export function eventsOf(service: CallService, kind: CallKind): BCSMEvent[] {
  const controls = kind.isNew || needsControl(service);
  if (!controls && !service.callInformation && !service.monitor?.length && !service.noAnswerTime) return [];
  return (Object.keys(POINTS) as Situation[]).flatMap((situation) => {
    const keepsControl = controls && (situation === 'callerHangsUp' || situation === 'calledHangsUp');
    // Phase 1 can only be told of an answer; a new call must be held at it (11.21.1).
    const acts =
      situation === 'answer'
        ? kind.isNew || (kind.phase > 1 && service.on?.answer)
        : stepsAt(service, situation);
    return eventFor(service, kind, situation, keepsControl || Boolean(acts));
  });
}

export function midCallEvents(service: CallService, kind: CallKind): BCSMEvent[] {
  return eventFor(service, kind, 'midCall', true);
}

/** For a party that the gsmSCF adds to a call (11.21.1). */
export function newPartyEvents({ noAnswerTime }: CallService, kind: CallKind, leg: number): BCSMEvent[] {
  const events = eventsOf({ noAnswerTime }, { ...kind, isTerminating: false, isNew: true });
  return events.map((event) => ({ ...event, legID: sendingSide(leg) }));
}
