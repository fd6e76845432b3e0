// The step that asks the HLR where the subscriber is (GSM 03.78, 9.7.1).
import type { AnyTimeInterrogationRes } from '../../../protocol/map/generated/map-types.ts';
import { MAP_CONTEXTS, MAP_SUBSYSTEMS } from '../../common/map-dialogue.ts';
import { addressOctets } from '../../common/octets.ts';
import type { CallWithSteps, StepGenerator } from '../calls/control.ts';

/** Less than a switch waits for the gsmSCF, so that a silent HLR does not make the call fail. */
const HLR_TIMEOUT = 2000;

export const canLocate = ({ stepState }: CallWithSteps): boolean => /^\d{1,15}$/.test(stepState.subscriber);

/** The call goes on whatever the answer is. */
export function* locate(call: CallWithSteps): StepGenerator {
  const { host, stepState } = call;
  const { address, mapSubsystems: { hlr, scf } = MAP_SUBSYSTEMS } = call.logic.node.settings;
  const dialogue = host.open(MAP_CONTEXTS.anyTimeInfoEnquiry, { local: scf, remote: hlr });
  const invokeId = dialogue.invoke('anyTimeInterrogation', {
    subscriberIdentity: { msisdn: addressOctets(stepState.subscriber) },
    requestedInfo: { locationInformation: null, subscriberState: null },
    'gsmSCF-Address': addressOctets(address),
  });
  dialogue.expect(undefined, HLR_TIMEOUT);
  dialogue.send();
  const reply = yield* call.reply(dialogue, invokeId);
  dialogue.end();
  const result =
    reply.type === 'returnResultLast' ? (reply.result as AnyTimeInterrogationRes | undefined) : undefined;
  const { locationInformation, subscriberState } = result?.subscriberInfo ?? {};
  if (subscriberState?.netDetNotReachable !== undefined) host.count('located: not reachable');
  else host.count(locationInformation ? 'located' : 'not located');
  return true;
}
