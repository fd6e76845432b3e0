import { expect, test } from 'vitest';
import { Random } from '../../src/base/random.ts';
import { DialogueTable } from '../../src/runtime/dialogue-table.ts';

interface Entry {
  id: number;
  tableNext: this | undefined;
}

test.each([1, 6, 64])('a table of ids in steps of %i holds what a Map does, as it grows', (step) => {
  const [table, map, random] = [new DialogueTable<Entry>(step), new Map<number, Entry>(), new Random(step)];
  for (let turn = 0; turn < 100_000; turn++) {
    const id = (step * random.below(30_000)) | (random.below(2) << 31);
    const entry = map.get(id);
    if (table.get(id) !== entry) expect.fail(`${id} differs in turn ${turn}`);
    if (entry === undefined) table.add(map.set(id, { id, tableNext: undefined }).get(id)!);
    else if (map.delete(id)) table.delete(entry);
  }
  expect(table.size).toBe(map.size);
});
