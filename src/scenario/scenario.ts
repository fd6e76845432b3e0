// A scenario that has been read and checked: plain data, which can be posted to a worker.

import type { Spread } from '../base/spread.ts';
import type { DialectIdentity } from '../protocol/codec/dialects.ts';
import type { AbortReason } from '../roles/common/instructions.ts';
import type { CallPhase, TrafficCase, TriggerPoint } from '../roles/common/traffic-cases.ts';
import type { GprsProfile } from '../roles/gprs/plan.ts';
import type { HlrSettings } from '../roles/hlr/plan.ts';
import type { ScfMemory } from '../roles/scf/scf.ts';
import type { ScfSettings } from '../roles/scf/settings.ts';
import type { SmsPlan } from '../roles/sms/plan.ts';
import type { Attempt, InitialDPOverrides, SwitchSettings } from '../roles/ssf/plan.ts';
import type { CallEntry, PartiesEntry } from './format/calls.ts';
import type { MapEntry } from './format/map.ts';
import type { OriginatedEntry } from './format/script.ts';
import type { GprsEntry, SmsEntry } from './format/sessions.ts';
import type { SubscriberList } from './subscribers/list.ts';
import type { NumberRange } from './subscribers/numbers.ts';

export interface Scenario {
  name: string;
  description: string;
  /** The phases in which some of its traffic can be played. */
  phases: CallPhase[];
  /** The files that it was read from. */
  inputs: string[];
  /** What a user should know before this traffic goes to real equipment. */
  warnings: string[];
  /** The node that answers the traffic. */
  target: 'scf' | 'ssf';
  traffic: (Traffic | CapturedTraffic)[];
  subscribers: SubscriberList;
  /** False where `subscribers` is only the default. */
  namesSubscribers: boolean;
  /** It is a user's file, and says how the gsmSCF behaves. */
  hasOwnScf: boolean;
  switch: SwitchSettings;
  /** How the parties behave that a gsmSCF calls. */
  parties: PartiesEntry;
  scf: ScfSettings;
  /** Service logic that comes before the built-in one: a module's URL, or a script for each phase. */
  logic: { module?: string | undefined; scripts: Script[] };
  hlr: HlrSettings;
  /** What all workers share: the gaps in force at the switch, the gsmSCF's queue and accounts, the HLR's data. */
  memory: { gaps: SharedArrayBuffer; scf: ScfMemory; hlr: SharedArrayBuffer };
}

/** One entry of `traffic`, in one phase. */
export type Traffic = CallTraffic | SmsTraffic | GprsTraffic | OriginatedTraffic | MapTraffic | ScriptTraffic;

type Checked<Entry> = Entry extends unknown
  ? Omit<Entry, 'phase' | 'expect'> & { phase: CallPhase; expect: Expectation[] }
  : never;

export type CallTraffic = Checked<CallEntry>;
export type SmsTraffic = Checked<SmsEntry>;
export type GprsTraffic = Checked<GprsEntry> & { otherParty?: undefined };
type OriginatedTraffic = Checked<OriginatedEntry>;
export type MapTraffic = Checked<MapEntry>;
type ScriptTraffic = Checked<{
  case: 'script';
  name?: string | undefined;
  weight: number;
  otherParty?: NumberRange[] | undefined;
  script: Script;
}>;

export interface CapturedTraffic extends Pick<ScriptTraffic, 'name' | 'weight' | 'otherParty' | 'expect'> {
  case: 'captured';
  templates: CallTemplate[];
  /** In place of each template's own phase. */
  inPhase: CallPhase | undefined;
  keepsIdentities: boolean;
}

/** One captured dialogue: its InitialDP as a codec value, and how it went on. */
export type CallTemplate = {
  phase: CallPhase;
  serviceKey: number;
  argument: InitialDPOverrides;
  /** The fields of `argument` that break the ASN.1, so that the model's own stand in. */
  faulty: string[];
  msisdn: string | undefined;
  imsi: string | undefined;
} & (
  | { case: TrafficCase; trigger: TriggerPoint; otherParty: string | undefined; attempt: Attempt | undefined }
  | ({ case: 'MO-SMS' | 'MT-SMS'; otherParty: string | undefined } & Pick<SmsPlan, 'outcome' | 'transit'>)
  | { case: 'GPRS'; trigger: GprsProfile['trigger']; duration: number; volume: number }
);

/** A component, or the end of a dialogue. `value` is in the JSON form, and may hold placeholders. */
export interface ComponentSpec {
  kind: 'invoke' | 'result' | 'error' | 'end' | 'abort';
  /** The operation or the error. */
  name: string;
  value?: unknown;
  /** Set where what it carries has no known type. `value` is then the hex of that element. */
  code?: number;
}

/** The peer must send one of `specs` in the course of a call or, with `never`, none. */
export interface Expectation {
  specs: ComponentSpec[];
  never: boolean;
}

export interface Script {
  /** The application context, dotted. */
  context: string;
  /** How it is read, unless it is CAP under a context of its own. */
  reading?: DialectIdentity | undefined;
  steps: ScriptStep[];
  ignore: string[];
}

export type ScriptStep =
  | { do: 'send' | 'end' | 'endPrearranged'; specs: ComponentSpec[] }
  | { do: 'abort'; reason: AbortReason | undefined }
  | { do: 'expect'; specs: ComponentSpec[]; within: number | undefined }
  | { do: 'wait'; time: Spread };
