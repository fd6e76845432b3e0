// Generated from asn1/ by "npm run generate". Do not edit.
import type { BitString, Extensible, OneOf } from '../../../asn1/ber/values.ts';

export interface Operations {
  updateLocation: { argument: UpdateLocationArg; result: UpdateLocationRes };
  provideRoamingNumber: { argument: ProvideRoamingNumberArg; result: ProvideRoamingNumberRes };
  noteSubscriberDataModified: { argument: NoteSubscriberDataModifiedArg; result: NoteSubscriberDataModifiedRes };
  resumeCallHandling: { argument: ResumeCallHandlingArg; result: ResumeCallHandlingRes };
  insertSubscriberData: { argument: InsertSubscriberDataArg; result: InsertSubscriberDataRes };
  deleteSubscriberData: { argument: DeleteSubscriberDataArg; result: DeleteSubscriberDataRes };
  sendRoutingInfo: { argument: SendRoutingInfoArg; result: SendRoutingInfoRes };
  restoreData: { argument: RestoreDataArg; result: RestoreDataRes };
  "processUnstructuredSS-Request": { argument: USSD_Arg; result: USSD_Res };
  "unstructuredSS-Request": { argument: USSD_Arg; result: USSD_Res };
  "unstructuredSS-Notify": { argument: USSD_Arg; result: undefined };
  anyTimeSubscriptionInterrogation: { argument: AnyTimeSubscriptionInterrogationArg; result: AnyTimeSubscriptionInterrogationRes };
  anyTimeModification: { argument: AnyTimeModificationArg; result: AnyTimeModificationRes };
  provideSubscriberInfo: { argument: ProvideSubscriberInfoArg; result: ProvideSubscriberInfoRes };
  anyTimeInterrogation: { argument: AnyTimeInterrogationArg; result: AnyTimeInterrogationRes };
  "ss-InvocationNotification": { argument: SS_InvocationNotificationArg; result: SS_InvocationNotificationRes };
  cancelLocation: { argument: undefined; result: undefined };
  sendParameters: { argument: undefined; result: undefined };
  registerSS: { argument: undefined; result: undefined };
  eraseSS: { argument: undefined; result: undefined };
  activateSS: { argument: undefined; result: undefined };
  deactivateSS: { argument: undefined; result: undefined };
  interrogateSS: { argument: undefined; result: undefined };
  authenticationFailureReport: { argument: undefined; result: undefined };
  registerPassword: { argument: undefined; result: undefined };
  getPassword: { argument: undefined; result: undefined };
  "processUnstructuredSS-Data": { argument: undefined; result: undefined };
  releaseResources: { argument: undefined; result: undefined };
  "mt-ForwardSM-VGCS": { argument: undefined; result: undefined };
  updateGprsLocation: { argument: undefined; result: undefined };
  sendRoutingInfoForGprs: { argument: undefined; result: undefined };
  failureReport: { argument: undefined; result: undefined };
  noteMsPresentForGprs: { argument: undefined; result: undefined };
  performHandover: { argument: undefined; result: undefined };
  sendEndSignal: { argument: undefined; result: undefined };
  performSubsequentHandover: { argument: undefined; result: undefined };
  provideSIWFSNumber: { argument: undefined; result: undefined };
  sIWFSSignallingModify: { argument: undefined; result: undefined };
  processAccessSignalling: { argument: undefined; result: undefined };
  forwardAccessSignalling: { argument: undefined; result: undefined };
  noteInternalHandover: { argument: undefined; result: undefined };
  cancelVcsgLocation: { argument: undefined; result: undefined };
  reset: { argument: undefined; result: undefined };
  forwardCheckSS: { argument: undefined; result: undefined };
  prepareGroupCall: { argument: undefined; result: undefined };
  sendGroupCallEndSignal: { argument: undefined; result: undefined };
  processGroupCallSignalling: { argument: undefined; result: undefined };
  forwardGroupCallSignalling: { argument: undefined; result: undefined };
  checkIMEI: { argument: undefined; result: undefined };
  "mt-forwardSM": { argument: undefined; result: undefined };
  sendRoutingInfoForSM: { argument: undefined; result: undefined };
  "mo-forwardSM": { argument: undefined; result: undefined };
  "reportSM-DeliveryStatus": { argument: undefined; result: undefined };
  noteSubscriberPresent: { argument: undefined; result: undefined };
  alertServiceCentreWithoutResult: { argument: undefined; result: undefined };
  activateTraceMode: { argument: undefined; result: undefined };
  deactivateTraceMode: { argument: undefined; result: undefined };
  traceSubscriberActivity: { argument: undefined; result: undefined };
  updateVcsgLocation: { argument: undefined; result: undefined };
  beginSubscriberActivity: { argument: undefined; result: undefined };
  sendIdentification: { argument: undefined; result: undefined };
  sendAuthenticationInfo: { argument: undefined; result: undefined };
  sendIMSI: { argument: undefined; result: undefined };
  informServiceCentre: { argument: undefined; result: undefined };
  alertServiceCentre: { argument: undefined; result: undefined };
  readyForSM: { argument: undefined; result: undefined };
  purgeMS: { argument: undefined; result: undefined };
  prepareHandover: { argument: undefined; result: undefined };
  prepareSubsequentHandover: { argument: undefined; result: undefined };
  setReportingState: { argument: undefined; result: undefined };
  statusReport: { argument: undefined; result: undefined };
  remoteUserFree: { argument: undefined; result: undefined };
  "registerCC-Entry": { argument: undefined; result: undefined };
  "eraseCC-Entry": { argument: undefined; result: undefined };
  secureTransportClass1: { argument: undefined; result: undefined };
  secureTransportClass2: { argument: undefined; result: undefined };
  secureTransportClass3: { argument: undefined; result: undefined };
  secureTransportClass4: { argument: undefined; result: undefined };
  provideSubscriberLocation: { argument: undefined; result: undefined };
  sendGroupCallInfo: { argument: undefined; result: undefined };
  sendRoutingInfoForLCS: { argument: undefined; result: undefined };
  subscriberLocationReport: { argument: undefined; result: undefined };
  "ist-Alert": { argument: undefined; result: undefined };
  "ist-Command": { argument: undefined; result: undefined };
  "noteMM-Event": { argument: undefined; result: undefined };
}

export interface Errors {
  unknownSubscriber: UnknownSubscriberParam | undefined;
  unidentifiedSubscriber: UnidentifiedSubParam | undefined;
  roamingNotAllowed: RoamingNotAllowedParam | undefined;
  illegalSubscriber: IllegalSubscriberParam | undefined;
  bearerServiceNotProvisioned: BearerServNotProvParam | undefined;
  teleserviceNotProvisioned: TeleservNotProvParam | undefined;
  illegalEquipment: IllegalEquipmentParam | undefined;
  callBarred: CallBarredParam | undefined;
  forwardingViolation: ForwardingViolationParam | undefined;
  "cug-Reject": CUG_RejectParam | undefined;
  "illegalSS-Operation": IllegalSS_OperationParam | undefined;
  "ss-ErrorStatus": Uint8Array | undefined;
  "ss-NotAvailable": SS_NotAvailableParam | undefined;
  "ss-SubscriptionViolation": SS_SubscriptionViolationParam | undefined;
  "ss-Incompatibility": SS_IncompatibilityCause | undefined;
  facilityNotSupported: FacilityNotSupParam | undefined;
  absentSubscriber: AbsentSubscriberParam | undefined;
  systemFailure: SystemFailureParam | undefined;
  dataMissing: DataMissingParam | undefined;
  unexpectedDataValue: UnexpectedDataParam | undefined;
  noRoamingNumberAvailable: NoRoamingNbParam | undefined;
  numberChanged: NumberChangedParam | undefined;
  busySubscriber: BusySubscriberParam | undefined;
  noSubscriberReply: NoSubscriberReplyParam | undefined;
  forwardingFailed: ForwardingFailedParam | undefined;
  "or-NotAllowed": OR_NotAllowedParam | undefined;
  "ati-NotAllowed": ATI_NotAllowedParam | undefined;
  "atsi-NotAllowed": ATSI_NotAllowedParam | undefined;
  "atm-NotAllowed": ATM_NotAllowedParam | undefined;
  informationNotAvailable: InformationNotAvailableParam | undefined;
  unknownAlphabet: undefined;
  "ussd-Busy": undefined;
  unknownBaseStation: undefined;
  unknownMSC: undefined;
  secureTransportError: undefined;
  absentSubscriberSM: undefined;
  unknownEquipment: undefined;
  ongoingGroupCall: undefined;
  invalidTargetBaseStation: undefined;
  noRadioResourceAvailable: undefined;
  noHandoverNumberAvailable: undefined;
  subsequentHandoverFailure: undefined;
  incompatibleTerminal: undefined;
  shortTermDenial: undefined;
  longTermDenial: undefined;
  "subscriberBusyForMT-SMS": undefined;
  "sm-DeliveryFailure": undefined;
  messageWaitingListFull: undefined;
  "pw-RegistrationFailure": undefined;
  "negativePW-Check": undefined;
  tracingBufferFull: undefined;
  targetCellOutsideGroupCallArea: undefined;
  "numberOfPW-AttemptsViolation": undefined;
  noGroupCallNumberAvailable: undefined;
  resourceLimitation: undefined;
  unauthorizedRequestingNetwork: undefined;
  unauthorizedLCSClient: undefined;
  positionMethodFailure: undefined;
  unknownOrUnreachableLCSClient: undefined;
  "mm-EventNotSupported": undefined;
}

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

