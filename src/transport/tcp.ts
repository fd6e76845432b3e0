// M3UA over TCP (RFC 4666, 1.3.1).
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, Socket } from 'node:net';
import type { SocketAddress } from './address.ts';
import { type Carrier, type Channel, type Receiver, socketFault } from './channel.ts';
import { Framer } from './framer.ts';

class TcpChannel implements Channel {
  readonly peer: SocketAddress;
  private readonly socket: Socket;
  private framer: Framer | undefined;
  private reason = 'connection closed by the peer';

  constructor(socket: Socket, peer: SocketAddress) {
    this.peer = peer;
    this.socket = socket.setNoDelay().on('error', (error) => {
      this.reason = socketFault(error);
    });
  }

  get backlog(): number {
    return this.socket.writableLength;
  }

  start(receiver: Receiver): void {
    const framer = new Framer(receiver);
    this.framer = framer;
    const closed = (): void => {
      if (this.framer) receiver.closed(this.reason);
    };
    this.socket.on('end', closed).on('close', closed);
    this.socket.on('data', (chunk: Buffer) => {
      receiver.beforeBatch();
      // The decoders are fastest when they see one kind of array only, and a Buffer is another.
      framer.push(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length));
      receiver.afterBatch();
    });
    this.socket.resume();
  }

  send(bytes: Uint8Array, end: number): boolean {
    const mustQueue = this.backlog > 0;
    this.socket.write(mustQueue ? bytes.slice(0, end) : bytes.subarray(0, end));
    return mustQueue || this.backlog === 0;
  }

  close(): void {
    this.framer?.stop();
    this.framer = undefined;
    this.socket.destroy();
  }

  abort(): void {
    if (this.socket.writable) this.socket.resetAndDestroy();
    this.close();
  }

  /** Node cannot move a socket to another thread, but libc can make a second descriptor for it. */
  async release(): Promise<number | undefined> {
    const libc = await import('./sctp/libc.ts').then(({ loadLibc }) => loadLibc()).catch(() => undefined);
    const descriptor = (this.socket as { _handle?: { fd?: number } })._handle?.fd ?? -1;
    const copy = libc?.dup(descriptor) ?? -1;
    if (copy < 0) return undefined;
    this.close();
    return copy;
  }
}

export const tcp: Carrier = {
  async connect(address, { bind }, signal) {
    const own = bind?.hosts[0] === undefined ? undefined : await lookup(bind.hosts[0]);
    const local = { localAddress: own?.address, family: own?.family, localPort: bind?.port };
    const socket = connect({ host: address.hosts[0], port: address.port, ...local });
    const channel = new TcpChannel(socket, address);
    await once(socket, 'connect', { signal }).catch((error: unknown) => {
      channel.close();
      throw error;
    });
    return channel;
  },

  async listen(address, _, accept) {
    const server = createServer({ pauseOnConnect: true }, (socket) => {
      const hosts = [socket.remoteAddress ?? 'unknown'];
      accept(new TcpChannel(socket, { scheme: 'tcp', hosts, port: socket.remotePort ?? 0 }));
    });
    await once(server.listen(address.port, address.hosts[0]), 'listening');
    // A failed accept, as for want of descriptors, costs only that connection.
    server.on('error', () => {});
    return {
      address: { ...address, port: (server.address() as AddressInfo).port },
      close: () => server.close(),
    };
  },

  adopt: (fd, peer) => new TcpChannel(new Socket({ fd, readable: true, writable: true }), peer),
};
