// Whatever service the gsmSCF is given, our switches can obey it, both sides complete, `check` finds nothing, and no account is overdrawn.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GPRS_TRIGGERS } from '../../../src/roles/gprs/plan.ts';
import { BEYOND_BALANCE } from '../../../src/roles/scf/accounts.ts';
import { CONTROL_POINTS, SITUATIONS, type Step } from '../../../src/roles/scf/settings.ts';
import { DEFAULT_SWITCH, OUTCOMES } from '../../../src/roles/ssf/plan.ts';
import { freezeWhatIsStored } from '../../runtime/storage/support.ts';
import { lacks } from '../../support/needs.ts';
import { FUZZ_SCALE, FUZZ_SEED } from '../../support/seed.ts';
import { gprsSsf } from '../gprs/rig.ts';
import { smsSsf } from '../sms/rig.ts';
import { EVERY_TRIGGER } from '../ssf/rig.ts';
import { dissect } from '../ssf/tshark.ts';
import { balanceIn, NodePair, scfWith, switchWith } from './rig.ts';

const oneOf = <const Value>(...values: Value[]) => fc.constantFrom(...values);
const maybe = <const Value>(value: Value) => oneOf(undefined, value);

const NUMBER = '447700900789';
const steps = fc.array(
  oneOf<Step>(
    { do: 'route', to: NUMBER },
    { do: 'release' },
    { do: 'announce', message: 1 },
    { do: 'announce', message: 1, cancel: true },
    { do: 'announce', message: 1, assist: NUMBER },
    { do: 'collect', message: 1, min: 1, max: 4 },
    { do: 'collectInformation', digits: 12 },
    { do: 'resetTimer', to: 30_000 },
    { do: 'furnish', text: 'a' },
    { do: 'advise', units: 1, interval: 6_000 },
    { do: 'activityTest' },
    { do: 'cancel' },
    { do: 'wait', time: 7_000 },
    { do: 'tone' },
    { do: 'call', to: NUMBER },
    { do: 'join' },
    { do: 'split' },
    { do: 'drop' },
  ),
  { maxLength: 4 },
);

const cell = { mcc: '001', mnc: '01', lac: 2, ci: 2 };
const attempt = {
  outcome: oneOf('answer', 'answer', 'answer', ...OUTCOMES),
  ring: oneOf(5_000),
  talk: oneOf(4_000, 20_000, 50_000),
  hangsUp: oneOf('caller', 'called'),
  events: maybe([
    { at: 1_000, type: 'digits', digits: '1' },
    { at: 2_000, type: 'position', cell },
    { at: 3_000, type: 'serviceChange' },
  ]),
};
const accounts = oneOf(0, 15, 1000).map((balance) => ({ balance }));
const anySwitch = oneOf('basic', 'scf').map((end) => ({ ...DEFAULT_SWITCH, end }));
const delay = oneOf(0, 30);

const call = fc.record({
  accounts,
  delay,
  trigger: oneOf(...EVERY_TRIGGER),
  first: fc.record({ ...attempt, next: fc.record(attempt), switch: anySwitch }),
  service: fc.record({
    steps,
    on: fc.dictionary(oneOf(...CONTROL_POINTS), steps, { maxKeys: 3 }),
    monitor: fc.subarray([...SITUATIONS]),
    callInformation: fc.boolean(),
    prepaid: oneOf(
      undefined,
      { grant: 4_000, price: 60 },
      { grant: 20_000, price: 60, noCreditMessage: 2, tariffSwitch: { after: 30_000, price: 30 } },
    ),
  }),
});

const session = fc.record({
  accounts,
  delay,
  given: fc.record({
    trigger: oneOf(...GPRS_TRIGGERS),
    duration: maybe(45_000),
    moves: maybe([{ at: 20_000, cell }]),
    contexts: fc.array(
      fc.record({ start: oneOf(0, 20_000), refused: oneOf(false, false, true), qosChanges: maybe([20_000]) }),
      { minLength: 1, maxLength: 3 },
    ),
  }),
  gprs: fc.record({
    volume: maybe({ grant: 20_000, price: 1000 }),
    time: maybe({ grant: 20_000, price: 60 }),
    tariffSwitch: maybe(30_000),
    accessPoint: maybe('other'),
    armEnd: fc.boolean(),
    cancelAfter: maybe(3),
    furnish: maybe('a'),
    advise: maybe({ units: 1, interval: 6_000 }),
    resetTimer: maybe(9_000),
  }),
});

