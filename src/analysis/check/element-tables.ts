// Which elements the operations must, may and must not carry. InitialDP has its own table, in roles/.

export interface Table {
  clause: string;
  /** In TS 23.278. */
  imsClause?: string;
  /**
   * By path, the marks for MO, MF, MT, VT, NC, NP, TO, then for IM-orig and IM-term: O is allowed,
   * - forbidden, M required from phase 3 on where its parent is present. A parent comes before its parts.
   */
  marks?: Readonly<Record<string, string>>;
  /** Pairs that exclude each other. */
  exclusive?: readonly (readonly [string, string])[];
  /** Pairs in which the first may be present only with the second. */
  dependent?: readonly (readonly [string, string])[];
}

const INTERACTION = 'serviceInteractionIndicatorsTwo';
const FORWARD = `${INTERACTION}.forwardServiceInteractionInd`;
const EXTENSION = 'continueWithArgumentArgExtension';
const CHARGING = 'aChBillingChargingCharacteristics.timeDurationCharging';
const DETAILS = 'eventSpecificInformationBCSM';

/** What both connect and continueWithArgument may change in a call. */
const CALL_SET_UP = {
  genericNumbers: 'OOOOOOO --',
  carrier: 'OOOOOOO --',
  chargeNumber: 'OOOOOOO --',
  naOliInfo: 'OOOOOOO --',
  suppressionOfAnnouncement: '--OOOO- --',
  'bor-InterrogationRequested': 'OO--OOO --',
  [INTERACTION]: 'OOOOOOO --',
  [`${INTERACTION}.backwardServiceInteractionInd`]: 'OOOO--O --',
  [`${INTERACTION}.holdTreatmentIndicator`]: 'O--O--- --',
  [`${INTERACTION}.cwTreatmentIndicator`]: 'O--O--- --',
  [`${INTERACTION}.ectTreatmentIndicator`]: 'O--O--- --',
};
const CLOSED_GROUP = [
  [`${INTERACTION}.nonCUGCall`, 'cug-Interlock'],
  [`${INTERACTION}.nonCUGCall`, 'cug-OutgoingAccess'],
] as const;

/** The same marks inside the details of several events. */
function inDetails(events: string, marks: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(
    events
      .split(' ')
      .flatMap((event) =>
        Object.entries(marks).map(([path, row]) => [`${DETAILS}.${event}SpecificInfo.${path}`, row]),
      ),
  );
}

export const TABLES: ReadonlyMap<string, Table> = new Map(
  Object.entries<Table>({
    connect: {
      clause: 'TS 23.078 4.6.2.6',
      imsClause: 'TS 23.278 4.7.2.5',
      marks: {
        ...CALL_SET_UP,
        [`${INTERACTION}.connectedNumberTreatmentInd`]: 'OOOO--O --',
        [`${FORWARD}.conferenceTreatmentIndicator`]: 'OOOOO-O --',
        [`${FORWARD}.callDiversionTreatmentIndicator`]: 'OOOOO-O --',
        alertingPattern: '--OO--- --',
        oCSIApplicable: '--OO--- --',
        'suppress-N-CSI': '------O --',
        'cug-Interlock': 'OOOOOOO --',
        'cug-OutgoingAccess': 'OOOOOOO --',
      },
      exclusive: [
        ...CLOSED_GROUP,
        ['destinationRoutingAddress', 'destinationRoutingAddressURL'],
        ['originalCalledPartyID', 'originalCalledPartyURL'],
        ['redirectingPartyID', 'redirectingPartyURL'],
      ],
    },
    continueWithArgument: {
      clause: 'TS 23.078 4.6.2.9',
      imsClause: 'TS 23.278 4.7.2.8',
      marks: {
        ...CALL_SET_UP,
        [`${INTERACTION}.connectedNumberTreatmentInd`]: 'OOOO--- --',
        [`${INTERACTION}.nonCUGCall`]: 'OO---OO --',
        alertingPattern: '--OOO-- --',
        'cug-Interlock': 'OO--OOO --',
        'cug-OutgoingAccess': 'OO--OOO --',
        'suppress-O-CSI': '--OO--- --',
        [`${EXTENSION}.suppress-D-CSI`]: '-----O- --',
        [`${EXTENSION}.suppress-N-CSI`]: '----OOO --',
        [`${EXTENSION}.suppressOutgoingCallBarring`]: '-----O- --',
      },
      exclusive: CLOSED_GROUP,
    },
    applyCharging: {
      clause: 'TS 23.078 4.6.2.2',
      imsClause: 'TS 23.278 4.7.2.2',
      marks: {
        [`${CHARGING}.audibleIndicator.tone`]: 'O-OOOOO OO',
        [`${CHARGING}.audibleIndicator.burstList`]: 'O-OOOOO --',
      },
    },
    initiateCallAttempt: {
      clause: 'TS 23.078 4.6.2.15',
      marks: {
        callingPartyNumber: 'OOOOMOO OO',
        callReferenceNumber: 'OOOOMOO OO',
        gsmSCFAddress: 'OOOOMOO OO',
      },
    },
    eventReportBCSM: {
      clause: 'TS 23.078 4.6.1.6',
      imsClause: 'TS 23.278 4.7.1.5',
      marks: {
        ...inDetails('oAnswer tAnswer', {
          destinationAddress: 'MMMMMMM MM',
          // The table has it in MF and MT only, but 4.6.2.6 has it reported wherever it can be asked for.
          'or-Call': 'OOO-OOO --',
          forwardedCall: '-OOO--- --',
        }),
        ...inDetails('oMidCall tMidCall', { midCallEvents: 'M--M--M --' }),
        ...inDetails('oTermSeized callAccepted oChangeOfPosition tChangeOfPosition', {
          locationInformation: 'O--O--- --',
          'locationInformation.vlr-number': '------- --',
        }),
        ...inDetails('tBusy', { routeNotPermitted: '--O---- --' }),
        ...inDetails('oAbandon', { routeNotPermitted: '-O----- --' }),
        ...inDetails('dpSpecificInfoAlt.oServiceChange dpSpecificInfoAlt.tServiceChange', {
          // Mandatory only in the one that is reported: see the conditions.
          'ext-basicServiceCode': 'OOOO--O --',
        }),
        ...inDetails('dpSpecificInfoAlt.collectedInfo', { calledPartyNumber: '------M --' }),
      },
      dependent: ['tBusy', 'tNoAnswer'].map((event) => [
        `${DETAILS}.${event}SpecificInfo.forwardingDestinationNumber`,
        `${DETAILS}.${event}SpecificInfo.callForwarded`,
      ]),
    },
    initialDPSMS: {
      clause: 'TS 29.078 12.5.1.1',
      exclusive: [
        ['locationInformationMSC', 'locationInformationGPRS'],
        ['mscAddress', 'sgsn-Number'],
        ['mscAddress', 'locationInformationGPRS'],
        ['sgsn-Number', 'locationInformationMSC'],
      ],
    },
  }),
);
