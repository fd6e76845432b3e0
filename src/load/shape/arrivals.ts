import { Random } from '../../base/random.ts';
import { callsIn, type Shape, timeOf } from './shape.ts';

/** The random stream of the gaps, which no call has. */
const GAPS = -1;
/** In calls: keeps rounding from adding an arrival at the very end of a stage. */
const MARGIN = 1e-6;

/**
 * The arrivals of an open loop that fall to one partition: every `count`th of the run's. Each has its time from
 * the shape and the seed alone, so the partitions make the same schedule however many there are.
 */
export class Arrivals {
  /** The number in the whole run of the partition's next call. */
  index = 0;
  /** When that call is due, in milliseconds since the start; Infinity if there is none left. */
  due = 0;
  private readonly shape: Shape;
  private readonly partitions: number;
  private readonly gaps: Random | undefined;
  /** The arrival's time on a clock that ticks once for each call expected. */
  private position = 0;
  private stage = 0;
  private stageStart = 0;
  private callsBefore = 0;

  constructor(shape: Shape, partition: { readonly index: number; readonly count: number }, seed: number) {
    this.shape = shape;
    this.partitions = partition.count;
    this.gaps = shape.arrivals === 'poisson' ? new Random(seed, GAPS) : undefined;
    this.skip(partition.index);
  }

  advance(): void {
    this.skip(this.partitions);
  }

  private skip(count: number): void {
    this.index += count;
    if (this.gaps) for (let left = count; left > 0; left--) this.position += this.gaps.exponential(1);
    else this.position = this.index;
    const due = this.index < this.shape.calls ? this.timeOfPosition() : Infinity;
    this.due = due < this.shape.duration ? due : Infinity;
  }

  private timeOfPosition(): number {
    for (let stage = this.shape.stages[this.stage]; stage; stage = this.shape.stages[++this.stage]) {
      const [calls, held] = [this.position - this.callsBefore, callsIn(stage)];
      if (held > 0 && calls < held - MARGIN) return this.stageStart + timeOf(calls, stage);
      this.stageStart += stage.milliseconds;
      this.callsBefore += held;
    }
    return Infinity;
  }
}
