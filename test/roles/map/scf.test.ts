import { describe, expect, it } from 'vitest';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { isMapContext } from '../../../src/protocol/map/contexts.ts';
import { MAP_CONTEXTS, openFor } from '../../../src/roles/common/map-dialogue.ts';
import { ussdOf } from '../../../src/roles/common/ussd-text.ts';
import type { Service } from '../../../src/runtime/call.ts';
import { VirtualNetwork } from '../../../src/runtime/virtual/network.ts';
import { readScenario } from '../../../src/scenario/read.ts';
import { answeringServices, startingServices } from '../../../src/scenario/services.ts';
import { answerer, converse } from '../../runtime/support.ts';
import { mistakesIn, play, read } from '../../scenario/support.ts';
import { lacks } from '../../support/needs.ts';
import { dissect } from '../ssf/tshark.ts';
import { IMSI, jsonOf, MSISDN, Peer, ussd } from './support.ts';

const PROCESS = 'processUnstructuredSS-Request';
const builtIn = (name: string) => readScenario(name, { dialects: STANDARD });
const scf = async (yaml = '') =>
  new Peer(await answeringServices(await read(`traffic: [{ case: USSD }]\n${yaml}`), STANDARD));
const textOf = ({ components: [first] }: ReturnType<typeof jsonOf>) =>
  (first?.argument ?? first?.result)?.['ussd-String'].text ?? first?.error;

describe('a USSD session', () => {
  const session = async (keys: string, more = '') => {
    const played = await play(read(`traffic: [{ case: USSD, ${keys} }]\n${more}`));
    return { ...played, texts: played.messages.map(({ bytes }) => textOf(jsonOf(bytes))) };
  };

  it('of one step shows the balance, between the subsystems of MAP', async () => {
    const { texts, messages, own } = await session('dial: "*100#"', 'scf: { accounts: { balance: 12.5 } }');
    expect(texts).toEqual(['*100#', 'Your balance is 12.50.']);
    expect(messages[0]!.subsystems).toEqual({ local: 6, remote: 147 });
    expect(jsonOf(messages[0]!.bytes).dialogue.userInformation[0].value['map-open']).toMatchObject({
      destinationReference: { digits: '001017700900100', plan: 'landMobile' },
    });
    expect(own.completed).toBe(1);
  });

  it("of several steps leaves the user's time out of every latency", async () => {
    const { texts, messages, own, peer } = await session('dial: "*101#", replies: [2, 1], think: 20s');
    expect(texts).toEqual([
      '*101#',
      '1 Balance\n2 More',
      '2',
      '1 My number',
      '1',
      'Your number is 447700900100.',
    ]);
    expect(messages.at(-1)!.time).toBeGreaterThan(40_000);
    expect(own.latency).toEqual({ [PROCESS]: [2], ussdReply: [2, 2] });
    expect([own.completed, peer.completed, peer.latency]).toEqual([1, 1, {}]);
  });

  it('ends where the replies do, or at a wrong one', async () => {
    const left = await session('dial: "*101#"');
    expect([left.own.counters, left.peer.completed]).toEqual([{ 'USSD left at a prompt': 1 }, 1]);
    expect((await session('dial: "*101#", replies: [constructor]')).texts.at(-1)).toBe(
      'There is no such option.',
    );
  });

  it.each([
    ['dial: "*9#"', '', 'error: unexpectedDataValue'],
    ['dial: "*100#"', 'scf: { faults: { abort: 100% } }', 'aborted: userSpecificReason'],
    ['dial: "*100#"', 'scf: { faults: { silence: 100% } }', 'timeout'],
  ])('with %s and %s fails as %s', async (keys, more, reason) => {
    expect((await session(keys, more)).own.failures).toEqual({ [reason]: 1 });
  });

  it('acknowledges a notice, and fails if the gsmSCF ends with nothing shown', async () => {
    const against = async (peer: Service) =>
      converse((await startingServices(await builtIn('ussd'), STANDARD))[0]!, peer);
    const contexts = [MAP_CONTEXTS.networkUnstructuredSs];
    const noticed = await against(
      answerer(
        (_, dialogue) => ({
          onMessage(_dialogue, { type }) {
            if (type !== 'begin') return dialogue.end();
            dialogue.invoke('unstructuredSS-Notify', ussdOf('Wait for a message'));
            dialogue.send();
          },
        }),
        contexts,
      ),
    );
    expect([noticed.types, noticed.ours.completed]).toEqual([['begin', 'continue', 'continue', 'end'], 1]);
    const mute = await against(answerer((_, dialogue) => ({ onMessage: () => dialogue.end() }), contexts));
    expect(mute.ours.failures).toEqual({ 'ended with no result': 1 });
  });

  it('fails if the gsmSCF answers a reply with an empty End', async () => {
    const scenario = await read('traffic: [{ case: USSD, replies: ["1"] }]');
    const prompting = answerer(
      (_, dialogue) => ({
        onMessage(_dialogue, { type }) {
          if (type !== 'begin') return dialogue.end();
          dialogue.invoke('unstructuredSS-Request', ussdOf('1 Balance'));
          dialogue.send();
        },
      }),
      [MAP_CONTEXTS.networkUnstructuredSs],
    );
    const { ours } = converse((await startingServices(scenario, STANDARD))[0]!, prompting);
    expect(ours.failures).toEqual({ 'ended with no result': 1 });
  });

  it('is refused text that no string holds', async () => {
    const dialling = (text: string) => mistakesIn(`traffic: [{ case: USSD, dial: "${text}" }]`);
    expect(await dialling('é'.repeat(182))).toEqual([]);
    for (const text of ['€'.repeat(92), 'я'.repeat(81)]) expect(await dialling(text)).toHaveLength(1);
  });
});

