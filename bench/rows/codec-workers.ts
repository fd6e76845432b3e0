// The same codec work on one piscina worker and on two.
import { CodecWorkerPool } from '../../dist/load/codec-speed/worker-pool.js';
import { builtInSamples } from '../../dist/load/codec-speed/workloads.js';
import type { Row, RowOptions } from '../row.ts';

export async function run({ quick }: RowOptions): Promise<Row[]> {
  const trial = { samples: builtInSamples(), sources: [], milliseconds: quick ? 20 : 1000 };
  const teams = [new CodecWorkerPool(1), new CodecWorkerPool(2)];
  const rates: [number[], number[]] = [[], []];
  // The first round only warms them up.
  for (let round = 0; round <= (quick ? 1 : 11); round++) {
    for (const [index, team] of teams.entries()) {
      const { decode, encode } = await team.measure(trial);
      if (round > 0) rates[index]!.push(1 / (1 / decode + 1 / encode));
    }
  }
  await Promise.all(teams.map((team) => team.close()));
  const peer = { name: 'one worker', samples: rates[0] };
  return [
    {
      work: 'Decode and encode on two workers',
      unit: 'messages/s',
      ours: rates[1],
      peer,
      reach: { atLeast: 1.8 },
    },
  ];
}
