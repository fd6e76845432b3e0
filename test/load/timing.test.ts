// What is measured, and from when, on a clock that the test sets.
import { expect, test } from 'vitest';
import { summarize } from '../../src/base/histogram.ts';
import { VirtualNetwork } from '../../src/camel/runtime/virtual-network.ts';
import { Meter } from '../../src/load/measurement/meter.ts';
import type { Snapshot } from '../../src/load/measurement/snapshot.ts';
import { type Shape, steady } from '../../src/load/shape/shape.ts';
import { starterOf } from '../../src/load/worker/starters.ts';
import { answerer, caller } from '../camel/runtime/support.ts';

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
