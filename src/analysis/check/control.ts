// A call or a short message may be released only in a control relationship (TS 29.078 11.26.2.1, 12.6.1).
import { STEP } from '../summary/step-kinds.ts';
import type { Events } from './events.ts';
import type { Step } from './step.ts';

/** After these a call segment may wait for instructions without having asked for any. */
const PARTY_HANDLING: ReadonlySet<string> = new Set([
  'initiateCallAttempt',
  'splitLeg',
  'moveLeg',
  'disconnectLeg',
]);

/** The gsmSCF has control while the switch waits for it, or an event is armed as a request. */
export class Control {
  private readonly events: Events;
  /** The end of a call period may be answered by a release (GSM 02.78 9.4). */
  private isGrantAwaited = false;
  /** The state of the switch is no longer known, or it has been told to release already. */
  private isStateUnknown = false;

  constructor(events: Events) {
    this.events = events;
  }

  see(step: Step): void {
    const { operation, argument, kind } = step;
    if (kind === STEP.release && step.isFromScf && !this.isStateUnknown) this.release(step);
    if (kind === STEP.mayGetGrant || kind === STEP.grant) this.isGrantAwaited = kind === STEP.mayGetGrant;
    const isUnread = argument === undefined;
    this.isStateUnknown ||=
      step.isRefused || isUnread || kind === STEP.release || PARTY_HANDLING.has(operation);
  }

  private release({ operation, time, isSuspended, flag }: Step): void {
    if (isSuspended) return;
    if (operation === 'releaseSMS') {
      const text = 'releaseSMS comes after the short message was let through';
      flag('no-control-relationship', text, 'TS 29.078 12.6.2.1');
    } else if (operation === 'releaseCall' && !this.isGrantAwaited && !this.events.hasRequestAt(time)) {
      const text = 'releaseCall comes while the switch is not waiting, and no event is armed as a request';
      flag('no-control-relationship', text);
    }
  }
}
