// Finds a field in encoded bytes by its path, such as `bcsmEvents[1].legID`, and makes no object.
import type { Reader } from '../ber/reader.ts';
import type { Tag } from '../ber/tags.ts';
import { leadingTags, type Type } from './schema.ts';

/** Moves the reader from one element to the next on the way, or says that there is none. */
type Step = (r: Reader) => boolean;

export class FieldPath {
  /** That of the field at its end. */
  readonly type: Type;
  private readonly steps: readonly Step[];

  private constructor(type: Type, steps: readonly Step[]) {
    this.type = type;
    this.steps = steps;
  }

  /** Nothing if the type has no such field. */
  static of(root: Type, path: string): FieldPath | undefined {
    const tags = leadingTags(root);
    const steps: Step[] = [(r) => fits(tags, r.tag)];
    let type = unwrapped(root, steps);
    for (const name of path.match(/\[\d{1,9}\]|[^.[]+|\[/g) ?? []) {
      const field = type.kind === 'open' ? undefined : type.fields.get(name);
      if (field !== undefined) steps.push(fieldStep(type, name));
      else if (type.kind === 'list' && /^\[\d+\]$/.test(name))
        steps.push(itemStep(Number(name.slice(1, -1))));
      else return undefined;
      type = unwrapped(field?.type ?? type.of ?? type, steps);
    }
    return new FieldPath(type, steps);
  }

  /** From the element of the whole value to that of the field, if it is there. */
  follow(r: Reader): boolean {
    for (let index = 0; index < this.steps.length; index++) if (!this.steps[index]!(r)) return false;
    return true;
  }
}

function fits(tags: readonly Tag[], tag: Tag): boolean {
  for (let index = 0; index < tags.length; index++) if (tags[index] === tag) return true;
  return tags.length === 0;
}

/** Adds the steps into a type's explicit tags, and into a string that holds BER. */
function unwrapped(type: Type, steps: Step[]): Type {
  const [wrapper, ...wrappers] = type.wrappers;
  const inner =
    wrapper !== undefined ? { ...type, wrappers } : type.kind === 'containing' ? type.of : undefined;
  if (inner === undefined) return type;
  const tags = leadingTags(inner);
  const isExplicit = wrapper !== undefined;
  steps.push((r) => r.constructed === isExplicit && r.start < r.end && fits(tags, r.header(r.start, r.end)));
  return unwrapped(inner, steps);
}

function fieldStep({ kind, fields }: Type, name: string): Step {
  const position = [...fields.keys()].indexOf(name);
  const all = [...fields.values()].map(({ type }) => leadingTags(type));
  const own = all[position] ?? [];
  if (kind === 'choice') return (r) => fits(own, r.tag);
  const isShared = own.length === 0 || all.some((tags) => tags !== own && own.some((tag) => fits(tags, tag)));
  return (r) => {
    // Where fields share a tag, only their order tells them apart.
    let last = -1;
    for (let at = r.enter(), end = r.end; at < end; at = r.next) {
      const tag = r.header(at, end);
      if (!isShared && fits(own, tag)) return true;
      let next = last + 1;
      while (isShared && next < all.length && !fits(all[next]!, tag)) next++;
      if (isShared && next === position) return true;
      if (next < all.length) last = next;
    }
    return false;
  };
}

function itemStep(index: number): Step {
  return (r) => {
    for (let at = r.enter(), end = r.end, passed = 0; at < end; at = r.next, passed++) {
      r.header(at, end);
      if (passed === index) return true;
    }
    return false;
  };
}
