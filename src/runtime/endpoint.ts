import type { Service } from './call.ts';
import { CallHost } from './call-host.ts';
import { EndpointState } from './endpoint-state.ts';
import { Inbox } from './inbox.ts';
import type { LiveDialogue } from './live-dialogue.ts';
import type { Counts, EndpointEnvironment, EndpointSettings } from './ports.ts';

/** One partition of a node: its services, their open calls, and the TCAP beneath them. It is told the time. */
export class Endpoint extends EndpointState<CallHost, LiveDialogue<CallHost>> {
  readonly inbox: Inbox;

  constructor(services: readonly Service[], settings: EndpointSettings, environment: EndpointEnvironment) {
    super(services, settings, environment);
    this.inbox = new Inbox(this, environment);
  }

  /** Starts a call of the first service. */
  start(index: number, due: number, counts: Counts): void {
    const [service] = this.services;
    if (service?.start === undefined) throw new TypeError('this endpoint starts no calls');
    this.due = due;
    const host = new CallHost(this, service, counts, index, this.ids.ofCall(index));
    this.open++;
    this.openStarted++;
    this.current = host;
    try {
      host.adopt(service.start(host, index));
      host.settle();
    } catch (error) {
      host.crash(error);
    }
    this.current = undefined;
  }

  /** Fires the timers and timeouts that are due, of about `limit` calls at most. */
  runTimers(limit: number): void {
    for (const host of this.wheel.takeDue(this.now, limit)) {
      try {
        host.settle();
      } catch (error) {
        host.crash(error);
      }
    }
    this.current = undefined;
  }

  /** Tells an open call to hang up. */
  stop(host: CallHost): void {
    this.due = this.now;
    try {
      host.stop();
    } catch (error) {
      host.crash(error);
    }
    this.current = undefined;
  }
}
