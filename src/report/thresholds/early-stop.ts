import type { Snapshot } from '../../load/measurement/snapshot.ts';
import { judge, type Threshold } from './threshold.ts';

/** A percentile or a share may recover, so it must be over its limit for this many readings in a row. */
const MAX_MISSES = 3;

/** Watches the totals of a run for a reason to give it up. Floors and rates can be judged only at the end. */
export class EarlyStop {
  private readonly misses: Map<Threshold, number>;

  constructor(thresholds: readonly Threshold[]) {
    const ceilings = thresholds.filter(({ metric, comparison, limit }) => {
      return metric.kind !== 'rate' && (comparison.startsWith('<') || (comparison === '==' && limit === 0));
    });
    this.misses = new Map(ceilings.map((threshold) => [threshold, 0]));
  }

  breached(measured: Snapshot): Threshold | undefined {
    for (const [threshold, before] of this.misses) {
      const { value, passed } = judge(threshold, measured, 0);
      const misses = passed || value === undefined ? 0 : before + 1;
      this.misses.set(threshold, misses);
      if (misses >= (onlyRises(threshold) ? 1 : MAX_MISSES)) return threshold;
    }
    return undefined;
  }
}

function onlyRises({ metric, unit }: Threshold): boolean {
  return unit === '' || (metric.kind === 'time' && metric.statistic === 100);
}
