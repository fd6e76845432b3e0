// Which columns are matched and which compared: those that the user names, or else those that are found.

import { InputError } from '../../../base/errors.ts';
import { didYouMean } from '../../../base/suggest.ts';
import type { Table } from '../input/table.ts';
import type { NamedPair, Settings } from '../options.ts';
import { type Column, type ColumnPair, type Columns, kindOf, listed, nameOf } from './column.ts';
import {
  calledPair,
  callIdColumn,
  candidates,
  subscriberPair,
  usualCharges,
  usualTime,
  withPartner,
} from './find.ts';
import { plainName } from './usual-names.ts';

export function chooseColumns(ours: Table, theirs: Table, settings: Settings): Columns {
  const pairOf = (flag: string) => (pair: NamedPair) => namedPair(ours, theirs, pair, flag);
  const named = settings.keys.map(pairOf('--key'));
  const [time, second] = named.filter(({ kind }) => kind === 'time');
  if (second) throw new InputError('--key: name only one time; --compare takes others');
  const keys = named.length > 0 ? named.filter((pair) => pair !== time) : [subscriberPair(ours, theirs)];
  const timePair = time ? { ours: [time.ours], theirs: time.theirs } : undefined;
  const chosen = {
    keys,
    time: named.length > 0 ? timePair : usualTime(ours, theirs),
    compared:
      settings.compared.length > 0
        ? settings.compared.map(pairOf('--compare'))
        : usualCharges(ours, theirs, settings),
  };
  return {
    ...chosen,
    called: calledPair(ours, theirs),
    callId: callIdColumn(theirs, keys),
    sequence: candidates(theirs, 'sequence')[0]?.column,
  };
}

function namedPair(ours: Table, theirs: Table, pair: NamedPair, flag: string): ColumnPair {
  const [own, other] = [columnNamed(ours, pair.ours, flag), columnNamed(theirs, pair.theirs, flag)];
  const kind = kindOf(nameOf(ours, own));
  return { kind, ours: own, theirs: kind === 'time' ? withPartner(theirs, other) : other };
}

/** `Date+Time` joins two columns. */
function columnNamed(table: Table, name: string, flag: string): Column {
  const { headings, path } = table;
  const where = (isSame: (heading: string) => boolean): number[] =>
    [...headings.keys()].filter((cell) => isSame(headings[cell]!));
  const exact = where((heading) => heading === name);
  const cells = exact.length > 0 ? exact : where((heading) => plainName(heading) === plainName(name));
  if (cells.length === 1) return cells;
  if (cells.length > 1) throw new InputError(`${flag}: ${path} has ${cells.length} columns named ${name}`);
  if (name.includes('+')) return name.split('+').flatMap((part) => columnNamed(table, part.trim(), flag));
  throw new InputError(
    `${flag}: ${path} has no column ${name}${didYouMean(name, headings) || listed(table)}`,
  );
}
