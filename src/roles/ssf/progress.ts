// What happens in a call as time passes, and what it is waiting for.

import { POINTS_IN_CALL } from './bcsm.ts';
import type { CallSegmentAssociation, Leg, Segment } from './call-segment-association.ts';
import { awaitsGrant, endPeriod, isCharged, stopCharging } from './charging.ts';
import { after, NEVER } from './clock.ts';
import { releaseAtExpiry } from './release.ts';
import { endInteraction } from './user-interaction.ts';

/**
 * Does all that is due by `now`, the earliest first, and returns when the next thing is. At a tie the parties
 * go first, so that a hang-up at the very end of a call period makes one report and not two.
 */
export function advance(call: CallSegmentAssociation, now: number): number {
  for (;;) {
    // Nothing may end a connection while its next grant is under way, or the two would cross.
    const isHeld = call.legs.some(awaitsGrant);
    const { legs } = call;
    let due = NEVER;
    let subject: Leg | undefined;
    let step: Step = advanceLeg;
    for (let index = 0; index < legs.length && !isHeld; index++) {
      const leg = legs[index]!;
      if (leg.dueAt >= due || !canMove(call, leg)) continue;
      due = leg.dueAt;
      subject = leg;
    }
    for (let index = 0; index < legs.length; index++) {
      const leg = legs[index]!;
      const { segment } = leg;
      if (!leg.periods && !segment.periods && !segment.interaction) continue;
      const resource = isHeld ? NEVER : resourceDue(segment);
      const time = Math.min(resource, leg.periods?.dueAt ?? NEVER, segment.periods?.dueAt ?? NEVER);
      if (time >= due) continue;
      due = time;
      subject = leg;
      step = time === resource ? advanceResource : expirePeriod;
    }
    call.now = now;
    if (!subject || due > now) return due;
    step(call, subject);
  }
}

type Step = (call: CallSegmentAssociation, leg: Leg) => void;

/** A suspended call stands still. During user interaction, a party who is talking can still hang up. */
function canMove(call: CallSegmentAssociation, leg: Leg): boolean {
  const state = call.stateOf(leg.segment);
  return state === 'Monitoring' || (leg.point === 'active' && state !== 'Waiting_for_Instructions');
}

/** A party whose hang-up was held back is charged as if it had not been. */
function advanceLeg(call: CallSegmentAssociation, leg: Leg): void {
  if (leg.point === 'active') call.now = leg.dueAt;
  POINTS_IN_CALL[leg.point](call, leg);
}

function resourceDue({ interaction, connectedAt }: Segment): number {
  if (!interaction) return NEVER;
  const { isOver, dueAt } = interaction.resource;
  if (isOver) return connectedAt;
  return dueAt === Infinity ? NEVER : after(dueAt, 0);
}

function advanceResource(call: CallSegmentAssociation, { segment }: Leg): void {
  const { resource } = segment.interaction!;
  if (resource.isOver) stopCharging(call, segment);
  else resource.finish(call.now);
}

function expirePeriod(call: CallSegmentAssociation, leg: Leg): void {
  const { segment } = leg;
  if ((leg.periods?.dueAt ?? NEVER) <= call.now) {
    if (endPeriod(call, leg)) releaseAtExpiry(call, leg);
  } else if (endPeriod(call, segment)) endInteraction(call, segment);
}

/** Whether the gsmSSF is still out of Idle: something is suspended, armed or to be reported. */
export function hasRelationship(call: CallSegmentAssociation): boolean {
  return call.legs.some(
    (leg) =>
      leg.armed !== 0 ||
      isCharged(leg) ||
      leg.details?.requestedInformation !== undefined ||
      call.stateOf(leg.segment) !== 'Monitoring',
  );
}

/**
 * Whether the call waits for the gsmSCF although it has asked nothing. It does not while a leg is being set
 * up or an announcement is playing, since the gsmSCF is then the one that waits.
 */
export function isStalled(call: CallSegmentAssociation): boolean {
  let waits = false;
  for (const leg of call.legs) {
    const { segment } = leg;
    if (segment.awaited !== undefined || (segment.interaction?.resource.dueAt ?? Infinity) < Infinity)
      return false;
    const isMonitoring = call.stateOf(segment) === 'Monitoring';
    if (isMonitoring && leg.point !== 'active' && leg.dueAt !== NEVER) return false;
    waits ||= !isMonitoring;
  }
  return waits;
}
