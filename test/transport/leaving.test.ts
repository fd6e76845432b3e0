// Only SCTP has fences, so a channel that stands in for it shows when an association waits for its last DATA.
import { expect, test, vi } from 'vitest';
import { fromHex } from '../../src/base/hex.ts';
import { Pool } from '../../src/transport/pool.ts';
import { ALONE, DEFAULT_LINK } from '../../src/transport/settings.ts';
import { loopback, m3ua } from './ends.ts';

test.each([
  ['asp', ['0304', '0403'], ['0404', '0305']],
  ['sgp', ['0301', '0401'], []],
] as const)('an %s that leaves closes only when the peer has all DATA', (role, startup, shutdown) => {
  const channel = {
    peer: loopback(2905),
    backlog: 0,
    isFenced: false,
    start() {},
    send: () => true,
    fence: vi.fn(() => {
      channel.isFenced = true;
    }),
    close: vi.fn(),
    abort() {},
    release: async () => undefined,
  };
  const user = { beforeBatch() {}, receive() {}, returned() {}, afterBatch() {}, event() {} };
  const association = new Pool({ ...DEFAULT_LINK, role }, user, ALONE).add(channel);
  const receive = (kind: string) => association.message(fromHex(m3ua(kind)), 0, 8);
  startup.forEach(receive);
  association.leave();
  association.tick();
  expect(channel.fence).toHaveBeenCalledOnce();
  expect(channel.close).not.toHaveBeenCalled();
  channel.isFenced = false;
  shutdown.forEach(receive);
  association.tick();
  expect(channel.close).toHaveBeenCalledOnce();
});
