// How a dialogue ends: too early, by the gsmSCF, or because the run is stopped (TS 29.078 14.1.1.2, 14.1.2).
import { describe, expect, it } from 'vitest';
import { Checker } from '../../../src/analysis/check/checker.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import { ssfService } from '../../../src/roles/ssf/services.ts';
import { AHEAD_OF_REAL_TIME, type Dialogue } from '../../../src/runtime/call.ts';
import * as scf from './orders.ts';
import { arm, askInformation, CONNECT, CONTINUE, grant, RELEASE } from './orders.ts';
import { type Given, planOf, Rig, switchRig, triggered } from './rig.ts';

const NO_INSTRUCTION = 'ended with no instruction';
const NO_GRANT = 'ended with no grant';
const REQUESTS = 'ended while granting or arming';

const verdictOf = ({ totals }: Rig) =>
  totals.completed === 1 ? 'completed' : Object.keys(totals.failures)[0];
const untimed = (lines: (string | undefined)[]) => lines.map((line) => line?.replace(/^\S+ /, ''));

/** Whether `check` objects to the way in which the call's one dialogue ended. */
function isEndFlagged({ tapped }: Rig): boolean {
  const messages = tapped.map(({ time, bytes, from }) => ({ time, bytes, fromInitiator: from === 0 }));
  const findings = new Checker(STANDARD).check({ context: tapped[0]!.context, messages });
  return findings.some(({ rule }) => rule === 'premature-end' || rule === 'request-in-end');
}

/** Waits for the switch's next message. */
function heard(call: Rig): Rig {
  call.next();
  return call.wait(0);
}

const reject = (dialogue: Dialogue) => dialogue.reject(null, { generalProblem: 'badlyStructuredComponent' });

describe.each([1, 10, Infinity])("the gsmSCF's End, at speed %d", (speed) => {
  const start = (given?: Given) => triggered(given, { speed });
  const STATES = {
    'at the trigger': () => start(),
    'at the answer': () => heard(start().send(arm('oAnswer?', 'oDisconnect(1)'), grant(60), CONTINUE)),
    'after a report': () => heard(start().send(grant(60), CONTINUE)),
    'in a call period': () => start({ talk: 10_000 }).send(grant(60), CONTINUE).wait(20),
    'while monitoring': () => start().send(arm('oAnswer?'), CONTINUE).wait(20),
    'after the last report': () => heard(start().send(arm('oDisconnect(1)?'), grant(200), CONTINUE)),
    'after busy': () => heard(start({ outcome: 'busy' }).send(arm('oCalledPartyBusy?'), CONTINUE)),
    'after busy and a grant': () =>
      heard(start({ outcome: 'busy' }).send(arm('oCalledPartyBusy?'), CONTINUE)).send(grant(60)),
    'in an announcement': () => start().send(scf.TO_RESOURCE, scf.play({}, { duration: 0 })),
    'after an announcement': () => heard(start().send(scf.TO_RESOURCE, scf.play())),
    'with a new party': () => heard(start().send(scf.callParty(3, 2))),
  };

  it.each([
    ['at the trigger', [], NO_INSTRUCTION],
    ['at the trigger', [scf.TO_RESOURCE, scf.play()], NO_INSTRUCTION],
    ['at the trigger', [grant(60), CONTINUE], REQUESTS],
    ['at the trigger', [arm('oAnswer'), CONNECT], REQUESTS],
    ['at the trigger', [askInformation(), CONTINUE], REQUESTS],
    ['at the trigger', [arm('-oAnswer'), scf.furnish(1), CONTINUE], 'completed'],
    ['at the trigger', [arm('oAnswer'), grant(60), RELEASE], 'completed'],
    ['at the trigger', [grant(60), scf.CANCEL_ALL, CONTINUE], 'completed'],
    ['at the trigger', [scf.CANCEL_ALL, grant(60), CONTINUE], REQUESTS],
    [
      'at the trigger',
      [scf.TO_RESOURCE, scf.play({ disconnectFromIPForbidden: false }), CONTINUE],
      'completed',
    ],
    ['at the answer', [], NO_INSTRUCTION],
    ['at the answer', [CONTINUE], 'completed'],
    ['after a report', [], NO_GRANT],
    ['after a report', [CONTINUE], NO_GRANT],
    ['after a report', [grant(60)], REQUESTS],
    ['after a report', [RELEASE], 'completed'],
    ['after a report', [scf.CANCEL_ALL], 'completed'],
    ['in a call period', [], NO_GRANT],
    ['in a call period', [RELEASE], 'completed'],
    ['while monitoring', [], 'completed'],
    ['while monitoring', [grant(60)], REQUESTS],
    ['after the last report', [], 'completed'],
    ['after busy', [], 'completed'],
    ['after busy', [grant(60), CONNECT], REQUESTS],
    ['after busy', [scf.TO_RESOURCE, scf.play()], NO_INSTRUCTION],
    ['after busy and a grant', [CONNECT], 'completed'],
    ['in an announcement', [], NO_INSTRUCTION],
    ['after an announcement', [scf.FROM_RESOURCE], NO_INSTRUCTION],
    ['after an announcement', [scf.FROM_RESOURCE, CONTINUE], 'completed'],
    ['after an announcement', [CONTINUE], NO_INSTRUCTION],
    ['after an announcement', [RELEASE], 'completed'],
    ['with a new party', [scf.resumeLeg(2)], NO_INSTRUCTION],
    ['with a new party', [scf.resumeLeg(2), scf.resumeLeg(3)], 'completed'],
  ] as const)('%# %s', (state, orders, verdict) => {
    const call = STATES[state]().end(...orders);
    expect(verdictOf(call)).toBe(verdict);
    // `check` does not follow call party handling.
    if (state !== 'with a new party') expect(isEndFlagged(call)).toBe(verdict !== 'completed');
  });

  it('may not leave a gsmSRF with no instruction', () => {
    const call = start().send(scf.TO_ASSIST);
    expect(verdictOf(call.act(1, (dialogue) => dialogue.end()))).toBe(NO_INSTRUCTION);
  });

  it('is waited for by later calls, once one has come unasked', () => {
    const plan = planOf({ talk: 10_000 });
    const rig = switchRig([plan, plan], { speed });
    for (const index of [0, 1]) {
      rig.network.start(index, 2000 * index);
      rig.wait(0).sendOn(index, grant(60), CONTINUE).wait(20);
      rig.act(index, (dialogue) => dialogue.end());
    }
    expect(rig.totals.failures).toEqual({ [NO_GRANT]: 2 });
  });
});

