const KEYS = new Map<string, readonly string[]>();

/** What lies at a dotted path. Each path is split once and kept, so it must be one of ours, not a user's. */
export function valueAt(value: unknown, path: string): unknown {
  let keys = KEYS.get(path);
  if (keys === undefined) {
    keys = path.split('.');
    KEYS.set(path, keys);
  }
  let found = value;
  for (let at = 0; at < keys.length && found !== undefined; at++)
    found = (found as Record<string, unknown> | null)?.[keys[at]!];
  return found;
}
