// Generated from asn1/ by "npm run generate". Do not edit.
import type { Reader } from '../../../asn1/ber/reader.ts';
import type { TypeCodecs } from '../../../asn1/ber/type-codec.ts';
import type { Writer } from '../../../asn1/ber/writer.ts';
import type { Catalogue } from '../../../asn1/compiler/catalogue.ts';
import type * as T from './phase3-types.ts';
import { decodeCGEncountered, encodeCGEncountered, decodeExtensions, encodeExtensions, decodeBearerCapability, encodeBearerCapability, decodeServiceInteractionIndicatorsTwo, encodeServiceInteractionIndicatorsTwo, decodeSubscriberState, encodeSubscriberState, decodeLocationInformation, encodeLocationInformation, decodeExt_BasicServiceCode, encodeExt_BasicServiceCode, decodeConnectToResourceArg_resourceAddress, encodeConnectToResourceArg_resourceAddress, decodeDestinationRoutingAddress, encodeDestinationRoutingAddress, decodeGenericNumbers, encodeGenericNumbers, decodeMonitorMode, encodeMonitorMode, decodeLegID, encodeLegID, decodeRouteSelectFailureSpecificInfo, encodeRouteSelectFailureSpecificInfo, decodeOCalledPartyBusySpecificInfo, encodeOCalledPartyBusySpecificInfo, decodeONoAnswerSpecificInfo, encodeONoAnswerSpecificInfo, decodeODisconnectSpecificInfo, encodeODisconnectSpecificInfo, decodeTDisconnectSpecificInfo, encodeTDisconnectSpecificInfo, decodeReceivingSideID, encodeReceivingSideID, decodeMiscCallInfo, encodeMiscCallInfo, decodeTimerID, encodeTimerID, decodeSendingSideID, encodeSendingSideID, decodeTimeInformation, encodeTimeInformation, decodeBasicGapCriteria, encodeBasicGapCriteria, decodeGapIndicators, encodeGapIndicators, decodeControlType, encodeControlType, decodeGapTreatment, encodeGapTreatment, decodeAOCBeforeAnswer, encodeAOCBeforeAnswer, decodeAOCSubsequent, encodeAOCSubsequent, decodeInformationToSend, encodeInformationToSend, decodeCollectedInfo, encodeCollectedInfo, decodeExtensionContainer, encodeExtensionContainer, decodeO_smsFailureSpecificInfo, encodeO_smsFailureSpecificInfo, decodeO_smsSubmissionSpecificInfo, encodeO_smsSubmissionSpecificInfo, decodeGPRS_QoS, encodeGPRS_QoS, decodeChargingResult, encodeChargingResult, decodeChargingRollOver, encodeChargingRollOver, decodeGPRSEventType, encodeGPRSEventType, decodeGPRSMSClass, encodeGPRSMSClass, decodeEndUserAddress, encodeEndUserAddress, decodePDPInitiationType, encodePDPInitiationType, decodeDetachSpecificInformation, encodeDetachSpecificInformation, decodeDisconnectSpecificInformation, encodeDisconnectSpecificInformation, decodeAssistRequestInstructionsArg, encodeAssistRequestInstructionsArg, decodeCAMEL_FCIBillingChargingCharacteristics, encodeCAMEL_FCIBillingChargingCharacteristics, decodeCallInformationReportArg, encodeCallInformationReportArg, decodeCallInformationRequestArg, encodeCallInformationRequestArg, decodeReceivedInformationArg, encodeReceivedInformationArg, decodeCAMEL_FCISMSBillingChargingCharacteristics, encodeCAMEL_FCISMSBillingChargingCharacteristics, decodeConnectSMSArg, encodeConnectSMSArg, decodeResetTimerSMSArg, encodeResetTimerSMSArg, decodeApplyChargingGPRSArg, encodeApplyChargingGPRSArg, decodeCancelGPRSArg, encodeCancelGPRSArg, decodeConnectGPRSArg, encodeConnectGPRSArg, decodeContinueGPRSArg, encodeContinueGPRSArg, decodeEntityReleasedGPRSArg, encodeEntityReleasedGPRSArg, decodeCAMEL_FCIGPRSBillingChargingCharacteristics, encodeCAMEL_FCIGPRSBillingChargingCharacteristics, decodeReleaseGPRSArg, encodeReleaseGPRSArg, decodeRequestReportGPRSEventArg, encodeRequestReportGPRSEventArg, decodeResetTimerGPRSArg, encodeResetTimerGPRSArg, decodeSendChargingInformationGPRSArg, encodeSendChargingInformationGPRSArg, decodeCancelFailedParameter, encodeCancelFailedParameter, decodeRequestedInfoErrorParameter, encodeRequestedInfoErrorParameter, decodeUnavailableNetworkResource, encodeUnavailableNetworkResource, decodeTaskRefusedParameter, encodeTaskRefusedParameter, decodeCAP_U_ABORT_REASON, encodeCAP_U_ABORT_REASON, decodeCAP_GPRS_ReferenceNumber, encodeCAP_GPRS_ReferenceNumber } from './phase4.ts';

export function decodeEventTypeBCSM(r: Reader): T.EventTypeBCSM {
  const number = r.number();
  switch (number) {
    case 2: return "collectedInfo";
    case 3: return "analyzedInformation";
    case 4: return "routeSelectFailure";
    case 5: return "oCalledPartyBusy";
    case 6: return "oNoAnswer";
    case 7: return "oAnswer";
    case 9: return "oDisconnect";
    case 10: return "oAbandon";
    case 12: return "termAttemptAuthorized";
    case 13: return "tBusy";
    case 14: return "tNoAnswer";
    case 15: return "tAnswer";
    case 17: return "tDisconnect";
    case 18: return "tAbandon";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeEventTypeBCSM(w: Writer, id: number, v: T.EventTypeBCSM): void {
  switch (v) {
    case "collectedInfo": w.octet(id, 2); break;
    case "analyzedInformation": w.octet(id, 3); break;
    case "routeSelectFailure": w.octet(id, 4); break;
    case "oCalledPartyBusy": w.octet(id, 5); break;
    case "oNoAnswer": w.octet(id, 6); break;
    case "oAnswer": w.octet(id, 7); break;
    case "oDisconnect": w.octet(id, 9); break;
    case "oAbandon": w.octet(id, 10); break;
    case "termAttemptAuthorized": w.octet(id, 12); break;
    case "tBusy": w.octet(id, 13); break;
    case "tNoAnswer": w.octet(id, 14); break;
    case "tAnswer": w.octet(id, 15); break;
    case "tDisconnect": w.octet(id, 17); break;
    case "tAbandon": w.octet(id, 18); break;
    default: w.unnamed(id, v, ["collectedInfo","analyzedInformation","routeSelectFailure","oCalledPartyBusy","oNoAnswer","oAnswer","oDisconnect","oAbandon","termAttemptAuthorized","tBusy","tNoAnswer","tAnswer","tDisconnect","tAbandon"]);
  }
}

export function decodeInitialDPArgExtension(r: Reader): T.InitialDPArgExtension {
  const v = {} as T.InitialDPArgExtension;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.gmscAddress, true)) break;
        v.gmscAddress = r.octets(1, 9); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeInitialDPArgExtension(w: Writer, id: number, v: T.InitialDPArgExtension): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.gmscAddress !== undefined) { field = "gmscAddress"; w.octets(0x80, v.gmscAddress, 1, 9); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gmscAddress"]);
  w.close(start);
}

export function decodeInitialDPArg(r: Reader): T.InitialDPArg {
  const v = {} as T.InitialDPArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.serviceKey, true)) break;
        v.serviceKey = r.integer(0, 2147483647); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.calledPartyNumber, true)) break;
        v.calledPartyNumber = r.octets(2, 18); continue;
      case 3:
        if (last < 2) last = 2; else if (!r.late(v.callingPartyNumber, true)) break;
        v.callingPartyNumber = r.octets(2, 10); continue;
      case 5:
        if (last < 3) last = 3; else if (!r.late(v.callingPartysCategory, true)) break;
        v.callingPartysCategory = r.octets(1, 1); continue;
      case 7:
        if (last < 4) last = 4; else if (!r.late(v.cGEncountered, true)) break;
        v.cGEncountered = decodeCGEncountered(r); continue;
      case 8:
        if (last < 5) last = 5; else if (!r.late(v.iPSSPCapabilities, true)) break;
        v.iPSSPCapabilities = r.octets(1, 4); continue;
      case 0xa:
        if (last < 6) last = 6; else if (!r.late(v.locationNumber, true)) break;
        v.locationNumber = r.octets(2, 10); continue;
      case 0xc:
        if (last < 7) last = 7; else if (!r.late(v.originalCalledPartyID, true)) break;
        v.originalCalledPartyID = r.octets(2, 10); continue;
      case 0xf:
        if (last < 8) last = 8; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 0x17:
        if (last < 9) last = 9; else if (!r.late(v.highLayerCompatibility, true)) break;
        v.highLayerCompatibility = r.octets(2, 2); continue;
      case 0x19:
        if (last < 10) last = 10; else if (!r.late(v.additionalCallingPartyNumber, true)) break;
        v.additionalCallingPartyNumber = r.octets(2, 16); continue;
      case 0x1b:
        if (last < 11) last = 11; else if (!r.late(v.bearerCapability, true)) break;
        v.bearerCapability = decodeBearerCapability(r.explicit()); continue;
      case 0x1c:
        if (last < 12) last = 12; else if (!r.late(v.eventTypeBCSM, true)) break;
        v.eventTypeBCSM = decodeEventTypeBCSM(r); continue;
      case 0x1d:
        if (last < 13) last = 13; else if (!r.late(v.redirectingPartyID, true)) break;
        v.redirectingPartyID = r.octets(2, 10); continue;
      case 0x1e:
        if (last < 14) last = 14; else if (!r.late(v.redirectionInformation, true)) break;
        v.redirectionInformation = r.octets(2, 2); continue;
      case 0x11:
        if (last < 15) last = 15; else if (!r.late(v.cause, true)) break;
        v.cause = r.octets(2, 32); continue;
      case 0x20:
        if (last < 16) last = 16; else if (!r.late(v.serviceInteractionIndicatorsTwo, true)) break;
        v.serviceInteractionIndicatorsTwo = decodeServiceInteractionIndicatorsTwo(r); continue;
      case 0x25:
        if (last < 17) last = 17; else if (!r.late(v.carrier, true)) break;
        v.carrier = r.octets(4, 4); continue;
      case 0x2d:
        if (last < 18) last = 18; else if (!r.late(v["cug-Index"], true)) break;
        v["cug-Index"] = r.integer(0, 32767); continue;
      case 0x2e:
        if (last < 19) last = 19; else if (!r.late(v["cug-Interlock"], true)) break;
        v["cug-Interlock"] = r.octets(4, 4); continue;
      case 0x2f:
        if (last < 20) last = 20; else if (!r.late(v["cug-OutgoingAccess"], true)) break;
        v["cug-OutgoingAccess"] = r.null(); continue;
      case 0x32:
        if (last < 21) last = 21; else if (!r.late(v.iMSI, true)) break;
        v.iMSI = r.octets(3, 8); continue;
      case 0x33:
        if (last < 22) last = 22; else if (!r.late(v.subscriberState, true)) break;
        v.subscriberState = decodeSubscriberState(r.explicit()); continue;
      case 0x34:
        if (last < 23) last = 23; else if (!r.late(v.locationInformation, true)) break;
        v.locationInformation = decodeLocationInformation(r); continue;
      case 0x35:
        if (last < 24) last = 24; else if (!r.late(v["ext-basicServiceCode"], true)) break;
        v["ext-basicServiceCode"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 0x36:
        if (last < 25) last = 25; else if (!r.late(v.callReferenceNumber, true)) break;
        v.callReferenceNumber = r.octets(1, 8); continue;
      case 0x37:
        if (last < 26) last = 26; else if (!r.late(v.mscAddress, true)) break;
        v.mscAddress = r.octets(1, 9); continue;
      case 0x38:
        if (last < 27) last = 27; else if (!r.late(v.calledPartyBCDNumber, true)) break;
        v.calledPartyBCDNumber = r.octets(1, 41); continue;
      case 0x39:
        if (last < 28) last = 28; else if (!r.late(v.timeAndTimezone, true)) break;
        v.timeAndTimezone = r.octets(8, 8); continue;
      case 0x3a:
        if (last < 29) last = 29; else if (!r.late(v["callForwardingSS-Pending"], true)) break;
        v["callForwardingSS-Pending"] = r.null(); continue;
      case 0x3b:
        if (last < 30) last = 30; else if (!r.late(v.initialDPArgExtension, true)) break;
        v.initialDPArgExtension = decodeInitialDPArgExtension(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["serviceKey"], at);
  return v;
}
export function encodeInitialDPArg(w: Writer, id: number, v: T.InitialDPArg): void {
  w.object(v);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey","calledPartyNumber","callingPartyNumber","callingPartysCategory","cGEncountered","iPSSPCapabilities","locationNumber","originalCalledPartyID","extensions","highLayerCompatibility","additionalCallingPartyNumber","bearerCapability","eventTypeBCSM","redirectingPartyID","redirectionInformation","cause","serviceInteractionIndicatorsTwo","carrier","cug-Index","cug-Interlock","cug-OutgoingAccess","iMSI","subscriberState","locationInformation","ext-basicServiceCode","callReferenceNumber","mscAddress","calledPartyBCDNumber","timeAndTimezone","callForwardingSS-Pending","initialDPArgExtension"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x80, v.serviceKey, 0, 2147483647); keys++; }
    if (v.calledPartyNumber !== undefined) { field = "calledPartyNumber"; w.octets(0x82, v.calledPartyNumber, 2, 18); keys++; }
    if (v.callingPartyNumber !== undefined) { field = "callingPartyNumber"; w.octets(0x83, v.callingPartyNumber, 2, 10); keys++; }
    if (v.callingPartysCategory !== undefined) { field = "callingPartysCategory"; w.octets(0x85, v.callingPartysCategory, 1, 1); keys++; }
    if (v.cGEncountered !== undefined) { field = "cGEncountered"; encodeCGEncountered(w, 0x87, v.cGEncountered); keys++; }
    if (v.iPSSPCapabilities !== undefined) { field = "iPSSPCapabilities"; w.octets(0x88, v.iPSSPCapabilities, 1, 4); keys++; }
    if (v.locationNumber !== undefined) { field = "locationNumber"; w.octets(0x8a, v.locationNumber, 2, 10); keys++; }
    if (v.originalCalledPartyID !== undefined) { field = "originalCalledPartyID"; w.octets(0x8c, v.originalCalledPartyID, 2, 10); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaf, v.extensions); keys++; }
    if (v.highLayerCompatibility !== undefined) { field = "highLayerCompatibility"; w.octets(0x97, v.highLayerCompatibility, 2, 2); keys++; }
    if (v.additionalCallingPartyNumber !== undefined) { field = "additionalCallingPartyNumber"; w.octets(0x99, v.additionalCallingPartyNumber, 2, 16); keys++; }
    if (v.bearerCapability !== undefined) { field = "bearerCapability"; const s0 = w.open(0xbb); encodeBearerCapability(w, v.bearerCapability); w.close(s0); keys++; }
    if (v.eventTypeBCSM !== undefined) { field = "eventTypeBCSM"; encodeEventTypeBCSM(w, 0x9c, v.eventTypeBCSM); keys++; }
    if (v.redirectingPartyID !== undefined) { field = "redirectingPartyID"; w.octets(0x9d, v.redirectingPartyID, 2, 10); keys++; }
    if (v.redirectionInformation !== undefined) { field = "redirectionInformation"; w.octets(0x9e, v.redirectionInformation, 2, 2); keys++; }
    if (v.cause !== undefined) { field = "cause"; w.octets(0x91, v.cause, 2, 32); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xbf20, v.serviceInteractionIndicatorsTwo); keys++; }
    if (v.carrier !== undefined) { field = "carrier"; w.octets(0x9f25, v.carrier, 4, 4); keys++; }
    if (v["cug-Index"] !== undefined) { field = "cug-Index"; w.integer(0x9f2d, v["cug-Index"], 0, 32767); keys++; }
    if (v["cug-Interlock"] !== undefined) { field = "cug-Interlock"; w.octets(0x9f2e, v["cug-Interlock"], 4, 4); keys++; }
    if (v["cug-OutgoingAccess"] !== undefined) { field = "cug-OutgoingAccess"; w.null(0x9f2f, v["cug-OutgoingAccess"]); keys++; }
    if (v.iMSI !== undefined) { field = "iMSI"; w.octets(0x9f32, v.iMSI, 3, 8); keys++; }
    if (v.subscriberState !== undefined) { field = "subscriberState"; const s0 = w.open(0xbf33); encodeSubscriberState(w, v.subscriberState); w.close(s0); keys++; }
    if (v.locationInformation !== undefined) { field = "locationInformation"; encodeLocationInformation(w, 0xbf34, v.locationInformation); keys++; }
    if (v["ext-basicServiceCode"] !== undefined) { field = "ext-basicServiceCode"; const s0 = w.open(0xbf35); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode"]); w.close(s0); keys++; }
    if (v.callReferenceNumber !== undefined) { field = "callReferenceNumber"; w.octets(0x9f36, v.callReferenceNumber, 1, 8); keys++; }
    if (v.mscAddress !== undefined) { field = "mscAddress"; w.octets(0x9f37, v.mscAddress, 1, 9); keys++; }
    if (v.calledPartyBCDNumber !== undefined) { field = "calledPartyBCDNumber"; w.octets(0x9f38, v.calledPartyBCDNumber, 1, 41); keys++; }
    if (v.timeAndTimezone !== undefined) { field = "timeAndTimezone"; w.octets(0x9f39, v.timeAndTimezone, 8, 8); keys++; }
    if (v["callForwardingSS-Pending"] !== undefined) { field = "callForwardingSS-Pending"; w.null(0x9f3a, v["callForwardingSS-Pending"]); keys++; }
    if (v.initialDPArgExtension !== undefined) { field = "initialDPArgExtension"; encodeInitialDPArgExtension(w, 0xbf3b, v.initialDPArgExtension); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["serviceKey","calledPartyNumber","callingPartyNumber","callingPartysCategory","cGEncountered","iPSSPCapabilities","locationNumber","originalCalledPartyID","extensions","highLayerCompatibility","additionalCallingPartyNumber","bearerCapability","eventTypeBCSM","redirectingPartyID","redirectionInformation","cause","serviceInteractionIndicatorsTwo","carrier","cug-Index","cug-Interlock","cug-OutgoingAccess","iMSI","subscriberState","locationInformation","ext-basicServiceCode","callReferenceNumber","mscAddress","calledPartyBCDNumber","timeAndTimezone","callForwardingSS-Pending","initialDPArgExtension"]);
  w.close(start);
}

