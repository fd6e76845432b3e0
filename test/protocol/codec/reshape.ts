// A message with its elements spelt, moved or changed as other equipment might, with every length still right.
import type { Random } from '../../../src/base/random.ts';

/** `children` is there if the contents are whole elements, in a primitive string too. */
function parse(octets: number[]) {
  const elements = [];
  for (let at = 0; at < octets.length; ) {
    const first = at++;
    if ((octets[first] & 31) === 31) while (octets[at++] > 127);
    const identifier = octets.slice(first, at);
    let length = octets[at++];
    if (length > 127) {
      const digits = octets.slice(at, at + length - 128);
      at += length - 128;
      length = digits.length === 0 ? Number.NaN : digits.reduce((sum, digit) => 256 * sum + digit);
    }
    if (!(at + length <= octets.length)) return undefined;
    const contents = octets.slice(at, at + length);
    elements.push({ identifier, contents, children: parse(contents) });
    at += length;
  }
  return elements;
}

function definite(identifier: number[], contents: number[], padding = 0) {
  const { length } = contents;
  const digits = [...new Array(padding).fill(0), ...(length > 255 ? [length >> 8] : []), length & 255];
  return [
    ...identifier,
    ...(length > 127 || padding > 0 ? [128 + digits.length] : []),
    ...digits,
    ...contents,
  ];
}

const withForm = ([first, ...rest]: number[]) => [first ^ 0x20, ...rest];
const ownOrLong = (identifier, contents, random) => definite(identifier, contents, random.below(3));

/** Each keeps the meaning. */
const SPELLINGS = [
  (identifier, contents, random) =>
    identifier[0] & 0x20 ? [...identifier, 128, ...contents, 0, 0] : ownOrLong(identifier, contents, random),
  ownOrLong,
];

const CHANGES = [
  () => [],
  (identifier) => definite(identifier, []),
  (identifier, contents) => [...definite(identifier, contents), ...definite(identifier, contents)],
  (identifier, contents) => definite(withForm(identifier), contents),
  (identifier) => definite(withForm(identifier), []),
  (identifier, contents) => definite(identifier, [0, ...contents]),
  (identifier, contents) => definite(identifier, contents.slice(1)),
  (identifier, contents) => definite(identifier, [...contents, ...contents]),
  (identifier, contents) => definite(identifier, [...contents, 0x9f, 0x7e, 1, 5]),
  (identifier, contents, random) => definite([(identifier[0] & 0xe0) | random.below(31)], contents),
  (identifier, contents, random) =>
    definite(
      identifier,
      contents.map(() => random.below(256)),
    ),
  (identifier, contents) =>
    definite([identifier[0] | 0x20, ...identifier.slice(1)], definite([0x80], contents)),
  (identifier, contents, random) => {
    const cut = random.below(contents.length + 1);
    const segments = [contents.slice(0, cut), contents.slice(cut)].flatMap((part) => definite([4], part));
    return definite([identifier[0] | 0x20, ...identifier.slice(1)], segments);
  },
];

/** `changes` is the share of elements whose meaning may change. With none, the value stays the same. */
export function reshape(bytes: Uint8Array, random: Random, changes = 0) {
  const happens = (share: number) => random.below(1000) < 1000 * share;
  const write = (elements) => {
    const parts = elements.map(({ identifier, contents, children }) => {
      const isOpened = children && (identifier[0] & 0x20 || (changes > 0 && happens(0.5)));
      const inside = isOpened ? write(children) : contents;
      const ways = happens(changes) ? CHANGES : happens(0.3) ? SPELLINGS : undefined;
      return ways
        ? ways[random.below(ways.length)](identifier, inside, random)
        : definite(identifier, inside);
    });
    if (happens(changes)) parts.push(...parts.splice(random.below(parts.length || 1), 1));
    return parts.flat();
  };
  return Uint8Array.from(write(parse([...bytes]) ?? []));
}

/** With an indefinite length for every constructed element. */
export function indefinite(bytes: Uint8Array) {
  const write = (elements) =>
    elements.flatMap(({ identifier, contents, children }) =>
      identifier[0] & 0x20 && children
        ? [...identifier, 128, ...write(children), 0, 0]
        : definite(identifier, contents),
    );
  return Uint8Array.from(write(parse([...bytes])));
}
