// One line for each message, such as "65s continue: charged 600, oDisconnect(1)?". A "?" marks a request.

import type * as Cap from '../../../src/protocol/cap/generated/phase4-types.ts';
import type { Component, TcapMessage } from '../../../src/protocol/tcap/message.ts';
import { legIdOf } from '../../../src/roles/common/octets.ts';

export function lineOf(time: number, { type, components, dialogue }: TcapMessage): string {
  const parts =
    type === 'abort' ? [dialogue?.userInformation?.[0]?.value ?? []].flat() : components.map(partOf);
  return `${time / 1000}s ${type}${parts.length > 0 ? `: ${parts.join(', ')}` : ''}`;
}

function partOf(component: Component): string {
  if (component.type === 'returnError') return `error ${component.error}`;
  if (component.type === 'returnResultLast') return 'result';
  if (component.type !== 'invoke') return component.type;
  const { operation = 'unknown', argument } = component;
  return INVOKES[operation]?.(argument as never) ?? operation;
}

const INVOKES: Record<string, (argument: never) => string> = {
  eventReportBCSM: ({ eventTypeBCSM, legID, miscCallInfo }: Cap.EventReportBCSMArg) =>
    `${eventTypeBCSM}(${legIdOf(legID)})${asks(miscCallInfo)}`,
  callInformationReport: ({ legID }: Cap.CallInformationReportArg) => `information(${legIdOf(legID)})`,
  applyChargingReport: ({ timeDurationChargingResult: result }: Cap.ApplyChargingReportArg) => {
    const { timeIfNoTariffSwitch, timeIfTariffSwitch: split } = result!.timeInformation;
    const { legID, srfConnection } = result!.aChChargingAddress ?? {};
    return [
      'charged',
      timeIfNoTariffSwitch ?? `${split!.tariffSwitchInterval ?? ''}|${split!.timeSinceTariffSwitch}`,
      legID && `leg ${legIdOf(legID)}`,
      srfConnection && `srf ${srfConnection}`,
      result!.legActive === false && 'ended',
      result!.callLegReleasedAtTcpExpiry === null && 'at expiry',
    ]
      .filter((word) => word !== undefined && word !== false)
      .join(' ');
  },
  applyCharging: ({ aChBillingChargingCharacteristics: { timeDurationCharging } }: Cap.ApplyChargingArg) => {
    const { maxCallPeriodDuration, releaseIfdurationExceeded, tariffSwitchInterval } = timeDurationCharging!;
    const final = releaseIfdurationExceeded ? ' final' : '';
    return `grant ${maxCallPeriodDuration}${final}${switchIn(tariffSwitchInterval)}`;
  },
  requestReportBCSMEvent: () => 'arm',
  continueWithArgument: ({ continueWithArgumentArgExtension: extension }: Cap.ContinueWithArgumentArg) => {
    const { legID, callSegmentID } = extension?.legOrCallSegment ?? {};
    return legID ? `resume leg ${legIdOf(legID)}` : `resume segment ${callSegmentID}`;
  },
  eventReportSMS: ({ eventTypeSMS, miscCallInfo }: Cap.EventReportSMSArg) =>
    `${eventTypeSMS}${asks(miscCallInfo)}`,
  requestReportGPRSEvent: ({ pDPID }: Cap.RequestReportGPRSEventArg) => `arm${idOf(pDPID)}`,
  continueGPRS: ({ pDPID }: Cap.ContinueGPRSArg) => `continueGPRS${idOf(pDPID)}`,
  releaseGPRS: ({ pDPID }: Cap.ReleaseGPRSArg) => `releaseGPRS${idOf(pDPID)}`,
  entityReleasedGPRS: ({ pDPID }: Cap.EntityReleasedGPRSArg) => `entityReleasedGPRS${idOf(pDPID)}`,
  eventReportGPRS: ({ gPRSEventType, miscGPRSInfo, pDPID }: Cap.EventReportGPRSArg) =>
    `${gPRSEventType}${idOf(pDPID)}${asks(miscGPRSInfo)}`,
  applyChargingGPRS: ({ chargingCharacteristics, tariffSwitchInterval, pDPID }: Cap.ApplyChargingGPRSArg) => {
    const { maxElapsedTime, maxTransferredVolume } = chargingCharacteristics;
    const amount = maxElapsedTime ? `${maxElapsedTime} s` : `${maxTransferredVolume} octets`;
    return `grant${idOf(pDPID)} ${amount}${switchIn(tariffSwitchInterval)}`;
  },
  applyChargingReportGPRS: ({ chargingResult, active, pDPID }: Cap.ApplyChargingReportGPRSArg) => {
    const { elapsedTime: time, transferredVolume: volume } = chargingResult;
    const [times, volumes] = [time?.timeGPRSIfTariffSwitch, volume?.volumeIfTariffSwitch];
    const before = times?.timeGPRSTariffSwitchInterval ?? volumes?.volumeTariffSwitchInterval ?? '';
    const since = times?.timeGPRSSinceLastTariffSwitch ?? volumes?.volumeSinceLastTariffSwitch;
    const amount = time?.timeGPRSIfNoTariffSwitch ?? volume?.volumeIfNoTariffSwitch ?? `${before}|${since}`;
    return `used${idOf(pDPID)} ${amount} ${time ? 's' : 'octets'}${active === false ? ' ended' : ''}`;
  },
};

const switchIn = (seconds: number | undefined): string => (seconds ? ` switch ${seconds}` : '');
const idOf = (pDPID: Uint8Array | undefined): string => (pDPID ? `(${pDPID[0]})` : '');
const asks = (info: Cap.MiscCallInfo | undefined): string => (info?.messageType === 'request' ? '?' : '');
