import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readShapeOptions, type ShapeOptions } from '../../src/load/options/shape.ts';
import { readStartTime } from '../../src/load/options/shape-values.ts';
import { Arrivals } from '../../src/load/shape/arrivals.ts';
import { lengthOf } from '../../src/load/shape/shape.ts';

function schedule(options: ShapeOptions, partition = { index: 0, count: 1 }, seed = 1) {
  const all: [index: number, due: number][] = [];
  const arrivals = new Arrivals(readShapeOptions(options).shape!, partition, seed);
  for (; arrivals.due < Infinity; arrivals.advance()) all.push([arrivals.index, arrivals.due]);
  return all;
}

function perSecond(options: ShapeOptions) {
  const counts: number[] = [];
  for (const [, due] of schedule(options)) {
    const second = Math.floor(due / 1000 + 1e-9);
    counts[second] = (counts[second] ?? 0) + 1;
  }
  return Array.from(counts, (count) => count ?? 0);
}

describe('arrivals', () => {
  it('are evenly spaced at a constant rate', () => {
    expect(schedule({ rate: '4', duration: '1s' }).map(([, due]) => due)).toEqual([0, 250, 500, 750]);
  });

  it('number exactly rate times duration, or --calls if that is fewer', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 30 }), (tens, tenths) => {
        expect(schedule({ rate: `${10 * tens}`, duration: `${tenths / 10}s` })).toHaveLength(tens * tenths);
      }),
    );
    expect(schedule({ rate: '0.001', calls: '7' })).toHaveLength(7);
    expect(schedule({ rate: '100', calls: '7', duration: '1s' })).toHaveLength(7);
    expect(schedule({ rate: '100', calls: '700', duration: '1s' })).toHaveLength(100);
  });

  it.each([
    ['a ramp', ['4s@0..800'], [100, 300, 500, 700]],
    ['a ramp down from the rate before', ['1s@400', '2s@..0'], [400, 300, 100]],
    ['steps', ['2s@10,2s@20'], [10, 10, 20, 20]],
    ['a spike after a pause', ['1s@10,1s@0,1s@2k,1s@10'], [10, 0, 2000, 10]],
  ])('follow %s', (_, stage, counts) => {
    expect(perSecond({ stage })).toEqual(counts);
  });

  it('have exponential gaps when they are Poisson, and other ones for another seed', () => {
    const options = { rate: '1000', duration: '50s', arrivals: 'poisson' };
    const times = schedule(options).map(([, due]) => due);
    const gaps = times.slice(1).map((time, at) => time - times[at]!);
    expect(times.length / 50_000).toBeCloseTo(1, 1.5);
    for (const gap of [0.1, 1, 3]) {
      expect(gaps.filter((each) => each > gap).length / gaps.length).toBeCloseTo(Math.exp(-gap), 1.7);
    }
    expect(schedule(options, undefined, 2)[5]![1]).not.toBe(times[5]);
  });

  it('are the same however many partitions share them', () => {
    const kinds = fc.constantFrom('constant', 'poisson');
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 40 }), kinds, fc.nat(), (count, arrivals, seed) => {
        const options = { stage: ['1s@0..90,0.5s@0,1s@33.3'], arrivals };
        const partitions = Array.from({ length: count }, (_, index) =>
          schedule(options, { index, count }, seed),
        );
        expect(partitions.flat().sort(([a], [b]) => a - b)).toEqual(schedule(options, undefined, seed));
      }),
    );
  });
});

describe('the options of a load', () => {
  it('make a closed loop of --rate max, or of --concurrency alone', () => {
    expect(readShapeOptions({ rate: 'max' }).shape).toMatchObject({ closed: true, duration: 10_000 });
    expect(readShapeOptions({ concurrency: '8' }, 10).shape).toMatchObject({ closed: true, concurrency: 8 });
    expect(readShapeOptions({ concurrency: '8', rate: '5' }).shape).toMatchObject({ closed: false });
  });

  it('leave the timing open when there is no rate', () => {
    expect(readShapeOptions({ calls: '3' })).toMatchObject({
      shape: undefined,
      calls: 3,
      duration: Infinity,
    });
    expect(lengthOf(readShapeOptions({ calls: '30' }, 10).shape!)).toBe(3000);
  });

  it.each<[ShapeOptions, string]>([
    [{ rate: '0' }, '--rate: "0" is not a number of dialogues a second'],
    [{ rate: '1,000' }, '--rate: "1,000" is not'],
    [{ rate: '1e9' }, 'to 10000000'],
    [{ calls: '1.5' }, '--calls: "1.5" is not a whole number'],
    [{ duration: '30' }, 'add a unit'],
    [{ duration: '0s' }, 'more than zero'],
    [{ stage: ['30s:100'] }, 'write 30s@1000'],
    [{ stage: ['1s@0'] }, 'every rate is zero'],
    [{ stage: Array(1001).fill('1s@1') }, 'the limit is 1000 stages'],
    [{ rate: '10', calls: '10', warmup: '1s' }, 'leaves nothing to measure'],
    [{ rate: '5', arrivals: 'poison' }, 'did you mean poisson?'],
    [{ rate: 'max', arrivals: 'poisson' }, 'needs a number for --rate'],
    [{ shard: '4/4' }, 'I from 0 to N-1'],
    [{ findCapacity: '900..100' }, 'not a range of rates'],
  ])('refuse %j', (options, complaint) => {
    expect(() => readShapeOptions(options)).toThrow(complaint);
  });

  it('take a start time that is near and still to come', () => {
    const now = Date.UTC(2030, 0, 1, 12);
    for (const text of ['2030-01-01T12:01:00Z', '2030-01-01 13:01+01:00', `${now / 1000 + 60}`]) {
      expect(readStartTime(text, now)).toBe(now + 60_000);
    }
    expect(() => readStartTime('2030-01-01T11:59:59Z', now)).toThrow('has passed');
    expect(() => readStartTime(`${now}`, now)).toThrow('more than 7 days away');
    expect(() => readStartTime('noon', now)).toThrow('not a time');
  });
});
