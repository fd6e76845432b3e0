// Numbers as people type them, in a flag or a file.

/** Digits, perhaps in groups (`1_000`) or with a fraction. A comma is left out, since `1,500` has two meanings. */
export const DECIMAL = String.raw`(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)`;

const NUMBER = new RegExp(String.raw`^(?:(0x[\da-f]+)|([+-]?${DECIMAL}(?:e[+-]?\d+)?)(k)?)$`, 'i');

/** The value of `2500`, `2_500`, `2.5k`, `25e2` or `0x9c4`, or NaN, which is within no bounds. */
export function numberOf(text: string): number {
  const [, hex, decimal, thousands] = NUMBER.exec(text.trim()) ?? [];
  const value = Number(hex ?? decimal?.replaceAll('_', ''));
  return thousands ? Math.round(value * 1e6) / 1000 : value;
}

/** As `numberOf`, if that is a whole number from `least` to `most`. */
export function wholeNumberOf(text: string, least: number, most: number): number | undefined {
  const value = numberOf(text);
  return Number.isInteger(value) && value >= least && value <= most ? value : undefined;
}

/** The 5 of `5%`, or undefined if the text has no percent sign. */
export function percentOf(text: string): number | undefined {
  const trimmed = text.trim();
  return trimmed.endsWith('%') ? numberOf(trimmed.slice(0, -1)) : undefined;
}

/** The word that stands for "as fast as can be". */
export function isMax(text: string | undefined): boolean {
  return text?.trim().toLowerCase() === 'max';
}
