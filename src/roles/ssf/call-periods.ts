import type { TimeInformation } from '../../protocol/cap/generated/phase4-types.ts';
import { after, NEVER } from './clock.ts';

/** One ApplyCharging, with its times in milliseconds. */
export interface Grant {
  party: number;
  duration: number;
  releases: boolean;
  /** How long before the end a warning is played, or 0. */
  warning: number;
  tariffSwitchIn: number | undefined;
}

interface Tariff {
  switchesAt: number;
  switchedAt: number;
}

const tenths = (milliseconds: number): number => Math.min(Math.round(milliseconds / 100), 864_000);

/** The timing of one connection over its call periods (GSM 02.78 9.4, TS 29.078 11.2 and 11.3). */
export class CallPeriods {
  /** False from a report until the next grant, which is the time that Tccd guards. */
  isGranted = true;
  party = 1;
  releases = false;
  /** When the period ends, or the last one ended: NEVER until answer. */
  endsAt = NEVER;
  private duration = 0;
  private warning = 0;
  private answeredAt = NEVER;
  private tariff: Tariff | undefined = undefined;

  /** When Tcp expires. */
  get dueAt(): number {
    return this.isGranted ? this.endsAt : NEVER;
  }

  /** A period starts where the one before it ended, however long the gsmSCF took. The tariff's starts now. */
  grant(grant: Grant, now: number): void {
    this.isGranted = true;
    this.party = grant.party;
    this.duration = grant.duration;
    this.releases = grant.releases;
    this.warning = grant.warning;
    if (this.endsAt !== NEVER) this.endsAt = after(this.endsAt, grant.duration);
    if (grant.tariffSwitchIn === undefined) return;
    this.tariff ??= { switchesAt: NEVER, switchedAt: NEVER };
    this.tariff.switchesAt = after(now, grant.tariffSwitchIn);
  }

  /** Starts the first period, unless it has started. Reported times count from the answer. */
  start(answeredAt: number, now: number): void {
    if (this.answeredAt !== NEVER) return;
    this.answeredAt = answeredAt;
    this.endsAt = after(now, this.duration);
  }

  hasWarnedBy(time: number): boolean {
    return this.warning > 0 && this.endsAt !== NEVER && time >= this.endsAt - this.warning;
  }

  /** The milliseconds from the answer that a report would cover. */
  elapsedAt(now: number): number {
    return Math.max(0, this.withinPeriod(now) - this.answeredAt);
  }

  /** Ends the period, and returns what its report says (11.3.1.1). */
  report(now: number): TimeInformation {
    const time = this.withinPeriod(now);
    const tariffSwitchInterval = tenths(this.endTariffTimer(time));
    const { tariff, answeredAt } = this;
    if (!tariff || tariff.switchedAt === NEVER) return { timeIfNoTariffSwitch: tenths(this.elapsedAt(now)) };
    const timeSinceTariffSwitch = tenths(Math.max(0, time - Math.max(answeredAt, tariff.switchedAt)));
    return {
      timeIfTariffSwitch:
        tariffSwitchInterval > 0
          ? { timeSinceTariffSwitch, tariffSwitchInterval }
          : { timeSinceTariffSwitch },
    };
  }

  private withinPeriod(now: number): number {
    return this.endsAt === NEVER ? now : Math.max(this.endsAt - this.duration, Math.min(now, this.endsAt));
  }

  /** A switch that has not come by the end of its period is discarded. Returns the length of the tariff that ended. */
  private endTariffTimer(time: number): number {
    const { tariff, answeredAt } = this;
    if (!tariff) return 0;
    const { switchesAt, switchedAt } = tariff;
    tariff.switchesAt = NEVER;
    if (switchesAt > time) return 0;
    tariff.switchedAt = switchesAt;
    return Math.max(0, switchesAt - (switchedAt === NEVER ? answeredAt : Math.max(answeredAt, switchedAt)));
  }
}
