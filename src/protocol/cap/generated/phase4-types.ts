// Generated from asn1/ by "npm run generate". Do not edit.
import type { BitString, Extensible, OneOf } from '../../../asn1/ber/values.ts';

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
  collectInformation: { argument: CollectInformationArg; result: undefined };
  continue: { argument: undefined; result: undefined };
  initiateCallAttempt: { argument: InitiateCallAttemptArg; result: InitiateCallAttemptRes };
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
  specializedResourceReport: { argument: SpecializedResourceReportArg; result: undefined };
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
  disconnectForwardConnectionWithArgument: { argument: DisconnectForwardConnectionWithArgumentArg; result: undefined };
  continueWithArgument: { argument: ContinueWithArgumentArg; result: undefined };
  disconnectLeg: { argument: DisconnectLegArg; result: undefined };
  moveLeg: { argument: MoveLegArg; result: undefined };
  splitLeg: { argument: SplitLegArg; result: undefined };
  entityReleased: { argument: EntityReleasedArg; result: undefined };
  playTone: { argument: PlayToneArg; result: undefined };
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
  unknownCSID: undefined;
}

export type CGEncountered =
  | "noCGencountered"
  | "manualCGencountered"
  | "scpOverload"
  | number;

export type ExtensionField_type = OneOf<{
  local: number;
  global: string;
}>;

export type CriticalityType =
  | "ignore"
  | "abort"
  | number;

export interface ExtensionField extends Extensible {
  type: ExtensionField_type;
  criticality?: CriticalityType;
  value: Uint8Array;
}

export type Extensions = ExtensionField[];

export type BearerCapability = OneOf<{
  bearerCap: Uint8Array;
}>;

export type EventTypeBCSM =
  | "collectedInfo"
  | "analyzedInformation"
  | "routeSelectFailure"
  | "oCalledPartyBusy"
  | "oNoAnswer"
  | "oAnswer"
  | "oMidCall"
  | "oDisconnect"
  | "oAbandon"
  | "termAttemptAuthorized"
  | "tBusy"
  | "tNoAnswer"
  | "tAnswer"
  | "tMidCall"
  | "tDisconnect"
  | "tAbandon"
  | "oTermSeized"
  | "callAccepted"
  | "oChangeOfPosition"
  | "tChangeOfPosition"
  | "oServiceChange"
  | "tServiceChange"
  | number;

export interface ForwardServiceInteractionInd extends Extensible {
  conferenceTreatmentIndicator?: Uint8Array;
  callDiversionTreatmentIndicator?: Uint8Array;
  callingPartyRestrictionIndicator?: Uint8Array;
}

export interface BackwardServiceInteractionInd extends Extensible {
  conferenceTreatmentIndicator?: Uint8Array;
  callCompletionTreatmentIndicator?: Uint8Array;
}

export type BothwayThroughConnectionInd =
  | "bothwayPathRequired"
  | "bothwayPathNotRequired"
  | number;

export type ConnectedNumberTreatmentInd =
  | "noINImpact"
  | "presentationRestricted"
  | "presentCalledINNumber"
  | "presentCallINNumberRestricted"
  | number;

export interface ServiceInteractionIndicatorsTwo extends Extensible {
  forwardServiceInteractionInd?: ForwardServiceInteractionInd;
  backwardServiceInteractionInd?: BackwardServiceInteractionInd;
  bothwayThroughConnectionInd?: BothwayThroughConnectionInd;
  connectedNumberTreatmentInd?: ConnectedNumberTreatmentInd;
  nonCUGCall?: null;
  holdTreatmentIndicator?: Uint8Array;
  cwTreatmentIndicator?: Uint8Array;
  ectTreatmentIndicator?: Uint8Array;
}

export type NotReachableReason =
  | "msPurged"
  | "imsiDetached"
  | "restrictedArea"
  | "notRegistered"
  | number;

export type SubscriberState = OneOf<{
  assumedIdle: null;
  camelBusy: null;
  netDetNotReachable: NotReachableReason;
  notProvidedFromVLR: null;
}>;

export type CellGlobalIdOrServiceAreaIdOrLAI = OneOf<{
  cellGlobalIdOrServiceAreaIdFixedLength: Uint8Array;
  laiFixedLength: Uint8Array;
}>;

export interface PrivateExtension extends Extensible {
  extId: string;
  extType?: Uint8Array;
}

export type PrivateExtensionList = PrivateExtension[];

export type PCS_Extensions = Extensible;

export interface ExtensionContainer extends Extensible {
  privateExtensionList?: PrivateExtensionList;
  "pcs-Extensions"?: PCS_Extensions;
}

export interface LocationInformationEPS extends Extensible {
  "e-utranCellGlobalIdentity"?: Uint8Array;
  trackingAreaIdentity?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  geographicalInformation?: Uint8Array;
  geodeticInformation?: Uint8Array;
  currentLocationRetrieved?: null;
  ageOfLocationInformation?: number;
  "mme-Name"?: Uint8Array;
}

