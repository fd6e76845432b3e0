// What an smsSSF is asked to play, as plain data. Times are nominal milliseconds.
import type { InitialDPOverrides, SwitchSettings } from '../ssf/plan.ts';

/** What the short messages of one kind share. Make it once. */
export interface SmsProfile {
  /** MT needs phase 4. */
  direction: 'MO' | 'MT';
  phase: 3 | 4;
  serviceKey: number;
  defaultHandling: 'continue' | 'release';
  /** The node that holds the smsSSF. As an SGSN it has the switch's `mscAddress` for its number. */
  node: 'msc' | 'sgsn';
  switch: SwitchSettings;
  serviceCentre: string;
  /** Fields of InitialDPSMS. */
  initialDP?: InitialDPOverrides | undefined;
}

export interface SmsPlan {
  profile: SmsProfile;
  imsi: string;
  msisdn: string;
  /** The recipient in MO, the sender in MT. */
  otherParty: string;
  /** Unique in the run, below 2^40. */
  reference: number;
  outcome: 'delivered' | 'failed';
  /** From the gsmSCF's instruction to the outcome. */
  transit: number;
  /** Applied after the profile's. */
  initialDP?: InitialDPOverrides | undefined;
}

/** The event detection points of a short message (TS 29.078 12.7.1.1). */
export const SMS_EVENTS = {
  MO: { failed: 'o-smsFailure', delivered: 'o-smsSubmission' },
  MT: { failed: 't-smsFailure', delivered: 't-smsDelivery' },
} as const;
