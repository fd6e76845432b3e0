import { isIP } from 'node:net';
import { InputError } from '../base/errors.ts';
import { M3UA_PORT } from '../protocol/ss7/m3ua.ts';

/** One end of an association. Several hosts are the addresses of one multi-homed SCTP endpoint. */
export interface Hosts {
  readonly hosts: readonly string[];
  readonly port: number;
}

export interface SocketAddress extends Hosts {
  readonly scheme: 'sctp' | 'tcp';
}

export const LOOPBACK = '127.0.0.1';

/** `host`, `host:port`, `:port` or `host,[v6 host]:port`. */
export function parseHosts(text: string, defaultPort: number): Hosts {
  const [, list = '', port = String(defaultPort)] = /^(.*?)(?::([^:\]]*))?$/s.exec(text)!;
  if (isIP(text) === 6 || isIP(list) === 6)
    throw new InputError('put an IPv6 address in brackets: [::1]:2905');
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`"${port}" is no port: give 0 to 65535`);
  return { hosts: list === '' ? [] : list.split(',').map(parseHost), port: Number(port) };
}

function parseHost(text: string): string {
  const bracketed = /^\[(.*)\]$/.exec(text)?.[1];
  if (bracketed === undefined ? /^[\w.-]+$/.test(text) : isIP(bracketed) === 6) return bracketed ?? text;
  throw new InputError(`"${text}" is no host name or IP address`);
}

/** With no host it is loopback, and with no port M3UA's own. */
export function parseAddress(url: string): SocketAddress {
  const [, prefix, rest = ''] = /^(sctp|tcp):\/\/(.*?)\/?$/i.exec(url) ?? [];
  if (prefix === undefined) throw new InputError(`"${url}" is neither sctp://host:port nor tcp://host:port`);
  const scheme = prefix.toLowerCase() === 'tcp' ? 'tcp' : 'sctp';
  const { hosts, port } = parseHosts(rest, M3UA_PORT);
  if (scheme === 'tcp' && hosts.length > 1) throw new InputError('only sctp:// can have several hosts');
  return { scheme, hosts: hosts.length > 0 ? hosts : [LOOPBACK], port };
}

export function hostsText({ hosts, port }: Hosts): string {
  return `${hosts.map((host) => (host.includes(':') ? `[${host}]` : host)).join(',')}:${port}`;
}

export function addressText(address: SocketAddress): string {
  return `${address.scheme}://${hostsText(address)}`;
}

export function isLoopback(host: string): boolean {
  return /^(localhost\.?|(::ffff:)?127(\.\d+){3}|[0:]*:0*1)$/i.test(host);
}
