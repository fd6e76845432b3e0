// How a replayed dialogue ends when the peer, the capture or the run does not see it through.
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readScripts } from '../../src/load/replay/read-scripts.ts';
import { replayService } from '../../src/load/replay/service.ts';
import { STANDARD as dialects } from '../../src/protocol/codec/dialects.ts';
import type { Dialogue, Service } from '../../src/runtime/call.ts';
import { DEFAULT_SETTINGS } from '../../src/runtime/ports.ts';
import { VirtualNetwork } from '../../src/runtime/virtual/network.ts';
import type { TappedMessage } from '../../src/runtime/virtual/tapped-message.ts';
import { readScenario } from '../../src/scenario/read.ts';
import { answeringServices, startingServices } from '../../src/scenario/services.ts';
import { answerer, CAUSE } from '../runtime/support.ts';
import { generated, read } from '../scenario/support.ts';
import { scratch } from '../support/cli.ts';
import { foreignScf } from './foreign-scf.ts';
import { replayInMemory } from './replay-in-memory.ts';
import { FAST, PREPAID, run } from './runs.ts';

/** Begin, grant, answer, and then twice a report and a grant; the last report, and the End. */
const CALL = 'traffic: [{ ring: 5s, talk: 150s, hangsUp: caller }]';
const builtIn = (name: string) => readScenario(name, { dialects });

/** The first so many frames of a pcap file, or all. */
function cut(capture: Buffer, frames = Infinity) {
  let end = 24;
  for (let frame = 0; frame < frames && end < capture.length; frame++)
    end += 16 + capture.readUint32LE(end + 8);
  const path = scratch('cut.pcap');
  writeFileSync(path, capture.subarray(0, end));
  return path;
}

const callCutAt = async (frames?: number, yaml = CALL) =>
  cut((await generated(read(yaml), {})).capture, frames);

/** Plays one side of a capture's first dialogue against a live peer. */
async function replayTo(peer: Service[], path: string, { isInitiator = true, stopAt = Infinity } = {}) {
  const { scripts } = await readScripts(path, { dialects });
  const alone = { index: 0, count: 1 };
  const stage = { dialects, settings: DEFAULT_SETTINGS, partition: alone, shard: alone };
  const own = [replayService({ scripts, isInitiator, isPeerLive: true, rewrites: undefined }, stage)];
  const messages: TappedMessage[] = [];
  const node = isInitiator ? 0 : 1;
  const network = new VirtualNetwork(isInitiator ? [own, peer] : [peer, own], {
    delay: 1,
    tap: (message) => messages.push(message),
  });
  network.start(0);
  network.run(stopAt);
  network.stop(node);
  network.run();
  const sent = messages.filter(({ from }) => from === node).map(({ tcap }) => tcap);
  const invokes = sent.flatMap(({ components }) => components) as { invokeId: number; argument }[];
  return {
    own: network.nodes[node]!.totals,
    peer: network.nodes[1 - node]!.totals,
    sent,
    invokes,
    reports: invokes.flatMap(({ argument }) => argument?.timeDurationChargingResult ?? []),
    lastTime: messages.at(-1)!.time,
  };
}

const scf = async (yaml = CALL) => answeringServices(await read(yaml), dialects);
const timesIn = (reports) =>
  reports.map((each) => [each.timeInformation.timeIfNoTariffSwitch, each.legActive !== false]);

describe('a dialogue that the capture cuts off', () => {
  // biome-ignore format: a table
  test.each([
    [1, [[0, false]], 'oAbandon'],
    [2, [[0, false]], 'oAbandon'],
    [3, [[0, false]], 'oDisconnect'],
    [4, [[600, true], [600, false]], 'oDisconnect'],
    [5, [[600, true], [600, false]], 'oDisconnect'],
    [8, [[600, true], [1200, true], [1500, false]], 'oDisconnect'],
  ])('after message %i gets its last report', async (frames, times, event) => {
    const { own, peer, reports, invokes } = await replayTo(await scf(), await callCutAt(frames));
    expect([own.completed, peer.completed, peer.failures]).toEqual([1, 1, {}]);
    expect([timesIn(reports), invokes.at(-1)!.argument.eventTypeBCSM]).toEqual([times, event]);
    expect(invokes.map(({ invokeId }) => invokeId)).toEqual(invokes.map((_, at) => at + 1));
  });

  test('is aborted by a gsmSCF that has nothing more to say', async () => {
    const ssf = await startingServices(await read(CALL), dialects);
    const { own, peer } = await replayTo(ssf, await callCutAt(3), { isInitiator: false });
    expect([own.completed, peer.failures]).toEqual([1, { 'aborted: no-reason-given': 1 }]);
  });

  test.each(['prepaid', 'busy-hour', 'sms', 'gprs', 'conference', 'wake-up', 'assisted', 'low-credit'])(
    'in %s is closed wherever the cut is',
    async (name) => {
      const { capture } = await generated(builtIn(name), { calls: 4 });
      for (let frames = 2; frames < 30; frames++) {
        const { tallies } = await replayInMemory(cut(capture, frames));
        expect([frames, ...tallies.map(({ failures }) => failures)]).toEqual([frames, {}, {}]);
      }
    },
  );

  test("in a mix of calls gets every report that CAMEL's rules demand", async () => {
    const { capture } = await generated(builtIn('busy-hour'), { calls: 100, rate: 2 });
    const { failures, dialogues, stderr } = await run('replay', cut(capture, 250), ...FAST, '--check');
    expect([failures, dialogues.completed]).toEqual([{}, dialogues.planned]);
    expect(stderr).toMatch(/closes itself: \d\d/);
  });

  test('is not one that ended by prearrangement', async () => {
    const yaml =
      'traffic: [{}]\nscf: { script: { steps: [expect: initialDP, end: [continue, prearranged]] } }';
    const { own, sent } = await replayTo(await scf(yaml), await callCutAt(2, yaml));
    expect([own.completed, sent.map(({ type }) => type)]).toEqual([1, ['begin']]);
  });

  test("is closed towards a gsmSCF that shares no code with capwire, within CAMEL's rules", async () => {
    const { target, seen } = await foreignScf();
    const path = cut(readFileSync(PREPAID), 150);
    const { code, stderr, dialogues, latency } = await run(
      'replay',
      path,
      ...target,
      ...FAST,
      '--number',
      '447700900103',
      '--check',
    );
    expect([code, dialogues.completed, seen.aborts, latency.eventReportBCSM.count]).toEqual([0, 1, 0, 1]);
    expect(stderr).toContain('that replay closes itself: 1');
  });
});

