// IPv4 (RFC 791) and IPv6 (RFC 8200), with fragments.
import { readUint16, readUint32 } from '../../protocol/ss7/parameters.ts';
import type { Dissection } from './dissection.ts';
import { readSctp } from './sctp.ts';
import { readTcp } from './tcp.ts';
import { readGre, readUdp } from './tunnels.ts';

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
  const piece = { position, next: position + data.length, isFirst: position === 0, isLast, data };
  return scan.ipFragments.add(`${scan.source} ${scan.destination} ${id}`, piece, scan.now);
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
