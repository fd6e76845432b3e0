// Follows a Dockerfile with no container engine: a stage is a folder, and this machine's Node stands for its image.
// What it does not know how to follow is an error.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { promisify } from 'node:util';

export interface Stage {
  root: string;
  workdir: string;
  user?: string;
  entrypoint?: string[];
  cmd?: string[];
}

function linesOf(path: string) {
  const lines = readFileSync(path, 'utf8').replaceAll('\\\n', '').split('\n');
  return lines.map((line) => line.trim()).filter((line) => line && !line.startsWith('#'));
}

/** The last pattern that matches a name at the top of the context decides. */
function isIgnored(patterns: string[], path: string) {
  const last = patterns.findLast((pattern) => {
    if (!/^!?(\*|[\w.-]+)$/.test(pattern)) throw new Error(`Cannot follow "${pattern}" in .dockerignore`);
    return ['*', path.split('/')[0]].includes(pattern.replace('!', ''));
  });
  return path !== '' && last !== undefined && !last.startsWith('!');
}

/** Gives the last stage. */
export async function buildStages(context: string, folder: string) {
  const patterns = linesOf(join(context, '.dockerignore'));
  const named = new Map<string | undefined, Stage>();
  let stage!: Stage;
  for (const [at, line] of linesOf(join(context, 'Dockerfile')).entries()) {
    const [instruction, ...words] = line.split(/\s+/);
    const rest = words.join(' ');
    if (instruction === 'FROM' && words[0]!.startsWith('node:')) {
      stage = { root: join(folder, `stage-${at}`), workdir: '/' };
      mkdirSync(join(stage.root, 'usr/local/bin'), { recursive: true });
      named.set(words[2], stage);
    } else if (instruction === 'WORKDIR') {
      stage.workdir = posix.resolve(stage.workdir, rest);
      mkdirSync(pathIn(stage, '.'), { recursive: true });
    } else if (instruction === 'COPY' && words.length === 2) {
      const filter = (path: string) => !isIgnored(patterns, relative(context, path));
      cpSync(join(context, words[0]!), pathIn(stage, words[1]!), { recursive: true, filter });
    } else if (instruction === 'COPY' && words.length === 3 && words[0]!.startsWith('--from=')) {
      const source = join(named.get(words[0]!.slice('--from='.length))!.root, words[1]!);
      cpSync(source, pathIn(stage, words[2]!), { recursive: true, verbatimSymlinks: true });
    } else if (instruction === 'RUN') {
      const command = rest.replace(/(?<=^|[\s=>"'])\//g, `${stage.root}/`);
      await promisify(execFile)('sh', ['-c', command], { cwd: pathIn(stage, '.'), env: buildEnvironment() });
    } else if (instruction === 'USER') stage.user = rest;
    else if (instruction === 'ENTRYPOINT') stage.entrypoint = JSON.parse(rest);
    else if (instruction === 'CMD') stage.cmd = JSON.parse(rest);
    else throw new Error(`Cannot follow "${line}"`);
  }
  return stage;
}

export function pathIn({ root, workdir }: Stage, path: string) {
  return join(root, posix.resolve(workdir, path));
}

/** Without the checkout's compilers on the PATH, which would hide that a stage lacks its own. */
function buildEnvironment() {
  const folders = process.env.PATH!.split(':').filter((each) => !each.endsWith('node_modules/.bin'));
  return {
    ...process.env,
    PATH: folders.join(':'),
    NODE_ENV: undefined,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
}