export function decodeEstablishTemporaryConnectionArg(r: Reader): T.EstablishTemporaryConnectionArg {
  const v = {} as T.EstablishTemporaryConnectionArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.assistingSSPIPRoutingAddress, true)) break;
        v.assistingSSPIPRoutingAddress = r.octets(2, 16); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.correlationID, true)) break;
        v.correlationID = r.octets(2, 16); continue;
      case 3:
        if (last < 2) last = 2; else if (!r.late(v.scfID, true)) break;
        v.scfID = r.octets(2, 10); continue;
      case 4:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 5:
        if (last < 4) last = 4; else if (!r.late(v.carrier, true)) break;
        v.carrier = r.octets(4, 4); continue;
      case 6:
        if (last < 5) last = 5; else if (!r.late(v.serviceInteractionIndicatorsTwo, true)) break;
        v.serviceInteractionIndicatorsTwo = decodeServiceInteractionIndicatorsTwo(r); continue;
      case 0x32:
        if (last < 6) last = 6; else if (!r.late(v.naOliInfo, true)) break;
        v.naOliInfo = r.octets(1, 1); continue;
      case 0x33:
        if (last < 7) last = 7; else if (!r.late(v.chargeNumber, true)) break;
        v.chargeNumber = r.octets(2, 10); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["assistingSSPIPRoutingAddress"], at);
  return v;
}
export function encodeEstablishTemporaryConnectionArg(w: Writer, id: number, v: T.EstablishTemporaryConnectionArg): void {
  w.object(v);
  if (v.assistingSSPIPRoutingAddress === undefined) throw w.missing("assistingSSPIPRoutingAddress", v, ["assistingSSPIPRoutingAddress","correlationID","scfID","extensions","carrier","serviceInteractionIndicatorsTwo","naOliInfo","chargeNumber"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.assistingSSPIPRoutingAddress !== undefined) { field = "assistingSSPIPRoutingAddress"; w.octets(0x80, v.assistingSSPIPRoutingAddress, 2, 16); keys++; }
    if (v.correlationID !== undefined) { field = "correlationID"; w.octets(0x81, v.correlationID, 2, 16); keys++; }
    if (v.scfID !== undefined) { field = "scfID"; w.octets(0x83, v.scfID, 2, 10); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
    if (v.carrier !== undefined) { field = "carrier"; w.octets(0x85, v.carrier, 4, 4); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xa6, v.serviceInteractionIndicatorsTwo); keys++; }
    if (v.naOliInfo !== undefined) { field = "naOliInfo"; w.octets(0x9f32, v.naOliInfo, 1, 1); keys++; }
    if (v.chargeNumber !== undefined) { field = "chargeNumber"; w.octets(0x9f33, v.chargeNumber, 2, 10); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["assistingSSPIPRoutingAddress","correlationID","scfID","extensions","carrier","serviceInteractionIndicatorsTwo","naOliInfo","chargeNumber"]);
  w.close(start);
}

export function decodeConnectToResourceArg(r: Reader): T.ConnectToResourceArg {
  const v = {} as T.ConnectToResourceArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.resourceAddress, true)) break;
        v.resourceAddress = decodeConnectToResourceArg_resourceAddress(r); required++; continue;
      case 3:
        if (last < 0) last = 0; else if (!r.late(v.resourceAddress, true)) break;
        v.resourceAddress = decodeConnectToResourceArg_resourceAddress(r); required++; continue;
      case 4:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 7:
        if (last < 2) last = 2; else if (!r.late(v.serviceInteractionIndicatorsTwo, true)) break;
        v.serviceInteractionIndicatorsTwo = decodeServiceInteractionIndicatorsTwo(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["resourceAddress"], at);
  return v;
}
export function encodeConnectToResourceArg(w: Writer, id: number, v: T.ConnectToResourceArg): void {
  w.object(v);
  if (v.resourceAddress === undefined) throw w.missing("resourceAddress", v, ["resourceAddress","extensions","serviceInteractionIndicatorsTwo"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.resourceAddress !== undefined) { field = "resourceAddress"; encodeConnectToResourceArg_resourceAddress(w, v.resourceAddress); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xa7, v.serviceInteractionIndicatorsTwo); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["resourceAddress","extensions","serviceInteractionIndicatorsTwo"]);
  w.close(start);
}

export function decodeConnectArg(r: Reader): T.ConnectArg {
  const v = {} as T.ConnectArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.destinationRoutingAddress, true)) break;
        v.destinationRoutingAddress = decodeDestinationRoutingAddress(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.alertingPattern, true)) break;
        v.alertingPattern = r.octets(3, 3); continue;
      case 6:
        if (last < 2) last = 2; else if (!r.late(v.originalCalledPartyID, true)) break;
        v.originalCalledPartyID = r.octets(2, 10); continue;
      case 0xa:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 0xb:
        if (last < 4) last = 4; else if (!r.late(v.carrier, true)) break;
        v.carrier = r.octets(4, 4); continue;
      case 0x1c:
        if (last < 5) last = 5; else if (!r.late(v.callingPartysCategory, true)) break;
        v.callingPartysCategory = r.octets(1, 1); continue;
      case 0x1d:
        if (last < 6) last = 6; else if (!r.late(v.redirectingPartyID, true)) break;
        v.redirectingPartyID = r.octets(2, 10); continue;
      case 0x1e:
        if (last < 7) last = 7; else if (!r.late(v.redirectionInformation, true)) break;
        v.redirectionInformation = r.octets(2, 2); continue;
      case 0xe:
        if (last < 8) last = 8; else if (!r.late(v.genericNumbers, true)) break;
        v.genericNumbers = decodeGenericNumbers(r); continue;
      case 0xf:
        if (last < 9) last = 9; else if (!r.late(v.serviceInteractionIndicatorsTwo, true)) break;
        v.serviceInteractionIndicatorsTwo = decodeServiceInteractionIndicatorsTwo(r); continue;
      case 0x13:
        if (last < 10) last = 10; else if (!r.late(v.chargeNumber, true)) break;
        v.chargeNumber = r.octets(2, 10); continue;
      case 0x1f:
        if (last < 11) last = 11; else if (!r.late(v["cug-Interlock"], true)) break;
        v["cug-Interlock"] = r.octets(4, 4); continue;
      case 0x20:
        if (last < 12) last = 12; else if (!r.late(v["cug-OutgoingAccess"], true)) break;
        v["cug-OutgoingAccess"] = r.null(); continue;
      case 0x37:
        if (last < 13) last = 13; else if (!r.late(v.suppressionOfAnnouncement, true)) break;
        v.suppressionOfAnnouncement = r.null(); continue;
      case 0x38:
        if (last < 14) last = 14; else if (!r.late(v.oCSIApplicable, true)) break;
        v.oCSIApplicable = r.null(); continue;
      case 0x39:
        if (last < 15) last = 15; else if (!r.late(v.naOliInfo, true)) break;
        v.naOliInfo = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["destinationRoutingAddress"], at);
  return v;
}
export function encodeConnectArg(w: Writer, id: number, v: T.ConnectArg): void {
  w.object(v);
  if (v.destinationRoutingAddress === undefined) throw w.missing("destinationRoutingAddress", v, ["destinationRoutingAddress","alertingPattern","originalCalledPartyID","extensions","carrier","callingPartysCategory","redirectingPartyID","redirectionInformation","genericNumbers","serviceInteractionIndicatorsTwo","chargeNumber","cug-Interlock","cug-OutgoingAccess","suppressionOfAnnouncement","oCSIApplicable","naOliInfo"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.destinationRoutingAddress !== undefined) { field = "destinationRoutingAddress"; encodeDestinationRoutingAddress(w, 0xa0, v.destinationRoutingAddress); keys++; }
    if (v.alertingPattern !== undefined) { field = "alertingPattern"; w.octets(0x81, v.alertingPattern, 3, 3); keys++; }
    if (v.originalCalledPartyID !== undefined) { field = "originalCalledPartyID"; w.octets(0x86, v.originalCalledPartyID, 2, 10); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaa, v.extensions); keys++; }
    if (v.carrier !== undefined) { field = "carrier"; w.octets(0x8b, v.carrier, 4, 4); keys++; }
    if (v.callingPartysCategory !== undefined) { field = "callingPartysCategory"; w.octets(0x9c, v.callingPartysCategory, 1, 1); keys++; }
    if (v.redirectingPartyID !== undefined) { field = "redirectingPartyID"; w.octets(0x9d, v.redirectingPartyID, 2, 10); keys++; }
    if (v.redirectionInformation !== undefined) { field = "redirectionInformation"; w.octets(0x9e, v.redirectionInformation, 2, 2); keys++; }
    if (v.genericNumbers !== undefined) { field = "genericNumbers"; encodeGenericNumbers(w, 0xae, v.genericNumbers); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xaf, v.serviceInteractionIndicatorsTwo); keys++; }
    if (v.chargeNumber !== undefined) { field = "chargeNumber"; w.octets(0x93, v.chargeNumber, 2, 10); keys++; }
    if (v["cug-Interlock"] !== undefined) { field = "cug-Interlock"; w.octets(0x9f1f, v["cug-Interlock"], 4, 4); keys++; }
    if (v["cug-OutgoingAccess"] !== undefined) { field = "cug-OutgoingAccess"; w.null(0x9f20, v["cug-OutgoingAccess"]); keys++; }
    if (v.suppressionOfAnnouncement !== undefined) { field = "suppressionOfAnnouncement"; w.null(0x9f37, v.suppressionOfAnnouncement); keys++; }
    if (v.oCSIApplicable !== undefined) { field = "oCSIApplicable"; w.null(0x9f38, v.oCSIApplicable); keys++; }
    if (v.naOliInfo !== undefined) { field = "naOliInfo"; w.octets(0x9f39, v.naOliInfo, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationRoutingAddress","alertingPattern","originalCalledPartyID","extensions","carrier","callingPartysCategory","redirectingPartyID","redirectionInformation","genericNumbers","serviceInteractionIndicatorsTwo","chargeNumber","cug-Interlock","cug-OutgoingAccess","suppressionOfAnnouncement","oCSIApplicable","naOliInfo"]);
  w.close(start);
}

export function decodeReleaseCallArg(r: Reader): T.ReleaseCallArg {
  switch (r.tag) {
    case 0x2000004: return { "allCallSegments": r.octets(2, 32) };
    default: return r.unknownAlternative();
  }
}
export function encodeReleaseCallArg(w: Writer, v: T.ReleaseCallArg): void {
  w.object(v);
  let field = "";
  try {
    if (v.allCallSegments !== undefined) { field = "allCallSegments"; w.octets(4, v.allCallSegments, 2, 32); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["allCallSegments"]);
}

export function decodeDpSpecificCriteria(r: Reader): T.DpSpecificCriteria {
  switch (r.tag) {
    case 1: return { "applicationTimer": r.integer(0, 2047) };
    default: return r.unknownAlternative();
  }
}
export function encodeDpSpecificCriteria(w: Writer, v: T.DpSpecificCriteria): void {
  w.object(v);
  let field = "";
  try {
    if (v.applicationTimer !== undefined) { field = "applicationTimer"; w.integer(0x81, v.applicationTimer, 0, 2047); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["applicationTimer"]);
}

export function decodeBCSMEvent(r: Reader): T.BCSMEvent {
  const v = {} as T.BCSMEvent;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.eventTypeBCSM, true)) break;
        v.eventTypeBCSM = decodeEventTypeBCSM(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.monitorMode, true)) break;
        v.monitorMode = decodeMonitorMode(r); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.legID, true)) break;
        v.legID = decodeLegID(r.explicit()); continue;
      case 0x1e:
        if (last < 3) last = 3; else if (!r.late(v.dpSpecificCriteria, true)) break;
        v.dpSpecificCriteria = decodeDpSpecificCriteria(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["eventTypeBCSM","monitorMode"], at);
  return v;
}
export function encodeBCSMEvent(w: Writer, id: number, v: T.BCSMEvent): void {
  w.object(v);
  if (v.eventTypeBCSM === undefined) throw w.missing("eventTypeBCSM", v, ["eventTypeBCSM","monitorMode","legID","dpSpecificCriteria"]);
  if (v.monitorMode === undefined) throw w.missing("monitorMode", v, ["eventTypeBCSM","monitorMode","legID","dpSpecificCriteria"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.eventTypeBCSM !== undefined) { field = "eventTypeBCSM"; encodeEventTypeBCSM(w, 0x80, v.eventTypeBCSM); keys++; }
    if (v.monitorMode !== undefined) { field = "monitorMode"; encodeMonitorMode(w, 0x81, v.monitorMode); keys++; }
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa2); encodeLegID(w, v.legID); w.close(s0); keys++; }
    if (v.dpSpecificCriteria !== undefined) { field = "dpSpecificCriteria"; const s0 = w.open(0xbe); encodeDpSpecificCriteria(w, v.dpSpecificCriteria); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["eventTypeBCSM","monitorMode","legID","dpSpecificCriteria"]);
  w.close(start);
}

