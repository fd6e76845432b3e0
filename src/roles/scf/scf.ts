import type { AssistRequestInstructionsArg } from '../../protocol/cap/generated/phase4-types.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host, Service } from '../../runtime/call.ts';
import { NO_CONTEXT } from '../../runtime/tcap/transaction.ts';
import { abortReason } from '../common/instructions.ts';
import { originIn, USER_ABORT } from '../common/map-dialogue.ts';
import type { CallPhase } from '../common/traffic-cases.ts';
import { gprsReferenceIn } from '../gprs/reference.ts';
import { Ledger, newLedgerMemory } from './accounts.ts';
import { type NewCall, newCall, triggeredCall } from './calls/beginnings.ts';
import { correlationIn } from './calls/interaction.ts';
import { ALL_OFFERS, kindOf, type Trigger } from './calls/kind.ts';
import { type Logic, logicOf, Services } from './calls/logic.ts';
import { gprsDoor } from './gprs/gprs-dialogue.ts';
import { mapDoors, openedLater } from './map/acceptors.ts';
import { firstInvoke, refuse, type ScfNode } from './node.ts';
import { newQueueMemory } from './queue.ts';
import { briefCall, type Door, Reception } from './reception.ts';
import type { ScfSettings } from './settings.ts';
import { SmsCharging } from './sms-charging.ts';

/** What the workers of one gsmSCF share. Make it once for a run. */
export interface ScfMemory {
  readonly queue: SharedArrayBuffer;
  readonly ledger: SharedArrayBuffer;
}

export function newScfMemory({ accounts }: ScfSettings): ScfMemory {
  return { queue: newQueueMemory(), ledger: newLedgerMemory(accounts) };
}

/** An AssistRequestInstructions that reaches this has quoted no open call (TS 29.078 10.1.4). */
const STRAY_ASSIST: Door = {
  opening: ['assistRequestInstructions'],
  enter: (host, dialogue, invoke) =>
    briefCall(host, () => refuse(host, dialogue, invoke, 'missingCustomerRecord')),
};

/** One worker's gsmSCF. */
export class Scf implements Service, ScfNode {
  readonly dialects: Dialects;
  readonly settings: ScfSettings;
  readonly ledger: Ledger | undefined;
  readonly contexts: readonly string[];
  private readonly doors = new Map<string, Door>(mapDoors(this));
  private readonly reception: Reception;
  private readonly services: Services;
  private readonly originating: Logic;

  constructor(dialects: Dialects, settings: ScfSettings, memory: ScfMemory = newScfMemory(settings)) {
    this.dialects = dialects;
    this.settings = settings;
    this.ledger = settings.accounts && new Ledger(settings.accounts, memory.ledger);
    this.reception = new Reception(settings, memory.queue);
    this.services = new Services(this);
    this.originating = logicOf(this, settings.originate, {
      phase: 4,
      isIms: false,
      isTerminating: false,
      access: 'none',
      isNew: true,
      offered: ALL_OFFERS,
    });
    const add = (phase: CallPhase, name: string, door: Door): unknown =>
      this.doors.set(dialects.forPhase(phase).context(name)!.id, door);
    const smsDoor: Door = {
      opening: ['initialDPSMS'],
      enter: (host, dialogue) => new SmsCharging(host, this, dialogue),
    };
    for (const phase of [4, 3, 2, 1] as const) {
      add(phase, 'gsmSSF-gsmSCF', this.callDoor(phase, false));
      if (phase >= 2) add(phase, 'assistingSSF-gsmSCF', STRAY_ASSIST);
      if (phase >= 2) add(phase, 'gsmSRF-gsmSCF', STRAY_ASSIST);
      if (phase >= 3) add(phase, 'sms', smsDoor);
    }
    add(3, 'gprsSSF-gsmSCF', gprsDoor(this));
    const ims = dialects.imsContext();
    if (ims !== undefined) this.doors.set(ims, this.callDoor(3, true));
    this.contexts = [...this.doors.keys()];
  }

  /** A Begin with no dialogue portion is taken for a call, in the phase of `--phase`. */
  accepts(context: string): boolean {
    return context === NO_CONTEXT;
  }

  accept(host: Host, dialogue: Dialogue, begin: TcapMessage): Call | undefined {
    const context = dialogue.context || this.dialects.forPhase(dialogue.phase!).context('gsmSSF-gsmSCF')!.id;
    const door = this.doors.get(context)!;
    if (door.isMap && begin.components.length === 0) {
      const origin = originIn(begin);
      return openedLater(host, (message) => this.open(host, dialogue, door, message, origin));
    }
    return this.open(host, dialogue, door, begin, door.isMap ? originIn(begin) : undefined);
  }

  private open(
    host: Host,
    dialogue: Dialogue,
    door: Door,
    message: TcapMessage,
    origin?: string,
  ): Call | undefined {
    const invoke = firstInvoke(message);
    if (invoke?.argument !== undefined && door.opening.includes(invoke.operation ?? ''))
      return this.reception.admit(host, dialogue, door, invoke, origin);
    // What TCAP rejects has been answered by the time that this runs.
    return briefCall(host, () => {
      dialogue.abort(door.isMap ? USER_ABORT : abortReason('not-allowed-procedures'));
      host.fail(`Begin without ${door.opening[0]}`);
    });
  }

  referenceIn(begin: TcapMessage): number | undefined {
    const invoke = firstInvoke(begin);
    if (invoke?.operation !== 'assistRequestInstructions')
      return gprsReferenceIn(begin)?.destinationReference;
    return correlationIn(invoke.argument as AssistRequestInstructionsArg);
  }

  /** Starts a call to a gsmSSF. Nothing is returned for one that is dropped for want of credit. */
  originate(host: Host, plan: NewCall): Call | undefined {
    return newCall(host, this.originating, plan);
  }

  private callDoor(phase: CallPhase, isIms: boolean): Door {
    return {
      opening: ['initialDP'],
      gaps: phase >= 3,
      enter: (host, dialogue, invoke) => {
        const trigger = invoke.argument as Trigger;
        const logic = this.services.logicFor(trigger, kindOf(trigger, phase, isIms));
        if (logic) return triggeredCall(host, dialogue, logic, trigger);
        return briefCall(host, () => refuse(host, dialogue, invoke, 'missingCustomerRecord'));
      },
    };
  }
}
