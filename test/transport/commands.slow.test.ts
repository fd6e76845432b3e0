import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addressText } from '../../src/transport/address.ts';
import { run, serve } from '../faults/rig.ts';
import { scratch } from '../support/cli.ts';
import { bareServer, data, m3ua, until } from './ends.ts';

const LOAD = 'load --calls 5 --rate 100 --speed max';
const ANSI = '--variant ansi --sccp-message xudt --sccp-class 0 --route-on ssn';

test.each([
  ['an ASP that listens', `${LOAD} --m3ua-role asp`, 'serve --m3ua-role sgp'],
  ['a gsmSCF that connects', LOAD, 'serve --routing-context 5 --register'],
  ['two routing contexts', 'serve --routing-context 6,5', `${LOAD} --routing-context 5,6 --ignore-duna`],
  ['a single exchange', 'serve --m3ua-role ipsp', `${LOAD} --m3ua-role ipsp --sccp-max 100`],
  [
    'a double exchange in ANSI',
    `serve --m3ua-role ipsp-double ${ANSI} --opc 4-5-6 --dpc 1-2-3 --routing-context 2`,
    `${LOAD} --m3ua-role ipsp-double ${ANSI} --opc 1-2-3 --dpc 4-5-6 --routing-context 1`,
  ],
])('calls complete with %s', async (_, listening, connecting) => {
  const start = (line: string) => run(`${line} --calls 5 --timeout 60s`.split(' '));
  const listener = start(`${listening} --listen tcp://127.0.0.1:0`);
  const connector = start(`${connecting} --target ${await listener.address()}`);
  for (const { code, dialogues } of await Promise.all([listener.ended(), connector.ended()]))
    expect([code, dialogues.completed]).toEqual([0, 5]);
});

test('a returned Begin is a failure with its cause', async () => {
  const stp = await bareServer();
  const caller = run(['load', '--target', addressText(stp.address), '--calls', '1', '--timeout', '60s']);
  const peer = await stp.activate();
  const udt = (await peer.next()).slice(48);
  peer.write(data(`0a01${udt.slice(4)}`));
  await until(() => peer.messages.includes(m3ua('0402')));
  const { code, failures } = await caller.ended();
  expect([code, failures]).toEqual([1, { 'returned: no translation for this specific address': 1 }]);
});

test('a list of links reaches each peer under its own settings', async () => {
  // The first has no --opc, so it answers for any. The last is called by the wrong point code.
  const flags = ['--routing-context 1', '--routing-context 2 --opc 902', '--opc 999'];
  const peers = await Promise.all(flags.map((line) => serve(...line.split(' '), '--calls', '4')));
  const path = scratch('links.yaml');
  const links = peers.map(({ url }, index) => ({
    target: url,
    dpc: 901 + index,
    'routing-context': 1 + index,
  }));
  writeFileSync(path, JSON.stringify({ opc: 7, links }));
  const caller = run(
    `load --calls 12 --rate 100 --speed max --workers 1 --timeout 60s --link ${path}`.split(' '),
  );
  expect(await caller.ended()).toMatchObject({ code: 0, dialogues: { completed: 12 } });
  const results = await Promise.all(peers.map((peer) => peer.ended()));
  expect(results.map(({ dialogues }) => dialogues.completed)).toEqual([4, 4, 4]);
  expect(results.map(({ events }) => 'DATA for another point code' in events)).toEqual([false, false, true]);
});
