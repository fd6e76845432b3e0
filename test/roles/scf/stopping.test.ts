// At the end of a run the gsmSCF closes what is open, and neither side sees an abort.
import { describe, expect, it } from 'vitest';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import type { CallService, ScfSettings } from '../../../src/roles/scf/settings.ts';
import { DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import { ssfService } from '../../../src/roles/ssf/services.ts';
import { gprsSsf } from '../gprs/rig.ts';
import { smsSsf } from '../sms/rig.ts';
import type { Given } from '../ssf/rig.ts';
import { balanceIn, NodePair, SUBSCRIBER, scfWith, switchWith } from './rig.ts';

const accounts = { balance: 1000 };
const prepaid = { grant: 60_000, price: 60 };

/** The lines from the stop on. The gsmSCF is node `node`. */
function closing(pair: NodePair, time: number, node = 1): string[] {
  const { tallies, failures, sent, findings } = pair.stop(time, node);
  expect([failures, findings, tallies[node]!.stopped, tallies[1 - node]!.completed]).toEqual([{}, [], 1, 1]);
  expect(Object.keys(tallies[node]!.counters).filter((name) => /abort|hanging/.test(name))).toEqual([]);
  return sent.filter((message) => message.time >= time).map(({ line }) => line);
}

function stopped(service: CallService, time: number, given?: Given, more?: Partial<ScfSettings>) {
  const scf = scfWith({ accounts, services: [service], ...more });
  return { lines: closing(new NodePair(switchWith(given), scf), time), balance: balanceIn(scf) };
}

describe('a gsmSCF that is stopped', () => {
  it('releases a prepaid call, and charges its last report', () => {
    expect(stopped({ prepaid }, 35_000)).toEqual({
      lines: ['< 35s continue: releaseCall', '> 35s end: charged 300 ended'],
      balance: 970,
    });
  });

  it('releases a phase 1 call in an End, and charges its own time', () => {
    expect(stopped({ prepaid }, 35_000, { phase: 1 })).toEqual({
      lines: ['< 35s end: releaseCall'],
      balance: 970,
    });
  });

  it('leaves a call that it only monitors', () => {
    expect(stopped({ callInformation: true }, 35_000).lines).toEqual(['< 35s end']);
  });

  it.each([undefined, '447700900789'])('disconnects an announcement first (assist: %s)', (assist) => {
    const { lines } = stopped({ steps: [{ do: 'announce', message: 1, assist }] }, 1_000);
    expect(lines[0]).toBe('< 1s end: disconnectForwardConnection, releaseCall');
  });

  it('does not keep a message waiting for its delay', () => {
    const { lines } = stopped({ prepaid }, 1_000, {}, { delay: { kind: 'fixed', value: 3_000 } });
    expect(lines.slice(0, 2)).toEqual([
      '< 1s continue: arm, grant 600, continue',
      '< 1s continue: releaseCall',
    ]);
  });

  it.each([
    [5, '> 0.02s continue: releaseCall'],
    [30_000, '> 30s continue: releaseCall'],
  ])('releases a call that it started %i ms before', (time, line) => {
    const scf = scfWith();
    const party = { outcome: 'answer', ring: 5_000, talk: 90_000, hangsUp: 'called' } as const;
    const pair = new NodePair(
      { start: (host) => scf.originate(host, { called: SUBSCRIBER, reference: 1 }) },
      ssfService(STANDARD, DEFAULT_SWITCH, () => party),
      { delay: 10 },
    );
    expect(closing(pair, time, 0)).toContain(line);
  });

  it('ends the dialogue of a short message', () => {
    expect(closing(new NodePair(smsSsf(), scfWith()), 1_000)).toEqual(['< 1s end']);
  });

  // A report is sent at 40.02 s, and takes 10 ms.
  it.each([
    ['between its TC dialogues', 20_000],
    ['while a report is on its way', 40_025],
    ['in a TC dialogue', 40_035],
  ])('releases a PDP context %s', (_when, time) => {
    const scf = scfWith({ accounts, gprs: { volume: { grant: 40_000, price: 1000 } } });
    const lines = closing(new NodePair(gprsSsf(), scf, { delay: 10 }), time);
    expect(lines.join('\n')).toContain('begin: releaseGPRS');
    expect(1000 - balanceIn(scf)).toBeCloseTo(time / 1000, 0);
  });
});
