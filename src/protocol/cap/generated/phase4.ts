// Generated from asn1/ by "npm run generate". Do not edit.
import type { Reader } from '../../../asn1/ber/reader.ts';
import type { TypeCodecs } from '../../../asn1/ber/type-codec.ts';
import type { Writer } from '../../../asn1/ber/writer.ts';
import type { Catalogue } from '../../../asn1/compiler/catalogue.ts';
import type * as T from './phase4-types.ts';

export function decodeCGEncountered(r: Reader): T.CGEncountered {
  const number = r.number();
  switch (number) {
    case 0: return "noCGencountered";
    case 1: return "manualCGencountered";
    case 2: return "scpOverload";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeCGEncountered(w: Writer, id: number, v: T.CGEncountered): void {
  switch (v) {
    case "noCGencountered": w.octet(id, 0); break;
    case "manualCGencountered": w.octet(id, 1); break;
    case "scpOverload": w.octet(id, 2); break;
    default: w.unnamed(id, v, ["noCGencountered","manualCGencountered","scpOverload"]);
  }
}

export function decodeExtensionField_type(r: Reader): T.ExtensionField_type {
  switch (r.tag) {
    case 0x2000002: return { "local": r.integer(-Infinity, Infinity) };
    case 0x2000006: return { "global": r.oid() };
    default: return r.unknownAlternative();
  }
}
export function encodeExtensionField_type(w: Writer, v: T.ExtensionField_type): void {
  w.object(v);
  let field = "";
  try {
    if (v.local !== undefined) { field = "local"; w.integer(2, v.local, -Infinity, Infinity); }
    else if (v.global !== undefined) { field = "global"; w.oid(6, v.global); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["local","global"]);
}

export function decodeCriticalityType(r: Reader): T.CriticalityType {
  const number = r.number();
  switch (number) {
    case 0: return "ignore";
    case 1: return "abort";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeCriticalityType(w: Writer, id: number, v: T.CriticalityType): void {
  switch (v) {
    case "ignore": w.octet(id, 0); break;
    case "abort": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["ignore","abort"]);
  }
}

export function decodeExtensionField(r: Reader): T.ExtensionField {
  const v = {} as T.ExtensionField;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x2000002:
        if (last < 0) last = 0; else if (!r.late(v.type, true)) break;
        v.type = decodeExtensionField_type(r); required++; continue;
      case 0x2000006:
        if (last < 0) last = 0; else if (!r.late(v.type, true)) break;
        v.type = decodeExtensionField_type(r); required++; continue;
      case 0x200000a:
        if (last < 1) last = 1; else if (!r.late(v.criticality, true)) break;
        v.criticality = decodeCriticalityType(r); continue;
      case 1:
        if (last < 2) last = 2; else if (!r.late(v.value, true)) break;
        v.value = r.explicitOpen().element(); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["type","value"], at);
  return v;
}
export function encodeExtensionField(w: Writer, id: number, v: T.ExtensionField): void {
  w.object(v);
  if (v.type === undefined) throw w.missing("type", v, ["type","criticality","value"]);
  if (v.value === undefined) throw w.missing("value", v, ["type","criticality","value"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.type !== undefined) { field = "type"; encodeExtensionField_type(w, v.type); keys++; }
    if (v.criticality !== undefined) { field = "criticality"; encodeCriticalityType(w, 0xa, v.criticality); keys++; }
    if (v.value !== undefined) { field = "value"; const s0 = w.open(0xa1); w.element(v.value); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["type","criticality","value"]);
  w.close(start);
}

export function decodeExtensions(r: Reader): T.Extensions {
  const v: T.Extensions = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeExtensionField(r.expect(0x2000010)));
  }
  r.count(v.length, 1, 10, "items", at);
  return v;
}
export function encodeExtensions(w: Writer, id: number, v: T.Extensions): void {
  w.list(v, 1, 10);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeExtensionField(w, 0x30, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeBearerCapability(r: Reader): T.BearerCapability {
  switch (r.tag) {
    case 0: return { "bearerCap": r.octets(2, 11) };
    default: return r.unknownAlternative();
  }
}
export function encodeBearerCapability(w: Writer, v: T.BearerCapability): void {
  w.object(v);
  let field = "";
  try {
    if (v.bearerCap !== undefined) { field = "bearerCap"; w.octets(0x80, v.bearerCap, 2, 11); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["bearerCap"]);
}

export function decodeEventTypeBCSM(r: Reader): T.EventTypeBCSM {
  const number = r.number();
  switch (number) {
    case 2: return "collectedInfo";
    case 3: return "analyzedInformation";
    case 4: return "routeSelectFailure";
    case 5: return "oCalledPartyBusy";
    case 6: return "oNoAnswer";
    case 7: return "oAnswer";
    case 8: return "oMidCall";
    case 9: return "oDisconnect";
    case 10: return "oAbandon";
    case 12: return "termAttemptAuthorized";
    case 13: return "tBusy";
    case 14: return "tNoAnswer";
    case 15: return "tAnswer";
    case 16: return "tMidCall";
    case 17: return "tDisconnect";
    case 18: return "tAbandon";
    case 19: return "oTermSeized";
    case 27: return "callAccepted";
    case 50: return "oChangeOfPosition";
    case 51: return "tChangeOfPosition";
    case 52: return "oServiceChange";
    case 53: return "tServiceChange";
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
    case "oMidCall": w.octet(id, 8); break;
    case "oDisconnect": w.octet(id, 9); break;
    case "oAbandon": w.octet(id, 10); break;
    case "termAttemptAuthorized": w.octet(id, 12); break;
    case "tBusy": w.octet(id, 13); break;
    case "tNoAnswer": w.octet(id, 14); break;
    case "tAnswer": w.octet(id, 15); break;
    case "tMidCall": w.octet(id, 16); break;
    case "tDisconnect": w.octet(id, 17); break;
    case "tAbandon": w.octet(id, 18); break;
    case "oTermSeized": w.octet(id, 19); break;
    case "callAccepted": w.octet(id, 27); break;
    case "oChangeOfPosition": w.octet(id, 50); break;
    case "tChangeOfPosition": w.octet(id, 51); break;
    case "oServiceChange": w.octet(id, 52); break;
    case "tServiceChange": w.octet(id, 53); break;
    default: w.unnamed(id, v, ["collectedInfo","analyzedInformation","routeSelectFailure","oCalledPartyBusy","oNoAnswer","oAnswer","oMidCall","oDisconnect","oAbandon","termAttemptAuthorized","tBusy","tNoAnswer","tAnswer","tMidCall","tDisconnect","tAbandon","oTermSeized","callAccepted","oChangeOfPosition","tChangeOfPosition","oServiceChange","tServiceChange"]);
  }
}

export function decodeForwardServiceInteractionInd(r: Reader): T.ForwardServiceInteractionInd {
  const v = {} as T.ForwardServiceInteractionInd;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 1:
        if (last < 0) last = 0; else if (!r.late(v.conferenceTreatmentIndicator, true)) break;
        v.conferenceTreatmentIndicator = r.octets(1, 1); continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.callDiversionTreatmentIndicator, true)) break;
        v.callDiversionTreatmentIndicator = r.octets(1, 1); continue;
      case 4:
        if (last < 2) last = 2; else if (!r.late(v.callingPartyRestrictionIndicator, true)) break;
        v.callingPartyRestrictionIndicator = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeForwardServiceInteractionInd(w: Writer, id: number, v: T.ForwardServiceInteractionInd): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.conferenceTreatmentIndicator !== undefined) { field = "conferenceTreatmentIndicator"; w.octets(0x81, v.conferenceTreatmentIndicator, 1, 1); keys++; }
    if (v.callDiversionTreatmentIndicator !== undefined) { field = "callDiversionTreatmentIndicator"; w.octets(0x82, v.callDiversionTreatmentIndicator, 1, 1); keys++; }
    if (v.callingPartyRestrictionIndicator !== undefined) { field = "callingPartyRestrictionIndicator"; w.octets(0x84, v.callingPartyRestrictionIndicator, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["conferenceTreatmentIndicator","callDiversionTreatmentIndicator","callingPartyRestrictionIndicator"]);
  w.close(start);
}

export function decodeBackwardServiceInteractionInd(r: Reader): T.BackwardServiceInteractionInd {
  const v = {} as T.BackwardServiceInteractionInd;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 1:
        if (last < 0) last = 0; else if (!r.late(v.conferenceTreatmentIndicator, true)) break;
        v.conferenceTreatmentIndicator = r.octets(1, 1); continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.callCompletionTreatmentIndicator, true)) break;
        v.callCompletionTreatmentIndicator = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeBackwardServiceInteractionInd(w: Writer, id: number, v: T.BackwardServiceInteractionInd): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.conferenceTreatmentIndicator !== undefined) { field = "conferenceTreatmentIndicator"; w.octets(0x81, v.conferenceTreatmentIndicator, 1, 1); keys++; }
    if (v.callCompletionTreatmentIndicator !== undefined) { field = "callCompletionTreatmentIndicator"; w.octets(0x82, v.callCompletionTreatmentIndicator, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["conferenceTreatmentIndicator","callCompletionTreatmentIndicator"]);
  w.close(start);
}

export function decodeBothwayThroughConnectionInd(r: Reader): T.BothwayThroughConnectionInd {
  const number = r.number();
  switch (number) {
    case 0: return "bothwayPathRequired";
    case 1: return "bothwayPathNotRequired";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeBothwayThroughConnectionInd(w: Writer, id: number, v: T.BothwayThroughConnectionInd): void {
  switch (v) {
    case "bothwayPathRequired": w.octet(id, 0); break;
    case "bothwayPathNotRequired": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["bothwayPathRequired","bothwayPathNotRequired"]);
  }
}

export function decodeConnectedNumberTreatmentInd(r: Reader): T.ConnectedNumberTreatmentInd {
  const number = r.number();
  switch (number) {
    case 0: return "noINImpact";
    case 1: return "presentationRestricted";
    case 2: return "presentCalledINNumber";
    case 3: return "presentCallINNumberRestricted";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeConnectedNumberTreatmentInd(w: Writer, id: number, v: T.ConnectedNumberTreatmentInd): void {
  switch (v) {
    case "noINImpact": w.octet(id, 0); break;
    case "presentationRestricted": w.octet(id, 1); break;
    case "presentCalledINNumber": w.octet(id, 2); break;
    case "presentCallINNumberRestricted": w.octet(id, 3); break;
    default: w.unnamed(id, v, ["noINImpact","presentationRestricted","presentCalledINNumber","presentCallINNumberRestricted"]);
  }
}

export function decodeServiceInteractionIndicatorsTwo(r: Reader): T.ServiceInteractionIndicatorsTwo {
  const v = {} as T.ServiceInteractionIndicatorsTwo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.forwardServiceInteractionInd, true)) break;
        v.forwardServiceInteractionInd = decodeForwardServiceInteractionInd(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.backwardServiceInteractionInd, true)) break;
        v.backwardServiceInteractionInd = decodeBackwardServiceInteractionInd(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.bothwayThroughConnectionInd, true)) break;
        v.bothwayThroughConnectionInd = decodeBothwayThroughConnectionInd(r); continue;
      case 4:
        if (last < 3) last = 3; else if (!r.late(v.connectedNumberTreatmentInd, true)) break;
        v.connectedNumberTreatmentInd = decodeConnectedNumberTreatmentInd(r); continue;
      case 0xd:
        if (last < 4) last = 4; else if (!r.late(v.nonCUGCall, true)) break;
        v.nonCUGCall = r.null(); continue;
      case 0x32:
        if (last < 5) last = 5; else if (!r.late(v.holdTreatmentIndicator, true)) break;
        v.holdTreatmentIndicator = r.octets(1, 1); continue;
      case 0x33:
        if (last < 6) last = 6; else if (!r.late(v.cwTreatmentIndicator, true)) break;
        v.cwTreatmentIndicator = r.octets(1, 1); continue;
      case 0x34:
        if (last < 7) last = 7; else if (!r.late(v.ectTreatmentIndicator, true)) break;
        v.ectTreatmentIndicator = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeServiceInteractionIndicatorsTwo(w: Writer, id: number, v: T.ServiceInteractionIndicatorsTwo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.forwardServiceInteractionInd !== undefined) { field = "forwardServiceInteractionInd"; encodeForwardServiceInteractionInd(w, 0xa0, v.forwardServiceInteractionInd); keys++; }
    if (v.backwardServiceInteractionInd !== undefined) { field = "backwardServiceInteractionInd"; encodeBackwardServiceInteractionInd(w, 0xa1, v.backwardServiceInteractionInd); keys++; }
    if (v.bothwayThroughConnectionInd !== undefined) { field = "bothwayThroughConnectionInd"; encodeBothwayThroughConnectionInd(w, 0x82, v.bothwayThroughConnectionInd); keys++; }
    if (v.connectedNumberTreatmentInd !== undefined) { field = "connectedNumberTreatmentInd"; encodeConnectedNumberTreatmentInd(w, 0x84, v.connectedNumberTreatmentInd); keys++; }
    if (v.nonCUGCall !== undefined) { field = "nonCUGCall"; w.null(0x8d, v.nonCUGCall); keys++; }
    if (v.holdTreatmentIndicator !== undefined) { field = "holdTreatmentIndicator"; w.octets(0x9f32, v.holdTreatmentIndicator, 1, 1); keys++; }
    if (v.cwTreatmentIndicator !== undefined) { field = "cwTreatmentIndicator"; w.octets(0x9f33, v.cwTreatmentIndicator, 1, 1); keys++; }
    if (v.ectTreatmentIndicator !== undefined) { field = "ectTreatmentIndicator"; w.octets(0x9f34, v.ectTreatmentIndicator, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["forwardServiceInteractionInd","backwardServiceInteractionInd","bothwayThroughConnectionInd","connectedNumberTreatmentInd","nonCUGCall","holdTreatmentIndicator","cwTreatmentIndicator","ectTreatmentIndicator"]);
  w.close(start);
}

export function decodeNotReachableReason(r: Reader): T.NotReachableReason {
  const number = r.number();
  switch (number) {
    case 0: return "msPurged";
    case 1: return "imsiDetached";
    case 2: return "restrictedArea";
    case 3: return "notRegistered";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeNotReachableReason(w: Writer, id: number, v: T.NotReachableReason): void {
  switch (v) {
    case "msPurged": w.octet(id, 0); break;
    case "imsiDetached": w.octet(id, 1); break;
    case "restrictedArea": w.octet(id, 2); break;
    case "notRegistered": w.octet(id, 3); break;
    default: w.unnamed(id, v, ["msPurged","imsiDetached","restrictedArea","notRegistered"]);
  }
}

export function decodeSubscriberState(r: Reader): T.SubscriberState {
  switch (r.tag) {
    case 0: return { "assumedIdle": r.null() };
    case 1: return { "camelBusy": r.null() };
    case 0x200000a: return { "netDetNotReachable": decodeNotReachableReason(r) };
    case 2: return { "notProvidedFromVLR": r.null() };
    default: return r.unknownAlternative();
  }
}
export function encodeSubscriberState(w: Writer, v: T.SubscriberState): void {
  w.object(v);
  let field = "";
  try {
    if (v.assumedIdle !== undefined) { field = "assumedIdle"; w.null(0x80, v.assumedIdle); }
    else if (v.camelBusy !== undefined) { field = "camelBusy"; w.null(0x81, v.camelBusy); }
    else if (v.netDetNotReachable !== undefined) { field = "netDetNotReachable"; encodeNotReachableReason(w, 0xa, v.netDetNotReachable); }
    else if (v.notProvidedFromVLR !== undefined) { field = "notProvidedFromVLR"; w.null(0x82, v.notProvidedFromVLR); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["assumedIdle","camelBusy","netDetNotReachable","notProvidedFromVLR"]);
}

export function decodeCellGlobalIdOrServiceAreaIdOrLAI(r: Reader): T.CellGlobalIdOrServiceAreaIdOrLAI {
  switch (r.tag) {
    case 0: return { "cellGlobalIdOrServiceAreaIdFixedLength": r.octets(7, 7) };
    case 1: return { "laiFixedLength": r.octets(5, 5) };
    default: return r.unknownAlternative();
  }
}
export function encodeCellGlobalIdOrServiceAreaIdOrLAI(w: Writer, v: T.CellGlobalIdOrServiceAreaIdOrLAI): void {
  w.object(v);
  let field = "";
  try {
    if (v.cellGlobalIdOrServiceAreaIdFixedLength !== undefined) { field = "cellGlobalIdOrServiceAreaIdFixedLength"; w.octets(0x80, v.cellGlobalIdOrServiceAreaIdFixedLength, 7, 7); }
    else if (v.laiFixedLength !== undefined) { field = "laiFixedLength"; w.octets(0x81, v.laiFixedLength, 5, 5); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["cellGlobalIdOrServiceAreaIdFixedLength","laiFixedLength"]);
}

export function decodePrivateExtension(r: Reader): T.PrivateExtension {
  const v = {} as T.PrivateExtension;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x2000006:
        if (last < 0) { last = 0; v.extId = r.oid(); required++; continue; }
        if (last < 1) last = 1; else if (!r.late(v.extType, true)) break;
        v.extType = r.element(); continue;
      default: if (last < 1) last = 1; else if (!r.late(v.extType, true)) break; v.extType = r.element(); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["extId"], at);
  return v;
}
export function encodePrivateExtension(w: Writer, id: number, v: T.PrivateExtension): void {
  w.object(v);
  if (v.extId === undefined) throw w.missing("extId", v, ["extId","extType"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.extId !== undefined) { field = "extId"; w.oid(6, v.extId); keys++; }
    if (v.extType !== undefined) { field = "extType"; w.element(v.extType); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["extId","extType"]);
  w.close(start);
}

export function decodePrivateExtensionList(r: Reader): T.PrivateExtensionList {
  const v: T.PrivateExtensionList = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodePrivateExtension(r.expect(0x2000010)));
  }
  r.count(v.length, 1, 10, "items", at);
  return v;
}
export function encodePrivateExtensionList(w: Writer, id: number, v: T.PrivateExtensionList): void {
  w.list(v, 1, 10);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodePrivateExtension(w, 0x30, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodePCS_Extensions(r: Reader): T.PCS_Extensions {
  const v = {} as T.PCS_Extensions;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodePCS_Extensions(w: Writer, id: number, v: T.PCS_Extensions): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
  w.close(start);
}

export function decodeExtensionContainer(r: Reader): T.ExtensionContainer {
  const v = {} as T.ExtensionContainer;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.privateExtensionList, true)) break;
        v.privateExtensionList = decodePrivateExtensionList(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v["pcs-Extensions"], true)) break;
        v["pcs-Extensions"] = decodePCS_Extensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeExtensionContainer(w: Writer, id: number, v: T.ExtensionContainer): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.privateExtensionList !== undefined) { field = "privateExtensionList"; encodePrivateExtensionList(w, 0xa0, v.privateExtensionList); keys++; }
    if (v["pcs-Extensions"] !== undefined) { field = "pcs-Extensions"; encodePCS_Extensions(w, 0xa1, v["pcs-Extensions"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["privateExtensionList","pcs-Extensions"]);
  w.close(start);
}

export function decodeLocationInformationEPS(r: Reader): T.LocationInformationEPS {
  const v = {} as T.LocationInformationEPS;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["e-utranCellGlobalIdentity"], true)) break;
        v["e-utranCellGlobalIdentity"] = r.octets(7, 7); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.trackingAreaIdentity, true)) break;
        v.trackingAreaIdentity = r.octets(5, 5); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.extensionContainer, true)) break;
        v.extensionContainer = decodeExtensionContainer(r); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.geographicalInformation, true)) break;
        v.geographicalInformation = r.octets(8, 8); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.geodeticInformation, true)) break;
        v.geodeticInformation = r.octets(10, 10); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.currentLocationRetrieved, true)) break;
        v.currentLocationRetrieved = r.null(); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.ageOfLocationInformation, true)) break;
        v.ageOfLocationInformation = r.integer(0, 32767); continue;
      case 7:
        if (last < 7) last = 7; else if (!r.late(v["mme-Name"], true)) break;
        v["mme-Name"] = r.octets(9, 255); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeLocationInformationEPS(w: Writer, id: number, v: T.LocationInformationEPS): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["e-utranCellGlobalIdentity"] !== undefined) { field = "e-utranCellGlobalIdentity"; w.octets(0x80, v["e-utranCellGlobalIdentity"], 7, 7); keys++; }
    if (v.trackingAreaIdentity !== undefined) { field = "trackingAreaIdentity"; w.octets(0x81, v.trackingAreaIdentity, 5, 5); keys++; }
    if (v.extensionContainer !== undefined) { field = "extensionContainer"; encodeExtensionContainer(w, 0xa2, v.extensionContainer); keys++; }
    if (v.geographicalInformation !== undefined) { field = "geographicalInformation"; w.octets(0x83, v.geographicalInformation, 8, 8); keys++; }
    if (v.geodeticInformation !== undefined) { field = "geodeticInformation"; w.octets(0x84, v.geodeticInformation, 10, 10); keys++; }
    if (v.currentLocationRetrieved !== undefined) { field = "currentLocationRetrieved"; w.null(0x85, v.currentLocationRetrieved); keys++; }
    if (v.ageOfLocationInformation !== undefined) { field = "ageOfLocationInformation"; w.integer(0x86, v.ageOfLocationInformation, 0, 32767); keys++; }
    if (v["mme-Name"] !== undefined) { field = "mme-Name"; w.octets(0x87, v["mme-Name"], 9, 255); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["e-utranCellGlobalIdentity","trackingAreaIdentity","extensionContainer","geographicalInformation","geodeticInformation","currentLocationRetrieved","ageOfLocationInformation","mme-Name"]);
  w.close(start);
}

export function decodeUserCSGInformation(r: Reader): T.UserCSGInformation {
  const v = {} as T.UserCSGInformation;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["csg-Id"], true)) break;
        v["csg-Id"] = r.bits(27, 27); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.extensionContainer, true)) break;
        v.extensionContainer = decodeExtensionContainer(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.accessMode, true)) break;
        v.accessMode = r.octets(1, 1); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.cmi, true)) break;
        v.cmi = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["csg-Id"], at);
  return v;
}
export function encodeUserCSGInformation(w: Writer, id: number, v: T.UserCSGInformation): void {
  w.object(v);
  if (v["csg-Id"] === undefined) throw w.missing("csg-Id", v, ["csg-Id","extensionContainer","accessMode","cmi"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["csg-Id"] !== undefined) { field = "csg-Id"; w.bits(0x80, v["csg-Id"], 27, 27); keys++; }
    if (v.extensionContainer !== undefined) { field = "extensionContainer"; encodeExtensionContainer(w, 0xa1, v.extensionContainer); keys++; }
    if (v.accessMode !== undefined) { field = "accessMode"; w.octets(0x82, v.accessMode, 1, 1); keys++; }
    if (v.cmi !== undefined) { field = "cmi"; w.octets(0x83, v.cmi, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["csg-Id","extensionContainer","accessMode","cmi"]);
  w.close(start);
}

export function decodeLocationInformation(r: Reader): T.LocationInformation {
  const v = {} as T.LocationInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x2000002:
        if (last < 0) last = 0; else if (!r.late(v.ageOfLocationInformation, true)) break;
        v.ageOfLocationInformation = r.integer(0, 32767); continue;
      case 0:
        if (last < 1) last = 1; else if (!r.late(v.geographicalInformation, true)) break;
        v.geographicalInformation = r.octets(8, 8); continue;
      case 1:
        if (last < 2) last = 2; else if (!r.late(v["vlr-number"], true)) break;
        v["vlr-number"] = r.octets(1, 9); continue;
      case 2:
        if (last < 3) last = 3; else if (!r.late(v.locationNumber, true)) break;
        v.locationNumber = r.octets(2, 10); continue;
      case 3:
        if (last < 4) last = 4; else if (!r.late(v.cellGlobalIdOrServiceAreaIdOrLAI, true)) break;
        v.cellGlobalIdOrServiceAreaIdOrLAI = r.constructed ? decodeCellGlobalIdOrServiceAreaIdOrLAI(r.explicit()) : r.bareAlternative([["cellGlobalIdOrServiceAreaIdFixedLength",7],["laiFixedLength",5]]); continue;
      case 4:
        if (last < 5) last = 5; else if (!r.late(v.extensionContainer, true)) break;
        v.extensionContainer = decodeExtensionContainer(r); continue;
      case 5:
        if (last < 6) last = 6; else if (!r.late(v["selectedLSA-Id"], true)) break;
        v["selectedLSA-Id"] = r.octets(3, 3); continue;
      case 6:
        if (last < 7) last = 7; else if (!r.late(v["msc-Number"], true)) break;
        v["msc-Number"] = r.octets(1, 9); continue;
      case 7:
        if (last < 8) last = 8; else if (!r.late(v.geodeticInformation, true)) break;
        v.geodeticInformation = r.octets(10, 10); continue;
      case 8:
        if (last < 9) last = 9; else if (!r.late(v.currentLocationRetrieved, true)) break;
        v.currentLocationRetrieved = r.null(); continue;
      case 9:
        if (last < 10) last = 10; else if (!r.late(v["sai-Present"], true)) break;
        v["sai-Present"] = r.null(); continue;
      case 0xa:
        if (last < 11) last = 11; else if (!r.late(v.locationInformationEPS, true)) break;
        v.locationInformationEPS = decodeLocationInformationEPS(r); continue;
      case 0xb:
        if (last < 12) last = 12; else if (!r.late(v.userCSGInformation, true)) break;
        v.userCSGInformation = decodeUserCSGInformation(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeLocationInformation(w: Writer, id: number, v: T.LocationInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.ageOfLocationInformation !== undefined) { field = "ageOfLocationInformation"; w.integer(2, v.ageOfLocationInformation, 0, 32767); keys++; }
    if (v.geographicalInformation !== undefined) { field = "geographicalInformation"; w.octets(0x80, v.geographicalInformation, 8, 8); keys++; }
    if (v["vlr-number"] !== undefined) { field = "vlr-number"; w.octets(0x81, v["vlr-number"], 1, 9); keys++; }
    if (v.locationNumber !== undefined) { field = "locationNumber"; w.octets(0x82, v.locationNumber, 2, 10); keys++; }
    if (v.cellGlobalIdOrServiceAreaIdOrLAI !== undefined) { field = "cellGlobalIdOrServiceAreaIdOrLAI"; const s0 = w.open(0xa3); encodeCellGlobalIdOrServiceAreaIdOrLAI(w, v.cellGlobalIdOrServiceAreaIdOrLAI); w.close(s0); keys++; }
    if (v.extensionContainer !== undefined) { field = "extensionContainer"; encodeExtensionContainer(w, 0xa4, v.extensionContainer); keys++; }
    if (v["selectedLSA-Id"] !== undefined) { field = "selectedLSA-Id"; w.octets(0x85, v["selectedLSA-Id"], 3, 3); keys++; }
    if (v["msc-Number"] !== undefined) { field = "msc-Number"; w.octets(0x86, v["msc-Number"], 1, 9); keys++; }
    if (v.geodeticInformation !== undefined) { field = "geodeticInformation"; w.octets(0x87, v.geodeticInformation, 10, 10); keys++; }
    if (v.currentLocationRetrieved !== undefined) { field = "currentLocationRetrieved"; w.null(0x88, v.currentLocationRetrieved); keys++; }
    if (v["sai-Present"] !== undefined) { field = "sai-Present"; w.null(0x89, v["sai-Present"]); keys++; }
    if (v.locationInformationEPS !== undefined) { field = "locationInformationEPS"; encodeLocationInformationEPS(w, 0xaa, v.locationInformationEPS); keys++; }
    if (v.userCSGInformation !== undefined) { field = "userCSGInformation"; encodeUserCSGInformation(w, 0xab, v.userCSGInformation); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["ageOfLocationInformation","geographicalInformation","vlr-number","locationNumber","cellGlobalIdOrServiceAreaIdOrLAI","extensionContainer","selectedLSA-Id","msc-Number","geodeticInformation","currentLocationRetrieved","sai-Present","locationInformationEPS","userCSGInformation"]);
  w.close(start);
}

export function decodeExt_BasicServiceCode(r: Reader): T.Ext_BasicServiceCode {
  switch (r.tag) {
    case 2: return { "ext-BearerService": r.octets(1, 5) };
    case 3: return { "ext-Teleservice": r.octets(1, 5) };
    default: return r.unknownAlternative();
  }
}
export function encodeExt_BasicServiceCode(w: Writer, v: T.Ext_BasicServiceCode): void {
  w.object(v);
  let field = "";
  try {
    if (v["ext-BearerService"] !== undefined) { field = "ext-BearerService"; w.octets(0x82, v["ext-BearerService"], 1, 5); }
    else if (v["ext-Teleservice"] !== undefined) { field = "ext-Teleservice"; w.octets(0x83, v["ext-Teleservice"], 1, 5); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["ext-BearerService","ext-Teleservice"]);
}

export function decodeUU_Data(r: Reader): T.UU_Data {
  const v = {} as T.UU_Data;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.uuIndicator, true)) break;
        v.uuIndicator = r.octets(1, 1); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.uui, true)) break;
        v.uui = r.octets(1, 131); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.uusCFInteraction, true)) break;
        v.uusCFInteraction = r.null(); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.extensionContainer, true)) break;
        v.extensionContainer = decodeExtensionContainer(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeUU_Data(w: Writer, id: number, v: T.UU_Data): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.uuIndicator !== undefined) { field = "uuIndicator"; w.octets(0x80, v.uuIndicator, 1, 1); keys++; }
    if (v.uui !== undefined) { field = "uui"; w.octets(0x81, v.uui, 1, 131); keys++; }
    if (v.uusCFInteraction !== undefined) { field = "uusCFInteraction"; w.null(0x82, v.uusCFInteraction); keys++; }
    if (v.extensionContainer !== undefined) { field = "extensionContainer"; encodeExtensionContainer(w, 0xa3, v.extensionContainer); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["uuIndicator","uui","uusCFInteraction","extensionContainer"]);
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
        if (last < 0) last = 0; else if (!r.late(v.gmscAddress, true)) break;
        v.gmscAddress = r.octets(1, 9); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.forwardingDestinationNumber, true)) break;
        v.forwardingDestinationNumber = r.octets(2, 18); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v["ms-Classmark2"], true)) break;
        v["ms-Classmark2"] = r.octets(3, 3); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.iMEI, true)) break;
        v.iMEI = r.octets(8, 8); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.supportedCamelPhases, true)) break;
        v.supportedCamelPhases = r.bits(1, 16); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.offeredCamel4Functionalities, true)) break;
        v.offeredCamel4Functionalities = r.bits(15, 64); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.bearerCapability2, true)) break;
        v.bearerCapability2 = decodeBearerCapability(r.explicit()); continue;
      case 7:
        if (last < 7) last = 7; else if (!r.late(v["ext-basicServiceCode2"], true)) break;
        v["ext-basicServiceCode2"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 8:
        if (last < 8) last = 8; else if (!r.late(v.highLayerCompatibility2, true)) break;
        v.highLayerCompatibility2 = r.octets(2, 2); continue;
      case 9:
        if (last < 9) last = 9; else if (!r.late(v.lowLayerCompatibility, true)) break;
        v.lowLayerCompatibility = r.octets(1, 16); continue;
      case 0xa:
        if (last < 10) last = 10; else if (!r.late(v.lowLayerCompatibility2, true)) break;
        v.lowLayerCompatibility2 = r.octets(1, 16); continue;
      case 0xb:
        if (last < 11) last = 11; else if (!r.late(v.enhancedDialledServicesAllowed, true)) break;
        v.enhancedDialledServicesAllowed = r.null(); continue;
      case 0xc:
        if (last < 12) last = 12; else if (!r.late(v["uu-Data"], true)) break;
        v["uu-Data"] = decodeUU_Data(r); continue;
      case 0xd:
        if (last < 13) last = 13; else if (!r.late(v.collectInformationAllowed, true)) break;
        v.collectInformationAllowed = r.null(); continue;
      case 0xe:
        if (last < 14) last = 14; else if (!r.late(v.releaseCallArgExtensionAllowed, true)) break;
        v.releaseCallArgExtensionAllowed = r.null(); continue;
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
    if (v.forwardingDestinationNumber !== undefined) { field = "forwardingDestinationNumber"; w.octets(0x81, v.forwardingDestinationNumber, 2, 18); keys++; }
    if (v["ms-Classmark2"] !== undefined) { field = "ms-Classmark2"; w.octets(0x82, v["ms-Classmark2"], 3, 3); keys++; }
    if (v.iMEI !== undefined) { field = "iMEI"; w.octets(0x83, v.iMEI, 8, 8); keys++; }
    if (v.supportedCamelPhases !== undefined) { field = "supportedCamelPhases"; w.bits(0x84, v.supportedCamelPhases, 1, 16); keys++; }
    if (v.offeredCamel4Functionalities !== undefined) { field = "offeredCamel4Functionalities"; w.bits(0x85, v.offeredCamel4Functionalities, 15, 64); keys++; }
    if (v.bearerCapability2 !== undefined) { field = "bearerCapability2"; const s0 = w.open(0xa6); encodeBearerCapability(w, v.bearerCapability2); w.close(s0); keys++; }
    if (v["ext-basicServiceCode2"] !== undefined) { field = "ext-basicServiceCode2"; const s0 = w.open(0xa7); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode2"]); w.close(s0); keys++; }
    if (v.highLayerCompatibility2 !== undefined) { field = "highLayerCompatibility2"; w.octets(0x88, v.highLayerCompatibility2, 2, 2); keys++; }
    if (v.lowLayerCompatibility !== undefined) { field = "lowLayerCompatibility"; w.octets(0x89, v.lowLayerCompatibility, 1, 16); keys++; }
    if (v.lowLayerCompatibility2 !== undefined) { field = "lowLayerCompatibility2"; w.octets(0x8a, v.lowLayerCompatibility2, 1, 16); keys++; }
    if (v.enhancedDialledServicesAllowed !== undefined) { field = "enhancedDialledServicesAllowed"; w.null(0x8b, v.enhancedDialledServicesAllowed); keys++; }
    if (v["uu-Data"] !== undefined) { field = "uu-Data"; encodeUU_Data(w, 0xac, v["uu-Data"]); keys++; }
    if (v.collectInformationAllowed !== undefined) { field = "collectInformationAllowed"; w.null(0x8d, v.collectInformationAllowed); keys++; }
    if (v.releaseCallArgExtensionAllowed !== undefined) { field = "releaseCallArgExtensionAllowed"; w.null(0x8e, v.releaseCallArgExtensionAllowed); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gmscAddress","forwardingDestinationNumber","ms-Classmark2","iMEI","supportedCamelPhases","offeredCamel4Functionalities","bearerCapability2","ext-basicServiceCode2","highLayerCompatibility2","lowLayerCompatibility","lowLayerCompatibility2","enhancedDialledServicesAllowed","uu-Data","collectInformationAllowed","releaseCallArgExtensionAllowed"]);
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

export function decodeAssistRequestInstructionsArg(r: Reader): T.AssistRequestInstructionsArg {
  const v = {} as T.AssistRequestInstructionsArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.correlationID, true)) break;
        v.correlationID = r.octets(2, 16); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.iPSSPCapabilities, true)) break;
        v.iPSSPCapabilities = r.octets(1, 4); required++; continue;
      case 3:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["correlationID","iPSSPCapabilities"], at);
  return v;
}
export function encodeAssistRequestInstructionsArg(w: Writer, id: number, v: T.AssistRequestInstructionsArg): void {
  w.object(v);
  if (v.correlationID === undefined) throw w.missing("correlationID", v, ["correlationID","iPSSPCapabilities","extensions"]);
  if (v.iPSSPCapabilities === undefined) throw w.missing("iPSSPCapabilities", v, ["correlationID","iPSSPCapabilities","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.correlationID !== undefined) { field = "correlationID"; w.octets(0x80, v.correlationID, 2, 16); keys++; }
    if (v.iPSSPCapabilities !== undefined) { field = "iPSSPCapabilities"; w.octets(0x82, v.iPSSPCapabilities, 1, 4); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa3, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["correlationID","iPSSPCapabilities","extensions"]);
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
        v.scfID = r.octets(2, 25); continue;
      case 4:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 5:
        if (last < 4) last = 4; else if (!r.late(v.carrier, true)) break;
        v.carrier = r.octets(4, 4); continue;
      case 6:
        if (last < 5) last = 5; else if (!r.late(v.serviceInteractionIndicatorsTwo, true)) break;
        v.serviceInteractionIndicatorsTwo = decodeServiceInteractionIndicatorsTwo(r); continue;
      case 7:
        if (last < 6) last = 6; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      case 0x32:
        if (last < 7) last = 7; else if (!r.late(v.naOliInfo, true)) break;
        v.naOliInfo = r.octets(1, 1); continue;
      case 0x33:
        if (last < 8) last = 8; else if (!r.late(v.chargeNumber, true)) break;
        v.chargeNumber = r.octets(2, 10); continue;
      case 0x34:
        if (last < 9) last = 9; else if (!r.late(v.originalCalledPartyID, true)) break;
        v.originalCalledPartyID = r.octets(2, 10); continue;
      case 0x35:
        if (last < 10) last = 10; else if (!r.late(v.callingPartyNumber, true)) break;
        v.callingPartyNumber = r.octets(2, 10); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["assistingSSPIPRoutingAddress"], at);
  return v;
}
export function encodeEstablishTemporaryConnectionArg(w: Writer, id: number, v: T.EstablishTemporaryConnectionArg): void {
  w.object(v);
  if (v.assistingSSPIPRoutingAddress === undefined) throw w.missing("assistingSSPIPRoutingAddress", v, ["assistingSSPIPRoutingAddress","correlationID","scfID","extensions","carrier","serviceInteractionIndicatorsTwo","callSegmentID","naOliInfo","chargeNumber","originalCalledPartyID","callingPartyNumber"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.assistingSSPIPRoutingAddress !== undefined) { field = "assistingSSPIPRoutingAddress"; w.octets(0x80, v.assistingSSPIPRoutingAddress, 2, 16); keys++; }
    if (v.correlationID !== undefined) { field = "correlationID"; w.octets(0x81, v.correlationID, 2, 16); keys++; }
    if (v.scfID !== undefined) { field = "scfID"; w.octets(0x83, v.scfID, 2, 25); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
    if (v.carrier !== undefined) { field = "carrier"; w.octets(0x85, v.carrier, 4, 4); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xa6, v.serviceInteractionIndicatorsTwo); keys++; }
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x87, v.callSegmentID, 1, 127); keys++; }
    if (v.naOliInfo !== undefined) { field = "naOliInfo"; w.octets(0x9f32, v.naOliInfo, 1, 1); keys++; }
    if (v.chargeNumber !== undefined) { field = "chargeNumber"; w.octets(0x9f33, v.chargeNumber, 2, 10); keys++; }
    if (v.originalCalledPartyID !== undefined) { field = "originalCalledPartyID"; w.octets(0x9f34, v.originalCalledPartyID, 2, 10); keys++; }
    if (v.callingPartyNumber !== undefined) { field = "callingPartyNumber"; w.octets(0x9f35, v.callingPartyNumber, 2, 10); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["assistingSSPIPRoutingAddress","correlationID","scfID","extensions","carrier","serviceInteractionIndicatorsTwo","callSegmentID","naOliInfo","chargeNumber","originalCalledPartyID","callingPartyNumber"]);
  w.close(start);
}

export function decodeConnectToResourceArg_resourceAddress(r: Reader): T.ConnectToResourceArg_resourceAddress {
  switch (r.tag) {
    case 0: return { "ipRoutingAddress": r.octets(2, 18) };
    case 3: return { "none": r.null() };
    default: return r.unknownAlternative();
  }
}
export function encodeConnectToResourceArg_resourceAddress(w: Writer, v: T.ConnectToResourceArg_resourceAddress): void {
  w.object(v);
  let field = "";
  try {
    if (v.ipRoutingAddress !== undefined) { field = "ipRoutingAddress"; w.octets(0x80, v.ipRoutingAddress, 2, 18); }
    else if (v.none !== undefined) { field = "none"; w.null(0x83, v.none); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["ipRoutingAddress","none"]);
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
      case 0x32:
        if (last < 3) last = 3; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["resourceAddress"], at);
  return v;
}
export function encodeConnectToResourceArg(w: Writer, id: number, v: T.ConnectToResourceArg): void {
  w.object(v);
  if (v.resourceAddress === undefined) throw w.missing("resourceAddress", v, ["resourceAddress","extensions","serviceInteractionIndicatorsTwo","callSegmentID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.resourceAddress !== undefined) { field = "resourceAddress"; encodeConnectToResourceArg_resourceAddress(w, v.resourceAddress); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
    if (v.serviceInteractionIndicatorsTwo !== undefined) { field = "serviceInteractionIndicatorsTwo"; encodeServiceInteractionIndicatorsTwo(w, 0xa7, v.serviceInteractionIndicatorsTwo); keys++; }
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x9f32, v.callSegmentID, 1, 127); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["resourceAddress","extensions","serviceInteractionIndicatorsTwo","callSegmentID"]);
  w.close(start);
}

export function decodeDestinationRoutingAddress(r: Reader): T.DestinationRoutingAddress {
  const v: T.DestinationRoutingAddress = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(r.expect(0x2000004).octets(2, 18));
  }
  r.count(v.length, 1, 1, "items", at);
  return v;
}
export function encodeDestinationRoutingAddress(w: Writer, id: number, v: T.DestinationRoutingAddress): void {
  w.list(v, 1, 1);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { w.octets(4, v[i]!, 2, 18); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeGenericNumbers(r: Reader): T.GenericNumbers {
  const v: T.GenericNumbers = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(r.expect(0x2000004).octets(3, 11));
  }
  r.count(v.length, 1, 5, "items", at);
  return v;
}
export function encodeGenericNumbers(w: Writer, id: number, v: T.GenericNumbers): void {
  w.list(v, 1, 5);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { w.octets(4, v[i]!, 3, 11); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeLegID(r: Reader): T.LegID {
  switch (r.tag) {
    case 0: return { "sendingSideID": r.octets(1, 1) };
    case 1: return { "receivingSideID": r.octets(1, 1) };
    default: return r.unknownAlternative();
  }
}
export function encodeLegID(w: Writer, v: T.LegID): void {
  w.object(v);
  let field = "";
  try {
    if (v.sendingSideID !== undefined) { field = "sendingSideID"; w.octets(0x80, v.sendingSideID, 1, 1); }
    else if (v.receivingSideID !== undefined) { field = "receivingSideID"; w.octets(0x81, v.receivingSideID, 1, 1); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["sendingSideID","receivingSideID"]);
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
      case 0x15:
        if (last < 11) last = 11; else if (!r.late(v.legToBeConnected, true)) break;
        v.legToBeConnected = decodeLegID(r.explicit()); continue;
      case 0x1f:
        if (last < 12) last = 12; else if (!r.late(v["cug-Interlock"], true)) break;
        v["cug-Interlock"] = r.octets(4, 4); continue;
      case 0x20:
        if (last < 13) last = 13; else if (!r.late(v["cug-OutgoingAccess"], true)) break;
        v["cug-OutgoingAccess"] = r.null(); continue;
      case 0x37:
        if (last < 14) last = 14; else if (!r.late(v.suppressionOfAnnouncement, true)) break;
        v.suppressionOfAnnouncement = r.null(); continue;
      case 0x38:
        if (last < 15) last = 15; else if (!r.late(v.oCSIApplicable, true)) break;
        v.oCSIApplicable = r.null(); continue;
      case 0x39:
        if (last < 16) last = 16; else if (!r.late(v.naOliInfo, true)) break;
        v.naOliInfo = r.octets(1, 1); continue;
      case 0x3a:
        if (last < 17) last = 17; else if (!r.late(v["bor-InterrogationRequested"], true)) break;
        v["bor-InterrogationRequested"] = r.null(); continue;
      case 0x3b:
        if (last < 18) last = 18; else if (!r.late(v["suppress-N-CSI"], true)) break;
        v["suppress-N-CSI"] = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["destinationRoutingAddress"], at);
  return v;
}
export function encodeConnectArg(w: Writer, id: number, v: T.ConnectArg): void {
  w.object(v);
  if (v.destinationRoutingAddress === undefined) throw w.missing("destinationRoutingAddress", v, ["destinationRoutingAddress","alertingPattern","originalCalledPartyID","extensions","carrier","callingPartysCategory","redirectingPartyID","redirectionInformation","genericNumbers","serviceInteractionIndicatorsTwo","chargeNumber","legToBeConnected","cug-Interlock","cug-OutgoingAccess","suppressionOfAnnouncement","oCSIApplicable","naOliInfo","bor-InterrogationRequested","suppress-N-CSI"]);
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
    if (v.legToBeConnected !== undefined) { field = "legToBeConnected"; const s0 = w.open(0xb5); encodeLegID(w, v.legToBeConnected); w.close(s0); keys++; }
    if (v["cug-Interlock"] !== undefined) { field = "cug-Interlock"; w.octets(0x9f1f, v["cug-Interlock"], 4, 4); keys++; }
    if (v["cug-OutgoingAccess"] !== undefined) { field = "cug-OutgoingAccess"; w.null(0x9f20, v["cug-OutgoingAccess"]); keys++; }
    if (v.suppressionOfAnnouncement !== undefined) { field = "suppressionOfAnnouncement"; w.null(0x9f37, v.suppressionOfAnnouncement); keys++; }
    if (v.oCSIApplicable !== undefined) { field = "oCSIApplicable"; w.null(0x9f38, v.oCSIApplicable); keys++; }
    if (v.naOliInfo !== undefined) { field = "naOliInfo"; w.octets(0x9f39, v.naOliInfo, 1, 1); keys++; }
    if (v["bor-InterrogationRequested"] !== undefined) { field = "bor-InterrogationRequested"; w.null(0x9f3a, v["bor-InterrogationRequested"]); keys++; }
    if (v["suppress-N-CSI"] !== undefined) { field = "suppress-N-CSI"; w.null(0x9f3b, v["suppress-N-CSI"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationRoutingAddress","alertingPattern","originalCalledPartyID","extensions","carrier","callingPartysCategory","redirectingPartyID","redirectionInformation","genericNumbers","serviceInteractionIndicatorsTwo","chargeNumber","legToBeConnected","cug-Interlock","cug-OutgoingAccess","suppressionOfAnnouncement","oCSIApplicable","naOliInfo","bor-InterrogationRequested","suppress-N-CSI"]);
  w.close(start);
}

export function decodeAllCallSegmentsWithExtension(r: Reader): T.AllCallSegmentsWithExtension {
  const v = {} as T.AllCallSegmentsWithExtension;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.allCallSegments, true)) break;
        v.allCallSegments = r.octets(2, 32); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["allCallSegments"], at);
  return v;
}
export function encodeAllCallSegmentsWithExtension(w: Writer, id: number, v: T.AllCallSegmentsWithExtension): void {
  w.object(v);
  if (v.allCallSegments === undefined) throw w.missing("allCallSegments", v, ["allCallSegments","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.allCallSegments !== undefined) { field = "allCallSegments"; w.octets(0x80, v.allCallSegments, 2, 32); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa1, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["allCallSegments","extensions"]);
  w.close(start);
}

export function decodeReleaseCallArg(r: Reader): T.ReleaseCallArg {
  switch (r.tag) {
    case 0x2000004: return { "allCallSegments": r.octets(2, 32) };
    case 2: return { "allCallSegmentsWithExtension": decodeAllCallSegmentsWithExtension(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeReleaseCallArg(w: Writer, v: T.ReleaseCallArg): void {
  w.object(v);
  let field = "";
  try {
    if (v.allCallSegments !== undefined) { field = "allCallSegments"; w.octets(4, v.allCallSegments, 2, 32); }
    else if (v.allCallSegmentsWithExtension !== undefined) { field = "allCallSegmentsWithExtension"; encodeAllCallSegmentsWithExtension(w, 0xa2, v.allCallSegmentsWithExtension); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["allCallSegments","allCallSegmentsWithExtension"]);
}

export function decodeMonitorMode(r: Reader): T.MonitorMode {
  const number = r.number();
  switch (number) {
    case 0: return "interrupted";
    case 1: return "notifyAndContinue";
    case 2: return "transparent";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeMonitorMode(w: Writer, id: number, v: T.MonitorMode): void {
  switch (v) {
    case "interrupted": w.octet(id, 0); break;
    case "notifyAndContinue": w.octet(id, 1); break;
    case "transparent": w.octet(id, 2); break;
    default: w.unnamed(id, v, ["interrupted","notifyAndContinue","transparent"]);
  }
}

export function decodeMidCallControlInfo(r: Reader): T.MidCallControlInfo {
  const v = {} as T.MidCallControlInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.minimumNumberOfDigits, true)) break;
        v.minimumNumberOfDigits = r.integer(1, 30); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.maximumNumberOfDigits, true)) break;
        v.maximumNumberOfDigits = r.integer(1, 30); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.endOfReplyDigit, true)) break;
        v.endOfReplyDigit = r.octets(1, 2); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.cancelDigit, true)) break;
        v.cancelDigit = r.octets(1, 2); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.startDigit, true)) break;
        v.startDigit = r.octets(1, 2); continue;
      case 6:
        if (last < 5) last = 5; else if (!r.late(v.interDigitTimeout, true)) break;
        v.interDigitTimeout = r.integer(1, 127); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeMidCallControlInfo(w: Writer, id: number, v: T.MidCallControlInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.minimumNumberOfDigits !== undefined) { field = "minimumNumberOfDigits"; w.integer(0x80, v.minimumNumberOfDigits, 1, 30); keys++; }
    if (v.maximumNumberOfDigits !== undefined) { field = "maximumNumberOfDigits"; w.integer(0x81, v.maximumNumberOfDigits, 1, 30); keys++; }
    if (v.endOfReplyDigit !== undefined) { field = "endOfReplyDigit"; w.octets(0x82, v.endOfReplyDigit, 1, 2); keys++; }
    if (v.cancelDigit !== undefined) { field = "cancelDigit"; w.octets(0x83, v.cancelDigit, 1, 2); keys++; }
    if (v.startDigit !== undefined) { field = "startDigit"; w.octets(0x84, v.startDigit, 1, 2); keys++; }
    if (v.interDigitTimeout !== undefined) { field = "interDigitTimeout"; w.integer(0x86, v.interDigitTimeout, 1, 127); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["minimumNumberOfDigits","maximumNumberOfDigits","endOfReplyDigit","cancelDigit","startDigit","interDigitTimeout"]);
  w.close(start);
}

export function decodeChangeOfLocationAlt(r: Reader): T.ChangeOfLocationAlt {
  const v = {} as T.ChangeOfLocationAlt;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeChangeOfLocationAlt(w: Writer, id: number, v: T.ChangeOfLocationAlt): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
  w.close(start);
}

export function decodeChangeOfLocation(r: Reader): T.ChangeOfLocation {
  switch (r.tag) {
    case 0: return { "cellGlobalId": r.octets(7, 7) };
    case 1: return { "serviceAreaId": r.octets(7, 7) };
    case 2: return { "locationAreaId": r.octets(5, 5) };
    case 3: return { "inter-SystemHandOver": r.null() };
    case 4: return { "inter-PLMNHandOver": r.null() };
    case 5: return { "inter-MSCHandOver": r.null() };
    case 6: return { "changeOfLocationAlt": decodeChangeOfLocationAlt(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeChangeOfLocation(w: Writer, v: T.ChangeOfLocation): void {
  w.object(v);
  let field = "";
  try {
    if (v.cellGlobalId !== undefined) { field = "cellGlobalId"; w.octets(0x80, v.cellGlobalId, 7, 7); }
    else if (v.serviceAreaId !== undefined) { field = "serviceAreaId"; w.octets(0x81, v.serviceAreaId, 7, 7); }
    else if (v.locationAreaId !== undefined) { field = "locationAreaId"; w.octets(0x82, v.locationAreaId, 5, 5); }
    else if (v["inter-SystemHandOver"] !== undefined) { field = "inter-SystemHandOver"; w.null(0x83, v["inter-SystemHandOver"]); }
    else if (v["inter-PLMNHandOver"] !== undefined) { field = "inter-PLMNHandOver"; w.null(0x84, v["inter-PLMNHandOver"]); }
    else if (v["inter-MSCHandOver"] !== undefined) { field = "inter-MSCHandOver"; w.null(0x85, v["inter-MSCHandOver"]); }
    else if (v.changeOfLocationAlt !== undefined) { field = "changeOfLocationAlt"; encodeChangeOfLocationAlt(w, 0xa6, v.changeOfLocationAlt); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["cellGlobalId","serviceAreaId","locationAreaId","inter-SystemHandOver","inter-PLMNHandOver","inter-MSCHandOver","changeOfLocationAlt"]);
}

export function decodeChangeOfPositionControlInfo(r: Reader): T.ChangeOfPositionControlInfo {
  const v: T.ChangeOfPositionControlInfo = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeChangeOfLocation(r));
  }
  r.count(v.length, 1, 10, "items", at);
  return v;
}
export function encodeChangeOfPositionControlInfo(w: Writer, id: number, v: T.ChangeOfPositionControlInfo): void {
  w.list(v, 1, 10);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeChangeOfLocation(w, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeDpSpecificCriteriaAlt(r: Reader): T.DpSpecificCriteriaAlt {
  const v = {} as T.DpSpecificCriteriaAlt;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.changeOfPositionControlInfo, true)) break;
        v.changeOfPositionControlInfo = decodeChangeOfPositionControlInfo(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.numberOfDigits, true)) break;
        v.numberOfDigits = r.integer(1, 255); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.interDigitTimeout, true)) break;
        v.interDigitTimeout = r.integer(1, 127); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDpSpecificCriteriaAlt(w: Writer, id: number, v: T.DpSpecificCriteriaAlt): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.changeOfPositionControlInfo !== undefined) { field = "changeOfPositionControlInfo"; encodeChangeOfPositionControlInfo(w, 0xa0, v.changeOfPositionControlInfo); keys++; }
    if (v.numberOfDigits !== undefined) { field = "numberOfDigits"; w.integer(0x81, v.numberOfDigits, 1, 255); keys++; }
    if (v.interDigitTimeout !== undefined) { field = "interDigitTimeout"; w.integer(0x82, v.interDigitTimeout, 1, 127); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["changeOfPositionControlInfo","numberOfDigits","interDigitTimeout"]);
  w.close(start);
}

export function decodeDpSpecificCriteria(r: Reader): T.DpSpecificCriteria {
  switch (r.tag) {
    case 1: return { "applicationTimer": r.integer(0, 2047) };
    case 2: return { "midCallControlInfo": decodeMidCallControlInfo(r) };
    case 3: return { "dpSpecificCriteriaAlt": decodeDpSpecificCriteriaAlt(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeDpSpecificCriteria(w: Writer, v: T.DpSpecificCriteria): void {
  w.object(v);
  let field = "";
  try {
    if (v.applicationTimer !== undefined) { field = "applicationTimer"; w.integer(0x81, v.applicationTimer, 0, 2047); }
    else if (v.midCallControlInfo !== undefined) { field = "midCallControlInfo"; encodeMidCallControlInfo(w, 0xa2, v.midCallControlInfo); }
    else if (v.dpSpecificCriteriaAlt !== undefined) { field = "dpSpecificCriteriaAlt"; encodeDpSpecificCriteriaAlt(w, 0xa3, v.dpSpecificCriteriaAlt); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["applicationTimer","midCallControlInfo","dpSpecificCriteriaAlt"]);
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
      case 0x32:
        if (last < 4) last = 4; else if (!r.late(v.automaticRearm, true)) break;
        v.automaticRearm = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["eventTypeBCSM","monitorMode"], at);
  return v;
}
export function encodeBCSMEvent(w: Writer, id: number, v: T.BCSMEvent): void {
  w.object(v);
  if (v.eventTypeBCSM === undefined) throw w.missing("eventTypeBCSM", v, ["eventTypeBCSM","monitorMode","legID","dpSpecificCriteria","automaticRearm"]);
  if (v.monitorMode === undefined) throw w.missing("monitorMode", v, ["eventTypeBCSM","monitorMode","legID","dpSpecificCriteria","automaticRearm"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.eventTypeBCSM !== undefined) { field = "eventTypeBCSM"; encodeEventTypeBCSM(w, 0x80, v.eventTypeBCSM); keys++; }
    if (v.monitorMode !== undefined) { field = "monitorMode"; encodeMonitorMode(w, 0x81, v.monitorMode); keys++; }
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa2); encodeLegID(w, v.legID); w.close(s0); keys++; }
    if (v.dpSpecificCriteria !== undefined) { field = "dpSpecificCriteria"; const s0 = w.open(0xbe); encodeDpSpecificCriteria(w, v.dpSpecificCriteria); w.close(s0); keys++; }
    if (v.automaticRearm !== undefined) { field = "automaticRearm"; w.null(0x9f32, v.automaticRearm); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["eventTypeBCSM","monitorMode","legID","dpSpecificCriteria","automaticRearm"]);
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
  r.count(v.length, 1, 30, "items", at);
  return v;
}
export function encodeBCSMEvents(w: Writer, id: number, v: T.BCSMEvents): void {
  w.list(v, 1, 30);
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

export function decodeRouteSelectFailureSpecificInfo(r: Reader): T.RouteSelectFailureSpecificInfo {
  const v = {} as T.RouteSelectFailureSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.failureCause, true)) break;
        v.failureCause = r.octets(2, 32); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeRouteSelectFailureSpecificInfo(w: Writer, id: number, v: T.RouteSelectFailureSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.failureCause !== undefined) { field = "failureCause"; w.octets(0x80, v.failureCause, 2, 32); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["failureCause"]);
  w.close(start);
}

export function decodeOCalledPartyBusySpecificInfo(r: Reader): T.OCalledPartyBusySpecificInfo {
  const v = {} as T.OCalledPartyBusySpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.busyCause, true)) break;
        v.busyCause = r.octets(2, 32); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeOCalledPartyBusySpecificInfo(w: Writer, id: number, v: T.OCalledPartyBusySpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.busyCause !== undefined) { field = "busyCause"; w.octets(0x80, v.busyCause, 2, 32); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["busyCause"]);
  w.close(start);
}

export function decodeONoAnswerSpecificInfo(r: Reader): T.ONoAnswerSpecificInfo {
  const v = {} as T.ONoAnswerSpecificInfo;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeONoAnswerSpecificInfo(w: Writer, id: number, v: T.ONoAnswerSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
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
      case 0x35:
        if (last < 3) last = 3; else if (!r.late(v.chargeIndicator, true)) break;
        v.chargeIndicator = r.octets(1, 1); continue;
      case 0x36:
        if (last < 4) last = 4; else if (!r.late(v["ext-basicServiceCode"], true)) break;
        v["ext-basicServiceCode"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 0x37:
        if (last < 5) last = 5; else if (!r.late(v["ext-basicServiceCode2"], true)) break;
        v["ext-basicServiceCode2"] = decodeExt_BasicServiceCode(r.explicit()); continue;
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
    if (v.chargeIndicator !== undefined) { field = "chargeIndicator"; w.octets(0x9f35, v.chargeIndicator, 1, 1); keys++; }
    if (v["ext-basicServiceCode"] !== undefined) { field = "ext-basicServiceCode"; const s0 = w.open(0xbf36); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode"]); w.close(s0); keys++; }
    if (v["ext-basicServiceCode2"] !== undefined) { field = "ext-basicServiceCode2"; const s0 = w.open(0xbf37); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode2"]); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationAddress","or-Call","forwardedCall","chargeIndicator","ext-basicServiceCode","ext-basicServiceCode2"]);
  w.close(start);
}

export function decodeOMidCallSpecificInfo_midCallEvents(r: Reader): T.OMidCallSpecificInfo_midCallEvents {
  switch (r.tag) {
    case 3: return { "dTMFDigitsCompleted": r.octets(2, 16) };
    case 4: return { "dTMFDigitsTimeOut": r.octets(2, 16) };
    default: return r.unknownAlternative();
  }
}
export function encodeOMidCallSpecificInfo_midCallEvents(w: Writer, v: T.OMidCallSpecificInfo_midCallEvents): void {
  w.object(v);
  let field = "";
  try {
    if (v.dTMFDigitsCompleted !== undefined) { field = "dTMFDigitsCompleted"; w.octets(0x83, v.dTMFDigitsCompleted, 2, 16); }
    else if (v.dTMFDigitsTimeOut !== undefined) { field = "dTMFDigitsTimeOut"; w.octets(0x84, v.dTMFDigitsTimeOut, 2, 16); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["dTMFDigitsCompleted","dTMFDigitsTimeOut"]);
}

export function decodeOMidCallSpecificInfo(r: Reader): T.OMidCallSpecificInfo {
  const v = {} as T.OMidCallSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 1:
        if (last < 0) last = 0; else if (!r.late(v.midCallEvents, true)) break;
        v.midCallEvents = decodeOMidCallSpecificInfo_midCallEvents(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeOMidCallSpecificInfo(w: Writer, id: number, v: T.OMidCallSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.midCallEvents !== undefined) { field = "midCallEvents"; const s0 = w.open(0xa1); encodeOMidCallSpecificInfo_midCallEvents(w, v.midCallEvents); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["midCallEvents"]);
  w.close(start);
}

export function decodeODisconnectSpecificInfo(r: Reader): T.ODisconnectSpecificInfo {
  const v = {} as T.ODisconnectSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.releaseCause, true)) break;
        v.releaseCause = r.octets(2, 32); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeODisconnectSpecificInfo(w: Writer, id: number, v: T.ODisconnectSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.releaseCause !== undefined) { field = "releaseCause"; w.octets(0x80, v.releaseCause, 2, 32); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["releaseCause"]);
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
      case 0x34:
        if (last < 3) last = 3; else if (!r.late(v.forwardingDestinationNumber, true)) break;
        v.forwardingDestinationNumber = r.octets(2, 18); continue;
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
    if (v.forwardingDestinationNumber !== undefined) { field = "forwardingDestinationNumber"; w.octets(0x9f34, v.forwardingDestinationNumber, 2, 18); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["busyCause","callForwarded","routeNotPermitted","forwardingDestinationNumber"]);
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
      case 0x34:
        if (last < 1) last = 1; else if (!r.late(v.forwardingDestinationNumber, true)) break;
        v.forwardingDestinationNumber = r.octets(2, 18); continue;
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
    if (v.forwardingDestinationNumber !== undefined) { field = "forwardingDestinationNumber"; w.octets(0x9f34, v.forwardingDestinationNumber, 2, 18); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["callForwarded","forwardingDestinationNumber"]);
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
      case 0x35:
        if (last < 3) last = 3; else if (!r.late(v.chargeIndicator, true)) break;
        v.chargeIndicator = r.octets(1, 1); continue;
      case 0x36:
        if (last < 4) last = 4; else if (!r.late(v["ext-basicServiceCode"], true)) break;
        v["ext-basicServiceCode"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 0x37:
        if (last < 5) last = 5; else if (!r.late(v["ext-basicServiceCode2"], true)) break;
        v["ext-basicServiceCode2"] = decodeExt_BasicServiceCode(r.explicit()); continue;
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
    if (v.chargeIndicator !== undefined) { field = "chargeIndicator"; w.octets(0x9f35, v.chargeIndicator, 1, 1); keys++; }
    if (v["ext-basicServiceCode"] !== undefined) { field = "ext-basicServiceCode"; const s0 = w.open(0xbf36); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode"]); w.close(s0); keys++; }
    if (v["ext-basicServiceCode2"] !== undefined) { field = "ext-basicServiceCode2"; const s0 = w.open(0xbf37); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode2"]); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationAddress","or-Call","forwardedCall","chargeIndicator","ext-basicServiceCode","ext-basicServiceCode2"]);
  w.close(start);
}

export function decodeTMidCallSpecificInfo_midCallEvents(r: Reader): T.TMidCallSpecificInfo_midCallEvents {
  switch (r.tag) {
    case 3: return { "dTMFDigitsCompleted": r.octets(2, 16) };
    case 4: return { "dTMFDigitsTimeOut": r.octets(2, 16) };
    default: return r.unknownAlternative();
  }
}
export function encodeTMidCallSpecificInfo_midCallEvents(w: Writer, v: T.TMidCallSpecificInfo_midCallEvents): void {
  w.object(v);
  let field = "";
  try {
    if (v.dTMFDigitsCompleted !== undefined) { field = "dTMFDigitsCompleted"; w.octets(0x83, v.dTMFDigitsCompleted, 2, 16); }
    else if (v.dTMFDigitsTimeOut !== undefined) { field = "dTMFDigitsTimeOut"; w.octets(0x84, v.dTMFDigitsTimeOut, 2, 16); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["dTMFDigitsCompleted","dTMFDigitsTimeOut"]);
}

export function decodeTMidCallSpecificInfo(r: Reader): T.TMidCallSpecificInfo {
  const v = {} as T.TMidCallSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 1:
        if (last < 0) last = 0; else if (!r.late(v.midCallEvents, true)) break;
        v.midCallEvents = decodeTMidCallSpecificInfo_midCallEvents(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeTMidCallSpecificInfo(w: Writer, id: number, v: T.TMidCallSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.midCallEvents !== undefined) { field = "midCallEvents"; const s0 = w.open(0xa1); encodeTMidCallSpecificInfo_midCallEvents(w, v.midCallEvents); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["midCallEvents"]);
  w.close(start);
}

export function decodeTDisconnectSpecificInfo(r: Reader): T.TDisconnectSpecificInfo {
  const v = {} as T.TDisconnectSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.releaseCause, true)) break;
        v.releaseCause = r.octets(2, 32); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeTDisconnectSpecificInfo(w: Writer, id: number, v: T.TDisconnectSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.releaseCause !== undefined) { field = "releaseCause"; w.octets(0x80, v.releaseCause, 2, 32); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["releaseCause"]);
  w.close(start);
}

export function decodeOTermSeizedSpecificInfo(r: Reader): T.OTermSeizedSpecificInfo {
  const v = {} as T.OTermSeizedSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.locationInformation, true)) break;
        v.locationInformation = decodeLocationInformation(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeOTermSeizedSpecificInfo(w: Writer, id: number, v: T.OTermSeizedSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.locationInformation !== undefined) { field = "locationInformation"; encodeLocationInformation(w, 0xbf32, v.locationInformation); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["locationInformation"]);
  w.close(start);
}

export function decodeCallAcceptedSpecificInfo(r: Reader): T.CallAcceptedSpecificInfo {
  const v = {} as T.CallAcceptedSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.locationInformation, true)) break;
        v.locationInformation = decodeLocationInformation(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeCallAcceptedSpecificInfo(w: Writer, id: number, v: T.CallAcceptedSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.locationInformation !== undefined) { field = "locationInformation"; encodeLocationInformation(w, 0xbf32, v.locationInformation); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["locationInformation"]);
  w.close(start);
}

export function decodeOAbandonSpecificInfo(r: Reader): T.OAbandonSpecificInfo {
  const v = {} as T.OAbandonSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.routeNotPermitted, true)) break;
        v.routeNotPermitted = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeOAbandonSpecificInfo(w: Writer, id: number, v: T.OAbandonSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.routeNotPermitted !== undefined) { field = "routeNotPermitted"; w.null(0x9f32, v.routeNotPermitted); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["routeNotPermitted"]);
  w.close(start);
}

export function decodeMetDPCriterionAlt(r: Reader): T.MetDPCriterionAlt {
  const v = {} as T.MetDPCriterionAlt;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeMetDPCriterionAlt(w: Writer, id: number, v: T.MetDPCriterionAlt): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
  w.close(start);
}

export function decodeMetDPCriterion(r: Reader): T.MetDPCriterion {
  switch (r.tag) {
    case 0: return { "enteringCellGlobalId": r.octets(7, 7) };
    case 1: return { "leavingCellGlobalId": r.octets(7, 7) };
    case 2: return { "enteringServiceAreaId": r.octets(7, 7) };
    case 3: return { "leavingServiceAreaId": r.octets(7, 7) };
    case 4: return { "enteringLocationAreaId": r.octets(5, 5) };
    case 5: return { "leavingLocationAreaId": r.octets(5, 5) };
    case 6: return { "inter-SystemHandOverToUMTS": r.null() };
    case 7: return { "inter-SystemHandOverToGSM": r.null() };
    case 8: return { "inter-PLMNHandOver": r.null() };
    case 9: return { "inter-MSCHandOver": r.null() };
    case 0xa: return { "metDPCriterionAlt": decodeMetDPCriterionAlt(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeMetDPCriterion(w: Writer, v: T.MetDPCriterion): void {
  w.object(v);
  let field = "";
  try {
    if (v.enteringCellGlobalId !== undefined) { field = "enteringCellGlobalId"; w.octets(0x80, v.enteringCellGlobalId, 7, 7); }
    else if (v.leavingCellGlobalId !== undefined) { field = "leavingCellGlobalId"; w.octets(0x81, v.leavingCellGlobalId, 7, 7); }
    else if (v.enteringServiceAreaId !== undefined) { field = "enteringServiceAreaId"; w.octets(0x82, v.enteringServiceAreaId, 7, 7); }
    else if (v.leavingServiceAreaId !== undefined) { field = "leavingServiceAreaId"; w.octets(0x83, v.leavingServiceAreaId, 7, 7); }
    else if (v.enteringLocationAreaId !== undefined) { field = "enteringLocationAreaId"; w.octets(0x84, v.enteringLocationAreaId, 5, 5); }
    else if (v.leavingLocationAreaId !== undefined) { field = "leavingLocationAreaId"; w.octets(0x85, v.leavingLocationAreaId, 5, 5); }
    else if (v["inter-SystemHandOverToUMTS"] !== undefined) { field = "inter-SystemHandOverToUMTS"; w.null(0x86, v["inter-SystemHandOverToUMTS"]); }
    else if (v["inter-SystemHandOverToGSM"] !== undefined) { field = "inter-SystemHandOverToGSM"; w.null(0x87, v["inter-SystemHandOverToGSM"]); }
    else if (v["inter-PLMNHandOver"] !== undefined) { field = "inter-PLMNHandOver"; w.null(0x88, v["inter-PLMNHandOver"]); }
    else if (v["inter-MSCHandOver"] !== undefined) { field = "inter-MSCHandOver"; w.null(0x89, v["inter-MSCHandOver"]); }
    else if (v.metDPCriterionAlt !== undefined) { field = "metDPCriterionAlt"; encodeMetDPCriterionAlt(w, 0xaa, v.metDPCriterionAlt); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["enteringCellGlobalId","leavingCellGlobalId","enteringServiceAreaId","leavingServiceAreaId","enteringLocationAreaId","leavingLocationAreaId","inter-SystemHandOverToUMTS","inter-SystemHandOverToGSM","inter-PLMNHandOver","inter-MSCHandOver","metDPCriterionAlt"]);
}

export function decodeMetDPCriteriaList(r: Reader): T.MetDPCriteriaList {
  const v: T.MetDPCriteriaList = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeMetDPCriterion(r));
  }
  r.count(v.length, 1, 10, "items", at);
  return v;
}
export function encodeMetDPCriteriaList(w: Writer, id: number, v: T.MetDPCriteriaList): void {
  w.list(v, 1, 10);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeMetDPCriterion(w, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeOChangeOfPositionSpecificInfo(r: Reader): T.OChangeOfPositionSpecificInfo {
  const v = {} as T.OChangeOfPositionSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.locationInformation, true)) break;
        v.locationInformation = decodeLocationInformation(r); continue;
      case 0x33:
        if (last < 1) last = 1; else if (!r.late(v.metDPCriteriaList, true)) break;
        v.metDPCriteriaList = decodeMetDPCriteriaList(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeOChangeOfPositionSpecificInfo(w: Writer, id: number, v: T.OChangeOfPositionSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.locationInformation !== undefined) { field = "locationInformation"; encodeLocationInformation(w, 0xbf32, v.locationInformation); keys++; }
    if (v.metDPCriteriaList !== undefined) { field = "metDPCriteriaList"; encodeMetDPCriteriaList(w, 0xbf33, v.metDPCriteriaList); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["locationInformation","metDPCriteriaList"]);
  w.close(start);
}

export function decodeTChangeOfPositionSpecificInfo(r: Reader): T.TChangeOfPositionSpecificInfo {
  const v = {} as T.TChangeOfPositionSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0x32:
        if (last < 0) last = 0; else if (!r.late(v.locationInformation, true)) break;
        v.locationInformation = decodeLocationInformation(r); continue;
      case 0x33:
        if (last < 1) last = 1; else if (!r.late(v.metDPCriteriaList, true)) break;
        v.metDPCriteriaList = decodeMetDPCriteriaList(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeTChangeOfPositionSpecificInfo(w: Writer, id: number, v: T.TChangeOfPositionSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.locationInformation !== undefined) { field = "locationInformation"; encodeLocationInformation(w, 0xbf32, v.locationInformation); keys++; }
    if (v.metDPCriteriaList !== undefined) { field = "metDPCriteriaList"; encodeMetDPCriteriaList(w, 0xbf33, v.metDPCriteriaList); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["locationInformation","metDPCriteriaList"]);
  w.close(start);
}

export function decodeInitiatorOfServiceChange(r: Reader): T.InitiatorOfServiceChange {
  const number = r.number();
  switch (number) {
    case 0: return "a-side";
    case 1: return "b-side";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeInitiatorOfServiceChange(w: Writer, id: number, v: T.InitiatorOfServiceChange): void {
  switch (v) {
    case "a-side": w.octet(id, 0); break;
    case "b-side": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["a-side","b-side"]);
  }
}

export function decodeNatureOfServiceChange(r: Reader): T.NatureOfServiceChange {
  const number = r.number();
  switch (number) {
    case 0: return "userInitiated";
    case 1: return "networkInitiated";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeNatureOfServiceChange(w: Writer, id: number, v: T.NatureOfServiceChange): void {
  switch (v) {
    case "userInitiated": w.octet(id, 0); break;
    case "networkInitiated": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["userInitiated","networkInitiated"]);
  }
}

export function decodeDpSpecificInfoAlt_oServiceChangeSpecificInfo(r: Reader): T.DpSpecificInfoAlt_oServiceChangeSpecificInfo {
  const v = {} as T.DpSpecificInfoAlt_oServiceChangeSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["ext-basicServiceCode"], true)) break;
        v["ext-basicServiceCode"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.initiatorOfServiceChange, true)) break;
        v.initiatorOfServiceChange = decodeInitiatorOfServiceChange(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.natureOfServiceChange, true)) break;
        v.natureOfServiceChange = decodeNatureOfServiceChange(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDpSpecificInfoAlt_oServiceChangeSpecificInfo(w: Writer, id: number, v: T.DpSpecificInfoAlt_oServiceChangeSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["ext-basicServiceCode"] !== undefined) { field = "ext-basicServiceCode"; const s0 = w.open(0xa0); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode"]); w.close(s0); keys++; }
    if (v.initiatorOfServiceChange !== undefined) { field = "initiatorOfServiceChange"; encodeInitiatorOfServiceChange(w, 0x81, v.initiatorOfServiceChange); keys++; }
    if (v.natureOfServiceChange !== undefined) { field = "natureOfServiceChange"; encodeNatureOfServiceChange(w, 0x82, v.natureOfServiceChange); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["ext-basicServiceCode","initiatorOfServiceChange","natureOfServiceChange"]);
  w.close(start);
}

export function decodeDpSpecificInfoAlt_tServiceChangeSpecificInfo(r: Reader): T.DpSpecificInfoAlt_tServiceChangeSpecificInfo {
  const v = {} as T.DpSpecificInfoAlt_tServiceChangeSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["ext-basicServiceCode"], true)) break;
        v["ext-basicServiceCode"] = decodeExt_BasicServiceCode(r.explicit()); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.initiatorOfServiceChange, true)) break;
        v.initiatorOfServiceChange = decodeInitiatorOfServiceChange(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.natureOfServiceChange, true)) break;
        v.natureOfServiceChange = decodeNatureOfServiceChange(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDpSpecificInfoAlt_tServiceChangeSpecificInfo(w: Writer, id: number, v: T.DpSpecificInfoAlt_tServiceChangeSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["ext-basicServiceCode"] !== undefined) { field = "ext-basicServiceCode"; const s0 = w.open(0xa0); encodeExt_BasicServiceCode(w, v["ext-basicServiceCode"]); w.close(s0); keys++; }
    if (v.initiatorOfServiceChange !== undefined) { field = "initiatorOfServiceChange"; encodeInitiatorOfServiceChange(w, 0x81, v.initiatorOfServiceChange); keys++; }
    if (v.natureOfServiceChange !== undefined) { field = "natureOfServiceChange"; encodeNatureOfServiceChange(w, 0x82, v.natureOfServiceChange); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["ext-basicServiceCode","initiatorOfServiceChange","natureOfServiceChange"]);
  w.close(start);
}

export function decodeDpSpecificInfoAlt_collectedInfoSpecificInfo(r: Reader): T.DpSpecificInfoAlt_collectedInfoSpecificInfo {
  const v = {} as T.DpSpecificInfoAlt_collectedInfoSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.calledPartyNumber, true)) break;
        v.calledPartyNumber = r.octets(2, 18); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDpSpecificInfoAlt_collectedInfoSpecificInfo(w: Writer, id: number, v: T.DpSpecificInfoAlt_collectedInfoSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.calledPartyNumber !== undefined) { field = "calledPartyNumber"; w.octets(0x80, v.calledPartyNumber, 2, 18); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["calledPartyNumber"]);
  w.close(start);
}

export function decodeDpSpecificInfoAlt(r: Reader): T.DpSpecificInfoAlt {
  const v = {} as T.DpSpecificInfoAlt;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.oServiceChangeSpecificInfo, true)) break;
        v.oServiceChangeSpecificInfo = decodeDpSpecificInfoAlt_oServiceChangeSpecificInfo(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.tServiceChangeSpecificInfo, true)) break;
        v.tServiceChangeSpecificInfo = decodeDpSpecificInfoAlt_tServiceChangeSpecificInfo(r); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.collectedInfoSpecificInfo, true)) break;
        v.collectedInfoSpecificInfo = decodeDpSpecificInfoAlt_collectedInfoSpecificInfo(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDpSpecificInfoAlt(w: Writer, id: number, v: T.DpSpecificInfoAlt): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.oServiceChangeSpecificInfo !== undefined) { field = "oServiceChangeSpecificInfo"; encodeDpSpecificInfoAlt_oServiceChangeSpecificInfo(w, 0xa0, v.oServiceChangeSpecificInfo); keys++; }
    if (v.tServiceChangeSpecificInfo !== undefined) { field = "tServiceChangeSpecificInfo"; encodeDpSpecificInfoAlt_tServiceChangeSpecificInfo(w, 0xa1, v.tServiceChangeSpecificInfo); keys++; }
    if (v.collectedInfoSpecificInfo !== undefined) { field = "collectedInfoSpecificInfo"; encodeDpSpecificInfoAlt_collectedInfoSpecificInfo(w, 0xa2, v.collectedInfoSpecificInfo); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["oServiceChangeSpecificInfo","tServiceChangeSpecificInfo","collectedInfoSpecificInfo"]);
  w.close(start);
}

export function decodeEventSpecificInformationBCSM(r: Reader): T.EventSpecificInformationBCSM {
  switch (r.tag) {
    case 2: return { "routeSelectFailureSpecificInfo": decodeRouteSelectFailureSpecificInfo(r) };
    case 3: return { "oCalledPartyBusySpecificInfo": decodeOCalledPartyBusySpecificInfo(r) };
    case 4: return { "oNoAnswerSpecificInfo": decodeONoAnswerSpecificInfo(r) };
    case 5: return { "oAnswerSpecificInfo": decodeOAnswerSpecificInfo(r) };
    case 6: return { "oMidCallSpecificInfo": decodeOMidCallSpecificInfo(r) };
    case 7: return { "oDisconnectSpecificInfo": decodeODisconnectSpecificInfo(r) };
    case 8: return { "tBusySpecificInfo": decodeTBusySpecificInfo(r) };
    case 9: return { "tNoAnswerSpecificInfo": decodeTNoAnswerSpecificInfo(r) };
    case 0xa: return { "tAnswerSpecificInfo": decodeTAnswerSpecificInfo(r) };
    case 0xb: return { "tMidCallSpecificInfo": decodeTMidCallSpecificInfo(r) };
    case 0xc: return { "tDisconnectSpecificInfo": decodeTDisconnectSpecificInfo(r) };
    case 0xd: return { "oTermSeizedSpecificInfo": decodeOTermSeizedSpecificInfo(r) };
    case 0x14: return { "callAcceptedSpecificInfo": decodeCallAcceptedSpecificInfo(r) };
    case 0x15: return { "oAbandonSpecificInfo": decodeOAbandonSpecificInfo(r) };
    case 0x32: return { "oChangeOfPositionSpecificInfo": decodeOChangeOfPositionSpecificInfo(r) };
    case 0x33: return { "tChangeOfPositionSpecificInfo": decodeTChangeOfPositionSpecificInfo(r) };
    case 0x34: return { "dpSpecificInfoAlt": decodeDpSpecificInfoAlt(r) };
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
    else if (v.oMidCallSpecificInfo !== undefined) { field = "oMidCallSpecificInfo"; encodeOMidCallSpecificInfo(w, 0xa6, v.oMidCallSpecificInfo); }
    else if (v.oDisconnectSpecificInfo !== undefined) { field = "oDisconnectSpecificInfo"; encodeODisconnectSpecificInfo(w, 0xa7, v.oDisconnectSpecificInfo); }
    else if (v.tBusySpecificInfo !== undefined) { field = "tBusySpecificInfo"; encodeTBusySpecificInfo(w, 0xa8, v.tBusySpecificInfo); }
    else if (v.tNoAnswerSpecificInfo !== undefined) { field = "tNoAnswerSpecificInfo"; encodeTNoAnswerSpecificInfo(w, 0xa9, v.tNoAnswerSpecificInfo); }
    else if (v.tAnswerSpecificInfo !== undefined) { field = "tAnswerSpecificInfo"; encodeTAnswerSpecificInfo(w, 0xaa, v.tAnswerSpecificInfo); }
    else if (v.tMidCallSpecificInfo !== undefined) { field = "tMidCallSpecificInfo"; encodeTMidCallSpecificInfo(w, 0xab, v.tMidCallSpecificInfo); }
    else if (v.tDisconnectSpecificInfo !== undefined) { field = "tDisconnectSpecificInfo"; encodeTDisconnectSpecificInfo(w, 0xac, v.tDisconnectSpecificInfo); }
    else if (v.oTermSeizedSpecificInfo !== undefined) { field = "oTermSeizedSpecificInfo"; encodeOTermSeizedSpecificInfo(w, 0xad, v.oTermSeizedSpecificInfo); }
    else if (v.callAcceptedSpecificInfo !== undefined) { field = "callAcceptedSpecificInfo"; encodeCallAcceptedSpecificInfo(w, 0xb4, v.callAcceptedSpecificInfo); }
    else if (v.oAbandonSpecificInfo !== undefined) { field = "oAbandonSpecificInfo"; encodeOAbandonSpecificInfo(w, 0xb5, v.oAbandonSpecificInfo); }
    else if (v.oChangeOfPositionSpecificInfo !== undefined) { field = "oChangeOfPositionSpecificInfo"; encodeOChangeOfPositionSpecificInfo(w, 0xbf32, v.oChangeOfPositionSpecificInfo); }
    else if (v.tChangeOfPositionSpecificInfo !== undefined) { field = "tChangeOfPositionSpecificInfo"; encodeTChangeOfPositionSpecificInfo(w, 0xbf33, v.tChangeOfPositionSpecificInfo); }
    else if (v.dpSpecificInfoAlt !== undefined) { field = "dpSpecificInfoAlt"; encodeDpSpecificInfoAlt(w, 0xbf34, v.dpSpecificInfoAlt); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["routeSelectFailureSpecificInfo","oCalledPartyBusySpecificInfo","oNoAnswerSpecificInfo","oAnswerSpecificInfo","oMidCallSpecificInfo","oDisconnectSpecificInfo","tBusySpecificInfo","tNoAnswerSpecificInfo","tAnswerSpecificInfo","tMidCallSpecificInfo","tDisconnectSpecificInfo","oTermSeizedSpecificInfo","callAcceptedSpecificInfo","oAbandonSpecificInfo","oChangeOfPositionSpecificInfo","tChangeOfPositionSpecificInfo","dpSpecificInfoAlt"]);
}

export function decodeReceivingSideID(r: Reader): T.ReceivingSideID {
  switch (r.tag) {
    case 1: return { "receivingSideID": r.octets(1, 1) };
    default: return r.unknownAlternative();
  }
}
export function encodeReceivingSideID(w: Writer, v: T.ReceivingSideID): void {
  w.object(v);
  let field = "";
  try {
    if (v.receivingSideID !== undefined) { field = "receivingSideID"; w.octets(0x81, v.receivingSideID, 1, 1); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["receivingSideID"]);
}

export function decodeMiscCallInfo_messageType(r: Reader): T.MiscCallInfo_messageType {
  const number = r.number();
  switch (number) {
    case 0: return "request";
    case 1: return "notification";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeMiscCallInfo_messageType(w: Writer, id: number, v: T.MiscCallInfo_messageType): void {
  switch (v) {
    case "request": w.octet(id, 0); break;
    case "notification": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["request","notification"]);
  }
}

export function decodeMiscCallInfo_dpAssignment(r: Reader): T.MiscCallInfo_dpAssignment {
  const number = r.number();
  switch (number) {
    case 0: return "individualLine";
    case 1: return "groupBased";
    case 2: return "officeBased";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeMiscCallInfo_dpAssignment(w: Writer, id: number, v: T.MiscCallInfo_dpAssignment): void {
  switch (v) {
    case "individualLine": w.octet(id, 0); break;
    case "groupBased": w.octet(id, 1); break;
    case "officeBased": w.octet(id, 2); break;
    default: w.unnamed(id, v, ["individualLine","groupBased","officeBased"]);
  }
}

export function decodeMiscCallInfo(r: Reader): T.MiscCallInfo {
  const v = {} as T.MiscCallInfo;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.messageType, true)) break;
        v.messageType = decodeMiscCallInfo_messageType(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.dpAssignment, true)) break;
        v.dpAssignment = decodeMiscCallInfo_dpAssignment(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["messageType"], at);
  return v;
}
export function encodeMiscCallInfo(w: Writer, id: number, v: T.MiscCallInfo): void {
  w.object(v);
  if (v.messageType === undefined) throw w.missing("messageType", v, ["messageType","dpAssignment"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.messageType !== undefined) { field = "messageType"; encodeMiscCallInfo_messageType(w, 0x80, v.messageType); keys++; }
    if (v.dpAssignment !== undefined) { field = "dpAssignment"; encodeMiscCallInfo_dpAssignment(w, 0x81, v.dpAssignment); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["messageType","dpAssignment"]);
  w.close(start);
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

export function decodeCollectInformationArg(r: Reader): T.CollectInformationArg {
  const v = {} as T.CollectInformationArg;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeCollectInformationArg(w: Writer, id: number, v: T.CollectInformationArg): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa0, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["extensions"]);
  w.close(start);
}

export function decodeInitiateCallAttemptArg(r: Reader): T.InitiateCallAttemptArg {
  const v = {} as T.InitiateCallAttemptArg;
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
      case 4:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 5:
        if (last < 2) last = 2; else if (!r.late(v.legToBeCreated, true)) break;
        v.legToBeCreated = decodeLegID(r.explicit()); continue;
      case 6:
        if (last < 3) last = 3; else if (!r.late(v.newCallSegment, true)) break;
        v.newCallSegment = r.integer(1, 127); continue;
      case 0x1e:
        if (last < 4) last = 4; else if (!r.late(v.callingPartyNumber, true)) break;
        v.callingPartyNumber = r.octets(2, 10); continue;
      case 0x33:
        if (last < 5) last = 5; else if (!r.late(v.callReferenceNumber, true)) break;
        v.callReferenceNumber = r.octets(1, 8); continue;
      case 0x34:
        if (last < 6) last = 6; else if (!r.late(v.gsmSCFAddress, true)) break;
        v.gsmSCFAddress = r.octets(1, 9); continue;
      case 0x35:
        if (last < 7) last = 7; else if (!r.late(v["suppress-T-CSI"], true)) break;
        v["suppress-T-CSI"] = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["destinationRoutingAddress"], at);
  return v;
}
export function encodeInitiateCallAttemptArg(w: Writer, id: number, v: T.InitiateCallAttemptArg): void {
  w.object(v);
  if (v.destinationRoutingAddress === undefined) throw w.missing("destinationRoutingAddress", v, ["destinationRoutingAddress","extensions","legToBeCreated","newCallSegment","callingPartyNumber","callReferenceNumber","gsmSCFAddress","suppress-T-CSI"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.destinationRoutingAddress !== undefined) { field = "destinationRoutingAddress"; encodeDestinationRoutingAddress(w, 0xa0, v.destinationRoutingAddress); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
    if (v.legToBeCreated !== undefined) { field = "legToBeCreated"; const s0 = w.open(0xa5); encodeLegID(w, v.legToBeCreated); w.close(s0); keys++; }
    if (v.newCallSegment !== undefined) { field = "newCallSegment"; w.integer(0x86, v.newCallSegment, 1, 127); keys++; }
    if (v.callingPartyNumber !== undefined) { field = "callingPartyNumber"; w.octets(0x9e, v.callingPartyNumber, 2, 10); keys++; }
    if (v.callReferenceNumber !== undefined) { field = "callReferenceNumber"; w.octets(0x9f33, v.callReferenceNumber, 1, 8); keys++; }
    if (v.gsmSCFAddress !== undefined) { field = "gsmSCFAddress"; w.octets(0x9f34, v.gsmSCFAddress, 1, 9); keys++; }
    if (v["suppress-T-CSI"] !== undefined) { field = "suppress-T-CSI"; w.null(0x9f35, v["suppress-T-CSI"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationRoutingAddress","extensions","legToBeCreated","newCallSegment","callingPartyNumber","callReferenceNumber","gsmSCFAddress","suppress-T-CSI"]);
  w.close(start);
}

export function decodeInitiateCallAttemptRes(r: Reader): T.InitiateCallAttemptRes {
  const v = {} as T.InitiateCallAttemptRes;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.supportedCamelPhases, true)) break;
        v.supportedCamelPhases = r.bits(1, 16); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.offeredCamel4Functionalities, true)) break;
        v.offeredCamel4Functionalities = r.bits(15, 64); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.releaseCallArgExtensionAllowed, true)) break;
        v.releaseCallArgExtensionAllowed = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeInitiateCallAttemptRes(w: Writer, id: number, v: T.InitiateCallAttemptRes): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.supportedCamelPhases !== undefined) { field = "supportedCamelPhases"; w.bits(0x80, v.supportedCamelPhases, 1, 16); keys++; }
    if (v.offeredCamel4Functionalities !== undefined) { field = "offeredCamel4Functionalities"; w.bits(0x81, v.offeredCamel4Functionalities, 15, 64); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
    if (v.releaseCallArgExtensionAllowed !== undefined) { field = "releaseCallArgExtensionAllowed"; w.null(0x83, v.releaseCallArgExtensionAllowed); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["supportedCamelPhases","offeredCamel4Functionalities","extensions","releaseCallArgExtensionAllowed"]);
  w.close(start);
}

export function decodeTimerID(r: Reader): T.TimerID {
  const number = r.number();
  switch (number) {
    case 0: return "tssf";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeTimerID(w: Writer, id: number, v: T.TimerID): void {
  switch (v) {
    case "tssf": w.octet(id, 0); break;
    default: w.unnamed(id, v, ["tssf"]);
  }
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
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["timervalue"], at);
  return v;
}
export function encodeResetTimerArg(w: Writer, id: number, v: T.ResetTimerArg): void {
  w.object(v);
  if (v.timervalue === undefined) throw w.missing("timervalue", v, ["timerID","timervalue","extensions","callSegmentID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.timerID !== undefined) { field = "timerID"; encodeTimerID(w, 0x80, v.timerID); keys++; }
    if (v.timervalue !== undefined) { field = "timervalue"; w.integer(0x81, v.timervalue, 0, 2147483647); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x83, v.callSegmentID, 1, 127); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["timerID","timervalue","extensions","callSegmentID"]);
  w.close(start);
}

export function decodeSendingSideID(r: Reader): T.SendingSideID {
  switch (r.tag) {
    case 0: return { "sendingSideID": r.octets(1, 1) };
    default: return r.unknownAlternative();
  }
}
export function encodeSendingSideID(w: Writer, v: T.SendingSideID): void {
  w.object(v);
  let field = "";
  try {
    if (v.sendingSideID !== undefined) { field = "sendingSideID"; w.octets(0x80, v.sendingSideID, 1, 1); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["sendingSideID"]);
}

export function decodeAppendFreeFormatData(r: Reader): T.AppendFreeFormatData {
  const number = r.number();
  switch (number) {
    case 0: return "overwrite";
    case 1: return "append";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeAppendFreeFormatData(w: Writer, id: number, v: T.AppendFreeFormatData): void {
  switch (v) {
    case "overwrite": w.octet(id, 0); break;
    case "append": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["overwrite","append"]);
  }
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
        v.freeFormatData = r.octets(1, 160); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.partyToCharge, true)) break;
        v.partyToCharge = decodeSendingSideID(r.explicit()); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.appendFreeFormatData, true)) break;
        v.appendFreeFormatData = decodeAppendFreeFormatData(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["freeFormatData"], at);
  return v;
}
export function encodeCAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1(w: Writer, id: number, v: T.CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1): void {
  w.object(v);
  if (v.freeFormatData === undefined) throw w.missing("freeFormatData", v, ["freeFormatData","partyToCharge","appendFreeFormatData"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.freeFormatData !== undefined) { field = "freeFormatData"; w.octets(0x80, v.freeFormatData, 1, 160); keys++; }
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa1); encodeSendingSideID(w, v.partyToCharge); w.close(s0); keys++; }
    if (v.appendFreeFormatData !== undefined) { field = "appendFreeFormatData"; encodeAppendFreeFormatData(w, 0x82, v.appendFreeFormatData); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["freeFormatData","partyToCharge","appendFreeFormatData"]);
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

export function decodeBurst(r: Reader): T.Burst {
  const v = {} as T.Burst;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.numberOfBursts, true)) break;
        v.numberOfBursts = r.integer(1, 3); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.burstInterval, true)) break;
        v.burstInterval = r.integer(1, 1200); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.numberOfTonesInBurst, true)) break;
        v.numberOfTonesInBurst = r.integer(1, 3); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.toneDuration, true)) break;
        v.toneDuration = r.integer(1, 20); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.toneInterval, true)) break;
        v.toneInterval = r.integer(1, 20); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeBurst(w: Writer, id: number, v: T.Burst): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.numberOfBursts !== undefined) { field = "numberOfBursts"; w.integer(0x80, v.numberOfBursts, 1, 3); keys++; }
    if (v.burstInterval !== undefined) { field = "burstInterval"; w.integer(0x81, v.burstInterval, 1, 1200); keys++; }
    if (v.numberOfTonesInBurst !== undefined) { field = "numberOfTonesInBurst"; w.integer(0x82, v.numberOfTonesInBurst, 1, 3); keys++; }
    if (v.toneDuration !== undefined) { field = "toneDuration"; w.integer(0x83, v.toneDuration, 1, 20); keys++; }
    if (v.toneInterval !== undefined) { field = "toneInterval"; w.integer(0x84, v.toneInterval, 1, 20); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["numberOfBursts","burstInterval","numberOfTonesInBurst","toneDuration","toneInterval"]);
  w.close(start);
}

export function decodeBurstList(r: Reader): T.BurstList {
  const v = {} as T.BurstList;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.warningPeriod, true)) break;
        v.warningPeriod = r.integer(1, 1200); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.bursts, true)) break;
        v.bursts = decodeBurst(r); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["bursts"], at);
  return v;
}
export function encodeBurstList(w: Writer, id: number, v: T.BurstList): void {
  w.object(v);
  if (v.bursts === undefined) throw w.missing("bursts", v, ["warningPeriod","bursts"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.warningPeriod !== undefined) { field = "warningPeriod"; w.integer(0x80, v.warningPeriod, 1, 1200); keys++; }
    if (v.bursts !== undefined) { field = "bursts"; encodeBurst(w, 0xa1, v.bursts); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["warningPeriod","bursts"]);
  w.close(start);
}

export function decodeAudibleIndicator(r: Reader): T.AudibleIndicator {
  switch (r.tag) {
    case 0x2000001: return { "tone": r.boolean() };
    case 1: return { "burstList": decodeBurstList(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeAudibleIndicator(w: Writer, v: T.AudibleIndicator): void {
  w.object(v);
  let field = "";
  try {
    if (v.tone !== undefined) { field = "tone"; w.boolean(1, v.tone); }
    else if (v.burstList !== undefined) { field = "burstList"; encodeBurstList(w, 0xa1, v.burstList); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["tone","burstList"]);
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
        if (last < 3) last = 3; else if (!r.late(v.audibleIndicator, true)) break;
        v.audibleIndicator = decodeAudibleIndicator(r.explicit()); continue;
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
  if (v.maxCallPeriodDuration === undefined) throw w.missing("maxCallPeriodDuration", v, ["maxCallPeriodDuration","releaseIfdurationExceeded","tariffSwitchInterval","audibleIndicator","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.maxCallPeriodDuration !== undefined) { field = "maxCallPeriodDuration"; w.integer(0x80, v.maxCallPeriodDuration, 1, 864000); keys++; }
    if (v.releaseIfdurationExceeded !== undefined) { field = "releaseIfdurationExceeded"; w.boolean(0x81, v.releaseIfdurationExceeded); keys++; }
    if (v.tariffSwitchInterval !== undefined) { field = "tariffSwitchInterval"; w.integer(0x82, v.tariffSwitchInterval, 1, 86400); keys++; }
    if (v.audibleIndicator !== undefined) { field = "audibleIndicator"; const s0 = w.open(0xa3); encodeAudibleIndicator(w, v.audibleIndicator); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["maxCallPeriodDuration","releaseIfdurationExceeded","tariffSwitchInterval","audibleIndicator","extensions"]);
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

export function decodeAChChargingAddress(r: Reader): T.AChChargingAddress {
  switch (r.tag) {
    case 2: return { "legID": decodeLegID(r.explicit()) };
    case 0x32: return { "srfConnection": r.integer(1, 127) };
    default: return r.unknownAlternative();
  }
}
export function encodeAChChargingAddress(w: Writer, v: T.AChChargingAddress): void {
  w.object(v);
  let field = "";
  try {
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa2); encodeLegID(w, v.legID); w.close(s0); }
    else if (v.srfConnection !== undefined) { field = "srfConnection"; w.integer(0x9f32, v.srfConnection, 1, 127); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["legID","srfConnection"]);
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
      case 0x32:
        if (last < 3) last = 3; else if (!r.late(v.aChChargingAddress, true)) break;
        v.aChChargingAddress = decodeAChChargingAddress(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["aChBillingChargingCharacteristics"], at);
  return v;
}
export function encodeApplyChargingArg(w: Writer, id: number, v: T.ApplyChargingArg): void {
  w.object(v);
  if (v.aChBillingChargingCharacteristics === undefined) throw w.missing("aChBillingChargingCharacteristics", v, ["aChBillingChargingCharacteristics","partyToCharge","extensions","aChChargingAddress"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.aChBillingChargingCharacteristics !== undefined) { field = "aChBillingChargingCharacteristics"; if (!w.unopened(0x80, v.aChBillingChargingCharacteristics, 5, 177)) { const s0 = w.open(0x80); encodeCAMEL_AChBillingChargingCharacteristics(w, v.aChBillingChargingCharacteristics); w.closeString(s0, 5, 177); } keys++; }
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa2); encodeSendingSideID(w, v.partyToCharge); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa3, v.extensions); keys++; }
    if (v.aChChargingAddress !== undefined) { field = "aChChargingAddress"; const s0 = w.open(0xbf32); encodeAChChargingAddress(w, v.aChChargingAddress); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["aChBillingChargingCharacteristics","partyToCharge","extensions","aChChargingAddress"]);
  w.close(start);
}

export function decodeTimeIfTariffSwitch(r: Reader): T.TimeIfTariffSwitch {
  const v = {} as T.TimeIfTariffSwitch;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.timeSinceTariffSwitch, true)) break;
        v.timeSinceTariffSwitch = r.integer(0, 864000); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.tariffSwitchInterval, true)) break;
        v.tariffSwitchInterval = r.integer(1, 864000); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["timeSinceTariffSwitch"], at);
  return v;
}
export function encodeTimeIfTariffSwitch(w: Writer, id: number, v: T.TimeIfTariffSwitch): void {
  w.object(v);
  if (v.timeSinceTariffSwitch === undefined) throw w.missing("timeSinceTariffSwitch", v, ["timeSinceTariffSwitch","tariffSwitchInterval"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.timeSinceTariffSwitch !== undefined) { field = "timeSinceTariffSwitch"; w.integer(0x80, v.timeSinceTariffSwitch, 0, 864000); keys++; }
    if (v.tariffSwitchInterval !== undefined) { field = "tariffSwitchInterval"; w.integer(0x81, v.tariffSwitchInterval, 1, 864000); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["timeSinceTariffSwitch","tariffSwitchInterval"]);
  w.close(start);
}

export function decodeTimeInformation(r: Reader): T.TimeInformation {
  switch (r.tag) {
    case 0: return { "timeIfNoTariffSwitch": r.integer(0, 864000) };
    case 1: return { "timeIfTariffSwitch": decodeTimeIfTariffSwitch(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeTimeInformation(w: Writer, v: T.TimeInformation): void {
  w.object(v);
  let field = "";
  try {
    if (v.timeIfNoTariffSwitch !== undefined) { field = "timeIfNoTariffSwitch"; w.integer(0x80, v.timeIfNoTariffSwitch, 0, 864000); }
    else if (v.timeIfTariffSwitch !== undefined) { field = "timeIfTariffSwitch"; encodeTimeIfTariffSwitch(w, 0xa1, v.timeIfTariffSwitch); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["timeIfNoTariffSwitch","timeIfTariffSwitch"]);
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
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.aChChargingAddress, true)) break;
        v.aChChargingAddress = decodeAChChargingAddress(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["partyToCharge","timeInformation"], at);
  return v;
}
export function encodeTimeDurationChargingResult(w: Writer, id: number, v: T.TimeDurationChargingResult): void {
  w.object(v);
  if (v.partyToCharge === undefined) throw w.missing("partyToCharge", v, ["partyToCharge","timeInformation","legActive","callLegReleasedAtTcpExpiry","extensions","aChChargingAddress"]);
  if (v.timeInformation === undefined) throw w.missing("timeInformation", v, ["partyToCharge","timeInformation","legActive","callLegReleasedAtTcpExpiry","extensions","aChChargingAddress"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.partyToCharge !== undefined) { field = "partyToCharge"; const s0 = w.open(0xa0); encodeReceivingSideID(w, v.partyToCharge); w.close(s0); keys++; }
    if (v.timeInformation !== undefined) { field = "timeInformation"; const s0 = w.open(0xa1); encodeTimeInformation(w, v.timeInformation); w.close(s0); keys++; }
    if (v.legActive !== undefined) { field = "legActive"; w.boolean(0x82, v.legActive); keys++; }
    if (v.callLegReleasedAtTcpExpiry !== undefined) { field = "callLegReleasedAtTcpExpiry"; w.null(0x83, v.callLegReleasedAtTcpExpiry); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa4, v.extensions); keys++; }
    if (v.aChChargingAddress !== undefined) { field = "aChChargingAddress"; const s0 = w.open(0xa5); encodeAChChargingAddress(w, v.aChChargingAddress); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["partyToCharge","timeInformation","legActive","callLegReleasedAtTcpExpiry","extensions","aChChargingAddress"]);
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

export function decodeGapOnService(r: Reader): T.GapOnService {
  const v = {} as T.GapOnService;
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
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["serviceKey"], at);
  return v;
}
export function encodeGapOnService(w: Writer, id: number, v: T.GapOnService): void {
  w.object(v);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x80, v.serviceKey, 0, 2147483647); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["serviceKey"]);
  w.close(start);
}

export function decodeBasicGapCriteria_calledAddressAndService(r: Reader): T.BasicGapCriteria_calledAddressAndService {
  const v = {} as T.BasicGapCriteria_calledAddressAndService;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.calledAddressValue, true)) break;
        v.calledAddressValue = r.octets(2, 16); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.serviceKey, true)) break;
        v.serviceKey = r.integer(0, 2147483647); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["calledAddressValue","serviceKey"], at);
  return v;
}
export function encodeBasicGapCriteria_calledAddressAndService(w: Writer, id: number, v: T.BasicGapCriteria_calledAddressAndService): void {
  w.object(v);
  if (v.calledAddressValue === undefined) throw w.missing("calledAddressValue", v, ["calledAddressValue","serviceKey"]);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["calledAddressValue","serviceKey"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.calledAddressValue !== undefined) { field = "calledAddressValue"; w.octets(0x80, v.calledAddressValue, 2, 16); keys++; }
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x81, v.serviceKey, 0, 2147483647); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["calledAddressValue","serviceKey"]);
  w.close(start);
}

export function decodeBasicGapCriteria_callingAddressAndService(r: Reader): T.BasicGapCriteria_callingAddressAndService {
  const v = {} as T.BasicGapCriteria_callingAddressAndService;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.callingAddressValue, true)) break;
        v.callingAddressValue = r.octets(2, 16); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.serviceKey, true)) break;
        v.serviceKey = r.integer(0, 2147483647); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["callingAddressValue","serviceKey"], at);
  return v;
}
export function encodeBasicGapCriteria_callingAddressAndService(w: Writer, id: number, v: T.BasicGapCriteria_callingAddressAndService): void {
  w.object(v);
  if (v.callingAddressValue === undefined) throw w.missing("callingAddressValue", v, ["callingAddressValue","serviceKey"]);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["callingAddressValue","serviceKey"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.callingAddressValue !== undefined) { field = "callingAddressValue"; w.octets(0x80, v.callingAddressValue, 2, 16); keys++; }
    if (v.serviceKey !== undefined) { field = "serviceKey"; w.integer(0x81, v.serviceKey, 0, 2147483647); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["callingAddressValue","serviceKey"]);
  w.close(start);
}

export function decodeBasicGapCriteria(r: Reader): T.BasicGapCriteria {
  switch (r.tag) {
    case 0: return { "calledAddressValue": r.octets(2, 16) };
    case 2: return { "gapOnService": decodeGapOnService(r) };
    case 0x1d: return { "calledAddressAndService": decodeBasicGapCriteria_calledAddressAndService(r) };
    case 0x1e: return { "callingAddressAndService": decodeBasicGapCriteria_callingAddressAndService(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeBasicGapCriteria(w: Writer, v: T.BasicGapCriteria): void {
  w.object(v);
  let field = "";
  try {
    if (v.calledAddressValue !== undefined) { field = "calledAddressValue"; w.octets(0x80, v.calledAddressValue, 2, 16); }
    else if (v.gapOnService !== undefined) { field = "gapOnService"; encodeGapOnService(w, 0xa2, v.gapOnService); }
    else if (v.calledAddressAndService !== undefined) { field = "calledAddressAndService"; encodeBasicGapCriteria_calledAddressAndService(w, 0xbd, v.calledAddressAndService); }
    else if (v.callingAddressAndService !== undefined) { field = "callingAddressAndService"; encodeBasicGapCriteria_callingAddressAndService(w, 0xbe, v.callingAddressAndService); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["calledAddressValue","gapOnService","calledAddressAndService","callingAddressAndService"]);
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
        v.scfID = r.octets(2, 25); continue;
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
    if (v.scfID !== undefined) { field = "scfID"; w.octets(0x81, v.scfID, 2, 25); keys++; }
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

export function decodeGapIndicators(r: Reader): T.GapIndicators {
  const v = {} as T.GapIndicators;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.duration, true)) break;
        v.duration = r.integer(-2, 86400); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.gapInterval, true)) break;
        v.gapInterval = r.integer(-1, 60000); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["duration","gapInterval"], at);
  return v;
}
export function encodeGapIndicators(w: Writer, id: number, v: T.GapIndicators): void {
  w.object(v);
  if (v.duration === undefined) throw w.missing("duration", v, ["duration","gapInterval"]);
  if (v.gapInterval === undefined) throw w.missing("gapInterval", v, ["duration","gapInterval"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.duration !== undefined) { field = "duration"; w.integer(0x80, v.duration, -2, 86400); keys++; }
    if (v.gapInterval !== undefined) { field = "gapInterval"; w.integer(0x81, v.gapInterval, -1, 60000); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["duration","gapInterval"]);
  w.close(start);
}

export function decodeControlType(r: Reader): T.ControlType {
  const number = r.number();
  switch (number) {
    case 0: return "sCPOverloaded";
    case 1: return "manuallyInitiated";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeControlType(w: Writer, id: number, v: T.ControlType): void {
  switch (v) {
    case "sCPOverloaded": w.octet(id, 0); break;
    case "manuallyInitiated": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["sCPOverloaded","manuallyInitiated"]);
  }
}

export function decodeMessageID_text(r: Reader): T.MessageID_text {
  const v = {} as T.MessageID_text;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.messageContent, true)) break;
        v.messageContent = r.text(1, 127); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.attributes, true)) break;
        v.attributes = r.octets(2, 10); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["messageContent"], at);
  return v;
}
export function encodeMessageID_text(w: Writer, id: number, v: T.MessageID_text): void {
  w.object(v);
  if (v.messageContent === undefined) throw w.missing("messageContent", v, ["messageContent","attributes"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.messageContent !== undefined) { field = "messageContent"; w.text(0x80, v.messageContent, 1, 127); keys++; }
    if (v.attributes !== undefined) { field = "attributes"; w.octets(0x81, v.attributes, 2, 10); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["messageContent","attributes"]);
  w.close(start);
}

export function decodeMessageID_elementaryMessageIDs(r: Reader): T.MessageID_elementaryMessageIDs {
  const v: T.MessageID_elementaryMessageIDs = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(r.expect(0x2000002).integer(0, 2147483647));
  }
  r.count(v.length, 1, 16, "items", at);
  return v;
}
export function encodeMessageID_elementaryMessageIDs(w: Writer, id: number, v: T.MessageID_elementaryMessageIDs): void {
  w.list(v, 1, 16);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { w.integer(2, v[i]!, 0, 2147483647); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeVariablePart(r: Reader): T.VariablePart {
  switch (r.tag) {
    case 0: return { "integer": r.integer(0, 2147483647) };
    case 1: return { "number": r.octets(2, 16) };
    case 2: return { "time": r.octets(2, 2) };
    case 3: return { "date": r.octets(4, 4) };
    case 4: return { "price": r.octets(4, 4) };
    default: return r.unknownAlternative();
  }
}
export function encodeVariablePart(w: Writer, v: T.VariablePart): void {
  w.object(v);
  let field = "";
  try {
    if (v.integer !== undefined) { field = "integer"; w.integer(0x80, v.integer, 0, 2147483647); }
    else if (v.number !== undefined) { field = "number"; w.octets(0x81, v.number, 2, 16); }
    else if (v.time !== undefined) { field = "time"; w.octets(0x82, v.time, 2, 2); }
    else if (v.date !== undefined) { field = "date"; w.octets(0x83, v.date, 4, 4); }
    else if (v.price !== undefined) { field = "price"; w.octets(0x84, v.price, 4, 4); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["integer","number","time","date","price"]);
}

export function decodeMessageID_variableMessage_variableParts(r: Reader): T.MessageID_variableMessage_variableParts {
  const v: T.MessageID_variableMessage_variableParts = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeVariablePart(r));
  }
  r.count(v.length, 1, 5, "items", at);
  return v;
}
export function encodeMessageID_variableMessage_variableParts(w: Writer, id: number, v: T.MessageID_variableMessage_variableParts): void {
  w.list(v, 1, 5);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeVariablePart(w, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeMessageID_variableMessage(r: Reader): T.MessageID_variableMessage {
  const v = {} as T.MessageID_variableMessage;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.elementaryMessageID, true)) break;
        v.elementaryMessageID = r.integer(0, 2147483647); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.variableParts, true)) break;
        v.variableParts = decodeMessageID_variableMessage_variableParts(r); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["elementaryMessageID","variableParts"], at);
  return v;
}
export function encodeMessageID_variableMessage(w: Writer, id: number, v: T.MessageID_variableMessage): void {
  w.object(v);
  if (v.elementaryMessageID === undefined) throw w.missing("elementaryMessageID", v, ["elementaryMessageID","variableParts"]);
  if (v.variableParts === undefined) throw w.missing("variableParts", v, ["elementaryMessageID","variableParts"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.elementaryMessageID !== undefined) { field = "elementaryMessageID"; w.integer(0x80, v.elementaryMessageID, 0, 2147483647); keys++; }
    if (v.variableParts !== undefined) { field = "variableParts"; encodeMessageID_variableMessage_variableParts(w, 0xa1, v.variableParts); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["elementaryMessageID","variableParts"]);
  w.close(start);
}

export function decodeMessageID(r: Reader): T.MessageID {
  switch (r.tag) {
    case 0: return { "elementaryMessageID": r.integer(0, 2147483647) };
    case 1: return { "text": decodeMessageID_text(r) };
    case 0x1d: return { "elementaryMessageIDs": decodeMessageID_elementaryMessageIDs(r) };
    case 0x1e: return { "variableMessage": decodeMessageID_variableMessage(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeMessageID(w: Writer, v: T.MessageID): void {
  w.object(v);
  let field = "";
  try {
    if (v.elementaryMessageID !== undefined) { field = "elementaryMessageID"; w.integer(0x80, v.elementaryMessageID, 0, 2147483647); }
    else if (v.text !== undefined) { field = "text"; encodeMessageID_text(w, 0xa1, v.text); }
    else if (v.elementaryMessageIDs !== undefined) { field = "elementaryMessageIDs"; encodeMessageID_elementaryMessageIDs(w, 0xbd, v.elementaryMessageIDs); }
    else if (v.variableMessage !== undefined) { field = "variableMessage"; encodeMessageID_variableMessage(w, 0xbe, v.variableMessage); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["elementaryMessageID","text","elementaryMessageIDs","variableMessage"]);
}

export function decodeInbandInfo(r: Reader): T.InbandInfo {
  const v = {} as T.InbandInfo;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.messageID, true)) break;
        v.messageID = decodeMessageID(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.numberOfRepetitions, true)) break;
        v.numberOfRepetitions = r.integer(1, 127); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.duration, true)) break;
        v.duration = r.integer(0, 32767); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.interval, true)) break;
        v.interval = r.integer(0, 32767); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["messageID"], at);
  return v;
}
export function encodeInbandInfo(w: Writer, id: number, v: T.InbandInfo): void {
  w.object(v);
  if (v.messageID === undefined) throw w.missing("messageID", v, ["messageID","numberOfRepetitions","duration","interval"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.messageID !== undefined) { field = "messageID"; const s0 = w.open(0xa0); encodeMessageID(w, v.messageID); w.close(s0); keys++; }
    if (v.numberOfRepetitions !== undefined) { field = "numberOfRepetitions"; w.integer(0x81, v.numberOfRepetitions, 1, 127); keys++; }
    if (v.duration !== undefined) { field = "duration"; w.integer(0x82, v.duration, 0, 32767); keys++; }
    if (v.interval !== undefined) { field = "interval"; w.integer(0x83, v.interval, 0, 32767); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["messageID","numberOfRepetitions","duration","interval"]);
  w.close(start);
}

export function decodeTone(r: Reader): T.Tone {
  const v = {} as T.Tone;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.toneID, true)) break;
        v.toneID = r.integer(0, 2147483647); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.duration, true)) break;
        v.duration = r.integer(0, 2147483647); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["toneID"], at);
  return v;
}
export function encodeTone(w: Writer, id: number, v: T.Tone): void {
  w.object(v);
  if (v.toneID === undefined) throw w.missing("toneID", v, ["toneID","duration"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.toneID !== undefined) { field = "toneID"; w.integer(0x80, v.toneID, 0, 2147483647); keys++; }
    if (v.duration !== undefined) { field = "duration"; w.integer(0x81, v.duration, 0, 2147483647); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["toneID","duration"]);
  w.close(start);
}

export function decodeInformationToSend(r: Reader): T.InformationToSend {
  switch (r.tag) {
    case 0: return { "inbandInfo": decodeInbandInfo(r) };
    case 1: return { "tone": decodeTone(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeInformationToSend(w: Writer, v: T.InformationToSend): void {
  w.object(v);
  let field = "";
  try {
    if (v.inbandInfo !== undefined) { field = "inbandInfo"; encodeInbandInfo(w, 0xa0, v.inbandInfo); }
    else if (v.tone !== undefined) { field = "tone"; encodeTone(w, 0xa1, v.tone); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["inbandInfo","tone"]);
}

export function decodeGapTreatment(r: Reader): T.GapTreatment {
  switch (r.tag) {
    case 0: return { "informationToSend": decodeInformationToSend(r.explicit()) };
    case 1: return { "releaseCause": r.octets(2, 32) };
    default: return r.unknownAlternative();
  }
}
export function encodeGapTreatment(w: Writer, v: T.GapTreatment): void {
  w.object(v);
  let field = "";
  try {
    if (v.informationToSend !== undefined) { field = "informationToSend"; const s0 = w.open(0xa0); encodeInformationToSend(w, v.informationToSend); w.close(s0); }
    else if (v.releaseCause !== undefined) { field = "releaseCause"; w.octets(0x81, v.releaseCause, 2, 32); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["informationToSend","releaseCause"]);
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

export function decodeRequestedInformationType(r: Reader): T.RequestedInformationType {
  const number = r.number();
  switch (number) {
    case 0: return "callAttemptElapsedTime";
    case 1: return "callStopTime";
    case 2: return "callConnectedElapsedTime";
    case 30: return "releaseCause";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeRequestedInformationType(w: Writer, id: number, v: T.RequestedInformationType): void {
  switch (v) {
    case "callAttemptElapsedTime": w.octet(id, 0); break;
    case "callStopTime": w.octet(id, 1); break;
    case "callConnectedElapsedTime": w.octet(id, 2); break;
    case "releaseCause": w.octet(id, 30); break;
    default: w.unnamed(id, v, ["callAttemptElapsedTime","callStopTime","callConnectedElapsedTime","releaseCause"]);
  }
}

export function decodeRequestedInformationValue(r: Reader): T.RequestedInformationValue {
  switch (r.tag) {
    case 0: return { "callAttemptElapsedTimeValue": r.integer(0, 255) };
    case 1: return { "callStopTimeValue": r.octets(7, 7) };
    case 2: return { "callConnectedElapsedTimeValue": r.integer(0, 2147483647) };
    case 0x1e: return { "releaseCauseValue": r.octets(2, 32) };
    default: return r.unknownAlternative();
  }
}
export function encodeRequestedInformationValue(w: Writer, v: T.RequestedInformationValue): void {
  w.object(v);
  let field = "";
  try {
    if (v.callAttemptElapsedTimeValue !== undefined) { field = "callAttemptElapsedTimeValue"; w.integer(0x80, v.callAttemptElapsedTimeValue, 0, 255); }
    else if (v.callStopTimeValue !== undefined) { field = "callStopTimeValue"; w.octets(0x81, v.callStopTimeValue, 7, 7); }
    else if (v.callConnectedElapsedTimeValue !== undefined) { field = "callConnectedElapsedTimeValue"; w.integer(0x82, v.callConnectedElapsedTimeValue, 0, 2147483647); }
    else if (v.releaseCauseValue !== undefined) { field = "releaseCauseValue"; w.octets(0x9e, v.releaseCauseValue, 2, 32); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["callAttemptElapsedTimeValue","callStopTimeValue","callConnectedElapsedTimeValue","releaseCauseValue"]);
}

export function decodeRequestedInformation(r: Reader): T.RequestedInformation {
  const v = {} as T.RequestedInformation;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.requestedInformationType, true)) break;
        v.requestedInformationType = decodeRequestedInformationType(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.requestedInformationValue, true)) break;
        v.requestedInformationValue = decodeRequestedInformationValue(r.explicit()); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["requestedInformationType","requestedInformationValue"], at);
  return v;
}
export function encodeRequestedInformation(w: Writer, id: number, v: T.RequestedInformation): void {
  w.object(v);
  if (v.requestedInformationType === undefined) throw w.missing("requestedInformationType", v, ["requestedInformationType","requestedInformationValue"]);
  if (v.requestedInformationValue === undefined) throw w.missing("requestedInformationValue", v, ["requestedInformationType","requestedInformationValue"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.requestedInformationType !== undefined) { field = "requestedInformationType"; encodeRequestedInformationType(w, 0x80, v.requestedInformationType); keys++; }
    if (v.requestedInformationValue !== undefined) { field = "requestedInformationValue"; const s0 = w.open(0xa1); encodeRequestedInformationValue(w, v.requestedInformationValue); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["requestedInformationType","requestedInformationValue"]);
  w.close(start);
}

export function decodeRequestedInformationList(r: Reader): T.RequestedInformationList {
  const v: T.RequestedInformationList = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeRequestedInformation(r.expect(0x2000010)));
  }
  r.count(v.length, 1, 4, "items", at);
  return v;
}
export function encodeRequestedInformationList(w: Writer, id: number, v: T.RequestedInformationList): void {
  w.list(v, 1, 4);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeRequestedInformation(w, 0x30, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeCallInformationReportArg(r: Reader): T.CallInformationReportArg {
  const v = {} as T.CallInformationReportArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.requestedInformationList, true)) break;
        v.requestedInformationList = decodeRequestedInformationList(r); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 3:
        if (last < 2) last = 2; else if (!r.late(v.legID, true)) break;
        v.legID = decodeReceivingSideID(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["requestedInformationList"], at);
  return v;
}
export function encodeCallInformationReportArg(w: Writer, id: number, v: T.CallInformationReportArg): void {
  w.object(v);
  if (v.requestedInformationList === undefined) throw w.missing("requestedInformationList", v, ["requestedInformationList","extensions","legID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.requestedInformationList !== undefined) { field = "requestedInformationList"; encodeRequestedInformationList(w, 0xa0, v.requestedInformationList); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa3); encodeReceivingSideID(w, v.legID); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["requestedInformationList","extensions","legID"]);
  w.close(start);
}

export function decodeRequestedInformationTypeList(r: Reader): T.RequestedInformationTypeList {
  const v: T.RequestedInformationTypeList = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeRequestedInformationType(r.expect(0x200000a)));
  }
  r.count(v.length, 1, 4, "items", at);
  return v;
}
export function encodeRequestedInformationTypeList(w: Writer, id: number, v: T.RequestedInformationTypeList): void {
  w.list(v, 1, 4);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeRequestedInformationType(w, 0xa, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeCallInformationRequestArg(r: Reader): T.CallInformationRequestArg {
  const v = {} as T.CallInformationRequestArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.requestedInformationTypeList, true)) break;
        v.requestedInformationTypeList = decodeRequestedInformationTypeList(r); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      case 3:
        if (last < 2) last = 2; else if (!r.late(v.legID, true)) break;
        v.legID = decodeSendingSideID(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["requestedInformationTypeList"], at);
  return v;
}
export function encodeCallInformationRequestArg(w: Writer, id: number, v: T.CallInformationRequestArg): void {
  w.object(v);
  if (v.requestedInformationTypeList === undefined) throw w.missing("requestedInformationTypeList", v, ["requestedInformationTypeList","extensions","legID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.requestedInformationTypeList !== undefined) { field = "requestedInformationTypeList"; encodeRequestedInformationTypeList(w, 0xa0, v.requestedInformationTypeList); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa3); encodeSendingSideID(w, v.legID); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["requestedInformationTypeList","extensions","legID"]);
  w.close(start);
}

export function decodeCAI_GSM0224(r: Reader): T.CAI_GSM0224 {
  const v = {} as T.CAI_GSM0224;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.e1, true)) break;
        v.e1 = r.integer(0, 8191); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.e2, true)) break;
        v.e2 = r.integer(0, 8191); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.e3, true)) break;
        v.e3 = r.integer(0, 8191); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.e4, true)) break;
        v.e4 = r.integer(0, 8191); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.e5, true)) break;
        v.e5 = r.integer(0, 8191); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.e6, true)) break;
        v.e6 = r.integer(0, 8191); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.e7, true)) break;
        v.e7 = r.integer(0, 8191); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeCAI_GSM0224(w: Writer, id: number, v: T.CAI_GSM0224): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.e1 !== undefined) { field = "e1"; w.integer(0x80, v.e1, 0, 8191); keys++; }
    if (v.e2 !== undefined) { field = "e2"; w.integer(0x81, v.e2, 0, 8191); keys++; }
    if (v.e3 !== undefined) { field = "e3"; w.integer(0x82, v.e3, 0, 8191); keys++; }
    if (v.e4 !== undefined) { field = "e4"; w.integer(0x83, v.e4, 0, 8191); keys++; }
    if (v.e5 !== undefined) { field = "e5"; w.integer(0x84, v.e5, 0, 8191); keys++; }
    if (v.e6 !== undefined) { field = "e6"; w.integer(0x85, v.e6, 0, 8191); keys++; }
    if (v.e7 !== undefined) { field = "e7"; w.integer(0x86, v.e7, 0, 8191); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["e1","e2","e3","e4","e5","e6","e7"]);
  w.close(start);
}

export function decodeAOCSubsequent(r: Reader): T.AOCSubsequent {
  const v = {} as T.AOCSubsequent;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["cAI-GSM0224"], true)) break;
        v["cAI-GSM0224"] = decodeCAI_GSM0224(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.tariffSwitchInterval, true)) break;
        v.tariffSwitchInterval = r.integer(1, 86400); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["cAI-GSM0224"], at);
  return v;
}
export function encodeAOCSubsequent(w: Writer, id: number, v: T.AOCSubsequent): void {
  w.object(v);
  if (v["cAI-GSM0224"] === undefined) throw w.missing("cAI-GSM0224", v, ["cAI-GSM0224","tariffSwitchInterval"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["cAI-GSM0224"] !== undefined) { field = "cAI-GSM0224"; encodeCAI_GSM0224(w, 0xa0, v["cAI-GSM0224"]); keys++; }
    if (v.tariffSwitchInterval !== undefined) { field = "tariffSwitchInterval"; w.integer(0x81, v.tariffSwitchInterval, 1, 86400); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["cAI-GSM0224","tariffSwitchInterval"]);
  w.close(start);
}

export function decodeAOCBeforeAnswer(r: Reader): T.AOCBeforeAnswer {
  const v = {} as T.AOCBeforeAnswer;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.aOCInitial, true)) break;
        v.aOCInitial = decodeCAI_GSM0224(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.aOCSubsequent, true)) break;
        v.aOCSubsequent = decodeAOCSubsequent(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["aOCInitial"], at);
  return v;
}
export function encodeAOCBeforeAnswer(w: Writer, id: number, v: T.AOCBeforeAnswer): void {
  w.object(v);
  if (v.aOCInitial === undefined) throw w.missing("aOCInitial", v, ["aOCInitial","aOCSubsequent"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.aOCInitial !== undefined) { field = "aOCInitial"; encodeCAI_GSM0224(w, 0xa0, v.aOCInitial); keys++; }
    if (v.aOCSubsequent !== undefined) { field = "aOCSubsequent"; encodeAOCSubsequent(w, 0xa1, v.aOCSubsequent); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["aOCInitial","aOCSubsequent"]);
  w.close(start);
}

export function decodeCAMEL_SCIBillingChargingCharacteristicsAlt(r: Reader): T.CAMEL_SCIBillingChargingCharacteristicsAlt {
  const v = {} as T.CAMEL_SCIBillingChargingCharacteristicsAlt;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeCAMEL_SCIBillingChargingCharacteristicsAlt(w: Writer, id: number, v: T.CAMEL_SCIBillingChargingCharacteristicsAlt): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
  w.close(start);
}

export function decodeCAMEL_SCIBillingChargingCharacteristics(r: Reader): T.CAMEL_SCIBillingChargingCharacteristics {
  switch (r.tag) {
    case 0: return { "aOCBeforeAnswer": decodeAOCBeforeAnswer(r) };
    case 1: return { "aOCAfterAnswer": decodeAOCSubsequent(r) };
    case 2: return { "aOC-extension": decodeCAMEL_SCIBillingChargingCharacteristicsAlt(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCAMEL_SCIBillingChargingCharacteristics(w: Writer, v: T.CAMEL_SCIBillingChargingCharacteristics): void {
  w.object(v);
  let field = "";
  try {
    if (v.aOCBeforeAnswer !== undefined) { field = "aOCBeforeAnswer"; encodeAOCBeforeAnswer(w, 0xa0, v.aOCBeforeAnswer); }
    else if (v.aOCAfterAnswer !== undefined) { field = "aOCAfterAnswer"; encodeAOCSubsequent(w, 0xa1, v.aOCAfterAnswer); }
    else if (v["aOC-extension"] !== undefined) { field = "aOC-extension"; encodeCAMEL_SCIBillingChargingCharacteristicsAlt(w, 0xa2, v["aOC-extension"]); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["aOCBeforeAnswer","aOCAfterAnswer","aOC-extension"]);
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
        v.sCIBillingChargingCharacteristics = decodeCAMEL_SCIBillingChargingCharacteristics(r.contained(4, 225)); required++; continue;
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
    if (v.sCIBillingChargingCharacteristics !== undefined) { field = "sCIBillingChargingCharacteristics"; if (!w.unopened(0x80, v.sCIBillingChargingCharacteristics, 4, 225)) { const s0 = w.open(0x80); encodeCAMEL_SCIBillingChargingCharacteristics(w, v.sCIBillingChargingCharacteristics); w.closeString(s0, 4, 225); } keys++; }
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
      case 5:
        if (last < 4) last = 4; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      case 0x33:
        if (last < 5) last = 5; else if (!r.late(v.requestAnnouncementStartedNotification, true)) break;
        v.requestAnnouncementStartedNotification = r.boolean(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["informationToSend"], at);
  return v;
}
export function encodePlayAnnouncementArg(w: Writer, id: number, v: T.PlayAnnouncementArg): void {
  w.object(v);
  if (v.informationToSend === undefined) throw w.missing("informationToSend", v, ["informationToSend","disconnectFromIPForbidden","requestAnnouncementCompleteNotification","extensions","callSegmentID","requestAnnouncementStartedNotification"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.informationToSend !== undefined) { field = "informationToSend"; const s0 = w.open(0xa0); encodeInformationToSend(w, v.informationToSend); w.close(s0); keys++; }
    if (v.disconnectFromIPForbidden !== undefined) { field = "disconnectFromIPForbidden"; w.boolean(0x81, v.disconnectFromIPForbidden); keys++; }
    if (v.requestAnnouncementCompleteNotification !== undefined) { field = "requestAnnouncementCompleteNotification"; w.boolean(0x82, v.requestAnnouncementCompleteNotification); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa3, v.extensions); keys++; }
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x85, v.callSegmentID, 1, 127); keys++; }
    if (v.requestAnnouncementStartedNotification !== undefined) { field = "requestAnnouncementStartedNotification"; w.boolean(0x9f33, v.requestAnnouncementStartedNotification); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["informationToSend","disconnectFromIPForbidden","requestAnnouncementCompleteNotification","extensions","callSegmentID","requestAnnouncementStartedNotification"]);
  w.close(start);
}

export function decodeErrorTreatment(r: Reader): T.ErrorTreatment {
  const number = r.number();
  switch (number) {
    case 0: return "stdErrorAndInfo";
    case 1: return "help";
    case 2: return "repeatPrompt";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeErrorTreatment(w: Writer, id: number, v: T.ErrorTreatment): void {
  switch (v) {
    case "stdErrorAndInfo": w.octet(id, 0); break;
    case "help": w.octet(id, 1); break;
    case "repeatPrompt": w.octet(id, 2); break;
    default: w.unnamed(id, v, ["stdErrorAndInfo","help","repeatPrompt"]);
  }
}

export function decodeCollectedDigits(r: Reader): T.CollectedDigits {
  const v = {} as T.CollectedDigits;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.minimumNbOfDigits, true)) break;
        v.minimumNbOfDigits = r.integer(1, 30); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.maximumNbOfDigits, true)) break;
        v.maximumNbOfDigits = r.integer(1, 30); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.endOfReplyDigit, true)) break;
        v.endOfReplyDigit = r.octets(1, 2); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.cancelDigit, true)) break;
        v.cancelDigit = r.octets(1, 2); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.startDigit, true)) break;
        v.startDigit = r.octets(1, 2); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v.firstDigitTimeOut, true)) break;
        v.firstDigitTimeOut = r.integer(1, 127); continue;
      case 6:
        if (last < 6) last = 6; else if (!r.late(v.interDigitTimeOut, true)) break;
        v.interDigitTimeOut = r.integer(1, 127); continue;
      case 7:
        if (last < 7) last = 7; else if (!r.late(v.errorTreatment, true)) break;
        v.errorTreatment = decodeErrorTreatment(r); continue;
      case 8:
        if (last < 8) last = 8; else if (!r.late(v.interruptableAnnInd, true)) break;
        v.interruptableAnnInd = r.boolean(); continue;
      case 9:
        if (last < 9) last = 9; else if (!r.late(v.voiceInformation, true)) break;
        v.voiceInformation = r.boolean(); continue;
      case 0xa:
        if (last < 10) last = 10; else if (!r.late(v.voiceBack, true)) break;
        v.voiceBack = r.boolean(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["maximumNbOfDigits"], at);
  return v;
}
export function encodeCollectedDigits(w: Writer, id: number, v: T.CollectedDigits): void {
  w.object(v);
  if (v.maximumNbOfDigits === undefined) throw w.missing("maximumNbOfDigits", v, ["minimumNbOfDigits","maximumNbOfDigits","endOfReplyDigit","cancelDigit","startDigit","firstDigitTimeOut","interDigitTimeOut","errorTreatment","interruptableAnnInd","voiceInformation","voiceBack"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.minimumNbOfDigits !== undefined) { field = "minimumNbOfDigits"; w.integer(0x80, v.minimumNbOfDigits, 1, 30); keys++; }
    if (v.maximumNbOfDigits !== undefined) { field = "maximumNbOfDigits"; w.integer(0x81, v.maximumNbOfDigits, 1, 30); keys++; }
    if (v.endOfReplyDigit !== undefined) { field = "endOfReplyDigit"; w.octets(0x82, v.endOfReplyDigit, 1, 2); keys++; }
    if (v.cancelDigit !== undefined) { field = "cancelDigit"; w.octets(0x83, v.cancelDigit, 1, 2); keys++; }
    if (v.startDigit !== undefined) { field = "startDigit"; w.octets(0x84, v.startDigit, 1, 2); keys++; }
    if (v.firstDigitTimeOut !== undefined) { field = "firstDigitTimeOut"; w.integer(0x85, v.firstDigitTimeOut, 1, 127); keys++; }
    if (v.interDigitTimeOut !== undefined) { field = "interDigitTimeOut"; w.integer(0x86, v.interDigitTimeOut, 1, 127); keys++; }
    if (v.errorTreatment !== undefined) { field = "errorTreatment"; encodeErrorTreatment(w, 0x87, v.errorTreatment); keys++; }
    if (v.interruptableAnnInd !== undefined) { field = "interruptableAnnInd"; w.boolean(0x88, v.interruptableAnnInd); keys++; }
    if (v.voiceInformation !== undefined) { field = "voiceInformation"; w.boolean(0x89, v.voiceInformation); keys++; }
    if (v.voiceBack !== undefined) { field = "voiceBack"; w.boolean(0x8a, v.voiceBack); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["minimumNbOfDigits","maximumNbOfDigits","endOfReplyDigit","cancelDigit","startDigit","firstDigitTimeOut","interDigitTimeOut","errorTreatment","interruptableAnnInd","voiceInformation","voiceBack"]);
  w.close(start);
}

export function decodeCollectedInfo(r: Reader): T.CollectedInfo {
  switch (r.tag) {
    case 0: return { "collectedDigits": decodeCollectedDigits(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCollectedInfo(w: Writer, v: T.CollectedInfo): void {
  w.object(v);
  let field = "";
  try {
    if (v.collectedDigits !== undefined) { field = "collectedDigits"; encodeCollectedDigits(w, 0xa0, v.collectedDigits); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["collectedDigits"]);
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
      case 4:
        if (last < 4) last = 4; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      case 0x33:
        if (last < 5) last = 5; else if (!r.late(v.requestAnnouncementStartedNotification, true)) break;
        v.requestAnnouncementStartedNotification = r.boolean(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["collectedInfo"], at);
  return v;
}
export function encodePromptAndCollectUserInformationArg(w: Writer, id: number, v: T.PromptAndCollectUserInformationArg): void {
  w.object(v);
  if (v.collectedInfo === undefined) throw w.missing("collectedInfo", v, ["collectedInfo","disconnectFromIPForbidden","informationToSend","extensions","callSegmentID","requestAnnouncementStartedNotification"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.collectedInfo !== undefined) { field = "collectedInfo"; const s0 = w.open(0xa0); encodeCollectedInfo(w, v.collectedInfo); w.close(s0); keys++; }
    if (v.disconnectFromIPForbidden !== undefined) { field = "disconnectFromIPForbidden"; w.boolean(0x81, v.disconnectFromIPForbidden); keys++; }
    if (v.informationToSend !== undefined) { field = "informationToSend"; const s0 = w.open(0xa2); encodeInformationToSend(w, v.informationToSend); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa3, v.extensions); keys++; }
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x84, v.callSegmentID, 1, 127); keys++; }
    if (v.requestAnnouncementStartedNotification !== undefined) { field = "requestAnnouncementStartedNotification"; w.boolean(0x9f33, v.requestAnnouncementStartedNotification); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["collectedInfo","disconnectFromIPForbidden","informationToSend","extensions","callSegmentID","requestAnnouncementStartedNotification"]);
  w.close(start);
}

export function decodeReceivedInformationArg(r: Reader): T.ReceivedInformationArg {
  switch (r.tag) {
    case 0: return { "digitsResponse": r.octets(2, 16) };
    default: return r.unknownAlternative();
  }
}
export function encodeReceivedInformationArg(w: Writer, v: T.ReceivedInformationArg): void {
  w.object(v);
  let field = "";
  try {
    if (v.digitsResponse !== undefined) { field = "digitsResponse"; w.octets(0x80, v.digitsResponse, 2, 16); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["digitsResponse"]);
}

export function decodeSpecializedResourceReportArg(r: Reader): T.SpecializedResourceReportArg {
  switch (r.tag) {
    case 0x32: return { "allAnnouncementsComplete": r.null() };
    case 0x33: return { "firstAnnouncementStarted": r.null() };
    default: return r.unknownAlternative();
  }
}
export function encodeSpecializedResourceReportArg(w: Writer, v: T.SpecializedResourceReportArg): void {
  w.object(v);
  let field = "";
  try {
    if (v.allAnnouncementsComplete !== undefined) { field = "allAnnouncementsComplete"; w.null(0x9f32, v.allAnnouncementsComplete); }
    else if (v.firstAnnouncementStarted !== undefined) { field = "firstAnnouncementStarted"; w.null(0x9f33, v.firstAnnouncementStarted); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["allAnnouncementsComplete","firstAnnouncementStarted"]);
}

export function decodeCallSegmentToCancel(r: Reader): T.CallSegmentToCancel {
  const v = {} as T.CallSegmentToCancel;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.invokeID, true)) break;
        v.invokeID = r.integer(-128, 127); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeCallSegmentToCancel(w: Writer, id: number, v: T.CallSegmentToCancel): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.invokeID !== undefined) { field = "invokeID"; w.integer(0x80, v.invokeID, -128, 127); keys++; }
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x81, v.callSegmentID, 1, 127); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["invokeID","callSegmentID"]);
  w.close(start);
}

export function decodeCancelArg(r: Reader): T.CancelArg {
  switch (r.tag) {
    case 0: return { "invokeID": r.integer(-128, 127) };
    case 1: return { "allRequests": r.null() };
    case 2: return { "callSegmentToCancel": decodeCallSegmentToCancel(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCancelArg(w: Writer, v: T.CancelArg): void {
  w.object(v);
  let field = "";
  try {
    if (v.invokeID !== undefined) { field = "invokeID"; w.integer(0x80, v.invokeID, -128, 127); }
    else if (v.allRequests !== undefined) { field = "allRequests"; w.null(0x81, v.allRequests); }
    else if (v.callSegmentToCancel !== undefined) { field = "callSegmentToCancel"; encodeCallSegmentToCancel(w, 0xa2, v.callSegmentToCancel); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["invokeID","allRequests","callSegmentToCancel"]);
}

export function decodeEventTypeSMS(r: Reader): T.EventTypeSMS {
  const number = r.number();
  switch (number) {
    case 1: return "sms-CollectedInfo";
    case 2: return "o-smsFailure";
    case 3: return "o-smsSubmission";
    case 11: return "sms-DeliveryRequested";
    case 12: return "t-smsFailure";
    case 13: return "t-smsDelivery";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeEventTypeSMS(w: Writer, id: number, v: T.EventTypeSMS): void {
  switch (v) {
    case "sms-CollectedInfo": w.octet(id, 1); break;
    case "o-smsFailure": w.octet(id, 2); break;
    case "o-smsSubmission": w.octet(id, 3); break;
    case "sms-DeliveryRequested": w.octet(id, 11); break;
    case "t-smsFailure": w.octet(id, 12); break;
    case "t-smsDelivery": w.octet(id, 13); break;
    default: w.unnamed(id, v, ["sms-CollectedInfo","o-smsFailure","o-smsSubmission","sms-DeliveryRequested","t-smsFailure","t-smsDelivery"]);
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
      case 7:
        if (last < 7) last = 7; else if (!r.late(v.userCSGInformation, true)) break;
        v.userCSGInformation = decodeUserCSGInformation(r); continue;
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
    if (v.userCSGInformation !== undefined) { field = "userCSGInformation"; encodeUserCSGInformation(w, 0xa7, v.userCSGInformation); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["cellGlobalIdOrServiceAreaIdOrLAI","routeingAreaIdentity","geographicalInformation","sgsn-Number","selectedLSAIdentity","extensionContainer","sai-Present","userCSGInformation"]);
  w.close(start);
}

export function decodeGPRSMSClass(r: Reader): T.GPRSMSClass {
  const v = {} as T.GPRSMSClass;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.mSNetworkCapability, true)) break;
        v.mSNetworkCapability = r.octets(1, 8); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.mSRadioAccessCapability, true)) break;
        v.mSRadioAccessCapability = r.octets(1, 50); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["mSNetworkCapability"], at);
  return v;
}
export function encodeGPRSMSClass(w: Writer, id: number, v: T.GPRSMSClass): void {
  w.object(v);
  if (v.mSNetworkCapability === undefined) throw w.missing("mSNetworkCapability", v, ["mSNetworkCapability","mSRadioAccessCapability"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.mSNetworkCapability !== undefined) { field = "mSNetworkCapability"; w.octets(0x80, v.mSNetworkCapability, 1, 8); keys++; }
    if (v.mSRadioAccessCapability !== undefined) { field = "mSRadioAccessCapability"; w.octets(0x81, v.mSRadioAccessCapability, 1, 50); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["mSNetworkCapability","mSRadioAccessCapability"]);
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
      case 0x11:
        if (last < 17) last = 17; else if (!r.late(v["ms-Classmark2"], true)) break;
        v["ms-Classmark2"] = r.octets(3, 3); continue;
      case 0x12:
        if (last < 18) last = 18; else if (!r.late(v.gPRSMSClass, true)) break;
        v.gPRSMSClass = decodeGPRSMSClass(r); continue;
      case 0x13:
        if (last < 19) last = 19; else if (!r.late(v.iMEI, true)) break;
        v.iMEI = r.octets(8, 8); continue;
      case 0x14:
        if (last < 20) last = 20; else if (!r.late(v.calledPartyNumber, true)) break;
        v.calledPartyNumber = r.octets(1, 9); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["serviceKey"], at);
  return v;
}
export function encodeInitialDPSMSArg(w: Writer, id: number, v: T.InitialDPSMSArg): void {
  w.object(v);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey","destinationSubscriberNumber","callingPartyNumber","eventTypeSMS","iMSI","locationInformationMSC","locationInformationGPRS","sMSCAddress","timeAndTimezone","tPShortMessageSpecificInfo","tPProtocolIdentifier","tPDataCodingScheme","tPValidityPeriod","extensions","smsReferenceNumber","mscAddress","sgsn-Number","ms-Classmark2","gPRSMSClass","iMEI","calledPartyNumber"]);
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
    if (v["ms-Classmark2"] !== undefined) { field = "ms-Classmark2"; w.octets(0x91, v["ms-Classmark2"], 3, 3); keys++; }
    if (v.gPRSMSClass !== undefined) { field = "gPRSMSClass"; encodeGPRSMSClass(w, 0xb2, v.gPRSMSClass); keys++; }
    if (v.iMEI !== undefined) { field = "iMEI"; w.octets(0x93, v.iMEI, 8, 8); keys++; }
    if (v.calledPartyNumber !== undefined) { field = "calledPartyNumber"; w.octets(0x94, v.calledPartyNumber, 1, 9); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["serviceKey","destinationSubscriberNumber","callingPartyNumber","eventTypeSMS","iMSI","locationInformationMSC","locationInformationGPRS","sMSCAddress","timeAndTimezone","tPShortMessageSpecificInfo","tPProtocolIdentifier","tPDataCodingScheme","tPValidityPeriod","extensions","smsReferenceNumber","mscAddress","sgsn-Number","ms-Classmark2","gPRSMSClass","iMEI","calledPartyNumber"]);
  w.close(start);
}

export function decodeCAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1(r: Reader): T.CAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1 {
  const v = {} as T.CAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.freeFormatData, true)) break;
        v.freeFormatData = r.octets(1, 160); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.appendFreeFormatData, true)) break;
        v.appendFreeFormatData = decodeAppendFreeFormatData(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["freeFormatData"], at);
  return v;
}
export function encodeCAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1(w: Writer, id: number, v: T.CAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1): void {
  w.object(v);
  if (v.freeFormatData === undefined) throw w.missing("freeFormatData", v, ["freeFormatData","appendFreeFormatData"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.freeFormatData !== undefined) { field = "freeFormatData"; w.octets(0x80, v.freeFormatData, 1, 160); keys++; }
    if (v.appendFreeFormatData !== undefined) { field = "appendFreeFormatData"; encodeAppendFreeFormatData(w, 0x81, v.appendFreeFormatData); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["freeFormatData","appendFreeFormatData"]);
  w.close(start);
}

export function decodeCAMEL_FCISMSBillingChargingCharacteristics(r: Reader): T.CAMEL_FCISMSBillingChargingCharacteristics {
  switch (r.tag) {
    case 0: return { "fCIBCCCAMELsequence1": decodeCAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeCAMEL_FCISMSBillingChargingCharacteristics(w: Writer, v: T.CAMEL_FCISMSBillingChargingCharacteristics): void {
  w.object(v);
  let field = "";
  try {
    if (v.fCIBCCCAMELsequence1 !== undefined) { field = "fCIBCCCAMELsequence1"; encodeCAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1(w, 0xa0, v.fCIBCCCAMELsequence1); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["fCIBCCCAMELsequence1"]);
}

export function decodeConnectSMSArg(r: Reader): T.ConnectSMSArg {
  const v = {} as T.ConnectSMSArg;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.callingPartysNumber, true)) break;
        v.callingPartysNumber = r.octets(1, 11); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.destinationSubscriberNumber, true)) break;
        v.destinationSubscriberNumber = r.octets(1, 41); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.sMSCAddress, true)) break;
        v.sMSCAddress = r.octets(1, 9); continue;
      case 0xa:
        if (last < 3) last = 3; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeConnectSMSArg(w: Writer, id: number, v: T.ConnectSMSArg): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.callingPartysNumber !== undefined) { field = "callingPartysNumber"; w.octets(0x80, v.callingPartysNumber, 1, 11); keys++; }
    if (v.destinationSubscriberNumber !== undefined) { field = "destinationSubscriberNumber"; w.octets(0x81, v.destinationSubscriberNumber, 1, 41); keys++; }
    if (v.sMSCAddress !== undefined) { field = "sMSCAddress"; w.octets(0x82, v.sMSCAddress, 1, 9); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xaa, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["callingPartysNumber","destinationSubscriberNumber","sMSCAddress","extensions"]);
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

export function decodeMO_SMSCause(r: Reader): T.MO_SMSCause {
  const number = r.number();
  switch (number) {
    case 0: return "systemFailure";
    case 1: return "unexpectedDataValue";
    case 2: return "facilityNotSupported";
    case 3: return "sM-DeliveryFailure";
    case 4: return "releaseFromRadioInterface";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeMO_SMSCause(w: Writer, id: number, v: T.MO_SMSCause): void {
  switch (v) {
    case "systemFailure": w.octet(id, 0); break;
    case "unexpectedDataValue": w.octet(id, 1); break;
    case "facilityNotSupported": w.octet(id, 2); break;
    case "sM-DeliveryFailure": w.octet(id, 3); break;
    case "releaseFromRadioInterface": w.octet(id, 4); break;
    default: w.unnamed(id, v, ["systemFailure","unexpectedDataValue","facilityNotSupported","sM-DeliveryFailure","releaseFromRadioInterface"]);
  }
}

export function decodeO_smsFailureSpecificInfo(r: Reader): T.O_smsFailureSpecificInfo {
  const v = {} as T.O_smsFailureSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.failureCause, true)) break;
        v.failureCause = decodeMO_SMSCause(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeO_smsFailureSpecificInfo(w: Writer, id: number, v: T.O_smsFailureSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.failureCause !== undefined) { field = "failureCause"; encodeMO_SMSCause(w, 0x80, v.failureCause); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["failureCause"]);
  w.close(start);
}

export function decodeO_smsSubmissionSpecificInfo(r: Reader): T.O_smsSubmissionSpecificInfo {
  const v = {} as T.O_smsSubmissionSpecificInfo;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeO_smsSubmissionSpecificInfo(w: Writer, id: number, v: T.O_smsSubmissionSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
  w.close(start);
}

export function decodeT_smsFailureSpecificInfo(r: Reader): T.T_smsFailureSpecificInfo {
  const v = {} as T.T_smsFailureSpecificInfo;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.failureCause, true)) break;
        v.failureCause = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeT_smsFailureSpecificInfo(w: Writer, id: number, v: T.T_smsFailureSpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.failureCause !== undefined) { field = "failureCause"; w.octets(0x80, v.failureCause, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["failureCause"]);
  w.close(start);
}

export function decodeT_smsDeliverySpecificInfo(r: Reader): T.T_smsDeliverySpecificInfo {
  const v = {} as T.T_smsDeliverySpecificInfo;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    r.keep(v, false);
  }
  return v;
}
export function encodeT_smsDeliverySpecificInfo(w: Writer, id: number, v: T.T_smsDeliverySpecificInfo): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, []);
  w.close(start);
}

export function decodeEventSpecificInformationSMS(r: Reader): T.EventSpecificInformationSMS {
  switch (r.tag) {
    case 0: return { "o-smsFailureSpecificInfo": decodeO_smsFailureSpecificInfo(r) };
    case 1: return { "o-smsSubmissionSpecificInfo": decodeO_smsSubmissionSpecificInfo(r) };
    case 2: return { "t-smsFailureSpecificInfo": decodeT_smsFailureSpecificInfo(r) };
    case 3: return { "t-smsDeliverySpecificInfo": decodeT_smsDeliverySpecificInfo(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeEventSpecificInformationSMS(w: Writer, v: T.EventSpecificInformationSMS): void {
  w.object(v);
  let field = "";
  try {
    if (v["o-smsFailureSpecificInfo"] !== undefined) { field = "o-smsFailureSpecificInfo"; encodeO_smsFailureSpecificInfo(w, 0xa0, v["o-smsFailureSpecificInfo"]); }
    else if (v["o-smsSubmissionSpecificInfo"] !== undefined) { field = "o-smsSubmissionSpecificInfo"; encodeO_smsSubmissionSpecificInfo(w, 0xa1, v["o-smsSubmissionSpecificInfo"]); }
    else if (v["t-smsFailureSpecificInfo"] !== undefined) { field = "t-smsFailureSpecificInfo"; encodeT_smsFailureSpecificInfo(w, 0xa2, v["t-smsFailureSpecificInfo"]); }
    else if (v["t-smsDeliverySpecificInfo"] !== undefined) { field = "t-smsDeliverySpecificInfo"; encodeT_smsDeliverySpecificInfo(w, 0xa3, v["t-smsDeliverySpecificInfo"]); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["o-smsFailureSpecificInfo","o-smsSubmissionSpecificInfo","t-smsFailureSpecificInfo","t-smsDeliverySpecificInfo"]);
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

export function decodeResetTimerSMSArg(r: Reader): T.ResetTimerSMSArg {
  const v = {} as T.ResetTimerSMSArg;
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
export function encodeResetTimerSMSArg(w: Writer, id: number, v: T.ResetTimerSMSArg): void {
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

export function decodeChargingCharacteristics(r: Reader): T.ChargingCharacteristics {
  switch (r.tag) {
    case 0: return { "maxTransferredVolume": r.integer(1, 4294967295) };
    case 1: return { "maxElapsedTime": r.integer(1, 86400) };
    default: return r.unknownAlternative();
  }
}
export function encodeChargingCharacteristics(w: Writer, v: T.ChargingCharacteristics): void {
  w.object(v);
  let field = "";
  try {
    if (v.maxTransferredVolume !== undefined) { field = "maxTransferredVolume"; w.integer(0x80, v.maxTransferredVolume, 1, 4294967295); }
    else if (v.maxElapsedTime !== undefined) { field = "maxElapsedTime"; w.integer(0x81, v.maxElapsedTime, 1, 86400); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["maxTransferredVolume","maxElapsedTime"]);
}

export function decodeApplyChargingGPRSArg(r: Reader): T.ApplyChargingGPRSArg {
  const v = {} as T.ApplyChargingGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.chargingCharacteristics, true)) break;
        v.chargingCharacteristics = decodeChargingCharacteristics(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.tariffSwitchInterval, true)) break;
        v.tariffSwitchInterval = r.integer(1, 86400); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["chargingCharacteristics"], at);
  return v;
}
export function encodeApplyChargingGPRSArg(w: Writer, id: number, v: T.ApplyChargingGPRSArg): void {
  w.object(v);
  if (v.chargingCharacteristics === undefined) throw w.missing("chargingCharacteristics", v, ["chargingCharacteristics","tariffSwitchInterval","pDPID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.chargingCharacteristics !== undefined) { field = "chargingCharacteristics"; const s0 = w.open(0xa0); encodeChargingCharacteristics(w, v.chargingCharacteristics); w.close(s0); keys++; }
    if (v.tariffSwitchInterval !== undefined) { field = "tariffSwitchInterval"; w.integer(0x81, v.tariffSwitchInterval, 1, 86400); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x82, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["chargingCharacteristics","tariffSwitchInterval","pDPID"]);
  w.close(start);
}

export function decodeTransferredVolume_volumeIfTariffSwitch(r: Reader): T.TransferredVolume_volumeIfTariffSwitch {
  const v = {} as T.TransferredVolume_volumeIfTariffSwitch;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.volumeSinceLastTariffSwitch, true)) break;
        v.volumeSinceLastTariffSwitch = r.integer(0, 4294967295); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.volumeTariffSwitchInterval, true)) break;
        v.volumeTariffSwitchInterval = r.integer(0, 4294967295); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["volumeSinceLastTariffSwitch"], at);
  return v;
}
export function encodeTransferredVolume_volumeIfTariffSwitch(w: Writer, id: number, v: T.TransferredVolume_volumeIfTariffSwitch): void {
  w.object(v);
  if (v.volumeSinceLastTariffSwitch === undefined) throw w.missing("volumeSinceLastTariffSwitch", v, ["volumeSinceLastTariffSwitch","volumeTariffSwitchInterval"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.volumeSinceLastTariffSwitch !== undefined) { field = "volumeSinceLastTariffSwitch"; w.integer(0x80, v.volumeSinceLastTariffSwitch, 0, 4294967295); keys++; }
    if (v.volumeTariffSwitchInterval !== undefined) { field = "volumeTariffSwitchInterval"; w.integer(0x81, v.volumeTariffSwitchInterval, 0, 4294967295); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["volumeSinceLastTariffSwitch","volumeTariffSwitchInterval"]);
  w.close(start);
}

export function decodeTransferredVolume(r: Reader): T.TransferredVolume {
  switch (r.tag) {
    case 0: return { "volumeIfNoTariffSwitch": r.integer(0, 4294967295) };
    case 1: return { "volumeIfTariffSwitch": decodeTransferredVolume_volumeIfTariffSwitch(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeTransferredVolume(w: Writer, v: T.TransferredVolume): void {
  w.object(v);
  let field = "";
  try {
    if (v.volumeIfNoTariffSwitch !== undefined) { field = "volumeIfNoTariffSwitch"; w.integer(0x80, v.volumeIfNoTariffSwitch, 0, 4294967295); }
    else if (v.volumeIfTariffSwitch !== undefined) { field = "volumeIfTariffSwitch"; encodeTransferredVolume_volumeIfTariffSwitch(w, 0xa1, v.volumeIfTariffSwitch); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["volumeIfNoTariffSwitch","volumeIfTariffSwitch"]);
}

export function decodeElapsedTime_timeGPRSIfTariffSwitch(r: Reader): T.ElapsedTime_timeGPRSIfTariffSwitch {
  const v = {} as T.ElapsedTime_timeGPRSIfTariffSwitch;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.timeGPRSSinceLastTariffSwitch, true)) break;
        v.timeGPRSSinceLastTariffSwitch = r.integer(0, 86400); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.timeGPRSTariffSwitchInterval, true)) break;
        v.timeGPRSTariffSwitchInterval = r.integer(0, 86400); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["timeGPRSSinceLastTariffSwitch"], at);
  return v;
}
export function encodeElapsedTime_timeGPRSIfTariffSwitch(w: Writer, id: number, v: T.ElapsedTime_timeGPRSIfTariffSwitch): void {
  w.object(v);
  if (v.timeGPRSSinceLastTariffSwitch === undefined) throw w.missing("timeGPRSSinceLastTariffSwitch", v, ["timeGPRSSinceLastTariffSwitch","timeGPRSTariffSwitchInterval"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.timeGPRSSinceLastTariffSwitch !== undefined) { field = "timeGPRSSinceLastTariffSwitch"; w.integer(0x80, v.timeGPRSSinceLastTariffSwitch, 0, 86400); keys++; }
    if (v.timeGPRSTariffSwitchInterval !== undefined) { field = "timeGPRSTariffSwitchInterval"; w.integer(0x81, v.timeGPRSTariffSwitchInterval, 0, 86400); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["timeGPRSSinceLastTariffSwitch","timeGPRSTariffSwitchInterval"]);
  w.close(start);
}

export function decodeElapsedTime(r: Reader): T.ElapsedTime {
  switch (r.tag) {
    case 0: return { "timeGPRSIfNoTariffSwitch": r.integer(0, 86400) };
    case 1: return { "timeGPRSIfTariffSwitch": decodeElapsedTime_timeGPRSIfTariffSwitch(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeElapsedTime(w: Writer, v: T.ElapsedTime): void {
  w.object(v);
  let field = "";
  try {
    if (v.timeGPRSIfNoTariffSwitch !== undefined) { field = "timeGPRSIfNoTariffSwitch"; w.integer(0x80, v.timeGPRSIfNoTariffSwitch, 0, 86400); }
    else if (v.timeGPRSIfTariffSwitch !== undefined) { field = "timeGPRSIfTariffSwitch"; encodeElapsedTime_timeGPRSIfTariffSwitch(w, 0xa1, v.timeGPRSIfTariffSwitch); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["timeGPRSIfNoTariffSwitch","timeGPRSIfTariffSwitch"]);
}

export function decodeChargingResult(r: Reader): T.ChargingResult {
  switch (r.tag) {
    case 0: return { "transferredVolume": decodeTransferredVolume(r.explicit()) };
    case 1: return { "elapsedTime": decodeElapsedTime(r.explicit()) };
    default: return r.unknownAlternative();
  }
}
export function encodeChargingResult(w: Writer, v: T.ChargingResult): void {
  w.object(v);
  let field = "";
  try {
    if (v.transferredVolume !== undefined) { field = "transferredVolume"; const s0 = w.open(0xa0); encodeTransferredVolume(w, v.transferredVolume); w.close(s0); }
    else if (v.elapsedTime !== undefined) { field = "elapsedTime"; const s0 = w.open(0xa1); encodeElapsedTime(w, v.elapsedTime); w.close(s0); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["transferredVolume","elapsedTime"]);
}

export function decodeGPRS_QoS(r: Reader): T.GPRS_QoS {
  switch (r.tag) {
    case 0: return { "short-QoS-format": r.octets(3, 3) };
    case 1: return { "long-QoS-format": r.octets(1, 9) };
    default: return r.unknownAlternative();
  }
}
export function encodeGPRS_QoS(w: Writer, v: T.GPRS_QoS): void {
  w.object(v);
  let field = "";
  try {
    if (v["short-QoS-format"] !== undefined) { field = "short-QoS-format"; w.octets(0x80, v["short-QoS-format"], 3, 3); }
    else if (v["long-QoS-format"] !== undefined) { field = "long-QoS-format"; w.octets(0x81, v["long-QoS-format"], 1, 9); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["short-QoS-format","long-QoS-format"]);
}

export function decodeGPRS_QoS_Extension(r: Reader): T.GPRS_QoS_Extension {
  const v = {} as T.GPRS_QoS_Extension;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["supplement-to-long-QoS-format"], true)) break;
        v["supplement-to-long-QoS-format"] = r.octets(1, 3); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.additionalSupplement, true)) break;
        v.additionalSupplement = r.octets(1, 2); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["supplement-to-long-QoS-format"], at);
  return v;
}
export function encodeGPRS_QoS_Extension(w: Writer, id: number, v: T.GPRS_QoS_Extension): void {
  w.object(v);
  if (v["supplement-to-long-QoS-format"] === undefined) throw w.missing("supplement-to-long-QoS-format", v, ["supplement-to-long-QoS-format","additionalSupplement"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["supplement-to-long-QoS-format"] !== undefined) { field = "supplement-to-long-QoS-format"; w.octets(0x80, v["supplement-to-long-QoS-format"], 1, 3); keys++; }
    if (v.additionalSupplement !== undefined) { field = "additionalSupplement"; w.octets(0x81, v.additionalSupplement, 1, 2); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["supplement-to-long-QoS-format","additionalSupplement"]);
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
      case 3:
        if (last < 3) last = 3; else if (!r.late(v["requested-QoS-Extension"], true)) break;
        v["requested-QoS-Extension"] = decodeGPRS_QoS_Extension(r); continue;
      case 4:
        if (last < 4) last = 4; else if (!r.late(v["subscribed-QoS-Extension"], true)) break;
        v["subscribed-QoS-Extension"] = decodeGPRS_QoS_Extension(r); continue;
      case 5:
        if (last < 5) last = 5; else if (!r.late(v["negotiated-QoS-Extension"], true)) break;
        v["negotiated-QoS-Extension"] = decodeGPRS_QoS_Extension(r); continue;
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
    if (v["requested-QoS-Extension"] !== undefined) { field = "requested-QoS-Extension"; encodeGPRS_QoS_Extension(w, 0xa3, v["requested-QoS-Extension"]); keys++; }
    if (v["subscribed-QoS-Extension"] !== undefined) { field = "subscribed-QoS-Extension"; encodeGPRS_QoS_Extension(w, 0xa4, v["subscribed-QoS-Extension"]); keys++; }
    if (v["negotiated-QoS-Extension"] !== undefined) { field = "negotiated-QoS-Extension"; encodeGPRS_QoS_Extension(w, 0xa5, v["negotiated-QoS-Extension"]); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["requested-QoS","subscribed-QoS","negotiated-QoS","requested-QoS-Extension","subscribed-QoS-Extension","negotiated-QoS-Extension"]);
  w.close(start);
}

export function decodeTransferredVolumeRollOver_rO_VolumeIfTariffSwitch(r: Reader): T.TransferredVolumeRollOver_rO_VolumeIfTariffSwitch {
  const v = {} as T.TransferredVolumeRollOver_rO_VolumeIfTariffSwitch;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["rO-VolumeSinceLastTariffSwitch"], true)) break;
        v["rO-VolumeSinceLastTariffSwitch"] = r.integer(0, 255); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v["rO-VolumeTariffSwitchInterval"], true)) break;
        v["rO-VolumeTariffSwitchInterval"] = r.integer(0, 255); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeTransferredVolumeRollOver_rO_VolumeIfTariffSwitch(w: Writer, id: number, v: T.TransferredVolumeRollOver_rO_VolumeIfTariffSwitch): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["rO-VolumeSinceLastTariffSwitch"] !== undefined) { field = "rO-VolumeSinceLastTariffSwitch"; w.integer(0x80, v["rO-VolumeSinceLastTariffSwitch"], 0, 255); keys++; }
    if (v["rO-VolumeTariffSwitchInterval"] !== undefined) { field = "rO-VolumeTariffSwitchInterval"; w.integer(0x81, v["rO-VolumeTariffSwitchInterval"], 0, 255); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["rO-VolumeSinceLastTariffSwitch","rO-VolumeTariffSwitchInterval"]);
  w.close(start);
}

export function decodeTransferredVolumeRollOver(r: Reader): T.TransferredVolumeRollOver {
  switch (r.tag) {
    case 0: return { "rO-VolumeIfNoTariffSwitch": r.integer(0, 255) };
    case 1: return { "rO-VolumeIfTariffSwitch": decodeTransferredVolumeRollOver_rO_VolumeIfTariffSwitch(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeTransferredVolumeRollOver(w: Writer, v: T.TransferredVolumeRollOver): void {
  w.object(v);
  let field = "";
  try {
    if (v["rO-VolumeIfNoTariffSwitch"] !== undefined) { field = "rO-VolumeIfNoTariffSwitch"; w.integer(0x80, v["rO-VolumeIfNoTariffSwitch"], 0, 255); }
    else if (v["rO-VolumeIfTariffSwitch"] !== undefined) { field = "rO-VolumeIfTariffSwitch"; encodeTransferredVolumeRollOver_rO_VolumeIfTariffSwitch(w, 0xa1, v["rO-VolumeIfTariffSwitch"]); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["rO-VolumeIfNoTariffSwitch","rO-VolumeIfTariffSwitch"]);
}

export function decodeElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch(r: Reader): T.ElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch {
  const v = {} as T.ElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["rO-TimeGPRSSinceLastTariffSwitch"], true)) break;
        v["rO-TimeGPRSSinceLastTariffSwitch"] = r.integer(0, 255); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v["rO-TimeGPRSTariffSwitchInterval"], true)) break;
        v["rO-TimeGPRSTariffSwitchInterval"] = r.integer(0, 255); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch(w: Writer, id: number, v: T.ElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["rO-TimeGPRSSinceLastTariffSwitch"] !== undefined) { field = "rO-TimeGPRSSinceLastTariffSwitch"; w.integer(0x80, v["rO-TimeGPRSSinceLastTariffSwitch"], 0, 255); keys++; }
    if (v["rO-TimeGPRSTariffSwitchInterval"] !== undefined) { field = "rO-TimeGPRSTariffSwitchInterval"; w.integer(0x81, v["rO-TimeGPRSTariffSwitchInterval"], 0, 255); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["rO-TimeGPRSSinceLastTariffSwitch","rO-TimeGPRSTariffSwitchInterval"]);
  w.close(start);
}

export function decodeElapsedTimeRollOver(r: Reader): T.ElapsedTimeRollOver {
  switch (r.tag) {
    case 0: return { "rO-TimeGPRSIfNoTariffSwitch": r.integer(0, 255) };
    case 1: return { "rO-TimeGPRSIfTariffSwitch": decodeElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeElapsedTimeRollOver(w: Writer, v: T.ElapsedTimeRollOver): void {
  w.object(v);
  let field = "";
  try {
    if (v["rO-TimeGPRSIfNoTariffSwitch"] !== undefined) { field = "rO-TimeGPRSIfNoTariffSwitch"; w.integer(0x80, v["rO-TimeGPRSIfNoTariffSwitch"], 0, 255); }
    else if (v["rO-TimeGPRSIfTariffSwitch"] !== undefined) { field = "rO-TimeGPRSIfTariffSwitch"; encodeElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch(w, 0xa1, v["rO-TimeGPRSIfTariffSwitch"]); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["rO-TimeGPRSIfNoTariffSwitch","rO-TimeGPRSIfTariffSwitch"]);
}

export function decodeChargingRollOver(r: Reader): T.ChargingRollOver {
  switch (r.tag) {
    case 0: return { "transferredVolumeRollOver": decodeTransferredVolumeRollOver(r.explicit()) };
    case 1: return { "elapsedTimeRollOver": decodeElapsedTimeRollOver(r.explicit()) };
    default: return r.unknownAlternative();
  }
}
export function encodeChargingRollOver(w: Writer, v: T.ChargingRollOver): void {
  w.object(v);
  let field = "";
  try {
    if (v.transferredVolumeRollOver !== undefined) { field = "transferredVolumeRollOver"; const s0 = w.open(0xa0); encodeTransferredVolumeRollOver(w, v.transferredVolumeRollOver); w.close(s0); }
    else if (v.elapsedTimeRollOver !== undefined) { field = "elapsedTimeRollOver"; const s0 = w.open(0xa1); encodeElapsedTimeRollOver(w, v.elapsedTimeRollOver); w.close(s0); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["transferredVolumeRollOver","elapsedTimeRollOver"]);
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

export function decodeCancelGPRSArg(r: Reader): T.CancelGPRSArg {
  const v = {} as T.CancelGPRSArg;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeCancelGPRSArg(w: Writer, id: number, v: T.CancelGPRSArg): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x80, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["pDPID"]);
  w.close(start);
}

export function decodeConnectGPRSArg(r: Reader): T.ConnectGPRSArg {
  const v = {} as T.ConnectGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.accessPointName, true)) break;
        v.accessPointName = r.octets(1, 100); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.pdpID, true)) break;
        v.pdpID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["accessPointName"], at);
  return v;
}
export function encodeConnectGPRSArg(w: Writer, id: number, v: T.ConnectGPRSArg): void {
  w.object(v);
  if (v.accessPointName === undefined) throw w.missing("accessPointName", v, ["accessPointName","pdpID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.accessPointName !== undefined) { field = "accessPointName"; w.octets(0x80, v.accessPointName, 1, 100); keys++; }
    if (v.pdpID !== undefined) { field = "pdpID"; w.octets(0x81, v.pdpID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["accessPointName","pdpID"]);
  w.close(start);
}

export function decodeContinueGPRSArg(r: Reader): T.ContinueGPRSArg {
  const v = {} as T.ContinueGPRSArg;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeContinueGPRSArg(w: Writer, id: number, v: T.ContinueGPRSArg): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x80, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["pDPID"]);
  w.close(start);
}

export function decodeEntityReleasedGPRSArg(r: Reader): T.EntityReleasedGPRSArg {
  const v = {} as T.EntityReleasedGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.gPRSCause, true)) break;
        v.gPRSCause = r.octets(1, 1); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["gPRSCause"], at);
  return v;
}
export function encodeEntityReleasedGPRSArg(w: Writer, id: number, v: T.EntityReleasedGPRSArg): void {
  w.object(v);
  if (v.gPRSCause === undefined) throw w.missing("gPRSCause", v, ["gPRSCause","pDPID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.gPRSCause !== undefined) { field = "gPRSCause"; w.octets(0x80, v.gPRSCause, 1, 1); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x81, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gPRSCause","pDPID"]);
  w.close(start);
}

export function decodeCAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1(r: Reader): T.CAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1 {
  const v = {} as T.CAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.freeFormatData, true)) break;
        v.freeFormatData = r.octets(1, 160); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.appendFreeFormatData, true)) break;
        v.appendFreeFormatData = decodeAppendFreeFormatData(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["freeFormatData"], at);
  return v;
}
export function encodeCAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1(w: Writer, id: number, v: T.CAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1): void {
  w.object(v);
  if (v.freeFormatData === undefined) throw w.missing("freeFormatData", v, ["freeFormatData","pDPID","appendFreeFormatData"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.freeFormatData !== undefined) { field = "freeFormatData"; w.octets(0x80, v.freeFormatData, 1, 160); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x81, v.pDPID, 1, 1); keys++; }
    if (v.appendFreeFormatData !== undefined) { field = "appendFreeFormatData"; encodeAppendFreeFormatData(w, 0x82, v.appendFreeFormatData); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["freeFormatData","pDPID","appendFreeFormatData"]);
  w.close(start);
}

export function decodeCAMEL_FCIGPRSBillingChargingCharacteristics(r: Reader): T.CAMEL_FCIGPRSBillingChargingCharacteristics {
  const v = {} as T.CAMEL_FCIGPRSBillingChargingCharacteristics;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.fCIBCCCAMELsequence1, true)) break;
        v.fCIBCCCAMELsequence1 = decodeCAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1(r); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["fCIBCCCAMELsequence1"], at);
  return v;
}
export function encodeCAMEL_FCIGPRSBillingChargingCharacteristics(w: Writer, id: number, v: T.CAMEL_FCIGPRSBillingChargingCharacteristics): void {
  w.object(v);
  if (v.fCIBCCCAMELsequence1 === undefined) throw w.missing("fCIBCCCAMELsequence1", v, ["fCIBCCCAMELsequence1"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.fCIBCCCAMELsequence1 !== undefined) { field = "fCIBCCCAMELsequence1"; encodeCAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1(w, 0xa0, v.fCIBCCCAMELsequence1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["fCIBCCCAMELsequence1"]);
  w.close(start);
}

export function decodeGPRSEventType(r: Reader): T.GPRSEventType {
  const number = r.number();
  switch (number) {
    case 1: return "attach";
    case 2: return "attachChangeOfPosition";
    case 3: return "detached";
    case 11: return "pdp-ContextEstablishment";
    case 12: return "pdp-ContextEstablishmentAcknowledgement";
    case 13: return "disconnect";
    case 14: return "pdp-ContextChangeOfPosition";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeGPRSEventType(w: Writer, id: number, v: T.GPRSEventType): void {
  switch (v) {
    case "attach": w.octet(id, 1); break;
    case "attachChangeOfPosition": w.octet(id, 2); break;
    case "detached": w.octet(id, 3); break;
    case "pdp-ContextEstablishment": w.octet(id, 11); break;
    case "pdp-ContextEstablishmentAcknowledgement": w.octet(id, 12); break;
    case "disconnect": w.octet(id, 13); break;
    case "pdp-ContextChangeOfPosition": w.octet(id, 14); break;
    default: w.unnamed(id, v, ["attach","attachChangeOfPosition","detached","pdp-ContextEstablishment","pdp-ContextEstablishmentAcknowledgement","disconnect","pdp-ContextChangeOfPosition"]);
  }
}

export function decodeEndUserAddress(r: Reader): T.EndUserAddress {
  const v = {} as T.EndUserAddress;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.pDPTypeOrganization, true)) break;
        v.pDPTypeOrganization = r.octets(1, 1); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.pDPTypeNumber, true)) break;
        v.pDPTypeNumber = r.octets(1, 1); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.pDPAddress, true)) break;
        v.pDPAddress = r.octets(1, 63); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["pDPTypeOrganization","pDPTypeNumber"], at);
  return v;
}
export function encodeEndUserAddress(w: Writer, id: number, v: T.EndUserAddress): void {
  w.object(v);
  if (v.pDPTypeOrganization === undefined) throw w.missing("pDPTypeOrganization", v, ["pDPTypeOrganization","pDPTypeNumber","pDPAddress"]);
  if (v.pDPTypeNumber === undefined) throw w.missing("pDPTypeNumber", v, ["pDPTypeOrganization","pDPTypeNumber","pDPAddress"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.pDPTypeOrganization !== undefined) { field = "pDPTypeOrganization"; w.octets(0x80, v.pDPTypeOrganization, 1, 1); keys++; }
    if (v.pDPTypeNumber !== undefined) { field = "pDPTypeNumber"; w.octets(0x81, v.pDPTypeNumber, 1, 1); keys++; }
    if (v.pDPAddress !== undefined) { field = "pDPAddress"; w.octets(0x82, v.pDPAddress, 1, 63); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["pDPTypeOrganization","pDPTypeNumber","pDPAddress"]);
  w.close(start);
}

export function decodePDPInitiationType(r: Reader): T.PDPInitiationType {
  const number = r.number();
  switch (number) {
    case 0: return "mSInitiated";
    case 1: return "networkInitiated";
    default: return r.unknownEnumeration(number);
  }
}
export function encodePDPInitiationType(w: Writer, id: number, v: T.PDPInitiationType): void {
  switch (v) {
    case "mSInitiated": w.octet(id, 0); break;
    case "networkInitiated": w.octet(id, 1); break;
    default: w.unnamed(id, v, ["mSInitiated","networkInitiated"]);
  }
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
      case 0x11:
        if (last < 17) last = 17; else if (!r.late(v.iMEI, true)) break;
        v.iMEI = r.octets(8, 8); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 5) throw r.missing(v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone"], at);
  return v;
}
export function encodeInitialDPGPRSArg(w: Writer, id: number, v: T.InitialDPGPRSArg): void {
  w.object(v);
  if (v.serviceKey === undefined) throw w.missing("serviceKey", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context","iMEI"]);
  if (v.gPRSEventType === undefined) throw w.missing("gPRSEventType", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context","iMEI"]);
  if (v.mSISDN === undefined) throw w.missing("mSISDN", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context","iMEI"]);
  if (v.iMSI === undefined) throw w.missing("iMSI", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context","iMEI"]);
  if (v.timeAndTimeZone === undefined) throw w.missing("timeAndTimeZone", v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context","iMEI"]);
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
    if (v.iMEI !== undefined) { field = "iMEI"; w.octets(0x91, v.iMEI, 8, 8); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["serviceKey","gPRSEventType","mSISDN","iMSI","timeAndTimeZone","gPRSMSClass","endUserAddress","qualityOfService","accessPointName","routeingAreaIdentity","chargingID","sGSNCapabilities","locationInformationGPRS","pDPInitiationType","extensions","gGSNAddress","secondaryPDP-context","iMEI"]);
  w.close(start);
}

export function decodeReleaseGPRSArg(r: Reader): T.ReleaseGPRSArg {
  const v = {} as T.ReleaseGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.gprsCause, true)) break;
        v.gprsCause = r.octets(1, 1); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["gprsCause"], at);
  return v;
}
export function encodeReleaseGPRSArg(w: Writer, id: number, v: T.ReleaseGPRSArg): void {
  w.object(v);
  if (v.gprsCause === undefined) throw w.missing("gprsCause", v, ["gprsCause","pDPID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.gprsCause !== undefined) { field = "gprsCause"; w.octets(0x80, v.gprsCause, 1, 1); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x81, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gprsCause","pDPID"]);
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

export function decodeInitiatingEntity(r: Reader): T.InitiatingEntity {
  const number = r.number();
  switch (number) {
    case 0: return "mobileStation";
    case 1: return "sgsn";
    case 2: return "hlr";
    case 3: return "ggsn";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeInitiatingEntity(w: Writer, id: number, v: T.InitiatingEntity): void {
  switch (v) {
    case "mobileStation": w.octet(id, 0); break;
    case "sgsn": w.octet(id, 1); break;
    case "hlr": w.octet(id, 2); break;
    case "ggsn": w.octet(id, 3); break;
    default: w.unnamed(id, v, ["mobileStation","sgsn","hlr","ggsn"]);
  }
}

export function decodeDetachSpecificInformation(r: Reader): T.DetachSpecificInformation {
  const v = {} as T.DetachSpecificInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.initiatingEntity, true)) break;
        v.initiatingEntity = decodeInitiatingEntity(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.routeingAreaUpdate, true)) break;
        v.routeingAreaUpdate = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDetachSpecificInformation(w: Writer, id: number, v: T.DetachSpecificInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.initiatingEntity !== undefined) { field = "initiatingEntity"; encodeInitiatingEntity(w, 0x80, v.initiatingEntity); keys++; }
    if (v.routeingAreaUpdate !== undefined) { field = "routeingAreaUpdate"; w.null(0x81, v.routeingAreaUpdate); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["initiatingEntity","routeingAreaUpdate"]);
  w.close(start);
}

export function decodeDisconnectSpecificInformation(r: Reader): T.DisconnectSpecificInformation {
  const v = {} as T.DisconnectSpecificInformation;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.initiatingEntity, true)) break;
        v.initiatingEntity = decodeInitiatingEntity(r); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.routeingAreaUpdate, true)) break;
        v.routeingAreaUpdate = r.null(); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDisconnectSpecificInformation(w: Writer, id: number, v: T.DisconnectSpecificInformation): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.initiatingEntity !== undefined) { field = "initiatingEntity"; encodeInitiatingEntity(w, 0x80, v.initiatingEntity); keys++; }
    if (v.routeingAreaUpdate !== undefined) { field = "routeingAreaUpdate"; w.null(0x81, v.routeingAreaUpdate); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["initiatingEntity","routeingAreaUpdate"]);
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

export function decodeGPRSEvent(r: Reader): T.GPRSEvent {
  const v = {} as T.GPRSEvent;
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
        if (last < 1) last = 1; else if (!r.late(v.monitorMode, true)) break;
        v.monitorMode = decodeMonitorMode(r); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["gPRSEventType","monitorMode"], at);
  return v;
}
export function encodeGPRSEvent(w: Writer, id: number, v: T.GPRSEvent): void {
  w.object(v);
  if (v.gPRSEventType === undefined) throw w.missing("gPRSEventType", v, ["gPRSEventType","monitorMode"]);
  if (v.monitorMode === undefined) throw w.missing("monitorMode", v, ["gPRSEventType","monitorMode"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.gPRSEventType !== undefined) { field = "gPRSEventType"; encodeGPRSEventType(w, 0x80, v.gPRSEventType); keys++; }
    if (v.monitorMode !== undefined) { field = "monitorMode"; encodeMonitorMode(w, 0x81, v.monitorMode); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gPRSEventType","monitorMode"]);
  w.close(start);
}

export function decodeRequestReportGPRSEventArg_gPRSEvent(r: Reader): T.RequestReportGPRSEventArg_gPRSEvent {
  const v: T.RequestReportGPRSEventArg_gPRSEvent = [];
  const at = r.at;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    v.push(decodeGPRSEvent(r.expect(0x2000010)));
  }
  r.count(v.length, 1, 10, "items", at);
  return v;
}
export function encodeRequestReportGPRSEventArg_gPRSEvent(w: Writer, id: number, v: T.RequestReportGPRSEventArg_gPRSEvent): void {
  w.list(v, 1, 10);
  const start = w.open(id);
  let i = 0;
  try {
    for (; i < v.length; i++) { encodeGPRSEvent(w, 0x30, v[i]!); }
  } catch (error) { throw w.within(i, error); }
  w.close(start);
}

export function decodeRequestReportGPRSEventArg(r: Reader): T.RequestReportGPRSEventArg {
  const v = {} as T.RequestReportGPRSEventArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.gPRSEvent, true)) break;
        v.gPRSEvent = decodeRequestReportGPRSEventArg_gPRSEvent(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["gPRSEvent"], at);
  return v;
}
export function encodeRequestReportGPRSEventArg(w: Writer, id: number, v: T.RequestReportGPRSEventArg): void {
  w.object(v);
  if (v.gPRSEvent === undefined) throw w.missing("gPRSEvent", v, ["gPRSEvent","pDPID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.gPRSEvent !== undefined) { field = "gPRSEvent"; encodeRequestReportGPRSEventArg_gPRSEvent(w, 0xa0, v.gPRSEvent); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x81, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["gPRSEvent","pDPID"]);
  w.close(start);
}

export function decodeResetTimerGPRSArg(r: Reader): T.ResetTimerGPRSArg {
  const v = {} as T.ResetTimerGPRSArg;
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
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["timervalue"], at);
  return v;
}
export function encodeResetTimerGPRSArg(w: Writer, id: number, v: T.ResetTimerGPRSArg): void {
  w.object(v);
  if (v.timervalue === undefined) throw w.missing("timervalue", v, ["timerID","timervalue"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.timerID !== undefined) { field = "timerID"; encodeTimerID(w, 0x80, v.timerID); keys++; }
    if (v.timervalue !== undefined) { field = "timervalue"; w.integer(0x81, v.timervalue, 0, 2147483647); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["timerID","timervalue"]);
  w.close(start);
}

export function decodeAOCGPRS(r: Reader): T.AOCGPRS {
  const v = {} as T.AOCGPRS;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.aOCInitial, true)) break;
        v.aOCInitial = decodeCAI_GSM0224(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.aOCSubsequent, true)) break;
        v.aOCSubsequent = decodeAOCSubsequent(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["aOCInitial"], at);
  return v;
}
export function encodeAOCGPRS(w: Writer, id: number, v: T.AOCGPRS): void {
  w.object(v);
  if (v.aOCInitial === undefined) throw w.missing("aOCInitial", v, ["aOCInitial","aOCSubsequent"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.aOCInitial !== undefined) { field = "aOCInitial"; encodeCAI_GSM0224(w, 0xa0, v.aOCInitial); keys++; }
    if (v.aOCSubsequent !== undefined) { field = "aOCSubsequent"; encodeAOCSubsequent(w, 0xa1, v.aOCSubsequent); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["aOCInitial","aOCSubsequent"]);
  w.close(start);
}

export function decodeCAMEL_SCIGPRSBillingChargingCharacteristics(r: Reader): T.CAMEL_SCIGPRSBillingChargingCharacteristics {
  const v = {} as T.CAMEL_SCIGPRSBillingChargingCharacteristics;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.aOCGPRS, true)) break;
        v.aOCGPRS = decodeAOCGPRS(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.pDPID, true)) break;
        v.pDPID = r.octets(1, 1); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["aOCGPRS"], at);
  return v;
}
export function encodeCAMEL_SCIGPRSBillingChargingCharacteristics(w: Writer, id: number, v: T.CAMEL_SCIGPRSBillingChargingCharacteristics): void {
  w.object(v);
  if (v.aOCGPRS === undefined) throw w.missing("aOCGPRS", v, ["aOCGPRS","pDPID"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.aOCGPRS !== undefined) { field = "aOCGPRS"; encodeAOCGPRS(w, 0xa0, v.aOCGPRS); keys++; }
    if (v.pDPID !== undefined) { field = "pDPID"; w.octets(0x81, v.pDPID, 1, 1); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["aOCGPRS","pDPID"]);
  w.close(start);
}

export function decodeSendChargingInformationGPRSArg(r: Reader): T.SendChargingInformationGPRSArg {
  const v = {} as T.SendChargingInformationGPRSArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.sCIGPRSBillingChargingCharacteristics, true)) break;
        v.sCIGPRSBillingChargingCharacteristics = decodeCAMEL_SCIGPRSBillingChargingCharacteristics(r.contained(4, 225).expect(0x2000010)); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["sCIGPRSBillingChargingCharacteristics"], at);
  return v;
}
export function encodeSendChargingInformationGPRSArg(w: Writer, id: number, v: T.SendChargingInformationGPRSArg): void {
  w.object(v);
  if (v.sCIGPRSBillingChargingCharacteristics === undefined) throw w.missing("sCIGPRSBillingChargingCharacteristics", v, ["sCIGPRSBillingChargingCharacteristics"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.sCIGPRSBillingChargingCharacteristics !== undefined) { field = "sCIGPRSBillingChargingCharacteristics"; if (!w.unopened(0x80, v.sCIGPRSBillingChargingCharacteristics, 4, 225)) { const s0 = w.open(0x80); encodeCAMEL_SCIGPRSBillingChargingCharacteristics(w, 0x30, v.sCIGPRSBillingChargingCharacteristics); w.closeString(s0, 4, 225); } keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["sCIGPRSBillingChargingCharacteristics"]);
  w.close(start);
}

export function decodeDisconnectForwardConnectionWithArgumentArg(r: Reader): T.DisconnectForwardConnectionWithArgumentArg {
  const v = {} as T.DisconnectForwardConnectionWithArgumentArg;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 1:
        if (last < 0) last = 0; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeDisconnectForwardConnectionWithArgumentArg(w: Writer, id: number, v: T.DisconnectForwardConnectionWithArgumentArg): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x81, v.callSegmentID, 1, 127); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["callSegmentID","extensions"]);
  w.close(start);
}

export function decodeLegOrCallSegment(r: Reader): T.LegOrCallSegment {
  switch (r.tag) {
    case 0: return { "callSegmentID": r.integer(1, 127) };
    case 1: return { "legID": decodeLegID(r.explicit()) };
    default: return r.unknownAlternative();
  }
}
export function encodeLegOrCallSegment(w: Writer, v: T.LegOrCallSegment): void {
  w.object(v);
  let field = "";
  try {
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x80, v.callSegmentID, 1, 127); }
    else if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa1); encodeLegID(w, v.legID); w.close(s0); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["callSegmentID","legID"]);
}

export function decodeContinueWithArgumentArgExtension(r: Reader): T.ContinueWithArgumentArgExtension {
  const v = {} as T.ContinueWithArgumentArgExtension;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v["suppress-D-CSI"], true)) break;
        v["suppress-D-CSI"] = r.null(); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v["suppress-N-CSI"], true)) break;
        v["suppress-N-CSI"] = r.null(); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.suppressOutgoingCallBarring, true)) break;
        v.suppressOutgoingCallBarring = r.null(); continue;
      case 3:
        if (last < 3) last = 3; else if (!r.late(v.legOrCallSegment, true)) break;
        v.legOrCallSegment = decodeLegOrCallSegment(r.explicit()); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeContinueWithArgumentArgExtension(w: Writer, id: number, v: T.ContinueWithArgumentArgExtension): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v["suppress-D-CSI"] !== undefined) { field = "suppress-D-CSI"; w.null(0x80, v["suppress-D-CSI"]); keys++; }
    if (v["suppress-N-CSI"] !== undefined) { field = "suppress-N-CSI"; w.null(0x81, v["suppress-N-CSI"]); keys++; }
    if (v.suppressOutgoingCallBarring !== undefined) { field = "suppressOutgoingCallBarring"; w.null(0x82, v.suppressOutgoingCallBarring); keys++; }
    if (v.legOrCallSegment !== undefined) { field = "legOrCallSegment"; const s0 = w.open(0xa3); encodeLegOrCallSegment(w, v.legOrCallSegment); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["suppress-D-CSI","suppress-N-CSI","suppressOutgoingCallBarring","legOrCallSegment"]);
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
      case 0x39:
        if (last < 11) last = 11; else if (!r.late(v["bor-InterrogationRequested"], true)) break;
        v["bor-InterrogationRequested"] = r.null(); continue;
      case 0x3a:
        if (last < 12) last = 12; else if (!r.late(v["suppress-O-CSI"], true)) break;
        v["suppress-O-CSI"] = r.null(); continue;
      case 0x3b:
        if (last < 13) last = 13; else if (!r.late(v.continueWithArgumentArgExtension, true)) break;
        v.continueWithArgumentArgExtension = decodeContinueWithArgumentArgExtension(r); continue;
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
    if (v["bor-InterrogationRequested"] !== undefined) { field = "bor-InterrogationRequested"; w.null(0x9f39, v["bor-InterrogationRequested"]); keys++; }
    if (v["suppress-O-CSI"] !== undefined) { field = "suppress-O-CSI"; w.null(0x9f3a, v["suppress-O-CSI"]); keys++; }
    if (v.continueWithArgumentArgExtension !== undefined) { field = "continueWithArgumentArgExtension"; encodeContinueWithArgumentArgExtension(w, 0xbf3b, v.continueWithArgumentArgExtension); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["alertingPattern","extensions","serviceInteractionIndicatorsTwo","callingPartysCategory","genericNumbers","cug-Interlock","cug-OutgoingAccess","chargeNumber","carrier","suppressionOfAnnouncement","naOliInfo","bor-InterrogationRequested","suppress-O-CSI","continueWithArgumentArgExtension"]);
  w.close(start);
}

export function decodeDisconnectLegArg(r: Reader): T.DisconnectLegArg {
  const v = {} as T.DisconnectLegArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.legToBeReleased, true)) break;
        v.legToBeReleased = decodeLegID(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.releaseCause, true)) break;
        v.releaseCause = r.octets(2, 32); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["legToBeReleased"], at);
  return v;
}
export function encodeDisconnectLegArg(w: Writer, id: number, v: T.DisconnectLegArg): void {
  w.object(v);
  if (v.legToBeReleased === undefined) throw w.missing("legToBeReleased", v, ["legToBeReleased","releaseCause","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.legToBeReleased !== undefined) { field = "legToBeReleased"; const s0 = w.open(0xa0); encodeLegID(w, v.legToBeReleased); w.close(s0); keys++; }
    if (v.releaseCause !== undefined) { field = "releaseCause"; w.octets(0x81, v.releaseCause, 2, 32); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["legToBeReleased","releaseCause","extensions"]);
  w.close(start);
}

export function decodeMoveLegArg(r: Reader): T.MoveLegArg {
  const v = {} as T.MoveLegArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.legIDToMove, true)) break;
        v.legIDToMove = decodeLegID(r.explicit()); required++; continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["legIDToMove"], at);
  return v;
}
export function encodeMoveLegArg(w: Writer, id: number, v: T.MoveLegArg): void {
  w.object(v);
  if (v.legIDToMove === undefined) throw w.missing("legIDToMove", v, ["legIDToMove","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.legIDToMove !== undefined) { field = "legIDToMove"; const s0 = w.open(0xa0); encodeLegID(w, v.legIDToMove); w.close(s0); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["legIDToMove","extensions"]);
  w.close(start);
}

export function decodeSplitLegArg(r: Reader): T.SplitLegArg {
  const v = {} as T.SplitLegArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.legToBeSplit, true)) break;
        v.legToBeSplit = decodeLegID(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.newCallSegment, true)) break;
        v.newCallSegment = r.integer(1, 127); continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 1) throw r.missing(v, ["legToBeSplit"], at);
  return v;
}
export function encodeSplitLegArg(w: Writer, id: number, v: T.SplitLegArg): void {
  w.object(v);
  if (v.legToBeSplit === undefined) throw w.missing("legToBeSplit", v, ["legToBeSplit","newCallSegment","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.legToBeSplit !== undefined) { field = "legToBeSplit"; const s0 = w.open(0xa0); encodeLegID(w, v.legToBeSplit); w.close(s0); keys++; }
    if (v.newCallSegment !== undefined) { field = "newCallSegment"; w.integer(0x81, v.newCallSegment, 1, 127); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["legToBeSplit","newCallSegment","extensions"]);
  w.close(start);
}

export function decodeCallSegmentFailure(r: Reader): T.CallSegmentFailure {
  const v = {} as T.CallSegmentFailure;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.callSegmentID, true)) break;
        v.callSegmentID = r.integer(1, 127); continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.cause, true)) break;
        v.cause = r.octets(2, 32); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeCallSegmentFailure(w: Writer, id: number, v: T.CallSegmentFailure): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.callSegmentID !== undefined) { field = "callSegmentID"; w.integer(0x80, v.callSegmentID, 1, 127); keys++; }
    if (v.cause !== undefined) { field = "cause"; w.octets(0x82, v.cause, 2, 32); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["callSegmentID","cause"]);
  w.close(start);
}

export function decodeBCSM_Failure(r: Reader): T.BCSM_Failure {
  const v = {} as T.BCSM_Failure;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.legID, true)) break;
        v.legID = decodeLegID(r.explicit()); continue;
      case 2:
        if (last < 1) last = 1; else if (!r.late(v.cause, true)) break;
        v.cause = r.octets(2, 32); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeBCSM_Failure(w: Writer, id: number, v: T.BCSM_Failure): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.legID !== undefined) { field = "legID"; const s0 = w.open(0xa0); encodeLegID(w, v.legID); w.close(s0); keys++; }
    if (v.cause !== undefined) { field = "cause"; w.octets(0x82, v.cause, 2, 32); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["legID","cause"]);
  w.close(start);
}

export function decodeEntityReleasedArg(r: Reader): T.EntityReleasedArg {
  switch (r.tag) {
    case 0: return { "callSegmentFailure": decodeCallSegmentFailure(r) };
    case 1: return { "bCSM-Failure": decodeBCSM_Failure(r) };
    default: return r.unknownAlternative();
  }
}
export function encodeEntityReleasedArg(w: Writer, v: T.EntityReleasedArg): void {
  w.object(v);
  let field = "";
  try {
    if (v.callSegmentFailure !== undefined) { field = "callSegmentFailure"; encodeCallSegmentFailure(w, 0xa0, v.callSegmentFailure); }
    else if (v["bCSM-Failure"] !== undefined) { field = "bCSM-Failure"; encodeBCSM_Failure(w, 0xa1, v["bCSM-Failure"]); }
  } catch (error) { throw w.within(field, error); }
  let keys = 0;
  for (const _ in v) keys++;
  if (keys !== 1 || field === "") w.otherAlternative(v, ["callSegmentFailure","bCSM-Failure"]);
}

export function decodePlayToneArg(r: Reader): T.PlayToneArg {
  const v = {} as T.PlayToneArg;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.legOrCallSegment, true)) break;
        v.legOrCallSegment = decodeLegOrCallSegment(r.explicit()); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.bursts, true)) break;
        v.bursts = decodeBurst(r); required++; continue;
      case 2:
        if (last < 2) last = 2; else if (!r.late(v.extensions, true)) break;
        v.extensions = decodeExtensions(r); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["legOrCallSegment","bursts"], at);
  return v;
}
export function encodePlayToneArg(w: Writer, id: number, v: T.PlayToneArg): void {
  w.object(v);
  if (v.legOrCallSegment === undefined) throw w.missing("legOrCallSegment", v, ["legOrCallSegment","bursts","extensions"]);
  if (v.bursts === undefined) throw w.missing("bursts", v, ["legOrCallSegment","bursts","extensions"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.legOrCallSegment !== undefined) { field = "legOrCallSegment"; const s0 = w.open(0xa0); encodeLegOrCallSegment(w, v.legOrCallSegment); w.close(s0); keys++; }
    if (v.bursts !== undefined) { field = "bursts"; encodeBurst(w, 0xa1, v.bursts); keys++; }
    if (v.extensions !== undefined) { field = "extensions"; encodeExtensions(w, 0xa2, v.extensions); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["legOrCallSegment","bursts","extensions"]);
  w.close(start);
}

export function decodeCancelFailedParameter_problem(r: Reader): T.CancelFailedParameter_problem {
  const number = r.number();
  switch (number) {
    case 0: return "unknownOperation";
    case 1: return "tooLate";
    case 2: return "operationNotCancellable";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeCancelFailedParameter_problem(w: Writer, id: number, v: T.CancelFailedParameter_problem): void {
  switch (v) {
    case "unknownOperation": w.octet(id, 0); break;
    case "tooLate": w.octet(id, 1); break;
    case "operationNotCancellable": w.octet(id, 2); break;
    default: w.unnamed(id, v, ["unknownOperation","tooLate","operationNotCancellable"]);
  }
}

export function decodeCancelFailedParameter(r: Reader): T.CancelFailedParameter {
  const v = {} as T.CancelFailedParameter;
  const at = r.at;
  let required = 0;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.problem, true)) break;
        v.problem = decodeCancelFailedParameter_problem(r); required++; continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.operation, true)) break;
        v.operation = r.integer(-128, 127); required++; continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  if (required < 2) throw r.missing(v, ["problem","operation"], at);
  return v;
}
export function encodeCancelFailedParameter(w: Writer, id: number, v: T.CancelFailedParameter): void {
  w.object(v);
  if (v.problem === undefined) throw w.missing("problem", v, ["problem","operation"]);
  if (v.operation === undefined) throw w.missing("operation", v, ["problem","operation"]);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.problem !== undefined) { field = "problem"; encodeCancelFailedParameter_problem(w, 0x80, v.problem); keys++; }
    if (v.operation !== undefined) { field = "operation"; w.integer(0x81, v.operation, -128, 127); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["problem","operation"]);
  w.close(start);
}

export function decodeRequestedInfoErrorParameter(r: Reader): T.RequestedInfoErrorParameter {
  const number = r.number();
  switch (number) {
    case 1: return "unknownRequestedInfo";
    case 2: return "requestedInfoNotAvailable";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeRequestedInfoErrorParameter(w: Writer, id: number, v: T.RequestedInfoErrorParameter): void {
  switch (v) {
    case "unknownRequestedInfo": w.octet(id, 1); break;
    case "requestedInfoNotAvailable": w.octet(id, 2); break;
    default: w.unnamed(id, v, ["unknownRequestedInfo","requestedInfoNotAvailable"]);
  }
}

export function decodeUnavailableNetworkResource(r: Reader): T.UnavailableNetworkResource {
  const number = r.number();
  switch (number) {
    case 0: return "unavailableResources";
    case 1: return "componentFailure";
    case 2: return "basicCallProcessingException";
    case 3: return "resourceStatusFailure";
    case 4: return "endUserFailure";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeUnavailableNetworkResource(w: Writer, id: number, v: T.UnavailableNetworkResource): void {
  switch (v) {
    case "unavailableResources": w.octet(id, 0); break;
    case "componentFailure": w.octet(id, 1); break;
    case "basicCallProcessingException": w.octet(id, 2); break;
    case "resourceStatusFailure": w.octet(id, 3); break;
    case "endUserFailure": w.octet(id, 4); break;
    default: w.unnamed(id, v, ["unavailableResources","componentFailure","basicCallProcessingException","resourceStatusFailure","endUserFailure"]);
  }
}

export function decodeTaskRefusedParameter(r: Reader): T.TaskRefusedParameter {
  const number = r.number();
  switch (number) {
    case 0: return "generic";
    case 1: return "unobtainable";
    case 2: return "congestion";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeTaskRefusedParameter(w: Writer, id: number, v: T.TaskRefusedParameter): void {
  switch (v) {
    case "generic": w.octet(id, 0); break;
    case "unobtainable": w.octet(id, 1); break;
    case "congestion": w.octet(id, 2); break;
    default: w.unnamed(id, v, ["generic","unobtainable","congestion"]);
  }
}

export function decodeCAP_U_ABORT_REASON(r: Reader): T.CAP_U_ABORT_REASON {
  const number = r.number();
  switch (number) {
    case 1: return "no-reason-given";
    case 2: return "application-timer-expired";
    case 3: return "not-allowed-procedures";
    case 4: return "abnormal-processing";
    case 5: return "congestion";
    case 6: return "invalid-reference";
    case 7: return "missing-reference";
    case 8: return "overlapping-dialogue";
    default: return r.unknownEnumeration(number);
  }
}
export function encodeCAP_U_ABORT_REASON(w: Writer, id: number, v: T.CAP_U_ABORT_REASON): void {
  switch (v) {
    case "no-reason-given": w.octet(id, 1); break;
    case "application-timer-expired": w.octet(id, 2); break;
    case "not-allowed-procedures": w.octet(id, 3); break;
    case "abnormal-processing": w.octet(id, 4); break;
    case "congestion": w.octet(id, 5); break;
    case "invalid-reference": w.octet(id, 6); break;
    case "missing-reference": w.octet(id, 7); break;
    case "overlapping-dialogue": w.octet(id, 8); break;
    default: w.unnamed(id, v, ["no-reason-given","application-timer-expired","not-allowed-procedures","abnormal-processing","congestion","invalid-reference","missing-reference","overlapping-dialogue"]);
  }
}

export function decodeCAP_GPRS_ReferenceNumber(r: Reader): T.CAP_GPRS_ReferenceNumber {
  const v = {} as T.CAP_GPRS_ReferenceNumber;
  let last = -1;
  for (let p = r.enter(), end = r.end; p < end; ) {
    r.header(p, end);
    p = r.next;
    switch (r.tag) {
      case 0:
        if (last < 0) last = 0; else if (!r.late(v.destinationReference, true)) break;
        v.destinationReference = r.explicit().expect(0x2000002).integer(0, 2147483647); continue;
      case 1:
        if (last < 1) last = 1; else if (!r.late(v.originationReference, true)) break;
        v.originationReference = r.explicit().expect(0x2000002).integer(0, 2147483647); continue;
      default: r.keep(v, false); continue;
    }
    r.keep(v, true);
  }
  return v;
}
export function encodeCAP_GPRS_ReferenceNumber(w: Writer, id: number, v: T.CAP_GPRS_ReferenceNumber): void {
  w.object(v);
  const start = w.open(id);
  let keys = 0;
  let field = "";
  try {
    if (v.destinationReference !== undefined) { field = "destinationReference"; const s0 = w.open(0xa0); w.integer(2, v.destinationReference, 0, 2147483647); w.close(s0); keys++; }
    if (v.originationReference !== undefined) { field = "originationReference"; const s0 = w.open(0xa1); w.integer(2, v.originationReference, 0, 2147483647); w.close(s0); keys++; }
  } catch (error) { throw w.within(field, error); }
  for (const _ in v) keys--;
  if (keys !== 0) w.rest(v, ["destinationReference","originationReference"]);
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
    decode(r) { return decodeReleaseCallArg(r.expectAny([0x2000004, 2])); },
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
  "CollectInformationArg": {
    decode(r) { return decodeCollectInformationArg(r.expect(0x2000010)); },
    encode(w, v: T.CollectInformationArg) { encodeCollectInformationArg(w, 0x30, v); },
  },
  "InitiateCallAttemptArg": {
    decode(r) { return decodeInitiateCallAttemptArg(r.expect(0x2000010)); },
    encode(w, v: T.InitiateCallAttemptArg) { encodeInitiateCallAttemptArg(w, 0x30, v); },
  },
  "InitiateCallAttemptRes": {
    decode(r) { return decodeInitiateCallAttemptRes(r.expect(0x2000010)); },
    encode(w, v: T.InitiateCallAttemptRes) { encodeInitiateCallAttemptRes(w, 0x30, v); },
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
    decode(r) { return decodeCAMEL_CallResult(r.expect(0x2000004).contained(12, 193)); },
    encode(w, v: T.CAMEL_CallResult) { if (!w.unopened(4, v, 12, 193)) { const s0 = w.open(4); encodeCAMEL_CallResult(w, v); w.closeString(s0, 12, 193); } },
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
    decode(r) { return decodeSpecializedResourceReportArg(r.expectAny([0x32, 0x33])); },
    encode(w, v: T.SpecializedResourceReportArg) { encodeSpecializedResourceReportArg(w, v); },
  },
  "CancelArg": {
    decode(r) { return decodeCancelArg(r.expectAny([0, 1, 2])); },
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
  "DisconnectForwardConnectionWithArgumentArg": {
    decode(r) { return decodeDisconnectForwardConnectionWithArgumentArg(r.expect(0x2000010)); },
    encode(w, v: T.DisconnectForwardConnectionWithArgumentArg) { encodeDisconnectForwardConnectionWithArgumentArg(w, 0x30, v); },
  },
  "ContinueWithArgumentArg": {
    decode(r) { return decodeContinueWithArgumentArg(r.expect(0x2000010)); },
    encode(w, v: T.ContinueWithArgumentArg) { encodeContinueWithArgumentArg(w, 0x30, v); },
  },
  "DisconnectLegArg": {
    decode(r) { return decodeDisconnectLegArg(r.expect(0x2000010)); },
    encode(w, v: T.DisconnectLegArg) { encodeDisconnectLegArg(w, 0x30, v); },
  },
  "MoveLegArg": {
    decode(r) { return decodeMoveLegArg(r.expect(0x2000010)); },
    encode(w, v: T.MoveLegArg) { encodeMoveLegArg(w, 0x30, v); },
  },
  "SplitLegArg": {
    decode(r) { return decodeSplitLegArg(r.expect(0x2000010)); },
    encode(w, v: T.SplitLegArg) { encodeSplitLegArg(w, 0x30, v); },
  },
  "EntityReleasedArg": {
    decode(r) { return decodeEntityReleasedArg(r.expectAny([0, 1])); },
    encode(w, v: T.EntityReleasedArg) { encodeEntityReleasedArg(w, v); },
  },
  "PlayToneArg": {
    decode(r) { return decodePlayToneArg(r.expect(0x2000010)); },
    encode(w, v: T.PlayToneArg) { encodePlayToneArg(w, 0x30, v); },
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
    {"name":"establishTemporaryConnection","code":17,"argument":"EstablishTemporaryConnectionArg","class":2,"timer":"medium","errors":["eTCFailed","missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownCSID"]},
    {"name":"disconnectForwardConnection","code":18,"class":2,"timer":"short","errors":["systemFailure","taskRefused","unexpectedComponentSequence"]},
    {"name":"connectToResource","code":19,"argument":"ConnectToResourceArg","class":2,"timer":"short","errors":["missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownCSID"]},
    {"name":"connect","code":20,"argument":"ConnectArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"releaseCall","code":22,"argument":"ReleaseCallArg","class":4,"timer":"short","errors":[]},
    {"name":"requestReportBCSMEvent","code":23,"argument":"RequestReportBCSMEventArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"eventReportBCSM","code":24,"argument":"EventReportBCSMArg","class":4,"timer":"short","errors":[]},
    {"name":"collectInformation","code":27,"argument":"CollectInformationArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"continue","code":31,"class":4,"timer":"short","errors":[]},
    {"name":"initiateCallAttempt","code":32,"argument":"InitiateCallAttemptArg","result":"InitiateCallAttemptRes","class":1,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter"]},
    {"name":"resetTimer","code":33,"argument":"ResetTimerArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownCSID"]},
    {"name":"furnishChargingInformation","code":34,"argument":"FurnishChargingInformationArg","class":2,"timer":"short","errors":["missingParameter","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"applyCharging","code":35,"argument":"ApplyChargingArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID","unknownCSID"]},
    {"name":"applyChargingReport","code":36,"argument":"ApplyChargingReportArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID","unknownCSID"]},
    {"name":"callGap","code":41,"argument":"CallGapArg","class":4,"timer":"short","errors":[]},
    {"name":"callInformationReport","code":44,"argument":"CallInformationReportArg","class":4,"timer":"short","errors":[]},
    {"name":"callInformationRequest","code":45,"argument":"CallInformationRequestArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","requestedInfoError","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"sendChargingInformation","code":46,"argument":"SendChargingInformationArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"playAnnouncement","code":47,"argument":"PlayAnnouncementArg","class":2,"timer":"long","errors":["canceled","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unavailableResource","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownCSID"]},
    {"name":"promptAndCollectUserInformation","code":48,"argument":"PromptAndCollectUserInformationArg","result":"ReceivedInformationArg","class":1,"timer":"long","errors":["canceled","improperCallerResponse","missingParameter","parameterOutOfRange","systemFailure","taskRefused","unavailableResource","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownCSID"]},
    {"name":"specializedResourceReport","code":49,"argument":"SpecializedResourceReportArg","class":4,"timer":"short","errors":[]},
    {"name":"cancel","code":53,"argument":"CancelArg","class":2,"timer":"short","errors":["cancelFailed","missingParameter","taskRefused","unknownCSID"]},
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
    {"name":"disconnectForwardConnectionWithArgument","code":86,"argument":"DisconnectForwardConnectionWithArgumentArg","class":2,"timer":"short","errors":["missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownCSID"]},
    {"name":"continueWithArgument","code":88,"argument":"ContinueWithArgumentArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID","unknownCSID"]},
    {"name":"disconnectLeg","code":90,"argument":"DisconnectLegArg","class":1,"timer":"short","errors":["missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"moveLeg","code":93,"argument":"MoveLegArg","class":1,"timer":"short","errors":["missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"splitLeg","code":95,"argument":"SplitLegArg","class":1,"timer":"short","errors":["missingParameter","systemFailure","taskRefused","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID"]},
    {"name":"entityReleased","code":96,"argument":"EntityReleasedArg","class":4,"timer":"short","errors":[]},
    {"name":"playTone","code":97,"argument":"PlayToneArg","class":2,"timer":"short","errors":["missingParameter","parameterOutOfRange","systemFailure","unexpectedComponentSequence","unexpectedDataValue","unexpectedParameter","unknownLegID","unknownCSID"]},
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
    {"name":"unknownCSID","code":51},
  ],
  contexts: [
    {"name":"gsmSSF-gsmSCF","id":"0.4.0.0.1.23.3.4","service":"call","initiator":["initialDP","eventReportBCSM","applyChargingReport","callInformationReport","specializedResourceReport","entityReleased"],"responder":["connect","continue","continueWithArgument","collectInformation","releaseCall","requestReportBCSMEvent","applyCharging","furnishChargingInformation","callInformationRequest","establishTemporaryConnection","connectToResource","disconnectForwardConnection","disconnectForwardConnectionWithArgument","resetTimer","playAnnouncement","promptAndCollectUserInformation","cancel","activityTest","initiateCallAttempt","disconnectLeg","moveLeg","splitLeg","playTone","sendChargingInformation","callGap"]},
    {"name":"assistingSSF-gsmSCF","id":"0.4.0.0.1.23.3.6","service":"call","initiator":["assistRequestInstructions","specializedResourceReport"],"responder":["connectToResource","disconnectForwardConnection","disconnectForwardConnectionWithArgument","resetTimer","playAnnouncement","promptAndCollectUserInformation","cancel","activityTest"]},
    {"name":"gsmSRF-gsmSCF","id":"0.4.0.0.1.22.3.14","service":"call","initiator":["assistRequestInstructions","specializedResourceReport"],"responder":["playAnnouncement","promptAndCollectUserInformation","cancel","activityTest"]},
    {"name":"gsmSCF-gsmSSF","id":"0.4.0.0.1.23.3.8","service":"call","initiator":["connect","continue","continueWithArgument","collectInformation","releaseCall","requestReportBCSMEvent","applyCharging","furnishChargingInformation","callInformationRequest","establishTemporaryConnection","connectToResource","disconnectForwardConnection","disconnectForwardConnectionWithArgument","resetTimer","playAnnouncement","promptAndCollectUserInformation","cancel","activityTest","initiateCallAttempt","disconnectLeg","moveLeg","splitLeg","playTone"],"responder":["eventReportBCSM","applyChargingReport","callInformationReport","specializedResourceReport","entityReleased"]},
    {"name":"sms","id":"0.4.0.0.1.23.3.61","service":"sms","initiator":["initialDPSMS","eventReportSMS"],"responder":["connectSMS","continueSMS","releaseSMS","requestReportSMSEvent","resetTimerSMS","furnishChargingInformationSMS"]},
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
"ServiceKey":{"is":"INTEGER","bounds":[0,2147483647]},
"LocationNumber":{"is":"OCTET STRING","bounds":[2,10]},
"CUG-Index":{"is":"INTEGER","bounds":[0,32767]},
"CUG-Interlock":{"is":"OCTET STRING","bounds":[4,4]},
"IMSI":{"is":"TBCD-STRING","bounds":[3,8]},
"TBCD-STRING":{"is":"OCTET STRING"},
"SubscriberState":{"is":"CHOICE","fields":[{"name":"assumedIdle","type":{"is":"NULL","tags":[{"tag":0,"explicit":false}]}},{"name":"camelBusy","type":{"is":"NULL","tags":[{"tag":1,"explicit":false}]}},{"name":"netDetNotReachable","type":{"is":"NotReachableReason"}},{"name":"notProvidedFromVLR","type":{"is":"NULL","tags":[{"tag":2,"explicit":false}]}}]},
"NotReachableReason":{"is":"ENUMERATED","named":[["msPurged",0],["imsiDetached",1],["restrictedArea",2],["notRegistered",3]]},
"LocationInformation":{"is":"SEQUENCE","fields":[{"name":"ageOfLocationInformation","type":{"is":"AgeOfLocationInformation"},"optional":true},{"name":"geographicalInformation","type":{"is":"GeographicalInformation","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"vlr-number","type":{"is":"ISDN-AddressString","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"locationNumber","type":{"is":"LocationNumber","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"cellGlobalIdOrServiceAreaIdOrLAI","type":{"is":"CellGlobalIdOrServiceAreaIdOrLAI","tags":[{"tag":3,"explicit":true}]},"optional":true},{"name":"extensionContainer","type":{"is":"ExtensionContainer","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"selectedLSA-Id","type":{"is":"LSAIdentity","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"msc-Number","type":{"is":"ISDN-AddressString","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"geodeticInformation","type":{"is":"GeodeticInformation","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"currentLocationRetrieved","type":{"is":"NULL","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"sai-Present","type":{"is":"NULL","tags":[{"tag":9,"explicit":false}]},"optional":true},{"name":"locationInformationEPS","type":{"is":"LocationInformationEPS","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"userCSGInformation","type":{"is":"UserCSGInformation","tags":[{"tag":11,"explicit":false}]},"optional":true}]},
"AgeOfLocationInformation":{"is":"INTEGER","bounds":[0,32767]},
"GeographicalInformation":{"is":"OCTET STRING","bounds":[8,8]},
"ISDN-AddressString":{"is":"AddressString","bounds":[1,9]},
"AddressString":{"is":"OCTET STRING","bounds":[1,20]},
"CellGlobalIdOrServiceAreaIdOrLAI":{"is":"CHOICE","fields":[{"name":"cellGlobalIdOrServiceAreaIdFixedLength","type":{"is":"CellGlobalIdOrServiceAreaIdFixedLength","tags":[{"tag":0,"explicit":false}]}},{"name":"laiFixedLength","type":{"is":"LAIFixedLength","tags":[{"tag":1,"explicit":false}]}}]},
"CellGlobalIdOrServiceAreaIdFixedLength":{"is":"OCTET STRING","bounds":[7,7]},
"LAIFixedLength":{"is":"OCTET STRING","bounds":[5,5]},
"ExtensionContainer":{"is":"SEQUENCE","fields":[{"name":"privateExtensionList","type":{"is":"PrivateExtensionList","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"pcs-Extensions","type":{"is":"PCS-Extensions","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"PrivateExtensionList":{"is":"SEQUENCE OF","bounds":[1,10],"of":{"is":"PrivateExtension"}},
"PrivateExtension":{"is":"SEQUENCE","fields":[{"name":"extId","type":{"is":"OBJECT IDENTIFIER"}},{"name":"extType","type":{"is":"ANY","definedBy":"extId"},"optional":true}]},
"PCS-Extensions":{"is":"SEQUENCE","fields":[]},
"LSAIdentity":{"is":"OCTET STRING","bounds":[3,3]},
"GeodeticInformation":{"is":"OCTET STRING","bounds":[10,10]},
"LocationInformationEPS":{"is":"SEQUENCE","fields":[{"name":"e-utranCellGlobalIdentity","type":{"is":"E-UTRAN-CGI","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"trackingAreaIdentity","type":{"is":"TA-Id","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"extensionContainer","type":{"is":"ExtensionContainer","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"geographicalInformation","type":{"is":"GeographicalInformation","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"geodeticInformation","type":{"is":"GeodeticInformation","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"currentLocationRetrieved","type":{"is":"NULL","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"ageOfLocationInformation","type":{"is":"AgeOfLocationInformation","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"mme-Name","type":{"is":"DiameterIdentity","tags":[{"tag":7,"explicit":false}]},"optional":true}]},
"E-UTRAN-CGI":{"is":"OCTET STRING","bounds":[7,7]},
"TA-Id":{"is":"OCTET STRING","bounds":[5,5]},
"DiameterIdentity":{"is":"OCTET STRING","bounds":[9,255]},
"UserCSGInformation":{"is":"SEQUENCE","fields":[{"name":"csg-Id","type":{"is":"CSG-Id","tags":[{"tag":0,"explicit":false}]}},{"name":"extensionContainer","type":{"is":"ExtensionContainer","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"accessMode","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[1,1]},"optional":true},{"name":"cmi","type":{"is":"OCTET STRING","tags":[{"tag":3,"explicit":false}],"bounds":[1,1]},"optional":true}]},
"CSG-Id":{"is":"BIT STRING","bounds":[27,27]},
"Ext-BasicServiceCode":{"is":"CHOICE","fields":[{"name":"ext-BearerService","type":{"is":"Ext-BearerServiceCode","tags":[{"tag":2,"explicit":false}]}},{"name":"ext-Teleservice","type":{"is":"Ext-TeleserviceCode","tags":[{"tag":3,"explicit":false}]}}]},
"Ext-BearerServiceCode":{"is":"OCTET STRING","bounds":[1,5]},
"Ext-TeleserviceCode":{"is":"OCTET STRING","bounds":[1,5]},
"CallReferenceNumber":{"is":"OCTET STRING","bounds":[1,8]},
"MS-Classmark2":{"is":"OCTET STRING","bounds":[3,3]},
"IMEI":{"is":"TBCD-STRING","bounds":[8,8]},
"SupportedCamelPhases":{"is":"BIT STRING","named":[["phase1",0],["phase2",1],["phase3",2],["phase4",3]],"bounds":[1,16]},
"UU-Data":{"is":"SEQUENCE","fields":[{"name":"uuIndicator","type":{"is":"UUIndicator","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"uui","type":{"is":"UUI","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"uusCFInteraction","type":{"is":"NULL","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"extensionContainer","type":{"is":"ExtensionContainer","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"UUIndicator":{"is":"OCTET STRING","bounds":[1,1]},
"UUI":{"is":"OCTET STRING","bounds":[1,131]},
"SuppressionOfAnnouncement":{"is":"NULL"},
"RAIdentity":{"is":"OCTET STRING","bounds":[6,6]},
"GPRSMSClass":{"is":"SEQUENCE","fields":[{"name":"mSNetworkCapability","type":{"is":"MSNetworkCapability","tags":[{"tag":0,"explicit":false}]}},{"name":"mSRadioAccessCapability","type":{"is":"MSRadioAccessCapability","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"MSNetworkCapability":{"is":"OCTET STRING","bounds":[1,8]},
"MSRadioAccessCapability":{"is":"OCTET STRING","bounds":[1,50]},
"QoS-Subscribed":{"is":"OCTET STRING","bounds":[3,3]},
"Ext-QoS-Subscribed":{"is":"OCTET STRING","bounds":[1,9]},
"Ext2-QoS-Subscribed":{"is":"OCTET STRING","bounds":[1,3]},
"Ext3-QoS-Subscribed":{"is":"OCTET STRING","bounds":[1,2]},
"GPRSChargingID":{"is":"OCTET STRING","bounds":[4,4]},
"GSN-Address":{"is":"OCTET STRING","bounds":[5,17]},
"InitialDPArg":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}},{"name":"calledPartyNumber","type":{"is":"CalledPartyNumber","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"callingPartyNumber","type":{"is":"CallingPartyNumber","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"cGEncountered","type":{"is":"CGEncountered","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"iPSSPCapabilities","type":{"is":"IPSSPCapabilities","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"locationNumber","type":{"is":"LocationNumber","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"highLayerCompatibility","type":{"is":"HighLayerCompatibility","tags":[{"tag":23,"explicit":false}]},"optional":true},{"name":"additionalCallingPartyNumber","type":{"is":"AdditionalCallingPartyNumber","tags":[{"tag":25,"explicit":false}]},"optional":true},{"name":"bearerCapability","type":{"is":"BearerCapability","tags":[{"tag":27,"explicit":true}]},"optional":true},{"name":"eventTypeBCSM","type":{"is":"EventTypeBCSM","tags":[{"tag":28,"explicit":false}]},"optional":true},{"name":"redirectingPartyID","type":{"is":"RedirectingPartyID","tags":[{"tag":29,"explicit":false}]},"optional":true},{"name":"redirectionInformation","type":{"is":"RedirectionInformation","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"cause","type":{"is":"Cause","tags":[{"tag":17,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":32,"explicit":false}]},"optional":true},{"name":"carrier","type":{"is":"Carrier","tags":[{"tag":37,"explicit":false}]},"optional":true},{"name":"cug-Index","type":{"is":"CUG-Index","tags":[{"tag":45,"explicit":false}]},"optional":true},{"name":"cug-Interlock","type":{"is":"CUG-Interlock","tags":[{"tag":46,"explicit":false}]},"optional":true},{"name":"cug-OutgoingAccess","type":{"is":"NULL","tags":[{"tag":47,"explicit":false}]},"optional":true},{"name":"iMSI","type":{"is":"IMSI","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"subscriberState","type":{"is":"SubscriberState","tags":[{"tag":51,"explicit":true}]},"optional":true},{"name":"locationInformation","type":{"is":"LocationInformation","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"ext-basicServiceCode","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":53,"explicit":true}]},"optional":true},{"name":"callReferenceNumber","type":{"is":"CallReferenceNumber","tags":[{"tag":54,"explicit":false}]},"optional":true},{"name":"mscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"calledPartyBCDNumber","type":{"is":"CalledPartyBCDNumber","tags":[{"tag":56,"explicit":false}]},"optional":true},{"name":"timeAndTimezone","type":{"is":"TimeAndTimezone","tags":[{"tag":57,"explicit":false}]},"optional":true},{"name":"callForwardingSS-Pending","type":{"is":"NULL","tags":[{"tag":58,"explicit":false}]},"optional":true},{"name":"initialDPArgExtension","type":{"is":"InitialDPArgExtension","tags":[{"tag":59,"explicit":false}]},"optional":true}]},
"CallingPartyNumber":{"is":"OCTET STRING","bounds":[2,10]},
"CallingPartysCategory":{"is":"OCTET STRING","bounds":[1,1]},
"CGEncountered":{"is":"ENUMERATED","named":[["noCGencountered",0],["manualCGencountered",1],["scpOverload",2]]},
"IPSSPCapabilities":{"is":"OCTET STRING","bounds":[1,4]},
"OriginalCalledPartyID":{"is":"OCTET STRING","bounds":[2,10]},
"HighLayerCompatibility":{"is":"OCTET STRING","bounds":[2,2]},
"AdditionalCallingPartyNumber":{"is":"GenericNumberDigits"},
"GenericNumberDigits":{"is":"Digits"},
"BearerCapability":{"is":"CHOICE","fields":[{"name":"bearerCap","type":{"is":"BearerCap","tags":[{"tag":0,"explicit":false}]}}]},
"BearerCap":{"is":"OCTET STRING","bounds":[2,11]},
"RedirectingPartyID":{"is":"OCTET STRING","bounds":[2,10]},
"RedirectionInformation":{"is":"OCTET STRING","bounds":[2,2]},
"ServiceInteractionIndicatorsTwo":{"is":"SEQUENCE","fields":[{"name":"forwardServiceInteractionInd","type":{"is":"ForwardServiceInteractionInd","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"backwardServiceInteractionInd","type":{"is":"BackwardServiceInteractionInd","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"bothwayThroughConnectionInd","type":{"is":"BothwayThroughConnectionInd","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"connectedNumberTreatmentInd","type":{"is":"ConnectedNumberTreatmentInd","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"nonCUGCall","type":{"is":"NULL","tags":[{"tag":13,"explicit":false}]},"optional":true},{"name":"holdTreatmentIndicator","type":{"is":"OCTET STRING","tags":[{"tag":50,"explicit":false}],"bounds":[1,1]},"optional":true},{"name":"cwTreatmentIndicator","type":{"is":"OCTET STRING","tags":[{"tag":51,"explicit":false}],"bounds":[1,1]},"optional":true},{"name":"ectTreatmentIndicator","type":{"is":"OCTET STRING","tags":[{"tag":52,"explicit":false}],"bounds":[1,1]},"optional":true}]},
"ForwardServiceInteractionInd":{"is":"SEQUENCE","fields":[{"name":"conferenceTreatmentIndicator","type":{"is":"OCTET STRING","tags":[{"tag":1,"explicit":false}],"bounds":[1,1]},"optional":true},{"name":"callDiversionTreatmentIndicator","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[1,1]},"optional":true},{"name":"callingPartyRestrictionIndicator","type":{"is":"OCTET STRING","tags":[{"tag":4,"explicit":false}],"bounds":[1,1]},"optional":true}]},
"BackwardServiceInteractionInd":{"is":"SEQUENCE","fields":[{"name":"conferenceTreatmentIndicator","type":{"is":"OCTET STRING","tags":[{"tag":1,"explicit":false}],"bounds":[1,1]},"optional":true},{"name":"callCompletionTreatmentIndicator","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[1,1]},"optional":true}]},
"BothwayThroughConnectionInd":{"is":"ENUMERATED","named":[["bothwayPathRequired",0],["bothwayPathNotRequired",1]]},
"ConnectedNumberTreatmentInd":{"is":"ENUMERATED","named":[["noINImpact",0],["presentationRestricted",1],["presentCalledINNumber",2],["presentCallINNumberRestricted",3]]},
"Carrier":{"is":"OCTET STRING","bounds":[4,4]},
"InitialDPArgExtension":{"is":"SEQUENCE","fields":[{"name":"gmscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"forwardingDestinationNumber","type":{"is":"CalledPartyNumber","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"ms-Classmark2","type":{"is":"MS-Classmark2","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"iMEI","type":{"is":"IMEI","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"supportedCamelPhases","type":{"is":"SupportedCamelPhases","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"offeredCamel4Functionalities","type":{"is":"OfferedCamel4Functionalities","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"bearerCapability2","type":{"is":"BearerCapability","tags":[{"tag":6,"explicit":true}]},"optional":true},{"name":"ext-basicServiceCode2","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":7,"explicit":true}]},"optional":true},{"name":"highLayerCompatibility2","type":{"is":"HighLayerCompatibility","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"lowLayerCompatibility","type":{"is":"LowLayerCompatibility","tags":[{"tag":9,"explicit":false}]},"optional":true},{"name":"lowLayerCompatibility2","type":{"is":"LowLayerCompatibility","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"enhancedDialledServicesAllowed","type":{"is":"NULL","tags":[{"tag":11,"explicit":false}]},"optional":true},{"name":"uu-Data","type":{"is":"UU-Data","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"collectInformationAllowed","type":{"is":"NULL","tags":[{"tag":13,"explicit":false}]},"optional":true},{"name":"releaseCallArgExtensionAllowed","type":{"is":"NULL","tags":[{"tag":14,"explicit":false}]},"optional":true}]},
"OfferedCamel4Functionalities":{"is":"BIT STRING","named":[["initiateCallAttempt",0],["splitLeg",1],["moveLeg",2],["disconnectLeg",3],["entityReleased",4],["dfc-WithArgument",5],["playTone",6],["dtmf-MidCall",7],["chargingIndicator",8],["alertingDP",9],["locationAtAlerting",10],["changeOfPositionDP",11],["or-Interactions",12],["warningToneEnhancements",13],["cf-Enhancements",14],["subscribedEnhancedDialledServices",15],["servingNetworkEnhancedDialledServices",16],["criteriaForChangeOfPositionDP",17],["serviceChangeDP",18],["collectInformation",19]],"bounds":[15,64]},
"LowLayerCompatibility":{"is":"OCTET STRING","bounds":[1,16]},
"AssistRequestInstructionsArg":{"is":"SEQUENCE","fields":[{"name":"correlationID","type":{"is":"CorrelationID","tags":[{"tag":0,"explicit":false}]}},{"name":"iPSSPCapabilities","type":{"is":"IPSSPCapabilities","tags":[{"tag":2,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"CorrelationID":{"is":"GenericNumberDigits"},
"EstablishTemporaryConnectionArg":{"is":"SEQUENCE","fields":[{"name":"assistingSSPIPRoutingAddress","type":{"is":"AssistingSSPIPRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"correlationID","type":{"is":"GenericDigits","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"scfID","type":{"is":"ScfID","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"carrier","type":{"is":"Carrier","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"naOliInfo","type":{"is":"NAOliInfo","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"chargeNumber","type":{"is":"ChargeNumber","tags":[{"tag":51,"explicit":false}]},"optional":true},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"callingPartyNumber","type":{"is":"CallingPartyNumber","tags":[{"tag":53,"explicit":false}]},"optional":true}]},
"AssistingSSPIPRoutingAddress":{"is":"GenericNumberDigits"},
"ScfID":{"is":"OCTET STRING","bounds":[2,25]},
"NAOliInfo":{"is":"OCTET STRING","bounds":[1,1]},
"ChargeNumber":{"is":"LocationNumber"},
"ConnectToResourceArg":{"is":"SEQUENCE","fields":[{"name":"resourceAddress","type":{"is":"CHOICE","fields":[{"name":"ipRoutingAddress","type":{"is":"IPRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"none","type":{"is":"NULL","tags":[{"tag":3,"explicit":false}]}}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"IPRoutingAddress":{"is":"CalledPartyNumber"},
"ConnectArg":{"is":"SEQUENCE","fields":[{"name":"destinationRoutingAddress","type":{"is":"DestinationRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"alertingPattern","type":{"is":"AlertingPattern","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"originalCalledPartyID","type":{"is":"OriginalCalledPartyID","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"carrier","type":{"is":"Carrier","tags":[{"tag":11,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":28,"explicit":false}]},"optional":true},{"name":"redirectingPartyID","type":{"is":"RedirectingPartyID","tags":[{"tag":29,"explicit":false}]},"optional":true},{"name":"redirectionInformation","type":{"is":"RedirectionInformation","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"genericNumbers","type":{"is":"GenericNumbers","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"chargeNumber","type":{"is":"ChargeNumber","tags":[{"tag":19,"explicit":false}]},"optional":true},{"name":"legToBeConnected","type":{"is":"LegID","tags":[{"tag":21,"explicit":true}]},"optional":true},{"name":"cug-Interlock","type":{"is":"CUG-Interlock","tags":[{"tag":31,"explicit":false}]},"optional":true},{"name":"cug-OutgoingAccess","type":{"is":"NULL","tags":[{"tag":32,"explicit":false}]},"optional":true},{"name":"suppressionOfAnnouncement","type":{"is":"SuppressionOfAnnouncement","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"oCSIApplicable","type":{"is":"OCSIApplicable","tags":[{"tag":56,"explicit":false}]},"optional":true},{"name":"naOliInfo","type":{"is":"NAOliInfo","tags":[{"tag":57,"explicit":false}]},"optional":true},{"name":"bor-InterrogationRequested","type":{"is":"NULL","tags":[{"tag":58,"explicit":false}]},"optional":true},{"name":"suppress-N-CSI","type":{"is":"NULL","tags":[{"tag":59,"explicit":false}]},"optional":true}]},
"DestinationRoutingAddress":{"is":"SEQUENCE OF","bounds":[1,1],"of":{"is":"CalledPartyNumber"}},
"AlertingPattern":{"is":"OCTET STRING","bounds":[3,3]},
"GenericNumbers":{"is":"SET OF","bounds":[1,5],"of":{"is":"GenericNumber"}},
"GenericNumber":{"is":"OCTET STRING","bounds":[3,11]},
"OCSIApplicable":{"is":"NULL"},
"ReleaseCallArg":{"is":"CHOICE","fields":[{"name":"allCallSegments","type":{"is":"AllCallSegments"}},{"name":"allCallSegmentsWithExtension","type":{"is":"AllCallSegmentsWithExtension","tags":[{"tag":2,"explicit":false}]}}]},
"AllCallSegments":{"is":"Cause"},
"AllCallSegmentsWithExtension":{"is":"SEQUENCE","fields":[{"name":"allCallSegments","type":{"is":"AllCallSegments","tags":[{"tag":0,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"CollectInformationArg":{"is":"SEQUENCE","fields":[{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"InitiateCallAttemptArg":{"is":"SEQUENCE","fields":[{"name":"destinationRoutingAddress","type":{"is":"DestinationRoutingAddress","tags":[{"tag":0,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"legToBeCreated","type":{"is":"LegID","tags":[{"tag":5,"explicit":true}]},"optional":true},{"name":"newCallSegment","type":{"is":"CallSegmentID","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"callingPartyNumber","type":{"is":"CallingPartyNumber","tags":[{"tag":30,"explicit":false}]},"optional":true},{"name":"callReferenceNumber","type":{"is":"CallReferenceNumber","tags":[{"tag":51,"explicit":false}]},"optional":true},{"name":"gsmSCFAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"suppress-T-CSI","type":{"is":"NULL","tags":[{"tag":53,"explicit":false}]},"optional":true}]},
"InitiateCallAttemptRes":{"is":"SEQUENCE","fields":[{"name":"supportedCamelPhases","type":{"is":"SupportedCamelPhases","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"offeredCamel4Functionalities","type":{"is":"OfferedCamel4Functionalities","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"releaseCallArgExtensionAllowed","type":{"is":"NULL","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"ResetTimerArg":{"is":"SEQUENCE","fields":[{"name":"timerID","type":{"is":"TimerID","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"timervalue","type":{"is":"TimerValue","tags":[{"tag":1,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"CallGapArg":{"is":"SEQUENCE","fields":[{"name":"gapCriteria","type":{"is":"GapCriteria","tags":[{"tag":0,"explicit":true}]}},{"name":"gapIndicators","type":{"is":"GapIndicators","tags":[{"tag":1,"explicit":false}]}},{"name":"controlType","type":{"is":"ControlType","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"gapTreatment","type":{"is":"GapTreatment","tags":[{"tag":3,"explicit":true}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true}]},
"GapCriteria":{"is":"CHOICE","fields":[{"name":"basicGapCriteria","type":{"is":"BasicGapCriteria"}},{"name":"compoundGapCriteria","type":{"is":"CompoundCriteria"}}]},
"BasicGapCriteria":{"is":"CHOICE","fields":[{"name":"calledAddressValue","type":{"is":"GenericNumberDigits","tags":[{"tag":0,"explicit":false}]}},{"name":"gapOnService","type":{"is":"GapOnService","tags":[{"tag":2,"explicit":false}]}},{"name":"calledAddressAndService","type":{"is":"SEQUENCE","tags":[{"tag":29,"explicit":false}],"fields":[{"name":"calledAddressValue","type":{"is":"GenericNumberDigits","tags":[{"tag":0,"explicit":false}]}},{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":1,"explicit":false}]}}]}},{"name":"callingAddressAndService","type":{"is":"SEQUENCE","tags":[{"tag":30,"explicit":false}],"fields":[{"name":"callingAddressValue","type":{"is":"GenericNumberDigits","tags":[{"tag":0,"explicit":false}]}},{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":1,"explicit":false}]}}]}}]},
"GapOnService":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}}]},
"CompoundCriteria":{"is":"SEQUENCE","fields":[{"name":"basicGapCriteria","type":{"is":"BasicGapCriteria","tags":[{"tag":0,"explicit":true}]}},{"name":"scfID","type":{"is":"ScfID","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"GapIndicators":{"is":"SEQUENCE","fields":[{"name":"duration","type":{"is":"Duration","tags":[{"tag":0,"explicit":false}]}},{"name":"gapInterval","type":{"is":"Interval","tags":[{"tag":1,"explicit":false}]}}]},
"Duration":{"is":"INTEGER","bounds":[-2,86400]},
"Interval":{"is":"INTEGER","bounds":[-1,60000]},
"ControlType":{"is":"ENUMERATED","named":[["sCPOverloaded",0],["manuallyInitiated",1]]},
"GapTreatment":{"is":"CHOICE","fields":[{"name":"informationToSend","type":{"is":"InformationToSend","tags":[{"tag":0,"explicit":true}]}},{"name":"releaseCause","type":{"is":"Cause","tags":[{"tag":1,"explicit":false}]}}]},
"CancelArg":{"is":"CHOICE","fields":[{"name":"invokeID","type":{"is":"InvokeID","tags":[{"tag":0,"explicit":false}]}},{"name":"allRequests","type":{"is":"NULL","tags":[{"tag":1,"explicit":false}]}},{"name":"callSegmentToCancel","type":{"is":"CallSegmentToCancel","tags":[{"tag":2,"explicit":false}]}}]},
"CallSegmentToCancel":{"is":"SEQUENCE","fields":[{"name":"invokeID","type":{"is":"InvokeID","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"DisconnectForwardConnectionWithArgumentArg":{"is":"SEQUENCE","fields":[{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"ContinueWithArgumentArg":{"is":"SEQUENCE","fields":[{"name":"alertingPattern","type":{"is":"AlertingPattern","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"serviceInteractionIndicatorsTwo","type":{"is":"ServiceInteractionIndicatorsTwo","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"callingPartysCategory","type":{"is":"CallingPartysCategory","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"genericNumbers","type":{"is":"GenericNumbers","tags":[{"tag":16,"explicit":false}]},"optional":true},{"name":"cug-Interlock","type":{"is":"CUG-Interlock","tags":[{"tag":17,"explicit":false}]},"optional":true},{"name":"cug-OutgoingAccess","type":{"is":"NULL","tags":[{"tag":18,"explicit":false}]},"optional":true},{"name":"chargeNumber","type":{"is":"ChargeNumber","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"carrier","type":{"is":"Carrier","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"suppressionOfAnnouncement","type":{"is":"SuppressionOfAnnouncement","tags":[{"tag":55,"explicit":false}]},"optional":true},{"name":"naOliInfo","type":{"is":"NAOliInfo","tags":[{"tag":56,"explicit":false}]},"optional":true},{"name":"bor-InterrogationRequested","type":{"is":"NULL","tags":[{"tag":57,"explicit":false}]},"optional":true},{"name":"suppress-O-CSI","type":{"is":"NULL","tags":[{"tag":58,"explicit":false}]},"optional":true},{"name":"continueWithArgumentArgExtension","type":{"is":"ContinueWithArgumentArgExtension","tags":[{"tag":59,"explicit":false}]},"optional":true}]},
"ContinueWithArgumentArgExtension":{"is":"SEQUENCE","fields":[{"name":"suppress-D-CSI","type":{"is":"NULL","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"suppress-N-CSI","type":{"is":"NULL","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"suppressOutgoingCallBarring","type":{"is":"NULL","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"legOrCallSegment","type":{"is":"LegOrCallSegment","tags":[{"tag":3,"explicit":true}]},"optional":true}]},
"LegOrCallSegment":{"is":"CHOICE","fields":[{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":0,"explicit":false}]}},{"name":"legID","type":{"is":"LegID","tags":[{"tag":1,"explicit":true}]}}]},
"DisconnectLegArg":{"is":"SEQUENCE","fields":[{"name":"legToBeReleased","type":{"is":"LegID","tags":[{"tag":0,"explicit":true}]}},{"name":"releaseCause","type":{"is":"Cause","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"MoveLegArg":{"is":"SEQUENCE","fields":[{"name":"legIDToMove","type":{"is":"LegID","tags":[{"tag":0,"explicit":true}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"SplitLegArg":{"is":"SEQUENCE","fields":[{"name":"legToBeSplit","type":{"is":"LegID","tags":[{"tag":0,"explicit":true}]}},{"name":"newCallSegment","type":{"is":"CallSegmentID","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"EntityReleasedArg":{"is":"CHOICE","fields":[{"name":"callSegmentFailure","type":{"is":"CallSegmentFailure","tags":[{"tag":0,"explicit":false}]}},{"name":"bCSM-Failure","type":{"is":"BCSM-Failure","tags":[{"tag":1,"explicit":false}]}}]},
"CallSegmentFailure":{"is":"SEQUENCE","fields":[{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"cause","type":{"is":"Cause","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"BCSM-Failure":{"is":"SEQUENCE","fields":[{"name":"legID","type":{"is":"LegID","tags":[{"tag":0,"explicit":true}]},"optional":true},{"name":"cause","type":{"is":"Cause","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"PlayToneArg":{"is":"SEQUENCE","fields":[{"name":"legOrCallSegment","type":{"is":"LegOrCallSegment","tags":[{"tag":0,"explicit":true}]}},{"name":"bursts","type":{"is":"Burst","tags":[{"tag":1,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"FurnishChargingInformationArg":{"is":"OCTET STRING","bounds":[5,225],"of":{"is":"CAMEL-FCIBillingChargingCharacteristics"}},
"CAMEL-FCIBillingChargingCharacteristics":{"is":"CHOICE","fields":[{"name":"fCIBCCCAMELsequence1","type":{"is":"SEQUENCE","tags":[{"tag":0,"explicit":false}],"fields":[{"name":"freeFormatData","type":{"is":"OCTET STRING","tags":[{"tag":0,"explicit":false}],"bounds":[1,160]}},{"name":"partyToCharge","type":{"is":"SendingSideID","tags":[{"tag":1,"explicit":true}]},"optional":true},{"name":"appendFreeFormatData","type":{"is":"AppendFreeFormatData","tags":[{"tag":2,"explicit":false}]},"optional":true}]}}]},
"SendingSideID":{"is":"CHOICE","fields":[{"name":"sendingSideID","type":{"is":"LegType","tags":[{"tag":0,"explicit":false}]}}]},
"ApplyChargingArg":{"is":"SEQUENCE","fields":[{"name":"aChBillingChargingCharacteristics","type":{"is":"AChBillingChargingCharacteristics","tags":[{"tag":0,"explicit":false}]}},{"name":"partyToCharge","type":{"is":"SendingSideID","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"aChChargingAddress","type":{"is":"AChChargingAddress","tags":[{"tag":50,"explicit":true}]},"optional":true}]},
"AChBillingChargingCharacteristics":{"is":"OCTET STRING","bounds":[5,177],"of":{"is":"CAMEL-AChBillingChargingCharacteristics"}},
"CAMEL-AChBillingChargingCharacteristics":{"is":"CHOICE","fields":[{"name":"timeDurationCharging","type":{"is":"TimeDurationCharging","tags":[{"tag":0,"explicit":false}]}}]},
"TimeDurationCharging":{"is":"SEQUENCE","fields":[{"name":"maxCallPeriodDuration","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,864000]}},{"name":"releaseIfdurationExceeded","type":{"is":"BOOLEAN","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"tariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":2,"explicit":false}],"bounds":[1,86400]},"optional":true},{"name":"audibleIndicator","type":{"is":"AudibleIndicator","tags":[{"tag":3,"explicit":true}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true}]},
"AudibleIndicator":{"is":"CHOICE","fields":[{"name":"tone","type":{"is":"BOOLEAN"}},{"name":"burstList","type":{"is":"BurstList","tags":[{"tag":1,"explicit":false}]}}]},
"BurstList":{"is":"SEQUENCE","fields":[{"name":"warningPeriod","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,1200]},"optional":true},{"name":"bursts","type":{"is":"Burst","tags":[{"tag":1,"explicit":false}]}}]},
"AChChargingAddress":{"is":"CHOICE","fields":[{"name":"legID","type":{"is":"LegID","tags":[{"tag":2,"explicit":true}]}},{"name":"srfConnection","type":{"is":"CallSegmentID","tags":[{"tag":50,"explicit":false}]}}]},
"ApplyChargingReportArg":{"is":"OCTET STRING","bounds":[12,193],"of":{"is":"CAMEL-CallResult"}},
"CAMEL-CallResult":{"is":"CHOICE","fields":[{"name":"timeDurationChargingResult","type":{"is":"TimeDurationChargingResult","tags":[{"tag":0,"explicit":false}]}}]},
"TimeDurationChargingResult":{"is":"SEQUENCE","fields":[{"name":"partyToCharge","type":{"is":"ReceivingSideID","tags":[{"tag":0,"explicit":true}]}},{"name":"timeInformation","type":{"is":"TimeInformation","tags":[{"tag":1,"explicit":true}]}},{"name":"legActive","type":{"is":"BOOLEAN","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"callLegReleasedAtTcpExpiry","type":{"is":"NULL","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"aChChargingAddress","type":{"is":"AChChargingAddress","tags":[{"tag":5,"explicit":true}]},"optional":true}]},
"TimeInformation":{"is":"CHOICE","fields":[{"name":"timeIfNoTariffSwitch","type":{"is":"TimeIfNoTariffSwitch","tags":[{"tag":0,"explicit":false}]}},{"name":"timeIfTariffSwitch","type":{"is":"TimeIfTariffSwitch","tags":[{"tag":1,"explicit":false}]}}]},
"TimeIfNoTariffSwitch":{"is":"INTEGER","bounds":[0,864000]},
"TimeIfTariffSwitch":{"is":"SEQUENCE","fields":[{"name":"timeSinceTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,864000]}},{"name":"tariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,864000]},"optional":true}]},
"CallInformationReportArg":{"is":"SEQUENCE","fields":[{"name":"requestedInformationList","type":{"is":"RequestedInformationList","tags":[{"tag":0,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"legID","type":{"is":"ReceivingSideID","tags":[{"tag":3,"explicit":true}]},"optional":true}]},
"RequestedInformationList":{"is":"SEQUENCE OF","bounds":[1,4],"of":{"is":"RequestedInformation"}},
"RequestedInformation":{"is":"SEQUENCE","fields":[{"name":"requestedInformationType","type":{"is":"RequestedInformationType","tags":[{"tag":0,"explicit":false}]}},{"name":"requestedInformationValue","type":{"is":"RequestedInformationValue","tags":[{"tag":1,"explicit":true}]}}]},
"RequestedInformationType":{"is":"ENUMERATED","named":[["callAttemptElapsedTime",0],["callStopTime",1],["callConnectedElapsedTime",2],["releaseCause",30]]},
"RequestedInformationValue":{"is":"CHOICE","fields":[{"name":"callAttemptElapsedTimeValue","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,255]}},{"name":"callStopTimeValue","type":{"is":"DateAndTime","tags":[{"tag":1,"explicit":false}]}},{"name":"callConnectedElapsedTimeValue","type":{"is":"Integer4","tags":[{"tag":2,"explicit":false}]}},{"name":"releaseCauseValue","type":{"is":"Cause","tags":[{"tag":30,"explicit":false}]}}]},
"DateAndTime":{"is":"OCTET STRING","bounds":[7,7]},
"CallInformationRequestArg":{"is":"SEQUENCE","fields":[{"name":"requestedInformationTypeList","type":{"is":"RequestedInformationTypeList","tags":[{"tag":0,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"legID","type":{"is":"SendingSideID","tags":[{"tag":3,"explicit":true}]},"optional":true}]},
"RequestedInformationTypeList":{"is":"SEQUENCE OF","bounds":[1,4],"of":{"is":"RequestedInformationType"}},
"SendChargingInformationArg":{"is":"SEQUENCE","fields":[{"name":"sCIBillingChargingCharacteristics","type":{"is":"SCIBillingChargingCharacteristics","tags":[{"tag":0,"explicit":false}]}},{"name":"partyToCharge","type":{"is":"SendingSideID","tags":[{"tag":1,"explicit":true}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"SCIBillingChargingCharacteristics":{"is":"OCTET STRING","bounds":[4,225],"of":{"is":"CAMEL-SCIBillingChargingCharacteristics"}},
"CAMEL-SCIBillingChargingCharacteristics":{"is":"CHOICE","fields":[{"name":"aOCBeforeAnswer","type":{"is":"AOCBeforeAnswer","tags":[{"tag":0,"explicit":false}]}},{"name":"aOCAfterAnswer","type":{"is":"AOCSubsequent","tags":[{"tag":1,"explicit":false}]}},{"name":"aOC-extension","type":{"is":"CAMEL-SCIBillingChargingCharacteristicsAlt","tags":[{"tag":2,"explicit":false}]}}]},
"AOCBeforeAnswer":{"is":"SEQUENCE","fields":[{"name":"aOCInitial","type":{"is":"CAI-GSM0224","tags":[{"tag":0,"explicit":false}]}},{"name":"aOCSubsequent","type":{"is":"AOCSubsequent","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"CAMEL-SCIBillingChargingCharacteristicsAlt":{"is":"SEQUENCE","fields":[]},
"CalledPartyNumber":{"is":"OCTET STRING","bounds":[2,18]},
"Extensions":{"is":"SEQUENCE OF","bounds":[1,10],"of":{"is":"ExtensionField"}},
"ExtensionField":{"is":"SEQUENCE","fields":[{"name":"type","type":{"is":"CHOICE","fields":[{"name":"local","type":{"is":"INTEGER"}},{"name":"global","type":{"is":"OBJECT IDENTIFIER"}}]}},{"name":"criticality","type":{"is":"CriticalityType"},"optional":true},{"name":"value","type":{"is":"ANY","tags":[{"tag":1,"explicit":true}],"definedBy":"type"}}]},
"CriticalityType":{"is":"ENUMERATED","named":[["ignore",0],["abort",1]]},
"Digits":{"is":"OCTET STRING","bounds":[2,16]},
"EventTypeBCSM":{"is":"ENUMERATED","named":[["collectedInfo",2],["analyzedInformation",3],["routeSelectFailure",4],["oCalledPartyBusy",5],["oNoAnswer",6],["oAnswer",7],["oMidCall",8],["oDisconnect",9],["oAbandon",10],["termAttemptAuthorized",12],["tBusy",13],["tNoAnswer",14],["tAnswer",15],["tMidCall",16],["tDisconnect",17],["tAbandon",18],["oTermSeized",19],["callAccepted",27],["oChangeOfPosition",50],["tChangeOfPosition",51],["oServiceChange",52],["tServiceChange",53]]},
"Cause":{"is":"OCTET STRING","bounds":[2,32]},
"CalledPartyBCDNumber":{"is":"OCTET STRING","bounds":[1,41]},
"TimeAndTimezone":{"is":"OCTET STRING","bounds":[8,8]},
"GenericDigits":{"is":"Digits"},
"CallSegmentID":{"is":"INTEGER","bounds":[1,127]},
"LegID":{"is":"CHOICE","fields":[{"name":"sendingSideID","type":{"is":"LegType","tags":[{"tag":0,"explicit":false}]}},{"name":"receivingSideID","type":{"is":"LegType","tags":[{"tag":1,"explicit":false}]}}]},
"LegType":{"is":"OCTET STRING","bounds":[1,1]},
"MonitorMode":{"is":"ENUMERATED","named":[["interrupted",0],["notifyAndContinue",1],["transparent",2]]},
"ReceivingSideID":{"is":"CHOICE","fields":[{"name":"receivingSideID","type":{"is":"LegType","tags":[{"tag":1,"explicit":false}]}}]},
"MiscCallInfo":{"is":"SEQUENCE","fields":[{"name":"messageType","type":{"is":"ENUMERATED","tags":[{"tag":0,"explicit":false}],"named":[["request",0],["notification",1]]}},{"name":"dpAssignment","type":{"is":"ENUMERATED","tags":[{"tag":1,"explicit":false}],"named":[["individualLine",0],["groupBased",1],["officeBased",2]]},"optional":true}]},
"TimerID":{"is":"ENUMERATED","named":[["tssf",0]]},
"TimerValue":{"is":"INTEGER","bounds":[0,2147483647]},
"AppendFreeFormatData":{"is":"ENUMERATED","named":[["overwrite",0],["append",1]]},
"Burst":{"is":"SEQUENCE","fields":[{"name":"numberOfBursts","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,3]},"optional":true},{"name":"burstInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,1200]},"optional":true},{"name":"numberOfTonesInBurst","type":{"is":"INTEGER","tags":[{"tag":2,"explicit":false}],"bounds":[1,3]},"optional":true},{"name":"toneDuration","type":{"is":"INTEGER","tags":[{"tag":3,"explicit":false}],"bounds":[1,20]},"optional":true},{"name":"toneInterval","type":{"is":"INTEGER","tags":[{"tag":4,"explicit":false}],"bounds":[1,20]},"optional":true}]},
"InformationToSend":{"is":"CHOICE","fields":[{"name":"inbandInfo","type":{"is":"InbandInfo","tags":[{"tag":0,"explicit":false}]}},{"name":"tone","type":{"is":"Tone","tags":[{"tag":1,"explicit":false}]}}]},
"InbandInfo":{"is":"SEQUENCE","fields":[{"name":"messageID","type":{"is":"MessageID","tags":[{"tag":0,"explicit":true}]}},{"name":"numberOfRepetitions","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,127]},"optional":true},{"name":"duration","type":{"is":"INTEGER","tags":[{"tag":2,"explicit":false}],"bounds":[0,32767]},"optional":true},{"name":"interval","type":{"is":"INTEGER","tags":[{"tag":3,"explicit":false}],"bounds":[0,32767]},"optional":true}]},
"MessageID":{"is":"CHOICE","fields":[{"name":"elementaryMessageID","type":{"is":"Integer4","tags":[{"tag":0,"explicit":false}]}},{"name":"text","type":{"is":"SEQUENCE","tags":[{"tag":1,"explicit":false}],"fields":[{"name":"messageContent","type":{"is":"IA5String","tags":[{"tag":0,"explicit":false}],"bounds":[1,127]}},{"name":"attributes","type":{"is":"OCTET STRING","tags":[{"tag":1,"explicit":false}],"bounds":[2,10]},"optional":true}]}},{"name":"elementaryMessageIDs","type":{"is":"SEQUENCE OF","tags":[{"tag":29,"explicit":false}],"bounds":[1,16],"of":{"is":"Integer4"}}},{"name":"variableMessage","type":{"is":"SEQUENCE","tags":[{"tag":30,"explicit":false}],"fields":[{"name":"elementaryMessageID","type":{"is":"Integer4","tags":[{"tag":0,"explicit":false}]}},{"name":"variableParts","type":{"is":"SEQUENCE OF","tags":[{"tag":1,"explicit":false}],"bounds":[1,5],"of":{"is":"VariablePart"}}}]}}]},
"Integer4":{"is":"INTEGER","bounds":[0,2147483647]},
"VariablePart":{"is":"CHOICE","fields":[{"name":"integer","type":{"is":"Integer4","tags":[{"tag":0,"explicit":false}]}},{"name":"number","type":{"is":"GenericDigits","tags":[{"tag":1,"explicit":false}]}},{"name":"time","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[2,2]}},{"name":"date","type":{"is":"OCTET STRING","tags":[{"tag":3,"explicit":false}],"bounds":[4,4]}},{"name":"price","type":{"is":"OCTET STRING","tags":[{"tag":4,"explicit":false}],"bounds":[4,4]}}]},
"Tone":{"is":"SEQUENCE","fields":[{"name":"toneID","type":{"is":"Integer4","tags":[{"tag":0,"explicit":false}]}},{"name":"duration","type":{"is":"Integer4","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"CAI-GSM0224":{"is":"SEQUENCE","fields":[{"name":"e1","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,8191]},"optional":true},{"name":"e2","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[0,8191]},"optional":true},{"name":"e3","type":{"is":"INTEGER","tags":[{"tag":2,"explicit":false}],"bounds":[0,8191]},"optional":true},{"name":"e4","type":{"is":"INTEGER","tags":[{"tag":3,"explicit":false}],"bounds":[0,8191]},"optional":true},{"name":"e5","type":{"is":"INTEGER","tags":[{"tag":4,"explicit":false}],"bounds":[0,8191]},"optional":true},{"name":"e6","type":{"is":"INTEGER","tags":[{"tag":5,"explicit":false}],"bounds":[0,8191]},"optional":true},{"name":"e7","type":{"is":"INTEGER","tags":[{"tag":6,"explicit":false}],"bounds":[0,8191]},"optional":true}]},
"AOCSubsequent":{"is":"SEQUENCE","fields":[{"name":"cAI-GSM0224","type":{"is":"CAI-GSM0224","tags":[{"tag":0,"explicit":false}]}},{"name":"tariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,86400]},"optional":true}]},
"InvokeID":{"is":"INTEGER","bounds":[-128,127]},
"LocationInformationGPRS":{"is":"SEQUENCE","fields":[{"name":"cellGlobalIdOrServiceAreaIdOrLAI","type":{"is":"CellGlobalIdOrLAI","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"routeingAreaIdentity","type":{"is":"RAIdentity","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"geographicalInformation","type":{"is":"GeographicalInformation","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"sgsn-Number","type":{"is":"ISDN-AddressString","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"selectedLSAIdentity","type":{"is":"LSAIdentity","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"extensionContainer","type":{"is":"ExtensionContainer","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"sai-Present","type":{"is":"NULL","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"userCSGInformation","type":{"is":"UserCSGInformation","tags":[{"tag":7,"explicit":false}]},"optional":true}]},
"CellGlobalIdOrLAI":{"is":"OCTET STRING","bounds":[5,7]},
"CancelFailedParameter":{"is":"SEQUENCE","fields":[{"name":"problem","type":{"is":"ENUMERATED","tags":[{"tag":0,"explicit":false}],"named":[["unknownOperation",0],["tooLate",1],["operationNotCancellable",2]]}},{"name":"operation","type":{"is":"InvokeID","tags":[{"tag":1,"explicit":false}]}}]},
"RequestedInfoErrorParameter":{"is":"ENUMERATED","named":[["unknownRequestedInfo",1],["requestedInfoNotAvailable",2]]},
"UnavailableNetworkResource":{"is":"ENUMERATED","named":[["unavailableResources",0],["componentFailure",1],["basicCallProcessingException",2],["resourceStatusFailure",3],["endUserFailure",4]]},
"TaskRefusedParameter":{"is":"ENUMERATED","named":[["generic",0],["unobtainable",1],["congestion",2]]},
"CAP-U-ABORT-REASON":{"is":"ENUMERATED","named":[["no-reason-given",1],["application-timer-expired",2],["not-allowed-procedures",3],["abnormal-processing",4],["congestion",5],["invalid-reference",6],["missing-reference",7],["overlapping-dialogue",8]]},
"RequestReportBCSMEventArg":{"is":"SEQUENCE","fields":[{"name":"bcsmEvents","type":{"is":"BCSMEvents","tags":[{"tag":0,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"BCSMEvents":{"is":"SEQUENCE OF","bounds":[1,30],"of":{"is":"BCSMEvent"}},
"BCSMEvent":{"is":"SEQUENCE","fields":[{"name":"eventTypeBCSM","type":{"is":"EventTypeBCSM","tags":[{"tag":0,"explicit":false}]}},{"name":"monitorMode","type":{"is":"MonitorMode","tags":[{"tag":1,"explicit":false}]}},{"name":"legID","type":{"is":"LegID","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"dpSpecificCriteria","type":{"is":"DpSpecificCriteria","tags":[{"tag":30,"explicit":true}]},"optional":true},{"name":"automaticRearm","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"DpSpecificCriteria":{"is":"CHOICE","fields":[{"name":"applicationTimer","type":{"is":"ApplicationTimer","tags":[{"tag":1,"explicit":false}]}},{"name":"midCallControlInfo","type":{"is":"MidCallControlInfo","tags":[{"tag":2,"explicit":false}]}},{"name":"dpSpecificCriteriaAlt","type":{"is":"DpSpecificCriteriaAlt","tags":[{"tag":3,"explicit":false}]}}]},
"ApplicationTimer":{"is":"INTEGER","bounds":[0,2047]},
"MidCallControlInfo":{"is":"SEQUENCE","fields":[{"name":"minimumNumberOfDigits","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,30]},"optional":true},{"name":"maximumNumberOfDigits","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,30]},"optional":true},{"name":"endOfReplyDigit","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[1,2]},"optional":true},{"name":"cancelDigit","type":{"is":"OCTET STRING","tags":[{"tag":3,"explicit":false}],"bounds":[1,2]},"optional":true},{"name":"startDigit","type":{"is":"OCTET STRING","tags":[{"tag":4,"explicit":false}],"bounds":[1,2]},"optional":true},{"name":"interDigitTimeout","type":{"is":"INTEGER","tags":[{"tag":6,"explicit":false}],"bounds":[1,127]},"optional":true}]},
"DpSpecificCriteriaAlt":{"is":"SEQUENCE","fields":[{"name":"changeOfPositionControlInfo","type":{"is":"ChangeOfPositionControlInfo","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"numberOfDigits","type":{"is":"NumberOfDigits","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"interDigitTimeout","type":{"is":"INTEGER","tags":[{"tag":2,"explicit":false}],"bounds":[1,127]},"optional":true}]},
"ChangeOfPositionControlInfo":{"is":"SEQUENCE OF","bounds":[1,10],"of":{"is":"ChangeOfLocation"}},
"ChangeOfLocation":{"is":"CHOICE","fields":[{"name":"cellGlobalId","type":{"is":"CellGlobalIdOrServiceAreaIdFixedLength","tags":[{"tag":0,"explicit":false}]}},{"name":"serviceAreaId","type":{"is":"CellGlobalIdOrServiceAreaIdFixedLength","tags":[{"tag":1,"explicit":false}]}},{"name":"locationAreaId","type":{"is":"LAIFixedLength","tags":[{"tag":2,"explicit":false}]}},{"name":"inter-SystemHandOver","type":{"is":"NULL","tags":[{"tag":3,"explicit":false}]}},{"name":"inter-PLMNHandOver","type":{"is":"NULL","tags":[{"tag":4,"explicit":false}]}},{"name":"inter-MSCHandOver","type":{"is":"NULL","tags":[{"tag":5,"explicit":false}]}},{"name":"changeOfLocationAlt","type":{"is":"ChangeOfLocationAlt","tags":[{"tag":6,"explicit":false}]}}]},
"ChangeOfLocationAlt":{"is":"SEQUENCE","fields":[]},
"NumberOfDigits":{"is":"INTEGER","bounds":[1,255]},
"EventReportBCSMArg":{"is":"SEQUENCE","fields":[{"name":"eventTypeBCSM","type":{"is":"EventTypeBCSM","tags":[{"tag":0,"explicit":false}]}},{"name":"eventSpecificInformationBCSM","type":{"is":"EventSpecificInformationBCSM","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"legID","type":{"is":"ReceivingSideID","tags":[{"tag":3,"explicit":true}]},"optional":true},{"name":"miscCallInfo","type":{"is":"MiscCallInfo","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":5,"explicit":false}]},"optional":true}]},
"EventSpecificInformationBCSM":{"is":"CHOICE","fields":[{"name":"routeSelectFailureSpecificInfo","type":{"is":"RouteSelectFailureSpecificInfo","tags":[{"tag":2,"explicit":false}]}},{"name":"oCalledPartyBusySpecificInfo","type":{"is":"OCalledPartyBusySpecificInfo","tags":[{"tag":3,"explicit":false}]}},{"name":"oNoAnswerSpecificInfo","type":{"is":"ONoAnswerSpecificInfo","tags":[{"tag":4,"explicit":false}]}},{"name":"oAnswerSpecificInfo","type":{"is":"OAnswerSpecificInfo","tags":[{"tag":5,"explicit":false}]}},{"name":"oMidCallSpecificInfo","type":{"is":"OMidCallSpecificInfo","tags":[{"tag":6,"explicit":false}]}},{"name":"oDisconnectSpecificInfo","type":{"is":"ODisconnectSpecificInfo","tags":[{"tag":7,"explicit":false}]}},{"name":"tBusySpecificInfo","type":{"is":"TBusySpecificInfo","tags":[{"tag":8,"explicit":false}]}},{"name":"tNoAnswerSpecificInfo","type":{"is":"TNoAnswerSpecificInfo","tags":[{"tag":9,"explicit":false}]}},{"name":"tAnswerSpecificInfo","type":{"is":"TAnswerSpecificInfo","tags":[{"tag":10,"explicit":false}]}},{"name":"tMidCallSpecificInfo","type":{"is":"TMidCallSpecificInfo","tags":[{"tag":11,"explicit":false}]}},{"name":"tDisconnectSpecificInfo","type":{"is":"TDisconnectSpecificInfo","tags":[{"tag":12,"explicit":false}]}},{"name":"oTermSeizedSpecificInfo","type":{"is":"OTermSeizedSpecificInfo","tags":[{"tag":13,"explicit":false}]}},{"name":"callAcceptedSpecificInfo","type":{"is":"CallAcceptedSpecificInfo","tags":[{"tag":20,"explicit":false}]}},{"name":"oAbandonSpecificInfo","type":{"is":"OAbandonSpecificInfo","tags":[{"tag":21,"explicit":false}]}},{"name":"oChangeOfPositionSpecificInfo","type":{"is":"OChangeOfPositionSpecificInfo","tags":[{"tag":50,"explicit":false}]}},{"name":"tChangeOfPositionSpecificInfo","type":{"is":"TChangeOfPositionSpecificInfo","tags":[{"tag":51,"explicit":false}]}},{"name":"dpSpecificInfoAlt","type":{"is":"DpSpecificInfoAlt","tags":[{"tag":52,"explicit":false}]}}]},
"RouteSelectFailureSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"failureCause","type":{"is":"Cause","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"OCalledPartyBusySpecificInfo":{"is":"SEQUENCE","fields":[{"name":"busyCause","type":{"is":"Cause","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"ONoAnswerSpecificInfo":{"is":"SEQUENCE","fields":[]},
"OAnswerSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"destinationAddress","type":{"is":"CalledPartyNumber","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"or-Call","type":{"is":"NULL","tags":[{"tag":51,"explicit":false}]},"optional":true},{"name":"forwardedCall","type":{"is":"NULL","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"chargeIndicator","type":{"is":"ChargeIndicator","tags":[{"tag":53,"explicit":false}]},"optional":true},{"name":"ext-basicServiceCode","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":54,"explicit":true}]},"optional":true},{"name":"ext-basicServiceCode2","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":55,"explicit":true}]},"optional":true}]},
"ChargeIndicator":{"is":"OCTET STRING","bounds":[1,1]},
"OMidCallSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"midCallEvents","type":{"is":"CHOICE","tags":[{"tag":1,"explicit":true}],"fields":[{"name":"dTMFDigitsCompleted","type":{"is":"GenericDigits","tags":[{"tag":3,"explicit":false}]}},{"name":"dTMFDigitsTimeOut","type":{"is":"GenericDigits","tags":[{"tag":4,"explicit":false}]}}]},"optional":true}]},
"ODisconnectSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"releaseCause","type":{"is":"Cause","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"TBusySpecificInfo":{"is":"SEQUENCE","fields":[{"name":"busyCause","type":{"is":"Cause","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"callForwarded","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"routeNotPermitted","type":{"is":"NULL","tags":[{"tag":51,"explicit":false}]},"optional":true},{"name":"forwardingDestinationNumber","type":{"is":"CalledPartyNumber","tags":[{"tag":52,"explicit":false}]},"optional":true}]},
"TNoAnswerSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"callForwarded","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"forwardingDestinationNumber","type":{"is":"CalledPartyNumber","tags":[{"tag":52,"explicit":false}]},"optional":true}]},
"TAnswerSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"destinationAddress","type":{"is":"CalledPartyNumber","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"or-Call","type":{"is":"NULL","tags":[{"tag":51,"explicit":false}]},"optional":true},{"name":"forwardedCall","type":{"is":"NULL","tags":[{"tag":52,"explicit":false}]},"optional":true},{"name":"chargeIndicator","type":{"is":"ChargeIndicator","tags":[{"tag":53,"explicit":false}]},"optional":true},{"name":"ext-basicServiceCode","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":54,"explicit":true}]},"optional":true},{"name":"ext-basicServiceCode2","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":55,"explicit":true}]},"optional":true}]},
"TMidCallSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"midCallEvents","type":{"is":"CHOICE","tags":[{"tag":1,"explicit":true}],"fields":[{"name":"dTMFDigitsCompleted","type":{"is":"GenericDigits","tags":[{"tag":3,"explicit":false}]}},{"name":"dTMFDigitsTimeOut","type":{"is":"GenericDigits","tags":[{"tag":4,"explicit":false}]}}]},"optional":true}]},
"TDisconnectSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"releaseCause","type":{"is":"Cause","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"OTermSeizedSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"locationInformation","type":{"is":"LocationInformation","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"CallAcceptedSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"locationInformation","type":{"is":"LocationInformation","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"OAbandonSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"routeNotPermitted","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]},"optional":true}]},
"OChangeOfPositionSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"locationInformation","type":{"is":"LocationInformation","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"metDPCriteriaList","type":{"is":"MetDPCriteriaList","tags":[{"tag":51,"explicit":false}]},"optional":true}]},
"MetDPCriteriaList":{"is":"SEQUENCE OF","bounds":[1,10],"of":{"is":"MetDPCriterion"}},
"MetDPCriterion":{"is":"CHOICE","fields":[{"name":"enteringCellGlobalId","type":{"is":"CellGlobalIdOrServiceAreaIdFixedLength","tags":[{"tag":0,"explicit":false}]}},{"name":"leavingCellGlobalId","type":{"is":"CellGlobalIdOrServiceAreaIdFixedLength","tags":[{"tag":1,"explicit":false}]}},{"name":"enteringServiceAreaId","type":{"is":"CellGlobalIdOrServiceAreaIdFixedLength","tags":[{"tag":2,"explicit":false}]}},{"name":"leavingServiceAreaId","type":{"is":"CellGlobalIdOrServiceAreaIdFixedLength","tags":[{"tag":3,"explicit":false}]}},{"name":"enteringLocationAreaId","type":{"is":"LAIFixedLength","tags":[{"tag":4,"explicit":false}]}},{"name":"leavingLocationAreaId","type":{"is":"LAIFixedLength","tags":[{"tag":5,"explicit":false}]}},{"name":"inter-SystemHandOverToUMTS","type":{"is":"NULL","tags":[{"tag":6,"explicit":false}]}},{"name":"inter-SystemHandOverToGSM","type":{"is":"NULL","tags":[{"tag":7,"explicit":false}]}},{"name":"inter-PLMNHandOver","type":{"is":"NULL","tags":[{"tag":8,"explicit":false}]}},{"name":"inter-MSCHandOver","type":{"is":"NULL","tags":[{"tag":9,"explicit":false}]}},{"name":"metDPCriterionAlt","type":{"is":"MetDPCriterionAlt","tags":[{"tag":10,"explicit":false}]}}]},
"MetDPCriterionAlt":{"is":"SEQUENCE","fields":[]},
"TChangeOfPositionSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"locationInformation","type":{"is":"LocationInformation","tags":[{"tag":50,"explicit":false}]},"optional":true},{"name":"metDPCriteriaList","type":{"is":"MetDPCriteriaList","tags":[{"tag":51,"explicit":false}]},"optional":true}]},
"DpSpecificInfoAlt":{"is":"SEQUENCE","fields":[{"name":"oServiceChangeSpecificInfo","type":{"is":"SEQUENCE","tags":[{"tag":0,"explicit":false}],"fields":[{"name":"ext-basicServiceCode","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":0,"explicit":true}]},"optional":true},{"name":"initiatorOfServiceChange","type":{"is":"InitiatorOfServiceChange","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"natureOfServiceChange","type":{"is":"NatureOfServiceChange","tags":[{"tag":2,"explicit":false}]},"optional":true}]},"optional":true},{"name":"tServiceChangeSpecificInfo","type":{"is":"SEQUENCE","tags":[{"tag":1,"explicit":false}],"fields":[{"name":"ext-basicServiceCode","type":{"is":"Ext-BasicServiceCode","tags":[{"tag":0,"explicit":true}]},"optional":true},{"name":"initiatorOfServiceChange","type":{"is":"InitiatorOfServiceChange","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"natureOfServiceChange","type":{"is":"NatureOfServiceChange","tags":[{"tag":2,"explicit":false}]},"optional":true}]},"optional":true},{"name":"collectedInfoSpecificInfo","type":{"is":"SEQUENCE","tags":[{"tag":2,"explicit":false}],"fields":[{"name":"calledPartyNumber","type":{"is":"CalledPartyNumber","tags":[{"tag":0,"explicit":false}]},"optional":true}]},"optional":true}]},
"InitiatorOfServiceChange":{"is":"ENUMERATED","named":[["a-side",0],["b-side",1]]},
"NatureOfServiceChange":{"is":"ENUMERATED","named":[["userInitiated",0],["networkInitiated",1]]},
"ApplyChargingGPRSArg":{"is":"SEQUENCE","fields":[{"name":"chargingCharacteristics","type":{"is":"ChargingCharacteristics","tags":[{"tag":0,"explicit":true}]}},{"name":"tariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,86400]},"optional":true},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"ChargingCharacteristics":{"is":"CHOICE","fields":[{"name":"maxTransferredVolume","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,4294967295]}},{"name":"maxElapsedTime","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,86400]}}]},
"PDPID":{"is":"OCTET STRING","bounds":[1,1]},
"ApplyChargingReportGPRSArg":{"is":"SEQUENCE","fields":[{"name":"chargingResult","type":{"is":"ChargingResult","tags":[{"tag":0,"explicit":true}]}},{"name":"qualityOfService","type":{"is":"QualityOfService","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"active","type":{"is":"BOOLEAN","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"chargingRollOver","type":{"is":"ChargingRollOver","tags":[{"tag":4,"explicit":true}]},"optional":true}]},
"ChargingResult":{"is":"CHOICE","fields":[{"name":"transferredVolume","type":{"is":"TransferredVolume","tags":[{"tag":0,"explicit":true}]}},{"name":"elapsedTime","type":{"is":"ElapsedTime","tags":[{"tag":1,"explicit":true}]}}]},
"TransferredVolume":{"is":"CHOICE","fields":[{"name":"volumeIfNoTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,4294967295]}},{"name":"volumeIfTariffSwitch","type":{"is":"SEQUENCE","tags":[{"tag":1,"explicit":false}],"fields":[{"name":"volumeSinceLastTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,4294967295]}},{"name":"volumeTariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[0,4294967295]},"optional":true}]}}]},
"ElapsedTime":{"is":"CHOICE","fields":[{"name":"timeGPRSIfNoTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,86400]}},{"name":"timeGPRSIfTariffSwitch","type":{"is":"SEQUENCE","tags":[{"tag":1,"explicit":false}],"fields":[{"name":"timeGPRSSinceLastTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,86400]}},{"name":"timeGPRSTariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[0,86400]},"optional":true}]}}]},
"QualityOfService":{"is":"SEQUENCE","fields":[{"name":"requested-QoS","type":{"is":"GPRS-QoS","tags":[{"tag":0,"explicit":true}]},"optional":true},{"name":"subscribed-QoS","type":{"is":"GPRS-QoS","tags":[{"tag":1,"explicit":true}]},"optional":true},{"name":"negotiated-QoS","type":{"is":"GPRS-QoS","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"requested-QoS-Extension","type":{"is":"GPRS-QoS-Extension","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"subscribed-QoS-Extension","type":{"is":"GPRS-QoS-Extension","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"negotiated-QoS-Extension","type":{"is":"GPRS-QoS-Extension","tags":[{"tag":5,"explicit":false}]},"optional":true}]},
"GPRS-QoS":{"is":"CHOICE","fields":[{"name":"short-QoS-format","type":{"is":"QoS-Subscribed","tags":[{"tag":0,"explicit":false}]}},{"name":"long-QoS-format","type":{"is":"Ext-QoS-Subscribed","tags":[{"tag":1,"explicit":false}]}}]},
"GPRS-QoS-Extension":{"is":"SEQUENCE","fields":[{"name":"supplement-to-long-QoS-format","type":{"is":"Ext2-QoS-Subscribed","tags":[{"tag":0,"explicit":false}]}},{"name":"additionalSupplement","type":{"is":"Ext3-QoS-Subscribed","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"ChargingRollOver":{"is":"CHOICE","fields":[{"name":"transferredVolumeRollOver","type":{"is":"TransferredVolumeRollOver","tags":[{"tag":0,"explicit":true}]}},{"name":"elapsedTimeRollOver","type":{"is":"ElapsedTimeRollOver","tags":[{"tag":1,"explicit":true}]}}]},
"TransferredVolumeRollOver":{"is":"CHOICE","fields":[{"name":"rO-VolumeIfNoTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,255]}},{"name":"rO-VolumeIfTariffSwitch","type":{"is":"SEQUENCE","tags":[{"tag":1,"explicit":false}],"fields":[{"name":"rO-VolumeSinceLastTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,255]},"optional":true},{"name":"rO-VolumeTariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[0,255]},"optional":true}]}}]},
"ElapsedTimeRollOver":{"is":"CHOICE","fields":[{"name":"rO-TimeGPRSIfNoTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,255]}},{"name":"rO-TimeGPRSIfTariffSwitch","type":{"is":"SEQUENCE","tags":[{"tag":1,"explicit":false}],"fields":[{"name":"rO-TimeGPRSSinceLastTariffSwitch","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[0,255]},"optional":true},{"name":"rO-TimeGPRSTariffSwitchInterval","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[0,255]},"optional":true}]}}]},
"CancelGPRSArg":{"is":"SEQUENCE","fields":[{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"ConnectGPRSArg":{"is":"SEQUENCE","fields":[{"name":"accessPointName","type":{"is":"AccessPointName","tags":[{"tag":0,"explicit":false}]}},{"name":"pdpID","type":{"is":"PDPID","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"AccessPointName":{"is":"OCTET STRING","bounds":[1,100]},
"ContinueGPRSArg":{"is":"SEQUENCE","fields":[{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"EntityReleasedGPRSArg":{"is":"SEQUENCE","fields":[{"name":"gPRSCause","type":{"is":"GPRSCause","tags":[{"tag":0,"explicit":false}]}},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"GPRSCause":{"is":"OCTET STRING","bounds":[1,1]},
"FurnishChargingInformationGPRSArg":{"is":"OCTET STRING","bounds":[5,225],"of":{"is":"CAMEL-FCIGPRSBillingChargingCharacteristics"}},
"CAMEL-FCIGPRSBillingChargingCharacteristics":{"is":"SEQUENCE","fields":[{"name":"fCIBCCCAMELsequence1","type":{"is":"SEQUENCE","tags":[{"tag":0,"explicit":false}],"fields":[{"name":"freeFormatData","type":{"is":"OCTET STRING","tags":[{"tag":0,"explicit":false}],"bounds":[1,160]}},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"appendFreeFormatData","type":{"is":"AppendFreeFormatData","tags":[{"tag":2,"explicit":false}]},"optional":true}]}}]},
"InitialDPGPRSArg":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}},{"name":"gPRSEventType","type":{"is":"GPRSEventType","tags":[{"tag":1,"explicit":false}]}},{"name":"mSISDN","type":{"is":"ISDN-AddressString","tags":[{"tag":2,"explicit":false}]}},{"name":"iMSI","type":{"is":"IMSI","tags":[{"tag":3,"explicit":false}]}},{"name":"timeAndTimeZone","type":{"is":"TimeAndTimezone","tags":[{"tag":4,"explicit":false}]}},{"name":"gPRSMSClass","type":{"is":"GPRSMSClass","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"endUserAddress","type":{"is":"EndUserAddress","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"qualityOfService","type":{"is":"QualityOfService","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"accessPointName","type":{"is":"AccessPointName","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"routeingAreaIdentity","type":{"is":"RAIdentity","tags":[{"tag":9,"explicit":false}]},"optional":true},{"name":"chargingID","type":{"is":"GPRSChargingID","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"sGSNCapabilities","type":{"is":"SGSNCapabilities","tags":[{"tag":11,"explicit":false}]},"optional":true},{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"pDPInitiationType","type":{"is":"PDPInitiationType","tags":[{"tag":13,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"gGSNAddress","type":{"is":"GSN-Address","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"secondaryPDP-context","type":{"is":"NULL","tags":[{"tag":16,"explicit":false}]},"optional":true},{"name":"iMEI","type":{"is":"IMEI","tags":[{"tag":17,"explicit":false}]},"optional":true}]},
"GPRSEventType":{"is":"ENUMERATED","named":[["attach",1],["attachChangeOfPosition",2],["detached",3],["pdp-ContextEstablishment",11],["pdp-ContextEstablishmentAcknowledgement",12],["disconnect",13],["pdp-ContextChangeOfPosition",14]]},
"EndUserAddress":{"is":"SEQUENCE","fields":[{"name":"pDPTypeOrganization","type":{"is":"OCTET STRING","tags":[{"tag":0,"explicit":false}],"bounds":[1,1]}},{"name":"pDPTypeNumber","type":{"is":"OCTET STRING","tags":[{"tag":1,"explicit":false}],"bounds":[1,1]}},{"name":"pDPAddress","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[1,63]},"optional":true}]},
"SGSNCapabilities":{"is":"OCTET STRING","bounds":[1,1]},
"PDPInitiationType":{"is":"ENUMERATED","named":[["mSInitiated",0],["networkInitiated",1]]},
"ReleaseGPRSArg":{"is":"SEQUENCE","fields":[{"name":"gprsCause","type":{"is":"GPRSCause","tags":[{"tag":0,"explicit":false}]}},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"EventReportGPRSArg":{"is":"SEQUENCE","fields":[{"name":"gPRSEventType","type":{"is":"GPRSEventType","tags":[{"tag":0,"explicit":false}]}},{"name":"miscGPRSInfo","type":{"is":"MiscCallInfo","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"gPRSEventSpecificInformation","type":{"is":"GPRSEventSpecificInformation","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":3,"explicit":false}]},"optional":true}]},
"GPRSEventSpecificInformation":{"is":"CHOICE","fields":[{"name":"attachChangeOfPositionSpecificInformation","type":{"is":"AttachChangeOfPositionSpecificInformation","tags":[{"tag":0,"explicit":false}]}},{"name":"pdp-ContextchangeOfPositionSpecificInformation","type":{"is":"Pdp-ContextchangeOfPositionSpecificInformation","tags":[{"tag":1,"explicit":false}]}},{"name":"detachSpecificInformation","type":{"is":"DetachSpecificInformation","tags":[{"tag":2,"explicit":false}]}},{"name":"disconnectSpecificInformation","type":{"is":"DisconnectSpecificInformation","tags":[{"tag":3,"explicit":false}]}},{"name":"pDPContextEstablishmentSpecificInformation","type":{"is":"PDPContextEstablishmentSpecificInformation","tags":[{"tag":4,"explicit":false}]}},{"name":"pDPContextEstablishmentAcknowledgementSpecificInformation","type":{"is":"PDPContextEstablishmentAcknowledgementSpecificInformation","tags":[{"tag":5,"explicit":false}]}}]},
"AttachChangeOfPositionSpecificInformation":{"is":"SEQUENCE","fields":[{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"Pdp-ContextchangeOfPositionSpecificInformation":{"is":"SEQUENCE","fields":[{"name":"accessPointName","type":{"is":"AccessPointName","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"chargingID","type":{"is":"GPRSChargingID","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"endUserAddress","type":{"is":"EndUserAddress","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"qualityOfService","type":{"is":"QualityOfService","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"timeAndTimeZone","type":{"is":"TimeAndTimezone","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"gGSNAddress","type":{"is":"GSN-Address","tags":[{"tag":6,"explicit":false}]},"optional":true}]},
"DetachSpecificInformation":{"is":"SEQUENCE","fields":[{"name":"initiatingEntity","type":{"is":"InitiatingEntity","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"routeingAreaUpdate","type":{"is":"NULL","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"InitiatingEntity":{"is":"ENUMERATED","named":[["mobileStation",0],["sgsn",1],["hlr",2],["ggsn",3]]},
"DisconnectSpecificInformation":{"is":"SEQUENCE","fields":[{"name":"initiatingEntity","type":{"is":"InitiatingEntity","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"routeingAreaUpdate","type":{"is":"NULL","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"PDPContextEstablishmentSpecificInformation":{"is":"SEQUENCE","fields":[{"name":"accessPointName","type":{"is":"AccessPointName","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"endUserAddress","type":{"is":"EndUserAddress","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"qualityOfService","type":{"is":"QualityOfService","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"timeAndTimeZone","type":{"is":"TimeAndTimezone","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"pDPInitiationType","type":{"is":"PDPInitiationType","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"secondaryPDP-context","type":{"is":"NULL","tags":[{"tag":6,"explicit":false}]},"optional":true}]},
"PDPContextEstablishmentAcknowledgementSpecificInformation":{"is":"SEQUENCE","fields":[{"name":"accessPointName","type":{"is":"AccessPointName","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"chargingID","type":{"is":"GPRSChargingID","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"endUserAddress","type":{"is":"EndUserAddress","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"qualityOfService","type":{"is":"QualityOfService","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"timeAndTimeZone","type":{"is":"TimeAndTimezone","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"gGSNAddress","type":{"is":"GSN-Address","tags":[{"tag":6,"explicit":false}]},"optional":true}]},
"RequestReportGPRSEventArg":{"is":"SEQUENCE","fields":[{"name":"gPRSEvent","type":{"is":"SEQUENCE OF","tags":[{"tag":0,"explicit":false}],"bounds":[1,10],"of":{"is":"GPRSEvent"}}},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"GPRSEvent":{"is":"SEQUENCE","fields":[{"name":"gPRSEventType","type":{"is":"GPRSEventType","tags":[{"tag":0,"explicit":false}]}},{"name":"monitorMode","type":{"is":"MonitorMode","tags":[{"tag":1,"explicit":false}]}}]},
"ResetTimerGPRSArg":{"is":"SEQUENCE","fields":[{"name":"timerID","type":{"is":"TimerID","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"timervalue","type":{"is":"TimerValue","tags":[{"tag":1,"explicit":false}]}}]},
"SendChargingInformationGPRSArg":{"is":"SEQUENCE","fields":[{"name":"sCIGPRSBillingChargingCharacteristics","type":{"is":"SCIGPRSBillingChargingCharacteristics","tags":[{"tag":0,"explicit":false}]}}]},
"SCIGPRSBillingChargingCharacteristics":{"is":"OCTET STRING","bounds":[4,225],"of":{"is":"CAMEL-SCIGPRSBillingChargingCharacteristics"}},
"CAMEL-SCIGPRSBillingChargingCharacteristics":{"is":"SEQUENCE","fields":[{"name":"aOCGPRS","type":{"is":"AOCGPRS","tags":[{"tag":0,"explicit":false}]}},{"name":"pDPID","type":{"is":"PDPID","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"AOCGPRS":{"is":"SEQUENCE","fields":[{"name":"aOCInitial","type":{"is":"CAI-GSM0224","tags":[{"tag":0,"explicit":false}]}},{"name":"aOCSubsequent","type":{"is":"AOCSubsequent","tags":[{"tag":1,"explicit":false}]},"optional":true}]},
"CAP-GPRS-ReferenceNumber":{"is":"SEQUENCE","fields":[{"name":"destinationReference","type":{"is":"Integer4","tags":[{"tag":0,"explicit":true}]},"optional":true},{"name":"originationReference","type":{"is":"Integer4","tags":[{"tag":1,"explicit":true}]},"optional":true}]},
"InitialDPSMSArg":{"is":"SEQUENCE","fields":[{"name":"serviceKey","type":{"is":"ServiceKey","tags":[{"tag":0,"explicit":false}]}},{"name":"destinationSubscriberNumber","type":{"is":"CalledPartyBCDNumber","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"callingPartyNumber","type":{"is":"SMS-AddressString","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"eventTypeSMS","type":{"is":"EventTypeSMS","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"iMSI","type":{"is":"IMSI","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"locationInformationMSC","type":{"is":"LocationInformation","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"locationInformationGPRS","type":{"is":"LocationInformationGPRS","tags":[{"tag":6,"explicit":false}]},"optional":true},{"name":"sMSCAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"timeAndTimezone","type":{"is":"TimeAndTimezone","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"tPShortMessageSpecificInfo","type":{"is":"TPShortMessageSpecificInfo","tags":[{"tag":9,"explicit":false}]},"optional":true},{"name":"tPProtocolIdentifier","type":{"is":"TPProtocolIdentifier","tags":[{"tag":10,"explicit":false}]},"optional":true},{"name":"tPDataCodingScheme","type":{"is":"TPDataCodingScheme","tags":[{"tag":11,"explicit":false}]},"optional":true},{"name":"tPValidityPeriod","type":{"is":"TPValidityPeriod","tags":[{"tag":12,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":13,"explicit":false}]},"optional":true},{"name":"smsReferenceNumber","type":{"is":"CallReferenceNumber","tags":[{"tag":14,"explicit":false}]},"optional":true},{"name":"mscAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":15,"explicit":false}]},"optional":true},{"name":"sgsn-Number","type":{"is":"ISDN-AddressString","tags":[{"tag":16,"explicit":false}]},"optional":true},{"name":"ms-Classmark2","type":{"is":"MS-Classmark2","tags":[{"tag":17,"explicit":false}]},"optional":true},{"name":"gPRSMSClass","type":{"is":"GPRSMSClass","tags":[{"tag":18,"explicit":false}]},"optional":true},{"name":"iMEI","type":{"is":"IMEI","tags":[{"tag":19,"explicit":false}]},"optional":true},{"name":"calledPartyNumber","type":{"is":"ISDN-AddressString","tags":[{"tag":20,"explicit":false}]},"optional":true}]},
"SMS-AddressString":{"is":"AddressString","bounds":[1,11]},
"EventTypeSMS":{"is":"ENUMERATED","named":[["sms-CollectedInfo",1],["o-smsFailure",2],["o-smsSubmission",3],["sms-DeliveryRequested",11],["t-smsFailure",12],["t-smsDelivery",13]]},
"TPShortMessageSpecificInfo":{"is":"OCTET STRING","bounds":[1,1]},
"TPProtocolIdentifier":{"is":"OCTET STRING","bounds":[1,1]},
"TPDataCodingScheme":{"is":"OCTET STRING","bounds":[1,1]},
"TPValidityPeriod":{"is":"OCTET STRING","bounds":[1,7]},
"FurnishChargingInformationSMSArg":{"is":"OCTET STRING","bounds":[5,225],"of":{"is":"CAMEL-FCISMSBillingChargingCharacteristics"}},
"CAMEL-FCISMSBillingChargingCharacteristics":{"is":"CHOICE","fields":[{"name":"fCIBCCCAMELsequence1","type":{"is":"SEQUENCE","tags":[{"tag":0,"explicit":false}],"fields":[{"name":"freeFormatData","type":{"is":"OCTET STRING","tags":[{"tag":0,"explicit":false}],"bounds":[1,160]}},{"name":"appendFreeFormatData","type":{"is":"AppendFreeFormatData","tags":[{"tag":1,"explicit":false}]},"optional":true}]}}]},
"ConnectSMSArg":{"is":"SEQUENCE","fields":[{"name":"callingPartysNumber","type":{"is":"SMS-AddressString","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"destinationSubscriberNumber","type":{"is":"CalledPartyBCDNumber","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"sMSCAddress","type":{"is":"ISDN-AddressString","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true}]},
"RequestReportSMSEventArg":{"is":"SEQUENCE","fields":[{"name":"sMSEvents","type":{"is":"SEQUENCE OF","tags":[{"tag":0,"explicit":false}],"bounds":[1,10],"of":{"is":"SMSEvent"}}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true}]},
"SMSEvent":{"is":"SEQUENCE","fields":[{"name":"eventTypeSMS","type":{"is":"EventTypeSMS","tags":[{"tag":0,"explicit":false}]}},{"name":"monitorMode","type":{"is":"MonitorMode","tags":[{"tag":1,"explicit":false}]}}]},
"EventReportSMSArg":{"is":"SEQUENCE","fields":[{"name":"eventTypeSMS","type":{"is":"EventTypeSMS","tags":[{"tag":0,"explicit":false}]}},{"name":"eventSpecificInformationSMS","type":{"is":"EventSpecificInformationSMS","tags":[{"tag":1,"explicit":true}]},"optional":true},{"name":"miscCallInfo","type":{"is":"MiscCallInfo","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":10,"explicit":false}]},"optional":true}]},
"EventSpecificInformationSMS":{"is":"CHOICE","fields":[{"name":"o-smsFailureSpecificInfo","type":{"is":"O-smsFailureSpecificInfo","tags":[{"tag":0,"explicit":false}]}},{"name":"o-smsSubmissionSpecificInfo","type":{"is":"O-smsSubmissionSpecificInfo","tags":[{"tag":1,"explicit":false}]}},{"name":"t-smsFailureSpecificInfo","type":{"is":"T-smsFailureSpecificInfo","tags":[{"tag":2,"explicit":false}]}},{"name":"t-smsDeliverySpecificInfo","type":{"is":"T-smsDeliverySpecificInfo","tags":[{"tag":3,"explicit":false}]}}]},
"O-smsFailureSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"failureCause","type":{"is":"MO-SMSCause","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"MO-SMSCause":{"is":"ENUMERATED","named":[["systemFailure",0],["unexpectedDataValue",1],["facilityNotSupported",2],["sM-DeliveryFailure",3],["releaseFromRadioInterface",4]]},
"O-smsSubmissionSpecificInfo":{"is":"SEQUENCE","fields":[]},
"T-smsFailureSpecificInfo":{"is":"SEQUENCE","fields":[{"name":"failureCause","type":{"is":"MT-SMSCause","tags":[{"tag":0,"explicit":false}]},"optional":true}]},
"MT-SMSCause":{"is":"OCTET STRING","bounds":[1,1]},
"T-smsDeliverySpecificInfo":{"is":"SEQUENCE","fields":[]},
"ReleaseSMSArg":{"is":"RPCause"},
"RPCause":{"is":"OCTET STRING","bounds":[1,1]},
"ResetTimerSMSArg":{"is":"SEQUENCE","fields":[{"name":"timerID","type":{"is":"TimerID","tags":[{"tag":0,"explicit":false}]},"optional":true},{"name":"timervalue","type":{"is":"TimerValue","tags":[{"tag":1,"explicit":false}]}},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":2,"explicit":false}]},"optional":true}]},
"PlayAnnouncementArg":{"is":"SEQUENCE","fields":[{"name":"informationToSend","type":{"is":"InformationToSend","tags":[{"tag":0,"explicit":true}]}},{"name":"disconnectFromIPForbidden","type":{"is":"BOOLEAN","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"requestAnnouncementCompleteNotification","type":{"is":"BOOLEAN","tags":[{"tag":2,"explicit":false}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":5,"explicit":false}]},"optional":true},{"name":"requestAnnouncementStartedNotification","type":{"is":"BOOLEAN","tags":[{"tag":51,"explicit":false}]},"optional":true}]},
"PromptAndCollectUserInformationArg":{"is":"SEQUENCE","fields":[{"name":"collectedInfo","type":{"is":"CollectedInfo","tags":[{"tag":0,"explicit":true}]}},{"name":"disconnectFromIPForbidden","type":{"is":"BOOLEAN","tags":[{"tag":1,"explicit":false}]},"optional":true},{"name":"informationToSend","type":{"is":"InformationToSend","tags":[{"tag":2,"explicit":true}]},"optional":true},{"name":"extensions","type":{"is":"Extensions","tags":[{"tag":3,"explicit":false}]},"optional":true},{"name":"callSegmentID","type":{"is":"CallSegmentID","tags":[{"tag":4,"explicit":false}]},"optional":true},{"name":"requestAnnouncementStartedNotification","type":{"is":"BOOLEAN","tags":[{"tag":51,"explicit":false}]},"optional":true}]},
"CollectedInfo":{"is":"CHOICE","fields":[{"name":"collectedDigits","type":{"is":"CollectedDigits","tags":[{"tag":0,"explicit":false}]}}]},
"CollectedDigits":{"is":"SEQUENCE","fields":[{"name":"minimumNbOfDigits","type":{"is":"INTEGER","tags":[{"tag":0,"explicit":false}],"bounds":[1,30]},"optional":true},{"name":"maximumNbOfDigits","type":{"is":"INTEGER","tags":[{"tag":1,"explicit":false}],"bounds":[1,30]}},{"name":"endOfReplyDigit","type":{"is":"OCTET STRING","tags":[{"tag":2,"explicit":false}],"bounds":[1,2]},"optional":true},{"name":"cancelDigit","type":{"is":"OCTET STRING","tags":[{"tag":3,"explicit":false}],"bounds":[1,2]},"optional":true},{"name":"startDigit","type":{"is":"OCTET STRING","tags":[{"tag":4,"explicit":false}],"bounds":[1,2]},"optional":true},{"name":"firstDigitTimeOut","type":{"is":"INTEGER","tags":[{"tag":5,"explicit":false}],"bounds":[1,127]},"optional":true},{"name":"interDigitTimeOut","type":{"is":"INTEGER","tags":[{"tag":6,"explicit":false}],"bounds":[1,127]},"optional":true},{"name":"errorTreatment","type":{"is":"ErrorTreatment","tags":[{"tag":7,"explicit":false}]},"optional":true},{"name":"interruptableAnnInd","type":{"is":"BOOLEAN","tags":[{"tag":8,"explicit":false}]},"optional":true},{"name":"voiceInformation","type":{"is":"BOOLEAN","tags":[{"tag":9,"explicit":false}]},"optional":true},{"name":"voiceBack","type":{"is":"BOOLEAN","tags":[{"tag":10,"explicit":false}]},"optional":true}]},
"ErrorTreatment":{"is":"ENUMERATED","named":[["stdErrorAndInfo",0],["help",1],["repeatPrompt",2]]},
"ReceivedInformationArg":{"is":"CHOICE","fields":[{"name":"digitsResponse","type":{"is":"GenericDigits","tags":[{"tag":0,"explicit":false}]}}]},
"SpecializedResourceReportArg":{"is":"CHOICE","fields":[{"name":"allAnnouncementsComplete","type":{"is":"NULL","tags":[{"tag":50,"explicit":false}]}},{"name":"firstAnnouncementStarted","type":{"is":"NULL","tags":[{"tag":51,"explicit":false}]}}]}
},"values":{
"initialDP":{"is":"Operation","value":{"groups":[[{"name":"code"},0],[{"name":"argument"},"InitialDPArg"],[{"name":"errors"},{"groups":[[{"name":"missingCustomerRecord"}],[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"assistRequestInstructions":{"is":"Operation","value":{"groups":[[{"name":"code"},16],[{"name":"since"},2],[{"name":"argument"},"AssistRequestInstructionsArg"],[{"name":"errors"},{"groups":[[{"name":"missingCustomerRecord"}],[{"name":"missingParameter"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"establishTemporaryConnection":{"is":"Operation","value":{"groups":[[{"name":"code"},17],[{"name":"since"},2],[{"name":"argument"},"EstablishTemporaryConnectionArg"],[{"name":"timer"},{"name":"medium"}],[{"name":"errors"},{"groups":[[{"name":"eTCFailed"}],[{"name":"missingParameter"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownCSID"}]]}]]}},
"disconnectForwardConnection":{"is":"Operation","value":{"groups":[[{"name":"code"},18],[{"name":"since"},2],[{"name":"errors"},{"groups":[[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}]]}]]}},
"connectToResource":{"is":"Operation","value":{"groups":[[{"name":"code"},19],[{"name":"since"},2],[{"name":"argument"},"ConnectToResourceArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownCSID"}]]}]]}},
"connect":{"is":"Operation","value":{"groups":[[{"name":"code"},20],[{"name":"argument"},"ConnectArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"releaseCall":{"is":"Operation","value":{"groups":[[{"name":"code"},22],[{"name":"argument"},"ReleaseCallArg"]]}},
"requestReportBCSMEvent":{"is":"Operation","value":{"groups":[[{"name":"code"},23],[{"name":"argument"},"RequestReportBCSMEventArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"eventReportBCSM":{"is":"Operation","value":{"groups":[[{"name":"code"},24],[{"name":"argument"},"EventReportBCSMArg"]]}},
"collectInformation":{"is":"Operation","value":{"groups":[[{"name":"code"},27],[{"name":"since"},4],[{"name":"argument"},"CollectInformationArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"continue":{"is":"Operation","value":{"groups":[[{"name":"code"},31]]}},
"initiateCallAttempt":{"is":"Operation","value":{"groups":[[{"name":"code"},32],[{"name":"since"},4],[{"name":"argument"},"InitiateCallAttemptArg"],[{"name":"result"},"InitiateCallAttemptRes"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"resetTimer":{"is":"Operation","value":{"groups":[[{"name":"code"},33],[{"name":"since"},2],[{"name":"argument"},"ResetTimerArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownCSID"}]]}]]}},
"furnishChargingInformation":{"is":"Operation","value":{"groups":[[{"name":"code"},34],[{"name":"since"},2],[{"name":"argument"},"FurnishChargingInformationArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"applyCharging":{"is":"Operation","value":{"groups":[[{"name":"code"},35],[{"name":"since"},2],[{"name":"argument"},"ApplyChargingArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}],[{"name":"unknownCSID"}]]}]]}},
"applyChargingReport":{"is":"Operation","value":{"groups":[[{"name":"code"},36],[{"name":"since"},2],[{"name":"argument"},"ApplyChargingReportArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}],[{"name":"unknownCSID"}]]}]]}},
"callGap":{"is":"Operation","value":{"groups":[[{"name":"code"},41],[{"name":"since"},3],[{"name":"argument"},"CallGapArg"]]}},
"callInformationReport":{"is":"Operation","value":{"groups":[[{"name":"code"},44],[{"name":"since"},2],[{"name":"argument"},"CallInformationReportArg"]]}},
"callInformationRequest":{"is":"Operation","value":{"groups":[[{"name":"code"},45],[{"name":"since"},2],[{"name":"argument"},"CallInformationRequestArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"requestedInfoError"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"sendChargingInformation":{"is":"Operation","value":{"groups":[[{"name":"code"},46],[{"name":"since"},2],[{"name":"argument"},"SendChargingInformationArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"playAnnouncement":{"is":"Operation","value":{"groups":[[{"name":"code"},47],[{"name":"since"},2],[{"name":"argument"},"PlayAnnouncementArg"],[{"name":"timer"},{"name":"long"}],[{"name":"errors"},{"groups":[[{"name":"canceled"}],[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unavailableResource"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownCSID"}]]}]]}},
"promptAndCollectUserInformation":{"is":"Operation","value":{"groups":[[{"name":"code"},48],[{"name":"since"},2],[{"name":"argument"},"PromptAndCollectUserInformationArg"],[{"name":"result"},"ReceivedInformationArg"],[{"name":"timer"},{"name":"long"}],[{"name":"errors"},{"groups":[[{"name":"canceled"}],[{"name":"improperCallerResponse"}],[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unavailableResource"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownCSID"}]]}]]}},
"specializedResourceReport":{"is":"Operation","value":{"groups":[[{"name":"code"},49],[{"name":"since"},2],[{"name":"argument"},"SpecializedResourceReportArg"]]}},
"cancel":{"is":"Operation","value":{"groups":[[{"name":"code"},53],[{"name":"since"},2],[{"name":"argument"},"CancelArg"],[{"name":"errors"},{"groups":[[{"name":"cancelFailed"}],[{"name":"missingParameter"}],[{"name":"taskRefused"}],[{"name":"unknownCSID"}]]}]]}},
"activityTest":{"is":"Operation","value":{"groups":[[{"name":"code"},55],[{"name":"confirmed"},true]]}},
"initialDPSMS":{"is":"Operation","value":{"groups":[[{"name":"code"},60],[{"name":"since"},3],[{"name":"argument"},"InitialDPSMSArg"],[{"name":"errors"},{"groups":[[{"name":"missingCustomerRecord"}],[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"furnishChargingInformationSMS":{"is":"Operation","value":{"groups":[[{"name":"code"},61],[{"name":"since"},3],[{"name":"argument"},"FurnishChargingInformationSMSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"connectSMS":{"is":"Operation","value":{"groups":[[{"name":"code"},62],[{"name":"since"},3],[{"name":"argument"},"ConnectSMSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"requestReportSMSEvent":{"is":"Operation","value":{"groups":[[{"name":"code"},63],[{"name":"since"},3],[{"name":"argument"},"RequestReportSMSEventArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"eventReportSMS":{"is":"Operation","value":{"groups":[[{"name":"code"},64],[{"name":"since"},3],[{"name":"argument"},"EventReportSMSArg"]]}},
"continueSMS":{"is":"Operation","value":{"groups":[[{"name":"code"},65],[{"name":"since"},3]]}},
"releaseSMS":{"is":"Operation","value":{"groups":[[{"name":"code"},66],[{"name":"since"},3],[{"name":"argument"},"ReleaseSMSArg"]]}},
"resetTimerSMS":{"is":"Operation","value":{"groups":[[{"name":"code"},67],[{"name":"since"},3],[{"name":"argument"},"ResetTimerSMSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"activityTestGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},70],[{"name":"since"},3],[{"name":"confirmed"},true]]}},
"applyChargingGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},71],[{"name":"since"},3],[{"name":"argument"},"ApplyChargingGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownPDPID"}]]}]]}},
"applyChargingReportGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},72],[{"name":"since"},3],[{"name":"argument"},"ApplyChargingReportGPRSArg"],[{"name":"confirmed"},true],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownPDPID"}]]}]]}},
"cancelGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},73],[{"name":"since"},3],[{"name":"argument"},"CancelGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"taskRefused"}],[{"name":"unknownPDPID"}]]}]]}},
"connectGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},74],[{"name":"since"},3],[{"name":"argument"},"ConnectGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownPDPID"}]]}]]}},
"continueGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},75],[{"name":"since"},3],[{"name":"argument"},"ContinueGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"unexpectedDataValue"}],[{"name":"unknownPDPID"}]]}]]}},
"entityReleasedGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},76],[{"name":"since"},3],[{"name":"argument"},"EntityReleasedGPRSArg"],[{"name":"confirmed"},true],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"taskRefused"}],[{"name":"unknownPDPID"}]]}]]}},
"furnishChargingInformationGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},77],[{"name":"since"},3],[{"name":"argument"},"FurnishChargingInformationGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownPDPID"}]]}]]}},
"initialDPGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},78],[{"name":"since"},3],[{"name":"argument"},"InitialDPGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingCustomerRecord"}],[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}]]}]]}},
"releaseGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},79],[{"name":"since"},3],[{"name":"argument"},"ReleaseGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"taskRefused"}],[{"name":"unknownPDPID"}]]}]]}},
"eventReportGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},80],[{"name":"since"},3],[{"name":"argument"},"EventReportGPRSArg"],[{"name":"confirmed"},true],[{"name":"errors"},{"groups":[[{"name":"unknownPDPID"}]]}]]}},
"requestReportGPRSEvent":{"is":"Operation","value":{"groups":[[{"name":"code"},81],[{"name":"since"},3],[{"name":"argument"},"RequestReportGPRSEventArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownPDPID"}]]}]]}},
"resetTimerGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},82],[{"name":"since"},3],[{"name":"argument"},"ResetTimerGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownPDPID"}]]}]]}},
"sendChargingInformationGPRS":{"is":"Operation","value":{"groups":[[{"name":"code"},83],[{"name":"since"},3],[{"name":"argument"},"SendChargingInformationGPRSArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownPDPID"}]]}]]}},
"disconnectForwardConnectionWithArgument":{"is":"Operation","value":{"groups":[[{"name":"code"},86],[{"name":"since"},4],[{"name":"argument"},"DisconnectForwardConnectionWithArgumentArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownCSID"}]]}]]}},
"continueWithArgument":{"is":"Operation","value":{"groups":[[{"name":"code"},88],[{"name":"since"},3],[{"name":"argument"},"ContinueWithArgumentArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}],[{"name":"unknownCSID"}]]}]]}},
"disconnectLeg":{"is":"Operation","value":{"groups":[[{"name":"code"},90],[{"name":"since"},4],[{"name":"argument"},"DisconnectLegArg"],[{"name":"confirmed"},true],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"moveLeg":{"is":"Operation","value":{"groups":[[{"name":"code"},93],[{"name":"since"},4],[{"name":"argument"},"MoveLegArg"],[{"name":"confirmed"},true],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"splitLeg":{"is":"Operation","value":{"groups":[[{"name":"code"},95],[{"name":"since"},4],[{"name":"argument"},"SplitLegArg"],[{"name":"confirmed"},true],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"systemFailure"}],[{"name":"taskRefused"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}]]}]]}},
"entityReleased":{"is":"Operation","value":{"groups":[[{"name":"code"},96],[{"name":"since"},4],[{"name":"argument"},"EntityReleasedArg"]]}},
"playTone":{"is":"Operation","value":{"groups":[[{"name":"code"},97],[{"name":"since"},4],[{"name":"argument"},"PlayToneArg"],[{"name":"errors"},{"groups":[[{"name":"missingParameter"}],[{"name":"parameterOutOfRange"}],[{"name":"systemFailure"}],[{"name":"unexpectedComponentSequence"}],[{"name":"unexpectedDataValue"}],[{"name":"unexpectedParameter"}],[{"name":"unknownLegID"}],[{"name":"unknownCSID"}]]}]]}},
"canceled":{"is":"Error","value":{"groups":[[{"name":"code"},0]]}},
"cancelFailed":{"is":"Error","value":{"groups":[[{"name":"code"},1],[{"name":"parameter"},"CancelFailedParameter"]]}},
"eTCFailed":{"is":"Error","value":{"groups":[[{"name":"code"},3]]}},
"improperCallerResponse":{"is":"Error","value":{"groups":[[{"name":"code"},4]]}},
"missingCustomerRecord":{"is":"Error","value":{"groups":[[{"name":"code"},6]]}},
"missingParameter":{"is":"Error","value":{"groups":[[{"name":"code"},7]]}},
"parameterOutOfRange":{"is":"Error","value":{"groups":[[{"name":"code"},8]]}},
"requestedInfoError":{"is":"Error","value":{"groups":[[{"name":"code"},10],[{"name":"parameter"},"RequestedInfoErrorParameter"]]}},
"systemFailure":{"is":"Error","value":{"groups":[[{"name":"code"},11],[{"name":"parameter"},"UnavailableNetworkResource"]]}},
"taskRefused":{"is":"Error","value":{"groups":[[{"name":"code"},12],[{"name":"parameter"},"TaskRefusedParameter"]]}},
"unavailableResource":{"is":"Error","value":{"groups":[[{"name":"code"},13]]}},
"unexpectedComponentSequence":{"is":"Error","value":{"groups":[[{"name":"code"},14]]}},
"unexpectedDataValue":{"is":"Error","value":{"groups":[[{"name":"code"},15]]}},
"unexpectedParameter":{"is":"Error","value":{"groups":[[{"name":"code"},16]]}},
"unknownLegID":{"is":"Error","value":{"groups":[[{"name":"code"},17]]}},
"unknownPDPID":{"is":"Error","value":{"groups":[[{"name":"code"},50]]}},
"unknownCSID":{"is":"Error","value":{"groups":[[{"name":"code"},51],[{"name":"since"},4]]}},
"gsmSSF-gsmSCF":{"is":"Context","value":{"groups":[[{"name":"service"},{"name":"call"}],[{"name":"ids"},{"groups":[[{"groups":[[{"name":"phase"},1],[{"name":"id"},{"groups":[[0,4,0,0,1,0,50,0]]}]]}],[{"groups":[[{"name":"phase"},2],[{"name":"id"},{"groups":[[0,4,0,0,1,0,50,1]]}]]}],[{"groups":[[{"name":"phase"},3],[{"name":"id"},{"groups":[[0,4,0,0,1,21,3,4]]}]]}],[{"groups":[[{"name":"phase"},4],[{"name":"id"},{"groups":[[0,4,0,0,1,23,3,4]]}]]}]]}],[{"name":"initiator"},{"groups":[[{"name":"initialDP"}],[{"name":"eventReportBCSM"}],[{"name":"applyChargingReport"}],[{"name":"callInformationReport"}],[{"name":"specializedResourceReport"}],[{"name":"entityReleased"}]]}],[{"name":"responder"},{"groups":[[{"name":"connect"}],[{"name":"continue"}],[{"name":"continueWithArgument"}],[{"name":"collectInformation"}],[{"name":"releaseCall"}],[{"name":"requestReportBCSMEvent"}],[{"name":"applyCharging"}],[{"name":"furnishChargingInformation"}],[{"name":"callInformationRequest"}],[{"name":"establishTemporaryConnection"}],[{"name":"connectToResource"}],[{"name":"disconnectForwardConnection"}],[{"name":"disconnectForwardConnectionWithArgument"}],[{"name":"resetTimer"}],[{"name":"playAnnouncement"}],[{"name":"promptAndCollectUserInformation"}],[{"name":"cancel"}],[{"name":"activityTest"}],[{"name":"initiateCallAttempt"}],[{"name":"disconnectLeg"}],[{"name":"moveLeg"}],[{"name":"splitLeg"}],[{"name":"playTone"}],[{"name":"sendChargingInformation"}],[{"name":"callGap"}]]}]]}},
"assistingSSF-gsmSCF":{"is":"Context","value":{"groups":[[{"name":"service"},{"name":"call"}],[{"name":"ids"},{"groups":[[{"groups":[[{"name":"phase"},2],[{"name":"id"},{"groups":[[0,4,0,0,1,0,51,1]]}]]}],[{"groups":[[{"name":"phase"},3],[{"name":"id"},{"groups":[[0,4,0,0,1,21,3,6]]}]]}],[{"groups":[[{"name":"phase"},4],[{"name":"id"},{"groups":[[0,4,0,0,1,23,3,6]]}]]}]]}],[{"name":"initiator"},{"groups":[[{"name":"assistRequestInstructions"}],[{"name":"specializedResourceReport"}]]}],[{"name":"responder"},{"groups":[[{"name":"connectToResource"}],[{"name":"disconnectForwardConnection"}],[{"name":"disconnectForwardConnectionWithArgument"}],[{"name":"resetTimer"}],[{"name":"playAnnouncement"}],[{"name":"promptAndCollectUserInformation"}],[{"name":"cancel"}],[{"name":"activityTest"}]]}]]}},
"gsmSRF-gsmSCF":{"is":"Context","value":{"groups":[[{"name":"service"},{"name":"call"}],[{"name":"ids"},{"groups":[[{"groups":[[{"name":"phase"},2],[{"name":"id"},{"groups":[[0,4,0,0,1,0,52,1]]}]]}],[{"groups":[[{"name":"phase"},3],[{"name":"id"},{"groups":[[0,4,0,0,1,20,3,14]]}]]}],[{"groups":[[{"name":"phase"},4],[{"name":"id"},{"groups":[[0,4,0,0,1,22,3,14]]}]]}]]}],[{"name":"initiator"},{"groups":[[{"name":"assistRequestInstructions"}],[{"name":"specializedResourceReport"}]]}],[{"name":"responder"},{"groups":[[{"name":"playAnnouncement"}],[{"name":"promptAndCollectUserInformation"}],[{"name":"cancel"}],[{"name":"activityTest"}]]}]]}},
"gsmSCF-gsmSSF":{"is":"Context","value":{"groups":[[{"name":"service"},{"name":"call"}],[{"name":"ids"},{"groups":[[{"groups":[[{"name":"phase"},4],[{"name":"id"},{"groups":[[0,4,0,0,1,23,3,8]]}]]}]]}],[{"name":"initiator"},{"groups":[[{"name":"connect"}],[{"name":"continue"}],[{"name":"continueWithArgument"}],[{"name":"collectInformation"}],[{"name":"releaseCall"}],[{"name":"requestReportBCSMEvent"}],[{"name":"applyCharging"}],[{"name":"furnishChargingInformation"}],[{"name":"callInformationRequest"}],[{"name":"establishTemporaryConnection"}],[{"name":"connectToResource"}],[{"name":"disconnectForwardConnection"}],[{"name":"disconnectForwardConnectionWithArgument"}],[{"name":"resetTimer"}],[{"name":"playAnnouncement"}],[{"name":"promptAndCollectUserInformation"}],[{"name":"cancel"}],[{"name":"activityTest"}],[{"name":"initiateCallAttempt"}],[{"name":"disconnectLeg"}],[{"name":"moveLeg"}],[{"name":"splitLeg"}],[{"name":"playTone"}]]}],[{"name":"responder"},{"groups":[[{"name":"eventReportBCSM"}],[{"name":"applyChargingReport"}],[{"name":"callInformationReport"}],[{"name":"specializedResourceReport"}],[{"name":"entityReleased"}]]}]]}},
"sms":{"is":"Context","value":{"groups":[[{"name":"service"},{"name":"sms"}],[{"name":"ids"},{"groups":[[{"groups":[[{"name":"phase"},3],[{"name":"id"},{"groups":[[0,4,0,0,1,21,3,61]]}]]}],[{"groups":[[{"name":"phase"},4],[{"name":"id"},{"groups":[[0,4,0,0,1,23,3,61]]}]]}]]}],[{"name":"initiator"},{"groups":[[{"name":"initialDPSMS"}],[{"name":"eventReportSMS"}]]}],[{"name":"responder"},{"groups":[[{"name":"connectSMS"}],[{"name":"continueSMS"}],[{"name":"releaseSMS"}],[{"name":"requestReportSMSEvent"}],[{"name":"resetTimerSMS"}],[{"name":"furnishChargingInformationSMS"}]]}]]}},
"gprsSSF-gsmSCF":{"is":"Context","value":{"groups":[[{"name":"service"},{"name":"gprs"}],[{"name":"ids"},{"groups":[[{"groups":[[{"name":"phase"},3],[{"name":"id"},{"groups":[[0,4,0,0,1,21,3,50]]}]]}],[{"groups":[[{"name":"phase"},4],[{"name":"id"},{"groups":[[0,4,0,0,1,21,3,50]]}]]}]]}],[{"name":"initiator"},{"groups":[[{"name":"initialDPGPRS"}],[{"name":"eventReportGPRS"}],[{"name":"applyChargingReportGPRS"}],[{"name":"entityReleasedGPRS"}]]}],[{"name":"responder"},{"groups":[[{"name":"connectGPRS"}],[{"name":"continueGPRS"}],[{"name":"resetTimerGPRS"}],[{"name":"releaseGPRS"}],[{"name":"requestReportGPRSEvent"}],[{"name":"furnishChargingInformationGPRS"}],[{"name":"applyChargingGPRS"}],[{"name":"cancelGPRS"}],[{"name":"sendChargingInformationGPRS"}]]}]]}},
"gsmSCF-gprsSSF":{"is":"Context","value":{"groups":[[{"name":"service"},{"name":"gprs"}],[{"name":"ids"},{"groups":[[{"groups":[[{"name":"phase"},3],[{"name":"id"},{"groups":[[0,4,0,0,1,21,3,51]]}]]}],[{"groups":[[{"name":"phase"},4],[{"name":"id"},{"groups":[[0,4,0,0,1,21,3,51]]}]]}]]}],[{"name":"initiator"},{"groups":[[{"name":"activityTestGPRS"}],[{"name":"releaseGPRS"}],[{"name":"requestReportGPRSEvent"}],[{"name":"furnishChargingInformationGPRS"}],[{"name":"applyChargingGPRS"}],[{"name":"cancelGPRS"}],[{"name":"sendChargingInformationGPRS"}]]}],[{"name":"responder"},{"groups":[[{"name":"eventReportGPRS"}],[{"name":"applyChargingReportGPRS"}]]}]]}},
"abortReason":{"is":"UserInformation","value":{"groups":[[{"name":"id"},{"groups":[[0,4,0,0,1,1,2,2]]}],[{"name":"type"},"CAP-U-ABORT-REASON"]]}},
"gprsReferenceNumber":{"is":"UserInformation","value":{"groups":[[{"name":"id"},{"groups":[[0,4,0,0,1,1,5,2]]}],[{"name":"type"},"CAP-GPRS-ReferenceNumber"]]}}
}}`;
