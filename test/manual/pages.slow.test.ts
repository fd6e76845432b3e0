// The ```sh blocks of a page run in order, in a folder that holds captures/ and scenarios/.
// A command that is meant to fail ends in `# exits N`; one that ends in `&` is ended with its block.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { pathWithCapwire, scratch } from '../support/cli.ts';
import { unknownWordsIn } from '../support/commands.ts';
import { PAGES, ROOT } from '../support/manual.ts';
import { lacks } from '../support/needs.ts';

const PORT = /(?<=127\.0\.0\.1:)\d+/g;

const PRELUDE = `set -eo pipefail
trap 'for job in $(jobs -p); do kill -KILL $job 2>/dev/null || true; done' EXIT
npx() { "$@"; }`;

function blocksOf(text: string, language: string) {
  return [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)]
    .filter(([, name]) => name === language)
    .map(([, , body]) => body!);
}

/** What installs or tests the project is left to .ci/run. */
function scriptOf(block: string) {
  const commands = block
    .replaceAll('\\\n', '')
    .replace(/^(npm [^&\n]*(&& *)?)+|^(git clone|cd capwire|\.ci\/run).*/gm, '')
    .replace(/^(.*?) +# exits (\d).*/gm, 'code=0; $1 || code=$$?; [ $$code = $2 ]');
  return `${PRELUDE}\n${commands}`;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The block with a free port for each that it names. It may name no host but loopback. */
async function onFreePorts(block: string) {
  expect(
    block.match(/(?:tcp|sctp):\/\/(?!127\.0\.0\.1:)\S*/g),
    'for real equipment, use a text block',
  ).toBeNull();
  const ports = new Map<string, number>();
  for (const [port] of block.matchAll(PORT)) ports.set(port, await freePort());
  return block.replace(PORT, (port) => `${ports.get(port)}`);
}

async function run(block: string, cwd: string) {
  const env = { ...process.env, PATH: pathWithCapwire() };
  const shell = spawn('bash', ['-c', scriptOf(block)], {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [shell.stdout, shell.stderr]) {
    stream.on('data', (text) => {
      output = (output + text).slice(-3000);
    });
  }
  onTestFinished(() => void (shell.exitCode === null && process.kill(-shell.pid!, 'SIGKILL')));
  const [code] = await once(shell, 'close');
  expect(code, `${block}\n${output}`).toBe(0);
}

describe.each(PAGES)('$name', ({ text }) => {
  const blocks = blocksOf(text, 'sh');
  const peers = blocks.join().match(/\btshark\b/g) ?? [];

  if (blocks.length > 0) {
    it.skipIf(lacks('bash', ...peers))('has commands that work', { timeout: 300_000 }, async () => {
      const folder = dirname(scratch('any'));
      for (const each of ['captures', 'scenarios'])
        cpSync(join(ROOT, each), join(folder, each), { recursive: true });
      for (const block of blocks) await run(await onFreePorts(block), folder);
    });
  }

  it('names only commands and options that exist', () => {
    expect(unknownWordsIn(blocksOf(text, 'text').join(''))).toEqual([]);
  });
});
