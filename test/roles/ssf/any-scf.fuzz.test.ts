// Whatever a gsmSCF orders, and whenever, the gsmSSF answers within the standard and the call comes to an end.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { OUTCOMES } from '../../../src/roles/ssf/plan.ts';
import { lacks } from '../../support/needs.ts';
import { FUZZ_SCALE, FUZZ_SEED } from '../../support/seed.ts';
import * as scf from './orders.ts';
import { arm, event, grant, leg, order } from './orders.ts';
import { EVERY_TRIGGER, type Rig, triggered } from './rig.ts';
import { dissect } from './tshark.ts';

const EVENTS = [
  'oAnswer',
  'oCalledPartyBusy',
  'oNoAnswer',
  'oAbandon',
  'tAnswer',
  'tBusy',
  'tAbandon',
].concat(['oDisconnect', 'tDisconnect'].flatMap((name) => [`${name}(1)`, `${name}(2)`]));

const SINCE_PHASE_2 = [
  ...EVENTS.flatMap((name) => [arm(name), arm(`${name}?`)]),
  ...Array(8).fill(scf.CONTINUE),
  scf.CONNECT,
  scf.RELEASE,
  grant(20),
  grant(50, { tariffSwitchInterval: 10 }),
  scf.askInformation(1),
  scf.askInformation(2),
  scf.furnish(2),
  scf.resetTimer(20),
  scf.CANCEL_ALL,
  scf.ACTIVITY_TEST,
  scf.TO_RESOURCE,
  scf.TO_ASSIST,
  scf.FROM_RESOURCE,
  scf.play(),
  scf.play({ disconnectFromIPForbidden: false }),
  scf.play({}, { duration: 0 }),
  scf.prompt({ maximumNbOfDigits: 4 }),
];

const IN_PHASE_4 = [
  ...SINCE_PHASE_2,
  ...['oTermSeized?', 'oMidCall?', 'oChangeOfPosition', 'tServiceChange', 'collectedInfo?'].map((name) =>
    arm(name),
  ),
  arm(event('oMidCall', { automaticRearm: null })),
  order('collectInformation', {}),
  scf.callParty(3, 2),
  scf.callParty(4, 3),
  grant(2, { releaseIfdurationExceeded: true }, { srfConnection: 1 }),
  ...[1, 2, 3].flatMap((id) => [
    arm(`oAnswer(${id})?`, `oDisconnect(${id})?`),
    grant(30, { releaseIfdurationExceeded: true }, { legID: leg(id) }),
    scf.resumeLeg(id),
    scf.resumeSegment(id),
    scf.split(id, 2),
    scf.split(id, 1),
    scf.move(id),
    scf.disconnect(id),
    scf.tone({ legID: leg(id) }),
  ]),
];

const conversation = fc
  .constantFrom(
    ...EVERY_TRIGGER.filter(({ phase, trafficCase }) => phase > 1 && !trafficCase.startsWith('IM')),
  )
  .chain((trigger) =>
    fc.record({
      trigger: fc.constant(trigger),
      outcome: fc.constantFrom('answer', 'answer', 'answer', ...OUTCOMES),
      hangsUp: fc.constantFrom('caller', 'called'),
      last: fc.constantFrom('serviceChange', 'failure'),
      turns: fc.array(
        fc.record({
          orders: fc.array(fc.constantFrom(...(trigger.phase === 4 ? IN_PHASE_4 : SINCE_PHASE_2)), {
            maxLength: 3,
          }),
          pause: fc.constantFrom(0, 0, 0, 1_000, 4_000, 'until spoken to'),
        }),
        { minLength: 5, maxLength: 40, size: 'max' },
      ),
    }),
  );

type Conversation = typeof conversation extends fc.Arbitrary<infer Value> ? Value : never;

function hold({ trigger, outcome, hangsUp, last, turns }: Conversation): Rig {
  const cell = { mcc: '001', mnc: '01', lac: 2, ci: 2 };
  const events = [
    { at: 1_000, type: 'digits', digits: '1' },
    { at: 2_000, type: 'position', cell },
    { at: 30_000, type: last },
  ] as const;
  const call = triggered({ ...trigger, outcome, hangsUp, events, talk: 45_000, digitsAtTrigger: 4 });
  for (const { orders, pause } of turns) {
    call.send(...orders);
    if (typeof pause === 'number') call.wait(pause);
    else call.next();
  }
  call.rest();
  return call;
}

const EXPECTED_FAILURES = /^(timeout|releaseCall in a temporary connection|refused \w+: \w+)$/;

it('ends every call, and gives an operation only its own errors', () => {
  const property = fc.property(conversation, (drawn) => {
    const { totals, network } = hold(drawn);
    expect(network.nodes[0]!.endpoint.open).toBe(0);
    expect(Object.keys(totals.failures).filter((reason) => !EXPECTED_FAILURES.test(reason))).toEqual([]);
    for (const counter of Object.keys(totals.counters)) {
      const [, operation, error] = /^refused (\w+): (\w+)$/.exec(counter) ?? [];
      if (operation) expect(STANDARD.forPhase(4).operation(operation)!.errors).toContain(error);
    }
  });
  fc.assert(property, { numRuns: 500 * FUZZ_SCALE });
});

it.skipIf(lacks('tshark'))('sends nothing that tshark faults', () => {
  // tshark 4.0 flags the parameter of any CAP error.
  const sent = fc
    .sample(conversation, { numRuns: 300, seed: FUZZ_SEED })
    .flatMap((drawn) => hold(drawn).sent)
    .filter(({ tcap }) => !tcap.components.some((component) => 'parameter' in component));
  const frames = dissect(sent, ['frame.protocols']);
  expect(frames.filter(({ fields }) => fields[0]!.includes(':tcap'))).toHaveLength(sent.length);
  expect(frames.flatMap(({ fault }, index) => (fault ? [`${sent[index]!.line}: ${fault}`] : []))).toEqual([]);
});
