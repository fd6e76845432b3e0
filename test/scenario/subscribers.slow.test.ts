import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finderOf, readSubscribers, subscriberAt } from '../../src/scenario/subscribers/list.ts';
import { SubscriberPool } from '../../src/scenario/subscribers/pool.ts';
import { capwire, scratch } from '../support/cli.ts';
import '../support/seed.ts';

function rows(source: string, oneCallAtATime = false) {
  const list = readSubscribers(source, { oneCallAtATime });
  return Array.from({ length: list.count }, (_, row) => subscriberAt(list, row));
}

function file(content: string | Uint8Array) {
  const path = scratch('list.csv');
  writeFileSync(path, content);
  return path;
}

const CLEAN = 'msisdn,imsi\n447700900101,001010000000001\n447700900102,001010000000002\n';

describe('a subscriber list', () => {
  it.each<[string, string | Uint8Array]>([
    ['clean', CLEAN],
    ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['as Unicode text', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['with semicolons and a hint', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['under a title', `"Lab subscribers, May",\n,\n${CLEAN}`],
    ['with an exponent that lost nothing', CLEAN.replace('447700900101', '4.47700900101E+11')],
    ['with a comma in a heading', `"Name, first",${CLEAN.replaceAll('\n4', '\nx,4')}`],
    ...[
      'Subscriber MSISDN,Subscriber IMSI',
      'served_msisdn,servedIMSI',
      'MDN,SIM_IMSI',
      'E.164,E.212',
      'Telephone,IMSI No.',
      'Subscriber (MSISDN),Subscriber (IMSI)',
      'Customer phones\nmsisdn,International Mobile Subscriber Identity',
    ].map((header): [string, string] => [`under ${header}`, CLEAN.replace('msisdn,imsi', header)]),
    ['in capitals', CLEAN.toUpperCase()],
    ['with empty rows', CLEAN.replaceAll('\n', '\n,\n\n')],
    ['joined from two', CLEAN.replace('1\n', '1\nmsisdn,imsi\n')],
    [
      'with other columns, in a code page',
      Buffer.from(
        'Name;IMSI;Phone number\nZoë;001010000000001;447700900101\n"a;b";001010000000002;447700900102',
        'latin1',
      ),
    ],
    [
      'with numbers dressed up',
      'msisdn,imsi\n+44 7700 900-101,="001010000000001"\n447700900102.0,\'001010000000002',
    ],
  ])('reads the same %s', (_, content) => {
    expect(rows(file(content))).toEqual([
      { msisdn: '447700900101', imsi: '001010000000001' },
      { msisdn: '447700900102', imsi: '001010000000002' },
    ]);
  });

  it('may be bare numbers, which get test IMSIs', () => {
    expect(rows(file('07700900101\n'))).toEqual([{ msisdn: '07700900101', imsi: '001017700900101' }]);
  });

  it.each([
    [CLEAN, []],
    ['msisdn,\n447700900101,', []],
    ['msisdn,imsi,Name\n447700900101,001010000000001,Zoe,x', ['ignored columns: "Name", column 4']],
    [`${CLEAN}447700900103,`, ['test IMSIs are made up for the 1 of 3 subscribers that have none']],
    [
      'msisdn,plan\n447700900101,gold',
      ['ignored columns: "plan"', 'no column is named imsi, so test IMSIs are made up'],
    ],
    [
      'msisdn,plan,card\n447700900101,gold,\n447700900102,gold,001010000000002',
      ['ignored columns: "plan", "card"', expect.stringMatching(/made up; "card" looks like IMSIs/)],
    ],
    [
      'msisdn,sim_imsi,served_imsi\n447700900101,1.01E+12,1.01E+12',
      [expect.stringContaining('ignored'), expect.stringContaining('"sim_imsi" looks like IMSIs')],
    ],
  ])('says what it ignores and makes up in %j', (content, expected) => {
    const notes: string[] = [];
    readSubscribers(file(content), { note: (text) => notes.push(text.replace(/^.*?csv: /, '')) });
    expect(notes).toEqual(expected);
  });

  it.each([
    'generate --calls 1 --out /dev/null',
    'load --calls 1 --speed MAX --rate MAX --quiet',
    'replay captures/prepaid.pcap --calls 1 --speed max',
    'serve --listen tcp://127.0.0.1:0 --duration 10ms',
  ])('has its notes shown by %s', async (command) => {
    const list = file('msisdn,card\n447700900101,001010000000001');
    const { stderr } = await capwire([...command.split(' '), '--subscribers', list]);
    expect(stderr.match(/"card" looks like IMSIs/g)).toHaveLength(1);
    expect(stderr).not.toContain('capwire:');
  });

  it('is searched by number and by IMSI', () => {
    const lines = Array.from(
      { length: 500 },
      (_, at) => `447700900${at},${at % 2 ? `00102${1e9 + at}` : ''}`,
    );
    const path = file(`msisdn,imsi\n${lines.join('\n')}`);
    const find = finderOf(structuredClone(readSubscribers(path)));
    for (const row of rows(path))
      expect([find({ msisdn: row.msisdn }), find({ imsi: row.imsi })]).toEqual([row, row]);
    expect([find({ msisdn: '447700900500' }), find({ imsi: '001019999999999' })]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('has each spoiled number refused by its row', () => {
    const path = file(
      'Title\nmsisdn;imsi\n4.477E+11;001010000000001\n\n447700900102;1010000000002\n4,477E+11;\n',
    );
    expect(() => rows(path)).toThrow(
      /row 3: msisdn 4.477E\+11 has lost its digits.*\n.*row 5: imsi .* leading zeros\n.*row 6: msisdn 4,477E\+11 has lost/,
    );
  });

  it.each([
    ['', /lists no subscribers/],
    ['msisdn', /lists no subscribers/],
    ['447700900101,001010000000001', /has no msisdn column/],
    ['phone,mobile\n1,2', /two columns could be the msisdn/],
    ['PK\x03\x04', /is a workbook/],
    ['msisdn\n447700900101\n447700900101', /row 3: msisdn 447700900101 is also in row 2/],
  ])('is refused as %j', (content, message) => {
    expect(() => rows(file(content), true)).toThrow(message);
  });
});

describe('a range', () => {
  it('keeps leading zeros and carries', () => {
    expect(rows('07700900099-07700900101').map(({ msisdn }) => msisdn)).toEqual([
      '07700900099',
      '07700900100',
      '07700900101',
    ]);
    expect(rows('+447700900xxx').at(-1)?.msisdn).toBe('447700900999');
  });

  it.each([
    ['200-100', /count upwards/],
    ['99-100', /as many digits/],
    ['9xxxxxxxxxx', /more than the limit/],
  ])('is refused as %s', (text, message) => {
    expect(() => readSubscribers(text)).toThrow(message);
  });
});

describe('a pool', () => {
  it('gives every row to exactly one shard', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 7, max: 99 }), (shards, count) => {
        const list = readSubscribers(`999100-${999099 + count}`);
        const dealt = Array.from({ length: shards }, (_, shard) => {
          const pool = new SubscriberPool(list, { shard, shards });
          return [...new Set(Array.from({ length: count }, (_, turn) => pool.take(turn * shards + shard)))];
        });
        expect(dealt.flat().sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
      }),
    );
  });

  it('never gives two workers a busy subscriber, nor refuses while one is free', () => {
    fc.assert(
      fc.property(fc.array(fc.option(fc.nat(), { freq: 2 }), { minLength: 150, maxLength: 200 }), (steps) => {
        const list = readSubscribers('99900-99939', { oneCallAtATime: true });
        const workers = [
          new SubscriberPool(structuredClone(list)),
          new SubscriberPool(structuredClone(list)),
        ];
        const busy: number[] = [];
        for (const [index, step] of steps.entries()) {
          const pool = workers[index % 2]!;
          if (step !== null && step % 2 === 0 && busy.length > 0) {
            pool.release(busy.splice(step % busy.length, 1)[0]!);
            continue;
          }
          const row = pool.take(index);
          expect(row < 0).toBe(busy.length === 40);
          expect(busy.includes(row)).toBe(false);
          if (row >= 0) busy.push(row);
        }
      }),
    );
  });
});
