// Generated from asn1/ by "npm run generate". Do not edit.
import type { Extensible, OneOf } from '../../../asn1/ber/values.ts';
import type { Extensions, BearerCapability, SubscriberState, LocationInformation, Ext_BasicServiceCode, DestinationRoutingAddress, GenericNumbers, MonitorMode, LegID, ODisconnectSpecificInfo, TDisconnectSpecificInfo, ReceivingSideID, MiscCallInfo, CancelFailedParameter, RequestedInfoErrorParameter, UnavailableNetworkResource, TaskRefusedParameter } from './phase4-types.ts';
import type { EventTypeBCSM } from './phase2-types.ts';
import type { ReleaseCallArg } from './phase3-types.ts';
export type { Extensions, BearerCapability, SubscriberState, LocationInformation, Ext_BasicServiceCode, DestinationRoutingAddress, GenericNumbers, MonitorMode, LegID, ODisconnectSpecificInfo, TDisconnectSpecificInfo, ReceivingSideID, MiscCallInfo, CancelFailedParameter, RequestedInfoErrorParameter, UnavailableNetworkResource, TaskRefusedParameter, CAP_U_ABORT_REASON, CAP_GPRS_ReferenceNumber } from './phase4-types.ts';
export type { EventTypeBCSM } from './phase2-types.ts';
export type { ReleaseCallArg } from './phase3-types.ts';

export interface Operations {
  initialDP: { argument: InitialDPArg; result: undefined };
  connect: { argument: ConnectArg; result: undefined };
  releaseCall: { argument: ReleaseCallArg; result: undefined };
  requestReportBCSMEvent: { argument: RequestReportBCSMEventArg; result: undefined };
  eventReportBCSM: { argument: EventReportBCSMArg; result: undefined };
  continue: { argument: undefined; result: undefined };
  activityTest: { argument: undefined; result: undefined };
}

export interface Errors {
  canceled: undefined;
  cancelFailed: CancelFailedParameter;
  eTCFailed: undefined;
  improperCallerResponse: undefined;
  missingCustomerRecord: undefined;
  missingParameter: undefined;
  parameterOutOfRange: undefined;
  requestedInfoError: RequestedInfoErrorParameter;
  systemFailure: UnavailableNetworkResource;
  taskRefused: TaskRefusedParameter;
  unavailableResource: undefined;
  unexpectedComponentSequence: undefined;
  unexpectedDataValue: undefined;
  unexpectedParameter: undefined;
  unknownLegID: undefined;
  unknownPDPID: undefined;
}

export interface InitialDPArg extends Extensible {
  serviceKey: number;
  calledPartyNumber?: Uint8Array;
  callingPartyNumber?: Uint8Array;
  callingPartysCategory?: Uint8Array;
  locationNumber?: Uint8Array;
  originalCalledPartyID?: Uint8Array;
  extensions?: Extensions;
  highLayerCompatibility?: Uint8Array;
  additionalCallingPartyNumber?: Uint8Array;
  bearerCapability?: BearerCapability;
  eventTypeBCSM?: EventTypeBCSM;
  redirectingPartyID?: Uint8Array;
  redirectionInformation?: Uint8Array;
  iMSI?: Uint8Array;
  subscriberState?: SubscriberState;
  locationInformation?: LocationInformation;
  "ext-basicServiceCode"?: Ext_BasicServiceCode;
  callReferenceNumber?: Uint8Array;
  mscAddress?: Uint8Array;
  calledPartyBCDNumber?: Uint8Array;
}

export interface ConnectArg extends Extensible {
  destinationRoutingAddress: DestinationRoutingAddress;
  originalCalledPartyID?: Uint8Array;
  extensions?: Extensions;
  genericNumbers?: GenericNumbers;
  callingPartysCategory?: Uint8Array;
  redirectingPartyID?: Uint8Array;
  redirectionInformation?: Uint8Array;
  suppressionOfAnnouncement?: null;
  oCSIApplicable?: null;
}

export interface BCSMEvent extends Extensible {
  eventTypeBCSM: EventTypeBCSM;
  monitorMode: MonitorMode;
  legID?: LegID;
}

export type BCSMEvents = BCSMEvent[];

export interface RequestReportBCSMEventArg extends Extensible {
  bcsmEvents: BCSMEvents;
  extensions?: Extensions;
}

export type EventSpecificInformationBCSM = OneOf<{
  oDisconnectSpecificInfo: ODisconnectSpecificInfo;
  tDisconnectSpecificInfo: TDisconnectSpecificInfo;
}>;

export interface EventReportBCSMArg extends Extensible {
  eventTypeBCSM: EventTypeBCSM;
  eventSpecificInformationBCSM?: EventSpecificInformationBCSM;
  legID?: ReceivingSideID;
  miscCallInfo?: MiscCallInfo;
  extensions?: Extensions;
}
