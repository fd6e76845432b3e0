import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import {
  againstBare,
  bareClient,
  bareServer,
  contexts,
  data,
  end,
  listener,
  m3ua,
  pair,
  udt,
  until,
  word,
} from './ends.ts';

const error = (code: number, ...more: [string, string][]) => m3ua('0000', ['000c', word(code)], ...more);
const notify = (status: string, ...more: [string, string][]) => m3ua('0001', ['000d', status], ...more);
const [INACTIVE, ACTIVE, PENDING, ALTERNATE] = ['00010002', '00010003', '00010004', '00020002'];
const about202 = (kind: string, ...more: [string, string][]) => m3ua(kind, ['0012', word(202)], ...more);

describe('as an ASP', () => {
  test('registers, becomes active under the context that it was given, and undoes it all', async () => {
    const server = await bareServer();
    const client = end({ targets: [server.address], register: true, aspId: 5, trafficMode: 'override' });
    const opening = client.link.open();
    const peer = await server.accept();
    const context: [string, string] = ['0006', word(77)];
    expect(await peer.next()).toBe(m3ua('0301', ['0011', word(5)]));
    const key = `020a0008${word(1)}000b0008${word(1)}020b0008${word(101)}`;
    expect(await peer.ask(m3ua('0304'))).toBe(m3ua('0901', ['0207', key]));
    const result = `020a0008${word(1)}02120008${word(0)}00060008${word(77)}`;
    expect(await peer.ask(m3ua('0902', ['0208', result]))).toBe(m3ua('0401', ['000b', word(1)], context));
    peer.write(notify('00010003'), m3ua('0403'));
    await opening;
    client.send('01');
    expect((await peer.next()).slice(16, 32)).toBe(`00060008${word(77)}`);
    const closing = client.link.close();
    expect(await peer.next()).toBe(m3ua('0402', context));
    expect(await peer.ask(m3ua('0404'))).toBe(m3ua('0903', context));
    expect(await peer.ask(m3ua('0904'))).toBe(m3ua('0302'));
    peer.write(m3ua('0305'));
    await closing;
  });

  test('is not put off by a peer that still held it to be active', async () => {
    const server = await bareServer();
    const opening = end({ targets: [server.address] }).link.open();
    const peer = await server.accept();
    await peer.next();
    await peer.ask(m3ua('0304') + error(6));
    peer.write(m3ua('0403'));
    await expect(opening).resolves.toBeUndefined();
    peer.socket.destroy();
  });

  test.each([
    ['ASP Inactive Ack', '0404', '0401'],
    ['ASP Down Ack', '0305', '0301'],
  ])('comes back after an %s that it did not ask for', async (_, ack, request) => {
    const { client, peer } = await againstBare({ ackTimeout: 500 });
    expect(await peer.ask(m3ua(ack))).toBe(m3ua(request));
    expect(client.link.blocked).toBe('link down');
    expect(client.events).toEqual(['taken out of service by the peer']);
  });

  test('stands by when it is overridden, until the server is pending', async () => {
    const { client, peer } = await againstBare();
    peer.write(notify('00020002'));
    await until(() => client.link.blocked === 'link down');
    expect(await peer.ask(notify('00010004'))).toBe(m3ua('0401'));
    peer.write(m3ua('0403'));
    await until(() => client.link.blocked === undefined);
  });

  test('counts an error and goes on', async () => {
    const { client, peer } = await againstBare();
    peer.write(error(0x19, ['0006', word(4)]));
    expect(await until(() => client.events[0])).toBe('M3UA error: invalid routing context');
    expect(client.lines).toContain('the peer reports an error: invalid routing context 4');
    expect(client.link.blocked).toBeUndefined();
  });

  test('aborts an association that it gives up, so that no old Begin is delivered later', async () => {
    const { client, peer } = await againstBare({ heartbeat: 100 });
    const ending = new Promise((resolve) => peer.socket.on('error', resolve).on('end', resolve));
    client.send('01');
    expect(await ending).toMatchObject({ code: 'ECONNRESET' });
  });

  test('gives up a peer that answers no heartbeat, and connects again', async () => {
    const { client, peer, server } = await againstBare({ heartbeat: 200 });
    expect(await peer.next()).toBe(m3ua('0303', ['0009', word(1)]));
    await server.accept();
    expect(client.link.problem).toContain('the peer does not answer heartbeats');
  });

  test('holds back after DUNA, audits, and goes on after DAVA', async () => {
    const { client, peer } = await againstBare({ ackTimeout: 500 });
    await peer.ask(m3ua('0201', ['0012', word(203)]) + m3ua('0303'));
    expect(client.link.blocked).toBeUndefined();
    // A mask of two bits: 200 to 203.
    expect(await peer.ask(m3ua('0201', ['0012', '020000c8']))).toBe(about202('0203'));
    expect(client.link.blocked).toBe('destination unavailable');
    peer.write(about202('0202'));
    await until(() => client.link.blocked === undefined);
  });

  test('can ignore DUNA and DUPU', async () => {
    const { client, peer } = await againstBare({ ignoresDuna: true });
    await peer.answersTo(about202('0201'), about202('0205', ['0204', '00020003']));
    expect([client.link.blocked, client.events]).toEqual([undefined, ['DUNA received', 'DUPU received']]);
  });

  test('holds back for a while after SCON', async () => {
    const { client, peer } = await againstBare();
    peer.write(about202('0204', ['0205', word(2)]));
    await until(() => client.link.blocked === 'destination congested');
    await until(() => client.link.blocked === undefined);
    expect(client.events).toEqual(['SCON received']);
  });
});

