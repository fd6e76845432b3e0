// A dialogue drawn as arrows between two nodes.
import type { DialogueMessage, WholeDialogue } from '../../analysis/read-dialogues.ts';
import { isoTime } from '../../base/iso-time.ts';
import { printable } from '../../base/text.ts';
import { returnCauseName } from '../../protocol/ss7/sccp.ts';
import { describeMessage } from './describe.ts';
import { nodeName } from './text.ts';

interface Arrow {
  /** In milliseconds, from any origin. */
  time: number | undefined;
  fromLeft: boolean;
  /** Goes on the arrow. */
  label: string;
  /** Go under it. */
  lines: readonly string[];
}

interface Ladder {
  left: string;
  right: string;
  arrows: readonly Arrow[];
}

const [NARROWEST, WIDEST] = [48, 88];

function ladder({ left, right, arrows }: Ladder): string {
  const origin = arrows[0]?.time ?? 0;
  const stamps = arrows.map(({ time }) =>
    time === undefined ? '' : `${((time - origin) / 1000).toFixed(3)} s`,
  );
  const margin = stamps.reduce((widest, stamp) => Math.max(widest, stamp.length), 0) + 2;
  const names = [printable(left), printable(right)] as const;
  const longest = arrows
    .flatMap(({ lines }) => lines)
    .reduce((most, line) => Math.max(most, line.length + 4), 0);
  const width = Math.max(NARROWEST, Math.min(longest, WIDEST), names[0].length + names[1].length + 2);
  const row = (stamp: string, inside: string): string => `${stamp.padStart(margin - 2)}  |${inside}|\n`;

  let text = `${' '.repeat(margin)}${names[0]}${names[1].padStart(width + 2 - names[0].length)}\n`;
  for (const [index, { fromLeft, label, lines }] of arrows.entries()) {
    const shaft = `-- ${printable(label)} `.padEnd(width - 1, '-');
    text += row(stamps[index]!, fromLeft ? `${shaft}>` : `<${shaft}`);
    for (const line of lines) {
      for (const wrapped of wrap(printable(line), width - 4)) text += row('', `   ${wrapped}`.padEnd(width));
    }
  }
  return text;
}

function* wrap(line: string, width: number): Generator<string> {
  let rest = line;
  while (rest.length > width) {
    const space = rest.lastIndexOf(' ', width);
    const cut = space > width / 2 ? space : width;
    yield rest.slice(0, cut);
    rest = `  ${rest.slice(cut).trimStart()}`;
  }
  yield rest;
}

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
  return `${printable(heading.filter(Boolean).join(', '))}\n${ladder({ left, right, arrows: messages.map(arrowOf) })}\n`;
}

function arrowOf({ captured, fromInitiator, decoded }: DialogueMessage): Arrow {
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
