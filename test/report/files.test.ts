import { parse } from 'csv-parse/sync';
import hdr from 'hdr-histogram-js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { csvRow } from '../../src/base/csv.ts';
import { fromJson } from '../../src/report/files/from-json.ts';
import { hdrLogHead, hdrLogInterval } from '../../src/report/files/hdr.ts';
import { toCsv } from '../../src/report/files/to-csv.ts';
import { toJson } from '../../src/report/files/to-json.ts';
import { toJunit } from '../../src/report/files/to-junit.ts';
import { serveMetrics } from '../../src/report/prometheus.ts';
import { openPage } from '../support/chromium.ts';
import { lacks } from '../support/needs.ts';
import { AWKWARD, awkwardRun, delayOf, saved, simulatedRun } from './simulated-run.ts';

const DELAYS = Array.from({ length: 2000 }, (_, index) => delayOf(index)).sort((a, b) => a - b);

describe('a saved result', () => {
  it('has the percentiles of the times themselves, to three digits', () => {
    const { initialDP } = JSON.parse(toJson(simulatedRun())).latency;
    for (const [key, rank] of Object.entries({ p50: 1000, p90: 1800, p99: 1980, p999: 1998, max: 2000 })) {
      expect(Math.abs(initialDP[key] / DELAYS[rank - 1]! - 1)).toBeLessThan(0.0011);
    }
  });

  it.each([simulatedRun({ rules: ['p99<1s'] }), awkwardRun(), simulatedRun({ reason: '__proto__' })])(
    'is read back with nothing lost',
    (run) => {
      const again = fromJson(toJson(run), 'run.json');
      expect(again.measured).toEqual(run.measured);
      expect(toJson(again)).toBe(toJson(run));
    },
  );
});

it('the CSV has a row for each second', () => {
  const rows = parse(toCsv(simulatedRun()), { columns: true, cast: true });
  expect(rows).toHaveLength(10);
  const last = { time: '2030-01-01T00:00:10.000Z', offered_per_s: 200, achieved_per_s: 196, failed_per_s: 4 };
  expect(rows[9]).toMatchObject(last);
});

it('text in a CSV cell is no formula', () => {
  expect(parse(csvRow([AWKWARD, -1]))).toEqual([[expect.stringMatching(/^'=1\+1,"'/), '-1']]);
});

it("the histogram log is read by HdrHistogram's own reader", () => {
  const { measured, startedAt } = simulatedRun();
  const reader = new hdr.HistogramLogReader(hdrLogHead(startedAt) + hdrLogInterval(2, 3, measured));
  const first = reader.nextIntervalHistogram()!;
  expect(first).toMatchObject({
    tag: 'latency.initialDP',
    totalCount: 2000,
    startTimeStampMsec: startedAt + 2000,
  });
  expect(first.getValueAtPercentile(50) / 1000).toBeCloseTo(DELAYS[999]!, 1);
});

it.skipIf(lacks('chromium'))('the JUnit file is XML with a case for each threshold', async () => {
  const { thresholds } = simulatedRun({ rules: ['failed<1%', 'p99<1s'] });
  const run = { ...awkwardRun(), thresholds };
  const { evaluate } = await openPage(saved(run));
  const read = await evaluate(`{
    const xml = new DOMParser().parseFromString(${JSON.stringify(toJunit(run))}, 'text/xml');
    const cases = [...xml.querySelectorAll('testcase')].map((each) => [each.getAttribute('name'), each.children.length]);
    ({ cases, strays: xml.querySelectorAll('parsererror, img').length, failures: xml.documentElement.getAttribute('failures') })
  }`);
  const cases = Object.entries({ 'failed<1%': 1, 'p99<1s': 0 });
  expect(read).toEqual({ cases, strays: 0, failures: '1' });
});

describe('the Prometheus endpoint', () => {
  async function serve(run = simulatedRun()) {
    const endpoint = await serveMetrics('0', () => run.measured);
    onTestFinished(endpoint.close);
    return { url: endpoint.url, lines: (await (await fetch(endpoint.url)).text()).split('\n') };
  }

  it('serves the counts and histograms on loopback', async () => {
    const { url, lines } = await serve();
    // 20 ms lies in the histogram's bucket that ends at 20.015 ms.
    const quick = DELAYS.filter((delay) => delay < 20.0155).length;
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/metrics$/);
    expect(lines).toContain('capwire_dialogues_total{state="completed"} 1960');
    expect(lines).toContain('capwire_failures_total{reason="abort"} 40');
    expect(lines).toContain(`capwire_latency_seconds_bucket{operation="initialDP",le="0.02"} ${quick}`);
  });

  it('keeps text inside its labels', async () => {
    const { lines } = await serve(awkwardRun());
    const sample = /^(#.*|capwire_\w+(\{(\w+="([^"\\]|\\["\\n])*",?)+\})? [\d.e+-]+|)$/;
    expect(lines.filter((line) => !sample.test(line))).toEqual([]);
    expect(lines.join()).toContain('<img src=x');
  });

  it('names a port that is taken', async () => {
    const { port } = new URL((await serve()).url);
    await expect(serveMetrics(port, () => simulatedRun().measured)).rejects.toThrow(
      `listen on 127.0.0.1:${port}`,
    );
  });
});
