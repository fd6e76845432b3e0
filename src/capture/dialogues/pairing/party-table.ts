import type { Party } from './dialogue.ts';
import { NO_ID } from './identity.ts';

/** How many parties may have one id at a time. Beyond that the oldest is no longer found. */
const MAX_CHAIN_LENGTH = 128;
const FIRST_SIZE = 1024;

/**
 * Parties by transaction id. Each node numbers its own, and uses them again, so an id leads to a chain. Ids that
 * count up lie side by side, which the processor's cache likes and a Map would undo.
 */
export class PartyTable {
  private chains = new Array<Party | undefined>(FIRST_SIZE).fill(undefined);
  private count = 0;

  /** The head of a chain to follow by `nextInBucket`, the newest first. It may also hold other ids. */
  newest(id: number): Party | undefined {
    return id === NO_ID ? undefined : this.chains[this.bucketOf(id)];
  }

  add(party: Party, id: number): void {
    if (++this.count > this.chains.length / 2) this.grow();
    party.id = id;
    this.link(party);
    let last: Party | undefined = party;
    for (let count = 1; last !== undefined && count < MAX_CHAIN_LENGTH; count++) last = last.nextInBucket;
    if (last !== undefined) last.nextInBucket = undefined;
  }

  remove(party: Party): void {
    if (party.id === NO_ID) return;
    this.count--;
    let newer = this.newest(party.id);
    if (newer === party) {
      this.chains[this.bucketOf(party.id)] = party.nextInBucket;
    } else {
      while (newer !== undefined && newer.nextInBucket !== party) newer = newer.nextInBucket;
      if (newer !== undefined) newer.nextInBucket = party.nextInBucket;
    }
    party.nextInBucket = undefined;
  }

  /** The last octet keeps its order. The others are scattered, since a node may count in any of them. */
  private bucketOf(id: number): number {
    const octets = id | 0;
    return (octets + (Math.imul(octets >>> 8, 0x9e3779b1) >>> 8)) & (this.chains.length - 1);
  }

  private link(party: Party): void {
    const place = this.bucketOf(party.id);
    party.nextInBucket = this.chains[place];
    this.chains[place] = party;
  }

  private grow(): void {
    const parties: Party[] = [];
    for (const head of this.chains) {
      for (let party = head; party !== undefined; party = party.nextInBucket) parties.push(party);
    }
    this.chains = new Array<Party | undefined>(4 * this.chains.length).fill(undefined);
    for (const party of parties.reverse()) this.link(party);
  }
}
