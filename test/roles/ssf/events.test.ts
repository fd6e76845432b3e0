import { describe, expect, it } from 'vitest';
import { fromHex } from '../../../src/base/hex.ts';
import type { MidCallEvent } from '../../../src/roles/ssf/plan.ts';
import { arm, CONNECT, CONTINUE, ELSEWHERE, event, order, RELEASE } from './orders.ts';
import { type Rig, triggered } from './rig.ts';

const O_EVENTS = ['routeSelectFailure', 'oCalledPartyBusy', 'oNoAnswer', 'oAnswer', 'oAbandon'];
const ALL_O = arm(...O_EVENTS, 'oDisconnect(1)', 'oDisconnect(2)');
const ALL_T = arm('tBusy', 'tNoAnswer', 'tAnswer', 'tAbandon', 'tDisconnect(1)', 'tDisconnect(2)');

const information = (call: Rig) =>
  Object.values(call.last('eventReportBCSM').eventSpecificInformationBCSM)[0];

describe('the call models', () => {
  it.each([
    ['MO', 'busy', 'oCalledPartyBusy(2)', { busyCause: '8091' }],
    ['MO', 'notReachable', 'oCalledPartyBusy(2)', { busyCause: '8094' }],
    ['MF', 'routeFailure', 'routeSelectFailure(2)', { failureCause: '8083' }],
    ['TO', 'noAnswer', 'oNoAnswer(2)', undefined],
    ['NP', 'abandon', 'oAbandon(1)', undefined],
    ['MT', 'busy', 'tBusy(2)', { busyCause: '8091' }],
    ['MT', 'routeFailure', 'tBusy(2)', { busyCause: '8083' }],
    ['VT', 'noAnswer', 'tNoAnswer(2)', undefined],
    ['VT', 'abandon', 'tAbandon(1)', undefined],
  ] as const)('%s: %s meets %s, and nothing else', (trafficCase, outcome, met, expected) => {
    const call = triggered({ trafficCase, outcome }).send(met[0] === 't' ? ALL_T : ALL_O, CONTINUE);
    expect(call.rest()).toEqual([`5s end: ${met}`]);
    expect(call.last('eventReportBCSM').eventSpecificInformationBCSM && information(call)).toEqual(expected);
  });

  it.each([
    ['MO', 'caller', ['5s continue: oAnswer(2)', '155s end: oDisconnect(1)']],
    ['MT', 'called', ['5s continue: tAnswer(2)', '155s end: tDisconnect(2)']],
  ] as const)('%s: the %s party ends an answered call', (trafficCase, hangsUp, lines) => {
    const call = triggered({ trafficCase, hangsUp }).send(trafficCase === 'MT' ? ALL_T : ALL_O, CONTINUE);
    expect(call.rest()).toEqual(lines);
    expect(information(call)).toEqual({ releaseCause: '8090' });
  });

  it('work in phase 1', () => {
    const call = triggered({ phase: 1 }).send(arm('oAnswer', 'oDisconnect(1)?'), CONNECT);
    expect([call.next(), call.next()]).toEqual(['5s continue: oAnswer(2)', '155s continue: oDisconnect(1)?']);
    expect(call.end(RELEASE).totals.completed).toBe(1);
  });

  it('name the number that answered, and a forwarding', () => {
    const call = triggered({ trafficCase: 'MF' }).send(arm('oAnswer'), CONNECT);
    call.rest();
    expect(information(call)).toEqual({ destinationAddress: ELSEWHERE, forwardedCall: null });
  });

  it('stand still at a request, and not at a notification', () => {
    const call = triggered().send(arm('oTermSeized?', 'oAnswer'), CONTINUE);
    expect(call.next()).toBe('0s continue: oTermSeized(2)?');
    expect(
      call
        .wait(4_000)
        .send(order('resetTimer', { timervalue: 10 }))
        .wait(4_000)
        .send(CONTINUE)
        .rest(),
    ).toEqual(['8s end: oAnswer(2)']);
  });
});

