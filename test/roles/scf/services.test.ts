import { describe, expect, it } from 'vitest';
import type { CallService, Step } from '../../../src/roles/scf/settings.ts';
import { ELSEWHERE, order } from '../ssf/orders.ts';
import { type Given, Rig } from '../ssf/rig.ts';
import { releasedWith, scfWith, served } from './rig.ts';

const ROUTE: Step = { do: 'route', to: '447700900789' };
const withService = (service: CallService, given?: Given) => served(scfWith({ services: [service] }), given);
const withSteps = (steps: Step[], given?: Given) => withService({ steps }, given);

describe('a call', () => {
  it('gets the first service for its key and number, or else an error', () => {
    const scf = scfWith({
      services: [{ serviceKeys: [1], prefixes: ['+4477009004'], steps: [ROUTE] }, { serviceKeys: [1, 2] }],
    });
    const calls = [{}, { otherParty: '447700900555' }, { serviceKey: 2 }, { serviceKey: 3 }];
    expect(calls.flatMap((given) => served(scf, given).answers)).toEqual([
      '0s end: connect',
      '0s end: continue',
      '0s end: continue',
      '0s end: error missingCustomerRecord',
    ]);
  });

  it.each([
    ['MO', 1],
    ['MF', 2],
    ['TO', 4],
  ] as const)(
    'of case %s has the longest prefix of its number translated, in phase %i',
    (trafficCase, phase) => {
      const numbers = { 8: '1', 81: '4477009007' };
      const call = withSteps([{ do: 'translate', numbers }], { trafficCase, phase, otherParty: '8189' });
      expect(call.last('connect')).toEqual({ destinationRoutingAddress: [ELSEWHERE] });
    },
  );

  it('is barred by its number, with "call rejected" or the cause given', () => {
    const bar = (prefix: string, cause?: number) => withSteps([{ do: 'bar', prefixes: [prefix], cause }]);
    expect(bar('4477').last('releaseCall')).toEqual({ allCallSegments: '8095' });
    expect(bar('4477', 31).last('releaseCall')).toEqual({ allCallSegments: '809f' });
    expect(bar('4478').answers).toEqual(['0s end: continue']);
  });

  it('is left at once by a dialled service, unless the switch lets that stay', () => {
    const dialled = (phase: 3 | 4) => served(scfWith(), { phase, trigger: 'analyzedInformation' }).answers[0];
    expect([dialled(3), dialled(4)]).toEqual(['0s end: continue', '0s continue: arm, grant 600, continue']);
  });

  it('from a trunk is asked for more digits', () => {
    const steps: Step[] = [
      { do: 'collectInformation', digits: 12 },
      { do: 'translate', numbers: { 447700900456: '447700900789' } },
    ];
    const answers = (otherParty: string, digitsAtTrigger: number) =>
      withSteps(steps, { trafficCase: 'TO', otherParty, digitsAtTrigger }).answers;
    const asking = '0s continue: arm, collectInformation';
    expect(answers('447700900456', 10)).toEqual([
      asking,
      '0.5s continue: arm, collectInformation',
      '1s end: connect',
    ]);
    expect(answers('4477009004', 9)).toEqual([asking, '0.5s end: continue']);
    expect(answers('4477009004', 10)).toEqual([asking, '10s end: continue']);
  });

  it('has its timer reset, its record furnished and its charges advised', () => {
    const call = withSteps([
      { do: 'resetTimer', to: 30_000 },
      { do: 'furnish', text: 'ab' },
      { do: 'advise', units: 1.5, interval: 6_000 },
    ]);
    expect(call.last('resetTimer')).toEqual({ timervalue: 30 });
    expect(call.last('furnishChargingInformation').fCIBCCCAMELsequence1.freeFormatData).toBe('6162');
    expect(call.last('sendChargingInformation').sCIBillingChargingCharacteristics).toEqual({
      aOCBeforeAnswer: { aOCInitial: { e1: 15, e2: 60, e3: 100 } },
    });
  });

  it('is furnished with at most 40 octets in phase 2', () => {
    const answers = (octets: number, phase: 2 | 3) =>
      withSteps([{ do: 'furnish', text: 'a'.repeat(octets) }], { phase });
    for (const call of [answers(40, 2), answers(41, 3)]) expect(call.answers[0]).toContain('furnish');
    expect(answers(41, 2).answers).toEqual(['0s end: continue']);
    expect(answers(41, 2).counters).toHaveProperty(['skipped furnish: over 40 octets in phase 2'], 1);
  });

  it('counts a release once', () => {
    expect(withSteps([{ do: 'release', cause: 21 }]).counters).toEqual(releasedWith(21));
  });

  it('skips, and counts, a step that its phase or its switch lacks', () => {
    expect(withSteps([{ do: 'announce', message: 1 }], { phase: 1 }).counters).toEqual({
      continued: 1,
      'skipped announce: not in phase 1': 1,
    });
    const initialDP = { initialDPArgExtension: { offeredCamel4Functionalities: undefined } };
    expect(withSteps([{ do: 'tone' }], { initialDP }).counters).toEqual({
      continued: 1,
      'skipped tone: not offered by the switch': 1,
    });
  });
});

