// CAMEL subscription information: every kind names the scenario's gsmSCF and service key.
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import { addressString } from '../../protocol/values/addresses.ts';
import { ssCode } from '../../protocol/values/supplementary.ts';
import { addressOctets } from '../common/octets.ts';
import type { TriggerCriteria } from '../ssf/trigger-criteria.ts';
import type { Csi, HlrSettings, Trigger } from './plan.ts';
import { flagOf, type Subscription } from './subscription.ts';

export const isActive = (subscription: Subscription, csi: Csi): boolean => subscription[csi]?.active ?? true;

/** What a CSI is made from. A gsmSCF is told its flags, and a switch is not (TS 29.002, 17.7.1). */
interface Source {
  hlr: HlrSettings;
  /** Those of the scenario's calls that this CSI would trigger. */
  triggers: readonly Trigger[];
  service: { serviceKey: number; 'gsmSCF-Address': Uint8Array };
  flags: { notificationToCSE?: null | undefined; 'csi-Active'?: null | undefined };
}

const LONGEST_NUMBER = 15;

const orNone = <Item>(list: readonly Item[] | undefined): Item[] | undefined =>
  list?.length ? [...list] : undefined;
const numberOctets = (number: string): Uint8Array =>
  addressString.write({ digits: number, nature: number[0] === '+' ? 'international' : 'unknown' });
const causesOf = ({ causes }: TriggerCriteria): Uint8Array[] | undefined =>
  orNone(causes?.map((cause) => Uint8Array.of(cause)));

function handlingOf({ service }: Source, { serviceKey, defaultCallHandling }: Trigger) {
  return { ...service, serviceKey, defaultCallHandling };
}

/** A CSI has one entry for each detection point. */
function pointsOf({ hlr, triggers }: Source, defaultPoint: Trigger['point']): readonly Trigger[] {
  if (triggers.length > 0)
    return triggers.filter((it, at) => at === triggers.findIndex((o) => o.point === it.point));
  return [{ point: defaultPoint, serviceKey: hlr.serviceKey, defaultCallHandling: 'continueCall', phase: 4 }];
}

function originating(source: Source): [MAP.O_CSI, MAP.O_BcsmCamelTDPCriteriaList | undefined] {
  const triggers = pointsOf(source, 'collectedInfo');
  const pointOf = ({ point }: Trigger) => ({ 'o-BcsmTriggerDetectionPoint': point as 'collectedInfo' });
  const csi = {
    'o-BcsmCamelTDPDataList': triggers.map((it) => ({ ...pointOf(it), ...handlingOf(source, it) })),
    camelCapabilityHandling: triggers[0]!.phase,
    notificationToCSE: source.flags.notificationToCSE,
    csiActive: source.flags['csi-Active'],
  };
  const criteria = triggers.flatMap((trigger) => {
    if (!trigger.criteria) return [];
    const { dialled, basicServices, callType } = trigger.criteria;
    return {
      ...pointOf(trigger),
      destinationNumberCriteria: dialled && {
        matchType: dialled.mode,
        destinationNumberList: orNone(dialled.numbers?.map(numberOctets)),
        destinationNumberLengthList: orNone(dialled.lengths?.filter((length) => length <= LONGEST_NUMBER)),
      },
      basicServiceCriteria: orNone(basicServices as MAP.BasicServiceCriteria | undefined),
      callTypeCriteria: callType,
      'o-CauseValueCriteria': causesOf(trigger.criteria),
    };
  });
  return [csi, orNone(criteria)];
}

function terminating(source: Source): [MAP.T_CSI, MAP.T_BCSM_CAMEL_TDP_CriteriaList | undefined] {
  const triggers = pointsOf(source, 'termAttemptAuthorized');
  const csi = {
    't-BcsmCamelTDPDataList': triggers.map((trigger) => ({
      't-BcsmTriggerDetectionPoint': trigger.point as 'tBusy',
      ...handlingOf(source, trigger),
    })),
    camelCapabilityHandling: triggers[0]!.phase,
    ...source.flags,
  };
  const criteria = triggers.flatMap(({ point, criteria }) => {
    if (!criteria) return [];
    return {
      't-BCSM-TriggerDetectionPoint': point as 'tBusy',
      basicServiceCriteria: orNone(criteria.basicServices as MAP.BasicServiceCriteria | undefined),
      't-CauseValueCriteria': causesOf(criteria),
    };
  });
  return [csi, orNone(criteria)];
}