const message = fc.record({
  accounts,
  given: fc.record({
    direction: oneOf('MO', 'MT'),
    node: oneOf('msc', 'sgsn'),
    outcome: oneOf('delivered', 'failed'),
    switch: anySwitch,
  }),
  sms: fc.record({
    price: oneOf(1),
    report: oneOf('request', 'notification', 'none'),
    translate: maybe({ 44: '45' }),
    furnish: maybe('a'),
    resetTimer: maybe(9_000),
  }),
});

type Drawn<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;

/** `stopAt` is when the gsmSCF is told to hang up, if it is. */
function play(
  drawn: Drawn<typeof call | typeof session | typeof message>,
  seed = 0,
  stopAt?: number,
  storeAbove?: number,
) {
  const [exchange, settings] =
    'service' in drawn
      ? [switchWith({ ...drawn.trigger, ...drawn.first, digitsAtTrigger: 8 }), { services: [drawn.service] }]
      : 'gprs' in drawn
        ? [gprsSsf(drawn.given), { gprs: drawn.gprs }]
        : [smsSsf(drawn.given), { sms: drawn.sms }];
  const scf = scfWith({ accounts: drawn.accounts, ...settings });
  const pair = new NodePair(exchange, scf, { delay: 'delay' in drawn ? drawn.delay : 0, seed, storeAbove });
  return { scf, pair: stopAt === undefined ? pair.run() : pair.stop(stopAt) };
}

const KINDS = [
  ['call', call, 1000],
  ['GPRS session', session, 200],
  ['short message', message, 50],
] as const;

it.each(KINDS)('completes any %s', (_kind, arbitrary, runs) => {
  const property = fc.property(arbitrary as typeof call, (drawn) => {
    const { scf, pair } = play(drawn);
    const transcript = pair.lines.join('\n');
    expect(pair.failures, transcript).toEqual({});
    expect(
      pair.tallies.map(({ completed }) => completed),
      transcript,
    ).toEqual([1, 1]);
    expect(balanceIn(scf), transcript).toBeGreaterThanOrEqual(0);
    expect(pair.counters, transcript).not.toHaveProperty([BEYOND_BALANCE]);
    expect(pair.findings, transcript).toEqual([]);
  });
  fc.assert(property, { numRuns: runs * FUZZ_SCALE });
});

it.each(KINDS)('closes any %s at any time without an abort', (_kind, arbitrary, runs) => {
  const times = oneOf(40, 100, 1_000, 4_000, 5_040, 6_000, 9_100, 13_000, 20_100, 40_000);
  const property = fc.property(arbitrary as typeof call, times, (drawn, stopAt) => {
    const { pair } = play(drawn, 0, stopAt);
    const transcript = pair.lines.join('\n');
    const trouble = Object.keys(pair.counters).filter((name) => /aborted|hanging up/.test(name));
    expect([pair.failures, trouble, pair.network.open], transcript).toEqual([{}, [], 0]);
  });
  fc.assert(property, { numRuns: (runs / 2) * FUZZ_SCALE });
});

it.each(KINDS)('plays any %s the same when it is stored at every wait', (_kind, arbitrary, runs) => {
  const stores = freezeWhatIsStored();
  const property = fc.property(
    arbitrary as typeof call,
    oneOf(undefined, undefined, 5_040, 20_100),
    (drawn, stopAt) => {
      const [stored, kept] = [0, Infinity].map((storeAbove) => {
        const { scf, pair } = play(drawn, 0, stopAt, storeAbove);
        const sent = pair.sent.map(({ time, bytes }) => `${time} ${Buffer.from(bytes).toString('hex')}`);
        return [sent, pair.tallies, balanceIn(scf)];
      });
      expect(stored).toEqual(kept);
    },
  );
  fc.assert(property, { numRuns: Math.ceil(runs / 4) * FUZZ_SCALE });
  expect(stores.made).toBeGreaterThan(runs / 4);
});

