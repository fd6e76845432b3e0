import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { YAML_LIMITS } from '../../src/base/yaml.ts';
import { MAX_TRAFFIC_ENTRIES } from '../../src/scenario/format/document.ts';
import { MAX_CSV_MEGABYTES, MAX_CSV_ROWS } from '../../src/scenario/subscribers/csv.ts';
import { readSubscribers } from '../../src/scenario/subscribers/list.ts';
import { mistakesIn, read, saved } from './support.ts';

const MB = 2 ** 20;

describe('a scenario', () => {
  it('may be as large as the limit, and no larger', async () => {
    const padded = (size: number) => 'phases: 4\n#'.padEnd(size, '-');
    await expect(read(padded(YAML_LIMITS.megabytes * MB))).resolves.toMatchObject({ phases: [4] });
    await expect(read(padded(YAML_LIMITS.megabytes * MB + 1))).rejects.toThrow(
      'larger than the limit of 1 MB',
    );
  });

  it('has a limit on its entries of traffic', async () => {
    const entries = (count: number) => `traffic: [${'{},'.repeat(count)}]`;
    expect((await read(entries(MAX_TRAFFIC_ENTRIES))).traffic).toHaveLength(MAX_TRAFFIC_ENTRIES);
    expect(await mistakesIn(entries(MAX_TRAFFIC_ENTRIES + 1))).toEqual([
      '1: traffic: needs at most 1000 entries',
    ]);
  });

  it('cannot grow without bound through aliases', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, at) => `"${at + 1}": &m${at + 1} { text: a, options: { 1: *m${at}, 2: *m${at}, 3: *m${at} } }`,
    );
    const yaml = `scf: { ussd: { "0": &m0 a, ${levels.join(', ')} } }`;
    await expect(read(yaml)).rejects.toThrow(/aliases expand/);
  });

  it('cannot grow without bound through merges', async () => {
    const levels = Array.from({ length: 40 }, (_, at) => `- &m${at + 1} { <<: [*m${at}, *m${at}] }`);
    await expect(read(`traffic:\n- &m0 { talk: 1s }\n${levels.join('\n')}`)).rejects.toThrow(
      /aliases expand/,
    );
  });

  it('cannot repeat a long list without bound', async () => {
    const yaml = `traffic:\n- talk: &long [${'1s,'.repeat(1000)}]\n${'- talk: *long\n'.repeat(600)}`;
    await expect(read(yaml)).rejects.toThrow(`more than ${YAML_LIMITS.values} values`);
  });

  it('is refused in one line when it is nested too deeply', async () => {
    for (const depth of [YAML_LIMITS.depth / 2, 300, 20_000]) {
      const menu = `${'{ text: a, options: { 1: '.repeat(depth)}a${' } }'.repeat(depth)}`;
      await expect(read(`scf: { ussd: { 1: ${menu} } }`)).rejects.toThrow(/^[^\n]* nested [^\n]*$/);
    }
  });

  it('has its first hundred mistakes shown, and all counted', async () => {
    const error = await read(`traffic:\n${'- talk: x\n'.repeat(150)}`).catch((thrown: Error) => thrown);
    const lines = (error as Error).message.split('\n');
    expect([lines[0], lines.length]).toEqual([expect.stringMatching(/^150 mistakes/), 101]);
  });
});

describe('a subscriber list', () => {
  it('is refused beyond the limit', () => {
    const path = saved('msisdn\n');
    truncateSync(path, MAX_CSV_MEGABYTES * MB + 1);
    expect(() => readSubscribers(path)).toThrow(`larger than the limit of ${MAX_CSV_MEGABYTES} MB`);
  });

  it('is refused with more rows than the limit', { timeout: 60_000 }, () => {
    const path = saved('1\n'.repeat(MAX_CSV_ROWS + 1));
    expect(() => readSubscribers(path)).toThrow(`more than the limit of ${MAX_CSV_ROWS} rows`);
  });

  it('has its first twenty mistakes shown, and the rest counted', () => {
    expect(() => readSubscribers(saved(`msisdn\n${'x\n'.repeat(50)}`))).toThrow(
      /row 21: .*\n.*and 30 more mistakes$/,
    );
  });
});