it('aborts at a Reject in a Continue (14.1.2.2.1)', () => {
  const call = triggered().act(0, reject).send();
  expect([call.rest(), verdictOf(call)]).toEqual([
    ['0s abort: abnormal-processing'],
    'reject: badlyStructuredComponent',
  ]);
});

describe('an instruction for a leg that is not there', () => {
  const stray = grant(60, {}, { legID: scf.leg(3) });
  const REFUSED = 'refused applyCharging: unknownLegID';

  it('fails a call that has had only two parties', () => {
    expect(verdictOf(triggered().send(stray).end(CONTINUE))).toBe(REFUSED);
  });

  it('is only counted after call party handling', () => {
    const call = triggered().send(scf.callParty(3, 2), scf.disconnect(3)).send(stray).end(CONTINUE);
    expect([verdictOf(call), call.totals.counters[REFUSED]]).toEqual(['completed', 1]);
  });
});

describe('a switch that lets the gsmSCF end', () => {
  function reported(): Rig {
    const call = triggered({ switch: { end: 'scf' } }).send(arm('oDisconnect(1)'), grant(200), CONTINUE);
    expect([call.next(), call.totals.completed]).toEqual([
      '155s continue: charged 1500 ended, oDisconnect(1)',
      0,
    ]);
    return call;
  }

  it.each([[[]], [[RELEASE]], [[scf.furnish(1), RELEASE]]])('takes its End (%#)', (orders) => {
    const call = reported().end(...orders);
    expect([verdictOf(call), call.rest()]).toEqual(['completed', []]);
  });

  it('takes its silence for a prearranged end', () => {
    const call = reported();
    expect([call.rest(), verdictOf(call), call.network.now]).toEqual([[], 'completed', 160_000]);
  });

  it('ends the dialogue itself if the gsmSCF goes on, or if there is nothing to report', () => {
    const call = reported().send(RELEASE);
    expect([call.rest(), verdictOf(call)]).toEqual([['155s end'], 'completed']);
    const unmonitored = triggered({ switch: { end: 'scf' } }).send(CONTINUE);
    expect(unmonitored.rest()).toEqual(['0s end']);
  });

  it('ends the dialogue itself when it refuses a Begin (14.1.2.2.2)', () => {
    const rig = new Rig(ssfService(STANDARD, { ...DEFAULT_SWITCH, end: 'scf' }, () => planOf()));
    rig.begin(STANDARD.forPhase(4).context('gsmSCF-gsmSSF')!.id, scf.callParty(1, 1));
    expect(rig.rest()).toEqual(['0s end: error unexpectedDataValue']);
  });

  it('hears that its last report was refused', () => {
    const call = reported().act(0, (dialogue) => dialogue.error(2, 'unexpectedDataValue'));
    expect(verdictOf(call.end())).toBe('error: unexpectedDataValue');
  });
});

