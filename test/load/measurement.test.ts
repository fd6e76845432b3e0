import fc from 'fast-check';
import hdr from 'hdr-histogram-js';
import { expect, it } from 'vitest';
import { Histogram, percentile } from '../../src/base/histogram.ts';
import { ratesOf } from '../../src/load/measurement/rates.ts';
import { Recorder } from '../../src/load/measurement/recorder.ts';
import { extendSeries, MAX_POINTS, NO_SERIES, pointOf } from '../../src/load/measurement/series.ts';
import { addSnapshots, countsOf, MAX_NAMES, NOTHING } from '../../src/load/measurement/snapshot.ts';

it("a histogram has HdrHistogram's percentiles", () => {
  const micros = fc.oneof(fc.nat(5000), fc.nat(), fc.integer({ min: 0, max: 2 ** 40 - 1 }));
  fc.assert(
    fc.property(fc.array(micros, { minLength: 1 }), fc.integer({ min: 1, max: 100 }), (times, percent) => {
      const [ours, theirs] = [new Histogram(), hdr.build()];
      for (const time of times) {
        ours.record(time / 1000);
        theirs.recordValue(time);
      }
      const expected = Math.min(theirs.getValueAtPercentile(percent), Math.max(...times));
      expect(percentile(ours.take(), percent)).toBe(expected / 1000);
    }),
  );
});

it('a long run keeps a bounded series and bounded names, and loses no count', () => {
  const counts = new Recorder();
  let [totals, series] = [NOTHING, NO_SERIES];
  for (let second = 0; second < 3000; second++) {
    counts.started();
    counts.answered(`operation ${second}`, 0, 0, 1);
    counts.failed(`reason ${second}`, () => ({ messages: [] }));
    const taken = counts.take();
    totals = addSnapshots(totals, taken);
    series = extendSeries(series, pointOf(second, second + 1, taken));
  }
  expect(series.points.length).toBeLessThanOrEqual(MAX_POINTS);
  expect(series.points.reduce((sum, point) => sum + point.failed, 0)).toBe(3000);
  expect([totals.failures.size, totals.samples.size, totals.latency.size]).toEqual(
    Array(3).fill(MAX_NAMES + 1),
  );
  expect(countsOf(totals).failed).toBe(3000);
});

it('a peer that needs twice the time of the load achieves half its rate', () => {
  const recorder = new Recorder();
  recorder.loadEnded(1000);
  for (let due = 0; due <= 1000; due += 10) {
    recorder.started();
    recorder.answered('initialDP', due, due, 2 * due);
    recorder.completed();
  }
  expect(ratesOf(recorder.take(), 1)).toEqual({ offered: 101, achieved: 50.5 });
});
