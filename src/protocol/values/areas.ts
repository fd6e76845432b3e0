// Networks, areas and cells (TS 23.003, 4; coded as in TS 24.008, 10.5.1.3).
import { ISUP_DIGITS } from './digits.ts';
import { checkKeys, type Readable, wholeNumber, wrong } from './readable.ts';

interface Network {
  mcc: string;
  mnc: string;
}

function readNetwork(bytes: Uint8Array): Network | undefined {
  // The third digit of the network code comes before its first two, and is f where there is none.
  const digits = ISUP_DIGITS.read(bytes.subarray(0, 3), 0, false)!;
  if (!/^\d{3}[\df]\d\d$/.test(digits)) return undefined;
  return { mcc: digits.slice(0, 3), mnc: digits[3] === 'f' ? digits.slice(4) : digits.slice(4) + digits[3] };
}

function writeNetwork({ mcc = '001', mnc = '01' }: Partial<Network>): Uint8Array {
  if (typeof mcc !== 'string' || !/^\d{3}$/.test(mcc)) throw wrong('mcc', 'three digits, in quotes', mcc);
  if (typeof mnc !== 'string' || !/^\d{2,3}$/.test(mnc))
    throw wrong('mnc', 'two or three digits, in quotes', mnc);
  return ISUP_DIGITS.write([], mcc + (mnc[2] ?? 'f') + mnc.slice(0, 2), 0);
}

/** A network followed by numbers, each of so many octets. */
function area<Key extends string>(octets: Record<Key, number>): Readable<Network & Record<Key, number>> {
  const parts = Object.entries(octets) as [Key, number][];
  const keys = ['mcc', 'mnc', ...Object.keys(octets)];
  const length = parts.reduce((sum, [, size]) => sum + size, 3);
  return {
    read(bytes) {
      const value = bytes.length === length ? readNetwork(bytes) : undefined;
      if (value === undefined) return undefined;
      const numbers = value as Record<Key, number>;
      let at = 3;
      for (const [key, size] of parts) {
        let number = 0;
        for (const end = at + size; at < end; at++) number = 256 * number + bytes[at]!;
        numbers[key] = number;
      }
      return value as Network & Record<Key, number>;
    },
    write(value) {
      checkKeys(value, keys);
      const bytes = new Uint8Array(length);
      bytes.set(writeNetwork(value));
      let at = 3;
      for (const [key, size] of parts) {
        const number = wholeNumber(key, value[key], 256 ** size - 1);
        for (let left = size - 1; left >= 0; left--) bytes[at++] = number / 256 ** left;
      }
      return bytes;
    },
  };
}

export const network = area({});
export const locationArea = area({ lac: 2 });
export const routingArea = area({ lac: 2, rac: 1 });
/** In UTRAN, `cellId` is the service area code. */
export const cell = area({ lac: 2, cellId: 2 });
export const trackingArea = area({ tac: 2 });
export const eUtranCell = area({ cellId: 4 });
export const nrTrackingArea = area({ tac: 3 });

export const cellOrLocationArea: Readable<Network & { lac: number; cellId?: number }> = {
  read: (bytes) => cell.read(bytes) ?? locationArea.read(bytes),
  write: (value) => ('cellId' in value ? cell : locationArea).write(value),
};
