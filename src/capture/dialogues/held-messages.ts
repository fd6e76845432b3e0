// Messages that wait for their dialogue to be over.
import type { Dialogue, TrackedMessage } from './pairing/dialogue.ts';
import type { Batch } from './track.ts';

const NOTHING = new Uint8Array(0);

/** Keeps each message with its dialogue, and lets go of the chunk of the file that it lies in. */
export function hold({ messages, adopted }: Batch): void {
  for (const { captured, sender, isCopy } of [...adopted, ...messages]) {
    if (sender === undefined) continue;
    const { bytes, start, end } = captured;
    const octets = Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start).toString('latin1');
    sender.dialogue.held ??= [];
    sender.dialogue.held.push({ captured: captured.with(NOTHING), sender, isCopy, octets });
  }
}

/** What `hold` kept of a dialogue, in the order of the input. */
export function release(dialogue: Dialogue): TrackedMessage[] {
  const { held = [] } = dialogue;
  dialogue.held = undefined;
  const bytes = new Uint8Array(Buffer.from(held.map(({ octets }) => octets).join(''), 'latin1'));
  let at = 0;
  return held.map(({ captured, sender, isCopy, octets }) => {
    at += octets.length;
    return { captured: captured.with(bytes, at - octets.length, at), sender, isCopy };
  });
}