describe('the gsmSCF', () => {
  it('reads UCS-2, zeros for padding, and an MSISDN given as the origin after an empty Begin', async () => {
    const peer = await scf('scf: { ussd: { "*123*4#": "{msisdn}" } }');
    expect(textOf(peer.begin(PROCESS, { ...ussd('*123*4#', '48'), msisdn: MSISDN }))).toBe(MSISDN.digits);
    peer.open(MAP_CONTEXTS.networkUnstructuredSs);
    expect(peer.exchange(openFor(IMSI.digits, '447700900124')).type).toBe('continue');
    expect(textOf(peer.next(PROCESS, ussd('*123*4#@')))).toBe('447700900124');
    expect(peer.ask(PROCESS, { 'ussd-DataCodingScheme': '60', 'ussd-String': '00' })).toBe('unknownAlphabet');
    expect(peer.totals).toMatchObject({ completed: 3, failed: 0 });
  });

  it('cuts a text that its placeholders make too long', async () => {
    const peer = await scf(`scf: { ussd: { "*1#": "${'я'.repeat(72)}{msisdn}" } }`);
    expect(textOf(peer.begin(PROCESS, { ...ussd('*1#'), msisdn: MSISDN }))).toBe(`${'я'.repeat(72)}44770090`);
  });

  it('keeps a dialogue of changed data open until all is sent', async () => {
    const peer = await scf();
    const [note, who] = ['noteSubscriberDataModified', { imsi: IMSI, msisdn: MSISDN }];
    const components = [{ type: 'returnResultLast' }];
    expect(peer.begin(note, who)).toMatchObject({ type: 'continue', components });
    expect(peer.next(note, { ...who, allInformationSent: null })).toMatchObject({ type: 'end', components });
  });
});

describe('the locate step', () => {
  const LOCATING = 'traffic: [{ case: MO }]\nscf: { services: [{ steps: [locate] }] }\n';

  it("holds the call until the HLR answers, and the HLR's dialogue is no call of the run", async () => {
    const { invokes, own, peer, argumentsOf } = await play(read(`${LOCATING}hlr: { delay: 300ms }`));
    expect(invokes.map(({ operation, time }) => [operation, time])).toEqual([
      ['initialDP', 0],
      ['anyTimeInterrogation', 1],
      ['continue', 303],
    ]);
    expect(argumentsOf('anyTimeInterrogation')[0].subscriberIdentity.msisdn.digits).toBe('447700900100');
    expect([own.started, own.completed, peer.counters]).toEqual([1, 1, { located: 1, continued: 1 }]);
  });

  it.each([
    ['absent: 100%', 'located: not reachable'],
    ['delay: 1m', 'not located'],
  ])('lets the call go on with %s', async (keys, counter) => {
    const { own, peer } = await play(read(`${LOCATING}hlr: { ${keys} }`));
    expect([own.completed, own.failed, peer.counters[counter]]).toEqual([1, 0, 1]);
  });

  it('is not answered on another subsystem of the link', async () => {
    const asking = await read(`${LOCATING}hlr: { subsystems: { hlr: 146 } }`);
    const sides = [
      await startingServices(await read(LOCATING), STANDARD),
      await answeringServices(asking, STANDARD),
    ];
    const network = new VirtualNetwork(sides);
    network.start(0);
    network.run();
    expect(network.nodes[1]!.totals).toMatchObject({ completed: 1, counters: { 'not located': 1 } });
  });
});

describe.skipIf(lacks('tshark'))('tshark', () => {
  it.each([
    [
      'ussd',
      'gsm_map.ussd_string',
      ['*101#', 'Your balance is 25.00.', expect.stringMatching(/^Ваш номер: 4477/)],
    ],
    ['notifications', 'gsm_map.ss.ss_Event', ['49', '81', '36', '67']],
    ['notifications', 'gsm_map.ms.ss_Code', ['33', '147']],
    ['location', 'gsm_map.ms.subscriberState', ['0', '2']],
  ])('finds no fault in %s, and reads %s', async (name, field, values) => {
    const { messages, own, peer } = await play(builtIn(name), 120);
    expect([own.completed, peer.completed]).toEqual([120, 120]);
    const rows = dissect(
      messages.filter(({ context }) => isMapContext(context)),
      [field],
      6,
    );
    expect(rows.filter(({ fault }) => fault !== '')).toEqual([]);
    expect(rows.map(({ fields }) => fields[0])).toEqual(expect.arrayContaining(values));
  });
});
