import type { Snapshot } from '../load/measurement/snapshot.ts';
import { DECISIONS, RELEASED_WITH } from '../runtime/decisions.ts';
import * as show from './numbers.ts';
import { largestFirst } from './tables.ts';

const SHOWN_CAUSES = 4;

export function isDecision(event: string): boolean {
  return event.startsWith(RELEASED_WITH) || DECISIONS.some((decision) => decision === event);
}

/** What the SCP did with the calls, in a sentence. Nothing where it had none to decide, as with MAP. */
export function decisionsOf({ events }: Snapshot): string | undefined {
  if (!DECISIONS.some((decision) => events.has(decision))) return undefined;
  const counts = DECISIONS.map((decision) => `${decision} ${show.count(events.get(decision) ?? 0)}`);
  const causes = largestFirst(events)
    .filter(([name]) => name.startsWith(RELEASED_WITH))
    .map(([name, count]) => `cause ${name.slice(RELEASED_WITH.length)}: ${show.count(count)}`);
  const shown = causes.length > SHOWN_CAUSES ? [...causes.slice(0, SHOWN_CAUSES), '…'] : causes;
  return `The SCP ${counts[0]}, ${counts[1]} and ${counts[2]}${shown.length > 0 ? ` (${shown.join('; ')})` : ''}.`;
}
