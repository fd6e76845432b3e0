// The small values of a scenario: times that vary, shares, numbers and ranges.

import { z } from 'zod';
import { durationOf, notADuration } from '../../base/duration.ts';
import { numberOf, percentOf } from '../../base/number.ts';
import type { Spread } from '../../base/spread.ts';
import { numberIn, yamlDuration, yamlText } from '../../base/yaml.ts';
import { notOneOf } from '../../base/yaml-mistakes.ts';
import {
  type Identity,
  identityFault,
  type NumberRange,
  numberAt,
  parseRange,
} from '../subscribers/numbers.ts';

const DAY = 86_400_000;

export const duration = yamlDuration.refine((time) => time <= DAY, 'must be at most 24h');

const fixedOrUniform = yamlText.transform((text, context): Spread => {
  const ends = text.split('..');
  const [min, max] = ends.map(durationOf);
  const bad = ends.length > 2 ? text : ends.find((end) => durationOf(end) === undefined);
  if (bad !== undefined) context.addIssue(notADuration(bad.trim()));
  else if ((max ?? min!) > DAY) context.addIssue('must be at most 24h');
  else if (max === undefined) return { kind: 'fixed', value: min! };
  else if (max < min!) context.addIssue(`${text} must start with the shorter time`);
  return { kind: 'uniform', min: min!, max: max! };
});

const curve = z
  .strictObject({
    mean: duration.refine((mean) => mean > 0, 'must be more than 0'),
    distribution: z.enum(['exponential', 'normal', 'lognormal']).default('exponential'),
    deviation: duration.optional().describe('The standard deviation, for normal and lognormal.'),
    min: duration.optional(),
    max: duration.optional(),
  })
  .refine(({ min = 0, max = DAY }) => min <= max, despiteOthers('max is below min', 'min', 'max'))
  .refine(
    ({ distribution, deviation }) => (distribution === 'exponential') === (deviation === undefined),
    despiteOthers(
      'a deviation goes with distribution: normal or lognormal, and they need one',
      'distribution',
      'deviation',
    ),
  )
  .transform(
    ({ distribution: kind, mean, deviation, min = 0, max = DAY }): Spread =>
      kind === 'exponential' ? { kind, mean, min, max } : { kind, mean, deviation: deviation!, min, max },
  );

const samples = z
  .array(duration)
  .min(1)
  .transform((values): Spread => ({ kind: 'samples', values }));

export const time = z.union([fixedOrUniform, curve, samples]).meta({
  id: 'time',
  description: 'A time that may vary: 30s, 2s..10s, [10s, 1m] or { mean: 90s }.',
});

/** `5%` or `0.05`, as a fraction. */
export const share = yamlText
  .transform((text, context) => {
    const percent = percentOf(text);
    const fraction = percent === undefined ? numberOf(text) : percent / 100;
    if (!(fraction >= 0 && fraction <= 1))
      context.addIssue(`"${text}" is not a share: write 0% to 100%, or 0 to 1`);
    return fraction;
  })
  .meta({ id: 'share', description: 'A share, such as 5% or 0.05.' });

/** `70` or `70%`: only its proportion to the others counts. */
export const weight = yamlText
  .transform((text, context) => {
    const value = percentOf(text) ?? numberOf(text);
    if (!(value >= 0 && value < Infinity)) context.addIssue(`"${text}" is not a weight: write 3 or 70%`);
    return value;
  })
  .meta({ id: 'weight', description: 'A weight, such as 3 or 70%, in proportion to the others.' });

export type Weights<T> = [choice: T, weight: number][];

/** One of `names`, a list of equally likely ones, or several with their weights. */
export function weighted<const N extends string>(names: readonly N[]): z.ZodType<Weights<N>> {
  const weights = z.strictObject(Object.fromEntries(names.map((name) => [name, weight.optional()])));
  return weightsOf(choice(names), weights);
}

