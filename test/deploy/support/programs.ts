// The programs from conda-forge, and how a test runs one of them as a server.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { lacks } from '../../support/needs.ts';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const PATIENCE = 180_000;

/** For `describe.skipIf`. Installs the programs if need be, and puts them on the PATH. */
export function lacksCondaPrograms(...programs: string[]) {
  const installer = join(ROOT, 'scripts/install-conda-programs.sh');
  const folder = execFileSync(installer, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
  if (!folder) {
    console.warn(`Skipping the tests that need ${programs.join(', ')}, since micromamba is missing.`);
    return true;
  }
  process.env.PATH = `${folder}${delimiter}${process.env.PATH}`;
  return lacks(...programs);
}

/** Different ports that are free on loopback, for programs that cannot be given port 0. */
export async function freePorts(count: number) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts a server, which ends with the test. */
export function startServer(program: string, flags: Record<string, string | number | boolean>) {
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => {
    log = (log + text).slice(-4000);
  });
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await closed;
  });
  return {
    /** Repeats `attempt` until it no longer throws. If it never does, the error has the server's log. */
    async until<T>(attempt: () => Promise<T>) {
      for (const deadline = Date.now() + PATIENCE; ; await sleep(300)) {
        try {
          return await attempt();
        } catch (error) {
          const hasEnded = child.exitCode !== null || child.signalCode !== null;
          if (hasEnded || Date.now() > deadline) throw new Error(`${error}\n${program} said:\n${log}`);
        }
      }
    },
  };
}
