// Octets made of small fields, declared as the standards draw them.

import { concat } from '../../base/bytes.ts';
import { toHex } from '../../base/hex.ts';
import { didYouMean } from '../../base/suggest.ts';
import { checkKeys, hexOctets, type Readable, wholeNumber, wrong } from './readable.ts';

/** Octets count from 1, and bits from 8, the highest, down to 1. */
type Place = readonly [octet: number, highBit: number, lowBit: number];

export interface Field<Value> {
  readonly at: number;
  readonly shift: number;
  readonly mask: number;
  /** What each code reads as. */
  readonly values: readonly Value[];
  readonly initial: Value | undefined;
}

type Layout = Readonly<Record<string, Field<unknown>>>;
export type ValuesOf<L extends Layout> = { -readonly [Key in keyof L]: L[Key]['values'][number] };

/** A field that reads as its name, or as its number where it has none. With no default it must be given. */
export function field<const Name extends string = never>(
  [octet, highBit, lowBit]: Place,
  names: Readonly<Record<number, Name>>,
  initial?: NoInfer<Name> | number,
): Field<Name | number> {
  const mask = (1 << (highBit - lowBit + 1)) - 1;
  const values = Array.from({ length: mask + 1 }, (_, code) => names[code] ?? code);
  return { at: octet - 1, shift: lowBit - 1, mask, values, initial };
}

export function flag(octet: number, bit: number): Field<boolean> {
  return { at: octet - 1, shift: bit - 1, mask: 1, values: [false, true], initial: false };
}

export function codeOf(key: string, { values, mask, initial }: Field<unknown>, given = initial): number {
  const code = values.indexOf(given);
  if (code >= 0) return code;
  if (mask === 1 && values[0] === false) throw wrong(key, 'true or false', given);
  const names = values.filter((value) => typeof value === 'string');
  if (typeof given === 'number' || names.length === 0) return wholeNumber(key, given, mask);
  const listed = names.length > 12 ? `a name such as ${names.slice(0, 4).join(', ')}` : names.join(', ');
  throw wrong(
    key,
    `${listed} or a number up to ${mask}`,
    given,
    typeof given === 'string' ? didYouMean(given, names) : '',
  );
}

/** The first octets of a value. */
class Header<L extends Layout> {
  readonly keys: readonly string[];
  readonly length: number;
  protected readonly names: readonly string[];
  protected readonly fixed: readonly number[];
  protected readonly fixedMasks: number[];
  private readonly fields: readonly Field<unknown>[];

  /** `fixed` has, for each octet, the bits that no field covers. `free` marks those that the caller reads. */
  constructor(layout: L, fixed: readonly number[], free: readonly number[] = []) {
    this.keys = this.names = Object.keys(layout);
    this.length = fixed.length;
    this.fields = Object.values(layout);
    this.fixed = fixed;
    this.fixedMasks = fixed.map((_, at) => 0xff & ~(free[at] ?? 0));
    for (const { at, shift, mask } of this.fields) this.fixedMasks[at]! &= ~(mask << shift);
  }

  /** Adds the fields to `value`, unless the octets are too few or a fixed bit is wrong. */
  read<Value extends object>(bytes: Uint8Array, value: Value): (Value & ValuesOf<L>) | undefined {
    if (bytes.length < this.length) return undefined;
    for (let at = 0; at < this.length; at++) {
      if ((bytes[at]! & this.fixedMasks[at]!) !== this.fixed[at]) return undefined;
    }
    for (let index = 0; index < this.names.length; index++) {
      const { at, shift, mask, values } = this.fields[index]!;
      (value as Record<string, unknown>)[this.names[index]!] = values[(bytes[at]! >> shift) & mask];
    }
    return value as Value & ValuesOf<L>;
  }

  write(value: object): number[] {
    const octets = [...this.fixed];
    this.fields.forEach((each, index) => {
      const key = this.names[index]!;
      octets[each.at]! |= codeOf(key, each, (value as Record<string, unknown>)[key]) << each.shift;
    });
    return octets;
  }
}

/** One whose fixed bits are only spare or extension bits, which equipment gets wrong. `bentBits` marks those. */
export class LenientHeader<L extends Layout> extends Header<L> {
  override readonly keys: readonly string[] = [...this.names, 'bentBits'];

  override read<Value extends object>(bytes: Uint8Array, value: Value): (Value & ValuesOf<L>) | undefined {
    const read = super.read(bytes, value);
    if (read || bytes.length < this.length) return read;
    const flipped = Uint8Array.from(this.fixed, (bits, at) => (bytes[at]! & this.fixedMasks[at]!) ^ bits);
    const conformant = flipped.map((bits, at) => bytes[at]! ^ bits);
    return Object.assign(super.read(conformant, value)!, { bentBits: toHex(flipped) });
  }

  override write(value: object): number[] {
    const { bentBits } = value as { bentBits?: unknown };
    const flipped = hexOctets('bentBits', bentBits);
    if (flipped.some((bits, at) => bits & ~(this.fixedMasks[at] ?? 0))) {
      throw wrong('bentBits', `within ${toHex(Uint8Array.from(this.fixedMasks))}`, bentBits);
    }
    return super.write(value).map((octet, at) => octet ^ (flipped[at] ?? 0));
  }
}

/** A value that is all fields. Any further octets are kept as hex in `rest`. */
export function bitFields<L extends Layout>(
  layout: L,
  fixed: readonly number[],
  Kind: typeof Header = Header,
): Readable<ValuesOf<L> & { rest?: string }> {
  const header = new Kind(layout, fixed);
  const keys = [...header.keys, 'rest'];
  return {
    read(bytes) {
      const value = header.read<{ rest?: string }>(bytes, {});
      if (value && bytes.length > header.length) value.rest = toHex(bytes, header.length);
      return value;
    },
    write(value) {
      checkKeys(value, keys);
      return concat([header.write(value), hexOctets('rest', value.rest)]);
    },
  };
}
