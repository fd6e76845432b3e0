import { concat, sameBytes } from '../../base/bytes.ts';
import { FinalFragments } from '../../protocol/ss7/final-fragments.ts';

export const FRAGMENT_LIMITS = { sets: 4096, pieces: 256, bytes: 16 << 20, milliseconds: 60_000 } as const;
/** What a piece costs in memory beside its data. */
const PIECE_BYTES = 256;

/** `position` and `next` count octets in IP, and chunks in SCTP. */
export interface Fragment {
  position: number;
  next: number;
  isFirst: boolean;
  isLast: boolean;
  data: Uint8Array;
}

interface FragmentSet {
  since: number;
  pieces: Map<number, Fragment>;
  firsts: Set<Fragment>;
}

/** Joins the fragments of IP packets or SCTP messages, in any order, in bounded memory. */
export class Fragments {
  private readonly sets = new Map<string, FragmentSet>();
  private readonly finals = new FinalFragments();
  private bytes = 0;
  private abandoned = 0;

  /** Takes a copy of a piece, at `now` in milliseconds. Gives the whole once there is no gap in it. */
  add(key: string, piece: Fragment, now: number): Uint8Array | undefined {
    this.makeRoom(now);
    let set = this.sets.get(key);
    const held = set?.pieces.get(piece.position);
    if (held && sameBytes(held.data, piece.data)) return undefined;
    if (set === undefined && this.finals.has(key, piece.position, piece.data, now)) return undefined;
    if (set === undefined || held || set.pieces.size === FRAGMENT_LIMITS.pieces) {
      if (set) this.abandon(key, set);
      set = { since: now, pieces: new Map(), firsts: new Set() };
      this.sets.set(key, set);
    }
    const copy = { ...piece, data: new Uint8Array(piece.data) };
    set.pieces.set(copy.position, copy);
    if (copy.isFirst) set.firsts.add(copy);
    this.bytes += PIECE_BYTES + copy.data.length;
    for (const first of set.firsts) {
      const chain = chainFrom(first, set.pieces);
      if (chain === undefined) continue;
      this.finals.add(key, copy.position, copy.data, now);
      return this.join(key, set, chain);
    }
    return undefined;
  }

  /** Gives up what is left, and tells how many fragments were given up in all. */
  finish(): number {
    for (const [key, set] of this.sets) this.abandon(key, set);
    return this.abandoned;
  }

  private join(key: string, set: FragmentSet, chain: readonly Fragment[]): Uint8Array {
    for (const piece of chain) this.remove(set, piece);
    if (set.pieces.size === 0) this.sets.delete(key);
    return concat(chain.map(({ data }) => data));
  }

  private makeRoom(now: number): void {
    for (const [key, oldest] of this.sets) {
      const isFull = this.sets.size >= FRAGMENT_LIMITS.sets || this.bytes > FRAGMENT_LIMITS.bytes;
      if (!isFull && now - oldest.since <= FRAGMENT_LIMITS.milliseconds) return;
      this.abandon(key, oldest);
    }
  }

  private abandon(key: string, set: FragmentSet): void {
    this.abandoned += set.pieces.size;
    for (const piece of set.pieces.values()) this.remove(set, piece);
    this.sets.delete(key);
  }

  private remove(set: FragmentSet, piece: Fragment): void {
    set.pieces.delete(piece.position);
    set.firsts.delete(piece);
    this.bytes -= PIECE_BYTES + piece.data.length;
  }
}

function chainFrom(first: Fragment, pieces: ReadonlyMap<number, Fragment>): Fragment[] | undefined {
  const chain = [first];
  for (let piece = first; !piece.isLast; ) {
    const next = pieces.get(piece.next);
    if (next === undefined || next === piece || next.isFirst) return undefined;
    chain.push(next);
    piece = next;
  }
  return chain;
}