describe('user interaction', () => {
  const collect = (more: object, keyed: string) =>
    withSteps([{ do: 'collect', message: 1, min: 1, max: 12, ...more }], { keyed: [keyed] });
  const verdict = (more: object, keyed: string) => collect(more, keyed).answers.at(-1)!.split(', ')[1];

  it('checks a PIN, follows a menu, or dials what was keyed', () => {
    const menu = { 1: '447700900789' };
    expect([verdict({ pin: '1234' }, '1234'), verdict({ pin: '1234' }, '1235')]).toEqual([
      'continue',
      'releaseCall',
    ]);
    expect([verdict({ menu }, '1'), verdict({ menu }, '2'), verdict({ menu }, '')]).toEqual([
      'connect',
      'releaseCall',
      'releaseCall',
    ]);
    expect(collect({ dial: true }, '447700900789').last('connect').destinationRoutingAddress).toEqual([
      ELSEWHERE,
    ]);
  });

  it('can cancel its announcement', () => {
    expect(withSteps([{ do: 'announce', message: 1, cancel: true }]).lines.slice(1)).toEqual([
      '< 0s continue: connectToResource, playAnnouncement, cancel',
      '> 0s continue: error canceled',
      '< 0s end: disconnectForwardConnection, continue',
    ]);
  });

  const assisted: Step[] = [{ do: 'announce', message: 1, assist: '447700900005' }];

  it.each([
    [2, 'srf', ''],
    [3, 'ssf', 'connectToResource, '],
    [4, 'srf', ''],
  ] as const)('finds the call of an assisting node in phase %i', (phase, assist, first) => {
    const call = withSteps(assisted, { phase, switch: { assist } });
    expect(call.lines.slice(1, 6)).toEqual([
      '< 0s continue: establishTemporaryConnection',
      '> 0s begin: assistRequestInstructions',
      `< 0s continue: ${first}playAnnouncement`,
      '> 3s continue: specializedResourceReport',
      '< 3s end: disconnectForwardConnection, continue',
    ]);
    expect(call.failures).toEqual({});
  });

  it('goes on without an assisting node that cannot be reached', () => {
    expect(withSteps(assisted, { switch: { assist: 'none' } }).answers.at(-1)).toBe('0s end: continue');
  });

  it('refuses an assisting node that quotes no call', () => {
    const argument = { correlationID: Uint8Array.of(0, 4, 0x13, 0x21), iPSSPCapabilities: Uint8Array.of(0) };
    expect(
      new Rig(scfWith()).begin('0.4.0.0.1.22.3.14', order('assistRequestInstructions', argument)).rest(),
    ).toEqual(['0s end: error missingCustomerRecord']);
  });
});

