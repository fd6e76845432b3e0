// The criteria that decide whether a call reaches the gsmSCF (GSM 02.78 5.1, TS 23.278 4.3.2).
import { natureOf } from '../common/octets.ts';
import { failureCause, triggeringFailure } from './bcsm.ts';
import { TELEPHONY } from './mid-call.ts';
import type { CallPlan } from './plan.ts';
import { calledNumberOf } from './plan.ts';

/** A call triggers if it meets every criterion that is given. */
export interface TriggerCriteria {
  dialled?: DialledCriterion | undefined;
  /** Services or groups of them, as values of Ext-BasicServiceCode. A call is telephony unless its InitialDP says otherwise. */
  basicServices?: readonly BasicService[] | undefined;
  callType?: 'forwarded' | 'notForwarded' | undefined;
  /** At a failure point: up to 5 Q.850 causes. */
  causes?: readonly number[] | undefined;
}

export interface DialledCriterion {
  mode: 'enabling' | 'inhibiting';
  /** Up to 10 strings of leading digits: international after a `+`, otherwise of unknown nature. */
  numbers?: readonly string[] | undefined;
  /** Up to 3. */
  lengths?: readonly number[] | undefined;
  /** The serving network's numbering plan, by which Analysed_Information compares numbers of unlike nature. */
  plan?: NumberingPlan | undefined;
}

export interface NumberingPlan {
  countryCode: string;
  internationalPrefix: string;
  nationalPrefix: string;
}

export type BasicService = Partial<Record<'ext-Teleservice' | 'ext-BearerService', Uint8Array>>;

const DEFAULT_PLAN: NumberingPlan = { countryCode: '44', internationalPrefix: '00', nationalPrefix: '0' };

export function meetsCriteria(
  { dialled, basicServices, callType, causes }: TriggerCriteria,
  plan: CallPlan,
): boolean {
  return (
    (!dialled || isListed(dialled, plan) === (dialled.mode === 'enabling')) &&
    (!basicServices || basicServices.some((group) => covers(group, basicServiceOf(plan)))) &&
    (!callType || (callType === 'forwarded') === (plan.profile.trafficCase === 'MF')) &&
    (!causes || !triggeringFailure(plan) || causes.includes(failureCause(plan)))
  );
}

function isListed(
  { numbers = [], lengths = [], plan = DEFAULT_PLAN }: DialledCriterion,
  call: CallPlan,
): boolean {
  const digits = calledNumberOf(call).replace('+', '');
  const dialled = natureOf(calledNumberOf(call)) === 'international' ? `+${digits}` : digits;
  const translates = call.profile.trigger === 'analyzedInformation';
  const matches = (listed: string): boolean => {
    if ((listed[0] === '+') === (dialled[0] === '+')) return dialled.startsWith(listed);
    const [whole, leading] = [international(dialled, plan), international(listed, plan)];
    return translates && whole !== undefined && leading !== undefined && whole.startsWith(leading);
  };
  return lengths.includes(digits.length) || numbers.some(matches);
}

/** TS 23.278 4.3.2.2.2, steps 4 and 5. A number with neither prefix matches nothing. */
function international(number: string, plan: NumberingPlan): string | undefined {
  const { countryCode, internationalPrefix, nationalPrefix } = plan;
  if (number[0] === '+') return number.slice(1);
  if (number.startsWith(internationalPrefix)) return number.slice(internationalPrefix.length);
  return number.startsWith(nationalPrefix) ? countryCode + number.slice(nationalPrefix.length) : undefined;
}

function basicServiceOf({ initialDP, profile }: CallPlan): BasicService {
  return initialDP?.['ext-basicServiceCode'] ?? profile.initialDP?.['ext-basicServiceCode'] ?? TELEPHONY;
}

/** The groups that hold other groups (TS 29.002 17.7.9, 17.7.10). */
const COMPOUND_TELESERVICES: Readonly<Record<number, readonly number[]>> = {
  112: [0x20, 0x60],
  128: [0x10, 0x60],
};
const COMPOUND_BEARER_SERVICES: Readonly<Record<number, readonly number[]>> = {
  80: [0x10, 0x30, 0x40],
  88: [0x18, 0x38, 0x48],
  96: [0x10, 0x20, 0x30, 0x40],
  104: [0x18, 0x28, 0x38, 0x48],
};

/** A service's group is its top four bits or, for a bearer service, its top five. Code 0 is all of them. */
function covers(listed: BasicService, used: BasicService): boolean {
  const isTeleservice = used['ext-Teleservice'] !== undefined;
  const kind = isTeleservice ? 'ext-Teleservice' : 'ext-BearerService';
  const [code, service = 0] = [listed[kind]?.[0], used[kind]?.[0]];
  if (code === undefined) return false;
  const group = service & (isTeleservice || service >= 0xd0 ? 0xf0 : 0xf8);
  const compound = (isTeleservice ? COMPOUND_TELESERVICES : COMPOUND_BEARER_SERVICES)[code] ?? [];
  return code === 0 || code === service || code === group || compound.includes(group);
}
