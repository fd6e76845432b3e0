import { withRoom } from '../base/slots.ts';

/** A bucket is a millisecond. Timers due in a later turn of the wheel stay in theirs. */
const BUCKETS = { fewest: 2 ** 10, most: 2 ** 18 };
const LOOK_AHEAD = 2 ** 10;
/** A timer is its due time and then two links, in four words. */
const NEXT = 2;
/** 0 where the timer is not set. The first of a bucket has the bucket's complement, which is negative. */
const PREVIOUS = 3;

/** A hashed timing wheel with a timer for each slot: setting and cancelling cost the same for a million as for one. */
export class TimerWheel {
  /** Nothing is due before this. */
  nextDue: number = Infinity;
  size = 0;
  private buckets = new Int32Array(BUCKETS.fewest);
  private times = new Float64Array(0);
  private links = new Int32Array(0);
  private cursor = 0;

  /** Makes sure that the slot comes up by `due`. One that is set for earlier stays, and comes up early. */
  wakeBy(slot: number, due: number): void {
    if (2 * slot >= this.times.length) {
      this.times = withRoom(this.times, 2 * slot + 1);
      this.links = new Int32Array(this.times.buffer);
    }
    if (due >= (this.links[4 * slot + PREVIOUS] === 0 ? Infinity : this.times[2 * slot]!)) return;
    this.remove(slot);
    this.times[2 * slot] = due;
    this.link(slot);
    if (due < this.nextDue) this.nextDue = due;
    if (4 * ++this.size > this.buckets.length && this.buckets.length < BUCKETS.most) this.grow();
  }

  remove(slot: number): void {
    const { links } = this;
    const previous = 4 * slot < links.length ? links[4 * slot + PREVIOUS]! : 0;
    if (previous === 0) return;
    const next = links[4 * slot + NEXT]!;
    if (next !== 0) links[4 * next + PREVIOUS] = previous;
    if (previous > 0) links[4 * previous + NEXT] = next;
    else this.buckets[~previous] = next;
    links[4 * slot + PREVIOUS] = 0;
    if (--this.size === 0) this.nextDue = Infinity;
  }

  /** Takes out what is due by `now`, bucket by bucket, and stops after the one that makes it `limit` slots. */
  takeDue(now: number, limit: number): number[] {
    const { buckets, times, links } = this;
    const due: number[] = [];
    if (now < this.nextDue) return due;
    const last = Math.floor(now);
    this.cursor = Math.max(this.cursor, Math.floor(this.nextDue), last - buckets.length + 1);
    for (; ; this.cursor++) {
      const before = due.length;
      for (let slot = this.firstAt(this.cursor); slot !== 0; slot = links[4 * slot + NEXT]!) {
        if (times[2 * slot]! <= now) due.push(slot);
      }
      for (let at = before; at < due.length; at++) this.remove(due[at]!);
      if (this.cursor >= last || due.length >= limit) break;
    }
    if (this.size > 0) this.nextDue = this.lookAhead();
    return due;
  }

  slots(): number[] {
    const all: number[] = [];
    for (const first of this.buckets) {
      for (let slot = first; slot !== 0; slot = this.links[4 * slot + NEXT]!) all.push(slot);
    }
    return all;
  }

  private firstAt(time: number): number {
    return this.buckets[time & (this.buckets.length - 1)]!;
  }

  private link(slot: number): void {
    const { buckets, links } = this;
    const bucket = Math.max(Math.floor(this.times[2 * slot]!), this.cursor) & (buckets.length - 1);
    const first = buckets[bucket]!;
    if (first !== 0) links[4 * first + PREVIOUS] = slot;
    links[4 * slot + NEXT] = first;
    links[4 * slot + PREVIOUS] = ~bucket;
    buckets[bucket] = slot;
  }

  /** Timers of the same millisecond keep their order. */
  private grow(): void {
    const slots = this.slots();
    this.buckets = new Int32Array(16 * this.buckets.length);
    for (const slot of slots.reverse()) this.link(slot);
  }

  private lookAhead(): number {
    let due = this.cursor + LOOK_AHEAD;
    for (let time = this.cursor; time < due; time++) {
      for (let slot = this.firstAt(time); slot !== 0; slot = this.links[4 * slot + NEXT]!) {
        due = Math.min(due, this.times[2 * slot]!, time + LOOK_AHEAD / 16);
      }
    }
    return due;
  }
}
