// What a gprsSSF is asked to play, as plain data. Times are nominal milliseconds.
import type { Cell, InitialDPOverrides, SwitchSettings } from '../ssf/plan.ts';

/** The first two open a dialogue for the session, the others one for a PDP context (TS 29.078, 13.10.1). */
export const GPRS_TRIGGERS = [
  'attach',
  'attachChangeOfPosition',
  'pdp-ContextEstablishment',
  'pdp-ContextEstablishmentAcknowledgement',
  'pdp-ContextChangeOfPosition',
] as const;

/** What the sessions of one kind share. Make it once. Phases 3 and 4 have the same contexts. */
export interface GprsProfile {
  trigger: (typeof GPRS_TRIGGERS)[number];
  serviceKey: number;
  defaultHandling: 'continue' | 'release';
  /** The SGSN, which has the switch's `mscAddress` for its number. */
  switch: SwitchSettings;
  /** Fields of InitialDPGPRS. */
  initialDP?: InitialDPOverrides | undefined;
}

export interface PdpContextPlan {
  /** From the attach to the request for this context. In a dialogue of its own, it starts at once. */
  start: number;
  accessPoint: string;
  /** From the acknowledgement to the disconnection. */
  duration: number;
  /** Octets, which flow evenly over the duration. */
  volume: number;
  /** The GGSN refuses the context. */
  refused?: boolean | undefined;
  /** Times after the acknowledgement at which the quality of service changes. */
  qosChanges?: readonly number[] | undefined;
}

export interface GprsPlan {
  profile: GprsProfile;
  imsi: string;
  msisdn: string;
  /** Unique in the run: charging ids are made from it. */
  reference: number;
  /** Up to 255 in a session. A dialogue for a PDP context plays the first alone. */
  contexts: readonly PdpContextPlan[];
  /** From attach to detach, which ends any context still active. By default, a second after the last ends. */
  duration?: number | undefined;
  /** Moves to other routeing areas, timed from the first instruction to go on. */
  moves?: readonly { at: number; cell: Cell }[] | undefined;
  /** Applied after the profile's. */
  initialDP?: InitialDPOverrides | undefined;
}
