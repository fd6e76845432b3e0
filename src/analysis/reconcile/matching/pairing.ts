// Gives each CDR of one key to its call. The surest pairs are made first, so that a fault does not spread.

import { InputError } from '../../../base/errors.ts';
import type { Entry } from '../side.ts';
import type { Agreement } from './agreement.ts';
import type { Alignment } from './alignment.ts';
import { byTime, nearest, within } from './by-time.ts';
import type { Charge } from './charges.ts';

export interface Call {
  readonly entry: Entry;
  readonly time: number;
  charges: Charge[];
}

/** More calls of one key at one time than this cannot be told apart. */
const MAX_ALIKE = 2000;
/** How many pairs may be undone to make room for one more. */
const MAX_DEPTH = 8;

/** A sign, besides the charge and the distance in time, that a CDR is a call's. */
export type Clue = (call: Entry, cdr: Entry) => boolean;

const hasSameCalled: Clue = ({ called }, cdr) => called !== '' && called === cdr.called;

const cdrsOf = (charges: readonly Charge[]): Entry[] => charges.flatMap(({ cdrs }) => cdrs);

export class Pairing {
  readonly calls: Call[];
  private readonly charges: readonly Charge[];
  private readonly owners = new Map<Charge, Call>();
  private readonly agreement: Agreement;
  private readonly usual: number;
  private readonly window: number;

  constructor(
    entries: readonly Entry[],
    charges: Charge[],
    agreement: Agreement,
    { usual, window, skew }: Alignment,
    guess?: Clue,
  ) {
    this.calls = entries.map((entry): Call => ({ entry, time: entry.time + skew, charges: [] })).sort(byTime);
    this.charges = charges.sort(byTime);
    this.agreement = agreement;
    this.usual = usual;
    this.window = window;
    const chargeable = this.calls.filter(({ entry }) => agreement.isChargeable(entry));
    for (const clue of [charges.some(({ cdrs }) => cdrs[0]!.called !== '') && hasSameCalled, guess]) {
      if (!clue || entries.length < 2) continue;
      this.pairAgreeing(chargeable, usual, clue);
      this.addCopies();
    }
    // A CDR at the usual distance is its call's even if it disagrees, or two swapped charges would pass.
    for (const reach of [usual, window]) {
      if (this.owners.size === charges.length) return;
      this.pairAgreeing(chargeable, reach);
      this.pairParts(chargeable, reach);
      this.pairAgreeing(this.calls, reach);
      this.addCopies();
      this.pairNearest(chargeable, reach);
    }
    this.pairNearest(this.calls, window);
    this.addStrayParts(chargeable);
    this.addRest();
  }

  /** The charges that belong to no call. */
  get unpaired(): Charge[] {
    return this.charges.filter((charge) => !this.owners.has(charge));
  }

  private give(call: Call, ...charges: Charge[]): void {
    call.charges.push(...charges);
    for (const charge of charges) this.owners.set(charge, call);
  }

  /** As many pairs as there can be: where two calls fit one charge, the one that has another choice moves on. */
  private pairAgreeing(calls: readonly Call[], reach: number, clue?: Clue): void {
    const free = this.unpaired;
    const place = (call: Call, tried: Set<Charge> | undefined, depth: number): boolean => {
      const near = within(free, call.time, reach);
      if (near.length > MAX_ALIKE && reach === this.usual) throw tooAlike(call);
      const fits = (charge: Charge): boolean =>
        (clue?.(call.entry, charge.cdrs[0]!) ?? true) && this.agreement.holds(call.entry, charge.cdrs);
      let found = near.find((charge) => !this.owners.has(charge) && fits(charge));
      if (found === undefined && depth < MAX_DEPTH) {
        const seen = tried ?? new Set<Charge>();
        found = near.find(
          (charge) =>
            !seen.has(charge) && fits(charge) && place(this.owners.get(charge)!, seen.add(charge), depth + 1),
        );
      }
      if (found === undefined) return false;
      call.charges = [found];
      this.owners.set(found, call);
      return true;
    };
    if (free.length > 0) for (const call of calls) if (call.charges.length === 0) place(call, undefined, 0);
  }

