// Narrows the input to whole dialogues. Whether one is wanted is known only when it is over.

import { hold, release } from '../capture/dialogues/held-messages.ts';
import type { Dialogue, TrackedMessage } from '../capture/dialogues/pairing/dialogue.ts';
import { type Batch, type Reader, track } from '../capture/dialogues/track.ts';
import { CaptureLog } from '../capture/log.ts';
import { type DialogueFilter, matches } from './filter.ts';
import { note, summaryOf } from './summary/summary.ts';

export function filterDialogues(reader: Reader, filter: DialogueFilter | undefined): AsyncGenerator<Batch> {
  if (filter === undefined) return track(reader);
  return reader.source.isLive ? byHolding(reader, filter) : byReadingTwice(reader, filter);
}

/** Each batch, with those of its retired dialogues that are wanted. */
async function* withMatches(
  reader: Reader,
  filter: DialogueFilter,
  log: CaptureLog,
): AsyncGenerator<[Batch, Dialogue[]]> {
  let origin: number | undefined;
  for await (const batch of track(reader, log)) {
    origin ??= batch.messages[0]?.captured.time;
    for (const message of [...batch.adopted, ...batch.messages])
      note(message, reader.decoder.decode(message));
    yield [batch, batch.retired.filter((dialogue) => matches(filter, summaryOf(dialogue), origin ?? 0))];
  }
}

/** Keeps the order of the input, at one bit for each dialogue. */
async function* byReadingTwice(reader: Reader, filter: DialogueFilter): AsyncGenerator<Batch> {
  const words: number[] = [];
  const isWanted = ({ id }: Dialogue): boolean => ((words[id >>> 5] ?? 0) & (1 << id)) !== 0;
  const isOfWanted = (message: TrackedMessage): boolean => {
    return message.sender === undefined ? isPartialMessage(message) : isWanted(message.sender.dialogue);
  };
  const { log } = reader.source;
  let left = 0;
  for await (const [{ messages }, wanted] of withMatches(reader, filter, log)) {
    left += messages.some(isPartialMessage) ? Infinity : wanted.length;
    for (const id of wanted.flatMap(({ id, orphanId }) => [id, orphanId])) {
      while (words.length <= id >>> 5) words.push(0);
      words[id >>> 5]! |= 1 << id;
    }
  }
  const again = new CaptureLog();
  for await (const { messages, adopted, retired } of track(reader, again)) {
    log.bytesRead = again.bytesRead;
    const over = retired.filter(isWanted);
    yield { messages: messages.filter(isOfWanted), adopted: adopted.filter(isOfWanted), retired: over };
    left -= over.length;
    if (left === 0) return;
  }
}

async function* byHolding(reader: Reader, filter: DialogueFilter): AsyncGenerator<Batch> {
  for await (const [batch, retired] of withMatches(reader, filter, reader.source.log)) {
    hold(batch);
    const messages = retired.flatMap(release).sort((a, b) => a.captured.frame - b.captured.frame);
    for (const dialogue of retired) dialogue.notes = undefined;
    yield { messages: [...batch.messages.filter(isPartialMessage), ...messages], adopted: [], retired };
  }
}

/** Pasted hex that is less than a message belongs to no dialogue, and is never left out. */
function isPartialMessage({ captured }: TrackedMessage): boolean {
  return captured.content !== 'tcap';
}
