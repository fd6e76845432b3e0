// Call gapping (TS 29.078 11.5). The gaps are in shared memory, so that all workers act as one switch.
import type { CallGapArg } from '../../protocol/cap/generated/phase4-types.ts';
import { genericNumber } from '../../protocol/values/isup-numbers.ts';

const MAX_GAPS = 256;
const MAX_DIGITS = 26;
/** What a duration of -2 stands for, in seconds. */
const NETWORK_DURATION = 60;

/** A gap is a row of integers. Those from `RANK` on are its criteria. Times are real milliseconds. */
const [ENDS_AT, INTERVAL, OPENS_AT, RANK, KIND, SERVICE_KEY, IS_MANUAL, LENGTH, DIGITS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];
const ROW = DIGITS + MAX_DIGITS;
/** In rising order of priority. */
const [SERVICE, CALLING, CALLED] = [0, 1, 2];
const ANY_SERVICE = -1;
const LATEST = 2 ** 31 - 1;

export function newGapMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(4 * (1 + MAX_GAPS * ROW));
}

/** `gapped`, or the `cGEncountered` of a call that a gap lets through. */
export type Gapping = 'gapped' | 'scpOverload' | 'manualCGencountered' | undefined;

export class CallGaps {
  private readonly rowsUsed: Int32Array;
  private readonly rows: Int32Array[];

  constructor(memory: SharedArrayBuffer) {
    this.rowsUsed = new Int32Array(memory, 0, 1);
    this.rows = Array.from(
      { length: MAX_GAPS },
      (_, index) => new Int32Array(memory, 4 + 4 * ROW * index, ROW),
    );
  }

  /** Starts, renews or removes a gap. With the table full, a new one is ignored. */
  apply(argument: CallGapArg, now: number): void {
    const criteria = criteriaOf(argument);
    const { duration, gapInterval } = argument.gapIndicators;
    if (!criteria || duration === -1) return;
    const used = this.rows.slice(0, Atomics.load(this.rowsUsed, 0));
    // Two workers that add the same gap at once make two rows.
    const rows = used.filter((row) => criteria.every((value, index) => row[RANK + index] === value));
    if (rows.length === 0 && duration !== 0) {
      const free = used.find((row) => row[ENDS_AT]! <= now) ?? this.newRow();
      free?.set([0, 0, 0, ...criteria]);
      if (free) rows.push(free);
    }
    for (const row of rows) {
      row[INTERVAL] = gapInterval;
      const endsAt = duration === 0 ? 0 : now + 1000 * (duration < 0 ? NETWORK_DURATION : duration);
      Atomics.store(row, ENDS_AT, Math.min(endsAt, LATEST));
    }
  }

  /** What the gap of the highest priority that matches makes of a call. */
  admit(serviceKey: number, called: string, calling: string, now: number): Gapping {
    let gap: Int32Array | undefined;
    for (let index = Math.min(Atomics.load(this.rowsUsed, 0), MAX_GAPS) - 1; index >= 0; index--) {
      const row = this.rows[index]!;
      if (row[ENDS_AT]! <= now || (gap && gap[RANK]! > row[RANK]!)) continue;
      if (matches(row, serviceKey, row[KIND] === CALLING ? calling : called)) gap = row;
    }
    if (!gap) return undefined;
    if (!passes(gap, now)) return 'gapped';
    return gap[IS_MANUAL] ? 'manualCGencountered' : 'scpOverload';
  }

  private newRow(): Int32Array | undefined {
    return Atomics.load(this.rowsUsed, 0) < MAX_GAPS
      ? this.rows[Atomics.add(this.rowsUsed, 0, 1)]
      : undefined;
  }
}

function criteriaOf({ gapCriteria, controlType }: CallGapArg): number[] | undefined {
  const compound = gapCriteria.compoundGapCriteria;
  const basic = compound?.basicGapCriteria ?? gapCriteria.basicGapCriteria;
  if (!basic) return undefined;
  const { calledAddressAndService: called, callingAddressAndService: calling } = basic;
  const address = basic.calledAddressValue ?? called?.calledAddressValue ?? calling?.callingAddressValue;
  const digits = address ? genericNumber.read(address)?.digits : '';
  if (digits === undefined || digits.length > MAX_DIGITS) return undefined;
  const kind = calling ? CALLING : address ? CALLED : SERVICE;
  const serviceKey = (basic.gapOnService ?? called ?? calling)?.serviceKey ?? ANY_SERVICE;
  const isManual = Number(controlType === 'manuallyInitiated');
  // 11.5.2.1: a gsmSCF's own gap first; then by kind, the longer number, a service key, manual control.
  const priorities = [
    Number(!!compound?.scfID),
    kind,
    digits.length,
    Number(serviceKey !== ANY_SERVICE),
    isManual,
  ];
  const rank = priorities.reduce((sum, priority) => 32 * sum + priority);
  const keys = digits.replaceAll('b', '*').replaceAll('c', '#');
  return [rank, kind, serviceKey, isManual, digits.length, ...Array.from(keys, (key) => key.charCodeAt(0))];
}

function matches(row: Int32Array, serviceKey: number, number: string): boolean {
  if (row[SERVICE_KEY] !== ANY_SERVICE && row[SERVICE_KEY] !== serviceKey) return false;
  const first = number[0] === '+' ? 1 : 0;
  for (let at = 0; at < row[LENGTH]!; at++)
    if (row[DIGITS + at] !== number.charCodeAt(first + at)) return false;
  return true;
}

/** One call passes in each interval: none if it is -1, and all if it is 0. */
function passes(gap: Int32Array, now: number): boolean {
  const interval = gap[INTERVAL]!;
  if (interval <= 0) return interval === 0;
  const opensAt = Atomics.load(gap, OPENS_AT);
  return opensAt <= now && Atomics.compareExchange(gap, OPENS_AT, opensAt, now + interval) === opensAt;
}
