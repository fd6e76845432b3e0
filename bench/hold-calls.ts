// Starts prepaid calls at the rate that keeps so many open, and measures once as many end as begin.
import assert from 'node:assert';
import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { STANDARD } from '../dist/protocol/codec/dialects.js';
import { VirtualNetwork } from '../dist/runtime/virtual/network.js';
import { readScenario } from '../dist/scenario/read.js';
import { answeringServices, startingServices } from '../dist/scenario/services.js';
import { withVariedGrants } from './varied-grants.ts';

export interface Holding {
  /** Of the arena, for each stored call. */
  bytes: { gsmSSF: number; gsmSCF: number };
  /** Of CPU time for one message: sending and receiving it, and its share of the models and of collections. */
  nanoseconds: number;
  /** In milliseconds, the shortest first. */
  pauses: number[];
}

/** Milliseconds of ringing and talking in the scenario: the mean, and the most. */
const [MEAN_CALL, LONGEST_CALL] = [155_000, 183_000];
/** Enough, with a million open, for every call to be replaced. */
const MEASURED_CALLS = Math.min(1_000_000, 10 * Number(process.argv[2]));

const wanted = Number(process.argv[2]);
const gap = MEAN_CALL / wanted;
const scenario = await withVariedGrants('125s..175s', 60, (path) =>
  readScenario(path, { dialects: STANDARD }),
);
const sides = [await startingServices(scenario, STANDARD), await answeringServices(scenario, STANDARD)];
let messages = 0;
const network = new VirtualNetwork(sides, { maxOpen: 2 * wanted, delay: 0.7, tap: () => messages++ });
const [ssf, scf] = network.nodes.map(({ endpoint }) => endpoint);

let index = 0;
function start(calls: number): void {
  for (const last = index + calls; index < last; index++) network.start(index, index * gap);
}

start(Math.ceil(LONGEST_CALL / gap));
const pauses: number[] = [];
const observer = new PerformanceObserver((list) =>
  pauses.push(...list.getEntries().map((it) => it.duration)),
);
observer.observe({ entryTypes: ['gc'] });
const [began, before] = [process.cpuUsage(), messages];
start(MEASURED_CALLS);
const { user, system } = process.cpuUsage(began);
const nanoseconds = (1000 * (user + system)) / (messages - before);
await sleep(100);
observer.disconnect();

assert(Math.abs(ssf!.open / wanted - 1) < 0.05, `${ssf!.open} calls are open`);
assert(network.nodes.every(({ totals }) => totals.failed + totals.dropped === 0));
const [gsmSSF, gsmSCF] = [ssf!, scf!].map(({ calls }) => calls.storedBytes / calls.stored) as [
  number,
  number,
];
const holding: Holding = { bytes: { gsmSSF, gsmSCF }, nanoseconds, pauses: pauses.sort((a, b) => a - b) };
process.send!(holding, () => process.exit(0));
