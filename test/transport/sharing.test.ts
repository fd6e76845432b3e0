import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { DEFAULT_LINK, workersFor } from '../../src/transport/settings.ts';
import {
  bareClient,
  bareServer,
  contexts,
  data,
  end,
  listener,
  loopback,
  m3ua,
  pair,
  udt,
  until,
  word,
} from './ends.ts';

const KEYS = Array.from({ length: 400 }, (_, key) => key);

test('load is shared among targets and associations, and each key keeps to one', async () => {
  const servers = [await listener(), await listener()];
  const client = end({ targets: servers.map(({ address }) => address), associations: 2, aspId: 10 });
  await client.link.open();
  await until(() => client.lines.filter((line) => line === 'active').length === 4);
  for (const key of [...KEYS, ...KEYS]) client.send(key.toString(16).padStart(4, '0'), undefined, 2 * key);
  await until(() => servers[0]!.received.length + servers[1]!.received.length === 800);
  const shares = servers.flatMap(({ received }) =>
    [0, 1].map((id) => received.filter(({ route }) => route.association === id)),
  );
  for (const share of shares) {
    expect(share.length).toBeGreaterThan(150);
    expect(new Set(share.map(({ hex }) => hex)).size).toBe(share.length / 2);
  }
  const heard = servers[0]!.tapped.map(({ hex }) => hex);
  expect(heard).toEqual(
    expect.arrayContaining([
      m3ua('0301', ['0011', '0000000a']),
      m3ua('0301', ['0011', '0000000b']),
      m3ua('0401', ['000b', '00000002']),
    ]),
  );
});

test('traffic fails over to the target that is left, and returns', async () => {
  const [first, second] = [await listener(), await listener()];
  const client = end({ targets: [first.address, second.address] });
  await client.link.open();
  await first.link.ready();
  first.send('01');
  const { route } = await until(() => client.received[0]);
  await first.link.close();
  await until(() => client.events.includes('link lost'));
  for (const key of KEYS) client.send('02', key % 2 ? route : undefined, key);
  await until(() => second.received.length === KEYS.length);
  const again = await listener({ listen: first.address });
  await until(() => client.lines.filter((line) => line === 'active').length === 3);
  for (const key of KEYS) client.send('03', undefined, key);
  await until(() => again.received.length > 100);
});

test('each of a mated pair has its own settings, and takes over the dialogues of the other', async () => {
  const stps = [await bareServer(), await bareServer()];
  const links = stps.map(({ address }, index) => ({
    ...DEFAULT_LINK,
    index,
    targets: [address],
    routingContexts: [10 + index],
    remote: { ...DEFAULT_LINK.remote, pointCode: 900 + index },
  }));
  const client = end({ ...links[0], targets: stps.map(({ address }) => address), links });
  const [, first, second] = await Promise.all([client.link.open(), stps[0]!.activate(), stps[1]!.activate()]);
  const addressing = (message: string) => [message.slice(24, 32), message.slice(40, 56)];
  const through = (index: number) => [word(10 + index), word(101) + word(900 + index)];
  for (const key of KEYS) client.send('01', undefined, key);
  for (const [index, peer] of [first, second].entries())
    expect((await peer.answersTo()).map(addressing)).toEqual(new Array(200).fill(through(index)));

  await second.answersTo(m3ua('0201', ['0012', word(901)]));
  for (const key of KEYS) client.send('01', undefined, key);
  expect(await first.answersTo()).toHaveLength(400);

  const titled = { called: '1292001204447700090010', calling: '1292001204447700090020' };
  await second.answersTo(data(udt('02', titled), word(901) + word(101), contexts(11)));
  second.socket.destroy();
  await until(() => client.events.includes('link lost'));
  client.send('03', client.received[0]!.route);
  expect(addressing(await first.next())).toEqual(through(0));
  first.socket.destroy();
});

