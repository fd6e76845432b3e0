import type { Dialogue } from '../../capture/dialogues/pairing/dialogue.ts';
import type { Facts } from './facts.ts';
import type { Timeline } from './timeline.ts';

/** What is gathered of a dialogue while its messages go by. */
interface Notes {
  readonly timeline: Timeline;
  facts: Facts | undefined;
}

export function notesOf(dialogue: Dialogue): Notes {
  dialogue.notes ??= { timeline: [], facts: undefined } satisfies Notes;
  return dialogue.notes as Notes;
}
