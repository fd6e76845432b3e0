// The built-in scenarios against the built-in gsmSCF, stopped at any moment.
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import type * as Cap from '../../../src/protocol/cap/generated/phase4-types.ts';
import { STANDARD as dialects } from '../../../src/protocol/codec/dialects.ts';
import { type Account, AccountTable, PARTS_PER_UNIT } from '../../../src/roles/scf/accounts.ts';
import { DIALOGUE_ENDS } from '../../../src/roles/ssf/plan.ts';
import { AHEAD_OF_REAL_TIME } from '../../../src/runtime/call.ts';
import { VirtualNetwork } from '../../../src/runtime/virtual/network.ts';
import type { TappedMessage } from '../../../src/runtime/virtual/tapped-message.ts';
import { scenarioNames } from '../../../src/scenario/catalogue.ts';
import { readScenario } from '../../../src/scenario/read.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { answeringServices, startingServices } from '../../../src/scenario/services.ts';
import { FUZZ_SCALE } from '../../support/seed.ts';
import { inHex } from './rig.ts';

const CALLS = 8;
/** In parts of a unit of money: a tenth of a second, a thousandth of that for an octet, and a short message. */
const PRICE = { tenth: 1000, octet: 1, message: 60_000 };

afterEach(() => vi.restoreAllMocks());

/** One tariff for everything, so that the reports alone give the debit. */
function priced(given: Scenario): Scenario {
  const scenario = structuredClone(given);
  const { services, originate, gprs, sms } = scenario.scf;
  const minute = (600 * PRICE.tenth) / PARTS_PER_UNIT;
  scenario.scf.accounts = { balance: 0, refill: true };
  for (const { prepaid } of [...services, originate])
    if (prepaid) Object.assign(prepaid, { price: minute, tariffSwitch: undefined });
  if (gprs.time) gprs.time.price = minute;
  if (gprs.volume) gprs.volume.price = (1e6 * PRICE.octet) / PARTS_PER_UNIT;
  gprs.tariffSwitch = undefined;
  Object.assign(sms, { price: PRICE.message / PARTS_PER_UNIT, report: 'notify' });
  return scenario;
}

/** An account that all subscribers share. */
function sharedAccount(opening: number): Account {
  const account = {
    balance: opening,
    take(most: number) {
      const taken = Math.max(0, Math.min(most, account.balance));
      account.balance -= taken;
      return taken;
    },
    give(parts: number) {
      account.balance += parts;
    },
  };
  vi.spyOn(AccountTable.prototype, 'accountOf').mockReturnValue(account);
  return account;
}

/** What the reports on the wire come to, and how many grants were neither reported nor cancelled. */
function billOf(messages: readonly TappedMessage[]) {
  const totals = new Map<string, number>();
  const bill = { debit: 0, unreported: 0, mayLackReports: false };
  const add = (counter: unknown[], total: number, isOver: boolean) => {
    const key = JSON.stringify(inHex(counter));
    bill.debit += total - (totals.get(key) ?? 0);
    bill.unreported--;
    totals.set(key, isOver ? 0 : total);
  };
  for (const { tcap } of messages) {
    for (const component of tcap.components) {
      if (component.type !== 'invoke') continue;
      const { operation = '', argument } = component;
      if (/^applyCharging(GPRS)?$/.test(operation)) bill.unreported++;
      else if (operation === 'cancelGPRS') bill.mayLackReports = true;
      else if (operation === 'applyChargingReport') {
        const result = (argument as Cap.ApplyChargingReportArg).timeDurationChargingResult!;
        add(
          [tcap.dtid],
          PRICE.tenth * result.timeInformation.timeIfNoTariffSwitch!,
          result.legActive === false,
        );
      } else if (operation === 'applyChargingReportGPRS') {
        const { chargingResult, pDPID, active } = argument as Cap.ApplyChargingReportGPRSArg;
        const seconds = chargingResult.elapsedTime?.timeGPRSIfNoTariffSwitch;
        const octets = chargingResult.transferredVolume?.volumeIfNoTariffSwitch;
        const session = messages.findLast(
          (each) => each.tcap.type === 'begin' && String(each.tcap.otid) === String(tcap.otid),
        )!.tcap.dialogue!.userInformation;
        const total = 10 * PRICE.tenth * (seconds ?? 0) + PRICE.octet * (octets ?? 0);
        const { originationReference } = session![0]!.value as { originationReference: number };
        add([originationReference, pDPID, seconds === undefined], total, active === false);
      } else if (
        operation === 'eventReportSMS' &&
        !/Failure/.test((argument as Cap.EventReportSMSArg).eventTypeSMS as string)
      )
        bill.debit += PRICE.message;
    }
  }
  return bill;
}

