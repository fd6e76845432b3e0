import type { MessagePort } from 'node:worker_threads';
import type { Lane } from '../../protocol/tcap/transaction-ids.ts';
import type { Parcel } from '../../runtime/ports.ts';

/** Passes messages between a node's workers, for a peer that answers on any association it likes. */
export class HandOver {
  private readonly ports: readonly (MessagePort | undefined)[];
  private readonly shard: Lane;
  private readonly waiting = new Map<MessagePort, Parcel[]>();

  constructor(
    ports: readonly (MessagePort | undefined)[],
    shard: Lane,
    receive: (parcels: Parcel[]) => void,
  ) {
    this.ports = ports;
    this.shard = shard;
    for (const port of ports) port?.on('message', receive);
  }

  /** False if the lane is another shard's. */
  add(lane: number, parcel: Parcel): boolean {
    const port = this.ports[(lane - this.shard.index) / this.shard.count];
    if (port === undefined) return false;
    const parcels = this.waiting.get(port);
    if (parcels === undefined) this.waiting.set(port, [parcel]);
    else parcels.push(parcel);
    return true;
  }

  flush(): void {
    if (this.waiting.size === 0) return;
    for (const [port, parcels] of this.waiting) port.postMessage(parcels);
    this.waiting.clear();
  }

  close(): void {
    for (const port of this.ports) port?.close();
  }
}
