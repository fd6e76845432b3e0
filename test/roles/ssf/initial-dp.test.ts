import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { presenceOf } from '../../../src/roles/common/initial-dp-elements.ts';
import { initialDPFaults } from '../../../src/roles/common/initial-dp-faults.ts';
import { TRAFFIC_CASES } from '../../../src/roles/common/traffic-cases.ts';
import { lacks, lacksShared, shared } from '../../support/needs.ts';
import { EVERY_TRIGGER, initialDPOf, planOf, switchRig, triggered } from './rig.ts';
import { dissect } from './tshark.ts';

describe('an InitialDP', () => {
  it.each(EVERY_TRIGGER)('of $trafficCase in phase $phase at $trigger keeps the rules', (given) => {
    for (const thirdParty of [undefined, '447700900789']) {
      const call = triggered({ ...given, thirdParty });
      expect(call.totals.failures).toEqual({});
      expect(initialDPFaults(call.last('initialDP'), given.trafficCase, given.phase)).toEqual([]);
    }
  });

  it.skipIf(lacks('tshark'))('of each case and phase is read by tshark', () => {
    const plans = EVERY_TRIGGER.filter(({ trafficCase }) => !trafficCase.startsWith('IM')).map(planOf);
    const rig = switchRig(plans);
    for (const index of plans.keys()) rig.network.start(index);
    const frames = dissect(rig.sent, ['camel.serviceKey', 'e212.imsi']);
    const withoutImsi = ['NC', 'TO'];
    expect(frames).toEqual(
      plans.map(({ profile, imsi }) => ({
        fault: '',
        fields: ['1', withoutImsi.includes(profile.trafficCase) ? '' : imsi],
      })),
    );
  });

  it('of an MO call has the octets of its parties, place and time', () => {
    expect(triggered({ reference: 2 ** 32 + 5, switch: { timeZone: -300 } }).last('initialDP')).toMatchObject(
      {
        callingPartyNumber: '0413447700091032',
        calledPartyBCDNumber: '91447700094065',
        iMSI: '00010100000000f1',
        callReferenceNumber: '0100000005',
        // 2025-12-31 19:00:00, 20 quarters of an hour behind.
        timeAndTimezone: '025221139100000a',
      },
    );
  });

  it('of a forwarded call names the subscriber as the redirecting party', () => {
    const argument = triggered({ trafficCase: 'MF', thirdParty: '447700900789' }).last('initialDP');
    expect(argument).toMatchObject({
      calledPartyNumber: '0410447700094065',
      callingPartyNumber: '0413447700097098',
      redirectingPartyID: '0410447700091032',
    });
  });

  it('takes any field from the plan, merges the groups, and leaves out what is undefined', () => {
    const initialDP = {
      serviceKey: 9,
      iMSI: undefined,
      locationInformation: { ageOfLocationInformation: 3 },
    };
    const argument = triggered({ initialDP }).last('initialDP');
    expect(argument).toMatchObject({
      serviceKey: 9,
      locationInformation: { ageOfLocationInformation: 3, 'vlr-number': '91447700090010' },
    });
    expect(argument).not.toHaveProperty('iMSI');
  });
});

describe('the rules', () => {
  const faultsOf = (change: object, phase: 2 | 4 = 4) =>
    initialDPFaults({ ...initialDPOf(planOf({ phase }), 0), ...change }, 'MO', phase).map(
      ({ kind, element }) => `${kind} ${element}`,
    );

  it('find what is missing, forbidden, exclusive or too new', () => {
    expect(faultsOf({ iMSI: undefined })).toEqual(['missing iMSI']);
    expect(faultsOf({ subscriberState: {} })).toEqual(['forbidden subscriberState']);
    expect(faultsOf({ calledPartyNumber: '' })).toContain('exclusive calledPartyNumber');
    expect(faultsOf({ cGEncountered: 'scpOverload' }, 2)).toEqual(['forbidden cGEncountered']);
    expect(faultsOf({ eventTypeBCSM: 'tBusy' })).toEqual(['trigger eventTypeBCSM']);
  });

  it.skipIf(lacksShared).each([
    ['Called Party Number', 'calledPartyNumber'],
    ['Called Party BCD Number', 'calledPartyBCDNumber'],
    ['Calling Party Number', 'callingPartyNumber'],
    ['Calling Partys Category', 'callingPartysCategory'],
    ['Bearer Capability', 'bearerCapability'],
    ['Call Reference Number', 'callReferenceNumber'],
    ['Event Type BCSM', 'eventTypeBCSM'],
    ['IMSI', 'iMSI'],
    ['IP SSP Capabilities', 'iPSSPCapabilities'],
    ['Location Information', 'locationInformation'],
    ['Location Number', 'locationNumber'],
    ['MSC Address', 'mscAddress'],
    ['GMSC Address', 'initialDPArgExtension.gmscAddress'],
    ['Redirecting Party ID', 'redirectingPartyID'],
    ['Subscriber State', 'subscriberState'],
    ['Time And Timezone', 'timeAndTimezone'],
  ])("for %s are the standard's", (name, path) => {
    const lines = readFileSync(shared('specs/23.078-trunk-triggering.txt'), 'utf8').split('\n');
    const at = lines.indexOf(`\t${name}`);
    const meanings: Record<string, string> = { M: 'required', '-': 'forbidden' };
    expect(TRAFFIC_CASES.slice(0, 7).map((each) => presenceOf(path, each, 4))).toEqual(
      lines.slice(at + 1, at + 8).map((mark) => meanings[mark.trim()] ?? 'allowed'),
    );
  });
});
