// Storing a waiting call changes nothing that can be seen, and the usual calls are in fact stored.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { CallRecord } from '../../../src/analysis/records/columns.ts';
import { LiveRecords } from '../../../src/analysis/records/live-records.ts';
import { toHex } from '../../../src/base/hex.ts';
import { readScripts } from '../../../src/load/replay/read-scripts.ts';
import { replayService } from '../../../src/load/replay/service.ts';
import { STANDARD as dialects } from '../../../src/protocol/codec/dialects.ts';
import type { Host, Service } from '../../../src/runtime/call.ts';
import { DEFAULT_SETTINGS } from '../../../src/runtime/ports.ts';
import { type NetworkOptions, VirtualNetwork } from '../../../src/runtime/virtual/network.ts';
import { runWithWaits } from '../../../src/scenario/play/module-waits.ts';
import { readScenario } from '../../../src/scenario/read.ts';
import { answeringServices, startingServices } from '../../../src/scenario/services.ts';
import { saved } from '../../scenario/support.ts';
import { FUZZ_SEED } from '../../support/seed.ts';
import { answerer } from '../support.ts';
import { freezeWhatIsStored } from './support.ts';

type Sides = () => Promise<Service[][]>;

const ALONE = { index: 0, count: 1 };
const CALLS = 24;

const scenario =
  (name: string): Sides =>
  async () => {
    const read = await readScenario(name, { dialects });
    return [await startingServices(read, dialects), await answeringServices(read, dialects)];
  };

const replay: Sides = async () => {
  const { scripts } = await readScripts('captures/prepaid.pcap', { dialects });
  const context = { dialects, settings: DEFAULT_SETTINGS, partition: ALONE, shard: ALONE };
  const rewrites = { subscribers: undefined, fields: {}, isFresh: true };
  return [true, false].map((isInitiator) => [
    replayService({ scripts, isInitiator, isPeerLive: false, rewrites }, context),
  ]);
};

/** Subscribers in one call at a time, shared accounts, and a slow gsmSCF, which debits the last report after its End. */
const DEMANDING = `
subscribers: { msisdn: 447700900100-447700900117, oneCallAtATime: true }
traffic:
  - { case: MO, ring: 1s..3s, talk: 1s..90s, expect: releaseCall }
  - { case: MO-SMS }
  - { case: GPRS, contexts: [{ duration: 10s..3m, volume: 3MB }] }
scf:
  delay: 10ms..400ms
  faults: { silence: 10% }
  accounts: { balance: 2 }
  services: [{ prepaid: { grant: 20s, price: 1 }, monitor: [] }]
  gprs: { volume: { grant: 1MB, price: 1 } }
`;

const BUILT_IN = readdirSync('scenarios').flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);
const ALL = new Map([
  ...BUILT_IN.map((name) => [name, scenario(name)] as const),
  ['a demanding scenario', () => scenario(saved(DEMANDING))()],
  ['a replay', replay],
]);

/** `stops` is the node that is told to hang up while calls are open, if one is. */
async function outcomeOf(sides: Sides, options: NetworkOptions, stops?: number) {
  const sent: string[] = [];
  const rows: CallRecord[] = [];
  const records = [0, 1].map(
    () =>
      new LiveRecords({ dialects, phase: undefined, partition: ALONE, epoch: 0 }, (row) => rows.push(row)),
  );
  const network = new VirtualNetwork(await sides(), {
    ...options,
    records,
    tap: ({ time, from, bytes }) => sent.push(`${time} ${from} ${toHex(bytes)}`),
  });
  for (let index = 0; index < CALLS; index++) {
    await runWithWaits(network, 800 * index);
    network.start(index);
  }
  if (stops !== undefined) network.stop(stops);
  await runWithWaits(network);
  for (const keeper of records) keeper.writeDue(Infinity);
  for (const { calls, dialogues, referred, wheel } of network.nodes.map(({ endpoint }) => endpoint))
    expect([
      calls.active,
      calls.stored,
      calls.storedBytes,
      dialogues.size,
      referred.size,
      wheel.size,
    ]).toEqual([0, 0, 0, 0, 0, 0]);
  return { sent, rows, totals: network.nodes.map(({ totals }) => totals) };
}

describe.each([...ALL])('%s', (_, sides) => {
  test.each([
    ['to its end', { delay: 0.7 }, undefined],
    ['faster, until the caller stops', { delay: 1, speed: 3 }, 0],
    ['until the peer stops', { delay: 150 }, 1],
  ])('is the same with every wait stored as with none, %s', async (_, given, stops) => {
    const options = { ...given, seed: FUZZ_SEED };
    const kept = await outcomeOf(sides, { ...options, storeAbove: Infinity }, stops);
    freezeWhatIsStored();
    expect(await outcomeOf(sides, { ...options, storeAbove: 0 }, stops)).toEqual(kept);
  });
});

test.each(['prepaid', 'busy-hour', 'sms', 'gprs', 'a replay'])('every wait of %s is stored', async (name) => {
  const stores = freezeWhatIsStored();
  await outcomeOf(ALL.get(name)!, { delay: 1, storeAbove: 0 });
  expect(stores.refused).toBe(0);
  const network = new VirtualNetwork(await ALL.get(name)!(), { delay: 1, storeAbove: 0 });
  for (let index = 0; index < CALLS; index++) network.start(index);
  network.run(20);
  for (const { endpoint } of network.nodes) {
    expect(endpoint.open).toBeGreaterThan(CALLS / 2);
    expect(endpoint.calls.stored).toBe(endpoint.open);
  }
});

test('no call is refused for its subscriber, account, expectation or delay', async () => {
  const stores = freezeWhatIsStored();
  await outcomeOf(ALL.get('a demanding scenario')!, { delay: 1, storeAbove: 0 });
  expect([stores.made > CALLS, stores.refused]).toEqual([true, 0]);
});

test('a host that was held from outside says so, and does not lose what it is told', () => {
  let held: Host | undefined;
  class Waits {
    readonly isStorable = true;
    onMessage(): void {}
  }
  const start = (host: Host) => {
    held = host;
    host.setTimer(0, 1000);
    return new Waits();
  };
  new VirtualNetwork([{ start }, answerer(() => undefined)], { storeAbove: 0 }).start(0);
  expect(() => held!.clearTimer(0)).toThrow('a call was stored');
});