describe('as the answering side', () => {
  const context: [string, string] = ['0006', word(8)];
  const key = `020a0008${word(3)}020b0008${word(101)}`;

  test.each([
    ['a heartbeat', m3ua('0303', ['0009', 'abcdef']), m3ua('0306', ['0009', 'abcdef'])],
    ['an audit', about202('0203'), about202('0202')],
    ['an audit of nothing', m3ua('0203'), error(0x16)],
    ['ASP Inactive', m3ua('0402', context), m3ua('0404', context)],
    ['ASP Down', m3ua('0302'), m3ua('0305')],
    ['a wrong context', m3ua('0401', ['0006', word(7)]), error(0x19, ['0006', word(7)])],
    ['an unknown traffic mode', m3ua('0401', ['000b', word(9)]), error(5)],
    [
      'a routing key',
      m3ua('0901', ['0207', key]),
      m3ua('0902', ['0208', `020a0008${word(3)}02120008${word(0)}00060008${word(8)}`]),
    ],
    [
      'deregistration while active',
      m3ua('0903', context),
      m3ua('0904', ['0209', `00060008${word(8)}02130008${word(5)}`]),
    ],
    ['DATA with nothing in it', m3ua('0101'), error(0x16)],
    ['DATA for another context', m3ua('0101', ['0006', word(7)]), error(0x19, ['0006', word(7)])],
    ['DATA for another network', m3ua('0101', ['0200', word(2)]), error(0x15, ['0200', word(2)])],
    ['an unknown class', m3ua('0701'), error(3)],
    ['an unknown type', m3ua('0309'), error(4)],
    ['another version', '0200030100000008', error(1)],
  ])('answers %s', async (_, request, answer) => {
    const { address } = await listener({ routingContexts: [8], networkAppearance: 1 });
    expect(await (await bareClient(address, true)).ask(request)).toBe(answer);
  });

  test('takes neither ASP Active nor DATA before ASP Up', async () => {
    const server = await listener();
    const client = await bareClient(server.address);
    expect(await client.ask(m3ua('0401'))).toBe(error(6));
    expect(await client.ask(data(udt('01')))).toBe(error(6));
    expect(server.received).toEqual([]);
  });

  test('takes an ASP that names no traffic mode to have that of the settings', async () => {
    const { address } = await listener({ trafficMode: 'override' });
    const first = await bareClient(address, true);
    await bareClient(address, true);
    expect(await first.answersTo()).toEqual([notify(ALTERNATE)]);
  });

  test('lets the latest ASP override the others', async () => {
    const { address } = await listener();
    const [first, second] = [
      end({ targets: [address], trafficMode: 'override' }),
      end({ targets: [address], trafficMode: 'override' }),
    ];
    await first.link.open();
    await second.link.open();
    await until(() => first.link.blocked === 'link down');
    expect(second.link.blocked).toBeUndefined();
    await second.link.close();
    await until(() => first.link.blocked === undefined);
  });
});

