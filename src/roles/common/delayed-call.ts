import type { Draw } from '../../base/spread.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host, Timer } from '../../runtime/call.ts';

const DELAY_TIMER = 'delay';
const STOP_TIMER = 'stop';
const MAX_HELD = 256;

export interface DelayableCall extends Required<Pick<Call, 'onMessage' | 'onAbort'>>, Omit<Call, 'onAbort'> {
  /** A message has come that will be handled later: the moment at which the peer's response time ends. */
  onArrival?(dialogue: Dialogue, message: TcapMessage): void;
  onTimeout(dialogue: Dialogue, request: string | undefined): void;
}

/** A call at a slow node: each message is handled after a delay, and in the order of arrival. */
export class DelayedCall implements Call {
  private readonly host: Host;
  private readonly call: DelayableCall;
  private delay: Draw<number> | undefined;
  private queueing: number;
  private readonly held: { dialogue: Dialogue; message: TcapMessage; due: number }[] = [];

  /** The first message waits for `queueing` milliseconds more. */
  constructor(host: Host, call: DelayableCall, delay: Draw<number> | undefined, queueing = 0) {
    this.host = host;
    this.call = call;
    this.delay = delay;
    this.queueing = queueing;
  }

  get isStorable(): boolean {
    return this.call.isStorable === true;
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    const { host, held } = this;
    const wait = this.queueing + (this.delay?.(host.random) ?? 0);
    this.queueing = 0;
    if (wait <= 0 && held.length === 0) this.call.onMessage(dialogue, message);
    else if (held.length === MAX_HELD) host.fail('too many messages waiting');
    else {
      this.call.onArrival?.(dialogue, message);
      held.push({ dialogue, message: copyOf(message), due: host.realNow + wait });
      host.holdRecord(true);
      if (held.length === 1) host.setRealTimer(DELAY_TIMER, wait);
    }
  }

  onTimer(timer: Timer): void {
    if (timer === DELAY_TIMER) this.handleNext();
    else if (timer === STOP_TIMER) this.onStop();
    else this.call.onTimer?.(timer);
  }

  /** Ends the delay. Held messages are handled first, so that the call is released from its current state. */
  onStop(): void {
    const { host, held } = this;
    this.delay = undefined;
    if (held.length === 0) this.call.onStop?.();
    else {
      host.setRealTimer(STOP_TIMER, 0);
      host.clearTimer(DELAY_TIMER);
      this.handleNext();
    }
  }

  onTimeout(dialogue: Dialogue, request: string | undefined): void {
    this.call.onTimeout(dialogue, request);
  }

  onAbort(dialogue: Dialogue, reason: string, abort?: TcapMessage): void {
    this.call.onAbort(dialogue, reason, abort);
  }

  onFinish(): void {
    this.host.holdRecord(false);
    this.call.onFinish?.();
  }

  private handleNext(): void {
    const { dialogue, message } = this.held.shift()!;
    const [next] = this.held;
    if (next) this.host.setRealTimer(DELAY_TIMER, Math.max(0, next.due - this.host.realNow));
    else this.host.holdRecord(false);
    this.call.onMessage(dialogue, message);
  }
}

/** A value that shares no octets with the buffer that it was decoded from. */
function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return new Uint8Array(value) as Value;
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  const copy = { ...value };
  for (const key in copy) copy[key] = copyOf(copy[key]);
  return copy;
}
