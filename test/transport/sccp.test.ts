import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { againstBare, bareServer, data, end, m3ua, udt, until, word } from './ends.ts';

/** The SCCP message of a DATA message with no other parameter. */
function sccpIn(message: string) {
  return message.slice(48, 16 + 2 * Number.parseInt(message.slice(20, 24), 16));
}

test('an answer goes to the address and point code that spoke', async () => {
  const { client, peer } = await againstBare();
  const callers = Array.from(
    { length: 600 },
    (_, index) => `12920012044477000900${String(index).padStart(4, '0')}`,
  );
  peer.write(...callers.map((calling) => data(udt('01', { calling }), '0000012f00000065')));
  await until(() => client.received.length === callers.length);
  for (const { route } of client.received) client.send('02', route);
  await until(() => peer.messages.length === callers.length);
  expect(peer.messages).toEqual(
    callers.map((called) =>
      data(udt('02', { called, calling: '43650092', head: '0981' }), '000000650000012f'),
    ),
  );
});

test('an answer can carry our own global title instead of the one called', async () => {
  const { client, peer } = await againstBare({
    answersAsLocal: true,
    protocolClass: 0,
    returnOnError: false,
  });
  peer.write(data(udt('01', { called: '4208' })));
  client.send('02', (await until(() => client.received[0])).route);
  expect(sccpIn(await peer.next())).toBe(udt('02', { calling: '1208001204447700090010' }));
});

test.each([
  ['itu', '5292001204447700090010', '1292001204447700090020', '53650092001204447700090010'],
  ['ansi', 'c192', '899200447700090020', 'c392650000'],
  ['itu', '1292001204447700090010', '1292001204447700090020', '1292001204447700090010'],
  ['itu', '4292', '43ca0092', '4292'],
] as const)('in %s, what came for %s from %s is answered from %s', async (variant, called, calling, ours) => {
  const { client, peer } = await againstBare({ variant });
  await peer.answersTo(data(udt('01', { called, calling })));
  client.send('02', client.received[0]!.route);
  expect(sccpIn(await peer.next())).toBe(udt('02', { called: calling, calling: ours, head: '0981' }));
});

test('a returned message comes with its cause', async () => {
  const { client, peer } = await againstBare();
  peer.write(data(udt('620648', { head: '0a01' })));
  expect(await until(() => client.returned[0])).toEqual({
    hex: '620648',
    cause: 'no translation for this specific address',
  });
});

test('a subsystem status test is answered with "allowed"', async () => {
  const { client, peer } = await againstBare();
  const answer = await peer.ask(data(udt('0392650000', { called: '4201', calling: '43ca0001' })));
  expect(sccpIn(answer)).toBe(udt('0192650000', { called: '43ca0001', calling: '4201' }));
  expect(client.received).toEqual([]);
});

test('segments are joined, though other messages come between them', async () => {
  const { client, peer } = await againstBare();
  const segment = (octets: string, flags: string) =>
    data(`11010f0406080a02429202429202${octets}1004${flags}01000000`);
  peer.write(segment('aabb', 'c1'), data(udt('01')), segment('ccdd', '40'));
  await until(() => client.received.length === 2);
  expect(client.received.map(({ hex }) => hex)).toEqual(['01', 'aabbccdd']);
});

test('what is no connectionless SCCP is counted', async () => {
  const { client, peer } = await againstBare();
  peer.write(data('0100000002'), data(udt('0102').slice(0, -2)), data('01').replace('03020000', '05020000'));
  await until(() => client.events.length === 3);
  expect(client.events).toEqual([
    'unreadable SCCP message',
    'unreadable SCCP message',
    'message for another user part than SCCP',
  ]);
});

test.each([
  ['its own point code', 'itu', '432f0192', 303],
  ['its own point code in ANSI', 'ansi', 'c392030201', 0x010203],
  ['its subsystem alone', 'itu', '4292', 202],
  ['a title, beside a point code', 'itu', '132f0192001204447700090020', 202],
  ['a point code of another variant', 'itu', 'c392030201', 202],
] as const)(
  'behind an STP, a caller that routes on %s is answered there',
  async (_, variant, calling, dpc) => {
    const { client, peer } = await againstBare({ variant });
    await peer.answersTo(data(udt('01', { calling })));
    client.send('02', client.received[0]!.route);
    const ours = calling.startsWith('13') ? '43650092' : '4292';
    const answer = udt('02', { called: calling, calling: ours, head: '0981' });
    expect(await peer.next()).toBe(data(answer, word(101) + word(dpc)));
  },
);

