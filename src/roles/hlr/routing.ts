// Routing information for a call to a subscriber (TS 23.078, 4.6.9.1 and 4.6.15.1).
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import { tbcdString } from '../../protocol/values/addresses.ts';
import { addressOctets } from '../common/octets.ts';
import { csiOf, isActive } from './csi.ts';
import { ALL_PHASES, OFFERED_IN_VLR } from './interrogation.ts';
import { subscriberInfoOf } from './subscriber-info.ts';
import {
  type Forwarding,
  forwardingDataOf,
  operatorBarringOf,
  Refusal,
  type Subject,
} from './subscription.ts';

const ALL_INCOMING_CALLS_BARRED = 19;

function checkBarring({ subscription }: Subject, argument: MAP.SendRoutingInfoArg): void {
  const barred = (callBarringCause: string): Refusal =>
    new Refusal('callBarred', { extensibleCallBarredParam: { callBarringCause } });
  if (argument.suppressIncomingCallBarring === null) return;
  const { value } = operatorBarringOf(subscription)['odb-Data']['odb-GeneralData'];
  if ((value[ALL_INCOMING_CALLS_BARRED >> 3] ?? 0) & (128 >> (ALL_INCOMING_CALLS_BARRED & 7)))
    throw barred('operatorBarring');
  if (subscription.baic?.active) throw barred('barringServiceActive');
}

function forwardingFor({ subscription, isAbsent }: Subject): MAP.ForwardingData | undefined {
  const possible: Forwarding[] = isAbsent ? ['cfu', 'cfnrc'] : ['cfu'];
  const service = possible.find((name) => subscription[name]?.active);
  return service && forwardingDataOf(service, subscription[service]!);
}

/** The MSC's own number, ending as the subscriber's does. */
function roamingNumberOf({ hlr, subscriber }: Subject): Uint8Array {
  return addressOctets(hlr.switch.mscAddress.slice(0, -3) + subscriber.msisdn.slice(-3));
}

function gatewayInfoOf(
  { hlr, subscription }: Subject,
  withTerminating: boolean,
): MAP.GmscCamelSubscriptionInfo {
  const originating = isActive(subscription, 'o-CSI') && csiOf('o-CSI', hlr);
  return { ...(withTerminating && csiOf('t-CSI', hlr)), ...originating };
}

export function routingInfoOf(subject: Subject, argument: MAP.SendRoutingInfoArg): MAP.SendRoutingInfoRes {
  const { hlr, subscriber, subscription, isAbsent } = subject;
  const { camelInfo, interrogationType } = argument;
  if (interrogationType !== 'basicCall') throw new Refusal('or-NotAllowed');
  checkBarring(subject, argument);
  const forwardingData = forwardingFor(subject);
  const triggers = !!camelInfo && camelInfo['suppress-T-CSI'] !== null && isActive(subscription, 't-CSI');
  if (isAbsent && !forwardingData && !triggers)
    throw new Refusal('absentSubscriber', { absentSubscriberReason: 'imsiDetach' });
  const routingInfo = forwardingData ? { forwardingData } : { roamingNumber: roamingNumberOf(subject) };
  const hasCsi = triggers || (camelInfo && forwardingData && isActive(subscription, 'o-CSI'));
  return {
    imsi: tbcdString.write({ digits: subscriber.imsi }),
    extendedRoutingInfo: hasCsi
      ? { camelRoutingInfo: { forwardingData, gmscCamelSubscriptionInfo: gatewayInfoOf(subject, triggers) } }
      : { routingInfo },
    subscriberInfo: triggers
      ? subscriberInfoOf(subject, { locationInformation: null, subscriberState: null })
      : undefined,
    'vmsc-Address': addressOctets(hlr.switch.mscAddress),
    supportedCamelPhasesInVMSC: camelInfo && ALL_PHASES,
    offeredCamel4CSIsInVMSC: camelInfo && OFFERED_IN_VLR,
  };
}
