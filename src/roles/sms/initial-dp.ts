// The InitialDPSMS of a planned short message (TS 29.078 12.5.1.1).
import { tbcdString } from '../../protocol/values/addresses.ts';
import { addressOctets, cellOctets, referenceOctets, timeOctets } from '../common/octets.ts';
import { locationInSgsn } from '../gprs/elements.ts';
import type { SmsPlan } from './plan.ts';

/** The first octet of the TPDU (TS 23.040 9.2.2): a SUBMIT with a relative validity period, and a last DELIVER. */
const [SUBMIT, DELIVER] = [Uint8Array.of(0x11), Uint8Array.of(0x04)];
/** A plain message in the default alphabet. */
const ZERO = Uint8Array.of(0);
const ONE_DAY = Uint8Array.of(167);

export function initialDPSMSOf(plan: SmsPlan, time: number): Record<string, unknown> {
  const { direction, node, serviceKey, serviceCentre, switch: settings, initialDP } = plan.profile;
  const isOriginating = direction === 'MO';
  const [served, other] = [addressOctets(plan.msisdn), addressOctets(plan.otherParty)];
  const address = addressOctets(settings.mscAddress);
  const inMsc = node === 'msc';
  return {
    serviceKey,
    destinationSubscriberNumber: isOriginating ? other : undefined,
    callingPartyNumber: isOriginating ? served : other,
    eventTypeSMS: isOriginating ? 'sms-CollectedInfo' : 'sms-DeliveryRequested',
    iMSI: tbcdString.write({ digits: plan.imsi }),
    locationInformationMSC: inMsc
      ? {
          'vlr-number': addressOctets(settings.vlrNumber),
          cellGlobalIdOrServiceAreaIdOrLAI: {
            cellGlobalIdOrServiceAreaIdFixedLength: cellOctets(settings.cell),
          },
        }
      : undefined,
    locationInformationGPRS: inMsc ? undefined : locationInSgsn(settings, settings.cell),
    sMSCAddress: addressOctets(serviceCentre),
    timeAndTimezone: timeOctets(time, settings.timeZone),
    tPShortMessageSpecificInfo: isOriginating ? SUBMIT : DELIVER,
    tPProtocolIdentifier: ZERO,
    tPDataCodingScheme: ZERO,
    tPValidityPeriod: isOriginating ? ONE_DAY : undefined,
    smsReferenceNumber: referenceOctets(plan),
    mscAddress: inMsc ? address : undefined,
    'sgsn-Number': inMsc ? undefined : address,
    calledPartyNumber: isOriginating ? undefined : served,
    ...initialDP,
    ...plan.initialDP,
  };
}