export function decodeBCSMEvents(r: Reader): T.BCSMEvents {
  const v: T.BCSMEvents = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeBCSMEvent(r.expect(0x2000010)));
  }
  r.count(v.length, 1, 10, "items", at);
  return v;
}
export function encodeBCSMEvents(w: Writer, id: number, v: T.BCSMEvents): void {
  w.list(v, 1, 10);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeBCSMEvent(w, 0x30, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeRequestReportBCSMEventArg(r: Reader): T.RequestReportBCSMEventArg {
  const v = {} as T.RequestReportBCSMEventArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.bcsmEvents, true)) break;
        v.bcsmEvents = decodeBCSMEvents(r); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["bcsmEvents"], at);
  return v;
}
export function encodeRequestReportBCSMEventArg(w: Writer, id: number, v: T.RequestReportBCSMEventArg): void {
  w.object(v);
  if (v.bcsmEvents === undefined) throw w.missing("bcsmEvents", v, ["bcsmEvents","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.bcsmEvents !== undefined) { field = "bcsmEvents"; encodeBCSMEvents(w, 0xa0, v.bcsmEvents); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["bcsmEvents","extensions"]);
  w.close(start);
}

export function decodeOAnswerSpecificInfo(r: Reader): T.OAnswerSpecificInfo {
  const v = {} as T.OAnswerSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.destinationAddress, true)) break;
        v.destinationAddress = r.octets(2, 18); continue;
      case 0x33:
        if (last < 1) last = 1; else if (!r.late(v["or-Call"], true)) break;
        v["or-Call"] = r.null(); continue;
      case 0x34:
        if (last < 2) last = 2; else if (!r.late(v.forwardedCall, true)) break;
        v.forwardedCall = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeOAnswerSpecificInfo(w: Writer, id: number, v: T.OAnswerSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.destinationAddress !== undefined) { field = "destinationAddress"; w.octets(0x9f32, v.destinationAddress, 2, 18); keys++; }
    if (v["or-Call"] !== undefined) { field = "or-Call"; w.null(0x9f33, v["or-Call"]); keys++; }
    if (v.forwardedCall !== undefined) { field = "forwardedCall"; w.null(0x9f34, v.forwardedCall); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationAddress","or-Call","forwardedCall"]);
  w.close(start);
}

export function decodeTBusySpecificInfo(r: Reader): T.TBusySpecificInfo {
  const v = {} as T.TBusySpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.busyCause, true)) break;
        v.busyCause = r.octets(2, 32); continue;
      case 0x32:
        if (last < 1) last = 1; else if (!r.late(v.callForwarded, true)) break;
        v.callForwarded = r.null(); continue;
      case 0x33:
        if (last < 2) last = 2; else if (!r.late(v.routeNotPermitted, true)) break;
        v.routeNotPermitted = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeTBusySpecificInfo(w: Writer, id: number, v: T.TBusySpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.busyCause !== undefined) { field = "busyCause"; w.octets(0x80, v.busyCause, 2, 32); keys++; }
    if (v.callForwarded !== undefined) { field = "callForwarded"; w.null(0x9f32, v.callForwarded); keys++; }
    if (v.routeNotPermitted !== undefined) { field = "routeNotPermitted"; w.null(0x9f33, v.routeNotPermitted); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["busyCause","callForwarded","routeNotPermitted"]);
  w.close(start);
}

export function decodeTNoAnswerSpecificInfo(r: Reader): T.TNoAnswerSpecificInfo {
  const v = {} as T.TNoAnswerSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.callForwarded, true)) break;
        v.callForwarded = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeTNoAnswerSpecificInfo(w: Writer, id: number, v: T.TNoAnswerSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.callForwarded !== undefined) { field = "callForwarded"; w.null(0x9f32, v.callForwarded); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["callForwarded"]);
  w.close(start);
}

export function decodeTAnswerSpecificInfo(r: Reader): T.TAnswerSpecificInfo {
  const v = {} as T.TAnswerSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.destinationAddress, true)) break;
        v.destinationAddress = r.octets(2, 18); continue;
      case 0x33:
        if (last < 1) last = 1; else if (!r.late(v["or-Call"], true)) break;
        v["or-Call"] = r.null(); continue;
      case 0x34:
        if (last < 2) last = 2; else if (!r.late(v.forwardedCall, true)) break;
        v.forwardedCall = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeTAnswerSpecificInfo(w: Writer, id: number, v: T.TAnswerSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.destinationAddress !== undefined) { field = "destinationAddress"; w.octets(0x9f32, v.destinationAddress, 2, 18); keys++; }
    if (v["or-Call"] !== undefined) { field = "or-Call"; w.null(0x9f33, v["or-Call"]); keys++; }
    if (v.forwardedCall !== undefined) { field = "forwardedCall"; w.null(0x9f34, v.forwardedCall); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationAddress","or-Call","forwardedCall"]);
  w.close(start);
}

export function decodeEventSpecificInformationBCSM(r: Reader): T.EventSpecificInformationBCSM {
  switch (r.tag) {
    case 2: return { "routeSelectFailureSpecificInfo": decodeRouteSelectFailureSpecificInfo(r) };
    case 3: return { "oCalledPartyBusySpecificInfo": decodeOCalledPartyBusySpecificInfo(r) };
    case 4: return { "oNoAnswerSpecificInfo": decodeONoAnswerSpecificInfo(r) };
    case 5: return { "oAnswerSpecificInfo": decodeOAnswerSpecificInfo(r) };
    case 7: return { "oDisconnectSpecificInfo": decodeODisconnectSpecificInfo(r) };
    case 8: return { "tBusySpecificInfo": decodeTBusySpecificInfo(r) };
    case 9: return { "tNoAnswerSpecificInfo": decodeTNoAnswerSpecificInfo(r) };
    case 0xa: return { "tAnswerSpecificInfo": decodeTAnswerSpecificInfo(r) };
    case 0xc: return { "tDisconnectSpecificInfo": decodeTDisconnectSpecificInfo(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeEventSpecificInformationBCSM(w: Writer, v: T.EventSpecificInformationBCSM): void {
  w.object(v);
  let field = "";
  try {
    if (v.routeSelectFailureSpecificInfo !== undefined) { field = "routeSelectFailureSpecificInfo"; encodeRouteSelectFailureSpecificInfo(w, 0xa2, v.routeSelectFailureSpecificInfo); }
    else if (v.oCalledPartyBusySpecificInfo !== undefined) { field = "oCalledPartyBusySpecificInfo"; encodeOCalledPartyBusySpecificInfo(w, 0xa3, v.oCalledPartyBusySpecificInfo); }
    else if (v.oNoAnswerSpecificInfo !== undefined) { field = "oNoAnswerSpecificInfo"; encodeONoAnswerSpecificInfo(w, 0xa4, v.oNoAnswerSpecificInfo); }
    else if (v.oAnswerSpecificInfo !== undefined) { field = "oAnswerSpecificInfo"; encodeOAnswerSpecificInfo(w, 0xa5, v.oAnswerSpecificInfo); }
    else if (v.oDisconnectSpecificInfo !== undefined) { field = "oDisconnectSpecificInfo"; encodeODisconnectSpecificInfo(w, 0xa7, v.oDisconnectSpecificInfo); }
    else if (v.tBusySpecificInfo !== undefined) { field = "tBusySpecificInfo"; encodeTBusySpecificInfo(w, 0xa8, v.tBusySpecificInfo); }
    else if (v.tNoAnswerSpecificInfo !== undefined) { field = "tNoAnswerSpecificInfo"; encodeTNoAnswerSpecificInfo(w, 0xa9, v.tNoAnswerSpecificInfo); }
    else if (v.tAnswerSpecificInfo !== undefined) { field = "tAnswerSpecificInfo"; encodeTAnswerSpecificInfo(w, 0xaa, v.tAnswerSpecificInfo); }
    else if (v.tDisconnectSpecificInfo !== undefined) { field = "tDisconnectSpecificInfo"; encodeTDisconnectSpecificInfo(w, 0xac, v.tDisconnectSpecificInfo); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["routeSelectFailureSpecificInfo","oCalledPartyBusySpecificInfo","oNoAnswerSpecificInfo","oAnswerSpecificInfo","oDisconnectSpecificInfo","tBusySpecificInfo","tNoAnswerSpecificInfo","tAnswerSpecificInfo","tDisconnectSpecificInfo"]);
}

export function decodeEventReportBCSMArg(r: Reader): T.EventReportBCSMArg {
  const v = {} as T.EventReportBCSMArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.eventTypeBCSM, true)) break;
        v.eventTypeBCSM = decodeEventTypeBCSM(r); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.eventSpecificInformationBCSM, true)) break;
        v.eventSpecificInformationBCSM = decodeEventSpecificInformationBCSM(r.explicit()); continue;
      case 3:
        if (last < 2) last = 2; else if (!r.late(v.legID, true)) break;
        v.legID = decodeReceivingSideID(r.explicit()); continue;
      case 4:
        if (last < 3) last = 3; else if (!r.late(v.miscCallInfo, true)) break;
        v.miscCallInfo = decodeMiscCallInfo(r); continue;
      case 5:
        if (last < 4) last = 4; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["eventTypeBCSM"], at);
  return v;
}
export function encodeEventReportBCSMArg(w: Writer, id: number, v: T.EventReportBCSMArg): void {
  w.object(v);
  if (v.eventTypeBCSM === undefined) throw w.missing("eventTypeBCSM", v, ["eventTypeBCSM","eventSpecificInformationBCSM","legID","miscCallInfo","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.eventTypeBCSM !== undefined) { field = "eventTypeBCSM"; encodeEventTypeBCSM(w, 0x80, v.eventTypeBCSM); keys++; }
    if (v.eventSpecificInformationBCSM !== undefined) { field = "eventSpecificInformationBCSM"; const s0 = w.open(0xa2); encodeEventSpecificInformationBCSM(w, v.eventSpecificInformationBCSM); w.close(s0); keys++; }
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa3); encodeReceivingSideID(w, v.legID); w.close(s0); keys++; }
    if (v.miscCallInfo !== undefined) { field = "miscCallInfo"; encodeMiscCallInfo(w, 0xa4, v.miscCallInfo); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa5, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["eventTypeBCSM","eventSpecificInformationBCSM","legID","miscCallInfo","extensions"]);
  w.close(start);
}

