// What was assumed in reading the two files, so that the user can tell if it is wrong.

import { rankOf } from './columns/usual-names.ts';
import type { Settings } from './options.ts';
import type { Side } from './side.ts';
import type { QuantityColumn } from './values/quantity-column.ts';

export function* notesOn(
  ours: Side,
  theirs: Side,
  { tolerance, rounding, unit }: Settings,
  differs: boolean,
): Generator<string> {
  for (const { table, skipped } of [ours, theirs]) {
    const lines = `${skipped.lines.join(', ')}${skipped.count > skipped.lines.length ? ` and ${skipped.count - skipped.lines.length} more` : ''}`;
    if (skipped.count > 0) yield `Left out of ${table.path} as no call: line ${lines}.`;
  }
  for (const { name, kind, reader } of theirs.compared) {
    const { resolution, lacksUnit, unit: named } = reader as QuantityColumn;
    if (kind === 'duration' && !unit && (lacksUnit || (named ?? 'seconds') !== 'seconds'))
      yield `${name} is read as ${named ?? 'seconds'}; --unit sets another unit.`;
    const isDefault =
      kind === 'amount' ? tolerance.amount === undefined : tolerance.seconds === undefined && !rounding;
    if (
      (kind === 'duration' || kind === 'amount') &&
      isDefault &&
      resolution > (kind === 'amount' ? 1e-6 : 0.1)
    )
      yield `${name} may differ from ours by less than ${resolution}${kind === 'amount' ? '' : ' s'}; --tolerance sets another limit.`;
  }
  const duration = theirs.compared.find(({ kind }) => kind === 'duration');
  if (!rounding && differs && (duration?.reader as QuantityColumn | undefined)?.isInWholeMinutes)
    yield `${duration!.name} holds only whole minutes. If the tariff rounds calls up, give --rounding 60/60.`;
  if (rounding) yield `Our durations are rounded up to ${rounding.first}/${rounding.next}.`;
  const marks = [theirs.callId, theirs.sequence].flatMap((field) => field?.name ?? []);
  if (marks.length > 0) yield `Partial records are told by ${marks.join(' and ')}.`;
  const money = theirs.table.headings.find((heading) => rankOf(heading, 'amount') >= 0);
  if (money && !theirs.compared.some(({ kind }) => kind === 'amount'))
    yield `The money in ${money} is not compared.`;
}
