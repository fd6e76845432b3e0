import type {
  PlayAnnouncementArg,
  PromptAndCollectUserInformationArg,
} from '../../protocol/cap/generated/phase4-types.ts';
import { genericDigits } from '../../protocol/values/isup-numbers.ts';
import type { Dialogue } from '../../runtime/call.ts';
import { Refusal } from '../common/instructions.ts';
import type { CallPhase } from '../common/traffic-cases.ts';
import type { Keypad } from './keypad.ts';
import { announcement, type Order, prompt } from './orders.ts';

/** A routing address can be given, and text can be spoken (TS 29.078 5.1, IPSSPCapabilities). */
export const SRF_CAPABILITIES = Uint8Array.of(0x11);

const REPORT = 'specializedResourceReport';
const PROMPT = 'promptAndCollectUserInformation';
const MAX_ORDERS = 64;

/** The gsmSRF while it is connected to one user: it carries out orders in turn and reports on `dialogue`. */
export class Resource {
  readonly dialogue: Dialogue;
  /** When the current order is done: Infinity if there is none, or it is endless. */
  dueAt = Infinity;
  /** The gsmSRF has disconnected. */
  isOver = false;
  private unanswered: string | undefined = undefined;
  private readonly phase: CallPhase;
  private readonly messageTime: number;
  private readonly keypad: Keypad;
  private readonly orders: Order[] = [];

  constructor(dialogue: Dialogue, phase: CallPhase, messageTime: number, keypad: Keypad) {
    this.dialogue = dialogue;
    this.phase = phase;
    this.messageTime = messageTime;
    this.keypad = keypad;
  }

  get isEndless(): boolean {
    return this.orders[0]?.duration === Infinity;
  }

  get willDisconnect(): boolean {
    return this.orders.some(({ disconnects }) => disconnects);
  }

  /** The operation of the latest report or result, once: the gsmSCF's next instruction answers it. */
  takeUnanswered(): string | undefined {
    const { unanswered } = this;
    this.unanswered = undefined;
    return unanswered;
  }

  play(invokeId: number, argument: PlayAnnouncementArg, now: number): void {
    this.accept(announcement(invokeId, argument, this.messageTime), now);
  }

  prompt(invokeId: number, argument: PromptAndCollectUserInformationArg, now: number): void {
    this.accept(prompt(invokeId, argument, this.messageTime, this.keypad), now);
  }

  /** TS 29.078 10.1.1, 10.1.2 */
  cancel(invokeId: number, now: number): void {
    const index = this.orders.findIndex((order) => order.invokeId === invokeId);
    if (index < 0) throw cancelFailed(invokeId);
    this.orders.splice(index, 1);
    this.dialogue.error(invokeId, 'canceled');
    if (index === 0) this.startNext(now);
  }

  /** Finishes the current order. Call it at `dueAt`. */
  finish(now: number): void {
    const { invokeId, ending, disconnects } = this.orders.shift()!;
    if (ending === 'report') this.report(invokeId, { allAnnouncementsComplete: null });
    else if (ending === 'improper') this.dialogue.error(invokeId, 'improperCallerResponse');
    else if (ending !== 'silent')
      this.dialogue.result(invokeId, PROMPT, { digitsResponse: genericDigits.write(ending) });
    if (ending !== 'silent') this.unanswered = ending === 'report' ? REPORT : PROMPT;
    if (disconnects) this.disconnect();
    else this.startNext(now);
  }

  /** Current and waiting orders are dropped with no report (11.13.2.1). */
  disconnect(): void {
    this.orders.length = 0;
    this.dueAt = Infinity;
    this.isOver = true;
  }

  private accept(order: Order, now: number): void {
    if (this.orders.length === MAX_ORDERS) throw new Refusal('taskRefused', 'congestion');
    if (this.orders.push(order) === 1) this.startNext(now);
  }

  private startNext(now: number): void {
    const [order] = this.orders;
    this.dueAt = order ? now + order.duration : Infinity;
    if (order?.reportsStart) this.report(order.invokeId, { firstAnnouncementStarted: null });
  }

  /** 11.30. Before phase 4 the argument is a bare NULL. */
  private report(linkedId: number, argument: object): void {
    this.dialogue.invoke(REPORT, this.phase === 4 ? argument : null, linkedId);
  }
}

export function cancelFailed(invokeId: number): Refusal {
  return new Refusal('cancelFailed', { problem: 'unknownOperation', operation: invokeId });
}
