// Octets worked out from the standards' figures, and what they say.
const isdn = { nature: 'international', plan: 'isdn' };
const shown = { presentation: 'allowed', screening: 'network' };
const testNetwork = { mcc: '001', mnc: '01' };
const circuit = { mode: 'circuit', rate: '64k', coding: 'itu' };

const scheme = (hex: string) => ({ 'ussd-DataCodingScheme': hex });

export const EXAMPLES: [type: string, hex: string, value: object, siblings?: Record<string, unknown>][] = [
  ['CalledPartyNumber', '0490447700091032', { digits: '447700900123', ...isdn, innBarred: true }],
  [
    'CalledPartyNumber',
    'f1101bfc',
    { digits: 'b1c', nature: 113, plan: 'isdn', innBarred: false, filler: 15 },
  ],
  ['CallingPartyNumber', '8413991902', { digits: '99912', ...isdn, ...shown, incomplete: false }],
  ['LocationNumber', '04939919', { digits: '9991', ...isdn, ...shown, innBarred: true }],
  [
    'RedirectingPartyID',
    '03142143',
    { digits: '1234', nature: 'national', plan: 'isdn', presentation: 'restricted' },
  ],
  [
    'GenericNumber',
    '068413991902',
    { digits: '99912', ...isdn, ...shown, incomplete: false, qualifier: 'additionalCalling' },
  ],
  ['GenericDigits', '201b0c', { digits: '*1#', encoding: 'bcd', type: 0 }],
  ['GenericDigits', '41313223', { digits: '12#', encoding: 'ia5', type: 1 }],
  ['ISDN-AddressString', '91447700091032', { digits: '447700900123', ...isdn }],
  ['CalledPartyBCDNumber', '811a00fb', { digits: '*100#', nature: 'unknown', plan: 'isdn' }],
  ['SMS-AddressString', 'd0e8329bfd06', { text: 'hello', nature: 'alphanumeric', plan: 'unknown' }],
  ['IMSI', '00010121436587f9', { digits: '001010123456789' }],
  ['Cause', '8290', { value: 16, name: 'normalCallClearing', location: 'localPublicNetwork', coding: 'itu' }],
  ['Cause', 'e091ab', { value: 17, location: 'user', coding: 'network', diagnostics: 'ab' }],
  [
    'Cause',
    '0010',
    { value: 16, name: 'normalCallClearing', location: 'user', coding: 'itu', bentBits: '8080' },
  ],
  ['CalledPartyBCDNumber', '112143', { digits: '1234', ...isdn, bentBits: '80' }],
  [
    'OriginalCalledPartyID',
    '04132143',
    { digits: '1234', ...isdn, presentation: 'allowed', bentBits: '0003' },
  ],
  [
    'RedirectionInformation',
    '0319',
    { indicator: 'diverted', reason: 'busy', originalReason: 'unknown', counter: 1, bentBits: '0008' },
  ],
  ['RPCause', '15', { value: 21 }],
  ['CallingPartysCategory', '0f', { category: 'payphone' }],
  [
    'RedirectionInformation',
    '1362',
    { indicator: 'diverted', reason: 'notReachable', originalReason: 'busy', counter: 2 },
  ],
  ['BearerCap', '8090a3', { capability: 'speech', ...circuit, layer1: 'g711ALaw' }],
  ['BearerCap', '8890218f', { capability: 'unrestrictedDigital', ...circuit, rest: '218f' }],
  ['HighLayerCompatibility', '9184', { characteristics: 'facsimileGroup2Or3', coding: 'itu' }],
  ['Ext-TeleserviceCode', '11', { service: 'telephony' }],
  ['Ext-BearerServiceCode', '1f00', { service: 'general-dataCDS', rest: '00' }],
  ['DateAndTime', '02622112901340', { time: '2026-12-21T09:31:04' }],
  ['TimeAndTimezone', '0262211290134049', { time: '2026-12-21T09:31:04-03:30' }],
  ['PLMN-Id', '993921', { mcc: '999', mnc: '123' }],
  ['LAIFixedLength', '00f1101234', { ...testNetwork, lac: 0x1234 }],
  ['RAIdentity', '00f110123456', { ...testNetwork, lac: 0x1234, rac: 0x56 }],
  [
    'CellGlobalIdOrServiceAreaIdFixedLength',
    '00f11012345678',
    { ...testNetwork, lac: 0x1234, cellId: 0x5678 },
  ],
  ['CellGlobalIdOrLAI', '00f1101234', { ...testNetwork, lac: 0x1234 }],
  ['TA-Id', '00f1101234', { ...testNetwork, tac: 0x1234 }],
  ['NR-TA-Id', '00f110123456', { ...testNetwork, tac: 0x123456 }],
  ['E-UTRAN-CGI', '00f11001234567', { ...testNetwork, cellId: 0x1234567 }],
  ['GeographicalInformation', '10c00000c0000012', { latitude: -45, longitude: -90, uncertainty: 18 }],
  ['AccessPointName', '03776562076578616d706c65', { name: 'web.example' }],
  ['USSD-String', 'aa180c3602', { text: '*100#', alphabet: 'gsm7' }, scheme('0f')],
  ['USSD-String', '31d98c56b3dd1a', { text: '1234567', alphabet: 'gsm7' }, scheme('01')],
  ['USSD-String', '9b720d', { text: '€5', alphabet: 'gsm7' }, scheme('f0')],
  ['USSD-String', '04140430d83dde00', { text: 'Да😀', alphabet: 'ucs2' }, scheme('48')],
  ['USSD-String', 'f23a04140430', { text: 'Да', alphabet: 'ucs2', language: 'ru' }, scheme('11')],
  ['USSD-String', '2a3123', { text: '*1#', alphabet: '8bit' }, scheme('44')],
  ['SS-Code', '2a', { service: 'cfnry' }],
  ['Ext-SS-Status', '05', { provisioned: true, registered: false, active: true, quiescent: false }],
  [
    'ForwardingOptions',
    '24',
    {
      reason: 'busy',
      notifyForwardingParty: false,
      presentRedirectingNumber: false,
      notifyCallingParty: true,
    },
  ],
  ['PartyURL', '74656c3a2b31', { text: 'tel:+1' }],
];
