/** What a wheel holds. The links are the entry's own, so that setting a timer allocates nothing. */
export interface WheelEntry {
  /** Infinity while it is not in the wheel. */
  wheelDue: number;
  wheelSlot: number;
  wheelNext: this | undefined;
  wheelPrevious: this | undefined;
}

/** A slot is a millisecond. Entries due in a later turn of the wheel stay in theirs. */
const SLOTS = 2 ** 15;
const LOOK_AHEAD = 2 ** 10;

/** A hashed timing wheel: setting and cancelling cost the same for a million timers as for one. */
export class TimerWheel<Entry extends WheelEntry> {
  /** Nothing is due before this. */
  nextDue: number = Infinity;
  size = 0;
  private readonly slots: (Entry | undefined)[] = new Array(SLOTS).fill(undefined);
  private cursor = 0;

  /** Makes sure that the entry comes up by `due`. One that is set for earlier stays, and comes up early. */
  wakeBy(entry: Entry, due: number): void {
    if (due >= entry.wheelDue) return;
    this.remove(entry);
    const slot = Math.max(Math.floor(due), this.cursor) & (SLOTS - 1);
    const first = this.slots[slot];
    if (first !== undefined) first.wheelPrevious = entry;
    entry.wheelDue = due;
    entry.wheelSlot = slot;
    entry.wheelNext = first;
    this.slots[slot] = entry;
    this.size++;
    if (due < this.nextDue) this.nextDue = due;
  }

  remove(entry: Entry): void {
    if (entry.wheelDue === Infinity) return;
    const { wheelNext, wheelPrevious } = entry;
    if (wheelNext !== undefined) wheelNext.wheelPrevious = wheelPrevious;
    if (wheelPrevious !== undefined) wheelPrevious.wheelNext = wheelNext;
    else this.slots[entry.wheelSlot] = wheelNext;
    entry.wheelDue = Infinity;
    entry.wheelNext = entry.wheelPrevious = undefined;
    if (--this.size === 0) this.nextDue = Infinity;
  }

  /** Takes out what is due by `now`, slot by slot, and stops after the slot that makes it `limit` entries. */
  takeDue(now: number, limit: number): Entry[] {
    const due: Entry[] = [];
    if (now < this.nextDue) return due;
    const last = Math.floor(now);
    this.cursor = Math.max(this.cursor, Math.floor(this.nextDue), last - SLOTS + 1);
    for (; ; this.cursor++) {
      const before = due.length;
      for (let entry = this.slots[this.cursor & (SLOTS - 1)]; entry !== undefined; entry = entry.wheelNext) {
        if (entry.wheelDue <= now) due.push(entry);
      }
      for (let at = before; at < due.length; at++) this.remove(due[at]!);
      if (this.cursor >= last || due.length >= limit) break;
    }
    if (this.size > 0) this.nextDue = this.lookAhead();
    return due;
  }

  entries(): Entry[] {
    const all: Entry[] = [];
    for (const first of this.slots) {
      for (let entry = first; entry !== undefined; entry = entry.wheelNext) all.push(entry);
    }
    return all;
  }

  private lookAhead(): number {
    let due = this.cursor + LOOK_AHEAD;
    for (let slot = this.cursor; slot < due; slot++) {
      for (let entry = this.slots[slot & (SLOTS - 1)]; entry !== undefined; entry = entry.wheelNext) {
        due = Math.min(due, entry.wheelDue, slot + LOOK_AHEAD / 16);
      }
    }
    return due;
  }
}
