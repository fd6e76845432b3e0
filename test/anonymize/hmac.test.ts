import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { Hmac } from '../../src/anonymize/hmac.ts';
import { Pseudonyms } from '../../src/anonymize/pseudonyms.ts';

test("our HMAC is Node's, for inputs of every length up to three blocks", () => {
  const key = Uint8Array.from({ length: 32 }, (_, at) => 255 - 7 * at);
  const input = Uint8Array.from({ length: 200 }, (_, at) => 37 * at + 200);
  const hmac = new Hmac(key);
  for (let length = 0; length <= input.length; length++) {
    const words = [...hmac.digest(input, length)].map((word) => (word >>> 0).toString(16).padStart(8, '0'));
    expect(words.join(''), `${length}`).toBe(
      createHmac('sha256', key).update(input.subarray(0, length)).digest('hex'),
    );
  }
});

test('a key gives the replacements that it gave in the first release', () => {
  const pseudonyms = new Pseudonyms('a secret');
  const numbers = ['4', '150', '447700900123', '001010000000123', '+44 7700-900123'];
  expect(numbers.map((number) => pseudonyms.number(number))).toEqual([
    '7',
    '906',
    '239024544186',
    '635675270756047',
    '+23 9024-544186',
  ]);
  const symbols = [
    ['0000007b', 16],
    ['0a1b', 16, '0001'],
    ['0123456789abcdef'.repeat(5), 16],
    ['capmine', 26],
  ];
  expect(symbols.map((each) => pseudonyms.symbols(...each))).toEqual([
    'fe679345',
    '8ffa',
    '69019770b13dd4e45810dbde276cd80d27c2c3661164a2dd7cc74f073872dd2d1f6c6d2e8dfc153b',
    'kbpie1c',
  ]);
});
