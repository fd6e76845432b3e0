// Which of a plan's numbers is which party, by traffic case.
import { isTerminating } from '../common/traffic-cases.ts';
import type { CallPlan } from './plan.ts';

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
