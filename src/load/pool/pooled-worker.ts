import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { messageOf } from '../../base/errors.ts';
import type { Job, WorkerCommand, WorkerEvent } from '../job.ts';

/** One worker, as the main thread sees it. */
export class PooledWorker {
  /** Why it is gone, if it did not close on command. */
  crash: string | undefined;
  private isGone = false;
  private readonly port: MessagePort;
  private readonly waiting: { type: WorkerEvent['type']; wake: (event?: WorkerEvent) => void }[] = [];
  private readonly onCrash: (cause: string) => void;

  constructor(
    pool: Piscina,
    job: Omit<Job, 'port'>,
    onEvent: (event: WorkerEvent) => void,
    onCrash: PooledWorker['onCrash'],
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.onCrash = onCrash;
    port1.on('message', (event: WorkerEvent) => {
      onEvent(event);
      if (event.type === 'closed') this.leave();
      else this.wake(event);
    });
    const transferList = [port2, ...job.siblingPorts.filter((port) => port !== undefined)];
    pool
      .run({ ...job, port: port2 }, { transferList })
      .catch((error: unknown) => this.giveUp(messageOf(error)));
  }

  send(command: WorkerCommand): void {
    if (!this.isGone) this.port.postMessage(command);
  }

  /** Resolves with the next event of a type, or as soon as the worker is gone. */
  async next<Type extends WorkerEvent['type']>(
    type: Type,
  ): Promise<(WorkerEvent & { type: Type }) | undefined> {
    if (this.isGone) return undefined;
    const event = await new Promise<WorkerEvent | undefined>((wake) => this.waiting.push({ type, wake }));
    return event as (WorkerEvent & { type: Type }) | undefined;
  }

  giveUp(cause: string): void {
    if (this.isGone) return;
    this.crash = cause;
    this.onCrash(cause);
    this.leave();
  }

  private leave(): void {
    this.isGone = true;
    this.port.close();
    for (const { wake } of this.waiting.splice(0)) wake();
  }

  /** Commands are answered in the order given. */
  private wake(event: WorkerEvent): void {
    const oldest = this.waiting.findIndex(({ type }) => type === event.type);
    if (oldest >= 0) this.waiting.splice(oldest, 1)[0]!.wake(event);
  }
}
