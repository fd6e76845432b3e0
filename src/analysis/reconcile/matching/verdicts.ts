// What became of each call and each CDR that have one key.

import type { Fault } from '../result.ts';
import type { Entry, Side } from '../side.ts';
import type { Agreement } from './agreement.ts';
import type { Alignment } from './alignment.ts';
import { type Charge, chargesOf, verdictOn } from './charges.ts';
import type { Group } from './groups.ts';
import { type Clue, Pairing } from './pairing.ts';

export interface Verdict {
  readonly kind: Fault | 'matched' | 'free';
  readonly call: Entry | undefined;
  readonly cdrs: readonly Entry[];
}

export function verdictsOn(
  group: Group,
  theirs: Side,
  agreement: Agreement,
  alignment: Alignment,
): Verdict[] {
  const judge = (charges: Charge[], guess?: Clue): Verdict[] => {
    const { calls, unpaired } = new Pairing(group.ours, charges, agreement, alignment, guess);
    const ofCalls = calls.map(({ entry: call, charges: own }): Verdict => {
      const cdrs = own.length === 1 ? own[0]!.cdrs : own.flatMap((charge) => charge.cdrs);
      if (cdrs.length > 0) return { kind: verdictOn(call, cdrs, theirs, agreement), call, cdrs };
      return { kind: agreement.isChargeable(call) ? 'missing' : 'free', call, cdrs };
    });
    return ofCalls.concat(unpaired.map(({ cdrs }) => ({ kind: 'unexpected', call: undefined, cdrs })));
  };
  let charges = chargesOf(group.theirs, theirs.callId, agreement);
  let best = judge(charges);
  // Calls may share an id, as a call and its forwarded leg do.
  if (charges.length < group.theirs.length && best.some(({ kind }) => kind === 'missing')) {
    const singly = chargesOf(group.theirs, undefined, agreement);
    const verdicts = judge(singly);
    if (faultsIn(verdicts) < faultsIn(best)) [charges, best] = [singly, verdicts];
  }
  if (group.ours.length < 2 || faultsIn(best) === 0) return best;
  // Calls that cost the same fit each other's CDRs, so the fault may have been put on a neighbour.
  const { resolution } = alignment;
  const verdicts = judge(charges, (call, cdr) => call.time >= cdr.time && call.time < cdr.time + resolution);
  return faultsIn(verdicts) <= faultsIn(best) ? verdicts : best;
}

function faultsIn(verdicts: readonly Verdict[]): number {
  return verdicts.filter(({ kind }) => kind !== 'matched' && kind !== 'free').length;
}
