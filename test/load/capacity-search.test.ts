import { describe, expect, it } from 'vitest';
import { Recorder } from '../../src/load/measurement/recorder.ts';
import { readShapeOptions, type ShapeOptions } from '../../src/load/options/shape.ts';
import { Arrivals } from '../../src/load/shape/arrivals.ts';
import { findCapacity, type RunTrial } from '../../src/load/shape/capacity-search.ts';
import { parseThresholds } from '../../src/report/thresholds/parse.ts';
import { judge } from '../../src/report/thresholds/threshold.ts';
import { capacityThresholds, verdictOf } from '../../src/report/verdict.ts';
import { simulatedRun } from '../report/simulated-run.ts';

/** Two queues in a row on a virtual clock: the generator's, then the target's, which refuses a long wait. */
function bench({ target = Infinity, generator = Infinity, maxWait = 2000 }): RunTrial {
  return async (shape) => {
    const counts = new Recorder();
    counts.loadEnded(shape.duration);
    let [written, served] = [0, 0];
    for (const next = new Arrivals(shape, { index: 0, count: 1 }, 1); next.due < Infinity; next.advance()) {
      written = Math.max(written, next.due) + 1000 / generator;
      counts.started();
      counts.written('initialDP', next.due, written);
      if (served - written > maxWait) counts.failed('congestion');
      else {
        served = Math.max(served, written) + 1000 / target;
        counts.answered('initialDP', next.due, written, served + 1);
        counts.completed();
      }
    }
    return { measured: counts.take(), seconds: shape.duration / 1000 };
  };
}

function search(run: RunTrial, rules: string[] = [], options: ShapeOptions = {}) {
  const thresholds = capacityThresholds(parseThresholds(rules));
  const settings = readShapeOptions({ findCapacity: true, ...options }).findCapacity!;
  return findCapacity(settings, run, (trial, seconds) => {
    return thresholds.every((threshold) => judge(threshold, trial, seconds).passed);
  });
}

function expectNear(rate: number, capacity: number) {
  expect(Math.abs(rate / capacity - 1)).toBeLessThan(0.1);
}

describe('the search for capacity', () => {
  it.each([12, 99, 100, 750, 3200, 23_456])(
    'finds a target that queues above %i a second',
    async (target) => {
      const { rate, limit, steps } = await search(bench({ target }));
      expectNear(rate, target);
      expect(limit).toBe('target');
      expect(steps.length).toBeLessThan(16);
      expect(steps.every((step) => step.passed === step.offered <= rate)).toBe(true);
    },
  );

  it('shows the throughput level off where the target queues', async () => {
    const { steps } = await search(bench({ target: 600 }));
    expect(steps.map(({ offered }) => offered)).toContain(800);
    for (const { offered, achieved } of steps) expect(achieved / Math.min(offered, 600)).toBeCloseTo(1, 1);
  });

  it('warns of a rate that met a loose threshold only because its trial was short', async () => {
    const cautionsAt = async (rule: string) => {
      return verdictOf({ ...simulatedRun(), capacity: await search(bench({ target: 600 }), [rule]) })
        .cautions;
    };
    expect(await cautionsAt('p99<1.5s')).toEqual([expect.stringContaining('got through only 600/s')]);
    expect(await cautionsAt('p99<100ms')).toEqual([]);
  });

  it('finds a target that refuses at once, though only latency has a threshold', async () => {
    expectNear((await search(bench({ target: 900, maxWait: 5 }), ['initialDP.p99<20ms'])).rate, 900);
  });

  it('finds a target that queues, though only failures have a threshold', async () => {
    expectNear((await search(bench({ target: 900, maxWait: 60_000 }), ['failed<0.1%'])).rate, 900);
  });

  it('finds less under Poisson arrivals and a tight threshold', async () => {
    const { rate } = await search(bench({ target: 1000 }), ['p99<6ms'], { arrivals: 'poisson' });
    expect(rate).toBeGreaterThan(400);
    expect(rate).toBeLessThan(800);
  });

  it.each(['p99<20ms', 'serviceTime.p99<20ms'])('blames a slow generator under %s', async (rule) => {
    const { rate, limit } = await search(bench({ target: 5000, generator: 1500 }), [rule]);
    expectNear(rate, 1500);
    expect(limit).toBe('generator');
  });

  it('is not misled by one hiccup', async () => {
    let trials = 0;
    const { rate } = await search((shape) => bench({ target: ++trials === 2 ? 10 : 3000 })(shape));
    expectNear(rate, 3000);
  });

  it('stays within its range', async () => {
    const range = { findCapacity: '200..500' };
    expect(await search(bench({ target: 3000 }), [], range)).toMatchObject({ rate: 500, limit: 'range' });
    expect(await search(bench({ target: 30 }), [], range)).toMatchObject({ rate: 0, limit: 'target' });
  });

  it('gives what it has when it is interrupted', async () => {
    let trials = 0;
    const curve = await search(async (shape) => (++trials > 2 ? undefined : bench({})(shape)));
    expect(curve).toMatchObject({ rate: 200, limit: 'unfinished' });
  });

  it('refuses a floor on the rate, which every low trial would miss', () => {
    expect(() => capacityThresholds(parseThresholds(['rate>100']))).toThrow('--find-capacity sets the rate');
  });
});
