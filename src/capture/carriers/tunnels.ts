// UDP and GRE, as they carry SCTP (RFC 6951) or the frames of a mirror port.
import { readUint16 } from '../../protocol/ss7/parameters.ts';
import type { Dissection } from './dissection.ts';
import { readEthernet, readEthertype } from './ethernet.ts';
import { readWrappedIp } from './ip.ts';
import { isSctp, readSctp } from './sctp.ts';
import { isSyslog, readSyslog } from './syslog.ts';

const PORT = { sctp: 9899, vxlan: 4789 } as const;
const UDP_HEADER_BYTES = 8;
const VXLAN_HEADER_BYTES = 8;
const GRE = { checksum: 0x80, key: 0x20, sequence: 0x10 } as const;
const GRE_PAYLOAD = { ethernet: 0x6558, erspan2: 0x88be, erspan3: 0x22eb } as const;

export function readUdp(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const [from, to] = [readUint16(bytes, start), readUint16(bytes, start + 2)];
  const payload = start + UDP_HEADER_BYTES;
  if (to === PORT.vxlan) readEthernet(scan, bytes, payload + VXLAN_HEADER_BYTES, end);
  else if (from === PORT.sctp || to === PORT.sctp || isSctp(bytes, payload, end))
    readSctp(scan, bytes, payload, end);
  else if (isSyslog(bytes, payload, end)) readSyslog(scan, bytes, payload, end);
  else readWrappedIp(scan, bytes, payload, end, 'other UDP');
}

/** RFC 2890; ERSPAN as in draft-foschiano-erspan. */
export function readGre(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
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
