import { describe, expect, it } from 'vitest';
import type { ReconcileOptions } from '../../../src/analysis/reconcile/options.ts';
import { Random } from '../../../src/base/random.ts';
import { ANN, BOB, cdrs, csv, EVE, iso, type Made, reconciled, records } from './support.ts';

/** Of one subscriber: `AT:SECONDS`, with any further cells after more colons. */
const made = (text: string) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((call) => call.split(':'))
    .map(([at, seconds, ...more]): Made => [ANN, Number(at), seconds!, ...more]);

describe("one subscriber's calls", () => {
  it.each<[string, string, string, object, ReconcileOptions?]>([
    ['agree', '0:60 100:30', '100:30 0:60', { matched: 2 }],
    ['one second too many', '0:60', '0:61', { different: 1 }],
    ['within a tolerance', '0:60', '0:61', { matched: 1 }, { tolerance: ['1s'] }],
    ['beyond a tolerance', '0:60', '0:61.1', { different: 1 }, { tolerance: ['1s'] }],
    ['whole seconds, up or down', '0:60.4 100:30.4', '0:61 100:30', { matched: 2 }],
    ['whole seconds, with no tolerance', '0:60.4', '0:60', { different: 1 }, { tolerance: ['0'] }],
    ['a tenth, where they have tenths', '0:60.4 100:30', '0:60.5 100:30', { matched: 1, different: 1 }],
    ['not charged', '0:60 100:30', '0:60', { matched: 1, missing: 1 }],
    ['no CDR at all', '0:60', '', { missing: 1 }],
    ['charged nothing', '0:60', '0:0', { different: 1 }],
    ['unanswered, with no CDR or an empty one', '0:60 100: 200:', '0:60 200:0', { matched: 2, free: 1 }],
    ['unanswered, but charged', '0:60 100:', '0:60 100:12', { matched: 1, different: 1 }],
    ['never made', '0:60', '0:60 500:60', { matched: 1, unexpected: 1 }],
    ['never made, as the real one ends', '0:60', '0:60 60:30', { matched: 1, unexpected: 1 }],
    ['charged twice', '0:60', '0:60 0:60', { duplicated: 1 }],
    ['charged again two seconds later', '0:60', '0:60 2:60', { duplicated: 1 }],
    ['charged again for another time', '0:60', '0:60 0:20', { duplicated: 1 }],
    ['charged wrongly twice', '0:60', '0:70 0:70', { duplicated: 1 }],
    ['a message charged twice', '0:', '0:0 0:0', { duplicated: 1 }],
    ['one twice, and its neighbour not', '0:60 3:45', '0:60 0:60', { duplicated: 1, missing: 1 }],
    ['two alike in one second', '0.1:60 0.5:60', '0:60 0:60', { matched: 2 }],
    [
      'two whose charges are swapped',
      '0:60 3:90 50:5 60:6 70:7',
      '0:90 3:60 50:5 60:6 70:7',
      { matched: 3, different: 2 },
    ],
    ['the only two swapped', '0:60 3:90', '0:90 3:60', { different: 2 }],
    ['two that both fit the first CDR', '0.1:145.2 0.5:144.7', '0:145 0:146', { matched: 2 }],
    ['a clock that is behind', '10:60 11:61 12:62', '8:60 9:61 10:62', { matched: 3 }],
    ['a clock that is far behind', '100:60', '70:60', { missing: 1, unexpected: 1 }],
    ['that clock, with a window', '100:60', '70:60', { matched: 1 }, { window: '1m' }],
    ['parts with one start', '0:150', '0:60 0:60 0:30', { matched: 1 }],
    ['parts one after the other', '0:150', '120:30 0:60 60:60', { matched: 1 }],
    ['parts, and the next call', '0:120 121:60', '0:60 60:60 121:60', { matched: 2 }],
    ['a last part lost', '0:150', '0:60 60:60', { different: 1 }],
    ['a middle part lost', '0:150', '0:60 120:30', { different: 1 }],
    ['a last part too long', '0:150', '0:60 0:60 0:50', { different: 1 }],
    ['a part twice', '0:150', '0:60 60:60 60:60 120:30', { duplicated: 1 }],
    ['a part with the one start twice', '0:150', '0:60 0:60 0:30 0:30', { duplicated: 1 }],
    ['60/60', '0:60 100:60.1 300:0.1', '0:60 100:120 300:60', { matched: 3 }, { rounding: '60/60' }],
    ['60/60, not applied', '0:61 100:60', '0:61 100:120', { different: 2 }, { rounding: '60/60' }],
    [
      '60/60, at an edge',
      '0:60.2 100:',
      '0:60 100:60',
      { matched: 1, different: 1 },
      { rounding: '60/60', tolerance: ['1s'] },
    ],
    ['30/1', '0:12 100:45.2', '0:30 100:46', { matched: 2 }, { rounding: '30/1' }],
  ])('%s', async (_, ours, theirs, found, options) => {
    expect((await reconciled(records(made(ours)), cdrs(made(theirs)), options)).found).toEqual(found);
  });

  it.each([
    ['whole', '0:60:7:1 61:60:7:2 125:30:7:3', { matched: 1 }],
    ['the middle one lost', '0:60:7:1 120:30:7:3', { different: 1 }],
    ['one number twice, though the sum is right', '0:60:7:1 0:60:7:1 120:30:7:3', { duplicated: 1 }],
    ['a part too many', '0:150:7:1 150:30:7:2', { different: 1 }],
    ['again under another id', '0:150:7:1 0:150:8:1', { duplicated: 1 }],
  ])('numbered parts: %s', async (_, theirs, { matched = 0, ...faults }: Record<string, number>) => {
    const ours = records([...made('0:150'), [BOB, 0, 5]]);
    const rows: Made[] = [...made(theirs), [BOB, 0, 5, 9, 1]];
    const { found } = await reconciled(ours, cdrs(rows, ',Call ID,Seq No'));
    expect(found).toEqual({ matched: matched + 1, ...faults });
  });
});