it('goes on with a call when a new party hangs up while it is asked for digits', () => {
  const attempt = { outcome: 'answer', ring: 5000, talk: 4000, hangsUp: 'caller' };
  const { pair } = play({
    accounts: { balance: 0 },
    trigger: { trafficCase: 'VT', phase: 4, trigger: 'termAttemptAuthorized' },
    first: { ...attempt, next: attempt },
    service: {
      steps: [
        { do: 'call', to: NUMBER },
        { do: 'collect', message: 1, min: 1, max: 4 },
      ],
      monitor: [],
    },
  });
  expect(pair.failures, pair.lines.join('\n')).toEqual({});
  expect(pair.lines.join('\n')).toMatch(/oDisconnect\(3\)\?\n< .*resume leg 3/);
});

it('releases a party that was split off when the credit runs out', () => {
  const attempt = { outcome: 'answer', ring: 5000, talk: 20_000, hangsUp: 'caller' };
  const { pair } = play({
    accounts: { balance: 15 },
    trigger: { trafficCase: 'MF', phase: 4, trigger: 'analyzedInformation' },
    first: attempt,
    service: {
      on: { answer: [{ do: 'split' }] },
      callInformation: true,
      prepaid: { grant: 20_000, price: 60 },
    },
  });
  expect(pair.failures, pair.lines.join('\n')).toEqual({});
  expect(pair.lines.join('\n')).toMatch(/at expiry\n< 20s .*release/);
});

it('keeps the caller when the busy party has been dropped for another', () => {
  const attempt = { outcome: 'answer', ring: 5000, talk: 20_000, hangsUp: 'caller' };
  const { pair } = play({
    accounts: { balance: 0 },
    trigger: { trafficCase: 'MT', phase: 4, trigger: 'tBusy' },
    first: { ...attempt, next: attempt },
    service: { steps: [{ do: 'drop' }, { do: 'call', to: NUMBER }] },
  });
  expect(pair.failures, pair.lines.join('\n')).toEqual({});
});

it('calls a new party under the number of one that it has dropped', () => {
  const attempt = { outcome: 'answer', ring: 5000, talk: 4000, hangsUp: 'caller' };
  const { pair } = play({
    accounts: { balance: 0 },
    trigger: { trafficCase: 'NP', phase: 4, trigger: 'analyzedInformation' },
    first: { ...attempt, next: attempt },
    service: { steps: [{ do: 'call', to: NUMBER }, { do: 'drop' }, { do: 'call', to: NUMBER }], monitor: [] },
  });
  expect(pair.failures, pair.lines.join('\n')).toEqual({});
  expect(pair.lines.join('\n')).not.toContain('resume segment 3');
});

it('lets an IMS user key digits that take longer than a call period', () => {
  const { pair } = play({
    accounts: { balance: 1000 },
    trigger: { trafficCase: 'IM-term', phase: 3, trigger: 'termAttemptAuthorized' },
    first: { outcome: 'answer', ring: 5000, talk: 20_000, hangsUp: 'caller' },
    service: {
      on: { answer: [{ do: 'collect', message: 1, min: 1, max: 4 }] },
      monitor: [],
      prepaid: { grant: 4000, price: 60 },
    },
  });
  expect(pair.failures, pair.lines.join('\n')).toEqual({});
  expect(pair.lines.join('\n')).toMatch(/^> 10s continue: result/m);
});

const MO = { trafficCase: 'MO', phase: 4, trigger: 'collectedInfo' };
const PREPAID = { grant: 4000, price: 60 };
const ANNOUNCE = { do: 'announce', message: 1 };
const CALL = { do: 'call', to: NUMBER };
const ROUTE = { do: 'route', to: NUMBER };
const WAIT = { do: 'wait', time: 7000 };
const [JOIN, SPLIT, DROP] = [{ do: 'join' }, { do: 'split' }, { do: 'drop' }];
const COLLECT = { do: 'collect', message: 1, min: 1, max: 4 };
const SHORT = { outcome: 'answer', ring: 5000, talk: 4000, hangsUp: 'caller' };
const CALLED_LEAVES = { ...SHORT, hangsUp: 'called' };
const KEYING = [{ at: 1000, type: 'digits', digits: '1' }];