export function decodeResetTimerArg(r: Reader): T.ResetTimerArg {
  const v = {} as T.ResetTimerArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.timerID, true)) break;
        v.timerID = decodeTimerID(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.timervalue, true)) break;
        v.timervalue = r.integer(0, 2147483647); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["timervalue"], at);
  return v;
}
export function encodeResetTimerArg(w: Writer, id: number, v: T.ResetTimerArg): void {
  w.object(v);
  if (v.timervalue === undefined) throw w.missing("timervalue", v, ["timerID","timervalue","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.timerID !== undefined) { field = "timerID"; encodeTimerID(w, 0x80, v.timerID); keys++; }
    if (v.timervalue !== undefined) { field = "timervalue"; w.integer(0x81, v.timervalue, 0, 2147483647); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["timerID","timervalue","extensions"]);
  w.close(start);
}

export function decodeTimeDurationCharging(r: Reader): T.TimeDurationCharging {
  const v = {} as T.TimeDurationCharging;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.maxCallPeriodDuration, true)) break;
        v.maxCallPeriodDuration = r.integer(1, 864000); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.releaseIfdurationExceeded, true)) break;
        v.releaseIfdurationExceeded = r.boolean(); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.tariffSwitchInterval, true)) break;
        v.tariffSwitchInterval = r.integer(1, 86400); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.tone, true)) break;
        v.tone = r.boolean(); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["maxCallPeriodDuration"], at);
  return v;
}
export function encodeTimeDurationCharging(w: Writer, id: number, v: T.TimeDurationCharging): void {
  w.object(v);
  if (v.maxCallPeriodDuration === undefined) throw w.missing("maxCallPeriodDuration", v, ["maxCallPeriodDuration","releaseIfdurationExceeded","tariffSwitchInterval","tone","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.maxCallPeriodDuration !== undefined) { field = "maxCallPeriodDuration"; w.integer(0x80, v.maxCallPeriodDuration, 1, 864000); keys++; }
    if (v.releaseIfdurationExceeded !== undefined) { field = "releaseIfdurationExceeded"; w.boolean(0x81, v.releaseIfdurationExceeded); keys++; }
    if (v.tariffSwitchInterval !== undefined) { field = "tariffSwitchInterval"; w.integer(0x82, v.tariffSwitchInterval, 1, 86400); keys++; }
    if (v.tone !== undefined) { field = "tone"; w.boolean(0x83, v.tone); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["maxCallPeriodDuration","releaseIfdurationExceeded","tariffSwitchInterval","tone","extensions"]);
  w.close(start);
}

export function decodeCAMEL_AChBillingChargingCharacteristics(r: Reader): T.CAMEL_AChBillingChargingCharacteristics {
  switch (r.tag) {
    case 0: return { "timeDurationCharging": decodeTimeDurationCharging(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCAMEL_AChBillingChargingCharacteristics(w: Writer, v: T.CAMEL_AChBillingChargingCharacteristics): void {
  w.object(v);
  let field = "";
  try {
    if (v.timeDurationCharging !== undefined) { field = "timeDurationCharging"; encodeTimeDurationCharging(w, 0xa0, v.timeDurationCharging); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["timeDurationCharging"]);
}

export function decodeApplyChargingArg(r: Reader): T.ApplyChargingArg {
  const v = {} as T.ApplyChargingArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.aChBillingChargingCharacteristics, true)) break;
        v.aChBillingChargingCharacteristics = decodeCAMEL_AChBillingChargingCharacteristics(r.contained(5, 177)); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.partyToCharge, true)) break;
        v.partyToCharge = decodeSendingSideID(r.explicit()); continue;
      case 3:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["aChBillingChargingCharacteristics"], at);
  return v;
}
export function encodeApplyChargingArg(w: Writer, id: number, v: T.ApplyChargingArg): void {
  w.object(v);
  if (v.aChBillingChargingCharacteristics === undefined) throw w.missing("aChBillingChargingCharacteristics", v, ["aChBillingChargingCharacteristics","partyToCharge","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.aChBillingChargingCharacteristics !== undefined) { field = "aChBillingChargingCharacteristics"; if (!w.unopened(0x80, v.aChBillingChargingCharacteristics, 5, 177)) { const s0 = w.open(0x80); encodeCAMEL_AChBillingChargingCharacteristics(w, v.aChBillingChargingCharacteristics); w.closeString(s0, 5, 177); } keys++; }
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa2); encodeSendingSideID(w, v.partyToCharge); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa3, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["aChBillingChargingCharacteristics","partyToCharge","extensions"]);
  w.close(start);
}

export function decodeTimeDurationChargingResult(r: Reader): T.TimeDurationChargingResult {
  const v = {} as T.TimeDurationChargingResult;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.partyToCharge, true)) break;
        v.partyToCharge = decodeReceivingSideID(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.timeInformation, true)) break;
        v.timeInformation = decodeTimeInformation(r.explicit()); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.legActive, true)) break;
        v.legActive = r.boolean(); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.callLegReleasedAtTcpExpiry, true)) break;
        v.callLegReleasedAtTcpExpiry = r.null(); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["partyToCharge","timeInformation"], at);
  return v;
}
export function encodeTimeDurationChargingResult(w: Writer, id: number, v: T.TimeDurationChargingResult): void {
  w.object(v);
  if (v.partyToCharge === undefined) throw w.missing("partyToCharge", v, ["partyToCharge","timeInformation","legActive","callLegReleasedAtTcpExpiry","extensions"]);
  if (v.timeInformation === undefined) throw w.missing("timeInformation", v, ["partyToCharge","timeInformation","legActive","callLegReleasedAtTcpExpiry","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa0); encodeReceivingSideID(w, v.partyToCharge); w.close(s0); keys++; }
    if (v.timeInformation !== undefined) { field = "timeInformation"; const s0 = w.open(0xa1); encodeTimeInformation(w, v.timeInformation); w.close(s0); keys++; }
    if (v.legActive !== undefined) { field = "legActive"; w.boolean(0x82, v.legActive); keys++; }
    if (v.callLegReleasedAtTcpExpiry !== undefined) { field = "callLegReleasedAtTcpExpiry"; w.null(0x83, v.callLegReleasedAtTcpExpiry); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["partyToCharge","timeInformation","legActive","callLegReleasedAtTcpExpiry","extensions"]);
  w.close(start);
}

export function decodeCAMEL_CallResult(r: Reader): T.CAMEL_CallResult {
  switch (r.tag) {
    case 0: return { "timeDurationChargingResult": decodeTimeDurationChargingResult(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCAMEL_CallResult(w: Writer, v: T.CAMEL_CallResult): void {
  w.object(v);
  let field = "";
  try {
    if (v.timeDurationChargingResult !== undefined) { field = "timeDurationChargingResult"; encodeTimeDurationChargingResult(w, 0xa0, v.timeDurationChargingResult); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["timeDurationChargingResult"]);
}

export function decodeCompoundCriteria(r: Reader): T.CompoundCriteria {
  const v = {} as T.CompoundCriteria;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.basicGapCriteria, true)) break;
        v.basicGapCriteria = decodeBasicGapCriteria(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.scfID, true)) break;
        v.scfID = r.octets(2, 10); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["basicGapCriteria"], at);
  return v;
}
export function encodeCompoundCriteria(w: Writer, id: number, v: T.CompoundCriteria): void {
  w.object(v);
  if (v.basicGapCriteria === undefined) throw w.missing("basicGapCriteria", v, ["basicGapCriteria","scfID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.basicGapCriteria !== undefined) { field = "basicGapCriteria"; const s0 = w.open(0xa0); encodeBasicGapCriteria(w, v.basicGapCriteria); w.close(s0); keys++; }
    if (v.scfID !== undefined) { field = "scfID"; w.octets(0x81, v.scfID, 2, 10); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["basicGapCriteria","scfID"]);
  w.close(start);
}

export function decodeGapCriteria(r: Reader): T.GapCriteria {
  switch (r.tag) {
    case 0: case 2: case 0x1d: case 0x1e: return { "basicGapCriteria": decodeBasicGapCriteria(r) };
    case 0x2000010: return { "compoundGapCriteria": decodeCompoundCriteria(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeGapCriteria(w: Writer, v: T.GapCriteria): void {
  w.object(v);
  let field = "";
  try {
    if (v.basicGapCriteria !== undefined) { field = "basicGapCriteria"; encodeBasicGapCriteria(w, v.basicGapCriteria); }
    else if (v.compoundGapCriteria !== undefined) { field = "compoundGapCriteria"; encodeCompoundCriteria(w, 0x30, v.compoundGapCriteria); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["basicGapCriteria","compoundGapCriteria"]);
}

export function decodeCallGapArg(r: Reader): T.CallGapArg {
  const v = {} as T.CallGapArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.gapCriteria, true)) break;
        v.gapCriteria = decodeGapCriteria(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.gapIndicators, true)) break;
        v.gapIndicators = decodeGapIndicators(r); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.controlType, true)) break;
        v.controlType = decodeControlType(r); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.gapTreatment, true)) break;
        v.gapTreatment = decodeGapTreatment(r.explicit()); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["gapCriteria","gapIndicators"], at);
  return v;
}
export function encodeCallGapArg(w: Writer, id: number, v: T.CallGapArg): void {
  w.object(v);
  if (v.gapCriteria === undefined) throw w.missing("gapCriteria", v, ["gapCriteria","gapIndicators","controlType","gapTreatment","extensions"]);
  if (v.gapIndicators === undefined) throw w.missing("gapIndicators", v, ["gapCriteria","gapIndicators","controlType","gapTreatment","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.gapCriteria !== undefined) { field = "gapCriteria"; const s0 = w.open(0xa0); encodeGapCriteria(w, v.gapCriteria); w.close(s0); keys++; }
    if (v.gapIndicators !== undefined) { field = "gapIndicators"; encodeGapIndicators(w, 0xa1, v.gapIndicators); keys++; }
    if (v.controlType !== undefined) { field = "controlType"; encodeControlType(w, 0x82, v.controlType); keys++; }
    if (v.gapTreatment !== undefined) { field = "gapTreatment"; const s0 = w.open(0xa3); encodeGapTreatment(w, v.gapTreatment); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gapCriteria","gapIndicators","controlType","gapTreatment","extensions"]);
  w.close(start);
}

export function decodeCAMEL_SCIBillingChargingCharacteristics(r: Reader): T.CAMEL_SCIBillingChargingCharacteristics {
  switch (r.tag) {
    case 0: return { "aOCBeforeAnswer": decodeAOCBeforeAnswer(r) };
    case 1: return { "aOCAfterAnswer": decodeAOCSubsequent(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCAMEL_SCIBillingChargingCharacteristics(w: Writer, v: T.CAMEL_SCIBillingChargingCharacteristics): void {
  w.object(v);
  let field = "";
  try {
    if (v.aOCBeforeAnswer !== undefined) { field = "aOCBeforeAnswer"; encodeAOCBeforeAnswer(w, 0xa0, v.aOCBeforeAnswer); }
    else if (v.aOCAfterAnswer !== undefined) { field = "aOCAfterAnswer"; encodeAOCSubsequent(w, 0xa1, v.aOCAfterAnswer); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["aOCBeforeAnswer","aOCAfterAnswer"]);
}

export function decodeSendChargingInformationArg(r: Reader): T.SendChargingInformationArg {
  const v = {} as T.SendChargingInformationArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.sCIBillingChargingCharacteristics, true)) break;
        v.sCIBillingChargingCharacteristics = decodeCAMEL_SCIBillingChargingCharacteristics(r.contained(4, 124)); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.partyToCharge, true)) break;
        v.partyToCharge = decodeSendingSideID(r.explicit()); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["sCIBillingChargingCharacteristics","partyToCharge"], at);
  return v;
}
export function encodeSendChargingInformationArg(w: Writer, id: number, v: T.SendChargingInformationArg): void {
  w.object(v);
  if (v.sCIBillingChargingCharacteristics === undefined) throw w.missing("sCIBillingChargingCharacteristics", v, ["sCIBillingChargingCharacteristics","partyToCharge","extensions"]);
  if (v.partyToCharge === undefined) throw w.missing("partyToCharge", v, ["sCIBillingChargingCharacteristics","partyToCharge","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.sCIBillingChargingCharacteristics !== undefined) { field = "sCIBillingChargingCharacteristics"; if (!w.unopened(0x80, v.sCIBillingChargingCharacteristics, 4, 124)) { const s0 = w.open(0x80); encodeCAMEL_SCIBillingChargingCharacteristics(w, v.sCIBillingChargingCharacteristics); w.closeString(s0, 4, 124); } keys++; }
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa1); encodeSendingSideID(w, v.partyToCharge); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["sCIBillingChargingCharacteristics","partyToCharge","extensions"]);
  w.close(start);
}

export function decodePlayAnnouncementArg(r: Reader): T.PlayAnnouncementArg {
  const v = {} as T.PlayAnnouncementArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.informationToSend, true)) break;
        v.informationToSend = decodeInformationToSend(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.disconnectFromIPForbidden, true)) break;
        v.disconnectFromIPForbidden = r.boolean(); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.requestAnnouncementCompleteNotification, true)) break;
        v.requestAnnouncementCompleteNotification = r.boolean(); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["informationToSend"], at);
  return v;
}
export function encodePlayAnnouncementArg(w: Writer, id: number, v: T.PlayAnnouncementArg): void {
  w.object(v);
  if (v.informationToSend === undefined) throw w.missing("informationToSend", v, ["informationToSend","disconnectFromIPForbidden","requestAnnouncementCompleteNotification","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.informationToSend !== undefined) { field = "informationToSend"; const s0 = w.open(0xa0); encodeInformationToSend(w, v.informationToSend); w.close(s0); keys++; }
    if (v.disconnectFromIPForbidden !== undefined) { field = "disconnectFromIPForbidden"; w.boolean(0x81, v.disconnectFromIPForbidden); keys++; }
    if (v.requestAnnouncementCompleteNotification !== undefined) { field = "requestAnnouncementCompleteNotification"; w.boolean(0x82, v.requestAnnouncementCompleteNotification); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa3, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["informationToSend","disconnectFromIPForbidden","requestAnnouncementCompleteNotification","extensions"]);
  w.close(start);
}

export function decodePromptAndCollectUserInformationArg(r: Reader): T.PromptAndCollectUserInformationArg {
  const v = {} as T.PromptAndCollectUserInformationArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.collectedInfo, true)) break;
        v.collectedInfo = decodeCollectedInfo(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.disconnectFromIPForbidden, true)) break;
        v.disconnectFromIPForbidden = r.boolean(); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.informationToSend, true)) break;
        v.informationToSend = decodeInformationToSend(r.explicit()); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["collectedInfo"], at);
  return v;
}
export function encodePromptAndCollectUserInformationArg(w: Writer, id: number, v: T.PromptAndCollectUserInformationArg): void {
  w.object(v);
  if (v.collectedInfo === undefined) throw w.missing("collectedInfo", v, ["collectedInfo","disconnectFromIPForbidden","informationToSend","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.collectedInfo !== undefined) { field = "collectedInfo"; const s0 = w.open(0xa0); encodeCollectedInfo(w, v.collectedInfo); w.close(s0); keys++; }
    if (v.disconnectFromIPForbidden !== undefined) { field = "disconnectFromIPForbidden"; w.boolean(0x81, v.disconnectFromIPForbidden); keys++; }
    if (v.informationToSend !== undefined) { field = "informationToSend"; const s0 = w.open(0xa2); encodeInformationToSend(w, v.informationToSend); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa3, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["collectedInfo","disconnectFromIPForbidden","informationToSend","extensions"]);
  w.close(start);
}

export function decodeCancelArg(r: Reader): T.CancelArg {
  switch (r.tag) {
    case 0: return { "invokeID": r.integer(-128, 127) };
    case 1: return { "allRequests": r.null() };
    default: return r.unknownAlternative();
  }
}
export function encodeCancelArg(w: Writer, v: T.CancelArg): void {
  w.object(v);
  let field = "";
  try {
    if (v.invokeID !== undefined) { field = "invokeID"; w.integer(0x80, v.invokeID, -128, 127); }
    else if (v.allRequests !== undefined) { field = "allRequests"; w.null(0x81, v.allRequests); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["invokeID","allRequests"]);
}

export function decodeEventTypeSMS(r: Reader): T.EventTypeSMS {
  const number = r.number();
  switch (number) {
    case 1: return "sms-CollectedInfo";
    case 2: return "o-smsFailure";
    case 3: return "o-smsSubmission";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeEventTypeSMS(w: Writer, id: number, v: T.EventTypeSMS): void {
  switch (v) {
    case "sms-CollectedInfo": w.octet(id, 1); break;
    case "o-smsFailure": w.octet(id, 2); break;
    case "o-smsSubmission": w.octet(id, 3); break;
    default: w.unnamed(id, v, ["sms-CollectedInfo","o-smsFailure","o-smsSubmission"]);
  }
}

export function decodeLocationInformationGPRS(r: Reader): T.LocationInformationGPRS {
  const v = {} as T.LocationInformationGPRS;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.cellGlobalIdOrServiceAreaIdOrLAI, true)) break;
        v.cellGlobalIdOrServiceAreaIdOrLAI = r.octets(5, 7); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.routeingAreaIdentity, true)) break;
        v.routeingAreaIdentity = r.octets(6, 6); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.geographicalInformation, true)) break;
        v.geographicalInformation = r.octets(8, 8); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v["sgsn-Number"], true)) break;
        v["sgsn-Number"] = r.octets(1, 9); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.selectedLSAIdentity, true)) break;
        v.selectedLSAIdentity = r.octets(3, 3); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.extensionContainer, true)) break;
        v.extensionContainer = decodeExtensionContainer(r); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v["sai-Present"], true)) break;
        v["sai-Present"] = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeLocationInformationGPRS(w: Writer, id: number, v: T.LocationInformationGPRS): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.cellGlobalIdOrServiceAreaIdOrLAI !== undefined) { field = "cellGlobalIdOrServiceAreaIdOrLAI"; w.octets(0x80, v.cellGlobalIdOrServiceAreaIdOrLAI, 5, 7); keys++; }
    if (v.routeingAreaIdentity !== undefined) { field = "routeingAreaIdentity"; w.octets(0x81, v.routeingAreaIdentity, 6, 6); keys++; }
    if (v.geographicalInformation !== undefined) { field = "geographicalInformation"; w.octets(0x82, v.geographicalInformation, 8, 8); keys++; }
    if (v["sgsn-Number"] !== undefined) { field = "sgsn-Number"; w.octets(0x83, v["sgsn-Number"], 1, 9); keys++; }
    if (v.selectedLSAIdentity !== undefined) { field = "selectedLSAIdentity"; w.octets(0x84, v.selectedLSAIdentity, 3, 3); keys++; }
    if (v.extensionContainer !== undefined) { field = "extensionContainer"; encodeExtensionContainer(w, 0xa5, v.extensionContainer); keys++; }
    if (v["sai-Present"] !== undefined) { field = "sai-Present"; w.null(0x86, v["sai-Present"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["cellGlobalIdOrServiceAreaIdOrLAI","routeingAreaIdentity","geographicalInformation","sgsn-Number","selectedLSAIdentity","extensionContainer","sai-Present"]);
  w.close(start);
}

export function decodeInitialDPSMSArg(r: Reader): T.InitialDPSMSArg {
  const v = {} as T.InitialDPSMSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.serviceKey, true)) break;
        v.serviceKey = r.integer(0, 2147483647); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.destinationSubscriberNumber, true)) break;
        v.destinationSubscriberNumber = r.octets(1, 41); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.callingPartyNumber, true)) break;
        v.callingPartyNumber = r.octets(1, 11); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.eventTypeSMS, true)) break;
        v.eventTypeSMS = decodeEventTypeSMS(r); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.iMSI, true)) break;
        v.iMSI = r.octets(3, 8); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.locationInformationMSC, true)) break;
        v.locationInformationMSC = decodeLocationInformation(r); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.locationInformationGPRS, true)) break;
        v.locationInformationGPRS = decodeLocationInformationGPRS(r); continue;
      case 7:
        if (last < 7) last = 7; else if (!r.late(v.sMSCAddress, true)) break;
        v.sMSCAddress = r.octets(1, 9); continue;
      case 8:
        if (last < 8) last = 8; else if (!r.late(v.timeAndTimezone, true)) break;
        v.timeAndTimezone = r.octets(8, 8); continue;
      case 9:
        if (last < 9) last = 9; else if (!r.late(v.tPShortMessageSpecificInfo, true)) break;
        v.tPShortMessageSpecificInfo = r.octets(1, 1); continue;
      case 0xa:
        if (last < 10) last = 10; else if (!r.late(v.tPProtocolIdentifier, true)) break;
        v.tPProtocolIdentifier = r.octets(1, 1); continue;
      case 0xb:
        if (last < 11) last = 11; else if (!r.late(v.tPDataCodingScheme, true)) break;
        v.tPDataCodingScheme = r.octets(1, 1); continue;
      case 0xc:
        if (last < 12) last = 12; else if (!r.late(v.tPValidityPeriod, true)) break;
        v.tPValidityPeriod = r.octets(1, 7); continue;
      case 0xd:
        if (last < 13) last = 13; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 0xe:
        if (last < 14) last = 14; else if (!r.late(v.smsReferenceNumber, true)) break;
        v.smsReferenceNumber = r.octets(1, 8); continue;
      case 0xf:
        if (last < 15) last = 15; else if (!r.late(v.mscAddress, true)) break;
        v.mscAddress = r.octets(1, 9); continue;
      case 0x10:
        if (last < 16) last = 16; else if (!r.late(v["sgsn-Number"], true)) break;
        v["sgsn-Number"] = r.octets(1, 9); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["serviceKey"], at);
  return v;
}
export function encodeInitialDPSMSArg(w: Writer, id: number, v: T.InitialDPSMSArg): void {
  w.object(v);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey","destinationSubscriberNumber","callingPartyNumber","eventTypeSMS","iMSI","locationInformationMSC","locationInformationGPRS","sMSCAddress","timeAndTimezone","tPShortMessageSpecificInfo","tPProtocolIdentifier","tPDataCodingScheme","tPValidityPeriod","extensions","smsReferenceNumber","mscAddress","sgsn-Number"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x80, v.serviceKey, 0, 2147483647); keys++; }
    if (v.destinationSubscriberNumber !== undefined) { field = "destinationSubscriberNumber"; w.octets(0x81, v.destinationSubscriberNumber, 1, 41); keys++; }
    if (v.callingPartyNumber !== undefined) { field = "callingPartyNumber"; w.octets(0x82, v.callingPartyNumber, 1, 11); keys++; }
    if (v.eventTypeSMS !== undefined) { field = "eventTypeSMS"; encodeEventTypeSMS(w, 0x83, v.eventTypeSMS); keys++; }
    if (v.iMSI !== undefined) { field = "iMSI"; w.octets(0x84, v.iMSI, 3, 8); keys++; }
    if (v.locationInformationMSC !== undefined) { field = "locationInformationMSC"; encodeLocationInformation(w, 0xa5, v.locationInformationMSC); keys++; }
    if (v.locationInformationGPRS !== undefined) { field = "locationInformationGPRS"; encodeLocationInformationGPRS(w, 0xa6, v.locationInformationGPRS); keys++; }
    if (v.sMSCAddress !== undefined) { field = "sMSCAddress"; w.octets(0x87, v.sMSCAddress, 1, 9); keys++; }
    if (v.timeAndTimezone !== undefined) { field = "timeAndTimezone"; w.octets(0x88, v.timeAndTimezone, 8, 8); keys++; }
    if (v.tPShortMessageSpecificInfo !== undefined) { field = "tPShortMessageSpecificInfo"; w.octets(0x89, v.tPShortMessageSpecificInfo, 1, 1); keys++; }
    if (v.tPProtocolIdentifier !== undefined) { field = "tPProtocolIdentifier"; w.octets(0x8a, v.tPProtocolIdentifier, 1, 1); keys++; }
    if (v.tPDataCodingScheme !== undefined) { field = "tPDataCodingScheme"; w.octets(0x8b, v.tPDataCodingScheme, 1, 1); keys++; }
    if (v.tPValidityPeriod !== undefined) { field = "tPValidityPeriod"; w.octets(0x8c, v.tPValidityPeriod, 1, 7); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xad, v.extensions); keys++; }
    if (v.smsReferenceNumber !== undefined) { field = "smsReferenceNumber"; w.octets(0x8e, v.smsReferenceNumber, 1, 8); keys++; }
    if (v.mscAddress !== undefined) { field = "mscAddress"; w.octets(0x8f, v.mscAddress, 1, 9); keys++; }
    if (v["sgsn-Number"] !== undefined) { field = "sgsn-Number"; w.octets(0x90, v["sgsn-Number"], 1, 9); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["serviceKey","destinationSubscriberNumber","callingPartyNumber","eventTypeSMS","iMSI","locationInformationMSC","locationInformationGPRS","sMSCAddress","timeAndTimezone","tPShortMessageSpecificInfo","tPProtocolIdentifier","tPDataCodingScheme","tPValidityPeriod","extensions","smsReferenceNumber","mscAddress","sgsn-Number"]);
  w.close(start);
}