export function weightsOf<N extends string>(
  one: z.ZodType<N>,
  weights: z.ZodType<object>,
): z.ZodType<Weights<N>> {
  const several = weights
    .transform((weights) => Object.entries(weights) as [N, number][])
    .refine((choices) => choices.some(([, part]) => part > 0), ifNothingElse('needs a weight above 0'));
  return z.union([oneOrMore(one).transform((names) => names.map((name): [N, number] => [name, 1])), several]);
}

/** One of `names`, where a name may look like a number. */
function choice<const N extends string>(names: readonly N[]): z.ZodType<N> {
  const typed = names.map((name) => (/^\d+$/.test(name) ? Number(name) : name));
  return yamlText.pipe(z.enum(names) as z.ZodType<N, string>).meta({ enum: typed });
}

export function range(identity: Identity): z.ZodType<NumberRange> {
  return yamlText.transform((text, context) => {
    const numbers = parseRange(text);
    const fault = typeof numbers === 'string' ? numbers : identityFault(identity, numberAt(numbers, 0));
    if (fault) context.addIssue(fault);
    return numbers as NumberRange;
  });
}

/** One number, without its `+` and spaces. */
export function digits(identity: Identity): z.ZodType<string> {
  return yamlText.transform((text, context) => {
    const bare = text.replace(/^\+|\s/g, '');
    const fault = identityFault(identity, bare);
    if (fault) context.addIssue(fault);
    return bare;
  });
}

/** One value or a list of them, as a list. */
export function oneOrMore<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.union([item.transform((value) => [value]), z.array(item).min(1)]);
}

export const whole = (min: number, max: number): z.ZodType<number> =>
  z.preprocess(numberIn, z.int().min(min).max(max));
export const amount = (min: number, max: number): z.ZodType<number> =>
  z.preprocess(numberIn, z.number().min(min).max(max));

/** A fixed time within what the protocol can carry. */
export function durationWithin(min: string, max: string): z.ZodType<number> {
  const isWithin = (value: number): boolean => value >= durationOf(min)! && value <= durationOf(max)!;
  return yamlDuration.refine(isWithin, `must be from ${min} to ${max}`);
}

export const serviceKey = whole(0, 2 ** 31 - 1).meta({
  id: 'serviceKey',
  description: 'Names a service of the gsmSCF.',
});
export const cause = whole(1, 127).describe('A Q.850 cause.');
export const keys = yamlText.pipe(z.string().regex(/^[\d*#]{0,32}$/, 'must be up to 32 digits, * or #'));

/**
 * A list item that is one verb: `- release`, or `- release: { cause: 21 }`. A verb may stand alone if its
 * schema takes nothing.
 */
export function verb<T>(verbs: Readonly<Record<string, z.ZodType<T>>>): z.ZodType<T> {
  const entries = Object.entries(verbs);
  const bare = entries.filter(([, schema]) => schema.safeParse(null).success).map(([name]) => name);
  const alone = z
    .enum(bare, { error: ({ input }) => aloneFault(input, Object.keys(verbs)) })
    .transform((name) => verbs[name]!.parse(null));
  const keyed = z
    .strictObject(Object.fromEntries(entries.map(([name, schema]) => [name, schema.optional()])))
    .refine(
      (given) => Object.keys(given).length === 1,
      ifNothingElse('needs exactly one key: start each step with a dash'),
    )
    .transform((given) => Object.values(given)[0] as T);
  return z.union([alone, keyed]);
}

/** For a complaint that a misspelt key would also cause. */
export function ifNothingElse(error: string): z.core.$ZodCustomParams {
  return { error, when: ({ issues }) => issues.length === 0 };
}

/** For a check of an object that runs despite other mistakes, unless they are in the keys that it `reads`. */
export function despiteOthers(error: string, ...reads: string[]): z.core.$ZodCustomParams {
  const isInTheWay = ({ code, path = [] }: z.core.$ZodRawIssue): boolean =>
    path.length === 0 ? code === 'invalid_type' : reads.includes(String(path[0]));
  return { error, when: ({ issues }) => !issues.some(isInTheWay) };
}

function aloneFault(input: unknown, verbs: string[]): string {
  if (typeof input !== 'string') return 'expected a step';
  return verbs.includes(input) ? `${input} needs a value` : notOneOf(input, verbs);
}
