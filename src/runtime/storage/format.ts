// A stored value begins with a header: a number in groups of seven bits, the lowest first. Its low bits are a kind.

export const KIND_BITS = 3;

/** With what the rest of the header is. */
export const KIND = {
  /** One of `OTHER`. */
  other: 0,
  /** The number itself. */
  natural: 1,
  /** The index of an object that came earlier in the same run. */
  earlier: 2,
  /** An index in the `SharedTable`. */
  shared: 3,
  /** An index in `NAMES`. */
  name: 4,
  /** The number of items, which follow. */
  array: 5,
  /** An index in `SHAPES`. Each eight fields have a byte of flags, and then those that lack their usual value. */
  object: 6,
} as const;

/** From `text` on, a count follows. */
export const OTHER = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  infinity: 4,
  int32: 5,
  float64: 6,
  text: 7,
  bytes: 8,
  map: 9,
  set: 10,
} as const;

/** What is larger is not stored. */
export const MOST_BYTES: number = 2 ** 14;

/** The one run that a thread is writing or reading. */
export const WORDS: Int32Array = new Int32Array(MOST_BYTES / 2);
export const BYTES: Uint8Array = new Uint8Array(WORDS.buffer);
export const VIEW: DataView = new DataView(WORDS.buffer);

/** Strings such as states and operations, which are kept once. */
export const NAMES: string[] = [];
const NAME_INDEXES = new Map<string, number>();
const MOST_NAMES = 2048;
/** Digits, hex and URLs differ from call to call. */
const NAME = /^(?![\da-f+*#]*$)[\w .-]{1,64}$/i;

export function indexOfName(text: string): number | undefined {
  const known = NAME_INDEXES.get(text);
  if (known !== undefined || NAMES.length === MOST_NAMES || !NAME.test(text)) return known;
  NAME_INDEXES.set(text, NAMES.length);
  return NAMES.push(text) - 1;
}