export interface UserCSGInformation extends Extensible {
  "csg-Id": BitString;
  extensionContainer?: ExtensionContainer;
  accessMode?: Uint8Array;
  cmi?: Uint8Array;
}

export interface LocationInformation extends Extensible {
  ageOfLocationInformation?: number;
  geographicalInformation?: Uint8Array;
  "vlr-number"?: Uint8Array;
  locationNumber?: Uint8Array;
  cellGlobalIdOrServiceAreaIdOrLAI?: CellGlobalIdOrServiceAreaIdOrLAI;
  extensionContainer?: ExtensionContainer;
  "selectedLSA-Id"?: Uint8Array;
  "msc-Number"?: Uint8Array;
  geodeticInformation?: Uint8Array;
  currentLocationRetrieved?: null;
  "sai-Present"?: null;
  locationInformationEPS?: LocationInformationEPS;
  userCSGInformation?: UserCSGInformation;
}

export type Ext_BasicServiceCode = OneOf<{
  "ext-BearerService": Uint8Array;
  "ext-Teleservice": Uint8Array;
}>;

export interface UU_Data extends Extensible {
  uuIndicator?: Uint8Array;
  uui?: Uint8Array;
  uusCFInteraction?: null;
  extensionContainer?: ExtensionContainer;
}

export interface InitialDPArgExtension extends Extensible {
  gmscAddress?: Uint8Array;
  forwardingDestinationNumber?: Uint8Array;
  "ms-Classmark2"?: Uint8Array;
  iMEI?: Uint8Array;
  supportedCamelPhases?: BitString;
  offeredCamel4Functionalities?: BitString;
  bearerCapability2?: BearerCapability;
  "ext-basicServiceCode2"?: Ext_BasicServiceCode;
  highLayerCompatibility2?: Uint8Array;
  lowLayerCompatibility?: Uint8Array;
  lowLayerCompatibility2?: Uint8Array;
  enhancedDialledServicesAllowed?: null;
  "uu-Data"?: UU_Data;
  collectInformationAllowed?: null;
  releaseCallArgExtensionAllowed?: null;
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

export interface AssistRequestInstructionsArg extends Extensible {
  correlationID: Uint8Array;
  iPSSPCapabilities: Uint8Array;
  extensions?: Extensions;
}

export interface EstablishTemporaryConnectionArg extends Extensible {
  assistingSSPIPRoutingAddress: Uint8Array;
  correlationID?: Uint8Array;
  scfID?: Uint8Array;
  extensions?: Extensions;
  carrier?: Uint8Array;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
  callSegmentID?: number;
  naOliInfo?: Uint8Array;
  chargeNumber?: Uint8Array;
  originalCalledPartyID?: Uint8Array;
  callingPartyNumber?: Uint8Array;
}

export type ConnectToResourceArg_resourceAddress = OneOf<{
  ipRoutingAddress: Uint8Array;
  none: null;
}>;

export interface ConnectToResourceArg extends Extensible {
  resourceAddress: ConnectToResourceArg_resourceAddress;
  extensions?: Extensions;
  serviceInteractionIndicatorsTwo?: ServiceInteractionIndicatorsTwo;
  callSegmentID?: number;
}

export type DestinationRoutingAddress = Uint8Array[];

export type GenericNumbers = Uint8Array[];

export type LegID = OneOf<{
  sendingSideID: Uint8Array;
  receivingSideID: Uint8Array;
}>;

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
  legToBeConnected?: LegID;
  "cug-Interlock"?: Uint8Array;
  "cug-OutgoingAccess"?: null;
  suppressionOfAnnouncement?: null;
  oCSIApplicable?: null;
  naOliInfo?: Uint8Array;
  "bor-InterrogationRequested"?: null;
  "suppress-N-CSI"?: null;
}

export interface AllCallSegmentsWithExtension extends Extensible {
  allCallSegments: Uint8Array;
  extensions?: Extensions;
}

export type ReleaseCallArg = OneOf<{
  allCallSegments: Uint8Array;
  allCallSegmentsWithExtension: AllCallSegmentsWithExtension;
}>;

export type MonitorMode =
  | "interrupted"
  | "notifyAndContinue"
  | "transparent"
  | number;

export interface MidCallControlInfo extends Extensible {
  minimumNumberOfDigits?: number;
  maximumNumberOfDigits?: number;
  endOfReplyDigit?: Uint8Array;
  cancelDigit?: Uint8Array;
  startDigit?: Uint8Array;
  interDigitTimeout?: number;
}

export type ChangeOfLocationAlt = Extensible;

export type ChangeOfLocation = OneOf<{
  cellGlobalId: Uint8Array;
  serviceAreaId: Uint8Array;
  locationAreaId: Uint8Array;
  "inter-SystemHandOver": null;
  "inter-PLMNHandOver": null;
  "inter-MSCHandOver": null;
  changeOfLocationAlt: ChangeOfLocationAlt;
}>;

export type ChangeOfPositionControlInfo = ChangeOfLocation[];

