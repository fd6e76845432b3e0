// Admission of a new dialogue, before any service sees it: the queue, call gapping and injected faults.

import { type Draw, drawFrom } from '../../base/spread.ts';
import { USER_ABORT } from '../../protocol/map/contexts.ts';
import type { Invoke } from '../../protocol/tcap/message.ts';
import type { Call, Dialogue, Host } from '../../runtime/call.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { type DelayableCall, DelayedCall } from '../common/delayed-call.ts';
import { abortReason } from '../common/instructions.ts';
import { OVERLOAD_ABORT } from '../common/map-dialogue.ts';
import { causeOctets } from '../common/octets.ts';
import { secondsOf } from './charging-parameters.ts';
import { refuse } from './node.ts';
import type { Capacity, Faults, Gapping, ScfSettings } from './settings.ts';

const SWITCHING_EQUIPMENT_CONGESTION = 42;
const ERROR_PARAMETERS = {
  systemFailure: 'unavailableResources',
  taskRefused: 'generic',
  missingCustomerRecord: undefined,
};

/** One context that the gsmSCF answers. */
export interface DialogueAcceptor {
  /** The operations that may open a dialogue. */
  readonly opening: readonly string[];
  /** Whether `callGap` can be sent in it. */
  readonly gaps?: boolean;
  /** MAP has errors and aborts of its own. */
  readonly isMap?: boolean;
  /** `origin` is the origination reference of a MAP dialogue. */
  enter(host: Host, dialogue: Dialogue, invoke: Invoke, origin?: string): DelayableCall;
}

/** A dialogue that is answered once, and so ends. */
export function oneShotCall(host: Host, answer: Call['onMessage']): DelayableCall {
  return {
    onMessage: answer,
    onAbort: (_dialogue, reason) => host.fail(reason),
    onTimeout: () => host.fail('timeout'),
  };
}

export class Admission {
  private readonly settings: ScfSettings;
  private readonly queue: Queue | undefined;
  private readonly delay: Draw<number> | undefined;

  constructor(settings: ScfSettings, queueMemory: SharedArrayBuffer) {
    this.settings = settings;
    this.queue = settings.capacity && new Queue(settings.capacity, queueMemory);
    this.delay = settings.delay && shared(drawFrom(settings.delay));
  }

  admit(
    host: Host,
    dialogue: Dialogue,
    acceptor: DialogueAcceptor,
    invoke: Invoke,
    origin?: string,
  ): Call | undefined {
    const { gapping, faults } = this.settings;
    const wait = this.queue ? this.queue.join(host.realNow) : 0;
    if (wait === undefined && gapping && acceptor.gaps) {
      // It was on its way before the gap took hold, and is treated as the switch would have treated it.
      gap(host, dialogue, invoke, gapping);
      dialogue.invoke('releaseCall', { allCallSegments: causeOctets(SWITCHING_EQUIPMENT_CONGESTION) });
      dialogue.end();
      host.count('released for congestion');
      host.complete();
      return undefined;
    }
    if (wait === undefined) {
      dialogue.abort(acceptor.isMap ? OVERLOAD_ABORT : abortReason('congestion'));
      host.fail('congestion');
      return undefined;
    }
    const fault = faults && faultFor(host, dialogue, acceptor, invoke, faults);
    if (gapping && acceptor.gaps && wait >= gapping.above && !fault) gap(host, dialogue, invoke, gapping);
    const call = fault ? oneShotCall(host, fault) : acceptor.enter(host, dialogue, invoke, origin);
    return wait > 0 || this.delay ? new DelayedCall(host, call, this.delay, wait) : call;
  }
}

/** CallGap is sent without queueing, and in a Continue, since the dialogue must be kept (TS 29.078 14.1.2.1.2). */
function gap(host: Host, dialogue: Dialogue, invoke: Invoke, { interval, duration }: Gapping): void {
  const { serviceKey } = invoke.argument as { serviceKey: number };
  dialogue.invoke('callGap', {
    gapCriteria: { basicGapCriteria: { gapOnService: { serviceKey } } },
    gapIndicators: { duration: secondsOf(duration), gapInterval: Math.round(interval) },
    controlType: 'sCPOverloaded',
    gapTreatment: { releaseCause: causeOctets(SWITCHING_EQUIPMENT_CONGESTION) },
  });
  dialogue.send();
  host.count('callGap');
}

function faultFor(
  host: Host,
  dialogue: Dialogue,
  acceptor: DialogueAcceptor,
  invoke: Invoke,
  faults: Faults,
): (() => void) | undefined {
  const { error = 0, abort = 0, silence = 0, errorName = 'systemFailure' } = faults;
  const draw = host.random.next();
  if (draw >= error + abort + silence) return undefined;
  if (draw < error && acceptor.isMap) return () => refuse(host, dialogue, invoke, 'unexpectedDataValue');
  if (draw < error) return () => refuse(host, dialogue, invoke, errorName, ERROR_PARAMETERS[errorName]);
  const aborts = draw < error + abort;
  return () => {
    if (aborts) dialogue.abort(acceptor.isMap ? USER_ABORT : abortReason('abnormal-processing'));
    host.count(aborts ? 'aborted on purpose' : 'left unanswered on purpose');
    host.complete();
  };
}

const DEFAULT_MAX_WAIT = 2000;
const NANOSECONDS = 1e6;

export const newQueueMemory = (): SharedArrayBuffer => new SharedArrayBuffer(8);

/** One server with a fixed service time, first come first served. Workers with the same memory share it. */
class Queue {
  /** When the server will have done all that it has taken, in nanoseconds since the run began. */
  private readonly freeAt: BigInt64Array;
  private readonly serviceTime: number;
  private readonly maxWait: number;

  constructor({ rate, maxWait = DEFAULT_MAX_WAIT }: Capacity, memory: SharedArrayBuffer) {
    this.freeAt = new BigInt64Array(memory);
    this.serviceTime = 1000 / rate;
    this.maxWait = maxWait;
  }

  /** Returns the milliseconds that an arrival waits, or nothing if that is too long and it is not queued. */
  join(now: number): number | undefined {
    for (;;) {
      const seen = Atomics.load(this.freeAt, 0);
      const wait = Math.max(0, Number(seen) / NANOSECONDS - now);
      if (wait > this.maxWait) return undefined;
      const next = BigInt(Math.round((now + wait + this.serviceTime) * NANOSECONDS));
      if (Atomics.compareExchange(this.freeAt, 0, seen, next) === seen) return wait;
    }
  }
}
