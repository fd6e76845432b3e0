// The GPRS reference number, which ties the TC dialogues of one GPRS dialogue together (TS 29.078 14.1.4.1.2).
import type { TcapMessage, UserInformation } from '../../protocol/tcap/message.ts';

export interface GprsReference {
  destinationReference?: number | undefined;
  originationReference?: number | undefined;
}

export function referenceInformation(own: number, peer: number | undefined): UserInformation[] {
  const value: GprsReference = { destinationReference: peer, originationReference: own };
  return [{ id: '0.4.0.0.1.1.5.2', name: 'gprsReferenceNumber', value }];
}

export function gprsReferenceIn({ dialogue }: TcapMessage): GprsReference | undefined {
  return dialogue?.userInformation?.find(({ name }) => name === 'gprsReferenceNumber')?.value as
    | GprsReference
    | undefined;
}

/** Why a Begin that continues a GPRS dialogue has found none (5.7). */
export function referenceFault(begin: TcapMessage): 'missing-reference' | 'invalid-reference' {
  return gprsReferenceIn(begin)?.destinationReference === undefined
    ? 'missing-reference'
    : 'invalid-reference';
}