describe('calls that cost the same, within seconds of each other', () => {
  const lines = async (ours: string, theirs: string, column = '') => {
    const inSeconds = (at: number) => iso(at).replace('.000', '');
    const theirFile = csv(`MSISDN,Start Time,Duration${column}`, made(theirs), inSeconds);
    const { rows } = await reconciled(records(made(ours), column && ',called'), theirFile);
    return rows.map(({ kind, ours, theirs }) => [kind, ours?.line, theirs.map(({ line }) => line)]);
  };

  it('are told apart by their second', async () => {
    const ours = '0.85:60 1.45:60 2.05:60';
    expect(await lines(ours, '1:60 2:60')).toEqual([['missing', 2, []]]);
    expect(await lines(ours, '0:60 1:60 1:60 2:60')).toEqual([['duplicated', 3, [3, 4]]]);
  });

  it('are told apart by the dialled number, though the sum is right', async () => {
    const ours = '0.1:60:447700900701 0.2:60:447700900702 0.3:60:447700900703';
    const theirs = '0:60:07700900703 0:60:07700900703 0:60:07700900701';
    expect(await lines(ours, theirs, ',B-Number')).toEqual([
      ['missing', 3, []],
      ['duplicated', 4, [2, 3]],
    ]);
  });

  it('still match where the SCP has written another number', async () => {
    expect(await lines('0.1:60:700 0.2:60:701', '0:60:07700900703 0:60:07700900703', ',Destination')).toEqual(
      [],
    );
  });
});

it('suggests a rounding where all their durations are whole minutes', async () => {
  const notesOn = async (theirs: string) =>
    (await reconciled(records(made('0:50')), cdrs(made(theirs)))).notes.join();
  expect(await notesOn('0:60')).toContain('--rounding 60/60');
  expect(await notesOn('0:61')).not.toContain('--rounding');
});

