import { describe, expect, it } from 'vitest';
import { durationOf } from '../../src/base/duration.ts';
import { numberOf } from '../../src/base/number.ts';
import { parsePointCode } from '../../src/protocol/ss7/point-code.ts';
import { parseThresholds } from '../../src/report/thresholds/parse.ts';

describe('values as people type them', () => {
  it.each(['2500', '2_500', ' +2500 ', '2.5k', '2.5K', '25e2', '0x9C4', '02500'])(
    'read %j as 2500',
    (text) => {
      expect(numberOf(text)).toBe(2500);
    },
  );

  it.each(['', '_1', '1_', '1__0', '1,500', '1 500', 'k', '0x', 'Infinity'])(
    'read %j as no number',
    (text) => {
      expect(numberOf(text)).toBeNaN();
    },
  );

  it.each([
    ['5min', 300_000],
    ['1d', 86_400_000],
    ['1 Hour 30 mins', 5_400_000],
    ['1m30sec', 90_000],
    ['1_500MS', 1500],
    ['250µs', 0.25],
    ['5', undefined],
    ['5mo', undefined],
    ['1m30', undefined],
    ['-5s', undefined],
  ])('read the duration %s', (text, milliseconds) => {
    expect(durationOf(text)).toBe(milliseconds);
  });

  it.each(['2.100.4', '2-100-4', '4900', '4_900', '0x1324'])('read the point code %s', (text) => {
    expect(parsePointCode(text, 'itu')).toBe(2 * 2048 + 100 * 8 + 4);
  });

  it.each(['2.0', '2.100', '2.100-4', '2.256.4', '16384'])('refuse the point code %s', (text) => {
    expect(() => parsePointCode(text, 'itu')).toThrow('is no point code');
  });

  it('hold in the limit of a threshold', () => {
    const thresholds = parseThresholds(['completed>=1_000', 'rate>2.5k/s', 'initialDP.p99<1min']);
    expect(thresholds.map(({ limit }) => limit)).toEqual([1000, 2500, 60_000]);
  });
});