describe('the end of the run', () => {
  test('hangs a call up at once, and charges no more time', async () => {
    const { own, peer, reports, lastTime } = await replayTo(await scf(), await callCutAt(), {
      stopAt: 70_000,
    });
    expect([own.stopped, peer.completed, lastTime]).toEqual([1, 1, 70_001]);
    expect(timesIn(reports).flat()).toEqual([600, true, 600, false]);
  });

  test('lets an answer that is on its way come first', async () => {
    const { own, peer, reports } = await replayTo(await scf(), await callCutAt(), { stopAt: 1 });
    expect([own.stopped, peer.completed, timesIn(reports)]).toEqual([1, 1, [[0, false]]]);
  });

  test('aborts for a gsmSCF that is waiting for the next report', async () => {
    const ssf = await startingServices(await read(CALL), dialects);
    const { own, sent } = await replayTo(ssf, await callCutAt(), { isInitiator: false, stopAt: 70_000 });
    expect([own.stopped, sent.at(-1)!.type]).toEqual([1, 'abort']);
  });

  test("skips a script's waits", async () => {
    const scenario =
      await read(`traffic: [{ case: script, steps: [send: { initialDP: { serviceKey: 1 } }, expect: continue, wait: 1h, end] }]
scf: { script: { steps: [expect: initialDP, send: continue, expect: end] } }`);
    const sides = [await startingServices(scenario, dialects), await answeringServices(scenario, dialects)];
    const network = new VirtualNetwork(sides);
    network.start(0);
    network.run(100);
    network.stop();
    network.run(101);
    expect(network.nodes.map(({ totals }) => totals)).toMatchObject([{ stopped: 1 }, { completed: 1 }]);
  });
});

test("replay counts the decisions that it sends as the gsmSCF's", async () => {
  const ssf = await startingServices(await read(CALL), dialects);
  expect((await replayTo(ssf, await callCutAt(), { isInitiator: false })).own.counters).toEqual({
    continued: 1,
  });
});

describe('the reason for a failure', () => {
  const ARM = { bcsmEvents: [{ eventTypeBCSM: 'oAnswer', monitorMode: 'notifyAndContinue' }] };
  const GRANT = {
    aChBillingChargingCharacteristics: { timeDurationCharging: { maxCallPeriodDuration: 600 } },
  };
  const ACTIONS: Record<string, (dialogue: Dialogue) => void> = {
    arm: (dialogue) => dialogue.invoke('requestReportBCSMEvent', ARM),
    grant: (dialogue) => dialogue.invoke('applyCharging', GRANT),
    continue: (dialogue) => dialogue.invoke('continue'),
    release: (dialogue) => dialogue.invoke('releaseCall', CAUSE),
    error: (dialogue) => dialogue.error(1, 'missingCustomerRecord'),
    reject: (dialogue) => dialogue.reject(1, { invokeProblem: 'mistypedParameter' }),
    send: (dialogue) => dialogue.send(),
    end: (dialogue) => dialogue.end(),
    abort: (dialogue) => dialogue.abort(),
    nothing() {},
  };
  /** Answers the InitialDP, and then nothing but for an empty End after a charging report. */
  const answering = (actions: string) =>
    answerer(() => ({
      onMessage(dialogue, { type, components: [first] }) {
        if (type === 'begin') for (const action of actions.split(' ')) ACTIONS[action]!(dialogue);
        else if (first?.type === 'invoke' && first.operation === 'applyChargingReport') dialogue.end();
      },
    }));
  const WHOLE = 'expected requestReportBCSMEvent + applyCharging + continue, received';

  test.each([
    ['nothing', 'timeout', 'timeout'],
    ['arm grant send', 'timeout', 'timeout'],
    ['arm continue send', `${WHOLE} requestReportBCSMEvent + continue`, undefined],
    ['continue send', `${WHOLE} continue`, undefined],
    ['continue end', `${WHOLE} continue + End`, undefined],
    ['release end', `${WHOLE} releaseCall + End`, undefined],
    [
      'error send',
      `${WHOLE} error missingCustomerRecord`,
      'expected an answer, received error missingCustomerRecord',
    ],
    ['reject end', `${WHOLE} a Reject`, 'expected an answer, received a Reject'],
    ['abort', 'aborted', 'aborted'],
    ['end', `${WHOLE} End`, 'expected an answer, received End'],
    ['arm grant continue end', 'the peer ended the dialogue early', 'the peer ended the dialogue early'],
    ['arm grant continue send', 'expected applyCharging, received End', undefined],
  ])('of a peer that does: %s', async (actions, ofWholeCall, ofLoneBegin) => {
    const reasons: (string | undefined)[] = [];
    for (const frames of [Infinity, 1])
      reasons.push(
        Object.keys((await replayTo([answering(actions)], await callCutAt(frames))).own.failures)[0],
      );
    expect(reasons).toEqual([ofWholeCall, ofLoneBegin]);
  });
});