export type IST_SupportIndicator =
  | "basicISTSupported"
  | "istCommandSupported"
  | number;

export type SuperChargerInfo = OneOf<{
  sendSubscriberData: null;
  subscriberDataStored: Uint8Array;
}>;

export interface VLR_Capability extends Extensible {
  supportedCamelPhases?: BitString;
  extensionContainer?: ExtensionContainer;
  solsaSupportIndicator?: null;
  istSupportIndicator?: IST_SupportIndicator;
  superChargerSupportedInServingNetworkEntity?: SuperChargerInfo;
  "longFTN-Supported"?: null;
  "supportedLCS-CapabilitySets"?: BitString;
  offeredCamel4CSIs?: BitString;
  "supportedRAT-TypesIndicator"?: BitString;
  "longGroupID-Supported"?: null;
  mtRoamingForwardingSupported?: null;
  "msisdn-lessOperation-Supported"?: null;
  "reset-ids-Supported"?: null;
}

export interface ADD_Info extends Extensible {
  imeisv: Uint8Array;
  skipSubscriberDataUpdate?: null;
}

export type LocationArea = OneOf<{
  laiFixedLength: Uint8Array;
  lac: Uint8Array;
}>;

export type PagingArea = LocationArea[];

export type EPLMN_List = Uint8Array[];

export interface NetworkNodeDiameterAddress extends Extensible {
  "diameter-Name": Uint8Array;
  "diameter-Realm": Uint8Array;
}

export interface UpdateLocationArg extends Extensible {
  imsi: Uint8Array;
  "msc-Number": Uint8Array;
  "vlr-Number": Uint8Array;
  lmsi?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "vlr-Capability"?: VLR_Capability;
  informPreviousNetworkEntity?: null;
  "cs-LCS-NotSupportedByUE"?: null;
  "v-gmlc-Address"?: Uint8Array;
  "add-info"?: ADD_Info;
  pagingArea?: PagingArea;
  skipSubscriberDataUpdate?: null;
  restorationIndicator?: null;
  "eplmn-List"?: EPLMN_List;
  "mme-DiameterAddress"?: NetworkNodeDiameterAddress;
}

export interface UpdateLocationRes extends Extensible {
  "hlr-Number": Uint8Array;
  extensionContainer?: ExtensionContainer;
  "add-Capability"?: null;
  "pagingArea-Capability"?: null;
}

export type ProtocolId =
  | "gsm-0408"
  | "gsm-0806"
  | "gsm-BSSMAP"
  | "ets-300102-1"
  | number;

