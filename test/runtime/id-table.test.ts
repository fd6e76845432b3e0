import { expect, test } from 'vitest';
import { Random } from '../../src/base/random.ts';
import { IdTable } from '../../src/runtime/id-table.ts';

test.each([1, 6, 64])('a table of ids in steps of %i holds what a Map does, as it grows', (step) => {
  const [table, map, random] = [new IdTable(), new Map<number, number>(), new Random(step)];
  for (let turn = 1; turn <= 100_000; turn++) {
    const id = (step * random.below(1 + turn / 4)) | (random.below(2) << 31);
    if (table.get(id) !== (map.get(id) ?? 0)) expect.fail(`${id} differs in turn ${turn}`);
    if (random.chance(0.6)) table.set(id, map.set(id, turn).get(id)!);
    else {
      map.delete(id);
      table.delete(id);
    }
  }
  expect(table.size).toBe(map.size);
});

test('a number that a peer quotes is not taken for the id that has its low bits', () => {
  const table = new IdTable();
  table.set(5, 1);
  expect([5, 2 ** 32 + 5, Number.NaN].map((id) => table.get(id))).toEqual([1, 0, 0]);
});
