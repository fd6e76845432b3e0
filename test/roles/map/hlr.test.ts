import { describe, expect, it } from 'vitest';
import { STANDARD } from '../../../src/protocol/codec/dialects.ts';
import { MAP_CONTEXTS, openFor } from '../../../src/roles/common/map-dialogue.ts';
import { newSubscriptionMemory, SubscriptionStore } from '../../../src/roles/hlr/subscription-store.ts';
import { answeringServices } from '../../../src/scenario/services.ts';
import { read } from '../../scenario/support.ts';
import { lacks } from '../../support/needs.ts';
import { dissect } from '../ssf/tshark.ts';
import { IMSI, jsonOf, MSISDN, NUMBER, Peer, SCF, ussd } from './support.ts';

const peers: Peer[] = [];

async function hlr(yaml = 'traffic: [{ case: MO }]', files = {}) {
  const peer = new Peer(await answeringServices(await read(yaml, files), STANDARD, { role: 'hlr' }));
  peers.push(peer);
  const about = { subscriberIdentity: { msisdn: MSISDN }, 'gsmSCF-Address': SCF };
  return Object.assign(peer, {
    locate: (requestedInfo: object, subscriberIdentity: object = { msisdn: MSISDN }) =>
      peer.ask('anyTimeInterrogation', { ...about, subscriberIdentity, requestedInfo }),
    look: (requestedSubscriptionInfo: object) =>
      peer.ask('anyTimeSubscriptionInterrogation', { ...about, requestedSubscriptionInfo }),
    change: (kind: string, request: object) =>
      peer.ask('anyTimeModification', { ...about, [`modificationRequestFor-${kind}`]: request }),
    route: (more: object = {}) =>
      peer.ask('sendRoutingInfo', {
        msisdn: MSISDN,
        interrogationType: 'basicCall',
        'gmsc-OrGsmSCF-Address': SCF,
        ...more,
      }),
  });
}

const WHERE = { locationInformation: null, subscriberState: null };
const ABSENT = 'traffic: [{ case: MO }]\nhlr: { absent: 100% }';
const FORWARDED = { digits: '447700900777' };
const code = (service: string) => ({ 'ss-Code': { service } });
const PHASES = { supportedCamelPhases: { names: ['phase4'] } };

it('names the contexts as the ASN.1 does', () => {
  for (const [name, id] of Object.entries(MAP_CONTEXTS))
    expect(STANDARD.contextName(id)?.replace('-', '')).toBe(`${name}Context`);
});

describe('any-time interrogation', () => {
  it("gives the switch's cell, by MSISDN or IMSI, and only what is asked for", async () => {
    const { locate } = await hlr('traffic: [{ case: MO }]\nswitch: { cell: { lac: 7, ci: 9 } }');
    const { subscriberInfo } = locate(WHERE);
    expect(subscriberInfo).toMatchObject({
      locationInformation: {
        cellGlobalIdOrServiceAreaIdOrLAI: { cellGlobalIdOrServiceAreaIdFixedLength: { lac: 7, cellId: 9 } },
        'vlr-number': { digits: '447700900001' },
      },
      subscriberState: { assumedIdle: null },
    });
    expect(locate(WHERE, { imsi: IMSI })).toEqual({ subscriberInfo });
    expect(locate({ subscriberState: null })).toEqual({
      subscriberInfo: { subscriberState: { assumedIdle: null } },
    });
    expect(Object.keys(locate({ ...WHERE, requestedDomain: 'ps-Domain' }).subscriberInfo)).toEqual([
      'locationInformationGPRS',
      'ps-SubscriberState',
    ]);
  });

  it("knows a file's subscribers and no others", async () => {
    const { locate } = await hlr('traffic: [{ case: MO }]\nsubscribers: { file: s.csv }', {
      's.csv': 'msisdn,imsi,imei\n447700900123,001010000000042,350000000000006\n',
    });
    expect(locate({ imei: null, mnpRequestedInfo: null, 'ms-classmark': null }).subscriberInfo).toMatchObject(
      {
        imei: { digits: '350000000000006' },
        mnpInfoRes: { imsi: { digits: '001010000000042' } },
      },
    );
    expect(locate(WHERE, { msisdn: { digits: '447700900124' } })).toBe('unknownSubscriber');
    expect(locate(WHERE, { imsi: IMSI })).toBe('unknownSubscriber');
  });

  it('finds an absent subscriber not reachable', async () => {
    const { subscriberInfo } = (await hlr(ABSENT)).locate({ ...WHERE, currentLocation: null });
    expect(subscriberInfo.subscriberState).toEqual({ netDetNotReachable: 'imsiDetached' });
    expect(subscriberInfo.locationInformation).not.toHaveProperty('currentLocationRetrieved');
  });

  it('takes a request that follows an empty Begin', async () => {
    const peer = await hlr();
    peer.open(MAP_CONTEXTS.anyTimeInfoEnquiry);
    expect(peer.exchange()).toMatchObject({ type: 'continue', dialogue: { result: 'accepted' } });
    const argument = { subscriberIdentity: { imsi: IMSI }, requestedInfo: WHERE, 'gsmSCF-Address': SCF };
    expect(peer.next('anyTimeInterrogation', argument)).toMatchObject({
      type: 'end',
      components: [{ type: 'returnResultLast' }],
    });
  });

  it('proposes its own version of an older context', async () => {
    const peer = await hlr();
    peer.open('0.4.0.0.1.0.5.2');
    expect(peer.exchange()).toMatchObject({ type: 'abort', dialogue: { context: '0.4.0.0.1.0.5.3' } });
  });
});

