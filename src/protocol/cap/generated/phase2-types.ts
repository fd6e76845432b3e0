// Generated from asn1/ by "npm run generate". Do not edit.
import type { Extensible, OneOf } from '../../../asn1/ber/values.ts';
import type { Extensions, BearerCapability, SubscriberState, LocationInformation, Ext_BasicServiceCode, ServiceInteractionIndicatorsTwo, DestinationRoutingAddress, GenericNumbers, MonitorMode, LegID, RouteSelectFailureSpecificInfo, OCalledPartyBusySpecificInfo, ONoAnswerSpecificInfo, ODisconnectSpecificInfo, TDisconnectSpecificInfo, ReceivingSideID, MiscCallInfo, SendingSideID, TimeInformation, AssistRequestInstructionsArg, CallInformationReportArg, CallInformationRequestArg, ReceivedInformationArg, CancelFailedParameter, RequestedInfoErrorParameter, UnavailableNetworkResource, TaskRefusedParameter } from './phase4-types.ts';
import type { DpSpecificCriteria, TNoAnswerSpecificInfo, ConnectToResourceArg, ReleaseCallArg, ResetTimerArg, SendChargingInformationArg, PlayAnnouncementArg, PromptAndCollectUserInformationArg, CancelArg } from './phase3-types.ts';
export type { Extensions, BearerCapability, SubscriberState, LocationInformation, Ext_BasicServiceCode, ServiceInteractionIndicatorsTwo, DestinationRoutingAddress, GenericNumbers, MonitorMode, LegID, RouteSelectFailureSpecificInfo, OCalledPartyBusySpecificInfo, ONoAnswerSpecificInfo, ODisconnectSpecificInfo, TDisconnectSpecificInfo, ReceivingSideID, MiscCallInfo, SendingSideID, TimeInformation, AssistRequestInstructionsArg, CallInformationReportArg, CallInformationRequestArg, ReceivedInformationArg, CancelFailedParameter, RequestedInfoErrorParameter, UnavailableNetworkResource, TaskRefusedParameter, CAP_U_ABORT_REASON, CAP_GPRS_ReferenceNumber } from './phase4-types.ts';
export type { DpSpecificCriteria, TNoAnswerSpecificInfo, ConnectToResourceArg, ReleaseCallArg, ResetTimerArg, SendChargingInformationArg, PlayAnnouncementArg, PromptAndCollectUserInformationArg, CancelArg } from './phase3-types.ts';

