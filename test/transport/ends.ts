// The two ends of a link, for tests: a real Link that notes what it gets, and a bare socket that speaks M3UA.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { fromHex, toHex } from '../../src/base/hex.ts';
import type { SocketAddress } from '../../src/transport/address.ts';
import { Link } from '../../src/transport/link.ts';
import type { Route } from '../../src/transport/route.ts';
import { DEFAULT_LINK, type LinkSettings, type Place, peerOf } from '../../src/transport/settings.ts';

export function until<T>(condition: () => T) {
  return vi.waitUntil(condition, { timeout: 30_000, interval: 5 });
}

export function loopback(port: number): SocketAddress {
  return { scheme: 'tcp', hosts: ['127.0.0.1'], port };
}

export function end(settings: Partial<LinkSettings>, place?: Place) {
  const seen = {
    received: [] as { hex: string; route: Route }[],
    returned: [] as { hex: string; cause: string }[],
    events: [] as string[],
    lines: [] as string[],
    tapped: [] as { hex: string; sent: boolean }[],
  };
  const link: Link = new Link(
    { ...DEFAULT_LINK, verbose: true, ...settings },
    {
      beforeBatch() {},
      receive: (bytes, start, stop, route) => seen.received.push({ hex: toHex(bytes, start, stop), route }),
      returned: (bytes, start, stop, cause) => seen.returned.push({ hex: toHex(bytes, start, stop), cause }),
      afterBatch: () => link.flush(),
      event: (name) => seen.events.push(name),
      log: (line) => seen.lines.push(line.replace(/^\S+: /, '')),
      tap: (bytes, start, stop, sent) =>
        seen.tapped.length < 1000 && seen.tapped.push({ hex: toHex(bytes, start, stop), sent }),
    },
    place,
  );
  onTestFinished(() => link.close());
  function send(hex: string, route: Route = link.routeFor('', undefined, undefined), key = 0) {
    const at = link.reserve(route, key);
    link.buffer.set(fromHex(hex), at);
    const isSent = link.commit(at + hex.length / 2);
    link.flush();
    return isSent;
  }
  return { link, send, ...seen };
}

export async function listener(settings: Partial<LinkSettings> = {}, place?: Place) {
  const server = end({ ...peerOf(DEFAULT_LINK), role: undefined, verbose: true, ...settings }, place);
  return { ...server, address: (await server.link.open())! };
}

export async function pair(connecting: Partial<LinkSettings> = {}, listening: Partial<LinkSettings> = {}) {
  const server = await listener(listening);
  const client = end({ targets: [server.address], ...connecting });
  await client.link.open();
  await server.link.ready();
  return { client, server };
}

export const word = (value: number) => value.toString(16).padStart(8, '0');
export const contexts = (...values: number[]): [string, string] => ['0006', values.map(word).join('')];

/** An M3UA message from its class and type and its parameters, all in hex, built without the code under test. */
export function m3ua(kind: string, ...parameters: [tag: string, value: string][]) {
  const number = (value: number, digits: number) => value.toString(16).padStart(digits, '0');
  const body = parameters
    .map(
      ([tag, value]) =>
        `${tag}${number(4 + value.length / 2, 4)}${value.padEnd(8 * Math.ceil(value.length / 8), '0')}`,
    )
    .join('');
  return `0100${kind}${number(8 + body.length / 2, 8)}${body}`;
}

export function bare(socket: Socket) {
  const messages: string[] = [];
  let held = Buffer.alloc(0);
  socket.on('error', () => {});
  socket.on('data', (chunk) => {
    held = Buffer.concat([held, chunk]);
    while (held.length >= 8 && held.length >= held.readUint32BE(4)) {
      messages.push(held.toString('hex', 0, held.readUint32BE(4)));
      held = held.subarray(held.readUint32BE(4));
    }
  });
  onTestFinished(() => void socket.destroy());
  const write = (...hex: string[]) => socket.write(Buffer.from(hex.join(''), 'hex'));
  const next = () => until(() => messages.shift());
  /** Sends a message and gives the next that comes. */
  function ask(hex: string) {
    write(hex);
    return next();
  }
  /** Sends messages and gives all that come of them, up to the answer to a heartbeat. */
  async function answersTo(...hex: string[]) {
    write(...hex, m3ua('0303'));
    const count = await until(() => messages.indexOf(m3ua('0306')) + 1);
    return messages.splice(0, count).slice(0, -1);
  }
  return { socket, messages, write, next, ask, answersTo };
}

export async function bareClient(address: SocketAddress, active = false, localAddress?: string) {
  const client = bare(connect({ port: address.port, host: '127.0.0.1', localAddress }).setNoDelay());
  await once(client.socket, 'connect');
  if (active) await client.answersTo(m3ua('0301'), m3ua('0401'));
  return client;
}

export async function bareServer() {
  const accepted: Socket[] = [];
  const server = createServer((socket) => accepted.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of accepted) socket.destroy();
  });
  const accept = async () => bare(await until(() => accepted.shift()));
  async function activate() {
    const peer = await accept();
    await peer.next();
    await peer.ask(m3ua('0304'));
    peer.write(m3ua('0403'));
    return peer;
  }
  return { address: loopback((server.address() as AddressInfo).port), server, accept, activate };
}

/** A Link that has become active against a bare peer. */
export async function againstBare(settings: Partial<LinkSettings> = {}) {
  const server = await bareServer();
  const client = end({ targets: [server.address], ...settings });
  const [, peer] = await Promise.all([client.link.open(), server.activate()]);
  // So that closing need not wait for acknowledgements.
  onTestFinished(() => void peer.socket.destroy());
  return { client, peer, server };
}

/** A DATA message from point code 202 to 101, unless `label` says otherwise. */
export function data(sccp: string, label = '000000ca00000065', ...before: [string, string][]) {
  return m3ua('0101', ...before, ['0210', `${label}03020000${sccp}`]);
}

/** A UDT, or with another `head` a UDTS, between addresses that are given without their lengths. */
export function udt(userData: string, { called = '4292', calling = '4292', head = '0900' } = {}) {
  const octet = (value: number) => value.toString(16).padStart(2, '0');
  const part = (hex: string) => octet(hex.length / 2) + hex;
  const pointers = [3, 3 + called.length / 2, 3 + (called.length + calling.length) / 2].map(octet).join('');
  return head + pointers + part(called) + part(calling) + part(userData);
}