export function decodeSMSEvent(r: Reader): T.SMSEvent {
  const v = {} as T.SMSEvent;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.eventTypeSMS, true)) break;
        v.eventTypeSMS = decodeEventTypeSMS(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.monitorMode, true)) break;
        v.monitorMode = decodeMonitorMode(r); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["eventTypeSMS","monitorMode"], at);
  return v;
}
export function encodeSMSEvent(w: Writer, id: number, v: T.SMSEvent): void {
  w.object(v);
  if (v.eventTypeSMS === undefined) throw w.missing("eventTypeSMS", v, ["eventTypeSMS","monitorMode"]);
  if (v.monitorMode === undefined) throw w.missing("monitorMode", v, ["eventTypeSMS","monitorMode"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.eventTypeSMS !== undefined) { field = "eventTypeSMS"; encodeEventTypeSMS(w, 0x80, v.eventTypeSMS); keys++; }
    if (v.monitorMode !== undefined) { field = "monitorMode"; encodeMonitorMode(w, 0x81, v.monitorMode); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["eventTypeSMS","monitorMode"]);
  w.close(start);
}

export function decodeRequestReportSMSEventArg_sMSEvents(r: Reader): T.RequestReportSMSEventArg_sMSEvents {
  const v: T.RequestReportSMSEventArg_sMSEvents = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeSMSEvent(r.expect(0x2000010)));
  }
  r.count(v.length, 1, 10, "items", at);
  return v;
}
export function encodeRequestReportSMSEventArg_sMSEvents(w: Writer, id: number, v: T.RequestReportSMSEventArg_sMSEvents): void {
  w.list(v, 1, 10);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeSMSEvent(w, 0x30, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeRequestReportSMSEventArg(r: Reader): T.RequestReportSMSEventArg {
  const v = {} as T.RequestReportSMSEventArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.sMSEvents, true)) break;
        v.sMSEvents = decodeRequestReportSMSEventArg_sMSEvents(r); required++; continue;
      case 0xa:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["sMSEvents"], at);
  return v;
}
export function encodeRequestReportSMSEventArg(w: Writer, id: number, v: T.RequestReportSMSEventArg): void {
  w.object(v);
  if (v.sMSEvents === undefined) throw w.missing("sMSEvents", v, ["sMSEvents","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.sMSEvents !== undefined) { field = "sMSEvents"; encodeRequestReportSMSEventArg_sMSEvents(w, 0xa0, v.sMSEvents); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaa, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["sMSEvents","extensions"]);
  w.close(start);
}

export function decodeEventSpecificInformationSMS(r: Reader): T.EventSpecificInformationSMS {
  switch (r.tag) {
    case 0: return { "o-smsFailureSpecificInfo": decodeO_smsFailureSpecificInfo(r) };
    case 1: return { "o-smsSubmissionSpecificInfo": decodeO_smsSubmissionSpecificInfo(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeEventSpecificInformationSMS(w: Writer, v: T.EventSpecificInformationSMS): void {
  w.object(v);
  let field = "";
  try {
    if (v["o-smsFailureSpecificInfo"] !== undefined) { field = "o-smsFailureSpecificInfo"; encodeO_smsFailureSpecificInfo(w, 0xa0, v["o-smsFailureSpecificInfo"]); }
    else if (v["o-smsSubmissionSpecificInfo"] !== undefined) { field = "o-smsSubmissionSpecificInfo"; encodeO_smsSubmissionSpecificInfo(w, 0xa1, v["o-smsSubmissionSpecificInfo"]); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["o-smsFailureSpecificInfo","o-smsSubmissionSpecificInfo"]);
}

export function decodeEventReportSMSArg(r: Reader): T.EventReportSMSArg {
  const v = {} as T.EventReportSMSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.eventTypeSMS, true)) break;
        v.eventTypeSMS = decodeEventTypeSMS(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.eventSpecificInformationSMS, true)) break;
        v.eventSpecificInformationSMS = decodeEventSpecificInformationSMS(r.explicit()); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.miscCallInfo, true)) break;
        v.miscCallInfo = decodeMiscCallInfo(r); continue;
      case 0xa:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["eventTypeSMS"], at);
  return v;
}
export function encodeEventReportSMSArg(w: Writer, id: number, v: T.EventReportSMSArg): void {
  w.object(v);
  if (v.eventTypeSMS === undefined) throw w.missing("eventTypeSMS", v, ["eventTypeSMS","eventSpecificInformationSMS","miscCallInfo","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.eventTypeSMS !== undefined) { field = "eventTypeSMS"; encodeEventTypeSMS(w, 0x80, v.eventTypeSMS); keys++; }
    if (v.eventSpecificInformationSMS !== undefined) { field = "eventSpecificInformationSMS"; const s0 = w.open(0xa1); encodeEventSpecificInformationSMS(w, v.eventSpecificInformationSMS); w.close(s0); keys++; }
    if (v.miscCallInfo !== undefined) { field = "miscCallInfo"; encodeMiscCallInfo(w, 0xa2, v.miscCallInfo); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaa, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["eventTypeSMS","eventSpecificInformationSMS","miscCallInfo","extensions"]);
  w.close(start);
}

export function decodeQualityOfService(r: Reader): T.QualityOfService {
  const v = {} as T.QualityOfService;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["requested-QoS"], true)) break;
        v["requested-QoS"] = decodeGPRS_QoS(r.explicit()); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v["subscribed-QoS"], true)) break;
        v["subscribed-QoS"] = decodeGPRS_QoS(r.explicit()); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v["negotiated-QoS"], true)) break;
        v["negotiated-QoS"] = decodeGPRS_QoS(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeQualityOfService(w: Writer, id: number, v: T.QualityOfService): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["requested-QoS"] !== undefined) { field = "requested-QoS"; const s0 = w.open(0xa0); encodeGPRS_QoS(w, v["requested-QoS"]); w.close(s0); keys++; }
    if (v["subscribed-QoS"] !== undefined) { field = "subscribed-QoS"; const s0 = w.open(0xa1); encodeGPRS_QoS(w, v["subscribed-QoS"]); w.close(s0); keys++; }
    if (v["negotiated-QoS"] !== undefined) { field = "negotiated-QoS"; const s0 = w.open(0xa2); encodeGPRS_QoS(w, v["negotiated-QoS"]); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["requested-QoS","subscribed-QoS","negotiated-QoS"]);
  w.close(start);
}

export function decodeApplyChargingReportGPRSArg(r: Reader): T.ApplyChargingReportGPRSArg {
  const v = {} as T.ApplyChargingReportGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.chargingResult, true)) break;
        v.chargingResult = decodeChargingResult(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.qualityOfService, true)) break;
        v.qualityOfService = decodeQualityOfService(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.active, true)) break;
        v.active = r.boolean(); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.chargingRollOver, true)) break;
        v.chargingRollOver = decodeChargingRollOver(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["chargingResult"], at);
  return v;
}
export function encodeApplyChargingReportGPRSArg(w: Writer, id: number, v: T.ApplyChargingReportGPRSArg): void {
  w.object(v);
  if (v.chargingResult === undefined) throw w.missing("chargingResult", v, ["chargingResult","qualityOfService","active","pDPID","chargingRollOver"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.chargingResult !== undefined) { field = "chargingResult"; const s0 = w.open(0xa0); encodeChargingResult(w, v.chargingResult); w.close(s0); keys++; }
    if (v.qualityOfService !== undefined) { field = "qualityOfService"; encodeQualityOfService(w, 0xa1, v.qualityOfService); keys++; }
    if (v.active !== undefined) { field = "active"; w.boolean(0x82, v.active); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x83, v.pDPID, 1, 1); keys++; }
    if (v.chargingRollOver !== undefined) { field = "chargingRollOver"; const s0 = w.open(0xa4); encodeChargingRollOver(w, v.chargingRollOver); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["chargingResult","qualityOfService","active","pDPID","chargingRollOver"]);
  w.close(start);
}

export function decodeInitialDPGPRSArg(r: Reader): T.InitialDPGPRSArg {
  const v = {} as T.InitialDPGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.serviceKey, true)) break;
        v.serviceKey = r.integer(0, 2147483647); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.gPRSEventType, true)) break;
        v.gPRSEventType = decodeGPRSEventType(r); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.mSISDN, true)) break;
        v.mSISDN = r.octets(1, 9); required++; continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.iMSI, true)) break;
        v.iMSI = r.octets(3, 8); required++; continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.timeAndTimeZone, true)) break;
        v.timeAndTimeZone = r.octets(8, 8); required++; continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.gPRSMSClass, true)) break;
        v.gPRSMSClass = decodeGPRSMSClass(r); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.endUserAddress, true)) break;
        v.endUserAddress = decodeEndUserAddress(r); continue;
      case 7:
        if (last < 7) last = 7; else if (!r.late(v.qualityOfService, true)) break;
        v.qualityOfService = decodeQualityOfService(r); continue;
      case 8:
        if (last < 8) last = 8; else if (!r.late(v.accessPointName, true)) break;
        v.accessPointName = r.octets(1, 100); continue;
      case 9:
        if (last < 9) last = 9; else if (!r.late(v.routeingAreaIdentity, true)) break;
        v.routeingAreaIdentity = r.octets(6, 6); continue;
      case 0xa:
        if (last < 10) last = 10; else if (!r.late(v.chargingID, true)) break;
        v.chargingID = r.octets(4, 4); continue;
      case 0xb:
        if (last < 11) last = 11; else if (!r.late(v.sGSNCapabilities, true)) break;
        v.sGSNCapabilities = r.octets(1, 1); continue;
      case 0xc:
        if (last < 12) last = 12; else if (!r.late(v.locationInformationGPRS, true)) break;
        v.locationInformationGPRS = decodeLocationInformationGPRS(r); continue;
      case 0xd:
        if (last < 13) last = 13; else if (!r.late(v.pDPInitiationType, true)) break;
        v.pDPInitiationType = decodePDPInitiationType(r); continue;
      case 0xe:
        if (last < 14) last = 14; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 0xf:
        if (last < 15) last = 15; else if (!r.late(v.gGSNAddress, true)) break;
        v.gGSNAddress = r.octets(5, 17); continue;
      case 0x10:
        if (last < 16) last = 16; else if (!r.late(v["secondaryPDP-context"], true)) break;
        v["secondaryPDP-context"] = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 5) throw r.missing(v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone"], at);
  return v;
}
export function encodeInitialDPGPRSArg(w: Writer, id: number, v: T.InitialDPGPRSArg): void {
  w.object(v);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context"]);
  if (v.gPRSEventType === undefined) throw w.missing("gPRSEventType", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context"]);
  if (v.mSISDN === undefined) throw w.missing("mSISDN", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context"]);
  if (v.iMSI === undefined) throw w.missing("iMSI", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context"]);
  if (v.timeAndTimeZone === undefined) throw w.missing("timeAndTimeZone", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x80, v.serviceKey, 0, 2147483647); keys++; }
    if (v.gPRSEventType !== undefined) { field = "gPRSEventType"; encodeGPRSEventType(w, 0x81, v.gPRSEventType); keys++; }
    if (v.mSISDN !== undefined) { field = "mSISDN"; w.octets(0x82, v.mSISDN, 1, 9); keys++; }
    if (v.iMSI !== undefined) { field = "iMSI"; w.octets(0x83, v.iMSI, 3, 8); keys++; }
    if (v.timeAndTimeZone !== undefined) { field = "timeAndTimeZone"; w.octets(0x84, v.timeAndTimeZone, 8, 8); keys++; }
    if (v.gPRSMSClass !== undefined) { field = "gPRSMSClass"; encodeGPRSMSClass(w, 0xa5, v.gPRSMSClass); keys++; }
    if (v.endUserAddress !== undefined) { field = "endUserAddress"; encodeEndUserAddress(w, 0xa6, v.endUserAddress); keys++; }
    if (v.qualityOfService !== undefined) { field = "qualityOfService"; encodeQualityOfService(w, 0xa7, v.qualityOfService); keys++; }
    if (v.accessPointName !== undefined) { field = "accessPointName"; w.octets(0x88, v.accessPointName, 1, 100); keys++; }
    if (v.routeingAreaIdentity !== undefined) { field = "routeingAreaIdentity"; w.octets(0x89, v.routeingAreaIdentity, 6, 6); keys++; }
    if (v.chargingID !== undefined) { field = "chargingID"; w.octets(0x8a, v.chargingID, 4, 4); keys++; }
    if (v.sGSNCapabilities !== undefined) { field = "sGSNCapabilities"; w.octets(0x8b, v.sGSNCapabilities, 1, 1); keys++; }
    if (v.locationInformationGPRS !== undefined) { field = "locationInformationGPRS"; encodeLocationInformationGPRS(w, 0xac, v.locationInformationGPRS); keys++; }
    if (v.pDPInitiationType !== undefined) { field = "pDPInitiationType"; encodePDPInitiationType(w, 0x8d, v.pDPInitiationType); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xae, v.extensions); keys++; }
    if (v.gGSNAddress !== undefined) { field = "gGSNAddress"; w.octets(0x8f, v.gGSNAddress, 5, 17); keys++; }
    if (v["secondaryPDP-context"] !== undefined) { field = "secondaryPDP-context"; w.null(0x90, v["secondaryPDP-context"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context"]);
  w.close(start);
}

export function decodeAttachChangeOfPositionSpecificInformation(r: Reader): T.AttachChangeOfPositionSpecificInformation {
  const v = {} as T.AttachChangeOfPositionSpecificInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.locationInformationGPRS, true)) break;
        v.locationInformationGPRS = decodeLocationInformationGPRS(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeAttachChangeOfPositionSpecificInformation(w: Writer, id: number, v: T.AttachChangeOfPositionSpecificInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.locationInformationGPRS !== undefined) { field = "locationInformationGPRS"; encodeLocationInformationGPRS(w, 0xa0, v.locationInformationGPRS); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["locationInformationGPRS"]);
  w.close(start);
}

export function decodePdp_ContextchangeOfPositionSpecificInformation(r: Reader): T.Pdp_ContextchangeOfPositionSpecificInformation {
  const v = {} as T.Pdp_ContextchangeOfPositionSpecificInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.accessPointName, true)) break;
        v.accessPointName = r.octets(1, 100); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.chargingID, true)) break;
        v.chargingID = r.octets(4, 4); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.locationInformationGPRS, true)) break;
        v.locationInformationGPRS = decodeLocationInformationGPRS(r); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.endUserAddress, true)) break;
        v.endUserAddress = decodeEndUserAddress(r); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.qualityOfService, true)) break;
        v.qualityOfService = decodeQualityOfService(r); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.timeAndTimeZone, true)) break;
        v.timeAndTimeZone = r.octets(8, 8); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.gGSNAddress, true)) break;
        v.gGSNAddress = r.octets(5, 17); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodePdp_ContextchangeOfPositionSpecificInformation(w: Writer, id: number, v: T.Pdp_ContextchangeOfPositionSpecificInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.accessPointName !== undefined) { field = "accessPointName"; w.octets(0x80, v.accessPointName, 1, 100); keys++; }
    if (v.chargingID !== undefined) { field = "chargingID"; w.octets(0x81, v.chargingID, 4, 4); keys++; }
    if (v.locationInformationGPRS !== undefined) { field = "locationInformationGPRS"; encodeLocationInformationGPRS(w, 0xa2, v.locationInformationGPRS); keys++; }
    if (v.endUserAddress !== undefined) { field = "endUserAddress"; encodeEndUserAddress(w, 0xa3, v.endUserAddress); keys++; }
    if (v.qualityOfService !== undefined) { field = "qualityOfService"; encodeQualityOfService(w, 0xa4, v.qualityOfService); keys++; }
    if (v.timeAndTimeZone !== undefined) { field = "timeAndTimeZone"; w.octets(0x85, v.timeAndTimeZone, 8, 8); keys++; }
    if (v.gGSNAddress !== undefined) { field = "gGSNAddress"; w.octets(0x86, v.gGSNAddress, 5, 17); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["accessPointName","chargingID","locationInformationGPRS","endUserAddress","qualityOfService","timeAndTimeZone","gGSNAddress"]);
  w.close(start);
}

