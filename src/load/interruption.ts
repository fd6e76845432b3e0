import { within } from './clock.ts';

/** In order: start no more calls, hang up the open ones, abort those that are still closing. */
const STAGES = ['drain', 'hangUp', 'abort'] as const;
type Stage = (typeof STAGES)[number];

/** A request to end a run before its plan does. */
export class Interruption {
  /** The first cause given. */
  cause: string | undefined;
  private stage = -1;
  private readonly onReached: (() => void)[] = [];
  private readonly promises = STAGES.map(() => new Promise<void>((resolve) => this.onReached.push(resolve)));

  reached(stage: Stage): Promise<void> {
    return this.promises[STAGES.indexOf(stage)]!;
  }

  /** Open calls get `timeout` milliseconds to finish by themselves. */
  stop(cause: string, timeout: number): void {
    this.cause ??= cause;
    this.advanceTo('drain');
    void within(timeout, this.reached('hangUp')).then(() => this.advanceTo('hangUp'));
  }

  /** Goes on to the next stage, and names it. */
  escalate(): Stage {
    const next = STAGES[this.stage + 1] ?? 'abort';
    this.advanceTo(next);
    return next;
  }

  advanceTo(stage: Stage): void {
    while (this.stage < STAGES.indexOf(stage)) this.onReached[++this.stage]!();
  }
}
