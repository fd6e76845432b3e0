// A switch on a virtual network, and a gsmSCF that the test works by hand.
import { toHex } from '../../../src/base/hex.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import type { TcapMessage } from '../../../src/protocol/tcap/message.ts';
import { phasesOf, TRAFFIC_CASES, triggersOf } from '../../../src/roles/common/traffic-cases.ts';
import { InitialDPs } from '../../../src/roles/ssf/initial-dp.ts';
import {
  type CallPlan,
  type CallProfile,
  DEFAULT_SWITCH,
  type SwitchSettings,
} from '../../../src/roles/ssf/plan.ts';
import { Switch } from '../../../src/roles/ssf/switch.ts';
import type { Dialogue, Host, Service } from '../../../src/runtime/call.ts';
import { type NetworkOptions, VirtualNetwork } from '../../../src/runtime/virtual/network.ts';
import type { TappedMessage } from '../../../src/runtime/virtual/tapped-message.ts';
import type { Order } from './orders.ts';
import { lineOf } from './transcript.ts';

export type Given = Partial<Omit<CallPlan, 'profile'> & Omit<CallProfile, 'switch'>> & {
  switch?: Partial<SwitchSettings>;
};

/** By default a phase 4 MO call that rings for 5 s and talks for 150 s, until the caller hangs up. */
export function initialDPOf(plan: CallPlan, time: number) {
  return new InitialDPs(plan.profile).of(plan, time);
}

export function planOf(given: Given = {}): CallPlan {
  const { trafficCase = 'MO', phase = 4, serviceKey = 1, defaultCallHandling = 'releaseCall' } = given;
  const trigger = given.trigger ?? triggersOf(trafficCase, phase)[0]!;
  const settings = { ...DEFAULT_SWITCH, ...given.switch };
  return {
    imsi: '001010000000001',
    msisdn: '447700900123',
    otherParty: '447700900456',
    reference: 1,
    outcome: 'answer',
    ring: 5_000,
    talk: 150_000,
    hangsUp: 'caller',
    ...given,
    profile: { trafficCase, phase, trigger, serviceKey, defaultCallHandling, switch: settings },
  };
}

const DAY = 86_400_000;

export interface Sent {
  tcap: TcapMessage;
  bytes: Uint8Array;
  context: string;
  line: string;
}

export class Rig {
  readonly network: VirtualNetwork;
  /** The gsmSCF's dialogues, in the order opened. */
  readonly dialogues: Dialogue[] = [];
  /** All that the side under test has sent. */
  readonly sent: Sent[] = [];
  /** All that either side has sent. */
  readonly tapped: TappedMessage[] = [];
  private read = 0;

  constructor(underTest: Service | Service[], options: NetworkOptions = {}) {
    const listen = (dialogue: Dialogue) => {
      this.dialogues.push(dialogue);
      return { onMessage() {}, onAbort() {}, onTimeout() {} };
    };
    const contexts = ([1, 2, 3, 4] as const).flatMap((phase) =>
      STANDARD.forPhase(phase).contexts.map(({ id }) => id),
    );
    const scf: Service = {
      contexts: [...contexts, STANDARD.named('ims').context('imSSF-gsmSCF')!.id],
      verbatim: true,
      accept: (_host, dialogue) => listen(dialogue),
      start: (host: Host) => listen(host.open(this.opening)),
    };
    this.network = new VirtualNetwork([underTest, scf], {
      idleTimeout: 2 * DAY,
      ...options,
      tap: (message) => {
        const { from, time, tcap, bytes, context } = message;
        this.tapped.push(message);
        if (from === 0) this.sent.push({ tcap, bytes, context, line: lineOf(time, tcap) });
      },
    });
  }

  private opening = '';

  get totals() {
    return this.network.nodes[0]!.totals;
  }

  /** The gsmSCF opens a dialogue. */
  open(context: string): this {
    this.opening = context;
    this.network.start(0, this.network.now, 1);
    return this;
  }

  begin(context: string, ...orders: Order[]): this {
    return this.open(context).sendOn(this.dialogues.length - 1, ...orders);
  }

  send(...orders: Order[]): this {
    return this.sendOn(0, ...orders);
  }

  sendOn(index: number, ...orders: Order[]): this {
    return this.act(index, (dialogue) => dialogue.send(), orders);
  }

  end(...orders: Order[]): this {
    return this.act(0, (dialogue) => dialogue.end(), orders);
  }

  act(index: number, action: (dialogue: Dialogue) => void, orders: Order[] = []): this {
    const dialogue = this.dialogues[index]!;
    for (const { operation, argument } of orders) dialogue.invoke(operation, argument);
    action(dialogue);
    return this.wait(0);
  }

  wait(milliseconds: number): this {
    this.network.run(this.network.now + milliseconds);
    return this;
  }

  /** The next message not yet read, waited for if need be. */
  next(): string | undefined {
    const { wheel } = this.network.nodes[0]!.endpoint;
    while (this.read === this.sent.length && wheel.nextDue < DAY) this.network.run(wheel.nextDue);
    return this.read < this.sent.length ? this.sent[this.read++]!.line : undefined;
  }

  /** All that is still sent if the gsmSCF says no more. */
  rest(): string[] {
    const lines: string[] = [];
    for (let line = this.next(); line !== undefined; line = this.next()) lines.push(line);
    return lines;
  }

  last(name: string) {
    return lastIn(this.sent, name);
  }
}

/** The latest argument, result or error parameter of this name, with its octets in hex. */
export function lastIn(sent: readonly Sent[], name: string) {
  const component = sent
    .flatMap(({ tcap }) => tcap.components)
    .findLast((each) => Object.values(each).includes(name));
  const { argument, result, parameter } = component as unknown as Record<string, unknown>;
  return inHex(argument ?? result ?? parameter);
}

export function inHex(value: unknown) {
  const replace = (_key: string, each: unknown) => (each instanceof Uint8Array ? toHex(each) : each);
  return JSON.parse(JSON.stringify(value ?? null, replace));
}

/** A switch that plays `plans[index]` for `network.start(index)`. */
export function switchRig(plans: CallPlan[], options?: NetworkOptions): Rig {
  const exchange = new Switch(STANDARD);
  return new Rig({ start: (host, index) => exchange.start(host, plans[index]!) }, options);
}

/** A call whose InitialDP has been sent and read. */
export function triggered(given?: Given, options?: NetworkOptions): Rig {
  const rig = switchRig([planOf(given)], options);
  rig.network.start(0);
  rig.wait(options?.delay ?? 0).next();
  return rig;
}

export const EVERY_TRIGGER = TRAFFIC_CASES.flatMap((trafficCase) =>
  phasesOf(trafficCase).flatMap((phase) =>
    triggersOf(trafficCase, phase).map((trigger) => ({ trafficCase, phase, trigger })),
  ),
);
