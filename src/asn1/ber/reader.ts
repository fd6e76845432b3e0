import { concat, sameBytes } from '../../base/bytes.ts';
import { Cursor } from './cursor.ts';
import type { CodecError } from './error.ts';
import { sizeProblem, valueProblem } from './error.ts';
import { MAX_DEPTH } from './limits.ts';
import { readOid } from './oid.ts';
import { BIT_STRING, OCTET_STRING, type Tag, tagText } from './tags.ts';
import { elementsIn, readUnknown } from './unknown.ts';
import type { BitString, Extensible, UnknownElement } from './values.ts';
import type { Leniency, Warning } from './warnings.ts';

/** What generated decoders call: each method reads the element that the cursor last stepped to. */
export class Reader extends Cursor {
  warnings: Warning[] | undefined = undefined;
  /** What `bytes` is a view of, since asking for that costs as much as making a view. */
  buffer: ArrayBufferLike = this.bytes.buffer;
  base = 0;
  /** Set on a reader of a string joined from segments, whose offsets are not those of the input. */
  private outer: { reader: Reader; at: number } | undefined = undefined;

  reset(bytes: Uint8Array): this {
    if (bytes !== this.bytes) {
      this.bytes = bytes;
      this.buffer = bytes.buffer;
      this.base = bytes.byteOffset;
    }
    this.warnings = undefined;
    this.irregular = false;
    return this;
  }

  warn(name: Leniency, message: string, offset: number = this.at): void {
    const { reader, at } = this.outer ?? { reader: this, at: offset };
    reader.irregular = true;
    reader.warnings ??= [];
    reader.warnings.push({ name, message, offset: at, path: '' });
  }

  override fail(reason: string, at: number = this.at): CodecError {
    return super.fail(reason, this.outer?.at ?? at);
  }

  view(start: number, end: number): Uint8Array {
    return new Uint8Array(this.buffer, this.base + start, end - start);
  }

  expect(tag: Tag): this {
    if (this.tag !== tag) throw this.fail(`expected the tag ${tagText(tag)}, not ${tagText(this.tag)}`);
    return this;
  }

  expectAny(tags: readonly Tag[]): this {
    if (tags.includes(this.tag)) return this;
    throw this.fail(`expected the tag ${tags.map(tagText).join(' or ')}, not ${tagText(this.tag)}`);
  }

  /** Where the elements of a constructed element begin. */
  enter(): number {
    if ((this.first & 0x20) === 0) this.wrongForm('constructed');
    return this.start;
  }

  /** Steps to the one element inside an explicit tag. */
  explicit(): this {
    if ((this.first & 0x20) === 0) throw this.fail('expected a constructed element');
    return this.only(this.start, this.end);
  }

  /** The same for an open type. Some stacks tag it implicitly, and the tag's own element then stands for it. */
  explicitOpen(): this {
    const { at, start, end, next } = this;
    if (this.constructed && elementsIn(this, start, end)?.length === 1) return this.only(start, end);
    this.header(at, next);
    this.warn('wrong-form', 'an explicit tag should hold one element');
    return this;
  }

  /** A CHOICE of strings sent as the string alone, as some switches send a cell. Its size tells the alternative. */
  bareAlternative<Choice>(sizes: readonly (readonly [name: string, size: number])[]): Choice {
    const name = sizes.find(([, size]) => size === this.end - this.start)?.[0];
    if (name === undefined) throw this.fail('expected a constructed element');
    this.warn('wrong-form', 'the tag of the alternative is missing');
    return { [name]: this.view(this.start, this.end) } as Choice;
  }

  /** Steps to the one element inside an OCTET STRING that holds BER. */
  contained(min: number, max: number): Reader {
    if ((this.first & 0x20) === 0) {
      this.count(this.end - this.start, min, max, 'octets');
      return this.only(this.start, this.end);
    }
    const outer = this.outer ?? { reader: this, at: this.at };
    const inner = new Reader().reset(this.octets(min, max));
    inner.outer = outer;
    return inner.only(0, inner.bytes.length);
  }

  boolean(): boolean {
    if (this.constructed || this.end - this.start !== 1) throw this.fail('expected a BOOLEAN of one octet');
    const octet = this.bytes[this.start]!;
    if (octet !== 0 && octet !== 255) this.irregular = true;
    return octet !== 0;
  }

  null(): null {
    if (this.end !== this.start) throw this.fail('expected an empty NULL');
    if (this.constructed) this.wrongForm('primitive');
    return null;
  }

  number(): number {
    if (this.end - this.start !== 1 || (this.first & 0x20) !== 0) return this.longNumber();
    return (this.bytes[this.start]! << 24) >> 24;
  }

  integer(min: number, max: number): number {
    const value = this.number();
    if (value < min || value > max) this.warn('out-of-range', valueProblem(value, min, max));
    return value;
  }

  octets(min: number, max: number): Uint8Array {
    const length = this.end - this.start;
    if ((this.first & 0x20) !== 0 || length < min || length > max) return this.oddOctets(min, max);
    return new Uint8Array(this.buffer, this.base + this.start, length);
  }

