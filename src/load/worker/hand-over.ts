import type { MessagePort } from 'node:worker_threads';
import type { Partition } from '../../protocol/tcap/transaction-ids.ts';
import type { HandedMessage } from '../../runtime/ports.ts';

/** Passes messages between a node's workers, for a peer that answers on any association it likes. */
export class HandOver {
  private readonly ports: readonly (MessagePort | undefined)[];
  private readonly shard: Partition;
  private readonly waiting = new Map<MessagePort, HandedMessage[]>();

  constructor(
    ports: readonly (MessagePort | undefined)[],
    shard: Partition,
    receive: (messages: HandedMessage[]) => void,
  ) {
    this.ports = ports;
    this.shard = shard;
    for (const port of ports) port?.on('message', receive);
  }

  /** False if the partition is another shard's. */
  add(partition: number, message: HandedMessage): boolean {
    const port = this.ports[(partition - this.shard.index) / this.shard.count];
    if (port === undefined) return false;
    const messages = this.waiting.get(port);
    if (messages === undefined) this.waiting.set(port, [message]);
    else messages.push(message);
    return true;
  }

  flush(): void {
    if (this.waiting.size === 0) return;
    for (const [port, messages] of this.waiting) port.postMessage(messages);
    this.waiting.clear();
  }

  close(): void {
    for (const port of this.ports) port?.close();
  }
}