describe('subscription data', () => {
  it("holds the triggers and criteria of the scenario's calls", async () => {
    const { look } = await hlr(`traffic:
  - case: MO
    phase: 3
    serviceKey: 11
    criteria:
      dialled: { mode: inhibiting, numbers: ["+44", "112"], lengths: [3] }
      basicServices: [{ ext-Teleservice: { service: telephony } }]
      callType: notForwarded
  - { case: MO, trigger: analyzedInformation, criteria: { dialled: { mode: enabling, numbers: ["0800"] } } }
  - { case: MT, trigger: tBusy, serviceKey: 12, criteria: { causes: [17] } }`);
    const csi = (name: string) => look({ 'requestedCAMEL-SubscriptionInfo': name })['camel-SubscriptionInfo'];
    expect(csi('o-CSI')).toMatchObject({
      'o-CSI': {
        'o-BcsmCamelTDPDataList': [
          { serviceKey: 11, 'gsmSCF-Address': SCF, defaultCallHandling: 'releaseCall' },
        ],
        camelCapabilityHandling: 3,
        csiActive: null,
      },
      'o-BcsmCamelTDP-CriteriaList': [
        {
          destinationNumberCriteria: {
            matchType: 'inhibiting',
            destinationNumberList: [
              { digits: '44', nature: 'international' },
              { digits: '112', nature: 'unknown' },
            ],
            destinationNumberLengthList: [3],
          },
          basicServiceCriteria: [{ 'ext-Teleservice': { service: 'telephony' } }],
          callTypeCriteria: 'notForwarded',
        },
      ],
    });
    expect(csi('d-csi')['d-CSI']['dp-AnalysedInfoCriteriaList']).toMatchObject([
      { dialledNumber: { digits: '0800' } },
    ]);
    expect(csi('t-CSI')['t-BCSM-CAMEL-TDP-CriteriaList']).toEqual([
      { 't-BCSM-TriggerDetectionPoint': 'tBusy', 't-CauseValueCriteria': [{ value: 17 }] },
    ]);
  });

  it('has every kind of CSI, which can be switched off', async () => {
    const { look, change } = await hlr();
    const named = (type: string) => [...STANDARD.named('map').schema.type(type).named.keys()];
    const kinds = [
      ...named('RequestedCAMEL-SubscriptionInfo').map((name) => [name, undefined]),
      ...named('AdditionalRequestedCAMEL-SubscriptionInfo').map((name) => [undefined, name]),
    ];
    expect(kinds).toHaveLength(14);
    for (const [first, additional] of kinds) {
      const other = { 'additionalRequestedCAMEL-SubscriptionInfo': additional };
      const shown = () => JSON.stringify(look({ 'requestedCAMEL-SubscriptionInfo': first, ...other }));
      expect(shown()).toMatch(/csi-?Active|"tif-CSI"/);
      const off = { 'modifyCSI-State': 'deactivate', modifyNotificationToCSE: 'activate' };
      const changed = change('CSI', {
        'requestedCamel-SubscriptionInfo': first ?? 'o-CSI',
        ...other,
        ...off,
      });
      expect(shown()).toBe(JSON.stringify(changed));
      expect(shown()).not.toMatch(/csi-?Active|"tif-CSI"/);
      expect(shown()).toMatch(/notificationToCSE/i);
    }
  });

  it('registers, deactivates and erases a forwarding', async () => {
    const { look, change, route } = await hlr();
    const feature = () =>
      look({ 'requestedSS-Info': code('cfu') }).callForwardingData.forwardingFeatureList[0];
    expect(change('CF-Info', { ...code('cfu'), 'ss-Status': { active: true } })).toBe('ss-ErrorStatus');
    expect(feature()['ss-Status']).toMatchObject({ registered: false, active: false });
    change('CF-Info', { ...code('cfu'), forwardedToNumber: FORWARDED });
    expect(feature()).toMatchObject({
      'ss-Status': { registered: true, active: true },
      forwardedToNumber: FORWARDED,
    });
    expect(route().extendedRoutingInfo.routingInfo.forwardingData).toMatchObject({
      forwardedToNumber: FORWARDED,
      forwardingOptions: { reason: 'unconditional' },
    });
    change('CF-Info', { ...code('cfu'), 'ss-Status': { registered: true } });
    expect(feature()).toMatchObject({ 'ss-Status': { active: false }, forwardedToNumber: FORWARDED });
    change('CF-Info', { ...code('allForwardingSS'), 'ss-Status': { provisioned: true } });
    expect(feature()).not.toHaveProperty('forwardedToNumber');
  });

  it('refuses a code of the wrong kind', async () => {
    const { look, change } = await hlr();
    expect(look({ 'requestedSS-Info': code('clip') })).toBe('illegalSS-Operation');
    expect(change('CF-Info', code('baoc'))).toBe('illegalSS-Operation');
    expect(change('CB-Info', { ...code('allBarringSS'), 'ss-Status': '05' })).toBe('illegalSS-Operation');
  });

  it('keeps barring and the other services', async () => {
    const { look, change, route } = await hlr();
    change('CB-Info', { ...code('baic'), 'ss-Status': '05', password: '1234' });
    change('CLIR-Data', { cliRestrictionOption: 'permanent' });
    change('CW-Data', { 'ss-Status': '04' });
    const others = ['cw', 'clip', 'clir', 'hold', 'ect'].map((name) => [`${name}-Info`, null]);
    const phases = { 'supportedVLR-CAMEL-Phases': null, 'supportedSGSN-CAMEL-Phases': null };
    expect(
      look({
        'requestedSS-Info': code('baic'),
        odb: null,
        'msisdn-BS-List': null,
        ...phases,
        ...Object.fromEntries(others),
      }),
    ).toMatchObject({
      callBarringData: { callBarringFeatureList: [{ 'ss-Status': { active: true } }], password: '1234' },
      'odb-Info': { 'odb-Data': { 'odb-GeneralData': { names: [] } } },
      'clir-Data': { cliRestrictionOption: 'permanent' },
      'cw-Data': { cwFeatureList: [{ 'ss-Status': { active: false } }] },
      'ect-data': { 'ss-Status': { active: true } },
      offeredCamel4CSIsInVLR: { names: ['o-csi', 'd-csi', 'vt-csi', 'mt-sms-csi', 'psi-enhancements'] },
    });
    expect(route()).toBe('callBarred');
    expect(route({ suppressIncomingCallBarring: null })).toHaveProperty('extendedRoutingInfo');
    change('CB-Info', { ...code('allBarringSS'), 'ss-Status': '04' });
    expect(route()).toHaveProperty('extendedRoutingInfo');
    change('ODB-data', { 'odb-data': { 'odb-GeneralData': { names: ['allIC-CallsBarred'] } } });
    expect(route()).toBe('callBarred');
  });

  it('is shared by workers, and says when it is full', () => {
    const memory = newSubscriptionMemory();
    const [one, other] = [new SubscriptionStore(memory), new SubscriptionStore(memory)];
    const imsis = Array.from({ length: 70_000 }, (_, index) => `00101${7700000000 + index}`);
    const kept = imsis.filter((imsi) => one.change(imsi, (it) => Object.assign(it, { password: imsi })));
    expect(kept.length).toBeLessThanOrEqual(65_536);
    expect(kept.slice(0, 50_000)).toEqual(imsis.slice(0, 50_000));
    expect(kept.filter((imsi) => other.read(imsi).password !== imsi)).toEqual([]);
  });
});

