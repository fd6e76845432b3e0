// CDRs as charges: those that share a call id are the partial records of one.

import type { Entry, Field, Side } from '../side.ts';
import type { Agreement } from './agreement.ts';
import { byTime } from './by-time.ts';

export class Charge {
  readonly cdrs: Entry[];
  readonly time: number;
  /** Where its durations lead, in milliseconds. */
  end: number;

  constructor(first: Entry, milliseconds: number) {
    this.cdrs = [first];
    this.time = first.time;
    this.end = first.time + milliseconds;
  }

  get signature(): string {
    return this.cdrs.map(signatureOf).join('\n');
  }
}

/** Ids are used again in time, so a CDR that starts this long after a charge has ended is another call's. */
const LONGEST_PAUSE = 3_600_000;

/** The same for a CDR and its copy. */
export function signatureOf({ time, values, called }: Entry): string {
  return `${time} ${called} ${values.join(' ')}`;
}

export function chargesOf(cdrs: Entry[], callId: Field | undefined, { duration }: Agreement): Charge[] {
  const charges: Charge[] = [];
  const byId = new Map<string, Charge>();
  for (const cdr of cdrs.sort(byTime)) {
    const milliseconds = 1000 * Number(cdr.values[duration] ?? 0);
    const id = callId && cdrs.length > 1 ? cdr.texts[callId.at]! : '';
    const known = byId.get(id);
    if (known !== undefined && cdr.time <= known.end + LONGEST_PAUSE) {
      known.cdrs.push(cdr);
      known.end += milliseconds;
    } else {
      charges.push(new Charge(cdr, milliseconds));
      if (/[^0]/.test(id)) byId.set(id, charges.at(-1)!);
    }
  }
  return charges;
}

/** What the CDRs that a call was given make of it. */
export function verdictOn(
  call: Entry,
  cdrs: readonly Entry[],
  { sequence }: Side,
  agreement: Agreement,
): 'matched' | 'different' | 'duplicated' {
  const holds = (some: readonly Entry[]): boolean => agreement.holds(call, some);
  if (cdrs.length === 1) return holds(cdrs) ? 'matched' : 'different';
  const numbers = cdrs.map(({ texts }) => Number.parseInt(sequence ? texts[sequence.at]! : '', 10));
  const numbered = numbers.filter((number) => number > 0);
  if (new Set(numbered).size < numbered.length) return 'duplicated';
  const arePartsOfOne =
    numbers.every((number) => number <= cdrs.length) && new Set(numbers).size === cdrs.length;
  const whole = cdrs.filter((cdr) => holds([cdr])).length;
  if (whole > 1 && (!arePartsOfOne || !holds(cdrs))) return 'duplicated';
  if (holds(cdrs)) return 'matched';
  if (arePartsOfOne) return 'different';
  // One too many of the parts, all of them twice, or the same wrong charge twice.
  const signatures = cdrs.map(signatureOf);
  const isCopy = (at: number): boolean => signatures.indexOf(signatures[at]!) < at;
  const isOverCharged = agreement.kinds.some(
    (_, at) => Number(agreement.charged(cdrs, at)) > Number(agreement.due(call, at)),
  );
  return whole > 0 || (isOverCharged && cdrs.some((cdr, at) => isCopy(at) && isSurplus(cdr, at)))
    ? 'duplicated'
    : 'different';

  /** Parts that all bear the call's start are alike anyway, so a copy must explain the excess. */
  function isSurplus(cdr: Entry, at: number): boolean {
    const hasOwnTimes = cdrs.some(({ time }) => time !== cdr.time);
    const isEachTwice = signatures.every(
      (one) => signatures.filter((other) => other === one).length % 2 === 0,
    );
    return hasOwnTimes || isEachTwice || holds(cdrs.toSpliced(at, 1));
  }
}
