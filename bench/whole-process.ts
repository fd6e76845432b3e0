// Times programs from start to exit, as a user waits for them.
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CAPWIRE = [process.execPath, fileURLToPath(new URL('../bin/capwire.js', import.meta.url))];

const TELL_PEAK = `import { writeSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Node's options that make it write its peak resident kibibytes to descriptor 3. */
export const TELL_PEAK_ON_3 = ['--import', `data:text/javascript,${encodeURIComponent(TELL_PEAK)}`];

/** In seconds. Standard output goes to the file `output`. */
export function timed(command: readonly string[], output: string): number {
  return launch(command, output).seconds;
}

/** For a command that runs Node: also its peak resident memory, with all its threads. */
export function weighed(
  [node, ...rest]: readonly string[],
  output: string,
): { seconds: number; megabytes: number } {
  const { seconds, told } = launch([node!, ...TELL_PEAK_ON_3, ...rest], output);
  return { seconds, megabytes: (Number(told) * 1024) / 1e6 };
}

export function countLines(path: string): number {
  const [file, buffer] = [openSync(path, 'r'), Buffer.alloc(1 << 20)];
  let lines = 0;
  for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) {
    for (let at = buffer.indexOf(10); at >= 0 && at < length; at = buffer.indexOf(10, at + 1)) lines++;
  }
  closeSync(file);
  return lines;
}

/** `use` gets the path for a name in a folder that is then removed. */
export async function withScratch<T>(use: (path: (name: string) => string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'capwire-'));
  try {
    return await use((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function launch([program, ...args]: readonly string[], output: string): { seconds: number; told: string } {
  const file = openSync(output, 'w');
  const start = performance.now();
  const result = spawnSync(program!, args, { stdio: ['ignore', file, 'pipe', 'pipe'], encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  assert.equal(result.status, 0, `${program} failed: ${result.error ?? result.stderr}`);
  return { seconds, told: result.output[3] ?? '' };
}
