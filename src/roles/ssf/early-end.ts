// An End from the gsmSCF that finds the gsmSSF in no state to end the relationship (TS 29.078 14.1.1.2).
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import { ENDED_WITH, grantsOrArms } from '../common/instructions.ts';
import { type Association, isWaiting, type Leg } from './association.ts';
import { awaitsGrant, isCharged } from './charging.ts';
import { relayedResource } from './user-interaction.ts';

/**
 * The failure, if any, once the End's operations have been obeyed. An instruction may leave earlier requests
 * behind. An End that nothing asked for may not leave a grant running, whose report could never be answered.
 */
export function faultOfEnd(call: Association, end: TcapMessage, wasWaiting: boolean): string | undefined {
  if (call.legs.some((leg) => lacksInstruction(call, leg))) return ENDED_WITH.noInstruction;
  if (grantsOrArms(end)) return ENDED_WITH.requests;
  return call.legs.some(wasWaiting ? awaitsGrant : isCharged) ? ENDED_WITH.noGrant : undefined;
}

function lacksInstruction(call: Association, leg: Leg): boolean {
  // In a call that the gsmSCF began, leg 1 only stands for the user of a gsmSRF.
  if (leg.id === 1 && call.profile.trafficCase === 'NC') return false;
  // A Continue does not end user interaction (11.11.2.1), and now no DisconnectForwardConnection can.
  if (relayedResource(leg.segment)?.willDisconnect === false) return true;
  if (!isWaiting(leg)) return false;
  // The report of a release that leaves nobody to talk to is the last, which an End may follow (14.1.2.1.1).
  const isLastReport =
    leg.segment.awaited === 'eventReportBCSM' &&
    leg.point === 'released' &&
    (leg.id === 1 || call.partnersOf(leg).length < 2);
  return !isLastReport;
}
