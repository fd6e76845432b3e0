// Parsers that commander calls for an option's value.
import { InvalidArgumentError } from 'commander';
import { wholeNumberOf } from '../../base/number.ts';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = wholeNumberOf(text, least, most);
    if (value !== undefined) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

/** For an option that may be repeated, or given a list with commas. */
export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}

/** For an option that may be repeated. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
