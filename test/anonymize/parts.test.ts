// A search for whole identities misses one that is only half replaced, so each part is looked at alone.
import { describe, expect, it } from 'vitest';
import { Anonymizer } from '../../src/anonymize/anonymizer.ts';
import { Pseudonyms } from '../../src/anonymize/pseudonyms.ts';
import { CapturedMessage } from '../../src/capture/message.ts';
import { decode } from '../../src/protocol/codec/decode.ts';
import { STANDARD } from '../../src/protocol/codec/dialects.ts';
import { ber, bytes, dialogueRequest, hex, invoke } from '../capture/build.ts';
import { bcd, CALLER } from './identities.ts';

const [CAP4, IMS] = ['04000001170304', '883781e45e01'];
const anonymizer = new Anonymizer(new Pseudonyms('key'), STANDARD);

/** What becomes of `value` as the last field of an InitialDP, inside these tags. */
function replaced(tags: string[], value: Uint8Array, context = CAP4) {
  const field = tags.reduceRight((inner, tag) => ber(tag, inner), value);
  const begin = ber(
    0x62,
    '480101',
    dialogueRequest(context),
    ber(0x6c, invoke(0, ber(0x30, '800164', field))),
  );
  const message = decode(begin);
  expect(message.warnings).toBeUndefined();
  return anonymizer.rewrite(new CapturedMessage(begin), message)!.tcap.slice(-value.length);
}

function placeOf(tag: string, octets: string) {
  const [, network, lac, cell] = /^(.{6})(.{4})(.*)$/.exec(
    hex(replaced(['bf34', 'a3', tag], bytes(octets))),
  )!;
  return { network, lac, cell };
}

describe('anonymizing', () => {
  it('replaces the network, the LAC and the id of a cell', () => {
    const { network, lac, cell } = placeOf('80', '99f999b1e5c7d3');
    expect(network).toBe('00f110');
    expect(lac).not.toBe('b1e5');
    expect(cell).not.toBe('c7d3');
  });

  it('gives a LAC one replacement, in each of its cells and in the area alone', () => {
    const [one, other] = [placeOf('80', '99f999b1e5c7d3'), placeOf('80', '99f999b1e5c7d4')];
    expect([other.lac, placeOf('81', '99f999b1e5').lac]).toEqual([one.lac, one.lac]);
    expect(other.cell).not.toBe(one.cell);
    expect(placeOf('81', '99f999b1e6').lac).not.toBe(one.lac);
  });

  it('leaves nothing of coordinates but their shape', () => {
    expect(hex(replaced(['bf34', '80'], bytes('10493a51ffe8b512')))).toBe('1000000000000000');
  });

  it('replaces each word of a URL', () => {
    const url = Buffer.from(replaced(['9f49'], Buffer.from('sip:alice.smith@ims.example'), IMS)).toString();
    expect(url).toMatch(/^sip:[a-z]{5}\.[a-z]{5}@[a-z]{3}\.[a-z]{7}$/);
    expect(url).not.toMatch(/alice|smith|ims|example/);
  });

  it('replaces keyed digits that are as short as a service code', () => {
    const keyed = bytes('20', bcd('739', '0'));
    const result = ber(0xa2, '020101', ber(0x30, '020130', ber(0x80, keyed)));
    const end = ber(0x64, '490101', ber(0x6c, result));
    const clean = anonymizer.rewrite(new CapturedMessage(end), decode(end, { phase: 4 }))!.tcap;
    expect(hex(clean)).toMatch(/800320(?!3709|0000)\d\d0\d$/);
  });

  it('blanks an integer that is large enough to be a number', () => {
    const play = ber(
      0x30,
      ber(0xa0, ber(0xa0, ber(0xa0, ber(0xbe, '800101', ber(0xa1, ber(0x80, '1a2b3c4d')))))),
    );
    const end = ber(0x64, '490101', ber(0x6c, invoke(47, play)));
    const message = decode(end, { phase: 4 });
    expect(message.warnings).toBeUndefined();
    expect(hex(anonymizer.rewrite(new CapturedMessage(end), message)!.tcap)).toMatch(/a103800100$/);
  });

  it.each(['calling', 'called'] as const)('replaces the %s global title', (side) => {
    const end = ber(0x64, '490101');
    const captured = Object.assign(new CapturedMessage(end), { [side]: { digits: CALLER } });
    const { digits } = anonymizer.rewrite(captured, decode(end))![side]!;
    expect(digits).toHaveLength(CALLER.length);
    expect(digits).not.toBe(CALLER);
  });

  it('replaces the digits of a number at every place, the country code included', () => {
    const numbers = Array.from({ length: 20 }, (_, at) => `${CALLER.slice(0, -2)}${10 + at}`);
    const pseudonyms = numbers.map((number) => hex(replaced(['83'], bytes('0413', bcd(number)))).slice(4));
    const original = hex(bcd(CALLER));
    for (let at = 0; at < original.length - 2; at++)
      expect(pseudonyms.filter((digits) => digits[at] === original[at]).length).toBeLessThan(10);
  });
});
