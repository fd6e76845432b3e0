import { describe, expect, it } from 'vitest';
import { gprsReferenceIn, referenceInformation } from '../../../src/roles/gprs/reference.ts';
import { AHEAD_OF_REAL_TIME } from '../../../src/runtime/call.ts';
import { type Order, order } from '../ssf/orders.ts';
import { arm, CONNECT, GprsRig, go, octets, release, SCF_REFERENCE, seconds } from './rig.ts';

const ACTIVITY_TEST = order('activityTestGPRS');
const monitored = () => new GprsRig().answer(arm('disconnect?'), go());

describe('an InitialDPGPRS (TS 29.078 13.10.1.1)', () => {
  const ELEMENTS = ['accessPointName', 'chargingID', 'gGSNAddress'];

  it.each([
    ['attach', [], []],
    ['attachChangeOfPosition', [], []],
    ['pdp-ContextEstablishment', ['accessPointName'], ['requested', 'subscribed']],
    ['pdp-ContextEstablishmentAcknowledgement', ELEMENTS, ['requested', 'subscribed', 'negotiated']],
    ['pdp-ContextChangeOfPosition', ELEMENTS, ['requested', 'subscribed', 'negotiated']],
  ] as const)('at %s tells what is known by then', (trigger, elements, qualities) => {
    const argument = new GprsRig({ trigger }).last('initialDPGPRS');
    expect(argument).toMatchObject({ gPRSEventType: trigger, mSISDN: '91447700091032' });
    expect(ELEMENTS.filter((name) => name in argument)).toEqual(elements);
    expect(Object.keys(argument.qualityOfService ?? {})).toEqual(qualities.map((name) => `${name}-QoS`));
  });
});

describe('the TC dialogues (14.1.4)', () => {
  it('are ended when idle, and each new one quotes both references', () => {
    const gprs = monitored();
    expect([gprs.next(), gprs.next()]).toEqual(['0s end', '100s begin: disconnect?']);
    expect([0, 2].map((index) => gprsReferenceIn(gprs.sent[index]!.tcap))).toEqual([
      { originationReference: gprs.ssfReference },
      { originationReference: gprs.ssfReference, destinationReference: SCF_REFERENCE },
    ]);
  });

  it('stay open over an answer in several messages', () => {
    const gprs = new GprsRig().answer().send(seconds(200)).send(arm('disconnect?')).send(go());
    expect(gprs.acknowledge()).toBe('100s begin: used 100 s ended, disconnect?');
    expect(gprs.wait(20).sendOn(1, go()).rest()).toEqual(['100.02s end']);
  });

  it('need the reference in the first answer', () => {
    expect(new GprsRig().send(arm('disconnect'), go()).rest()).toEqual(['0s abort: missing-reference']);
  });

  it("may be the gsmSCF's, for an activity test or a late grant", () => {
    const gprs = monitored().wait(5_000);
    expect(gprs.interject(ACTIVITY_TEST)).toEqual(['5s continue: result', '5s end']);
    expect(gprs.interject(seconds(10))).toEqual(['5s end']);
    expect(gprs.acknowledge()).toBe('15s begin: used 15 s');
  });

  it('of the gsmSCF are aborted if they overlap or quote no session, and the session goes on', () => {
    const gprs = monitored();
    const wrong = [
      referenceInformation(1, gprs.ssfReference),
      referenceInformation(SCF_REFERENCE, 12345),
      [],
    ];
    expect(wrong.flatMap((references) => gprs.interject(ACTIVITY_TEST, references))).toEqual([
      '0s abort: invalid-reference',
      '0s abort: invalid-reference',
      '0s abort: missing-reference',
    ]);
    expect(gprs.wait(100_000).interject(ACTIVITY_TEST)).toEqual(['100s abort: overlapping-dialogue']);
    expect(gprs.totals.failures).toEqual({});
  });
});

describe('events', () => {
  it('follow a context from its establishment, under the name that ConnectGPRS gave', () => {
    const gprs = new GprsRig({ trigger: 'pdp-ContextEstablishment' });
    gprs.answer(arm('pdp-ContextEstablishmentAcknowledgement'), CONNECT).acknowledge();
    expect(gprs.last('eventReportGPRS').gPRSEventSpecificInformation).toMatchObject({
      pDPContextEstablishmentAcknowledgementSpecificInformation: { accessPointName: '0161' },
    });
  });

  it("tell of the GGSN's refusal", () => {
    const gprs = new GprsRig({ trigger: 'pdp-ContextEstablishment', contexts: [{ refused: true }] });
    expect(gprs.answer(seconds(9), arm('disconnect'), go()).acknowledge()).toBe(
      '0s begin: used 0 s ended, disconnect',
    );
  });

  it('tell of a move once for each arming', () => {
    const cell = { mcc: '001', mnc: '01', lac: 2, ci: 2 };
    const moves = [1_000, 2_000, 3_000].map((at) => ({ at, cell }));
    const gprs = new GprsRig({ moves }).answer(arm('pdp-ContextChangeOfPosition', 'disconnect'), go());
    expect([
      gprs.acknowledge(arm('pdp-ContextChangeOfPosition')),
      gprs.acknowledge(),
      gprs.acknowledge(),
    ]).toEqual([
      '1s begin: pdp-ContextChangeOfPosition',
      '2s begin: pdp-ContextChangeOfPosition',
      '100s begin: disconnect',
    ]);
  });

  it('cannot be armed as requests in Monitoring (13.12.2.1)', () => {
    expect(monitored().interject(arm('pdp-ContextChangeOfPosition?'))[0]).toBe(
      '0s continue: error unexpectedComponentSequence',
    );
  });
});

