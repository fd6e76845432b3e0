import type { TypeCodec } from '../../asn1/ber/type-codec.ts';
import type { Writer } from '../../asn1/ber/writer.ts';

/** An argument that many messages carry. It is encoded once, and copied from then on. */
export class Unchanging<Value = unknown> {
  readonly value: Value;
  private readonly encodings = new Map<TypeCodec, Uint8Array>();

  constructor(value: Value) {
    this.value = value;
  }

  /** As an `EncodeShortcut` does. It gives up until `write` has run. */
  copy(bytes: Uint8Array, at: number, codec: TypeCodec): number {
    const encoding = this.encodings.get(codec);
    if (encoding === undefined || at + encoding.length > bytes.length) return -1;
    bytes.set(encoding, at);
    return at + encoding.length;
  }

  write(w: Writer, codec: TypeCodec): void {
    const encoding = this.encodings.get(codec);
    const start = w.at;
    if (encoding) w.raw(encoding);
    else codec.encode(w, this.value);
    // What ran over the end of the buffer was not written.
    if (!encoding && w.at <= w.bytes.length)
      this.encodings.set(codec, Uint8Array.from(w.bytes.subarray(start, w.at)));
  }
}
