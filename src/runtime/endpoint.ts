import type { Service } from './call.ts';
import { CallHost } from './call-host.ts';
import { EndpointState } from './endpoint-state.ts';
import { Inbox } from './inbox.ts';
import type { Counts, EndpointEnvironment, EndpointSettings } from './ports.ts';
import { shared } from './storage/shared.ts';

/** One partition of a node: its services, their open calls, and the TCAP beneath them. It is told the time. */
export class Endpoint extends EndpointState<CallHost> {
  readonly inbox: Inbox;

  constructor(services: readonly Service[], settings: EndpointSettings, environment: EndpointEnvironment) {
    super(services, settings, environment);
    this.inbox = new Inbox(this, environment);
    for (const each of [this, this.records, ...services]) shared(each);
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
    for (const slot of this.wheel.takeDue(this.now, limit)) {
      // A slot comes up early where its timeout was replaced by a later timer.
      const waitsUntil = this.calls.waitsUntil(slot);
      if (waitsUntil > this.now) {
        this.wheel.wakeBy(slot, waitsUntil);
        continue;
      }
      const host = this.calls.at(slot);
      try {
        host?.settle();
      } catch (error) {
        host?.crash(error);
      }
    }
    this.current = undefined;
  }

  /** Stores the calls that have begun a long wait. It follows `outbox.written`, which lets go of their requests. */
  storeWaiting(): void {
    if (this.waiting.length === 0 || this.outbox.unwritten.length > 0) return;
    for (const host of this.waiting) host.store();
    this.waiting = [];
  }

  /** A handle for each open call, which leaves the stored ones as they are. */
  openCalls(): number[] {
    return this.wheel.slots().map((slot) => this.calls.handleOf(slot));
  }

  /** Gives up a call that is still open at the end of the run. */
  cutOff(handle: number, options: { tellsPeer: boolean }): void {
    this.calls.byHandle(handle)?.cutOff(options);
  }

  /** Tells a call to hang up, if it is still open. */
  stop(handle: number): void {
    const host = this.calls.byHandle(handle);
    if (host === undefined) return;
    this.due = this.now;
    try {
      host.stop();
    } catch (error) {
      host.crash(error);
    }
    this.current = undefined;
  }
}
