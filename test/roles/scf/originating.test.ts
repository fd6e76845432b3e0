import { describe, expect, it } from 'vitest';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import type { Scf } from '../../../src/roles/scf/scf.ts';
import { type Attempt, DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import { ssfService } from '../../../src/roles/ssf/services.ts';
import type { Service } from '../../../src/runtime/call.ts';
import { Rig } from '../ssf/rig.ts';
import { balanceIn, NodePair, SUBSCRIBER, scfWith } from './rig.ts';

const starter = (scf: Scf): Service => ({
  start: (host) => scf.originate(host, { called: SUBSCRIBER, reference: 1 }),
});

function called(scf: Scf, given?: Partial<Attempt>, delay = 0): NodePair {
  const party: Attempt = { outcome: 'answer', ring: 5_000, talk: 90_000, hangsUp: 'called', ...given };
  return new NodePair(
    starter(scf),
    ssfService(STANDARD, DEFAULT_SWITCH, () => party),
    { delay },
  ).run();
}

describe('a call that the gsmSCF starts', () => {
  it('is held at the answer, charged to the called subscriber, and reported on', () => {
    const scf = scfWith({ accounts: { balance: 10 } });
    expect(called(scf).lines).toEqual([
      '> 0s begin: initiateCallAttempt, arm, callInformationRequest, grant 600, resume leg 3',
      '< 0s continue: result',
      '< 5s continue: oAnswer(3)?',
      '> 5s continue: resume leg 3',
      '< 65s continue: charged 600 leg 3',
      '> 65s continue: grant 600',
      '< 95s continue: charged 900 leg 3 ended, information(3), oDisconnect(3)?',
      '> 95s end: resume leg 3',
    ]);
    expect(balanceIn(scf)).toBe(8.5);
  });

  it('times the result, and each report from the instruction before it', () => {
    expect(called(scfWith(), {}, 10).tallies[0]!.latency).toEqual({
      initiateCallAttempt: [20],
      continueWithArgument: [5_020],
      applyCharging: [60_000, 30_000],
    });
  });

  it.each(['busy', 'noAnswer', 'routeFailure'] as const)('completes after %s', (outcome) => {
    const { tallies, failures } = called(scfWith(), { outcome });
    expect([tallies[0]!.counters, tallies[0]!.completed, failures]).toEqual([
      { continued: 1, [outcome]: 1 },
      1,
      {},
    ]);
  });

  it('can connect a second party to the first', () => {
    const answer = [{ do: 'call', to: '447700900789' }, { do: 'join' }] as const;
    const call = called(scfWith({ originate: { on: { answer } } }));
    expect(call.lines.join('\n').match(/\w+Leg/g)).toEqual(['splitLeg', 'moveLeg']);
    expect(call.failures).toEqual({});
  });

  it('is not made for a subscriber with no credit', () => {
    const call = called(scfWith({ accounts: { balance: 0 } }));
    expect([call.lines, call.tallies[0]!.dropped]).toEqual([[], 1]);
  });

  it('fails at a switch that is silent, refuses it, or just ends', () => {
    const failuresAfter = (answer: (rig: Rig) => unknown) => {
      const rig = new Rig(starter(scfWith()));
      rig.network.start(0);
      answer(rig.wait(0));
      rig.rest();
      return Object.keys(rig.totals.failures);
    };
    const refuse = (rig: Rig) =>
      rig.act(0, (dialogue) => {
        dialogue.error(1, 'taskRefused', 'generic');
        dialogue.end();
      });
    expect([() => {}, refuse, (rig: Rig) => rig.end()].flatMap(failuresAfter)).toEqual([
      'timeout',
      'error: taskRefused',
      'ended with no report',
    ]);
  });
});
