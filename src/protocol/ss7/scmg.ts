// SCCP management messages (Q.713, 5). Their point code is as long as that of an address.
import { POINT_CODE_BITS, type Variant } from './point-code.ts';
import { pointCodeOctets } from './sccp-address.ts';

/** The subsystem of SCCP management, which also stands for a node's whole SCCP. */
export const SCMG_SSN = 1;
/** The format identifiers of subsystem allowed, subsystem prohibited and subsystem status test. */
export const SCMG = { SSA: 1, SSP: 2, SST: 3 } as const;

export interface ScmgMessage {
  readonly format: number;
  /** The affected subsystem and point code. */
  readonly ssn: number;
  readonly pointCode: number;
}

export function decodeScmg(bytes: Uint8Array, variant: Variant): ScmgMessage | undefined {
  if (bytes.length < 5 || bytes.length > 8) return undefined;
  const code = bytes[2]! | (bytes[3]! << 8) | (bytes[4]! << 16);
  return { format: bytes[0]!, ssn: bytes[1]!, pointCode: code & ((1 << POINT_CODE_BITS[variant]) - 1) };
}

/** The subsystem multiplicity is "unknown". */
export function encodeScmg({ format, ssn, pointCode }: ScmgMessage, variant: Variant): Uint8Array {
  return Uint8Array.of(format, ssn, ...pointCodeOctets(pointCode, variant), 0);
}
