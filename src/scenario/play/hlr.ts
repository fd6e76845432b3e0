// The scenario's HLR. Its subscription data says what the scenario's calls do: their triggers, keys and criteria.

import type { Dialects } from '../../protocol/codec/dialects.ts';
import { type TrafficCase, triggersOf } from '../../roles/common/traffic-cases.ts';
import type { Csi, HlrSettings, Trigger } from '../../roles/hlr/plan.ts';
import type { Scenario } from '../scenario.ts';
import { criteriaOf } from './criteria.ts';

/** The CSI that triggers each case, then the one that does at Analysed_Information. */
const CSIS: Partial<Record<TrafficCase, readonly Csi[]>> = {
  MO: ['o-CSI', 'd-csi'],
  MF: ['o-CSI', 'd-csi'],
  MT: ['t-CSI'],
  VT: ['vt-CSI'],
  'IM-orig': ['o-IM-CSI', 'd-IM-CSI'],
  'IM-term': ['vt-IM-CSI'],
};

export function hlrOf({ hlr, traffic }: Scenario, dialects: Dialects): HlrSettings {
  const triggers: Partial<Record<Csi, Trigger[]>> = {};
  for (const entry of traffic) {
    if (!('talk' in entry) || entry.case === 'ICA') continue;
    const { phase, serviceKey, defaultHandling, trigger: point = triggersOf(entry.case, phase)[0]! } = entry;
    const csi = CSIS[entry.case]?.[point === 'analyzedInformation' ? 1 : 0];
    if (csi === undefined) continue;
    const criteria = criteriaOf(entry, dialects);
    triggers[csi] ??= [];
    triggers[csi].push({ point, phase, serviceKey, defaultCallHandling: `${defaultHandling}Call`, criteria });
  }
  return { ...hlr, triggers };
}
