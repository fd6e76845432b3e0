// Tells INAP from CAP and from all else, under a vendor's context or none.
import { orNothing } from '../../asn1/ber/error.ts';
import { OF_CAP, OF_INAP, OF_MOBILE_NETWORK, type Signs, shows } from '../inap/signs.ts';
import { decodeTcap } from '../tcap/decode.ts';
import { GENERIC } from '../tcap/dialect.ts';
import type { Component, TcapMessage } from '../tcap/message.ts';
import type { Dialects } from './dialects.ts';
import { isRecord } from './walk-value.ts';

// Evidence is a sum of these, from one message or from all of a dialogue.
export const INAP_SIGN = 1;
const CAP_SIGN = 2;
const MOBILE_FIELD = 4;
/** An operation of INAP, with an argument that fits if it has one. */
const OPERATION = 8;
const ARGUMENT = 16;
/** One of INAP's codes, with what INAP cannot read. */
const MISFIT = 32;
/** CAP would have named its context, or no phase of it fits. */
export const UNLIKE_CAP = 64;

/** What the subsystem numbers suggest. Each network picks its own, so this only breaks ties. */
export type Hint = 'inap' | 'cap' | undefined;

export interface Circumstances {
  readonly hasContext: boolean;
  readonly hint?: Hint;
}

/** A sign of INAP outweighs those of CAP, since vendors add CAP's fields to it. */
export function isInap(evidence: number, { hasContext, hint }: Circumstances): boolean {
  if (evidence & INAP_SIGN) return true;
  if (evidence & CAP_SIGN || !(evidence & OPERATION) || hint === 'cap') return false;
  if (hint === 'inap') return hasContext || (evidence & UNLIKE_CAP) !== 0;
  return hasContext && (evidence & (ARGUMENT | MOBILE_FIELD | MISFIT)) === ARGUMENT;
}

export function evidenceIn(
  bytes: Uint8Array,
  dialects: Dialects,
  { hasContext, hint }: Circumstances,
): number {
  const generic = genericMessage(bytes);
  if (generic === undefined) return 0;
  const has = (signs: Signs): boolean => generic.components.some((component) => shows(component, signs));
  // Nothing else could decide it, so INAP need not be compiled.
  if (!hasContext && hint !== 'inap' && !has(OF_INAP)) return 0;
  let evidence = (has(OF_CAP) ? CAP_SIGN : 0) | (has(OF_MOBILE_NETWORK) ? MOBILE_FIELD : 0);
  if (generic.type === 'begin' && generic.dialogue === undefined) evidence |= UNLIKE_CAP;
  const { components } = decodeTcap(bytes, 0, bytes.length, dialects.inap('cs2'));
  for (const [index, component] of components.entries()) {
    const fit = fitOf(component);
    evidence |= fit;
    if (fit & OPERATION && shows(generic.components[index]!, OF_INAP)) evidence |= INAP_SIGN;
  }
  return evidence;
}

function genericMessage(bytes: Uint8Array): TcapMessage | undefined {
  return orNothing(() => decodeTcap(bytes, 0, bytes.length, GENERIC));
}

/** Any SEQUENCE reads as one whose fields are all optional, so that alone shows nothing. */
function fitOf(component: Component): number {
  if ('attempted' in component) return MISFIT;
  if (!('operation' in component)) return 0;
  if (component._unknown !== undefined) return MISFIT;
  const value = component.type === 'invoke' ? component.argument : component.result;
  if (value === undefined) return OPERATION;
  return isRecord(value) && Object.keys(value).join() === '_unknown' ? MISFIT : OPERATION | ARGUMENT;
}
