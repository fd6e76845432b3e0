// Generated from asn1/ by "npm run generate". Do not edit.
import type { Reader } from '../../../asn1/ber/reader.ts';
import type { TypeCodecs } from '../../../asn1/ber/type-codec.ts';
import type { Writer } from '../../../asn1/ber/writer.ts';
import type { Catalogue } from '../../../asn1/compiler/catalogue.ts';
import type * as T from './phase2-types.ts';
import { decodeExtensions, encodeExtensions, decodeBearerCapability, encodeBearerCapability, decodeSubscriberState, encodeSubscriberState, decodeLocationInformation, encodeLocationInformation, decodeExt_BasicServiceCode, encodeExt_BasicServiceCode, decodeServiceInteractionIndicatorsTwo, encodeServiceInteractionIndicatorsTwo, decodeDestinationRoutingAddress, encodeDestinationRoutingAddress, decodeGenericNumbers, encodeGenericNumbers, decodeMonitorMode, encodeMonitorMode, decodeLegID, encodeLegID, decodeRouteSelectFailureSpecificInfo, encodeRouteSelectFailureSpecificInfo, decodeOCalledPartyBusySpecificInfo, encodeOCalledPartyBusySpecificInfo, decodeONoAnswerSpecificInfo, encodeONoAnswerSpecificInfo, decodeODisconnectSpecificInfo, encodeODisconnectSpecificInfo, decodeTDisconnectSpecificInfo, encodeTDisconnectSpecificInfo, decodeReceivingSideID, encodeReceivingSideID, decodeMiscCallInfo, encodeMiscCallInfo, decodeSendingSideID, encodeSendingSideID, decodeTimeInformation, encodeTimeInformation, decodeAssistRequestInstructionsArg, encodeAssistRequestInstructionsArg, decodeCallInformationReportArg, encodeCallInformationReportArg, decodeCallInformationRequestArg, encodeCallInformationRequestArg, decodeReceivedInformationArg, encodeReceivedInformationArg, decodeCancelFailedParameter, encodeCancelFailedParameter, decodeRequestedInfoErrorParameter, encodeRequestedInfoErrorParameter, decodeUnavailableNetworkResource, encodeUnavailableNetworkResource, decodeTaskRefusedParameter, encodeTaskRefusedParameter, decodeCAP_U_ABORT_REASON, encodeCAP_U_ABORT_REASON, decodeCAP_GPRS_ReferenceNumber, encodeCAP_GPRS_ReferenceNumber } from './phase4.ts';
import { decodeDpSpecificCriteria, encodeDpSpecificCriteria, decodeTNoAnswerSpecificInfo, encodeTNoAnswerSpecificInfo, decodeConnectToResourceArg, encodeConnectToResourceArg, decodeReleaseCallArg, encodeReleaseCallArg, decodeResetTimerArg, encodeResetTimerArg, decodeSendChargingInformationArg, encodeSendChargingInformationArg, decodePlayAnnouncementArg, encodePlayAnnouncementArg, decodePromptAndCollectUserInformationArg, encodePromptAndCollectUserInformationArg, decodeCancelArg, encodeCancelArg } from './phase3.ts';

export function decodeEventTypeBCSM(r: Reader): T.EventTypeBCSM {
  const number = r.number();
  switch (number) {
    case 2: return "collectedInfo";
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
    default: w.unnamed(id, v, ["collectedInfo","routeSelectFailure","oCalledPartyBusy","oNoAnswer","oAnswer","oDisconnect","oAbandon","termAttemptAuthorized","tBusy","tNoAnswer","tAnswer","tDisconnect","tAbandon"]);
  }
}

export function decodeNACarrierInformation(r: Reader): T.NACarrierInformation {
  const v = {} as T.NACarrierInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.naCarrierId, true)) break;
        v.naCarrierId = r.octets(3, 3); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.naCICSelectionType, true)) break;
        v.naCICSelectionType = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeNACarrierInformation(w: Writer, id: number, v: T.NACarrierInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.naCarrierId !== undefined) { field = "naCarrierId"; w.octets(0x80, v.naCarrierId, 3, 3); keys++; }
    if (v.naCICSelectionType !== undefined) { field = "naCICSelectionType"; w.octets(0x81, v.naCICSelectionType, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["naCarrierId","naCICSelectionType"]);
  w.close(start);
}

