import type { ApplyChargingReportGPRSArg } from '../../../protocol/cap/generated/phase4-types.ts';
import { type Quantity, REPORT_FORMS, rollOverName } from '../../gprs/usage.ts';
import { type Account, PARTS_PER_UNIT, Reservation } from '../accounts.ts';
import { secondsOf } from '../charging-parameters.ts';

type Counts = Record<string, number | undefined> &
  Record<string, Record<string, number | undefined> | undefined>;

/** A price is for a million octets or for a minute, and time is granted in seconds. */
const UNITS_PRICED = { volume: 1_000_000, time: 60 };

/** The grants of time or of volume for one session or PDP context (TS 29.078 13.2, 13.3.1.1). */
export class Quota extends Reservation {
  isPending = false;
  private readonly quantity: Quantity;
  private readonly most: number;
  private readonly price: number;
  /** What has been reported since the start, or since the tariff switch. */
  private reported = 0;

  constructor(quantity: Quantity, { grant, price }: { grant: number; price: number }, account: Account) {
    super(account);
    this.quantity = quantity;
    this.most = quantity === 'time' ? secondsOf(grant) : grant;
    this.price = (price * PARTS_PER_UNIT) / UNITS_PRICED[quantity];
  }

  /**
   * The `chargingCharacteristics` of the next grant, if there is credit for one. Where other quotas share
   * the account, it leaves them half of what is there.
   */
  next(isShared: boolean): object | undefined {
    const share = isShared && this.price > 0 ? Math.ceil(this.account.balance / 2 / this.price) : Infinity;
    this.isPending = this.reserve(Math.max(1, Math.min(this.most, share)), this.price);
    if (!this.isPending) return undefined;
    return this.quantity === 'time' ? { maxElapsedTime: this.units } : { maxTransferredVolume: this.units };
  }

  /** Counts run on from one report to the next, and start again at a tariff switch. */
  charge({ chargingResult, chargingRollOver = {} as never }: ApplyChargingReportGPRSArg): void {
    const form = REPORT_FORMS[this.quantity];
    const counts = chargingResult[form.result] as unknown as Counts;
    const rollOvers = (chargingRollOver[`${form.result}RollOver`] ?? {}) as unknown as Counts;
    const countOf = (name: string): number | undefined => {
      const count = (counts[form.switched] ?? counts)[name];
      const rolled = (rollOvers[rollOverName(form.switched)] ?? rollOvers)[rollOverName(name)] ?? 0;
      return count === undefined ? undefined : count + rolled * form.modulus;
    };
    const latest = countOf(form.plain) ?? countOf(form.since) ?? 0;
    const total = latest + (countOf(form.interval) ?? 0);
    this.settle((total >= this.reported ? total - this.reported : total) * this.price);
    this.reported = latest;
    this.isPending = false;
  }
}
