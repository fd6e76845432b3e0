import type { UnknownElement } from './unknown.ts';

export interface BitString {
  value: Uint8Array;
  /** In bits. */
  length: number;
}

/** A SEQUENCE keeps here the elements that its type does not describe. */
export interface Extensible {
  _unknown?: UnknownElement[];
}

type ExactlyOne<T> = { [K in keyof T]: Pick<T, K> & { [Other in Exclude<keyof T, K>]?: undefined } }[keyof T];

/** A CHOICE: an object with one key. */
export type OneOf<Alternatives> = ExactlyOne<Alternatives & { _unknown: UnknownElement[] }>;
