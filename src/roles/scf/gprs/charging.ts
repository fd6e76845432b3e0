// The gsmSCF's service for a GPRS session or a PDP context: what it does at each event and report (TS 29.078 13).
import type * as Cap from '../../../protocol/cap/generated/phase4-types.ts';
import { accessPointName } from '../../../protocol/values/access-point.ts';
import type { Dialogue, Host } from '../../../runtime/call.ts';
import type { Quantity } from '../../gprs/usage.ts';
import { type Account, BEYOND_BALANCE } from '../accounts.ts';
import { chargeAdvice, freeFormatData, secondsOf } from '../charging-parameters.ts';
import type { GprsService } from '../settings.ts';
import { Quota } from './quota.ts';

const UNSPECIFIED = Uint8Array.of(0);
const [ESTABLISHMENT, ACKNOWLEDGEMENT] = [
  'pdp-ContextEstablishment',
  'pdp-ContextEstablishmentAcknowledgement',
];
const [SESSION_MOVED, CONTEXT_MOVED] = ['attachChangeOfPosition', 'pdp-ContextChangeOfPosition'];

/** The PDP id of a context within a session. What the dialogue itself is for has none. */
type Id = number | undefined;
const octetsOf = (id: Id): Uint8Array | undefined => (id === undefined ? undefined : Uint8Array.of(id));
const eventOf = (gPRSEventType: string, interrupts: boolean): object => ({
  gPRSEventType,
  monitorMode: interrupts ? 'interrupted' : 'notifyAndContinue',
});

export class GprsCharging {
  /** Only the last reports, and the gprsSSF's End, are awaited. */
  isOver = false;
  /** The latest instruction, under which the gprsSSF's next response is timed. */
  request: string | undefined = undefined;
  private readonly host: Host;
  private readonly service: GprsService;
  private readonly account: Account;
  private readonly quotas = new Map<Id, Partial<Record<Quantity, Quota>>>();
  /** What has ended, and gets no more grants. */
  private readonly gone = new Set<Id>();
  private isSession = false;
  private reports = 0;
  /** What to do once the whole message has been read, since a later component may tell of an ending. */
  private deferred: ((dialogue: Dialogue) => void)[] = [];

  constructor(host: Host, service: GprsService, account: Account) {
    this.host = host;
    this.service = service;
    this.account = account;
  }

  get awaitsReports(): boolean {
    return [...this.quotas.values()].some(({ time, volume }) => time?.isPending || volume?.isPending);
  }

  initialDPGPRS(
    { gPRSEventType: trigger, accessPointName: name }: Cap.InitialDPGPRSArg,
    dialogue: Dialogue,
  ): void {
    const { resetTimer, furnish, armEnd = true } = this.service;
    this.isSession = trigger === 'attach' || trigger === SESSION_MOVED;
    if (this.bars(name)) {
      this.release(dialogue, undefined, 'barred');
      return;
    }
    if (resetTimer) this.order(dialogue, 'resetTimerGPRS', { timervalue: secondsOf(resetTimer) });
    if (furnish)
      this.order(dialogue, 'furnishChargingInformationGPRS', {
        fCIBCCCAMELsequence1: { freeFormatData: freeFormatData(furnish) },
      });
    const requests = [
      ...(this.isSession ? [ESTABLISHMENT] : []),
      ...(this.isSession || trigger === ESTABLISHMENT ? [ACKNOWLEDGEMENT] : []),
      ...(armEnd ? ['disconnect', ...(this.isSession ? ['detached'] : [])] : []),
    ];
    const moves = eventOf(this.isSession ? SESSION_MOVED : CONTEXT_MOVED, false);
    this.order(dialogue, 'requestReportGPRSEvent', {
      gPRSEvent: [...requests.map((type) => eventOf(type, true)), moves],
    });
    if (trigger === ESTABLISHMENT) this.establish(dialogue, undefined, name);
    else this.activate(dialogue, undefined);
  }

  eventReportGPRS(report: Cap.EventReportGPRSArg): void {
    const { gPRSEventType: type, miscGPRSInfo, gPRSEventSpecificInformation: information } = report;
    const id = this.idOf(report.pDPID);
    const isRequest = miscGPRSInfo?.messageType !== 'notification';
    const name = information?.pDPContextEstablishmentSpecificInformation?.accessPointName;
    if (type === 'detached' || type === 'disconnect') this.end(id);
    if (type === ESTABLISHMENT) this.gone.delete(id);
    this.deferred.push((dialogue) => {
      const isLive = !this.isOver && !this.gone.has(id);
      if (isLive && (type === SESSION_MOVED || type === CONTEXT_MOVED))
        this.order(dialogue, 'requestReportGPRSEvent', {
          gPRSEvent: [eventOf(type, false)],
          pDPID: octetsOf(id),
        });
      if (!isRequest) return;
      if (isLive && type === ESTABLISHMENT) this.establish(dialogue, id, name);
      else if (isLive && type === ACKNOWLEDGEMENT) this.activate(dialogue, id);
      else this.order(dialogue, 'continueGPRS', { pDPID: octetsOf(id) });
    });
  }

