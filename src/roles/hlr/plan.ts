// What an HLR is asked to play, as plain data. Times are milliseconds.
import type { Spread } from '../../base/spread.ts';
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import { MAP_SUBSYSTEMS, type MapSubsystems } from '../common/map-dialogue.ts';
import type { CallPhase, TriggerPoint } from '../common/traffic-cases.ts';
import { DEFAULT_SWITCH, type SwitchSettings } from '../ssf/plan.ts';
import type { TriggerCriteria } from '../ssf/trigger-criteria.ts';

export type Csi = Extract<
  MAP.RequestedCAMEL_SubscriptionInfo | MAP.AdditionalRequestedCAMEL_SubscriptionInfo,
  string
>;

export interface HlrSettings {
  /** The HLR's own number. */
  address: string;
  subsystems: MapSubsystems;
  /** Where every subscriber is. */
  switch: SwitchSettings;
  /** What the subscription data names. */
  serviceKey: number;
  scfAddress: string;
  /** What a CSI holds in place of one trigger with that key and no criteria. */
  triggers: Partial<Record<Csi, readonly Trigger[]>>;
  /** The share of questions, from 0 to 1, that find the subscriber not reachable. */
  absent: number;
  /** What the user keys at each USSD prompt of the network in turn. The last is repeated. */
  ussdReplies: readonly string[];
  /** Real time taken over each message. */
  delay?: Spread | undefined;
}

export interface Trigger {
  point: TriggerPoint;
  phase: CallPhase;
  serviceKey: number;
  defaultCallHandling: 'continueCall' | 'releaseCall';
  criteria?: TriggerCriteria | undefined;
}

export const DEFAULT_HLR: HlrSettings = {
  address: '447700900004',
  subsystems: MAP_SUBSYSTEMS,
  switch: DEFAULT_SWITCH,
  serviceKey: 1,
  scfAddress: '447700900002',
  triggers: {},
  absent: 0,
  ussdReplies: ['1'],
};

export interface Subscriber {
  imsi: string;
  msisdn: string;
  imei?: string | undefined;
}

/** Finds a subscriber by the one identity that a question gives. */
export type FindSubscriber = (identity: Partial<Subscriber>) => Subscriber | undefined;

export const INVOKED_SERVICES = ['ect', 'mpty', 'cd', 'ccbs'] as const;
export const CHANGED_DATA = ['forwarding', 'barring', 'operatorBarring', 'csi'] as const;
export type InvokedService = (typeof INVOKED_SERVICES)[number];
export type ChangedData = (typeof CHANGED_DATA)[number];

/** Text outside the GSM 7-bit alphabet goes as UCS-2. The user gives up at a prompt beyond `replies`. */
export interface UssdRequest {
  type: 'ussd';
  dial: string;
  replies: readonly string[];
  think: number;
}

/** What a dialogue towards a gsmSCF is about. */
export type MapRequest =
  UssdRequest | { type: 'ssInvocation'; service: InvokedService } | { type: 'dataChange'; data: ChangedData };

export interface MapPlan extends Subscriber {
  hlr: HlrSettings;
  request: MapRequest;
  /** Where a call is transferred, deflected or forwarded to. */
  otherParty: string;
}
