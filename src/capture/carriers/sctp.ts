// SCTP packets (RFC 9260, 3; I-DATA: RFC 8260, 2.1). Checksums are not looked at: offloading leaves them wrong.
import { padded, readUint16, readUint32 } from '../../protocol/ss7/parameters.ts';
import { mix } from '../tables/hash.ts';
import type { Dissection } from './dissection.ts';
import { readSigtran, sigtranLength } from './sigtran.ts';

const COMMON_HEADER_BYTES = 12;
const CHUNK = { data: 0, interleavedData: 64 } as const;
const FLAG = { last: 1, first: 2, whole: 3, unordered: 4 } as const;

/** By payload protocol identifier. */
const ADAPTATIONS: ReadonlySet<number> = new Set([2, 3, 4, 5]);
const OTHER_PAYLOADS: Readonly<Record<number, string>> = {
  1: 'IUA',
  7: 'H.248',
  18: 'S1AP',
  27: 'X2AP',
  46: 'Diameter',
  60: 'NGAP',
};

/** Whether the bytes are a common header and chunks that fill the rest. */
export function isSctp(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start + COMMON_HEADER_BYTES;
  if (at + 4 > end || (bytes[at]! > 15 && bytes[at] !== CHUNK.interleavedData)) return false;
  while (at + 4 <= end && readUint16(bytes, at + 2) >= 4) at += padded(readUint16(bytes, at + 2));
  return at >= end && at < end + 4;
}

export function readSctp(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  if (start + COMMON_HEADER_BYTES > end) return scan.skip('malformed SCTP');
  // Without the IP addresses, since a retransmission takes another path where there is one.
  scan.association = mix(mix(1, readUint32(bytes, start) | 0), readUint32(bytes, start + 4) | 0);
  readChunks(scan, bytes, start + COMMON_HEADER_BYTES, end);
}

export function readChunks(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  let hasData = false;
  for (let at = start; at + 4 <= end; ) {
    const length = readUint16(bytes, at + 2);
    if (length < 4) break;
    const type = bytes[at];
    if (type === CHUNK.data || type === CHUNK.interleavedData) {
      hasData = true;
      readData(scan, bytes, at, Math.min(end, at + length));
    }
    at += padded(length);
  }
  if (!hasData) scan.skip('SCTP control');
}

function readData(scan: Dissection, bytes: Uint8Array, at: number, end: number): undefined {
  const start = at + (bytes[at] === CHUNK.data ? 16 : 20);
  if (start >= end) return scan.skip('malformed SCTP');
  const tsn = readUint32(bytes, at + 4) | 0;
  const content = scan.hasher.hash(bytes, at + 8, end) ^ scan.file;
  if (!scan.isPasted && scan.seenChunks.repeats(scan.association, tsn, content, (scan.now / 1000) | 0)) {
    return scan.skip('SCTP retransmission');
  }
  const protocol = readUint32(bytes, start - 4);
  if ((bytes[at + 1]! & FLAG.whole) === FLAG.whole) return readPayload(scan, bytes, start, end, protocol);
  if (end < at + readUint16(bytes, at + 2)) return scan.skip('SCTP fragment cut short');
  const whole = reassemble(scan, bytes, at, bytes.subarray(start, end));
  if (whole) readPayload(scan, whole, 0, whole.length, bytes[at] === CHUNK.data ? protocol : 0);
}

function reassemble(
  scan: Dissection,
  bytes: Uint8Array,
  at: number,
  data: Uint8Array,
): Uint8Array | undefined {
  const flags = bytes[at + 1]!;
  const isFirst = (flags & FLAG.first) !== 0;
  const isInterleaved = bytes[at] === CHUNK.interleavedData;
  const position = isInterleaved ? (isFirst ? 0 : readUint32(bytes, at + 16)) : readUint32(bytes, at + 4);
  const message = isInterleaved ? readUint32(bytes, at + 12) : '';
  // Made-up headers may have the same ports and tag both ways.
  const direction = scan.source < scan.destination;
  const key = `${scan.association} ${direction} ${readUint16(bytes, at + 8)} ${flags & FLAG.unordered} ${message}`;
  const fragment = { position, next: (position + 1) >>> 0, isFirst, isLast: (flags & FLAG.last) !== 0, data };
  return scan.sctpFragments.add(key, fragment, scan.now);
}

/** The shape decides, not the identifier or the port: both are often wrong. */
function readPayload(
  scan: Dissection,
  bytes: Uint8Array,
  start: number,
  end: number,
  protocol: number,
): undefined {
  let length = sigtranLength(bytes, start, end);
  if (length < 0 || (protocol > 5 && protocol in OTHER_PAYLOADS && start + padded(length) !== end)) {
    if (ADAPTATIONS.has(protocol)) return readSigtran(scan, bytes, start, end);
    return scan.skip(OTHER_PAYLOADS[protocol] ?? 'other SCTP payload');
  }
  // Some stacks put several messages in a chunk, and some state too short a length.
  for (let at = start; ; ) {
    const next = at + padded(length);
    length = sigtranLength(bytes, next, end);
    readSigtran(scan, bytes, at, length < 0 ? end : next);
    if (length < 0) return;
    at = next;
  }
}
