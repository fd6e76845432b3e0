// One subscriber's supplementary services and barring: as they are kept, and as MAP shows them.
import { fromHex } from '../../base/hex.ts';
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import { forwardingOptions, ssCode, ssStatus } from '../../protocol/values/supplementary.ts';
import type { Csi, HlrSettings, Subscriber } from './plan.ts';

const FORWARDING_REASONS = {
  cfu: 'unconditional',
  cfb: 'busy',
  cfnry: 'noReply',
  cfnrc: 'notReachable',
} as const;
export type Forwarding = keyof typeof FORWARDING_REASONS;
export type Barring = 'baoc' | 'boic' | 'boicExHC' | 'baic' | 'bicRoam';
export type OtherService = 'cw' | 'hold' | 'clip' | 'clir' | 'ect';

/** Where a subscriber differs from a new one, who has every CSI active and nothing forwarded or barred. */
export type Subscription = { [Name in Forwarding | Barring | OtherService | Csi | 'odb']?: ServiceState } & {
  password?: string | undefined;
  wrongPasswords?: number | undefined;
};

/** Octets are hex. A service has one state for all basic services. */
export interface ServiceState {
  active?: boolean | undefined;
  /** Whether the gsmSCF has asked to hear of changes. */
  notifies?: boolean | undefined;
  to?: string | undefined;
  subaddress?: string | undefined;
  noReplyTime?: number | undefined;
  /** Of CLIP or CLIR. */
  option?: string | number | undefined;
  /** The bits of operator determined barring, as hex and a length. */
  general?: [string, number] | undefined;
  hplmn?: [string, number] | undefined;
}

const OUTGOING = ['baoc', 'boic', 'boicExHC'] as const;
const INCOMING = ['baic', 'bicRoam'] as const;
const GROUPS: Readonly<Record<string, readonly string[]>> = {
  allForwardingSS: Object.keys(FORWARDING_REASONS),
  allCondForwardingSS: ['cfb', 'cfnry', 'cfnrc'],
  allBarringSS: [...OUTGOING, ...INCOMING],
  barringOfOutgoingCalls: OUTGOING,
  barringOfIncomingCalls: INCOMING,
};

/** The services of a group that a code stands for: none, if it is a code of another kind. */
function within(group: string, code: Uint8Array): readonly string[] {
  const name = String(ssCode.read(code)?.service);
  return (GROUPS[name] ?? [name]).filter((service) => GROUPS[group]!.includes(service));
}

export const forwardingsIn = (code: Uint8Array): Forwarding[] =>
  within('allForwardingSS', code) as Forwarding[];
export const barringsIn = (code: Uint8Array): Barring[] => within('allBarringSS', code) as Barring[];

export const flagOf = (isSet: boolean | undefined): null | undefined => (isSet ? null : undefined);
const octetsOf = (hex: string | undefined): Uint8Array | undefined => (hex ? fromHex(hex) : undefined);

const statusOf = ({ active = false, to }: ServiceState): Uint8Array =>
  ssStatus.write({ provisioned: true, registered: to !== undefined, active });

export function forwardingDataOf(service: Forwarding, { to, subaddress }: ServiceState): MAP.ForwardingData {
  const number = octetsOf(to);
  const isLong = number !== undefined && number.length > 9;
  return {
    forwardedToNumber: isLong ? undefined : number,
    forwardedToSubaddress: octetsOf(subaddress),
    forwardingOptions: number && forwardingOptions.write({ reason: FORWARDING_REASONS[service] }),
    longForwardedToNumber: isLong ? number : undefined,
  };
}

export function forwardingOf(
  subscription: Subscription,
  services: readonly Forwarding[],
  basicService?: MAP.Ext_BasicServiceCode,
): MAP.CallForwardingData {
  return {
    forwardingFeatureList: services.map((service) => {
      const item = subscription[service] ?? {};
      const state = { basicService, 'ss-Status': statusOf(item), noReplyConditionTime: item.noReplyTime };
      return { ...state, ...forwardingDataOf(service, item) };
    }),
    notificationToCSE: flagOf(services.some((service) => subscription[service]?.notifies)),
  };
}

export function barringOf(
  subscription: Subscription,
  services: readonly Barring[],
  basicService?: MAP.Ext_BasicServiceCode,
): MAP.CallBarringData {
  return {
    callBarringFeatureList: services.map((service) => ({
      basicService,
      'ss-Status': statusOf(subscription[service] ?? {}),
    })),
    password: subscription.password,
    wrongPasswordAttemptsCounter: subscription.wrongPasswords,
    notificationToCSE: flagOf(services.some((service) => subscription[service]?.notifies)),
  };
}

export function operatorBarringOf({ odb = {} }: Subscription): MAP.ODB_Info {
  const { general: [hex, length] = ['00000000', 29], hplmn, notifies } = odb;
  return {
    'odb-Data': {
      'odb-GeneralData': { value: fromHex(hex), length },
      'odb-HPLMN-Data': hplmn && { value: fromHex(hplmn[0]), length: hplmn[1] },
    },
    notificationToCSE: flagOf(notifies),
  };
}

type OtherData = Pick<
  MAP.AnyTimeModificationRes,
  'cw-Data' | 'ch-Data' | 'clip-Data' | 'clir-Data' | 'ect-data'
>;

/** The data of each service whose key has a value in `wanted`. */
export function otherServicesOf(
  subscription: Subscription,
  wanted: Record<OtherService, unknown>,
): OtherData {
  const data = <Data>(
    name: OtherService,
    shape: (state: { 'ss-Status': Uint8Array }, item: ServiceState) => Data,
  ) => {
    if (wanted[name] === undefined) return undefined;
    const item = { active: true, ...subscription[name] };
    return { ...shape({ 'ss-Status': statusOf(item) }, item), notificationToCSE: flagOf(item.notifies) };
  };
  return {
    'cw-Data': data('cw', (state) => ({ cwFeatureList: [{ basicService: SPEECH, ...state }] })),
    'ch-Data': data('hold', (state) => state),
    'clip-Data': data('clip', (state, { option = 'overrideDisabled' }) => ({
      ...state,
      overrideCategory: option as MAP.OverrideCategory,
    })),
    'clir-Data': data('clir', (state, { option = 'temporaryDefaultAllowed' }) => ({
      ...state,
      cliRestrictionOption: option as MAP.CliRestrictionOption,
    })),
    'ect-data': data('ect', (state) => state),
  };
}

const SPEECH = { 'ext-Teleservice': Uint8Array.of(0x10) };

/** The data from which the HLR answers about one subscriber. */
export interface Subject {
  readonly hlr: HlrSettings;
  readonly subscriber: Subscriber;
  readonly subscription: Subscription;
  readonly isAbsent: boolean;
}

/** Thrown to answer with a MAP error. It is not an `Error`, since a stack trace would cost more than the answer. */
export class Refusal {
  readonly error: string;
  readonly parameter: unknown;

  constructor(error: string, parameter?: unknown) {
    this.error = error;
    this.parameter = parameter;
  }
}
