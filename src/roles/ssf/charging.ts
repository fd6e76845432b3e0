// Control of call duration: ApplyCharging and its reports (TS 29.078 11.2, 11.3).
import type { ApplyChargingArg } from '../../protocol/cap/generated/phase4-types.ts';
import { Refusal, taskRefused } from '../common/instructions.ts';
import { legIdOf, receivingSide } from '../common/octets.ts';
import { CallPeriods, type Grant } from './call-periods.ts';
import { type CallSegmentAssociation, type Connection, Leg } from './call-segment-association.ts';
import { isAheadOfRealTime, NEVER } from './clock.ts';

const REPORT = 'applyChargingReport';
/** In seconds (TS 23.078 4.6.2.2). */
const WARNING_PERIOD = 30;
const LONGEST_PERIOD = 86_400_000;

/** The warning tone is a different field in each phase. */
interface TimeDurationCharging {
  maxCallPeriodDuration: number;
  tariffSwitchInterval?: number;
  releaseIfdurationExceeded?: boolean | { tone?: boolean };
  tone?: boolean;
  audibleIndicator?: { tone?: boolean; burstList?: { warningPeriod?: number } };
}

function grantOf(argument: ApplyChargingArg): Grant {
  const charging: TimeDurationCharging | undefined =
    argument.aChBillingChargingCharacteristics.timeDurationCharging;
  if (!charging) throw new Refusal('unexpectedDataValue');
  const duration = 100 * charging.maxCallPeriodDuration;
  if (duration <= 0 || duration > LONGEST_PERIOD) throw new Refusal('parameterOutOfRange');
  const { releaseIfdurationExceeded: release, audibleIndicator, tariffSwitchInterval } = charging;
  const burstList = audibleIndicator?.burstList;
  const warns =
    burstList ?? audibleIndicator?.tone ?? charging.tone ?? (typeof release === 'object' && release.tone);
  return {
    party: legIdOf(argument.partyToCharge) ?? 1,
    duration,
    releases: Boolean(release),
    warning: warns ? 1000 * (burstList?.warningPeriod ?? WARNING_PERIOD) : 0,
    tariffSwitchIn: tariffSwitchInterval === undefined ? undefined : 1000 * tariffSwitchInterval,
  };
}

/**
 * Before phase 4 a grant has no address. It is for the call if that has reported and awaits one, else for the
 * gsmSRF while one is connected, and else for the call.
 */
function addressee(
  call: CallSegmentAssociation,
  { aChChargingAddress: address }: ApplyChargingArg,
): Connection {
  if (address?.srfConnection !== undefined) return call.segment(address.srfConnection);
  const leg = call.leg(legIdOf(address?.legID), 1);
  const { segment } = leg;
  const isForResource = call.profile.phase < 4 && (segment.connectedAt !== NEVER || segment.periods);
  return isForResource && leg.periods?.isGranted !== false ? segment : leg;
}

export function applyCharging(call: CallSegmentAssociation, argument: ApplyChargingArg): void {
  const { now } = call;
  const connection = addressee(call, argument);
  const grant = grantOf(argument);
  const earlier = connection.periods;
  if (earlier?.isGranted) throw taskRefused();
  if (earlier) call.dialogue.answered(REPORT);
  connection.periods ??= new CallPeriods();
  connection.periods.grant(grant, now);
  call.shared.grantHistory.noteGrant(call.reportedAhead, grant.releases);
  if (connection.connectedAt !== NEVER) connection.periods.start(connection.connectedAt, now);
}

export const isCharged = ({ periods, segment }: Leg): boolean => (periods ?? segment.periods) !== undefined;

export const awaitsGrant = ({ periods, segment }: Leg): boolean =>
  periods?.isGranted === false || segment.periods?.isGranted === false;

export function startCharging(connection: Connection, now: number): void {
  connection.connectedAt = now;
  connection.periods?.start(now, now);
}

/** At the expiry of Tcp. Returns whether the connection is to be released; if not, Tccd waits for a new grant. */
export function endPeriod(call: CallSegmentAssociation, connection: Connection): boolean {
  const periods = connection.periods!;
  report(call, connection, periods, periods.releases ? 'usedUp' : 'active');
  if (periods.releases) return true;
  periods.isGranted = false;
  call.dialogue.expect(REPORT);
  return false;
}

/** The connection has ended, or its configuration has changed: later periods will count from zero. */
export function stopCharging(call: CallSegmentAssociation, connection: Connection): void {
  connection.connectedAt = NEVER;
  if (connection.periods?.isGranted) report(call, connection, connection.periods, 'ended');
  else cancelCharging(call, connection);
}

/** Drops the pending report. If a new grant was awaited, this is the gsmSCF's answer instead. */
export function cancelCharging(call: CallSegmentAssociation, connection: Connection): void {
  if (connection.periods?.isGranted === false) call.dialogue.answered(REPORT);
  connection.periods = undefined;
}

function report(
  call: CallSegmentAssociation,
  connection: Connection,
  periods: CallPeriods,
  outcome: 'active' | 'ended' | 'usedUp',
): void {
  const { phase } = call.profile;
  if (periods.hasWarnedBy(call.now)) call.host.count('warningTone');
  if (outcome === 'usedUp') call.host.count('timeUsedUp');
  if (outcome !== 'active') connection.periods = undefined;
  const elapsed = periods.elapsedAt(call.now);
  if (!periods.releases && isAheadOfRealTime(call.host, elapsed, call.beganAt)) call.reportedAhead = elapsed;
  const result: Record<string, unknown> = {
    partyToCharge: receivingSide(periods.party),
    timeInformation: periods.report(call.now),
  };
  const address = phase === 4 ? addressOf(connection) : undefined;
  if (outcome !== 'active') result.legActive = false;
  if (outcome === 'usedUp' && phase >= 3) result.callLegReleasedAtTcpExpiry = null;
  if (address) result.aChChargingAddress = address;
  call.dialogue.invoke(REPORT, { timeDurationChargingResult: result });
}

/** Leg 1 is the default. */
function addressOf(connection: Connection): object | undefined {
  if (!(connection instanceof Leg)) return { srfConnection: connection.id };
  return connection.id === 1 ? undefined : { legID: receivingSide(connection.id) };
}
