// Made-up identities, and a search for them in every way that a capture could encode them.
import { bytes } from '../capture/build.ts';

export const CALLER = '447700900123';
export const CALLEE = '447700900456';
export const SWITCH = '447700900789';
export const IMSI = '001019876543210';
export const IMEI = '0013572468024680';
export const CELL = '99f999b1e5c7d3';

/** Digits two to an octet, the first in the low half. */
export function bcd(digits: string, filler = 'f') {
  return bytes((digits + filler.repeat(digits.length % 2)).replace(/(.)(.)/g, '$2$1'));
}

/** TS 23.038, for the characters that it shares with ASCII. */
export function gsm7(text: string) {
  const bits = [...text].map((each) => each.charCodeAt(0).toString(2).padStart(7, '0')).reverse();
  const digits = 2 * Math.ceil((7 * text.length) / 8);
  return bytes(
    BigInt(`0b${bits.join('')}`)
      .toString(16)
      .padStart(digits, '0'),
  ).reverse();
}

/** From the lowest bit of the first octet on, so that a search finds packed digits at any alignment. */
function bitsOf(data: Uint8Array, count = 8 * data.length) {
  const octets = [...data].map((octet) => [...octet.toString(2).padStart(8, '0')].reverse().join(''));
  return octets.join('').slice(0, count);
}

/** Its last eight digits are enough to tell, whatever prefix they follow. */
function spellings(identity: string): Record<string, string> {
  const tail = identity.slice(-8);
  const even = (digits: string) => bytes(digits.slice(digits.length % 2));
  return {
    BCD: bitsOf(bcd(tail)),
    'BCD, high half first': bitsOf(bytes(tail)),
    'BCD, high half first, shifted': bitsOf(bytes(identity.slice(-9, -1))),
    ASCII: bitsOf(Buffer.from(tail)),
    'UTF-16': bitsOf(Buffer.from(tail, 'utf16le'), 120),
    'GSM 7-bit': bitsOf(gsm7(tail)),
    ...(/^\d+$/.test(identity) && { integer: bitsOf(even(BigInt(identity).toString(16).slice(-8))) }),
  };
}

/** Each identity that the data holds, with its encoding. */
export function found(data: Uint8Array, identities: string[]) {
  const bits = bitsOf(data);
  return identities.flatMap((identity) =>
    Object.entries(spellings(identity)).flatMap(([name, spelt]) =>
      bits.includes(spelt) ? [`${identity} in ${name}`] : [],
    ),
  );
}
