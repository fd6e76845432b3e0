// Operations with arguments that follow TS 23.078, for tests to vary.
import type { Turn } from './calls.ts';

export const number = (digits: string) => ({ digits });
export const op = (operation: string, argument?: unknown) => ({ operation, argument });

const COMMON = {
  serviceKey: 100,
  callingPartyNumber: number('447700900123'),
  iMSI: number('001010000000123'),
  callReferenceNumber: '0000007b',
  mscAddress: number('447700900001'),
  timeAndTimezone: { time: '2026-03-02T14:00:00Z' },
};
const LOCATION = { ageOfLocationInformation: 0, 'vlr-number': number('447700900001') };
const CALLED = number('447700900456');
const CASES = {
  MO: {
    eventTypeBCSM: 'collectedInfo',
    calledPartyBCDNumber: CALLED,
    callingPartysCategory: '0a',
    locationNumber: number('447700900001'),
    bearerCapability: { bearerCap: '8090a3' },
    locationInformation: LOCATION,
  },
  MF: { eventTypeBCSM: 'collectedInfo', calledPartyNumber: CALLED },
  MT: { eventTypeBCSM: 'termAttemptAuthorized', calledPartyNumber: CALLED },
  VT: { eventTypeBCSM: 'termAttemptAuthorized', calledPartyNumber: CALLED, locationInformation: LOCATION },
  TO: { eventTypeBCSM: 'collectedInfo', calledPartyNumber: CALLED, iMSI: undefined },
};

export function initialDP(changes: object = {}, kind: keyof typeof CASES = 'MO', phase = 4) {
  const extension = {
    ...(kind === 'MF' || kind === 'VT' ? { gmscAddress: number('447700900003') } : {}),
    ...(phase === 4
      ? {
          supportedCamelPhases: { value: 'f0', length: 4 },
          offeredCamel4Functionalities: { value: 'fffff0', length: 20 },
        }
      : {}),
  };
  return op('initialDP', {
    ...COMMON,
    ...(phase === 1 ? { timeAndTimezone: undefined } : {}),
    ...CASES[kind],
    initialDPArgExtension: Object.keys(extension).length > 0 ? extension : undefined,
    ...changes,
  });
}

const legID = (side: string, leg?: number) => (leg === undefined ? undefined : { [side]: `0${leg}` });

export function arm(eventTypeBCSM: string, leg?: number, monitorMode = 'notifyAndContinue', more = {}) {
  const bcsmEvents = [{ eventTypeBCSM, monitorMode, legID: legID('sendingSideID', leg), ...more }];
  return op('requestReportBCSMEvent', { bcsmEvents });
}

export function event(eventTypeBCSM: string, leg?: number, messageType = 'notification', details?: object) {
  return op('eventReportBCSM', {
    eventTypeBCSM,
    eventSpecificInformationBCSM: details,
    legID: legID('receivingSideID', leg),
    miscCallInfo: { messageType },
  });
}

export function grant(seconds: number, more = {}) {
  const timeDurationCharging = { maxCallPeriodDuration: 10 * seconds, ...more };
  return op('applyCharging', { aChBillingChargingCharacteristics: { timeDurationCharging } });
}

/** Seconds since the answer, or the seconds before and since a tariff switch. */
export function report(seconds: number | [before: number | undefined, since: number], legActive?: false) {
  const timeInformation =
    typeof seconds === 'number'
      ? { timeIfNoTariffSwitch: 10 * seconds }
      : {
          timeIfTariffSwitch: {
            timeSinceTariffSwitch: 10 * seconds[1],
            tariffSwitchInterval: seconds[0] && 10 * seconds[0],
          },
        };
  const partyToCharge = { receivingSideID: '01' };
  return op('applyChargingReport', {
    timeDurationChargingResult: { partyToCharge, timeInformation, legActive },
  });
}

export const PROCEED = op('continue');
export const RELEASE = op('releaseCall', { allCallSegments: { value: 16 } });
export const connect = (more = {}) =>
  op('connect', { destinationRoutingAddress: [number('447700900789')], ...more });
export const failure = (invokeId: number, error: string) => ({ type: 'returnError', invokeId, error });

/** Answered after 4 s, and 90 s long. The gsmSCF answers after 12, 8 and 5 ms. */
export function prepaid(changes: object = {}, phase = 4): Turn[] {
  const hangUps = [1, 2].map((leg) => arm('oDisconnect', leg, 'interrupted'));
  return [
    [0, '>', initialDP(changes, 'MO', phase)],
    [0.012, '<', arm('oAnswer', 2), ...hangUps, grant(60), PROCEED],
    [4, '>', event('oAnswer', 2)],
    [64, '>', report(60)],
    [64.008, '<', grant(60)],
    [94, '>', report(90, false), event('oDisconnect', 1, 'request')],
    [94.005, '<|', RELEASE],
  ];
}