describe('routing information', () => {
  it('is a roaming number for a gsmSCF, and the T-CSI for a gateway that takes it', async () => {
    const { route } = await hlr();
    expect(
      route({ camelInfo: { ...PHASES, 'suppress-T-CSI': null }, 'gsmSCF-InitiatedCall': null }),
    ).toMatchObject({
      imsi: IMSI,
      extendedRoutingInfo: { routingInfo: { roamingNumber: NUMBER } },
      'vmsc-Address': { digits: '447700900001' },
    });
    const info = route({ camelInfo: PHASES }).extendedRoutingInfo.camelRoutingInfo.gmscCamelSubscriptionInfo;
    expect(Object.keys(info)).toEqual(['t-CSI', 'o-CSI']);
    expect(info['t-CSI']).not.toHaveProperty('csi-Active');
  });

  it('is an error for an absent subscriber, unless calls are then forwarded', async () => {
    const { route, change } = await hlr(ABSENT);
    expect(route()).toBe('absentSubscriber');
    change('CF-Info', {
      ...code('allCondForwardingSS'),
      forwardedToNumber: FORWARDED,
      noReplyConditionTime: 20,
    });
    expect(route().extendedRoutingInfo.routingInfo.forwardingData.forwardingOptions.reason).toBe(
      'notReachable',
    );
  });
});

