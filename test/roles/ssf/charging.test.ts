// Expected times follow GSM 02.78 9.4 and TS 29.078 11.3.1.1. They are in tenths of a second, and
// "a|b" is a tariff switch: the length of the tariff before it, and the time since.
import { describe, expect, it } from 'vitest';
import {
  advise,
  arm,
  askInformation,
  CANCEL_ALL,
  CONNECT,
  CONTINUE,
  furnish,
  grant,
  leg,
  RELEASE,
} from './orders.ts';
import { planOf, switchRig, triggered } from './rig.ts';

describe('call periods', () => {
  it.each([2, 3, 4] as const)('count from the answer, and add up, in phase %i', (phase) => {
    const call = triggered({ phase }).send(arm('oDisconnect(1)?'), grant(60), CONTINUE);
    expect(call.next()).toBe('65s continue: charged 600');
    expect(call.send(grant(60)).next()).toBe('125s continue: charged 1200');
    expect(call.send(grant(60)).next()).toBe('155s continue: charged 1500 ended, oDisconnect(1)?');
    expect(call.send(CONTINUE).rest()).toEqual(['155s end']);
    expect(call.totals).toMatchObject({ completed: 1, failed: 0 });
  });

  it('start where the last one ended, however late the grant', () => {
    const call = triggered().send(grant(60), CONTINUE);
    call.next();
    expect(call.wait(4_000).send(grant(60)).next()).toBe('125s continue: charged 1200');
    expect(call.totals.latency.applyChargingReport).toEqual([4_000]);
  });

  it('start at the grant when that comes in mid-call, and still report from the answer', () => {
    const call = triggered().send(arm('oDisconnect(1)'), CONTINUE).wait(25_000);
    expect(call.send(grant(30)).next()).toBe('55s continue: charged 500');
  });

  it('can be granted at the answer', () => {
    const call = triggered().send(arm('oAnswer?'), CONTINUE);
    expect(call.next()).toBe('5s continue: oAnswer(2)?');
    expect(call.send(grant(200), CONTINUE).rest()).toEqual(['155s end: charged 1500 ended']);
  });

  it('give one report for a hang-up at the very end of a period', () => {
    const call = triggered({ talk: 60_000 }).send(grant(60), CONTINUE);
    expect(call.rest()).toEqual(['65s end: charged 600 ended']);
  });

  it('charge a hang-up that waited for a grant by when it happened', () => {
    const call = triggered({ talk: 61_000 }).send(grant(60), CONTINUE);
    call.next();
    expect(call.wait(3_000).send(grant(60)).rest()).toEqual(['68s end: charged 610 ended']);
  });

  it.each([
    [1_249, 12],
    [1_250, 13],
  ])('report %i ms to the nearest tenth of a second', (talk, tenths) => {
    expect(triggered({ talk }).send(grant(60), CONTINUE).rest()[0]).toMatch(`charged ${tenths} ended`);
  });

  it('may last for 24 hours, the most that a grant can say', () => {
    expect(triggered().send(grant(86_400), CONTINUE).rest()).toEqual(['155s end: charged 1500 ended']);
  });

  it('never report more than was granted, to a gsmSCF slower than its periods', () => {
    const call = triggered({ talk: 2_500 }).send(grant(1), CONTINUE);
    expect(call.next()).toBe('6s continue: charged 10');
    expect(call.wait(4_000).send(grant(1)).next()).toBe('10s continue: charged 20');
    expect(call.send(grant(1)).rest()).toEqual(['10s end: charged 25 ended']);
  });

  it.each(['busy', 'noAnswer', 'routeFailure', 'abandon'] as const)('report no time after %s', (outcome) => {
    expect(triggered({ outcome }).send(grant(60), CONTINUE).rest()).toEqual(['5s end: charged 0 ended']);
  });

  it('count from zero in a follow-on call', () => {
    const next = { outcome: 'answer', ring: 2_000, talk: 7_000, hangsUp: 'caller' } as const;
    const call = triggered({ talk: 20_000, hangsUp: 'called', next });
    call.send(arm('oDisconnect(2)?'), grant(60), CONTINUE);
    expect(call.next()).toBe('25s continue: charged 200 ended, oDisconnect(2)?');
    expect(call.send(grant(60), CONNECT).rest()).toEqual(['34s end: charged 70 ended']);
  });

  it('run for each leg on its own', () => {
    const call = triggered({ talk: 50_000 }).send(grant(40), grant(30, {}, { legID: leg(2) }), CONTINUE);
    expect(call.next()).toBe('35s continue: charged 300 leg 2');
    expect(call.send(grant(30, {}, { legID: leg(2) })).next()).toBe('45s continue: charged 400');
    expect(call.send(grant(40)).next()).toBe('55s end: charged 500 ended, charged 500 leg 2 ended');
  });

  it('return the party to charge as it was given', () => {
    const { operation, argument } = grant(200);
    const call = triggered().send({ operation, argument: { ...argument!, partyToCharge: leg(2) } }, CONTINUE);
    call.rest();
    expect(call.last('applyChargingReport').timeDurationChargingResult.partyToCharge).toEqual({
      receivingSideID: '02',
    });
  });

  it('stay nominal on the wire when the call is shortened', () => {
    const call = triggered({}, { speed: 10 }).send(grant(100), CONTINUE);
    // The first call of a run stands still for 0.1 s at each step.
    expect(call.next()).toBe('10.7s continue: charged 1000');
    expect(call.wait(2_000).send(grant(100)).next()).toBe('17.7s end: charged 1500 ended');
  });

  it('may be granted after the Continue, or at the answer, however short the call is made', () => {
    const expected = ['continue: oAnswer(2)', 'end: charged 1500 ended, oDisconnect(1)'];
    const untimed = (lines: (string | undefined)[]) => lines.map((line) => line?.replace(/^\S+ /, ''));
    const started = () => triggered({}, { speed: Infinity }).send(arm('oAnswer', 'oDisconnect(1)'), CONTINUE);
    expect(untimed(started().wait(40).send(grant(200)).rest())).toEqual(expected);
    const call = started();
    expect(untimed([call.next(), ...call.wait(40).send(grant(200)).rest()])).toEqual(expected);
  });

  it('are no longer waited for once the gsmSCF has proved to send none', () => {
    const plan = planOf();
    const call = switchRig([plan, plan], { speed: Infinity });
    for (const index of [0, 1]) {
      call.network.start(index, 2000 * index);
      call.wait(0).next();
      call.sendOn(index, arm('oDisconnect(1)'), CONTINUE).wait(2000);
    }
    const ends = call.sent
      .filter(({ tcap }) => tcap.type === 'end')
      .map(({ line }) => Number.parseFloat(line));
    expect([ends[0]! > 0, ends[1]]).toEqual([true, 2]);
  });

  it('abort the dialogue when no new grant comes', () => {
    const call = triggered().send(grant(60), CONTINUE);
    expect(call.rest()).toEqual(['65s continue: charged 600', '70s abort: application-timer-expired']);
    expect(call.totals.failures).toEqual({ timeout: 1 });
  });
});

