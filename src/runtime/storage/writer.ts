import { BYTES, indexOfName, KIND, KIND_BITS, MOST_BYTES, OTHER, VIEW } from './format.ts';
import { rootOf, UNSTORABLE } from './shapes.ts';
import { isShared, type SharedTable } from './shared.ts';

/** Those written are searched one by one, which is quickest for the twenty or so of a call. */
const MOST_OBJECTS = 512;
const MOST_NATURAL = 2 ** 27;

/** Writes an object, and all that it leads to, into `BYTES`. Each method returns false for what cannot be stored. */
export class Writer {
  length = 0;
  /** The indexes that it has taken in the table. */
  readonly held: number[] = [];
  private readonly written: unknown[] = [];
  private readonly table: SharedTable;

  constructor(table: SharedTable) {
    this.table = table;
  }

  value(value: unknown): boolean {
    if (this.length > MOST_BYTES) return false;
    if (typeof value === 'number') return this.number(value);
    if (typeof value === 'object') return value === null ? this.other(OTHER.null) : this.reference(value);
    if (typeof value === 'string') return this.string(value);
    if (typeof value === 'boolean') return this.other(value ? OTHER.true : OTHER.false);
    if (typeof value === 'function') return isShared(value) && this.shared(value);
    return value === undefined && this.other(OTHER.undefined);
  }

  private number(value: number): boolean {
    const isInt32 = Object.is(value | 0, value);
    if (isInt32 && value >= 0 && value < MOST_NATURAL) return this.header(KIND.natural, value);
    if (value === Infinity) return this.other(OTHER.infinity);
    this.other(isInt32 ? OTHER.int32 : OTHER.float64);
    if (isInt32) VIEW.setInt32(this.length, value, true);
    else VIEW.setFloat64(this.length, value, true);
    this.length += isInt32 ? 4 : 8;
    return true;
  }

  private string(text: string): boolean {
    const index = indexOfName(text);
    if (index !== undefined) return this.header(KIND.name, index);
    if (!this.counted(OTHER.text, text.length, 3)) return false;
    for (let at = 0; at < text.length; at++) this.natural(text.charCodeAt(at));
    return true;
  }

  private reference(value: object): boolean {
    if (isShared(value)) return this.shared(value);
    const { written } = this;
    for (let at = 0; at < written.length; at++)
      if (written[at] === value) return this.header(KIND.earlier, at);
    if (written.push(value) > MOST_OBJECTS) return false;
    const type = value.constructor;
    if (type === Array) return this.array(value as unknown[]);
    if (type === Uint8Array) return this.bytes(value as Uint8Array);
    if (type === Map) return this.map(value as Map<unknown, unknown>);
    if (type === Set) return this.set(value as Set<unknown>);
    // Iterators and the other typed arrays have a tag.
    return (
      (value as Partial<Uint8Array>)[Symbol.toStringTag] === undefined &&
      this.object(value as Record<string, unknown>, type)
    );
  }

  private object(object: Record<string, unknown>, type: unknown): boolean {
    const start = this.length;
    let field = rootOf(type);
    let flagsAt = 0;
    let count = 0;
    if (field === undefined) return false;
    this.length += 2;
    for (const key in object) {
      const value = object[key];
      field = field.next(key, value);
      if (field === undefined) return false;
      const bit = count++ & 7;
      if (bit === 0) {
        flagsAt = this.length++;
        BYTES[flagsAt] = 0;
      }
      if (value === field.usual && (value !== 0 || Object.is(value, field.usual))) continue;
      BYTES[flagsAt]! |= 1 << bit;
      if (!this.value(value)) return false;
    }
    const shape = field.shapeOf(object);
    const header = (shape << KIND_BITS) | KIND.object;
    BYTES[start] = header | 0x80;
    BYTES[start + 1] = header >> 7;
    return shape !== UNSTORABLE;
  }

  private array(items: readonly unknown[]): boolean {
    if (items.length > MOST_BYTES) return false;
    this.header(KIND.array, items.length);
    for (let at = 0; at < items.length; at++) if (!this.value(items[at])) return false;
    return true;
  }

  private bytes(bytes: Uint8Array): boolean {
    if (!this.counted(OTHER.bytes, bytes.length, 1)) return false;
    BYTES.set(bytes, this.length);
    this.length += bytes.length;
    return true;
  }

  private map(map: ReadonlyMap<unknown, unknown>): boolean {
    if (!this.counted(OTHER.map, map.size, 2)) return false;
    for (const [key, value] of map) if (!this.value(key) || !this.value(value)) return false;
    return true;
  }

  private set(set: ReadonlySet<unknown>): boolean {
    if (!this.counted(OTHER.set, set.size, 1)) return false;
    for (const value of set) if (!this.value(value)) return false;
    return true;
  }

  private shared(value: object): boolean {
    const index = this.table.hold(value);
    this.held.push(index);
    return this.header(KIND.shared, index);
  }

  private counted(what: number, count: number, bytesEach: number): boolean {
    return this.length + count * bytesEach <= MOST_BYTES && this.other(what) && this.natural(count);
  }

  private other(what: number): true {
    return this.header(KIND.other, what);
  }

  private header(kind: number, rest: number): true {
    return this.natural((rest << KIND_BITS) | kind);
  }

  private natural(value: number): true {
    let at = this.length;
    let rest = value;
    for (; rest > 0x7f; rest >>= 7) BYTES[at++] = rest | 0x80;
    BYTES[at] = rest;
    this.length = at + 1;
    return true;
  }
}
