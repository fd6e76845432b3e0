import { makeRoom, Slots, withRoom } from '../base/slots.ts';
import { ObjectStore } from './storage/object-store.ts';

/** A row is the time until which a stored call waits, and then two words. */
const PLACE = 2;
const GENERATION = 3;
const MOST_SLOTS = 2 ** 28;

/** The open calls by slot, each either as objects or stored. */
export class CallTable<Call extends object> {
  /** How many are objects, and how many are stored. */
  active = 0;
  stored = 0;
  private readonly slots = new Slots();
  private times = new Float64Array(0);
  /** A place is an address in the store if positive, minus an index in `objects` if negative, and 0 if free. */
  private words = new Int32Array(0);
  private readonly objects: (Call | undefined)[] = [];
  private readonly indexes = new Slots();
  private readonly objectStore = new ObjectStore();

  /** The bytes that stored calls take up. */
  get storedBytes(): number {
    return this.objectStore.bytes;
  }

  add(call: Call): number {
    const slot = this.slots.take();
    if (2 * slot >= this.times.length) {
      this.times = withRoom(this.times, 2 * slot + 1);
      this.words = new Int32Array(this.times.buffer);
    }
    this.keep(slot, call);
    return slot;
  }

  /** Makes the objects again if the call is stored. A free slot, and slot 0, has none. */
  at(slot: number): Call | undefined {
    const place = slot === 0 ? 0 : this.words[4 * slot + PLACE]!;
    if (place <= 0) return place === 0 ? undefined : this.objects[-place];
    this.stored--;
    return this.keep(slot, this.objectStore.take(place) as Call);
  }

  /** Of a call that is objects. */
  delete(slot: number): void {
    this.forget(slot, 0);
    this.words[4 * slot + GENERATION] = (this.words[4 * slot + GENERATION]! + 1) & 0xffffff;
    this.slots.free(slot);
  }

  /** Returns whether it could be stored. If so, its objects must not be used again. */
  store(slot: number, waitsUntil: number): boolean {
    const address = this.objectStore.put(this.at(slot)!);
    if (address === 0) return false;
    this.forget(slot, address);
    this.times[2 * slot] = waitsUntil;
    this.stored++;
    return true;
  }

  /** A stored call has nothing to do before this time, unless a message comes. */
  waitsUntil(slot: number): number {
    return this.words[4 * slot + PLACE]! > 0 ? this.times[2 * slot]! : -Infinity;
  }

  /** Names the call that is in a slot now, and not those that take the slot later. */
  handleOf(slot: number): number {
    return slot + MOST_SLOTS * this.words[4 * slot + GENERATION]!;
  }

  byHandle(handle: number): Call | undefined {
    const slot = handle % MOST_SLOTS;
    return this.handleOf(slot) === handle ? this.at(slot) : undefined;
  }

  private keep(slot: number, call: Call): Call {
    const index = this.indexes.take();
    makeRoom(this.objects, index);
    this.objects[index] = call;
    this.words[4 * slot + PLACE] = -index;
    this.active++;
    return call;
  }

  private forget(slot: number, place: number): void {
    const index = -this.words[4 * slot + PLACE]!;
    this.objects[index] = undefined;
    this.indexes.free(index);
    this.words[4 * slot + PLACE] = place;
    this.active--;
  }
}
