// Each way in which a run can end, with the real command against a scripted peer.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { expect, test } from 'vitest';
import { foreignScf, type Manner, ORDERS, tlv } from '../load/foreign-scf.ts';
import { PREPAID } from '../load/runs.ts';
import { capwire, scratch, start } from '../support/cli.ts';
import { bareClient, data, loopback, m3ua, udt, until } from '../transport/ends.ts';

type Command = ReturnType<typeof start>;
type Scf = Awaited<ReturnType<typeof foreignScf>>;

interface Ending {
  /** Without a target, where there is an `scf`. */
  args: string;
  scf?: Manner;
  /** A second target, on which nothing listens. */
  deadTarget?: boolean;
  meanwhile?: (command: Command, scf: Scf) => Promise<unknown>;
  code: number;
  word?: string;
  reason?: RegExp;
  result?: object;
  shows?: string;
}

const FAST = '--speed max --timeout 30s';
const FIVE = `load --calls 5 --rate 100 ${FAST}`;
const LISTEN = '--listen tcp://127.0.0.1:0';

const isBegin = (tcap: string) => tcap.startsWith('62');
const isReport = (tcap: string) => tcap.startsWith('65') && /02012404/.test(tcap);
const invoke = (order: keyof typeof ORDERS) => tlv('a1', '020101', ORDERS[order]);
const end = (id: string, ...orders: (keyof typeof ORDERS)[]) =>
  tlv('64', tlv('49', id), orders.length > 0 ? tlv('6c', ...orders.map(invoke)) : '');
const onBegin = (answer: (id: string, tcap: string) => string[]): Manner => ({
  instead: ({ tcap, id }, normal) => (isBegin(tcap) ? answer(id, tcap) : normal),
});
const dialoguePortion = (apdu: string) => tlv('6b', tlv('28', '060700118605010101', tlv('a0', apdu)));
const refusalOf = (begin: string) =>
  dialoguePortion(tlv('61', /a1090607.{14}/.exec(begin)![0], 'a203020101a305a103020102'));

const oneInFiveUnanswered: Manner = {
  instead: ({ tcap, begins }, normal) => (isBegin(tcap) && begins % 5 === 0 ? [] : normal),
};
/** The first calls are let through at once, so that some complete; the rest last for minutes. */
const shortThenLong: Manner = {
  instead: ({ tcap, id, begins }, normal) => (isBegin(tcap) && begins <= 2 ? [end(id, 'continue')] : normal),
};

const afterBegins = (count: number, act: (command: Command, scf: Scf) => unknown) => {
  return async (command: Command, scf: Scf) => {
    await until(() => scf.seen.begins.length >= count);
    await act(command, scf);
  };
};

async function connectTo({ output }: Command, active: boolean) {
  const port = await until(() => /listening on \S+:(\d+)/.exec(output.stderr)?.[1]);
  return bareClient(loopback(Number(port)), active);
}

