// The data from which the HLR answers about one subscriber.
import type { HlrSettings, Subscriber } from './plan.ts';
import type { Subscription } from './subscription.ts';

export interface Subject {
  readonly hlr: HlrSettings;
  readonly subscriber: Subscriber;
  readonly subscription: Subscription;
  readonly isAbsent: boolean;
}

/** Thrown to answer with a MAP error. It is not an `Error`, since a stack trace would cost more than the answer. */
export class Refusal {
  readonly error: string;
  readonly parameter: unknown;

  constructor(error: string, parameter?: unknown) {
    this.error = error;
    this.parameter = parameter;
  }
}
