import { makeRoom, withRoom } from '../../base/slots.ts';
import type { Dialogue, Party, TrackedMessage } from '../../capture/dialogues/pairing/dialogue.ts';
import type { Message } from '../../protocol/codec/message.ts';
import { Facts } from './facts.ts';
import { judge, played, type Verdict } from './outcome.ts';
import { hasAbort, switchSide, type Timeline } from './timeline.ts';
import { type Course, Timelines } from './timelines.ts';

/** A dialogue that is over, or as far as it went. Times are in microseconds. */
export interface DialogueSummary extends Verdict, Omit<Facts, 'add' | 'operations'> {
  operations: string[];
  id: number;
  firstFrame: number;
  protocol: Message['protocol'];
  phase: number | undefined;
  context: string | undefined;
  begun: boolean;
  /** By an End or an Abort. */
  ended: boolean;
  /** Whatever the outcome, which names the first fault. */
  hasAbort: boolean;
  start: number;
  end: number;
  messageCount: number;
  initiator: Party;
  /** How long the first request that was answered had to wait. */
  responseTime: number | undefined;
}

/** Gathers the summaries of dialogues while their messages go by. */
export class Summaries {
  private readonly timelines = new Timelines();
  /** By slot, and whose they are. */
  private readonly facts: (Facts | undefined)[] = [];
  private owners = new Int32Array(0);

  add(message: TrackedMessage, decoded: Message | undefined): void {
    this.timelines.add(message, decoded);
    const { captured, dialogue, slot, isCopy } = message;
    if (slot === 0 || isCopy || decoded === undefined) return;
    if (this.owners[slot] !== dialogue) {
      this.owners = withRoom(this.owners, slot);
      this.owners[slot] = dialogue;
      makeRoom(this.facts, slot);
      this.facts[slot] = new Facts([]);
    } else if (captured.returnCause !== undefined) {
      // What comes back undelivered may also have been seen on its way out.
      return;
    }
    this.facts[slot]?.add(decoded.tcap, captured.time ?? 0);
  }

  take(dialogue: Dialogue): DialogueSummary {
    const { id, slot } = dialogue;
    const facts = this.owners[slot] === id ? this.facts[slot] : undefined;
    if (facts !== undefined) this.facts[slot] = undefined;
    return summaryOf(dialogue, this.timelines.take(dialogue), facts ?? new Facts([]));
  }
}

function summaryOf(dialogue: Dialogue, { protocol, phase, timeline }: Course, facts: Facts): DialogueSummary {
  const { id, firstFrame, context, begun, ended, start, end } = dialogue;
  const { subscriber, serviceKey, trigger, connectedTo, answeredAt, cause, operations = [] } = facts;
  const playback = played(timeline);
  const { outcome, reason } = judge(dialogue, playback);
  return {
    id,
    firstFrame,
    protocol,
    phase,
    context,
    begun,
    ended,
    hasAbort: hasAbort(timeline),
    start,
    end,
    messageCount: dialogue.messages,
    initiator: dialogue.initiator ?? likelyInitiator(dialogue, timeline),
    responseTime: playback.responseTime,
    outcome,
    reason,
    subscriber,
    serviceKey,
    trigger,
    connectedTo,
    answeredAt,
    cause,
    operations,
    chargedSeconds: facts.chargedSeconds,
    grantedSeconds: facts.grantedSeconds,
    callReference: facts.callReference,
    chargedOctets: facts.chargedOctets,
  };
}

/** Most dialogues are begun by the switch, which is the side that reports. */
function likelyInitiator({ first }: Dialogue, timeline: Timeline): Party {
  return switchSide(timeline) === 1 ? first.peer : first;
}