export interface DpSpecificCriteriaAlt extends Extensible {
  changeOfPositionControlInfo?: ChangeOfPositionControlInfo;
  numberOfDigits?: number;
  interDigitTimeout?: number;
}

export type DpSpecificCriteria = OneOf<{
  applicationTimer: number;
  midCallControlInfo: MidCallControlInfo;
  dpSpecificCriteriaAlt: DpSpecificCriteriaAlt;
}>;

export interface BCSMEvent extends Extensible {
  eventTypeBCSM: EventTypeBCSM;
  monitorMode: MonitorMode;
  legID?: LegID;
  dpSpecificCriteria?: DpSpecificCriteria;
  automaticRearm?: null;
}

export type BCSMEvents = BCSMEvent[];

export interface RequestReportBCSMEventArg extends Extensible {
  bcsmEvents: BCSMEvents;
  extensions?: Extensions;
}

export interface RouteSelectFailureSpecificInfo extends Extensible {
  failureCause?: Uint8Array;
}

export interface OCalledPartyBusySpecificInfo extends Extensible {
  busyCause?: Uint8Array;
}

export type ONoAnswerSpecificInfo = Extensible;

export interface OAnswerSpecificInfo extends Extensible {
  destinationAddress?: Uint8Array;
  "or-Call"?: null;
  forwardedCall?: null;
  chargeIndicator?: Uint8Array;
  "ext-basicServiceCode"?: Ext_BasicServiceCode;
  "ext-basicServiceCode2"?: Ext_BasicServiceCode;
}

export type OMidCallSpecificInfo_midCallEvents = OneOf<{
  dTMFDigitsCompleted: Uint8Array;
  dTMFDigitsTimeOut: Uint8Array;
}>;

export interface OMidCallSpecificInfo extends Extensible {
  midCallEvents?: OMidCallSpecificInfo_midCallEvents;
}

export interface ODisconnectSpecificInfo extends Extensible {
  releaseCause?: Uint8Array;
}

export interface TBusySpecificInfo extends Extensible {
  busyCause?: Uint8Array;
  callForwarded?: null;
  routeNotPermitted?: null;
  forwardingDestinationNumber?: Uint8Array;
}

export interface TNoAnswerSpecificInfo extends Extensible {
  callForwarded?: null;
  forwardingDestinationNumber?: Uint8Array;
}

export interface TAnswerSpecificInfo extends Extensible {
  destinationAddress?: Uint8Array;
  "or-Call"?: null;
  forwardedCall?: null;
  chargeIndicator?: Uint8Array;
  "ext-basicServiceCode"?: Ext_BasicServiceCode;
  "ext-basicServiceCode2"?: Ext_BasicServiceCode;
}

export type TMidCallSpecificInfo_midCallEvents = OneOf<{
  dTMFDigitsCompleted: Uint8Array;
  dTMFDigitsTimeOut: Uint8Array;
}>;

export interface TMidCallSpecificInfo extends Extensible {
  midCallEvents?: TMidCallSpecificInfo_midCallEvents;
}

export interface TDisconnectSpecificInfo extends Extensible {
  releaseCause?: Uint8Array;
}

export interface OTermSeizedSpecificInfo extends Extensible {
  locationInformation?: LocationInformation;
}

export interface CallAcceptedSpecificInfo extends Extensible {
  locationInformation?: LocationInformation;
}

export interface OAbandonSpecificInfo extends Extensible {
  routeNotPermitted?: null;
}

export type MetDPCriterionAlt = Extensible;

export type MetDPCriterion = OneOf<{
  enteringCellGlobalId: Uint8Array;
  leavingCellGlobalId: Uint8Array;
  enteringServiceAreaId: Uint8Array;
  leavingServiceAreaId: Uint8Array;
  enteringLocationAreaId: Uint8Array;
  leavingLocationAreaId: Uint8Array;
  "inter-SystemHandOverToUMTS": null;
  "inter-SystemHandOverToGSM": null;
  "inter-PLMNHandOver": null;
  "inter-MSCHandOver": null;
  metDPCriterionAlt: MetDPCriterionAlt;
}>;

export type MetDPCriteriaList = MetDPCriterion[];

export interface OChangeOfPositionSpecificInfo extends Extensible {
  locationInformation?: LocationInformation;
  metDPCriteriaList?: MetDPCriteriaList;
}

export interface TChangeOfPositionSpecificInfo extends Extensible {
  locationInformation?: LocationInformation;
  metDPCriteriaList?: MetDPCriteriaList;
}

export type InitiatorOfServiceChange =
  | "a-side"
  | "b-side"
  | number;

export type NatureOfServiceChange =
  | "userInitiated"
  | "networkInitiated"
  | number;

export interface DpSpecificInfoAlt_oServiceChangeSpecificInfo extends Extensible {
  "ext-basicServiceCode"?: Ext_BasicServiceCode;
  initiatorOfServiceChange?: InitiatorOfServiceChange;
  natureOfServiceChange?: NatureOfServiceChange;
}

