import { describe, expect, it } from 'vitest';
import { fromHex } from '../../../src/base/hex.ts';
import { CallGaps, newGapMemory } from '../../../src/roles/ssf/call-gaps.ts';
import { CONTINUE, order } from './orders.ts';
import { planOf, switchRig } from './rig.ts';

const gap = (basicGapCriteria: object, duration: number, gapInterval: number, more?: object) => ({
  gapCriteria: { basicGapCriteria },
  gapIndicators: { duration, gapInterval },
  ...more,
});
const SERVICE = { gapOnService: { serviceKey: 1 } };
/** Generic numbers that begin 4477, and 447700. */
const [SHORT, LONG] = [fromHex('0004134477'), fromHex('000413447700')];

it('a switch lets one call through in each interval, and counts the rest apart', () => {
  const rig = switchRig(Array(40).fill(planOf()), { timeout: 60_000 });
  rig.network.start(0);
  rig.wait(0).end(order('callGap', gap(SERVICE, 2, 500)), CONTINUE);
  for (let index = 1; index < 30; index++) rig.network.start(index, 100 * index);
  // The gap lasts until 2 s, and passes the calls at 0.1, 0.6, 1.1 and 1.6 s.
  expect(rig.totals).toMatchObject({ gapped: 15, started: 15, failed: 0 });
  const marks = rig.sent.map(({ tcap }) => JSON.stringify(tcap).includes('"cGEncountered":"scpOverload"'));
  expect(marks.slice(0, 6)).toEqual([false, true, true, true, true, false]);
});

describe('gaps', () => {
  const gapsOf = (...orders: object[]) => {
    const gaps = new CallGaps(newGapMemory());
    for (const each of orders) gaps.apply(each as never, 0);
    return (called: string, serviceKey = 1, now = 1) => gaps.admit(serviceKey, called, '4477009', now);
  };

  it('match a service key, leading digits, or both', () => {
    expect([1, 2].map((key) => gapsOf(gap(SERVICE, 9, -1))('1', key))).toEqual(['gapped', undefined]);
    const called = gapsOf(
      gap({ calledAddressAndService: { calledAddressValue: SHORT, serviceKey: 1 } }, 9, -1),
    );
    expect([called('+44771'), called('44771', 2), called('447')]).toEqual(['gapped', undefined, undefined]);
    const calling = { callingAddressAndService: { callingAddressValue: SHORT, serviceKey: 1 } };
    expect(gapsOf(gap(calling, 9, -1))('1')).toBe('gapped');
  });

  it('rank the longer called number above the shorter, and both above a service key', () => {
    const admit = gapsOf(
      gap(SERVICE, 9, 0),
      gap({ calledAddressValue: LONG }, 9, 0),
      gap({ calledAddressValue: SHORT }, 9, -1),
    );
    expect(['4477009', '447711', '33'].map((number) => admit(number))).toEqual([
      'scpOverload',
      'gapped',
      'scpOverload',
    ]);
  });

  it('rank manual control above overload', () => {
    const manual = gap(SERVICE, 9, 0, { controlType: 'manuallyInitiated' });
    expect(gapsOf(manual, gap(SERVICE, 9, -1))('1')).toBe('manualCGencountered');
  });

  it('are renewed, removed, and expire', () => {
    expect(gapsOf(gap(SERVICE, 1, -1), gap(SERVICE, 9, -1))('1', 1, 8_999)).toBe('gapped');
    expect(gapsOf(gap(SERVICE, 9, -1))('1', 1, 9_000)).toBeUndefined();
    expect(gapsOf(gap(SERVICE, 9, -1), gap(SERVICE, 0, 0))('1')).toBeUndefined();
  });

  it('are shared through their memory', () => {
    const memory = newGapMemory();
    const [one, other] = [new CallGaps(memory), new CallGaps(memory)];
    one.apply(gap(SERVICE, 9, 1_000) as never, 0);
    expect([other.admit(1, '1', '2', 5), one.admit(1, '1', '2', 6)]).toEqual(['scpOverload', 'gapped']);
  });
});
