import { execFile, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { scratch } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';
import { buildStages, pathIn } from './support/dockerfile.ts';
import { ROOT } from './support/programs.ts';

it.skipIf(lacks('npm'))("the Dockerfile's steps make a capwire that runs", { timeout: 600_000 }, async () => {
  const folder = dirname(scratch('any'));
  const image = await buildStages(ROOT, folder);
  // An image keeps nothing of the earlier stages.
  for (const stage of readdirSync(folder).map((name) => join(folder, name)))
    if (stage !== image.root) rmSync(stage, { recursive: true });

  // Kubernetes can verify runAsNonRoot only for a user that is given by number.
  expect(image.user).toMatch(/^[1-9]\d*:\d+$/);
  const [uid, gid] = image.user!.split(':').map(Number);
  chmodSync(folder, 0o755);
  // Only root can become that user, who must also be able to reach this machine's Node and scratch folder.
  const canBecomeUser = spawnSync(process.execPath, ['--version'], { uid, gid, cwd: folder }).status === 0;
  const options = {
    cwd: pathIn(image, '.'),
    env: { PATH: `${pathIn(image, '/usr/local/bin')}:${dirname(process.execPath)}` },
    ...(canBecomeUser && { uid, gid }),
  };
  const run = async ([program, ...args]: string[]) =>
    (await promisify(execFile)(program!, args, options)).stdout;
  const entry = (words: string) => run([...image.entrypoint!, ...words.split(' ')]);

  expect(await entry(image.cmd!.join(' '))).toContain('Usage: capwire');
  // A page needs the scenario, the workers, the assets and uPlot.
  const page = await entry('load prepaid --calls 20 --rate 200 --speed max --html -');
  expect(page).toContain('20 of 20 dialogues completed');
  expect(page).toContain('new uPlot');

  // SCTP needs this optional dependency, and the compilers must be gone.
  const modules = pathIn(image, '/opt/capwire/node_modules');
  await run(['node', '-e', 'require(process.argv[1])', join(modules, 'koffi')]);
  expect(['typescript', 'vitest'].filter((name) => existsSync(join(modules, name)))).toEqual([]);
});
