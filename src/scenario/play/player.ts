// Plays one side of a dialogue from a program's steps.

import type { Component, TcapMessage } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host } from '../../runtime/call.ts';
import type { Failure } from '../../runtime/ports.ts';
import {
  ENDED_EARLY,
  type Expect,
  type PeerTermination,
  type Program,
  type SendContext,
  type Wait,
} from './program.ts';

const PAUSE = 0;

export class Player<Values> implements Call, SendContext<Values> {
  readonly host: Host;
  readonly dialogue: Dialogue;
  readonly values: Values;
  readonly invokeIds: Map<number, number> | undefined;
  private readonly program: Program<Values>;
  private next = 0;
  private state: 'playing' | 'expecting' | 'pausing' | 'paused' = 'playing';
  /** For each of the program's `expected`. */
  private readonly hasCome: boolean[];
  private firstMissing = 0;
  private termination: PeerTermination | undefined = undefined;
  /** In an ordered program, a difference that the steps have yet to reach. */
  private failure: Failure | undefined = undefined;
  private isStopped = false;
  private successor: Call | undefined = undefined;

  constructor(program: Program<Values>, host: Host, dialogue: Dialogue, values: Values) {
    this.program = program;
    this.host = host;
    this.dialogue = dialogue;
    this.values = values;
    this.invokeIds = program.quotesIds ? new Map() : undefined;
    this.hasCome = new Array<boolean>(program.expected.length).fill(false);
  }

  get isStorable(): boolean {
    return this.successor === undefined;
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    if (this.successor) this.successor.onMessage(dialogue, message);
    else this.receive(message);
  }

  onTimer(): void {
    this.state = 'paused';
    this.play();
  }

  /** A peer that has said nothing, or only what prepares its answer, was silent. Any other answered differently. */
  onTimeout(_dialogue: Dialogue, request: string | undefined): void {
    const { expected, steps } = this.program;
    const step = steps[this.next];
    if (this.successor || step?.do !== 'expect') {
      this.host.fail('timeout', request && `no answer to ${request}`);
      return;
    }
    const { received, missing } = this.progress(step);
    const lacksAnswer = missing.some((at) => expected[at]!.isAnswer);
    const isSilent = received.length === 0 || (lacksAnswer && received.every((at) => at < step.to));
    const { reason, detail } = this.explain([]);
    if (isSilent) this.host.fail('timeout', reason);
    else this.host.fail(reason, detail);
  }

  onAbort(dialogue: Dialogue, reason: string, abort?: TcapMessage): void {
    const name = this.program.nameOf('abort');
    if (this.successor?.onAbort) this.successor.onAbort(dialogue, reason, abort);
    else if (abort && this.program.expected.some((each) => each.name === name)) {
      this.close('abort');
      this.play();
    } else this.host.fail(reason);
  }

  /** The steps that are left go out with no waits, unless the program has a quicker way to finish. */
  onStop(): void {
    this.isStopped = true;
    if (this.successor) return;
    this.host.clearTimer(PAUSE);
    this.play();
  }

  /** Goes on until a step has to wait. */
  play(): void {
    const { steps } = this.program;
    for (; this.next < steps.length; this.next++) {
      const step = steps[this.next]!;
      if (step.do === 'expect') {
        if (!this.expect(step)) return;
      } else if (step.do === 'wait') {
        if (!this.wait(step)) return;
      } else if (this.dialogue.isOpen) step.send(this);
      else if (!step.isOptional) {
        this.host.fail(ENDED_EARLY, `before step ${this.next + 1}`);
        return;
      }
      this.state = 'playing';
    }
    const last = steps.at(-1);
    // An End that waits for the peer's first answer completes the call when it has gone.
    const isEnding = last?.do === 'send' && last.isEnd && this.dialogue.isOpen;
    if (this.failure) this.fail(this.failure);
    else if (!isEnding && !this.handOver()) this.host.complete();
  }

  private receive(message: TcapMessage): void {
    const { dialogue } = this;
    const program = this.program;
    let surplus: Component[] | undefined;
    for (const component of message.components) {
      if (program.takeUnscripted(component, message, dialogue) || this.take(component)) continue;
      if (program.isOrdered) this.failure ??= this.explain([component]);
      else surplus = [...(surplus ?? []), component];
    }
    if (message.type === 'end') this.close('end');
    if (surplus !== undefined) this.fail(this.explain(surplus));
    else {
      if (dialogue.hasQueued) dialogue.send();
      this.play();
    }
  }

  private close(termination: PeerTermination): void {
    if (!this.take(termination)) this.termination = termination;
  }

  /** Whether this was still expected. */
  private take(incoming: Component | PeerTermination): boolean {
    if (this.failure) return false;
    const { expected, isOrdered } = this.program;
    const hasCome = this.hasCome;
    const name = this.program.nameOf(incoming);
    for (let at = this.firstMissing; at < expected.length; at++) {
      const each = expected[at]!;
      if (isOrdered && each.step !== expected[this.firstMissing]!.step) break;
      if (hasCome[at] || each.name !== name) continue;
      if (typeof incoming !== 'string') {
        if (each.accepts?.(incoming, this.values) === false) continue;
        each.inspect?.(incoming, this.host);
        if (incoming.type === 'invoke') this.invokeIds?.set(at, incoming.invokeId);
      }
      hasCome[at] = true;
      while (this.firstMissing < expected.length && hasCome[this.firstMissing]) this.firstMissing++;
      return true;
    }
    return false;
  }

  /** Whether the step is over. */
  private expect(step: Expect): boolean {
    const { dialogue } = this;
    if (this.firstMissing >= step.to && (dialogue.canSend || !dialogue.isOpen)) {
      dialogue.answered(step.request);
      return true;
    }
    if (this.failure || !dialogue.isOpen) this.fail(this.failure ?? this.explain([]));
    else if (this.isStopped && this.handOver()) return false;
    else if (this.state !== 'expecting') {
      dialogue.expect(step.request, step.timeout);
      this.state = 'expecting';
    }
    return false;
  }

  /** Whether the step is over. */
  private wait({ time }: Wait): boolean {
    const { host } = this;
    if (this.state === 'paused') return true;
    if (!this.dialogue.isOpen && this.program.steps[this.next + 1]?.do === 'send') return true;
    if (this.isStopped) return !this.handOver();
    if (this.state !== 'pausing') host.setTimer(PAUSE, time(host));
    this.state = 'pausing';
    return false;
  }

  private handOver(): boolean {
    this.successor = this.program.takeOver?.(this.host, this.dialogue, this.next);
    return this.successor !== undefined;
  }

  private explain(surplus: readonly Component[]): Failure {
    const { steps, expected, isOrdered } = this.program;
    const step = steps[isOrdered ? (expected[this.firstMissing]?.step ?? steps.length) : this.next];
    const progress = this.progress(step?.do === 'expect' ? step : undefined);
    return this.program.explain({ ...progress, surplus, termination: this.termination });
  }

  private progress(step: Expect | undefined): Record<'awaited' | 'missing' | 'received', number[]> {
    const { expected } = this.program;
    const all = [...expected.keys()];
    const awaited = step ? all.slice(step.from, step.to) : [];
    return {
      awaited,
      missing: awaited.filter((at) => !this.hasCome[at]),
      received: all.filter((at) => this.hasCome[at] && expected[at]!.step >= this.next),
    };
  }

  private fail({ reason, detail }: Failure): void {
    this.host.fail(reason, detail);
  }
}
