import type { Identities } from './rewriting/fields.ts';

export interface ScriptMessage {
  readonly fromInitiator: boolean;
  /** Milliseconds after the Begin. */
  readonly time: number;
  /** Where the TCAP message lies in the script's bytes. */
  readonly start: number;
  readonly end: number;
}

/** One captured dialogue, from its Begin on, as plain data. */
export interface Script {
  /** Empty if the Begin had no dialogue portion. */
  readonly context: string;
  /** Milliseconds since 1970. */
  readonly start: number;
  readonly startedBy: Side;
  readonly identities: Identities;
  readonly bytes: Uint8Array;
  readonly messages: readonly ScriptMessage[];
  /** The capture ends while the dialogue goes on. */
  readonly isCutOff: boolean;
}

/** The gsmSRF, the smsSSF and the gprsSSF are on the gsmSSF's side. */
export type Side = 'ssf' | 'scf';

export function sideOf({ startedBy }: Pick<Script, 'startedBy'>, isInitiator: boolean): Side {
  return isInitiator === (startedBy === 'ssf') ? 'ssf' : 'scf';
}
