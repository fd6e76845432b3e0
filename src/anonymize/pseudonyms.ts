import { scryptSync } from 'node:crypto';
import { Hmac } from './hmac.ts';

/** The last digits of a number are shuffled as one block; each one before them depends on all that follow it. */
const BLOCK_DIGITS = 6;
/** However long a prefix is asked for, so many digits change. */
const MIN_REPLACED_DIGITS = 4;
const HEX = '0123456789abcdef';
const ROUNDS = 8;
const MAX_REMEMBERED = 200_000;
/** Longer values are rare, and would make the memory of them large. */
const MAX_REMEMBERED_LENGTH = 64;

/** Keyed replacements that keep the length, and never give two values the same one. */
export class Pseudonyms {
  readonly keptPrefix: number;
  private readonly hmac: Hmac;
  private input = new Uint8Array(128);
  /** A round's masks for a half of up to three symbols, of which there are few. */
  private readonly masks = new Map<string, Int32Array>();
  private readonly known = new Map<string, string>();

  constructor(key: string | Uint8Array, keptPrefix = 0) {
    // Stretched, since one known number would let anyone try out guesses of a phrase.
    this.hmac = new Hmac(scryptSync(key, 'capwire anonymize', 32));
    this.keptPrefix = keptPrefix;
  }

  /** The national and the international form of a number end alike afterwards too. Only 0 to 9 change. */
  number(text: string): string {
    const digits = text.replace(/\D/g, '');
    const kept = Math.max(0, Math.min(this.keptPrefix, digits.length - MIN_REPLACED_DIGITS));
    const replaced =
      digits.slice(0, kept) + this.remembered('number', digits.slice(kept), (rest) => this.digits(rest));
    let at = 0;
    return digits.length === text.length ? replaced : text.replace(/\d/g, () => replaced[at++]!);
  }

  /** Another string over the digits of `radix`. Equal strings differ afterwards if their `scope` does. */
  symbols(text: string, radix: number, scope = ''): string {
    return this.remembered(`${radix} ${scope}`, text, () => this.shuffle(text, radix, scope));
  }

  private remembered(kind: string, text: string, make: (text: string) => string): string {
    const key = `${kind} ${text}`;
    let replacement = this.known.get(key);
    if (replacement === undefined) {
      if (this.known.size >= MAX_REMEMBERED) this.known.clear();
      replacement = make(text);
      if (key.length <= MAX_REMEMBERED_LENGTH) this.known.set(key, replacement);
    }
    return replacement;
  }

  private digits(digits: string): string {
    let replaced = this.shuffle(digits.slice(-BLOCK_DIGITS), 10, 'number');
    let length = this.write(`digit ${digits.slice(-BLOCK_DIGITS)}`);
    for (let at = digits.length - BLOCK_DIGITS - 1; at >= 0; at--) {
      const mask = this.hmac.digest(this.input, length);
      replaced = ((Number(digits[at]) + (mask[0]! >>> 0)) % 10) + replaced;
      // The next input is `digit `, this mask in hex, and this digit.
      length = 'digit '.length;
      for (let half = 0; half < 64; half++)
        this.input[length++] = HEX.charCodeAt((mask[half >> 3]! >>> (28 - 4 * (half & 7))) & 15);
      this.input[length++] = digits.charCodeAt(at);
    }
    return replaced;
  }

  /** A Feistel network: each round adds to one half what the key makes of the other. */
  private shuffle(text: string, radix: number, scope: string): string {
    const values = [...text].map((symbol) => Number.parseInt(symbol, radix));
    let [left, right] = [values.slice(0, values.length >> 1), values.slice(values.length >> 1)];
    for (let round = 0; round < ROUNDS; round++) {
      let mask = this.mask(`${radix} ${scope} ${values.length} ${round} ${right}`, right.length <= 3);
      const mixed = left.map((value, at) => {
        if (at > 0 && at % 16 === 0) mask = this.maskOfMask(mask);
        return (value + ((mask[(at % 16) >> 1]! >>> (at % 2 === 0 ? 16 : 0)) & 0xffff)) % radix;
      });
      [left, right] = [right, mixed];
    }
    return [...left, ...right].map((value) => value.toString(radix)).join('');
  }

  private mask(text: string, isKept: boolean): Int32Array {
    const known = isKept ? this.masks.get(text) : undefined;
    if (known !== undefined) return known;
    const length = this.write(text);
    const mask = this.hmac.digest(this.input, length);
    if (isKept && this.masks.size < MAX_REMEMBERED) this.masks.set(text, mask.slice());
    return mask;
  }

  private maskOfMask(mask: Int32Array): Int32Array {
    for (let at = 0; at < 32; at++) this.input[at] = mask[at >> 2]! >>> (24 - 8 * (at & 3));
    return this.hmac.digest(this.input, 32);
  }

  /** Makes ASCII text the input, and gives its length. */
  private write(text: string): number {
    if (text.length > this.input.length) this.input = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) this.input[at] = text.charCodeAt(at);
    return text.length;
  }
}
