import { makeRoom, Slots } from '../../base/slots.ts';

const SHARED = new WeakSet<object>();

/**
 * Marks what outlives a call or serves many, so that a stored call refers to it and holds no copy. It must not
 * itself lead to the objects of a call that can be stored.
 */
export function shared<Value extends object | undefined>(value: Value): Value {
  if (value !== undefined) SHARED.add(value);
  return value;
}

export const isShared = (value: object): boolean => SHARED.has(value);

/** The shared objects that stored calls refer to, each for as long as one does. */
export class SharedTable {
  private readonly indexes = new Map<object, number>();
  private readonly values: (object | undefined)[] = [];
  private readonly uses: number[] = [0];
  private readonly slots = new Slots();

  get size(): number {
    return this.indexes.size;
  }

  /** Counts one more use, and returns the index. */
  hold(value: object): number {
    const index = this.indexes.get(value) ?? this.add(value);
    this.uses[index]!++;
    return index;
  }

  release(index: number): object {
    const value = this.values[index]!;
    if (--this.uses[index]! === 0) {
      this.indexes.delete(value);
      this.values[index] = undefined;
      this.slots.free(index);
    }
    return value;
  }

  private add(value: object): number {
    const index = this.slots.take();
    makeRoom(this.values, index);
    this.values[index] = value;
    this.uses[index] = 0;
    this.indexes.set(value, index);
    return index;
  }
}