const ENDINGS: Record<string, Ending> = {
  'every call is served': {
    args: FIVE,
    scf: {},
    code: 0,
    shows: 'The SCP continued 5, connected 0 and released 0.',
  },
  'the destination is unavailable': {
    args: 'load --calls 1 --speed max --timeout 1s',
    scf: { onActive: m3ua('0201', ['0012', '000000ca']) },
    code: 1,
    reason: /No dialogue completed.*never started \(destination unavailable\)/,
  },
  'a slow SCP makes --concurrency drop calls': {
    args: `load --concurrency 1 --rate 100 --duration 500ms ${FAST}`,
    scf: { delay: () => 200 },
    code: 1,
    reason: /of 50 planned dialogues never started \(--concurrency reached\)/,
  },
  'calls are dropped, and the thresholds say nothing of it': {
    args: `load --concurrency 1 --rate 100 --duration 500ms ${FAST} --threshold p99<20s`,
    scf: { delay: () => 200 },
    code: 1,
    reason: /never started/,
  },
  'calls are dropped, as a threshold allows': {
    args: `load --concurrency 1 --rate 100 --duration 500ms ${FAST} --threshold completed>=1`,
    scf: { delay: () => 200 },
    code: 0,
  },
  'one InitialDP in five is never answered': {
    args: 'load --calls 10 --rate 100 --speed max --timeout 3s --threshold initialDP.p99<1m',
    scf: oneInFiveUnanswered,
    code: 1,
    reason: /initialDP.p99<1m was missed: never answered/,
    result: { unanswered: { initialDP: 2 }, failures: { timeout: 2 } },
  },
  'the SCP releases every call': {
    args: FIVE,
    scf: onBegin((id) => [end(id, 'release')]),
    code: 0,
    shows: 'The SCP continued 0, connected 0 and released 5 (cause 16: 5).',
  },
  'the SCP releases every call, against a threshold': {
    args: `${FIVE} --threshold events.released==0`,
    scf: onBegin((id) => [end(id, 'release')]),
    code: 1,
    reason: /events.released==0 was missed: 5/,
  },
  'the SCP ends in answer to a report': {
    args: FIVE,
    scf: { instead: ({ tcap, id }, normal) => (isReport(tcap) ? [end(id)] : normal) },
    code: 1,
    reason: /5 dialogues failed \(ended with no grant\)/,
  },
  'the SCP refuses the context': {
    args: FIVE,
    scf: onBegin((id, begin) => [tlv('67', tlv('49', id), refusalOf(begin))]),
    code: 1,
    reason: /context refused: the peer does not support 0\.4\.0/,
  },
  'the SCP refuses the context in a Continue': {
    args: FIVE,
    scf: onBegin((id, begin) => [tlv('65', '480101', tlv('49', id), refusalOf(begin))]),
    code: 1,
    reason: /5 dialogues failed \(context refused/,
  },
  'the SCP answers an invoke that was never made, and falls silent': {
    args: 'load --calls 1 --speed max --timeout 1s',
    scf: onBegin((id) => [tlv('65', '480101', tlv('49', id), tlv('6c', tlv('a3', '020163', '020106')))]),
    code: 1,
    reason: /1 dialogue failed \(component rejected: unrecognizedInvokeID\)/,
  },
  'a wrong route sends our Begins back': {
    args: `${FIVE} --workers 2`,
    scf: { ...onBegin((_, begin) => [begin]), crosses: true },
    code: 1,
    reason: /5 dialogues failed \(our own Begin came back/,
  },
  'a threshold stops the run': {
    args: `load --rate 50 --duration 10m ${FAST} --stop-on-fail`,
    scf: onBegin((id) => [tlv('67', tlv('49', id), '4a0104')]),
    code: 1,
    reason: /P-Abort: resourceLimitation/,
  },
  'the link never comes up': { args: FIVE, deadTarget: true, code: 3, reason: /connection refused/ },
  'one of two targets never comes up': {
    args: FIVE,
    scf: {},
    deadTarget: true,
    code: 3,
    reason: /connection refused/,
    result: { dialogues: { completed: 5 } },
  },
  'the link is lost, though the thresholds are met': {
    args: 'load --rate 20 --duration 2s --speed max --timeout 1s --threshold completed>=1',
    scf: {},
    meanwhile: afterBegins(10, (_, scf) => scf.die()),
    code: 3,
    reason: /the link was lost/,
  },
  'SIGTERM comes while calls are open': {
    args: 'load --rate 20 --duration 10m --timeout 30s',
    scf: shortThenLong,
    meanwhile: afterBegins(6, ({ child }) => child.kill('SIGTERM')),
    code: 0,
    word: 'stopped',
    result: { stoppedBy: 'SIGTERM', dialogues: { completed: 2, failed: 0 } },
  },
  '--drain ends while calls are open': {
    args: 'load --calls 5 --rate 100 --drain 1s --timeout 30s',
    scf: shortThenLong,
    code: 0,
    result: { dialogues: { completed: 2, failed: 0, stopped: 3 } },
  },
  '--drain ends while a request from before goes unanswered': {
    args: 'load --calls 5 --rate 100 --drain 10ms --timeout 2s --speed max',
    scf: oneInFiveUnanswered,
    code: 1,
    reason: /1 dialogue failed \(timeout\)/,
  },
  'no rate meets the thresholds': {
    args: `load --find-capacity 20..40 --rate 20 --duration 500ms ${FAST} --threshold p99<10ms`,
    scf: { delay: () => 20 },
    code: 1,
    reason: /No rate that was tried|could not keep up/,
    result: { capacity: { steps: [{ passed: false }, { passed: false }] } },
  },
  'a replay gets other operations': {
    args: `replay ${PREPAID} --calls 1 --speed max --timeout 2s`,
    scf: onBegin((id) => [end(id, 'release')]),
    code: 1,
    reason: /received releaseCall/,
    shows: 'released 1 (cause 16: 1)',
  },
  'nobody calls serve': {
    args: `serve --calls 2 --duration 300ms ${LISTEN}`,
    code: 1,
    reason: /Only 0 of 2 expected dialogues came/,
  },
  'serve refuses the routing context': {
    args: `serve --routing-context 7 ${LISTEN}`,
    async meanwhile(command) {
      const peer = await connectTo(command, false);
      await peer.ask(m3ua('0301'));
      peer.write(m3ua('0401', ['0006', '00000008']));
      await until(() => peer.messages.some((message) => message.startsWith('01000000')));
      command.child.kill('SIGINT');
    },
    code: 3,
    reason: /routing context/i,
  },
  'replay --as scf refuses every context': {
    args: `replay ${PREPAID} --as scf ${LISTEN}`,
    async meanwhile(command) {
      const peer = await connectTo(command, true);
      const request = dialoguePortion(tlv('60', '80020780', 'a109060704000001000502'));
      peer.write(data(udt(tlv('62', '480101', request)), '00000065000000ca'));
      await until(() => peer.messages.some((message) => message.startsWith('01000101')));
      command.child.kill('SIGINT');
    },
    code: 1,
    reason: /No dialogue completed \(1 context refused/,
  },
};

/** A port that was ours a moment ago. */
async function deadTarget() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return ['--target', `tcp://127.0.0.1:${port}`];
}

const unescaped = (markup: string) =>
  markup.replace(/&(#\d+|\w+);/g, (_, name) =>
    name.startsWith('#')
      ? String.fromCharCode(Number(name.slice(1)))
      : { lt: '<', gt: '>', amp: '&', quot: '"' }[name as string]!,
  );

test.each(Object.entries(ENDINGS))('when %s, all five outputs agree', async (_, ending) => {
  const scf = ending.scf && (await foreignScf(ending.scf));
  const targets = [...(scf?.target ?? []), ...(ending.deadTarget ? await deadTarget() : [])];
  const [json, html, junit] = ['r.json', 'r.html', 'r.xml'].map(scratch);
  const command = start([
    ...ending.args.split(' '),
    ...targets,
    '--json',
    json,
    '--html',
    html,
    '--junit',
    junit,
  ]);
  await ending.meanwhile?.(command, scf!);
  const { code, stdout, stderr } = await command.done;
  const result = JSON.parse(readFileSync(json, 'utf8'));
  const [page, xml] = [html, junit].map((path) => readFileSync(path, 'utf8'));
  const passed = ending.code === 0;
  const word = ending.word ?? (passed ? 'passed' : 'failed');
  const failures = [...xml.matchAll(/<failure message="([^"]*)"/g)].map(([, text]) => unescaped(text));

  expect(code, stdout + stderr).toBe(ending.code);
  expect(stdout.trimEnd().split('\n').at(-1)).toMatch(new RegExp(`^${word.toUpperCase()} `));
  expect(result).toMatchObject({ passed, ...ending.result });
  expect(/<p class="verdict (\w+)"/.exec(page)?.[1]).toBe(word);
  expect(xml).toContain(`failures="${result.reasons.length}"`);

  expect(result.reasons.join(' ')).toMatch(ending.reason ?? /^$/);
  expect(failures).toEqual(result.reasons);
  for (const sentence of [...result.reasons, ending.shows ?? ''])
    for (const text of [stdout, unescaped(page)]) expect(text).toContain(sentence);
  expect((await capwire(['report', json])).code).toBe(ending.code);
});
