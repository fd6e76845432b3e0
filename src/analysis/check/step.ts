import type { CallPhase, TrafficCase } from '../../roles/common/traffic-cases.ts';
import type { Fields } from '../fields.ts';
import type { Flag } from './rules.ts';

/** An operation that was invoked, as the rules see it. */
export interface Step {
  operation: string;
  /** Undefined where it could not be decoded. */
  argument: Fields | undefined;
  /** What it does in the dialogue: one of `STEP`. */
  kind: number | undefined;
  /** In milliseconds. */
  time: number;
  isFromScf: boolean;
  /** The other side answered it with an error or a reject. */
  isRefused: boolean;
  /** The switch was waiting for instructions, so none of its reports can have crossed this. */
  isAwaited: boolean;
  /** It is still waiting, after the operations before this one in the same message. */
  isSuspended: boolean;
  flag: Flag;
}

/** What is known of the call that a dialogue controls. */
export interface CallContext {
  /** Undefined where it was only inferred. */
  phase: CallPhase | undefined;
  /** The possible traffic cases. Empty if it is not a call, or the case is unknown. */
  cases: readonly TrafficCase[];
  /** The times of the messages are those of the call. In a shortened call they are not. */
  isTimed: boolean;
}

/** In milliseconds: a report this soon after an instruction may have been sent before it arrived. */
export const CROSSING_TIME = 1000;
