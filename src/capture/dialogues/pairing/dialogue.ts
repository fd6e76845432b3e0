import type { Facts } from '../../../analysis/summary/facts.ts';
import type { Timeline } from '../../../analysis/summary/timeline.ts';
import type { Reading } from '../decoder.ts';
import type { Held } from '../held-messages.ts';
import type { DialogueQueue } from './dialogue-queue.ts';
import { Party } from './party.ts';
import type { Sightings } from './sightings.ts';
import type { TrackedMessage } from './tracker.ts';

/** A TCAP dialogue, as far as the capture has shown it. Times are in microseconds, and 0 in bare hex. */
export class Dialogue {
  /** Counts from 1, in the order of the input. */
  readonly id: number;
  /** The sender of the first message that was seen, and its receiver. */
  readonly first: Party = new Party(this);
  readonly second: Party = new Party(this);
  /** Known from the Begin, or from the answer that names the context. */
  initiator: Party | undefined = undefined;
  context: string | undefined = undefined;
  begun = false;
  /** The first answer, which names the context, was seen. */
  confirmed = false;
  /** Who sent the End or Abort. */
  closer: Party | undefined = undefined;
  /** When a later Begin took its transaction id, so that it must have ended. */
  supersededAt: number | undefined = undefined;
  start: number;
  end: number;
  firstFrame: number;
  /** Without the copies seen on other links. */
  messages = 0;

  // What its readers note.
  reading: Reading | undefined = undefined;
  /** Without a context: how many more of its messages read as CAP than do not. */
  evidence = 0;
  protocol: 'cap' | 'map' | 'tcap' = 'tcap';
  phase: number | undefined = undefined;
  timeline: Timeline | undefined = undefined;
  facts: Facts | undefined = undefined;
  held: Held[] | undefined = undefined;

  // The tracker's own.
  readonly sightings: Sightings = [];
  /** An End or Abort seen with nothing before it: a later message may show whose it is. */
  stray: TrackedMessage | undefined = undefined;
  /** The id that its End had while that was a stray. */
  strayId = 0;
  queue: DialogueQueue | undefined = undefined;
  /** Since it took its place in the queue. */
  wasHeard = false;
  older: Dialogue | undefined = undefined;
  newer: Dialogue | undefined = undefined;

  constructor(id: number, time: number, frame: number) {
    this.id = id;
    this.start = this.end = time;
    this.firstFrame = frame;
  }

  get isSettled(): boolean {
    return this.closer !== undefined || this.supersededAt !== undefined;
  }

  get heardBothWays(): boolean {
    return this.first.hasSpoken && this.second.hasSpoken;
  }
}
