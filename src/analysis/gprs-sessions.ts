// A GPRS session spans many TCAP dialogues, which name it by its reference numbers (TS 29.078 14.1.4.1).
import type { TcapMessage } from '../protocol/tcap/message.ts';
import { gprsReferenceIn } from '../roles/gprs/reference.ts';
import { numberIn } from './fields.ts';

/** Beyond this many, the session that has been idle longest is forgotten. */
const MAX_SESSIONS = 100_000;

export interface GprsDialogue {
  /** In the order of time, with undefined for one that could not be decoded. */
  messages: readonly (TcapMessage | undefined)[];
  /** Names the nodes whose references are matched, since other nodes may use the same numbers. */
  nodes: string;
}

/**
 * `both` finds a session from either side, and needs the gsmSCF's first answer.
 * `initiator` needs only Begins, and finds a session only from the side that opened it.
 */
type MatchedReferences = 'both' | 'initiator';

/** Keeps a state for each session, from one of its dialogues to the next. */
export class GprsSessions<State> {
  private readonly states = new Map<string, State>();
  private readonly matched: MatchedReferences;

  constructor(matched: MatchedReferences) {
    this.matched = matched;
  }

  get(dialogue: GprsDialogue): State | undefined {
    return this.states.get(this.identify(dialogue).key);
  }

  /** A dialogue with no origination reference cannot be continued, so its session is forgotten. */
  set(dialogue: GprsDialogue, state: State): void {
    const { key, hasOrigin } = this.identify(dialogue);
    this.states.delete(key);
    if (hasOrigin) this.states.set(key, state);
    if (this.states.size <= MAX_SESSIONS) return;
    const [oldest] = this.states.keys();
    if (oldest !== undefined) this.states.delete(oldest);
  }

  delete(dialogue: GprsDialogue): void {
    this.states.delete(this.identify(dialogue).key);
  }

  private identify(dialogue: GprsDialogue): { key: string; hasOrigin: boolean } {
    const { messages, nodes } = dialogue;
    // In a session's first dialogue, only the answer has both references.
    const message = messages[this.matched === 'both' && opensGprsSession(dialogue) ? 1 : 0];
    const reference = message && gprsReferenceIn(message);
    const origin = numberIn(reference?.originationReference);
    const hasOrigin = origin !== undefined;
    if (this.matched === 'initiator') return { key: `${nodes} ${origin}`, hasOrigin };

    const destination = numberIn(reference?.destinationReference);
    const operation = firstOperation(dialogue);
    const isFromSsf = /Report|entityReleased/.test(operation) && !operation.startsWith('request');
    const [ssf, scf] = isFromSsf ? [origin, destination] : [destination, origin];
    return { key: `${nodes} ${ssf} ${scf}`, hasOrigin };
  }
}

export function opensGprsSession(dialogue: GprsDialogue): boolean {
  return firstOperation(dialogue) === 'initialDPGPRS';
}

function firstOperation({ messages }: GprsDialogue): string {
  const first = messages[0]?.components[0];
  return first?.type === 'invoke' ? (first.operation ?? '') : '';
}
