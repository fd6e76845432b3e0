import { expect, test } from 'vitest';
import { decode, encode, fromHex, fromJson } from '../../../src/index.ts';
import { el, end, initialDP, invoke, read } from './ber.ts';

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => el('e1', inner), '');

test('a message of 65,536 bytes is read, and a longer one is not', () => {
  const ofSize = (size) => fromHex(end(invoke(120, el('04', '00'.repeat(size - 25)))));
  expect(ofSize(65_536)).toHaveLength(65_536);
  expect(encode(decode(ofSize(65_536)))).toEqual(ofSize(65_536));
  expect(() => decode(ofSize(65_537))).toThrow('at most 65536 bytes');
});

test('64 levels of unknown elements are read, and more are not', () => {
  expect(read(initialDP('800101', nested(64))).warnings).toMatchObject([{ name: 'unknown-field' }]);
  expect(() => read(initialDP('800101', nested(5000)))).toThrow('nested deeper than 64 levels');
});

test('indefinite lengths nest no deeper', () => {
  expect(() => read(`6480${'e180'.repeat(15_000)}${'0000'.repeat(15_001)}`)).toThrow(
    'nested deeper than 64 levels',
  );
});

test('JSON nests no deeper', () => {
  const _unknown = Array.from({ length: 5000 }).reduce((elements) => [{ tag: '[1]', elements }], []);
  expect(() => fromJson({ tcap: { type: 'end', dtid: '01', _unknown } })).toThrow(
    'nested deeper than 64 levels',
  );
});

test('a huge length is refused before anything is made for it', () => {
  expect(() => read('6484ffffffff490101')).toThrow('a length is too large');
});
