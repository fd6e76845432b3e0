import { Recorder } from './recorder.ts';
import { addSnapshots, NOTHING, type Snapshot } from './snapshot.ts';

/** What happened since the last reading, as plain data that can cross threads. */
export interface Reading {
  /** Of the dialogues that were due in the warm-up: shown over time, but left out of the figures. */
  readonly warmup: Snapshot;
  readonly measured: Snapshot;
}

/** A worker's recorders. A dialogue keeps the one that it started with, so the counts of each add up. */
export class Meter {
  readonly warmup: Recorder = new Recorder();
  readonly measured: Recorder = new Recorder();

  read(): Reading {
    return { warmup: this.warmup.take(), measured: this.measured.take() };
  }
}

export function addReadings(readings: readonly Reading[]): Reading {
  return {
    warmup: readings.map(({ warmup }) => warmup).reduce(addSnapshots, NOTHING),
    measured: readings.map(({ measured }) => measured).reduce(addSnapshots, NOTHING),
  };
}
