// Any-time interrogation: where a subscriber is, and in what state (TS 29.002, 8.11.1).
import type { RequestedInfo, SubscriberInfo } from '../../protocol/map/generated/map-types.ts';
import { tbcdString } from '../../protocol/values/addresses.ts';
import { routingArea } from '../../protocol/values/areas.ts';
import { locationNumber } from '../../protocol/values/isup-numbers.ts';
import { addressOctets, cellOctets, numberOf } from '../common/octets.ts';
import type { Subject } from './subscription.ts';
import { flagOf } from './subscription.ts';

/** Minutes since an absent subscriber was last heard of. */
const AGE_IF_ABSENT = 30;
/** A phone of Release 99 or later with A5/1 and A5/3, SMS and UCS-2 (TS 24.008, 10.5.1.6). */
const CLASSMARK_2 = Uint8Array.of(0x53, 0x19, 0x92);

function placeOf({ hlr, isAbsent }: Subject, wanted: RequestedInfo) {
  return {
    ageOfLocationInformation: isAbsent ? AGE_IF_ABSENT : 0,
    cellGlobalIdOrServiceAreaIdOrLAI: { cellGlobalIdOrServiceAreaIdFixedLength: cellOctets(hlr.switch.cell) },
    currentLocationRetrieved: flagOf(wanted.currentLocation === null && !isAbsent),
  };
}

function inCircuitDomain(subject: Subject, wanted: RequestedInfo): SubscriberInfo {
  const { hlr, isAbsent } = subject;
  const info: SubscriberInfo = {};
  if (wanted.locationInformation === null)
    info.locationInformation = {
      ...placeOf(subject, wanted),
      'vlr-number': addressOctets(hlr.switch.vlrNumber),
      locationNumber: locationNumber.write(numberOf(hlr.switch.locationNumber)),
      'msc-Number': addressOctets(hlr.switch.mscAddress),
    };
  if (wanted.subscriberState === null)
    info.subscriberState = isAbsent ? { netDetNotReachable: 'imsiDetached' } : { assumedIdle: null };
  if (wanted['ms-classmark'] === null) info['ms-Classmark2'] = CLASSMARK_2;
  return info;
}

function inPacketDomain(subject: Subject, wanted: RequestedInfo): SubscriberInfo {
  const { hlr, isAbsent } = subject;
  const { mcc, mnc, lac } = hlr.switch.cell;
  const info: SubscriberInfo = {};
  if (wanted.locationInformation === null)
    info.locationInformationGPRS = {
      ...placeOf(subject, wanted),
      routeingAreaIdentity: routingArea.write({ mcc, mnc, lac, rac: 1 }),
      'sgsn-Number': addressOctets(hlr.switch.mscAddress),
    };
  if (wanted.subscriberState === null)
    info['ps-SubscriberState'] = isAbsent
      ? { 'ps-Detached': null }
      : { 'ps-AttachedReachableForPaging': null };
  return info;
}

export function subscriberInfoOf(subject: Subject, wanted: RequestedInfo): SubscriberInfo {
  const { imsi, msisdn, imei } = subject.subscriber;
  const info = (wanted.requestedDomain === 'ps-Domain' ? inPacketDomain : inCircuitDomain)(subject, wanted);
  if (wanted.imei === null && imei !== undefined)
    info.imei = tbcdString.write({ digits: imei.padEnd(15, '0') });
  if (wanted.mnpRequestedInfo === null)
    info.mnpInfoRes = {
      imsi: tbcdString.write({ digits: imsi }),
      msisdn: addressOctets(msisdn),
      numberPortabilityStatus: 'ownNumberNotPortedOut',
    };
  return info;
}
