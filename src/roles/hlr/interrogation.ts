// Any-time subscription interrogation (TS 29.002, 8.11.3).
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import { addressOctets } from '../common/octets.ts';
import { csiOf, isCsi } from './csi.ts';
import {
  barringOf,
  barringsIn,
  forwardingOf,
  forwardingsIn,
  operatorBarringOf,
  otherServicesOf,
  Refusal,
  type Subject,
} from './subscription.ts';

type Result = MAP.AnyTimeSubscriptionInterrogationRes;

export const ALL_PHASES = { value: Uint8Array.of(0xf0), length: 4 };
/** O-CSI, D-CSI, VT-CSI, MT-SMS-CSI and the enhancements of subscriber information. */
export const OFFERED_IN_VLR = { value: Uint8Array.of(0xea), length: 7 };
/** MT-SMS-CSI, MG-CSI and the same enhancements. */
const OFFERED_IN_SGSN = { value: Uint8Array.of(0x0e), length: 7 };

function serviceData(
  { subscription }: Subject,
  { 'ss-Code': code, basicService }: MAP.SS_ForBS_Code,
): Result {
  const group: MAP.Ext_BasicServiceCode | undefined = basicService?.teleservice
    ? { 'ext-Teleservice': basicService.teleservice }
    : basicService?.bearerService && { 'ext-BearerService': basicService.bearerService };
  const [forwardings, barrings] = [forwardingsIn(code), barringsIn(code)];
  // The answer names no service, so it cannot be about a group of them.
  if (forwardings.length + barrings.length !== 1) throw new Refusal('illegalSS-Operation');
  return forwardings.length > 0
    ? { callForwardingData: forwardingOf(subscription, forwardings, group) }
    : { callBarringData: barringOf(subscription, barrings, group) };
}

export function subscriptionInfoOf(subject: Subject, wanted: MAP.RequestedSubscriptionInfo): Result {
  const { hlr, subscriber, subscription } = subject;
  const result: Result = {
    ...(wanted['requestedSS-Info'] && serviceData(subject, wanted['requestedSS-Info'])),
    ...otherServicesOf(subscription, {
      cw: wanted['cw-Info'],
      hold: wanted['hold-Info'],
      clip: wanted['clip-Info'],
      clir: wanted['clir-Info'],
      ect: wanted['ect-Info'],
    }),
  };
  for (const csi of [
    wanted['requestedCAMEL-SubscriptionInfo'],
    wanted['additionalRequestedCAMEL-SubscriptionInfo'],
  ])
    if (isCsi(csi))
      result['camel-SubscriptionInfo'] = {
        ...result['camel-SubscriptionInfo'],
        ...csiOf(csi, hlr, subscription),
      };
  if (wanted.odb === null) result['odb-Info'] = operatorBarringOf(subscription);
  if (wanted['supportedVLR-CAMEL-Phases'] === null) {
    result['supportedVLR-CAMEL-Phases'] = ALL_PHASES;
    result.offeredCamel4CSIsInVLR = OFFERED_IN_VLR;
  }
  if (wanted['supportedSGSN-CAMEL-Phases'] === null) {
    result['supportedSGSN-CAMEL-Phases'] = ALL_PHASES;
    result.offeredCamel4CSIsInSGSN = OFFERED_IN_SGSN;
  }
  if (wanted['msisdn-BS-List'] === null)
    result['msisdn-BS-List'] = [{ msisdn: addressOctets(subscriber.msisdn) }];
  return result;
}
