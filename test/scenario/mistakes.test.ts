import { describe, expect, it } from 'vitest';
import { mistakesIn, read } from './support.ts';

describe('the mistakes in a scenario', () => {
  it('include a volume grant so small that a session would take a million reports', async () => {
    const yaml = 'traffic:\n  - case: GPRS\nscf:\n  gprs:\n    volume: { grant: 0.5 }\n';
    expect(await mistakesIn(yaml)).toEqual(['5: scf.gprs.volume.grant: must be at least 100 octets']);
  });

  it('are all reported at once, each with its line', async () => {
    const yaml = `descripton: typo
subscribers:
  file: list.csv
traffic:
  - case: MO
    talk: 90
    trigger: tBusy
    initialDP:
      calingPartyNumber: { digits: 1 }
      serviceKey: -1
    expect: [conect]
  - case: MX
  - case: VT
    phase: 2
    outcome: { answer: 1, bussy: 2 }
scf:
  services:
    - steps:
        - anounce: { message: 1 }
        - route
  module: absent.mjs
`;
    expect(await mistakesIn(yaml, { 'list.csv': 'msisdn\n447700900100\n4.477E+11\n' })).toEqual([
      '1: descripton: unknown key (did you mean description?)',
      expect.stringMatching(/^3: subscribers.file: .*row 3: msisdn 4.477E\+11 has lost its digits/),
      '6: traffic[0].talk: "90" is not a duration: add a unit, as in 90s or 90ms',
      '7: traffic[0].trigger: MO in phase 4 triggers only at collectedInfo, analyzedInformation, routeSelectFailure',
      '9: traffic[0].initialDP.calingPartyNumber: InitialDPArg has no such field in this phase (did you mean callingPartyNumber?)',
      '10: traffic[0].initialDP.serviceKey: must be from 0 to 2147483647, not -1',
      '11: traffic[0].expect[0]: CAP phase 4 has no operation conect (did you mean connect?)',
      expect.stringMatching(/^12: traffic\[1\].case: "MX" is not known: use MO, MF/),
      '14: traffic[2].phase: this traffic exists only in phase 3, 4',
      '15: traffic[2].outcome.bussy: unknown key (did you mean busy?)',
      '19: scf.services[0].steps[0].anounce: unknown key (did you mean announce?)',
      '20: scf.services[0].steps[1]: route needs a value',
      expect.stringMatching(/^21: scf.module: there is no file .*absent.mjs/),
    ]);
  });

  it.each([
    ['{ phase: 2, initialDP: { cause: { value: 16 } } }', 'has no such field in this phase'],
    ['{ initialDP: { callingPartyNumber: 447700900123 } }', 'write { digits: 447700900123 }'],
    ['{ initialDP: { iMSI: { digits: $imsy } } }', '$imsy is not a placeholder'],
    ['{ initialDP: { callReferenceNumber: 0x010203040506070809 } }', 'from 1 to 8 octets, not 9'],
    ['{ initialDP: { eventTypeBCSM: colectedInfo } }', 'did you mean collectedInfo?'],
    ['{ initialDP: { bearerCapability: {} } }', 'needs exactly one of bearerCap'],
    ['{ omit: serviceKey }', 'the ASN.1 demands it'],
    ['{ omit: locationInformation.vlrNumber }', 'did you mean vlr-number?'],
    ['{ case: MT, trigger: tBusy, outcome: answer }', 'must be busy or notReachable to meet tBusy'],
    ['{ sip: 486 }', 'is only for IM-orig and IM-term'],
    ['{ case: IM-orig, sip: 401 }', 'but not 401 or 407'],
    ['{ digitsAtTrigger: 3 }', 'is only for TO'],
    ['{ criteria: { causes: [17] } }', 'needs a trigger at a failure point'],
    [`{ case: MT, otherParty: ${'1'.repeat(16)} }`, 'is the caller, so it has at most 15 digits'],
    ['{ case: GPRS, contexts: [] }', 'needs at least 1 entry to meet pdp-ContextEstablishment'],
    ['{ initialDP: { extensions: { type: { local: 1 }, value: "04" } } }', 'one whole BER element'],
    ['{ criteria: 7 }', 'expected keys and values (such as dialled, basicServices, callType), found 7'],
    ['{ phase: [2, 5] }', '"5" is not known'],
    ['{ weight: 0 }', 'needs a weight above 0'],
    ['{ ring: 9s..2s }', 'must start with the shorter time'],
    ['{ case: MO }, { case: ICA }', 'a run has one target'],
    ['{ case: script, steps: [expect: continue] }', 'the first step must be send'],
    ['{ case: script, steps: [send: initialDP] }', 'initialDP.serviceKey: is missing'],
    ['{ case: script, context: smss, steps: [send: continue] }', 'did you mean sms?'],
    ['{ case: script, steps: [send: { result: activityTest }] }', 'answers nothing'],
    ['{ case: script, steps: [send: continue, end: , wait: 1s] }', 'comes after the dialogue has ended'],
  ])('include %s', async (entries, complaint) => {
    expect(await mistakesIn(`traffic: [${entries}]`)).toEqual([expect.stringContaining(complaint)]);
  });

  it.each([
    ['traffic:\n\t- case: MO\n\t  talk: 5s', /^2: a tab indents/],
    ['description:\u00a0pasted\nphases: 4', /^1: this line has a no-break space/],
    ['```yaml\nphases: 4\n```', /^1: this is the fence/],
  ])('name what came with pasted text: %j', async (yaml, complaint) => {
    expect((await mistakesIn(yaml))[0]).toMatch(complaint);
  });

  it.each([
    ['an unknown case', 'traffic: [{ case: MX, talk: 90, expect: conect }]', 'case talk expect'],
    [
      'an unknown case that is no call',
      'traffic: [{ case: packet, contexts: [volume: 1TB] }]',
      'case volume',
    ],
    ['an unknown case that has its own keys', 'traffic: [{ case: ims, sip: 486, ring: 1 }]', 'case ring'],
    ['an empty case', 'traffic: [{ case: , talk: 90 }]', 'case talk'],
    ['a misspelt key for the case', 'traffic: [{ cas: gprs, duration: 90 }]', 'cas duration'],
    ['a misspelt section', 'trafic: [{ outcom: { busy: x }, omit: nothing }]', 'trafic outcom busy omit'],
    ['a missing dash', 'traffic: { case: MT, talk: 90 }', 'traffic talk'],
    ['a phase that the case lacks', 'traffic: [{ case: VT, phase: 2, expect: conect }]', 'phase expect'],
    ['a bad item of a list', 'traffic: [expect: [7, conect]]', 'expect[0] expect[1]'],
    ['a bad attempt', 'traffic: [next: [talk: 1, 7, sip: 486]]', 'talk next[1] sip'],
    ['a bad criterion', 'traffic: [criteria: { callType: x, causes: [17] }]', 'callType causes'],
    [
      'a bad trigger, which blames nothing else',
      'traffic: [{ trigger: x, criteria: { causes: [17] } }]',
      'trigger',
    ],
    [
      'a bad outcome, which blames nothing else',
      'traffic: [{ case: MT, trigger: tBusy, outcome: x }]',
      'outcome',
    ],
    ['a bad step', 'scf: { script: { steps: [expect: initialDP, wait: 5, end: contine] } }', 'wait end'],
    [
      'an unknown context',
      'traffic: [{ case: script, context: smss, steps: [send: contine] }]',
      'context send',
    ],
    ['a misspelt operation', 'traffic: [expect: { conect: { nothing: 1 } }]', 'expect nothing'],
    ['a misspelt field', 'traffic: [initialDP: { serviceKy: -1 }]', 'serviceKy serviceKy'],
    [
      'a bad key beside a sum',
      'scf: { faults: { error: 60%, abort: 60%, errorName: x } }',
      'errorName faults',
    ],
    ['a bad key beside bounds', 'traffic: [talk: { mean: 9, min: 2s, max: 1s }]', 'mean talk'],
  ])('are not hidden by %s', async (_, yaml, keys) => {
    const blamed = (await mistakesIn(yaml)).map((mistake) => mistake!.split(': ')[1]!.split('.').at(-1));
    expect(blamed.sort()).toEqual(keys.split(' ').sort());
  });

  it('keep their lines below a misspelt key and an unquoted star', async () => {
    expect(await mistakesIn('trafic:\n  - case: USSD\n    dial: *100#\n    think: 3\n')).toEqual([
      '1: trafic: unknown key (did you mean traffic?)',
      expect.stringMatching(/^3: \*100# names no finished anchor/),
      expect.stringMatching(/^4: traffic\[0\].think: "3" is not a duration/),
    ]);
  });

  it('are not hidden by those of the options', async () => {
    const options = { phase: 2, subscribers: '200-100' } as const;
    await expect(read('phases: 4\ntraffic: [talk: 90]', {}, options)).rejects.toThrow(
      /must count upwards.*only for phase 4.*"90" is not a duration/s,
    );
  });

  it('do not include the letter case of a case, or a value as people type it', async () => {
    const yaml = `traffic:
  - { case: mo, weight: 1_000, talk: 5min, serviceKey: 1_000 }
  - { case: im-ORIG, talk: 1d }
  - { case: Gprs, contexts: [volume: 1_500kB] }
  - { cause: 17 }`;
    expect((await read(yaml)).traffic).toMatchObject([
      { case: 'MO', weight: 1000, talk: { value: 300_000 }, serviceKey: 1000 },
      { case: 'IM-orig', talk: { value: 86_400_000 } },
      { case: 'GPRS', contexts: [{ volume: { min: 1_500_000 } }] },
      { case: 'MO', cause: 17 },
    ]);
  });

  it('include an empty file, which a failed command leaves', async () => {
    await expect(read('\n')).rejects.toThrow(/s\.yaml is empty$/);
  });

  it('do not include a number that is quoted, padded or in hex', async () => {
    const yaml = `switch: { cell: { lac: 0x1A2B, ci: 0010 } }
traffic: [{ serviceKey: "7", initialDP: { locationInformation: { ageOfLocationInformation: 05 } } }]`;
    expect(await read(yaml)).toMatchObject({
      switch: { cell: { lac: 6699, ci: 10 } },
      traffic: [{ serviceKey: 7, initialDP: { locationInformation: { ageOfLocationInformation: 5 } } }],
    });
  });

  it('name a phase that the scenario or its traffic lacks', async () => {
    await expect(read('phases: [3, 4]', {}, { phase: 2 })).rejects.toThrow('is only for phase 3, 4');
    await expect(read('traffic: [case: TO]', {}, { phase: 2 })).rejects.toThrow(
      'phase 2 has none of the traffic',
    );
  });
});

describe('percentages', () => {
  async function notesOn(traffic: string) {
    const notes: string[] = [];
    await read(
      `traffic: [${traffic}]`,
      {},
      { note: (text) => notes.push(text.replace(/^.*s\.yaml:1: /, '')) },
    );
    return notes;
  }

  it.each([
    ['outcome: { answer: 70%, busy: 12% }', 'traffic[0].outcome'],
    ['phase: { 2: 70%, 4: 12 }', 'traffic[0].phase'],
    ['next: { hangsUp: { caller: 70%, called: 12% } }', 'traffic[0].next.hangsUp'],
    ['{ case: IM-orig, next: [{}, sip: { 200: 70%, 486: 12% }] }', 'traffic[0].next[1].sip'],
    ['{ case: SS-invocation, service: { ect: 70%, cd: 12% } }', 'traffic[0].service'],
    ['weight: 70%, weight: 11%, case: MT', 'traffic'],
  ])('that miss 100 get a note: %s', async (traffic, path) => {
    expect(await notesOn(traffic)).toEqual([
      `${path}: the percentages add up to 82, not 100; they count as proportions, so 70% becomes 85.4%`,
    ]);
  });

  it.each([
    'outcome: { answer: 70, busy: 12 }',
    'outcome: { answer: 99.7%, busy: 0.1%, noAnswer: 0.2% }',
    '{ case: GPRS, contexts: [refused: 5%] }',
  ])('get none in %s', async (traffic) => {
    expect(await notesOn(traffic)).toEqual([]);
  });
});
