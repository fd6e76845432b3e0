// Whether memory stays flat and time grows linearly, from 1 to 10 million messages.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { writePrepaidCapture } from '../prepaid-capture.ts';
import type { Row, RowOptions } from '../row.ts';
import { CAPWIRE, weighed, withScratch } from '../whole-process.ts';

export async function run({ quick }: RowOptions): Promise<Row[]> {
  return withScratch((path) => {
    const [capture, output] = [path('calls.pcap'), path('output')];
    const [short, long] = (quick ? [10, 100] : [143_000, 1_430_000]).map((calls) => {
      const messages = writePrepaidCapture(capture, calls);
      const stats = weighed([...CAPWIRE, 'stats', capture, '--format', 'json'], output);
      assert.equal(JSON.parse(readFileSync(output, 'utf8')).dialogues.completed, calls);
      const decode = weighed([...CAPWIRE, 'decode', capture, '--format', 'json'], '/dev/null');
      const check = weighed([...CAPWIRE, 'check', capture], '/dev/null');
      return { messages, stats, decode, check };
    });
    return (['decode', 'stats', 'check'] as const).flatMap((command): Row[] => {
      const name = 'at 1 million';
      const cost = ({ messages, [command]: { seconds } }: NonNullable<typeof short>): number =>
        (1e6 * seconds) / messages;
      const peak = `\`${command}\`, peak memory at 10 million messages`;
      const ours = [long![command].megabytes];
      return [
        { work: peak, unit: 'MB', ours, reach: { atMost: 300 } },
        {
          work: peak,
          unit: 'MB',
          ours,
          peer: { name, samples: [short![command].megabytes] },
          reach: { atMost: 1.25 },
        },
        {
          work: `\`${command}\`, time for a message at 10 million`,
          unit: 'µs',
          ours: [cost(long!)],
          peer: { name, samples: [cost(short!)] },
          reach: { atMost: 1.25 },
        },
      ];
    });
  });
}
