// Octets that are UTF-8 text: a SIP URL or call id, a media description, a Diameter host.
import { sameBytes } from '../../base/bytes.ts';
import { checkKeys, type Readable, wrong } from './readable.ts';

const CONTROL = /[^\P{Cc}\t\r\n]/u;

export const utf8Text: Readable<{ text: string }> = {
  read(bytes) {
    const text = new TextDecoder().decode(bytes);
    return CONTROL.test(text) || !sameBytes(new TextEncoder().encode(text), bytes) ? undefined : { text };
  },
  write(value) {
    checkKeys(value, ['text']);
    if (typeof value.text !== 'string') throw wrong('text', 'a string, in quotes', value.text);
    return new TextEncoder().encode(value.text);
  },
};
