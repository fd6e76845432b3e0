import { Histogram, type Summary, summarize } from '../../base/histogram.ts';
import { isoTime } from '../../base/iso-time.ts';
import type { MessageDecoder } from '../../capture/dialogues/decoder.ts';
import type { Dialogue, TrackedMessage } from '../../capture/dialogues/pairing/dialogue.ts';
import type { Batch } from '../../capture/dialogues/track.ts';
import type { Message } from '../../protocol/codec/message.ts';
import { isFailure, judge, OUTCOMES, type Outcome, played } from '../summary/outcome.ts';
import type { OnAnswer } from '../summary/playback.ts';
import { isReport } from '../summary/step-kinds.ts';
import { abortReason, faultName, operationName } from '../summary/timeline.ts';
import { Timelines } from '../summary/timelines.ts';
import { Rate } from './rate.ts';

/** What `stats --format json` prints. `dialogues` and `latency` are as in the result of a load run. */
export interface StatsResult {
  format: 1;
  from: string | undefined;
  to: string | undefined;
  seconds: number;
  messages: { total: number; duplicates: number; undecodable: number; returned: number };
  dialogues: {
    planned: number;
    started: number;
    completed: number;
    failed: number;
    dropped: number;
    incomplete: number;
  };
  failures: Record<string, number>;
  outcomes: Record<Outcome, number>;
  /** By outcome and reason, such as `error: missingCustomerRecord`. */
  reasons: Record<string, number>;
  contexts: Record<string, number>;
  operations: Record<string, number>;
  errors: Record<string, number>;
  /** Every Abort, by its reason, whatever the outcome of its dialogue. */
  aborts: Record<string, number>;
  latency: Record<string, Summary>;
  rate: { intervalSeconds: number; intervals: { time: string; messages: number; dialogues: number }[] };
}

/** More operations than CAP and MAP have together. Any beyond share the histogram of `other`. */
const MAX_HISTOGRAMS = 256;

export class Statistics {
  readonly rate = new Rate();
  private readonly decoder: MessageDecoder;
  private readonly messages = { total: 0, duplicates: 0, undecodable: 0, returned: 0 };
  private readonly outcomes = Object.fromEntries(OUTCOMES.map((name) => [name, 0])) as Record<
    Outcome,
    number
  >;
  private readonly timelines = new Timelines();
  private readonly reasons = new Counts();
  private readonly contexts = new Counts();
  private readonly operations = new Counts();
  private readonly errors = new Counts();
  private readonly aborts = new Counts();
  private readonly latency = new Map<string, Histogram>();
  private from = Number.POSITIVE_INFINITY;
  private to = Number.NEGATIVE_INFINITY;

  constructor(decoder: MessageDecoder) {
    this.decoder = decoder;
  }

  add({ messages, adopted, retired }: Batch): void {
    for (const message of adopted) this.timelines.add(message, this.decoder.decode(message));
    for (const message of messages) this.addMessage(message);
    for (const dialogue of retired) this.addDialogue(dialogue);
  }

  result(): StatsResult {
    const { completed, incomplete } = this.outcomes;
    const failures = OUTCOMES.filter(isFailure).map((name) => [name, this.outcomes[name]] as const);
    const failed = failures.reduce((sum, [, count]) => sum + count, 0);
    const started = completed + failed + incomplete;
    const isTimed = this.from <= this.to;
    const latency = [...this.latency].map(
      ([name, times]) => [name, summarize(times.distribution())] as const,
    );
    return {
      format: 1,
      from: isTimed ? isoTime(this.from) : undefined,
      to: isTimed ? isoTime(this.to) : undefined,
      seconds: isTimed ? (this.to - this.from) / 1e6 : 0,
      messages: this.messages,
      dialogues: { planned: started, started, completed, failed, dropped: 0, incomplete },
      failures: Object.fromEntries(failures.filter(([, count]) => count > 0)),
      outcomes: this.outcomes,
      reasons: this.reasons.toObject(),
      contexts: this.contexts.toObject(),
      operations: this.operations.toObject(),
      errors: this.errors.toObject(),
      aborts: this.aborts.toObject(),
      latency: Object.fromEntries(latency),
      rate: {
        intervalSeconds: this.rate.width,
        intervals: this.rate
          .intervals()
          .map(({ start, ...counts }) => ({ time: isoTime(1e6 * start), ...counts })),
      },
    };
  }

  private addMessage(message: TrackedMessage): void {
    const { time, returnCause } = message.captured;
    if (message.isCopy) {
      this.messages.duplicates++;
      return;
    }
    this.messages.total++;
    if (time !== undefined) {
      if (time < this.from) this.from = time;
      if (time > this.to) this.to = time;
      this.rate.at(time).messages++;
    }
    const decoded = this.decoder.skim(message, isReport);
    this.timelines.add(message, decoded);
    if (returnCause !== undefined) this.messages.returned++;
    else if (decoded === undefined) this.messages.undecodable++;
    else this.addComponents(decoded);
  }

  private addComponents({ tcap }: Message): void {
    if (tcap.type === 'abort') this.aborts.add(abortReason(tcap));
    for (const component of tcap.components) {
      if (component.type === 'invoke') this.operations.add(operationName(component));
      else if (component.type === 'returnError' || component.type === 'reject')
        this.errors.add(faultName(component));
    }
  }

  private addDialogue(dialogue: Dialogue): void {
    const isTimed = dialogue.end !== 0;
    const { protocol, phase, timeline } = this.timelines.take(dialogue);
    const { outcome, reason } = judge(dialogue, played(timeline, isTimed ? this.onAnswer : undefined));
    this.outcomes[outcome]++;
    if (reason !== undefined) this.reasons.add(`${outcome}: ${reason}`);
    this.contexts.add(this.decoder.contextLabel({ context: dialogue.context, protocol, phase }));
    if (isTimed) this.rate.at(dialogue.start).dialogues++;
  }

  private readonly onAnswer: OnAnswer = (operation, micros) => {
    const name = this.latency.size < MAX_HISTOGRAMS || this.latency.has(operation) ? operation : 'other';
    let times = this.latency.get(name);
    if (times === undefined) {
      times = new Histogram();
      this.latency.set(name, times);
    }
    times.record(micros / 1000);
  };
}

/** A capture can make up any number of names. Those beyond this many are counted as `other`. */
const MAX_NAMES = 1000;

/** How often each name came up. */
class Counts {
  private readonly counts = new Map<string, { count: number }>();

  add(name: string): void {
    const known = this.counts.get(name);
    if (known !== undefined) known.count++;
    else if (this.counts.size < MAX_NAMES || name === 'other') this.counts.set(name, { count: 1 });
    else this.add('other');
  }

  /** The most frequent first. */
  toObject(): Record<string, number> {
    const entries = [...this.counts].map(([name, { count }]) => [name, count] as const);
    return Object.fromEntries(entries.sort(([, a], [, b]) => b - a));
  }
}
