// A context lasts for 100 s and carries 100,000 octets. A unit of money buys 1000 octets, or a second.
import { describe, expect, it } from 'vitest';
import { referenceInformation } from '../../../src/roles/gprs/reference.ts';
import type { GprsService } from '../../../src/roles/scf/settings.ts';
import { type Given, gprsSsf } from '../gprs/rig.ts';
import { order } from '../ssf/orders.ts';
import { Rig } from '../ssf/rig.ts';
import { balanceIn, NodePair, releasedWith, scfWith } from './rig.ts';

const volume = { grant: 40_000, price: 1000 };
const time = { grant: 60_000, price: 60 };

function charged(gprs: GprsService, given?: Given, balance = 1000) {
  const scf = scfWith({ accounts: { balance }, gprs });
  const session = new NodePair(gprsSsf(given), scf).run();
  expect(session.failures).toEqual({});
  expect(session.tallies.map(({ completed }) => completed)).toEqual([1, 1]);
  return { session, cost: balance - balanceIn(scf) };
}

describe('a PDP context', () => {
  it('gets a result and a new grant for each report', () => {
    expect(charged({ volume }).session.answers).toEqual([
      '0s continue: arm, grant 40000 octets, continueGPRS',
      '40s continue: result, grant 40000 octets',
      '80s continue: result, grant 40000 octets',
      '100s continue: result, result, continueGPRS',
    ]);
  });

  it.each<[string, Partial<GprsService>, Given]>([
    ['as it is', {}, {}],
    ['from its establishment', { accessPoint: 'other' }, { trigger: 'pdp-ContextEstablishment' }],
    ['after a move', {}, { trigger: 'pdp-ContextChangeOfPosition' }],
    ['over a tariff switch', { tariffSwitch: 50_000 }, {}],
    ['over changes of quality', {}, { contexts: [{ qosChanges: [10_000, 70_000] }] }],
    ['with its end not armed', { armEnd: false }, {}],
    [
      'with advice and a record',
      { furnish: 'a', advise: { units: 1, interval: 6_000 }, resetTimer: 9_000 },
      {},
    ],
  ])('pays for its volume and its time, %s', (_how, service, given) => {
    expect(charged({ volume, time, ...service }, given).cost).toBe(100 + 100);
  });

  it("has the gprsSSF's response to each instruction timed", () => {
    const { latency } = new NodePair(gprsSsf(), scfWith({ gprs: { volume } }), { delay: 4 }).run()
      .tallies[1]!;
    expect(latency).toEqual({ continueGPRS: [8, 8], applyChargingGPRS: [8, 8] });
  });

  it('pays for a volume that rolls over', () => {
    expect(charged({ volume: { grant: 4e9, price: 0.1 } }, { contexts: [{ volume: 9e9 }] }).cost).toBe(900);
  });

  it('is released when its credit is used up, or if it has none', () => {
    const { session, cost } = charged({ volume }, {}, 50);
    expect([cost, session.answers.slice(1)]).toEqual([
      50,
      ['40s continue: result, grant 10000 octets', '50s continue: result, releaseGPRS'],
    ]);
    expect(charged({ volume }, {}, 0).session.counters).toEqual({ noCredit: 1, ...releasedWith(0) });
  });

  it('is not released while its volume and its time can share what is left', () => {
    const { session, cost } = charged({ volume, time }, {}, 30);
    expect(session.counters).toEqual({ continued: 1, creditUsedUp: 1, ...releasedWith(0) });
    expect(cost).toBeGreaterThan(27);
    expect(cost).toBeLessThanOrEqual(30);
  });

  it('is barred by its access point, in any letter case', () => {
    expect(charged({ volume, barred: ['Internet'] }).session.answers).toEqual(['0s continue: releaseGPRS']);
  });

  it('can be let go of', () => {
    const { session, cost } = charged({ volume, cancelAfter: 2 });
    expect([cost, session.answers.at(-1)]).toEqual([80, '80s continue: result, cancelGPRS']);
  });

  it('is tested for activity in a TC dialogue of its own', () => {
    const { session } = charged({}, { contexts: [{ duration: 700_000 }] });
    expect(session.lines.filter((line) => line.includes('600s'))).toEqual([
      '< 600s begin: activityTestGPRS',
      '> 600s continue: result',
      '> 600s end',
    ]);
  });
});

describe('a session', () => {
  const contexts = [{}, { start: 20_000, accessPoint: 'wap' }, { start: 30_000, refused: true }];
  const given: Given = { trigger: 'attach', duration: 150_000, contexts };

  it('pays for its time, and for the volume of each context', () => {
    expect(charged({ volume, time }, given).cost).toBe(150 + 2 * 100);
  });

  it('loses only the context that is barred', () => {
    expect(charged({ volume, time, barred: ['wap'] }, given).cost).toBe(150 + 100);
  });

  it('pays for all that its contexts carried when it is released', () => {
    const { session, cost } = charged({ volume, time }, given, 200);
    expect(session.counters).toHaveProperty('creditUsedUp');
    expect(cost).toBeGreaterThan(180);
    expect(cost).toBeLessThanOrEqual(200);
  });
});

it('aborts a report that quotes no session', () => {
  const report = order('entityReleasedGPRS', { gPRSCause: Uint8Array.of(0) });
  const answers = [referenceInformation(1, 12345), undefined].flatMap((references) =>
    new Rig(scfWith())
      .open('0.4.0.0.1.21.3.50')
      .act(0, (dialogue) => dialogue.send(references), [report])
      .rest(),
  );
  expect(answers).toEqual(['0s abort: invalid-reference', '0s abort: missing-reference']);
});