describe('the default handling applies', () => {
  it('at the expiry of Tssf, which ResetTimerGPRS sets', () => {
    const gprs = new GprsRig().answer(order('resetTimerGPRS', { timervalue: 30 }));
    expect(gprs.rest()).toEqual(['30s abort: application-timer-expired']);
    expect(gprs.totals).toMatchObject({ failures: { timeout: 1 }, counters: { defaultRelease: 1 } });
  });

  it('when a report gets no result', () => {
    const gprs = new GprsRig().answer(seconds(9), go());
    gprs.rest();
    expect(gprs.totals).toMatchObject({ failures: { timeout: 1 }, counters: { defaultRelease: 1 } });
  });

  it('after an End with no instruction', () => {
    expect(new GprsRig().end().totals.failures).toEqual({ 'ended with no instruction': 1 });
  });
});

describe.each([1, Infinity])("the gsmSCF's End, at speed %d", (speed) => {
  /** Answers the first report with an End. */
  function ended(granted: number, hasResult: boolean, orders: Order[]) {
    const gprs = new GprsRig({}, speed).answer(arm('pdp-ContextChangeOfPosition'), seconds(granted), go());
    while (!gprs.next()?.includes('begin'));
    const dialogue = gprs.wait(0).dialogues[1]!;
    const invokes = gprs.sent.at(-1)!.tcap.components.filter((each) => each.type === 'invoke');
    if (hasResult) for (const { invokeId } of invokes) dialogue.result(invokeId);
    return gprs.act(1, () => dialogue.end(), orders).totals;
  }

  it.each([
    [false, [], { 'ended with no grant': 1 }],
    [true, [], { 'ended with no grant': 1 }],
    [false, [seconds(60)], { 'ended with no result': 1 }],
    [true, [seconds(60)], {}],
  ])('must answer the report of a context that goes on (%#)', (hasResult, orders, failures) => {
    expect(ended(60, hasResult, orders).failures).toEqual(failures);
  });

  it('may be empty after the last report, or release the context', () => {
    expect(ended(200, false, []).completed).toBe(1);
    expect(ended(60, true, [release()]).completed).toBe(1);
  });

  it('may release one context of a session, whose other report is then lost', () => {
    const gprs = new GprsRig({ trigger: 'attach' }, speed);
    gprs.answer(arm('pdp-ContextEstablishmentAcknowledgement?', 'detached'), go());
    gprs.acknowledge(seconds(60, { id: 1 }), octets(90_000, { id: 1 }), go(1));
    while (!gprs.next()?.includes('begin'));
    const dialogue = gprs.wait(0).dialogues[2]!;
    dialogue.result(1);
    gprs.act(2, () => dialogue.end(), [release(1)]);
    expect(gprs.acknowledge()).toContain('begin: detached');
    expect(gprs.totals).toMatchObject({ completed: 1, failed: 0 });
  });

  it('may not grant without a reference, since no report could follow', () => {
    const { failures } = new GprsRig({}, speed).end(seconds(60), go()).totals;
    expect(failures).toEqual({ 'ended while granting or arming': 1 });
    expect(new GprsRig({}, speed).end(go()).totals.completed).toBe(1);
  });

  it('with an error after a report ahead of real time is counted', () => {
    const gprs = new GprsRig({}, speed).answer(seconds(60), go());
    while (!gprs.next()?.includes('begin'));
    const dialogue = gprs.wait(0).dialogues[1]!;
    dialogue.error(1, 'parameterOutOfRange');
    gprs.act(1, () => dialogue.end());
    expect(gprs.totals.failures).toEqual({ 'error: parameterOutOfRange': 1 });
    expect(gprs.totals.counters[AHEAD_OF_REAL_TIME]).toBe(speed > 1 ? 1 : undefined);
  });
});

it('a grant for a context that the session never had fails it', () => {
  const gprs = new GprsRig({ trigger: 'attach' }).answer(seconds(60, { id: 7 })).send(go());
  expect(gprs.totals.failures).toEqual({ 'refused applyChargingGPRS: unknownPDPID': 1 });
});

it('a context that is stopped reports what it has used, and is disconnected', () => {
  const gprs = new GprsRig().answer(arm('disconnect?'), seconds(60), octets(50_000), go());
  gprs.wait(12_345).network.stop();
  expect(gprs.acknowledge(go())).toBe('12.345s begin: used 12345 octets ended, used 12 s ended, disconnect?');
  expect([gprs.rest(), gprs.totals.stopped]).toEqual([['12.345s end'], 1]);
});
