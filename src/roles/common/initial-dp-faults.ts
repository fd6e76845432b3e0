// Checks an InitialDP against the table of its elements, and the conditions in that table's text.
import { valueAt } from '../../base/value-at.ts';
import {
  EXCLUSIVE_ELEMENTS,
  INITIAL_DP_ELEMENTS,
  initialDPClause,
  type Presence,
  presenceOf,
} from './initial-dp-elements.ts';
import { type CallPhase, type TrafficCase, triggersOf } from './traffic-cases.ts';

export interface InitialDPFault {
  kind: 'missing' | 'forbidden' | 'exclusive' | 'trigger';
  /** The element's dotted path. */
  element: string;
  /** Names no traffic case, so that the faults of several candidates can be compared. */
  message: string;
  clause: string;
}

interface Facts {
  trafficCase: TrafficCase;
  phase: CallPhase;
  trigger: unknown;
  has(path: string): boolean;
}

const EDS_ALLOWED = 'initialDPArgExtension.enhancedDialledServicesAllowed';

const exactlyIf = (condition: boolean): Presence => (condition ? 'required' : 'forbidden');
const onlyIf = (condition: boolean): Presence => (condition ? 'allowed' : 'forbidden');
const requiredIf = (condition: boolean): Presence => (condition ? 'required' : 'allowed');

/** What narrows an element that the table allows. Without a trigger point, nothing follows from it. */
const CONDITIONS: Readonly<Record<string, (facts: Facts) => Presence>> = {
  calledPartyBCDNumber: ({ trigger }) => (trigger ? exactlyIf(trigger !== 'routeSelectFailure') : 'allowed'),
  calledPartyNumber: ({ trafficCase, trigger, has }) =>
    trafficCase === 'MO' && trigger
      ? exactlyIf(trigger === 'routeSelectFailure')
      : requiredIf(trafficCase === 'IM-term' && !has('calledPartyURL')),
  callingPartyNumber: ({ trafficCase, has }) =>
    requiredIf(trafficCase === 'IM-orig' && !has('callingPartyURL')),
  cause: ({ trigger }) => onlyIf(!trigger || trigger === 'routeSelectFailure' || trigger === 'tBusy'),
  'initialDPArgExtension.forwardingDestinationNumber': ({ has }) =>
    exactlyIf(has('callForwardingSS-Pending')),
  [EDS_ALLOWED]: ({ trigger }) => onlyIf(!trigger || trigger === 'analyzedInformation'),
  'initialDPArgExtension.collectInformationAllowed': ({ trigger, has }) =>
    onlyIf(trigger !== 'analyzedInformation' || has(EDS_ALLOWED)),
};

interface ElementRule {
  path: string;
  /** The element that it is part of, if that has a rule too. */
  parent: string | undefined;
  marked: Presence;
}

const rules = new Map<TrafficCase, ElementRule[][]>();

/** For the elements that are not simply allowed. */
function rulesOf(trafficCase: TrafficCase, phase: CallPhase): ElementRule[] {
  const byPhase = rules.get(trafficCase) ?? [];
  byPhase[phase] ??= INITIAL_DP_ELEMENTS.map((path) => ({
    path,
    parent: INITIAL_DP_ELEMENTS.find((other) => other === path.slice(0, Math.max(0, path.indexOf('.')))),
    marked: presenceOf(path, trafficCase, phase),
  })).filter(({ path, marked }) => marked !== 'allowed' || path in CONDITIONS);
  rules.set(trafficCase, byPhase);
  return byPhase[phase];
}

/** What is wrong with `argument`, a codec value, as an InitialDP of this traffic case and phase. */
export function initialDPFaults(
  argument: object,
  trafficCase: TrafficCase,
  phase: CallPhase,
): InitialDPFault[] {
  const has = (path: string): boolean => valueAt(argument, path) !== undefined;
  const trigger = valueAt(argument, 'eventTypeBCSM');
  const facts = { trafficCase, phase, trigger, has };
  const faults: InitialDPFault[] = [];
  const add = (kind: InitialDPFault['kind'], element: string, message: string): void => {
    faults.push({ kind, element, message, clause: initialDPClause(trafficCase) });
  };

  if (trigger !== undefined && !triggersOf(trafficCase, phase).some((point) => point === trigger))
    add('trigger', 'eventTypeBCSM', `${trigger} is not a trigger point here`);
  for (const { path, parent, marked } of rulesOf(trafficCase, phase)) {
    // A parent that is missing or forbidden is the one fault.
    if (parent !== undefined && (!has(parent) || faults.some((f) => f.element === parent))) continue;
    const presence = marked === 'allowed' ? (CONDITIONS[path]?.(facts) ?? marked) : marked;
    if (presence === 'required' && !has(path)) add('missing', path, `${path} is missing`);
    if (presence === 'forbidden' && has(path)) add('forbidden', path, `${path} must be absent`);
  }
  for (const set of EXCLUSIVE_ELEMENTS) {
    const present = set.filter(has);
    if (present.length > 1) add('exclusive', present[0]!, `${present.join(' and ')} exclude each other`);
  }
  return faults;
}
