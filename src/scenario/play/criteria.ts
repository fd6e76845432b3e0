import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { BasicService, TriggerCriteria } from '../../roles/ssf/trigger-criteria.ts';
import type { CallTraffic } from '../scenario.ts';
import { valueMakerOf } from './components.ts';
import { SAMPLE_IDENTITIES } from './placeholders.ts';
import { dialectOf, initialArgumentOf } from './protocols.ts';

/** An entry's trigger criteria, with its basic services as codec values. */
export function criteriaOf(traffic: CallTraffic, dialects: Dialects): TriggerCriteria | undefined {
  if (!traffic.criteria) return undefined;
  const { fields } = initialArgumentOf(traffic.case, dialectOf(traffic, dialects));
  const basicServices = traffic.criteria.basicServices?.map(
    (json) => valueMakerOf(fields.get('ext-basicServiceCode')!.type, json)(SAMPLE_IDENTITIES) as BasicService,
  );
  return { ...traffic.criteria, basicServices };
}
