// The basic call state models, originating and terminating: how a leg moves from one point in call to the next.

import { CAUSE, calledOctets } from '../common/octets.ts';
import { KEYING_TIME } from '../srf/keypad.ts';
import type { CallSegmentAssociation, Leg, PointInCall } from './call-segment-association.ts';
import { startCharging } from './charging.ts';
import { after, NEVER } from './clock.ts';
import { type DetectionPoint, DP, SET_UP_POINTS } from './detection-points.ts';
import { disarm, isArmed, report, specificInfo } from './events.ts';
import { locationOf, playEvent } from './mid-call.ts';
import type { Attempt, CallPlan, Outcome } from './plan.ts';
import { hangUp, propagateRelease, releaseLeg } from './release.ts';

/** What a leg does at its `dueAt`, by point in call. */
export const POINTS_IN_CALL: Readonly<Record<PointInCall, (call: CallSegmentAssociation, leg: Leg) => void>> =
  {
    calling: hangUp,
    dialling: reportDigits,
    new: route,
    alerting: meetOutcome,
    active: talk,
    released: propagateRelease,
  };

type Failure = Exclude<Outcome, 'answer' | 'abandon'>;

/** The terminating model has no Route_Select_Failure: it meets T_Busy instead. */
const FAILURES: Readonly<Record<Failure, { point: DetectionPoint; cause: number }>> = {
  busy: { point: DP.busy, cause: CAUSE.userBusy },
  notReachable: { point: DP.busy, cause: CAUSE.subscriberAbsent },
  noAnswer: { point: DP.noAnswer, cause: CAUSE.noAnswer },
  routeFailure: { point: DP.routeSelectFailure, cause: CAUSE.noRoute },
};

const FAILURES_AT: Readonly<Record<string, Failure>> = {
  tBusy: 'busy',
  tNoAnswer: 'noAnswer',
  routeSelectFailure: 'routeFailure',
};

/** The failure that has triggered a call, if its trigger is a failure point. */
export function triggeringFailure({ profile, outcome }: CallPlan): Failure | undefined {
  const failure = FAILURES_AT[profile.trigger];
  return failure === 'busy' && (outcome === 'notReachable' || outcome === 'routeFailure') ? outcome : failure;
}

export function failureCause(plan: CallPlan): number {
  return plan.cause ?? FAILURES[triggeringFailure(plan) ?? 'busy'].cause;
}

/** What a follow-on call or a new party meets when the plan says nothing. */
const ANSWERED: Attempt = { outcome: 'answer', ring: 5_000, talk: 30_000, hangsUp: 'caller' };

function route(call: CallSegmentAssociation, leg: Leg): void {
  const { now } = call;
  const attempt = call.nextAttempt ?? ANSWERED;
  call.nextAttempt = attempt.next;
  leg.attempt = attempt;
  leg.routedAt = now;
  leg.answeredAt = NEVER;
  if (leg.details) leg.details.eventsPlayed = 0;
  const { outcome } = attempt;
  const rings = outcome === 'answer' || outcome === 'noAnswer' || outcome === 'abandon';
  leg.enter('alerting', after(now, Math.min(ringTime(call, attempt), noAnswerTime(leg))));
  if (rings && isArmed(leg, DP.alerting))
    report(call, leg, DP.alerting, specificInfo(call, leg, DP.alerting, locationOf(call, leg)));
}

function ringTime({ profile }: CallSegmentAssociation, { outcome, ring }: Attempt): number {
  return outcome === 'noAnswer' && ring === 0 ? profile.switch.noAnswerTime : ring;
}

/** TNRy, which runs only while No_Answer is armed with it (TS 29.078 11.27.1.1). */
function noAnswerTime(leg: Leg): number {
  return (isArmed(leg, DP.noAnswer) && leg.details?.noAnswerTime) || Infinity;
}

function meetOutcome(call: CallSegmentAssociation, leg: Leg): void {
  const attempt = leg.attempt!;
  const wasCutShort = leg.dueAt < after(leg.routedAt, ringTime(call, attempt));
  const caller = call.findLeg(1);
  leg.dueAt = NEVER;
  if (wasCutShort) fail(call, leg, 'noAnswer');
  else if (attempt.outcome === 'answer') answer(call, leg, attempt);
  else if (attempt.outcome !== 'abandon') fail(call, leg, attempt.outcome, attempt.cause);
  else if (caller?.segment === leg.segment && caller.point !== 'released')
    hangUp(call, caller, attempt.cause);
  else fail(call, leg, 'noAnswer');
}

