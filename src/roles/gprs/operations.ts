// What the gprsSSF does with each operation of the gsmSCF (TS 29.078 13).
import type * as Cap from '../../protocol/cap/generated/phase4-types.ts';
import { Refusal, taskRefused, wrongState } from '../common/instructions.ts';
import type { Entity } from './entity.ts';
import { proceed, terminate } from './lifecycle.ts';
import type { Relationship } from './relationship.ts';

const SESSION_EVENTS: readonly unknown[] = ['attachChangeOfPosition', 'detached'];
const CONTEXT_EVENTS: readonly unknown[] = [
  'pdp-ContextEstablishment',
  'pdp-ContextEstablishmentAcknowledgement',
  'disconnect',
  'pdp-ContextChangeOfPosition',
];

export interface Instruction {
  gprs: Relationship;
  invokeId: number;
  /** The message found the gprsSSF in Waiting_for_Instructions. */
  wasWaiting: boolean;
}

/** Time and volume have one tariff switch timer. Two grants may both name its expiry. */
function setTariffSwitch(entity: Entity, interval: number | undefined, now: number): void {
  if (interval === undefined) return;
  const at = now + 1000 * interval;
  const pending = entity.tariffSwitches.find((time) => time > now);
  if (pending === undefined) entity.tariffSwitches = [...entity.tariffSwitches.slice(-3), at];
  else if (pending !== at) throw taskRefused();
}

export const OPERATIONS: Readonly<Record<string, (instruction: Instruction, argument: never) => void>> = {
  // 13.1
  activityTestGPRS: ({ gprs, invokeId }) => gprs.dialogue!.result(invokeId),
  // 13.2. A session can be charged by time only.
  applyChargingGPRS(
    { gprs },
    { chargingCharacteristics, tariffSwitchInterval, pDPID }: Cap.ApplyChargingGPRSArg,
  ) {
    const { maxTransferredVolume, maxElapsedTime } = chargingCharacteristics;
    const entity = gprs.entityById(pDPID);
    const usage = maxElapsedTime === undefined ? entity.volume : entity.time;
    const units = maxElapsedTime ?? maxTransferredVolume;
    if (!usage || !units) throw new Refusal('unexpectedDataValue');
    if (!entity.exists || usage.granted !== undefined) throw taskRefused();
    setTariffSwitch(entity, tariffSwitchInterval, gprs.host.now);
    usage.grant(units, gprs.host.now);
  },
  // 13.4
  cancelGPRS({ gprs }, { pDPID }: Cap.CancelGPRSArg) {
    for (const entity of gprs.withContexts(gprs.entityById(pDPID))) {
      entity.armed.clear();
      entity.isCancelled = entity.exists;
      for (const usage of entity.charged) usage.granted = undefined;
    }
  },
  // 13.5
  connectGPRS({ gprs }, { accessPointName, pdpID }: Cap.ConnectGPRSArg) {
    const context = gprs.entityById(pdpID);
    if (!context.isSuspended || context.stage !== 'requested') throw wrongState();
    context.accessPoint = new Uint8Array(accessPointName);
    proceed(gprs, context, gprs.host.now);
  },
  // 13.6. It has no error for a wrong state. With no id, it is taken for whatever waits.
  continueGPRS({ gprs }, { pDPID }: Cap.ContinueGPRSArg) {
    const entity = gprs.withContexts(gprs.entityById(pDPID)).find((each) => each.isSuspended);
    if (entity) proceed(gprs, entity, gprs.host.now);
    else gprs.host.count('ignored continueGPRS');
  },
  // 13.9. No record is kept, so only the id is checked.
  furnishChargingInformationGPRS: (
    { gprs },
    argument: Cap.Operations['furnishChargingInformationGPRS']['argument'],
  ) => gprs.entityById(argument.fCIBCCCAMELsequence1.pDPID),
  // 13.11
  releaseGPRS({ gprs }, { gprsCause, pDPID }: Cap.ReleaseGPRSArg) {
    const entity = gprs.entityById(pDPID);
    if (entity.exists) gprs.host.released(gprsCause[0]);
    for (const each of gprs.withContexts(entity)) terminate(gprs, each, gprs.host.now);
  },
  // 13.12
  requestReportGPRSEvent({ gprs, wasWaiting }, { gPRSEvent, pDPID }: Cap.RequestReportGPRSEventArg) {
    const entity = gprs.entityById(pDPID);
    for (const { gPRSEventType: type, monitorMode } of gPRSEvent) {
      const fits = CONTEXT_EVENTS.includes(type) || (!entity.plan && SESSION_EVENTS.includes(type));
      if (!fits || typeof monitorMode !== 'string') throw new Refusal('unexpectedDataValue');
      if (monitorMode === 'interrupted' && !wasWaiting) throw wrongState();
    }
    entity.isCancelled = false;
    for (const { gPRSEventType: type, monitorMode } of gPRSEvent) {
      // For one context of a session, `transparent` overrides what is armed for all.
      if (monitorMode === 'transparent' && entity === gprs.root) entity.armed.delete(type);
      else entity.armed.set(type, monitorMode);
    }
  },
  // 13.13
  resetTimerGPRS({ gprs }, { timervalue }: Cap.ResetTimerGPRSArg) {
    if (!gprs.isWaiting) throw wrongState();
    gprs.dialogue!.extend(1000 * timervalue);
  },
  // 13.14. No mobile station is told, but the tariff switch is that of ApplyChargingGPRS.
  sendChargingInformationGPRS({ gprs }, argument: Cap.SendChargingInformationGPRSArg) {
    const { aOCGPRS, pDPID } = argument.sCIGPRSBillingChargingCharacteristics;
    setTariffSwitch(gprs.entityById(pDPID), aOCGPRS.aOCSubsequent?.tariffSwitchInterval, gprs.host.now);
  },
};