  bits(min: number, max: number): BitString {
    const at = this.at;
    const whole = !this.constructed;
    const parts = whole ? undefined : this.segments(BIT_STRING, 0);
    const value = parts
      ? concat(parts.map((part) => part.subarray(1)))
      : this.view(Math.min(this.start + 1, this.end), this.end);
    const unused = parts
      ? (parts.at(-1) ?? [0])[0]
      : this.start < this.end
        ? this.bytes[this.start]
        : undefined;
    const gap = parts?.slice(0, -1).some((part) => part[0] !== 0);
    if (unused === undefined || unused > (value.length > 0 ? 7 : 0) || gap) {
      throw this.fail('a BIT STRING has a wrong count of unused bits', at);
    }
    const length = value.length * 8 - unused;
    this.count(length, min, max, 'bits', at);
    return { value, length };
  }

  /** A character string, an octet to a character. */
  text(min: number, max: number): string {
    return Array.from(this.octets(min, max), (octet) => String.fromCharCode(octet)).join('');
  }

  utf8(min: number, max: number): string {
    const at = this.at;
    const octets = this.octets(0, Infinity);
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(octets);
    if (!sameBytes(new TextEncoder().encode(text), octets)) throw this.fail('expected UTF-8 text', at);
    this.count([...text].length, min, max, 'characters', at);
    return text;
  }

  oid(): string {
    const text = this.constructed ? undefined : readOid(this.bytes, this.start, this.end);
    if (text === undefined) throw this.fail('expected an OBJECT IDENTIFIER');
    return text;
  }

  /** An open type: the whole element. */
  element(): Uint8Array {
    return this.view(this.at, this.next);
  }

  count(count: number, min: number, max: number, unit: string, at: number = this.at): void {
    if (count < min || count > max) this.warn('wrong-size', sizeProblem(count, min, max, unit), at);
  }

  unknownEnumeration(value: number): number {
    this.warn('unknown-enumeration', `the value ${value} has no name`);
    return value;
  }

  unknownAlternative(): { _unknown: UnknownElement[] } {
    this.warn('unknown-field', `no field has the tag ${tagText(this.tag)}`);
    return { _unknown: [readUnknown(this)] };
  }

  /** Keeps an element that no field took. A `repeated` one has the tag of a field that is already set. */
  keep(owner: Extensible, repeated: boolean): void {
    if (repeated) this.warn('repeated-field', `the tag ${tagText(this.tag)} comes again`);
    owner._unknown ??= [];
    owner._unknown.push(repeated ? readUnknown(this) : this.unknownAlternative()._unknown[0]!);
  }

  /** Whether to take a field that comes after its place. `ordered` is false in a SET. */
  late(present: unknown, ordered: boolean): boolean {
    if (present !== undefined) return false;
    if (ordered) this.warn('field-order', 'comes after a field that should follow it');
    this.irregular = true;
    return true;
  }

  /** What identifies an extension: an identifier, or a CHOICE of that and a local code. */
  keyOf(sibling: unknown): unknown {
    return typeof sibling === 'object' && sibling !== null ? Object.values(sibling)[0] : sibling;
  }

  missing(owner: object, required: readonly string[], at: number): CodecError {
    return this.fail(`${required.find((name) => !Object.hasOwn(owner, name))} is missing`, at);
  }

  /** Steps to the one element from `start` to `end`. */
  only(start: number, end: number): this {
    this.header(start, end);
    if (this.next !== end) throw this.fail('expected one element, but more follows', this.next);
    return this;
  }

  private wrongForm(form: string): void {
    if (this.end !== this.start) throw this.fail(`expected a ${form} element`);
    this.warn('wrong-form', `an empty element should be ${form}`);
  }

  private longNumber(): number {
    const { bytes, start, end } = this;
    if (this.constructed || end === start) throw this.fail('expected an INTEGER');
    let value = (bytes[start]! << 24) >> 24;
    if (value === -(bytes[start + 1]! >> 7)) this.warn('padded-integer', 'has a needless leading octet');
    for (let p = start + 1; p < end; p++) value = value * 256 + bytes[p]!;
    if (!Number.isSafeInteger(value)) throw this.fail('an INTEGER is too large');
    return value;
  }

  private oddOctets(min: number, max: number): Uint8Array {
    const at = this.at;
    if (this.holdsAlternative(min, max)) {
      this.warn('wrong-form', 'the string is wrapped as the alternative of a CHOICE');
      return this.view(this.start + 2, this.end);
    }
    const octets = this.constructed
      ? concat(this.segments(OCTET_STRING, 0))
      : this.view(this.start, this.end);
    this.count(octets.length, min, max, 'octets', at);
    return octets;
  }

  /** The reverse of `bareAlternative`: [0] of the longest size or [1] of the shortest, as MAP has a cell or an area. */
  private holdsAlternative(min: number, max: number): boolean {
    const { bytes, start, end } = this;
    const size = bytes[start] === 0x80 ? max : bytes[start] === 0x81 ? min : -1;
    return this.constructed && min > 1 && min < max && bytes[start + 1] === size && end - start === size + 2;
  }

  /** The primitive parts of a string in the constructed form (X.690 8.6.4, 8.7.3). */
  private segments(tag: Tag, depth: number): Uint8Array[] {
    if (!this.constructed) return [this.view(this.start, this.end)];
    if (depth >= MAX_DEPTH) throw this.fail(`nested deeper than ${MAX_DEPTH} levels`);
    this.irregular = true;
    const parts: Uint8Array[][] = [];
    for (let p = this.start, end = this.end; p < end; ) {
      this.header(p, end);
      p = this.next;
      parts.push(this.expect(tag).segments(tag, depth + 1));
    }
    return parts.flat();
  }
}
