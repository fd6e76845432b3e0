import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromHex, toHex } from '../../../src/base/hex.ts';
import { READABLE } from '../../../src/protocol/values/index.ts';
import { FUZZ_SCALE } from '../../support/seed.ts';
import { EXAMPLES } from './examples.ts';

describe('a readable value', () => {
  it.each(EXAMPLES)('%s %s reads as the standard says', (type, hex, value, siblings = undefined) => {
    expect(READABLE.get(type)!.read(fromHex(hex), siblings)).toEqual(value);
    expect(toHex(READABLE.get(type)!.write(value))).toBe(hex);
  });

  it('has an example for each kind', () => {
    expect(new Set(EXAMPLES.map(([type]) => READABLE.get(type)))).toEqual(new Set(READABLE.values()));
  });

  it.each(EXAMPLES)(
    '%s near %s encodes back to the same bytes, or stays hex',
    (type, hex, _value, siblings = undefined) => {
      const { read, write } = READABLE.get(type)!;
      const edits = fc.array(fc.tuple(fc.nat(hex.length / 2), fc.nat(255)), { maxLength: 3 });
      const property = fc.property(edits, fc.option(fc.nat(hex.length / 2), { freq: 2 }), (changes, cut) => {
        const octets = [...fromHex(hex)];
        for (const [at, byte] of changes) octets[at] = byte;
        const bytes = Uint8Array.from(octets.slice(0, cut ?? undefined));
        const value = read(bytes, siblings);
        if (value) expect(toHex(write(JSON.parse(JSON.stringify(value)), siblings))).toBe(toHex(bytes));
      });
      fc.assert(property, { numRuns: 300 * FUZZ_SCALE });
    },
  );
});

describe('writing', () => {
  it.each([
    ['CalledPartyNumber', { digits: '+447700900123' }, '0410447700091032'],
    ['CalledPartyNumber', { digits: '*1#', nature: 2 }, '82101b0c'],
    ['CallingPartyNumber', { digits: '12345' }, '8413214305'],
    ['ISDN-AddressString', { digits: '12345' }, '912143f5'],
    ['SMS-AddressString', { text: 'Hi' }, 'd0c834'],
    ['Cause', { name: 'userBusy' }, '8091'],
    ['Cause', { value: 31 }, '809f'],
    ['BearerCap', { layer1: 'g711ALaw' }, '8090a3'],
    ['TimeAndTimezone', { time: '2026-12-21T09:31:04Z' }, '0262211290134000'],
    ['LAIFixedLength', { lac: 1 }, '00f1100001'],
  ])('%s %j takes the defaults', (type, value, hex) => {
    expect(toHex(READABLE.get(type)!.write(value))).toBe(hex);
  });

  it.each([
    ['IMSI', { digit: '1' }, 'unknown key digit (did you mean digits?)'],
    ['IMSI', {}, 'digits is missing'],
    ['IMSI', { digits: 101 }, 'digits must be a string, in quotes, not 101'],
    ['IMSI', { digits: '1f' }, 'digits must be made of 0-9, *, #, a, b and c, not "1f"'],
    ['CalledPartyNumber', { digits: '+1', nature: 'national' }, 'unless the nature is international'],
    ['CalledPartyNumber', { digits: '1', nature: 'nationl' }, '(did you mean national?)'],
    ['CalledPartyNumber', { digits: '1', nature: 128 }, 'nature must be a whole number from 0 to 127'],
    ['CalledPartyNumber', { digits: '1', innBarred: 1 }, 'innBarred must be true or false'],
    ['Cause', { value: 17, name: 'noAnswer' }, 'name noAnswer is cause 19'],
    ['SMS-AddressString', { text: '日本' }, 'text must be in the GSM 7-bit alphabet'],
    ['TimeAndTimezone', { time: '2026-12-21T09:31:04+01:10' }, 'quarters of an hour'],
    ['RAIdentity', { mnc: 1, lac: 1, rac: 1 }, 'mnc must be two or three digits'],
    ['GeographicalInformation', { latitude: 91, longitude: 0 }, 'latitude must be degrees from -90 to 90'],
    ['ISDN-AddressString', { digits: '1', bentBits: '01' }, 'bentBits must be within 80'],
    ['APN', { name: 'a..b' }, 'name must be labels'],
  ])('%s %j is refused', (type, value, message) => {
    expect(() => READABLE.get(type)!.write(value)).toThrow(RangeError);
    expect(() => READABLE.get(type)!.write(value)).toThrow(message);
  });
});
