// At a price of 60 a minute, a unit is a second. A call rings for 5 s, and talks for 150 s unless it says otherwise.
import { describe, expect, it } from 'vitest';
import { BEYOND_BALANCE } from '../../../src/roles/scf/accounts.ts';
import type { CallService, Prepaid } from '../../../src/roles/scf/settings.ts';
import { order } from '../ssf/orders.ts';
import { asked, balanceIn, charged, met, SUBSCRIBER, scfWith, served } from './rig.ts';

const prepaid = (balance: number, more?: Partial<Prepaid>, service?: CallService) =>
  scfWith({
    accounts: { balance },
    services: [{ prepaid: { grant: 60_000, price: 60, ...more }, ...service }],
  });

describe('a prepaid call', () => {
  it.each([2, 3, 4] as const)(
    'is granted period after period, and pays for its time, in phase %i',
    (phase) => {
      const scf = prepaid(1000);
      expect(served(scf, { phase }).lines).toEqual([
        '> 0s begin: initialDP',
        '< 0s continue: arm, grant 600, continue',
        '> 5s continue: oAnswer(2)',
        '> 65s continue: charged 600',
        '< 65s continue: grant 600',
        '> 125s continue: charged 1200',
        '< 125s continue: grant 600',
        '> 155s continue: charged 1500 ended, oDisconnect(1)?',
        '< 155s end: releaseCall',
      ]);
      expect(balanceIn(scf)).toBe(850);
    },
  );

  it.each(['MO', 'MF', 'MT', 'VT', 'TO', 'IM-orig', 'IM-term'] as const)(
    'of case %s is paid by the served subscriber',
    (trafficCase) => {
      const scf = prepaid(1000);
      const call = served(scf, { trafficCase, phase: trafficCase === 'TO' ? 4 : 3, hangsUp: 'called' });
      expect([call.failures, balanceIn(scf), balanceIn(scf, '447700900456')]).toEqual([{}, 850, 1000]);
    },
  );

  it.each(['busy', 'noAnswer', 'routeFailure', 'abandon'] as const)('costs nothing after %s', (outcome) => {
    const scf = prepaid(1000);
    const call = served(scf, { outcome });
    expect([call.failures, call.counters, balanceIn(scf)]).toEqual([
      {},
      { continued: 1, [outcome]: 1 },
      1000,
    ]);
  });

  it('is timed by the gsmSCF itself in phase 1, which has no ApplyCharging', () => {
    const [rich, poor] = [prepaid(1000), prepaid(100)];
    expect(served(rich, { phase: 1 }).answers).toEqual([
      '0s continue: arm, continue',
      '155s end: releaseCall',
    ]);
    expect(served(poor, { phase: 1 }).answers.at(-1)).toBe('105s end: releaseCall');
    expect([balanceIn(rich), balanceIn(poor)]).toEqual([850, 0]);
  });
});

describe('the last of the credit', () => {
  it.each([
    [2, { releaseIfdurationExceeded: { tone: true } }],
    [3, { releaseIfdurationExceeded: true, tone: true }],
    [4, { releaseIfdurationExceeded: true, audibleIndicator: { tone: true } }],
  ] as const)('is a final grant with a warning, in the form of phase %i', (phase, form) => {
    const scf = prepaid(100);
    const call = served(scf, { phase });
    expect(call.last('applyCharging').aChBillingChargingCharacteristics).toEqual({
      timeDurationCharging: { maxCallPeriodDuration: 400, ...form },
    });
    expect(call.lines.at(-1)).toMatch(/^> 105s end: charged 1000 ended/);
    expect([call.counters, balanceIn(scf)]).toEqual([
      { continued: 1, answered: 1, finalGrant: 1, creditUsedUp: 1 },
      0,
    ]);
  });

  it('has no warning in a forwarded call', () => {
    expect(
      served(prepaid(10), { trafficCase: 'MF' }).last('applyCharging').aChBillingChargingCharacteristics,
    ).toEqual({
      timeDurationCharging: { maxCallPeriodDuration: 100, releaseIfdurationExceeded: true },
    });
  });

  it('is final too where it fills a whole period', () => {
    expect(served(prepaid(120)).answers.at(-1)).toBe('65s continue: grant 600 final');
  });

  it('is kept by a caller who hangs up in time', () => {
    const scf = prepaid(100);
    expect(served(scf, { talk: 70_500 }).counters).toEqual({ continued: 1, answered: 1, finalGrant: 1 });
    expect(balanceIn(scf)).toBe(29.5);
  });

  it('is shared by calls at the same time, which cannot overspend it', () => {
    const scf = prepaid(90);
    expect(served(scf, {}, [0, 1_000, 2_000]).answers).toEqual([
      '0s continue: arm, grant 600, continue',
      '1s continue: arm, grant 300 final, continue',
      '2s end: releaseCall',
      '65s end: releaseCall',
    ]);
    expect(balanceIn(scf)).toBe(0);
  });

  it('once gone, brings an announcement and the release', () => {
    expect(served(prepaid(0, { noCreditMessage: 402 })).answers).toEqual([
      '0s continue: connectToResource, playAnnouncement',
      '3s end: disconnectForwardConnection, releaseCall',
    ]);
  });
});

