// What makes a gsmSSF an IM-SSF (TS 23.278): SIP's outcomes, and a session's own elements of the InitialDP.
import { CAUSE, natureOf } from '../common/octets.ts';
import { isTerminating, type TrafficCase } from '../common/traffic-cases.ts';
import type { Attempt, CallPlan } from './plan.ts';
import { calledNumberOf, callingNumberOf } from './plan.ts';

/** The final response to the INVITE, the caller's CANCEL, or a called subscriber who is not registered. */
export type SipOutcome = number | 'CANCEL' | 'unregistered';

const NO_ANSWER = [408, 480, 603];
const BUSY = [486, 600];
/** The caller answers these with a new INVITE, so they meet no detection point. */
const CHALLENGES = [401, 407];

/** The Q.850 causes of SIP's failures, by RFC 3398 8.2.6.1. The rest are "normal, unspecified". */
const CAUSES: Readonly<Record<number, readonly number[]>> = {
  1: [404, 485, 604],
  17: BUSY,
  18: [480],
  21: [402, 403, 603],
  22: [410],
  25: [482, 483],
  28: [484],
  38: [502],
  41: [400, 481, 500, 503],
  63: [405],
  79: [406, 415, 501],
  102: [408, 504],
  127: [413, 414, 416, 420, 421, 423, 505, 513],
};

/** Tables 4.2 and 4.4. Throws a RangeError for a response that they map to nothing. */
export function attemptOutcomeOf(
  sip: SipOutcome,
  trafficCase: TrafficCase,
): Pick<Attempt, 'outcome' | 'cause'> {
  if (sip === 'CANCEL') return { outcome: 'abandon' };
  if (sip === 'unregistered') return { outcome: 'notReachable', cause: CAUSE.subscriberAbsent };
  if (sip === 200) return { outcome: 'answer' };
  if (!Number.isInteger(sip) || sip < 400 || sip > 699 || CHALLENGES.includes(sip))
    throw new RangeError(`SIP ${sip} meets no detection point: use 200, or 400 to 699 except 401 and 407`);
  const listed = Object.keys(CAUSES).find((cause) => CAUSES[Number(cause)]!.includes(sip));
  const cause = Number(listed ?? CAUSE.normalUnspecified);
  if (NO_ANSWER.includes(sip)) return { outcome: 'noAnswer', cause };
  return { outcome: BUSY.includes(sip) || isTerminating(trafficCase) ? 'busy' : 'routeFailure', cause };
}

/** Reserved by RFC 2606. */
const DOMAIN = 'ims.example';

const text = (characters: string): Uint8Array => new TextEncoder().encode(characters);

function urlOf(number: string): Uint8Array {
  const user =
    natureOf(number) === 'international' ? number.replace(/^\+?/, '+') : number.replaceAll('#', '%23');
  return text(`sip:${user}@${DOMAIN}`);
}

/** 4.7.1.6 */
export const SESSION_ELEMENTS = {
  mediaTypeInfoList: [text('m=audio 49170 RTP/AVP 97')],
  sipCallId: ({ reference }: CallPlan): Uint8Array => text(`${reference}@${DOMAIN}`),
  calledPartyURL: (plan: CallPlan): Uint8Array => urlOf(calledNumberOf(plan)),
  callingPartyURL: (plan: CallPlan): Uint8Array => urlOf(callingNumberOf(plan)),
};
