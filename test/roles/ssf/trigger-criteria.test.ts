import { expect, it } from 'vitest';
import { meetsCriteria, type TriggerCriteria } from '../../../src/roles/ssf/trigger-criteria.ts';
import { type Given, planOf } from './rig.ts';

const enabling = (numbers: string[], lengths?: number[]) => ({
  dialled: { mode: 'enabling', numbers, lengths } as const,
});
const inhibiting = (numbers: string[], lengths?: number[]) => ({
  dialled: { mode: 'inhibiting', numbers, lengths } as const,
});
const teleservice = (code: number) => ({ 'ext-Teleservice': Uint8Array.of(code) });
const bearer = (code: number) => ({ 'ext-BearerService': Uint8Array.of(code) });
const using = (service: object) => ({ initialDP: { 'ext-basicServiceCode': service } });
const ANALYSED = { trigger: 'analyzedInformation' } as const;

// The plan's own number is the international 447700900456.
it.each<[string, TriggerCriteria, Given, boolean]>([
  ['no criteria', {}, {}, true],
  ['leading digits', enabling(['+33', '+4477']), {}, true],
  ['other digits', enabling(['+4478']), {}, false],
  ['a string longer than the number', enabling(['1234']), { otherParty: '123' }, false],
  ['the same digits in another format', enabling(['4477']), {}, false],
  ['a length alone', enabling(['0800'], [3, 12]), {}, true],
  ['an inhibiting number', inhibiting(['112']), { otherParty: '112' }, false],
  ['an inhibiting length', inhibiting(['999'], [3]), { otherParty: '112' }, false],
  ['neither inhibits', inhibiting(['999'], [3]), {}, true],
  ['a national number at Collected_Info', enabling(['+4477']), { otherParty: '07700900456' }, false],
  [
    'a national number at Analysed_Information',
    enabling(['+4477']),
    { ...ANALYSED, otherParty: '07700900456' },
    true,
  ],
  ['an international prefix there', enabling(['004477']), ANALYSED, true],
  ['neither prefix there', enabling(['77']), ANALYSED, false],
  ['telephony', { basicServices: [teleservice(0x11)] }, {}, true],
  ['its group', { basicServices: [teleservice(0x10)] }, {}, true],
  ['another group', { basicServices: [teleservice(0x60), bearer(0x10)] }, {}, false],
  ['a group of groups', { basicServices: [bearer(0x58)] }, using(bearer(0x1f)), true],
  ['a forwarded call', { callType: 'forwarded' }, { trafficCase: 'MF' }, true],
  ['a call that is not forwarded', { callType: 'forwarded' }, {}, false],
  ['forwarded calls left out', { callType: 'notForwarded' }, { trafficCase: 'MF' }, false],
  [
    'a listed cause',
    { causes: [20] },
    { trafficCase: 'MT', trigger: 'tBusy', outcome: 'notReachable' },
    true,
  ],
  ['another cause', { causes: [20] }, { trafficCase: 'MT', trigger: 'tBusy', outcome: 'busy' }, false],
  ['one criterion of two', { ...enabling(['+44']), callType: 'forwarded' }, {}, false],
])('%s', (_name, criteria, given, triggers) => {
  expect(meetsCriteria(criteria, planOf(given))).toBe(triggers);
});
