// The text of a USSD argument or result.
import type { USSD_Res } from '../../protocol/map/generated/map-types.ts';
import { isGsm7 } from '../../protocol/values/gsm7.ts';
import { ussdString } from '../../protocol/values/ussd.ts';

const MAX_OCTETS = 160;
/** TS 23.038, 5: GSM 7-bit in no stated language, and uncompressed UCS-2. */
const SCHEMES = { gsm7: Uint8Array.of(0x0f), ucs2: Uint8Array.of(0x48) };

function coded(text: string): USSD_Res {
  const alphabet = isGsm7(text) ? 'gsm7' : 'ucs2';
  return { 'ussd-DataCodingScheme': SCHEMES[alphabet], 'ussd-String': ussdString.write({ text, alphabet }) };
}

export const fitsUssd = (text: string): boolean => coded(text)['ussd-String'].length <= MAX_OCTETS;

/** In GSM 7-bit where it can be, and cut to what one string holds. */
export function ussdOf(text: string): USSD_Res {
  const ussd = coded(text);
  return ussd['ussd-String'].length <= MAX_OCTETS ? ussd : ussdOf(text.replace(/.$/su, ''));
}

/** Drops the final `@` that appears when a sender pads the seven spare bits with zeros instead of CR. */
export function textOf(ussd: USSD_Res): string | undefined {
  const octets = ussd['ussd-String'];
  const read = ussdString.read(octets, { ...ussd });
  return read?.alphabet === 'gsm7' && octets.length % 7 === 0 ? read.text.replace(/@$/, '') : read?.text;
}
