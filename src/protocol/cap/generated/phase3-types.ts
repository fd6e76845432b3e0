// Generated from asn1/ by "npm run generate". Do not edit.
import type { Extensible, OneOf } from '../../../asn1/ber/values.ts';
import type { CGEncountered, Extensions, BearerCapability, ServiceInteractionIndicatorsTwo, SubscriberState, LocationInformation, Ext_BasicServiceCode, ConnectToResourceArg_resourceAddress, DestinationRoutingAddress, GenericNumbers, MonitorMode, LegID, RouteSelectFailureSpecificInfo, OCalledPartyBusySpecificInfo, ONoAnswerSpecificInfo, ODisconnectSpecificInfo, TDisconnectSpecificInfo, ReceivingSideID, MiscCallInfo, TimerID, SendingSideID, TimeInformation, BasicGapCriteria, GapIndicators, ControlType, GapTreatment, AOCBeforeAnswer, AOCSubsequent, InformationToSend, CollectedInfo, ExtensionContainer, O_smsFailureSpecificInfo, O_smsSubmissionSpecificInfo, GPRS_QoS, ChargingResult, ChargingRollOver, GPRSEventType, GPRSMSClass, EndUserAddress, PDPInitiationType, DetachSpecificInformation, DisconnectSpecificInformation, AssistRequestInstructionsArg, CAMEL_FCIBillingChargingCharacteristics, CallInformationReportArg, CallInformationRequestArg, ReceivedInformationArg, CAMEL_FCISMSBillingChargingCharacteristics, ConnectSMSArg, ResetTimerSMSArg, ApplyChargingGPRSArg, CancelGPRSArg, ConnectGPRSArg, ContinueGPRSArg, EntityReleasedGPRSArg, CAMEL_FCIGPRSBillingChargingCharacteristics, ReleaseGPRSArg, RequestReportGPRSEventArg, ResetTimerGPRSArg, SendChargingInformationGPRSArg, CancelFailedParameter, RequestedInfoErrorParameter, UnavailableNetworkResource, TaskRefusedParameter } from './phase4-types.ts';
export type { CGEncountered, Extensions, BearerCapability, ServiceInteractionIndicatorsTwo, SubscriberState, LocationInformation, Ext_BasicServiceCode, ConnectToResourceArg_resourceAddress, DestinationRoutingAddress, GenericNumbers, MonitorMode, LegID, RouteSelectFailureSpecificInfo, OCalledPartyBusySpecificInfo, ONoAnswerSpecificInfo, ODisconnectSpecificInfo, TDisconnectSpecificInfo, ReceivingSideID, MiscCallInfo, TimerID, SendingSideID, TimeInformation, BasicGapCriteria, GapIndicators, ControlType, GapTreatment, AOCBeforeAnswer, AOCSubsequent, InformationToSend, CollectedInfo, ExtensionContainer, O_smsFailureSpecificInfo, O_smsSubmissionSpecificInfo, GPRS_QoS, ChargingResult, ChargingRollOver, GPRSEventType, GPRSMSClass, EndUserAddress, PDPInitiationType, DetachSpecificInformation, DisconnectSpecificInformation, AssistRequestInstructionsArg, CAMEL_FCIBillingChargingCharacteristics, CallInformationReportArg, CallInformationRequestArg, ReceivedInformationArg, CAMEL_FCISMSBillingChargingCharacteristics, ConnectSMSArg, ResetTimerSMSArg, ApplyChargingGPRSArg, CancelGPRSArg, ConnectGPRSArg, ContinueGPRSArg, EntityReleasedGPRSArg, CAMEL_FCIGPRSBillingChargingCharacteristics, ReleaseGPRSArg, RequestReportGPRSEventArg, ResetTimerGPRSArg, SendChargingInformationGPRSArg, CancelFailedParameter, RequestedInfoErrorParameter, UnavailableNetworkResource, TaskRefusedParameter, CAP_U_ABORT_REASON, CAP_GPRS_ReferenceNumber } from './phase4-types.ts';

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
  callGap: { argument: CallGapArg; result: undefined };
  callInformationReport: { argument: CallInformationReportArg; result: undefined };
  callInformationRequest: { argument: CallInformationRequestArg; result: undefined };
  sendChargingInformation: { argument: SendChargingInformationArg; result: undefined };
  playAnnouncement: { argument: PlayAnnouncementArg; result: undefined };
  promptAndCollectUserInformation: { argument: PromptAndCollectUserInformationArg; result: ReceivedInformationArg };
  specializedResourceReport: { argument: null; result: undefined };
  cancel: { argument: CancelArg; result: undefined };
  activityTest: { argument: undefined; result: undefined };
  initialDPSMS: { argument: InitialDPSMSArg; result: undefined };
  furnishChargingInformationSMS: { argument: CAMEL_FCISMSBillingChargingCharacteristics; result: undefined };
  connectSMS: { argument: ConnectSMSArg; result: undefined };
  requestReportSMSEvent: { argument: RequestReportSMSEventArg; result: undefined };
  eventReportSMS: { argument: EventReportSMSArg; result: undefined };
  continueSMS: { argument: undefined; result: undefined };
  releaseSMS: { argument: Uint8Array; result: undefined };
  resetTimerSMS: { argument: ResetTimerSMSArg; result: undefined };
  activityTestGPRS: { argument: undefined; result: undefined };
  applyChargingGPRS: { argument: ApplyChargingGPRSArg; result: undefined };
  applyChargingReportGPRS: { argument: ApplyChargingReportGPRSArg; result: undefined };
  cancelGPRS: { argument: CancelGPRSArg; result: undefined };
  connectGPRS: { argument: ConnectGPRSArg; result: undefined };
  continueGPRS: { argument: ContinueGPRSArg; result: undefined };
  entityReleasedGPRS: { argument: EntityReleasedGPRSArg; result: undefined };
  furnishChargingInformationGPRS: { argument: CAMEL_FCIGPRSBillingChargingCharacteristics; result: undefined };
  initialDPGPRS: { argument: InitialDPGPRSArg; result: undefined };
  releaseGPRS: { argument: ReleaseGPRSArg; result: undefined };
  eventReportGPRS: { argument: EventReportGPRSArg; result: undefined };
  requestReportGPRSEvent: { argument: RequestReportGPRSEventArg; result: undefined };
  resetTimerGPRS: { argument: ResetTimerGPRSArg; result: undefined };
  sendChargingInformationGPRS: { argument: SendChargingInformationGPRSArg; result: undefined };
  continueWithArgument: { argument: ContinueWithArgumentArg; result: undefined };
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
  | "analyzedInformation"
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

