// Supplementary services: their codes, states and options (TS 29.002, 17.7.1 and 17.7.5).
import { byCode, type Runs } from './basic-services.ts';
import { bitFields, field, flag } from './bit-fields.ts';

const SERVICES: Runs = [
  [0x00, 'allSS'],
  [0x10, 'allLineIdentificationSS clip clir colp colr mci'],
  [0x18, 'allNameIdentificationSS cnap'],
  [0x20, 'allForwardingSS cfu'],
  [0x24, 'cd'],
  [0x28, 'allCondForwardingSS cfb cfnry cfnrc'],
  [0x30, 'allCallOfferingSS ect mah'],
  [0x40, 'allCallCompletionSS cw hold ccbs-A ccbs-B mc'],
  [0x50, 'allMultiPartySS multiPTY'],
  [0x60, 'allCommunityOfInterest-SS cug'],
  [0x70, 'allChargingSS aoci aocc'],
  [0x80, 'allAdditionalInfoTransferSS uus1 uus2 uus3'],
  [0x90, 'allBarringSS barringOfOutgoingCalls baoc boic boicExHC'],
  [0x99, 'barringOfIncomingCalls baic bicRoam'],
  [0xa0, 'allCallPrioritySS emlpp'],
  [0xb0, 'allLCSPrivacyException universal callSessionRelated callSessionUnrelated plmnoperator serviceType'],
  [0xc0, 'allMOLR-SS basicSelfLocation autonomousSelfLocation transferToThirdParty'],
  [0xf0, `allPLMN-specificSS ${[...'123456789ABCDEF'].map((digit) => `plmn-specificSS-${digit}`).join(' ')}`],
];

export const ssCode = bitFields({ service: field([1, 8, 1], byCode(SERVICES)) }, [0]);

/** TS 23.011, 2.1.4 */
export const ssStatus = bitFields(
  { provisioned: flag(1, 3), registered: flag(1, 2), active: flag(1, 1), quiescent: flag(1, 4) },
  [0],
);

export const forwardingOptions = bitFields(
  {
    reason: field([1, 4, 3], { 0: 'notReachable', 1: 'busy', 2: 'noReply', 3: 'unconditional' }),
    notifyForwardingParty: flag(1, 8),
    presentRedirectingNumber: flag(1, 7),
    notifyCallingParty: flag(1, 6),
  },
  [0],
);
