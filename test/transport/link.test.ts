import { describe, expect, test } from 'vitest';
import { LinkError } from '../../src/base/errors.ts';
import { againstBare, bareClient, bareServer, end, listener, m3ua, pair, until } from './ends.ts';

describe('a link over TCP', () => {
  test('puts a UDT and a DATA message around what it is given', async () => {
    const { client, peer } = await againstBare({ routingContexts: [7], networkAppearance: 9 });
    client.send('620348010a');
    const label = '00000065000000ca03020000';
    const udt = '0981030e19' + '0b1292001204447700090020' + '0b1292001204447700090010' + '05620348010a';
    expect(await peer.next()).toBe(
      m3ua('0101', ['0200', '00000009'], ['0006', '00000007'], ['0210', label + udt]),
    );
  });

  test.each(['UDT', 'XUDT', 'LUDT'] as const)('carries every length both ways as %s', async (unitdata) => {
    const { client, server } = await pair({ unitdata }, { unitdata });
    const lengths = [...Array.from({ length: 600 }, (_, index) => index + 1), 2000, 3600];
    const messages = lengths.map((length) =>
      Buffer.from(Array.from({ length }, (_, at) => at + length)).toString('hex'),
    );
    for (const message of messages) expect(client.send(message)).toBe(true);
    await until(() => server.received.length === messages.length);
    for (const { hex, route } of server.received) server.send(hex, structuredClone(route));
    await until(() => client.received.length === messages.length);
    expect(client.received.map(({ hex }) => hex)).toEqual(messages);
  });

  test('refuses what 16 segments cannot hold', async () => {
    const { client } = await pair();
    expect(client.send('00'.repeat(4000))).toBe(false);
    expect(client.link.refusal).toBe('message too long for SCCP');
  });

  test('tells the subsystems that share it apart', async () => {
    const { client, server } = await pair();
    client.send('01');
    client.send('02', client.link.routeFor('', { local: 147, remote: 6 }, undefined));
    await until(() => server.received.length === 2);
    expect(server.received.map(({ route }) => route.localSsn)).toEqual([146, 6]);
    server.send('03', server.received[1]!.route);
    expect((await until(() => client.received[0])).route.localSsn).toBe(147);
  });

  test('shows the tap every message, and leaves in good order', async () => {
    const { client } = await pair();
    client.send('01');
    await client.link.close();
    const kinds = (sent: boolean) =>
      client.tapped.filter((seen) => seen.sent === sent).map(({ hex }) => hex.slice(4, 8));
    expect(kinds(true)).toEqual(['0301', '0401', '0101', '0402', '0302']);
    expect(kinds(false)).toEqual(['0304', '0001', '0403', '0001', '0404', '0001', '0305']);
    expect(client.events).toEqual([]);
  });
});