describe('USSD from the network', () => {
  const open = openFor(IMSI.digits, SCF.digits);

  it('is answered prompt by prompt, until the gsmSCF ends it', async () => {
    const peer = await hlr('traffic: [{ case: MO }]\nhlr: { ussdReplies: [2, Да] }');
    const answers = [
      peer.begin('unstructuredSS-Request', ussd('Choose'), open),
      peer.next('unstructuredSS-Notify', ussd('Спасибо', '48')),
      peer.next('unstructuredSS-Request', ussd('Sure?')),
      peer.next('unstructuredSS-Request', ussd('Quite?')),
    ];
    expect(answers.map(({ type, components }) => [type, components[0].result?.['ussd-String'].text])).toEqual(
      ['2', undefined, 'Да', 'Да'].map((text) => ['continue', text]),
    );
    peer.dialogue.end();
    peer.network.run();
    expect(peer.totals).toMatchObject({ completed: 1, failed: 0 });
  });

  it('is ended by the HLR when the run is stopped', async () => {
    const peer = await hlr();
    peer.begin('unstructuredSS-Request', ussd('Choose'), open);
    peer.network.stop(1);
    expect([jsonOf(peer.messages.at(-1)!.bytes).type, peer.totals.stopped]).toEqual(['end', 1]);
  });

  it('fails if it is ended with nothing asked', async () => {
    const peer = await hlr();
    peer.open(MAP_CONTEXTS.networkUnstructuredSs);
    peer.exchange(open);
    peer.dialogue.end();
    peer.network.run();
    expect(peer.totals.failures).toEqual({ 'ended with no request': 1 });
  });

  it('needs a subscriber who is there, and an alphabet', async () => {
    const peer = await hlr();
    const notify = (argument: object) => peer.ask('unstructuredSS-Notify', argument);
    expect(notify({ ...ussd('Hi'), msisdn: MSISDN })).toBeUndefined();
    expect(notify(ussd('Hi'))).toBe('dataMissing');
    expect(notify({ ...ussd('Hi'), msisdn: FORWARDED })).toBe('unexpectedDataValue');
    expect(notify({ 'ussd-DataCodingScheme': '60', 'ussd-String': '00', msisdn: MSISDN })).toBe(
      'unknownAlphabet',
    );
    const away = (await hlr(ABSENT)).begin('unstructuredSS-Request', ussd('Hi'), open);
    expect(away).toMatchObject({ type: 'end', components: [{ error: 'absentSubscriber' }] });
  });
});

describe.skipIf(lacks('tshark'))('tshark', () => {
  it('finds no fault in any message above, and reads the same values', () => {
    const fields = ['gsm_map.ussd_string', 'gsm_map.ms.serviceKey', 'gsm_old.localValue'];
    const rows = dissect(
      peers.flatMap(({ messages }) => messages),
      fields,
      6,
    );
    expect(rows.filter(({ fault }) => fault !== '')).toEqual([]);
    const seen = (column: number) => rows.map(({ fields }) => fields[column]);
    expect(seen(0)).toEqual(expect.arrayContaining(['Choose', 'Спасибо', 'Да']));
    expect(seen(1)).toEqual(expect.arrayContaining(['11', '12']));
    expect(seen(2)).toEqual(expect.arrayContaining(['22', '60', '61', '62', '65', '71']));
  });
});
