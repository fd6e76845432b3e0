// What a gsmSSF is asked to play, as plain data. Times are nominal milliseconds.
// A number is its digits; it is international unless it starts with 0, * or #, or has under 7 digits.

import type { CallPhase, TrafficCase, TriggerPoint } from '../common/traffic-cases.ts';
import { isTerminating } from '../common/traffic-cases.ts';

/**
 * How a dialogue is closed (TS 29.078 14.1.2.1.1). `basic`: with an End, which holds the last reports.
 * `prearranged`: the same, but no empty End is sent. `scf`: the last reports go in a Continue, and the gsmSCF ends.
 */
export const DIALOGUE_ENDS = ['basic', 'prearranged', 'scf'] as const;

/** The switch, and its gsmSRF. One object serves many calls. */
export interface SwitchSettings {
  mscAddress: string;
  gmscAddress: string;
  vlrNumber: string;
  locationNumber: string;
  cell: Cell;
  /** Minutes east of UTC, a multiple of 15. */
  timeZone: number;
  end: (typeof DIALOGUE_ENDS)[number];
  /** How long the network lets a phone ring. */
  noAnswerTime: number;
  /** How long one elementary message plays, and a tone without a duration. */
  announcementTime: number;
  /** What answers a temporary connection; with `none` it fails with `eTCFailed`. */
  assist: 'srf' | 'ssf' | 'none';
}

export interface Cell {
  mcc: string;
  mnc: string;
  lac: number;
  ci: number;
}

/** What the calls of one kind share: the subscription information and the switch. Make it once. */
export interface CallProfile {
  trafficCase: TrafficCase;
  phase: CallPhase;
  /** One of `triggersOf(trafficCase, phase)`. At a failure point, the first attempt has already failed. */
  trigger: TriggerPoint;
  serviceKey: number;
  defaultCallHandling: 'continueCall' | 'releaseCall';
  switch: SwitchSettings;
  initialDP?: InitialDPOverrides;
}

/**
 * Codec values that replace the model's own. `initialDPArgExtension` and `locationInformation` are
 * merged field by field, and a field given as `undefined` is left out.
 */
export type InitialDPOverrides = Readonly<Record<string, unknown>>;

export const OUTCOMES = ['answer', 'busy', 'notReachable', 'noAnswer', 'routeFailure', 'abandon'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** What happens when the call is routed to a party. */
export interface Attempt {
  outcome: Outcome;
  /** From routing to the outcome. With `noAnswer`, 0 stands for the switch's `noAnswerTime`. */
  ring: number;
  /** From answer until a party hangs up. */
  talk: number;
  hangsUp: 'caller' | 'called';
  /** The Q.850 cause of the failure or the release, if not the default. */
  cause?: number | undefined;
  /** In order of time. */
  events?: readonly MidCallEvent[] | undefined;
  /** The attempt after this one: a follow-on call or a new party. Without it, that one is answered. */
  next?: Attempt | undefined;
}

/** Something that happens `at` a time after answer. It is reported only where the gsmSCF has armed it. */
export type MidCallEvent = { at: number } & (
  | { type: 'digits'; digits: string }
  | { type: 'position'; cell: Cell; handover?: Handover | undefined }
  /** The call changes between speech and multimedia. */
  | { type: 'serviceChange' }
  /** The called party's leg is lost to a fault: `entityReleased` if other call segments remain. */
  | { type: 'failure' }
);

export type Handover = 'toUMTS' | 'toGSM' | 'interPLMN' | 'interMSC';

/** One call. Its own attempt is the first. */
export interface CallPlan extends Attempt {
  profile: CallProfile;
  /** The served subscriber: the caller in MO, the forwarder in MF, the called party in MT and VT. */
  imsi: string;
  msisdn: string;
  /** The number that the subscriber calls or forwards to, or is called from. */
  otherParty: string;
  /** Unique in the run, below 2^40: the call reference number. */
  reference: number;
  /** MF: who called the subscriber. MT and VT: where a pending call forwarding leads. */
  thirdParty?: string | undefined;
  /** What the user keys at each prompt in turn; the last is repeated. Without it, a valid answer. */
  keyed?: readonly string[] | undefined;
  /** TO: how many digits of `otherParty` have arrived at the trigger; `collectInformation` gets the rest. */
  digitsAtTrigger?: number | undefined;
  /** Applied after the profile's. */
  initialDP?: InitialDPOverrides | undefined;
}

export const DEFAULT_SWITCH: SwitchSettings = {
  mscAddress: '447700900001',
  gmscAddress: '447700900003',
  vlrNumber: '447700900001',
  locationNumber: '447700900001',
  cell: { mcc: '001', mnc: '01', lac: 1, ci: 1 },
  timeZone: 0,
  end: 'basic',
  noAnswerTime: 60_000,
  announcementTime: 3_000,
  assist: 'srf',
};

/** Who calls a forwarding subscriber, when the plan does not say. */
const SOME_CALLER = '447700900999';

export function callingNumberOf({ profile, msisdn, otherParty, thirdParty }: CallPlan): string {
  if (profile.trafficCase === 'MF') return thirdParty ?? SOME_CALLER;
  return isTerminating(profile.trafficCase) ? otherParty : msisdn;
}

export function calledNumberOf({ profile, msisdn, otherParty }: CallPlan): string {
  return isTerminating(profile.trafficCase) ? msisdn : otherParty;
}

/** Where a terminating call's pending forwarding leads. */
export function forwardingNumberOf({ profile, thirdParty }: CallPlan): string | undefined {
  return profile.trafficCase === 'MT' || profile.trafficCase === 'VT' ? thirdParty : undefined;
}