const circumstances = fc.record({
  seed: fc.nat(1e6),
  speed: fc.constantFrom(1, 1, 20, Infinity),
  /** A slow network catches more calls between a request and its answer. */
  delay: fc.constantFrom(1, 400),
  stopAt: fc.oneof(fc.nat(3_000), fc.nat(30_000), fc.nat(300_000)),
  end: fc.constantFrom(...DIALOGUE_ENDS),
  balance: fc.constantFrom(1e12, 5000 * PRICE.tenth),
});

/** With little credit left, GPRS grants last less than a round trip, and the sessions fall behind. */
const BEHIND = { seed: 19, speed: 1, delay: 400, stopAt: 29_999, end: 'basic', balance: 5000 * PRICE.tenth };

/** The others have a script or a module at one end, or make the gsmSCF fail on purpose. */
const NAMES = scenarioNames().filter((name) => !['scripted', 'own-logic', 'overload'].includes(name));

it.each(NAMES)('%s leaves nothing open or reserved, and is debited what it reported', async (name) => {
  const { phases } = await readScenario(name, { dialects });
  // Phase 1 has no reports to go by.
  const reporting = phases.filter((phase) => phase > 1);
  const scenarios = await Promise.all(reporting.map((phase) => readScenario(name, { dialects, phase })));
  let stopped = 0;
  const holds = fc.asyncProperty(fc.nat(scenarios.length - 1), circumstances, async (which, given) => {
    const { seed, speed, delay, end, balance } = given;
    const scenario = priced(scenarios[which]!);
    scenario.switch.end = end;
    const account = sharedAccount(balance);
    const messages: TappedMessage[] = [];
    const sides = [await startingServices(scenario, dialects), await answeringServices(scenario, dialects)];
    const network = new VirtualNetwork(sides, { seed, speed, delay, tap: (sent) => messages.push(sent) });
    const stopAt = given.stopAt / Math.min(speed, 100);
    for (let index = 0; index < CALLS; index++) network.start(index, Math.floor((stopAt * index) / CALLS));
    network.run(Math.ceil(stopAt));
    const side = scenario.target === 'ssf' ? 1 : 0;
    network.stop(side);
    // A call that the gsmSCF has only just begun arrives after the stop.
    network.run(network.now + delay);
    network.stop(side);
    network.run(network.now + 100 + 16 * delay);

    const [ours, theirs] = [network.nodes[side]!, network.nodes[1 - side]!];
    stopped += ours.totals.stopped;
    expect(ours.endpoint.open).toBe(0);
    // After the report of a short message, the gsmSCF waits a second for an End.
    network.run(network.now + 1000);
    expect(theirs.endpoint.open).toBe(0);
    expect([ours.totals.failures, theirs.totals.failures]).toEqual([{}, {}]);
    const counters = Object.keys({ ...ours.totals.counters, ...theirs.totals.counters });
    // A call that is cut short may well miss what its scenario expects of it.
    expect(counters.filter((counter) => /hanging up: (?!expected)|run ended|missing/.test(counter))).toEqual(
      [],
    );
    expect(counters).not.toContain(AHEAD_OF_REAL_TIME);
    const bill = billOf(messages);
    expect(balance - account.balance).toBe(bill.debit);
    if (!bill.mayLackReports) expect(bill.unreported).toBe(0);
  });
  await fc.assert(holds, { numRuns: 25 * FUZZ_SCALE + 1, endOnFailure: true, examples: [[0, BEHIND]] });
  expect(stopped).toBeGreaterThan(0);
});
