import type { Partition } from '../../protocol/tcap/transaction-ids.ts';
import { Meter, type Reading } from '../measurement/meter.ts';
import { countsOf } from '../measurement/snapshot.ts';
import { type Schedule, scheduleOf, type Trial } from '../trial.ts';

const CRASHED = 'worker crashed';
const HALVES = ['warmup', 'measured'] as const;

/** What the main thread knows of one worker's calls, so that the books still balance if the worker is lost. */
export class WorkerCounts {
  private readonly partition: Partition;
  private readonly seed: number;
  private readonly open = { warmup: 0, measured: 0 };
  private trial: Trial | undefined;
  private schedule: Schedule | undefined;
  /** The arrivals of the spell that the worker has reported and `schedule` has yet to pass. */
  private reported = 0;

  constructor(partition: Partition, seed: number) {
    this.partition = partition;
    this.seed = seed;
  }

  begin(trial: Trial): void {
    this.trial = trial;
    this.schedule = trial.pace.closed ? undefined : scheduleOf(trial.pace, this.partition, this.seed);
    this.reported = 0;
  }

  enter(reading: Reading): void {
    for (const half of HALVES) {
      const { planned, started, completed, failed, stopped } = countsOf(reading[half]);
      this.open[half] += started - completed - failed - stopped;
      this.reported += planned;
    }
  }

  /** For a lost worker: its open calls have failed, and those due by `time` that it never reported are dropped. */
  writeOff(time: number): Reading {
    const { trial, schedule } = this;
    const meter = new Meter();
    for (const half of HALVES) for (; this.open[half] > 0; this.open[half]--) meter[half].failed(CRASHED);
    for (; trial && schedule && trial.startsAt + schedule.due <= time; schedule.advance()) {
      if (this.reported > 0) this.reported--;
      else meter[schedule.due < trial.pace.warmup ? 'warmup' : 'measured'].dropped(`generator's ${CRASHED}`);
    }
    return meter.read();
  }
}
