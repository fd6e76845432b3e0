import type { Table } from '../input/table.ts';
import { quoted } from '../values/column.ts';
import { plainName } from './usual-names.ts';

export type Kind = 'number' | 'imsi' | 'reference' | 'time' | 'duration' | 'amount' | 'text';

/** Indexes of a table's cells: one, or a date's and its time's. */
export type Column = readonly number[];

export interface ColumnPair {
  readonly kind: Kind;
  readonly ours: Column;
  readonly theirs: Column;
}

export interface Columns {
  /** Those that must be the same. */
  readonly keys: readonly ColumnPair[];
  /** Theirs, and each of ours that it may stand for, the likeliest first. */
  readonly time: { readonly ours: readonly Column[]; readonly theirs: Column } | undefined;
  readonly compared: readonly ColumnPair[];
  /** The number that was dialled, which tells a subscriber's calls apart. */
  readonly called: ColumnPair | undefined;
  /** Theirs, for partial records. */
  readonly callId: Column | undefined;
  readonly sequence: Column | undefined;
}

const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ['number', /^(msisdn|calling|called|connectedto)$/],
  ['imsi', /^imsi$/],
  ['reference', /^(callreference|otid|dtid)$/],
  ['time', /^(start|answered|end)$/],
  ['duration', /seconds$/],
  ['amount', /^(debited|chargedoctets)$/],
];

export function nameOf({ headings }: Table, column: Column): string {
  return column.map((cell) => headings[cell]).join('+');
}

export function kindOf(heading: string): Kind {
  return KINDS.find(([, names]) => names.test(plainName(heading)))?.[0] ?? 'text';
}

export function listed({ headings }: Table): string {
  return `; it has ${headings.slice(0, 40).map(quoted).join(', ')}`;
}
