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
  // Small buffers come from Node's pool, which is cheaper than memory of their own.
  const pooled = Buffer.from(held.map(({ octets }) => octets).join(''), 'latin1');
  const bytes = new Uint8Array(pooled.buffer, pooled.byteOffset, pooled.length);
  let at = 0;
  return held.map(({ captured, sender, isCopy, octets }) => {
    at += octets.length;
    return { captured: captured.with(bytes, at - octets.length, at), sender, isCopy };
  });
}
