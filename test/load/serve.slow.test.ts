import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/cli.ts';
import { bareClient, data, loopback, udt, until } from '../transport/ends.ts';
import { tlv } from './foreign-scf.ts';
import { FAST, launch, listening, messagesIn, PREPAID, run } from './runs.ts';

const FEW = [...FAST, '--rate', 200, '--calls', 40];

test("serve reports its throughput and its peer's response times", async () => {
  const server = await listening('serve', '--as', 'scf', '--workers', 2, ...FAST);
  const load = await run('load', ...server.target, ...FEW, '--workers', 2, '--check');
  const served = await server.stop();
  expect([load.code, served.code, served.dialogues.completed]).toEqual([0, 0, 40]);
  expect(served.messages).toEqual({ sent: load.messages.received, received: load.messages.sent });
  expect(served.latency.applyCharging.count).toBe(120);
  expect(served.rate.achieved).toBeCloseTo(40 / served.loadSeconds, 1);
  expect(served.loadSeconds).toBeLessThan(served.seconds + 0.001);
});

test('a gsmSCF loads a gsmSSF, which stops after --calls', async () => {
  const server = await listening('serve', 'wake-up', '--as', 'ssf', ...FAST, '--calls', 40);
  const { code, latency } = await run('load', 'wake-up', ...server.target, ...FEW);
  expect([code, latency.initiateCallAttempt.count]).toEqual([0, 40]);
  expect(await server.ended).toMatchObject({ code: 0, dialogues: { completed: 40 } });
});

test('either side may connect', async () => {
  const load = await listening('load', ...FEW);
  const server = launch('serve', ...load.target, ...FAST, '--calls', 40);
  expect((await load.ended).dialogues.completed).toBe(40);
  expect((await server.ended).dialogues.completed).toBe(40);
});

test('load --from drives the live model with what a capture held', async () => {
  const { code, events, messages } = await run('load', '--from', PREPAID, ...FEW, '--check');
  expect([code, events.answered, messages.sent]).toEqual([0, 40, 200]);
});

test('replay --as scf answers a live gsmSSF', async () => {
  const server = await listening('replay', PREPAID, '--as', 'scf', ...FAST);
  expect((await run('load', ...server.target, ...FEW)).dialogues.completed).toBe(40);
  expect((await server.stop()).dialogues.completed).toBe(40);
});

test("load answers the gsmSCF's questions to the HLR on its own link", async () => {
  const pcap = scratch('run.pcap');
  const server = await listening('serve', 'location', ...FAST);
  const load = await run('load', 'location', ...server.target, ...FEW, '--workers', 2, '--pcap', pcap);
  const served = await server.stop();
  expect([load.code, served.code, served.latency.anyTimeInterrogation?.count]).toEqual([0, 0, 40]);
  expect(load.dialogues).toMatchObject({ planned: 40, completed: 40 });
  const questions = (await messagesIn(pcap)).filter(({ protocol, tcap }) => protocol === 'map' && tcap.otid);
  expect(questions.map(({ called }) => called.ssn)).toEqual(new Array(40).fill(6));
});

describe('a flood of Begins that never continue', () => {
  const request = tlv('6b', tlv('28', '060700118605010101', tlv('a0', tlv('60', 'a109060704000001170304'))));
  const initialDP = tlv('6c', tlv('a1', '020101020100', tlv('30', '8001019c0102')));
  const begin = (id: number) =>
    data(udt(tlv('62', tlv('48', id.toString(16).padStart(8, '0')), request, initialDP)), '00000065000000ca');

  test('holds no more than --max-open, and refuses the rest', async () => {
    const server = await listening('serve', '--max-open', 500, '--drain', '0s');
    const peer = await bareClient(loopback(Number(server.target[1]!.split(':')[2])), true);
    peer.write(...Array.from({ length: 3000 }, (_, id) => begin(id)));
    await until(() => peer.messages.length >= 3000);
    expect(peer.messages.filter((hex) => /67094904.{8}4a0104/.test(hex)).length).toBe(2500);
    expect((await server.stop()).dialogues).toMatchObject({ planned: 3000, started: 500, dropped: 2500 });
  });
});

test('a script orders an announcement of a gsmSRF', async () => {
  const script = scratch('announce.yaml');
  const message = '{ informationToSend: { inbandInfo: { messageID: { elementaryMessageID: 1 } } } }';
  const steps = `[send: { playAnnouncement: ${message} }, expect: specializedResourceReport, end]`;
  writeFileSync(script, `traffic: [{ case: script, context: gsmSRF-gsmSCF, steps: ${steps} }]`);
  const server = await listening('serve', '--as', 'srf', ...FAST);
  expect((await run('load', script, ...server.target, ...FEW)).dialogues.completed).toBe(40);
  await server.stop();
});
