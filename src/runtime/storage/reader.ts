import { BYTES, KIND, KIND_BITS, NAMES, OTHER, VIEW } from './format.ts';
import { SHAPES, type Source } from './shapes.ts';
import type { SharedTable } from './shared.ts';

/** Makes again what a `Writer` has put into `BYTES`, and releases what that held in the table. */
export class Reader implements Source {
  readonly made: object[] = [];
  private readonly table: SharedTable;
  private at = 0;

  constructor(table: SharedTable) {
    this.table = table;
  }

  byte(): number {
    return BYTES[this.at++]!;
  }

  value(): unknown {
    const header = this.natural();
    const kind = header & ((1 << KIND_BITS) - 1);
    const rest = header >> KIND_BITS;
    if (kind === KIND.natural) return rest;
    if (kind === KIND.object) return SHAPES[rest]!(this);
    if (kind === KIND.shared) return this.table.release(rest);
    if (kind === KIND.earlier) return this.made[rest];
    if (kind === KIND.name) return NAMES[rest];
    return kind === KIND.array ? this.array(rest) : this.other(rest);
  }

  private other(what: number): unknown {
    if (what === OTHER.int32) return VIEW.getInt32(this.skip(4), true);
    if (what === OTHER.float64) return VIEW.getFloat64(this.skip(8), true);
    if (what === OTHER.undefined) return undefined;
    if (what === OTHER.true || what === OTHER.false) return what === OTHER.true;
    if (what === OTHER.infinity) return Infinity;
    if (what === OTHER.null) return null;
    const count = this.natural();
    if (what === OTHER.text) return this.text(count);
    if (what === OTHER.bytes) return this.add(BYTES.slice(this.skip(count), this.at));
    return what === OTHER.map ? this.map(count) : this.set(count);
  }

  private text(length: number): string {
    const codes = new Array<number>(length);
    for (let at = 0; at < length; at++) codes[at] = this.natural();
    return String.fromCharCode(...codes);
  }

  private array(length: number): unknown[] {
    const items = this.add<unknown[]>([]);
    for (let at = 0; at < length; at++) items.push(this.value());
    return items;
  }

  private map(size: number): Map<unknown, unknown> {
    const map = this.add(new Map<unknown, unknown>());
    for (let at = 0; at < size; at++) map.set(this.value(), this.value());
    return map;
  }

  private set(size: number): Set<unknown> {
    const set = this.add(new Set<unknown>());
    for (let at = 0; at < size; at++) set.add(this.value());
    return set;
  }

  private add<Made extends object>(object: Made): Made {
    this.made.push(object);
    return object;
  }

  /** Returns where the bytes began. */
  private skip(bytes: number): number {
    this.at += bytes;
    return this.at - bytes;
  }

  private natural(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = BYTES[this.at++]!;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }
}
