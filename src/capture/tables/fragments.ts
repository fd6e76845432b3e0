import { concat, sameBytes } from '../../base/bytes.ts';
import { FinalFragments } from '../../protocol/ss7/final-fragments.ts';

export const FRAGMENT_LIMITS = { sets: 4096, fragments: 256, bytes: 16 << 20, milliseconds: 60_000 } as const;
/** What a fragment costs in memory beside its data. */
const OVERHEAD_BYTES = 256;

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
  fragments: Map<number, Fragment>;
  firsts: Set<Fragment>;
}

/** Joins the fragments of IP packets or SCTP messages, in any order, in bounded memory. */
export class Fragments {
  private readonly sets = new Map<string, FragmentSet>();
  private readonly finals = new FinalFragments();
  private bytes = 0;
  private abandoned = 0;

  /** Takes a copy of a fragment, at `now` in milliseconds. Gives the whole once there is no gap in it. */
  add(key: string, fragment: Fragment, now: number): Uint8Array | undefined {
    this.makeRoom(now);
    let set = this.sets.get(key);
    const held = set?.fragments.get(fragment.position);
    if (held && sameBytes(held.data, fragment.data)) return undefined;
    if (set === undefined && this.finals.has(key, fragment.position, fragment.data, now)) return undefined;
    if (set === undefined || held || set.fragments.size === FRAGMENT_LIMITS.fragments) {
      if (set) this.abandon(key, set);
      set = { since: now, fragments: new Map(), firsts: new Set() };
      this.sets.set(key, set);
    }
    const copy = { ...fragment, data: new Uint8Array(fragment.data) };
    set.fragments.set(copy.position, copy);
    if (copy.isFirst) set.firsts.add(copy);
    this.bytes += OVERHEAD_BYTES + copy.data.length;
    for (const first of set.firsts) {
      const chain = chainFrom(first, set.fragments);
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
    for (const fragment of chain) this.remove(set, fragment);
    if (set.fragments.size === 0) this.sets.delete(key);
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
    this.abandoned += set.fragments.size;
    for (const fragment of set.fragments.values()) this.remove(set, fragment);
    this.sets.delete(key);
  }

  private remove(set: FragmentSet, fragment: Fragment): void {
    set.fragments.delete(fragment.position);
    set.firsts.delete(fragment);
    this.bytes -= OVERHEAD_BYTES + fragment.data.length;
  }
}

function chainFrom(first: Fragment, fragments: ReadonlyMap<number, Fragment>): Fragment[] | undefined {
  const chain = [first];
  for (let fragment = first; !fragment.isLast; ) {
    const next = fragments.get(fragment.next);
    if (next === undefined || next === fragment || next.isFirst) return undefined;
    chain.push(next);
    fragment = next;
  }
  return chain;
}