export function decodePDPContextEstablishmentSpecificInformation(r: Reader): T.PDPContextEstablishmentSpecificInformation {
  const v = {} as T.PDPContextEstablishmentSpecificInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.accessPointName, true)) break;
        v.accessPointName = r.octets(1, 100); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.endUserAddress, true)) break;
        v.endUserAddress = decodeEndUserAddress(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.qualityOfService, true)) break;
        v.qualityOfService = decodeQualityOfService(r); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.locationInformationGPRS, true)) break;
        v.locationInformationGPRS = decodeLocationInformationGPRS(r); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.timeAndTimeZone, true)) break;
        v.timeAndTimeZone = r.octets(8, 8); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.pDPInitiationType, true)) break;
        v.pDPInitiationType = decodePDPInitiationType(r); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v["secondaryPDP-context"], true)) break;
        v["secondaryPDP-context"] = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodePDPContextEstablishmentSpecificInformation(w: Writer, id: number, v: T.PDPContextEstablishmentSpecificInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.accessPointName !== undefined) { field = "accessPointName"; w.octets(0x80, v.accessPointName, 1, 100); keys++; }
    if (v.endUserAddress !== undefined) { field = "endUserAddress"; encodeEndUserAddress(w, 0xa1, v.endUserAddress); keys++; }
    if (v.qualityOfService !== undefined) { field = "qualityOfService"; encodeQualityOfService(w, 0xa2, v.qualityOfService); keys++; }
    if (v.locationInformationGPRS !== undefined) { field = "locationInformationGPRS"; encodeLocationInformationGPRS(w, 0xa3, v.locationInformationGPRS); keys++; }
    if (v.timeAndTimeZone !== undefined) { field = "timeAndTimeZone"; w.octets(0x84, v.timeAndTimeZone, 8, 8); keys++; }
    if (v.pDPInitiationType !== undefined) { field = "pDPInitiationType"; encodePDPInitiationType(w, 0x85, v.pDPInitiationType); keys++; }
    if (v["secondaryPDP-context"] !== undefined) { field = "secondaryPDP-context"; w.null(0x86, v["secondaryPDP-context"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["accessPointName","endUserAddress","qualityOfService","locationInformationGPRS","timeAndTimeZone","pDPInitiationType","secondaryPDP-context"]);
  w.close(start);
}

export function decodePDPContextEstablishmentAcknowledgementSpecificInformation(r: Reader): T.PDPContextEstablishmentAcknowledgementSpecificInformation {
  const v = {} as T.PDPContextEstablishmentAcknowledgementSpecificInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.accessPointName, true)) break;
        v.accessPointName = r.octets(1, 100); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.chargingID, true)) break;
        v.chargingID = r.octets(4, 4); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.endUserAddress, true)) break;
        v.endUserAddress = decodeEndUserAddress(r); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.qualityOfService, true)) break;
        v.qualityOfService = decodeQualityOfService(r); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.locationInformationGPRS, true)) break;
        v.locationInformationGPRS = decodeLocationInformationGPRS(r); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.timeAndTimeZone, true)) break;
        v.timeAndTimeZone = r.octets(8, 8); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.gGSNAddress, true)) break;
        v.gGSNAddress = r.octets(5, 17); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodePDPContextEstablishmentAcknowledgementSpecificInformation(w: Writer, id: number, v: T.PDPContextEstablishmentAcknowledgementSpecificInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.accessPointName !== undefined) { field = "accessPointName"; w.octets(0x80, v.accessPointName, 1, 100); keys++; }
    if (v.chargingID !== undefined) { field = "chargingID"; w.octets(0x81, v.chargingID, 4, 4); keys++; }
    if (v.endUserAddress !== undefined) { field = "endUserAddress"; encodeEndUserAddress(w, 0xa2, v.endUserAddress); keys++; }
    if (v.qualityOfService !== undefined) { field = "qualityOfService"; encodeQualityOfService(w, 0xa3, v.qualityOfService); keys++; }
    if (v.locationInformationGPRS !== undefined) { field = "locationInformationGPRS"; encodeLocationInformationGPRS(w, 0xa4, v.locationInformationGPRS); keys++; }
    if (v.timeAndTimeZone !== undefined) { field = "timeAndTimeZone"; w.octets(0x85, v.timeAndTimeZone, 8, 8); keys++; }
    if (v.gGSNAddress !== undefined) { field = "gGSNAddress"; w.octets(0x86, v.gGSNAddress, 5, 17); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["accessPointName","chargingID","endUserAddress","qualityOfService","locationInformationGPRS","timeAndTimeZone","gGSNAddress"]);
  w.close(start);
}