describe('a call that is stopped', () => {
  const PREPAID = [arm('oDisconnect(1)?', 'oAbandon'), grant(60), CONTINUE];

  function stopped(call: Rig): Rig {
    call.network.stop();
    return call.wait(0);
  }

  it('waits for its first answer, and then is abandoned', () => {
    const call = stopped(triggered()).wait(30);
    expect(call.send(...PREPAID).rest()).toEqual(['0.03s end: charged 0 ended, oAbandon(1)']);
    expect(call.totals).toMatchObject({ stopped: 1, completed: 0, failed: 0 });
    expect(call.totals.counters.abandon).toBeUndefined();
  });

  it('reports the time talked, and waits for the answer', () => {
    const call = stopped(
      triggered()
        .send(...PREPAID)
        .wait(17_300),
    );
    expect([call.next(), call.totals.stopped]).toEqual([
      '17.3s continue: charged 123 ended, oDisconnect(1)?',
      0,
    ]);
    expect(call.send(CONTINUE).rest()).toEqual(['17.3s end']);
  });

  it('waits for a grant that is under way, and is charged up to the stop', () => {
    const call = stopped(heard(triggered().send(...PREPAID)).wait(1_000)).wait(2_000);
    expect(call.send(grant(60)).next()).toBe('68s continue: charged 610 ended, oDisconnect(1)?');
  });

  it.each([[undefined], [{ duration: 0 }]])('leaves an announcement (%j)', (inband) => {
    const call = triggered().send(arm('oAbandon'), scf.TO_RESOURCE, scf.play({}, inband));
    expect(stopped(call.wait(1_000)).rest()).toEqual(['1s end: oAbandon(1)']);
  });

  it('ends the dialogue of its gsmSRF too', () => {
    const call = heard(triggered().send(arm('oAbandon'), scf.TO_ASSIST)).sendOn(1, scf.play());
    expect(untimed(stopped(call).rest())).toEqual(['end: oAbandon(1)', 'end']);
  });

  it('prearranges no end', () => {
    const call = triggered({ switch: { end: 'prearranged' } }).send(arm('oAnswer'), CONTINUE);
    expect(stopped(call).rest()).toEqual(['0s end']);
  });
});

describe('a report ahead of real time', () => {
  const FINAL = { releaseIfdurationExceeded: true };
  const reported = (speed: number) => heard(triggered({}, { speed }).send(grant(60), CONTINUE));
  const countIn = ({ totals }: Rig) => totals.counters[AHEAD_OF_REAL_TIME];

  it.each<[string, (call: Rig) => Rig]>([
    ['a release', (call) => call.send(scf.furnish(1)).end(RELEASE)],
    ['an error', (call) => call.act(0, (dialogue) => dialogue.error(2, 'parameterOutOfRange')).end()],
    ['a Reject', (call) => call.act(0, reject).end()],
    ['an abort', (call) => call.act(0, (dialogue) => dialogue.abort())],
  ])('is counted when it gets %s', (_name, answer) => {
    expect([Infinity, 10, 1].map((speed) => countIn(answer(reported(speed))))).toEqual([1, 1, undefined]);
  });

  it('is not counted once it has been answered, at a hang-up, or after a final grant', () => {
    const start = () => triggered({ switch: { end: 'scf' } }, { speed: 10 });
    const calls = [
      reported(10)
        .send(grant(60))
        .act(0, (dialogue) => dialogue.abort()),
      heard(start().send(arm('oDisconnect(1)?'), grant(200), CONTINUE)).end(RELEASE),
      heard(start().send(grant(60, FINAL), CONTINUE)).act(0, (dialogue) => dialogue.abort()),
    ];
    expect(calls.map(countIn)).toEqual([undefined, undefined, undefined]);
  });

  it('is not counted where another call has had the last of the credit', () => {
    const rig = switchRig([planOf(), planOf()], { speed: 10 });
    for (const index of [0, 1]) rig.network.start(index);
    rig.wait(0).send(grant(60), CONTINUE).sendOn(1, grant(90, FINAL), CONTINUE).wait(7_000).end(RELEASE);
    expect([rig.totals.counters.released, countIn(rig)]).toEqual([1, undefined]);
  });
});