function fail(
  call: CallSegmentAssociation,
  leg: Leg,
  outcome: Failure,
  cause = FAILURES[outcome].cause,
): void {
  const { point } = FAILURES[outcome];
  call.host.count(outcome);
  releaseLeg(call, leg, call.isTerminating(leg) && !point.terminating ? DP.busy : point, cause);
}

function answer(call: CallSegmentAssociation, leg: Leg, attempt: Attempt): void {
  const { now } = call;
  call.host.count('answered');
  leg.enter('active', NEVER);
  leg.answeredAt = now;
  scheduleTalk(leg, attempt);
  disarm(leg, SET_UP_POINTS);
  startCharging(leg, now);
  connectCaller(call, leg);
  if (isArmed(leg, DP.answer)) report(call, leg, DP.answer, answerInformation(call, leg));
  leg.destination = undefined;
}

/** Leg 1 is answered as soon as it shares a call segment with an active leg. */
export function connectCaller(call: CallSegmentAssociation, active: Leg): void {
  const caller = call.findLeg(1);
  if (caller?.segment !== active.segment || caller.point === 'released') return;
  caller.point = 'active';
  disarm(caller, SET_UP_POINTS);
  if (caller.connectedAt === NEVER) startCharging(caller, call.now);
}

/** TS 23.078 4.6.1.6. The answer event has no specific information before phase 3. */
function answerInformation(call: CallSegmentAssociation, leg: Leg): object | undefined {
  const { phase, trafficCase } = call.profile;
  const { destination } = leg;
  if (phase < 3) return undefined;
  const destinationAddress = typeof destination === 'string' ? calledOctets(destination) : destination;
  const isForwarded = (trafficCase === 'MF' && leg.id === 2) || leg.details?.isForwarded;
  return specificInfo(
    call,
    leg,
    DP.answer,
    isForwarded ? { destinationAddress, forwardedCall: null } : { destinationAddress },
  );
}

function scheduleTalk(leg: Leg, { talk, events }: Attempt): void {
  const event = events?.[leg.details?.eventsPlayed ?? 0];
  leg.dueAt = after(leg.answeredAt, Math.min(talk, event?.at ?? talk));
}

/** Each answered leg plays its own attempt: the events in turn, then the hang-up. */
function talk(call: CallSegmentAssociation, leg: Leg): void {
  const { attempt } = leg;
  const played = leg.details?.eventsPlayed ?? 0;
  const event = attempt?.events?.[played];
  if (event && event.at < attempt.talk) {
    leg.writableDetails.eventsPlayed = played + 1;
    scheduleTalk(leg, attempt);
    playEvent(call, leg, event);
    return;
  }
  const caller = attempt?.hangsUp === 'caller' ? call.findLeg(1) : undefined;
  leg.dueAt = NEVER;
  hangUp(call, caller?.point === 'active' ? caller : leg, attempt?.cause);
}

/** Our inter-digit timer, in seconds. */
const INTER_DIGIT_TIMEOUT = 10;
/** The end of pulsing signal, ST. */
const END_OF_PULSING = 'f';

/** The trunk sends as many more digits of `number` as the gsmSCF wants (TS 23.078 4.6.2.19), or all it has. */
export function collectDigits(call: CallSegmentAssociation, caller: Leg, number: string): void {
  const { digitsWanted = 1, digitsReported = number.length, interDigitTimeout } = caller.writableDetails;
  const timeout = digitsReported < number.length ? 0 : 1000 * (interDigitTimeout ?? INTER_DIGIT_TIMEOUT);
  caller.writableDetails.digitsReported = Math.min(digitsReported + digitsWanted, number.length);
  const keying = KEYING_TIME * (caller.writableDetails.digitsReported - digitsReported);
  caller.enter('dialling', after(call.now, keying + timeout));
  call.leg(2).dueAt = NEVER;
}

function reportDigits(call: CallSegmentAssociation, caller: Leg): void {
  const called = call.findLeg(2);
  caller.enter('calling', NEVER);
  if (typeof called?.destination !== 'string') return;
  called.dueAt = 0;
  if (!isArmed(caller, DP.collectedInfo)) return;
  const digits = called.destination.slice(0, caller.writableDetails.digitsReported);
  const signals = digits === called.destination ? digits + END_OF_PULSING : digits;
  const collectedInfoSpecificInfo = { calledPartyNumber: calledOctets(signals, called.destination) };
  // The additions before it are not OPTIONAL (TS 29.078 5.1), so they go too, empty.
  const dpSpecificInfoAlt = {
    oServiceChangeSpecificInfo: {},
    tServiceChangeSpecificInfo: {},
    collectedInfoSpecificInfo,
  };
  report(call, caller, DP.collectedInfo, { dpSpecificInfoAlt });
}
