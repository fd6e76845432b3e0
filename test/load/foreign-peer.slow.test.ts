import { describe, expect, test } from 'vitest';
import { AHEAD_OF_REAL_TIME } from '../../src/runtime/call.ts';
import { saved } from '../scenario/support.ts';
import { scratch } from '../support/cli.ts';
import { foreignScf, type Manner } from './foreign-scf.ts';
import { FAST, messagesIn, PREPAID, run } from './runs.ts';

const FEW = [...FAST, '--rate', 200, '--calls', 20];

describe.each([[['replay', PREPAID]], [['load']]])('%s', (command) => {
  test.each<[Manner['opening']]>([
    [[['grant'], ['arm', 'continue']]],
    [[[], ['arm'], ['activityTest'], ['grant'], ['continue']]],
    [[['resetTimer'], ['arm', 'grant', 'continue']]],
    [[['arm', 'continue'], ['grant']]],
  ])('takes an answer packed as %j', async (opening) => {
    const { target, seen } = await foreignScf({ opening });
    const { code, dialogues, latency } = await run(...command, ...target, ...FEW);
    expect([code, dialogues.completed, latency.initialDP.count, seen.aborts]).toEqual([0, 20, 20, 0]);
    expect(latency.applyChargingReport.count).toBeGreaterThanOrEqual(20);
  });

  test('loses no dialogue to a peer that answers on another association', async () => {
    const { target } = await foreignScf({ crosses: true });
    const { dialogues, events, messages } = await run(...command, ...target, ...FEW, '--workers', 3);
    expect(dialogues.completed).toBe(20);
    expect(events['message handed to another worker']).toBeGreaterThanOrEqual(20);
    expect(messages.received).toBe(80);
  });

  test('aborts a dialogue whose answer stays incomplete, and saves it', async () => {
    const { target, seen } = await foreignScf({ opening: [['arm']] });
    const saved = scratch('failed.pcap');
    const options = ['--calls', 2, '--speed', 'max', '--timeout', '1s', '--failed-pcap', saved];
    const { code, failures } = await run(...command, ...target, ...options);
    expect([code, failures, seen.aborts]).toEqual([1, { timeout: 2 }, 2]);
    const types = (await messagesIn(saved)).map(({ tcap }) => tcap.type);
    expect(types.sort()).toEqual(['abort', 'abort', 'begin', 'begin', 'continue', 'continue']);
  });
});

describe('load', () => {
  const calls = (more = '') => saved(`traffic: [{ case: MO, ring: 20s, talk: 90s }]\n${more}`);
  const pace = (speed: string) => ['--speed', speed, '--timeout', '30s', '--rate', 100, '--calls', 3];

  test.each<[Manner, string | undefined]>([
    [{ opening: [['continue']], endsOpening: true }, undefined],
    [{ endsOpening: true }, 'ended while granting or arming'],
    [{ opening: [['arm', 'grant', 'continue'], []], endsOpening: true }, 'ended with no grant'],
    [{ endsAtReport: [] }, 'ended with no grant'],
    [{ endsAtReport: ['grant'] }, 'ended while granting or arming'],
    [{ endsAtReport: ['release'] }, undefined],
  ])('judges the End of %j alike at any speed', async (manner, reason) => {
    const { target } = await foreignScf(manner);
    const results = await Promise.all(
      ['100', 'max'].map((speed) => run('load', calls(), ...target, ...pace(speed))),
    );
    for (const { code, failures, events } of results) {
      expect([code, failures]).toEqual(reason ? [1, { [reason]: 3 }] : [0, {}]);
      expect(events[AHEAD_OF_REAL_TIME]).toBe(manner.endsAtReport?.includes('release') ? 3 : undefined);
    }
  });

  test.each(['release', 'silence'] as const)('can leave the end to the gsmSCF: %s', async (closing) => {
    const { target, seen } = await foreignScf({ opening: [['armNotices', 'grant', 'continue']], closing });
    const options = [...pace('max'), '--timeout', '2s'];
    const { code, dialogues } = await run('load', calls('switch: { end: scf }'), ...target, ...options);
    expect([code, dialogues.completed, seen.disconnects, seen.ends, seen.aborts]).toEqual([0, 3, 3, 0, 0]);
  });
});

test('a different answer to a replay shows what was expected and received', async () => {
  const { target } = await foreignScf({ opening: [['release']] });
  const { code, failures } = await run('replay', PREPAID, ...target, ...FEW, '--timeout', '2s');
  const reason = 'expected requestReportBCSMEvent + applyCharging + continue, received releaseCall';
  expect([code, failures]).toEqual([1, { [reason]: 20 }]);
});

test('--check fails the calls that break a rule', async () => {
  const { target } = await foreignScf({ opening: [['armNoAnswer', 'grant', 'continue']] });
  expect((await run('replay', PREPAID, ...target, ...FEW)).failures).toEqual({});
  const { failures, samples } = await run('replay', PREPAID, ...target, ...FEW, '--check');
  expect(failures).toEqual({ 'check: event-not-armed': 20 });
  expect(samples['check: event-not-armed'].detail).toMatch(/message 3: .*oAnswer/);
});

test('every call that --drain cuts off hangs up, batch after batch', async () => {
  const { target, seen } = await foreignScf();
  const long = saved('traffic: [{ case: MO, ring: 0s, talk: 90s }]');
  const pace = ['--rate', 5000, '--calls', 2500, '--drain', '3s', '--timeout', '30s'];
  const { dialogues, failures } = await run('load', long, ...target, ...pace);
  expect([dialogues.stopped, failures, seen.disconnects, seen.aborts]).toEqual([2500, {}, 2500, 0]);
});

test('--stop-on-fail ends a long run at the first missed threshold', async () => {
  const { target } = await foreignScf({ delay: () => 50 });
  const threshold = ['--threshold', 'initialDP.p50<20ms', '--stop-on-fail'];
  const result = await run('load', ...target, ...FAST, '--rate', 100, '--duration', '100s', ...threshold);
  expect(result).toMatchObject({ code: 1, stoppedBy: 'initialDP.p50<20ms was missed', failures: {} });
  expect(result.seconds).toBeLessThan(30);
});
