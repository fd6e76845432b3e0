// The reference captures and vectors, through the commands.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { capwire, jsonLines } from '../support/cli.ts';
import { lacksShared, shared } from '../support/needs.ts';

const linesOf = (path: string) => (lacksShared ? [] : jsonLines(readFileSync(shared(path), 'utf8')));
/** The vectors give codes, and no names. */
const unnamed = ({ operation: _, error: __, ...component }: Record<string, unknown>) => component;
const hexOf = (text: string) => text.split('\n').filter(Boolean);

describe.skipIf(lacksShared)('the shared captures', () => {
  test.each(linesOf('captures/index.jsonl'))('$file yields its messages', async ({ file, tcap }) => {
    const { stdout } = await capwire(['decode', shared(`captures/${file}`), '--format', 'json', '--raw']);
    const lines = jsonLines(stdout);
    expect(lines.map(({ hex }) => hex)).toEqual(tcap);
    expect(lines.filter(({ protocol, warnings }) => protocol !== 'cap' || warnings)).toEqual([]);
  });

  test.each(['phase2', 'phase3', 'phase4', 'out-of-order', 'no-begin', 'retransmitted'])(
    '%s is one completed dialogue with no finding',
    async (name) => {
      const path = shared(`captures/${name}.pcap`);
      const [stats, check] = await Promise.all([
        capwire(['stats', path, '--format', 'json']),
        capwire(['check', path]),
      ]);
      expect(JSON.parse(stats.stdout).dialogues).toMatchObject({ started: 1, completed: 1 });
      expect(check).toMatchObject({ code: 0, stdout: '' });
    },
  );
});

describe.skipIf(lacksShared)('the shared vectors', () => {
  test.each(['cap4', 'phases', 'map'])('%s decode to their components, and encode back', async (name) => {
    const vectors = linesOf(`vectors/${name}.jsonl`);
    const input = vectors.map(({ hex }) => hex).join('\n');
    const raw = await capwire(['decode', '-', '--format', 'json', '--raw'], input);
    expect(jsonLines(raw.stdout).map(({ tcap }) => tcap.components.map(unnamed))).toEqual(
      vectors.map(({ components }) => components),
    );
    const readable = await capwire(['decode', '-', '--format', 'json'], input);
    for (const { stdout } of [raw, readable])
      expect(hexOf((await capwire(['encode'], stdout)).stdout)).toEqual(hexOf(input));
  });
});