test('an open dialogue leaves an STP that cannot reach its destination, until it can', async () => {
  const stps = [await bareServer(), await bareServer()];
  const client = end({ targets: stps.map(({ address }) => address), ackTimeout: 60_000 });
  const [, first, second] = await Promise.all([client.link.open(), stps[0]!.activate(), stps[1]!.activate()]);
  await second.answersTo();
  await first.answersTo(data(udt('01')), data(udt('01'), word(303) + word(101)));
  const [to202, to303] = client.received.map(({ route }) => route);
  async function sharesAfter(kind: string, route: typeof to202) {
    await first.answersTo(m3ua(kind, ['0012', word(202)]));
    for (const key of KEYS) client.send('02', route, key);
    return [(await first.answersTo()).length, (await second.answersTo()).length];
  }
  expect(await sharesAfter('0201', to202)).toEqual([0, 400]);
  expect(await sharesAfter('0201', to303)).toEqual([400, 0]);
  expect(await sharesAfter('0202', to202)).toEqual([400, 0]);
  for (const { socket } of [first, second]) socket.destroy();
});

test('with no association, nothing is taken and the reason is known', async () => {
  const { client, server } = await pair();
  await server.link.close();
  await until(() => client.link.problem?.includes('connection refused'));
  expect(client.send('01')).toBe(false);
  expect([client.link.blocked, client.link.refusal]).toEqual(['link down', 'link down']);
});

test('a link can wait for a target that starts late', async () => {
  const { address, server } = await bareServer();
  server.close();
  const client = end({ targets: [address], wait: 30_000 });
  const opening = client.link.open();
  await until(() => client.lines.length > 0);
  await listener({ listen: address });
  await opening;
  expect(client.link.blocked).toBeUndefined();
});

test("a listener sends no stranger another's answers", async () => {
  const server = await listener();
  const [gone, stranger] = [await bareClient(server.address, true), await bareClient(server.address, true)];
  gone.write(data(udt('01'), '0000000100000002'));
  const { route } = await until(() => server.received[0]);
  stranger.write(data(udt('02'), '0000000300000002'));
  gone.socket.destroy();
  await until(() => server.received.length === 2 && server.events.includes('link lost'));
  expect(server.send('03', route)).toBe(false);
});

test('a listener fails over between the associations of an STP with several nodes behind it', async () => {
  const server = await listener();
  const [gone, left] = [await bareClient(server.address, true), await bareClient(server.address, true)];
  const from = (opc: number) => data(udt('01'), word(opc) + word(202));
  await gone.answersTo(from(1));
  await left.answersTo(from(1), from(3));
  gone.socket.destroy();
  await until(() => server.events.includes('link lost'));
  expect(server.send('02', server.received[0]!.route)).toBe(true);
  expect(await left.next()).toBe(data(udt('02', { head: '0981' }), word(202) + word(1)));
});

test("a listener goes on with a dialogue that was answered through another worker's STP", async () => {
  const group = randomUUID();
  const workers = [
    await listener({}, { worker: 0, workers: 2, group }),
    await listener({}, { worker: 1, workers: 2, group }),
  ];
  const { address } = workers[0]!;
  const stps = [await bareClient(address, true), await bareClient(address, true)];
  for (const [index, stp] of stps.entries())
    await stp.answersTo(data(udt('01'), word(900 + index) + word(202)));
  const { route } = workers[1]!.received[0]!;
  expect([workers[0]!.send('02'), workers[0]!.send('03', route)]).toEqual([true, true]);
  const sent = await Promise.all(stps.map((stp) => stp.answersTo()));
  expect(sent.flat()).toHaveLength(2);
});

test('a listener deals its connections out among its workers', async () => {
  const group = randomUUID();
  const first = await listener({}, { worker: 0, workers: 2, group });
  const second = await listener({}, { worker: 1, workers: 2, group });
  const clients = [];
  for (let count = 0; count < 4; count++) clients.push(await bareClient(first.address, true));
  for (const client of clients) client.write(data(udt('01')));
  await until(() => first.received.length + second.received.length === 4);
  expect([first.received.length, second.received.length]).toEqual([2, 2]);
});

test.each([
  [{}, true, 4],
  [{ associations: 2 }, true, 2],
  [{ bind: { hosts: [], port: 2906 } }, true, 1],
  [{ trafficMode: 'override' as const }, true, 1],
  [{ links: [DEFAULT_LINK, { ...DEFAULT_LINK, targets: [loopback(1)], associations: 3 }] }, true, 3],
  [{ targets: [], listen: loopback(0) }, true, 1],
  [{ targets: [], listen: loopback(0) }, false, 4],
])('%o feeds as many workers as it has associations for', (settings, startsCalls, workers) => {
  expect(workersFor({ ...DEFAULT_LINK, targets: [loopback(2905)], ...settings }, 4, startsCalls)).toBe(
    workers,
  );
});
