import { describe, expect, it } from 'vitest';
import type { SmsService } from '../../../src/roles/scf/settings.ts';
import { DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import { type Given, smsSsf } from '../sms/rig.ts';
import { balanceIn, NodePair, releasedWith, scfWith } from './rig.ts';

function sent(service: Partial<SmsService>, given?: Given, times?: number[]) {
  const scf = scfWith({ accounts: { balance: 5 }, sms: { price: 2, report: 'notification', ...service } });
  const sms = new NodePair(smsSsf(given), scf).run(times);
  expect(sms.failures).toEqual({});
  return { sms, balance: balanceIn(scf) };
}

describe('a short message', () => {
  it.each([
    ['MO', 'notification', 'delivered', 3],
    ['MO', 'request', 'delivered', 3],
    ['MT', 'notification', 'delivered', 3],
    ['MO', 'notification', 'failed', 5],
    ['MT', 'request', 'failed', 5],
    ['MO', 'none', 'failed', 3],
  ] as const)('%s, with report: %s, %s, leaves %i of 5', (direction, report, outcome, balance) => {
    expect(sent({ report }, { direction, outcome }).balance).toBe(balance);
  });

  it('is released when the credit is spent or reserved, or its number is barred', () => {
    const { sms, balance } = sent({}, {}, [0, 0, 0]);
    expect([sms.counters, balance, sms.last('releaseSMS')]).toEqual([
      { continued: 2, delivered: 2, noCredit: 1, ...releasedWith(21) },
      1,
      '15',
    ]);
    expect(sent({ barred: ['4477009004'] }).sms.last('releaseSMS')).toBe('0a');
  });

  it("has the other party's number and the service centre changed", () => {
    const service = { translate: { 4477009004: '4477009007' }, serviceCentre: '447700900009' };
    expect(sent(service).sms.last('connectSMS')).toEqual({
      destinationSubscriberNumber: '91447700097065',
      sMSCAddress: '91447700090090',
    });
    expect(sent(service, { direction: 'MT' }).sms.last('connectSMS')).toEqual({
      callingPartysNumber: '91447700097065',
    });
  });

  it('gets every instruction in one message, and the End after a request', () => {
    expect(sent({ report: 'request', furnish: 'a', resetTimer: 9_000 }).sms.answers).toEqual([
      '0s continue: resetTimerSMS, furnishChargingInformationSMS, requestReportSMSEvent, continueSMS',
      '2s end: continueSMS',
    ]);
  });

  it('is complete where the smsSSF ends by prearrangement', () => {
    const { sms } = sent({}, { switch: { ...DEFAULT_SWITCH, end: 'prearranged' } });
    expect(sms.tallies.map(({ completed }) => completed)).toEqual([1, 1]);
  });
});
