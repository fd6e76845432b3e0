// Prepaid charging of one call (TS 29.078 11.2 and 11.3, GSM 02.78 9.4).
import type { TimeInformation } from '../../../protocol/cap/generated/phase4-types.ts';
import { type Account, PARTS_PER_UNIT, Reservation } from '../accounts.ts';
import { secondsOf } from '../charging-parameters.ts';
import type { Prepaid } from '../settings.ts';
import { type CallKind, servedLegOf } from './kind.ts';
import { sendingSide } from './legs.ts';

const TENTHS_IN_A_MINUTE = 600;
const perTenth = (price: number): number => (price * PARTS_PER_UNIT) / TENTHS_IN_A_MINUTE;

export const periodOf = ({ grant }: Prepaid): number => Math.max(1, Math.round(grant / 100));

/** The argument of an ApplyCharging. The release and its tone have another form in each phase. */
export function grantOf(
  prepaid: Prepaid,
  kind: CallKind,
  tenths: number,
  isFinal: boolean,
  switchIn?: number,
): object {
  // A subscriber who has forwarded the call is not there to hear it (TS 23.078 4.6.2.2).
  const isForwarded = kind.access === 'none' && !kind.isTerminating && !kind.isNew && !kind.isIms;
  const tone = (isFinal && prepaid.warningTone !== false && !isForwarded) || undefined;
  const finalByPhase = {
    2: { releaseIfdurationExceeded: { tone } },
    3: { releaseIfdurationExceeded: true, tone },
    4: { releaseIfdurationExceeded: true, audibleIndicator: tone && { tone } },
  };
  const party = sendingSide(servedLegOf(kind));
  return {
    aChBillingChargingCharacteristics: {
      timeDurationCharging: {
        maxCallPeriodDuration: tenths,
        ...(isFinal && finalByPhase[kind.phase as 2 | 3 | 4]),
        tariffSwitchInterval: switchIn && secondsOf(switchIn),
      },
    },
    partyToCharge: party,
    aChChargingAddress: kind.isNew ? { legID: party } : undefined,
  };
}

/** Reported times count from the answer, so each report is charged for what it adds to the one before. */
export class CallCredit extends Reservation {
  readonly prepaid: Prepaid;
  /** `stopped`: the connection has ended, and the next one gets a grant when it is set up. */
  state: 'wanted' | 'granted' | 'stopped' = 'wanted';
  /** Call party handling has changed the connection: its report is to come, and then time counts anew. */
  isChanged = false;
  /** When call party handling was ordered. The switch counts from then, although the grant comes later. */
  changedAt: number | undefined = undefined;
  /** The tenths of a second granted: what is reserved, less what has run since `changedAt`. */
  period = 0;
  private hasSwitched = false;
  private firstGrantAt: number | undefined = undefined;
  /** Tenths of a second reported for all connections of the call. */
  private total = 0;

  /** Tenths of a second reported before the tariff switch, and after it. */
  private before = 0;
  private after = 0;

  constructor(prepaid: Prepaid, account: Account) {
    super(account);
    this.prepaid = prepaid;
  }

  /** Until the tariff has switched, the dearer price is reserved. */
  reservePeriod(now: number): boolean {
    const { price, tariffSwitch } = this.prepaid;
    const second = tariffSwitch?.price ?? price;
    const elapsed = Math.ceil((now - (this.changedAt ?? now)) / 100);
    this.changedAt = undefined;
    this.reserve(
      periodOf(this.prepaid) + elapsed,
      perTenth(this.hasSwitched ? second : Math.max(price, second)),
    );
    this.period = this.units - elapsed;
    this.state = this.period > 0 ? 'granted' : 'stopped';
    if (this.period <= 0) this.settle(0);
    return this.period > 0;
  }

  /**
   * The time to the tariff switch, if it may fall in the period being granted: the switch discards its timer
   * when a period ends (GSM 02.78 9.4). Until the answer, nobody knows when that will be.
   */
  tariffSwitchIn(now: number, isAnswered: boolean): number | undefined {
    const { tariffSwitch } = this.prepaid;
    if (this.hasSwitched || !tariffSwitch) return undefined;
    this.firstGrantAt ??= now;
    // In a shortened call the reports run ahead of our own clock.
    const left = tariffSwitch.after - Math.max(now - this.firstGrantAt, 100 * this.total);
    // Where the count runs on from earlier reports, only the switch can divide it, so it is told late.
    this.hasSwitched = left <= 0 && this.before === 0;
    return this.hasSwitched || (isAnswered && left > 100 * this.period) ? undefined : Math.max(1, left);
  }

  /** Charges for a report. Returns the tenths of a second that it adds. */
  charge(
    { timeIfNoTariffSwitch: plain, timeIfTariffSwitch: switched }: TimeInformation,
    isActive: boolean,
  ): number {
    const isFirstTariff = !switched && !this.hasSwitched;
    const before = isFirstTariff ? (plain ?? 0) : (switched?.tariffSwitchInterval ?? this.before);
    const after = isFirstTariff ? 0 : (switched?.timeSinceTariffSwitch ?? plain ?? 0);
    const goesOn = isActive && !this.isChanged;
    // A period that ran out is never empty, so an unchanged time means that this switch counts each period from zero.
    if (goesOn && before === this.before && after === this.after) this.before = this.after = 0;
    const first = added(before, this.before);
    const second = added(after, this.after);
    const { price, tariffSwitch } = this.prepaid;
    this.settle(first * perTenth(price) + second * perTenth(tariffSwitch?.price ?? price));
    if (switched) this.hasSwitched = true;
    this.total += first + second;

    this.before = goesOn ? before : 0;
    this.after = goesOn ? after : 0;
    this.state = isActive || this.isChanged ? 'wanted' : 'stopped';
    this.isChanged = false;
    return first + second;
  }
}

/** A time that runs backwards is taken to count from the last report. */
const added = (total: number, earlier: number): number => (total >= earlier ? total - earlier : total);
