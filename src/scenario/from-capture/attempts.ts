// What became of a captured call, as far as its reports tell.
import type { Fields } from '../../analysis/fields.ts';
import { CAUSE, causeOf, legIdOf } from '../../roles/common/octets.ts';
import type { Attempt, Outcome } from '../../roles/ssf/plan.ts';

/** An invoke, at a time in milliseconds, which is NaN in a file of hex. */
export interface CapturedInvoke {
  time: number;
  operation: string;
  argument: Fields;
}

const OUTCOMES: Readonly<Record<string, Outcome>> = {
  oAnswer: 'answer',
  tAnswer: 'answer',
  oCalledPartyBusy: 'busy',
  tBusy: 'busy',
  oNoAnswer: 'noAnswer',
  tNoAnswer: 'noAnswer',
  routeSelectFailure: 'routeFailure',
  oAbandon: 'abandon',
  tAbandon: 'abandon',
};

const ROUTING = ['connect', 'continue', 'continueWithArgument'];

/** For what a capture does not show. */
export const DEFAULT_ATTEMPT: Attempt = { outcome: 'answer', ring: 5000, talk: 90_000, hangsUp: 'caller' };

/** The failure that an InitialDP or an event report tells of, or the answer. */
export function attemptAt(event: unknown, causeOctets: unknown): Attempt | undefined {
  const outcome = OUTCOMES[String(event)];
  const cause = causeOctets instanceof Uint8Array ? causeOf(causeOctets) : undefined;
  const isAbsent = outcome === 'busy' && cause === CAUSE.subscriberAbsent;
  return outcome && { ...DEFAULT_ATTEMPT, outcome: isAbsent ? 'notReachable' : outcome, cause };
}

/** In order; none if nothing was reported. `charged` is the switch's own count of the talk time. */
export function attemptsIn(invokes: readonly CapturedInvoke[], charged: number | undefined): Attempt[] {
  const attempts: Attempt[] = [];
  let since: number | undefined;
  let talking: Attempt | undefined;
  for (const { time, operation, argument } of invokes) {
    if (ROUTING.includes(operation)) since ??= time;
    const event = operation === 'eventReportBCSM' ? String(argument.eventTypeBCSM) : '';
    const [details] = Object.values(argument.eventSpecificInformationBCSM ?? {});
    const attempt = talking ? undefined : attemptAt(event, details?.busyCause ?? details?.failureCause);
    const elapsed = Math.round(time - (since ?? Number.NaN));
    const lasted = (fallback: number): number => (elapsed >= 0 ? elapsed : fallback);
    if (attempt) {
      attempts.push(Object.assign(attempt, { ring: lasted(DEFAULT_ATTEMPT.ring) }));
      talking = attempt.outcome === 'answer' ? attempt : undefined;
      since = talking && time;
    } else if (/^[ot]Disconnect$/.test(event) || (talking && operation === 'releaseCall')) {
      if (attempts.length === 0) attempts.push({ ...DEFAULT_ATTEMPT });
      else if (talking === undefined) continue;
      const hangsUp = legIdOf(argument.legID as Parameters<typeof legIdOf>[0]) === 2 ? 'called' : 'caller';
      Object.assign(attempts.at(-1)!, { talk: lasted(DEFAULT_ATTEMPT.talk), hangsUp });
      since = talking = undefined;
    }
  }
  if (charged && attempts.length === 0) attempts.push({ ...DEFAULT_ATTEMPT });
  const answered = attempts.filter(({ outcome }) => outcome === 'answer');
  if (charged && answered.length === 1 && chargedLegs(invokes) === 1) answered[0]!.talk = charged;
  return attempts;
}

function chargedLegs(invokes: readonly CapturedInvoke[]): number {
  const reports = invokes.filter(({ operation }) => operation === 'applyChargingReport');
  const legs = reports.map(({ argument }) =>
    JSON.stringify(argument.timeDurationChargingResult?.aChChargingAddress),
  );
  return new Set(legs).size;
}
