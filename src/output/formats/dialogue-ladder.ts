import type { DialogueMessage, WholeDialogue } from '../../analysis/read-dialogues.ts';
import { isoTime } from '../../base/iso-time.ts';
import { printable } from '../../base/text.ts';
import { returnCauseName } from '../../protocol/ss7/sccp.ts';
import { describeMessage } from './describe.ts';
import { ladder, type Rung } from './ladder.ts';
import { nodeName } from './text.ts';

/** A heading, and the messages between the initiator on the left and its peer. */
export function dialogueLadder(dialogue: WholeDialogue, context: string): string {
  const { id, start, outcome, reason, chargedSeconds, subscriber, initiator, messages } = dialogue;
  const heading = [
    start === 0 ? `Dialogue ${id}` : `Dialogue ${id} at ${isoTime(start)}`,
    context,
    subscriber.msisdn ?? subscriber.imsi,
    reason === undefined ? outcome : `${outcome} (${reason})`,
    chargedSeconds !== undefined && `charged ${chargedSeconds} s`,
  ];
  const left = nodeName(initiator.pointCode, initiator.address) || 'initiator';
  const right = nodeName(initiator.peer.pointCode, initiator.peer.address) || 'responder';
  return `${printable(heading.filter(Boolean).join(', '))}\n${ladder({ left, right, rungs: messages.map(rungOf) })}\n`;
}

function rungOf({ captured, fromInitiator, decoded }: DialogueMessage): Rung {
  const { frame, time, returnCause } = captured;
  const isReturned = returnCause !== undefined;
  const { label, lines } = isReturned
    ? { label: 'Returned by SCCP', lines: [returnCauseName(returnCause)] }
    : decoded
      ? describeMessage(decoded)
      : { label: 'Undecodable', lines: [] };
  return {
    time: time === undefined ? undefined : time / 1000,
    fromLeft: fromInitiator !== isReturned,
    label: `${label}, frame ${frame}`,
    lines,
  };
}