test.each([
  ['asp', 'sgp', 1],
  ['sgp', 'asp', 1],
  ['ipsp', 'sgp', 1],
  ['ipsp', 'ipsp', 2],
  ['ipsp-double', 'ipsp-double', 2],
  ['asp', 'ipsp-double', 2],
] as const)('%s connects to %s', async (connecting, listening, exchanges) => {
  const { client, server } = await pair({ role: connecting }, { role: listening });
  client.send('01');
  server.send('02', (await until(() => server.received[0])).route);
  expect((await until(() => client.received[0])).hex).toBe('02');
  expect(client.tapped.filter(({ hex }) => hex === m3ua('0301'))).toHaveLength(exchanges);
  expect([...client.events, ...server.events]).toEqual([]);
});

test("a double exchange with routing contexts needs the peer's half too", async () => {
  const { address } = await listener();
  const { link } = end({ targets: [address], role: 'ipsp-double', routingContexts: [1], ackTimeout: 300 });
  await expect(link.open()).rejects.toThrow('the peer sent no ASP Active');
});

test('a double exchange without them makes do with ours', async () => {
  const { client, server } = await pair({ role: 'ipsp-double', ackTimeout: 300 });
  client.send('01');
  expect((await until(() => server.received[0])).hex).toBe('01');
});

test("in a double exchange, DATA has the receiver's routing context", async () => {
  const role = 'ipsp-double';
  const { client } = await pair({ role, routingContexts: [1] }, { role, routingContexts: [2] });
  client.send('01');
  expect(client.tapped.at(-1)!.hex.slice(16, 32)).toBe(`00060008${word(2)}`);
});

describe('Notify', () => {
  test('tells each ASP the state of the server when it comes up, and at every change', async () => {
    const { address } = await listener({ routingContexts: [8] });
    const [first, second] = [await bareClient(address), await bareClient(address)];
    const told = (status: string) => notify(status, contexts(8));
    expect(await first.answersTo(m3ua('0301'))).toEqual([m3ua('0304'), told(INACTIVE)]);
    expect(await first.answersTo(m3ua('0401'))).toEqual([m3ua('0403'), told(ACTIVE)]);
    expect(await second.answersTo(m3ua('0301'))).toEqual([m3ua('0304'), told(ACTIVE)]);
    expect(await first.answersTo(m3ua('0402'))).toEqual([m3ua('0404'), told(PENDING)]);
    expect(await second.next()).toBe(told(PENDING));
    // T(r) runs out.
    expect([await first.next(), await second.next()]).toEqual([told(INACTIVE), told(INACTIVE)]);
    await second.answersTo(m3ua('0401'));
    expect(await first.next()).toBe(told(ACTIVE));
    second.socket.destroy();
    expect(await first.next()).toBe(told(PENDING));
  });

  test('follows a registration, in which each key gets a context of its own', async () => {
    const client = await bareClient((await listener()).address);
    expect(await client.answersTo(m3ua('0301'))).toEqual([m3ua('0304'), notify(INACTIVE)]);
    const key = (id: number): [string, string] => ['0207', `020a0008${word(id)}020b0008${word(100 + id)}`];
    const result = (id: number): [string, string] => [
      '0208',
      `020a0008${word(id)}02120008${word(0)}00060008${word(id)}`,
    ];
    expect(await client.answersTo(m3ua('0901', key(1), key(2)))).toEqual([
      m3ua('0902', result(1), result(2)),
      notify(INACTIVE, contexts(1, 2)),
    ]);
    expect(await client.answersTo(m3ua('0901', key(2)))).toEqual([
      m3ua('0902', result(2)),
      notify(INACTIVE, contexts(2)),
    ]);
  });
});

