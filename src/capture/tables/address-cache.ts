import { sameBytes } from '../../base/bytes.ts';
import type { Variant } from '../../protocol/ss7/point-code.ts';
import type { SccpAddress } from '../../protocol/ss7/sccp-address.ts';
import { mix } from './hash.ts';

const SLOTS = 4096;

export interface KnownAddress {
  octets: Uint8Array;
  /** What the label suggested, and what the address turned out to be. */
  likely: Variant;
  variant: Variant;
  address: SccpAddress;
}

/** The latest addresses by their octets, so that each is decoded once and messages share the object. */
export class AddressCache {
  private readonly slots = new Array<KnownAddress | undefined>(SLOTS).fill(undefined);
  private missed = 0;

  find(bytes: Uint8Array, start: number, end: number, likely: Variant): KnownAddress | undefined {
    let hash = 0;
    for (let at = start; at < end; at++) hash = ((hash << 5) + hash + bytes[at]!) | 0;
    const slot = mix(hash, 0) & (SLOTS - 2);
    for (let way = slot; way < slot + 2; way++) {
      const known = this.slots[way];
      if (known !== undefined && known.likely === likely && sameBytes(known.octets, bytes, start, end))
        return known;
    }
    this.missed = slot;
    return undefined;
  }

  /** Stores the address that `find` has just missed. */
  add(known: KnownAddress): KnownAddress {
    this.slots[this.missed + 1] = this.slots[this.missed];
    this.slots[this.missed] = known;
    return known;
  }
}
