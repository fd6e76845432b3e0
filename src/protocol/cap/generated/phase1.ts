// Generated from asn1/ by "npm run generate". Do not edit.
import type { Reader } from '../../../asn1/ber/reader.ts';
import type { TypeCodecs } from '../../../asn1/ber/type-codec.ts';
import type { Writer } from '../../../asn1/ber/writer.ts';
import type { Catalogue } from '../../../asn1/compiler/catalogue.ts';
import type * as T from './phase1-types.ts';
import { decodeExtensions, encodeExtensions, decodeBearerCapability, encodeBearerCapability, decodeSubscriberState, encodeSubscriberState, decodeLocationInformation, encodeLocationInformation, decodeExt_BasicServiceCode, encodeExt_BasicServiceCode, decodeDestinationRoutingAddress, encodeDestinationRoutingAddress, decodeGenericNumbers, encodeGenericNumbers, decodeMonitorMode, encodeMonitorMode, decodeLegID, encodeLegID, decodeODisconnectSpecificInfo, encodeODisconnectSpecificInfo, decodeTDisconnectSpecificInfo, encodeTDisconnectSpecificInfo, decodeReceivingSideID, encodeReceivingSideID, decodeMiscCallInfo, encodeMiscCallInfo, decodeCancelFailedParameter, encodeCancelFailedParameter, decodeRequestedInfoErrorParameter, encodeRequestedInfoErrorParameter, decodeUnavailableNetworkResource, encodeUnavailableNetworkResource, decodeTaskRefusedParameter, encodeTaskRefusedParameter, decodeCAP_U_ABORT_REASON, encodeCAP_U_ABORT_REASON, decodeCAP_GPRS_ReferenceNumber, encodeCAP_GPRS_ReferenceNumber } from './phase4.ts';
import { decodeEventTypeBCSM, encodeEventTypeBCSM } from './phase2.ts';
import { decodeReleaseCallArg, encodeReleaseCallArg } from './phase3.ts';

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
      case 0xa:
        if (last < 4) last = 4; else if (!r.late(v.locationNumber, true)) break;
        v.locationNumber = r.octets(2, 10); continue;
      case 0xc:
        if (last < 5) last = 5; else if (!r.late(v.originalCalledPartyID, true)) break;
        v.originalCalledPartyID = r.octets(2, 10); continue;
      case 0xf:
        if (last < 6) last = 6; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 0x17:
        if (last < 7) last = 7; else if (!r.late(v.highLayerCompatibility, true)) break;
        v.highLayerCompatibility = r.octets(2, 2); continue;
      case 0x19:
        if (last < 8) last = 8; else if (!r.late(v.additionalCallingPartyNumber, true)) break;
        v.additionalCallingPartyNumber = r.octets(2, 16); continue;
      case 0x1b:
        if (last < 9) last = 9; else if (!r.late(v.bearerCapability, true)) break;
        v.bearerCapability = decodeBearerCapability(r.explicit()); continue;
      case 0x1c:
        if (last < 10) last = 10; else if (!r.late(v.eventTypeBCSM, true)) break;
        v.eventTypeBCSM = decodeEventTypeBCSM(r); continue;
      case 0x1d:
        if (last < 11) last = 11; else if (!r.late(v.redirectingPartyID, true)) break;
        v.redirectingPartyID = r.octets(2, 10); continue;
      case 0x1e:
        if (last < 12) last = 12; else if (!r.late(v.redirectionInformation, true)) break;
        v.redirectionInformation = r.octets(2, 2); continue;
      case 0x32:
        if (last < 13) last = 13; else if (!r.late(v.iMSI, true)) break;
        v.iMSI = r.octets(3, 8); continue;
      case 0x33:
        if (last < 14) last = 14; else if (!r.late(v.subscriberState, true)) break;
        v.subscriberState = decodeSubscriberState(r.explicit()); continue;
      case 0x34:
        if (last < 15) last = 15; else if (!r.late(v.locationInformation, true)) break;
        v.locationInformation = decodeLocationInformation(r); continue;
      case 0x35:
        if (last < 16) last = 16; else if (!r.late(v["ext-basicServiceCode"], true)) break;
        v["ext-basicServiceCode"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 0x36:
        if (last < 17) last = 17; else if (!r.late(v.callReferenceNumber, true)) break;
        v.callReferenceNumber = r.octets(1, 8); continue;
      case 0x37:
        if (last < 18) last = 18; else if (!r.late(v.mscAddress, true)) break;
        v.mscAddress = r.octets(1, 9); continue;
      case 0x38:
        if (last < 19) last = 19; else if (!r.late(v.calledPartyBCDNumber, true)) break;
        v.calledPartyBCDNumber = r.octets(1, 41); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["serviceKey"], at);
  return v;
}
export function encodeInitialDPArg(w: Writer, id: number, v: T.InitialDPArg): void {
  w.object(v);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey","calledPartyNumber","callingPartyNumber","callingPartysCategory","locationNumber","originalCalledPartyID","extensions","highLayerCompatibility","additionalCallingPartyNumber","bearerCapability","eventTypeBCSM","redirectingPartyID","redirectionInformation","iMSI","subscriberState","locationInformation","ext-basicServiceCode","callReferenceNumber","mscAddress","calledPartyBCDNumber"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x80, v.serviceKey, 0, 2147483647); keys++; }
    if (v.calledPartyNumber !== undefined) { field = "calledPartyNumber"; w.octets(0x82, v.calledPartyNumber, 2, 18); keys++; }
    if (v.callingPartyNumber !== undefined) { field = "callingPartyNumber"; w.octets(0x83, v.callingPartyNumber, 2, 10); keys++; }
    if (v.callingPartysCategory !== undefined) { field = "callingPartysCategory"; w.octets(0x85, v.callingPartysCategory, 1, 1); keys++; }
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
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["serviceKey","calledPartyNumber","callingPartyNumber","callingPartysCategory","locationNumber","originalCalledPartyID","extensions","highLayerCompatibility","additionalCallingPartyNumber","bearerCapability","eventTypeBCSM","redirectingPartyID","redirectionInformation","iMSI","subscriberState","locationInformation","ext-basicServiceCode","callReferenceNumber","mscAddress","calledPartyBCDNumber"]);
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
      case 6:
        if (last < 1) last = 1; else if (!r.late(v.originalCalledPartyID, true)) break;
        v.originalCalledPartyID = r.octets(2, 10); continue;
      case 0xa:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 0xe:
        if (last < 3) last = 3; else if (!r.late(v.genericNumbers, true)) break;
        v.genericNumbers = decodeGenericNumbers(r); continue;
      case 0x1c:
        if (last < 4) last = 4; else if (!r.late(v.callingPartysCategory, true)) break;
        v.callingPartysCategory = r.octets(1, 1); continue;
      case 0x1d:
        if (last < 5) last = 5; else if (!r.late(v.redirectingPartyID, true)) break;
        v.redirectingPartyID = r.octets(2, 10); continue;
      case 0x1e:
        if (last < 6) last = 6; else if (!r.late(v.redirectionInformation, true)) break;
        v.redirectionInformation = r.octets(2, 2); continue;
      case 0x37:
        if (last < 7) last = 7; else if (!r.late(v.suppressionOfAnnouncement, true)) break;
        v.suppressionOfAnnouncement = r.null(); continue;
      case 0x38:
        if (last < 8) last = 8; else if (!r.late(v.oCSIApplicable, true)) break;
        v.oCSIApplicable = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["destinationRoutingAddress"], at);
  return v;
}
export function encodeConnectArg(w: Writer, id: number, v: T.ConnectArg): void {
  w.object(v);
  if (v.destinationRoutingAddress === undefined) throw w.missing("destinationRoutingAddress", v, ["destinationRoutingAddress","originalCalledPartyID","extensions","genericNumbers","callingPartysCategory","redirectingPartyID","redirectionInformation","suppressionOfAnnouncement","oCSIApplicable"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.destinationRoutingAddress !== undefined) { field = "destinationRoutingAddress"; encodeDestinationRoutingAddress(w, 0xa0, v.destinationRoutingAddress); keys++; }
    if (v.originalCalledPartyID !== undefined) { field = "originalCalledPartyID"; w.octets(0x86, v.originalCalledPartyID, 2, 10); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaa, v.extensions); keys++; }
    if (v.genericNumbers !== undefined) { field = "genericNumbers"; encodeGenericNumbers(w, 0xae, v.genericNumbers); keys++; }
    if (v.callingPartysCategory !== undefined) { field = "callingPartysCategory"; w.octets(0x9c, v.callingPartysCategory, 1, 1); keys++; }
    if (v.redirectingPartyID !== undefined) { field = "redirectingPartyID"; w.octets(0x9d, v.redirectingPartyID, 2, 10); keys++; }
    if (v.redirectionInformation !== undefined) { field = "redirectionInformation"; w.octets(0x9e, v.redirectionInformation, 2, 2); keys++; }
    if (v.suppressionOfAnnouncement !== undefined) { field = "suppressionOfAnnouncement"; w.null(0x9f37, v.suppressionOfAnnouncement); keys++; }
    if (v.oCSIApplicable !== undefined) { field = "oCSIApplicable"; w.null(0x9f38, v.oCSIApplicable); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationRoutingAddress","originalCalledPartyID","extensions","genericNumbers","callingPartysCategory","redirectingPartyID","redirectionInformation","suppressionOfAnnouncement","oCSIApplicable"]);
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
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["eventTypeBCSM","monitorMode"], at);
  return v;
}
export function encodeBCSMEvent(w: Writer, id: number, v: T.BCSMEvent): void {
  w.object(v);
  if (v.eventTypeBCSM === undefined) throw w.missing("eventTypeBCSM", v, ["eventTypeBCSM","monitorMode","legID"]);
  if (v.monitorMode === undefined) throw w.missing("monitorMode", v, ["eventTypeBCSM","monitorMode","legID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.eventTypeBCSM !== undefined) { field = "eventTypeBCSM"; encodeEventTypeBCSM(w, 0x80, v.eventTypeBCSM); keys++; }
    if (v.monitorMode !== undefined) { field = "monitorMode"; encodeMonitorMode(w, 0x81, v.monitorMode); keys++; }
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa2); encodeLegID(w, v.legID); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["eventTypeBCSM","monitorMode","legID"]);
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

export function decodeEventSpecificInformationBCSM(r: Reader): T.EventSpecificInformationBCSM {
  switch (r.tag) {
    case 7: return { "oDisconnectSpecificInfo": decodeODisconnectSpecificInfo(r) };
    case 0xc: return { "tDisconnectSpecificInfo": decodeTDisconnectSpecificInfo(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeEventSpecificInformationBCSM(w: Writer, v: T.EventSpecificInformationBCSM): void {
  w.object(v);
  let field = "";
  try {
    if (v.oDisconnectSpecificInfo !== undefined) { field = "oDisconnectSpecificInfo"; encodeODisconnectSpecificInfo(w, 0xa7, v.oDisconnectSpecificInfo); }
    else if (v.tDisconnectSpecificInfo !== undefined) { field = "tDisconnectSpecificInfo"; encodeTDisconnectSpecificInfo(w, 0xac, v.tDisconnectSpecificInfo); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["oDisconnectSpecificInfo","tDisconnectSpecificInfo"]);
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

export const CODECS: TypeCodecs = {
  "InitialDPArg": {
    decode(r) { return decodeInitialDPArg(r.expect(0x2000010)); },
    encode(w, v: T.InitialDPArg) { encodeInitialDPArg(w, 0x30, v); },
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
    {"name":"connect","code":20,"argument":"ConnectArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"releaseCall","code":22,"argument":"ReleaseCallArg","class":4,"timer":"short","errors":[]},
    {"name":"requestReportBCSMEvent","code":23,"argument":"RequestReportBCSMEventArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"eventReportBCSM","code":24,"argument":"EventReportBCSMArg","class":4,"timer":"short","errors":[]},
    {"name":"continue","code":31,"class":4,"timer":"short","errors":[]},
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
    {"name":"gsmSSF-gsmSCF","id":"0.4.0.0.1.0.50.0","service":"call","initiator":["initialDP","eventReportBCSM"],"responder":["connect","continue","releaseCall","requestReportBCSMEvent","activityTest"]},
  ],
  userInformation: [
    {"name":"abortReason","id":"0.4.0.0.1.1.2.2","type":"CAP-U-ABORT-REASON"},
    {"name":"gprsReferenceNumber","id":"0.4.0.0.1.1.5.2","type":"CAP-GPRS-ReferenceNumber"},
  ],
  extensions: [
  ],
};

export const DEFINITIONS: string = `{"types":{
"InitialDPArg":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}},{"name":"calledPartyNumber","type":{"is":"CalledPartyNumber","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"callingPartyNumber","type":{"is":"CallingPartyNumber","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"locationNumber","type":{"is":"LocationNumber","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"highLayerCompatibility","type":{"is":"HighLayerCompatibility","tags":[{"tag":23,"explicit":false}]},"optional":true},{"name":"additionalCallingPartyNumber","type":{"is":"AdditionalCallingPartyNumber","tags":[{"tag":25,"explicit":false}]},"optional":true},{"name":"bearerCapability","type":{"is":"BearerCapability","tags":[{"tag":27,"explicit":true}]},"optional":true},{"name":"eventTypeBCSM","type":{"is":"EventTypeBCSM","tags":[{"tag":28,"explicit":false}]},"optional":true},{"name":"redirectingPartyID","type":{"is":"RedirectingPartyID","tags":[{"tag":29,"explicit":false}]},"optional":true},{"name":"redirectionInformation","type":{"is":"RedirectionInformation","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"iMSI","type":{"is":"IMSI","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"subscriberState","type":{"is":"SubscriberState","tags":[{"tag":51,"explicit":true}]},"optional":true},{"name":"locationInformation","type":{"is":"LocationInformation","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"ext-basicServiceCode","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":53,"explicit":true}]},"optional":true},{"name":"callReferenceNumber","type":{"is":"CallReferenceNumber","tags":[{"tag":54,"explicit":false}]},"optional":true},{"name":"mscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"calledPartyBCDNumber","type":{"is":"CalledPartyBCDNumber","tags":[{"tag":56,"explicit":false}]},"optional":true}]},
"ConnectArg":{"is":"SEQUENCE","fields":[{"name":"destinationRoutingAddress","type":{"is":"DestinationRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"genericNumbers","type":{"is":"GenericNumbers","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":28,"explicit":false}]},"optional":true},{"name":"redirectingPartyID","type":{"is":"RedirectingPartyID","tags":[{"tag":29,"explicit":false}]},"optional":true},{"name":"redirectionInformation","type":{"is":"RedirectionInformation","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"suppressionOfAnnouncement","type":{"is":"SuppressionOfAnnouncement","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"oCSIApplicable","type":{"is":"OCSIApplicable","tags":[{"tag":56,"explicit":false}]},"optional":true}]},
"BCSMEvent":{"is":"SEQUENCE","fields":[{"name":"eventTypeBCSM","type":{"is":"EventTypeBCSM","tags":[{"tag":0,"explicit":false}]}},{"name":"monitorMode","type":{"is":"MonitorMode","tags":[{"tag":1,"explicit":false}]}},{"name":"legID","type":{"is":"LegID","tags":[{"tag":2,"explicit":true}]},"optional":true}]},
"EventSpecificInformationBCSM":{"is":"CHOICE","fields":[{"name":"oDisconnectSpecificInfo","type":{"is":"ODisconnectSpecificInfo","tags":[{"tag":7,"explicit":false}]}},{"name":"tDisconnectSpecificInfo","type":{"is":"TDisconnectSpecificInfo","tags":[{"tag":12,"explicit":false}]}}]}
},"values":{

}}`;
