import { InputError } from './errors.ts';
import { DECIMAL, numberOf } from './number.ts';

const UNITS: readonly [names: RegExp, milliseconds: number][] = [
  [/^(d|days?)$/, 86_400_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^([uµμ]s|usecs?|microseconds?)$/, 0.001],
];
const PART = new RegExp(String.raw`(${DECIMAL})\s*(\p{L}+)\s*`, 'guy');

/** The milliseconds of `30s`, `5min` or `1m30s`, or undefined. Only zero may go without a unit. */
export function durationOf(text: string): number | undefined {
  const trimmed = text.trim().toLowerCase();
  if (trimmed === '0') return 0;
  let total = 0;
  const rest = trimmed.replace(PART, (_, amount: string, unit: string) => {
    total += numberOf(amount) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? Number.NaN);
    return '';
  });
  return trimmed !== '' && rest === '' && Number.isFinite(total) ? Math.round(total * 1e6) / 1e6 : undefined;
}

export function notADuration(text: string): string {
  const fix = /^[\d._]+$/.test(text) ? `add a unit, as in ${text}s or ${text}ms` : 'write 30s, 20ms or 1m30s';
  return `"${text}" is not a duration: ${fix}`;
}

/** As `durationOf`, for an option: `name` starts the complaint. */
export function parseDuration(text: string, name: string): number {
  const milliseconds = durationOf(text);
  if (milliseconds === undefined) throw new InputError(`${name}: ${notADuration(text)}`);
  return milliseconds;
}
