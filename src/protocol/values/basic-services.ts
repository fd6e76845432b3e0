// The codes of teleservices and bearer services (TS 29.002, 17.7.9 and 17.7.10).
import { bitFields, field } from './bit-fields.ts';

/** Runs of consecutive codes, each by its first. */
export type Runs = readonly (readonly [first: number, names: string])[];

const PLMN_SPECIFIC = [...'123456789ABCDEF'];

const TELESERVICES: Runs = [
  [0x00, 'allTeleservices'],
  [0x10, 'allSpeechTransmissionServices telephony emergencyCalls'],
  [0x20, 'allShortMessageServices shortMessageMT-PP shortMessageMO-PP'],
  [0x60, 'allFacsimileTransmissionServices facsimileGroup3AndAlterSpeech automaticFacsimileGroup3'],
  [0x63, 'facsimileGroup4'],
  [0x70, 'allDataTeleservices'],
  [0x80, 'allTeleservices-ExeptSMS'],
  [0x90, 'allVoiceGroupCallServices voiceGroupCall voiceBroadcastCall'],
  [0xd0, `allPLMN-specificTS ${PLMN_SPECIFIC.map((digit) => `plmn-specificTS-${digit}`).join(' ')}`],
];

const BEARER_SERVICES: Runs = [
  [0x00, 'allBearerServices'],
  [0x10, 'allDataCDA-Services dataCDA-300bps dataCDA-1200bps dataCDA-1200-75bps dataCDA-2400bps'],
  [0x15, 'dataCDA-4800bps dataCDA-9600bps general-dataCDA'],
  [0x18, 'allDataCDS-Services'],
  [0x1a, 'dataCDS-1200bps'],
  [0x1c, 'dataCDS-2400bps dataCDS-4800bps dataCDS-9600bps general-dataCDS'],
  [0x20, 'allPadAccessCA-Services padAccessCA-300bps padAccessCA-1200bps padAccessCA-1200-75bps'],
  [0x24, 'padAccessCA-2400bps padAccessCA-4800bps padAccessCA-9600bps general-padAccessCA'],
  [0x28, 'allDataPDS-Services'],
  [0x2c, 'dataPDS-2400bps dataPDS-4800bps dataPDS-9600bps general-dataPDS'],
  [0x30, 'allAlternateSpeech-DataCDA'],
  [0x38, 'allAlternateSpeech-DataCDS'],
  [0x40, 'allSpeechFollowedByDataCDA'],
  [0x48, 'allSpeechFollowedByDataCDS'],
  [0x50, 'allDataCircuitAsynchronous'],
  [0x58, 'allDataCircuitSynchronous'],
  [0x60, 'allAsynchronousServices'],
  [0x68, 'allSynchronousServices'],
  [0xd0, `allPLMN-specificBS ${PLMN_SPECIFIC.map((digit) => `plmn-specificBS-${digit}`).join(' ')}`],
];

export function byCode(runs: Runs): Record<number, string> {
  return Object.fromEntries(
    runs.flatMap(([first, names]) => names.split(' ').map((name, index) => [first + index, name])),
  );
}

export const teleservice = bitFields({ service: field([1, 8, 1], byCode(TELESERVICES)) }, [0]);
export const bearerService = bitFields({ service: field([1, 8, 1], byCode(BEARER_SERVICES)) }, [0]);