export interface DpSpecificInfoAlt_tServiceChangeSpecificInfo extends Extensible {
  "ext-basicServiceCode"?: Ext_BasicServiceCode;
  initiatorOfServiceChange?: InitiatorOfServiceChange;
  natureOfServiceChange?: NatureOfServiceChange;
}

export interface DpSpecificInfoAlt_collectedInfoSpecificInfo extends Extensible {
  calledPartyNumber?: Uint8Array;
}

export interface DpSpecificInfoAlt extends Extensible {
  oServiceChangeSpecificInfo?: DpSpecificInfoAlt_oServiceChangeSpecificInfo;
  tServiceChangeSpecificInfo?: DpSpecificInfoAlt_tServiceChangeSpecificInfo;
  collectedInfoSpecificInfo?: DpSpecificInfoAlt_collectedInfoSpecificInfo;
}

export type EventSpecificInformationBCSM = OneOf<{
  routeSelectFailureSpecificInfo: RouteSelectFailureSpecificInfo;
  oCalledPartyBusySpecificInfo: OCalledPartyBusySpecificInfo;
  oNoAnswerSpecificInfo: ONoAnswerSpecificInfo;
  oAnswerSpecificInfo: OAnswerSpecificInfo;
  oMidCallSpecificInfo: OMidCallSpecificInfo;
  oDisconnectSpecificInfo: ODisconnectSpecificInfo;
  tBusySpecificInfo: TBusySpecificInfo;
  tNoAnswerSpecificInfo: TNoAnswerSpecificInfo;
  tAnswerSpecificInfo: TAnswerSpecificInfo;
  tMidCallSpecificInfo: TMidCallSpecificInfo;
  tDisconnectSpecificInfo: TDisconnectSpecificInfo;
  oTermSeizedSpecificInfo: OTermSeizedSpecificInfo;
  callAcceptedSpecificInfo: CallAcceptedSpecificInfo;
  oAbandonSpecificInfo: OAbandonSpecificInfo;
  oChangeOfPositionSpecificInfo: OChangeOfPositionSpecificInfo;
  tChangeOfPositionSpecificInfo: TChangeOfPositionSpecificInfo;
  dpSpecificInfoAlt: DpSpecificInfoAlt;
}>;

export type ReceivingSideID = OneOf<{
  receivingSideID: Uint8Array;
}>;

export type MiscCallInfo_messageType =
  | "request"
  | "notification"
  | number;

export type MiscCallInfo_dpAssignment =
  | "individualLine"
  | "groupBased"
  | "officeBased"
  | number;

export interface MiscCallInfo extends Extensible {
  messageType: MiscCallInfo_messageType;
  dpAssignment?: MiscCallInfo_dpAssignment;
}

export interface EventReportBCSMArg extends Extensible {
  eventTypeBCSM: EventTypeBCSM;
  eventSpecificInformationBCSM?: EventSpecificInformationBCSM;
  legID?: ReceivingSideID;
  miscCallInfo?: MiscCallInfo;
  extensions?: Extensions;
}

export interface CollectInformationArg extends Extensible {
  extensions?: Extensions;
}

export interface InitiateCallAttemptArg extends Extensible {
  destinationRoutingAddress: DestinationRoutingAddress;
  extensions?: Extensions;
  legToBeCreated?: LegID;
  newCallSegment?: number;
  callingPartyNumber?: Uint8Array;
  callReferenceNumber?: Uint8Array;
  gsmSCFAddress?: Uint8Array;
  "suppress-T-CSI"?: null;
}

export interface InitiateCallAttemptRes extends Extensible {
  supportedCamelPhases?: BitString;
  offeredCamel4Functionalities?: BitString;
  extensions?: Extensions;
  releaseCallArgExtensionAllowed?: null;
}

export type TimerID =
  | "tssf"
  | number;

export interface ResetTimerArg extends Extensible {
  timerID?: TimerID;
  timervalue: number;
  extensions?: Extensions;
  callSegmentID?: number;
}

export type SendingSideID = OneOf<{
  sendingSideID: Uint8Array;
}>;

export type AppendFreeFormatData =
  | "overwrite"
  | "append"
  | number;

export interface CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1 extends Extensible {
  freeFormatData: Uint8Array;
  partyToCharge?: SendingSideID;
  appendFreeFormatData?: AppendFreeFormatData;
}

export type CAMEL_FCIBillingChargingCharacteristics = OneOf<{
  fCIBCCCAMELsequence1: CAMEL_FCIBillingChargingCharacteristics_fCIBCCCAMELsequence1;
}>;

export interface Burst extends Extensible {
  numberOfBursts?: number;
  burstInterval?: number;
  numberOfTonesInBurst?: number;
  toneDuration?: number;
  toneInterval?: number;
}

export interface BurstList extends Extensible {
  warningPeriod?: number;
  bursts: Burst;
}

export type AudibleIndicator = OneOf<{
  tone: boolean;
  burstList: BurstList;
}>;

