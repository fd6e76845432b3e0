// What a gsmSCF is asked to do, as plain data. Times are milliseconds, and money is in any one unit.
import type { Spread } from '../../base/spread.ts';
import type { MapSubsystems } from '../common/map-dialogue.ts';
import type { CallPhase } from '../common/traffic-cases.ts';

export interface ScfSettings {
  /** The gsmSCF's own number. */
  address: string;
  /** A call gets the first that matches it, or the error `missingCustomerRecord`. */
  services: readonly CallService[];
  /** What it does with the calls that it starts itself. */
  originate: CallHandling;
  sms: SmsService;
  gprs: GprsService;
  /** By the string dialled, such as `*100#`. Without this, `DEFAULT_USSD`. */
  ussd?: Readonly<Record<string, UssdMenu>> | undefined;
  /** For its questions to the HLR. Without this, the standard ones. */
  mapSubsystems?: MapSubsystems | undefined;
  /** Without this, credit never runs out. */
  accounts?: Accounts | undefined;
  /** Real time taken over each message. */
  delay?: Spread | undefined;
  capacity?: Capacity | undefined;
  gapping?: Gapping | undefined;
  faults?: Faults | undefined;
  /** After this much real silence, an activity test asks whether the call or session still exists. */
  activityTest: number;
}

export interface Accounts {
  /** What every subscriber starts with, but those in `balances`, which is by MSISDN. */
  balance: number;
  balances?: Readonly<Record<string, number>> | undefined;
  /** Each call starts from the opening balance, so that a long run does not drain the accounts. */
  refill?: boolean | undefined;
}

/** New dialogues wait in one queue, which is served at `rate` a second. */
export interface Capacity {
  rate: number;
  /** One that would wait longer is aborted with the reason `congestion`. 2 seconds by default. */
  maxWait?: number | undefined;
}

/** A `callGap` on the service key, sent with the answer to an InitialDP (phases 3 and 4). */
export interface Gapping {
  /** Sent when the InitialDP waited at least this long in the queue. With 0, always. */
  above: number;
  /** The least time between calls let through, up to 60 seconds. */
  interval: number;
  /** From 1 second to a day. */
  duration: number;
}

export const FAULT_ERRORS = ['systemFailure', 'taskRefused', 'missingCustomerRecord'] as const;

/** The shares of new dialogues, from 0 to 1, that get an error, an abort or no answer at all. */
export interface Faults {
  error?: number | undefined;
  abort?: number | undefined;
  silence?: number | undefined;
  errorName?: (typeof FAULT_ERRORS)[number] | undefined;
}

/** Where the gsmSCF can take control again. */
export const CONTROL_POINTS = [
  'alerting',
  'answer',
  'midCall',
  'busy',
  'noAnswer',
  'routeFailure',
  'calledHangsUp',
] as const;
/** What it can also be told of. */
export const SITUATIONS = [
  ...CONTROL_POINTS,
  'callerHangsUp',
  'abandon',
  'position',
  'serviceChange',
] as const;
export type Situation = (typeof SITUATIONS)[number];

export interface CallHandling {
  prepaid?: Prepaid | undefined;
  /** Asks for a call information report on the called party. */
  callInformation?: boolean | undefined;
  /** Situations to be told of. Once anything is asked for, the answer and every way of ending are too. */
  monitor?: readonly Situation[] | undefined;
  /** After a failure or `calledHangsUp`, steps that set a destination make a follow-on call, once. */
  on?: Partial<Record<(typeof CONTROL_POINTS)[number], readonly Step[] | undefined>> | undefined;
  /** How long the called party may ring. Switches take 10 to 40 seconds. */
  noAnswerTime?: number | undefined;
}

export interface CallService extends CallHandling {
  /** The service is for these keys only, and for called numbers that start with one of `prefixes`. */
  serviceKeys?: readonly number[] | undefined;
  prefixes?: readonly string[] | undefined;
  /** Run at the trigger. Then the call is connected to the destination that they set, or continued. */
  steps?: readonly Step[] | undefined;
}

export interface Prepaid {
  /** The length of a call period, from 100 ms to a day. */
  grant: number;
  /** For a minute, charged by the tenth of a second. */
  price: number;
  /** A second price from `after` the first grant on. */
  tariffSwitch?: { after: number; price: number } | undefined;
  /** Whether the final grant asks for a warning tone. It does by default. */
  warningTone?: boolean | undefined;
  /** The announcement for a caller with no credit, before the release. */
  noCreditMessage?: number | undefined;
}

interface Interaction {
  /** An elementary message id. */
  message: number;
  /** The number of an assisting gsmSRF or gsmSSF. Without it, the switch's own resource is used. */
  assist?: string | undefined;
}