/** A D-CSI entry needs a dialled number, so there is one for each number that is listed. */
function dialled(source: Source): MAP.D_CSI {
  const entries = source.triggers.flatMap((trigger) => {
    const { mode, numbers = [] } = trigger.criteria?.dialled ?? {};
    return (mode === 'enabling' ? numbers : []).map((number) => ({
      dialledNumber: numberOctets(number),
      ...handlingOf(source, trigger),
    }));
  });
  return {
    'dp-AnalysedInfoCriteriaList': orNone(entries.slice(0, 10)),
    camelCapabilityHandling: source.triggers[0]?.phase ?? 4,
    ...source.flags,
  };
}

function smsCsi({ service, flags }: Source, point: MAP.SMS_TriggerDetectionPoint): MAP.SMS_CSI {
  return {
    'sms-CAMEL-TDP-DataList': [
      { 'sms-TriggerDetectionPoint': point, ...service, 'defaultSMS-Handling': 'continueTransaction' },
    ],
    camelCapabilityHandling: 4,
    ...flags,
  };
}

function gprsCsi({ service, flags }: Source): MAP.GPRS_CSI {
  return {
    'gprs-CamelTDPDataList': [
      {
        'gprs-TriggerDetectionPoint': 'pdp-ContextEstablishment',
        ...service,
        defaultSessionHandling: 'continueTransaction',
      },
    ],
    camelCapabilityHandling: 3,
    ...flags,
  };
}

function ssCsi({ service, flags }: Source): MAP.SS_CSI {
  const events = ['ect', 'multiPTY', 'cd', 'ccbs-A'].map((name) => ssCode.write({ service: name }));
  return {
    'ss-CamelData': { 'ss-EventList': events, 'gsmSCF-Address': service['gsmSCF-Address'] },
    ...flags,
  };
}

/** The first MM-Code of each domain is an update of the location within one node. */
function mobilityCsi({ service, flags }: Source, code: number): MAP.M_CSI {
  return { mobilityTriggers: [Uint8Array.of(code)], ...service, ...flags };
}

type Info = MAP.CAMEL_SubscriptionInfo;

function withCriteria(
  [csi, criteria]: [unknown, unknown],
  csiKey: keyof Info,
  criteriaKey: keyof Info,
): Info {
  return { [csiKey]: csi, [criteriaKey]: criteria };
}

const KINDS: Readonly<Record<Csi, (source: Source) => Info>> = {
  'o-CSI': (source) => withCriteria(originating(source), 'o-CSI', 'o-BcsmCamelTDP-CriteriaList'),
  't-CSI': (source) => withCriteria(terminating(source), 't-CSI', 't-BCSM-CAMEL-TDP-CriteriaList'),
  'vt-CSI': (source) => withCriteria(terminating(source), 'vt-CSI', 'vt-BCSM-CAMEL-TDP-CriteriaList'),
  'o-IM-CSI': (source) => withCriteria(originating(source), 'o-IM-CSI', 'o-IM-BcsmCamelTDP-CriteriaList'),
  'vt-IM-CSI': (source) =>
    withCriteria(terminating(source), 'vt-IM-CSI', 'vt-IM-BCSM-CAMEL-TDP-CriteriaList'),
  'd-csi': (source) => ({ 'd-CSI': dialled(source) }),
  'd-IM-CSI': (source) => ({ 'd-IM-CSI': dialled(source) }),
  'tif-CSI': ({ flags }) => ({
    'tif-CSI': flags['csi-Active'],
    'tif-CSI-NotificationToCSE': flags.notificationToCSE,
  }),
  'gprs-CSI': (source) => ({ 'gprs-CSI': gprsCsi(source) }),
  'mo-sms-CSI': (source) => ({ 'mo-sms-CSI': smsCsi(source, 'sms-CollectedInfo') }),
  'mt-sms-CSI': (source) => ({ 'mt-sms-CSI': smsCsi(source, 'sms-DeliveryRequest') }),
  'ss-CSI': (source) => ({ 'ss-CSI': ssCsi(source) }),
  'm-CSI': (source) => ({ 'm-CSI': mobilityCsi(source, 0x00) }),
  'mg-csi': (source) => ({ 'mg-csi': mobilityCsi(source, 0x80) }),
};

export const isCsi = (name: unknown): name is Csi => typeof name === 'string' && Object.hasOwn(KINDS, name);

/** Without `subscription`, the CSI has no flags, as it is sent to a switch. */
export function csiOf(csi: Csi, hlr: HlrSettings, subscription?: Subscription): Info {
  return KINDS[csi]({
    hlr,
    triggers: hlr.triggers[csi] ?? [],
    service: { serviceKey: hlr.serviceKey, 'gsmSCF-Address': addressOctets(hlr.scfAddress) },
    flags: {
      notificationToCSE: flagOf(subscription?.[csi]?.notifies),
      'csi-Active': flagOf(subscription && isActive(subscription, csi)),
    },
  });
}
