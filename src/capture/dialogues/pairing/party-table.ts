import type { Party } from './dialogue.ts';
import { NO_ID } from './identity.ts';

/** How many parties may have one id at a time. Beyond that the oldest is no longer found. */
const MAX_NAMESAKES = 128;
const FIRST_SIZE = 1024;

/**
 * Parties by transaction id. Each node numbers its own, and uses them again, so an id leads to a chain. Ids that
 * count up lie side by side, which the processor's cache likes and a Map would undo.
 */
export class PartyTable {
  private chains = new Array<Party | undefined>(FIRST_SIZE).fill(undefined);
  private count = 0;

  /** The head of a chain to follow by `namesake`, the newest first. It may also hold other ids. */
  newest(id: number): Party | undefined {
    return id === NO_ID ? undefined : this.chains[this.placeOf(id)];
  }

  add(party: Party, id: number): void {
    if (++this.count > this.chains.length / 2) this.grow();
    party.id = id;
    this.link(party);
    let last: Party | undefined = party;
    for (let count = 1; last !== undefined && count < MAX_NAMESAKES; count++) last = last.namesake;
    if (last !== undefined) last.namesake = undefined;
  }

  remove(party: Party): void {
    if (party.id === NO_ID) return;
    this.count--;
    let newer = this.newest(party.id);
    if (newer === party) {
      this.chains[this.placeOf(party.id)] = party.namesake;
    } else {
      while (newer !== undefined && newer.namesake !== party) newer = newer.namesake;
      if (newer !== undefined) newer.namesake = party.namesake;
    }
    party.namesake = undefined;
  }

  /** The last octet keeps its order. The others are scattered, since a node may count in any of them. */
  private placeOf(id: number): number {
    const octets = id | 0;
    return (octets + (Math.imul(octets >>> 8, 0x9e3779b1) >>> 8)) & (this.chains.length - 1);
  }

  private link(party: Party): void {
    const place = this.placeOf(party.id);
    party.namesake = this.chains[place];
    this.chains[place] = party;
  }

  private grow(): void {
    const parties: Party[] = [];
    for (const head of this.chains) {
      for (let party = head; party !== undefined; party = party.namesake) parties.push(party);
    }
    this.chains = new Array<Party | undefined>(4 * this.chains.length).fill(undefined);
    for (const party of parties.reverse()) this.link(party);
  }
}
