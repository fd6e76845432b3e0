// Which traffic case an InitialDP is of. It carries no such field, so its elements have to tell.
import { initialDPClause } from '../../roles/common/initial-dp-elements.ts';
import { type InitialDPFault, initialDPFaults } from '../../roles/common/initial-dp-faults.ts';
import {
  type CallPhase,
  isIms,
  isTerminating,
  phasesOf,
  TRAFFIC_CASES,
  type TrafficCase,
} from '../../roles/common/traffic-cases.ts';
import { type Fields, fieldsOf, nameIn } from '../fields.ts';
import type { Flag, Rule } from './rules.ts';

interface Candidate {
  trafficCase: TrafficCase;
  faults: InitialDPFault[];
}

const RULE_OF: Readonly<Record<InitialDPFault['kind'], Rule>> = {
  missing: 'missing-element',
  forbidden: 'forbidden-element',
  exclusive: 'exclusive-elements',
  trigger: 'wrong-trigger',
};

export function likelyTrafficCase(argument: unknown, phase: CallPhase, ims?: boolean): TrafficCase {
  return candidates(fieldsOf(argument), phase, ims)[0]!.trafficCase;
}

/** Flags what is wrong whichever case it is, and gives the cases that it may be. */
export function checkInitialDP(argument: Fields, phase: CallPhase, ims: boolean, flag: Flag): TrafficCase[] {
  const all = candidates(argument, phase, ims);
  const nearest = all[0]!;
  if (nearest.faults.length === 0) return casesOf(all.filter(({ faults }) => faults.length === 0));
  const common = nearest.faults.filter(({ message }) => {
    return all.every(({ faults }) => faults.some((fault) => fault.message === message));
  });
  const where = `initialDP (${casesOf(all).join(' or ')}, phase ${phase})`;
  for (const { kind, message, clause } of common) flag(RULE_OF[kind], `${where}: ${message}`, clause);
  if (common.length === 0) {
    const faults = nearest.faults.map(({ message }) => message).join(', ');
    const message = `initialDP fits no traffic case of phase ${phase}; for ${nearest.trafficCase}, ${faults}`;
    flag('no-traffic-case', message, initialDPClause(nearest.trafficCase));
  }
  return casesOf(all);
}

/** The best fit first. */
function candidates(argument: Fields, phase: CallPhase, ims = argument.sipCallId !== undefined): Candidate[] {
  const trigger = nameIn(argument.eventTypeBCSM);
  const terminates = trigger?.startsWith('t');
  // Only a mobile's own dialling is sent as a BCD number.
  const isDialled = !ims && !terminates && argument.calledPartyBCDNumber !== undefined;
  return TRAFFIC_CASES.filter((each) => (ims ? isIms(each) : !isIms(each) && phasesOf(each).includes(phase)))
    .filter((each) =>
      isDialled ? each === 'MO' : trigger === undefined || isTerminating(each) === terminates,
    )
    .map((trafficCase) => ({ trafficCase, faults: initialDPFaults(argument, trafficCase, phase) }))
    .sort((a, b) => a.faults.length - b.faults.length);
}

function casesOf(list: readonly Candidate[]): TrafficCase[] {
  return list.map(({ trafficCase }) => trafficCase);
}
