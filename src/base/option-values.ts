// The values of options. Each reader refuses with one line that names its option.

import { parseDuration } from './duration.ts';
import { InputError } from './errors.ts';
import { numberOf, wholeNumberOf } from './number.ts';

/** Dialogues a second. */
export const MAX_RATE = 10_000_000;

export function readRate(text: string, name: string, least = 0.001): number {
  const rate = numberOf(text.replace(/\/s$/i, ''));
  if (rate >= least && rate <= MAX_RATE) return rate;
  throw new InputError(
    `${name}: "${text}" is not a number of dialogues a second from ${least} to ${MAX_RATE}`,
  );
}

export function readCount(text: string, name: string, most: number, least = 1): number {
  const count = wholeNumberOf(text, least, most);
  if (count !== undefined) return count;
  throw new InputError(`${name}: "${text}" is not a whole number from ${least} to ${most}`);
}

export function readSeed(text: string): number {
  return readCount(text, '--seed', Number.MAX_SAFE_INTEGER, 0);
}

export function readLength(text: string, name: string): number {
  const milliseconds = parseDuration(text, name);
  if (milliseconds > 0) return milliseconds;
  throw new InputError(`${name}: the time must be more than zero`);
}
