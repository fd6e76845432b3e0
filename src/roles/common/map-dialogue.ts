// What the MAP dialogues of an HLR and a gsmSCF have in common (TS 29.002, 7.3 and 17.3).
import type { TcapMessage, UserInformation } from '../../protocol/tcap/message.ts';
import { addressString } from '../../protocol/values/addresses.ts';
import { addressOctets } from './octets.ts';

/** Written out, so that a node can list them without compiling MAP. */
export const MAP_CONTEXTS = {
  locationInfoRetrieval: '0.4.0.0.1.0.5.3',
  networkUnstructuredSs: '0.4.0.0.1.0.19.2',
  subscriberDataModificationNotification: '0.4.0.0.1.0.22.3',
  anyTimeInfoEnquiry: '0.4.0.0.1.0.29.3',
  ssInvocationNotification: '0.4.0.0.1.0.36.3',
  anyTimeInfoHandling: '0.4.0.0.1.0.43.3',
} as const;

export interface MapSubsystems {
  readonly hlr: number;
  readonly scf: number;
}

/** TS 23.003, 8.1 and 8.2 */
export const MAP_SUBSYSTEMS: MapSubsystems = { hlr: 6, scf: 147 };

/** The longest that USSD waits for a person: the top of the timer class `ml`. */
export const USSD_TIMEOUT = 600_000;

/** The name of the latency from a user's reply to the next screen. */
export const USSD_REPLY = 'ussdReply';

const informationOf = (value: object): UserInformation[] => [{ name: 'mapDialogue', value }];

export const OVERLOAD_ABORT: UserInformation[] = informationOf({
  'map-userAbort': { 'map-UserAbortChoice': { userResourceLimitation: null } },
});

/** USSD names its subscriber in the dialogue portion. */
export function openFor(imsi: string, origin: string): UserInformation[] {
  const destinationReference = addressString.write({ digits: imsi, plan: 'landMobile' });
  return informationOf({ 'map-open': { destinationReference, originationReference: addressOctets(origin) } });
}

type OpenInfo = Partial<Record<'destinationReference' | 'originationReference', Uint8Array>>;

function openIn({ dialogue }: TcapMessage): OpenInfo | undefined {
  const item = dialogue?.userInformation?.find(({ name }) => name === 'mapDialogue');
  return (item?.value as { 'map-open'?: OpenInfo } | undefined)?.['map-open'];
}

/** The digits of the destination reference: an IMSI by the standard, an MSISDN at some gateways. */
export function destinationIn(begin: TcapMessage): string | undefined {
  return digitsOf(openIn(begin)?.destinationReference);
}

export function originIn(begin: TcapMessage): string | undefined {
  return digitsOf(openIn(begin)?.originationReference);
}

export function digitsOf(address: Uint8Array | undefined): string | undefined {
  return address && addressString.read(address)?.digits;
}
