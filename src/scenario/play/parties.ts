// Draws what the parties to a call do.
import { type Draw, drawFrom, drawWeighted } from '../../base/spread.ts';
import type { TrafficCase, TriggerPoint } from '../../roles/common/traffic-cases.ts';
import type { Attempt, MidCallEvent, Outcome } from '../../roles/ssf/plan.ts';
import { attemptOutcomeOf, type SipOutcome } from '../../roles/ssf/sip.ts';
import type { AttemptEntry, PartiesEntry } from '../format/calls.ts';
import { type NumberRange, numberAt } from '../subscribers/numbers.ts';

/** The outcomes that bring a call to a trigger at a failure point, the default first. */
export const FAILURES_AT: Partial<Record<TriggerPoint, readonly Outcome[]>> = {
  routeSelectFailure: ['routeFailure'],
  tBusy: ['busy', 'notReachable'],
  tNoAnswer: ['noAnswer'],
};

type Ending = Pick<Attempt, 'outcome' | 'cause'>;

export function endingsOf(
  entry: AttemptEntry,
  trafficCase: TrafficCase,
  defaultOutcome: Outcome,
): [Ending, number][] {
  const { outcome = [[defaultOutcome, 1]], sip, cause } = entry;
  if (!sip) return outcome.map(([name, weight]) => [{ outcome: name, cause }, weight]);
  return sip.map(([response, weight]) => {
    const ending = attemptOutcomeOf((Number(response) || response) as SipOutcome, trafficCase);
    return [{ outcome: ending.outcome, cause: cause ?? ending.cause }, weight];
  });
}

export function drawParties(
  entry: PartiesEntry,
  trafficCase: TrafficCase,
  trigger?: TriggerPoint,
): Draw<Attempt> {
  const defaultOutcome = (trigger && FAILURES_AT[trigger]?.[0]) ?? 'answer';
  const later = entry.next.reduceRight<Draw<Attempt> | undefined>(
    (next, attempt) => drawAttempt(attempt, endingsOf(attempt, trafficCase, 'answer'), next),
    undefined,
  );
  return drawAttempt(entry, endingsOf(entry, trafficCase, defaultOutcome), later);
}

function drawAttempt(
  entry: AttemptEntry,
  endings: [Ending, number][],
  next: Draw<Attempt> | undefined,
): Draw<Attempt> {
  const ending = drawWeighted(endings);
  const ring = drawFrom(entry.ring);
  const talk = drawFrom(entry.talk);
  const hangsUp = drawWeighted(entry.hangsUp);
  const events = entry.events.length > 0 ? drawEvents(entry.events) : undefined;
  return (random) => {
    const { outcome, cause } = ending(random);
    return {
      outcome,
      // The network's timer or the gsmSCF's ends a call that no one answers.
      ring: outcome === 'noAnswer' ? 0 : Math.round(ring(random)),
      talk: Math.round(talk(random)),
      hangsUp: hangsUp(random),
      cause,
      events: events?.(random),
      next: next?.(random),
    };
  };
}

function drawEvents(events: AttemptEntry['events']): Draw<MidCallEvent[]> {
  const possible = events.map(({ share, at, ...event }) => ({ share, at: drawFrom(at), event }));
  return (random) =>
    possible
      .filter(({ share }) => random.chance(share))
      .map(({ at, event }) => ({ ...event, at: Math.round(at(random)) }))
      .sort((a, b) => a.at - b.at);
}

/** Each range is as likely as any other, whatever its size. */
export function drawNumber(ranges: readonly NumberRange[]): Draw<string> {
  const pick = drawWeighted(ranges.map((range) => [range, 1]));
  return (random) => {
    const range = pick(random);
    return numberAt(range, random.below(range.count));
  };
}
