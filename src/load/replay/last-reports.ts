// The reports of a call that is hung up with no more time spent than has been reported.
import { type Fields, legIn } from '../../analysis/fields.ts';
import { CAUSE, causeOctets, receivingSide, timeOctets } from '../../roles/common/octets.ts';

export interface Report {
  readonly operation: string;
  readonly argument: object;
}

export interface Arming {
  readonly event: string;
  readonly leg: number | undefined;
  readonly interrupts: boolean;
}

export const CHARGING_REPORT = 'applyChargingReport';
export const DISCONNECT = /^[ot]Disconnect$/;

/** Times count from the answer, and a tariff's length is reported only once (TS 29.078, 11.3.1.1). */
export function chargingReport(
  { partyToCharge, aChChargingAddress: address }: Fields,
  time: Fields | undefined,
): Report {
  const leg = legIn(address?.legID);
  const timeSinceTariffSwitch = time?.timeIfTariffSwitch?.timeSinceTariffSwitch;
  const timeDurationChargingResult = {
    partyToCharge: receivingSide(legIn(partyToCharge) ?? 1),
    timeInformation:
      timeSinceTariffSwitch === undefined
        ? { timeIfNoTariffSwitch: time?.timeIfNoTariffSwitch ?? 0 }
        : { timeIfTariffSwitch: { timeSinceTariffSwitch } },
    legActive: false,
    aChChargingAddress: leg === undefined ? address : { legID: receivingSide(leg) },
  };
  return { operation: CHARGING_REPORT, argument: { timeDurationChargingResult } };
}

export function eventReport({ event, leg = 1, interrupts }: Arming): Report {
  const miscCallInfo = { messageType: interrupts ? 'request' : 'notification' };
  if (event.includes('sms'))
    return { operation: 'eventReportSMS', argument: { eventTypeSMS: event, miscCallInfo } };
  const cleared = { [`${event}SpecificInfo`]: { releaseCause: causeOctets(CAUSE.normalClearing) } };
  const argument = {
    eventTypeBCSM: event,
    eventSpecificInformationBCSM: DISCONNECT.test(event) ? cleared : undefined,
    legID: receivingSide(leg),
    miscCallInfo,
  };
  return { operation: 'eventReportBCSM', argument };
}

/** `now` is in milliseconds since 1970, and `time` is that of the latest charging report. */
export function informationReport(request: Fields, time: Fields | undefined, now: number): Report {
  const values: Record<string, unknown> = {
    callAttemptElapsedTime: 0,
    callStopTime: timeOctets(now, 0).slice(0, 7),
    callConnectedElapsedTime:
      time?.timeIfNoTariffSwitch ?? time?.timeIfTariffSwitch?.timeSinceTariffSwitch ?? 0,
    releaseCause: causeOctets(CAUSE.normalClearing),
  };
  const types = Object.values(request.requestedInformationTypeList ?? {}).map(String);
  const requestedInformationList = types
    .filter((type) => type in values)
    .map((type) => ({
      requestedInformationType: type,
      requestedInformationValue: { [`${type}Value`]: values[type] },
    }));
  const legID = receivingSide(legIn(request.legID) ?? 2);
  return { operation: 'callInformationReport', argument: { requestedInformationList, legID } };
}
