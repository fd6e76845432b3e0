import { durationOf, notADuration } from '../../base/duration.ts';
import { InputError } from '../../base/errors.ts';
import { numberOf } from '../../base/number.ts';
import { didYouMean } from '../../base/suggest.ts';
import { TIME_KINDS } from '../../load/measurement/snapshot.ts';
import type { Metric, Threshold } from './threshold.ts';

const DIALOGUE_COUNTS = [
  'planned',
  'started',
  'completed',
  'failed',
  'stopped',
  'dropped',
  'gapped',
] as const;
const NAMED_STATISTICS: ReadonlyMap<string, number | 'mean'> = new Map<string, number | 'mean'>([
  ['min', 0],
  ['median', 50],
  ['mean', 'mean'],
  ['avg', 'mean'],
  ['max', 100],
]);

/** Reports every mistake at once. An operation that is not among `operations`, if those are given, is one. */
export function parseThresholds(texts: readonly string[], operations?: readonly string[]): Threshold[] {
  const mistakes: string[] = [];
  const thresholds = texts.flatMap((text) => {
    try {
      return [parseThreshold(text.trim(), operations)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes.push(`threshold "${text}": ${error.message}`);
      return [];
    }
  });
  if (mistakes.length > 0) throw new InputError(mistakes.join('\n'));
  return thresholds;
}

function parseThreshold(text: string, operations: readonly string[] | undefined): Threshold {
  const [, name, sign, limit] = /^([^<>=]+)(<=|>=|==?|<|>)([^<>=]+)$/.exec(text) ?? [];
  if (!name || !sign || !limit) {
    throw new InputError("write a figure, a comparison and a limit, in quotes: 'initialDP.p99<20ms'");
  }
  const metric = parseMetric(name.trim(), operations);
  const comparison = (sign === '=' ? '==' : sign) as Threshold['comparison'];
  return { text, metric, comparison, ...parseLimit(limit.trim(), metric) };
}

function parseMetric(name: string, operations: readonly string[] | undefined): Metric {
  const entry = DIALOGUE_COUNTS.find((known) => known === name || `dialogues.${known}` === name);
  if (entry) return { kind: 'dialogues', entry };
  if (name === 'failures') return { kind: 'dialogues', entry: 'failed' };
  if (/^failures\../.test(name)) return { kind: 'failure', reason: name.slice('failures.'.length) };
  if (/^events\../.test(name)) return { kind: 'event', name: name.slice('events.'.length) };
  if (name === 'rate') return { kind: 'rate' };

  const parts = name.split(/\.(?!\d)/);
  const last = parts.pop()!;
  const statistic = NAMED_STATISTICS.get(last) ?? parsePercentile(last);
  const times = TIME_KINDS.find((kind) => parts.includes(kind)) ?? 'latency';
  const [operation, surplus] = parts.filter((part) => part !== times);
  if (statistic === undefined || surplus !== undefined || operation === '') {
    const hint = didYouMean(last, name === last ? [...DIALOGUE_COUNTS, 'rate'] : NAMED_STATISTICS.keys());
    throw new InputError(
      `unknown figure ${name}${hint}; use one like initialDP.p99, lag.max, failed, rate or events.released`,
    );
  }
  if (operation !== undefined && operations && !operations.includes(operation)) {
    throw new InputError(
      `unknown operation ${operation}${didYouMean(operation, [...operations, ...TIME_KINDS])}`,
    );
  }
  return { kind: 'time', times, operation, statistic };
}

/** `p95`, `p99.9`, `p999` as in the result's keys, or `p(95)` as in k6. */
function parsePercentile(text: string): number | undefined {
  const digits = /^p(\d+(?:\.\d+)?)$/.exec(text.replace(/^p\((.*)\)$/, 'p$1'))?.[1];
  const percent = Number(digits?.replace(/^99(\d+)$/, '99.$1'));
  return percent <= 100 ? percent : undefined;
}

function parseLimit(text: string, { kind }: Metric): Pick<Threshold, 'limit' | 'unit'> {
  if (kind === 'time') {
    const limit = durationOf(text);
    if (limit === undefined) throw new InputError(notADuration(text));
    return { limit, unit: 'ms' };
  }
  const [, digits = '', unit] = /^([\d.][\w.]*) *(%|\/s|)$/.exec(text) ?? [];
  const limit = numberOf(digits);
  if (unit === '%' && limit <= 100) return { limit, unit };
  if (kind === 'rate') {
    if ((unit === '' || unit === '/s') && Number.isFinite(limit)) return { limit, unit: '/s' };
    throw new InputError(`"${text}" is not a rate (950) or a share of the offered one (95%)`);
  }
  if (unit === '' && Number.isInteger(limit)) return { limit, unit };
  throw new InputError(`"${text}" is not a number of dialogues (10) or a share of them (0.5%)`);
}