test.each([
  [false, 101, '43650092', ['DATA for another point code']],
  [true, 303, '432f0192', []],
])('DATA for another point code, where taking any is %s', async (takesAnyPointCode, opc, calling, events) => {
  const { client, peer } = await againstBare({ takesAnyPointCode });
  await peer.answersTo(data(udt('01', { called: '432f0192' }), word(202) + word(303)));
  client.send('02', client.received[0]!.route);
  expect(await peer.next()).toBe(data(udt('02', { calling, head: '0981' }), word(opc) + word(202)));
  expect(client.events).toEqual(events);
});

describe('SCCP management', () => {
  const MANAGEMENT = { called: '4201', calling: '4201' };
  const [SSA, SSP, SST] = ['01', '02', '03'];
  /** About point code 202, unless `code` says otherwise. */
  const scmg = (format: string, ssn: string, code = 'ca00') => udt(`${format}${ssn}${code}00`, MANAGEMENT);
  const dupu = (userCause: string) => m3ua('0205', ['0012', word(202)], ['0204', userCause]);

  test('routes on the subsystem, whatever titles the link and the test have', async () => {
    const { peer } = await againstBare({ answersAsLocal: true });
    const titled = { called: '1201001204447700090010', calling: '1201001204447700090020' };
    expect(sccpIn(await peer.ask(data(udt('0392650000', titled))))).toBe(scmg(SSA, '92', '6500'));
  });

  test('holds dialogues back from a prohibited subsystem, and tests it until it is allowed', async () => {
    const { client, peer } = await againstBare({ ackTimeout: 100 });
    await peer.answersTo(data(scmg(SSP, '06')), data(scmg(SSP, '92', 'cb00')));
    expect(client.link.blocked).toBeUndefined();
    peer.write(data(scmg(SSP, '92')));
    for (let count = 0; count < 5; count++)
      expect(await peer.next()).toBe(data(scmg(SST, '92'), word(101) + word(202)));
    expect(client.link.blocked).toBe('subsystem prohibited');
    await peer.answersTo(data(scmg(SSA, '92')));
    await sleep(250);
    expect([client.link.blocked, peer.messages]).toEqual([undefined, []]);
  });

  test('has a point code of three octets in ANSI', async () => {
    const { peer } = await againstBare({ variant: 'ansi', ackTimeout: 100 });
    const ansi = { called: 'c101', calling: 'c101' };
    expect(sccpIn(await peer.ask(data(udt('0292ca000000', ansi))))).toBe(udt('0392ca000000', ansi));
  });

  test('stops only the dialogues of the subsystem that is prohibited', async () => {
    const { client, peer } = await againstBare();
    const toHlr = client.link.routeFor('', { local: 147, remote: 6 }, undefined);
    expect(client.send('01')).toBe(true);
    await peer.answersTo(data(scmg(SSP, '06')));
    expect([client.link.blocked, client.send('01'), client.send('01', toHlr)]).toEqual([
      undefined,
      true,
      false,
    ]);
    expect(client.link.refusal).toBe('subsystem prohibited');
  });

  test("is heeded by all workers, on whichever's association it comes", async () => {
    const [server, group] = [await bareServer(), randomUUID()];
    const workers = [0, 1].map((worker) => end({ targets: [server.address] }, { worker, workers: 2, group }));
    const opening = Promise.all(workers.map(({ link }) => link.open()));
    const peers = [await server.activate(), await server.activate()];
    await opening;
    peers[0]!.write(data(scmg(SSP, '92')));
    await until(() => workers.every(({ link }) => link.blocked === 'subsystem prohibited'));
    peers[1]!.write(data(scmg(SSA, '92')));
    await until(() => workers.every(({ link }) => link.blocked === undefined));
    for (const { socket } of peers) socket.destroy();
  });

  test('after DUPU for SCCP, tests it for as long as that draws another DUPU', async () => {
    const { client, peer } = await againstBare({ ackTimeout: 100 });
    await peer.answersTo(dupu('00020005'));
    expect(client.link.blocked).toBeUndefined();
    for (let count = 0; count < 5; count++) {
      expect(sccpIn(await peer.ask(dupu('00020003')))).toBe(scmg(SST, '01'));
      expect(client.link.blocked).toBe('remote SCCP unavailable');
    }
    await until(() => client.link.blocked === undefined);
  });

  test.each([
    ['DAVA', m3ua('0202', ['0012', word(202)])],
    ['SSA', data(scmg(SSA, '01'))],
  ])('an SCCP that is unequipped is not tested, and is back with %s', async (_, news) => {
    const { client, peer } = await againstBare({ ackTimeout: 50 });
    await peer.answersTo(dupu('00010003'));
    await sleep(400);
    expect([client.link.blocked, await peer.answersTo(news)]).toEqual(['remote SCCP unavailable', []]);
    expect(client.link.blocked).toBeUndefined();
  });
});
