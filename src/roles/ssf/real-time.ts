// A gsmSCF that compares reports with its own clock objects to a shortened call.
import type { Host } from '../../runtime/call.ts';

/** Milliseconds by which a report may lead the real clock unnoticed. */
const TOLERANCE = 1000;

/** Whether so many milliseconds have not really passed since `Host.realNow` was `beganAt`. */
export const isAheadOfRealTime = (host: Host, reported: number, beganAt: number): boolean =>
  host.speed > 1 && reported > host.realNow - beganAt + TOLERANCE;

/** Tells a release for the clock from one for want of credit, by how the gsmSCF has treated the switch's calls. */
export class ReleaseMotives {
  /** The longest time that was reported ahead of the real clock, and got a new grant all the same. */
  private accepted = 0;
  /** Calls can share an account, so one may find it emptied by the final grant of another. */
  private hasRunOutOfCredit = false;

  noteGrant(reportedAhead: number, isFinal: boolean): void {
    this.accepted = Math.max(this.accepted, reportedAhead);
    this.hasRunOutOfCredit ||= isFinal;
  }

  suggestsClock(reportedAhead: number): boolean {
    return reportedAhead > this.accepted && !this.hasRunOutOfCredit;
  }
}
