// Ethernet, IPv4 (RFC 791), IPv6 (RFC 8200) and their tunnels. Each can carry the others, so they share a file.
import { readUint16, readUint32 } from '../../protocol/ss7/parameters.ts';
import type { Dissection } from './dissection.ts';
import { isSctp, readSctp } from './sctp.ts';
import { isSyslog, readSyslog } from './syslog.ts';
import { readTcp } from './tcp.ts';

const PROTOCOL = {
  icmp: 1,
  ipv4: 4,
  tcp: 6,
  udp: 17,
  ipv6: 41,
  gre: 47,
  esp: 50,
  icmpv6: 58,
  sctp: 132,
} as const;
const EXTENSION = { hopByHop: 0, routing: 43, fragment: 44, authentication: 51, destination: 60 } as const;
const IPV4_HEADER_BYTES = 20;
const IPV6_HEADER_BYTES = 40;
/** Headers within headers: tunnels, and IPv6's extensions. */
const MAX_DEPTH = 16;
/** Around IP in a wrapping that we do not know: its header, and a check sequence with padding. */
const WRAPPING_BYTES = { before: 192, after: 12 } as const;

export function readIp(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const version = bytes[start]! >> 4;
  if (version === 4 && start + IPV4_HEADER_BYTES <= end) readIpv4(scan, bytes, start, end);
  else if (version === 6 && start + IPV6_HEADER_BYTES <= end) readIpv6(scan, bytes, start, end);
  else scan.skip('malformed IP');
}

/** Looks for an IP packet of SCTP that fills the rest, behind a header such as that of Geneve, TZSP or a router. */
export function readWrappedIp(
  scan: Dissection,
  bytes: Uint8Array,
  start: number,
  end: number,
  otherwise: string,
): undefined {
  const last = Math.min(start + WRAPPING_BYTES.before, end - IPV6_HEADER_BYTES);
  for (let at = start; at <= last; at++) {
    const isIpv4 = bytes[at] === 0x45 && bytes[at + 9] === PROTOCOL.sctp;
    if (!isIpv4 && !(bytes[at + 6] === PROTOCOL.sctp && bytes[at]! >> 4 === 6)) continue;
    const spare =
      end - at - (isIpv4 ? readUint16(bytes, at + 2) : IPV6_HEADER_BYTES + readUint16(bytes, at + 4));
    if (spare >= 0 && spare <= WRAPPING_BYTES.after) return readIp(scan, bytes, at, end);
  }
  scan.skip(otherwise);
}

function readIpv4(scan: Dissection, bytes: Uint8Array, start: number, frameEnd: number): undefined {
  const payload = start + 4 * (bytes[start]! & 15);
  // Segmentation offload leaves the length 0, and some probes state more than the frame holds.
  const length = readUint16(bytes, start + 2);
  const end = length === 0 ? frameEnd : Math.min(frameEnd, start + length);
  scan.isShort = start + length > frameEnd;
  if (payload < start + IPV4_HEADER_BYTES || payload > end) return scan.skip('malformed IP');
  scan.source = readUint32(bytes, start + 12) | 0;
  scan.destination = readUint32(bytes, start + 16) | 0;
  const protocol = bytes[start + 9]!;
  const fragment = readUint16(bytes, start + 6) & 0x3fff;
  if (fragment === 0) return readPayload(scan, bytes, payload, end, protocol);
  const id = `${readUint16(bytes, start + 4)} ${protocol}`;
  const whole = reassemble(
    scan,
    id,
    8 * (fragment & 0x1fff),
    fragment < 0x2000,
    bytes.subarray(payload, end),
  );
  if (whole) readPayload(scan, whole, 0, whole.length, protocol);
}

function readIpv6(scan: Dissection, bytes: Uint8Array, start: number, frameEnd: number): undefined {
  const payload = start + IPV6_HEADER_BYTES;
  const length = readUint16(bytes, start + 4);
  scan.isShort = payload + length > frameEnd;
  scan.source = scan.hasher.hash(bytes, start + 8, start + 24);
  scan.destination = scan.hasher.hash(bytes, start + 24, payload);
  readPayload(
    scan,
    bytes,
    payload,
    length === 0 ? frameEnd : Math.min(frameEnd, payload + length),
    bytes[start + 6]!,
  );
}

function readIpv6Fragment(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const place = readUint16(bytes, start + 2);
  const id = `${readUint32(bytes, start + 4)}`;
  const whole = reassemble(scan, id, place & ~7, (place & 1) === 0, bytes.subarray(start + 8, end));
  if (whole) readPayload(scan, whole, 0, whole.length, bytes[start]!);
}

function reassemble(
  scan: Dissection,
  id: string,
  position: number,
  isLast: boolean,
  data: Uint8Array,
): Uint8Array | undefined {
  const fragment = { position, next: position + data.length, isFirst: position === 0, isLast, data };
  return scan.ipFragments.add(`${scan.source} ${scan.destination} ${id}`, fragment, scan.now);
}

