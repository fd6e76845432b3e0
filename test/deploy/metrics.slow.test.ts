import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parse, stringify } from 'yaml';
import { scratch } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';
import { Running } from '../support/running.ts';
import { freePorts, lacksCondaPrograms, ROOT, startServer } from './support/programs.ts';

interface Dashboard {
  templating: { list: { name: string; type: string; query: string; allValue?: string }[] };
  panels: { title: string; targets: { expr: string; legendFormat: string }[] }[];
}

interface Series {
  metric: Record<string, string>;
  value: [time: number, value: string];
}

const DASHBOARD: Dashboard = JSON.parse(readFileSync(join(ROOT, 'deploy/grafana-dashboard.json'), 'utf8'));
const MANUAL = readFileSync(join(ROOT, 'docs/deploying.md'), 'utf8');

/** A load in which some calls fail, some get no answer and some are dropped, so that every metric has samples. */
async function startLoad() {
  const faults = '--delay 30ms --errors 20% --silence 10% --timeout 1s --concurrency 8';
  const load = new Running(
    `load --rate 100 --duration 5m --speed max ${faults}`.split(' '),
    scratch('run.json'),
  );
  onTestFinished(() => void load.child.kill('SIGKILL'));
  return { load, url: new URL(await load.says('Metrics at')) };
}

/** Starts Prometheus with the manual's configuration, but for the target and a shorter interval. */
async function startPrometheus(target: string) {
  const config = parse(/^```yaml\n(scrape_configs:.*?)^```/ms.exec(MANUAL)![1]!);
  Object.assign(config.scrape_configs[0], {
    scrape_interval: '500ms',
    static_configs: [{ targets: [target] }],
  });
  const path = scratch('prometheus.yml');
  writeFileSync(path, stringify(config));
  const address = `127.0.0.1:${(await freePorts(1))[0]}`;
  const { until } = startServer('prometheus', {
    'config.file': path,
    'storage.tsdb.path': scratch('data'),
    'web.listen-address': address,
  });
  const query = async (query: string): Promise<Series[]> => {
    const answer = await (
      await fetch(`http://${address}/api/v1/query?${new URLSearchParams({ query })}`)
    ).json();
    expect(answer, query).toMatchObject({ status: 'success' });
    expect(answer.data.result, query).not.toEqual([]);
    return answer.data.result;
  };
  return { until, query };
}

// conda-forge's Prometheus comes without promtool, so this one is Debian's.
it.skipIf(lacks('promtool'))("promtool finds no fault in a run's metrics", async () => {
  const { load, url } = await startLoad();
  let text = '';
  await load.until('gave a sample of every metric', async () => {
    text = await (await fetch(url)).text();
    return text.match(/(?<=^# TYPE )\w+/gm)!.every((name) => text.includes(`\n${name}`));
  });
  const check = (input: string) => spawnSync('promtool', ['check', 'metrics'], { input, encoding: 'utf8' });
  expect(check(text)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(check(text.replaceAll('failures_total', 'failures')).stderr).toContain('"_total" suffix');
  expect(text.match(/(?<=^# TYPE )\w+/gm)!.filter((name) => !MANUAL.includes(`\`${name}`))).toEqual([]);
});

it.skipIf(lacksCondaPrograms('prometheus'))(
  'Prometheus scrapes a run, and answers every query of the dashboard with data',
  { timeout: 300_000 },
  async () => {
    const { url } = await startLoad();
    const { until, query } = await startPrometheus(url.host);

    const variables = new Map([['__rate_interval', '1m']]);
    const filled = (text: string) => text.replace(/\$(\w+)/g, (all, name) => variables.get(name) ?? all);
    for (const variable of DASHBOARD.templating.list.filter(({ type }) => type === 'query')) {
      const [, selector, label] = /^label_values\((.*), (\w+)\)$/.exec(variable.query)!;
      const [first] = await until(() => query(filled(selector!)));
      expect(first!.metric).toHaveProperty(label!);
      variables.set(variable.name, variable.allValue ?? first!.metric[label!]!);
    }

    const lines = new Map<string, number>();
    for (const { title, targets } of DASHBOARD.panels) {
      for (const { expr, legendFormat } of targets) {
        await until(async () => {
          for (const { metric, value } of await query(filled(expr))) {
            const legend = legendFormat.replace(/\{\{(\w+)\}\}/g, (_, label) => `${metric[label]}`);
            expect(legend).not.toContain('undefined');
            expect(Number(value[1]), `${title}: ${legend}`).toBeGreaterThan(0);
            lines.set(legend, Number(value[1]));
          }
        });
      }
    }
    // Times are in seconds: every answer took at least 30 ms, which lies in the bucket from 20 to 50 ms.
    for (const legend of ['initialDP p50', 'initialDP p99', 'service time p99']) {
      expect(lines.get(legend), legend).toBeGreaterThan(0.02);
      expect(lines.get(legend), legend).toBeLessThan(30);
    }
  },
);
