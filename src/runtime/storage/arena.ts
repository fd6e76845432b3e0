/** A block is one line of the processor's cache: the number of the next block, and then data. */
const BLOCK_WORDS = 16;
const PAGE_BITS = 12;
const IN_PAGE = (1 << PAGE_BITS) - 1;

/** Runs of words, as chains of equal blocks: what one run frees fits any other, and growing copies nothing. */
export class Arena {
  private readonly pages: Int32Array[] = [];
  private highest = 0;
  private firstFree = 0;
  private used = 0;

  get bytes(): number {
    return 4 * BLOCK_WORDS * this.used;
  }

  /** Returns the run's address, which is above 0. `words` must be a block longer than `length`. */
  put(words: Int32Array, length: number): number {
    const address = this.takeBlock();
    for (let block = address, from = 0; block !== 0; ) {
      const page = this.pages[block >> PAGE_BITS]!;
      const start = BLOCK_WORDS * (block & IN_PAGE);
      for (let at = 1; at < BLOCK_WORDS; at++) page[start + at] = words[from++]!;
      block = page[start] = from < length ? this.takeBlock() : 0;
    }
    return address;
  }

  /** Copies a run out, and frees it. */
  take(address: number, words: Int32Array): void {
    for (let block = address, to = 0; block !== 0; this.used--) {
      const page = this.pages[block >> PAGE_BITS]!;
      const start = BLOCK_WORDS * (block & IN_PAGE);
      for (let at = 1; at < BLOCK_WORDS; at++) words[to++] = page[start + at]!;
      block = page[start]!;
      if (block === 0) page[start] = this.firstFree;
    }
    this.firstFree = address;
  }

  private takeBlock(): number {
    const block = this.firstFree;
    this.used++;
    if (block !== 0) {
      this.firstFree = this.pages[block >> PAGE_BITS]![BLOCK_WORDS * (block & IN_PAGE)]!;
      return block;
    }
    if (++this.highest >> PAGE_BITS === this.pages.length)
      this.pages.push(new Int32Array(BLOCK_WORDS << PAGE_BITS));
    return this.highest;
  }
}
