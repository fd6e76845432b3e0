import { describe, expect, it } from 'vitest';
import { DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import { order } from '../ssf/orders.ts';
import { Rig } from '../ssf/rig.ts';
import { type Given, smsSsf } from './rig.ts';

function triggered(given?: Given): Rig {
  const rig = new Rig(smsSsf(given));
  rig.network.start(0);
  rig.wait(0).next();
  return rig;
}

const arm = (monitorMode: string, ...types: string[]) =>
  order('requestReportSMSEvent', { sMSEvents: types.map((eventTypeSMS) => ({ eventTypeSMS, monitorMode })) });
const NOTIFY = arm('notifyAndContinue', 'o-smsFailure', 'o-smsSubmission');
const CONTINUE = order('continueSMS');
const CONNECT = order('connectSMS', { sMSCAddress: Uint8Array.of(0x91, 0x21) });
const RELEASE = order('releaseSMS', Uint8Array.of(21));
const PREARRANGED = { switch: { ...DEFAULT_SWITCH, end: 'prearranged' } } as const;
const LEFT_TO_SCF = { switch: { ...DEFAULT_SWITCH, end: 'scf' } } as const;
const [SUBSCRIBER, OTHER] = ['91447700091032', '91447700094065'];

describe('an InitialDPSMS (TS 29.078 12.5.1.1)', () => {
  it('of an MO message names its sender, recipient and MSC', () => {
    const argument = triggered().last('initialDPSMS');
    expect(argument).toMatchObject({
      eventTypeSMS: 'sms-CollectedInfo',
      callingPartyNumber: SUBSCRIBER,
      destinationSubscriberNumber: OTHER,
      mscAddress: '91447700090010',
    });
    expect(Object.keys(argument).filter((key) => /GPRS|sgsn|called/.test(key))).toEqual([]);
  });

  it('of an MT message in an SGSN names the served subscriber and the SGSN', () => {
    const argument = triggered({ direction: 'MT', node: 'sgsn' }).last('initialDPSMS');
    expect(argument).toMatchObject({
      eventTypeSMS: 'sms-DeliveryRequested',
      callingPartyNumber: OTHER,
      calledPartyNumber: SUBSCRIBER,
      'sgsn-Number': '91447700090010',
    });
    expect(Object.keys(argument).filter((key) => /^msc|InformationMSC|destination/.test(key))).toEqual([]);
  });
});

describe('the outcome', () => {
  it.each([
    ['MO', 'delivered', 'o-smsSubmission'],
    ['MO', 'failed', 'o-smsFailure'],
    ['MT', 'delivered', 't-smsDelivery'],
    ['MT', 'failed', 't-smsFailure'],
  ] as const)('of an %s message that is %s is %s, in a Continue', (direction, outcome, type) => {
    const sms = triggered({ direction, outcome }).send(arm('notifyAndContinue', type), CONTINUE);
    expect(sms.rest()).toEqual([`2s continue: ${type}`, '2s end']);
    expect(sms.totals).toMatchObject({ completed: 1, counters: { [outcome]: 1 } });
  });

  it('as a request waits for ContinueSMS', () => {
    const sms = triggered().send(arm('interrupted', 'o-smsSubmission')).send(CONNECT);
    expect(sms.next()).toBe('2s continue: o-smsSubmission?');
    expect(sms.wait(30).send(CONTINUE).rest()).toEqual(['2.03s end']);
    expect(sms.totals.latency).toEqual({ initialDPSMS: [0], eventReportSMS: [30] });
  });

  it('may be armed after the ContinueSMS of the same message, and disarmed', () => {
    expect(triggered().send(CONTINUE, NOTIFY).next()).toBe('2s continue: o-smsSubmission');
    expect(triggered().send(NOTIFY, arm('transparent', 'o-smsSubmission'), CONTINUE).rest()).toEqual([
      '2s end',
    ]);
  });
});

describe('the end (14.1.2.1.3)', () => {
  it('may be prearranged only after a report', () => {
    expect(triggered(PREARRANGED).send(NOTIFY, CONTINUE).rest()).toEqual(['2s continue: o-smsSubmission']);
    expect(triggered(PREARRANGED).send(CONTINUE).rest()).toEqual(['0s end']);
    expect(triggered(PREARRANGED).send(NOTIFY, RELEASE).rest()).toEqual(['0s end']);
  });

  it.each([CONTINUE, CONNECT, RELEASE])("may be the gsmSCF's, with $operation", (last) => {
    expect(triggered().end(last).totals.completed).toBe(1);
  });

  it('with no instruction is a failure', () => {
    expect(triggered().end().totals.failures).toEqual({ 'ended with no instruction': 1 });
  });
});

it('aborts at the expiry of Tssf, which ResetTimerSMS sets, and applies the default handling', () => {
  const sms = triggered({ defaultHandling: 'continue' }).send(order('resetTimerSMS', { timervalue: 30 }));
  expect(sms.rest()).toEqual(['30s abort: application-timer-expired']);
  expect(sms.totals).toMatchObject({ failures: { timeout: 1 }, counters: { defaultContinue: 1 } });
});

describe('an instruction that cannot be obeyed', () => {
  it.each([CONNECT, NOTIFY, order('resetTimerSMS', { timervalue: 9 })])(
    'is $operation in Monitoring',
    (late) => {
      expect(triggered().send(NOTIFY, CONTINUE).send(late).next()).toBe(
        '0s continue: error unexpectedComponentSequence',
      );
    },
  );

  it('is only counted where it has no errors', () => {
    expect(triggered().send(NOTIFY, CONTINUE).send(RELEASE).totals.counters).toEqual({
      continued: 1,
      'ignored releaseSMS': 1,
    });
  });

  it.each(['sms-CollectedInfo', 't-smsDelivery'])('arms %s for an MO message', (type) => {
    expect(triggered({ phase: 4 }).send(arm('interrupted', type)).next()).toBe(
      '0s continue: error unexpectedDataValue',
    );
  });
});

describe('the end of the dialogue', () => {
  it.each([
    [[], { 'ended with no instruction': 1 }],
    [[NOTIFY, CONTINUE], { 'ended while granting or arming': 1 }],
    [[CONTINUE], {}],
    [[CONNECT], {}],
    [[RELEASE], {}],
  ])("may be the gsmSCF's if that decides, and arms nothing (%#)", (orders, failures) => {
    const { totals } = triggered().end(...orders);
    expect([totals.completed + totals.failed, totals.failures]).toEqual([1, failures]);
  });

  it('may be left to the gsmSCF, which sends an End or stays silent', () => {
    for (const ends of [true, false]) {
      const sms = triggered(LEFT_TO_SCF).send(NOTIFY, CONTINUE);
      expect([sms.next(), sms.totals.completed]).toEqual(['2s continue: o-smsSubmission', 0]);
      if (ends) sms.end();
      expect([sms.rest(), sms.totals.completed]).toEqual([[], 1]);
    }
  });

  it('follows the outcome at once when the run is stopped', () => {
    const [waiting, underWay] = [triggered(), triggered().send(NOTIFY, CONTINUE)];
    for (const sms of [waiting, underWay]) sms.wait(500).network.stop();
    waiting.send(NOTIFY, CONTINUE);
    for (const sms of [waiting, underWay])
      expect([sms.rest(), sms.totals.stopped]).toEqual([['0.5s continue: o-smsSubmission', '0.5s end'], 1]);
  });
});
