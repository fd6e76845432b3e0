// One GPRS dialogue at the gsmSCF, over the TC dialogues that the gprsSSF opens and closes (TS 29.078 14.1.4).
import type { InitialDPGPRSArg } from '../../../protocol/cap/generated/phase4-types.ts';
import type { Invoke, TcapMessage } from '../../../protocol/tcap/message.ts';
import { addressString } from '../../../protocol/values/addresses.ts';
import type { Dialogue, Host } from '../../../runtime/call.ts';
import type { DelayableCall } from '../../common/delayed-call.ts';
import { abortReason } from '../../common/instructions.ts';
import { gprsReferenceIn, referenceFault, referenceInformation } from '../../gprs/reference.ts';
import { accountFor } from '../accounts.ts';
import { type DialogueAcceptor, oneShotCall } from '../admission.ts';
import { detailOf, failureIn, type ScfNode } from '../node.ts';
import { GprsCharging } from './charging.ts';

const REPORTS = ['eventReportGPRS', 'applyChargingReportGPRS', 'entityReleasedGPRS'] as const;
/** How long the last reports and the last End are waited for. */
const LINGER = 10_000;

class GprsDialogue implements DelayableCall {
  readonly isStorable = true;
  private readonly host: Host;
  private readonly node: ScfNode;
  private readonly charging: GprsCharging;
  private first: Dialogue | undefined;
  private ssfReference: number | undefined = undefined;
  private awaited: string | undefined = undefined;
  /** The latest TC dialogue. */
  private dialogue: Dialogue;
  private isStopping = false;
  /** The TC dialogue that we opened to release the session. The gprsSSF aborts it if it crosses a report. */
  private releasing: Dialogue | undefined = undefined;

  constructor(host: Host, node: ScfNode, dialogue: Dialogue, { mSISDN }: InitialDPGPRSArg) {
    const account = accountFor(host, node.accountTable, addressString.read(mSISDN)?.digits ?? '');
    this.host = host;
    this.node = node;
    this.charging = new GprsCharging(host, node.settings.gprs, account);
    this.first = this.dialogue = dialogue;
  }

  onArrival(dialogue: Dialogue): void {
    if (this.awaited !== undefined) dialogue.answered(this.awaited);
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    const { host, charging } = this;
    if (message.type === 'begin' && !this.recognises(dialogue, message)) return;
    this.onArrival(dialogue);
    if (dialogue === this.releasing) charging.isOver = true;
    for (const component of message.components) {
      const failure = failureIn(component);
      if (failure !== undefined && !charging.isOver) {
        host.fail(failure, detailOf(dialogue, component));
        return;
      }
      if (component.type === 'invoke') this.handleInvoke(dialogue, component);
    }
    charging.instruct(dialogue);
    this.awaitResponse(dialogue);
    if (dialogue.hasQueued)
      dialogue.send(this.first && referenceInformation(host.reference, this.ssfReference));
    this.first = undefined;
    if (this.isStopping) this.onStop();
    if (charging.isOver && !this.dialogue.isOpen && !charging.awaitsReports) host.complete();
    else host.setRealTimer('silence', charging.isOver ? LINGER : this.node.settings.activityTest);
  }

  /** 13.1. The test needs a TC dialogue of its own, so it cannot be made while the gprsSSF leaves one open. */
  onTimer(): void {
    const { host, charging } = this;
    if (charging.isOver && charging.awaitsReports) host.fail('timeout', 'no applyChargingReportGPRS');
    else if (charging.isOver) {
      this.dialogue.end();
      host.complete();
    } else if (this.dialogue.isOpen) host.fail('timeout', 'the gprsSSF did not end its TC dialogue');
    else this.begin((dialogue) => dialogue.invoke('activityTestGPRS'));
  }

  /** An open TC dialogue is left to the gprsSSF to end, since a release in it could cross that End. */
  onStop(): void {
    this.isStopping = true;
    if (this.charging.isOver || this.dialogue.isOpen) return;
    this.releasing = this.begin((dialogue) => this.charging.releaseAll(dialogue));
  }

  onTimeout(_dialogue: Dialogue, request: string | undefined): void {
    this.host.fail('timeout', `no answer to ${request}`);
  }

  /** An activity test that crosses a report is aborted, and does no harm (14.1.4.1.3). */
  onAbort(_dialogue: Dialogue, reason: string): void {
    if (reason === 'aborted: overlapping-dialogue')
      this.host.setRealTimer('silence', this.node.settings.activityTest);
    else if (this.charging.isOver) this.host.complete();
    else this.host.fail(reason);
  }

  onFinish(): void {
    this.charging.close();
  }

  private begin(instruct: (dialogue: Dialogue) => void): Dialogue {
    const { host } = this;
    this.dialogue = host.open(this.node.dialects.forPhase(3).context('gsmSCF-gprsSSF')!.id);
    instruct(this.dialogue);
    this.awaitResponse(this.dialogue);
    this.dialogue.send(referenceInformation(host.reference, this.ssfReference));
    return this.dialogue;
  }

  /** The gprsSSF follows an instruction with its End, or with the reports that a release brings. */
  private awaitResponse(dialogue: Dialogue): void {
    const { request } = this.charging;
    if (request === undefined) return;
    this.charging.request = undefined;
    this.awaited = request;
    dialogue.expect(request, this.node.settings.activityTest);
  }

  private recognises(dialogue: Dialogue, begin: TcapMessage): boolean {
    const reference = gprsReferenceIn(begin)?.originationReference;
    if (dialogue === this.first) this.ssfReference = reference;
    if (reference !== undefined && reference === this.ssfReference) {
      this.dialogue = dialogue;
      return true;
    }
    dialogue.abort(abortReason(reference === undefined ? 'missing-reference' : 'invalid-reference'));
    if (dialogue === this.first) this.host.fail('no GPRS reference number');
    return false;
  }

  private handleInvoke(dialogue: Dialogue, { operation, invokeId, argument }: Invoke): void {
    const report = REPORTS.find((name) => name === operation);
    if (report) {
      dialogue.result(invokeId);
      this.charging[report](argument as never);
    } else if (this.first) this.charging.initialDPGPRS(argument as InitialDPGPRSArg, dialogue);
  }
}

/** A report that gets as far as this has quoted no running GPRS dialogue. */
export function gprsAcceptor(node: ScfNode): DialogueAcceptor {
  return {
    opening: ['initialDPGPRS', ...REPORTS],
    enter(host, dialogue, { operation, argument }) {
      if (operation === 'initialDPGPRS')
        return new GprsDialogue(host, node, dialogue, argument as InitialDPGPRSArg);
      return oneShotCall(host, (_dialogue, begin) => {
        dialogue.abort(abortReason(referenceFault(begin)));
        host.fail(`Begin with ${referenceFault(begin)}`);
      });
    },
  };
}
