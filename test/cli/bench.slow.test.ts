import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { begin, CONTEXTS, end, invoke } from '../protocol/codec/ber.ts';
import { capwire, scratch } from '../support/cli.ts';

const bench = (...args) => capwire(['bench', '--duration', '10ms', ...args]);

test('shows the built-in mix, and each operation in it', async () => {
  const { code, stdout } = await bench();
  expect(code).toBe(0);
  for (const name of ['all messages', 'initialDP', 'applyChargingReport', 'releaseCall'])
    expect(stdout).toMatch(new RegExp(`^  ${name}( +[1-9][\\d,]*){5}$`, 'm'));
});

test("measures a user's own messages, on several workers, as JSON", async () => {
  const file = scratch('own.hex');
  const lines = [begin(CONTEXTS[2], invoke(0, '3003800107')), end(invoke(31), invoke(31)), '64034901'];
  writeFileSync(file, lines.join('\n'));
  const { workers, rows } = JSON.parse((await bench(file, '--workers', '2', '--format', 'json')).stdout);
  expect(workers).toBe(2);
  expect(rows).toMatchObject([
    { name: 'all messages', messages: 2 },
    { name: 'initialDP', messages: 1, meanBytes: 29 },
    { name: 'continue', messages: 2, meanBytes: 24 },
  ]);
  const { perSecond, nanoseconds } = rows[0].decode;
  expect((perSecond * nanoseconds) / 1e9).toBeCloseTo(workers, 1);
});

test('says so when a file has nothing to measure', async () => {
  const file = scratch('broken.hex');
  writeFileSync(file, '64034901\n');
  expect(await bench(file)).toMatchObject({ code: 2, stderr: expect.stringMatching(/^capwire: no .*\n$/) });
});
