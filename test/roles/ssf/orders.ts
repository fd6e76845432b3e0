// What a gsmSCF can order, with its octets written out from the standards.
import { fromHex } from '../../../src/base/hex.ts';

export interface Order {
  operation: string;
  argument?: unknown;
}

export const order = (operation: string, argument?: unknown): Order => ({ operation, argument });
export const leg = (id: number) => ({ sendingSideID: Uint8Array.of(id) });

/** "oAnswer" is a notification, "oDisconnect(1)?" a request on leg 1, and "-oAnswer" disarms. */
export function event(text: string, more?: object) {
  const [, off, eventTypeBCSM, id, request] = /^(-)?(\w+)(?:\((\d+)\))?(\?)?$/.exec(text)!;
  const monitorMode = off ? 'transparent' : request ? 'interrupted' : 'notifyAndContinue';
  return { eventTypeBCSM, monitorMode, legID: id ? leg(Number(id)) : undefined, ...more };
}

export const arm = (...events: (string | object)[]) =>
  order('requestReportBCSMEvent', {
    bcsmEvents: events.map((each) => (typeof each === 'string' ? event(each) : each)),
  });

export const grant = (seconds: number, more?: object, aChChargingAddress?: object) =>
  order('applyCharging', {
    aChBillingChargingCharacteristics: {
      timeDurationCharging: { maxCallPeriodDuration: 10 * seconds, ...more },
    },
    aChChargingAddress,
  });

export const ALL_INFORMATION = [
  'callAttemptElapsedTime',
  'callStopTime',
  'callConnectedElapsedTime',
  'releaseCause',
];
export const askInformation = (id?: number) =>
  order('callInformationRequest', {
    requestedInformationTypeList: ALL_INFORMATION,
    legID: id ? leg(id) : undefined,
  });

/** +447700900789 as a CalledPartyNumber. */
export const ELSEWHERE = '0410447700097098';

export const CONTINUE = order('continue');
export const CONNECT = order('connect', { destinationRoutingAddress: [fromHex(ELSEWHERE)] });
export const RELEASE = order('releaseCall', { allCallSegments: fromHex('8095') });
export const CANCEL_ALL = order('cancel', { allRequests: null });
export const ACTIVITY_TEST = order('activityTest');
export const resetTimer = (timervalue: number) => order('resetTimer', { timervalue });
export const furnish = (id: number) =>
  order('furnishChargingInformation', {
    fCIBCCCAMELsequence1: { freeFormatData: fromHex('0102'), partyToCharge: leg(id) },
  });
export const advise = (id: number) =>
  order('sendChargingInformation', {
    sCIBillingChargingCharacteristics: { aOCBeforeAnswer: { aOCInitial: { e1: 10 } } },
    partyToCharge: leg(id),
  });

export const TO_RESOURCE = order('connectToResource', { resourceAddress: { none: null } });
export const FROM_RESOURCE = order('disconnectForwardConnection');
/** The correlation id is 1234, as generic digits. */
export const TO_ASSIST = order('establishTemporaryConnection', {
  assistingSSPIPRoutingAddress: fromHex('000413447700090050'),
  correlationID: fromHex('002143'),
});
export const play = (more?: object, inband?: object) =>
  order('playAnnouncement', {
    informationToSend: { inbandInfo: { messageID: { elementaryMessageID: 7 }, ...inband } },
    ...more,
  });
export const prompt = (digits: object, more?: object) =>
  order('promptAndCollectUserInformation', { collectedInfo: { collectedDigits: digits }, ...more });

const resume = (legOrCallSegment: object) =>
  order('continueWithArgument', { continueWithArgumentArgExtension: { legOrCallSegment } });
export const resumeLeg = (id: number) => resume({ legID: leg(id) });
export const resumeSegment = (callSegmentID: number) => resume({ callSegmentID });
export const callParty = (id: number, newCallSegment: number) =>
  order('initiateCallAttempt', {
    destinationRoutingAddress: [fromHex(ELSEWHERE)],
    legToBeCreated: leg(id),
    newCallSegment,
  });
export const split = (id: number, newCallSegment: number) =>
  order('splitLeg', { legToBeSplit: leg(id), newCallSegment });
export const move = (id: number) => order('moveLeg', { legIDToMove: leg(id) });
export const disconnect = (id: number) => order('disconnectLeg', { legToBeReleased: leg(id) });
export const tone = (legOrCallSegment: object) => order('playTone', { legOrCallSegment, bursts: {} });