describe('disarming', () => {
  it('is explicit with "transparent", and a new request overwrites the old', () => {
    const call = triggered().send(
      arm('oAnswer?', 'oDisconnect(1)?'),
      arm('-oAnswer', 'oDisconnect(1)'),
      CONTINUE,
    );
    expect(call.rest()).toEqual(['155s end: oDisconnect(1)']);
  });

  it('is implicit at the answer for the set-up points, which ends the relationship', () => {
    const call = triggered().send(arm('oCalledPartyBusy?', 'oNoAnswer?', 'oAbandon'), CONTINUE);
    expect(call.rest()).toEqual(['5s end']);
  });

  it('is implicit at a failure for that leg only, so that a follow-on call must be armed anew', () => {
    const call = triggered({ outcome: 'busy' });
    call.send(arm('oCalledPartyBusy?', 'oAnswer', 'oDisconnect(1)', 'oDisconnect(2)'), CONTINUE);
    expect(call.next()).toBe('5s continue: oCalledPartyBusy(2)?');
    expect(call.send(CONNECT).rest()).toEqual(['40s end: oDisconnect(1)']);
  });
});

describe('the no-answer timer', () => {
  const within20 = event('oNoAnswer?', { dpSpecificCriteria: { applicationTimer: 20 } });

  it('cuts the ringing short, and a follow-on call can be made', () => {
    const call = triggered({ ring: 25_000 }).send(arm(within20, 'oAnswer'), CONTINUE);
    expect(call.next()).toBe('20s continue: oNoAnswer(2)?');
    expect(call.send(arm('oAnswer'), CONNECT).rest()).toEqual(['25s end: oAnswer(2)']);
  });

  it('does not touch an answer in time', () => {
    const call = triggered({ ring: 19_000 }).send(arm(within20, 'oAnswer'), CONTINUE);
    expect(call.rest()).toEqual(['19s end: oAnswer(2)']);
  });

  it("is the network's when the gsmSCF gives none", () => {
    const call = triggered({ outcome: 'noAnswer', ring: 0 }).send(arm('oNoAnswer'), CONTINUE);
    expect(call.rest()).toEqual(['60s end: oNoAnswer(2)']);
  });
});

describe('in mid-call', () => {
  const digits = (at: number, keys: string): MidCallEvent => ({ at, type: 'digits', digits: keys });
  const moveTo = (at: number, lac: number, ci: number): MidCallEvent => ({
    at,
    type: 'position',
    cell: { mcc: '001', mnc: '01', lac, ci },
  });

  it('an event is reported once, unless it is rearmed automatically', () => {
    const events = [digits(10_000, '1'), digits(20_000, '2')];
    expect(triggered({ events }).send(arm('oMidCall'), CONTINUE).rest()).toEqual(['15s end: oMidCall(1)']);
    const rearmed = event('oMidCall', { automaticRearm: null });
    expect(triggered({ events }).send(arm(rearmed), CONTINUE).rest()).toEqual([
      '15s continue: oMidCall(1)',
      '25s continue: oMidCall(1)',
      '155s end',
    ]);
  });

  it.each([
    // Generic digits, even: * is b and # is c.
    ['9*12#7', { dTMFDigitsCompleted: '001bc2' }],
    ['*1', { dTMFDigitsTimeOut: '001b' }],
  ])('the keys %s are collected by the criteria', (keys, midCallEvents) => {
    const midCallControlInfo = {
      minimumNumberOfDigits: 3,
      startDigit: fromHex('0b'),
      endOfReplyDigit: fromHex('0c'),
    };
    const call = triggered({ trafficCase: 'VT', events: [digits(1_000, keys)] });
    call.send(arm(event('tMidCall?', { dpSpecificCriteria: { midCallControlInfo } })), CONTINUE);
    expect(call.next()).toBe('6s continue: tMidCall(2)?');
    expect(information(call)).toEqual({ midCallEvents });
  });

  it('a change of position is reported where it crosses a boundary that was named', () => {
    const changeOfPositionControlInfo = [{ locationAreaId: fromHex('00f1100001') }];
    const criteria = { dpSpecificCriteria: { dpSpecificCriteriaAlt: { changeOfPositionControlInfo } } };
    const call = triggered({ events: [moveTo(1_000, 1, 2), moveTo(2_000, 2, 9)] });
    expect(call.send(arm(event('oChangeOfPosition', criteria)), CONTINUE).rest()).toEqual([
      '7s end: oChangeOfPosition(1)',
    ]);
    expect(information(call)).toMatchObject({
      locationInformation: {
        cellGlobalIdOrServiceAreaIdOrLAI: { cellGlobalIdOrServiceAreaIdFixedLength: '00f11000020009' },
      },
      metDPCriteriaList: [{ leavingLocationAreaId: '00f1100001' }],
    });
  });

  it('a change of service gives the new service', () => {
    const call = triggered({ trafficCase: 'MT', events: [{ at: 1_000, type: 'serviceChange' }] });
    expect(call.send(arm('tServiceChange'), CONTINUE).rest()).toEqual(['6s end: tServiceChange(2)']);
    expect(information(call)).toMatchObject({
      tServiceChangeSpecificInfo: { 'ext-basicServiceCode': { 'ext-BearerService': '1f' } },
    });
  });
});

