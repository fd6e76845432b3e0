import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue } from '../../runtime/call.ts';
import { abortReason } from '../common/instructions.ts';
import type { Assist } from './assist.ts';

const WAKE = 0;

/** A gsmSRF or an assisting gsmSSF on its own, with no initiating gsmSSF beside it. */
export class SrfCall implements Call {
  private readonly assist: Assist;

  constructor(assist: Assist) {
    this.assist = assist;
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    dialogue.answered();
    const failure = this.assist.receive(message);
    if (failure !== undefined) {
      dialogue.abort(abortReason('abnormal-processing'));
      this.assist.host.fail(failure);
    } else this.settle();
  }

  onTimer(): void {
    this.assist.resource.finish(this.assist.host.now);
    this.settle();
  }

  /** Tsrf has expired (TS 29.078 10.2.2), or the user hangs up on an endless announcement. */
  onTimeout(dialogue: Dialogue): void {
    const { host, resource } = this.assist;
    if (resource.isEndless) {
      this.onStop();
      return;
    }
    dialogue.abort(abortReason('application-timer-expired'));
    host.fail('timeout');
  }

  /** The user hangs up (14.1.3.1.1). */
  onStop(): void {
    this.assist.resource.disconnect();
    this.settle();
  }

  private settle(): void {
    const { assist } = this;
    const { host, resource } = assist;
    const { dialogue } = resource;
    if (resource.dueAt < Infinity) host.setTimer(WAKE, resource.dueAt - host.now);
    else {
      host.clearTimer(WAKE);
      dialogue.expect(resource.takeUnanswered(), assist.timeout);
    }
    assist.flush();
    if (!dialogue.isOpen) host.complete();
  }
}