describe('a link that will not come up says why', () => {
  test('the connection is refused', async () => {
    const { address, server } = await bareServer();
    server.close();
    const message = `cannot connect to tcp://127.0.0.1:${address.port}: connection refused`;
    await expect(end({ targets: [address] }).link.open()).rejects.toEqual(new LinkError(message));
  });

  test('ASP Up is never acknowledged', async () => {
    const { address, accept } = await bareServer();
    const opening = end({ targets: [address], ackTimeout: 100 }).link.open();
    const [peer] = await Promise.all([
      accept(),
      expect(opening).rejects.toThrow('ASP Up was not acknowledged (3 tries in 0.3 s)'),
    ]);
    await until(() => peer.socket.closed);
    expect(peer.messages).toEqual([m3ua('0301'), m3ua('0301'), m3ua('0301')]);
  });

  test.each([
    ['hangs up', '', 'ASP Up was not acknowledged: connection closed by the peer'],
    ['is a web server', Buffer.from('HTTP/1.1 400').toString('hex'), 'not M3UA (485454502f312e31)'],
    ['wants an identifier', m3ua('0000', ['000c', '0000000e']), 'ASP Up refused: ASP identifier required'],
  ])('the peer %s', async (_, answer, message) => {
    const { address, accept } = await bareServer();
    const opening = end({ targets: [address] }).link.open();
    const peer = await accept();
    await peer.next();
    peer.socket.end(Buffer.from(answer, 'hex'));
    await expect(opening).rejects.toThrow(message);
  });

  test.each([
    [{ routingContexts: [7] }, 'ASP Active refused: invalid routing context 7'],
    [{ trafficMode: 'override' }, 'ASP Active refused: unsupported traffic mode type'],
    [{ register: true, networkAppearance: 2 }, 'Registration refused: invalid network appearance'],
  ] as const)('the peer does not take %o', async (settings, message) => {
    const { address } = await listener({
      routingContexts: [8],
      trafficMode: 'loadshare',
      networkAppearance: 1,
    });
    await expect(end({ targets: [address], ...settings }).link.open()).rejects.toThrow(message);
  });

  test('one target of three is closed and another is silent', async () => {
    const [good, closed, silent] = [await listener(), await bareServer(), await bareServer()];
    closed.server.close();
    const { link } = end({ targets: [good.address, closed.address, silent.address] });
    await link.open();
    const unreached = [
      `cannot connect to tcp://127.0.0.1:${closed.address.port}: connection refused`,
      `tcp://127.0.0.1:${silent.address.port}: ASP Up was not acknowledged`,
    ];
    expect([link.problem, link.unreached, good.link.unreached]).toEqual([undefined, unreached, []]);
    await good.link.close();
    await until(() => link.problem?.includes(`${good.address.port}: connection refused`));
    await link.close();
    expect(link.unreached).toEqual(unreached);
  });

  test.each([
    [{ routingContexts: [7] }, 'capwire refused its ASPAC: invalid routing context 7'],
    [{ register: true, networkAppearance: 2 }, 'capwire refused its REG REQ: invalid network appearance'],
  ])('a listener has refused %o', async (settings, cause) => {
    const { link, address } = await listener({ routingContexts: [8], networkAppearance: 1 });
    expect([link.problem, link.refusedPeer]).toEqual(['no association is active', undefined]);
    await expect(end({ targets: [address], ...settings }).link.open()).rejects.toThrow();
    await (await bareClient(address)).ask(m3ua('0303'));
    expect(link.refusedPeer?.replace(/:\d+/, '')).toBe(`tcp://127.0.0.1: ${cause}`);
    expect(link.problem).toBe(link.refusedPeer);
    await bareClient(address, true);
    expect([link.problem, link.refusedPeer]).toEqual([undefined, undefined]);
  });

  test.each([
    ['192.0.2.50', 'the local address is not one of this machine'],
    ['::1', 'both ends must be IPv4 or both IPv6, and a loopback address reaches no other host'],
  ])('%s cannot be bound', async (host, cause) => {
    const { address } = await bareServer();
    const opening = end({ targets: [address], bind: { hosts: [host], port: 0 } }).link.open();
    await expect(opening).rejects.toThrow(
      new RegExp(`^cannot connect to \\S+: --bind \\[?${host}]?:0: ${cause}$`),
    );
  });

  test('the local port is in use, by a listener or by a connection to the same peer', async () => {
    const [{ address }, other] = [await listener(), await bareServer()];
    const first = await bareClient(address, true, '127.0.0.1');
    for (const port of [other.address.port, first.socket.localPort!]) {
      const opening = end({ targets: [address], bind: { hosts: ['127.0.0.1'], port } }).link.open();
      await expect(opening).rejects.toThrow(`--bind 127.0.0.1:${port}: the local address is already in use`);
    }
  });

  test('the port is taken', async () => {
    const { address } = await bareServer();
    await expect(listener({ listen: address })).rejects.toThrow(/^cannot listen on .*already in use$/);
  });
});
