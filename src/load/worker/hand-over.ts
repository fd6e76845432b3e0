import type { MessagePort } from 'node:worker_threads';
import type { Partition } from '../../protocol/tcap/transaction-ids.ts';
import type { HandedMessage, Route } from '../../runtime/ports.ts';

/** Each message arrives with a copy of its route. The number tells which are copies of the same one. */
type Batch = { readonly message: HandedMessage; readonly routeNumber: number }[];

const MOST_ROUTES = 4096;

/** Passes messages between a node's workers, for a peer that answers on any association it likes. */
export class HandOver {
  private readonly ports: readonly (MessagePort | undefined)[];
  private readonly shard: Partition;
  private readonly waiting = new Map<MessagePort, Batch>();
  private readonly routeNumbers = new WeakMap<Route, number>();
  private routes = 0;

  constructor(
    ports: readonly (MessagePort | undefined)[],
    shard: Partition,
    receive: (messages: HandedMessage[]) => void,
  ) {
    this.ports = ports;
    this.shard = shard;
    for (const port of ports) {
      const known = new Map<number, Route>();
      port?.on('message', (batch: Batch) => receive(withKnownRoutes(batch, known)));
    }
  }

  /** False if the partition is another shard's. */
  add(partition: number, message: HandedMessage): boolean {
    const port = this.ports[(partition - this.shard.index) / this.shard.count];
    if (port === undefined) return false;
    const entry = { message, routeNumber: 'route' in message ? this.numberOf(message.route) : 0 };
    const batch = this.waiting.get(port);
    if (batch === undefined) this.waiting.set(port, [entry]);
    else batch.push(entry);
    return true;
  }

  flush(): void {
    if (this.waiting.size === 0) return;
    for (const [port, batch] of this.waiting) port.postMessage(batch);
    this.waiting.clear();
  }

  close(): void {
    for (const port of this.ports) port?.close();
  }

  private numberOf(route: Route): number {
    if (!this.routeNumbers.has(route)) this.routeNumbers.set(route, ++this.routes);
    return this.routeNumbers.get(route)!;
  }
}

/** So that waiting calls share one object for a route, as they do where no message is handed over. */
function withKnownRoutes(batch: Batch, known: Map<number, Route>): HandedMessage[] {
  if (known.size > MOST_ROUTES) known.clear();
  return batch.map(({ message, routeNumber }) => {
    if (!('route' in message)) return message;
    if (!known.has(routeNumber)) known.set(routeNumber, message.route);
    return { bytes: message.bytes, route: known.get(routeNumber)! };
  });
}
