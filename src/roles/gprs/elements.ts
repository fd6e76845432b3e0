// What an SGSN says of a subscriber and a PDP context (TS 29.078 13.8.1.1, 13.10.1.1).
import { accessPointName } from '../../protocol/values/access-point.ts';
import { tbcdString } from '../../protocol/values/addresses.ts';
import { routingArea } from '../../protocol/values/areas.ts';
import { addressOctets, cellOctets, timeOctets } from '../common/octets.ts';
import type { Cell, SwitchSettings } from '../ssf/plan.ts';
import type { Entity } from './entity.ts';
import type { GprsPlan } from './plan.ts';

type Elements = Record<string, unknown>;

/** Octets 3 to 5 of TS 24.008 10.5.6.5: best effort, at a peak of 256 kB/s or, after a change, 32 kB/s. */
const QOS = [0x92, 0x62].map((peak) => ({ 'short-QoS-format': Uint8Array.of(0x23, peak, 0x1f) }));
const REQUESTED = { 'requested-QoS': QOS[0], 'subscribed-QoS': QOS[0] };
/** IETF, IPv4 (TS 29.060 7.7.27). */
const IP_V4 = { pDPTypeOrganization: Uint8Array.of(0xf1), pDPTypeNumber: Uint8Array.of(0x21) };
/** 192.0.2.1, after its type and length (TS 23.003 5.1). */
const GGSN = Uint8Array.of(4, 192, 0, 2, 1);
const MS_CLASS = { mSNetworkCapability: Uint8Array.of(0xe5, 0xe0) };
const SUPPORTS_ADVICE = Uint8Array.of(1);

export const negotiatedQos = ({ qosChanges }: Entity): object => ({ 'negotiated-QoS': QOS[qosChanges % 2] });

const routeingAreaOf = ({ mcc, mnc, lac }: Cell): Uint8Array => routingArea.write({ mcc, mnc, lac, rac: 1 });

export function locationInSgsn({ mscAddress }: SwitchSettings, cell: Cell): object {
  return {
    cellGlobalIdOrServiceAreaIdOrLAI: cellOctets(cell),
    routeingAreaIdentity: routeingAreaOf(cell),
    'sgsn-Number': addressOctets(mscAddress),
  };
}

/** A context that is only requested has no address, GGSN or charging id yet. */
export function contextElements(plan: GprsPlan, context: Entity, cell: Cell, time: number): Elements {
  const settings = plan.profile.switch;
  const common = {
    accessPointName: context.accessPoint ?? accessPointName.write({ name: context.plan!.accessPoint }),
    locationInformationGPRS: locationInSgsn(settings, cell),
    timeAndTimeZone: timeOctets(time, settings.timeZone),
  };
  if (context.stage === 'requested')
    return {
      ...common,
      endUserAddress: IP_V4,
      qualityOfService: REQUESTED,
      pDPInitiationType: 'mSInitiated',
    };
  const id = (plan.reference * plan.contexts.length + (context.pDPID?.[0] ?? 1)) >>> 0;
  return {
    ...common,
    chargingID: Uint8Array.of(id >>> 24, id >>> 16, id >>> 8, id),
    endUserAddress: { ...IP_V4, pDPAddress: Uint8Array.of(10, id >>> 16, id >>> 8, id) },
    qualityOfService: { ...REQUESTED, ...negotiatedQos(context) },
    gGSNAddress: GGSN,
  };
}

export function initialDPGPRSOf(plan: GprsPlan, entity: Entity, time: number): Elements {
  const { trigger, serviceKey, switch: settings, initialDP } = plan.profile;
  return {
    serviceKey,
    gPRSEventType: trigger,
    mSISDN: addressOctets(plan.msisdn),
    iMSI: tbcdString.write({ digits: plan.imsi }),
    timeAndTimeZone: timeOctets(time, settings.timeZone),
    gPRSMSClass: MS_CLASS,
    routeingAreaIdentity: routeingAreaOf(settings.cell),
    sGSNCapabilities: SUPPORTS_ADVICE,
    locationInformationGPRS: locationInSgsn(settings, settings.cell),
    ...(entity.plan && contextElements(plan, entity, settings.cell, time)),
    ...initialDP,
    ...plan.initialDP,
  };
}