describe('a call whose leg is split off', () => {
  const splitting = (balance: number) =>
    prepaid(balance, {}, { on: { answer: [{ do: 'wait', time: 7_000 }, { do: 'split' }] } });

  it('is granted less by the time that the switch has counted meanwhile', () => {
    const scf = splitting(15);
    const call = served(scf, { hangsUp: 'called' }, [0], { delay: 500 });
    expect(call.counters).not.toHaveProperty([BEYOND_BALANCE]);
    expect([call.failures, call.counters.finalGrant, balanceIn(scf)]).toEqual([{}, 2, 0]);
  });
});

describe('accounts', () => {
  it('open with their own balances, and are refilled for each call if asked', () => {
    const accounts = { balance: 0, balances: { [`+${SUBSCRIBER}`]: 0.5 } };
    const firstAnswers = (refill: boolean) =>
      served(scfWith({ accounts: { ...accounts, refill } }), {}, [0, 200_000]).answers;
    expect(firstAnswers(false)).toEqual([
      '0s continue: arm, grant 300 final, continue',
      '200s end: releaseCall',
    ]);
    expect(firstAnswers(true)[1]).toBe('200s continue: arm, grant 300 final, continue');
  });

  it('get back what was reserved for a call that is aborted', () => {
    const scf = prepaid(1000);
    const call = asked(scf).send(met('oAnswer(2)')).send(charged(600));
    expect(balanceIn(scf)).toBe(880);
    call.act(0, (dialogue) => dialogue.abort());
    expect([call.totals.failures, balanceIn(scf)]).toEqual([{ aborted: 1 }, 940]);
  });
});

describe('a tariff switch', () => {
  const tariffSwitch = { after: 90_000, price: 30 };

  it('prices 85 s of talk at the first tariff, and 65 s at the second', () => {
    const scf = prepaid(1000, { tariffSwitch });
    const call = served(scf);
    expect(call.answers[0]).toBe('0s continue: arm, grant 600 switch 90, continue');
    expect(balanceIn(scf)).toBe(1000 - 85 - 65 / 2);
  });

  it('to a dearer price has that price reserved before it comes', () => {
    const scf = prepaid(60, { tariffSwitch: { after: 5_000, price: 120 } });
    const call = served(scf);
    expect(call.answers[0]).toMatch(/grant 300 final/);
    expect([balanceIn(scf), call.counters[BEYOND_BALANCE]]).toEqual([0, undefined]);
  });

  it('is named in each grant whose period it may fall in, and in no other', () => {
    const scf = prepaid(1000, { tariffSwitch: { after: 150_000, price: 30 } });
    expect(served(scf, { talk: 250_000 }).answers.slice(0, -1)).toEqual([
      '0s continue: arm, grant 600 switch 150, continue',
      '65s continue: grant 600',
      '125s continue: grant 600 switch 25',
      '185s continue: grant 600',
      '245s continue: grant 600',
    ]);
    expect(balanceIn(scf)).toBe(1000 - 145 - 105 / 2);
  });

  it('is timed by the reports in a shortened call', () => {
    const call = asked(prepaid(1000, { tariffSwitch })).send(met('oAnswer(2)')).send(charged(600));
    expect(call.sent.at(-1)!.line).toBe('0s continue: grant 600 switch 30');
  });

  it('that fell between two periods is named at once, so that no time is charged twice', () => {
    const scf = prepaid(1000, { tariffSwitch });
    const call = asked(scf).wait(30_500).send(met('oAnswer(2)')).wait(60_000).send(charged(600));
    expect(call.sent.at(-1)!.line).toMatch(/grant 600 switch 1$/);
    call.end(charged(605, false));
    expect(balanceIn(scf)).toBe(1000 - 60.5);
  });

  it('before the answer prices the whole call at the second', () => {
    const scf = prepaid(1000, { tariffSwitch: { after: 2_000, price: 30 } });
    served(scf);
    expect(balanceIn(scf)).toBe(1000 - 150 / 2);
  });

  it.each([
    // The follow-on call is routed at 25 s and answered at 30 s, so 60 s of its 100 s come before the switch.
    [20_000, 'grant 600 switch 65', 20 + 60 + 40 / 2],
    [100_000, 'grant 600', 85 + 15 / 2 + 100 / 2],
  ])('holds for a follow-on call after %i ms of talk', (talk, grant, cost) => {
    const scf = prepaid(
      1000,
      { tariffSwitch },
      { on: { calledHangsUp: [{ do: 'route', to: '447700900789' }] } },
    );
    const next = { outcome: 'answer', ring: 5_000, talk: 100_000, hangsUp: 'caller' } as const;
    expect(served(scf, { talk, hangsUp: 'called', next }).answers).toContain(
      `${5 + talk / 1000}s continue: arm, ${grant}, connect`,
    );
    expect(balanceIn(scf)).toBe(1000 - cost);
  });
});

