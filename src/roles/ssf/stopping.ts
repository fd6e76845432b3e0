// The parties of a call hang up because the run is ending.
import { CAUSE } from '../common/octets.ts';
import { type Association, hasRequestOut } from './association.ts';
import { awaitsGrant } from './charging.ts';
import { DP } from './detection-points.ts';
import { hasRelationship, isStalled } from './progress.ts';
import { depart } from './release.ts';
import { endlessListener } from './user-interaction.ts';

/** Lets one party go, the caller first, and returns whether one did. None does while it would cross an answer. */
export function releaseNextParty(call: Association): boolean {
  const { legs } = call;
  const isOwedAnswer =
    legs.some(hasRequestOut) || legs.some(awaitsGrant) || (isStalled(call) && !endlessListener(call));
  const leg = legs.find(({ point }) => point !== 'released');
  if (!leg || isOwedAnswer || !hasRelationship(call)) return false;
  if (leg.point === 'active') depart(call, leg, DP.disconnect, CAUSE.normalClearing);
  else if (leg.id === 1) depart(call, leg, DP.abandon, CAUSE.normalClearing);
  else depart(call, leg, DP.noAnswer, CAUSE.noAnswer);
  return true;
}
