// Listening with several workers: one of them accepts, and distributes the connections among them all.
import { BroadcastChannel } from 'node:worker_threads';
import { LinkError } from '../base/errors.ts';
import { addressText, type SocketAddress } from './address.ts';
import { type Carrier, type Channel, type Listener, socketFault } from './channel.ts';
import type { Pool } from './pool.ts';
import type { Place } from './settings.ts';

/** For each worker. */
export const MAX_ACCEPTED = 128;

type Notice =
  | { readonly kind: 'query' }
  | { readonly kind: 'load'; readonly worker: number; readonly associations: number | undefined }
  | { readonly kind: 'listen'; readonly worker: number; readonly address: SocketAddress }
  | { readonly kind: 'take'; readonly worker: number; readonly fd: number; readonly peer: SocketAddress };

export class Acceptor {
  private readonly pool: Pool;
  private readonly carrier: Carrier;
  private readonly worker: number;
  /** How many associations each worker has, of those that take any. */
  private readonly loads = new Map<number, number>();
  private others: BroadcastChannel | undefined;
  private listener: Listener | undefined;
  private isClosed = false;

  constructor(pool: Pool, carrier: Carrier, { worker, workers, group }: Place) {
    this.pool = pool;
    this.carrier = carrier;
    this.worker = worker;
    if (workers === 1) return;
    this.others = new BroadcastChannel(`capwire listener ${group}`);
    this.others.onmessage = (event) => this.onNotice((event as { data: Notice }).data);
    process.once('exit', () => this.crash());
  }

  /** Gives the address as bound, in the worker that binds it. */
  async open(address: SocketAddress): Promise<SocketAddress | undefined> {
    this.report();
    return this.worker === 0 ? this.listen(address) : undefined;
  }

  close(): void {
    this.withdraw();
    this.others?.close();
    this.others = undefined;
  }

  private async listen(address: SocketAddress): Promise<SocketAddress> {
    this.post({ kind: 'query' });
    try {
      const accept = (channel: Channel): void => void this.distribute(channel);
      this.listener = await this.carrier.listen(address, this.pool.settings, accept);
      if (this.isClosed) this.listener.close();
      return this.listener.address;
    } catch (error) {
      throw new LinkError(`cannot listen on ${addressText(address)}: ${socketFault(error)}`);
    }
  }

  private withdraw(): void {
    this.isClosed = true;
    this.report();
    this.listener?.close();
  }

  /** A worker that crashes gets no more connections, and leaves its listening to another. */
  private crash(): void {
    this.withdraw();
    if (this.listener)
      this.post({ kind: 'listen', worker: this.leastBusy()[0], address: this.listener.address });
  }

  private leastBusy(): [worker: number, load: number] {
    return [...this.loads].reduce((least, next) => (next[1] < least[1] ? next : least));
  }

  private async distribute(channel: Channel): Promise<void> {
    const [worker, load] = this.leastBusy();
    this.loads.set(worker, load + 1);
    const fd = worker === this.worker ? undefined : await channel.release();
    if (fd === undefined) this.take(channel);
    else this.post({ kind: 'take', worker, fd, peer: channel.peer });
  }

  private take(channel: Channel): void {
    if (this.pool.all.size >= MAX_ACCEPTED) this.makeRoom();
    if (this.isClosed || this.pool.all.size >= MAX_ACCEPTED) {
      this.pool.user.event('connection refused: too many associations');
      channel.close();
    } else void this.pool.add(channel).ended.then(() => this.report());
    this.report();
  }

  /** Connections that never come up must not keep out one that would. */
  private makeRoom(): void {
    const idle = [...this.pool.all.values()].find(({ management }) => management.isDown);
    idle?.fail('closed to make room for another connection');
  }

  private report(): void {
    const associations = this.isClosed ? undefined : this.pool.all.size;
    const notice: Notice = { kind: 'load', worker: this.worker, associations };
    this.onNotice(notice);
    this.post(notice);
  }

  private post(notice: Notice): void {
    this.others?.postMessage(notice);
  }

  private onNotice(notice: Notice): void {
    if (notice.kind === 'query') this.report();
    else if (notice.kind === 'load') this.loads.set(notice.worker, notice.associations ?? Infinity);
    else if (notice.worker !== this.worker) return;
    else if (notice.kind === 'take') this.take(this.carrier.adopt(notice.fd, notice.peer));
    else this.listen(notice.address).catch(() => this.pool.user.event('listener lost'));
  }
}
