// What is measured, and from when, on a clock that the test sets.
import { expect, test } from 'vitest';
import { summarize } from '../../src/base/histogram.ts';
import { Meter, Recorder } from '../../src/load/measurement/recorder.ts';
import { addSnapshots, countsOf, NOTHING, type Snapshot } from '../../src/load/measurement/snapshot.ts';
import { type Shape, steady } from '../../src/load/shape/shape.ts';
import { starterOf } from '../../src/load/worker/starters.ts';
import { VirtualNetwork } from '../../src/runtime/virtual/network.ts';
import { answerer, caller } from '../runtime/support.ts';

/** A call every 10 ms, against a peer that answers in 4 ms. The worker gets to run only at `turns`. */
function measure(turns: number[], shape: Partial<Shape>) {
  const peer = answerer(() => ({ onMessage: (dialogue) => dialogue.end() }));
  const network = new VirtualNetwork([caller(), peer], { delay: 2 });
  const { endpoint } = network.nodes[0]!;
  const meter = new Meter();
  const limits = { calls: Infinity, duration: Infinity, warmup: 0, drain: undefined, concurrency: undefined };
  const pace: Shape = {
    closed: false,
    arrivals: 'constant',
    stages: [steady(100, 1e6)],
    ...limits,
    ...shape,
  };
  const starter = starterOf({ pace, startsAt: 0, firstIndex: 0 }, { index: 0, count: 1 }, endpoint, meter);
  for (const now of turns) {
    network.run(now);
    starter.start(now, false);
    endpoint.outbox.written(now);
  }
  network.run();
  return meter.read();
}

const timesOf = (snapshot: Snapshot, kind: 'latency' | 'serviceTime' | 'lag') =>
  summarize(snapshot[kind].get('initialDP')!);

test('calls that a stalled worker starts late have their latency counted from when they were due', () => {
  const { measured } = measure([100], { calls: 3 });
  expect(timesOf(measured, 'latency')).toMatchObject({ count: 3, p50: expect.closeTo(94, 0), max: 104 });
  expect(timesOf(measured, 'lag')).toMatchObject({ count: 3, p50: expect.closeTo(90, 0), max: 100 });
  expect(timesOf(measured, 'serviceTime')).toMatchObject({ count: 3, p50: 4, max: 4 });
});

test('a call that was due in the warm-up stays out of the figures, however late it starts', () => {
  const { warmup, measured } = measure([100], { calls: 5, warmup: 20 });
  expect([warmup.completed, measured.completed, timesOf(measured, 'latency').max]).toEqual([2, 3, 84]);
});

test('an open loop holds no more calls than --concurrency, and drops the others', () => {
  const { measured } = measure([100], { calls: 5, concurrency: 2 });
  expect(countsOf(measured)).toMatchObject({ planned: 5, completed: 2, dropped: 3 });
});

test('the overrun ends with the last answer to a request that was due before the load ended', () => {
  const recorder = new Recorder();
  recorder.loadEnded(1000);
  recorder.answered('initialDP', 990, 990, 1300);
  recorder.answered('applyChargingReport', 60_000, 60_000, 60_001);
  expect(recorder.take().overrun).toBe(300);
});

test('workers overrun side by side, so the longest counts', () => {
  const workers = [300, 500, 200].map((overrun) => ({ ...NOTHING, overrun }));
  expect(workers.reduce(addSnapshots).overrun).toBe(500);
});
