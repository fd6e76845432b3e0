// The counting of time and volume, and the reports of them (TS 29.078 13.2, 13.3.1.1).

export type Quantity = 'volume' | 'time';

/** The names of a report's fields, and where its counters roll over. */
export const REPORT_FORMS = {
  volume: {
    result: 'transferredVolume',
    plain: 'volumeIfNoTariffSwitch',
    switched: 'volumeIfTariffSwitch',
    since: 'volumeSinceLastTariffSwitch',
    interval: 'volumeTariffSwitchInterval',
    modulus: 2 ** 32,
  },
  time: {
    result: 'elapsedTime',
    plain: 'timeGPRSIfNoTariffSwitch',
    switched: 'timeGPRSIfTariffSwitch',
    since: 'timeGPRSSinceLastTariffSwitch',
    interval: 'timeGPRSTariffSwitchInterval',
    modulus: 86_401,
  },
} as const;

export const rollOverName = (name: string): string => `rO-${name[0]!.toUpperCase()}${name.slice(1)}`;

/** One counter of a session or a PDP context. It gains `amount` in `span` milliseconds, evenly. */
export class Usage {
  readonly quantity: Quantity;
  /** The grant whose report is pending. */
  granted: number | undefined = undefined;
  private readonly amount: number;
  private readonly span: number;
  private startedAt = Infinity;
  /** The count at which the period began, and the time. */
  private base: number | undefined = undefined;
  private periodBegan = -Infinity;

  constructor(quantity: Quantity, amount: number, span: number) {
    this.quantity = quantity;
    this.amount = amount;
    this.span = Math.max(1, span);
  }

  /** When the grant will be used up. */
  get dueAt(): number {
    if (this.granted === undefined || this.amount === 0) return Infinity;
    return this.startedAt + Math.ceil((this.limit * this.span) / this.amount);
  }

  private get limit(): number {
    return (this.base ?? 0) + (this.granted ?? Infinity);
  }

  start(time: number): void {
    this.startedAt = time;
  }

  /** A period starts where the one before it ended, so nothing used meanwhile is free. */
  grant(units: number, now: number): void {
    this.base ??= this.countAt(now);
    this.granted = units;
  }

  /** Ends the period. `switches` are the times of the tariff switches, in order. */
  report(
    time: number,
    switches: readonly number[],
  ): { chargingResult: object; chargingRollOver: object | undefined } {
    const form = REPORT_FORMS[this.quantity];
    const total = Math.min(this.countAt(time), this.limit);
    const [last, previous = -Infinity] = switches.filter((at) => at <= time).reverse();
    const counts: Record<string, number> = {};
    if (last === undefined) counts[form.plain] = total;
    else {
      const atSwitch = Math.min(this.countAt(last), total);
      counts[form.since] = total - atSwitch;
      if (last > this.startedAt && last > this.periodBegan)
        counts[form.interval] = atSwitch - this.countAt(previous);
    }
    this.base = total;
    this.periodBegan = time;
    this.granted = undefined;

    const entries = Object.entries(counts);
    const values = Object.fromEntries(entries.map(([name, count]) => [name, count % form.modulus]));
    const rolled = entries.filter(([, count]) => count >= form.modulus);
    const rollOvers = Object.fromEntries(
      rolled.map(([name, count]) => [rollOverName(name), Math.floor(count / form.modulus) % 256]),
    );
    const rollOver = last === undefined ? rollOvers : { [rollOverName(form.switched)]: rollOvers };
    return {
      chargingResult: { [form.result]: last === undefined ? values : { [form.switched]: values } },
      chargingRollOver: rolled.length > 0 ? { [`${form.result}RollOver`]: rollOver } : undefined,
    };
  }

  private countAt(time: number): number {
    return time > this.startedAt ? Math.floor(((time - this.startedAt) * this.amount) / this.span) : 0;
  }
}
