import { readUint16 } from '../../protocol/ss7/parameters.ts';
import type { Dissection } from './dissection.ts';
import { readIp } from './ip.ts';

const TYPE = { ipv4: 0x0800, arp: 0x0806, ipv6: 0x86dd, mpls: 0x8847, pppoe: 0x8864 } as const;
/** 802.1Q, 802.1ad, and what stacked tags had before that. */
const VLAN_TYPES: ReadonlySet<number> = new Set([0x8100, 0x88a8, 0x9100, 0x9200]);
const MAX_LENGTH_FIELD = 1500;
const SNAP = 0xaaaa;

export function isKnownEthertype(type: number): boolean {
  return VLAN_TYPES.has(type) || Object.values<number>(TYPE).includes(type);
}

export function readEthernet(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  readEthertype(scan, bytes, start + 14, end, readUint16(bytes, start + 12));
}

/** Reads what `type` says lies at `start`. */
export function readEthertype(
  scan: Dissection,
  bytes: Uint8Array,
  start: number,
  end: number,
  type: number,
): undefined {
  let at = start;
  let next = type;
  while (at < end) {
    if (next === TYPE.ipv4 || next === TYPE.ipv6) return readIp(scan, bytes, at, end);
    if (next === TYPE.pppoe) return readIp(scan, bytes, at + 8, end);
    if (next === TYPE.mpls) return readMpls(scan, bytes, at, end);
    if (VLAN_TYPES.has(next)) at += 4;
    else if (next <= MAX_LENGTH_FIELD && readUint16(bytes, at) === SNAP) at += 8;
    else return scan.skip(next === TYPE.arp ? 'ARP' : 'frame that is not IP');
    next = readUint16(bytes, at - 2);
  }
  scan.skip('frame too short');
}

/** RFC 3032: labels down to the one marked as the last. */
function readMpls(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  let at = start;
  while (at < end && (bytes[at + 2]! & 1) === 0) at += 4;
  readIp(scan, bytes, at + 4, end);
}
