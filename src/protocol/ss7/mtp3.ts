// The service information octet and the routing label (Q.704, 2.2 and 14.2; T1.111.4; JT-Q704).
import type { Transfer } from './m3ua.ts';
import type { Variant } from './point-code.ts';

/** The octets before the user part's message. */
export const MTP3_HEADER_LENGTH: Readonly<Record<Variant, number>> = { itu: 5, japan: 6, ansi: 8, china: 8 };

const USER_PARTS: Readonly<Record<number, string>> = {
  0: 'MTP3 management',
  1: 'MTP3 link test',
  2: 'MTP3 link test',
  4: 'TUP',
  5: 'ISUP',
  9: 'B-ISUP',
  12: 'ALCAP',
  13: 'BICC',
  14: 'H.248',
};

/** The name of a service indicator other than SCCP's. */
export function userPartName(si: number): string {
  return USER_PARTS[si] ?? 'unknown MTP3 user part';
}

/** The message that begins with its service information octet at `start`. The label must be there. */
export function decodeMtp3(bytes: Uint8Array, start: number, end: number, variant: Variant): Transfer {
  const userStart = start + MTP3_HEADER_LENGTH[variant];
  const last = bytes[userStart - 1]!;
  const transfer = {
    opc: 0,
    dpc: 0,
    si: bytes[start]! & 15,
    ni: bytes[start]! >> 6,
    sls: 0,
    start: userStart,
    end,
  };
  if (variant === 'itu') {
    const label = leastFirst(bytes, start + 1, 4);
    transfer.dpc = label & 0x3fff;
    transfer.opc = (label >> 14) & 0x3fff;
    transfer.sls = last >> 4;
  } else {
    const width = variant === 'japan' ? 2 : 3;
    transfer.dpc = leastFirst(bytes, start + 1, width);
    transfer.opc = leastFirst(bytes, start + 1 + width, width);
    transfer.sls = variant === 'ansi' ? last : last & 15;
  }
  return transfer;
}

function leastFirst(bytes: Uint8Array, at: number, length: number): number {
  let value = 0;
  for (let index = 0; index < length; index++) value |= bytes[at + index]! << (8 * index);
  return value;
}
