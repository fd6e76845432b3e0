// Finds the columns that the user has not named, by their usual names and by what they hold.

import { InputError } from '../../../base/errors.ts';
import type { Table } from '../input/table.ts';
import type { Settings } from '../options.ts';
import { bare, quoted } from '../values/column.ts';
import { nationalForms, telephoneNumber } from '../values/identities.ts';
import { type Column, type ColumnPair, type Columns, kindOf, listed, nameOf } from './column.ts';
import { plainName, type Role, rankOf } from './usual-names.ts';

/** For each rank of a time's name, what it may be in a record. */
const OUR_TIMES = [['start', 'answered'], ['answered', 'start'], ['start', 'answered', 'end'], ['end']];
const CLOCK_ALONE = /^(\d\d?[:.]\d\d[:.]\d\d([.,]\d+)?|\d\d?:\d\d|\d{6})\s*([ap]\.?m\.?|z|[+-][\d:]+)?$/i;
const DATE_ALONE = /^(\d{8}|[3-6]\d{4}|\w+\.?[ ./-]+\w+\.?[ ,./-]+\d+)$/;

function ourColumn(ours: Table, name: string): Column[] {
  const cell = ours.headings.findIndex((heading) => plainName(heading) === plainName(name));
  return cell < 0 ? [] : [[cell]];
}

function valuesOf({ sample }: Table, [cell]: Column): string[] {
  return sample.map(({ cells }) => bare(cells[cell!] ?? '')).filter((text) => /\d/.test(text));
}

interface Candidate {
  readonly column: Column;
  readonly rank: number;
}

export function candidates({ headings }: Table, role: Role): Candidate[] {
  const all = headings.map((heading, cell) => ({ column: [cell], rank: rankOf(heading, role) }));
  return all.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank);
}

/** The first, if no other is as sure. */
function surest<Found extends Candidate>(table: Table, found: Found[], what: string, usage: string): Found {
  const [first, second] = found;
  if (first === undefined)
    throw new InputError(
      `${table.path} has no column with a usual name for ${what}: name it with ${usage}${listed(table)}`,
    );
  if (second?.rank !== first.rank) return first;
  const [one, other] = [first, second].map(({ column }) => quoted(nameOf(table, column)));
  throw new InputError(`${table.path}: both ${one} and ${other} could be ${what}: choose with ${usage}`);
}

const KEY_USAGE = '--key msisdn=COLUMN --key start=COLUMN';

/** Of the columns with such a name, one whose numbers are in our records. A caller is not always the one served. */
export function subscriberPair(ours: Table, theirs: Table): ColumnPair {
  const own = ['msisdn', 'calling', 'imsi'].flatMap((name) => ourColumn(ours, name));
  if (own.length === 0) throw notRecords(ours, 'msisdn');
  const formsOf = (text: string): string[] => [
    telephoneNumber(text).replace('+', ''),
    ...nationalForms(telephoneNumber(text)),
  ];
  const known = own.map((column) => new Set(valuesOf(ours, column).flatMap(formsOf)));
  const found = candidates(theirs, 'subscriber').map(({ column, rank }) => {
    const numbers = valuesOf(theirs, column).map(formsOf);
    const hits = known.map((set) => numbers.filter((forms) => forms.some((form) => set.has(form))).length);
    const most = Math.max(...hits);
    const isImsi = /imsi/i.test(nameOf(theirs, column));
    return { column, rank, most, own: (isImsi && ourColumn(ours, 'imsi')[0]) || own[hits.indexOf(most)]! };
  });
  const most = Math.max(...found.map((each) => each.most));
  const best = surest(
    theirs,
    found.filter((each) => 2 * each.most >= most),
    'the subscriber',
    KEY_USAGE,
  );
  return { kind: kindOf(nameOf(ours, best.own)), ours: best.own, theirs: best.column };
}

function notRecords(ours: Table, name: string): InputError {
  const hint = 'name the records or the capture first, and the CDRs second';
  return new InputError(`${ours.path} has no column ${name}: ${hint}`);
}

export function usualTime(ours: Table, theirs: Table): Columns['time'] {
  const found = candidates(theirs, 'time')
    .map(({ column, rank }) => ({ column: withPartner(theirs, column), rank }))
    .filter(({ column }, at, all) => all.findIndex((other) => `${other.column}` === `${column}`) === at);
  const { column, rank } = surest(theirs, found, 'the start time', KEY_USAGE);
  const own = OUR_TIMES[rank]!.flatMap((name) => ourColumn(ours, name));
  if (own.length === 0) throw notRecords(ours, OUR_TIMES[rank]![0]!);
  return { ours: own, theirs: column };
}

/** A column of dates is joined by the nearest column of times of day, and the other way round. */
export function withPartner(table: Table, column: Column): Column {
  const has = (form: RegExp, other: Column): boolean => {
    const values = valuesOf(table, other);
    // With no rows to go by, the heading tells.
    if (values.length === 0) return /time|zeit/i.test(nameOf(table, other)) === (form === CLOCK_ALONE);
    return 2 * values.filter((text) => form.test(text)).length > values.length;
  };
  const isDate = has(DATE_ALONE, column);
  if (column.length > 1 || !(isDate || has(CLOCK_ALONE, column))) return column;
  const partner = candidates(table, 'time').find((other) =>
    has(isDate ? CLOCK_ALONE : DATE_ALONE, other.column),
  );
  if (partner === undefined) return column;
  return isDate ? [...column, ...partner.column] : [...partner.column, ...column];
}

/** The duration, and the money where our side has it too. Under a rounding, what we debited is not what is due. */
export function usualCharges(ours: Table, theirs: Table, { rounding }: Settings): ColumnPair[] {
  const pairs: ColumnPair[] = [];
  const [debited] = rounding ? [] : ourColumn(ours, 'debited');
  const [amounts, durations] = [debited ? candidates(theirs, 'amount') : [], candidates(theirs, 'duration')];
  if (durations.length > 0 || amounts.length === 0) {
    const [seconds] = ourColumn(ours, 'chargedSeconds');
    if (seconds === undefined) throw notRecords(ours, 'chargedSeconds');
    const { column } = surest(theirs, durations, 'the duration', '--compare chargedSeconds=COLUMN');
    pairs.push({ kind: 'duration', ours: seconds, theirs: column });
  }
  if (debited && amounts.length > 0) {
    const { column } = surest(theirs, amounts, 'the amount', '--compare debited=COLUMN');
    pairs.push({ kind: 'amount', ours: debited, theirs: column });
  }
  return pairs;
}

export function calledPair(ours: Table, theirs: Table): ColumnPair | undefined {
  const [[own], [other]] = [ourColumn(ours, 'called'), candidates(theirs, 'called')];
  return own && other && { kind: 'text', ours: own, theirs: other.column };
}

/** One that has fewer values than there are subscribers tells no calls apart. */
export function callIdColumn(theirs: Table, [key]: readonly ColumnPair[]): Column | undefined {
  const distinct = (column: Column): number => new Set(valuesOf(theirs, column)).size;
  const least = Math.max(2, key ? distinct(key.theirs) / 2 : 0);
  return candidates(theirs, 'callId').find(({ column }) => distinct(column) >= least)?.column;
}