export interface TimeDurationCharging extends Extensible {
  maxCallPeriodDuration: number;
  releaseIfdurationExceeded?: boolean;
  tariffSwitchInterval?: number;
  audibleIndicator?: AudibleIndicator;
  extensions?: Extensions;
}

export type CAMEL_AChBillingChargingCharacteristics = OneOf<{
  timeDurationCharging: TimeDurationCharging;
}>;

export type AChChargingAddress = OneOf<{
  legID: LegID;
  srfConnection: number;
}>;

export interface ApplyChargingArg extends Extensible {
  aChBillingChargingCharacteristics: CAMEL_AChBillingChargingCharacteristics;
  partyToCharge?: SendingSideID;
  extensions?: Extensions;
  aChChargingAddress?: AChChargingAddress;
}

export interface TimeIfTariffSwitch extends Extensible {
  timeSinceTariffSwitch: number;
  tariffSwitchInterval?: number;
}

export type TimeInformation = OneOf<{
  timeIfNoTariffSwitch: number;
  timeIfTariffSwitch: TimeIfTariffSwitch;
}>;

export interface TimeDurationChargingResult extends Extensible {
  partyToCharge: ReceivingSideID;
  timeInformation: TimeInformation;
  legActive?: boolean;
  callLegReleasedAtTcpExpiry?: null;
  extensions?: Extensions;
  aChChargingAddress?: AChChargingAddress;
}

export type CAMEL_CallResult = OneOf<{
  timeDurationChargingResult: TimeDurationChargingResult;
}>;

export interface GapOnService extends Extensible {
  serviceKey: number;
}

export interface BasicGapCriteria_calledAddressAndService extends Extensible {
  calledAddressValue: Uint8Array;
  serviceKey: number;
}

export interface BasicGapCriteria_callingAddressAndService extends Extensible {
  callingAddressValue: Uint8Array;
  serviceKey: number;
}

export type BasicGapCriteria = OneOf<{
  calledAddressValue: Uint8Array;
  gapOnService: GapOnService;
  calledAddressAndService: BasicGapCriteria_calledAddressAndService;
  callingAddressAndService: BasicGapCriteria_callingAddressAndService;
}>;

export interface CompoundCriteria extends Extensible {
  basicGapCriteria: BasicGapCriteria;
  scfID?: Uint8Array;
}

export type GapCriteria = OneOf<{
  basicGapCriteria: BasicGapCriteria;
  compoundGapCriteria: CompoundCriteria;
}>;

export interface GapIndicators extends Extensible {
  duration: number;
  gapInterval: number;
}

export type ControlType =
  | "sCPOverloaded"
  | "manuallyInitiated"
  | number;

export interface MessageID_text extends Extensible {
  messageContent: string;
  attributes?: Uint8Array;
}

export type MessageID_elementaryMessageIDs = number[];

export type VariablePart = OneOf<{
  integer: number;
  number: Uint8Array;
  time: Uint8Array;
  date: Uint8Array;
  price: Uint8Array;
}>;

export type MessageID_variableMessage_variableParts = VariablePart[];

export interface MessageID_variableMessage extends Extensible {
  elementaryMessageID: number;
  variableParts: MessageID_variableMessage_variableParts;
}

export type MessageID = OneOf<{
  elementaryMessageID: number;
  text: MessageID_text;
  elementaryMessageIDs: MessageID_elementaryMessageIDs;
  variableMessage: MessageID_variableMessage;
}>;

export interface InbandInfo extends Extensible {
  messageID: MessageID;
  numberOfRepetitions?: number;
  duration?: number;
  interval?: number;
}

export interface Tone extends Extensible {
  toneID: number;
  duration?: number;
}

export type InformationToSend = OneOf<{
  inbandInfo: InbandInfo;
  tone: Tone;
}>;

export type GapTreatment = OneOf<{
  informationToSend: InformationToSend;
  releaseCause: Uint8Array;
}>;

export interface CallGapArg extends Extensible {
  gapCriteria: GapCriteria;
  gapIndicators: GapIndicators;
  controlType?: ControlType;
  gapTreatment?: GapTreatment;
  extensions?: Extensions;
}

export type RequestedInformationType =
  | "callAttemptElapsedTime"
  | "callStopTime"
  | "callConnectedElapsedTime"
  | "releaseCause"
  | number;

export type RequestedInformationValue = OneOf<{
  callAttemptElapsedTimeValue: number;
  callStopTimeValue: Uint8Array;
  callConnectedElapsedTimeValue: number;
  releaseCauseValue: Uint8Array;
}>;

export interface RequestedInformation extends Extensible {
  requestedInformationType: RequestedInformationType;
  requestedInformationValue: RequestedInformationValue;
}

export type RequestedInformationList = RequestedInformation[];

export interface CallInformationReportArg extends Extensible {
  requestedInformationList: RequestedInformationList;
  extensions?: Extensions;
  legID?: ReceivingSideID;
}

export type RequestedInformationTypeList = RequestedInformationType[];