describe('a switch from another vendor', () => {
  const answered = (scf = prepaid(1000)) => asked(scf).send(met('oAnswer(2)'));

  it.each([
    ['the report first', [charged(300, false), met('oDisconnect(1)?')]],
    ['the event first', [met('oDisconnect(1)?'), charged(300, false)]],
    ['a notification', [met('oDisconnect(2)'), charged(300, false)]],
  ])('may end a call over two messages, with %s', (_order, reports) => {
    const scf = prepaid(1000);
    const call = answered(scf);
    for (const report of reports) call.send(report);
    expect(call.rest().at(-1)).toMatch(/^0s end/);
    expect([call.totals.completed, balanceIn(scf)]).toEqual([1, 970]);
  });

  it('that exceeds a grant is paid for as far as the balance goes', () => {
    const [rich, poor] = [prepaid(1000), prepaid(61)];
    const [first, second] = [rich, poor].map((scf) => answered(scf).end(charged(650, false)).totals.counters);
    expect([balanceIn(rich), first![BEYOND_BALANCE]]).toEqual([935, undefined]);
    expect([balanceIn(poor), second![BEYOND_BALANCE]]).toEqual([0, 1]);
  });

  it.each([
    ['a hang-up', [charged(300, false), met('oDisconnect(2)')]],
    ['a busy line', [charged(0, false), met('oCalledPartyBusy(2)')]],
    ['the end of its final grant', [charged(400, false)]],
  ])('gets an empty End when it reports %s in a Continue', (_what, reports) => {
    const call = asked(prepaid(40)).send(...reports);
    expect([call.rest().slice(1), call.totals.completed]).toEqual([['0s end'], 1]);
  });

  it('gets the Reject of a component in an End', () => {
    const scf = prepaid(1000);
    const call = answered(scf).send(order('continue'));
    expect(call.rest().slice(1)).toEqual([expect.stringMatching(/^0s end: reject/)]);
    expect([call.totals.failures, balanceIn(scf)]).toEqual([
      { 'component rejected: unrecognizedOperation': 1 },
      1000,
    ]);
  });

  it('may count each period from zero', () => {
    const scf = prepaid(1000);
    answered(scf).send(charged(600)).send(charged(600)).send(charged(600)).end(charged(100, false));
    expect(balanceIn(scf)).toBe(1000 - 190);
  });

  it('is tested for activity after a long silence, and given up if it does not answer', () => {
    const call = answered().wait(600_000);
    call.act(0, (dialogue) => {
      dialogue.result(4);
      dialogue.send();
    });
    expect(call.rest().slice(1)).toEqual([
      '600s continue: activityTest',
      '1200s continue: activityTest',
      '1205s abort: application-timer-expired',
    ]);
    expect(call.totals.details).toEqual({ timeout: 'no answer to activityTest' });
  });

  it('has its call released if it refuses the grant', () => {
    const call = asked(prepaid(1000)).act(0, (dialogue) => {
      dialogue.error(2, 'taskRefused', 'generic');
      dialogue.send();
    });
    expect(call.rest().at(-1)).toBe('0s end: releaseCall');
    expect(call.totals.details).toEqual({ 'error: taskRefused': 'in answer to applyCharging' });
  });

  it('is counted if it ends without its report, or sends one unasked', () => {
    expect(answered().end().totals.counters).toHaveProperty(['ended with a report missing'], 1);
    expect(answered().send(charged(9, false), charged(9, false)).totals.counters).toHaveProperty(
      ['unexpected applyChargingReport'],
      1,
    );
  });

  it('may say nothing but the service key', () => {
    const call = asked(prepaid(1000)).begin('0.4.0.0.1.0.50.1', order('initialDP', { serviceKey: 1 }));
    expect(call.rest()[1]).toBe('0s continue: arm, grant 600, continue');
  });
});
