// What gsmSCFs have changed in subscribers' data. Workers with the same memory see the same changes.
import type { Subscription } from './subscription.ts';

const SLOTS = 2 ** 16;
const MAX_PROBES = 64;
/** An IMSI, a lock, a length, then JSON. */
const SLOT_OCTETS = 1024;
const HEAD_OCTETS = 16;

export const newSubscriptionMemory = (): SharedArrayBuffer => new SharedArrayBuffer(SLOTS * SLOT_OCTETS);

export class SubscriptionStore {
  private readonly keys: BigInt64Array;
  private readonly words: Int32Array;
  private readonly octets: Buffer;

  constructor(memory: SharedArrayBuffer) {
    this.keys = new BigInt64Array(memory);
    this.words = new Int32Array(memory);
    this.octets = Buffer.from(memory);
  }

  read(imsi: string): Subscription {
    const at = this.find(imsi, false);
    return at === undefined ? {} : this.locked(at, () => this.load(at));
  }

  /** `edit` changes the record in place; if it throws, nothing is changed. Returns whether there was room. */
  change(imsi: string, edit: (subscription: Subscription) => void): boolean {
    const at = this.find(imsi, true);
    if (at === undefined) {
      edit({});
      return false;
    }
    return this.locked(at, () => {
      const subscription = this.load(at);
      edit(subscription);
      const json = JSON.stringify(subscription);
      if (Buffer.byteLength(json) > SLOT_OCTETS - HEAD_OCTETS) return false;
      this.words[at / 4 + 3] = this.octets.write(json, at + HEAD_OCTETS);
      return true;
    });
  }

  /** Open addressing. The leading 1 preserves an IMSI's leading zeros, and no key is 0, which marks a free slot. */
  private find(imsi: string, claims: boolean): number | undefined {
    const key = BigInt(`1${imsi}`);
    const first = Math.imul(Number(key & 0xffffffffn), 0x9e3779b1) >>> 16;
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const at = ((first + (probe * (probe + 1)) / 2) % SLOTS) * SLOT_OCTETS;
      const held = claims
        ? Atomics.compareExchange(this.keys, at / 8, 0n, key)
        : Atomics.load(this.keys, at / 8);
      if (held === key) return at;
      if (held === 0n) return claims ? at : undefined;
    }
    return undefined;
  }

  private load(at: number): Subscription {
    const start = at + HEAD_OCTETS;
    return JSON.parse(this.octets.toString('utf8', start, start + this.words[at / 4 + 3]!) || '{}');
  }

  private locked<Result>(at: number, action: () => Result): Result {
    const lock = at / 4 + 2;
    while (Atomics.compareExchange(this.words, lock, 0, 1) !== 0) Atomics.wait(this.words, lock, 1, 1);
    try {
      return action();
    } finally {
      Atomics.store(this.words, lock, 0);
    }
  }
}