describe('control in the course of a call', () => {
  it.each(['busy', 'noAnswer', 'routeFailure'] as const)('makes one follow-on call after %s', (outcome) => {
    const attempt = { outcome, ring: 5_000, talk: 0, hangsUp: 'caller' } as const;
    expect(withService({ on: { [outcome]: [ROUTE] } }, { ...attempt, next: attempt }).answers).toEqual([
      '0s continue: arm, continue',
      '5s continue: arm, connect',
      '10s end: continue',
    ]);
  });

  it('cuts the ringing short with its own timer', () => {
    const call = withService({ noAnswerTime: 10_000 }, { outcome: 'noAnswer', ring: 0 });
    expect(call.lines.at(-1)).toBe('> 10s end: oNoAnswer(2)');
  });

  it('acts at each digit that is keyed in mid-call', () => {
    const events = [10_000, 20_000].map((at) => ({ at, type: 'digits', digits: '1' }) as const);
    const call = withService({ on: { midCall: [{ do: 'tone' }] } }, { events });
    expect(call.answers.filter((line) => line.endsWith('arm, playTone, continue'))).toHaveLength(2);
  });

  it('puts the called party on hold at a digit', () => {
    const events = [{ at: 10_000, type: 'digits', digits: '1' }] as const;
    const call = withService({ on: { midCall: [{ do: 'split' }] } }, { events });
    expect(call.answers[2]).toBe('15s continue: resume leg 1, resume segment 1, resume segment 2');
  });

  it('renews a grant that runs out during an announcement', () => {
    const answer: Step[] = [{ do: 'announce', message: 1 }];
    const call = withService({ prepaid: { grant: 2_000, price: 1 }, on: { answer } }, { talk: 5_000 });
    expect([call.answers[2], call.failures]).toEqual(['7s continue: grant 20', {}]);
  });

  it('can let go of the call', () => {
    const answer: Step[] = [{ do: 'wait', time: 10_000 }, { do: 'cancel' }];
    const call = withService({ prepaid: { grant: 60_000, price: 1 }, on: { answer } });
    expect([call.answers.at(-1), call.failures]).toEqual(['15s end: cancel', {}]);
  });

  it('brings a third party in and drops it, and charges each configuration from zero', () => {
    const answer: Step[] = [
      { do: 'call', to: '447700900789' },
      { do: 'join' },
      { do: 'wait', time: 10_000 },
      { do: 'split' },
      { do: 'drop' },
    ];
    const call = withService({ prepaid: { grant: 60_000, price: 1 }, on: { answer } }, { talk: 50_000 });
    // The party answers at 10 s, and is split off at 20 s. The caller talks from 5 s to 55 s.
    expect(call.lines.join('\n').match(/initiateCallAttempt|\w+Leg|charged \d+/g)).toEqual([
      'initiateCallAttempt',
      'moveLeg',
      'splitLeg',
      'charged 150',
      'disconnectLeg',
      'charged 350',
    ]);
    expect(call.failures).toEqual({});
  });
});

describe('an IMS session', () => {
  const session = { trafficCase: 'IM-orig', phase: 3 } as const;

  it('is routed to a URL, which no other call can be', () => {
    const steps: Step[] = [{ do: 'route', to: 'sip:a@ims.example' }];
    expect(withSteps(steps, session).last('connect')).toEqual({
      destinationRoutingAddressURL: Buffer.from('sip:a@ims.example').toString('hex'),
    });
    expect(withSteps(steps).counters).toEqual({ invalidNumber: 1, ...releasedWith(28) });
  });

  it('is barred by the number in its URL', () => {
    const initialDP = { calledPartyNumber: undefined };
    expect(withSteps([{ do: 'bar', prefixes: ['4477009004'] }], { ...session, initialDP }).counters).toEqual({
      ...releasedWith(21),
      barred: 1,
    });
  });

  it('gets only the operations of an IM-SSF', () => {
    const steps: Step[] = [
      { do: 'advise', units: 1, interval: 1_000 },
      { do: 'announce', message: 1, assist: '447700900005' },
    ];
    expect(withSteps(steps, session).answers[0]).toBe('0s continue: connectToResource, playAnnouncement');
  });
});