describe('several routing contexts', () => {
  /** The context of the DATA that `send` makes. */
  async function contextOf(peer: { next(): Promise<string> }, isSent: boolean) {
    expect(isSent).toBe(true);
    return Number.parseInt((await peer.next()).slice(24, 32), 16);
  }

  test('an ASP waits until each is acknowledged, and answers in the one that was used', async () => {
    const server = await bareServer();
    const client = end({ targets: [server.address], routingContexts: [1, 2], ackTimeout: 300 });
    const opening = client.link.open();
    const peer = await server.accept();
    await peer.next();
    expect(await peer.ask(m3ua('0304'))).toBe(m3ua('0401', contexts(1, 2)));
    expect(await peer.ask(m3ua('0403', contexts(2)))).toBe(m3ua('0401', contexts(1)));
    expect(client.link.unreached).toEqual([expect.stringMatching(/not acknowledged for routing context 1$/)]);
    peer.write(m3ua('0403', contexts(1)));
    await opening;
    await peer.answersTo(...[2, 1].map((context) => data(udt('01'), undefined, contexts(context))));
    expect(await contextOf(peer, client.send('02', client.received[0]!.route))).toBe(2);
    expect(await contextOf(peer, client.send('02', client.received[1]!.route))).toBe(1);
    expect(await contextOf(peer, client.send('03'))).toBe(1);
    peer.socket.destroy();
  });

  test('an ASP that loses one goes on in the other', async () => {
    const { client, peer } = await againstBare({ routingContexts: [1, 2], ackTimeout: 100 });
    await peer.answersTo(notify(ALTERNATE, contexts(9)), notify(ALTERNATE, contexts(1)));
    expect(await contextOf(peer, client.send('01'))).toBe(2);
    expect(await peer.answersTo(notify(PENDING, contexts(2)))).toEqual([]);
    expect(await peer.ask(notify(PENDING, contexts(1)))).toBe(m3ua('0401', contexts(1)));
    for (let count = 0; count < 4; count++)
      expect(await peer.ask(error(0x0d))).toBe(m3ua('0401', contexts(1)));
    await peer.answersTo(m3ua('0403', contexts(1)));
    expect(await contextOf(peer, client.send('01'))).toBe(1);
    await peer.answersTo(m3ua('0404', contexts(1)));
    expect([client.link.blocked, await contextOf(peer, client.send('01'))]).toEqual([undefined, 2]);
  });

  test('an ASP names the one that is refused', async () => {
    const { address } = await listener({ routingContexts: [1] });
    const opening = end({ targets: [address], routingContexts: [1, 2] }).link.open();
    await expect(opening).rejects.toThrow(/ASP Active refused: invalid routing context 2$/);
  });

  test.each([[[]], [[1, 2]]])('a gateway with %j keeps the state of each apart', async (routingContexts) => {
    const server = await listener({ routingContexts });
    const client = await bareClient(server.address);
    await client.answersTo(m3ua('0301'), m3ua('0401', contexts(1)));
    expect(await client.answersTo(m3ua('0401', contexts(2)))).toEqual([
      m3ua('0403', contexts(2)),
      notify(ACTIVE, contexts(2)),
    ]);
    await client.answersTo(
      ...[1, 2].map((context) => data(udt('01'), '00000065000000ca', contexts(context))),
    );
    expect(await contextOf(client, server.send('02', server.received[0]!.route))).toBe(1);
    expect(await contextOf(client, server.send('02', server.received[1]!.route))).toBe(2);
    expect(await client.answersTo(m3ua('0402', contexts(1)))).toEqual([
      m3ua('0404', contexts(1)),
      notify(PENDING, contexts(1)),
    ]);
    expect(await contextOf(client, server.send('02', server.received[1]!.route))).toBe(2);
    await client.answersTo(m3ua('0402', contexts(2)));
    expect(server.link.blocked).toBe('link down');
  });

  test('a gateway takes those of a request that it knows', async () => {
    const client = await bareClient((await listener({ routingContexts: [1, 2] })).address);
    await client.answersTo(m3ua('0301'));
    expect(await client.answersTo(m3ua('0401', contexts(2, 3)))).toEqual([
      error(0x19, contexts(3)),
      m3ua('0403', contexts(2)),
      notify(ACTIVE, contexts(2)),
    ]);
  });
});

