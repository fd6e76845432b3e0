// Connectionless SUA messages (RFC 3868, 3.3 and 3.10).
import { toHex } from '../../base/hex.ts';
import { findParameter, HEADER_LENGTH, parameterEnd, readUint16, readUint32 } from './parameters.ts';
import type { Segmentation } from './sccp.ts';
import type { SccpAddress } from './sccp-address.ts';

const TAG = {
  source: 0x0102,
  destination: 0x0103,
  cause: 0x0106,
  data: 0x010b,
  segmentation: 0x0117,
  globalTitle: 0x8001,
  pointCode: 0x8002,
  subsystem: 0x8003,
} as const;
const CLDR = 2;
const ROUTE_ON_TITLE = 1;
const UNQUALIFIED = 7;

/** A CLDT or CLDR as offsets into the bytes that were decoded. */
export interface SuaMessage {
  /** Where each address parameter is, or -1. */
  calledAt: number;
  callingAt: number;
  returnCause: number | undefined;
  start: number;
  end: number;
  truncated: boolean;
  segmentation: Segmentation | undefined;
}

/** Undefined if the message has no data. */
export function decodeSua(bytes: Uint8Array, start: number, end: number): SuaMessage | undefined {
  const body = start + HEADER_LENGTH;
  const dataAt = findParameter(bytes, body, end, TAG.data);
  if (dataAt < 0) return undefined;
  const segment = word(bytes, body, end, TAG.segmentation);
  const isReturn = bytes[start + 3] === CLDR;
  return {
    calledAt: findParameter(bytes, body, end, TAG.destination),
    callingAt: findParameter(bytes, body, end, TAG.source),
    returnCause: isReturn ? (word(bytes, body, end, TAG.cause) ?? UNQUALIFIED) & 255 : undefined,
    start: dataAt + 4,
    end: parameterEnd(bytes, dataAt, end),
    truncated: dataAt + readUint16(bytes, dataAt + 2) > end,
    segmentation: segment === undefined ? undefined : segmentationOf(segment),
  };
}

function segmentationOf(word: number): Segmentation {
  return {
    first: word >= 2 ** 31,
    inSequence: true,
    remaining: (word >>> 24) & 15,
    reference: word & 0xffffff,
  };
}

/** The address parameter from `at` to `end`. */
export function decodeSuaAddress(bytes: Uint8Array, at: number, end: number): SccpAddress {
  const address: SccpAddress = {};
  const parts = at + 8;
  if (parts > end) return address;
  const pointCode = word(bytes, parts, end, TAG.pointCode);
  if (pointCode !== undefined) address.pointCode = pointCode & 0xffffff;
  const ssn = word(bytes, parts, end, TAG.subsystem);
  if (ssn !== undefined) address.ssn = ssn & 255;
  address.routeOn = readUint16(bytes, at + 4) === ROUTE_ON_TITLE ? 'gt' : 'ssn';
  const title = findParameter(bytes, parts, end, TAG.globalTitle);
  if (title < 0 || title + 12 > end) return address;
  const gti = bytes[title + 7]!;
  address.gti = gti >= 1 && gti <= 4 ? gti : 4;
  address.translationType = bytes[title + 9]!;
  address.numberingPlan = bytes[title + 10]! & 15;
  address.nature = bytes[title + 11]! & 127;
  const swapped = toHex(bytes, title + 12, parameterEnd(bytes, title, end));
  address.digits = swapped.replace(/(.)(.)/g, '$2$1').slice(0, bytes[title + 8]);
  return address;
}

function word(bytes: Uint8Array, start: number, end: number, tag: number): number | undefined {
  const at = findParameter(bytes, start, end, tag);
  return at < 0 || at + 8 > end ? undefined : readUint32(bytes, at + 4);
}
