// HMAC-SHA-256 (RFC 2104, FIPS 180-4) of short inputs. Node's takes five times as long for these, most of it to set up.
const PRIMES = Array.from({ length: 310 }, (_, index) => index + 2).filter((number, _, all) =>
  all.every((other) => other >= number || number % other !== 0),
);
const fractionOf = (root: number): number => ((root % 1) * 2 ** 32) | 0;
const INITIAL = Int32Array.from(PRIMES.slice(0, 8), (prime) => fractionOf(Math.sqrt(prime)));
const ROUND_CONSTANTS = Int32Array.from(PRIMES, (prime) => fractionOf(Math.cbrt(prime)));
const BLOCK_OCTETS = 64;
const schedule = new Int32Array(64);

export class Hmac {
  /** The states after the key's two pads. */
  private readonly inner: Int32Array;
  private readonly outer: Int32Array;
  private readonly state = new Int32Array(8);

  /** The key has at most 64 octets. */
  constructor(key: Uint8Array) {
    const afterPad = (pad: number): Int32Array => {
      schedule.fill(0);
      for (let at = 0; at < BLOCK_OCTETS; at++) put(at, (key[at] ?? 0) ^ pad);
      const state = INITIAL.slice();
      compress(state);
      return state;
    };
    this.inner = afterPad(0x36);
    this.outer = afterPad(0x5c);
  }

  /** Of the first `length` octets, as eight words that last until the next call. */
  digest(input: Uint8Array, length: number): Int32Array {
    const { state, inner, outer } = this;
    for (let word = 0; word < 8; word++) state[word] = inner[word]!;
    for (let start = 0; start < length + 9; start += BLOCK_OCTETS) {
      for (let word = 0; word < 16; word++) schedule[word] = 0;
      const count = Math.min(BLOCK_OCTETS, length - start);
      for (let at = 0; at < count; at++) put(at, input[start + at]!);
      if (count >= 0 && count < BLOCK_OCTETS) put(count, 0x80);
      if (count < BLOCK_OCTETS - 8) schedule[15] = 8 * (BLOCK_OCTETS + length);
      compress(state);
    }
    for (let word = 0; word < 8; word++) {
      schedule[word] = state[word]!;
      schedule[word + 8] = 0;
      state[word] = outer[word]!;
    }
    put(32, 0x80);
    schedule[15] = 8 * (BLOCK_OCTETS + 32);
    compress(state);
    return state;
  }
}

function put(at: number, octet: number): void {
  schedule[at >> 2]! |= octet << (24 - 8 * (at & 3));
}

/** Takes in the block that is at the start of the schedule. */
function compress(state: Int32Array): void {
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  let e = state[4]!;
  let f = state[5]!;
  let g = state[6]!;
  let h = state[7]!;
  for (let round = 0; round < 64; round++) {
    if (round >= 16) {
      const x = schedule[round - 15]!;
      const y = schedule[round - 2]!;
      const low = ((x >>> 7) | (x << 25)) ^ ((x >>> 18) | (x << 14)) ^ (x >>> 3);
      const high = ((y >>> 17) | (y << 15)) ^ ((y >>> 19) | (y << 13)) ^ (y >>> 10);
      schedule[round] = (schedule[round - 16]! + low + schedule[round - 7]! + high) | 0;
    }
    const ofE = ((e >>> 6) | (e << 26)) ^ ((e >>> 11) | (e << 21)) ^ ((e >>> 25) | (e << 7));
    const ofA = ((a >>> 2) | (a << 30)) ^ ((a >>> 13) | (a << 19)) ^ ((a >>> 22) | (a << 10));
    const first = (h + ofE + (g ^ (e & (f ^ g))) + ROUND_CONSTANTS[round]! + schedule[round]!) | 0;
    const second = (ofA + ((a & b) | (c & (a | b)))) | 0;
    h = g;
    g = f;
    f = e;
    e = (d + first) | 0;
    d = c;
    c = b;
    b = a;
    a = (first + second) | 0;
  }
  state[0]! += a;
  state[1]! += b;
  state[2]! += c;
  state[3]! += d;
  state[4]! += e;
  state[5]! += f;
  state[6]! += g;
  state[7]! += h;
}
