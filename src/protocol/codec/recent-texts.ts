import { type JsonWriter, Literal } from './json-writer.ts';

const SLOTS = 32;
const MAX_OCTETS = 12;

class Slot {
  /** The octets of a value, six to a number, and with the sizes what else tells it from another. */
  head = -1;
  tail = 0;
  sizes = 0;
  readonly text = new Literal();
}

/** The JSON of a field's latest short values. A network has few switches, causes and services, and repeats them. */
export class RecentTexts {
  private readonly slots = new Array<Slot | undefined>(SLOTS).fill(undefined);
  private missed: Slot | undefined = undefined;
  private start = 0;

  /** Writes the text of these octets if it is known. If not, the caller writes it and then calls `keep`. */
  repeat(out: JsonWriter, octets: Uint8Array, bits: number): boolean {
    const { length } = octets;
    this.missed = undefined;
    if (length > MAX_OCTETS) return false;
    let head = 0;
    let tail = 0;
    let hash = 0;
    for (let at = 0; at < length; at++) {
      const octet = octets[at]!;
      hash = (hash * 31 + octet + (octet >> 4)) & (SLOTS - 1);
      if (at < 6) head = 256 * head + octet;
      else tail = 256 * tail + octet;
    }
    const sizes = 16 * bits + length;
    this.slots[hash] ??= new Slot();
    const slot = this.slots[hash]!;
    if (slot.head === head && slot.tail === tail && slot.sizes === sizes) {
      out.literal(slot.text);
      return true;
    }
    slot.head = head;
    slot.tail = tail;
    slot.sizes = sizes;
    this.missed = slot;
    this.start = out.at;
    return false;
  }

  keep(out: JsonWriter): void {
    this.missed?.text.set(out.view, this.start, out.at);
  }
}
