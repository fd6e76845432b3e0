// What tells one end of a dialogue from another: its transaction id and its place.
import type { SccpAddress } from '../../../protocol/ss7/sccp-address.ts';

/** No transaction id is known. A known one is its octets as a number, above them its length. */
export const NO_ID = -1;

/** Where a message came from or went to. */
export interface Place {
  pointCode: number | undefined;
  address: SccpAddress | undefined;
}

export function idOf(value: number, length: number): number {
  return length === 0 ? NO_ID : length * 0x1_0000_0000 + (value >>> 0);
}

export function idInHex(id: number): string | undefined {
  return id === NO_ID ? undefined : (id >>> 0).toString(16).padStart(2 * Math.floor(id / 2 ** 32), '0');
}

/**
 * Scores whether two places are one node: above 0 they probably are, below 0 they probably are not.
 * A point code says little, since translation of a global title puts the STP's there.
 */
export function likeness(
  known: Place,
  pointCode: number | undefined,
  address: SccpAddress | undefined,
): number {
  const byCode = compare(known.pointCode, pointCode);
  const own = known.address;
  if (own === undefined || address === undefined) return byCode;
  const byTitle = compareTitles(own.digits, address.digits);
  const byAddressCode = compare(own.pointCode ?? known.pointCode, address.pointCode ?? pointCode);
  const otherSubsystem = own.ssn && address.ssn && own.ssn !== address.ssn ? 6 : 0;
  return 8 * byTitle + 2 * byAddressCode + byCode - otherSubsystem;
}

function compare(a: number | undefined, b: number | undefined): number {
  if (a === undefined || b === undefined) return 0;
  return a === b ? 1 : -1;
}

/** Translation may add or strip a prefix, as between the national and the international form. */
function compareTitles(a: string | undefined, b: string | undefined): number {
  if (!a || !b) return 0;
  return a === b || (Math.min(a.length, b.length) > 6 && (a.endsWith(b) || b.endsWith(a))) ? 1 : -1;
}