  applyChargingReportGPRS(report: Cap.ApplyChargingReportGPRSArg): void {
    const id = this.idOf(report.pDPID);
    const quota = this.quotas.get(id)?.[report.chargingResult.elapsedTime ? 'time' : 'volume'];
    if (!quota?.isPending) {
      this.host.count('unexpected applyChargingReportGPRS');
      return;
    }
    quota.charge(report);
    if (quota.isOverused) this.host.count(BEYOND_BALANCE);
    if (report.active === false) return;
    this.deferred.push((dialogue) => {
      if (this.isOver || this.gone.has(id)) return;
      if (++this.reports >= (this.service.cancelAfter ?? Infinity)) this.cancel(dialogue);
      else if (!this.grant(dialogue, id, quota)) this.release(dialogue, id, 'creditUsedUp');
    });
  }

  entityReleasedGPRS({ pDPID }: Cap.EntityReleasedGPRSArg): void {
    this.end(this.idOf(pDPID));
  }

  /** Queues the instructions that a message has called for. */
  instruct(dialogue: Dialogue): void {
    for (const instruction of this.deferred.splice(0)) instruction(dialogue);
  }

  /** Releases all that the dialogue is for (13.11). */
  releaseAll(dialogue: Dialogue): void {
    this.order(dialogue, 'releaseGPRS', { gprsCause: UNSPECIFIED });
  }

  /** Gives back what is reserved. */
  close(): void {
    for (const id of this.quotas.keys()) this.dropQuotas(id);
  }

  private order(dialogue: Dialogue, operation: string, argument: object): void {
    this.request = operation;
    dialogue.invoke(operation, argument);
  }

  private idOf(pDPID: Uint8Array | undefined): Id {
    return this.isSession ? pDPID?.[0] : undefined;
  }

  private bars(name: Uint8Array | undefined): boolean {
    const asked = name && accessPointName.read(name)?.name.toLowerCase();
    // The name may end in an operator identifier (TS 23.003 9.1.2).
    const network = asked?.replace(/\.mnc\d{3}\.mcc\d{3}\.gprs$/, '');
    return (
      this.service.barred?.some(
        (barred) => barred.toLowerCase() === asked || barred.toLowerCase() === network,
      ) === true
    );
  }

  private establish(dialogue: Dialogue, id: Id, name: Uint8Array | undefined): void {
    const { accessPoint } = this.service;
    if (this.bars(name)) this.release(dialogue, id, 'barred');
    else if (accessPoint === undefined) this.order(dialogue, 'continueGPRS', { pDPID: octetsOf(id) });
    else
      this.order(dialogue, 'connectGPRS', {
        accessPointName: accessPointName.write({ name: accessPoint }),
        pdpID: octetsOf(id),
      });
  }

  /** Volume is for a PDP context, and time for whatever the dialogue is for. The advice follows the grant (13.14.2.1). */
  private activate(dialogue: Dialogue, id: Id): void {
    const { volume, time, tariffSwitch, advise } = this.service;
    const quotas: Partial<Record<Quantity, Quota>> = {};
    if (volume && (id !== undefined || !this.isSession))
      quotas.volume = new Quota('volume', volume, this.account);
    if (time && id === undefined) quotas.time = new Quota('time', time, this.account);
    this.dropQuotas(id);
    this.quotas.set(id, quotas);
    if (
      !Object.values(quotas).every((quota, index) =>
        this.grant(dialogue, id, quota, index === 0 ? tariffSwitch : undefined),
      )
    ) {
      this.release(dialogue, id, 'noCredit');
      return;
    }
    const pDPID = octetsOf(id);
    if (advise) {
      const aOCGPRS = { aOCInitial: chargeAdvice(advise) };
      this.order(dialogue, 'sendChargingInformationGPRS', {
        sCIGPRSBillingChargingCharacteristics: { aOCGPRS, pDPID },
      });
    }
    this.order(dialogue, 'continueGPRS', { pDPID });
  }

  private grant(dialogue: Dialogue, id: Id, quota: Quota, switchIn?: number): boolean {
    const { volume, time } = this.service;
    const chargingCharacteristics = quota.next(
      volume !== undefined && (this.isSession || time !== undefined),
    );
    if (!chargingCharacteristics) return false;
    const tariffSwitchInterval = switchIn && secondsOf(switchIn);
    this.order(dialogue, 'applyChargingGPRS', {
      chargingCharacteristics,
      tariffSwitchInterval,
      pDPID: octetsOf(id),
    });
    return true;
  }

  private release(dialogue: Dialogue, id: Id, counter: string): void {
    this.host.count(counter);
    this.host.released(UNSPECIFIED[0]);
    this.order(dialogue, 'releaseGPRS', { gprsCause: UNSPECIFIED, pDPID: octetsOf(id) });
    this.end(id);
  }

  private cancel(dialogue: Dialogue): void {
    this.order(dialogue, 'cancelGPRS', {});
    this.close();
    this.isOver = true;
  }

  private end(id: Id): void {
    this.gone.add(id);
    if (id === undefined) this.isOver = true;
  }

  private dropQuotas(id: Id): void {
    for (const quota of Object.values(this.quotas.get(id) ?? {})) quota.settle(0);
    this.quotas.delete(id);
  }
}
