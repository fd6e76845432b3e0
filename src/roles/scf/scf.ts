import type { AssistRequestInstructionsArg } from '../../protocol/cap/generated/phase4-types.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import { USER_ABORT } from '../../protocol/map/contexts.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host, Service } from '../../runtime/call.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { NO_CONTEXT } from '../../runtime/tcap/transaction.ts';
import { abortReason } from '../common/instructions.ts';
import { originIn } from '../common/map-dialogue.ts';
import type { CallPhase } from '../common/traffic-cases.ts';
import { gprsReferenceIn } from '../gprs/reference.ts';
import { AccountTable, newAccountMemory } from './accounts.ts';
import { Admission, type DialogueAcceptor, newQueueMemory, oneShotCall } from './admission.ts';
import { correlationIn } from './calls/interaction.ts';
import { ALL_OFFERS, type InitialDP, kindOf } from './calls/kind.ts';
import { logicOf, type ServiceLogic, Services } from './calls/logic.ts';
import { type NewCall, newCall, triggeredCall } from './calls/start.ts';
import { gprsAcceptor } from './gprs/gprs-dialogue.ts';
import { mapAcceptors, openedLater } from './map/acceptors.ts';
import { firstInvoke, refuse, type ScfNode } from './node.ts';
import type { ScfSettings } from './settings.ts';
import { SmsCharging } from './sms-charging.ts';

/** What the workers of one gsmSCF share. Make it once for a run. */
export interface ScfMemory {
  readonly queue: SharedArrayBuffer;
  readonly accountTable: SharedArrayBuffer;
}

export function newScfMemory({ accounts }: ScfSettings): ScfMemory {
  return { queue: newQueueMemory(), accountTable: newAccountMemory(accounts) };
}

/** An AssistRequestInstructions that reaches this has quoted no open call (TS 29.078 10.1.5). */
const UNMATCHED_ASSIST: DialogueAcceptor = {
  opening: ['assistRequestInstructions'],
  enter: (host, dialogue, invoke) =>
    oneShotCall(host, () => refuse(host, dialogue, invoke, 'missingCustomerRecord')),
};

/** One worker's gsmSCF. */
export class Scf implements Service, ScfNode {
  readonly dialects: Dialects;
  readonly settings: ScfSettings;
  readonly accountTable: AccountTable | undefined;
  readonly contexts: readonly string[];
  private readonly acceptors = new Map<string, DialogueAcceptor>(mapAcceptors(this));
  private readonly admission: Admission;
  private readonly services: Services;
  private readonly originating: ServiceLogic;

  constructor(dialects: Dialects, settings: ScfSettings, memory: ScfMemory = newScfMemory(settings)) {
    this.dialects = dialects;
    this.settings = settings;
    for (const each of [this, settings.gprs]) shared(each);
    this.accountTable = settings.accounts && new AccountTable(settings.accounts, memory.accountTable);
    this.admission = new Admission(settings, memory.queue);
    this.services = new Services(this);
    this.originating = logicOf(this, settings.originate, {
      phase: 4,
      isIms: false,
      isTerminating: false,
      access: 'none',
      isNew: true,
      offered: ALL_OFFERS,
    });
    const add = (phase: CallPhase, name: string, acceptor: DialogueAcceptor): unknown =>
      this.acceptors.set(dialects.forPhase(phase).context(name)!.id, acceptor);
    const smsAcceptor: DialogueAcceptor = {
      opening: ['initialDPSMS'],
      enter: (host, dialogue) => new SmsCharging(host, this, dialogue),
    };
    for (const phase of [4, 3, 2, 1] as const) {
      add(phase, 'gsmSSF-gsmSCF', this.callAcceptor(phase, false));
      if (phase >= 2) add(phase, 'assistingSSF-gsmSCF', UNMATCHED_ASSIST);
      if (phase >= 2) add(phase, 'gsmSRF-gsmSCF', UNMATCHED_ASSIST);
      if (phase >= 3) add(phase, 'sms', smsAcceptor);
    }
    add(3, 'gprsSSF-gsmSCF', gprsAcceptor(this));
    const ims = dialects.imsContext();
    if (ims !== undefined) this.acceptors.set(ims, this.callAcceptor(3, true));
    this.contexts = [...this.acceptors.keys()];
  }

  /** A Begin with no dialogue portion is taken for a call, in the phase of `--phase`. */
  accepts(context: string): boolean {
    return context === NO_CONTEXT;
  }

  accept(host: Host, dialogue: Dialogue, begin: TcapMessage): Call | undefined {
    const context = dialogue.context || this.dialects.forPhase(dialogue.phase!).context('gsmSSF-gsmSCF')!.id;
    const acceptor = this.acceptors.get(context)!;
    if (acceptor.isMap && begin.components.length === 0) {
      const origin = originIn(begin);
      return openedLater(host, (message) => this.open(host, dialogue, acceptor, message, origin));
    }
    return this.open(host, dialogue, acceptor, begin, acceptor.isMap ? originIn(begin) : undefined);
  }

  private open(
    host: Host,
    dialogue: Dialogue,
    acceptor: DialogueAcceptor,
    message: TcapMessage,
    origin?: string,
  ): Call | undefined {
    const invoke = firstInvoke(message);
    if (invoke?.argument !== undefined && acceptor.opening.includes(invoke.operation ?? ''))
      return this.admission.admit(host, dialogue, acceptor, invoke, origin);
    // What TCAP rejects has been answered by the time that this runs.
    return oneShotCall(host, () => {
      dialogue.abort(acceptor.isMap ? USER_ABORT : abortReason('not-allowed-procedures'));
      host.fail(`Begin without ${acceptor.opening[0]}`);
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

  private callAcceptor(phase: CallPhase, isIms: boolean): DialogueAcceptor {
    return {
      opening: ['initialDP'],
      gaps: phase >= 3,
      enter: (host, dialogue, invoke) => {
        const trigger = invoke.argument as InitialDP;
        const logic = this.services.logicFor(trigger, kindOf(trigger, phase, isIms));
        if (logic) return triggeredCall(host, dialogue, logic, trigger);
        return oneShotCall(host, () => refuse(host, dialogue, invoke, 'missingCustomerRecord'));
      },
    };
  }
}
