// MTP2 signal units (Q.703, 2.2 and Annex A) and MTP3 messages. Nothing in them names the variant.
import { SI_SCCP, type Transfer } from '../../protocol/ss7/m3ua.ts';
import { decodeMtp3, MTP3_HEADER_LENGTH, userPartName } from '../../protocol/ss7/mtp3.ts';
import type { Variant } from '../../protocol/ss7/point-code.ts';
import type { Dissection } from './dissection.ts';
import { readSccp } from './sccp.ts';
import { SURE, sccpLikeness } from './shapes.ts';

/** Chinese labels are as wide as ANSI's; the SCCP addresses tell the two apart. */
const LABELS: readonly Variant[] = ['itu', 'ansi', 'japan'];
const BASIC_HEADER_BYTES = 3;
const EXTENDED_HEADER_BYTES = 6;
/** A status field of two octets and a check sequence. */
const MAX_STATUS_BYTES = 4;

/** The length indicator is not trusted, and a check sequence at the end does no harm. */
export function readMtp2(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const basic = start + BASIC_HEADER_BYTES;
  const extended = start + EXTENDED_HEADER_BYTES;
  const likeness = mtp3Likeness(bytes, basic, end);
  const isExtended =
    likeness < SURE &&
    (mtp3Likeness(bytes, extended, end) > likeness || hasExtendedLength(bytes, start, end));
  const at = isExtended ? extended : basic;
  if (end - at <= MAX_STATUS_BYTES) return scan.skip('MTP2 fill-in or status');
  readMtp3(scan, bytes, at, end);
}

function hasExtendedLength(bytes: Uint8Array, start: number, end: number): boolean {
  const fits = (length: number, header: number): boolean => [0, 2].includes(end - start - header - length);
  const extended = bytes[start + 4]! | (bytes[start + 5]! << 8);
  return fits(extended, EXTENDED_HEADER_BYTES) && !fits(bytes[start + 2]! & 63, BASIC_HEADER_BYTES);
}

export function readMtp3(scan: Dissection, bytes: Uint8Array, start: number, end: number): undefined {
  const variant = scan.forcedVariant ?? labelOf(bytes, start, end, scan.variant);
  if (start + MTP3_HEADER_LENGTH[variant] > end) return scan.skip('malformed MTP3');
  scan.variant = variant;
  readTransfer(scan, bytes, decodeMtp3(bytes, start, end, variant));
}

export function readTransfer(scan: Dissection, bytes: Uint8Array, transfer: Transfer): undefined {
  if (transfer.si !== SI_SCCP) return scan.skip(userPartName(transfer.si));
  scan.opc = transfer.opc;
  scan.dpc = transfer.dpc;
  scan.ni = transfer.ni;
  scan.sls = transfer.sls;
  readSccp(scan, bytes, transfer.start, transfer.end);
}

/** How much the bytes look like SCCP in MTP3, under the label that suits them best. */
export function mtp3Likeness(bytes: Uint8Array, start: number, end: number): number {
  if (start >= end || (bytes[start]! & 15) !== SI_SCCP) return 0;
  return sccpLikeness(bytes, start + MTP3_HEADER_LENGTH[labelOf(bytes, start, end, 'itu')], end);
}

/** The label after which SCCP reads best; where none reads better, that of the message before. */
export function labelOf(bytes: Uint8Array, start: number, end: number, before: Variant): Variant {
  if ((bytes[start]! & 15) !== SI_SCCP) return before;
  let best = before;
  let most = sccpLikeness(bytes, start + MTP3_HEADER_LENGTH[before], end);
  for (let index = 0; index < LABELS.length && most < SURE; index++) {
    const likeness = sccpLikeness(bytes, start + MTP3_HEADER_LENGTH[LABELS[index]!], end);
    if (likeness > most) [best, most] = [LABELS[index]!, likeness];
  }
  return best;
}
