// Connecting a call segment to a gsmSRF, in the switch or over a temporary connection (TS 29.078 11.10 to 11.17).
import type { EstablishTemporaryConnectionArg } from '../../protocol/cap/generated/phase4-types.ts';
import type { Dialogue } from '../../runtime/call.ts';
import { Refusal, wrongState } from '../common/instructions.ts';
import { Assist } from '../srf/assist.ts';
import { Keypad } from '../srf/keypad.ts';
import { Resource } from '../srf/resource.ts';
import type { CallSegmentAssociation, Leg, Segment } from './call-segment-association.ts';
import { startCharging, stopCharging } from './charging.ts';
import { NEVER } from './clock.ts';

export function connectToResource(call: CallSegmentAssociation, segment: Segment): void {
  begin(call, segment, newResource(call, call.dialogue), undefined);
}

export function establishTemporaryConnection(
  call: CallSegmentAssociation,
  segment: Segment,
  argument: EstablishTemporaryConnectionArg,
): void {
  const role = call.profile.switch.assist;
  // The order may cross the report that the segment's last party has hung up (11.17.2.2).
  if (role === 'none' || call.legsOf(segment).every(({ point }) => point === 'released'))
    throw new Refusal('eTCFailed');
  const context = call.shared.dialect.context(role === 'srf' ? 'gsmSRF-gsmSCF' : 'assistingSSF-gsmSCF');
  const resource = newResource(call, call.host.open(context!.id));
  const assist = new Assist(call.host, resource, role);
  assist.requestInstructions(argument);
  begin(call, segment, resource, assist);
}

function newResource(call: CallSegmentAssociation, dialogue: Dialogue): Resource {
  call.keypad ??= new Keypad();
  return new Resource(dialogue, call.profile.phase, call.profile.switch.announcementTime, call.keypad);
}

function begin(
  call: CallSegmentAssociation,
  segment: Segment,
  resource: Resource,
  assist: Assist | undefined,
): void {
  call.instructed(segment);
  segment.interaction = { resource, assist };
  // Before phase 4, a grant that has not started is for whichever connection is answered first.
  const caller = call.findLeg(1);
  if (call.profile.phase < 4 && caller?.periods?.isGranted && caller.connectedAt === NEVER) {
    segment.periods = caller.periods;
    caller.periods = undefined;
  }
  startCharging(segment, call.now);
}

/** The gsmSRF to which the gsmSSF relays operations. */
export function relayedResource({ interaction }: Segment): Resource | undefined {
  return interaction && !interaction.assist && !interaction.resource.isOver
    ? interaction.resource
    : undefined;
}

/** A party who hears an announcement that plays until it is stopped. */
export const legInEndlessAnnouncement = ({ legs }: CallSegmentAssociation): Leg | undefined =>
  legs.find(({ segment }) => segment.interaction?.resource.isEndless);

/**
 * A gsmSCF cannot see when the far end of a temporary connection went, so it may still disconnect it. Its order
 * may also cross the report of a hang-up, which has ended the interaction.
 */
export function disconnectForwardConnection(call: CallSegmentAssociation, segment: Segment): void {
  if (relayedResource(segment) || segment.interaction?.assist) endInteraction(call, segment);
  else if (!call.legsOf(segment).some(({ point }) => point === 'released')) throw wrongState();
}

export function endInteraction(call: CallSegmentAssociation, segment: Segment): void {
  const { interaction } = segment;
  stopCharging(call, segment);
  if (!interaction) return;
  segment.interaction = undefined;
  interaction.resource.disconnect();
  endAssist(call);
  call.releasedAssist = interaction.assist;
}

export function endAssist(call: CallSegmentAssociation): void {
  call.releasedAssist?.flush();
  call.releasedAssist = undefined;
}