export interface CallInformationRequestArg extends Extensible {
  requestedInformationTypeList: RequestedInformationTypeList;
  extensions?: Extensions;
  legID?: SendingSideID;
}

export interface CAI_GSM0224 extends Extensible {
  e1?: number;
  e2?: number;
  e3?: number;
  e4?: number;
  e5?: number;
  e6?: number;
  e7?: number;
}

export interface AOCSubsequent extends Extensible {
  "cAI-GSM0224": CAI_GSM0224;
  tariffSwitchInterval?: number;
}

export interface AOCBeforeAnswer extends Extensible {
  aOCInitial: CAI_GSM0224;
  aOCSubsequent?: AOCSubsequent;
}

export type CAMEL_SCIBillingChargingCharacteristicsAlt = Extensible;

export type CAMEL_SCIBillingChargingCharacteristics = OneOf<{
  aOCBeforeAnswer: AOCBeforeAnswer;
  aOCAfterAnswer: AOCSubsequent;
  "aOC-extension": CAMEL_SCIBillingChargingCharacteristicsAlt;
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
  callSegmentID?: number;
  requestAnnouncementStartedNotification?: boolean;
}

export type ErrorTreatment =
  | "stdErrorAndInfo"
  | "help"
  | "repeatPrompt"
  | number;

export interface CollectedDigits extends Extensible {
  minimumNbOfDigits?: number;
  maximumNbOfDigits: number;
  endOfReplyDigit?: Uint8Array;
  cancelDigit?: Uint8Array;
  startDigit?: Uint8Array;
  firstDigitTimeOut?: number;
  interDigitTimeOut?: number;
  errorTreatment?: ErrorTreatment;
  interruptableAnnInd?: boolean;
  voiceInformation?: boolean;
  voiceBack?: boolean;
}

export type CollectedInfo = OneOf<{
  collectedDigits: CollectedDigits;
}>;

export interface PromptAndCollectUserInformationArg extends Extensible {
  collectedInfo: CollectedInfo;
  disconnectFromIPForbidden?: boolean;
  informationToSend?: InformationToSend;
  extensions?: Extensions;
  callSegmentID?: number;
  requestAnnouncementStartedNotification?: boolean;
}

export type ReceivedInformationArg = OneOf<{
  digitsResponse: Uint8Array;
}>;

export type SpecializedResourceReportArg = OneOf<{
  allAnnouncementsComplete: null;
  firstAnnouncementStarted: null;
}>;

export interface CallSegmentToCancel extends Extensible {
  invokeID?: number;
  callSegmentID?: number;
}

export type CancelArg = OneOf<{
  invokeID: number;
  allRequests: null;
  callSegmentToCancel: CallSegmentToCancel;
}>;

export type EventTypeSMS =
  | "sms-CollectedInfo"
  | "o-smsFailure"
  | "o-smsSubmission"
  | "sms-DeliveryRequested"
  | "t-smsFailure"
  | "t-smsDelivery"
  | number;

export interface LocationInformationGPRS extends Extensible {
  cellGlobalIdOrServiceAreaIdOrLAI?: Uint8Array;
  routeingAreaIdentity?: Uint8Array;
  geographicalInformation?: Uint8Array;
  "sgsn-Number"?: Uint8Array;
  selectedLSAIdentity?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "sai-Present"?: null;
  userCSGInformation?: UserCSGInformation;
}

export interface GPRSMSClass extends Extensible {
  mSNetworkCapability: Uint8Array;
  mSRadioAccessCapability?: Uint8Array;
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
  "ms-Classmark2"?: Uint8Array;
  gPRSMSClass?: GPRSMSClass;
  iMEI?: Uint8Array;
  calledPartyNumber?: Uint8Array;
}

export interface CAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1 extends Extensible {
  freeFormatData: Uint8Array;
  appendFreeFormatData?: AppendFreeFormatData;
}

export type CAMEL_FCISMSBillingChargingCharacteristics = OneOf<{
  fCIBCCCAMELsequence1: CAMEL_FCISMSBillingChargingCharacteristics_fCIBCCCAMELsequence1;
}>;