/** Legs: 1 is the caller, 2 the called party, and each `call` step makes the next. */
export type Step =
  | { do: 'bar'; prefixes: readonly string[]; cause?: number | undefined }
  /** The longest key that the called number starts with is replaced by its value. */
  | { do: 'translate'; numbers: Readonly<Record<string, string>> }
  /** `to` is a number, or in IMS a URL. */
  | { do: 'route'; to: string }
  | { do: 'release'; cause?: number | undefined }
  /** With `cancel`, the announcement is cancelled as soon as it is ordered. */
  | ({ do: 'announce'; cancel?: boolean | undefined } & Interaction)
  /** The digits must be `pin`, or pick a destination from `menu`, or with `dial` are the destination. */
  | ({
      do: 'collect';
      min: number;
      max: number;
      pin?: string | undefined;
      menu?: Readonly<Record<string, string>> | undefined;
      dial?: boolean | undefined;
    } & Interaction)
  /** Asks a trunk for the called number up to this many digits. */
  | { do: 'collectInformation'; digits: number }
  /** Asks the HLR where the subscriber is. */
  | { do: 'locate' }
  | { do: 'resetTimer'; to: number }
  /** Text for the call record, up to 160 octets. */
  | { do: 'furnish'; text: string }
  /** Advice of charge: `units` (up to 819.1) for each `interval` (up to 819.1 seconds). */
  | { do: 'advise'; units: number; interval: number }
  | { do: 'activityTest' }
  /** Cancels every request and lets the call go on alone. */
  | { do: 'cancel' }
  /** Lets the call go on for a time before the next step. */
  | { do: 'wait'; time: number }
  | { do: 'tone' }
  /** Calls a new party in a segment of its own. If it does not answer, the steps left are not run. */
  | { do: 'call'; to: string }
  /** Into the first segment, out of it, or out of the call. The default is the newest leg. */
  | { do: 'join' | 'split' | 'drop'; leg?: number | undefined };

/** The first phase that has each step. In an earlier one the step is skipped, and counted. */
export const STEP_PHASES: Readonly<Record<Step['do'], CallPhase>> = {
  bar: 1,
  translate: 1,
  route: 1,
  release: 1,
  locate: 1,
  activityTest: 1,
  wait: 1,
  announce: 2,
  collect: 2,
  resetTimer: 2,
  furnish: 2,
  advise: 2,
  cancel: 2,
  collectInformation: 4,
  tone: 4,
  call: 4,
  join: 4,
  split: 4,
  drop: 4,
};

export interface SmsService {
  /** For a message; given back if the message fails. */
  price: number;
  /** How the outcome is to be reported. */
  report: 'request' | 'notification' | 'none';
  /** Prefixes of the other party's number. */
  barred?: readonly string[] | undefined;
  /** Changes to the other party's number, as in the `translate` step, and another service centre. */
  translate?: Readonly<Record<string, string>> | undefined;
  serviceCentre?: string | undefined;
  furnish?: string | undefined;
  resetTimer?: number | undefined;
}

export interface GprsService {
  /** For each PDP context: grants in octets, and the price of a million. */
  volume?: { grant: number; price: number } | undefined;
  /** For the session, or a PDP context that has its own dialogue: grants of a second or more, and the price of a minute. */
  time?: { grant: number; price: number } | undefined;
  /** From the first grant to a tariff switch. The prices stay the same. */
  tariffSwitch?: number | undefined;
  /** Access point names to refuse, and one to use in place of any other. */
  barred?: readonly string[] | undefined;
  accessPoint?: string | undefined;
  /** With `false`, detach and disconnection are not armed, so `entityReleasedGPRS` tells of them. */
  armEnd?: boolean | undefined;
  /** After this many charging reports, cancels every request and lets the session go on alone. */
  cancelAfter?: number | undefined;
  furnish?: string | undefined;
  advise?: { units: number; interval: number } | undefined;
  resetTimer?: number | undefined;
}

/** A text, in which `{balance}` and `{msisdn}` are filled in. With options it is a prompt, and the reply picks one. */
export interface UssdMenu {
  text: string;
  options?: Readonly<Record<string, UssdMenu>> | undefined;
}

const BALANCE: UssdMenu = { text: 'Your balance is {balance}.' };

export const DEFAULT_USSD: Readonly<Record<string, UssdMenu>> = {
  '*100#': BALANCE,
  '*101#': {
    text: '1 Balance\n2 More',
    options: {
      1: BALANCE,
      2: { text: '1 My number', options: { 1: { text: 'Your number is {msisdn}.' } } },
    },
  },
};

export const DEFAULT_PREPAID: Prepaid = { grant: 60_000, price: 1 };

export const DEFAULT_SCF: ScfSettings = {
  address: '447700900002',
  services: [{ prepaid: DEFAULT_PREPAID }],
  originate: { prepaid: DEFAULT_PREPAID, callInformation: true },
  sms: { price: 1, report: 'notification' },
  gprs: { volume: { grant: 1_000_000, price: 1 }, time: { grant: 60_000, price: 1 } },
  activityTest: 600_000,
};
