import { describe, expect, test } from 'vitest';
import { foreignScf } from './foreign-scf.ts';
import { FAST, PREPAID, run } from './runs.ts';

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1]!;

describe.each([[['replay', PREPAID]], [['load']]])('%s', (command) => {
  test('a peer that answers after 20 ms shows 20 ms', async () => {
    const { target, seen } = await foreignScf({ delay: () => 20 });
    const { latency, serviceTime } = await run(...command, ...target, ...FAST, '--rate', 50, '--calls', 100);
    expect(latency.initialDP.count).toBe(100);
    for (const operation of ['initialDP', 'applyChargingReport', 'eventReportBCSM']) {
      expect(serviceTime[operation].p50).toBeGreaterThanOrEqual(19.9);
      // On a busy machine, the peer itself is late.
      expect(serviceTime[operation].p50).toBeLessThan(median(seen.held) + 10);
      expect(latency[operation].p50).toBeGreaterThanOrEqual(serviceTime[operation].p50);
    }
  });

  test('a peer that freezes for a quarter of the run shows in p90', async () => {
    const { target, seen } = await foreignScf({
      delay() {
        const since = performance.now() - seen.begins[0]!.time;
        return since > 750 && since < 1500 ? 1500 - since : 0;
      },
    });
    const { latency, dialogues } = await run(
      ...command,
      ...target,
      ...FAST,
      '--rate',
      100,
      '--duration',
      '3s',
    );
    // The slowest tenth of the calls are those of the first 300 ms of the freeze.
    expect(dialogues.completed).toBe(300);
    expect(latency.initialDP.p90).toBeGreaterThan(380);
    expect(latency.initialDP.p50).toBeLessThan(latency.initialDP.p90 / 2);
  });

  test.each([
    [1, ['--rate', 1000]],
    [101, ['--rate', 1e6, '--workers', 2]],
    [101, ['--rate', 'max', '--concurrency', 7, '--workers', 2]],
  ])('--calls %i starts exactly so many with %j', async (calls, pace) => {
    const { target, seen } = await foreignScf();
    const { dialogues } = await run(...command, ...target, ...FAST, ...pace, '--calls', calls);
    expect(dialogues).toMatchObject({ planned: calls, completed: calls });
    expect([seen.begins.length, new Set(seen.begins.map(({ id }) => id)).size]).toEqual([calls, calls]);
  });
});
