import { Arena } from './arena.ts';
import { MOST_BYTES, WORDS } from './format.ts';
import { Reader } from './reader.ts';
import { SharedTable } from './shared.ts';
import { Writer } from './writer.ts';

/**
 * Keeps graphs of objects as bytes, where the garbage collector does not look. It copies instances of classes,
 * plain objects, the items of arrays, Maps and Sets, and `Uint8Array`s, with their identities and cycles, and refers
 * to what is marked as `shared`. A graph with anything else, such as a closure or a generator, is refused.
 */
export class ObjectStore {
  private readonly arena = new Arena();
  private readonly table = new SharedTable();

  get bytes(): number {
    return this.arena.bytes;
  }

  get sharedObjects(): number {
    return this.table.size;
  }

  /** Returns an address, or 0 if it is refused. */
  put(root: object): number {
    const writer = new Writer(this.table);
    if (writer.value(root) && writer.length <= MOST_BYTES)
      return this.arena.put(WORDS, (writer.length + 3) >> 2);
    for (const index of writer.held) this.table.release(index);
    return 0;
  }

  /** Makes the objects again, and frees the address. */
  take(address: number): unknown {
    this.arena.take(address, WORDS);
    return new Reader(this.table).value();
  }
}
