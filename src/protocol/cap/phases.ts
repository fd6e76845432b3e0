import { type Definitions, overlay } from '../../asn1/compiler/syntax.ts';
import { Dialect } from '../tcap/dialect.ts';
import * as phase1 from './generated/phase1.ts';
import * as phase2 from './generated/phase2.ts';
import * as phase3 from './generated/phase3.ts';
import * as phase4 from './generated/phase4.ts';

export type Phase = 1 | 2 | 3 | 4;

/** Newest first, since each is written as its differences from the one before it here. */
export const PHASES: readonly Phase[] = [4, 3, 2, 1];
const MODULES = { 1: phase1, 2: phase2, 3: phase3, 4: phase4 };

export function phaseDefinitions(phase: Phase): Definitions {
  return overlay(...PHASES.filter((it) => it >= phase).map((it) => JSON.parse(MODULES[it].DEFINITIONS)));
}

export function standardPhase(phase: Phase): Dialect {
  const { CATALOGUE: catalogue, CODECS: codecs } = MODULES[phase];
  return new Dialect({
    protocol: 'cap',
    phase,
    catalogue,
    codecs,
    definitions: () => phaseDefinitions(phase),
  });
}
