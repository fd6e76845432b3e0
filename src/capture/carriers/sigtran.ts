// M3UA (RFC 4666), M2UA (RFC 3331), M2PA (RFC 4165) and SUA (RFC 3868). They share a header, whose class tells them apart.
import { decodeM3uaData, m3uaLength } from '../../protocol/ss7/m3ua.ts';
import { findParameter, HEADER_LENGTH, parameterEnd } from '../../protocol/ss7/parameters.ts';
import type { Dissection } from './dissection.ts';
import { readMtp3, readTransfer } from './mtp.ts';
import { readSua } from './sccp.ts';

const CLASS = { transfer: 1, m2ua: 6, connectionless: 7, connectionOriented: 8, m2pa: 11, last: 14 } as const;
const DATA = 1;
const MAX_TYPE = 18;
const MAX_MESSAGE_BYTES = 65_536;
/** The header, two sequence numbers and the priority (RFC 4165, 2.3.1). */
const M2PA_DATA_OFFSET = 17;

/** The parameters that hold a whole MTP3 message, and how many octets come before it in each. */
type Holders = readonly (readonly [tag: number, offset: number])[];
const M2UA_DATA: Holders = [
  [0x0300, 0],
  [0x0301, 1],
];
/** Drafts 6 and 7 of M3UA, which old captures still hold. */
const M3UA_DRAFT_DATA: Holders = [
  [0x0002, 0],
  [0x0081, 0],
  [0x0082, 1],
];

/** The length that a plausible header at `start` states, or -1. */
export function sigtranLength(bytes: Uint8Array, start: number, end: number): number {
  const length = m3uaLength(bytes, start, end);
  if (length < 0 || length > MAX_MESSAGE_BYTES || bytes[start + 1] !== 0) return -1;
  return bytes[start + 2]! <= CLASS.last && bytes[start + 3]! <= MAX_TYPE ? length : -1;
}

export function readSigtran(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  if (start + HEADER_LENGTH > end) return scan.skip('malformed SIGTRAN');
  const isData = bytes[start + 3] === DATA;
  switch (bytes[start + 2]) {
    case CLASS.transfer:
      return readM3uaData(scan, bytes, start, end);
    case CLASS.m2ua:
      return isData ? readHeld(scan, bytes, start, end, M2UA_DATA) : scan.skip('M2UA link control');
    case CLASS.m2pa:
      if (!isData || start + M2PA_DATA_OFFSET >= end) return scan.skip('M2PA status or acknowledgement');
      return readMtp3(scan, bytes, start + M2PA_DATA_OFFSET, end);
    case CLASS.connectionless:
      return readSua(scan, bytes, start, end);
    case CLASS.connectionOriented:
      return scan.skip('connection-oriented SUA');
    default:
      return scan.skip('SIGTRAN management');
  }
}

function readM3uaData(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const transfer = decodeM3uaData(bytes, start, end);
  if (transfer === undefined) return readHeld(scan, bytes, start, end, M3UA_DRAFT_DATA);
  const widest = transfer.opc | transfer.dpc;
  scan.variant = widest >>> 16 !== 0 ? 'ansi' : widest >>> 14 !== 0 ? 'japan' : 'itu';
  readTransfer(scan, bytes, transfer);
}

function readHeld(
  scan: Dissection,
  bytes: Uint8Array,
  start: number,
  end: number,
  holders: Holders,
): undefined {
  for (const [tag, offset] of holders) {
    const at = findParameter(bytes, start + HEADER_LENGTH, end, tag);
    if (at >= 0) return readMtp3(scan, bytes, at + 4 + offset, parameterEnd(bytes, at, end));
  }
  scan.skip('malformed SIGTRAN');
}
