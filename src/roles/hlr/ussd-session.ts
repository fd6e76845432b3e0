// A subscriber's USSD session, as the HLR relays it to the gsmSCF (GSM 03.78, 9.7 and 9.8).
import type { Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host } from '../../runtime/call.ts';
import { ENDED_WITH } from '../common/instructions.ts';
import { openFor, USSD_REPLY } from '../common/map-dialogue.ts';
import { addressOctets } from '../common/octets.ts';
import { ussdOf } from '../common/ussd-text.ts';
import { failureIn } from '../scf/node.ts';
import type { MapPlan, UssdRequest } from './plan.ts';

const PROCESS = 'processUnstructuredSS-Request';

export class UssdSession implements Call {
  private readonly host: Host;
  private readonly dialogue: Dialogue;
  private readonly request: UssdRequest;
  private replied = 0;
  /** The prompt that the user is thinking about. */
  private prompt: number | undefined = undefined;
  /** The latest screen is a notice, which may be the last. */
  private showsNotice = false;
  private isStopping = false;

  constructor(host: Host, dialogue: Dialogue, { imsi, msisdn, hlr }: MapPlan, request: UssdRequest) {
    this.host = host;
    this.dialogue = dialogue;
    this.request = request;
    dialogue.invoke(PROCESS, { ...ussdOf(request.dial), msisdn: addressOctets(msisdn) });
    // The result comes when the session is over, but the first screen is due at once.
    dialogue.forget(PROCESS);
    dialogue.expect(PROCESS);
    dialogue.send(openFor(imsi, hlr.address));
  }

  onMessage(dialogue: Dialogue, { type, components }: TcapMessage): void {
    if (components.length > 0) dialogue.answered();
    for (const component of components) {
      const failure = failureIn(component);
      if (component.type === 'invoke') this.show(component);
      else if (failure !== undefined || component.type === 'returnResultLast') {
        this.close(failure);
        return;
      }
    }
    // The network may release a session at any time, but a prompt or a reply that led to nothing was not served.
    if (type === 'end') this.close(this.showsNotice ? undefined : ENDED_WITH.noResult);
    else if (this.isStopping && this.prompt !== undefined) this.close(undefined);
    else if (components.length > 0 && this.prompt === undefined) this.awaitScreen();
  }

  onTimer(): void {
    const reply = this.request.replies[this.replied++];
    if (reply === undefined) {
      this.host.count('USSD left at a prompt');
      this.close(undefined);
      return;
    }
    this.dialogue.result(this.prompt!, 'unstructuredSS-Request', ussdOf(reply));
    this.prompt = undefined;
    this.awaitScreen();
  }

  /** The user leaves at a prompt: this one, or the next. */
  onStop(): void {
    this.isStopping = true;
    if (this.prompt !== undefined) this.close(undefined);
  }

  private show({ invokeId, operation }: Invoke): void {
    const { dialogue, host } = this;
    this.showsNotice = this.prompt === undefined && operation === 'unstructuredSS-Notify';
    if (this.prompt !== undefined) {
      dialogue.error(invokeId, 'ussd-Busy');
      dialogue.send();
    } else if (this.showsNotice) dialogue.result(invokeId);
    else {
      this.prompt = invokeId;
      host.setTimer('think', this.request.think);
      if (dialogue.hasQueued) dialogue.send();
    }
  }

  private awaitScreen(): void {
    this.dialogue.expect(USSD_REPLY);
    if (this.dialogue.hasQueued) this.dialogue.send();
  }

  private close(failure: string | undefined): void {
    this.dialogue.end();
    if (failure === undefined) this.host.complete();
    else this.host.fail(failure);
  }
}
