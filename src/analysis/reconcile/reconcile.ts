// Our records against the SCP's CDRs: read both, learn how their times relate to ours, pair them, and judge.

import { InputError } from '../../base/errors.ts';
import { chooseColumns } from './columns/choose.ts';
import { isUsualName, plainName, rankOf } from './columns/usual-names.ts';
import { Findings } from './findings.ts';
import { withEnd } from './input/end-column.ts';
import { PARTITIONS, Partitions } from './input/partitions.ts';
import { openTable, type TableOptions } from './input/table.ts';
import { Agreement } from './matching/agreement.ts';
import { type Alignment, align, ourTimeOf } from './matching/alignment.ts';
import { byTime, within } from './matching/by-time.ts';
import { type Group, groupsIn } from './matching/groups.ts';
import { verdictsOn } from './matching/verdicts.ts';
import { notesOn } from './notes.ts';
import { type ReconcileOptions, type Settings, settingsOf } from './options.ts';
import { FAULTS, type Finding, type Reconciliation } from './result.ts';
import { type Entry, Side } from './side.ts';
import type { TimeColumn } from './values/time-column.ts';

export interface ReconcileHooks {
  readCapture: TableOptions['readCapture'];
  /** Gets every finding, in batches, with the names of our compared columns. */
  onFindings(findings: readonly Finding[], compared: readonly string[]): Promise<void> | void;
  /** How many characters of a side's rows are held in memory. */
  heldCharacters?: number;
}

/** Of both sides together. A key's rows are all in one partition. */
const MAX_PARTITION_ROWS = 1_500_000;
const SAMPLE = { cdrs: 500, ofOneKey: 100, rowsRead: 300_000 };

export async function reconcile(
  ourPath: string,
  theirPath: string,
  options: ReconcileOptions,
  hooks: ReconcileHooks,
): Promise<Reconciliation> {
  const settings = settingsOf(options);
  const [ours, theirs] = await openSides(ourPath, theirPath, settings, hooks);
  try {
    await theirs.read();
    await ours.read();
    ours.settle(ours.fields);
    theirs.settle(theirs.fields.filter((field) => !theirs.times.includes(field)));
    return await compare(ours, theirs, settings, hooks);
  } finally {
    ours.partitions.close();
    theirs.partitions.close();
  }
}

async function openSides(
  ourPath: string,
  theirPath: string,
  settings: Settings,
  hooks: ReconcileHooks,
): Promise<[Side, Side]> {
  if (ourPath === '-' && theirPath === '-')
    throw new InputError('only one side can come from standard input');
  const named = [...settings.keys, ...settings.compared].flatMap(({ ours, theirs }) =>
    [ours, theirs].map(plainName),
  );
  const isKnownHeading = (heading: string): boolean =>
    named.includes(plainName(heading)) || isUsualName(heading);
  const records = await openTable(ourPath, { isKnownHeading, readCapture: hooks.readCapture });
  const theirs = await openTable(theirPath, { isKnownHeading });
  // Working out the end of each call takes time, so it is left out where their time is plainly the start.
  const hasStart = theirs.headings.some((heading) => rankOf(heading, 'time') === 0);
  const ours = named.includes('end') || !hasStart ? withEnd(records) : records;
  const columns = chooseColumns(ours, theirs, settings);
  const has = (kind: string): boolean => columns.compared.some((pair) => pair.kind === kind);
  const { amount } = settings.tolerance;
  if (amount && !has('amount'))
    throw new InputError(`--tolerance: no amount is compared; for a time, write ${amount}s`);
  if (settings.rounding && !has('duration')) throw new InputError('--rounding: no duration is compared');
  return [
    new Side('ours', ours, columns, settings, new Partitions(hooks.heldCharacters)),
    new Side('theirs', theirs, columns, settings, new Partitions(hooks.heldCharacters)),
  ];
}

