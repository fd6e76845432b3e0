// A gsmSCF may send ApplyCharging after its Continue or on hearing of the answer, and it may end the dialogue at
// any time. It was not asked, so nothing stops the clock of a shortened call, which would be over by then.

/** Real milliseconds. It covers a second write that TCP holds back for a delayed acknowledgement. */
const PAUSE = 100;
/** Real milliseconds without such a message, after which a gsmSCF is taken to send none. */
const TRIAL = 1000;

/** What the calls of one profile have learned of their gsmSCF. */
export class LateMessages {
  private trialEndsAt: number | undefined = undefined;
  /** Of the charged calls only the first takes part in the trial, so that it does not shape the load. */
  private firstCall: object | undefined = undefined;
  private grantsLate = false;
  private endsUnasked = false;

  /** How long a call that waits for nothing should stand still after each step. */
  pauseOf(call: object, mayBeGranted: boolean, realNow: number): number {
    this.trialEndsAt ??= realNow + TRIAL;
    this.firstCall ??= call;
    const isOnTrial = realNow < this.trialEndsAt && (mayBeGranted || call === this.firstCall);
    return isOnTrial || this.endsUnasked || (mayBeGranted && this.grantsLate) ? PAUSE : 0;
  }

  noteGrant(): void {
    this.grantsLate = true;
  }

  noteEnd(): void {
    this.endsUnasked = true;
  }
}
