// One side's rows: checked and put away as they are read, and then given back a partition at a time.

import { InputError } from '../../base/errors.ts';
import { type Column, type Columns, type Kind, nameOf } from './columns/column.ts';
import type { Row } from './input/csv-rows.ts';
import type { Partitions } from './input/partitions.ts';
import type { Table } from './input/table.ts';
import type { Settings } from './options.ts';
import { isRemarkRow, SUMMING_UP } from './remarks.ts';
import { bare, type ColumnReader, type Value } from './values/column.ts';
import { commonEnding, IMSIS, NUMBERS, REFERENCES, TEXTS } from './values/identities.ts';
import { QuantityColumn, unitIn } from './values/quantity-column.ts';
import { TimeColumn } from './values/time-column.ts';

export interface Field {
  readonly name: string;
  readonly kind: Kind;
  readonly column: Column;
  readonly reader: ColumnReader;
  /** Its place in an entry's `texts`. */
  readonly at: number;
}

export interface Entry {
  readonly line: number;
  /** The cells of the side's fields, as the file has them. */
  readonly texts: readonly string[];
  /** In milliseconds; 0 where no time is matched. */
  time: number;
  /** Of the compared fields. */
  values: readonly Value[];
  /** The last digits of the number that was dialled, or none if that is unknown. */
  readonly called: string;
}

const UNIT_SEPARATOR = '\x1f';
const LINES_NAMED = 5;
/** The national and the international form of a number have these in common. */
const CALLED_DIGITS = 7;

export class Side {
  readonly table: Table;
  readonly keys: readonly Field[];
  readonly times: readonly Field[];
  readonly compared: readonly Field[];
  readonly called: Field | undefined;
  readonly callId: Field | undefined;
  readonly sequence: Field | undefined;
  readonly fields: Field[] = [];
  readonly partitions: Partitions;
  rows = 0;
  /** Totals, remarks and the like. */
  readonly skipped = { count: 0, lines: [] as number[] };

  constructor(
    which: 'ours' | 'theirs',
    table: Table,
    columns: Columns,
    settings: Settings,
    partitions: Partitions,
  ) {
    const isTheirs = which === 'theirs';
    const field = (kind: Kind, column: Column): Field => {
      const name = nameOf(table, column);
      const reader = readerOf(kind, name, isTheirs ? settings : { order: settings.order });
      this.fields.push({ name, kind, column, reader, at: this.fields.length });
      return this.fields.at(-1)!;
    };
    const { time, called, callId, sequence } = columns;
    this.table = table;
    this.partitions = partitions;
    this.keys = columns.keys.map((pair) => field(pair.kind, pair[which]));
    this.times = (time ? (isTheirs ? [time.theirs] : time.ours) : []).map((column) => field('time', column));
    this.compared = columns.compared.map((pair) => field(pair.kind, pair[which]));
    this.called = called && field(called.kind, called[which]);
    this.callId = isTheirs && callId ? field('text', callId) : undefined;
    this.sequence = isTheirs && sequence ? field('text', sequence) : undefined;
  }

  async read(): Promise<void> {
    for await (const batch of this.table.batches) for (const row of batch) this.add(row);
  }

  /** Throws for a column that can be read in two ways. */
  settle(fields: readonly Field[]): void {
    for (const { name, reader } of fields) {
      const fault = reader.settle();
      if (fault) throw new InputError(`${this.table.path}: column ${name}: ${fault}`);
    }
  }

  *entriesOf(partition: number): Generator<Entry> {
    for (const line of this.partitions.linesOf(partition)) {
      const texts = line.split(UNIT_SEPARATOR);
      const called = this.called ? texts[this.called.at]!.replace(/\D/g, '').slice(-CALLED_DIGITS) : '';
      yield { line: Number(texts.pop()), texts, time: 0, values: [], called };
    }
  }

  /** What rows with the same key have in common, however their numbers are written. Quantities are left out. */
  roughKeyOf(texts: readonly string[]): string {
    let key = '';
    for (const { kind, reader, at } of this.keys) {
      if (kind === 'duration' || kind === 'amount') continue;
      const value = String(reader.read(texts[at]!) ?? '');
      key += kind === 'number' ? commonEnding(value) : value;
    }
    return key;
  }

  private add({ line, cells }: Row): void {
    const { fields, table } = this;
    const texts = fields.map(({ column }) => textOf(cells, column));
    if (!this.looksLikeCall(texts) || SUMMING_UP.test(cells[0]!)) {
      if (this.isNoCall(cells, texts, line)) return;
      if (this.times.length > 0 && this.times.every(({ at }) => texts[at] === ''))
        throw new InputError(`${table.path}: line ${line}: column ${this.times[0]!.name} is empty`);
    }
    if (
      cells.length > table.headings.length &&
      cells.slice(table.headings.length).some((cell) => bare(cell))
    ) {
      const counts = `${cells.length} cells under ${table.headings.length} headings`;
      throw new InputError(
        `${table.path}: line ${line} has ${counts}: a cell with the separator in it needs quotes`,
      );
    }
    for (const { reader, at, name } of fields) {
      const fault = reader.survey(texts[at]!);
      if (fault) throw new InputError(`${table.path}: line ${line}: column ${name}: ${fault}`);
    }
    // Rows with no key match nothing, so they may go anywhere.
    const key = this.roughKeyOf(texts) || (this.keys.length > 0 && this.isKeyless(texts) ? String(line) : '');
    texts.push(String(line));
    this.partitions.add(key, texts.join(UNIT_SEPARATOR));
    this.rows++;
  }

  isKeyless(texts: readonly string[]): boolean {
    return this.keys.length > 0 && this.keys.every(({ at }) => texts[at] === '');
  }

  private looksLikeCall(texts: readonly string[]): boolean {
    const { keys, times } = this;
    return (
      /^[+\d][^ ]*$/.test(texts[keys[0]?.at ?? 0]!) && (times.length === 0 || texts[times[0]!.at] !== '')
    );
  }

  /** An empty row, the header again where files were joined, or a row that only sums up or remarks. */
  private isNoCall(cells: readonly string[], texts: readonly string[], line: number): boolean {
    const filled = cells.map(bare).filter((cell) => /[\p{L}\p{N}]/u.test(cell));
    const { headings } = this.table;
    const isHeading = ({ column: [cell] }: Field): boolean =>
      bare(cells[cell!] ?? '') === bare(headings[cell!]!);
    if (filled.length === 0 || this.fields.every(isHeading)) return true;
    const isRemark = isRemarkRow(filled, texts, this);
    if (isRemark && this.skipped.count++ < LINES_NAMED) this.skipped.lines.push(line);
    return isRemark;
  }
}

function textOf(cells: readonly string[], column: Column): string {
  const first = bare(cells[column[0]!] ?? '');
  const text = column.length === 1 ? first : `${first} ${bare(cells[column[1]!] ?? '')}`.trim();
  return text.includes('\n') || text.includes(UNIT_SEPARATOR) ? text.replace(/\p{Cc}/gu, ' ') : text;
}

function readerOf(kind: Kind, heading: string, settings: Partial<Settings>): ColumnReader {
  if (kind === 'time') return new TimeColumn(heading, settings);
  if (kind === 'duration') return new QuantityColumn(true, settings.unit ?? unitIn(heading), settings.mark);
  if (kind === 'amount') return new QuantityColumn(false, undefined, settings.mark);
  return { number: NUMBERS, imsi: IMSIS, reference: REFERENCES, text: TEXTS }[kind];
}
