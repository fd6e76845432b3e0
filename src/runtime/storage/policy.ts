import type { EndpointSettings } from '../ports.ts';

/** In real milliseconds. A wait that is shorter is not worth storing a call for. */
const LONG_WAIT = 100;
/** Waits in that time, from which a peer may be running flat out. */
const FLAT_OUT = 5000;

/** Decides which waits a call is stored for, since storing it and making it again add to the cost of a message. */
export class StoragePolicy {
  private readonly storeAbove: number;
  private countEndsAt = 0;
  /** The waits begun in this `LONG_WAIT`, and in the one before. */
  private waits = 0;
  private earlierWaits = 0;

  constructor({ speed, storeAbove }: EndpointSettings) {
    this.storeAbove = speed === Infinity ? Infinity : storeAbove;
  }

  /** `active` of the `open` calls are objects. `isPrompt`: the call waits for an answer that is due at once. */
  stores(open: number, active: number, now: number, wakeAt: number, isPrompt: boolean): boolean {
    if (open <= this.storeAbove || wakeAt <= now + LONG_WAIT) return false;
    // Such calls pile up only behind a peer that has stalled.
    if (isPrompt) return active > 2 * this.storeAbove;
    if (now >= this.countEndsAt) {
      this.earlierWaits = now < this.countEndsAt + LONG_WAIT ? this.waits : 0;
      this.waits = 0;
      this.countEndsAt = now + LONG_WAIT;
    }
    this.waits++;
    // More waits than calls: the peer is at `--speed max`, and ends each long before its time.
    return this.earlierWaits <= Math.max(open, FLAT_OUT);
  }
}
