import { existsSync } from 'node:fs';
import { InputError } from '../../base/errors.ts';
import { type Cells, cellAt, indexOfRows } from './cells.ts';
import { type Note, readSubscriberCsv } from './csv.ts';
import { type Identity, identityFault, type NumberRange, numberAt, offsetIn, parseRange } from './numbers.ts';

export interface Subscriber {
  msisdn: string;
  imsi: string;
  imei: string | undefined;
  /** The number that this subscriber calls, where the list gives one. */
  called: string | undefined;
}

/** Numbers in order: a range, or a file's column, where an empty cell is ''. */
export type Column = NumberRange | Cells;

/** Plain data, which can be sent to a worker. */
export interface SubscriberList {
  count: number;
  columns: { msisdn: Column } & Partial<Record<Identity, Column>>;
  /** For one call at a time: the number of busy subscribers, then a bit for each. All workers share it. */
  busy?: SharedArrayBuffer | undefined;
}

/** The list that an option names: a CSV file, or a range of MSISDNs. */
export function readSubscribers(
  source: string,
  { oneCallAtATime = false, note }: { oneCallAtATime?: boolean; note?: Note | undefined } = {},
): SubscriberList {
  if (existsSync(source) || !/^\+?\d[\d\s.+–x-]*$/i.test(source))
    return listOf(readSubscriberCsv(source, oneCallAtATime, note), oneCallAtATime);
  const msisdn = parseRange(source);
  if (typeof msisdn === 'string') throw new InputError(msisdn);
  const fault = identityFault('msisdn', numberAt(msisdn, 0));
  if (fault) throw new InputError(`the MSISDN ${fault}`);
  return listOf({ msisdn }, oneCallAtATime);
}

export function listOf(columns: SubscriberList['columns'], oneCallAtATime: boolean): SubscriberList {
  const count = sizeOf(columns.msisdn);
  const busy = oneCallAtATime ? new SharedArrayBuffer(4 * (1 + Math.ceil(count / 32))) : undefined;
  return { count, columns, busy };
}

export function subscriberAt({ columns }: SubscriberList, row: number): Subscriber {
  const msisdn = cellOf(columns.msisdn, row)!;
  return {
    msisdn,
    imsi: cellOf(columns.imsi, row) ?? testImsi(msisdn),
    imei: cellOf(columns.imei, row),
    called: cellOf(columns.called, row),
  };
}

/** Looks subscribers up by number or IMSI. A file's column is indexed when it is first searched. */
export function finderOf(list: SubscriberList): (identity: Partial<Subscriber>) => Subscriber | undefined {
  const indexes: Partial<Record<'msisdn' | 'imsi', (digits: string) => number>> = {};
  const rowOf = (identity: 'msisdn' | 'imsi', digits: string): number => {
    const column = list.columns[identity];
    if (column && 'count' in column) return offsetIn(column, digits);
    const { msisdn } = list.columns;
    if ('count' in msisdn) return offsetIn(msisdn, msisdnOfTestImsi(digits, numberAt(msisdn, 0)));
    indexes[identity] ??= indexOfRows(
      list.count,
      (row) => cellOf(column, row) ?? testImsi(cellAt(msisdn, row)),
    );
    return indexes[identity](digits);
  };
  return (wanted) => {
    const identity = wanted.msisdn === undefined ? 'imsi' : 'msisdn';
    const row = rowOf(identity, wanted[identity] ?? '');
    const found = row >= 0 && row < list.count ? subscriberAt(list, row) : undefined;
    return found?.[identity] === wanted[identity] ? found : undefined;
  };
}

export function sizeOf(column: Column): number {
  return 'count' in column ? column.count : column.rows;
}

export function cellOf(column: Column | undefined, row: number): string | undefined {
  if (column === undefined) return undefined;
  return 'count' in column ? numberAt(column, row % column.count) : cellAt(column, row) || undefined;
}

/** An IMSI of the test network 001 01 that ends as the MSISDN does. */
function testImsi(msisdn: string): string {
  return `00101${msisdn.slice(-10).padStart(10, '0')}`;
}

function msisdnOfTestImsi(imsi: string, likeThis: string): string {
  return likeThis.slice(0, -10) + imsi.slice(-Math.min(10, likeThis.length));
}
