import type { Reader } from './reader.ts';
import type { Writer } from './writer.ts';

/** What the compiler makes of a type that travels on its own, such as an operation's argument. */
export interface TypeCodec {
  /** Reads the element that the reader last stepped to. */
  decode(r: Reader): unknown;
  encode(w: Writer, value: unknown): void;
}

/** By the name of the type. */
export type TypeCodecs = Readonly<Record<string, TypeCodec>>;