  /** Partial records that nothing marks as such, where they add up to the call. */
  private pairParts(calls: readonly Call[], reach: number): void {
    const free = this.unpaired;
    for (const call of free.length < 2 ? [] : calls) {
      for (const first of call.charges.length > 0 ? [] : within(free, call.time, reach)) {
        const parts = this.owners.has(first) ? undefined : this.partsFrom(first, call, free);
        if (parts === undefined || !this.agreement.holds(call.entry, cdrsOf(parts))) continue;
        this.give(call, ...parts);
        break;
      }
    }
  }

  /** Each next part has the first one's time, or starts where the one before it ended. */
  private partsFrom(first: Charge, call: Call, free: readonly Charge[]): Charge[] {
    const { agreement } = this;
    const at = Math.max(0, agreement.duration);
    const parts = [first];
    while (Number(agreement.charged(cdrsOf(parts), at) ?? 0) < Number(agreement.due(call.entry, at))) {
      const next = [
        ...within(free, parts.at(-1)!.end, this.usual + 1000),
        ...within(free, first.time, 0),
      ].filter((charge) => !this.owners.has(charge) && !parts.includes(charge));
      const last = next.find((charge) => agreement.holds(call.entry, cdrsOf([...parts, charge])));
      if (last !== undefined) return [...parts, last];
      // Only the last part of a call is shorter than the others.
      const whole = next.find((charge) => charge.end - charge.time === first.end - first.time) ?? next[0];
      if (whole === undefined) break;
      parts.push(whole);
    }
    return parts;
  }

  /** A charge just like one that has its call. */
  private addCopies(): void {
    for (const charge of this.unpaired) {
      const original = within(this.charges, charge.time, 0).find(
        (other) => this.owners.has(other) && other.signature === charge.signature,
      );
      if (original) this.give(this.owners.get(original)!, charge);
    }
  }

  private pairNearest(calls: readonly Call[], reach: number): void {
    const free = this.unpaired;
    const open = calls.filter((call) => call.charges.length === 0);
    const choices = open.flatMap((call) =>
      within(free, call.time, reach)
        .map((charge) => ({ call, charge, distance: Math.abs(charge.time - call.time) }))
        .sort((a, b) => a.distance - b.distance)
        .slice(0, 64),
    );
    for (const { call, charge } of choices.sort((a, b) => a.distance - b.distance))
      if (call.charges.length === 0 && !this.owners.has(charge)) this.give(call, charge);
    for (const call of open) {
      const [first] = call.charges;
      if (first) this.give(call, ...this.partsFrom(first, call, free).slice(1));
    }
  }

  /** What starts while a call that was charged too little is under way, as the parts after a lost one do. */
  private addStrayParts(calls: readonly Call[]): void {
    const { agreement } = this;
    const free = this.unpaired;
    for (const call of free.length === 0 || agreement.duration < 0 ? [] : calls) {
      if (call.charges.length === 0 || agreement.holds(call.entry, cdrsOf(call.charges))) continue;
      const length = 1000 * Number(agreement.due(call.entry, agreement.duration));
      for (const charge of within(free, call.time + length / 2, length / 2)) {
        const charged = [...call.charges, charge].reduce((sum, { time, end }) => sum + end - time, 0);
        const endsWithIt = charge.end <= call.time + length + this.window;
        if (!this.owners.has(charge) && endsWithIt && charged < length + 1000) this.give(call, charge);
      }
    }
  }

  /** A second charge for a call, as against a charge for a call that was never made. */
  private addRest(): void {
    this.addCopies();
    for (const charge of this.unpaired) {
      const near = within(this.calls, charge.time, this.window);
      const agreeing = nearest(
        near.filter(({ entry }) => this.agreement.holds(entry, charge.cdrs)),
        charge.time,
      );
      const isAlone = near.length === 1 && Math.abs(near[0]!.time - charge.time) <= this.usual;
      const call = agreeing ?? (isAlone ? near[0] : undefined);
      if (call) this.give(call, charge);
    }
  }
}

function tooAlike({ entry }: Call): InputError {
  return new InputError(
    `over ${MAX_ALIKE} CDRs have the key and the time of our line ${entry.line}, so they cannot be told apart: ` +
      'match on a column that differs from call to call, as with --key callReference=COLUMN',
  );
}