describe('tariff switches', () => {
  it('are timed from the grant, and split the report', () => {
    // The switch is at 25 s, which is 20 s after the answer.
    const call = triggered().send(grant(60, { tariffSwitchInterval: 25 }), CONTINUE);
    expect(call.next()).toBe('65s continue: charged 200|400');
    expect(call.send(grant(60)).next()).toBe('125s continue: charged |1000');
    // The second is at 135 s, 110 s after the first.
    expect(call.send(grant(60, { tariffSwitchInterval: 10 })).next()).toBe(
      '155s end: charged 1100|200 ended',
    );
  });

  it('give no interval when the switch came before the answer', () => {
    const call = triggered().send(grant(60, { tariffSwitchInterval: 2 }), CONTINUE);
    expect(call.next()).toBe('65s continue: charged |600');
    // The next interval counts from the answer, and leaves out the ringing.
    expect(call.send(grant(60, { tariffSwitchInterval: 10 })).next()).toBe('125s continue: charged 700|500');
  });

  it('are discarded at the end of their period', () => {
    const call = triggered().send(grant(60, { tariffSwitchInterval: 100 }), CONTINUE);
    expect(call.next()).toBe('65s continue: charged 600');
    expect(call.send(grant(60)).next()).toBe('125s continue: charged 1200');
  });

  it.each([
    [35, '950|250'],
    [50, '1100|100'],
    [60, '1200|0'],
  ])('may be set anew by the next grant, %i s on', (tariffSwitchInterval, split) => {
    const call = triggered().send(grant(60, { tariffSwitchInterval: 100 }), CONTINUE);
    call.next();
    expect(call.send(grant(60, { tariffSwitchInterval })).next()).toBe(`125s continue: charged ${split}`);
  });
});

