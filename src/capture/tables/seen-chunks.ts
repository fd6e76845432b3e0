const SLOTS = 1 << 17;
/** A slot holds two chunks, the newer first; a chunk is its identity, its content's hash and its time. */
const WORDS = 3;
/** Ten tries at RTO.Max of 60 s (RFC 9260, 16). */
const RETRANSMISSION_WINDOW_SECONDS = 600;

/**
 * The latest DATA chunks, to know a retransmission. The content counts as well as the TSN, since
 * tools that make up SCTP headers give many chunks the same one.
 */
export class SeenChunks {
  private readonly words = new Int32Array(SLOTS * 2 * WORDS);

  clear(): void {
    this.words.fill(0);
  }

  /** Notes the chunk, and tells whether it was there already. */
  repeats(association: number, tsn: number, content: number, seconds: number): boolean {
    const words = this.words;
    // The chunks of an association lie side by side, which the processor's cache likes.
    const identity = (association + tsn) | 0;
    const slot = (identity & (SLOTS - 1)) * 2 * WORDS;
    for (let at = slot; at < slot + 2 * WORDS; at += WORDS) {
      const isSame = words[at] === identity && words[at + 1] === content;
      if (isSame && Math.abs((words[at + 2]! - seconds) | 0) <= RETRANSMISSION_WINDOW_SECONDS) return true;
    }
    for (let at = slot; at < slot + WORDS; at++) words[at + WORDS] = words[at]!;
    words[slot] = identity;
    words[slot + 1] = content;
    words[slot + 2] = seconds;
    return false;
  }
}
