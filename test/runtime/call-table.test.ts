import { expect, test } from 'vitest';
import { CallTable } from '../../src/runtime/call-table.ts';

test('a handle finds its call when that is stored, and not the next call in its slot', () => {
  const calls = new CallTable<{ index: number }>();
  const slot = calls.add({ index: 1 });
  const handle = calls.handleOf(slot);
  expect(calls.store(slot, 500)).toBe(true);
  expect([calls.waitsUntil(slot), calls.byHandle(handle)]).toEqual([500, { index: 1 }]);
  calls.delete(slot);
  expect([calls.add({ index: 2 }), calls.byHandle(handle)]).toEqual([slot, undefined]);
});
