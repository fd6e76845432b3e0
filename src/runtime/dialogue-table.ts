/** What a table holds. The link is the entry's own. */
export interface TableEntry {
  readonly id: number;
  tableNext: this | undefined;
}

const FIRST_SIZE = 2 ** 12;

/**
 * Open dialogues by transaction id. A Map would do, but each table that a Map has outgrown points to the next,
 * so one that reaches the old generation keeps every later dialogue alive until a full collection.
 */
export class DialogueTable<Entry extends TableEntry> {
  size = 0;
  private buckets: (Entry | undefined)[] = new Array(FIRST_SIZE).fill(undefined);
  /** A partition's ids go up in steps, and so all have the same low bits. */
  private readonly sameBits: number;

  constructor(step: number) {
    this.sameBits = 31 - Math.clz32(step & -step);
  }

  get(id: number): Entry | undefined {
    let entry = this.buckets[this.bucketOf(id)];
    while (entry !== undefined && entry.id !== id) entry = entry.tableNext;
    return entry;
  }

  add(entry: Entry): void {
    if (++this.size > this.buckets.length) this.grow();
    this.link(entry);
  }

  delete(entry: Entry): void {
    const bucket = this.bucketOf(entry.id);
    let before = this.buckets[bucket]!;
    if (before === entry) this.buckets[bucket] = entry.tableNext;
    else {
      while (before.tableNext !== entry) before = before.tableNext!;
      before.tableNext = entry.tableNext;
    }
    entry.tableNext = undefined;
    this.size--;
  }

  private bucketOf(id: number): number {
    return (id >> this.sameBits) & (this.buckets.length - 1);
  }

  private link(entry: Entry): void {
    const bucket = this.bucketOf(entry.id);
    entry.tableNext = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private grow(): void {
    const outgrown = this.buckets;
    this.buckets = new Array(4 * outgrown.length).fill(undefined);
    for (let entry of outgrown) {
      while (entry !== undefined) {
        const next: Entry | undefined = entry.tableNext;
        this.link(entry);
        entry = next;
      }
    }
  }
}