export function decodeInitialDPArgExtension(r: Reader): T.InitialDPArgExtension {
  const v = {} as T.InitialDPArgExtension;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.naCarrierInformation, true)) break;
        v.naCarrierInformation = decodeNACarrierInformation(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.gmscAddress, true)) break;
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
    if (v.naCarrierInformation !== undefined) { field = "naCarrierInformation"; encodeNACarrierInformation(w, 0xa0, v.naCarrierInformation); keys++; }
    if (v.gmscAddress !== undefined) { field = "gmscAddress"; w.octets(0x81, v.gmscAddress, 1, 9); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["naCarrierInformation","gmscAddress"]);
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
      case 8:
        if (last < 4) last = 4; else if (!r.late(v.iPSSPCapabilities, true)) break;
        v.iPSSPCapabilities = r.octets(1, 4); continue;
      case 0xa:
        if (last < 5) last = 5; else if (!r.late(v.locationNumber, true)) break;
        v.locationNumber = r.octets(2, 10); continue;
      case 0xc:
        if (last < 6) last = 6; else if (!r.late(v.originalCalledPartyID, true)) break;
        v.originalCalledPartyID = r.octets(2, 10); continue;
      case 0xf:
        if (last < 7) last = 7; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 0x17:
        if (last < 8) last = 8; else if (!r.late(v.highLayerCompatibility, true)) break;
        v.highLayerCompatibility = r.octets(2, 2); continue;
      case 0x19:
        if (last < 9) last = 9; else if (!r.late(v.additionalCallingPartyNumber, true)) break;
        v.additionalCallingPartyNumber = r.octets(2, 16); continue;
      case 0x1b:
        if (last < 10) last = 10; else if (!r.late(v.bearerCapability, true)) break;
        v.bearerCapability = decodeBearerCapability(r.explicit()); continue;
      case 0x1c:
        if (last < 11) last = 11; else if (!r.late(v.eventTypeBCSM, true)) break;
        v.eventTypeBCSM = decodeEventTypeBCSM(r); continue;
      case 0x1d:
        if (last < 12) last = 12; else if (!r.late(v.redirectingPartyID, true)) break;
        v.redirectingPartyID = r.octets(2, 10); continue;
      case 0x1e:
        if (last < 13) last = 13; else if (!r.late(v.redirectionInformation, true)) break;
        v.redirectionInformation = r.octets(2, 2); continue;
      case 0x32:
        if (last < 14) last = 14; else if (!r.late(v.iMSI, true)) break;
        v.iMSI = r.octets(3, 8); continue;
      case 0x33:
        if (last < 15) last = 15; else if (!r.late(v.subscriberState, true)) break;
        v.subscriberState = decodeSubscriberState(r.explicit()); continue;
      case 0x34:
        if (last < 16) last = 16; else if (!r.late(v.locationInformation, true)) break;
        v.locationInformation = decodeLocationInformation(r); continue;
      case 0x35:
        if (last < 17) last = 17; else if (!r.late(v["ext-basicServiceCode"], true)) break;
        v["ext-basicServiceCode"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 0x36:
        if (last < 18) last = 18; else if (!r.late(v.callReferenceNumber, true)) break;
        v.callReferenceNumber = r.octets(1, 8); continue;
      case 0x37:
        if (last < 19) last = 19; else if (!r.late(v.mscAddress, true)) break;
        v.mscAddress = r.octets(1, 9); continue;
      case 0x38:
        if (last < 20) last = 20; else if (!r.late(v.calledPartyBCDNumber, true)) break;
        v.calledPartyBCDNumber = r.octets(1, 41); continue;
      case 0x39:
        if (last < 21) last = 21; else if (!r.late(v.timeAndTimezone, true)) break;
        v.timeAndTimezone = r.octets(8, 8); continue;
      case 0x3a:
        if (last < 22) last = 22; else if (!r.late(v["callForwardingSS-Pending"], true)) break;
        v["callForwardingSS-Pending"] = r.null(); continue;
      case 0x3b:
        if (last < 23) last = 23; else if (!r.late(v.initialDPArgExtension, true)) break;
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
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey","calledPartyNumber","callingPartyNumber","callingPartysCategory","iPSSPCapabilities","locationNumber","originalCalledPartyID","extensions","highLayerCompatibility","additionalCallingPartyNumber","bearerCapability","eventTypeBCSM","redirectingPartyID","redirectionInformation","iMSI","subscriberState","locationInformation","ext-basicServiceCode","callReferenceNumber","mscAddress","calledPartyBCDNumber","timeAndTimezone","callForwardingSS-Pending","initialDPArgExtension"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x80, v.serviceKey, 0, 2147483647); keys++; }
    if (v.calledPartyNumber !== undefined) { field = "calledPartyNumber"; w.octets(0x82, v.calledPartyNumber, 2, 18); keys++; }
    if (v.callingPartyNumber !== undefined) { field = "callingPartyNumber"; w.octets(0x83, v.callingPartyNumber, 2, 10); keys++; }
    if (v.callingPartysCategory !== undefined) { field = "callingPartysCategory"; w.octets(0x85, v.callingPartysCategory, 1, 1); keys++; }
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
  if (keys !== 0) w.rest(v, ["serviceKey","calledPartyNumber","callingPartyNumber","callingPartysCategory","iPSSPCapabilities","locationNumber","originalCalledPartyID","extensions","highLayerCompatibility","additionalCallingPartyNumber","bearerCapability","eventTypeBCSM","redirectingPartyID","redirectionInformation","iMSI","subscriberState","locationInformation","ext-basicServiceCode","callReferenceNumber","mscAddress","calledPartyBCDNumber","timeAndTimezone","callForwardingSS-Pending","initialDPArgExtension"]);
  w.close(start);
}

