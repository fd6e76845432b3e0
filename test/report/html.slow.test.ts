import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { summarize } from '../../src/base/histogram.ts';
import { overall } from '../../src/load/measurement/snapshot.ts';
import type { RunResult } from '../../src/report/run.ts';
import { openPage } from '../support/chromium.ts';
import { capwire, scratch } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';
import { awkwardRun, saved, simulatedRun } from './simulated-run.ts';

/** The titles of the charts that have a coloured line: the grid and the labels are all but grey. */
const DRAWN = `[...document.querySelectorAll('canvas')].filter((canvas) => {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, at) => at % 4 === 0 && data[at + 3] > 150 && Math.abs(red - data[at + 2]) > 80).length > 50;
}).map((canvas) => canvas.closest('figure').querySelector('b').textContent)`;

async function view(...runs: RunResult[]) {
  const path = scratch('report.html');
  await capwire(['report', ...runs.map((run) => saved(run)), '--html', path]);
  const page = await openPage(path);
  const [text, charts] = [await page.evaluate('document.body.innerText'), await page.evaluate(DRAWN)];
  expect(page.problems).toEqual([]);
  expect(page.requests).toEqual([pathToFileURL(path).href]);
  return { ...page, text, charts };
}

describe.skipIf(lacks('chromium'))('the HTML report, offline in Chromium', () => {
  it('shows the verdict, charts, a ladder and the settings, and fits a phone', async () => {
    const { text, charts, command, evaluate } = await view(simulatedRun({ rules: ['failed<1%', 'p99<1s'] }));
    expect(charts).toEqual(['Rate', 'Latency', 'Open dialogues', 'Latency by percentile', 'Failures']);
    expect(text).toMatch(/FAILED\s+1 of 2 thresholds met; 40 of 2,000 dialogues failed/);
    expect(text).toMatch(/Achieved rate\s+196\/s/);
    expect(text).toMatch(/failed<1%\s+2%\s+✗ missed/);
    expect(text).toMatch(/An example of abort\s+about abort\s+capwire\s+target/);
    expect(text).toMatch(/Begin\s+initialDP key 7\s+7.00 ms\s+Abort\s+.*resourceLimitation/);
    expect(text).toMatch(/rate\s+200/);

    const phone = { width: 390, height: 800, deviceScaleFactor: 1, mobile: false };
    await command('Emulation.setDeviceMetricsOverride', phone);
    expect(await evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(390);
  });

  it('keeps text from a scenario, capture or peer as text', async () => {
    const { text, charts, evaluate } = await view(awkwardRun());
    expect(await evaluate('document.querySelectorAll("img, script").length')).toBe(1);
    expect(await evaluate('document.title')).toContain('</script><img src=x');
    expect(await evaluate('document.querySelectorAll(".u-legend")[3].textContent')).toContain('<img src=x');
    expect(text).toContain(`An example of =1+1,"'</script><img src=x`);
    expect(charts).toHaveLength(5);
  });

  it('compares two runs', async () => {
    const { text, charts } = await view(simulatedRun(), simulatedRun({ median: 20, seconds: 5 }));
    expect(charts).toEqual(['Rate', 'Latency', 'Open dialogues', 'Latency by percentile']);
    expect(text).toMatch(/dialogues started\s+2,000\s+1,000\s+-50.0%/);
  });

  it('draws latency against load for a search for capacity', async () => {
    const steps = [100, 400, 200].map((offered) => {
      const latency = summarize(overall(simulatedRun({ median: offered ** 3 / 1e6 }).measured.latency));
      return { offered, achieved: offered, failedShare: 0, latency, lag: latency, passed: offered < 400 };
    });
    const capacity = { rate: 200, limit: 'target', trialSeconds: 5, steps } as const;
    const { text, charts } = await view({ ...simulatedRun({ rules: ['p99<50ms'] }), capacity });
    expect(charts.slice(0, 2)).toEqual(['Latency against load', 'Throughput against load']);
    expect(text).toContain("The target's capacity is 200 dialogues a second");
    expect(text).toContain('offered for 5.00 s, and had to meet p99<50ms.');
  });
});
