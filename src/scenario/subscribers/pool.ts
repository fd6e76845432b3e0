import { InputError } from '../../base/errors.ts';
import { type Subscriber, type SubscriberList, subscriberAt } from './list.ts';

/** Shard `shard` of `shards` has the calls and the rows whose number leaves that remainder. */
export interface Shard {
  shard: number;
  shards: number;
}

export function checkShardCount(list: SubscriberList, shards: number): void {
  if (list.count < shards)
    throw new InputError(`${shards} shards cannot share ${list.count} subscribers: each needs its own`);
}

/**
 * Deals a shard's subscribers to calls, in turn. The row follows from the call's index alone, so it is the
 * same whatever the number of workers, unless that subscriber is busy and another must stand in.
 */
export class SubscriberPool {
  private readonly list: SubscriberList;
  private readonly share: Shard;
  private readonly size: number;
  private readonly busy: Int32Array | undefined;
  /** Where the search for a stand-in goes on. */
  private cursor = 0;

  constructor(list: SubscriberList, share: Shard = { shard: 0, shards: 1 }) {
    checkShardCount(list, share.shards);
    this.list = list;
    this.share = share;
    this.size = Math.ceil((list.count - share.shard) / share.shards);
    this.busy = list.busy && new Int32Array(list.busy);
  }

  /** Whether a subscriber has one call at a time. */
  get isExclusive(): boolean {
    return this.busy !== undefined;
  }

  /** The row for call `index` of the run, or -1 if every subscriber is in a call. */
  take(index: number): number {
    const { busy, size } = this;
    let row = this.rowOf(Math.floor(index / this.share.shards) % size);
    if (busy === undefined) return row;
    // Counting first reserves a subscriber, so the search below is sure to end.
    if (Atomics.add(busy, 0, 1) >= size) {
      Atomics.sub(busy, 0, 1);
      return -1;
    }
    while (Atomics.or(busy, 1 + (row >>> 5), 1 << row) & (1 << row)) {
      this.cursor = (this.cursor + 1) % size;
      row = this.rowOf(this.cursor);
    }
    return row;
  }

  at(row: number): Subscriber {
    return subscriberAt(this.list, row);
  }

  /** Once for each row taken, when its call has finished. */
  release(row: number): void {
    if (this.busy === undefined) return;
    Atomics.and(this.busy, 1 + (row >>> 5), ~(1 << row));
    Atomics.sub(this.busy, 0, 1);
  }

  private rowOf(turn: number): number {
    return turn * this.share.shards + this.share.shard;
  }
}
