import { describe, expect, it } from 'vitest';
import { STANDARD as dialects } from '../../src/protocol/codec/dialects.ts';
import { builtInText } from '../../src/scenario/catalogue.ts';
import { readScenario } from '../../src/scenario/read.ts';
import { play, read, shareOf } from './support.ts';

const NO_CHARGING = 'scf: { services: [{ monitor: [answer] }] }\n';

describe('traffic', () => {
  it('mixes cases, phases and outcomes by weight', async () => {
    const yaml = `${NO_CHARGING}traffic:
  - { case: MO, weight: 3, phase: { 2: 1, 4: 2 }, outcome: { answer: 60%, busy: 40% } }
  - { case: MT, name: incoming, phase: 3 }`;
    const { own, invokes, argumentsOf } = await play(read(yaml), 2000);
    const contexts = invokes
      .filter(({ operation }) => operation === 'initialDP')
      .map(({ context }) => context);
    const shares = ['0.50.1', '21.3.4', '23.3.4'].map((end) => shareOf(contexts, (id) => id.endsWith(end)));
    const busy = argumentsOf('eventReportBCSM').filter((it) => it.eventTypeBCSM === 'oCalledPartyBusy');
    for (const [share, wanted] of [
      [shares[0], 0.25],
      [shares[1], 0.25],
      [shares[2], 0.5],
      [busy.length / 2000, 0.3],
    ])
      expect(Math.abs(share! - wanted!)).toBeLessThan(0.035);
    expect(own.counters.incoming).toBe(Math.round(2000 * shares[1]!));
    expect(own.completed).toBe(2000);
  });

  it('rings and talks for the times drawn', async () => {
    const { invokes, argumentsOf } = await play(
      read('traffic: [{ ring: 4s, talk: [10s, 20s] }]'),
      40,
      60_000,
    );
    const times = argumentsOf('applyChargingReport').map(
      (it) => it.timeDurationChargingResult.timeInformation,
    );
    expect(new Set(times.map((it) => it.timeIfNoTariffSwitch))).toEqual(new Set([100, 200]));
    expect(invokes.find(({ operation }) => operation === 'eventReportBCSM')!.time).toBe(4002);
  });

  it('keeps the leading zeros and the + of unquoted numbers', async () => {
    const yaml = `subscribers: { msisdn: +447700900123, imsi: 001010000000007 }
traffic: [{ otherParty: 07700900456, initialDP: { locationNumber: { digits: 0012 } } }]`;
    expect((await play(read(yaml))).argumentsOf('initialDP')).toMatchObject([
      {
        callingPartyNumber: { digits: '447700900123', nature: 'international' },
        calledPartyBCDNumber: { digits: '07700900456', nature: 'unknown' },
        iMSI: { digits: '001010000000007' },
        locationNumber: { digits: '0012' },
      },
    ]);
  });

  it('sets and leaves out InitialDP fields, and fills placeholders for each call', async () => {
    const yaml = `traffic:
  - initialDP:
      additionalCallingPartyNumber: { digits: $msisdn }
      locationInformation: { ageOfLocationInformation: 5 }
      cug-OutgoingAccess: null
    omit: [bearerCapability, locationInformation.vlr-number]`;
    const [first, second] = (await play(read(yaml), 2)).argumentsOf('initialDP');
    expect([first, second].map((it) => it.additionalCallingPartyNumber.digits)).toEqual([
      '447700900100',
      '447700900101',
    ]);
    expect(Object.keys(first.locationInformation)).toEqual([
      'ageOfLocationInformation',
      'cellGlobalIdOrServiceAreaIdOrLAI',
    ]);
    expect(first).toMatchObject({
      locationInformation: { ageOfLocationInformation: 5 },
      'cug-OutgoingAccess': null,
    });
    expect(first).not.toHaveProperty('bearerCapability');
  });

  it('takes subscribers, their IMEIs and whom they call from a file', async () => {
    const list = 'MSISDN;IMEI;Called\n447700900200;001234567890128;150\n447700900201;;\n';
    const played = await play(read('subscribers: { file: a.csv }', { 'a.csv': list }), 3);
    const [first, second, third] = played.argumentsOf('initialDP');
    expect(first.calledPartyBCDNumber.digits).toBe('150');
    expect(first.initialDPArgExtension.iMEI).toEqual({ digits: '001234567890120' });
    expect(second.initialDPArgExtension).not.toHaveProperty('iMEI');
    expect(third.callingPartyNumber.digits).toBe('447700900200');
  });

  it('gives a subscriber one call at a time where asked', async () => {
    const yaml =
      'subscribers: { msisdn: 447700900100-447700900101, oneCallAtATime: true }\ntraffic: [{ ring: 1s, talk: 3500ms }]';
    // Each call lasts 4.5 s, so of the calls at 0 s to 9 s, those at 0, 1, 5 and 6 s find a subscriber.
    expect((await play(read(yaml), 10, 1000)).own).toMatchObject({ completed: 4, dropped: 6 });
  });

  it('plays everything in the phase asked for, and says what it leaves out', async () => {
    const notes: string[] = [];
    const scenario = read(
      'traffic: [{ phase: 4 }, { case: VT }]',
      {},
      { phase: 2, note: (text) => notes.push(text) },
    );
    const { messages } = await play(scenario, 10);
    expect(new Set(messages.map(({ context }) => context))).toEqual(new Set(['0.4.0.0.1.0.50.1']));
    expect(notes).toEqual(['left out, since phase 2 lacks them: VT']);
  });

  it.each([
    ['dialled: { mode: enabling, numbers: [+4477009006] }', ['447700900600']],
    ['dialled: { mode: inhibiting, lengths: [3] }', ['447700900600', '447700900700']],
    ['basicServices: [ext-Teleservice: "10"]', ['150', '447700900600', '447700900700']],
    ['basicServices: [ext-Teleservice: "60"]', []],
    ['callType: forwarded', []],
  ])('lets calls through by the criterion %s', async (criterion, numbers) => {
    const yaml = `traffic: [{ otherParty: [150, 447700900600, 447700900700], criteria: { ${criterion} } }]`;
    const { own, argumentsOf } = await play(read(yaml), 40);
    const dialled = argumentsOf('initialDP').map((it) => it.calledPartyBCDNumber.digits);
    expect([...new Set(dialled)].sort()).toEqual(numbers);
    expect(own.counters.notTriggered ?? 0).toBe(40 - dialled.length);
  });
});

