// A GPRS relationship goes on through many TCAP dialogues, which name it by a reference (TS 29.078 14.1.4.1).
import type { TcapMessage } from '../protocol/tcap/message.ts';
import { fieldsOf, numberIn } from './fields.ts';

/** Beyond this the longest quiet is forgotten, and its later dialogues are checked each on its own. */
const MAX_SESSIONS = 100_000;

export class GprsSessions<State> {
  /** By the nodes, the gprsSSF's reference and the gsmSCF's. */
  private readonly states = new Map<string, State>();
  private readonly start: () => State;

  constructor(start: () => State) {
    this.start = start;
  }

  /** Undefined unless every dialogue of the session so far was seen whole. */
  of(messages: readonly TcapMessage[], nodes: string, isWhole: boolean): State | undefined {
    const [opening] = messages[0]!.components;
    const operation = opening?.type === 'invoke' ? (opening.operation ?? '') : '';
    const isFirst = operation === 'initialDPGPRS';
    const [origin, destination] = referencesIn(messages[isFirst ? 1 : 0]);
    const isFromSwitch = /Report|entityReleased/.test(operation) && !operation.startsWith('request');
    const key = isFromSwitch ? `${nodes} ${origin} ${destination}` : `${nodes} ${destination} ${origin}`;
    const state = isFirst ? this.start() : this.states.get(key);
    this.states.delete(key);
    if (!isWhole || state === undefined) return undefined;
    if (origin !== undefined && messages.at(-1)!.type === 'end') this.states.set(key, state);
    if (this.states.size > MAX_SESSIONS) this.states.delete(this.states.keys().next().value!);
    return state;
  }
}

function referencesIn(message: TcapMessage | undefined): [origin?: number, destination?: number] {
  const item = message?.dialogue?.userInformation?.find(({ name }) => name === 'gprsReferenceNumber');
  const { originationReference, destinationReference } = fieldsOf(item?.value);
  return [numberIn(originationReference), numberIn(destinationReference)];
}
