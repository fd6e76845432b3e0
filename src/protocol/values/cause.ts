// Why a call ended (Q.850).

import { concat } from '../../base/bytes.ts';
import { toHex } from '../../base/hex.ts';
import { codeOf, field, LenientHeader, type ValuesOf } from './bit-fields.ts';
import { checkKeys, hexOctets, type Readable, wholeNumber } from './readable.ts';

/** Q.850, table 1. */
const CAUSE_NAMES: Readonly<Record<number, string>> = {
  1: 'unallocatedNumber',
  2: 'noRouteToTransitNetwork',
  3: 'noRouteToDestination',
  4: 'sendSpecialInformationTone',
  5: 'misdialledTrunkPrefix',
  6: 'channelUnacceptable',
  7: 'callAwarded',
  8: 'preemption',
  9: 'preemptionCircuitReserved',
  16: 'normalCallClearing',
  17: 'userBusy',
  18: 'noUserResponding',
  19: 'noAnswer',
  20: 'subscriberAbsent',
  21: 'callRejected',
  22: 'numberChanged',
  23: 'redirectionToNewDestination',
  25: 'exchangeRoutingError',
  26: 'nonSelectedUserClearing',
  27: 'destinationOutOfOrder',
  28: 'invalidNumberFormat',
  29: 'facilityRejected',
  30: 'responseToStatusEnquiry',
  31: 'normalUnspecified',
  34: 'noCircuitAvailable',
  38: 'networkOutOfOrder',
  41: 'temporaryFailure',
  42: 'switchingEquipmentCongestion',
  43: 'accessInformationDiscarded',
  44: 'requestedCircuitNotAvailable',
  46: 'precedenceCallBlocked',
  47: 'resourceUnavailable',
  49: 'qualityOfServiceNotAvailable',
  50: 'facilityNotSubscribed',
  53: 'outgoingCallsBarredWithinCUG',
  55: 'incomingCallsBarredWithinCUG',
  57: 'bearerCapabilityNotAuthorized',
  58: 'bearerCapabilityNotAvailable',
  63: 'serviceNotAvailable',
  65: 'bearerCapabilityNotImplemented',
  66: 'channelTypeNotImplemented',
  69: 'facilityNotImplemented',
  70: 'onlyRestrictedDigitalAvailable',
  79: 'serviceNotImplemented',
  81: 'invalidCallReference',
  87: 'userNotMemberOfCUG',
  88: 'incompatibleDestination',
  90: 'nonExistentCUG',
  91: 'invalidTransitNetworkSelection',
  95: 'invalidMessage',
  96: 'mandatoryElementMissing',
  97: 'messageTypeNotImplemented',
  98: 'messageNotCompatible',
  99: 'elementNotImplemented',
  100: 'invalidElementContents',
  101: 'messageNotCompatibleWithCallState',
  102: 'recoveryOnTimerExpiry',
  103: 'parameterPassedOn',
  110: 'unrecognizedParameterDiscarded',
  111: 'protocolError',
  127: 'interworking',
};

const LOCATIONS = {
  0: 'user',
  1: 'localPrivateNetwork',
  2: 'localPublicNetwork',
  3: 'transitNetwork',
  4: 'remotePublicNetwork',
  5: 'remotePrivateNetwork',
  7: 'internationalNetwork',
  10: 'beyondInterworking',
} as const;

/** The coding standard, which a bearer capability has too. */
export const coding = field([1, 7, 6], { 0: 'itu', 1: 'iso', 2: 'national', 3: 'network' }, 'itu');

const LAYOUT = { location: field([1, 4, 1], LOCATIONS, 'user'), coding };
const HEADER = new LenientHeader(LAYOUT, [0x80, 0x80], [0, 0x7f]);
const NAME = field([2, 7, 1], CAUSE_NAMES);

export type Cause = { value: number; name?: string; diagnostics?: string } & ValuesOf<typeof LAYOUT>;

function valueIn({ value, name }: Partial<Cause>): number {
  if (name === undefined) return wholeNumber('value', value, 127);
  const named = codeOf('name', NAME, name);
  if (value === undefined || value === named) return named;
  throw new RangeError(`name ${name} is cause ${named}, which is not the value given: leave one of them out`);
}

export const cause: Readable<Cause> = {
  read(bytes) {
    // The first octet is extended by one that names a recommendation, which ISUP does not use.
    if (bytes[0]! < 0x80 && bytes.length > 2) return undefined;
    const value = bytes[1]! & 0x7f;
    // Another coding standard gives the numbers other meanings.
    const name = (bytes[0]! & 0x60) === 0 ? CAUSE_NAMES[value] : undefined;
    const read: Cause | undefined = HEADER.read(bytes, name === undefined ? { value } : { value, name });
    if (read && bytes.length > 2) read.diagnostics = toHex(bytes, 2);
    return read;
  },
  write(value) {
    checkKeys(value, ['value', 'name', ...HEADER.keys, 'diagnostics']);
    const octets = HEADER.write(value);
    octets[1]! |= valueIn(value);
    return concat([octets, hexOctets('diagnostics', value.diagnostics)]);
  },
};

/** A cause that is one bare octet: those of SMS (TS 24.011) and GPRS (TS 29.060), and MAP's CauseValue. */
export const causeOctet: Readable<{ value: number }> = {
  read: (bytes) => (bytes.length === 1 ? { value: bytes[0]! } : undefined),
  write(value) {
    checkKeys(value, ['value']);
    return Uint8Array.of(wholeNumber('value', value.value, 255));
  },
};
