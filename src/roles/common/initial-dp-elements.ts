// Which elements an InitialDP must, may and must not carry, by traffic case and phase.
import { type CallPhase, isIms, TRAFFIC_CASES, type TrafficCase } from './traffic-cases.ts';

export type Presence = 'required' | 'allowed' | 'forbidden';

/**
 * An element's path, its first phase, and its mark for MO, MF, MT, VT, NC, NP, TO, then for IM-orig and
 * IM-term: M is required, - forbidden, C (the standards' C, S and O) allowed. Phases 1 to 3 follow the
 * phase 4 table, less the elements that they lack. NC has a service key because the ASN.1 demands one.
 */
const TABLE: readonly (readonly [path: string, since: CallPhase, marks: string])[] = [
  ['serviceKey', 1, 'MMMMMMM MM'],
  ['calledPartyNumber', 1, 'CMMM-MM CC'],
  ['callingPartyNumber', 1, 'MCCC-CC CC'],
  ['callingPartysCategory', 1, 'MCCC-CC CC'],
  ['cGEncountered', 3, 'CCCC-CC CC'],
  ['iPSSPCapabilities', 2, 'CCCC-CC CC'],
  ['locationNumber', 1, 'MCCC--C --'],
  ['originalCalledPartyID', 1, 'CCCC--C CC'],
  ['highLayerCompatibility', 1, 'CCCC-CC --'],
  ['additionalCallingPartyNumber', 1, 'CCCC-CC --'],
  ['bearerCapability', 1, 'MCCC-CC --'],
  ['eventTypeBCSM', 1, 'MMMM-MM MM'],
  ['redirectingPartyID', 1, 'CCCC--C CC'],
  ['redirectionInformation', 1, 'CCCC--C CC'],
  ['cause', 3, 'CCCC--- CC'],
  ['serviceInteractionIndicatorsTwo', 3, 'CCCC-CC --'],
  ['serviceInteractionIndicatorsTwo.holdTreatmentIndicator', 3, 'C--C-C- --'],
  ['serviceInteractionIndicatorsTwo.cwTreatmentIndicator', 3, 'C--C-C- --'],
  ['serviceInteractionIndicatorsTwo.ectTreatmentIndicator', 3, 'C--C-C- --'],
  ['carrier', 3, 'CCCC-CC --'],
  ['cug-Index', 3, 'C----C- --'],
  ['cug-Interlock', 3, 'CCCC-CC --'],
  ['cug-OutgoingAccess', 3, 'CCCC-CC --'],
  ['iMSI', 1, 'MMMM-C- MM'],
  ['subscriberState', 1, '--CC--- -C'],
  ['locationInformation', 1, 'M-CM--- --'],
  ['locationInformation.ageOfLocationInformation', 1, 'M-CC--- --'],
  ['locationInformation.vlr-number', 1, 'M-CM--- --'],
  ['locationInformation.locationNumber', 1, '--CC--- --'],
  ['locationInformation.currentLocationRetrieved', 3, '------- --'],
  ['ext-basicServiceCode', 1, 'CCCC-CC --'],
  ['callReferenceNumber', 1, 'MMMM-MM --'],
  ['mscAddress', 1, 'MMMM-MM MM'],
  ['calledPartyBCDNumber', 1, 'C------ --'],
  ['timeAndTimezone', 2, 'MMMM-MM MM'],
  ['callForwardingSS-Pending', 2, '--CC--- --'],
  ['initialDPArgExtension.gmscAddress', 2, '-M-M-C- --'],
  ['initialDPArgExtension.forwardingDestinationNumber', 4, '--CC--- --'],
  ['initialDPArgExtension.ms-Classmark2', 4, 'C------ --'],
  ['initialDPArgExtension.iMEI', 4, 'C------ --'],
  ['initialDPArgExtension.supportedCamelPhases', 4, 'MMMMMMM --'],
  ['initialDPArgExtension.offeredCamel4Functionalities', 4, 'MMMMMMM --'],
  ['initialDPArgExtension.bearerCapability2', 4, 'CCCC--C --'],
  ['initialDPArgExtension.ext-basicServiceCode2', 4, 'CCCC--C --'],
  ['initialDPArgExtension.highLayerCompatibility2', 4, 'CCCC-CC --'],
  ['initialDPArgExtension.lowLayerCompatibility', 4, 'CCCC-CC --'],
  ['initialDPArgExtension.lowLayerCompatibility2', 4, 'CCCC-CC --'],
  ['initialDPArgExtension.enhancedDialledServicesAllowed', 4, 'CC--CCC --'],
  ['initialDPArgExtension.uu-Data', 4, 'CCCC--C --'],
  ['initialDPArgExtension.collectInformationAllowed', 4, '------C --'],
  ['initialDPArgExtension.releaseCallArgExtensionAllowed', 4, 'CCCC-CC --'],
  ['mediaTypeInfoList', 3, '------- MM'],
  ['sipCallId', 3, '------- MM'],
  ['calledPartyURL', 3, '------- CC'],
  ['callingPartyURL', 3, '------- CC'],
  ['originalCalledPartyURL', 3, '------- CC'],
  ['redirectingPartyURL', 3, '------- CC'],
];

const ROWS = new Map(TABLE.map(([path, since, marks]) => [path, { since, marks: marks.replace(' ', '') }]));

/** The dotted paths of the elements that have a rule. */
export const INITIAL_DP_ELEMENTS: readonly string[] = [...ROWS.keys()];

export function presenceOf(path: string, trafficCase: TrafficCase, phase: CallPhase): Presence {
  const row = ROWS.get(path);
  if (!row) return 'allowed';
  const mark = row.marks[TRAFFIC_CASES.indexOf(trafficCase)];
  if (mark === '-' || phase < row.since) return 'forbidden';
  return mark === 'M' ? 'required' : 'allowed';
}

export function initialDPClause(trafficCase: TrafficCase): string {
  return isIms(trafficCase) ? 'TS 23.278 4.7.1.6' : 'TS 23.078 4.6.1.8';
}

/** Of each set, an InitialDP may carry one element at most (TS 23.078 4.6.1.8, TS 29.078 11.20.1.1). */
export const EXCLUSIVE_ELEMENTS: readonly (readonly string[])[] = [
  ['calledPartyNumber', 'calledPartyBCDNumber'],
  [
    'locationInformation.cellGlobalIdOrServiceAreaIdOrLAI',
    'locationInformation.locationInformationEPS.e-utranCellGlobalIdentity',
  ],
  [
    'locationInformation.cellGlobalIdOrServiceAreaIdOrLAI',
    'locationInformation.locationInformationEPS.trackingAreaIdentity',
  ],
];