it.each([
  {
    name: 'the called party hangs up during a prompt, after party handling',
    trigger: { trafficCase: 'TO', phase: 4, trigger: 'analyzedInformation' },
    first: { ...SHORT, next: { ...SHORT, hangsUp: 'called', events: KEYING } },
    service: { steps: [{ do: 'call', to: NUMBER }], on: { midCall: [COLLECT] } },
  },
  {
    name: 'a release follows the cancelling of all requests',
    trigger: { trafficCase: 'VT', phase: 3, trigger: 'tBusy' },
    first: { ...SHORT, next: { ...SHORT, talk: 20_000 } },
    service: {
      steps: [{ do: 'route', to: NUMBER }],
      on: { answer: [{ do: 'wait', time: 7000 }, { do: 'cancel' }, { do: 'release' }] },
    },
  },
  {
    name: 'a new party answers while the caller is prompted',
    trigger: { trafficCase: 'MF', phase: 4, trigger: 'collectedInfo' },
    first: { ...SHORT, outcome: 'noAnswer', next: SHORT },
    service: { on: { noAnswer: [COLLECT], alerting: [{ do: 'call', to: NUMBER }] } },
  },
  {
    name: 'the called party hangs up while a new party is prompted',
    trigger: { trafficCase: 'MO', phase: 4, trigger: 'collectedInfo' },
    first: { ...SHORT, hangsUp: 'called', next: SHORT },
    service: {
      on: {
        calledHangsUp: [],
        alerting: [{ do: 'announce', message: 1 }, { do: 'call', to: NUMBER }, COLLECT],
      },
    },
  },
  {
    name: 'a stop crosses a hang-up during a prompt',
    trigger: { trafficCase: 'MT', phase: 2, trigger: 'termAttemptAuthorized' },
    first: SHORT,
    service: { steps: [{ do: 'activityTest' }], on: { answer: [COLLECT] } },
    delay: 30,
    stopAt: 9100,
  },
  {
    name: 'the called party hangs up during a mid-call announcement, and a new party is called',
    trigger: MO,
    first: { ...CALLED_LEAVES, events: KEYING, next: SHORT },
    service: { on: { midCall: [ANNOUNCE], calledHangsUp: [CALL] } },
  },
  {
    name: 'the called party hangs up during a mid-call prompt, and a new party stays',
    trigger: MO,
    first: { ...SHORT, talk: 20_000, next: { ...CALLED_LEAVES, events: KEYING } },
    service: { steps: [CALL], on: { midCall: [COLLECT] } },
  },
  {
    name: "a call period ends while the steps for a split-off party's hang-up run",
    trigger: MO,
    first: { ...CALLED_LEAVES, next: SHORT },
    service: { on: { answer: [SPLIT], calledHangsUp: [CALL] }, prepaid: PREPAID },
  },
  {
    name: 'the called party answers while a new party is prompted',
    trigger: MO,
    first: { ...SHORT, next: { ...SHORT, talk: 20_000 } },
    service: { on: { alerting: [CALL, COLLECT], answer: [] } },
  },
  {
    name: 'a split-off party hangs up, and is routed again after a new party is called',
    trigger: MO,
    first: { ...CALLED_LEAVES, next: SHORT },
    service: { on: { answer: [SPLIT], calledHangsUp: [CALL, ROUTE] } },
  },
  {
    name: 'a party that has hung up is given a destination and then dropped',
    trigger: MO,
    first: CALLED_LEAVES,
    service: { on: { answer: [SPLIT], calledHangsUp: [ROUTE, DROP] } },
  },
  {
    name: 'dropping the third party ends the call',
    trigger: MO,
    first: { ...CALLED_LEAVES, talk: 50_000, next: { ...SHORT, talk: 50_000 } },
    service: { on: { answer: [CALL, JOIN], calledHangsUp: [DROP] } },
  },
  {
    name: 'the caller leaves a conference that is at an assisting gsmSRF',
    trigger: MO,
    first: { ...SHORT, next: { ...SHORT, events: KEYING } },
    service: {
      on: { alerting: [CALL, JOIN], midCall: [{ ...ANNOUNCE, assist: NUMBER }] },
      callInformation: true,
    },
    delay: 30,
  },
  {
    name: 'a party that the steps would drop is busy in the same message',
    trigger: MO,
    first: { ...SHORT, outcome: 'noAnswer', next: { ...SHORT, outcome: 'busy' } },
    service: { on: { alerting: [CALL], noAnswer: [DROP] } },
  },
  {
    name: "keys are pressed while the caller's call segment is suspended",
    trigger: MO,
    first: { ...CALLED_LEAVES, next: { ...SHORT, talk: 20_000, events: KEYING } },
    service: { on: { calledHangsUp: [CALL, CALL, COLLECT], midCall: [] } },
  },
  {
    name: 'a new party waits while more digits are collected',
    trigger: { ...MO, trafficCase: 'TO' },
    first: { ...SHORT, talk: 50_000, next: SHORT },
    service: { steps: [CALL, { do: 'collectInformation', digits: 12 }, COLLECT] },
  },
  {
    name: 'a prepaid call follows on after its caller has gone',
    trigger: MO,
    first: { ...SHORT, talk: 50_000, next: CALLED_LEAVES },
    service: { on: { answer: [SPLIT, CALL, JOIN], calledHangsUp: [ROUTE] }, prepaid: PREPAID },
  },
  {
    name: 'a split leaves the caller alone with a party that has hung up',
    trigger: MO,
    first: { ...CALLED_LEAVES, switch: { end: 'scf' }, next: { ...SHORT, talk: 50_000, events: KEYING } },
    service: { on: { alerting: [CALL, JOIN], midCall: [COLLECT, SPLIT] }, prepaid: PREPAID },
  },
  {
    name: 'a suspended party leaves a prompt with nothing armed',
    trigger: MO,
    first: { ...SHORT, talk: 20_000, next: CALLED_LEAVES },
    service: { on: { answer: [CALL, { do: 'cancel' }, JOIN, COLLECT] } },
  },
  {
    name: 'the credit runs out in the message that reports keys',
    trigger: MO,
    first: { ...SHORT, talk: 20_000, next: { ...SHORT, talk: 20_000, events: KEYING } },
    service: {
      steps: [WAIT, SPLIT, WAIT, CALL],
      on: { midCall: [] },
      prepaid: PREPAID,
      callInformation: true,
    },
    balance: 15,
  },
  {
    name: 'a follow-on call rings as a third party leaves',
    trigger: MO,
    first: { ...CALLED_LEAVES, talk: 50_000, next: { ...CALLED_LEAVES, talk: 50_000 } },
    service: { on: { alerting: [CALL, JOIN], calledHangsUp: [ROUTE, COLLECT] } },
  },
  {
    name: 'a prepaid caller is joined to one new party while another is called',
    trigger: MO,
    first: { ...SHORT, next: SHORT },
    service: { steps: [DROP, CALL, JOIN, CALL], prepaid: PREPAID },
    delay: 30,
  },
  {
    name: 'the order to join a party crosses its hang-up',
    trigger: MO,
    first: { ...SHORT, talk: 20_000, next: { ...CALLED_LEAVES, events: KEYING } },
    service: { on: { alerting: [CALL], midCall: [{ ...ANNOUNCE, assist: NUMBER }, JOIN] } },
  },
  {
    name: "a temporary connection crosses the hang-up of its call segment's only party",
    trigger: MO,
    first: { ...SHORT, talk: 1020, events: KEYING },
    service: { on: { answer: [SPLIT], midCall: [{ ...ANNOUNCE, assist: NUMBER }] }, callInformation: true },
    delay: 30,
  },
])('fails nothing when $name', ({ service, stopAt, balance = 1000, ...drawn }) => {
  const { pair } = play({ ...drawn, accounts: { balance }, service: { ...service, monitor: [] } }, 0, stopAt);
  expect([pair.failures, stopAt ? [] : pair.findings], pair.lines.join('\n')).toEqual([{}, []]);
});

it.skipIf(lacks('tshark'))('sends nothing that tshark faults', () => {
  // tshark 4.0 flags the parameter of any CAP error and both GPRS charging texts. It cannot know the IMS context.
  const sent = KINDS.flatMap(([, arbitrary, runs]) =>
    fc.sample(arbitrary as typeof call, { numRuns: runs / 5, seed: FUZZ_SEED }),
  )
    .flatMap((drawn, index) => play(drawn, 2 * index).pair.sent)
    .filter(
      ({ tcap, context }) =>
        context.startsWith('0.4.') && !tcap.components.some((each) => 'parameter' in each),
    )
    .filter(({ line }) => !line.includes('ChargingInformationGPRS'));
  const frames = dissect(sent, ['frame.protocols']);
  expect(frames.filter(({ fields }) => fields[0]!.includes(':tcap'))).toHaveLength(sent.length);
  expect(frames.flatMap(({ fault }, index) => (fault ? [`${sent[index]!.line}: ${fault}`] : []))).toEqual([]);
});