export function decodeGPRSEventSpecificInformation(r: Reader): T.GPRSEventSpecificInformation {
  switch (r.tag) {
    case 0: return { "attachChangeOfPositionSpecificInformation": decodeAttachChangeOfPositionSpecificInformation(r) };
    case 1: return { "pdp-ContextchangeOfPositionSpecificInformation": decodePdp_ContextchangeOfPositionSpecificInformation(r) };
    case 2: return { "detachSpecificInformation": decodeDetachSpecificInformation(r) };
    case 3: return { "disconnectSpecificInformation": decodeDisconnectSpecificInformation(r) };
    case 4: return { "pDPContextEstablishmentSpecificInformation": decodePDPContextEstablishmentSpecificInformation(r) };
    case 5: return { "pDPContextEstablishmentAcknowledgementSpecificInformation": decodePDPContextEstablishmentAcknowledgementSpecificInformation(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeGPRSEventSpecificInformation(w: Writer, v: T.GPRSEventSpecificInformation): void {
  w.object(v);
  let field = "";
  try {
    if (v.attachChangeOfPositionSpecificInformation !== undefined) { field = "attachChangeOfPositionSpecificInformation"; encodeAttachChangeOfPositionSpecificInformation(w, 0xa0, v.attachChangeOfPositionSpecificInformation); }
    else if (v["pdp-ContextchangeOfPositionSpecificInformation"] !== undefined) { field = "pdp-ContextchangeOfPositionSpecificInformation"; encodePdp_ContextchangeOfPositionSpecificInformation(w, 0xa1, v["pdp-ContextchangeOfPositionSpecificInformation"]); }
    else if (v.detachSpecificInformation !== undefined) { field = "detachSpecificInformation"; encodeDetachSpecificInformation(w, 0xa2, v.detachSpecificInformation); }
    else if (v.disconnectSpecificInformation !== undefined) { field = "disconnectSpecificInformation"; encodeDisconnectSpecificInformation(w, 0xa3, v.disconnectSpecificInformation); }
    else if (v.pDPContextEstablishmentSpecificInformation !== undefined) { field = "pDPContextEstablishmentSpecificInformation"; encodePDPContextEstablishmentSpecificInformation(w, 0xa4, v.pDPContextEstablishmentSpecificInformation); }
    else if (v.pDPContextEstablishmentAcknowledgementSpecificInformation !== undefined) { field = "pDPContextEstablishmentAcknowledgementSpecificInformation"; encodePDPContextEstablishmentAcknowledgementSpecificInformation(w, 0xa5, v.pDPContextEstablishmentAcknowledgementSpecificInformation); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["attachChangeOfPositionSpecificInformation","pdp-ContextchangeOfPositionSpecificInformation","detachSpecificInformation","disconnectSpecificInformation","pDPContextEstablishmentSpecificInformation","pDPContextEstablishmentAcknowledgementSpecificInformation"]);
}

export function decodeEventReportGPRSArg(r: Reader): T.EventReportGPRSArg {
  const v = {} as T.EventReportGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.gPRSEventType, true)) break;
        v.gPRSEventType = decodeGPRSEventType(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.miscGPRSInfo, true)) break;
        v.miscGPRSInfo = decodeMiscCallInfo(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.gPRSEventSpecificInformation, true)) break;
        v.gPRSEventSpecificInformation = decodeGPRSEventSpecificInformation(r.explicit()); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["gPRSEventType"], at);
  return v;
}
export function encodeEventReportGPRSArg(w: Writer, id: number, v: T.EventReportGPRSArg): void {
  w.object(v);
  if (v.gPRSEventType === undefined) throw w.missing("gPRSEventType", v, ["gPRSEventType","miscGPRSInfo","gPRSEventSpecificInformation","pDPID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.gPRSEventType !== undefined) { field = "gPRSEventType"; encodeGPRSEventType(w, 0x80, v.gPRSEventType); keys++; }
    if (v.miscGPRSInfo !== undefined) { field = "miscGPRSInfo"; encodeMiscCallInfo(w, 0xa1, v.miscGPRSInfo); keys++; }
    if (v.gPRSEventSpecificInformation !== undefined) { field = "gPRSEventSpecificInformation"; const s0 = w.open(0xa2); encodeGPRSEventSpecificInformation(w, v.gPRSEventSpecificInformation); w.close(s0); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x83, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gPRSEventType","miscGPRSInfo","gPRSEventSpecificInformation","pDPID"]);
  w.close(start);
}

export function decodeContinueWithArgumentArg(r: Reader): T.ContinueWithArgumentArg {
  const v = {} as T.ContinueWithArgumentArg;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 1:
        if (last < 0) last = 0; else if (!r.late(v.alertingPattern, true)) break;
        v.alertingPattern = r.octets(3, 3); continue;
      case 6:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 7:
        if (last < 2) last = 2; else if (!r.late(v.serviceInteractionIndicatorsTwo, true)) break;
        v.serviceInteractionIndicatorsTwo = decodeServiceInteractionIndicatorsTwo(r); continue;
      case 0xc:
        if (last < 3) last = 3; else if (!r.late(v.callingPartysCategory, true)) break;
        v.callingPartysCategory = r.octets(1, 1); continue;
      case 0x10:
        if (last < 4) last = 4; else if (!r.late(v.genericNumbers, true)) break;
        v.genericNumbers = decodeGenericNumbers(r); continue;
      case 0x11:
        if (last < 5) last = 5; else if (!r.late(v["cug-Interlock"], true)) break;
        v["cug-Interlock"] = r.octets(4, 4); continue;
      case 0x12:
        if (last < 6) last = 6; else if (!r.late(v["cug-OutgoingAccess"], true)) break;
        v["cug-OutgoingAccess"] = r.null(); continue;
      case 0x32:
        if (last < 7) last = 7; else if (!r.late(v.chargeNumber, true)) break;
        v.chargeNumber = r.octets(2, 10); continue;
      case 0x34:
        if (last < 8) last = 8; else if (!r.late(v.carrier, true)) break;
        v.carrier = r.octets(4, 4); continue;
      case 0x37:
        if (last < 9) last = 9; else if (!r.late(v.suppressionOfAnnouncement, true)) break;
        v.suppressionOfAnnouncement = r.null(); continue;
      case 0x38:
        if (last < 10) last = 10; else if (!r.late(v.naOliInfo, true)) break;
        v.naOliInfo = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeContinueWithArgumentArg(w: Writer, id: number, v: T.ContinueWithArgumentArg): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.alertingPattern !== undefined) { field = "alertingPattern"; w.octets(0x81, v.alertingPattern, 3, 3); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa6, v.extensions); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xa7, v.serviceInteractionIndicatorsTwo); keys++; }
    if (v.callingPartysCategory !== undefined) { field = "callingPartysCategory"; w.octets(0x8c, v.callingPartysCategory, 1, 1); keys++; }
    if (v.genericNumbers !== undefined) { field = "genericNumbers"; encodeGenericNumbers(w, 0xb0, v.genericNumbers); keys++; }
    if (v["cug-Interlock"] !== undefined) { field = "cug-Interlock"; w.octets(0x91, v["cug-Interlock"], 4, 4); keys++; }
    if (v["cug-OutgoingAccess"] !== undefined) { field = "cug-OutgoingAccess"; w.null(0x92, v["cug-OutgoingAccess"]); keys++; }
    if (v.chargeNumber !== undefined) { field = "chargeNumber"; w.octets(0x9f32, v.chargeNumber, 2, 10); keys++; }
    if (v.carrier !== undefined) { field = "carrier"; w.octets(0x9f34, v.carrier, 4, 4); keys++; }
    if (v.suppressionOfAnnouncement !== undefined) { field = "suppressionOfAnnouncement"; w.null(0x9f37, v.suppressionOfAnnouncement); keys++; }
    if (v.naOliInfo !== undefined) { field = "naOliInfo"; w.octets(0x9f38, v.naOliInfo, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["alertingPattern","extensions","serviceInteractionIndicatorsTwo","callingPartysCategory","genericNumbers","cug-Interlock","cug-OutgoingAccess","chargeNumber","carrier","suppressionOfAnnouncement","naOliInfo"]);
  w.close(start);
}

export const CODECS: TypeCodecs = {
  "InitialDPArg": {
    decode(r) { return decodeInitialDPArg(r.expect(0x2000010)); },
    encode(w, v: T.InitialDPArg) { encodeInitialDPArg(w, 0x30, v); },
  },
  "AssistRequestInstructionsArg": {
    decode(r) { return decodeAssistRequestInstructionsArg(r.expect(0x2000010)); },
    encode(w, v: T.AssistRequestInstructionsArg) { encodeAssistRequestInstructionsArg(w, 0x30, v); },
  },
  "EstablishTemporaryConnectionArg": {
    decode(r) { return decodeEstablishTemporaryConnectionArg(r.expect(0x2000010)); },
    encode(w, v: T.EstablishTemporaryConnectionArg) { encodeEstablishTemporaryConnectionArg(w, 0x30, v); },
  },
  "ConnectToResourceArg": {
    decode(r) { return decodeConnectToResourceArg(r.expect(0x2000010)); },
    encode(w, v: T.ConnectToResourceArg) { encodeConnectToResourceArg(w, 0x30, v); },
  },
  "ConnectArg": {
    decode(r) { return decodeConnectArg(r.expect(0x2000010)); },
    encode(w, v: T.ConnectArg) { encodeConnectArg(w, 0x30, v); },
  },
  "ReleaseCallArg": {
    decode(r) { return decodeReleaseCallArg(r.expectAny([0x2000004])); },
    encode(w, v: T.ReleaseCallArg) { encodeReleaseCallArg(w, v); },
  },
  "RequestReportBCSMEventArg": {
    decode(r) { return decodeRequestReportBCSMEventArg(r.expect(0x2000010)); },
    encode(w, v: T.RequestReportBCSMEventArg) { encodeRequestReportBCSMEventArg(w, 0x30, v); },
  },
  "EventReportBCSMArg": {
    decode(r) { return decodeEventReportBCSMArg(r.expect(0x2000010)); },
    encode(w, v: T.EventReportBCSMArg) { encodeEventReportBCSMArg(w, 0x30, v); },
  },
  "ResetTimerArg": {
    decode(r) { return decodeResetTimerArg(r.expect(0x2000010)); },
    encode(w, v: T.ResetTimerArg) { encodeResetTimerArg(w, 0x30, v); },
  },
  "FurnishChargingInformationArg": {
    decode(r) { return decodeCAMEL_FCIBillingChargingCharacteristics(r.expect(0x2000004).contained(5, 225)); },
    encode(w, v: T.CAMEL_FCIBillingChargingCharacteristics) { if (!w.unopened(4, v, 5, 225)) { const s0 = w.open(4); encodeCAMEL_FCIBillingChargingCharacteristics(w, v); w.closeString(s0, 5, 225); } },
  },
  "ApplyChargingArg": {
    decode(r) { return decodeApplyChargingArg(r.expect(0x2000010)); },
    encode(w, v: T.ApplyChargingArg) { encodeApplyChargingArg(w, 0x30, v); },
  },
  "ApplyChargingReportArg": {
    decode(r) { return decodeCAMEL_CallResult(r.expect(0x2000004).contained(12, 186)); },
    encode(w, v: T.CAMEL_CallResult) { if (!w.unopened(4, v, 12, 186)) { const s0 = w.open(4); encodeCAMEL_CallResult(w, v); w.closeString(s0, 12, 186); } },
  },
  "CallGapArg": {
    decode(r) { return decodeCallGapArg(r.expect(0x2000010)); },
    encode(w, v: T.CallGapArg) { encodeCallGapArg(w, 0x30, v); },
  },
  "CallInformationReportArg": {
    decode(r) { return decodeCallInformationReportArg(r.expect(0x2000010)); },
    encode(w, v: T.CallInformationReportArg) { encodeCallInformationReportArg(w, 0x30, v); },
  },
  "CallInformationRequestArg": {
    decode(r) { return decodeCallInformationRequestArg(r.expect(0x2000010)); },
    encode(w, v: T.CallInformationRequestArg) { encodeCallInformationRequestArg(w, 0x30, v); },
  },
  "SendChargingInformationArg": {
    decode(r) { return decodeSendChargingInformationArg(r.expect(0x2000010)); },
    encode(w, v: T.SendChargingInformationArg) { encodeSendChargingInformationArg(w, 0x30, v); },
  },
  "PlayAnnouncementArg": {
    decode(r) { return decodePlayAnnouncementArg(r.expect(0x2000010)); },
    encode(w, v: T.PlayAnnouncementArg) { encodePlayAnnouncementArg(w, 0x30, v); },
  },
  "PromptAndCollectUserInformationArg": {
    decode(r) { return decodePromptAndCollectUserInformationArg(r.expect(0x2000010)); },
    encode(w, v: T.PromptAndCollectUserInformationArg) { encodePromptAndCollectUserInformationArg(w, 0x30, v); },
  },
  "ReceivedInformationArg": {
    decode(r) { return decodeReceivedInformationArg(r.expectAny([0])); },
    encode(w, v: T.ReceivedInformationArg) { encodeReceivedInformationArg(w, v); },
  },
  "SpecializedResourceReportArg": {
    decode(r) { return r.expect(0x2000005).null(); },
    encode(w, v: null) { w.null(5, v); },
  },
  "CancelArg": {
    decode(r) { return decodeCancelArg(r.expectAny([0, 1])); },
    encode(w, v: T.CancelArg) { encodeCancelArg(w, v); },
  },
  "InitialDPSMSArg": {
    decode(r) { return decodeInitialDPSMSArg(r.expect(0x2000010)); },
    encode(w, v: T.InitialDPSMSArg) { encodeInitialDPSMSArg(w, 0x30, v); },
  },
  "FurnishChargingInformationSMSArg": {
    decode(r) { return decodeCAMEL_FCISMSBillingChargingCharacteristics(r.expect(0x2000004).contained(5, 225)); },
    encode(w, v: T.CAMEL_FCISMSBillingChargingCharacteristics) { if (!w.unopened(4, v, 5, 225)) { const s0 = w.open(4); encodeCAMEL_FCISMSBillingChargingCharacteristics(w, v); w.closeString(s0, 5, 225); } },
  },
  "ConnectSMSArg": {
    decode(r) { return decodeConnectSMSArg(r.expect(0x2000010)); },
    encode(w, v: T.ConnectSMSArg) { encodeConnectSMSArg(w, 0x30, v); },
  },
  "RequestReportSMSEventArg": {
    decode(r) { return decodeRequestReportSMSEventArg(r.expect(0x2000010)); },
    encode(w, v: T.RequestReportSMSEventArg) { encodeRequestReportSMSEventArg(w, 0x30, v); },
  },
  "EventReportSMSArg": {
    decode(r) { return decodeEventReportSMSArg(r.expect(0x2000010)); },
    encode(w, v: T.EventReportSMSArg) { encodeEventReportSMSArg(w, 0x30, v); },
  },
  "ReleaseSMSArg": {
    decode(r) { return r.expect(0x2000004).octets(1, 1); },
    encode(w, v: Uint8Array) { w.octets(4, v, 1, 1); },
  },
  "ResetTimerSMSArg": {
    decode(r) { return decodeResetTimerSMSArg(r.expect(0x2000010)); },
    encode(w, v: T.ResetTimerSMSArg) { encodeResetTimerSMSArg(w, 0x30, v); },
  },
  "ApplyChargingGPRSArg": {
    decode(r) { return decodeApplyChargingGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.ApplyChargingGPRSArg) { encodeApplyChargingGPRSArg(w, 0x30, v); },
  },
  "ApplyChargingReportGPRSArg": {
    decode(r) { return decodeApplyChargingReportGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.ApplyChargingReportGPRSArg) { encodeApplyChargingReportGPRSArg(w, 0x30, v); },
  },
  "CancelGPRSArg": {
    decode(r) { return decodeCancelGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.CancelGPRSArg) { encodeCancelGPRSArg(w, 0x30, v); },
  },
  "ConnectGPRSArg": {
    decode(r) { return decodeConnectGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.ConnectGPRSArg) { encodeConnectGPRSArg(w, 0x30, v); },
  },
  "ContinueGPRSArg": {
    decode(r) { return decodeContinueGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.ContinueGPRSArg) { encodeContinueGPRSArg(w, 0x30, v); },
  },
  "EntityReleasedGPRSArg": {
    decode(r) { return decodeEntityReleasedGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.EntityReleasedGPRSArg) { encodeEntityReleasedGPRSArg(w, 0x30, v); },
  },
  "FurnishChargingInformationGPRSArg": {
    decode(r) { return decodeCAMEL_FCIGPRSBillingChargingCharacteristics(r.expect(0x2000004).contained(5, 225).expect(0x2000010)); },
    encode(w, v: T.CAMEL_FCIGPRSBillingChargingCharacteristics) { if (!w.unopened(4, v, 5, 225)) { const s0 = w.open(4); encodeCAMEL_FCIGPRSBillingChargingCharacteristics(w, 0x30, v); w.closeString(s0, 5, 225); } },
  },
  "InitialDPGPRSArg": {
    decode(r) { return decodeInitialDPGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.InitialDPGPRSArg) { encodeInitialDPGPRSArg(w, 0x30, v); },
  },
  "ReleaseGPRSArg": {
    decode(r) { return decodeReleaseGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.ReleaseGPRSArg) { encodeReleaseGPRSArg(w, 0x30, v); },
  },
  "EventReportGPRSArg": {
    decode(r) { return decodeEventReportGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.EventReportGPRSArg) { encodeEventReportGPRSArg(w, 0x30, v); },
  },
  "RequestReportGPRSEventArg": {
    decode(r) { return decodeRequestReportGPRSEventArg(r.expect(0x2000010)); },
    encode(w, v: T.RequestReportGPRSEventArg) { encodeRequestReportGPRSEventArg(w, 0x30, v); },
  },
  "ResetTimerGPRSArg": {
    decode(r) { return decodeResetTimerGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.ResetTimerGPRSArg) { encodeResetTimerGPRSArg(w, 0x30, v); },
  },
  "SendChargingInformationGPRSArg": {
    decode(r) { return decodeSendChargingInformationGPRSArg(r.expect(0x2000010)); },
    encode(w, v: T.SendChargingInformationGPRSArg) { encodeSendChargingInformationGPRSArg(w, 0x30, v); },
  },
  "ContinueWithArgumentArg": {
    decode(r) { return decodeContinueWithArgumentArg(r.expect(0x2000010)); },
    encode(w, v: T.ContinueWithArgumentArg) { encodeContinueWithArgumentArg(w, 0x30, v); },
  },
  "CancelFailedParameter": {
    decode(r) { return decodeCancelFailedParameter(r.expect(0x2000010)); },
    encode(w, v: T.CancelFailedParameter) { encodeCancelFailedParameter(w, 0x30, v); },
  },
  "RequestedInfoErrorParameter": {
    decode(r) { return decodeRequestedInfoErrorParameter(r.expect(0x200000a)); },
    encode(w, v: T.RequestedInfoErrorParameter) { encodeRequestedInfoErrorParameter(w, 0xa, v); },
  },
  "UnavailableNetworkResource": {
    decode(r) { return decodeUnavailableNetworkResource(r.expect(0x200000a)); },
    encode(w, v: T.UnavailableNetworkResource) { encodeUnavailableNetworkResource(w, 0xa, v); },
  },
  "TaskRefusedParameter": {
    decode(r) { return decodeTaskRefusedParameter(r.expect(0x200000a)); },
    encode(w, v: T.TaskRefusedParameter) { encodeTaskRefusedParameter(w, 0xa, v); },
  },
  "CAP-U-ABORT-REASON": {
    decode(r) { return decodeCAP_U_ABORT_REASON(r.expect(0x200000a)); },
    encode(w, v: T.CAP_U_ABORT_REASON) { encodeCAP_U_ABORT_REASON(w, 0xa, v); },
  },
  "CAP-GPRS-ReferenceNumber": {
    decode(r) { return decodeCAP_GPRS_ReferenceNumber(r.expect(0x2000010)); },
    encode(w, v: T.CAP_GPRS_ReferenceNumber) { encodeCAP_GPRS_ReferenceNumber(w, 0x30, v); },
  },
};

export const CATALOGUE: Catalogue = {
  operations: [
    {"name":"initialDP","code":0,"argument":"InitialDPArg","class":2,"timer":"short","errors":["missingCustomerRecord","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"assistRequestInstructions","code":16,"argument":"AssistRequestInstructionsArg","class":2,"timer":"short","errors":["missingCustomerRecord","missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"establishTemporaryConnection","code":17,"argument":"EstablishTemporaryConnectionArg","class":2,"timer":"medium","errors":["eTCFailed","missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"disconnectForwardConnection","code":18,"class":2,"timer":"short","errors":["systemFailure","taskRefused","unexpectedComponentSequence"]},
    {"name":"connectToResource","code":19,"argument":"ConnectToResourceArg","class":2,"timer":"short","errors":["missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"connect","code":20,"argument":"ConnectArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"releaseCall","code":22,"argument":"ReleaseCallArg","class":4,"timer":"short","errors":[]},
    {"name":"requestReportBCSMEvent","code":23,"argument":"RequestReportBCSMEventArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"eventReportBCSM","code":24,"argument":"EventReportBCSMArg","class":4,"timer":"short","errors":[]},
    {"name":"continue","code":31,"class":4,"timer":"short","errors":[]},
    {"name":"resetTimer","code":33,"argument":"ResetTimerArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"furnishChargingInformation","code":34,"argument":"FurnishChargingInformationArg","class":2,"timer":"short","errors":["missingParameter","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"applyCharging","code":35,"argument":"ApplyChargingArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"applyChargingReport","code":36,"argument":"ApplyChargingReportArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"callGap","code":41,"argument":"CallGapArg","class":4,"timer":"short","errors":[]},
    {"name":"callInformationReport","code":44,"argument":"CallInformationReportArg","class":4,"timer":"short","errors":[]},
    {"name":"callInformationRequest","code":45,"argument":"CallInformationRequestArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","requestedInfoError","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"sendChargingInformation","code":46,"argument":"SendChargingInformationArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"playAnnouncement","code":47,"argument":"PlayAnnouncementArg","class":2,"timer":"long","errors":["canceled","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unavailableResource","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"promptAndCollectUserInformation","code":48,"argument":"PromptAndCollectUserInformationArg","result":"ReceivedInformationArg","class":1,"timer":"long","errors":["canceled","improperCallerResponse","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unavailableResource","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"specializedResourceReport","code":49,"argument":"SpecializedResourceReportArg","class":4,"timer":"short","errors":[],"optional":"tolerated"},
    {"name":"cancel","code":53,"argument":"CancelArg","class":2,"timer":"short","errors":["cancelFailed","missingParameter","taskRefused"]},
    {"name":"activityTest","code":55,"class":3,"timer":"short","errors":[]},
    {"name":"initialDPSMS","code":60,"argument":"InitialDPSMSArg","class":2,"timer":"short","errors":["missingCustomerRecord","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"furnishChargingInformationSMS","code":61,"argument":"FurnishChargingInformationSMSArg","class":2,"timer":"short","errors":["missingParameter","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"connectSMS","code":62,"argument":"ConnectSMSArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"requestReportSMSEvent","code":63,"argument":"RequestReportSMSEventArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"eventReportSMS","code":64,"argument":"EventReportSMSArg","class":4,"timer":"short","errors":[]},
    {"name":"continueSMS","code":65,"class":4,"timer":"short","errors":[]},
    {"name":"releaseSMS","code":66,"argument":"ReleaseSMSArg","class":4,"timer":"short","errors":[]},
    {"name":"resetTimerSMS","code":67,"argument":"ResetTimerSMSArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"activityTestGPRS","code":70,"class":3,"timer":"short","errors":[]},
    {"name":"applyChargingGPRS","code":71,"argument":"ApplyChargingGPRSArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownPDPID"]},
    {"name":"applyChargingReportGPRS","code":72,"argument":"ApplyChargingReportGPRSArg","class":1,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownPDPID"]},
    {"name":"cancelGPRS","code":73,"argument":"CancelGPRSArg","class":2,"timer":"short","errors":["missingParameter","taskRefused","unknownPDPID"]},
    {"name":"connectGPRS","code":74,"argument":"ConnectGPRSArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownPDPID"]},
    {"name":"continueGPRS","code":75,"argument":"ContinueGPRSArg","class":2,"timer":"short","errors":["missingParameter","unexpectedDataValue","unknownPDPID"]},
    {"name":"entityReleasedGPRS","code":76,"argument":"EntityReleasedGPRSArg","class":1,"timer":"short","errors":["missingParameter","taskRefused","unknownPDPID"]},
    {"name":"furnishChargingInformationGPRS","code":77,"argument":"FurnishChargingInformationGPRSArg","class":2,"timer":"short","errors":["missingParameter","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownPDPID"]},
    {"name":"initialDPGPRS","code":78,"argument":"InitialDPGPRSArg","class":2,"timer":"short","errors":["missingCustomerRecord","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"releaseGPRS","code":79,"argument":"ReleaseGPRSArg","class":2,"timer":"short","errors":["missingParameter","taskRefused","unknownPDPID"]},
    {"name":"eventReportGPRS","code":80,"argument":"EventReportGPRSArg","class":1,"timer":"short","errors":["unknownPDPID"]},
    {"name":"requestReportGPRSEvent","code":81,"argument":"RequestReportGPRSEventArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownPDPID"]},
    {"name":"resetTimerGPRS","code":82,"argument":"ResetTimerGPRSArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownPDPID"]},
    {"name":"sendChargingInformationGPRS","code":83,"argument":"SendChargingInformationGPRSArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownPDPID"]},
    {"name":"continueWithArgument","code":56,"alsoCode":88,"argument":"ContinueWithArgumentArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
  ],
  errors: [
    {"name":"canceled","code":0},
    {"name":"cancelFailed","code":1,"parameter":"CancelFailedParameter"},
    {"name":"eTCFailed","code":3},
    {"name":"improperCallerResponse","code":4},
    {"name":"missingCustomerRecord","code":6},
    {"name":"missingParameter","code":7},
    {"name":"parameterOutOfRange","code":8},
    {"name":"requestedInfoError","code":10,"parameter":"RequestedInfoErrorParameter"},
    {"name":"systemFailure","code":11,"parameter":"UnavailableNetworkResource"},
    {"name":"taskRefused","code":12,"parameter":"TaskRefusedParameter"},
    {"name":"unavailableResource","code":13},
    {"name":"unexpectedComponentSequence","code":14},
    {"name":"unexpectedDataValue","code":15},
    {"name":"unexpectedParameter","code":16},
    {"name":"unknownLegID","code":17},
    {"name":"unknownPDPID","code":50},
  ],
  contexts: [
    {"name":"gsmSSF-gsmSCF","id":"0.4.0.0.1.21.3.4","service":"call","initiator":["initialDP","eventReportBCSM","applyChargingReport","callInformationReport","specializedResourceReport"],"responder":["connect","continue","continueWithArgument","releaseCall","requestReportBCSMEvent","applyCharging","furnishChargingInformation","callInformationRequest","establishTemporaryConnection","connectToResource","disconnectForwardConnection","resetTimer","playAnnouncement","promptAndCollectUserInformation","cancel","activityTest","sendChargingInformation","callGap"]},
    {"name":"assistingSSF-gsmSCF","id":"0.4.0.0.1.21.3.6","service":"call","initiator":["assistRequestInstructions","specializedResourceReport"],"responder":["connectToResource","disconnectForwardConnection","resetTimer","playAnnouncement","promptAndCollectUserInformation","cancel","activityTest"]},
    {"name":"gsmSRF-gsmSCF","id":"0.4.0.0.1.20.3.14","service":"call","initiator":["assistRequestInstructions","specializedResourceReport"],"responder":["playAnnouncement","promptAndCollectUserInformation","cancel","activityTest"]},
    {"name":"sms","id":"0.4.0.0.1.21.3.61","service":"sms","initiator":["initialDPSMS","eventReportSMS"],"responder":["connectSMS","continueSMS","releaseSMS","requestReportSMSEvent","resetTimerSMS","furnishChargingInformationSMS"]},
    {"name":"gprsSSF-gsmSCF","id":"0.4.0.0.1.21.3.50","service":"gprs","initiator":["initialDPGPRS","eventReportGPRS","applyChargingReportGPRS","entityReleasedGPRS"],"responder":["connectGPRS","continueGPRS","resetTimerGPRS","releaseGPRS","requestReportGPRSEvent","furnishChargingInformationGPRS","applyChargingGPRS","cancelGPRS","sendChargingInformationGPRS"]},
    {"name":"gsmSCF-gprsSSF","id":"0.4.0.0.1.21.3.51","service":"gprs","initiator":["activityTestGPRS","releaseGPRS","requestReportGPRSEvent","furnishChargingInformationGPRS","applyChargingGPRS","cancelGPRS","sendChargingInformationGPRS"],"responder":["eventReportGPRS","applyChargingReportGPRS"]},
  ],
  userInformation: [
    {"name":"abortReason","id":"0.4.0.0.1.1.2.2","type":"CAP-U-ABORT-REASON"},
    {"name":"gprsReferenceNumber","id":"0.4.0.0.1.1.5.2","type":"CAP-GPRS-ReferenceNumber"},
  ],
  extensions: [
  ],
};

export const DEFINITIONS: string = `{"types":{
"EventTypeBCSM":{"is":"ENUMERATED","named":[["collectedInfo",2],["analyzedInformation",3],["routeSelectFailure",4],["oCalledPartyBusy",5],["oNoAnswer",6],["oAnswer",7],["oDisconnect",9],["oAbandon",10],["termAttemptAuthorized",12],["tBusy",13],["tNoAnswer",14],["tAnswer",15],["tDisconnect",17],["tAbandon",18]]},
"InitialDPArgExtension":{"is":"SEQUENCE","fields":[{"name":"gmscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"EstablishTemporaryConnectionArg":{"is":"SEQUENCE","fields":[{"name":"assistingSSPIPRoutingAddress","type":{"is":"AssistingSSPIPRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"correlationID","type":{"is":"GenericDigits","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"scfID","type":{"is":"ScfID","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"carrier","type":{"is":"Carrier","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"naOliInfo","type":{"is":"NAOliInfo","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"chargeNumber","type":{"is":"ChargeNumber","tags":[{"tag":51,"explicit":false}]},"optional":true}]},
"ScfID":{"is":"OCTET STRING","bounds":[2,10]},
"ConnectToResourceArg":{"is":"SEQUENCE","fields":[{"name":"resourceAddress","type":{"is":"CHOICE","fields":[{"name":"ipRoutingAddress","type":{"is":"IPRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"none","type":{"is":"NULL","tags":[{"tag":3,"explicit":false}]}}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":7,"explicit":false}]},"optional":true}]},
"ConnectArg":{"is":"SEQUENCE","fields":[{"name":"destinationRoutingAddress","type":{"is":"DestinationRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"alertingPattern","type":{"is":"AlertingPattern","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"carrier","type":{"is":"Carrier","tags":[{"tag":11,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":28,"explicit":false}]},"optional":true},{"name":"redirectingPartyID","type":{"is":"RedirectingPartyID","tags":[{"tag":29,"explicit":false}]},"optional":true},{"name":"redirectionInformation","type":{"is":"RedirectionInformation","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"genericNumbers","type":{"is":"GenericNumbers","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"chargeNumber","type":{"is":"ChargeNumber","tags":[{"tag":19,"explicit":false}]},"optional":true},{"name":"cug-Interlock","type":{"is":"CUG-Interlock","tags":[{"tag":31,"explicit":false}]},"optional":true},{"name":"cug-OutgoingAccess","type":{"is":"NULL","tags":[{"tag":32,"explicit":false}]},"optional":true},{"name":"suppressionOfAnnouncement","type":{"is":"SuppressionOfAnnouncement","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"oCSIApplicable","type":{"is":"OCSIApplicable","tags":[{"tag":56,"explicit":false}]},"optional":true},{"name":"naOliInfo","type":{"is":"NAOliInfo","tags":[{"tag":57,"explicit":false}]},"optional":true}]},
"ReleaseCallArg":{"is":"CHOICE","fields":[{"name":"allCallSegments","type":{"is":"AllCallSegments"}}]},
"BCSMEvents":{"is":"SEQUENCE OF","bounds":[1,10],"of":{"is":"BCSMEvent"}},
"BCSMEvent":{"is":"SEQUENCE","fields":[{"name":"eventTypeBCSM","type":{"is":"EventTypeBCSM","tags":[{"tag":0,"explicit":false}]}},{"name":"monitorMode","type":{"is":"MonitorMode","tags":[{"tag":1,"explicit":false}]}},{"name":"legID","type":{"is":"LegID","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"dpSpecificCriteria","type":{"is":"DpSpecificCriteria","tags":[{"tag":30,"explicit":true}]},"optional":true}]},
"DpSpecificCriteria":{"is":"CHOICE","fields":[{"name":"applicationTimer","type":{"is":"ApplicationTimer","tags":[{"tag":1,"explicit":false}]}}]},
"EventSpecificInformationBCSM":{"is":"CHOICE","fields":[{"name":"routeSelectFailureSpecificInfo","type":{"is":"RouteSelectFailureSpecificInfo","tags":[{"tag":2,"explicit":false}]}},{"name":"oCalledPartyBusySpecificInfo","type":{"is":"OCalledPartyBusySpecificInfo","tags":[{"tag":3,"explicit":false}]}},{"name":"oNoAnswerSpecificInfo","type":{"is":"ONoAnswerSpecificInfo","tags":[{"tag":4,"explicit":false}]}},{"name":"oAnswerSpecificInfo","type":{"is":"OAnswerSpecificInfo","tags":[{"tag":5,"explicit":false}]}},{"name":"oDisconnectSpecificInfo","type":{"is":"ODisconnectSpecificInfo","tags":[{"tag":7,"explicit":false}]}},{"name":"tBusySpecificInfo","type":{"is":"TBusySpecificInfo","tags":[{"tag":8,"explicit":false}]}},{"name":"tNoAnswerSpecificInfo","type":{"is":"TNoAnswerSpecificInfo","tags":[{"tag":9,"explicit":false}]}},{"name":"tAnswerSpecificInfo","type":{"is":"TAnswerSpecificInfo","tags":[{"tag":10,"explicit":false}]}},{"name":"tDisconnectSpecificInfo","type":{"is":"TDisconnectSpecificInfo","tags":[{"tag":12,"explicit":false}]}}]},
"OAnswerSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"destinationAddress","type":{"is":"CalledPartyNumber","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"or-Call","type":{"is":"NULL","tags":[{"tag":51,"explicit":false}]},"optional":true},{"name":"forwardedCall","type":{"is":"NULL","tags":[{"tag":52,"explicit":false}]},"optional":true}]},
"TBusySpecificInfo":{"is":"SEQUENCE","fields":[{"name":"busyCause","type":{"is":"Cause","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"callForwarded","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"routeNotPermitted","type":{"is":"NULL","tags":[{"tag":51,"explicit":false}]},"optional":true}]},
"TNoAnswerSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"callForwarded","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"TAnswerSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"destinationAddress","type":{"is":"CalledPartyNumber","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"or-Call","type":{"is":"NULL","tags":[{"tag":51,"explicit":false}]},"optional":true},{"name":"forwardedCall","type":{"is":"NULL","tags":[{"tag":52,"explicit":false}]},"optional":true}]},
"ResetTimerArg":{"is":"SEQUENCE","fields":[{"name":"timerID","type":{"is":"TimerID","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"timervalue","type":{"is":"TimerValue","tags":[{"tag":1,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"ApplyChargingArg":{"is":"SEQUENCE","fields":[{"name":"aChBillingChargingCharacteristics","type":{"is":"AChBillingChargingCharacteristics","tags":[{"tag":0,"explicit":false}]}},{"name":"partyToCharge","type":{"is":"SendingSideID","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"TimeDurationCharging":{"is":"SEQUENCE","fields":[{"name":"maxCallPeriodDuration","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,864000]}},{"name":"releaseIfdurationExceeded","type":{"is":"BOOLEAN","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"tariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":2,"explicit":false}],"bounds":[1,86400]},"optional":true},{"name":"tone","type":{"is":"BOOLEAN","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true}]},
"ApplyChargingReportArg":{"is":"OCTET STRING","bounds":[12,186],"of":{"is":"CAMEL-CallResult"}},
"TimeDurationChargingResult":{"is":"SEQUENCE","fields":[{"name":"partyToCharge","type":{"is":"ReceivingSideID","tags":[{"tag":0,"explicit":true}]}},{"name":"timeInformation","type":{"is":"TimeInformation","tags":[{"tag":1,"explicit":true}]}},{"name":"legActive","type":{"is":"BOOLEAN","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"callLegReleasedAtTcpExpiry","type":{"is":"NULL","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true}]},
"CallInformationReportArg":{"is":"SEQUENCE","fields":[{"name":"requestedInformationList","type":{"is":"RequestedInformationList","tags":[{"tag":0,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"legID","type":{"is":"ReceivingSideID","tags":[{"tag":3,"explicit":true}]},"optional":true}]},
"CallInformationRequestArg":{"is":"SEQUENCE","fields":[{"name":"requestedInformationTypeList","type":{"is":"RequestedInformationTypeList","tags":[{"tag":0,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"legID","type":{"is":"SendingSideID","tags":[{"tag":3,"explicit":true}]},"optional":true}]},
"SCIBillingChargingCharacteristics":{"is":"OCTET STRING","bounds":[4,124],"of":{"is":"CAMEL-SCIBillingChargingCharacteristics"}},
"CAMEL-SCIBillingChargingCharacteristics":{"is":"CHOICE","fields":[{"name":"aOCBeforeAnswer","type":{"is":"AOCBeforeAnswer","tags":[{"tag":0,"explicit":false}]}},{"name":"aOCAfterAnswer","type":{"is":"AOCSubsequent","tags":[{"tag":1,"explicit":false}]}}]},
"PlayAnnouncementArg":{"is":"SEQUENCE","fields":[{"name":"informationToSend","type":{"is":"InformationToSend","tags":[{"tag":0,"explicit":true}]}},{"name":"disconnectFromIPForbidden","type":{"is":"BOOLEAN","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"requestAnnouncementCompleteNotification","type":{"is":"BOOLEAN","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"PromptAndCollectUserInformationArg":{"is":"SEQUENCE","fields":[{"name":"collectedInfo","type":{"is":"CollectedInfo","tags":[{"tag":0,"explicit":true}]}},{"name":"disconnectFromIPForbidden","type":{"is":"BOOLEAN","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"informationToSend","type":{"is":"InformationToSend","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"SpecializedResourceReportArg":{"is":"NULL"},
"CancelArg":{"is":"CHOICE","fields":[{"name":"invokeID","type":{"is":"InvokeID","tags":[{"tag":0,"explicit":false}]}},{"name":"allRequests","type":{"is":"NULL","tags":[{"tag":1,"explicit":false}]}}]},
"InitialDPSMSArg":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}},{"name":"destinationSubscriberNumber","type":{"is":"CalledPartyBCDNumber","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"callingPartyNumber","type":{"is":"SMS-AddressString","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"eventTypeSMS","type":{"is":"EventTypeSMS","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"iMSI","type":{"is":"IMSI","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"locationInformationMSC","type":{"is":"LocationInformation","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"sMSCAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"timeAndTimezone","type":{"is":"TimeAndTimezone","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"tPShortMessageSpecificInfo","type":{"is":"TPShortMessageSpecificInfo","tags":[{"tag":9,"explicit":false}]},"optional":true},{"name":"tPProtocolIdentifier","type":{"is":"TPProtocolIdentifier","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"tPDataCodingScheme","type":{"is":"TPDataCodingScheme","tags":[{"tag":11,"explicit":false}]},"optional":true},{"name":"tPValidityPeriod","type":{"is":"TPValidityPeriod","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":13,"explicit":false}]},"optional":true},{"name":"smsReferenceNumber","type":{"is":"CallReferenceNumber","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"mscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"sgsn-Number","type":{"is":"ISDN-AddressString","tags":[{"tag":16,"explicit":false}]},"optional":true}]},
"EventTypeSMS":{"is":"ENUMERATED","named":[["sms-CollectedInfo",1],["o-smsFailure",2],["o-smsSubmission",3]]},
"LocationInformationGPRS":{"is":"SEQUENCE","fields":[{"name":"cellGlobalIdOrServiceAreaIdOrLAI","type":{"is":"CellGlobalIdOrLAI","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"routeingAreaIdentity","type":{"is":"RAIdentity","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"geographicalInformation","type":{"is":"GeographicalInformation","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"sgsn-Number","type":{"is":"ISDN-AddressString","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"selectedLSAIdentity","type":{"is":"LSAIdentity","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"extensionContainer","type":{"is":"ExtensionContainer","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"sai-Present","type":{"is":"NULL","tags":[{"tag":6,"explicit":false}]},"optional":true}]},
"EventSpecificInformationSMS":{"is":"CHOICE","fields":[{"name":"o-smsFailureSpecificInfo","type":{"is":"O-smsFailureSpecificInfo","tags":[{"tag":0,"explicit":false}]}},{"name":"o-smsSubmissionSpecificInfo","type":{"is":"O-smsSubmissionSpecificInfo","tags":[{"tag":1,"explicit":false}]}}]},
"QualityOfService":{"is":"SEQUENCE","fields":[{"name":"requested-QoS","type":{"is":"GPRS-QoS","tags":[{"tag":0,"explicit":true}]},"optional":true},{"name":"subscribed-QoS","type":{"is":"GPRS-QoS","tags":[{"tag":1,"explicit":true}]},"optional":true},{"name":"negotiated-QoS","type":{"is":"GPRS-QoS","tags":[{"tag":2,"explicit":true}]},"optional":true}]},
"InitialDPGPRSArg":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}},{"name":"gPRSEventType","type":{"is":"GPRSEventType","tags":[{"tag":1,"explicit":false}]}},{"name":"mSISDN","type":{"is":"ISDN-AddressString","tags":[{"tag":2,"explicit":false}]}},{"name":"iMSI","type":{"is":"IMSI","tags":[{"tag":3,"explicit":false}]}},{"name":"timeAndTimeZone","type":{"is":"TimeAndTimezone","tags":[{"tag":4,"explicit":false}]}},{"name":"gPRSMSClass","type":{"is":"GPRSMSClass","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"endUserAddress","type":{"is":"EndUserAddress","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"qualityOfService","type":{"is":"QualityOfService","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"accessPointName","type":{"is":"AccessPointName","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"routeingAreaIdentity","type":{"is":"RAIdentity","tags":[{"tag":9,"explicit":false}]},"optional":true},{"name":"chargingID","type":{"is":"GPRSChargingID","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"sGSNCapabilities","type":{"is":"SGSNCapabilities","tags":[{"tag":11,"explicit":false}]},"optional":true},{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"pDPInitiationType","type":{"is":"PDPInitiationType","tags":[{"tag":13,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"gGSNAddress","type":{"is":"GSN-Address","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"secondaryPDP-context","type":{"is":"NULL","tags":[{"tag":16,"explicit":false}]},"optional":true}]},
"ContinueWithArgumentArg":{"is":"SEQUENCE","fields":[{"name":"alertingPattern","type":{"is":"AlertingPattern","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"genericNumbers","type":{"is":"GenericNumbers","tags":[{"tag":16,"explicit":false}]},"optional":true},{"name":"cug-Interlock","type":{"is":"CUG-Interlock","tags":[{"tag":17,"explicit":false}]},"optional":true},{"name":"cug-OutgoingAccess","type":{"is":"NULL","tags":[{"tag":18,"explicit":false}]},"optional":true},{"name":"chargeNumber","type":{"is":"ChargeNumber","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"carrier","type":{"is":"Carrier","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"suppressionOfAnnouncement","type":{"is":"SuppressionOfAnnouncement","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"naOliInfo","type":{"is":"NAOliInfo","tags":[{"tag":56,"explicit":false}]},"optional":true}]}
},"values":{
"continueWithArgument":{"is":"Operation","value":{"groups":[[{"name":"code"},56],[{"name":"alsoCode"},88],[{"name":"since"},3],[{"name":"argument"},"ContinueWithArgumentArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}}
}}`;