export interface InitialDPArgExtension extends Extensible {
  gmscAddress?: Uint8Array;
}

export interface InitialDPArg extends Extensible {
  serviceKey: number;
  calledPartyNumber?: Uint8Array;
  callingPartyNumber?: Uint8Array;
  callingPartysCategory?: Uint8Array;
  cGEncountered?: CGEncountered;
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
  cause?: Uint8Array;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
  carrier?: Uint8Array;
  "cug-Index"?: number;
  "cug-Interlock"?: Uint8Array;
  "cug-OutgoingAccess"?: null;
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

export interface EstablishTemporaryConnectionArg extends Extensible {
  assistingSSPIPRoutingAddress: Uint8Array;
  correlationID?: Uint8Array;
  scfID?: Uint8Array;
  extensions?: Extensions;
  carrier?: Uint8Array;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
  naOliInfo?: Uint8Array;
  chargeNumber?: Uint8Array;
}

export interface ConnectToResourceArg extends Extensible {
  resourceAddress: ConnectToResourceArg_resourceAddress;
  extensions?: Extensions;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
}

export interface ConnectArg extends Extensible {
  destinationRoutingAddress: DestinationRoutingAddress;
  alertingPattern?: Uint8Array;
  originalCalledPartyID?: Uint8Array;
  extensions?: Extensions;
  carrier?: Uint8Array;
  callingPartysCategory?: Uint8Array;
  redirectingPartyID?: Uint8Array;
  redirectionInformation?: Uint8Array;
  genericNumbers?: GenericNumbers;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
  chargeNumber?: Uint8Array;
  "cug-Interlock"?: Uint8Array;
  "cug-OutgoingAccess"?: null;
  suppressionOfAnnouncement?: null;
  oCSIApplicable?: null;
  naOliInfo?: Uint8Array;
}

export type ReleaseCallArg = OneOf<{
  allCallSegments: Uint8Array;
}>;

export type DpSpecificCriteria = OneOf<{
  applicationTimer: number;
}>;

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

export interface OAnswerSpecificInfo extends Extensible {
  destinationAddress?: Uint8Array;
  "or-Call"?: null;
  forwardedCall?: null;
}

export interface TBusySpecificInfo extends Extensible {
  busyCause?: Uint8Array;
  callForwarded?: null;
  routeNotPermitted?: null;
}

export interface TNoAnswerSpecificInfo extends Extensible {
  callForwarded?: null;
}

export interface TAnswerSpecificInfo extends Extensible {
  destinationAddress?: Uint8Array;
  "or-Call"?: null;
  forwardedCall?: null;
}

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

export interface ResetTimerArg extends Extensible {
  timerID?: TimerID;
  timervalue: number;
  extensions?: Extensions;
}

export interface TimeDurationCharging extends Extensible {
  maxCallPeriodDuration: number;
  releaseIfdurationExceeded?: boolean;
  tariffSwitchInterval?: number;
  tone?: boolean;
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
  callLegReleasedAtTcpExpiry?: null;
  extensions?: Extensions;
}

export type CAMEL_CallResult = OneOf<{
  timeDurationChargingResult: TimeDurationChargingResult;
}>;

export interface CompoundCriteria extends Extensible {
  basicGapCriteria: BasicGapCriteria;
  scfID?: Uint8Array;
}

export type GapCriteria = OneOf<{
  basicGapCriteria: BasicGapCriteria;
  compoundGapCriteria: CompoundCriteria;
}>;

export interface CallGapArg extends Extensible {
  gapCriteria: GapCriteria;
  gapIndicators: GapIndicators;
  controlType?: ControlType;
  gapTreatment?: GapTreatment;
  extensions?: Extensions;
}

export type CAMEL_SCIBillingChargingCharacteristics = OneOf<{
  aOCBeforeAnswer: AOCBeforeAnswer;
  aOCAfterAnswer: AOCSubsequent;
}>;

export interface SendChargingInformationArg extends Extensible {
  sCIBillingChargingCharacteristics: CAMEL_SCIBillingChargingCharacteristics;
  partyToCharge: SendingSideID;
  extensions?: Extensions;
}

export interface PlayAnnouncementArg extends Extensible {
  informationToSend: InformationToSend;
  disconnectFromIPForbidden?: boolean;
  requestAnnouncementCompleteNotification?: boolean;
  extensions?: Extensions;
}

export interface PromptAndCollectUserInformationArg extends Extensible {
  collectedInfo: CollectedInfo;
  disconnectFromIPForbidden?: boolean;
  informationToSend?: InformationToSend;
  extensions?: Extensions;
}

export type CancelArg = OneOf<{
  invokeID: number;
  allRequests: null;
}>;

export type EventTypeSMS =
  | "sms-CollectedInfo"
  | "o-smsFailure"
  | "o-smsSubmission"
  | number;

export interface LocationInformationGPRS extends Extensible {
  cellGlobalIdOrServiceAreaIdOrLAI?: Uint8Array;
  routeingAreaIdentity?: Uint8Array;
  geographicalInformation?: Uint8Array;
  "sgsn-Number"?: Uint8Array;
  selectedLSAIdentity?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "sai-Present"?: null;
}

export interface InitialDPSMSArg extends Extensible {
  serviceKey: number;
  destinationSubscriberNumber?: Uint8Array;
  callingPartyNumber?: Uint8Array;
  eventTypeSMS?: EventTypeSMS;
  iMSI?: Uint8Array;
  locationInformationMSC?: LocationInformation;
  locationInformationGPRS?: LocationInformationGPRS;
  sMSCAddress?: Uint8Array;
  timeAndTimezone?: Uint8Array;
  tPShortMessageSpecificInfo?: Uint8Array;
  tPProtocolIdentifier?: Uint8Array;
  tPDataCodingScheme?: Uint8Array;
  tPValidityPeriod?: Uint8Array;
  extensions?: Extensions;
  smsReferenceNumber?: Uint8Array;
  mscAddress?: Uint8Array;
  "sgsn-Number"?: Uint8Array;
}

export interface SMSEvent extends Extensible {
  eventTypeSMS: EventTypeSMS;
  monitorMode: MonitorMode;
}

export type RequestReportSMSEventArg_sMSEvents = SMSEvent[];

export interface RequestReportSMSEventArg extends Extensible {
  sMSEvents: RequestReportSMSEventArg_sMSEvents;
  extensions?: Extensions;
}

export type EventSpecificInformationSMS = OneOf<{
  "o-smsFailureSpecificInfo": O_smsFailureSpecificInfo;
  "o-smsSubmissionSpecificInfo": O_smsSubmissionSpecificInfo;
}>;

export interface EventReportSMSArg extends Extensible {
  eventTypeSMS: EventTypeSMS;
  eventSpecificInformationSMS?: EventSpecificInformationSMS;
  miscCallInfo?: MiscCallInfo;
  extensions?: Extensions;
}

export interface QualityOfService extends Extensible {
  "requested-QoS"?: GPRS_QoS;
  "subscribed-QoS"?: GPRS_QoS;
  "negotiated-QoS"?: GPRS_QoS;
}

export interface ApplyChargingReportGPRSArg extends Extensible {
  chargingResult: ChargingResult;
  qualityOfService?: QualityOfService;
  active?: boolean;
  pDPID?: Uint8Array;
  chargingRollOver?: ChargingRollOver;
}

export interface InitialDPGPRSArg extends Extensible {
  serviceKey: number;
  gPRSEventType: GPRSEventType;
  mSISDN: Uint8Array;
  iMSI: Uint8Array;
  timeAndTimeZone: Uint8Array;
  gPRSMSClass?: GPRSMSClass;
  endUserAddress?: EndUserAddress;
  qualityOfService?: QualityOfService;
  accessPointName?: Uint8Array;
  routeingAreaIdentity?: Uint8Array;
  chargingID?: Uint8Array;
  sGSNCapabilities?: Uint8Array;
  locationInformationGPRS?: LocationInformationGPRS;
  pDPInitiationType?: PDPInitiationType;
  extensions?: Extensions;
  gGSNAddress?: Uint8Array;
  "secondaryPDP-context"?: null;
}

export interface AttachChangeOfPositionSpecificInformation extends Extensible {
  locationInformationGPRS?: LocationInformationGPRS;
}

export interface Pdp_ContextchangeOfPositionSpecificInformation extends Extensible {
  accessPointName?: Uint8Array;
  chargingID?: Uint8Array;
  locationInformationGPRS?: LocationInformationGPRS;
  endUserAddress?: EndUserAddress;
  qualityOfService?: QualityOfService;
  timeAndTimeZone?: Uint8Array;
  gGSNAddress?: Uint8Array;
}

export interface PDPContextEstablishmentSpecificInformation extends Extensible {
  accessPointName?: Uint8Array;
  endUserAddress?: EndUserAddress;
  qualityOfService?: QualityOfService;
  locationInformationGPRS?: LocationInformationGPRS;
  timeAndTimeZone?: Uint8Array;
  pDPInitiationType?: PDPInitiationType;
  "secondaryPDP-context"?: null;
}

export interface PDPContextEstablishmentAcknowledgementSpecificInformation extends Extensible {
  accessPointName?: Uint8Array;
  chargingID?: Uint8Array;
  endUserAddress?: EndUserAddress;
  qualityOfService?: QualityOfService;
  locationInformationGPRS?: LocationInformationGPRS;
  timeAndTimeZone?: Uint8Array;
  gGSNAddress?: Uint8Array;
}

export type GPRSEventSpecificInformation = OneOf<{
  attachChangeOfPositionSpecificInformation: AttachChangeOfPositionSpecificInformation;
  "pdp-ContextchangeOfPositionSpecificInformation": Pdp_ContextchangeOfPositionSpecificInformation;
  detachSpecificInformation: DetachSpecificInformation;
  disconnectSpecificInformation: DisconnectSpecificInformation;
  pDPContextEstablishmentSpecificInformation: PDPContextEstablishmentSpecificInformation;
  pDPContextEstablishmentAcknowledgementSpecificInformation: PDPContextEstablishmentAcknowledgementSpecificInformation;
}>;

export interface EventReportGPRSArg extends Extensible {
  gPRSEventType: GPRSEventType;
  miscGPRSInfo?: MiscCallInfo;
  gPRSEventSpecificInformation?: GPRSEventSpecificInformation;
  pDPID?: Uint8Array;
}

export interface ContinueWithArgumentArg extends Extensible {
  alertingPattern?: Uint8Array;
  extensions?: Extensions;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
  callingPartysCategory?: Uint8Array;
  genericNumbers?: GenericNumbers;
  "cug-Interlock"?: Uint8Array;
  "cug-OutgoingAccess"?: null;
  chargeNumber?: Uint8Array;
  carrier?: Uint8Array;
  suppressionOfAnnouncement?: null;
  naOliInfo?: Uint8Array;
}
