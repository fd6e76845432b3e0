import { csvRow } from '../../base/csv.ts';
import type { RunResult } from '../run.ts';
import { type TimelinePoint, timelineOf } from '../timeline.ts';

const COLUMNS: Readonly<Record<keyof TimelinePoint, string>> = {
  seconds: 'seconds',
  offered: 'offered_per_s',
  achieved: 'achieved_per_s',
  failed: 'failed_per_s',
  dropped: 'dropped_per_s',
  sent: 'sent_per_s',
  received: 'received_per_s',
  open: 'open',
  p50: 'p50_ms',
  p90: 'p90_ms',
  p99: 'p99_ms',
  max: 'max_ms',
  lagP99: 'lag_p99_ms',
};

export function toCsv({ series, startedAt }: RunResult): string {
  const keys = Object.keys(COLUMNS) as (keyof TimelinePoint)[];
  const rows = timelineOf(series).map((interval) => {
    return [new Date(startedAt + 1000 * interval.seconds).toISOString(), ...keys.map((key) => interval[key])];
  });
  return [['time', ...Object.values(COLUMNS)], ...rows].map(csvRow).join('');
}