function readPayload(
  scan: Dissection,
  bytes: Uint8Array,
  start: number,
  end: number,
  protocol: number,
): undefined {
  if (protocol === PROTOCOL.sctp) return readSctp(scan, bytes, start, end);
  if (++scan.depth > MAX_DEPTH) return scan.skip('packet nested too deeply');
  if (start + 8 > end) return scan.skip('other IP');
  switch (protocol) {
    case PROTOCOL.tcp:
      return readTcp(scan, bytes, start, end);
    case PROTOCOL.udp:
      return readUdp(scan, bytes, start, end);
    case PROTOCOL.gre:
      return readGre(scan, bytes, start, end);
    case PROTOCOL.ipv4:
    case PROTOCOL.ipv6:
      return readIp(scan, bytes, start, end);
    case EXTENSION.fragment:
      return readIpv6Fragment(scan, bytes, start, end);
    case EXTENSION.hopByHop:
    case EXTENSION.routing:
    case EXTENSION.destination:
      return readPayload(scan, bytes, start + 8 * (bytes[start + 1]! + 1), end, bytes[start]!);
    case EXTENSION.authentication:
      return readPayload(scan, bytes, start + 4 * (bytes[start + 1]! + 2), end, bytes[start]!);
    case PROTOCOL.icmp:
    case PROTOCOL.icmpv6:
      return scan.skip('ICMP');
    default:
      return scan.skip(protocol === PROTOCOL.esp ? 'IPsec ESP' : 'other IP');
  }
}

// UDP and GRE, as they carry SCTP (RFC 6951) or the frames of a mirror port.

const PORT = { sctp: 9899, vxlan: 4789 } as const;
const UDP_HEADER_BYTES = 8;
const VXLAN_HEADER_BYTES = 8;
const GRE = { checksum: 0x80, key: 0x20, sequence: 0x10 } as const;
const GRE_PAYLOAD = { ethernet: 0x6558, erspan2: 0x88be, erspan3: 0x22eb } as const;

function readUdp(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const [from, to] = [readUint16(bytes, start), readUint16(bytes, start + 2)];
  const payload = start + UDP_HEADER_BYTES;
  if (to === PORT.vxlan) readEthernet(scan, bytes, payload + VXLAN_HEADER_BYTES, end);
  else if (from === PORT.sctp || to === PORT.sctp || isSctp(bytes, payload, end))
    readSctp(scan, bytes, payload, end);
  else if (isSyslog(bytes, payload, end)) readSyslog(scan, bytes, payload, end);
  else readWrappedIp(scan, bytes, payload, end, 'other UDP');
}

/** RFC 2890; ERSPAN as in draft-foschiano-erspan. */
function readGre(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const flags = bytes[start]!;
  const at = start + 4 + 4 * Object.values(GRE).filter((flag) => flags & flag).length;
  const type = readUint16(bytes, start + 2);
  switch (type) {
    case GRE_PAYLOAD.ethernet:
      return readEthernet(scan, bytes, at, end);
    case GRE_PAYLOAD.erspan2:
      // Type I has neither a sequence number nor a header of its own.
      return readEthernet(scan, bytes, flags & GRE.sequence ? at + 8 : at, end);
    case GRE_PAYLOAD.erspan3:
      return readEthernet(scan, bytes, at + (bytes[at + 11]! & 1 ? 20 : 12), end);
    default:
      return readEthertype(scan, bytes, at, end, type);
  }
}

// Ethernet, with VLAN tags, MPLS and PPPoE.

const ETHERTYPE = { ipv4: 0x0800, arp: 0x0806, ipv6: 0x86dd, mpls: 0x8847, pppoe: 0x8864 } as const;
/** 802.1Q, 802.1ad, and what stacked tags had before that. */
const VLAN_TYPES: ReadonlySet<number> = new Set([0x8100, 0x88a8, 0x9100, 0x9200]);
const MAX_LENGTH_FIELD = 1500;
const SNAP = 0xaaaa;

export function isKnownEthertype(type: number): boolean {
  return VLAN_TYPES.has(type) || Object.values<number>(ETHERTYPE).includes(type);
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
    if (next === ETHERTYPE.ipv4 || next === ETHERTYPE.ipv6) return readIp(scan, bytes, at, end);
    if (next === ETHERTYPE.pppoe) return readIp(scan, bytes, at + 8, end);
    if (next === ETHERTYPE.mpls) return readMpls(scan, bytes, at, end);
    if (VLAN_TYPES.has(next)) at += 4;
    else if (next <= MAX_LENGTH_FIELD && readUint16(bytes, at) === SNAP) at += 8;
    else return scan.skip(next === ETHERTYPE.arp ? 'ARP' : 'frame that is not IP');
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
