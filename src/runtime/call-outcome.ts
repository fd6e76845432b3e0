import { copyOf } from '../base/bytes.ts';
import type { Component, Invoke } from '../protocol/tcap/message.ts';
import type { Served } from './call.ts';
import { type Decision, decisionOf, RELEASED_WITH, releaseCauseOf } from './decisions.ts';
import type { Counts, Failure, Route, RunState, TracedMessage } from './ports.ts';
import type { OpenRecord } from './records.ts';
import { shared } from './storage/shared.ts';

export const CUT_OFF = 'aborted when the run ended';
export const TIMEOUT = 'timeout';

/** A request whose answer is timed. */
export interface Request {
  /** Absent where the call only waits. */
  readonly request: string | undefined;
  readonly due: number;
  written: number;
}

/** As much of a dialogue as a trace names. */
export interface TracedDialogue {
  readonly id: number;
  readonly context: string;
  readonly route: Route;
}

interface RecordedDialogue {
  readonly isOpen: boolean;
  readonly record: OpenRecord | undefined;
}

/** What few calls have. */
interface Rare {
  reference?: number;
  refusal?: string;
  refusedOnce?: Set<string>;
  stoppedAt?: number;
  /** A promise leads to the call, which therefore cannot be stored. */
  isAwaited?: boolean;
}

/** What one call adds to the counts of the run: its messages, times, decision and end. It sends nothing. */
export abstract class CallOutcome {
  abstract readonly endpoint: RunState;
  abstract readonly startedAt: number;
  readonly counts: Counts;
  protected stage: 'new' | 'started' | 'completing' | 'finished' = 'new';
  /** Its messages so far, if the observer wants them. */
  protected readonly trace: TracedMessage[] | undefined;
  protected rare: Rare | undefined = undefined;
  /** The dialogue whose record takes the debits. */
  private charged: RecordedDialogue | undefined = undefined;
  /** The gsmSCF's first decision, or its release. */
  private decision: Decision | undefined = undefined;
  private findServed: ((key: number) => Served) | undefined = undefined;
  private servedKey = 0;

  constructor({ observer, now }: RunState, counts: Counts) {
    this.counts = counts;
    this.trace = observer?.wantsTrace(now) ? [] : undefined;
  }

  get isFinished(): boolean {
    return this.stage === 'finished';
  }

  get served(): Served | undefined {
    return this.findServed?.(this.servedKey);
  }

  identify(find: (key: number) => Served, key: number): void {
    this.findServed = find;
    this.servedKey = key;
  }

  get keepsRecords(): boolean {
    return this.endpoint.records !== undefined;
  }

  /** A CAP dialogue takes the debits unless an earlier one is still open, as it is beside a gsmSRF's. */
  chargeTo(dialogue: RecordedDialogue): void {
    if (this.charged?.isOpen) return;
    this.holdRecord(false);
    this.charged = dialogue;
  }

  debit(amount: number): void {
    this.charged?.record?.debit(amount);
  }

  holdRecord(isHeld: boolean): void {
    this.charged?.record?.hold(isHeld);
  }

  count(name: string): void {
    this.counts.event(name);
  }

  released(cause: number | undefined): void {
    if (this.decision === 'released' || this.isStopped) return;
    this.decision = 'released';
    this.count('released');
    this.count(RELEASED_WITH + (cause ?? 'unknown'));
  }

  noteDecision(components: readonly Component[]): void {
    for (let at = 0; this.decision === undefined && at < components.length; at++) {
      const decision = decisionOf(components[at]!);
      if (decision === 'released') this.released(releaseCauseOf((components[at] as Invoke).argument));
      else if (decision !== undefined && !this.isStopped) this.count(decision);
      this.decision = decision;
    }
  }

  refused(reason: string): void {
    this.rare ??= {};
    if (!this.isStopped) this.rare.refusal ??= reason;
    this.counts.event(reason);
  }

  refusedOnce(reason: string): void {
    this.rare ??= {};
    this.rare.refusedOnce ??= new Set();
    if (!this.rare.refusedOnce.has(reason)) this.refused(reason);
    this.rare.refusedOnce.add(reason);
  }

  /** A call counts as started from its first message, since until then it can still be gapped. */
  countStart(): void {
    if (this.stage !== 'new') return;
    this.stage = 'started';
    this.counts.started();
  }

  /** Adds a message to the trace, if there is one. */
  record(
    { id, context, route }: TracedDialogue,
    sent: boolean,
    bytes: Uint8Array,
    start: number,
    end: number,
  ): void {
    this.trace?.push({
      time: this.endpoint.now,
      sent,
      dialogue: id,
      context,
      route: shared(route),
      bytes: copyOf(bytes, start, end),
    });
  }

  countWritten(wait: Request): void {
    if (this.measures(wait)) this.counts.written(wait.request, wait.due, wait.written);
  }

  countAnswered(wait: Request): void {
    if (this.measures(wait)) this.counts.answered(wait.request, wait.due, wait.written, this.endpoint.now);
  }

  countUnanswered(wait: Request): void {
    if (this.measures(wait)) this.counts.unanswered(wait.request);
  }

  /** Marks what the call holds but does not own. A closed record is its keeper's, and still takes debits. */
  protected markShared(): void {
    shared(this.counts);
    if (this.charged?.isOpen === false) shared(this.charged.record);
  }

  protected get refusal(): string | undefined {
    return this.rare?.refusal;
  }

  protected get isStopped(): boolean {
    return this.rare?.stoppedAt !== undefined;
  }

  /** Hanging up every call at once is a burst that the plan did not have, so its requests are not timed. */
  protected measures(wait: Request): wait is Request & { request: string } {
    return wait.request !== undefined && wait.due < (this.rare?.stoppedAt ?? Infinity);
  }

  protected countFailure(reason: string, detail: string | undefined): void {
    if (this.isStopped && this.refusal === undefined) {
      this.counts.event(reason === CUT_OFF ? reason : `while hanging up: ${reason}`);
      this.counts.stopped();
      return;
    }
    const failure = this.failureOf(reason, detail);
    if (this.endpoint.observer) this.endpoint.observer.failed(this.counts, failure, this.trace, this);
    else this.counts.failed(failure.reason);
  }

  /** A silence that follows a refusal, or that the network has explained, is filed under that. */
  private failureOf(reason: string, detail: string | undefined): Failure {
    const { refusal } = this;
    const { blocked } = this.endpoint.wire;
    const cause = refusal ?? (blocked?.includes('congest') ? undefined : blocked);
    if (this.isStopped && refusal !== undefined) return { reason: refusal };
    if (reason === TIMEOUT && cause !== undefined)
      return { reason: cause, detail: `then ${detail ?? 'no answer'}` };
    return { reason, detail: detail ?? (reason === refusal ? undefined : refusal && `earlier: ${refusal}`) };
  }
}