export interface Operations {
  initialDP: { argument: InitialDPArg; result: undefined };
  assistRequestInstructions: { argument: AssistRequestInstructionsArg; result: undefined };
  establishTemporaryConnection: { argument: EstablishTemporaryConnectionArg; result: undefined };
  disconnectForwardConnection: { argument: undefined; result: undefined };
  connectToResource: { argument: ConnectToResourceArg; result: undefined };
  connect: { argument: ConnectArg; result: undefined };
  releaseCall: { argument: ReleaseCallArg; result: undefined };
  requestReportBCSMEvent: { argument: RequestReportBCSMEventArg; result: undefined };
  eventReportBCSM: { argument: EventReportBCSMArg; result: undefined };
  continue: { argument: undefined; result: undefined };
  resetTimer: { argument: ResetTimerArg; result: undefined };
  furnishChargingInformation: { argument: CAMEL_FCIBillingChargingCharacteristics; result: undefined };
  applyCharging: { argument: ApplyChargingArg; result: undefined };
  applyChargingReport: { argument: CAMEL_CallResult; result: undefined };
  callInformationReport: { argument: CallInformationReportArg; result: undefined };
  callInformationRequest: { argument: CallInformationRequestArg; result: undefined };
  sendChargingInformation: { argument: SendChargingInformationArg; result: undefined };
  playAnnouncement: { argument: PlayAnnouncementArg; result: undefined };
  promptAndCollectUserInformation: { argument: PromptAndCollectUserInformationArg; result: ReceivedInformationArg };
  specializedResourceReport: { argument: null; result: undefined };
  cancel: { argument: CancelArg; result: undefined };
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

export type EventTypeBCSM =
  | "collectedInfo"
  | "routeSelectFailure"
  | "oCalledPartyBusy"
  | "oNoAnswer"
  | "oAnswer"
  | "oDisconnect"
  | "oAbandon"
  | "termAttemptAuthorized"
  | "tBusy"
  | "tNoAnswer"
  | "tAnswer"
  | "tDisconnect"
  | "tAbandon"
  | number;

export interface NACarrierInformation extends Extensible {
  naCarrierId?: Uint8Array;
  naCICSelectionType?: Uint8Array;
}

export interface InitialDPArgExtension extends Extensible {
  naCarrierInformation?: NACarrierInformation;
  gmscAddress?: Uint8Array;
}

export interface InitialDPArg extends Extensible {
  serviceKey: number;
  calledPartyNumber?: Uint8Array;
  callingPartyNumber?: Uint8Array;
  callingPartysCategory?: Uint8Array;
  iPSSPCapabilities?: Uint8Array;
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
  timeAndTimezone?: Uint8Array;
  "callForwardingSS-Pending"?: null;
  initialDPArgExtension?: InitialDPArgExtension;
}

export interface NA_Info extends Extensible {
  naCarrierInformation?: NACarrierInformation;
  naOliInfo?: Uint8Array;
  naChargeNumber?: Uint8Array;
}

export interface EstablishTemporaryConnectionArg extends Extensible {
  assistingSSPIPRoutingAddress: Uint8Array;
  correlationID?: Uint8Array;
  scfID?: Uint8Array;
  extensions?: Extensions;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
  "na-Info"?: NA_Info;
}

export interface ConnectArg extends Extensible {
  destinationRoutingAddress: DestinationRoutingAddress;
  alertingPattern?: Uint8Array;
  originalCalledPartyID?: Uint8Array;
  extensions?: Extensions;
  callingPartysCategory?: Uint8Array;
  redirectingPartyID?: Uint8Array;
  redirectionInformation?: Uint8Array;
  genericNumbers?: GenericNumbers;
  suppressionOfAnnouncement?: null;
  oCSIApplicable?: null;
  "na-Info"?: NA_Info;
}

export interface BCSMEvent extends Extensible {
  eventTypeBCSM: EventTypeBCSM;
  monitorMode: MonitorMode;
  legID?: LegID;
  dpSpecificCriteria?: DpSpecificCriteria;
}

export type BCSMEvents = BCSMEvent[];

export interface RequestReportBCSMEventArg extends Extensible {
  bcsmEvents: BCSMEvents;
  extensions?: Extensions;
}

export type OAnswerSpecificInfo = Extensible;

export interface TBusySpecificInfo extends Extensible {
  busyCause?: Uint8Array;
  callForwarded?: null;
}

export type TAnswerSpecificInfo = Extensible;

export type EventSpecificInformationBCSM = OneOf<{
  routeSelectFailureSpecificInfo: RouteSelectFailureSpecificInfo;
  oCalledPartyBusySpecificInfo: OCalledPartyBusySpecificInfo;
  oNoAnswerSpecificInfo: ONoAnswerSpecificInfo;
  oAnswerSpecificInfo: OAnswerSpecificInfo;
  oDisconnectSpecificInfo: ODisconnectSpecificInfo;
  tBusySpecificInfo: TBusySpecificInfo;
  tNoAnswerSpecificInfo: TNoAnswerSpecificInfo;
  tAnswerSpecificInfo: TAnswerSpecificInfo;
  tDisconnectSpecificInfo: TDisconnectSpecificInfo;
}>;

export interface EventReportBCSMArg extends Extensible {
  eventTypeBCSM: EventTypeBCSM;
  eventSpecificInformationBCSM?: EventSpecificInformationBCSM;
  legID?: ReceivingSideID;
  miscCallInfo?: MiscCallInfo;
  extensions?: Extensions;
}

export interface CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1 extends Extensible {
  freeFormatData: Uint8Array;
  partyToCharge?: SendingSideID;
}

export type CAMEL_FCIBillingChargingCharacteristics = OneOf<{
  fCIBCCCAMELsequence1: CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1;
}>;

export interface ReleaseIfDurationExceeded extends Extensible {
  tone?: boolean;
  extensions?: Extensions;
}

export interface TimeDurationCharging extends Extensible {
  maxCallPeriodDuration: number;
  releaseIfdurationExceeded?: ReleaseIfDurationExceeded;
  tariffSwitchInterval?: number;
  extensions?: Extensions;
}

export type CAMEL_AChBillingChargingCharacteristics = OneOf<{
  timeDurationCharging: TimeDurationCharging;
}>;

export interface ApplyChargingArg extends Extensible {
  aChBillingChargingCharacteristics: CAMEL_AChBillingChargingCharacteristics;
  partyToCharge?: SendingSideID;
  extensions?: Extensions;
}

export interface TimeDurationChargingResult extends Extensible {
  partyToCharge: ReceivingSideID;
  timeInformation: TimeInformation;
  legActive?: boolean;
}

export type CAMEL_CallResult = OneOf<{
  timeDurationChargingResult: TimeDurationChargingResult;
}>;