it('gives the rows behind the counts, and the totals', async () => {
  const ours = records([
    [ANN, 0, 60],
    [BOB, 1, 30],
    [EVE, 2, 10],
  ]);
  const { rows, totals, worst } = await reconciled(
    ours,
    cdrs([
      [EVE, 2, 10],
      [ANN, 0, 65],
    ]),
  );
  expect(rows).toMatchObject([
    {
      kind: 'different',
      key: ANN,
      time: iso(0),
      ours: { line: 2 },
      theirs: [{ line: 3, cells: { Duration: '65' } }],
    },
    {
      kind: 'missing',
      key: BOB,
      values: [{ column: 'chargedSeconds', ours: 30, theirs: null, difference: -30 }],
    },
  ]);
  expect(totals).toEqual([
    { column: 'chargedSeconds', ours: 100, theirs: 75, overcharged: 5, undercharged: 30 },
  ]);
  expect(worst.map(({ kind }) => kind)).toEqual(['missing', 'different']);
});

it('compares money where both sides have it', async () => {
  const ours = records(
    [
      [ANN, 0, 145, 2.416667],
      [BOB, 0, 60, 1],
    ],
    ',debited',
  );
  const { found, compared } = await reconciled(
    ours,
    cdrs(
      [
        [ANN, 0, 145, '€2.42'],
        [BOB, 0, 60, '€1.01'],
      ],
      ',Cost',
    ),
  );
  expect([found, compared]).toEqual([
    { matched: 1, different: 1 },
    ['chargedSeconds=Duration', 'debited=Cost'],
  ]);
});

it('matches and compares the columns that are named', async () => {
  const ours =
    'callReference,chargedSeconds,called\n00a1,60,447700900601\n00a2,30,447700900602\n00a3,5,1\n00a4,9,1\n,7,1';
  const theirs =
    'X;Y;Z\n0xA1;40;07700 900601\nA1;20;07700 900601\nA2;30;07700 900603\nA3;5;1\nA3;5;1\n;7;1\nTotal;107;';
  const options = { key: ['callReference=x'], compare: ['chargedSeconds=Y', 'called=Z'] };
  expect((await reconciled(ours, theirs, options)).found).toEqual({
    matched: 1,
    different: 1,
    duplicated: 1,
    missing: 2,
    unexpected: 1,
  });
});

it.each([
  ['another country', '337700900101'],
  ['a number that lacks a digit', '47700900101'],
  ['its national digits as an international number', '+7700900101'],
])('does not take %s for the subscriber', async (_, number) => {
  expect((await reconciled(records([[ANN, 0, 60]]), cdrs([[number, 0, 60]]))).found).toEqual({
    missing: 1,
    unexpected: 1,
  });
});

it('does not pass two files with nothing in them', async () => {
  await expect(reconciled(records(made('0:')), cdrs([]))).rejects.toThrow(/nothing to reconcile/);
});

it.each([
  ['apart', 200, undefined],
  ['many to a second', 0.05, undefined],
  ['on disk', 200, 2000],
])('finds exactly the faults planted among calls that are %s', async (_, gap, held) => {
  const random = new Random(19, 1);
  const calls = Array.from({ length: 2000 }, (_, at): Made => {
    return [
      `4477009001${10 + (at % 20)}`,
      Math.floor(at / 20) * gap + 0.03 * random.next(),
      Math.round(300 + 3000 * random.next()) / 10,
    ];
  });
  const charged = calls.flatMap(([msisdn, at, seconds], index): Made[] => {
    const row: Made = [`0${msisdn.slice(2)}`, at, Math.ceil(Number(seconds))];
    if (index % 400 === 0) return [];
    if (index % 400 === 101) return [row, row];
    return index % 400 === 202 ? [[row[0], at, 1000 + index]] : [row];
  });
  const local = (at: number) => iso(at + 19_800).slice(0, 19);
  const theirs = csv('a_number,timestamp,dur', [...charged.reverse(), ['07700900110', -900, 5]], local);
  const { found } = await reconciled(records(calls), theirs, {}, held);
  expect(found).toEqual({ matched: 1985, missing: 5, duplicated: 5, different: 5, unexpected: 1 });
});

it('tells calls apart that have the same id', async () => {
  const theirs = cdrs([...made('0:60:7 1:55:7 200:30:7'), [BOB, 0, 5, 9]], ',Call Reference');
  expect((await reconciled(records([...made('0:60 1:55 200:30'), [BOB, 0, 5]]), theirs)).found).toEqual({
    matched: 4,
  });
});
