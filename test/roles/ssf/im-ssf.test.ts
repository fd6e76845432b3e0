import { describe, expect, it } from 'vitest';
import { attemptOutcomeOf, type SipOutcome } from '../../../src/roles/ssf/sip.ts';
import {
  advise,
  arm,
  CONTINUE,
  FROM_RESOURCE,
  grant,
  order,
  play,
  TO_ASSIST,
  TO_RESOURCE,
} from './orders.ts';
import { planOf, switchRig, triggered } from './rig.ts';

const ARMED = {
  'IM-orig': arm('routeSelectFailure', 'oCalledPartyBusy', 'oNoAnswer', 'oAnswer', 'oAbandon'),
  'IM-term': arm('tBusy', 'tNoAnswer', 'tAnswer', 'tAbandon'),
};
const text = (hex: string) => Buffer.from(hex, 'hex').toString();

describe('an IM-SSF', () => {
  // TS 23.278, tables 4.2 and 4.4.
  it.each<[SipOutcome, string, string]>([
    [200, 'oAnswer(2)', 'tAnswer(2)'],
    [486, 'oCalledPartyBusy(2)', 'tBusy(2)'],
    [600, 'oCalledPartyBusy(2)', 'tBusy(2)'],
    [408, 'oNoAnswer(2)', 'tNoAnswer(2)'],
    [480, 'oNoAnswer(2)', 'tNoAnswer(2)'],
    [603, 'oNoAnswer(2)', 'tNoAnswer(2)'],
    [404, 'routeSelectFailure(2)', 'tBusy(2)'],
    [503, 'routeSelectFailure(2)', 'tBusy(2)'],
    [604, 'routeSelectFailure(2)', 'tBusy(2)'],
    ['CANCEL', 'oAbandon(1)', 'tAbandon(1)'],
  ])('takes %s for %s or %s', (sip, ...points) => {
    const met = (['IM-orig', 'IM-term'] as const).flatMap((trafficCase) =>
      triggered({ trafficCase, phase: 3, ...attemptOutcomeOf(sip, trafficCase) })
        .send(ARMED[trafficCase], CONTINUE)
        .rest(),
    );
    expect(met).toEqual(points.map((point) => `5s end: ${point}`));
  });

  it.each([180, 302, 401, 407, 700])('has no detection point for %i', (sip) => {
    expect(() => attemptOutcomeOf(sip, 'IM-orig')).toThrow(`SIP ${sip} meets no detection point`);
  });

  it("gives the session's own elements", () => {
    const argument = triggered({ trafficCase: 'IM-orig', phase: 3, reference: 7 }).last('initialDP');
    expect([argument.callingPartyURL, argument.calledPartyURL, argument.sipCallId].map(text)).toEqual([
      'sip:+447700900123@ims.example',
      'sip:+447700900456@ims.example',
      '7@ims.example',
    ]);
    expect(argument.mediaTypeInfoList).toHaveLength(1);
  });

  it('triggers at T_Busy for an unregistered subscriber', () => {
    const outcome = attemptOutcomeOf('unregistered', 'IM-term');
    expect(
      triggered({ trafficCase: 'IM-term', phase: 3, trigger: 'tBusy', ...outcome }).last('initialDP'),
    ).toMatchObject({
      eventTypeBCSM: 'tBusy',
      cause: '8094',
      subscriberState: { netDetNotReachable: 'notRegistered' },
    });
  });

  it("plays an MRFC's announcement, and then charges the session", () => {
    const session = triggered({ trafficCase: 'IM-orig', phase: 3 }).send(TO_RESOURCE, play());
    expect(session.next()).toBe('3s continue: specializedResourceReport');
    session.send(FROM_RESOURCE, grant(60, { releaseIfdurationExceeded: true, tone: true }), CONTINUE);
    expect(session.rest()).toEqual(['68s end: charged 600 ended at expiry']);
  });

  it('obeys call gapping', () => {
    const plan = planOf({ trafficCase: 'IM-term', phase: 3 });
    const rig = switchRig([plan, plan]);
    const gapCriteria = { basicGapCriteria: { gapOnService: { serviceKey: 1 } } };
    rig.network.start(0);
    rig
      .wait(0)
      .end(order('callGap', { gapCriteria, gapIndicators: { duration: 5, gapInterval: -1 } }), CONTINUE);
    rig.network.start(1);
    expect(rig.totals).toMatchObject({ completed: 1, gapped: 1 });
  });

  it.each([TO_ASSIST, advise(1)])('rejects $operation, which is not among its operations', (foreign) => {
    expect(triggered({ trafficCase: 'IM-orig', phase: 3 }).send(foreign).next()).toBe('0s continue: reject');
  });
});
