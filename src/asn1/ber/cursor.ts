import { CodecError } from './error.ts';
import { MAX_DEPTH } from './limits.ts';
import type { Tag } from './tags.ts';

/** Steps from one element's identifier and length to the next (X.690 8.1), in any of BER's forms. */
export class Cursor {
  bytes: Uint8Array = new Uint8Array(0);
  /** The element last stepped to: its tag, its first octet, and where it, its contents and the next one begin. */
  tag: Tag = 0;
  first = 0;
  at = 0;
  start = 0;
  end = 0;
  next = 0;
  /** Whether anything so far was not written as our encoder would write it. */
  irregular = false;

  get constructed(): boolean {
    return (this.first & 0x20) !== 0;
  }

  /** Steps to the element at `at`, which must end by `limit`. */
  header(at: number, limit: number): Tag {
    if (at + 1 >= limit) return this.longHeader(at, limit, 0);
    const first = this.bytes[at]!;
    const length = this.bytes[at + 1]!;
    const end = at + 2 + length;
    if (length >= 128 || (first & 31) === 31 || end > limit) return this.longHeader(at, limit, 0);
    this.first = first;
    this.at = at;
    this.start = at + 2;
    this.end = end;
    this.next = end;
    this.tag = (first & 31) | (((first ^ 0x80) >> 6) * 0x1000000);
    return this.tag;
  }

  /** The same with no `limit` on the contents, to look into an element that is cut short. */
  partialHeader(at: number, limit: number): Tag {
    const length = this.prefix(at, limit);
    this.end = length < 0 ? limit : Math.min(limit, this.start + length);
    this.next = this.end;
    return this.tag;
  }

  fail(reason: string, at: number = this.at): CodecError {
    return new CodecError(reason, at);
  }

  private longHeader(at: number, limit: number, depth: number): Tag {
    const length = this.prefix(at, limit);
    if (length < 0) return this.indefinite(limit, depth);
    if (length > limit - this.start) {
      throw this.fail(`cut short: the length is ${length}, but ${limit - this.start} bytes are left`);
    }
    this.end = this.start + length;
    this.next = this.end;
    return this.tag;
  }

  /** Reads the identifier and the length, which is -1 in the indefinite form. */
  private prefix(at: number, limit: number): number {
    const bytes = this.bytes;
    if (at + 1 >= limit) throw this.fail('cut short: a tag and a length are expected', at);
    let p = at;
    const first = bytes[p++]!;
    let number = first & 31;
    if (number === 31) {
      number = 0;
      do {
        if (p + 1 >= limit) throw this.fail('cut short inside a tag', at);
        if (p - at > 3) throw this.fail('a tag number is too large', at);
        number = (number << 7) | (bytes[p]! & 127);
      } while (bytes[p++]! >= 128);
      if (number < 31 || bytes[at + 1] === 128) this.irregular = true;
    }
    let length = bytes[p++]!;
    if (length === 128) {
      length = -1;
    } else if (length > 128) {
      const stop = p + length - 128;
      if (stop > limit) throw this.fail('cut short inside a length', at);
      if (bytes[p] === 0) this.irregular = true;
      for (length = 0; p < stop; p++) {
        if (length >= 1 << 22) throw this.fail('a length is too large', at);
        length = (length << 8) | bytes[p]!;
      }
      if (length < 128) this.irregular = true;
    }
    this.tag = number | (((first ^ 0x80) >> 6) * 0x1000000);
    this.first = first;
    this.at = at;
    this.start = p;
    return length;
  }

  /** Finds the end-of-contents octets, so that decoders meet definite lengths only. */
  private indefinite(limit: number, depth: number): Tag {
    const { tag, first, at, start } = this;
    if (!this.constructed) throw this.fail('a primitive element has an indefinite length');
    if (depth >= MAX_DEPTH) throw this.fail(`nested deeper than ${MAX_DEPTH} levels`);
    let end = start;
    for (const { bytes } = this; ; ) {
      if (end + 1 >= limit) throw this.fail('cut short: an indefinite length has no end', at);
      const length = bytes[end + 1]!;
      if (length === 0 && bytes[end] === 0) break;
      if (length < 128 && (bytes[end]! & 31) !== 31 && end + 2 + length <= limit) end += 2 + length;
      else {
        this.longHeader(end, limit, depth + 1);
        end = this.next;
      }
    }
    this.next = end + 2;
    this.tag = tag;
    this.first = first;
    this.at = at;
    this.start = start;
    this.end = end;
    this.irregular = true;
    return tag;
  }
}
