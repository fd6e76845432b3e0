// What the writer shares with the shortcuts, which keep their place in a variable.

/** Makes room for the long form of a length, before contents that were written behind one octet. Gives their new end. */
export function closeLong(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  const more = length > 0xffff ? 3 : length > 0xff ? 2 : 1;
  bytes.copyWithin(start + more, start, end);
  bytes[start - 1] = 128 | more;
  for (let i = 0; i < more; i++) bytes[start + i] = length >> (8 * (more - 1 - i));
  return end + more;
}

export function definedKeys(value: object): number {
  let keys = 0;
  for (const key in value) if ((value as Record<string, unknown>)[key] !== undefined) keys++;
  return keys;
}
