import { describe, expect, it } from 'vitest';
import { order } from '../ssf/orders.ts';
import { initialDPOf, planOf, Rig } from '../ssf/rig.ts';
import { asked, met, scfWith, served } from './rig.ts';

const services = [{}];
const every = (interval: number, count: number) =>
  Array.from({ length: count }, (_, index) => index * interval);

describe('a slow gsmSCF', () => {
  it('takes its delay over each message', () => {
    const { latency } = served(scfWith({ delay: { kind: 'fixed', value: 40 } })).tallies[0]!;
    expect(latency).toEqual({ initialDP: [40], applyChargingReport: [40, 40], eventReportBCSM: [40] });
  });

  it('draws the delay from its distribution', () => {
    const scf = scfWith({ services, delay: { kind: 'uniform', min: 10, max: 30 } });
    const delays = served(scf, {}, every(100, 500)).tallies[0]!.latency.initialDP!.sort((a, b) => a - b);
    expect([0, 250, 499].map((rank) => Math.round(delays[rank]! / 5) * 5)).toEqual([10, 20, 30]);
  });

  it("does not count its own delay in the switch's response time", () => {
    const call = asked(scfWith({ delay: { kind: 'fixed', value: 40 } }));
    expect(
      call
        .wait(40 + 7)
        .send(met('oAnswer(2)'))
        .wait(100).totals.latency,
    ).toEqual({ continue: [7] });
  });
});

describe('a gsmSCF of limited capacity', () => {
  it('queues what comes too fast, and aborts what would wait too long', () => {
    const scf = scfWith({ services, capacity: { rate: 10, maxWait: 250 } });
    expect(served(scf, {}, every(0, 4)).answers).toEqual([
      '0s end: continue',
      '0s abort: congestion',
      '0.1s end: continue',
      '0.2s end: continue',
    ]);
  });

  it.each([
    ['MO', 4],
    ['IM-orig', 3],
  ] as const)('gaps %s calls under overload, and so loses none', (trafficCase, phase) => {
    const capacity = { rate: 10, maxWait: 1_000 };
    const gapping = { above: 200, interval: 125, duration: 60_000 };
    const offer = (more: object) =>
      served(scfWith({ services, capacity, ...more }), { trafficCase, phase }, every(25, 400)).tallies[0]!;
    expect(offer({}).failed).toBeGreaterThan(280);
    const { failed, completed, gapped } = offer({ gapping });
    // One call in each 125 ms of the 10 s, and those before the queue had grown.
    expect([failed, completed + gapped]).toEqual([0, 400]);
    expect(completed).toBeGreaterThanOrEqual(80);
    expect(completed).toBeLessThan(90);
  });

  it('releases the calls of a burst that outran its gap', () => {
    const gapping = { above: 200, interval: 125, duration: 60_000 };
    const scf = scfWith({ services, capacity: { rate: 10, maxWait: 1_000 }, gapping });
    const { failures, counters, tallies } = served(scf, {}, every(0, 50), { delay: 5 });
    // Eleven are served within the second.
    expect([failures, counters['released for congestion'], tallies[0]!.counters.released]).toEqual([
      {},
      39,
      39,
    ]);
  });

  it('sends no CallGap in phase 2, which lacks it', () => {
    const scf = scfWith({ services, gapping: { above: 0, interval: 100, duration: 1_000 } });
    expect(served(scf, { phase: 2 }).answers).toEqual(['0s end: continue']);
    expect(served(scf, { phase: 3 }).answers).toEqual(['0s continue: callGap', '0s end: continue']);
  });
});

it('errs, aborts and keeps silent at the rates asked for', () => {
  const scf = scfWith({ services, faults: { error: 0.1, abort: 0.2, silence: 0.3 } });
  const { failures, completed } = served(scf, {}, every(10, 2000)).tallies[0]!;
  const counts = Object.entries({ ...failures, completed });
  expect(Object.fromEntries(counts.map(([name, count]) => [name, Math.round(count / 200) / 10]))).toEqual({
    'error: systemFailure': 0.1,
    'aborted: abnormal-processing': 0.2,
    timeout: 0.3,
    completed: 0.4,
  });
});

it.each([2, 4] as const)('takes a Begin with no dialogue portion for a call in phase %i', (phase) => {
  const trigger = order('initialDP', initialDPOf(planOf({ phase }), 0));
  const rig = new Rig(scfWith(), { phase }).begin('', trigger);
  expect(rig.next()).toMatch(/^0s continue: .*continue$/);
  expect(rig.sent[0]!.tcap.dialogue).toBeUndefined();
});

it('aborts a dialogue that does not begin with a trigger', () => {
  const rig = new Rig(scfWith()).begin('0.4.0.0.1.23.3.4', met('oAnswer(2)'));
  expect(rig.rest()).toEqual(['0s abort: not-allowed-procedures']);
  expect(rig.totals.failures).toEqual({ 'Begin without initialDP': 1 });
});
