// BER can spell one value in many ways. This carries the spelling of a received message over to an edit of it.
import { concat, sameBytes } from '../../base/bytes.ts';
import { Cursor } from './cursor.ts';
import { MAX_DEPTH } from './limits.ts';
import { identifierOf, type Tag } from './tags.ts';
import { elementsIn } from './unknown.ts';
import { Writer } from './writer.ts';

interface Element {
  readonly tag: Tag;
  readonly constructed: boolean;
  readonly indefinite: boolean;
  readonly whole: Uint8Array;
  readonly contents: Uint8Array;
  /** Its tag, and how many siblings before it have the same. */
  readonly place: string;
}

/**
 * `plain` is our encoding of the value that `received` spells, and `edited` our encoding of a changed one.
 * The result is `edited` with all that did not change spelt as it was received.
 */
export function respell(edited: Uint8Array, plain: Uint8Array, received: Uint8Array): Uint8Array {
  const theirs = elementAt(received, 0, '');
  const merged = merge(elementAt(edited, 0, ''), elementAt(plain, 0, ''), theirs, 0);
  return concat([merged, received.subarray(theirs.whole.length)]);
}

function merge(edited: Element, plain: Element, received: Element, depth: number): Uint8Array {
  if (sameBytes(edited.whole, plain.whole)) return received.whole;
  const comparable =
    edited.tag === plain.tag && plain.constructed === received.constructed && depth < MAX_DEPTH;
  if (!comparable || sameBytes(plain.whole, received.whole)) return edited.whole;
  // A primitive element is looked into too, as it may be an OCTET STRING that holds BER.
  const [ours, base, theirs] = [edited, plain, received].map(childrenOf);
  if (!ours || !base || !theirs) return edited.whole;

  const parts = ours.map((child) => {
    const before = base.find((other) => sameBytes(other.whole, child.whole)) ?? find(base, child.place);
    const spelt = before && find(theirs, before.place);
    return { spelt, bytes: before && spelt ? merge(child, before, spelt, depth + 1) : child.whole };
  });
  if (base.some((child, index) => child.place !== theirs[index]?.place)) {
    // Received out of order: keep that order, with each new field behind the one that it follows.
    let rank = -1;
    const ranks = new Map(
      parts.map((part) => {
        if (part.spelt) rank = theirs.indexOf(part.spelt);
        return [part, rank];
      }),
    );
    parts.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
  }
  return wrap(edited, received.indefinite, concat(parts.map((part) => part.bytes)));
}

function find(elements: readonly Element[], place: string): Element | undefined {
  return elements.find((element) => element.place === place);
}

function wrap({ tag, constructed }: Element, indefinite: boolean, contents: Uint8Array): Uint8Array {
  const w = new Writer().reset(new Uint8Array(contents.length + 10), 0, '');
  const start = w.open(identifierOf(tag, constructed));
  w.raw(contents);
  if (indefinite) {
    w.bytes[start - 1] = 128;
    w.raw(Uint8Array.of(0, 0));
  } else {
    w.close(start);
  }
  return w.bytes.subarray(0, w.at);
}

function childrenOf({ contents }: Element): Element[] | undefined {
  const cursor = new Cursor();
  cursor.bytes = contents;
  const counts = new Map<Tag, number>();
  return elementsIn(cursor, 0, contents.length)?.map((at) => {
    const tag = cursor.header(at, contents.length);
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
    return elementAt(contents, at, `${tag} ${counts.get(tag)}`);
  });
}

function elementAt(bytes: Uint8Array, at: number, place: string): Element {
  const cursor = new Cursor();
  cursor.bytes = bytes;
  const tag = cursor.header(at, bytes.length);
  const { constructed, start, end, next } = cursor;
  const whole = bytes.subarray(at, next);
  return { tag, constructed, indefinite: next !== end, whole, contents: bytes.subarray(start, end), place };
}
