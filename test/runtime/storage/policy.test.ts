import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/runtime/ports.ts';
import { StoragePolicy } from '../../../src/runtime/storage/policy.ts';

test.each([
  ['a long wait among many calls', {}, true],
  ['a wait among few calls', { open: 2000 }, false],
  ['a short wait', { length: 100 }, false],
  ['a wait at --speed max', { speed: Infinity }, false],
  ['a wait for an answer', { isPrompt: true }, false],
  ['a wait for an answer from a peer that has stalled', { isPrompt: true, active: 5000 }, true],
  ['a wait for a peer that runs flat out', { perSecond: 100_000 }, false],
  ['a wait among a million calls at that rate', { perSecond: 100_000, open: 1e6 }, true],
])('whether %s is stored', (_, given, expected) => {
  const usual = { open: 5000, active: 10, length: 60_000, isPrompt: false, speed: 1, perSecond: 1000 };
  const { open, active, length, isPrompt, speed, perSecond } = { ...usual, ...given };
  const policy = new StoragePolicy({ ...DEFAULT_SETTINGS, speed });
  let stores: boolean | undefined;
  for (let now = 0; now < 250; now += 1000 / perSecond)
    stores = policy.stores(open, active, now, now + length, isPrompt);
  expect(stores).toBe(expected);
});