describe('the final grant', () => {
  it.each([
    [2, { releaseIfdurationExceeded: { tone: true } }, ''],
    [3, { releaseIfdurationExceeded: true, tone: true }, ' at expiry'],
    [4, { releaseIfdurationExceeded: true, audibleIndicator: { tone: true } }, ' at expiry'],
  ] as const)('warns and releases in phase %i, with no event reported', (phase, final, mark) => {
    const call = triggered({ phase }).send(arm('oDisconnect(1)?', 'oDisconnect(2)?'), askInformation());
    expect(call.send(grant(45, final), CONTINUE).rest()).toEqual([
      `50s end: charged 450 ended${mark}, information(2)`,
    ]);
    expect(call.totals.counters).toMatchObject({ warningTone: 1, timeUsedUp: 1 });
  });

  it.each([
    [49_999, undefined],
    [50_000, 1],
  ])('plays a burst list at its warning period, in a call of %i ms', (talk, played) => {
    const audibleIndicator = { burstList: { warningPeriod: 10, bursts: {} } };
    const call = triggered({ talk }).send(grant(60, { audibleIndicator }), CONTINUE);
    call.rest();
    expect(call.totals.counters.warningTone).toBe(played);
  });
});

describe('call information', () => {
  const values = (call: ReturnType<typeof triggered>) =>
    Object.assign(
      {},
      ...call
        .last('callInformationReport')
        .requestedInformationList.map((item: Record<string, object>) => item.requestedInformationValue),
    );

  it('times the called party from routing and from answer', () => {
    const call = triggered().wait(1_000).send(askInformation(), CONTINUE);
    expect(call.rest()).toEqual(['156s end: information(2)']);
    expect(values(call)).toEqual({
      callAttemptElapsedTimeValue: 5,
      // 2026-01-01 00:02:36
      callStopTimeValue: '02621010002063',
      callConnectedElapsedTimeValue: 1500,
      releaseCauseValue: '8090',
    });
  });

  it('times the caller from the InitialDP', () => {
    const call = triggered().wait(1_000).send(askInformation(1), CONTINUE);
    call.rest();
    expect(values(call)).toMatchObject({
      callAttemptElapsedTimeValue: 0,
      callConnectedElapsedTimeValue: 1560,
    });
  });

  it('stops the attempt at a failure', () => {
    const call = triggered({ outcome: 'busy', ring: 2_000 }).send(askInformation(), CONTINUE);
    call.rest();
    expect(values(call)).toMatchObject({
      callAttemptElapsedTimeValue: 2,
      callConnectedElapsedTimeValue: 0,
      releaseCauseValue: '8091',
    });
  });

  it('follows the charging report at a ReleaseCall, with its cause', () => {
    const call = triggered().send(arm('oDisconnect(1)?'), askInformation(), grant(60), CONTINUE);
    expect(call.wait(15_000).send(RELEASE).rest()).toEqual(['15s end: charged 100 ended, information(2)']);
    expect(values(call).releaseCauseValue).toBe('8095');
  });
});

it('takes call record data and advice of charge without a word', () => {
  const call = triggered().send(furnish(1), furnish(2), advise(1), grant(200), CONTINUE);
  expect(call.wait(10_000).send(furnish(2)).rest()).toEqual(['155s end: charged 1500 ended']);
});

it('drops every pending report at a Cancel, and goes idle', () => {
  const call = triggered().send(arm('oDisconnect(1)?'), askInformation(), grant(60), CONTINUE);
  expect(call.wait(10_000).send(CANCEL_ALL).rest()).toEqual(['10s end']);
});
