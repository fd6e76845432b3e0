// A relay on loopback that can make the node behind it look like a faulty one.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { decodeM3uaData, M3UA, m3uaKind } from '../../src/protocol/ss7/m3ua.ts';
import { decodeSccp } from '../../src/protocol/ss7/sccp.ts';

/** What becomes of one of the node's DATA messages. `others` are the caller's other connections. */
export type Fault = (message: Buffer, caller: Socket, others: Socket[]) => void;

function tcapIn(message: Buffer) {
  const label = decodeM3uaData(message, 0, message.length)!;
  const { start, end } = decodeSccp(message, label.start, label.end)!;
  return message.subarray(start, end);
}

/** A copy of a DATA message, with its TCAP message changed in place. */
function withTcap(message: Buffer, change: (tcap: Buffer) => void) {
  const copy = Buffer.from(message);
  change(tcapIn(copy));
  return copy;
}

export const FAULTS = {
  none: (message, caller) => caller.write(message),
  lost: () => {},
  twice: (message, caller) => caller.write(Buffer.concat([message, message])),
  crossed: (message, caller, others) => (others[0] ?? caller).write(message),
  /** Enough is left to tell the transaction. */
  garbledTcap: (message, caller) => caller.write(withTcap(message, (tcap) => tcap.subarray(15).fill(0xff))),
  noTcap: (message, caller) => caller.write(withTcap(message, (tcap) => tcap.fill(0xa5))),
  noM3ua: (_, caller) => caller.write('HTTP/1.1 400 Bad Request\r\n\r\n'),
} satisfies Record<string, Fault>;

export function late(milliseconds: number): Fault {
  return (message, caller) => setTimeout(() => caller.write(message), milliseconds).unref();
}

export class Meddler {
  fault: Fault = FAULTS.none;
  /** Is shown one of the node's TCAP messages from each read. */
  onSample?: (tcap: Buffer) => void;
  /** Each caller's connection, with the one made for it to the node. */
  private readonly relays = new Map<Socket, Socket>();
  private readonly server = createServer({ noDelay: true });

  /** Gives the URL that stands for the node's. */
  async open(url: string) {
    this.server.on('connection', (caller) => this.relay(caller, Number(new URL(url).port)));
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `tcp://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stopReading() {
    for (const caller of this.relays.keys()) caller.unpipe().pause();
  }

  readOn() {
    for (const [caller, node] of this.relays) caller.unpipe().pipe(node);
  }

  cut() {
    for (const caller of this.relays.keys()) caller.resetAndDestroy();
  }

  close() {
    this.server.close();
    this.cut();
  }

  private relay(caller: Socket, port: number) {
    const node = connect({ port, host: '127.0.0.1', noDelay: true });
    this.relays.set(caller, node);
    for (const socket of [caller, node]) {
      socket.on('error', () => {});
      socket.on('close', () => {
        this.relays.delete(caller);
        caller.destroy();
        node.destroy();
      });
    }
    caller.pipe(node);
    let held = Buffer.alloc(0);
    node.on('data', (chunk) => {
      const others = [...this.relays.keys()].filter((other) => other !== caller);
      held = Buffer.concat([held, chunk]);
      let whole = 0;
      caller.cork();
      while (whole + 8 <= held.length && whole + held.readUint32BE(whole + 4) <= held.length) {
        const start = whole;
        whole += held.readUint32BE(start + 4);
        const isData = m3uaKind(held, start) === M3UA.DATA;
        if (isData && start === 0) this.onSample?.(tcapIn(held.subarray(0, whole)));
        if (this.fault !== FAULTS.none)
          (isData ? this.fault : FAULTS.none)(held.subarray(start, whole), caller, others);
      }
      // Whole reads are passed on at once, so that the relay keeps up with a soak.
      if (this.fault === FAULTS.none) caller.write(held.subarray(0, whole));
      caller.uncork();
      held = held.subarray(whole);
    });
  }
}
