import type { CodecSettings } from '../../capture/codec-options.ts';
import type { Sample } from './measure.ts';
import { CodecWorkerPool } from './worker-pool.ts';
import { workloadsOf } from './workloads.ts';

interface Figures {
  perSecond: number;
  /** For one message, on one worker. */
  nanoseconds: number;
}

export interface SpeedRow {
  name: string;
  messages: number;
  meanBytes: number;
  decode: Figures;
  encode: Figures;
}

/** The speed on the whole mix, and then for each operation in it. */
export async function measureRows(
  mix: Sample[],
  codec: CodecSettings,
  workers: number,
  milliseconds: number,
): Promise<SpeedRow[]> {
  const rows: SpeedRow[] = [];
  const pool = new CodecWorkerPool(workers);
  const figures = (perSecond: number): Figures => ({
    perSecond: Math.round(perSecond),
    nanoseconds: Math.round((1e9 * workers) / perSecond),
  });
  try {
    // The threads start and compile at their own pace, which no row should show.
    await pool.measure({ samples: mix, sources: codec.sources, milliseconds });
    for (const [name, samples] of workloadsOf(mix, codec.dialects)) {
      const { decode, encode } = await pool.measure({ samples, sources: codec.sources, milliseconds });
      const meanBytes = Math.round(
        samples.reduce((sum, { bytes }) => sum + bytes.length, 0) / samples.length,
      );
      rows.push({
        name,
        messages: samples.length,
        meanBytes,
        decode: figures(decode),
        encode: figures(encode),
      });
    }
  } finally {
    await pool.close();
  }
  return rows;
}
