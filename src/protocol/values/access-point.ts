// An access point name: labels, each after its length (TS 23.003, 9.1).
import { checkKeys, type Readable, wrong } from './readable.ts';

/** Wider than the standard's letters, digits and hyphen: `*` is the wildcard, and `_` is seen in the field. */
const LABEL = /^[!-\-/-~]{1,63}$/;

export const accessPointName: Readable<{ name: string }> = {
  read(bytes) {
    const labels: string[] = [];
    for (let at = 0; at < bytes.length; at += 1 + bytes[at]!) {
      const label = String.fromCharCode(...bytes.subarray(at + 1, at + 1 + bytes[at]!));
      if (label.length !== bytes[at] || !LABEL.test(label)) return undefined;
      labels.push(label);
    }
    return labels.length === 0 ? undefined : { name: labels.join('.') };
  },
  write(value) {
    checkKeys(value, ['name']);
    const labels = typeof value.name === 'string' ? value.name.split('.') : [''];
    if (!labels.every((label) => LABEL.test(label))) {
      throw wrong('name', 'labels of 1 to 63 ASCII characters with dots between them', value.name);
    }
    return new TextEncoder().encode(
      labels.map((label) => String.fromCharCode(label.length) + label).join(''),
    );
  },
};
