const FIRST_BITS = 3;
const MOST_LOAD = 0.625;

/** Slots by a signed 32-bit id, in a typed array with linear probing. Slot 0 is none. */
export class IdTable {
  size = 0;
  /** An entry is an id and then its slot. */
  private entries = new Int32Array(2 << FIRST_BITS);
  private shift = 32 - FIRST_BITS;

  get(id: number): number {
    return this.entries[this.find(id) + 1]!;
  }

  set(id: number, slot: number): void {
    const { entries } = this;
    const at = this.find(id);
    if (entries[at + 1] === 0) this.size++;
    entries[at] = id;
    entries[at + 1] = slot;
    if (2 * this.size > MOST_LOAD * entries.length) this.grow();
  }

  delete(id: number): void {
    const { entries } = this;
    const mask = entries.length - 1;
    let gap = this.find(id);
    if (entries[gap + 1] === 0) return;
    // An entry that was pushed past the gap moves back into it, or a search would stop short of that entry.
    for (let at = (gap + 2) & mask; entries[at + 1] !== 0; at = (at + 2) & mask) {
      if (((at - this.homeOf(entries[at]!)) & mask) < ((at - gap) & mask)) continue;
      entries[gap] = entries[at]!;
      entries[gap + 1] = entries[at + 1]!;
      gap = at;
    }
    entries[gap + 1] = 0;
    this.size--;
  }

  /** Where the id is, or else where it would go. */
  private find(id: number): number {
    const { entries } = this;
    let at = this.homeOf(id);
    while (entries[at + 1] !== 0 && entries[at] !== id) at = (at + 2) & (entries.length - 1);
    return at;
  }

  /** Fibonacci hashing, which spreads ids that go up in steps. */
  private homeOf(id: number): number {
    return (Math.imul(id, 0x9e3779b1) >>> this.shift) << 1;
  }

  private grow(): void {
    const outgrown = this.entries;
    this.entries = new Int32Array(2 * outgrown.length);
    this.shift--;
    this.size = 0;
    for (let at = 0; at < outgrown.length; at += 2)
      if (outgrown[at + 1] !== 0) this.set(outgrown[at]!, outgrown[at + 1]!);
  }
}
