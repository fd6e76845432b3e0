import type { Lane } from '../../protocol/tcap/transaction-ids.ts';
import { Meter, type Reading } from '../measurement/meter.ts';
import { booksOf } from '../measurement/snapshot.ts';
import { type Schedule, type Spell, scheduleOf } from '../trial.ts';

const CRASHED = 'worker crashed';
const HALVES = ['warmup', 'measured'] as const;

/** What the main thread knows of one worker's calls, so that the books still balance if the worker is lost. */
export class Ledger {
  private readonly lane: Lane;
  private readonly seed: number;
  private readonly open = { warmup: 0, measured: 0 };
  private spell: Spell | undefined;
  private schedule: Schedule | undefined;
  /** The arrivals of the spell that the worker has reported and `schedule` has yet to pass. */
  private reported = 0;

  constructor(lane: Lane, seed: number) {
    this.lane = lane;
    this.seed = seed;
  }

  begin(spell: Spell): void {
    this.spell = spell;
    this.schedule = spell.pace.closed ? undefined : scheduleOf(spell.pace, this.lane, this.seed);
    this.reported = 0;
  }

  enter(reading: Reading): void {
    for (const half of HALVES) {
      const { planned, started, completed, failed, stopped } = booksOf(reading[half]);
      this.open[half] += started - completed - failed - stopped;
      this.reported += planned;
    }
  }

  /** For a lost worker: its open calls have failed, and those due by `time` that it never reported are dropped. */
  writeOff(time: number): Reading {
    const { spell, schedule } = this;
    const meter = new Meter();
    for (const half of HALVES) for (; this.open[half] > 0; this.open[half]--) meter[half].failed(CRASHED);
    for (; spell && schedule && spell.startsAt + schedule.due <= time; schedule.advance()) {
      if (this.reported > 0) this.reported--;
      else meter[schedule.due < spell.pace.warmup ? 'warmup' : 'measured'].dropped(`generator's ${CRASHED}`);
    }
    return meter.read();
  }
}