describe('expectations', () => {
  it('are met by a value that was copied from decode', async () => {
    const { argumentsOf } = await play(readScenario('low-credit', { dialects }));
    const operations = [
      'applyCharging',
      'requestReportBCSMEvent',
      'furnishChargingInformation',
      'sendChargingInformation',
    ];
    const expectations = operations.map((name) => ({ [name]: argumentsOf(name)[0] }));
    const yaml = builtInText('low-credit').replace(
      '    talk:',
      `    expect: ${JSON.stringify(expectations)}\n$&`,
    );
    expect((await read(yaml)).traffic[0]!.expect).toHaveLength(4);
    expect((await play(read(yaml))).own).toMatchObject({ completed: 1, failed: 0 });
  });

  const failuresWith = async (expectation: string) => {
    const yaml = `traffic: [{ expect: ${expectation} }]\nscf: { services: [steps: [route: 447700900800]] }`;
    return (await play(read(yaml))).own;
  };

  it.each([
    'connect',
    '{ connect: { destinationRoutingAddress: { nature: 4 } } }',
    '{ connect: { destinationRoutingAddress: { digits: 447700900800 } } }',
    '[oneOf: [continue, connect], never: releaseCall]',
    '{ never: { connect: { destinationRoutingAddress: { digits: $otherParty } } } }',
  ])('are met: %s', async (expectation) => {
    expect(await failuresWith(expectation)).toMatchObject({ completed: 1, failed: 0 });
  });

  it.each([
    ['[connect, applyCharging]', 'expected applyCharging'],
    ['{ oneOf: [continue, releaseCall] }', 'expected continue or releaseCall'],
    [
      '{ connect: { destinationRoutingAddress: { nature: national } } }',
      'expected connect with other values',
    ],
    ['{ never: connect }', 'unexpected connect'],
    ['{ connect: { destinationRoutingAddress: { digits: 1 } } }', 'expected connect with other values'],
  ])('fail the call: %s', async (expectation, reason) => {
    expect((await failuresWith(expectation)).failures).toEqual({ [reason]: 1 });
  });

  it('show what was expected and what was received', async () => {
    const { details } = await failuresWith('{ connect: { destinationRoutingAddress: { digits: 1 } } }');
    expect(Object.values(details)[0]).toMatch(/expected connect .*"1".*received connect .*"447700900800"/);
  });
});
