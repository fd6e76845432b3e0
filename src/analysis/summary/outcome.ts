// How a dialogue ended, from what its steps left waiting and from its transaction portions.
import type { Dialogue } from '../../capture/dialogues/pairing/dialogue.ts';
import { NO_ID } from '../../capture/dialogues/pairing/identity.ts';
import { needsAnswer, type OnAnswer, Playback, suspends, waitsForPerson } from './playback.ts';
import { nameOf, type Timeline } from './timeline.ts';

export const OUTCOMES = ['completed', 'error', 'aborted', 'unanswered', 'returned', 'incomplete'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** A dialogue that the capture cuts off has neither completed nor failed. */
export const isFailure = (outcome: Outcome): boolean => outcome !== 'completed' && outcome !== 'incomplete';

export interface Verdict {
  outcome: Outcome;
  /** The error, the reason of the abort or the return, the unanswered operation, or `prearranged end`. */
  reason: string | undefined;
}

/** In microseconds: when an answer is overdue. A node gets as long as it does in a load run. */
const [NODE_TIMEOUT, PERSON_TIMEOUT] = [5e6, 60e6];

/** What the transaction portions of a dialogue's messages show. */
export interface Transaction {
  readonly heardBothWays: boolean;
  /** Nothing followed the Begin, from either side. */
  readonly isLoneBegin: boolean;
  /** By an End or an Abort. */
  readonly isClosed: boolean;
  /** It must have ended, though that may not have been seen. */
  readonly isSettled: boolean;
  /** In microseconds: when it began, and up to when a message of its own would have been seen. */
  readonly start: number;
  readonly watchedUntil: number;
}

export function judge(dialogue: Dialogue, playback: Playback): Verdict {
  const { begun, heardBothWays, ended: isClosed, isSettled, initiator, start, watchedUntil } = dialogue;
  const isLoneBegin = begun && !heardBothWays && !isClosed && initiator!.peer.id === NO_ID;
  return judgeTransaction({ heardBothWays, isLoneBegin, isClosed, isSettled, start, watchedUntil }, playback);
}

export function judgeTransaction(
  { heardBothWays, isLoneBegin, isClosed, isSettled, start, watchedUntil }: Transaction,
  { fault, oldest, isOver }: Playback,
): Verdict {
  if (fault !== undefined) return fault;
  // With one direction missing from the capture, silence proves nothing.
  if (heardBothWays || isLoneBegin) {
    let asked = oldest;
    while (asked !== undefined && !isLoneBegin && !needsAnswer(asked)) asked = asked.newer;
    // A release or an End makes a result needless, as when the caller hangs up during a prompt.
    if (isLoneBegin || (asked !== undefined && (suspends(asked) || !isOver))) {
      const timeout = asked !== undefined && waitsForPerson(asked) ? PERSON_TIMEOUT : NODE_TIMEOUT;
      if (isSettled || watchedUntil - (asked?.time ?? start) >= timeout)
        return { outcome: 'unanswered', reason: asked === undefined ? 'Begin' : nameOf(asked.code) };
      return { outcome: 'incomplete', reason: undefined };
    }
  }
  if (isClosed) return { outcome: 'completed', reason: undefined };
  if (isOver || isSettled) return { outcome: 'completed', reason: 'prearranged end' };
  return { outcome: 'incomplete', reason: undefined };
}

/** Plays a captured timeline, whose frames may have come in any order. */
export function played(timeline: Timeline, onAnswer?: OnAnswer): Playback {
  const playback = new Playback(onAnswer);
  const steps = inOrder(timeline);
  for (let at = 0; at < steps.length; at += 2) playback.push(steps[at]!, steps[at + 1]! | 0);
  return playback;
}

function inOrder(timeline: Timeline): Timeline {
  let at = 2;
  while (at < timeline.length && timeline[at]! >= timeline[at - 2]!) at += 2;
  if (at >= timeline.length) return timeline;
  const places = Array.from({ length: timeline.length / 2 }, (_, step) => 2 * step);
  return places
    .sort((a, b) => timeline[a]! - timeline[b]!)
    .flatMap((place) => [timeline[place]!, timeline[place + 1]!]);
}