export interface ExternalSignalInfo extends Extensible {
  protocolId: ProtocolId;
  signalInfo: Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export type Ext_ProtocolId =
  | "ets-300356"
  | number;

export interface Ext_ExternalSignalInfo extends Extensible {
  "ext-ProtocolId": Ext_ProtocolId;
  signalInfo: Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export interface ProvideRoamingNumberArg extends Extensible {
  imsi: Uint8Array;
  "msc-Number": Uint8Array;
  msisdn?: Uint8Array;
  lmsi?: Uint8Array;
  "gsm-BearerCapability"?: ExternalSignalInfo;
  networkSignalInfo?: ExternalSignalInfo;
  suppressionOfAnnouncement?: null;
  "gmsc-Address"?: Uint8Array;
  callReferenceNumber?: Uint8Array;
  "or-Interrogation"?: null;
  extensionContainer?: ExtensionContainer;
  alertingPattern?: Uint8Array;
  "ccbs-Call"?: null;
  supportedCamelPhasesInInterrogatingNode?: BitString;
  additionalSignalInfo?: Ext_ExternalSignalInfo;
  orNotSupportedInGMSC?: null;
  "pre-pagingSupported"?: null;
  "longFTN-Supported"?: null;
  "suppress-VT-CSI"?: null;
  offeredCamel4CSIsInInterrogatingNode?: BitString;
  mtRoamingRetrySupported?: null;
  pagingArea?: PagingArea;
  callPriority?: number;
  "mtrf-Indicator"?: null;
  "oldMSC-Number"?: Uint8Array;
  "lastUsedLtePLMN-Id"?: Uint8Array;
}

export interface ProvideRoamingNumberRes extends Extensible {
  roamingNumber: Uint8Array;
  extensionContainer?: ExtensionContainer;
  releaseResourcesSupported?: null;
  "vmsc-Address"?: Uint8Array;
}

export type Ext_BasicServiceCode = OneOf<{
  "ext-BearerService": Uint8Array;
  "ext-Teleservice": Uint8Array;
}>;

export interface Ext_ForwFeature extends Extensible {
  basicService?: Ext_BasicServiceCode;
  "ss-Status": Uint8Array;
  forwardedToNumber?: Uint8Array;
  forwardedToSubaddress?: Uint8Array;
  forwardingOptions?: Uint8Array;
  noReplyConditionTime?: number;
  extensionContainer?: ExtensionContainer;
  longForwardedToNumber?: Uint8Array;
}

export type Ext_ForwFeatureList = Ext_ForwFeature[];

export interface Ext_ForwardingInfoFor_CSE extends Extensible {
  "ss-Code": Uint8Array;
  forwardingFeatureList: Ext_ForwFeatureList;
  notificationToCSE?: null;
  extensionContainer?: ExtensionContainer;
}

export interface Ext_CallBarringFeature extends Extensible {
  basicService?: Ext_BasicServiceCode;
  "ss-Status": Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export type Ext_CallBarFeatureList = Ext_CallBarringFeature[];

export interface Ext_CallBarringInfoFor_CSE extends Extensible {
  "ss-Code": Uint8Array;
  callBarringFeatureList: Ext_CallBarFeatureList;
  password?: string;
  wrongPasswordAttemptsCounter?: number;
  notificationToCSE?: null;
  extensionContainer?: ExtensionContainer;
}

export interface ODB_Data extends Extensible {
  "odb-GeneralData": BitString;
  "odb-HPLMN-Data"?: BitString;
  extensionContainer?: ExtensionContainer;
}

export interface ODB_Info extends Extensible {
  "odb-Data": ODB_Data;
  notificationToCSE?: null;
  extensionContainer?: ExtensionContainer;
}

export type O_BcsmTriggerDetectionPoint =
  | "collectedInfo"
  | "routeSelectFailure"
  | number;

export type DefaultCallHandling =
  | "continueCall"
  | "releaseCall"
  | number;

export interface O_BcsmCamelTDPData extends Extensible {
  "o-BcsmTriggerDetectionPoint": O_BcsmTriggerDetectionPoint;
  serviceKey: number;
  "gsmSCF-Address": Uint8Array;
  defaultCallHandling: DefaultCallHandling;
  extensionContainer?: ExtensionContainer;
}

export type O_BcsmCamelTDPDataList = O_BcsmCamelTDPData[];

export interface O_CSI extends Extensible {
  "o-BcsmCamelTDPDataList": O_BcsmCamelTDPDataList;
  extensionContainer?: ExtensionContainer;
  camelCapabilityHandling?: number;
  notificationToCSE?: null;
  csiActive?: null;
}

export type MatchType =
  | "inhibiting"
  | "enabling"
  | number;

export type DestinationNumberList = Uint8Array[];

export type DestinationNumberLengthList = number[];

export interface DestinationNumberCriteria extends Extensible {
  matchType: MatchType;
  destinationNumberList?: DestinationNumberList;
  destinationNumberLengthList?: DestinationNumberLengthList;
}

export type BasicServiceCriteria = Ext_BasicServiceCode[];

export type CallTypeCriteria =
  | "forwarded"
  | "notForwarded"
  | number;

export type O_CauseValueCriteria = Uint8Array[];

export interface O_BcsmCamelTDP_Criteria extends Extensible {
  "o-BcsmTriggerDetectionPoint": O_BcsmTriggerDetectionPoint;
  destinationNumberCriteria?: DestinationNumberCriteria;
  basicServiceCriteria?: BasicServiceCriteria;
  callTypeCriteria?: CallTypeCriteria;
  "o-CauseValueCriteria"?: O_CauseValueCriteria;
  extensionContainer?: ExtensionContainer;
}

export type O_BcsmCamelTDPCriteriaList = O_BcsmCamelTDP_Criteria[];

export interface DP_AnalysedInfoCriterium extends Extensible {
  dialledNumber: Uint8Array;
  serviceKey: number;
  "gsmSCF-Address": Uint8Array;
  defaultCallHandling: DefaultCallHandling;
  extensionContainer?: ExtensionContainer;
}

export type DP_AnalysedInfoCriteriaList = DP_AnalysedInfoCriterium[];

export interface D_CSI extends Extensible {
  "dp-AnalysedInfoCriteriaList"?: DP_AnalysedInfoCriteriaList;
  camelCapabilityHandling?: number;
  extensionContainer?: ExtensionContainer;
  notificationToCSE?: null;
  "csi-Active"?: null;
}

export type T_BcsmTriggerDetectionPoint =
  | "termAttemptAuthorized"
  | "tBusy"
  | "tNoAnswer"
  | number;

export interface T_BcsmCamelTDPData extends Extensible {
  "t-BcsmTriggerDetectionPoint": T_BcsmTriggerDetectionPoint;
  serviceKey: number;
  "gsmSCF-Address": Uint8Array;
  defaultCallHandling: DefaultCallHandling;
  extensionContainer?: ExtensionContainer;
}

export type T_BcsmCamelTDPDataList = T_BcsmCamelTDPData[];

export interface T_CSI extends Extensible {
  "t-BcsmCamelTDPDataList": T_BcsmCamelTDPDataList;
  extensionContainer?: ExtensionContainer;
  camelCapabilityHandling?: number;
  notificationToCSE?: null;
  "csi-Active"?: null;
}

export type T_CauseValueCriteria = Uint8Array[];

export interface T_BCSM_CAMEL_TDP_Criteria extends Extensible {
  "t-BCSM-TriggerDetectionPoint": T_BcsmTriggerDetectionPoint;
  basicServiceCriteria?: BasicServiceCriteria;
  "t-CauseValueCriteria"?: T_CauseValueCriteria;
}

export type T_BCSM_CAMEL_TDP_CriteriaList = T_BCSM_CAMEL_TDP_Criteria[];

export type GPRS_TriggerDetectionPoint =
  | "attach"
  | "attachChangeOfPosition"
  | "pdp-ContextEstablishment"
  | "pdp-ContextEstablishmentAcknowledgement"
  | "pdp-ContextChangeOfPosition"
  | number;

export type DefaultGPRS_Handling =
  | "continueTransaction"
  | "releaseTransaction"
  | number;

export interface GPRS_CamelTDPData extends Extensible {
  "gprs-TriggerDetectionPoint": GPRS_TriggerDetectionPoint;
  serviceKey: number;
  "gsmSCF-Address": Uint8Array;
  defaultSessionHandling: DefaultGPRS_Handling;
  extensionContainer?: ExtensionContainer;
}

export type GPRS_CamelTDPDataList = GPRS_CamelTDPData[];

export interface GPRS_CSI extends Extensible {
  "gprs-CamelTDPDataList"?: GPRS_CamelTDPDataList;
  camelCapabilityHandling?: number;
  extensionContainer?: ExtensionContainer;
  notificationToCSE?: null;
  "csi-Active"?: null;
}

export type SMS_TriggerDetectionPoint =
  | "sms-CollectedInfo"
  | "sms-DeliveryRequest"
  | number;

export type DefaultSMS_Handling =
  | "continueTransaction"
  | "releaseTransaction"
  | number;

export interface SMS_CAMEL_TDP_Data extends Extensible {
  "sms-TriggerDetectionPoint": SMS_TriggerDetectionPoint;
  serviceKey: number;
  "gsmSCF-Address": Uint8Array;
  "defaultSMS-Handling": DefaultSMS_Handling;
  extensionContainer?: ExtensionContainer;
}

export type SMS_CAMEL_TDP_DataList = SMS_CAMEL_TDP_Data[];

export interface SMS_CSI extends Extensible {
  "sms-CAMEL-TDP-DataList"?: SMS_CAMEL_TDP_DataList;
  camelCapabilityHandling?: number;
  extensionContainer?: ExtensionContainer;
  notificationToCSE?: null;
  "csi-Active"?: null;
}

export type SS_EventList = Uint8Array[];

export interface SS_CamelData extends Extensible {
  "ss-EventList": SS_EventList;
  "gsmSCF-Address": Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export interface SS_CSI extends Extensible {
  "ss-CamelData": SS_CamelData;
  extensionContainer?: ExtensionContainer;
  notificationToCSE?: null;
  "csi-Active"?: null;
}

export type MobilityTriggers = Uint8Array[];

export interface M_CSI extends Extensible {
  mobilityTriggers: MobilityTriggers;
  serviceKey: number;
  "gsmSCF-Address": Uint8Array;
  extensionContainer?: ExtensionContainer;
  notificationToCSE?: null;
  "csi-Active"?: null;
}

export type MT_SMS_TPDU_Type =
  | "sms-DELIVER"
  | "sms-SUBMIT-REPORT"
  | "sms-STATUS-REPORT"
  | number;

export type TPDU_TypeCriterion = MT_SMS_TPDU_Type[];

export interface MT_smsCAMELTDP_Criteria extends Extensible {
  "sms-TriggerDetectionPoint": SMS_TriggerDetectionPoint;
  "tpdu-TypeCriterion"?: TPDU_TypeCriterion;
}

export type MT_smsCAMELTDP_CriteriaList = MT_smsCAMELTDP_Criteria[];

export interface MG_CSI extends Extensible {
  mobilityTriggers: MobilityTriggers;
  serviceKey: number;
  "gsmSCF-Address": Uint8Array;
  extensionContainer?: ExtensionContainer;
  notificationToCSE?: null;
  "csi-Active"?: null;
}

export interface CAMEL_SubscriptionInfo extends Extensible {
  "o-CSI"?: O_CSI;
  "o-BcsmCamelTDP-CriteriaList"?: O_BcsmCamelTDPCriteriaList;
  "d-CSI"?: D_CSI;
  "t-CSI"?: T_CSI;
  "t-BCSM-CAMEL-TDP-CriteriaList"?: T_BCSM_CAMEL_TDP_CriteriaList;
  "vt-CSI"?: T_CSI;
  "vt-BCSM-CAMEL-TDP-CriteriaList"?: T_BCSM_CAMEL_TDP_CriteriaList;
  "tif-CSI"?: null;
  "tif-CSI-NotificationToCSE"?: null;
  "gprs-CSI"?: GPRS_CSI;
  "mo-sms-CSI"?: SMS_CSI;
  "ss-CSI"?: SS_CSI;
  "m-CSI"?: M_CSI;
  extensionContainer?: ExtensionContainer;
  specificCSIDeletedList?: BitString;
  "mt-sms-CSI"?: SMS_CSI;
  "mt-smsCAMELTDP-CriteriaList"?: MT_smsCAMELTDP_CriteriaList;
  "mg-csi"?: MG_CSI;
  "o-IM-CSI"?: O_CSI;
  "o-IM-BcsmCamelTDP-CriteriaList"?: O_BcsmCamelTDPCriteriaList;
  "d-IM-CSI"?: D_CSI;
  "vt-IM-CSI"?: T_CSI;
  "vt-IM-BCSM-CAMEL-TDP-CriteriaList"?: T_BCSM_CAMEL_TDP_CriteriaList;
}

export type LIPA_AllowedAPNList = Uint8Array[];

export interface CSG_SubscriptionData extends Extensible {
  "csg-Id": BitString;
  expirationDate?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "lipa-AllowedAPNList"?: LIPA_AllowedAPNList;
  "plmn-Id"?: Uint8Array;
}

export type CSG_SubscriptionDataList = CSG_SubscriptionData[];

export interface Ext_CwFeature extends Extensible {
  basicService: Ext_BasicServiceCode;
  "ss-Status": Uint8Array;
}

export type Ext_CwFeatureList = Ext_CwFeature[];

export interface CallWaitingData extends Extensible {
  cwFeatureList: Ext_CwFeatureList;
  notificationToCSE?: null;
}

export interface CallHoldData extends Extensible {
  "ss-Status": Uint8Array;
  notificationToCSE?: null;
}

export type OverrideCategory =
  | "overrideEnabled"
  | "overrideDisabled"
  | number;

export interface ClipData extends Extensible {
  "ss-Status": Uint8Array;
  overrideCategory: OverrideCategory;
  notificationToCSE?: null;
}

export type CliRestrictionOption =
  | "permanent"
  | "temporaryDefaultRestricted"
  | "temporaryDefaultAllowed"
  | number;

export interface ClirData extends Extensible {
  "ss-Status": Uint8Array;
  cliRestrictionOption?: CliRestrictionOption;
  notificationToCSE?: null;
}

export interface EctData extends Extensible {
  "ss-Status": Uint8Array;
  notificationToCSE?: null;
}

export interface NoteSubscriberDataModifiedArg extends Extensible {
  imsi: Uint8Array;
  msisdn: Uint8Array;
  "forwardingInfoFor-CSE"?: Ext_ForwardingInfoFor_CSE;
  "callBarringInfoFor-CSE"?: Ext_CallBarringInfoFor_CSE;
  "odb-Info"?: ODB_Info;
  "camel-SubscriptionInfo"?: CAMEL_SubscriptionInfo;
  allInformationSent?: null;
  extensionContainer?: ExtensionContainer;
  "ue-reachable"?: BitString;
  "csg-SubscriptionDataList"?: CSG_SubscriptionDataList;
  "cw-Data"?: CallWaitingData;
  "ch-Data"?: CallHoldData;
  "clip-Data"?: ClipData;
  "clir-Data"?: ClirData;
  "ect-data"?: EctData;
}

export interface NoteSubscriberDataModifiedRes extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface ForwardingData extends Extensible {
  forwardedToNumber?: Uint8Array;
  forwardedToSubaddress?: Uint8Array;
  forwardingOptions?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  longForwardedToNumber?: Uint8Array;
}

export interface CUG_CheckInfo extends Extensible {
  "cug-Interlock": Uint8Array;
  "cug-OutgoingAccess"?: null;
  extensionContainer?: ExtensionContainer;
}

export interface UU_Data extends Extensible {
  uuIndicator?: Uint8Array;
  uui?: Uint8Array;
  uusCFInteraction?: null;
  extensionContainer?: ExtensionContainer;
}

export interface ResumeCallHandlingArg extends Extensible {
  callReferenceNumber?: Uint8Array;
  basicServiceGroup?: Ext_BasicServiceCode;
  forwardingData?: ForwardingData;
  imsi?: Uint8Array;
  "cug-CheckInfo"?: CUG_CheckInfo;
  "o-CSI"?: O_CSI;
  extensionContainer?: ExtensionContainer;
  "ccbs-Possible"?: null;
  msisdn?: Uint8Array;
  "uu-Data"?: UU_Data;
  allInformationSent?: null;
  "d-csi"?: D_CSI;
  "o-BcsmCamelTDPCriteriaList"?: O_BcsmCamelTDPCriteriaList;
  basicServiceGroup2?: Ext_BasicServiceCode;
  mtRoamingRetry?: null;
}

export interface ResumeCallHandlingRes extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export type SubscriberStatus =
  | "serviceGranted"
  | "operatorDeterminedBarring"
  | number;

export type BearerServiceList = Uint8Array[];

export type TeleserviceList = Uint8Array[];

export interface Ext_ForwInfo extends Extensible {
  "ss-Code": Uint8Array;
  forwardingFeatureList: Ext_ForwFeatureList;
  extensionContainer?: ExtensionContainer;
}

export interface Ext_CallBarInfo extends Extensible {
  "ss-Code": Uint8Array;
  callBarringFeatureList: Ext_CallBarFeatureList;
  extensionContainer?: ExtensionContainer;
}

export type IntraCUG_Options =
  | "noCUG-Restrictions"
  | "cugIC-CallBarred"
  | "cugOG-CallBarred"
  | number;

export type Ext_BasicServiceGroupList = Ext_BasicServiceCode[];

export interface CUG_Subscription extends Extensible {
  "cug-Index": number;
  "cug-Interlock": Uint8Array;
  "intraCUG-Options": IntraCUG_Options;
  basicServiceGroupList?: Ext_BasicServiceGroupList;
  extensionContainer?: ExtensionContainer;
}

export type CUG_SubscriptionList = CUG_Subscription[];

export interface CUG_Feature extends Extensible {
  basicService?: Ext_BasicServiceCode;
  "preferentialCUG-Indicator"?: number;
  "interCUG-Restrictions": Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export type CUG_FeatureList = CUG_Feature[];

export interface CUG_Info extends Extensible {
  "cug-SubscriptionList": CUG_SubscriptionList;
  "cug-FeatureList"?: CUG_FeatureList;
  extensionContainer?: ExtensionContainer;
}

export type SS_SubscriptionOption = OneOf<{
  cliRestrictionOption: CliRestrictionOption;
  overrideCategory: OverrideCategory;
}>;

export interface Ext_SS_Data extends Extensible {
  "ss-Code": Uint8Array;
  "ss-Status": Uint8Array;
  "ss-SubscriptionOption"?: SS_SubscriptionOption;
  basicServiceGroupList?: Ext_BasicServiceGroupList;
  extensionContainer?: ExtensionContainer;
}

export interface EMLPP_Info extends Extensible {
  maximumentitledPriority: number;
  defaultPriority: number;
  extensionContainer?: ExtensionContainer;
}

export type Ext_SS_Info = OneOf<{
  forwardingInfo: Ext_ForwInfo;
  callBarringInfo: Ext_CallBarInfo;
  "cug-Info": CUG_Info;
  "ss-Data": Ext_SS_Data;
  "emlpp-Info": EMLPP_Info;
}>;

export type Ext_SS_InfoList = Ext_SS_Info[];

export type ZoneCodeList = Uint8Array[];

export interface VoiceBroadcastData extends Extensible {
  groupid: Uint8Array;
  broadcastInitEntitlement?: null;
  extensionContainer?: ExtensionContainer;
  longGroupId?: Uint8Array;
}

export type VBSDataList = VoiceBroadcastData[];

export interface VoiceGroupCallData extends Extensible {
  groupId: Uint8Array;
  extensionContainer?: ExtensionContainer;
  additionalSubscriptions?: BitString;
  additionalInfo?: BitString;
  longGroupId?: Uint8Array;
}

export type VGCSDataList = VoiceGroupCallData[];

export interface VlrCamelSubscriptionInfo extends Extensible {
  "o-CSI"?: O_CSI;
  extensionContainer?: ExtensionContainer;
  "ss-CSI"?: SS_CSI;
  "o-BcsmCamelTDP-CriteriaList"?: O_BcsmCamelTDPCriteriaList;
  "tif-CSI"?: null;
  "m-CSI"?: M_CSI;
  "mo-sms-CSI"?: SMS_CSI;
  "vt-CSI"?: T_CSI;
  "t-BCSM-CAMEL-TDP-CriteriaList"?: T_BCSM_CAMEL_TDP_CriteriaList;
  "d-CSI"?: D_CSI;
  "mt-sms-CSI"?: SMS_CSI;
  "mt-smsCAMELTDP-CriteriaList"?: MT_smsCAMELTDP_CriteriaList;
}

export interface NAEA_PreferredCI extends Extensible {
  "naea-PreferredCIC": Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export interface AMBR extends Extensible {
  "max-RequestedBandwidth-UL": number;
  "max-RequestedBandwidth-DL": number;
  extensionContainer?: ExtensionContainer;
  "extended-Max-RequestedBandwidth-UL"?: number;
  "extended-Max-RequestedBandwidth-DL"?: number;
}

export type SIPTO_Permission =
  | "siptoAboveRanAllowed"
  | "siptoAboveRanNotAllowed"
  | number;

export type LIPA_Permission =
  | "lipaProhibited"
  | "lipaOnly"
  | "lipaConditional"
  | number;

export type SIPTO_Local_Network_Permission =
  | "siptoAtLocalNetworkAllowed"
  | "siptoAtLocalNetworkNotAllowed"
  | number;

export type NIDD_Mechanism =
  | "sGi-based-data-delivery"
  | "sCEF-based-data-delivery"
  | number;

export interface PDP_Context extends Extensible {
  "pdp-ContextId": number;
  "pdp-Type": Uint8Array;
  "pdp-Address"?: Uint8Array;
  "qos-Subscribed": Uint8Array;
  vplmnAddressAllowed?: null;
  apn: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "ext-QoS-Subscribed"?: Uint8Array;
  "pdp-ChargingCharacteristics"?: Uint8Array;
  "ext2-QoS-Subscribed"?: Uint8Array;
  "ext3-QoS-Subscribed"?: Uint8Array;
  "ext4-QoS-Subscribed"?: Uint8Array;
  "apn-oi-Replacement"?: Uint8Array;
  "ext-pdp-Type"?: Uint8Array;
  "ext-pdp-Address"?: Uint8Array;
  ambr?: AMBR;
  "sipto-Permission"?: SIPTO_Permission;
  "lipa-Permission"?: LIPA_Permission;
  "restoration-Priority"?: Uint8Array;
  "sipto-local-network-Permission"?: SIPTO_Local_Network_Permission;
  "nIDD-Mechanism"?: NIDD_Mechanism;
  "sCEF-ID"?: Uint8Array;
}

export type GPRSDataList = PDP_Context[];

export interface GPRSSubscriptionData extends Extensible {
  completeDataListIncluded?: null;
  gprsDataList: GPRSDataList;
  extensionContainer?: ExtensionContainer;
  "apn-oi-Replacement"?: Uint8Array;
}

export type NetworkAccessMode =
  | "packetAndCircuit"
  | "onlyCircuit"
  | "onlyPacket"
  | number;

export type LSAOnlyAccessIndicator =
  | "accessOutsideLSAsAllowed"
  | "accessOutsideLSAsRestricted"
  | number;

export interface LSAData extends Extensible {
  lsaIdentity: Uint8Array;
  lsaAttributes: Uint8Array;
  lsaActiveModeIndicator?: null;
  extensionContainer?: ExtensionContainer;
}

export type LSADataList = LSAData[];

export interface LSAInformation extends Extensible {
  completeDataListIncluded?: null;
  lsaOnlyAccessIndicator?: LSAOnlyAccessIndicator;
  lsaDataList?: LSADataList;
  extensionContainer?: ExtensionContainer;
}

export type GMLC_List = Uint8Array[];

export type NotificationToMSUser =
  | "notifyLocationAllowed"
  | "notifyAndVerify-LocationAllowedIfNoResponse"
  | "notifyAndVerify-LocationNotAllowedIfNoResponse"
  | "locationNotAllowed"
  | number;

export interface LCSClientExternalID extends Extensible {
  externalAddress?: Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export type GMLC_Restriction =
  | "gmlc-List"
  | "home-Country"
  | number;

export interface ExternalClient extends Extensible {
  clientIdentity: LCSClientExternalID;
  "gmlc-Restriction"?: GMLC_Restriction;
  notificationToMSUser?: NotificationToMSUser;
  extensionContainer?: ExtensionContainer;
}

export type ExternalClientList = ExternalClient[];

export type LCSClientInternalID =
  | "broadcastService"
  | "o-andM-HPLMN"
  | "o-andM-VPLMN"
  | "anonymousLocation"
  | "targetMSsubscribedService"
  | number;

export type PLMNClientList = LCSClientInternalID[];

export type Ext_ExternalClientList = ExternalClient[];

export interface ServiceType extends Extensible {
  serviceTypeIdentity: number;
  "gmlc-Restriction"?: GMLC_Restriction;
  notificationToMSUser?: NotificationToMSUser;
  extensionContainer?: ExtensionContainer;
}

export type ServiceTypeList = ServiceType[];

export interface LCS_PrivacyClass extends Extensible {
  "ss-Code": Uint8Array;
  "ss-Status": Uint8Array;
  notificationToMSUser?: NotificationToMSUser;
  externalClientList?: ExternalClientList;
  plmnClientList?: PLMNClientList;
  extensionContainer?: ExtensionContainer;
  "ext-externalClientList"?: Ext_ExternalClientList;
  serviceTypeList?: ServiceTypeList;
}

export type LCS_PrivacyExceptionList = LCS_PrivacyClass[];

export interface MOLR_Class extends Extensible {
  "ss-Code": Uint8Array;
  "ss-Status": Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export type MOLR_List = MOLR_Class[];

export interface LCSInformation extends Extensible {
  "gmlc-List"?: GMLC_List;
  "lcs-PrivacyExceptionList"?: LCS_PrivacyExceptionList;
  "molr-List"?: MOLR_List;
  "add-lcs-PrivacyExceptionList"?: LCS_PrivacyExceptionList;
}

export interface MC_SS_Info extends Extensible {
  "ss-Code": Uint8Array;
  "ss-Status": Uint8Array;
  nbrSB: number;
  nbrUser: number;
  extensionContainer?: ExtensionContainer;
}

export interface SGSN_CAMEL_SubscriptionInfo extends Extensible {
  "gprs-CSI"?: GPRS_CSI;
  "mo-sms-CSI"?: SMS_CSI;
  extensionContainer?: ExtensionContainer;
  "mt-sms-CSI"?: SMS_CSI;
  "mt-smsCAMELTDP-CriteriaList"?: MT_smsCAMELTDP_CriteriaList;
  "mg-csi"?: MG_CSI;
}

export interface Allocation_Retention_Priority extends Extensible {
  "priority-level": number;
  "pre-emption-capability"?: boolean;
  "pre-emption-vulnerability"?: boolean;
  extensionContainer?: ExtensionContainer;
}

export interface EPS_QoS_Subscribed extends Extensible {
  "qos-Class-Identifier": number;
  "allocation-Retention-Priority": Allocation_Retention_Priority;
  extensionContainer?: ExtensionContainer;
}

export interface PDN_GW_Identity extends Extensible {
  "pdn-gw-ipv4-Address"?: Uint8Array;
  "pdn-gw-ipv6-Address"?: Uint8Array;
  "pdn-gw-name"?: Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export type PDN_GW_AllocationType =
  | "static"
  | "dynamic"
  | number;

export interface SpecificAPNInfo extends Extensible {
  apn: Uint8Array;
  "pdn-gw-Identity": PDN_GW_Identity;
  extensionContainer?: ExtensionContainer;
}

export type SpecificAPNInfoList = SpecificAPNInfo[];

export type WLAN_Offloadability_Indication =
  | "notAllowed"
  | "allowed"
  | number;

export interface WLAN_Offloadability extends Extensible {
  "wlan-offloadability-EUTRAN"?: WLAN_Offloadability_Indication;
  "wlan-offloadability-UTRAN"?: WLAN_Offloadability_Indication;
  extensionContainer?: ExtensionContainer;
}

export type PDN_ConnectionContinuity =
  | "maintainPDN-Connection"
  | "disconnectPDN-ConnectionWithReactivationRequest"
  | "disconnectPDN-ConnectionWithoutReactivationRequest"
  | number;

export interface APN_Configuration extends Extensible {
  contextId: number;
  "pdn-Type": Uint8Array;
  "servedPartyIP-IPv4-Address"?: Uint8Array;
  apn: Uint8Array;
  "eps-qos-Subscribed": EPS_QoS_Subscribed;
  "pdn-gw-Identity"?: PDN_GW_Identity;
  "pdn-gw-AllocationType"?: PDN_GW_AllocationType;
  vplmnAddressAllowed?: null;
  chargingCharacteristics?: Uint8Array;
  ambr?: AMBR;
  specificAPNInfoList?: SpecificAPNInfoList;
  extensionContainer?: ExtensionContainer;
  "servedPartyIP-IPv6-Address"?: Uint8Array;
  "apn-oi-Replacement"?: Uint8Array;
  "sipto-Permission"?: SIPTO_Permission;
  "lipa-Permission"?: LIPA_Permission;
  "restoration-Priority"?: Uint8Array;
  "sipto-local-network-Permission"?: SIPTO_Local_Network_Permission;
  "wlan-offloadability"?: WLAN_Offloadability;
  "non-IP-PDN-Type-Indicator"?: null;
  "nIDD-Mechanism"?: NIDD_Mechanism;
  "sCEF-ID"?: Uint8Array;
  "pdn-ConnectionContinuity"?: PDN_ConnectionContinuity;
}

export type EPS_DataList = APN_Configuration[];

export interface APN_ConfigurationProfile extends Extensible {
  defaultContext: number;
  completeDataListIncluded?: null;
  epsDataList: EPS_DataList;
  extensionContainer?: ExtensionContainer;
  additionalDefaultContext?: number;
}

export interface EPS_SubscriptionData extends Extensible {
  "apn-oi-Replacement"?: Uint8Array;
  "rfsp-id"?: number;
  ambr?: AMBR;
  "apn-ConfigurationProfile"?: APN_ConfigurationProfile;
  "stn-sr"?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "mps-CSPriority"?: null;
  "mps-EPSPriority"?: null;
  "subscribed-vsrvcc"?: null;
}

export type VPLMN_CSG_SubscriptionDataList = CSG_SubscriptionData[];

export interface AdjacentAccessRestrictionData extends Extensible {
  plmnId: Uint8Array;
  accessRestrictionData: BitString;
  "ext-AccessRestrictionData"?: BitString;
}

export type AdjacentAccessRestrictionDataList = AdjacentAccessRestrictionData[];

export interface IMSI_GroupId extends Extensible {
  "group-Service-Id": number;
  plmnId: Uint8Array;
  "local-Group-ID": Uint8Array;
}

export type IMSI_GroupIdList = IMSI_GroupId[];

export type Reset_Id_List = Uint8Array[];

export type Used_RAT_Type =
  | "utran"
  | "geran"
  | "gan"
  | "i-hspa-evolution"
  | "e-utran"
  | "nb-iot"
  | number;

export interface EDRX_Cycle_Length extends Extensible {
  "rat-Type": Used_RAT_Type;
  "eDRX-Cycle-Length-Value": Uint8Array;
}

export type EDRX_Cycle_Length_List = EDRX_Cycle_Length[];

export interface InsertSubscriberDataArg extends Extensible {
  imsi?: Uint8Array;
  msisdn?: Uint8Array;
  category?: Uint8Array;
  subscriberStatus?: SubscriberStatus;
  bearerServiceList?: BearerServiceList;
  teleserviceList?: TeleserviceList;
  provisionedSS?: Ext_SS_InfoList;
  "odb-Data"?: ODB_Data;
  roamingRestrictionDueToUnsupportedFeature?: null;
  regionalSubscriptionData?: ZoneCodeList;
  vbsSubscriptionData?: VBSDataList;
  vgcsSubscriptionData?: VGCSDataList;
  vlrCamelSubscriptionInfo?: VlrCamelSubscriptionInfo;
  extensionContainer?: ExtensionContainer;
  "naea-PreferredCI"?: NAEA_PreferredCI;
  gprsSubscriptionData?: GPRSSubscriptionData;
  roamingRestrictedInSgsnDueToUnsupportedFeature?: null;
  networkAccessMode?: NetworkAccessMode;
  lsaInformation?: LSAInformation;
  "lmu-Indicator"?: null;
  lcsInformation?: LCSInformation;
  istAlertTimer?: number;
  superChargerSupportedInHLR?: Uint8Array;
  "mc-SS-Info"?: MC_SS_Info;
  "cs-AllocationRetentionPriority"?: Uint8Array;
  "sgsn-CAMEL-SubscriptionInfo"?: SGSN_CAMEL_SubscriptionInfo;
  chargingCharacteristics?: Uint8Array;
  accessRestrictionData?: BitString;
  "ics-Indicator"?: boolean;
  "eps-SubscriptionData"?: EPS_SubscriptionData;
  "csg-SubscriptionDataList"?: CSG_SubscriptionDataList;
  "ue-ReachabilityRequestIndicator"?: null;
  "sgsn-Number"?: Uint8Array;
  "mme-Name"?: Uint8Array;
  subscribedPeriodicRAUTAUtimer?: number;
  vplmnLIPAAllowed?: null;
  mdtUserConsent?: boolean;
  subscribedPeriodicLAUtimer?: number;
  "vplmn-Csg-SubscriptionDataList"?: VPLMN_CSG_SubscriptionDataList;
  additionalMSISDN?: Uint8Array;
  "psAndSMS-OnlyServiceProvision"?: null;
  smsInSGSNAllowed?: null;
  "cs-to-ps-SRVCC-Allowed-Indicator"?: null;
  "pcscf-Restoration-Request"?: null;
  adjacentAccessRestrictionDataList?: AdjacentAccessRestrictionDataList;
  "imsi-Group-Id-List"?: IMSI_GroupIdList;
  ueUsageType?: Uint8Array;
  userPlaneIntegrityProtectionIndicator?: null;
  "dl-Buffering-Suggested-Packet-Count"?: number;
  "reset-Id-List"?: Reset_Id_List;
  "eDRX-Cycle-Length-List"?: EDRX_Cycle_Length_List;
  "ext-AccessRestrictionData"?: BitString;
  "iab-Operation-Allowed-Indicator"?: null;
}

export type SS_List = Uint8Array[];

export type RegionalSubscriptionResponse =
  | "networkNode-AreaRestricted"
  | "tooManyZoneCodes"
  | "zoneCodesConflict"
  | "regionalSubscNotSupported"
  | number;

export interface InsertSubscriberDataRes extends Extensible {
  teleserviceList?: TeleserviceList;
  bearerServiceList?: BearerServiceList;
  "ss-List"?: SS_List;
  "odb-GeneralData"?: BitString;
  regionalSubscriptionResponse?: RegionalSubscriptionResponse;
  supportedCamelPhases?: BitString;
  extensionContainer?: ExtensionContainer;
  offeredCamel4CSIs?: BitString;
  supportedFeatures?: BitString;
  "ext-SupportedFeatures"?: BitString;
}

export type BasicServiceList = Ext_BasicServiceCode[];

export type ContextIdList = number[];

export type GPRSSubscriptionDataWithdraw = OneOf<{
  allGPRSData: null;
  contextIdList: ContextIdList;
}>;

export type LSAIdentityList = Uint8Array[];

export type LSAInformationWithdraw = OneOf<{
  allLSAData: null;
  lsaIdentityList: LSAIdentityList;
}>;

export type EPS_SubscriptionDataWithdraw = OneOf<{
  "allEPS-Data": null;
  contextIdList: ContextIdList;
}>;

export interface DeleteSubscriberDataArg extends Extensible {
  imsi: Uint8Array;
  basicServiceList?: BasicServiceList;
  "ss-List"?: SS_List;
  roamingRestrictionDueToUnsupportedFeature?: null;
  regionalSubscriptionIdentifier?: Uint8Array;
  vbsGroupIndication?: null;
  vgcsGroupIndication?: null;
  camelSubscriptionInfoWithdraw?: null;
  extensionContainer?: ExtensionContainer;
  gprsSubscriptionDataWithdraw?: GPRSSubscriptionDataWithdraw;
  roamingRestrictedInSgsnDueToUnsuppportedFeature?: null;
  lsaInformationWithdraw?: LSAInformationWithdraw;
  "gmlc-ListWithdraw"?: null;
  istInformationWithdraw?: null;
  "specificCSI-Withdraw"?: BitString;
  chargingCharacteristicsWithdraw?: null;
  "stn-srWithdraw"?: null;
  epsSubscriptionDataWithdraw?: EPS_SubscriptionDataWithdraw;
  "apn-oi-replacementWithdraw"?: null;
  "csg-SubscriptionDeleted"?: null;
  "subscribedPeriodicTAU-RAU-TimerWithdraw"?: null;
  "subscribedPeriodicLAU-TimerWithdraw"?: null;
  "subscribed-vsrvccWithdraw"?: null;
  "vplmn-Csg-SubscriptionDeleted"?: null;
  "additionalMSISDN-Withdraw"?: null;
  "cs-to-ps-SRVCC-Withdraw"?: null;
  "imsiGroupIdList-Withdraw"?: null;
  userPlaneIntegrityProtectionWithdraw?: null;
  "dl-Buffering-Suggested-Packet-Count-Withdraw"?: null;
  "ue-UsageTypeWithdraw"?: null;
  "reset-idsWithdraw"?: null;
  "iab-OperationWithdraw"?: null;
}

export interface DeleteSubscriberDataRes extends Extensible {
  regionalSubscriptionResponse?: RegionalSubscriptionResponse;
  extensionContainer?: ExtensionContainer;
}

export type InterrogationType =
  | "basicCall"
  | "forwarding"
  | number;

export type ForwardingReason =
  | "notReachable"
  | "busy"
  | "noReply"
  | number;

export interface CamelInfo extends Extensible {
  supportedCamelPhases: BitString;
  "suppress-T-CSI"?: null;
  extensionContainer?: ExtensionContainer;
  offeredCamel4CSIs?: BitString;
}

export interface SendRoutingInfoArg extends Extensible {
  msisdn: Uint8Array;
  "cug-CheckInfo"?: CUG_CheckInfo;
  numberOfForwarding?: number;
  interrogationType: InterrogationType;
  "or-Interrogation"?: null;
  "or-Capability"?: number;
  "gmsc-OrGsmSCF-Address": Uint8Array;
  callReferenceNumber?: Uint8Array;
  forwardingReason?: ForwardingReason;
  basicServiceGroup?: Ext_BasicServiceCode;
  networkSignalInfo?: ExternalSignalInfo;
  camelInfo?: CamelInfo;
  suppressionOfAnnouncement?: null;
  extensionContainer?: ExtensionContainer;
  alertingPattern?: Uint8Array;
  "ccbs-Call"?: null;
  "supportedCCBS-Phase"?: number;
  additionalSignalInfo?: Ext_ExternalSignalInfo;
  istSupportIndicator?: IST_SupportIndicator;
  "pre-pagingSupported"?: null;
  callDiversionTreatmentIndicator?: Uint8Array;
  "longFTN-Supported"?: null;
  "suppress-VT-CSI"?: null;
  suppressIncomingCallBarring?: null;
  "gsmSCF-InitiatedCall"?: null;
  basicServiceGroup2?: Ext_BasicServiceCode;
  networkSignalInfo2?: ExternalSignalInfo;
  suppressMTSS?: BitString;
  mtRoamingRetrySupported?: null;
  callPriority?: number;
}

export type RoutingInfo = OneOf<{
  roamingNumber: Uint8Array;
  forwardingData: ForwardingData;
}>;

export interface GmscCamelSubscriptionInfo extends Extensible {
  "t-CSI"?: T_CSI;
  "o-CSI"?: O_CSI;
  extensionContainer?: ExtensionContainer;
  "o-BcsmCamelTDP-CriteriaList"?: O_BcsmCamelTDPCriteriaList;
  "t-BCSM-CAMEL-TDP-CriteriaList"?: T_BCSM_CAMEL_TDP_CriteriaList;
  "d-csi"?: D_CSI;
}

export interface CamelRoutingInfo extends Extensible {
  forwardingData?: ForwardingData;
  gmscCamelSubscriptionInfo: GmscCamelSubscriptionInfo;
  extensionContainer?: ExtensionContainer;
}

export type ExtendedRoutingInfo = OneOf<{
  routingInfo: RoutingInfo;
  camelRoutingInfo: CamelRoutingInfo;
}>;

export type CellGlobalIdOrServiceAreaIdOrLAI = OneOf<{
  cellGlobalIdOrServiceAreaIdFixedLength: Uint8Array;
  laiFixedLength: Uint8Array;
}>;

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

export interface LocationInformationGPRS extends Extensible {
  cellGlobalIdOrServiceAreaIdOrLAI?: CellGlobalIdOrServiceAreaIdOrLAI;
  routeingAreaIdentity?: Uint8Array;
  geographicalInformation?: Uint8Array;
  "sgsn-Number"?: Uint8Array;
  selectedLSAIdentity?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "sai-Present"?: null;
  geodeticInformation?: Uint8Array;
  currentLocationRetrieved?: null;
  ageOfLocationInformation?: number;
  userCSGInformation?: UserCSGInformation;
}

export interface PDP_ContextInfo extends Extensible {
  "pdp-ContextIdentifier": number;
  "pdp-ContextActive"?: null;
  "pdp-Type": Uint8Array;
  "pdp-Address"?: Uint8Array;
  "apn-Subscribed"?: Uint8Array;
  "apn-InUse"?: Uint8Array;
  nsapi?: number;
  transactionId?: Uint8Array;
  "teid-ForGnAndGp"?: Uint8Array;
  "teid-ForIu"?: Uint8Array;
  "ggsn-Address"?: Uint8Array;
  "qos-Subscribed"?: Uint8Array;
  "qos-Requested"?: Uint8Array;
  "qos-Negotiated"?: Uint8Array;
  chargingId?: Uint8Array;
  chargingCharacteristics?: Uint8Array;
  "rnc-Address"?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "qos2-Subscribed"?: Uint8Array;
  "qos2-Requested"?: Uint8Array;
  "qos2-Negotiated"?: Uint8Array;
  "qos3-Subscribed"?: Uint8Array;
  "qos3-Requested"?: Uint8Array;
  "qos3-Negotiated"?: Uint8Array;
  "qos4-Subscribed"?: Uint8Array;
  "qos4-Requested"?: Uint8Array;
  "qos4-Negotiated"?: Uint8Array;
  "ext-pdp-Type"?: Uint8Array;
  "ext-pdp-Address"?: Uint8Array;
}

export type PDP_ContextInfoList = PDP_ContextInfo[];

export type PS_SubscriberState = OneOf<{
  notProvidedFromSGSNorMME: null;
  "ps-Detached": null;
  "ps-AttachedNotReachableForPaging": null;
  "ps-AttachedReachableForPaging": null;
  "ps-PDP-ActiveNotReachableForPaging": PDP_ContextInfoList;
  "ps-PDP-ActiveReachableForPaging": PDP_ContextInfoList;
  netDetNotReachable: NotReachableReason;
}>;

export interface GPRSMSClass extends Extensible {
  mSNetworkCapability: Uint8Array;
  mSRadioAccessCapability?: Uint8Array;
}

export type NumberPortabilityStatus =
  | "notKnownToBePorted"
  | "ownNumberPortedOut"
  | "foreignNumberPortedToForeignNetwork"
  | "ownNumberNotPortedOut"
  | "foreignNumberPortedIn"
  | number;

export interface MNPInfoRes extends Extensible {
  routeingNumber?: Uint8Array;
  imsi?: Uint8Array;
  msisdn?: Uint8Array;
  numberPortabilityStatus?: NumberPortabilityStatus;
  extensionContainer?: ExtensionContainer;
}

export type IMS_VoiceOverPS_SessionsInd =
  | "imsVoiceOverPS-SessionsNotSupported"
  | "imsVoiceOverPS-SessionsSupported"
  | "unknown"
  | number;

export type DaylightSavingTime =
  | "noAdjustment"
  | "plusOneHourAdjustment"
  | "plusTwoHoursAdjustment"
  | number;

export interface LocationInformation5GS extends Extensible {
  nrCellGlobalIdentity?: Uint8Array;
  "e-utranCellGlobalIdentity"?: Uint8Array;
  geographicalInformation?: Uint8Array;
  geodeticInformation?: Uint8Array;
  "amf-address"?: Uint8Array;
  trackingAreaIdentity?: Uint8Array;
  currentLocationRetrieved?: null;
  ageOfLocationInformation?: number;
  vplmnId?: Uint8Array;
  localtimeZone?: Uint8Array;
  "rat-Type"?: Used_RAT_Type;
  extensionContainer?: ExtensionContainer;
  nrTrackingAreaIdentity?: Uint8Array;
}

export interface SubscriberInfo extends Extensible {
  locationInformation?: LocationInformation;
  subscriberState?: SubscriberState;
  extensionContainer?: ExtensionContainer;
  locationInformationGPRS?: LocationInformationGPRS;
  "ps-SubscriberState"?: PS_SubscriberState;
  imei?: Uint8Array;
  "ms-Classmark2"?: Uint8Array;
  "gprs-MS-Class"?: GPRSMSClass;
  mnpInfoRes?: MNPInfoRes;
  "imsVoiceOverPS-SessionsIndication"?: IMS_VoiceOverPS_SessionsInd;
  "lastUE-ActivityTime"?: Uint8Array;
  "lastRAT-Type"?: Used_RAT_Type;
  "eps-SubscriberState"?: PS_SubscriberState;
  locationInformationEPS?: LocationInformationEPS;
  timeZone?: Uint8Array;
  daylightSavingTime?: DaylightSavingTime;
  locationInformation5GS?: LocationInformation5GS;
}

export interface CCBS_Indicators extends Extensible {
  "ccbs-Possible"?: null;
  "keepCCBS-CallIndicator"?: null;
  extensionContainer?: ExtensionContainer;
}

export type UnavailabilityCause =
  | "bearerServiceNotProvisioned"
  | "teleserviceNotProvisioned"
  | "absentSubscriber"
  | "busySubscriber"
  | "callBarred"
  | "cug-Reject"
  | number;

export interface SendRoutingInfoRes extends Extensible {
  imsi?: Uint8Array;
  extendedRoutingInfo?: ExtendedRoutingInfo;
  "cug-CheckInfo"?: CUG_CheckInfo;
  cugSubscriptionFlag?: null;
  subscriberInfo?: SubscriberInfo;
  "ss-List"?: SS_List;
  basicService?: Ext_BasicServiceCode;
  forwardingInterrogationRequired?: null;
  "vmsc-Address"?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "naea-PreferredCI"?: NAEA_PreferredCI;
  "ccbs-Indicators"?: CCBS_Indicators;
  msisdn?: Uint8Array;
  numberPortabilityStatus?: NumberPortabilityStatus;
  istAlertTimer?: number;
  supportedCamelPhasesInVMSC?: BitString;
  offeredCamel4CSIsInVMSC?: BitString;
  routingInfo2?: RoutingInfo;
  "ss-List2"?: SS_List;
  basicService2?: Ext_BasicServiceCode;
  allowedServices?: BitString;
  unavailabilityCause?: UnavailabilityCause;
  releaseResourcesSupported?: null;
  "gsm-BearerCapability"?: ExternalSignalInfo;
}

export interface RestoreDataArg extends Extensible {
  imsi: Uint8Array;
  lmsi?: Uint8Array;
  extensionContainer?: ExtensionContainer;
  "vlr-Capability"?: VLR_Capability;
  restorationIndicator?: null;
}

export interface RestoreDataRes extends Extensible {
  "hlr-Number": Uint8Array;
  msNotReachable?: null;
  extensionContainer?: ExtensionContainer;
}

export interface USSD_Arg extends Extensible {
  "ussd-DataCodingScheme": Uint8Array;
  "ussd-String": Uint8Array;
  alertingPattern?: Uint8Array;
  msisdn?: Uint8Array;
}

export interface USSD_Res extends Extensible {
  "ussd-DataCodingScheme": Uint8Array;
  "ussd-String": Uint8Array;
}

export type SubscriberIdentity = OneOf<{
  imsi: Uint8Array;
  msisdn: Uint8Array;
}>;

export type BasicServiceCode = OneOf<{
  bearerService: Uint8Array;
  teleservice: Uint8Array;
}>;

export interface SS_ForBS_Code extends Extensible {
  "ss-Code": Uint8Array;
  basicService?: BasicServiceCode;
  "longFTN-Supported"?: null;
}

export type RequestedCAMEL_SubscriptionInfo =
  | "o-CSI"
  | "t-CSI"
  | "vt-CSI"
  | "tif-CSI"
  | "gprs-CSI"
  | "mo-sms-CSI"
  | "ss-CSI"
  | "m-CSI"
  | "d-csi"
  | number;

export type AdditionalRequestedCAMEL_SubscriptionInfo =
  | "mt-sms-CSI"
  | "mg-csi"
  | "o-IM-CSI"
  | "d-IM-CSI"
  | "vt-IM-CSI"
  | number;

export interface RequestedSubscriptionInfo extends Extensible {
  "requestedSS-Info"?: SS_ForBS_Code;
  odb?: null;
  "requestedCAMEL-SubscriptionInfo"?: RequestedCAMEL_SubscriptionInfo;
  "supportedVLR-CAMEL-Phases"?: null;
  "supportedSGSN-CAMEL-Phases"?: null;
  extensionContainer?: ExtensionContainer;
  "additionalRequestedCAMEL-SubscriptionInfo"?: AdditionalRequestedCAMEL_SubscriptionInfo;
  "msisdn-BS-List"?: null;
  "csg-SubscriptionDataRequested"?: null;
  "cw-Info"?: null;
  "clip-Info"?: null;
  "clir-Info"?: null;
  "hold-Info"?: null;
  "ect-Info"?: null;
}

export interface AnyTimeSubscriptionInterrogationArg extends Extensible {
  subscriberIdentity: SubscriberIdentity;
  requestedSubscriptionInfo: RequestedSubscriptionInfo;
  "gsmSCF-Address": Uint8Array;
  extensionContainer?: ExtensionContainer;
  "longFTN-Supported"?: null;
}

export interface CallForwardingData extends Extensible {
  forwardingFeatureList: Ext_ForwFeatureList;
  notificationToCSE?: null;
  extensionContainer?: ExtensionContainer;
}

export interface CallBarringData extends Extensible {
  callBarringFeatureList: Ext_CallBarFeatureList;
  password?: string;
  wrongPasswordAttemptsCounter?: number;
  notificationToCSE?: null;
  extensionContainer?: ExtensionContainer;
}

export interface MSISDN_BS extends Extensible {
  msisdn: Uint8Array;
  basicServiceList?: BasicServiceList;
  extensionContainer?: ExtensionContainer;
}

export type MSISDN_BS_List = MSISDN_BS[];

export interface AnyTimeSubscriptionInterrogationRes extends Extensible {
  callForwardingData?: CallForwardingData;
  callBarringData?: CallBarringData;
  "odb-Info"?: ODB_Info;
  "camel-SubscriptionInfo"?: CAMEL_SubscriptionInfo;
  "supportedVLR-CAMEL-Phases"?: BitString;
  "supportedSGSN-CAMEL-Phases"?: BitString;
  extensionContainer?: ExtensionContainer;
  offeredCamel4CSIsInVLR?: BitString;
  offeredCamel4CSIsInSGSN?: BitString;
  "msisdn-BS-List"?: MSISDN_BS_List;
  "csg-SubscriptionDataList"?: CSG_SubscriptionDataList;
  "cw-Data"?: CallWaitingData;
  "ch-Data"?: CallHoldData;
  "clip-Data"?: ClipData;
  "clir-Data"?: ClirData;
  "ect-data"?: EctData;
}

export type ModificationInstruction =
  | "deactivate"
  | "activate"
  | number;

export interface ModificationRequestFor_CF_Info extends Extensible {
  "ss-Code": Uint8Array;
  basicService?: Ext_BasicServiceCode;
  "ss-Status"?: Uint8Array;
  forwardedToNumber?: Uint8Array;
  forwardedToSubaddress?: Uint8Array;
  noReplyConditionTime?: number;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_CB_Info extends Extensible {
  "ss-Code": Uint8Array;
  basicService?: Ext_BasicServiceCode;
  "ss-Status"?: Uint8Array;
  password?: string;
  wrongPasswordAttemptsCounter?: number;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_CSI extends Extensible {
  "requestedCamel-SubscriptionInfo": RequestedCAMEL_SubscriptionInfo;
  modifyNotificationToCSE?: ModificationInstruction;
  "modifyCSI-State"?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
  "additionalRequestedCAMEL-SubscriptionInfo"?: AdditionalRequestedCAMEL_SubscriptionInfo;
}

export interface ModificationRequestFor_ODB_data extends Extensible {
  "odb-data"?: ODB_Data;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_IP_SM_GW_Data extends Extensible {
  modifyRegistrationStatus?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
  "ip-sm-gw-DiameterAddress"?: NetworkNodeDiameterAddress;
}

export interface ModificationRequestFor_CSG extends Extensible {
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_CW_Info extends Extensible {
  basicService?: Ext_BasicServiceCode;
  "ss-Status"?: Uint8Array;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_CLIP_Info extends Extensible {
  "ss-Status"?: Uint8Array;
  overrideCategory?: OverrideCategory;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_CLIR_Info extends Extensible {
  "ss-Status"?: Uint8Array;
  cliRestrictionOption?: CliRestrictionOption;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_CH_Info extends Extensible {
  "ss-Status"?: Uint8Array;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface ModificationRequestFor_ECT_Info extends Extensible {
  "ss-Status"?: Uint8Array;
  modifyNotificationToCSE?: ModificationInstruction;
  extensionContainer?: ExtensionContainer;
}

export interface AnyTimeModificationArg extends Extensible {
  subscriberIdentity: SubscriberIdentity;
  "gsmSCF-Address": Uint8Array;
  "modificationRequestFor-CF-Info"?: ModificationRequestFor_CF_Info;
  "modificationRequestFor-CB-Info"?: ModificationRequestFor_CB_Info;
  "modificationRequestFor-CSI"?: ModificationRequestFor_CSI;
  extensionContainer?: ExtensionContainer;
  "longFTN-Supported"?: null;
  "modificationRequestFor-ODB-data"?: ModificationRequestFor_ODB_data;
  "modificationRequestFor-IP-SM-GW-Data"?: ModificationRequestFor_IP_SM_GW_Data;
  "activationRequestForUE-reachability"?: BitString;
  "modificationRequestFor-CSG"?: ModificationRequestFor_CSG;
  "modificationRequestFor-CW-Data"?: ModificationRequestFor_CW_Info;
  "modificationRequestFor-CLIP-Data"?: ModificationRequestFor_CLIP_Info;
  "modificationRequestFor-CLIR-Data"?: ModificationRequestFor_CLIR_Info;
  "modificationRequestFor-HOLD-Data"?: ModificationRequestFor_CH_Info;
  "modificationRequestFor-ECT-Data"?: ModificationRequestFor_ECT_Info;
}

export type Ext_SS_InfoFor_CSE = OneOf<{
  "forwardingInfoFor-CSE": Ext_ForwardingInfoFor_CSE;
  "callBarringInfoFor-CSE": Ext_CallBarringInfoFor_CSE;
}>;

export interface AnyTimeModificationRes extends Extensible {
  "ss-InfoFor-CSE"?: Ext_SS_InfoFor_CSE;
  "camel-SubscriptionInfo"?: CAMEL_SubscriptionInfo;
  extensionContainer?: ExtensionContainer;
  "odb-Info"?: ODB_Info;
  "cw-Data"?: CallWaitingData;
  "ch-Data"?: CallHoldData;
  "clip-Data"?: ClipData;
  "clir-Data"?: ClirData;
  "ect-data"?: EctData;
  serviceCentreAddress?: Uint8Array;
}

export type DomainType =
  | "cs-Domain"
  | "ps-Domain"
  | number;

export interface RequestedInfo extends Extensible {
  locationInformation?: null;
  subscriberState?: null;
  extensionContainer?: ExtensionContainer;
  currentLocation?: null;
  requestedDomain?: DomainType;
  imei?: null;
  "ms-classmark"?: null;
  mnpRequestedInfo?: null;
  "locationInformationEPS-Supported"?: null;
  "t-adsData"?: null;
  requestedNodes?: BitString;
  servingNodeIndication?: null;
  localTimeZoneRequest?: null;
}

export interface ProvideSubscriberInfoArg extends Extensible {
  imsi: Uint8Array;
  lmsi?: Uint8Array;
  requestedInfo: RequestedInfo;
  extensionContainer?: ExtensionContainer;
  callPriority?: number;
}

export interface ProvideSubscriberInfoRes extends Extensible {
  subscriberInfo: SubscriberInfo;
  extensionContainer?: ExtensionContainer;
}

export interface AnyTimeInterrogationArg extends Extensible {
  subscriberIdentity: SubscriberIdentity;
  requestedInfo: RequestedInfo;
  "gsmSCF-Address": Uint8Array;
  extensionContainer?: ExtensionContainer;
}

export interface AnyTimeInterrogationRes extends Extensible {
  subscriberInfo: SubscriberInfo;
  extensionContainer?: ExtensionContainer;
}

export type SS_EventSpecification = Uint8Array[];

export type CCBS_RequestState =
  | "request"
  | "recall"
  | "active"
  | "completed"
  | "suspended"
  | "frozen"
  | "deleted"
  | number;

export interface SS_InvocationNotificationArg extends Extensible {
  imsi: Uint8Array;
  msisdn: Uint8Array;
  "ss-Event": Uint8Array;
  "ss-EventSpecification"?: SS_EventSpecification;
  extensionContainer?: ExtensionContainer;
  "b-subscriberNumber"?: Uint8Array;
  "ccbs-RequestState"?: CCBS_RequestState;
}

export interface SS_InvocationNotificationRes extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export type UnknownSubscriberDiagnostic =
  | "imsiUnknown"
  | "gprs-eps-SubscriptionUnknown"
  | "npdbMismatch"
  | number;

export interface UnknownSubscriberParam extends Extensible {
  extensionContainer?: ExtensionContainer;
  unknownSubscriberDiagnostic?: UnknownSubscriberDiagnostic;
}

export interface UnidentifiedSubParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export type RoamingNotAllowedCause =
  | "plmnRoamingNotAllowed"
  | "operatorDeterminedBarring"
  | number;

export type AdditionalRoamingNotAllowedCause =
  | "supportedRAT-TypesNotAllowed"
  | number;

export interface RoamingNotAllowedParam extends Extensible {
  roamingNotAllowedCause: RoamingNotAllowedCause;
  extensionContainer?: ExtensionContainer;
  additionalRoamingNotAllowedCause?: AdditionalRoamingNotAllowedCause;
}

export interface IllegalSubscriberParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface BearerServNotProvParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface TeleservNotProvParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface IllegalEquipmentParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export type CallBarringCause =
  | "barringServiceActive"
  | "operatorBarring"
  | number;

export interface ExtensibleCallBarredParam extends Extensible {
  callBarringCause?: CallBarringCause;
  extensionContainer?: ExtensionContainer;
  unauthorisedMessageOriginator?: null;
  anonymousCallRejection?: null;
}

export type CallBarredParam = OneOf<{
  callBarringCause: CallBarringCause;
  extensibleCallBarredParam: ExtensibleCallBarredParam;
}>;

export interface ForwardingViolationParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export type CUG_RejectCause =
  | "incomingCallsBarredWithinCUG"
  | "subscriberNotMemberOfCUG"
  | "requestedBasicServiceViolatesCUG-Constraints"
  | "calledPartySS-InteractionViolation"
  | number;

export interface CUG_RejectParam extends Extensible {
  "cug-RejectCause"?: CUG_RejectCause;
  extensionContainer?: ExtensionContainer;
}

export interface IllegalSS_OperationParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface SS_NotAvailableParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface SS_SubscriptionViolationParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface SS_IncompatibilityCause extends Extensible {
  "ss-Code"?: Uint8Array;
  basicService?: BasicServiceCode;
  "ss-Status"?: Uint8Array;
}

export interface FacilityNotSupParam extends Extensible {
  extensionContainer?: ExtensionContainer;
  shapeOfLocationEstimateNotSupported?: null;
  neededLcsCapabilityNotSupportedInServingNode?: null;
}

export type AbsentSubscriberReason =
  | "imsiDetach"
  | "restrictedArea"
  | "noPageResponse"
  | "purgedMS"
  | "mtRoamingRetry"
  | "busySubscriber"
  | number;

export interface AbsentSubscriberParam extends Extensible {
  extensionContainer?: ExtensionContainer;
  absentSubscriberReason?: AbsentSubscriberReason;
}

export type NetworkResource =
  | "plmn"
  | "hlr"
  | "vlr"
  | "pvlr"
  | "controllingMSC"
  | "vmsc"
  | "eir"
  | "rss"
  | number;

export type AdditionalNetworkResource =
  | "sgsn"
  | "ggsn"
  | "gmlc"
  | "gsmSCF"
  | "nplr"
  | "auc"
  | "ue"
  | "mme"
  | number;

export type FailureCauseParam =
  | "limitReachedOnNumberOfConcurrentLocationRequests"
  | number;

export interface ExtensibleSystemFailureParam extends Extensible {
  networkResource?: NetworkResource;
  extensionContainer?: ExtensionContainer;
  additionalNetworkResource?: AdditionalNetworkResource;
  failureCauseParam?: FailureCauseParam;
}

export type SystemFailureParam = OneOf<{
  networkResource: NetworkResource;
  extensibleSystemFailureParam: ExtensibleSystemFailureParam;
}>;

export interface DataMissingParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface UnexpectedDataParam extends Extensible {
  extensionContainer?: ExtensionContainer;
  unexpectedSubscriber?: null;
}

export interface NoRoamingNbParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface NumberChangedParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface BusySubscriberParam extends Extensible {
  extensionContainer?: ExtensionContainer;
  "ccbs-Possible"?: null;
  "ccbs-Busy"?: null;
}

export interface NoSubscriberReplyParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface ForwardingFailedParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface OR_NotAllowedParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface ATI_NotAllowedParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface ATSI_NotAllowedParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface ATM_NotAllowedParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}

export interface InformationNotAvailableParam extends Extensible {
  extensionContainer?: ExtensionContainer;
}
