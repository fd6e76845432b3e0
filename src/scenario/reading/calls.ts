// What the keys of a call, a short message or a session demand of each other.

import type { Type } from '../../asn1/compiler/schema.ts';
import { isIms, type TrafficCase, triggersOf } from '../../roles/common/traffic-cases.ts';
import type { AttemptEntry, PartiesEntry } from '../format/calls.ts';
import { GROUPS } from '../play/overrides.ts';
import { endingsOf, FAILURES_AT } from '../play/parties.ts';
import type { CallTraffic } from '../scenario.ts';
import { type NumberRange, numberAt } from '../subscribers/numbers.ts';
import type { Place } from './place.ts';
import { checkFields, checkValue, noSuchField } from './values.ts';

/** The keys that only some traffic cases have. */
const ONLY_IN: Partial<Record<keyof CallTraffic, readonly TrafficCase[]>> = {
  thirdParty: ['MF', 'MT', 'VT', 'IM-term'],
  digitsAtTrigger: ['TO'],
};

/** The traffic that reaches the subscriber from the other party. */
const CALLED_IN: readonly string[] = ['MT', 'VT', 'IM-term', 'MT-SMS', 'ICA'];

export function checkCall(call: CallTraffic, place: Place, argument: Type): CallTraffic {
  const { case: trafficCase, phase, trigger, criteria } = call;
  for (const [key, cases] of Object.entries(ONLY_IN))
    if (call[key as keyof CallTraffic] !== undefined && !cases.includes(trafficCase))
      place.at(key).complain(`is only for ${cases.join(', ')}`);
  checkParties(call, place, trafficCase);

  // A key that has a mistake of its own is not held against the others.
  const isInvalid = (key: keyof CallTraffic): boolean => !call[key] && place.at(key).written !== undefined;
  const triggers = triggersOf(trafficCase, phase);
  const failures = trigger && FAILURES_AT[trigger];
  if (trigger && !triggers.includes(trigger))
    place.at('trigger').complain(`${trafficCase} in phase ${phase} triggers only at ${triggers.join(', ')}`);
  else if (
    failures &&
    !isInvalid('sip') &&
    !isInvalid('outcome') &&
    endingsOf(call, trafficCase, failures[0]!).some(([{ outcome }]) => !failures.includes(outcome))
  )
    place
      .at(call.sip ? 'sip' : 'outcome')
      .complain(`must be ${failures.join(' or ')} to meet ${trigger}; put what follows under next`);
  if (criteria?.causes && !failures && !isInvalid('trigger'))
    place.at('criteria', 'causes').complain('needs a trigger at a failure point');

  const service = argument.fields.get('ext-basicServiceCode')!.type;
  const basicServices = criteria?.basicServices?.map((written, at) =>
    checkValue(service, written, place.at('criteria', 'basicServices').item(at), 'whole'),
  );
  return { ...call, criteria: criteria && { ...criteria, basicServices } };
}

/** Where a party is the caller, its number is one of E.164, and shorter than what can be dialled. */
export function checkCallers(
  entry: { case: string; otherParty?: NumberRange[] | undefined; thirdParty?: NumberRange | undefined },
  place: Place,
): void {
  const check = (numbers: NumberRange | undefined, here: Place): void => {
    if (numbers && numberAt(numbers, 0).length > 15)
      here.complain('is the caller, so it has at most 15 digits');
  };
  if (entry.case === 'MF') check(entry.thirdParty, place.at('thirdParty'));
  else if (CALLED_IN.includes(entry.case))
    entry.otherParty?.forEach((numbers, at) => void check(numbers, place.at('otherParty').item(at)));
}

export function checkParties(parties: PartiesEntry, place: Place, trafficCase: TrafficCase): void {
  const first: AttemptEntry[] = [parties];
  first.concat(parties.next).forEach(({ sip, outcome }, at) => {
    const here = (at === 0 ? place : place.at('next').item(at - 1)).at('sip');
    if (sip && !isIms(trafficCase)) here.complain('is only for IM-orig and IM-term');
    else if (sip && outcome) here.complain('stands in place of outcome: give one of them');
    else if (trafficCase === 'IM-orig' && sip?.some(([response]) => response === 'unregistered'))
      here.complain('only the subscriber of IM-term can be unregistered');
  });
}

/** The fields to set, in the JSON form. Those to leave out are only checked. */
export function checkInitialDP(
  { initialDP, omit }: Pick<CallTraffic, 'initialDP' | 'omit'>,
  place: Place,
  argument: Type,
): Record<string, unknown> {
  omit.forEach((path, at) => {
    const [key = '', ...inner] = path.split('.');
    const field = argument.fields.get(key);
    const here = place.at('omit').item(at);
    if (field === undefined) here.complain(noSuchField(argument, key));
    else if (inner.length === 0 && !field.optional)
      here.complain(`${key} cannot be left out: the ASN.1 demands it`);
    else if (inner.length > 0 && !GROUPS.includes(key))
      here.complain(`only fields of ${GROUPS.join(' and ')} can be left out alone`);
    else if (inner.length > 0 && !field.type.fields.has(inner.join('.')))
      here.complain(noSuchField(field.type, inner.join('.')));
  });
  return checkFields(argument, initialDP, place.at('initialDP'), 'whole');
}
