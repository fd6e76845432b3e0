// One side of a MAP dialogue, written as `decode` shows it, against the HLR or the gsmSCF.

import { decode } from '../../../src/index.ts';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { valueFromJson } from '../../../src/protocol/codec/from-json.ts';
import { toJson } from '../../../src/protocol/codec/to-json.ts';
import type { UserInformation } from '../../../src/protocol/tcap/message.ts';
import { MAP_CONTEXTS } from '../../../src/roles/common/map-dialogue.ts';
import type { Dialogue, Service } from '../../../src/runtime/call.ts';
import { VirtualNetwork } from '../../../src/runtime/virtual/network.ts';

export const MSISDN = { digits: '447700900123' };
export const IMSI = { digits: '001017700900123' };
export const SCF = { digits: '447700900002' };
export const NUMBER = { nature: 'international', plan: 'isdn' };

const MAP = STANDARD.named('map');
const contextOf = (operation: string) =>
  MAP.contexts.find(({ initiator }) => initiator.includes(operation))!.id;

export const ussd = (text: string, scheme = '0f') => ({
  'ussd-DataCodingScheme': scheme,
  'ussd-String': { text },
});

export function argumentOf(operation: string, json: object) {
  return valueFromJson(MAP.schema.type(MAP.operation(operation)!.argument!), json);
}

export function jsonOf(bytes: Uint8Array) {
  // biome-ignore lint/suspicious/noExplicitAny: a test reads JSON by path
  return toJson(decode(bytes, { context: MAP_CONTEXTS.anyTimeInfoEnquiry })).tcap as any;
}

export class Peer {
  readonly network: VirtualNetwork;
  /** Both ways. */
  readonly messages: { from: number; bytes: Uint8Array }[] = [];
  dialogue!: Dialogue;
  private context = '';
  private calls = 0;

  constructor(underTest: Service[]) {
    const own: Service = {
      start: (host) => {
        this.dialogue = host.open(this.context);
        return { onMessage() {}, onAbort() {}, onTimeout() {} };
      },
    };
    this.network = new VirtualNetwork([own, underTest], { tap: (message) => this.messages.push(message) });
  }

  get totals() {
    return this.network.nodes[1]!.totals;
  }

  open(context: string) {
    this.context = context;
    this.network.start(this.calls++);
    return this.dialogue;
  }

  /** Sends what is queued, and gives the last message of the other side's that follows, if any does. */
  exchange(userInformation?: UserInformation[], wait = 100) {
    const before = this.messages.length;
    this.dialogue.send(userInformation);
    this.network.run(this.network.now + wait);
    const answer = this.messages.slice(before).findLast(({ from }) => from === 1);
    return answer && jsonOf(answer.bytes);
  }

  next(operation: string, argument: object, userInformation?: UserInformation[]) {
    this.dialogue.invoke(operation, argumentOf(operation, argument));
    return this.exchange(userInformation);
  }

  begin(operation: string, argument: object, userInformation?: UserInformation[]) {
    this.open(contextOf(operation));
    return this.next(operation, argument, userInformation);
  }

  /** The result, or the name of the error. */
  ask(operation: string, argument: object) {
    const [{ result, error }] = this.begin(operation, argument).components;
    return error ?? result;
  }
}