describe('as an IPSP', () => {
  test.each([
    ['calls both of our requests unexpected', [m3ua('0301'), error(6), m3ua('0401'), error(6)]],
    ['calls our ASP Active unexpected', [m3ua('0304'), m3ua('0401'), error(6)]],
    ['answers nothing', [m3ua('0301'), m3ua('0401')]],
  ])('keeps a link that the peer brought up, though the peer %s', async (_, script) => {
    const server = await bareServer();
    const client = end({ targets: [server.address], role: 'ipsp', ackTimeout: 100 });
    const opening = client.link.open();
    const peer = await server.accept();
    await peer.answersTo(...script);
    await opening;
    await sleep(600);
    expect([await peer.answersTo(), client.link.problem]).toEqual([[], undefined]);
    peer.socket.destroy();
  });

  test.each([
    ['sends no ASP Up', m3ua('0304')],
    ['sends ASP Up and does not answer ours', m3ua('0301')],
  ])('completes a double exchange with a peer that %s', async (_, up) => {
    const server = await bareServer();
    const client = end({ targets: [server.address], role: 'ipsp-double', routingContexts: [1] });
    const opening = client.link.open();
    const peer = await server.accept();
    expect(await peer.answersTo(up)).toContain(m3ua('0401', contexts(1)));
    expect(await peer.answersTo(m3ua('0403', contexts(1)), m3ua('0401', contexts(2)))).toContain(
      m3ua('0403', contexts(2)),
    );
    await opening;
    expect(client.events).toEqual([]);
    peer.socket.destroy();
  });

  test.each([
    ['ipsp', []],
    ['ipsp-double', [m3ua('0401', contexts(2))]],
  ] as const)('as %s, asks again when the peer has gone down and comes up', async (role, itsHalf) => {
    const server = await bareServer();
    const client = end({ targets: [server.address], role, routingContexts: [1] });
    const opening = client.link.open();
    const peer = await server.accept();
    await peer.answersTo(m3ua('0304'), m3ua('0403'), ...itsHalf);
    await opening;
    expect(await peer.answersTo(m3ua('0302'))).toEqual([m3ua('0305')]);
    expect(await peer.answersTo(m3ua('0301'), ...itsHalf)).toContain(m3ua('0401', contexts(1)));
    expect(client.link.blocked).toBe('link down');
    await peer.answersTo(m3ua('0403'));
    expect(client.link.blocked).toBeUndefined();
    peer.socket.destroy();
  });

  test('is not put off by a peer that begins with ASP Down', async () => {
    const server = await bareServer();
    const opening = end({ targets: [server.address], role: 'ipsp' }).link.open();
    const peer = await server.accept();
    expect(await peer.answersTo(m3ua('0302'), m3ua('0304'))).toContain(m3ua('0401'));
    peer.write(m3ua('0403'));
    await opening;
    peer.socket.destroy();
  });
});