describe('a trigger at a failure point', () => {
  it.each([
    ['MO', 'routeSelectFailure', '8083', 'oAnswer'],
    ['MT', 'tBusy', '8091', 'tAnswer'],
    ['VT', 'tNoAnswer', undefined, 'tAnswer'],
  ] as const)('%s at %s lets the gsmSCF route the call again', (trafficCase, trigger, cause, answer) => {
    const call = triggered({ trafficCase, trigger });
    expect(call.last('initialDP').eventTypeBCSM).toBe(trigger);
    expect(call.last('initialDP').cause).toBe(cause);
    expect(call.send(arm(answer), CONNECT).rest()).toEqual([`5s end: ${answer}(2)`]);
  });

  it('releases the call at a Continue, unless a forwarding is pending', () => {
    const busy = { trafficCase: 'MT', trigger: 'tBusy' } as const;
    expect(triggered(busy).send(arm('tAnswer'), CONTINUE).rest()).toEqual(['0s end']);
    const call = triggered({ ...busy, thirdParty: '447700900789' });
    expect(call.send(arm('tAnswer'), CONTINUE).rest()).toEqual(['5s end: tAnswer(2)']);
    expect(information(call)).toEqual({ destinationAddress: ELSEWHERE, forwardedCall: null });
  });
});

describe('a trunk call', () => {
  const more = (numberOfDigits: number) => [
    arm(event('collectedInfo?', { dpSpecificCriteria: { dpSpecificCriteriaAlt: { numberOfDigits } } })),
    order('collectInformation', {}),
  ];
  const reported = (call: Rig) => Object.values(information(call) as object).at(-1).calledPartyNumber;

  it.each(['collectedInfo', 'analyzedInformation'] as const)(
    'at %s gives more digits on request',
    (trigger) => {
      const call = triggered({ trafficCase: 'TO', trigger, digitsAtTrigger: 4 });
      expect(call.last('initialDP').calledPartyNumber).toBe('04104477');
      expect(call.send(...more(2)).next()).toBe('1s continue: collectedInfo(1)?');
      expect(reported(call)).toBe('0410447700');
      // Only six are left, and the end of pulsing signal follows them.
      expect(call.send(...more(9)).next()).toBe('4s continue: collectedInfo(1)?');
      expect(reported(call)).toBe('84104477000940650f');
      expect(call.send(arm('oAnswer'), CONTINUE).rest()).toEqual(['9s end: oAnswer(2)']);
    },
  );

  it('reports the same digits when the inter-digit timer expires', () => {
    const call = triggered({ trafficCase: 'TO' });
    expect(call.send(...more(1)).next()).toBe('10s continue: collectedInfo(1)?');
    expect(call.send(RELEASE).rest()).toEqual(['10s end']);
  });
});
