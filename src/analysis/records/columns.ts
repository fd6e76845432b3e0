// A call record: the default row of `decode --per dialogue`, and what `--records` writes.

import type { Cell } from '../../base/csv.ts';
import { isoTime } from '../../base/iso-time.ts';
import type { DialogueSummary } from '../summary/summary.ts';

/** What a record needs of a dialogue. One that is not from a capture has no frame. */
export type CallRecord = Omit<
  DialogueSummary,
  | 'firstFrame'
  | 'context'
  | 'begun'
  | 'ended'
  | 'hasAbort'
  | 'messageCount'
  | 'initiator'
  | 'operations'
  | 'chargedOctets'
> & { firstFrame: number | undefined; debited?: number };

/** The columns that hold a time, in microseconds since 1970. A time of 0 is unknown. */
export const TIME_COLUMNS: ReadonlyMap<string, (record: CallRecord) => number | undefined> = new Map([
  ['start', ({ start }: CallRecord) => start || undefined],
  ['answered', ({ answeredAt }: CallRecord) => answeredAt || undefined],
]);

function timeColumn(name: string): [string, (record: CallRecord) => Cell] {
  const microsOf = TIME_COLUMNS.get(name)!;
  return [name, (record) => (microsOf(record) === undefined ? undefined : isoTime(microsOf(record)!))];
}

export const RECORD_COLUMNS: ReadonlyMap<string, (record: CallRecord) => Cell> = new Map<
  string,
  (record: CallRecord) => Cell
>([
  ['dialogueId', ({ id }) => id],
  ['frame', ({ firstFrame }) => firstFrame],
  timeColumn('start'),
  ['seconds', ({ start, end }) => (end ? (end - start) / 1e6 : undefined)],
  ['protocol', ({ protocol }) => protocol],
  ['phase', ({ phase }) => phase],
  ['serviceKey', ({ serviceKey }) => serviceKey],
  ['trigger', ({ trigger }) => trigger],
  ['imsi', ({ subscriber }) => subscriber.imsi],
  ['msisdn', ({ subscriber }) => subscriber.msisdn],
  ['calling', ({ subscriber }) => subscriber.calling],
  ['called', ({ subscriber }) => subscriber.called],
  ['connectedTo', ({ connectedTo }) => connectedTo],
  timeColumn('answered'),
  ['chargedSeconds', ({ chargedSeconds }) => chargedSeconds],
  ['cause', ({ cause }) => cause],
  [
    'responseMs',
    ({ responseTime, end }) => (responseTime === undefined || !end ? undefined : responseTime / 1000),
  ],
  ['outcome', ({ outcome }) => outcome],
  ['reason', ({ reason }) => reason],
  ['callReference', ({ callReference }) => callReference],
  ['grantedSeconds', ({ grantedSeconds }) => grantedSeconds],
]);
