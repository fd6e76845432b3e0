import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));

/** For `describe.skipIf`: whether a Debian program is missing. Under CI that is a failure. */
export function lacks(...programs: string[]) {
  // The quick suite uses nothing but Node, whatever is installed.
  if (import.meta.env?.MODE === 'quick') return true;
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/sbin'];
  const missing = programs.filter((name) => !folders.some((folder) => existsSync(join(folder, name))));
  if (missing.length === 0) return false;
  if (process.env.CI) throw new Error(`CI must install ${missing.join(', ')}`);
  console.warn(`Skipping the tests that need ${missing.join(', ')}.`);
  return true;
}

/** For `describe.skipIf`: whether the reference material beside the checkout is missing. */
export const lacksShared = !existsSync(SHARED);

export function shared(path: string) {
  return join(SHARED, path);
}
