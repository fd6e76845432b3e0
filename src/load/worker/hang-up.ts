import type { Endpoint } from '../../runtime/endpoint.ts';
import { LINK_CONGESTED } from '../../runtime/ports.ts';

/** Calls dealt with in one turn, after which the link is written. */
const BATCH = 1024;
/** Calls that may be closing at a time, so that the peer is not flooded with last reports. */
const WINDOW = 4096;
/** Milliseconds. Hanging up ends when no call has closed for this long, or for `--timeout` if that is less. */
const LONGEST_SILENCE = 5000;
/** With the aborts, this fits in the 30 s that Kubernetes leaves after SIGTERM. */
const LONGEST_HANG_UP = 15_000;
/** Milliseconds for which aborts are sent. The peer is not told of the calls that are left after that. */
const LONGEST_ABORTS = 5000;
export const LONGEST_CLOSING = LONGEST_HANG_UP + LONGEST_ABORTS;

/** Closes the calls that are open at the end of a run: hangs up each, then aborts those that are left. */
export class HangUp {
  /** When `proceed` next has work. */
  nextDue = 0;
  private readonly endpoint: Endpoint;
  private isAborting = false;
  /** The handles of the calls that have yet to be told. */
  private calls: number[];
  private deadline: number;
  private fewestOpen = Infinity;
  private lastClosed = 0;

  constructor(endpoint: Endpoint) {
    this.endpoint = endpoint;
    this.calls = endpoint.openCalls();
    this.deadline = endpoint.now + LONGEST_HANG_UP;
  }

  /** Waits no longer for the peer. */
  abort(): void {
    if (this.isAborting) return;
    this.isAborting = true;
    this.calls = this.endpoint.openCalls();
    this.deadline = this.endpoint.now + LONGEST_ABORTS;
  }

  /** Returns whether it is done. */
  proceed(): boolean {
    const { now, wire } = this.endpoint;
    if (!this.isAborting && this.hasWaitedEnough()) this.abort();
    const isCongested = this.calls.length > BATCH && wire.blocked === LINK_CONGESTED;
    const isWindowFull = this.endpoint.open - this.calls.length >= WINDOW;
    const mustWait = isCongested || (isWindowFull && !this.isAborting);
    if (this.isAborting && now > this.deadline) {
      for (const call of this.calls.splice(0)) this.endpoint.cutOff(call, { tellsPeer: false });
    } else if (!mustWait) for (const call of this.calls.splice(-BATCH)) this.close(call);
    this.nextDue = mustWait || this.calls.length === 0 ? now + 1 : now;
    return this.isAborting ? this.calls.length === 0 : this.endpoint.open === 0;
  }

  private close(call: number): void {
    if (this.isAborting) this.endpoint.cutOff(call, { tellsPeer: true });
    else this.endpoint.stop(call);
  }

  private hasWaitedEnough(): boolean {
    const { now, open, settings } = this.endpoint;
    if (open < this.fewestOpen) [this.fewestOpen, this.lastClosed] = [open, now];
    return now > Math.min(this.deadline, this.lastClosed + Math.min(settings.timeout, LONGEST_SILENCE));
  }
}
