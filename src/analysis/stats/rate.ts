/** How many messages and new dialogues fell into each stretch of time. */
export interface Interval {
  /** In seconds since 1970. */
  start: number;
  messages: number;
  dialogues: number;
}

/** In seconds. Each is a multiple of the one before, so that intervals merge exactly. */
const WIDTHS: readonly number[] = [1, 5, 10, 30, 60, 300, 600, 1800, 3600, 21_600, 86_400];
const MAX_INTERVALS = 4000;

/** Counts by the second, and by longer intervals once there are too many. */
export class Rate {
  width = 1;
  private byStart = new Map<number, Interval>();
  private latest: Interval = { start: Number.NEGATIVE_INFINITY, messages: 0, dialogues: 0 };

  /** The interval to count in, for a time in microseconds. */
  at(time: number): Interval {
    const offset = time / 1e6 - this.latest.start;
    if (offset >= 0 && offset < this.width) return this.latest;
    while (this.byStart.size >= MAX_INTERVALS) this.widen();
    this.latest = this.interval(time / 1e6);
    return this.latest;
  }

  /** In the order of time, without the empty ones. */
  intervals(): Interval[] {
    return [...this.byStart.values()].sort((a, b) => a.start - b.start);
  }

  widen(): void {
    const narrow = this.byStart;
    this.width = WIDTHS.find((width) => width > this.width) ?? this.width * 10;
    this.byStart = new Map();
    for (const { start, messages, dialogues } of narrow.values()) {
      this.latest = this.interval(start);
      this.latest.messages += messages;
      this.latest.dialogues += dialogues;
    }
  }

  private interval(seconds: number): Interval {
    const start = Math.floor(seconds / this.width) * this.width;
    const interval = this.byStart.get(start) ?? { start, messages: 0, dialogues: 0 };
    this.byStart.set(start, interval);
    return interval;
  }
}