export function decodeNA_Info(r: Reader): T.NA_Info {
  const v = {} as T.NA_Info;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.naCarrierInformation, true)) break;
        v.naCarrierInformation = decodeNACarrierInformation(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.naOliInfo, true)) break;
        v.naOliInfo = r.octets(1, 1); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.naChargeNumber, true)) break;
        v.naChargeNumber = r.octets(2, 7); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeNA_Info(w: Writer, id: number, v: T.NA_Info): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.naCarrierInformation !== undefined) { field = "naCarrierInformation"; encodeNACarrierInformation(w, 0xa0, v.naCarrierInformation); keys++; }
    if (v.naOliInfo !== undefined) { field = "naOliInfo"; w.octets(0x81, v.naOliInfo, 1, 1); keys++; }
    if (v.naChargeNumber !== undefined) { field = "naChargeNumber"; w.octets(0x82, v.naChargeNumber, 2, 7); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["naCarrierInformation","naOliInfo","naChargeNumber"]);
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
      case 7:
        if (last < 4) last = 4; else if (!r.late(v.serviceInteractionIndicatorsTwo, true)) break;
        v.serviceInteractionIndicatorsTwo = decodeServiceInteractionIndicatorsTwo(r); continue;
      case 0x32:
        if (last < 5) last = 5; else if (!r.late(v["na-Info"], true)) break;
        v["na-Info"] = decodeNA_Info(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["assistingSSPIPRoutingAddress"], at);
  return v;
}
export function encodeEstablishTemporaryConnectionArg(w: Writer, id: number, v: T.EstablishTemporaryConnectionArg): void {
  w.object(v);
  if (v.assistingSSPIPRoutingAddress === undefined) throw w.missing("assistingSSPIPRoutingAddress", v, ["assistingSSPIPRoutingAddress","correlationID","scfID","extensions","serviceInteractionIndicatorsTwo","na-Info"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.assistingSSPIPRoutingAddress !== undefined) { field = "assistingSSPIPRoutingAddress"; w.octets(0x80, v.assistingSSPIPRoutingAddress, 2, 16); keys++; }
    if (v.correlationID !== undefined) { field = "correlationID"; w.octets(0x81, v.correlationID, 2, 16); keys++; }
    if (v.scfID !== undefined) { field = "scfID"; w.octets(0x83, v.scfID, 2, 10); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xa7, v.serviceInteractionIndicatorsTwo); keys++; }
    if (v["na-Info"] !== undefined) { field = "na-Info"; encodeNA_Info(w, 0xbf32, v["na-Info"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["assistingSSPIPRoutingAddress","correlationID","scfID","extensions","serviceInteractionIndicatorsTwo","na-Info"]);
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
      case 0x1c:
        if (last < 4) last = 4; else if (!r.late(v.callingPartysCategory, true)) break;
        v.callingPartysCategory = r.octets(1, 1); continue;
      case 0x1d:
        if (last < 5) last = 5; else if (!r.late(v.redirectingPartyID, true)) break;
        v.redirectingPartyID = r.octets(2, 10); continue;
      case 0x1e:
        if (last < 6) last = 6; else if (!r.late(v.redirectionInformation, true)) break;
        v.redirectionInformation = r.octets(2, 2); continue;
      case 0xe:
        if (last < 7) last = 7; else if (!r.late(v.genericNumbers, true)) break;
        v.genericNumbers = decodeGenericNumbers(r); continue;
      case 0x37:
        if (last < 8) last = 8; else if (!r.late(v.suppressionOfAnnouncement, true)) break;
        v.suppressionOfAnnouncement = r.null(); continue;
      case 0x38:
        if (last < 9) last = 9; else if (!r.late(v.oCSIApplicable, true)) break;
        v.oCSIApplicable = r.null(); continue;
      case 0x39:
        if (last < 10) last = 10; else if (!r.late(v["na-Info"], true)) break;
        v["na-Info"] = decodeNA_Info(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["destinationRoutingAddress"], at);
  return v;
}
export function encodeConnectArg(w: Writer, id: number, v: T.ConnectArg): void {
  w.object(v);
  if (v.destinationRoutingAddress === undefined) throw w.missing("destinationRoutingAddress", v, ["destinationRoutingAddress","alertingPattern","originalCalledPartyID","extensions","callingPartysCategory","redirectingPartyID","redirectionInformation","genericNumbers","suppressionOfAnnouncement","oCSIApplicable","na-Info"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.destinationRoutingAddress !== undefined) { field = "destinationRoutingAddress"; encodeDestinationRoutingAddress(w, 0xa0, v.destinationRoutingAddress); keys++; }
    if (v.alertingPattern !== undefined) { field = "alertingPattern"; w.octets(0x81, v.alertingPattern, 3, 3); keys++; }
    if (v.originalCalledPartyID !== undefined) { field = "originalCalledPartyID"; w.octets(0x86, v.originalCalledPartyID, 2, 10); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaa, v.extensions); keys++; }
    if (v.callingPartysCategory !== undefined) { field = "callingPartysCategory"; w.octets(0x9c, v.callingPartysCategory, 1, 1); keys++; }
    if (v.redirectingPartyID !== undefined) { field = "redirectingPartyID"; w.octets(0x9d, v.redirectingPartyID, 2, 10); keys++; }
    if (v.redirectionInformation !== undefined) { field = "redirectionInformation"; w.octets(0x9e, v.redirectionInformation, 2, 2); keys++; }
    if (v.genericNumbers !== undefined) { field = "genericNumbers"; encodeGenericNumbers(w, 0xae, v.genericNumbers); keys++; }
    if (v.suppressionOfAnnouncement !== undefined) { field = "suppressionOfAnnouncement"; w.null(0x9f37, v.suppressionOfAnnouncement); keys++; }
    if (v.oCSIApplicable !== undefined) { field = "oCSIApplicable"; w.null(0x9f38, v.oCSIApplicable); keys++; }
    if (v["na-Info"] !== undefined) { field = "na-Info"; encodeNA_Info(w, 0xbf39, v["na-Info"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationRoutingAddress","alertingPattern","originalCalledPartyID","extensions","callingPartysCategory","redirectingPartyID","redirectionInformation","genericNumbers","suppressionOfAnnouncement","oCSIApplicable","na-Info"]);
  w.close(start);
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
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeOAnswerSpecificInfo(w: Writer, id: number, v: T.OAnswerSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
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
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["busyCause","callForwarded"]);
  w.close(start);
}

export function decodeTAnswerSpecificInfo(r: Reader): T.TAnswerSpecificInfo {
  const v = {} as T.TAnswerSpecificInfo;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeTAnswerSpecificInfo(w: Writer, id: number, v: T.TAnswerSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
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

export function decodeCAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1(r: Reader): T.CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1 {
  const v = {} as T.CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.freeFormatData, true)) break;
        v.freeFormatData = r.octets(1, 40); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.partyToCharge, true)) break;
        v.partyToCharge = decodeSendingSideID(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["freeFormatData"], at);
  return v;
}
export function encodeCAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1(w: Writer, id: number, v: T.CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1): void {
  w.object(v);
  if (v.freeFormatData === undefined) throw w.missing("freeFormatData", v, ["freeFormatData","partyToCharge"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.freeFormatData !== undefined) { field = "freeFormatData"; w.octets(0x80, v.freeFormatData, 1, 40); keys++; }
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa1); encodeSendingSideID(w, v.partyToCharge); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["freeFormatData","partyToCharge"]);
  w.close(start);
}

export function decodeCAMEL_FCIBillingChargingCharacteristics(r: Reader): T.CAMEL_FCIBillingChargingCharacteristics {
  switch (r.tag) {
    case 0: return { "fCIBCCCAMELsequence1": decodeCAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCAMEL_FCIBillingChargingCharacteristics(w: Writer, v: T.CAMEL_FCIBillingChargingCharacteristics): void {
  w.object(v);
  let field = "";
  try {
    if (v.fCIBCCCAMELsequence1 !== undefined) { field = "fCIBCCCAMELsequence1"; encodeCAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1(w, 0xa0, v.fCIBCCCAMELsequence1); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["fCIBCCCAMELsequence1"]);
}

export function decodeReleaseIfDurationExceeded(r: Reader): T.ReleaseIfDurationExceeded {
  const v = {} as T.ReleaseIfDurationExceeded;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x2000001:
        if (last < 0) last = 0; else if (!r.late(v.tone, true)) break;
        v.tone = r.boolean(); continue;
      case 0xa:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeReleaseIfDurationExceeded(w: Writer, id: number, v: T.ReleaseIfDurationExceeded): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.tone !== undefined) { field = "tone"; w.boolean(1, v.tone); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaa, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["tone","extensions"]);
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
        v.releaseIfdurationExceeded = decodeReleaseIfDurationExceeded(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.tariffSwitchInterval, true)) break;
        v.tariffSwitchInterval = r.integer(1, 86400); continue;
      case 4:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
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
  if (v.maxCallPeriodDuration === undefined) throw w.missing("maxCallPeriodDuration", v, ["maxCallPeriodDuration","releaseIfdurationExceeded","tariffSwitchInterval","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.maxCallPeriodDuration !== undefined) { field = "maxCallPeriodDuration"; w.integer(0x80, v.maxCallPeriodDuration, 1, 864000); keys++; }
    if (v.releaseIfdurationExceeded !== undefined) { field = "releaseIfdurationExceeded"; encodeReleaseIfDurationExceeded(w, 0xa1, v.releaseIfdurationExceeded); keys++; }
    if (v.tariffSwitchInterval !== undefined) { field = "tariffSwitchInterval"; w.integer(0x82, v.tariffSwitchInterval, 1, 86400); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["maxCallPeriodDuration","releaseIfdurationExceeded","tariffSwitchInterval","extensions"]);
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
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["partyToCharge","timeInformation"], at);
  return v;
}
export function encodeTimeDurationChargingResult(w: Writer, id: number, v: T.TimeDurationChargingResult): void {
  w.object(v);
  if (v.partyToCharge === undefined) throw w.missing("partyToCharge", v, ["partyToCharge","timeInformation","legActive"]);
  if (v.timeInformation === undefined) throw w.missing("timeInformation", v, ["partyToCharge","timeInformation","legActive"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa0); encodeReceivingSideID(w, v.partyToCharge); w.close(s0); keys++; }
    if (v.timeInformation !== undefined) { field = "timeInformation"; const s0 = w.open(0xa1); encodeTimeInformation(w, v.timeInformation); w.close(s0); keys++; }
    if (v.legActive !== undefined) { field = "legActive"; w.boolean(0x82, v.legActive); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["partyToCharge","timeInformation","legActive"]);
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
    {"name":"callInformationReport","code":44,"argument":"CallInformationReportArg","class":4,"timer":"short","errors":[]},
    {"name":"callInformationRequest","code":45,"argument":"CallInformationRequestArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","requestedInfoError","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"sendChargingInformation","code":46,"argument":"SendChargingInformationArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"playAnnouncement","code":47,"argument":"PlayAnnouncementArg","class":2,"timer":"long","errors":["canceled","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unavailableResource","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"promptAndCollectUserInformation","code":48,"argument":"PromptAndCollectUserInformationArg","result":"ReceivedInformationArg","class":1,"timer":"long","errors":["canceled","improperCallerResponse","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unavailableResource","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"specializedResourceReport","code":49,"argument":"SpecializedResourceReportArg","class":4,"timer":"short","errors":[],"optional":"tolerated"},
    {"name":"cancel","code":53,"argument":"CancelArg","class":2,"timer":"short","errors":["cancelFailed","missingParameter","taskRefused"]},
    {"name":"activityTest","code":55,"class":3,"timer":"short","errors":[]},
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
    {"name":"gsmSSF-gsmSCF","id":"0.4.0.0.1.0.50.1","service":"call","initiator":["initialDP","eventReportBCSM","applyChargingReport","callInformationReport","specializedResourceReport"],"responder":["connect","continue","releaseCall","requestReportBCSMEvent","applyCharging","furnishChargingInformation","callInformationRequest","establishTemporaryConnection","connectToResource","disconnectForwardConnection","resetTimer","playAnnouncement","promptAndCollectUserInformation","cancel","activityTest","sendChargingInformation"]},
    {"name":"assistingSSF-gsmSCF","id":"0.4.0.0.1.0.51.1","service":"call","initiator":["assistRequestInstructions","specializedResourceReport"],"responder":["connectToResource","disconnectForwardConnection","resetTimer","playAnnouncement","promptAndCollectUserInformation","cancel","activityTest"]},
    {"name":"gsmSRF-gsmSCF","id":"0.4.0.0.1.0.52.1","service":"call","initiator":["assistRequestInstructions","specializedResourceReport"],"responder":["playAnnouncement","promptAndCollectUserInformation","cancel","activityTest"]},
  ],
  userInformation: [
    {"name":"abortReason","id":"0.4.0.0.1.1.2.2","type":"CAP-U-ABORT-REASON"},
    {"name":"gprsReferenceNumber","id":"0.4.0.0.1.1.5.2","type":"CAP-GPRS-ReferenceNumber"},
  ],
  extensions: [
  ],
};

export const DEFINITIONS: string = `{"types":{
"InitialDPArg":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}},{"name":"calledPartyNumber","type":{"is":"CalledPartyNumber","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"callingPartyNumber","type":{"is":"CallingPartyNumber","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"iPSSPCapabilities","type":{"is":"IPSSPCapabilities","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"locationNumber","type":{"is":"LocationNumber","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"highLayerCompatibility","type":{"is":"HighLayerCompatibility","tags":[{"tag":23,"explicit":false}]},"optional":true},{"name":"additionalCallingPartyNumber","type":{"is":"AdditionalCallingPartyNumber","tags":[{"tag":25,"explicit":false}]},"optional":true},{"name":"bearerCapability","type":{"is":"BearerCapability","tags":[{"tag":27,"explicit":true}]},"optional":true},{"name":"eventTypeBCSM","type":{"is":"EventTypeBCSM","tags":[{"tag":28,"explicit":false}]},"optional":true},{"name":"redirectingPartyID","type":{"is":"RedirectingPartyID","tags":[{"tag":29,"explicit":false}]},"optional":true},{"name":"redirectionInformation","type":{"is":"RedirectionInformation","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"iMSI","type":{"is":"IMSI","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"subscriberState","type":{"is":"SubscriberState","tags":[{"tag":51,"explicit":true}]},"optional":true},{"name":"locationInformation","type":{"is":"LocationInformation","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"ext-basicServiceCode","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":53,"explicit":true}]},"optional":true},{"name":"callReferenceNumber","type":{"is":"CallReferenceNumber","tags":[{"tag":54,"explicit":false}]},"optional":true},{"name":"mscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"calledPartyBCDNumber","type":{"is":"CalledPartyBCDNumber","tags":[{"tag":56,"explicit":false}]},"optional":true},{"name":"timeAndTimezone","type":{"is":"TimeAndTimezone","tags":[{"tag":57,"explicit":false}]},"optional":true},{"name":"callForwardingSS-Pending","type":{"is":"NULL","tags":[{"tag":58,"explicit":false}]},"optional":true},{"name":"initialDPArgExtension","type":{"is":"InitialDPArgExtension","tags":[{"tag":59,"explicit":false}]},"optional":true}]},
"EventTypeBCSM":{"is":"ENUMERATED","named":[["collectedInfo",2],["routeSelectFailure",4],["oCalledPartyBusy",5],["oNoAnswer",6],["oAnswer",7],["oDisconnect",9],["oAbandon",10],["termAttemptAuthorized",12],["tBusy",13],["tNoAnswer",14],["tAnswer",15],["tDisconnect",17],["tAbandon",18]]},
"InitialDPArgExtension":{"is":"SEQUENCE","fields":[{"name":"naCarrierInformation","type":{"is":"NACarrierInformation","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"gmscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"NACarrierInformation":{"is":"SEQUENCE","fields":[{"name":"naCarrierId","type":{"is":"OCTET STRING","tags":[{"tag":0,"explicit":false}],"bounds":[3,3]},"optional":true},{"name":"naCICSelectionType","type":{"is":"OCTET STRING","tags":[{"tag":1,"explicit":false}],"bounds":[1,1]},"optional":true}]},
"EstablishTemporaryConnectionArg":{"is":"SEQUENCE","fields":[{"name":"assistingSSPIPRoutingAddress","type":{"is":"AssistingSSPIPRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"correlationID","type":{"is":"GenericDigits","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"scfID","type":{"is":"ScfID","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"na-Info","type":{"is":"NA-Info","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"NA-Info":{"is":"SEQUENCE","fields":[{"name":"naCarrierInformation","type":{"is":"NACarrierInformation","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"naOliInfo","type":{"is":"NAOliInfo","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"naChargeNumber","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[2,7]},"optional":true}]},
"ConnectArg":{"is":"SEQUENCE","fields":[{"name":"destinationRoutingAddress","type":{"is":"DestinationRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"alertingPattern","type":{"is":"AlertingPattern","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":28,"explicit":false}]},"optional":true},{"name":"redirectingPartyID","type":{"is":"RedirectingPartyID","tags":[{"tag":29,"explicit":false}]},"optional":true},{"name":"redirectionInformation","type":{"is":"RedirectionInformation","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"genericNumbers","type":{"is":"GenericNumbers","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"suppressionOfAnnouncement","type":{"is":"SuppressionOfAnnouncement","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"oCSIApplicable","type":{"is":"OCSIApplicable","tags":[{"tag":56,"explicit":false}]},"optional":true},{"name":"na-Info","type":{"is":"NA-Info","tags":[{"tag":57,"explicit":false}]},"optional":true}]},
"OAnswerSpecificInfo":{"is":"SEQUENCE","fields":[]},
"TBusySpecificInfo":{"is":"SEQUENCE","fields":[{"name":"busyCause","type":{"is":"Cause","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"callForwarded","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"TAnswerSpecificInfo":{"is":"SEQUENCE","fields":[]},
"CAMEL-FCIBillingChargingCharacteristics":{"is":"CHOICE","fields":[{"name":"fCIBCCCAMELsequence1","type":{"is":"SEQUENCE","tags":[{"tag":0,"explicit":false}],"fields":[{"name":"freeFormatData","type":{"is":"OCTET STRING","tags":[{"tag":0,"explicit":false}],"bounds":[1,40]}},{"name":"partyToCharge","type":{"is":"SendingSideID","tags":[{"tag":1,"explicit":true}]},"optional":true}]}}]},
"TimeDurationCharging":{"is":"SEQUENCE","fields":[{"name":"maxCallPeriodDuration","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,864000]}},{"name":"releaseIfdurationExceeded","type":{"is":"ReleaseIfDurationExceeded","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"tariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":2,"explicit":false}],"bounds":[1,86400]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true}]},
"ReleaseIfDurationExceeded":{"is":"SEQUENCE","fields":[{"name":"tone","type":{"is":"BOOLEAN"},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true}]},
"TimeDurationChargingResult":{"is":"SEQUENCE","fields":[{"name":"partyToCharge","type":{"is":"ReceivingSideID","tags":[{"tag":0,"explicit":true}]}},{"name":"timeInformation","type":{"is":"TimeInformation","tags":[{"tag":1,"explicit":true}]}},{"name":"legActive","type":{"is":"BOOLEAN","tags":[{"tag":2,"explicit":false}]},"optional":true}]}
},"values":{

}}`;