export interface ConnectSMSArg extends Extensible {
  callingPartysNumber?: Uint8Array;
  destinationSubscriberNumber?: Uint8Array;
  sMSCAddress?: Uint8Array;
  extensions?: Extensions;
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

export type MO_SMSCause =
  | "systemFailure"
  | "unexpectedDataValue"
  | "facilityNotSupported"
  | "sM-DeliveryFailure"
  | "releaseFromRadioInterface"
  | number;

export interface O_smsFailureSpecificInfo extends Extensible {
  failureCause?: MO_SMSCause;
}

export type O_smsSubmissionSpecificInfo = Extensible;

export interface T_smsFailureSpecificInfo extends Extensible {
  failureCause?: Uint8Array;
}

export type T_smsDeliverySpecificInfo = Extensible;

export type EventSpecificInformationSMS = OneOf<{
  "o-smsFailureSpecificInfo": O_smsFailureSpecificInfo;
  "o-smsSubmissionSpecificInfo": O_smsSubmissionSpecificInfo;
  "t-smsFailureSpecificInfo": T_smsFailureSpecificInfo;
  "t-smsDeliverySpecificInfo": T_smsDeliverySpecificInfo;
}>;

export interface EventReportSMSArg extends Extensible {
  eventTypeSMS: EventTypeSMS;
  eventSpecificInformationSMS?: EventSpecificInformationSMS;
  miscCallInfo?: MiscCallInfo;
  extensions?: Extensions;
}

export interface ResetTimerSMSArg extends Extensible {
  timerID?: TimerID;
  timervalue: number;
  extensions?: Extensions;
}

export type ChargingCharacteristics = OneOf<{
  maxTransferredVolume: number;
  maxElapsedTime: number;
}>;

export interface ApplyChargingGPRSArg extends Extensible {
  chargingCharacteristics: ChargingCharacteristics;
  tariffSwitchInterval?: number;
  pDPID?: Uint8Array;
}

export interface TransferredVolume_volumeIfTariffSwitch extends Extensible {
  volumeSinceLastTariffSwitch: number;
  volumeTariffSwitchInterval?: number;
}

export type TransferredVolume = OneOf<{
  volumeIfNoTariffSwitch: number;
  volumeIfTariffSwitch: TransferredVolume_volumeIfTariffSwitch;
}>;

export interface ElapsedTime_timeGPRSIfTariffSwitch extends Extensible {
  timeGPRSSinceLastTariffSwitch: number;
  timeGPRSTariffSwitchInterval?: number;
}

export type ElapsedTime = OneOf<{
  timeGPRSIfNoTariffSwitch: number;
  timeGPRSIfTariffSwitch: ElapsedTime_timeGPRSIfTariffSwitch;
}>;

export type ChargingResult = OneOf<{
  transferredVolume: TransferredVolume;
  elapsedTime: ElapsedTime;
}>;

export type GPRS_QoS = OneOf<{
  "short-QoS-format": Uint8Array;
  "long-QoS-format": Uint8Array;
}>;

export interface GPRS_QoS_Extension extends Extensible {
  "supplement-to-long-QoS-format": Uint8Array;
  additionalSupplement?: Uint8Array;
}

export interface QualityOfService extends Extensible {
  "requested-QoS"?: GPRS_QoS;
  "subscribed-QoS"?: GPRS_QoS;
  "negotiated-QoS"?: GPRS_QoS;
  "requested-QoS-Extension"?: GPRS_QoS_Extension;
  "subscribed-QoS-Extension"?: GPRS_QoS_Extension;
  "negotiated-QoS-Extension"?: GPRS_QoS_Extension;
}

export interface TransferredVolumeRollOver_rO_VolumeIfTariffSwitch extends Extensible {
  "rO-VolumeSinceLastTariffSwitch"?: number;
  "rO-VolumeTariffSwitchInterval"?: number;
}

export type TransferredVolumeRollOver = OneOf<{
  "rO-VolumeIfNoTariffSwitch": number;
  "rO-VolumeIfTariffSwitch": TransferredVolumeRollOver_rO_VolumeIfTariffSwitch;
}>;

export interface ElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch extends Extensible {
  "rO-TimeGPRSSinceLastTariffSwitch"?: number;
  "rO-TimeGPRSTariffSwitchInterval"?: number;
}

export type ElapsedTimeRollOver = OneOf<{
  "rO-TimeGPRSIfNoTariffSwitch": number;
  "rO-TimeGPRSIfTariffSwitch": ElapsedTimeRollOver_rO_TimeGPRSIfTariffSwitch;
}>;

export type ChargingRollOver = OneOf<{
  transferredVolumeRollOver: TransferredVolumeRollOver;
  elapsedTimeRollOver: ElapsedTimeRollOver;
}>;

export interface ApplyChargingReportGPRSArg extends Extensible {
  chargingResult: ChargingResult;
  qualityOfService?: QualityOfService;
  active?: boolean;
  pDPID?: Uint8Array;
  chargingRollOver?: ChargingRollOver;
}

export interface CancelGPRSArg extends Extensible {
  pDPID?: Uint8Array;
}

export interface ConnectGPRSArg extends Extensible {
  accessPointName: Uint8Array;
  pdpID?: Uint8Array;
}

export interface ContinueGPRSArg extends Extensible {
  pDPID?: Uint8Array;
}

export interface EntityReleasedGPRSArg extends Extensible {
  gPRSCause: Uint8Array;
  pDPID?: Uint8Array;
}

export interface CAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1 extends Extensible {
  freeFormatData: Uint8Array;
  pDPID?: Uint8Array;
  appendFreeFormatData?: AppendFreeFormatData;
}

export interface CAMEL_FCIGPRSBillingChargingCharacteristics extends Extensible {
  fCIBCCCAMELsequence1: CAMEL_FCIGPRSBillingChargingCharacteristics_fCIBCCCAMELsequence1;
}

export type GPRSEventType =
  | "attach"
  | "attachChangeOfPosition"
  | "detached"
  | "pdp-ContextEstablishment"
  | "pdp-ContextEstablishmentAcknowledgement"
  | "disconnect"
  | "pdp-ContextChangeOfPosition"
  | number;

export interface EndUserAddress extends Extensible {
  pDPTypeOrganization: Uint8Array;
  pDPTypeNumber: Uint8Array;
  pDPAddress?: Uint8Array;
}

export type PDPInitiationType =
  | "mSInitiated"
  | "networkInitiated"
  | number;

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
  iMEI?: Uint8Array;
}

