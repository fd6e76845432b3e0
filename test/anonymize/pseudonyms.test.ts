import { describe, expect, it } from 'vitest';
import { Pseudonyms } from '../../src/anonymize/pseudonyms.ts';

describe('pseudonyms', () => {
  const pseudonyms = new Pseudonyms('key');

  it.each([
    ['short numbers', (index: number) => String(index).padStart(3, '0')],
    ['numbers that end differently', (index: number) => String(447700900000 + index)],
    ['numbers that begin differently', (index: number) => `${String(index).padStart(3, '0')}700900123`],
  ])('never give two %s the same one', (_, numberOf) => {
    const numbers = Array.from({ length: 1000 }, (_, index) => numberOf(index));
    const replaced = numbers.map((number) => pseudonyms.number(number));
    expect(new Set(replaced).size).toBe(1000);
    expect(replaced.filter((number, at) => number === numbers[at]).length).toBeLessThan(6);
  });

  it('end alike for the national and the international form', () => {
    expect(pseudonyms.number('07700900123').slice(1)).toBe(pseudonyms.number('447700900123').slice(2));
  });

  it('change the last digits however long a prefix is kept', () => {
    const replaced = new Pseudonyms('key', 15).number('447700900123');
    expect(replaced).toMatch(/^44770090(?!0123)\d{4}$/);
  });
});
