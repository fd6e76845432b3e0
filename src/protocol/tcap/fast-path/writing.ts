// What the parts of the encoder's fast path share. An offset of -1 means that one of them has given up.
import { closeLong, definedKeys } from '../../../asn1/ber/writer.ts';

export function close(bytes: Uint8Array, start: number, end: number): number {
  if (end - start >= 128) return closeLong(bytes, start, end);
  bytes[start - 1] = end - start;
  return end;
}

export function closeIfWritten(bytes: Uint8Array, start: number, end: number): number {
  return end < 0 ? -1 : close(bytes, start, end);
}

/** Whether it has no more than the keys that were found, but for any that are undefined. */
export function hasKeys(value: object, found: number): boolean {
  let count = 0;
  for (const _ in value) count++;
  return count === found || definedKeys(value) === found;
}

export function given(member: unknown): number {
  return member === undefined ? 0 : 1;
}