export interface ReleaseGPRSArg extends Extensible {
  gprsCause: Uint8Array;
  pDPID?: Uint8Array;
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

export type InitiatingEntity =
  | "mobileStation"
  | "sgsn"
  | "hlr"
  | "ggsn"
  | number;

export interface DetachSpecificInformation extends Extensible {
  initiatingEntity?: InitiatingEntity;
  routeingAreaUpdate?: null;
}

export interface DisconnectSpecificInformation extends Extensible {
  initiatingEntity?: InitiatingEntity;
  routeingAreaUpdate?: null;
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

export interface GPRSEvent extends Extensible {
  gPRSEventType: GPRSEventType;
  monitorMode: MonitorMode;
}

export type RequestReportGPRSEventArg_gPRSEvent = GPRSEvent[];

export interface RequestReportGPRSEventArg extends Extensible {
  gPRSEvent: RequestReportGPRSEventArg_gPRSEvent;
  pDPID?: Uint8Array;
}

export interface ResetTimerGPRSArg extends Extensible {
  timerID?: TimerID;
  timervalue: number;
}

export interface AOCGPRS extends Extensible {
  aOCInitial: CAI_GSM0224;
  aOCSubsequent?: AOCSubsequent;
}

export interface CAMEL_SCIGPRSBillingChargingCharacteristics extends Extensible {
  aOCGPRS: AOCGPRS;
  pDPID?: Uint8Array;
}

export interface SendChargingInformationGPRSArg extends Extensible {
  sCIGPRSBillingChargingCharacteristics: CAMEL_SCIGPRSBillingChargingCharacteristics;
}

export interface DisconnectForwardConnectionWithArgumentArg extends Extensible {
  callSegmentID?: number;
  extensions?: Extensions;
}

export type LegOrCallSegment = OneOf<{
  callSegmentID: number;
  legID: LegID;
}>;

export interface ContinueWithArgumentArgExtension extends Extensible {
  "suppress-D-CSI"?: null;
  "suppress-N-CSI"?: null;
  suppressOutgoingCallBarring?: null;
  legOrCallSegment?: LegOrCallSegment;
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
  "bor-InterrogationRequested"?: null;
  "suppress-O-CSI"?: null;
  continueWithArgumentArgExtension?: ContinueWithArgumentArgExtension;
}

export interface DisconnectLegArg extends Extensible {
  legToBeReleased: LegID;
  releaseCause?: Uint8Array;
  extensions?: Extensions;
}

export interface MoveLegArg extends Extensible {
  legIDToMove: LegID;
  extensions?: Extensions;
}

export interface SplitLegArg extends Extensible {
  legToBeSplit: LegID;
  newCallSegment?: number;
  extensions?: Extensions;
}

export interface CallSegmentFailure extends Extensible {
  callSegmentID?: number;
  cause?: Uint8Array;
}

export interface BCSM_Failure extends Extensible {
  legID?: LegID;
  cause?: Uint8Array;
}

export type EntityReleasedArg = OneOf<{
  callSegmentFailure: CallSegmentFailure;
  "bCSM-Failure": BCSM_Failure;
}>;

export interface PlayToneArg extends Extensible {
  legOrCallSegment: LegOrCallSegment;
  bursts: Burst;
  extensions?: Extensions;
}

export type CancelFailedParameter_problem =
  | "unknownOperation"
  | "tooLate"
  | "operationNotCancellable"
  | number;

export interface CancelFailedParameter extends Extensible {
  problem: CancelFailedParameter_problem;
  operation: number;
}

export type RequestedInfoErrorParameter =
  | "unknownRequestedInfo"
  | "requestedInfoNotAvailable"
  | number;

export type UnavailableNetworkResource =
  | "unavailableResources"
  | "componentFailure"
  | "basicCallProcessingException"
  | "resourceStatusFailure"
  | "endUserFailure"
  | number;

export type TaskRefusedParameter =
  | "generic"
  | "unobtainable"
  | "congestion"
  | number;

export type CAP_U_ABORT_REASON =
  | "no-reason-given"
  | "application-timer-expired"
  | "not-allowed-procedures"
  | "abnormal-processing"
  | "congestion"
  | "invalid-reference"
  | "missing-reference"
  | "overlapping-dialogue"
  | number;

export interface CAP_GPRS_ReferenceNumber extends Extensible {
  destinationReference?: number;
  originationReference?: number;
}
