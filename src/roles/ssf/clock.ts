// A call's clock, which `--speed` runs ahead of the real one that the gsmSCF keeps.
import type { Host } from '../../runtime/call.ts';

/** Later than any time on a call's clock. V8 stores a small integer in place, but allocates for Infinity. */
export const NEVER = 2 ** 30 - 1;

export const after = (time: number, wait: number): number => Math.min(Math.round(time + wait), NEVER - 1);

/** Milliseconds by which a report may lead the real clock unnoticed. */
const TOLERANCE = 1000;

/** Whether so many milliseconds have not really passed since `Host.realNow` was `beganAt`. */
export const isAheadOfRealTime = (host: Host, reported: number, beganAt: number): boolean =>
  host.speed > 1 && reported > host.realNow - beganAt + TOLERANCE;

/** The grants so far, which suggest whether a release was for lack of credit or for a report ahead of real time. */
export class GrantHistory {
  /** The longest time that was reported ahead of the real clock, and got a new grant all the same. */
  private accepted = 0;
  /** Calls can share an account, so one may find it emptied by the final grant of another. */
  private hasRunOutOfCredit = false;

  noteGrant(reportedAhead: number, isFinal: boolean): void {
    this.accepted = Math.max(this.accepted, reportedAhead);
    this.hasRunOutOfCredit ||= isFinal;
  }

  suggestsClockCheck(reportedAhead: number): boolean {
    return reportedAhead > this.accepted && !this.hasRunOutOfCredit;
  }
}

/** Real milliseconds. It covers a second write that TCP holds back for a delayed acknowledgement. */
const PAUSE = 100;
/** Real milliseconds without an unsolicited message, after which a gsmSCF is taken to send none. */
const PROBE_TIME = 1000;

/**
 * Records whether a profile's gsmSCF sends unsolicited messages: a late ApplyCharging, or an End. No request stops
 * the clock for these, so a shortened call must pause or it would be over before they arrive.
 */
export class LateMessages {
  private probeEndsAt: number | undefined = undefined;
  private grantsLate = false;
  private endsUnasked = false;

  get hasProbed(): boolean {
    return this.probeEndsAt !== undefined;
  }

  /**
   * How long a call that waits for nothing should pause after each step. Of the charged calls only the first is
   * paused to probe, so that it does not shape the load.
   */
  pauseOf(isFirst: boolean, mayBeGranted: boolean, realNow: number): number {
    this.probeEndsAt ??= realNow + PROBE_TIME;
    const isProbing = realNow < this.probeEndsAt && (mayBeGranted || isFirst);
    return isProbing || this.endsUnasked || (mayBeGranted && this.grantsLate) ? PAUSE : 0;
  }

  noteGrant(): void {
    this.grantsLate = true;
  }

  noteEnd(): void {
    this.endsUnasked = true;
  }
}
