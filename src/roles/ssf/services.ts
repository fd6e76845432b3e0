// A switch and a gsmSRF that answer a gsmSCF's Begin.
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Dialogue, Host, Service } from '../../runtime/call.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { Assist } from '../srf/assist.ts';
import { Keypad } from '../srf/keypad.ts';
import { Resource } from '../srf/resource.ts';
import { SrfCall } from '../srf/srf-call.ts';
import { Leg, type ProfileState, Segment } from './call-segment-association.ts';
import { GrantHistory, LateMessages } from './clock.ts';
import type { Attempt, CallPlan, SwitchSettings } from './plan.ts';
import { SsfCall } from './ssf-call.ts';

/** Draws how the party that a gsmSCF calls will behave. */
export type DrawParty = (host: Host) => Attempt & Pick<CallPlan, 'keyed'>;

/** A call that the gsmSCF initiates is released if the dialogue fails (TS 29.078 10.2.1.2). */
function newCallProfileState(dialects: Dialects, settings: SwitchSettings): ProfileState {
  return shared({
    profile: {
      trafficCase: 'NC',
      phase: 4,
      trigger: 'analyzedInformation',
      serviceKey: 0,
      defaultCallHandling: 'releaseCall',
      switch: settings,
    },
    isTerminating: false,
    dialect: dialects.forPhase(4),
    gaps: undefined,
    lateMessages: new LateMessages(),
    grantHistory: new GrantHistory(),
  });
}

function newCall(host: Host, dialogue: Dialogue, state: ProfileState, draw: DrawParty): SsfCall {
  const party = draw(host);
  return new SsfCall(host, dialogue, state, [], party, party.keyed);
}

/** Answers InitiateCallAttempt. */
export function ssfService(dialects: Dialects, settings: SwitchSettings, draw: DrawParty): Service {
  const state = newCallProfileState(dialects, settings);
  return {
    contexts: [state.dialect.context('gsmSCF-gsmSSF')!.id],
    accept: (host, dialogue) => newCall(host, dialogue, state, draw),
  };
}

/**
 * A real gsmSRF learns of a user by a call on a trunk, which capwire does not have. Here a Begin stands for
 * that call. In the gsmSRF's or the assisting gsmSSF's context, it is the dialogue itself. In the gsmSSF's, it
 * finds a user waiting, and its EstablishTemporaryConnection brings an AssistRequestInstructions.
 */
export function srfService(dialects: Dialects, settings: SwitchSettings, draw: DrawParty): Service {
  const state = newCallProfileState(dialects, settings);
  const direct = new Map(
    ([2, 3, 4] as const).flatMap((phase) => {
      const dialect = dialects.forPhase(phase);
      return [
        [dialect.context('gsmSRF-gsmSCF')!.id, { phase, role: 'srf' as 'srf' | 'ssf' }] as const,
        [dialect.context('assistingSSF-gsmSCF')!.id, { phase, role: 'ssf' }] as const,
      ];
    }),
  );
  return {
    contexts: [...direct.keys(), state.dialect.context('gsmSCF-gsmSSF')!.id],
    reversed: [...direct.keys()],
    accept(host, dialogue, begin) {
      const own = direct.get(dialogue.context);
      if (own) {
        const resource = new Resource(
          dialogue,
          own.phase,
          settings.announcementTime,
          new Keypad(draw(host).keyed),
        );
        return new SrfCall(new Assist(host, resource, own.role));
      }
      const call = newCall(host, dialogue, state, draw);
      const createsLeg = begin.components.some(
        (c) => c.type === 'invoke' && c.operation === 'initiateCallAttempt',
      );
      if (!createsLeg) call.legs = [waitingUser()];
      return call;
    },
  };
}

function waitingUser(): Leg {
  const leg = new Leg(1, new Segment(1), 'calling');
  leg.isSuspended = true;
  return leg;
}
