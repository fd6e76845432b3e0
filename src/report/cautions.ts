// What a reader must know before trusting a run's figures. None of it decides the verdict.
import { percentile } from '../base/histogram.ts';
import { didYouMean } from '../base/suggest.ts';
import type { CapacityCurve } from '../load/measurement/capacity-curve.ts';
import { backlogOf } from '../load/measurement/rates.ts';
import { countsOf, overall, type Snapshot, totalOf } from '../load/measurement/snapshot.ts';
import { AHEAD_OF_REAL_TIME } from '../runtime/call.ts';
import { DECISIONS } from '../runtime/decisions.ts';
import * as show from './numbers.ts';
import { type RunResult, shareOf } from './run.ts';
import { eventsNamed, hasThresholdOn } from './thresholds/threshold.ts';

export function* cautionsOf(run: RunResult): Generator<string> {
  const { measured, stoppedBy, capacity } = run;
  if (stoppedBy !== undefined) yield `Stopped early: ${stoppedBy}.`;
  yield* changedRate(run);
  yield* missedMessageRate(run);
  yield* partOfTheLoad(run);
  yield* unknownCounters(run);
  yield* aheadOfRealTime(measured);
  if (capacity) return yield* doubtfulCapacity(capacity);
  yield* unjudged(run);
  const backlog = backlogOf(measured, run.loadSeconds);
  if (backlog > 0) {
    yield `Answers were ${show.duration(backlog)} behind when the load ended, which the achieved rate includes.`;
  }
  yield* lateness(measured);
}

function* changedRate({ changes = [] }: RunResult): Generator<string> {
  const count = changes.filter(({ action }) => action !== 'stop').length;
  if (count === 0) return;
  yield `The rate was changed or paused during the run (${show.plural(count, 'change')}), so the load was not the one in its settings.`;
}

/** A rate in messages rests on a count of messages in each dialogue, which the peer has a say in. */
function* missedMessageRate({ settings, measured, unfinished }: RunResult): Generator<string> {
  const assumed = Number(settings.messagesPerDialogue);
  const actual = (measured.sent + measured.received) / measured.started;
  if (unfinished || !(Math.abs(actual / assumed - 1) > 0.05)) return;
  yield `The rate in messages assumed ${show.figure(assumed)} to a dialogue, but there were ${show.figure(actual)}, so the link carried ${show.percent(actual / assumed)} of that rate.`;
}

function* partOfTheLoad(run: RunResult): Generator<string> {
  const { shards, thresholds } = run;
  if (shards && shards.indexes.length < shards.count) {
    const which = `${shards.indexes.length === 1 ? 'shard' : 'shards'} ${shards.indexes.join(', ')}`;
    yield `This is only a part of the load: ${which} of ${shards.count}.`;
  }
  if (shareOf(run) < 1 && thresholds.some(({ unit }) => unit === '/s')) {
    yield 'The rate is judged as if every shard had done as this one did.';
  }
}

/** Counters have free names, so a mistyped one cannot be refused beforehand. */
function* unknownCounters({ thresholds, measured: { events } }: RunResult): Generator<string> {
  for (const { metric, text } of thresholds) {
    if (metric.kind !== 'event' || eventsNamed(metric.name, events).length > 0) continue;
    if (DECISIONS.some((decision) => decision === metric.name.split(':')[0])) continue;
    const hint = didYouMean(metric.name, [...events.keys(), ...DECISIONS]);
    yield `Nothing named "${metric.name}" was counted${hint}, so ${text} took it as 0.`;
  }
}

function* aheadOfRealTime({ events }: Snapshot): Generator<string> {
  const times = events.get(AHEAD_OF_REAL_TIME);
  if (times === undefined) return;
  yield `The SCP refused or released ${show.plural(times, 'shortened call')} on a report of more time than had really passed. It may compare reports with its own clock: try --speed 1.`;
}

/** What went wrong, whether or not a threshold allows it. */
function* unjudged({ measured, thresholds }: RunResult): Generator<string> {
  const { planned, dropped, gapped, failed } = countsOf(measured);
  if (dropped > gapped) {
    const share = show.percent((dropped - gapped) / planned);
    yield `${share} of the planned dialogues were never started, so the target got less load than planned.`;
  }
  if (failed > 0 && thresholds.length > 0 && !hasThresholdOn(thresholds, 'failed', 'completed', 'rate')) {
    yield `${show.plural(failed, 'dialogue')} failed, and no threshold limits that. Add one such as 'failed<0.1%'.`;
  }
  const unanswered = totalOf(measured.unanswered);
  if (unanswered > 0 && measured.latency.size > 0) {
    yield `The percentiles leave out ${show.plural(unanswered, 'request')} that got no answer. A threshold takes each as later than any limit.`;
  }
}

function* doubtfulCapacity({ rate, steps }: CapacityCurve): Generator<string> {
  if (rate > 0 && steps.some(({ offered, passed }) => !passed && offered <= rate)) {
    yield 'A trial at or below that rate failed, and passed when it was repeated, so the target may not hold it steadily.';
  }
  // A short trial can meet a loose threshold at a rate that the target could not keep up.
  const best = steps.findLast(({ offered }) => offered === rate);
  if (!best || best.achieved > 0.95 * rate * (1 - best.failedShare)) return;
  yield `At that rate the target got through only ${show.rate(best.achieved)}, so a queue was growing. Use longer trials (--duration) or a tighter threshold.`;
}

function* lateness(measured: Snapshot): Generator<string> {
  const lag = percentile(overall(measured.lag), 99);
  if (lag < 5 || lag < percentile(overall(measured.latency), 99) / 2) return;
  const { readLate } = measured;
  const left =
    readLate > 0 ? ` It leaves out ${show.plural(readLate, 'answer')} read after a stall of capwire.` : '';
  yield `capwire sent or read late (lag p99 ${show.time(lag)}), which latency includes. Service time is the target's share.${left}`;
}
