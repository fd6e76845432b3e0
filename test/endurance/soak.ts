// `npm run soak -- [--duration 10m] [--rate N]`: load against serve at half their top rate, through a faulty relay.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { parseDuration } from '../../src/base/duration.ts';
import { decode } from '../../src/index.ts';
import { idsOf, readId } from '../../src/protocol/tcap/transaction-ids.ts';
import { FAULTS, type Fault, late, Meddler } from '../support/meddler.ts';
import { balances } from '../support/running.ts';
import { capwire, giveUpAfter, verdict } from './trial.ts';

const SCENARIO = fileURLToPath(new URL('soak.yaml', import.meta.url));
const LISTEN = ['--listen', 'tcp://127.0.0.1:0'];
const IDS = 2 ** 31;
/** Each round has every fault, so that the rounds' memory can be compared. */
const ROUNDS = 3;
const GROWTH = 1.15;

const { values } = parseArgs({
  options: { duration: { type: 'string', default: '10m' }, rate: { type: 'string' } },
});
const duration = parseDuration(values.duration, '--duration');
giveUpAfter(duration + 240_000);

async function topRate() {
  const scp = capwire('serve', SCENARIO, ...LISTEN);
  const shape = ['--rate', 'max', '--speed', 'max', '--duration', '8s', '--warmup', '3s'];
  const { rate } = await capwire('load', SCENARIO, '--target', await scp.address(), ...shape).ended();
  await scp.stop();
  console.log(`The top rate is ${Math.round(rate.achieved)} calls a second.`);
  return rate.achieved;
}

const RUN_ID = 'soak';

/** One from which the transaction ids wrap after a tenth to a half of so many calls. */
function wrappingSeed(calls: number) {
  for (let seed = 1; ; seed++) {
    const left = IDS - idsOf({ index: 0, count: 1 }, { seed, runId: RUN_ID }).ofCall(0);
    if (left > calls / 10 && left < calls / 2) return seed;
  }
}

const rate = values.rate ? Number(values.rate) : Math.round((await topRate()) / 2);
const calls = (rate * duration) / 1000;
if (!(calls >= 1000)) throw new Error('a soak needs a rate and a duration that make 1000 calls or more');
const common = [SCENARIO, '--seed', wrappingSeed(calls), '--run-id', RUN_ID, '--timeout', '2s'];
const scp = capwire('serve', ...common, ...LISTEN);
const meddler = new Meddler();
const target = await meddler.open(await scp.address());

const seen = new Set<string>();
meddler.onSample = (bytes) => {
  const { otid, dtid, components } = decode(bytes).tcap;
  for (const [side, id] of Object.entries({ serve: otid, load: dtid }))
    if (id) seen.add(`${side} ${(readId(id) & (IDS - 1)) < IDS / 2 ? 'low' : 'high'}`);
  if (components.some(({ invokeId }) => invokeId < 0)) seen.add('negative invoke id');
};

function answer(fault: Fault) {
  return () => {
    meddler.fault = fault;
  };
}

const TROUBLES = [
  ...[FAULTS.lost, FAULTS.twice, late(3000), FAULTS.garbledTcap, FAULTS.noTcap, FAULTS.noM3ua].map(answer),
  () => meddler.cut(),
  () => meddler.stopReading(),
  () => scp.child.kill('SIGSTOP'),
];

function mend() {
  meddler.fault = FAULTS.none;
  meddler.readOn();
  scp.child.kill('SIGCONT');
}

console.log(`Soaking for ${values.duration} at ${rate} calls a second.`);
const shape = ['--rate', rate, '--duration', `${duration}ms`, '--speed', 2000];
const caller = capwire('load', ...common, '--target', target, ...shape);
await caller.hasSeen('started');

const nodes = { load: caller, serve: scp };
const peaks = { load: [] as number[], serve: [] as number[] };
const began = performance.now();
const slot = (0.95 * duration) / ROUNDS / TROUBLES.length;
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, trouble] of TROUBLES.entries()) {
    trouble();
    await sleep(Math.min(1000, slot / 20));
    mend();
    await sleep(Math.max(0, began + (round * TROUBLES.length + index + 1) * slot - performance.now()));
  }
  for (const name of ['load', 'serve'] as const) peaks[name].push(nodes[name].megabytes('VmHWM'));
  console.log(`Round ${round + 1} of ${ROUNDS}: ${await caller.count('completed')} calls completed.`);
}

const asked = await caller.ended();
await scp.until('closed its last dialogue', async () => (await scp.count('open')) === 0);
const results = { load: asked, serve: await scp.stop() };
meddler.close();
console.log(`\nThe faults show as failures in the summary of the load:\n\n${asked.stdout}`);

for (const name of ['load', 'serve'] as const) {
  const result = results[name];
  const [before, last] = peaks[name].slice(-2);
  verdict(balances(result), `${name}: the counts add up (${JSON.stringify(result.dialogues)})`);
  verdict(result.dialogues.stopped === 0 && !result.stoppedBy, `${name}: every dialogue ended by itself`);
  verdict(!/crashed|error in the service/.test(result.stderr + result.stdout), `${name}: nothing crashed`);
  verdict(
    last <= GROWTH * before,
    `${name}: memory is flat (peak after each round: ${peaks[name].join(', ')} MB)`,
  );
  verdict(seen.has(`${name} high`) && seen.has(`${name} low`), `${name}: transaction ids wrapped`);
}
verdict(seen.has('negative invoke id'), 'invoke ids wrapped');
verdict(asked.dialogues.failed > 0 && asked.events['link lost'] > 0, 'the faults were felt');
verdict(asked.dialogues.completed > 0.75 * calls, 'the calls between the faults completed');
