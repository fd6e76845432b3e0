import { expect, test } from 'vitest';
import { FAULTS } from '../support/meddler.ts';
import { load, meddlerBefore, serve } from './rig.ts';

test('a peer answers on another association than it was asked on: no dialogue is lost', async () => {
  const scp = await serve('--workers', '2', '--timeout', '60s');
  const { meddler, url } = await meddlerBefore(scp.url);
  meddler.fault = FAULTS.crossed;
  const caller = await load('--target', url, '--workers', '3', '--timeout', '60s');
  await caller.goesOn();
  const asked = await caller.stop();
  const answered = await scp.stop();
  expect([asked.code, answered.code, asked.failures, answered.failures]).toEqual([0, 0, {}, {}]);
  expect(asked.events['message handed to another worker']).toBe(asked.messages.received);
  expect(answered.dialogues.completed).toBe(asked.dialogues.planned);
});
