import { type DecoderOptions, MessageDecoder } from '../capture/dialogues/decoder.ts';
import { hold, release } from '../capture/dialogues/held-messages.ts';
import type { Dialogue, TrackedMessage } from '../capture/dialogues/pairing/dialogue.ts';
import { captureSource, type SourceOptions } from '../capture/dialogues/source.ts';
import type { CapturedMessage } from '../capture/message.ts';
import type { Decoded } from '../protocol/codec/message.ts';
import type { DialogueFilter } from './filter.ts';
import { filterDialogues } from './filter-dialogues.ts';
import { type DialogueSummary, note, summaryOf } from './summary/summary.ts';

export interface DialogueMessage {
  captured: CapturedMessage;
  fromInitiator: boolean;
  /** Absent where it cannot be decoded. */
  decoded: Decoded | undefined;
}

export interface WholeDialogue extends DialogueSummary {
  /** In the order of time, without the copies seen on other links. */
  messages: DialogueMessage[];
}

export interface DialogueOptions extends SourceOptions, DecoderOptions {
  filter?: DialogueFilter;
}

/** The dialogues of a capture, each when it is over; those open at its end by the time of their start. */
export async function* readDialogues(
  paths: readonly string[],
  options: DialogueOptions = {},
): AsyncGenerator<WholeDialogue> {
  const decoder = new MessageDecoder(options);
  for await (const batch of filterDialogues(
    { source: await captureSource(paths, options), decoder },
    options.filter,
  )) {
    hold(batch);
    for (const dialogue of batch.retired) yield wholeDialogue(dialogue, decoder);
  }
}

/** Takes the messages that `hold` kept. */
export function wholeDialogue(dialogue: Dialogue, decoder: MessageDecoder): WholeDialogue {
  const read = release(dialogue)
    .filter(({ isCopy }) => !isCopy)
    .map((message) => ({
      captured: message.captured,
      sender: message.sender,
      isCopy: false,
      decoded: decoder.decode(message),
    }))
    .sort((a, b) => placeOf(a) - placeOf(b) || (a.captured.time ?? 0) - (b.captured.time ?? 0));
  for (const message of read) note(message, message.decoded);
  const summary = summaryOf(dialogue);
  const messages = read.map(({ captured, sender, decoded }) => {
    return { captured, fromInitiator: sender === summary.initiator, decoded };
  });
  return Object.assign(summary, { messages });
}

/** A Begin comes first, whatever the clocks of two probes say. */
function placeOf({ decoded }: TrackedMessage & { decoded: Decoded | undefined }): number {
  return decoded?.tcap.type === 'begin' ? 0 : 1;
}
