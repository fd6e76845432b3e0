export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Hashes ranges of bytes four at a time, through a view that it keeps for the latest array. */
export class Hasher {
  private bytes: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.bytes.buffer);

  private viewOf(bytes: Uint8Array): DataView {
    if (bytes !== this.bytes) {
      this.bytes = bytes;
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    return this.view;
  }

  hash(bytes: Uint8Array, start: number, end: number): number {
    const view = this.viewOf(bytes);
    // Two chains, so that one multiplication need not wait for the other.
    let even = end - start;
    let odd = 1;
    let at = start;
    for (; at + 8 <= end; at += 8) {
      even = mix(even, view.getInt32(at, true));
      odd = mix(odd, view.getInt32(at + 4, true));
    }
    for (; at < end; at++) even = mix(even, bytes[at]!);
    return mix(mix(even, 0), odd);
  }
}
