// Runs of the real command, and what they write.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { capwire, jsonLines, scratch, start } from '../support/cli.ts';
import { until } from '../transport/ends.ts';

export const PREPAID = fileURLToPath(new URL('../../captures/prepaid.pcap', import.meta.url));
/** No waits of callers, and patience with a busy machine. */
export const FAST = ['--speed', 'max', '--timeout', '30s'];

/** Checks that the counts of every result add up. */
export function launch(...args: (string | number)[]) {
  const json = scratch('result.json');
  const { child, output, done } = start([...args.map(String), '--json', json]);
  const ended = done.then((outcome) => {
    expect(outcome.code, outcome.stderr).toBeLessThan(2);
    const result = JSON.parse(readFileSync(json, 'utf8'));
    const { planned, started, dropped, completed, failed, stopped } = result.dialogues;
    expect([planned, started]).toEqual([started + dropped, completed + failed + stopped]);
    expect(Object.values<number>(result.failures).reduce((sum, count) => sum + count, 0)).toBe(failed);
    return { ...outcome, ...result };
  });
  return { child, output, ended };
}

export function run(...args: (string | number)[]) {
  return launch(...args).ended;
}

/** A command that listens on a free port. */
export async function listening(...args: (string | number)[]) {
  const server = launch(...args, '--listen', 'tcp://127.0.0.1:0');
  const url = await until(() => /listening on (\S+)/.exec(server.output.stderr)?.[1]);
  function stop() {
    server.child.kill('SIGINT');
    return server.ended;
  }
  return { ...server, target: ['--target', url], stop };
}

export async function messagesIn(capture: string, ...options: string[]) {
  return jsonLines((await capwire(['decode', capture, '--format', 'json', ...options])).stdout);
}

export async function initialDPsIn(capture: string) {
  const begins = (await messagesIn(capture)).filter(({ tcap }) => tcap.type === 'begin');
  return begins.map(({ tcap }) => tcap.components[0].argument);
}
