// A gsmSCF on a virtual network: against our own switches, or against one that the test works by hand.
import { Checker } from '../../../src/analysis/check/checker.ts';
import { toHex } from '../../../src/base/hex.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { newAccountMemory, PARTS_PER_UNIT } from '../../../src/roles/scf/accounts.ts';
import { newQueueMemory } from '../../../src/roles/scf/admission.ts';
import { Scf } from '../../../src/roles/scf/scf.ts';
import { DEFAULT_SCF, type ScfSettings } from '../../../src/roles/scf/settings.ts';
import { Switch } from '../../../src/roles/ssf/switch.ts';
import type { Service } from '../../../src/runtime/call.ts';
import { type NetworkOptions, VirtualNetwork } from '../../../src/runtime/virtual/network.ts';
import { order } from '../ssf/orders.ts';
import { type Given, initialDPOf, lastIn, planOf, Rig, type Sent } from '../ssf/rig.ts';
import { lineOf } from '../ssf/transcript.ts';

export const SUBSCRIBER = '447700900123';

/** With few accounts: thousands of full tables that await collection leave no address space to start tshark. */
export function scfWith(given: Partial<ScfSettings> = {}): Scf {
  const settings = { ...DEFAULT_SCF, ...given };
  return new Scf(STANDARD, settings, {
    queue: newQueueMemory(),
    accountTable: newAccountMemory(settings.accounts, 4096),
  });
}

export const balanceIn = (scf: Scf, subscriber = SUBSCRIBER): number =>
  scf.accountTable!.accountOf(subscriber).balance / PARTS_PER_UNIT;

export const releasedWith = (cause: number) => ({ released: 1, [`released: cause ${cause}`]: 1 });

/** A node that starts dialogues and one that answers them. In `lines`, ">" marks what the first sent. */
export class NodePair {
  readonly network: VirtualNetwork;
  readonly sent: (Sent & { from: number; time: number })[] = [];

  constructor(starter: Service | Service[], answerer: Service, options: NetworkOptions = {}) {
    this.network = new VirtualNetwork([starter, answerer], {
      idleTimeout: 2 * 86_400_000,
      ...options,
      tap: ({ from, time, tcap, bytes, context }) =>
        this.sent.push({
          from,
          time,
          tcap,
          bytes,
          context,
          line: `${from === 0 ? '>' : '<'} ${lineOf(time, tcap)}`,
        }),
    });
  }

  /** Starts a dialogue at each time, and runs them all to their ends. */
  run(times: readonly number[] = [0]): this {
    for (const [index, time] of times.entries()) this.network.start(index, time);
    this.network.run();
    return this;
  }

  /** Starts one dialogue, and stops the gsmSCF's node at a time. */
  stop(time: number, node = 1): this {
    this.network.start(0);
    this.network.run(time);
    this.network.stop(node);
    this.network.run();
    return this;
  }

  get lines(): string[] {
    return this.sent.map(({ line }) => line);
  }

  /** What the answering node sent. */
  get answers(): string[] {
    return this.lines.filter((line) => line[0] === '<').map((line) => line.slice(2));
  }

  get tallies() {
    return this.network.nodes.map(({ totals }) => totals);
  }

  /** Of both nodes. */
  get failures(): Record<string, number> {
    return Object.assign({}, ...this.tallies.map(({ failures }) => failures));
  }

  /** Of the answering node. */
  get counters(): Record<string, number> {
    return this.tallies[1]!.counters;
  }

  /** What `check` finds in the first dialogue. */
  get findings(): string[] {
    const idsOf = ({ tcap }: Sent) => [tcap.otid, tcap.dtid].flatMap((id) => (id ? [toHex(id)] : []));
    const ids = new Set(idsOf(this.sent[0]!));
    const messages = this.sent.flatMap((message) => {
      if (!idsOf(message).some((id) => ids.has(id))) return [];
      for (const id of idsOf(message)) ids.add(id);
      return [{ time: message.time, bytes: message.bytes, fromInitiator: message.from === 0 }];
    });
    const findings = new Checker(STANDARD).check({ context: this.sent[0]!.context, messages });
    return findings.map(({ frame, rule, message }) => `${frame}: ${rule}: ${message}`);
  }

  last(name: string) {
    return lastIn(this.sent, name);
  }
}

export function switchWith(given?: Given): Service {
  const exchange = new Switch(STANDARD);
  const plan = planOf(given);
  return { start: (host) => exchange.start(host, plan) };
}

/** Our switch makes the same call at each of the times. */
export function served(scf: Scf, given?: Given, times?: number[], options?: NetworkOptions): NodePair {
  return new NodePair(switchWith(given), scf, options).run(times);
}

/** A gsmSCF that has been sent an InitialDP by hand. */
export function asked(scf: Scf, given?: Given, options?: NetworkOptions): Rig {
  const plan = planOf(given);
  const context = STANDARD.forPhase(plan.profile.phase).context('gsmSSF-gsmSCF')!.id;
  return new Rig(scf, options).begin(context, order('initialDP', initialDPOf(plan, 0)));
}

/** "oAnswer(2)" is a notification, and "oDisconnect(1)?" a request. */
export function met(text: string) {
  const [, eventTypeBCSM, id, request] = /^(\w+)\((\d+)\)(\?)?$/.exec(text)!;
  return order('eventReportBCSM', {
    eventTypeBCSM,
    legID: { receivingSideID: Uint8Array.of(Number(id)) },
    miscCallInfo: { messageType: request ? 'request' : 'notification' },
  });
}

export const charged = (timeIfNoTariffSwitch: number, legActive = true) =>
  order('applyChargingReport', {
    timeDurationChargingResult: {
      partyToCharge: { receivingSideID: Uint8Array.of(1) },
      timeInformation: { timeIfNoTariffSwitch },
      legActive,
    },
  });
