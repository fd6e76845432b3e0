import type { Timer } from './call.ts';

/** A list in the order due. */
export interface RunningTimer {
  readonly name: Timer;
  readonly due: number;
  later: RunningTimer | undefined;
}

/** One call's nominal clock, and its timers. Nominal times are whole milliseconds, so sums of them are exact. */
export class CallClock {
  now = 0;
  /** Nominal milliseconds to a real one: 0 while stopped, Infinity under `--speed max`. */
  private rate = 0;
  /** The real time at which it showed `now`. */
  private at: number;
  private nominal: RunningTimer | undefined = undefined;
  private real: RunningTimer | undefined = undefined;

  constructor(began: number) {
    this.at = began;
  }

  get hasTimers(): boolean {
    return this.nominal !== undefined || this.real !== undefined;
  }

  /** The real time at which the next timer is due. */
  get nextDue(): number {
    return Math.min(this.nominalDue(), this.real === undefined ? Infinity : this.real.due);
  }

  run(rate: number): void {
    this.rate = rate;
  }

  pauseUntil(time: number): void {
    this.at = time;
  }

  /** Ends a pause, if there is one. */
  resume(time: number): void {
    if (this.at > time) this.at = time;
  }

  /** Catches up with a real time, but never passes a timer that has yet to fire. */
  advance(time: number): void {
    if (time <= this.at) return;
    if (this.rate === 0 || this.rate === Infinity) {
      this.at = time;
      return;
    }
    const untilTimer = this.nominal === undefined ? Infinity : this.nominal.due - this.now;
    const elapsed = Math.min(Math.floor((time - this.at) * this.rate), untilTimer);
    this.now += elapsed;
    this.at += elapsed / this.rate;
  }

  set(name: Timer, milliseconds: number): void {
    this.clear(name);
    this.nominal = inserted(this.nominal, name, this.now + Math.max(0, Math.ceil(milliseconds)));
  }

  setReal(name: Timer, due: number): void {
    this.clear(name);
    this.real = inserted(this.real, name, due);
  }

  clear(name: Timer): void {
    this.nominal = without(this.nominal, name);
    this.real = without(this.real, name);
  }

  /** Moves on to the timer that is due at `nextDue`, and takes it off. */
  fire(): Timer {
    const { nominal, real } = this;
    const due = this.nominalDue();
    if (real !== undefined && real.due < due) {
      this.real = real.later;
      this.advance(real.due);
      return real.name;
    }
    this.nominal = nominal!.later;
    this.now = nominal!.due;
    this.at = due;
    return nominal!.name;
  }

  private nominalDue(): number {
    if (this.nominal === undefined) return Infinity;
    const left = this.nominal.due - this.now;
    return left === 0 ? this.at : this.at + left / this.rate;
  }
}

function inserted(first: RunningTimer | undefined, name: Timer, due: number): RunningTimer | undefined {
  if (!(due < Infinity)) return first;
  if (first === undefined || due < first.due) return { name, due, later: first };
  first.later = inserted(first.later, name, due);
  return first;
}

function without(first: RunningTimer | undefined, name: Timer): RunningTimer | undefined {
  if (first === undefined) return undefined;
  if (first.name === name) return first.later;
  first.later = without(first.later, name);
  return first;
}
