import { describe, expect, it } from 'vitest';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import { ssfService } from '../../../src/roles/ssf/services.ts';
import {
  arm,
  askInformation,
  CONTINUE,
  callParty,
  disconnect,
  grant,
  leg,
  move,
  order,
  play,
  RELEASE,
  resumeLeg,
  resumeSegment,
  split,
  tone,
} from './orders.ts';
import { type Given, planOf, Rig, triggered } from './rig.ts';

const HANG_UPS = arm('oDisconnect(1)', 'oDisconnect(2)');
const THIRD = { outcome: 'answer', ring: 2_000, talk: 30_000, hangsUp: 'called' } as const;

/** A call 10 s after its answer. */
const talking = (given?: Given, ...orders: ReturnType<typeof order>[]) =>
  triggered(given)
    .send(HANG_UPS, ...orders, CONTINUE)
    .wait(15_000);

describe('a new party', () => {
  it('is called, joins the call, and leaves it to go on', () => {
    const call = talking({ next: THIRD });
    expect(call.send(callParty(3, 2), arm('oAnswer(3)?', 'oDisconnect(3)'), resumeLeg(3)).next()).toBe(
      '15s continue: result',
    );
    expect(call.next()).toBe('17s continue: oAnswer(3)?');
    expect(call.send(move(3), resumeLeg(3), resumeSegment(1), tone({ callSegmentID: 1 })).rest()).toEqual([
      '17s continue: result',
      '47s continue: oDisconnect(3)',
      '155s end: oDisconnect(1)',
    ]);
  });

  it('is an originating leg even in a terminating call', () => {
    const call = triggered({ trafficCase: 'MT', outcome: 'busy' });
    call.send(callParty(3, 2), arm('oCalledPartyBusy(3)?'), resumeLeg(3)).next();
    expect(call.next()).toBe('5s continue: oCalledPartyBusy(3)?');
  });

  it('takes the place of the called party', () => {
    const call = triggered({ hangsUp: 'caller' }).send(disconnect(2), resumeSegment(1), callParty(3, 2));
    call.send(arm('oAnswer(3)?', 'oDisconnect(1)'), grant(200), resumeLeg(3)).next();
    expect(call.next()).toBe('5s continue: oAnswer(3)?');
    expect(call.send(resumeLeg(3), move(3), resumeSegment(1)).rest()).toEqual([
      '5s continue: result',
      '155s end: charged 1500 ended, oDisconnect(1)',
    ]);
  });

  it('is reported as a released entity when it is lost to a fault', () => {
    const call = talking({ next: { ...THIRD, events: [{ at: 1_000, type: 'failure' }] } });
    expect(call.send(callParty(3, 2), resumeLeg(3)).rest()).toEqual([
      '15s continue: result',
      '18s continue: entityReleased',
      '155s end: oDisconnect(1)',
    ]);
    expect(call.last('entityReleased')).toEqual({ callSegmentFailure: { callSegmentID: 2, cause: '80a9' } });
  });
});

describe('a split', () => {
  it('ends the charging of its source, which then counts from the change', () => {
    const call = talking({}, grant(60));
    expect(call.send(split(2, 2)).next()).toBe('15s continue: charged 100 ended, result');
    call.send(resumeSegment(1), resumeSegment(2)).wait(20_000);
    expect(call.send(move(2), grant(200), resumeSegment(1)).rest()).toEqual([
      '35s continue: result',
      '155s end: charged 1200 ended, oDisconnect(1)',
    ]);
  });

  it('suspends both call segments, each until it is resumed', () => {
    const call = talking().send(split(2, 2), resumeSegment(1));
    expect(call.rest()).toEqual(['15s continue: result', '20s abort: application-timer-expired']);
  });

  it('lets one party hear an announcement', () => {
    const segment = { callSegmentID: 2 };
    const call = talking().send(split(1, 2), resumeSegment(1));
    call
      .send(order('connectToResource', { resourceAddress: { none: null }, ...segment }), play(segment))
      .next();
    expect(call.next()).toBe('18s continue: specializedResourceReport');
    call.send(order('disconnectForwardConnectionWithArgument', segment), move(1), resumeSegment(1));
    expect(call.rest()).toEqual(['18s continue: result', '155s end: oDisconnect(1)']);
  });
});

it('DisconnectLeg sends the reports of the leg, disarms it, and keeps the caller', () => {
  const call = talking({}, askInformation(2), grant(60, {}, { legID: leg(2) }));
  expect(call.send(disconnect(2)).next()).toBe(
    '15s continue: charged 100 leg 2 ended, information(2), result',
  );
  expect(call.send(resumeSegment(1)).rest()).toEqual(['20s end: oDisconnect(1)']);
});

describe('a call that the gsmSCF starts', () => {
  const NEW_CALL = '0.4.0.0.1.23.3.8';
  const serving = (given?: Given) => new Rig(ssfService(STANDARD, DEFAULT_SWITCH, () => planOf(given)));

  it('rings, is charged and ends', () => {
    const ssf = serving().begin(NEW_CALL, callParty(3, 2));
    expect(ssf.next()).toBe('0s continue: result');
    expect(ssf.last('initiateCallAttempt').supportedCamelPhases).toEqual({ value: 'f0', length: 4 });
    ssf.send(arm('oAnswer(3)?', 'oDisconnect(3)'), grant(200, {}, { legID: leg(3) }), resumeLeg(3));
    expect(ssf.next()).toBe('5s continue: oAnswer(3)?');
    expect(ssf.send(resumeLeg(3)).rest()).toEqual(['155s end: charged 1500 leg 3 ended, oDisconnect(3)']);
    expect(ssf.totals).toMatchObject({ completed: 1, failed: 0 });
  });

  it('joins two parties', () => {
    const ssf = serving({ next: THIRD }).begin(NEW_CALL, callParty(3, 2), arm('oAnswer(3)?'), resumeLeg(3));
    expect([ssf.next(), ssf.next()]).toEqual(['0s continue: result', '5s continue: oAnswer(3)?']);
    ssf.send(split(3, 1), resumeLeg(3), resumeSegment(1), callParty(4, 2), arm('oAnswer(4)?'), resumeLeg(4));
    expect([ssf.next(), ssf.next()]).toEqual(['5s continue: result, result', '7s continue: oAnswer(4)?']);
    ssf.send(move(4), arm('oDisconnect(4)?'), resumeLeg(4), resumeSegment(1)).next();
    expect(ssf.next()).toBe('37s continue: oDisconnect(4)?');
    expect(ssf.send(RELEASE).rest()).toEqual(['37s end']);
  });

  it('is released if it is never resumed', () => {
    const ssf = serving().begin(NEW_CALL, callParty(3, 2));
    expect(ssf.rest()[1]).toBe('5s abort: application-timer-expired');
    expect(ssf.totals.counters).toEqual({ defaultRelease: 1 });
  });

  it('is refused in an End if its Begin creates no leg', () => {
    expect(serving().begin(NEW_CALL, callParty(1, 1)).rest()).toEqual(['0s end: error unexpectedDataValue']);
  });
});
