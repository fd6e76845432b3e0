import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Metric, Registry } from 'prom-client';
import { InputError, messageOf } from '../base/errors.ts';
import { bucketOf, countOf, type Distribution, sumOf } from '../base/histogram.ts';
import { printable } from '../base/text.ts';
import { countsOf, type Snapshot } from '../load/measurement/snapshot.ts';
import { metricsAddressOf } from './metrics-address.ts';

export interface MetricsEndpoint {
  readonly url: string;
  close(): void;
}

interface Sample {
  metricName?: string;
  labels: Record<string, string | number>;
  value: number;
}

/** In microseconds: 1, 2, 5 times the powers of ten from 100 us to 50 s. */
const BOUNDS = [2, 3, 4, 5, 6, 7].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));

/** Serves the totals at /metrics. `address` is a port on loopback, or host:port. */
export async function serveMetrics(address: string, totals: () => Snapshot): Promise<MetricsEndpoint> {
  const { host: name, port } = metricsAddressOf(address);
  const registry = registryOf(totals);
  const server = createServer(async (request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') response.writeHead(404).end('See /metrics\n');
    else response.setHeader('Content-Type', registry.contentType).end(await registry.metrics());
  });
  try {
    await once(server.listen(port, name.replace(/^\[|\]$/g, '')), 'listening');
  } catch (error) {
    throw new InputError(`--prometheus: cannot listen on ${name}:${port}: ${messageOf(error)}`);
  }
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}/metrics`,
    close: () => server.close().closeAllConnections(),
  };
}

function registryOf(totals: () => Snapshot): Registry {
  const registry = new Registry();
  // The library's own metrics count one observation at a time; these are read from finished totals.
  const add = (type: string, name: string, help: string, samples: (of: Snapshot) => Sample[]): void => {
    const head = { name: `capwire_${name}`, help, type };
    const get = (): object => ({ ...head, values: samples(totals()) });
    registry.registerMetric({ ...head, get } as unknown as Metric);
  };
  add('counter', 'dialogues_total', 'Dialogues by what became of them. The states overlap.', (of) =>
    labelled('state', Object.entries(countsOf(of))),
  );
  add('gauge', 'open_dialogues', 'Dialogues started and not yet ended.', (of) => [
    { labels: {}, value: of.started - of.completed - countsOf(of).failed - of.stopped },
  ]);
  add('counter', 'failures_total', 'Failed dialogues by reason.', (of) => labelled('reason', of.failures));
  add('counter', 'drops_total', 'Dialogues never started, by reason.', (of) => labelled('reason', of.drops));
  add('counter', 'events_total', 'Other things counted.', (of) => labelled('event', of.events));
  add('counter', 'unanswered_total', 'Requests that never got an answer.', (of) =>
    labelled('operation', of.unanswered),
  );
  add('counter', 'messages_total', 'TCAP messages.', ({ sent, received }) =>
    labelled('direction', Object.entries({ sent, received })),
  );
  for (const [kind, name, help] of [
    ['latency', 'latency_seconds', 'From when a request was due to its answer.'],
    ['serviceTime', 'service_time_seconds', 'From when a request was written to its answer.'],
    [
      'lag',
      'lag_seconds',
      "capwire's own share of latency: writing a request late, or reading an answer late.",
    ],
  ] as const) {
    add('histogram', name, help, (of) =>
      [...of[kind]].flatMap((each) => histogram(`capwire_${name}`, ...each)),
    );
  }
  return registry;
}

function labelled(label: string, counts: Iterable<[string, number]>): Sample[] {
  return [...counts].map(([name, value]) => ({ labels: { [label]: printable(name) }, value }));
}

function histogram(name: string, given: string, times: Distribution): Sample[] {
  const operation = printable(given);
  const upTo = (le: number | string, value: number): Sample => {
    return { metricName: `${name}_bucket`, labels: { operation, le }, value };
  };
  return [
    ...BOUNDS.map((bound) => upTo(bound / 1e6, countUpTo(times, bucketOf(bound)))),
    upTo('+Inf', countOf(times)),
    { metricName: `${name}_sum`, labels: { operation }, value: sumOf(times) / 1000 },
    { metricName: `${name}_count`, labels: { operation }, value: countOf(times) },
  ];
}

function countUpTo({ buckets }: Distribution, last: number): number {
  let count = 0;
  for (let at = 0; at < buckets.length && buckets[at]! <= last; at += 2) count += buckets[at + 1]!;
  return count;
}
