import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { gprsSsfService, startGprs } from '../../../src/roles/gprs/gprs-ssf.ts';
import type { GprsPlan, GprsProfile, PdpContextPlan } from '../../../src/roles/gprs/plan.ts';
import { gprsReferenceIn, referenceInformation } from '../../../src/roles/gprs/reference.ts';
import { DEFAULT_SWITCH } from '../../../src/roles/ssf/plan.ts';
import type { Service } from '../../../src/runtime/call.ts';
import { type Order, order } from '../ssf/orders.ts';
import { Rig } from '../ssf/rig.ts';

export type Given = Partial<Pick<GprsProfile, 'trigger'> & Pick<GprsPlan, 'duration' | 'moves'>> & {
  contexts?: Partial<PdpContextPlan>[];
};

/** A gprsSSF. By default a PDP context lasts for 100 s, at 1000 octets a second, in a dialogue of its own. */
export function gprsSsf({ trigger, contexts = [{}], ...given }: Given = {}): Service[] {
  const plan: GprsPlan = {
    profile: {
      trigger: trigger ?? 'pdp-ContextEstablishmentAcknowledgement',
      serviceKey: 1,
      defaultHandling: 'release',
      switch: DEFAULT_SWITCH,
    },
    imsi: '001010000000001',
    msisdn: '447700900123',
    reference: 1,
    contexts: contexts.map((each) => ({
      start: 10_000,
      accessPoint: 'internet',
      duration: 100_000,
      volume: 100_000,
      ...each,
    })),
    ...given,
  };
  return [{ start: (host) => startGprs(host, STANDARD, plan) }, gprsSsfService(STANDARD)];
}

export const SCF_REFERENCE = 77;

/** A gprsSSF whose InitialDPGPRS has been read, and a gsmSCF that the test works by hand. */
export class GprsRig extends Rig {
  readonly ssfReference: number;

  constructor(given?: Given, speed = 1) {
    super(gprsSsf(given), { speed });
    this.network.start(0);
    this.wait(0).next();
    this.ssfReference = gprsReferenceIn(this.sent[0]!.tcap)!.originationReference!;
  }

  /** The first answer, with the GPRS reference number. */
  answer(...orders: Order[]): this {
    const references = referenceInformation(SCF_REFERENCE, this.ssfReference);
    return this.act(0, (dialogue) => dialogue.send(references), orders);
  }

  /** Waits for the next Begin and returns it. Its reports get their results, and then these orders. */
  acknowledge(...orders: Order[]): string | undefined {
    let line = this.next();
    while (line !== undefined && !line.includes('begin')) line = this.next();
    const dialogue = this.wait(0).dialogues.at(-1)!;
    for (const component of this.sent.at(-1)!.tcap.components)
      if (component.type === 'invoke') dialogue.result(component.invokeId);
    this.sendOn(this.dialogues.length - 1, ...orders);
    return line;
  }

  /** The gsmSCF opens a TC dialogue of its own. Returns the answers. */
  interject(given: Order, references = referenceInformation(SCF_REFERENCE, this.ssfReference)): string[] {
    const before = this.sent.length;
    this.open('0.4.0.0.1.21.3.51').act(this.dialogues.length - 1, (dialogue) => dialogue.send(references), [
      given,
    ]);
    return this.sent.slice(before).map(({ line }) => line);
  }
}

const idOf = (id?: number) => (id === undefined ? undefined : Uint8Array.of(id));

/** A "?" after an event makes it a request. */
export const arm = (...events: string[]) =>
  order('requestReportGPRSEvent', {
    gPRSEvent: events.map((name) => ({
      gPRSEventType: name.replace('?', ''),
      monitorMode: name.endsWith('?') ? 'interrupted' : 'notifyAndContinue',
    })),
  });

type Terms = { id?: number; switchIn?: number };
const grant = (chargingCharacteristics: object, { id, switchIn }: Terms = {}) =>
  order('applyChargingGPRS', { chargingCharacteristics, tariffSwitchInterval: switchIn, pDPID: idOf(id) });
export const octets = (maxTransferredVolume: number, terms?: Terms) => grant({ maxTransferredVolume }, terms);
export const seconds = (maxElapsedTime: number, terms?: Terms) => grant({ maxElapsedTime }, terms);
export const go = (id?: number) => order('continueGPRS', { pDPID: idOf(id) });
export const cancel = (id?: number) => order('cancelGPRS', { pDPID: idOf(id) });
export const release = (id?: number) =>
  order('releaseGPRS', { gprsCause: Uint8Array.of(0), pDPID: idOf(id) });
export const CONNECT = order('connectGPRS', { accessPointName: Uint8Array.of(1, 0x61) });
