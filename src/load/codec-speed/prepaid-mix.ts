// The benchmark's traffic: phase 4 prepaid calls of seven messages, with two call periods each.
import { encode } from '../../protocol/codec/encode.ts';
import { fromJson } from '../../protocol/codec/from-json.ts';

const CONTEXT = { protocolVersion: { value: '80', length: 1 }, context: '0.4.0.0.1.23.3.4' };
const ACCEPTED = { result: 'accepted', diagnostic: { 'dialogue-service-user': 'null' } };
const SWITCH = { digits: '447700900990' };
const CLEARED = { value: 16 };
const EVENTS = [
  ['routeSelectFailure', 'interrupted', '02'],
  ['oCalledPartyBusy', 'interrupted', '02'],
  ['oNoAnswer', 'interrupted', '02'],
  ['oAnswer', 'notifyAndContinue', '02'],
  ['oDisconnect', 'interrupted', '01'],
  ['oDisconnect', 'interrupted', '02'],
  ['oAbandon', 'notifyAndContinue', '01'],
].map(([eventTypeBCSM, monitorMode, sendingSideID]) => ({
  eventTypeBCSM,
  monitorMode,
  legID: { sendingSideID },
}));

/** No two calls have the same ids, numbers, cell or times. */
export function prepaidMix(calls: number): Uint8Array[] {
  return Array.from({ length: calls }, (_, index) => call(index))
    .flat()
    .map((tcap) => encode(fromJson({ tcap })));
}

function call(index: number): object[] {
  const hex = (number: number, octets: number): string => number.toString(16).padStart(2 * octets, '0');
  const subscriber = (salt: number): string => String((index * 37 + salt) % 1000).padStart(3, '0');
  const [ssf, scf] = [hex(0x21000000 + index, 4), hex(0x63000000 + 3 * index, 4)];
  const [fromSsf, fromScf] = [
    { type: 'continue', otid: ssf, dtid: scf },
    { type: 'continue', otid: scf, dtid: ssf },
  ];
  const called = { digits: `447700900${subscriber(500)}` };
  const period = 300 + 10 * (index % 90);
  const initialDP = {
    serviceKey: 1 + (index % 120),
    callingPartyNumber: { digits: `447700900${subscriber(0)}` },
    callingPartysCategory: '0a',
    locationNumber: SWITCH,
    bearerCapability: { bearerCap: '8090a3' },
    eventTypeBCSM: 'collectedInfo',
    iMSI: { digits: `001010000000${subscriber(0)}` },
    locationInformation: {
      ageOfLocationInformation: index % 60,
      'vlr-number': SWITCH,
      cellGlobalIdOrServiceAreaIdOrLAI: {
        cellGlobalIdOrServiceAreaIdFixedLength: { mcc: '001', mnc: '01', lac: 7, cellId: index % 65536 },
      },
    },
    'ext-basicServiceCode': { 'ext-Teleservice': '11' },
    callReferenceNumber: hex(index, 5),
    mscAddress: SWITCH,
    calledPartyBCDNumber: called,
    timeAndTimezone: { time: `2026-03-02T14:05:${String(index % 60).padStart(2, '0')}+00:00` },
    initialDPArgExtension: {
      supportedCamelPhases: { value: 'f0', length: 4 },
      offeredCamel4Functionalities: { value: 'fffff0', length: 20 },
    },
  };
  const last = { releaseIfdurationExceeded: true, audibleIndicator: { tone: true } };
  return [
    {
      type: 'begin',
      otid: ssf,
      dialogue: { type: 'request', ...CONTEXT },
      components: [invoke(1, 'initialDP', initialDP)],
    },
    {
      ...fromScf,
      dialogue: { type: 'response', ...CONTEXT, ...ACCEPTED },
      components: [
        invoke(1, 'requestReportBCSMEvent', { bcsmEvents: EVENTS }),
        grant(2, period),
        invoke(3, 'continue'),
      ],
    },
    { ...fromSsf, components: [event(2, 'oAnswer', { destinationAddress: called }, '02', 'notification')] },
    { ...fromSsf, components: [report(3, period)] },
    { ...fromScf, components: [grant(4, period, last)] },
    {
      ...fromSsf,
      components: [
        report(4, period + 1 + (index % 299), { legActive: false }),
        event(5, 'oDisconnect', { releaseCause: CLEARED }, '01', 'request'),
      ],
    },
    { type: 'end', dtid: ssf, components: [invoke(5, 'releaseCall', { allCallSegments: CLEARED })] },
  ];
}

function invoke(invokeId: number, operation: string, argument?: object): object {
  return { type: 'invoke', invokeId, operation, argument };
}

function grant(invokeId: number, maxCallPeriodDuration: number, more: object = {}): object {
  return invoke(invokeId, 'applyCharging', {
    aChBillingChargingCharacteristics: { timeDurationCharging: { maxCallPeriodDuration, ...more } },
    partyToCharge: { sendingSideID: '01' },
  });
}

function report(invokeId: number, timeIfNoTariffSwitch: number, more: object = {}): object {
  const result = {
    partyToCharge: { receivingSideID: '01' },
    timeInformation: { timeIfNoTariffSwitch },
    ...more,
  };
  return invoke(invokeId, 'applyChargingReport', { timeDurationChargingResult: result });
}

function event(
  invokeId: number,
  eventTypeBCSM: string,
  details: object,
  receivingSideID: string,
  messageType: string,
): object {
  return invoke(invokeId, 'eventReportBCSM', {
    eventTypeBCSM,
    eventSpecificInformationBCSM: { [`${eventTypeBCSM}SpecificInfo`]: details },
    legID: { receivingSideID },
    miscCallInfo: { messageType },
  });
}