async function compare(
  ours: Side,
  theirs: Side,
  settings: Settings,
  hooks: ReconcileHooks,
): Promise<Reconciliation> {
  const agreement = new Agreement(theirs, settings);
  const alignment = align(sampleOf(ours, theirs), ours, theirs, agreement, settings.window);
  const clock = theirs.times[0]?.reader as TimeColumn | undefined;
  for (const { kind, reader } of theirs.compared)
    if (kind === 'time' && clock) (reader as TimeColumn).zone = clock.zone;
  const findings = new Findings(ours, theirs, agreement);
  const names = ours.compared.map(({ name }) => name);
  const isLarge = ours.partitions.hasSpilled || theirs.partitions.hasSpilled;
  for (let partition = 0; partition < PARTITIONS; partition++) {
    for (const group of groupsOf(partition, ours, theirs)) {
      readTimes(group, ours, theirs, alignment);
      for (const verdict of verdictsOn(group, theirs, agreement, alignment)) findings.add(verdict);
    }
    if (isLarge) await hooks.onFindings(findings.take(), names);
  }
  const { counts } = findings;
  const passed = FAULTS.every((kind) => counts[kind] === 0);
  if (passed && counts.matched === 0)
    throw new InputError(
      `nothing to reconcile: ${ours.table.path} has no charged call, and ${theirs.table.path} no CDR`,
    );
  await hooks.onFindings(findings.take(), names);
  const ourKeys = [...ours.keys, ...(alignment.ourTime ? [alignment.ourTime] : [])];
  return {
    passed,
    ...counts,
    ours: { file: ours.table.path, rows: ours.rows },
    theirs: { file: theirs.table.path, rows: theirs.rows },
    keys: [...theirs.keys, ...theirs.times].map(({ name }, at) => `${ourKeys[at]!.name}=${name}`),
    compared: theirs.compared.map(({ name }, at) => `${names[at]}=${name}`),
    notes: [...alignment.notes, ...notesOn(ours, theirs, settings, counts.different > 0)],
    totals: findings.totals,
    worst: findings.worst,
  };
}

/** With the compared values read. */
function* groupsOf(partition: number, ours: Side, theirs: Side): Generator<Group> {
  if (ours.partitions.countOf(partition) + theirs.partitions.countOf(partition) > MAX_PARTITION_ROWS)
    throw new InputError(
      'too many rows have the same key: match on a column such as --key callReference=COLUMN',
    );
  const read = (entries: readonly Entry[], { compared }: Side): void => {
    for (const entry of entries)
      entry.values = compared.map(({ reader, at }) => reader.read(entry.texts[at]!));
  };
  for (const group of groupsIn(partition, ours, theirs)) {
    read(group.ours, ours);
    read(group.theirs, theirs);
    yield group;
  }
}

function sampleOf(ours: Side, theirs: Side): Group[] {
  const sample: Group[] = [];
  let [cdrs, rows] = [0, 0];
  for (
    let partition = 0;
    partition < PARTITIONS && cdrs < SAMPLE.cdrs && rows < SAMPLE.rowsRead;
    partition++
  ) {
    for (const group of groupsOf(partition, ours, theirs)) {
      if (group.ours.length === 0 || group.theirs.length === 0 || cdrs >= SAMPLE.cdrs) continue;
      const step = Math.ceil(group.theirs.length / SAMPLE.ofOneKey);
      sample.push({ ours: group.ours, theirs: group.theirs.filter((_, at) => at % step === 0) });
      cdrs += sample.at(-1)!.theirs.length;
      rows += group.ours.length;
    }
  }
  return sample;
}

function readTimes(group: Group, ours: Side, theirs: Side, { ourTime, window }: Alignment): void {
  const [field] = theirs.times;
  if (field === undefined) return;
  const column = field.reader as TimeColumn;
  for (const call of group.ours) call.time = ourTimeOf(call, ourTime, ours);
  group.ours.sort(byTime);
  const hasCall = (time: number): boolean => within(group.ours, time, window).length > 0;
  for (const cdr of group.theirs) {
    const text = cdr.texts[field.at]!;
    cdr.time = column.read(text)!;
    // The hour that autumn repeats has two readings.
    if (column.zone.name.includes('/') && !hasCall(cdr.time) && hasCall(column.read(text, true)!))
      cdr.time = column.read(text, true)!;
  }
}
