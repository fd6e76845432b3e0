import { once } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { HandOver } from '../../src/load/worker/hand-over.ts';
import type { HandedMessage } from '../../src/runtime/ports.ts';

test('messages that are handed over on the same route share one copy of it', async () => {
  const { port1, port2 } = new MessageChannel();
  const shard = { index: 0, count: 1 };
  const received: HandedMessage[] = [];
  const sender = new HandOver([undefined, port1], shard, () => {});
  new HandOver([port2, undefined], shard, (messages) => received.push(...messages));
  const [first, second] = [{ localSsn: 146 }, { localSsn: 6 }];
  const sent = [{ route: first }, { route: second }, { returnCause: 'lost' }, { route: first }].map(
    (way, at) => ({ ...way, bytes: Uint8Array.of(at) }),
  );
  for (const message of sent) {
    sender.add(1, message);
    sender.flush();
    await once(port2, 'message');
  }
  sender.close();
  expect(received).toEqual(sent);
  expect(new Set(received.flatMap((message) => ('route' in message ? [message.route] : []))).size).toBe(2);
});
