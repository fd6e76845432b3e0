// What charging operations grant and report, in one form for calls and for GPRS.
import { chosen, type Fields, legIn, numberIn, octetIn } from './fields.ts';

/** Time is in tenths of a second, volume in octets. */
export type Unit = 'time' | 'volume';

export interface Grant {
  /** What is charged, such as `leg 1`. Each meter runs on its own. */
  meter: string;
  unit: Unit;
  amount: number;
}

/** It counts from the answer or the last tariff switch, not from the report before (TS 29.078 11.3.1.1). */
export interface Usage {
  meter: string;
  unit: Unit;
  sinceSwitch: number;
  /** The stretch that a tariff switch has closed, or 0. */
  beforeSwitch: number;
  isLast: boolean;
}

const FIRST_LEG = legMeter(1);

export function grantIn(operation: string | undefined, argument: Fields): Grant | undefined {
  if (operation === 'applyCharging') {
    const amount = numberIn(chosen(argument.aChBillingChargingCharacteristics)?.maxCallPeriodDuration);
    return amount === undefined ? undefined : { meter: callMeter(argument), unit: 'time', amount };
  }
  if (operation !== 'applyChargingGPRS') return undefined;
  const amount = numberIn(chosen(argument.chargingCharacteristics)) ?? 0;
  const unit = argument.chargingCharacteristics?.maxElapsedTime === undefined ? 'volume' : 'time';
  return { meter: gprsMeter(argument, unit), unit, amount: unit === 'time' ? 10 * amount : amount };
}

export function usageIn(operation: string | undefined, argument: Fields): Usage | undefined {
  if (operation === 'applyChargingReportGPRS') return gprsUsage(argument);
  const result = operation === 'applyChargingReport' ? argument.timeDurationChargingResult : undefined;
  if (result === undefined) return undefined;
  const { timeIfNoTariffSwitch: plain, timeIfTariffSwitch: switched } = result.timeInformation ?? {};
  return {
    meter: callMeter(result),
    unit: 'time',
    sinceSwitch: numberIn(plain ?? switched?.timeSinceTariffSwitch) ?? 0,
    beforeSwitch: numberIn(switched?.tariffSwitchInterval) ?? 0,
    isLast: (result.legActive as unknown) === false,
  };
}

export function inUnit(amount: number, unit: Unit): string {
  return unit === 'time' ? `${amount / 10} s` : `${amount} octets`;
}

export function legMeter(leg: number): string {
  return `leg ${leg}`;
}

export function contextName({ pDPID }: Fields): string {
  return pDPID === undefined ? 'the session' : `PDP context ${octetIn(pDPID)}`;
}

function callMeter({ aChChargingAddress }: Fields): string {
  if (aChChargingAddress === undefined) return FIRST_LEG;
  const segment = numberIn(aChChargingAddress?.srfConnection);
  return segment === undefined ? legMeter(legIn(aChChargingAddress?.legID) ?? 1) : `resource ${segment}`;
}

function gprsMeter(argument: Fields, unit: Unit): string {
  return `the ${unit} of ${contextName(argument)}`;
}

function gprsUsage(argument: Fields): Usage {
  const unit = argument.chargingResult?.elapsedTime === undefined ? 'volume' : 'time';
  const [scale, turn] = unit === 'time' ? [10, 86_400] : [1, 2 ** 32];
  const [since = 0, interval = 0] = countsIn(argument.chargingResult);
  const [sinceTurns = 0, intervalTurns = 0] = countsIn(argument.chargingRollOver);
  return {
    meter: gprsMeter(argument, unit),
    unit,
    sinceSwitch: scale * (since + sinceTurns * turn),
    beforeSwitch: scale * (interval + intervalTurns * turn),
    isLast: (argument.active as unknown) === false,
  };
}

/** The count since the last tariff switch, then the one before it, under any of the names that GPRS has. */
function countsIn(choice: Fields | undefined): [since?: number, interval?: number] {
  const counts = chosen(chosen(choice));
  if (typeof counts !== 'object') return [numberIn(counts)];
  const named = (part: string): unknown => Object.entries(counts).find(([key]) => key.includes(part))?.[1];
  return [numberIn(named('SinceLast')), numberIn(named('Interval'))];
}

/** One of a dialogue's reports, which lead from the latest back in time. */
export interface UsageReport {
  readonly time: number;
  readonly usage: Usage;
  earlier: UsageReport | undefined;
}

/** Puts a report in its place in time, whatever the order of the frames. Gives the latest. */
export function withReport(latest: UsageReport | undefined, usage: Usage, time: number): UsageReport {
  if (latest === undefined || latest.time <= time) return { time, usage, earlier: latest };
  let later = latest;
  while (later.earlier !== undefined && later.earlier.time > time) later = later.earlier;
  later.earlier = { time, usage, earlier: later.earlier };
  return latest;
}

/** Adds up charging reports. Undefined if none is in this unit. */
export function chargedTotal(latest: UsageReport | undefined, unit: Unit): number | undefined {
  let total: number | undefined;
  for (let report = latest; report !== undefined; report = report.earlier) {
    const { usage } = report;
    if (usage.unit !== unit) continue;
    let previous = report.earlier;
    while (previous !== undefined && previous.usage.meter !== usage.meter) previous = previous.earlier;
    total = (total ?? 0) + increase(previous?.usage.isLast ? undefined : previous?.usage, usage);
  }
  return total;
}

/** What a report adds to the one before it. Some switches tell of a tariff switch again in later reports. */
export function increase(previous: Usage | undefined, { sinceSwitch, beforeSwitch }: Usage): number {
  if (previous === undefined) return beforeSwitch + sinceSwitch;
  const isSwitchRepeated = beforeSwitch === previous.beforeSwitch && beforeSwitch < previous.sinceSwitch;
  return (isSwitchRepeated ? 0 : beforeSwitch) + sinceSwitch - previous.sinceSwitch;
}
