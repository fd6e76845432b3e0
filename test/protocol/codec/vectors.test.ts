import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decode, encode, fromHex, fromJson, toHex, toJson } from '../../../src/index.ts';
import { jsonLines } from '../../support/cli.ts';
import { lacksShared, shared } from '../../support/needs.ts';

describe.skipIf(lacksShared).each(['cap4', 'phases', 'map'])('the vectors in %s.jsonl', (name) => {
  const vectors = () => jsonLines(readFileSync(shared(`vectors/${name}.jsonl`), 'utf8'));

  test('decode to their components, with no warning', () => {
    for (const { hex, components, phase } of vectors()) {
      const json = toJson(decode(fromHex(hex), { strict: true }), { raw: true });
      expect(json.tcap.components.map(({ operation, error, ...rest }) => rest)).toEqual(components);
      expect(json.protocol).toBe(name === 'map' ? 'map' : 'cap');
      if (phase) expect(json.phase).toBe(phase);
    }
  });

  test.each([true, false])('encode back from JSON, with raw %s', (raw) => {
    for (const { hex } of vectors()) {
      expect(toHex(encode(fromJson(toJson(decode(fromHex(hex)), { raw }))))).toBe(hex);
    }
  });

  test('encode to the same bytes from their components alone, in the shortest form', () => {
    for (const { hex, components, form = 'shortest' } of vectors()) {
      if (form !== 'shortest') continue;
      const { protocol, phase, tcap } = toJson(decode(fromHex(hex)));
      expect(toHex(encode(fromJson({ protocol, phase, tcap: { ...tcap, components } })))).toBe(hex);
    }
  });
});
