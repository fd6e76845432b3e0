// Durations and amounts, with either decimal mark.

import { durationOf } from '../../../base/duration.ts';
import { type ColumnReader, quoted } from './column.ts';

/** In seconds. */
export const UNITS = { seconds: 1, tenths: 0.1, hundredths: 0.01, ms: 0.001, minutes: 60 } as const;
export type Unit = keyof typeof UNITS;
export type DecimalMark = '.' | ',';

const UNIT_WORDS: readonly (readonly [Unit, RegExp])[] = [
  ['tenths', /tenth|deci|\bds(ec)?s?\b|1 ?\/ ?10(?!\d)|\b0[.,]1 ?s|\b100 ?ms|\b10ths?\b/],
  ['hundredths', /hundredth|centi|\bcs\b|1 ?\/ ?100(?!\d)|\b10 ?ms/],
  ['ms', /milli|\bms(ec)?s?\b/],
  ['minutes', /\bmin(ute)?s?\b(?!:)/],
  ['seconds', /se[ck]|\bs\b/],
];
const PLAIN = /^\d+(\.(\d\d?|\d{4,}))?$/;
const CLOCK = /^(?:(\d+):)?(\d+):([0-5]\d)(?:[.,](\d+))?$/;
const NUMBER = /^-?(\d+([.,]\d+)*|[.,]\d+|\d+[.,])(e[+-]?\d+)?$/i;
/** One mark before three digits may as well separate thousands. */
const AMBIGUOUS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

export function unitIn(heading: string): Unit | undefined {
  const words = heading
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return UNIT_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

export class QuantityColumn implements ColumnReader {
  /** The step of its finest value, in seconds or as an amount. */
  resolution: number;
  /** Whether it is a duration with plain numbers, of which nothing says the unit. */
  lacksUnit = false;
  /** Of durations: whether all that were read are. */
  isInWholeMinutes = true;
  private readonly isDuration: boolean;
  readonly unit: Unit | undefined;
  private mark: DecimalMark | undefined;
  private ambiguous: string | undefined = undefined;
  /** A whole number of the kind that a column with three decimals does not have. */
  private hasWholeNumbers = false;

  constructor(isDuration: boolean, unit: Unit | undefined, mark: DecimalMark | undefined) {
    this.isDuration = isDuration;
    this.unit = unit;
    this.mark = mark;
    // Whole minutes or whole coins are a tariff's rounding, which the user must state.
    this.resolution = isDuration ? Math.min(1, UNITS[unit ?? 'seconds']) : 0.01;
  }

  survey(text: string): string | undefined {
    if (text === '') return undefined;
    const number = this.numberIn(text);
    if (number === undefined) {
      const seconds = this.isDuration ? spelledDuration(text) : undefined;
      if (seconds === undefined)
        return `${quoted(text)} is not ${this.isDuration ? 'a duration' : 'a number'}`;
      this.refine(seconds, 1);
      return undefined;
    }
    this.lacksUnit = this.isDuration && this.unit === undefined;
    if (AMBIGUOUS.test(number)) this.ambiguous ??= number;
    else {
      const mark = markShownBy(number);
      if (mark === undefined) this.hasWholeNumbers ||= number !== '0';
      else if (this.mark !== undefined && mark !== this.mark)
        return `${quoted(text)} does not have the decimal mark "${this.mark}" of the other rows or of --decimal-mark`;
      this.mark ??= mark;
      this.refine(numberWith(number, mark), this.scale);
    }
    return undefined;
  }

  settle(): string | undefined {
    const { ambiguous } = this;
    if (ambiguous === undefined) return undefined;
    // Nobody counts thousandths of a tenth of a second.
    if (this.scale < 1) this.mark ??= ambiguous.includes('.') ? ',' : '.';
    if (!this.hasWholeNumbers && ambiguous.includes('.')) this.mark ??= '.';
    if (this.mark === undefined)
      return `${quoted(ambiguous)} may have decimals or thousands: give --decimal-mark point or --decimal-mark comma`;
    if (ambiguous.includes(this.mark)) this.refine(0.001, this.scale);
    return undefined;
  }

  read(text: string): number | undefined {
    if (text === '') return undefined;
    const number = this.numberIn(text);
    const value =
      number === undefined ? spelledDuration(text) : exact(numberWith(number, this.mark) * this.scale);
    if (value !== undefined && value % 60 !== 0) this.isInWholeMinutes = false;
    return value;
  }

  private get scale(): number {
    return UNITS[this.unit ?? 'seconds'];
  }

  private refine(value: number, scale: number): void {
    if (Number.isInteger(value)) return;
    let step = 0.1;
    while (step > 1e-6 && !Number.isInteger(exact(value / step))) step /= 10;
    this.resolution = Math.min(this.resolution, exact(step * scale));
  }

  /** The cell without its currency and its spaces, if it is a number. */
  private numberIn(text: string): string | undefined {
    if (PLAIN.test(text)) return text;
    const plain = text
      .normalize('NFKC')
      .replace(/[\s'’]|^\+/g, '')
      .replace('−', '-');
    const bare = this.isDuration ? plain : plain.replace(/\p{Sc}|^[A-Z]{3}|[A-Z]{3}$/gu, '');
    const signed = bare.replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
    return NUMBER.test(signed) ? signed : undefined;
  }
}

/** Without what binary fractions add. */
export function exact(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}

function markShownBy(number: string): DecimalMark | undefined {
  const at = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
  if (at < 0) return undefined;
  const last = number[at] as DecimalMark;
  // One that is repeated separates thousands.
  return number.indexOf(last) === at ? last : last === '.' ? ',' : '.';
}

function numberWith(number: string, mark: DecimalMark | undefined): number {
  if (mark !== ',' && !number.includes(',')) return Number(number);
  return Number(mark === ',' ? number.replaceAll('.', '').replace(',', '.') : number.replaceAll(',', ''));
}

/** The seconds of `00:02:25`, `2:25`, `2m25s` or `PT2M25S`. */
function spelledDuration(text: string): number | undefined {
  const [, hours = 0, minutes, seconds, fraction = 0] = CLOCK.exec(text) ?? [];
  if (minutes !== undefined) return exact(3600 * +hours + 60 * +minutes + Number(`${seconds}.${fraction}`));
  const milliseconds = durationOf(text.replace(/^PT/i, '').replace(',', '.'));
  return milliseconds === undefined ? undefined : exact(milliseconds / 1000);
}
