// Builds asn1c's and Erlang's codecs from our asn1/, and keeps them until their sources change.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { STANDARD } from '../../dist/protocol/codec/dialects.js';

/** Nanoseconds for one of the file's messages. It throws if the peer's output is wrong. */
export type Peer = (file: string, work: 'decode' | 'encode', milliseconds: number) => number;

const MODULES = [
  'catalogue.asn',
  'tcap.asn',
  'mobile.asn',
  ...readdirSync('asn1/cap').map((name) => `cap/${name}`),
].map((name) => resolve('asn1', name));

export function asn1c(optimisation: string): Peer {
  const main = resolve('bench/peers/asn1c-peer.c');
  const folder = cached(`asn1c${optimisation}`, main, (run, at) => {
    run('asn1c', '-fcompound-names', ...MODULES);
    writeFileSync(join(at, 'payloads.h'), payloadTables());
    run('gcc', optimisation, '-w', '-I.', '-o', 'peer', main, ...sourcesOf(main, at));
  });
  return (...args) => Number(execFileSync(join(folder, 'peer'), args.map(String)));
}

/** For asn1c, which knows no object classes: the types of phase 4's operations and errors, by their codes. */
function payloadTables(): string {
  const { operations, errors, schema } = STANDARD.forPhase(4);
  const headers = new Set<string>();
  const inC = (name: string): string => {
    headers.add(`#include "${name}.h"`);
    return name.replaceAll('-', '_');
  };
  const row = (code: number, name: string | undefined): string[] => {
    if (name === undefined) return [];
    const type = schema.type(name);
    const field = [...type.fields.values()].find((it) => it.type.kind === 'containing' && !it.optional);
    const holder = field?.type ?? type;
    const inner = holder.kind === 'containing' ? `&asn_DEF_${inC(holder.of.names[0]!)}` : '0';
    return [
      `[${code}] = {&asn_DEF_${inC(name)}, ${inner}, ${field ? `offsetof(${inC(name)}_t, ${field.name})` : 0}}`,
    ];
  };
  const tables = Object.entries({
    ARGUMENTS: operations.flatMap(({ code, argument }) => row(code, argument)),
    RESULTS: operations.flatMap(({ code, result }) => row(code, result)),
    PARAMETERS: errors.flatMap(({ code, parameter }) => row(code, parameter)),
  }).map(([name, rows]) => `static const Payload ${name}[128] = {${rows.join(', ')}};`);
  return [...headers, ...tables, ''].join('\n');
}

export function erlang(): Peer {
  const main = resolve('bench/peers/erlang_peer.erl');
  const folder = cached('erlang', main, (run, at) => {
    // Erlang wants each module in a file of its name.
    const names = MODULES.map((path) => {
      const name = `${/^(\S+) DEFINITIONS/m.exec(readFileSync(path, 'utf8'))![1]}.asn`;
      copyFileSync(path, join(at, name));
      return name;
    });
    writeFileSync(join(at, 'CAP.set.asn'), `${names.join('\n')}\n`);
    run('erlc', '-bber', 'CAP.set.asn');
    run('erlc', '-I.', main);
  });
  // One scheduler, and a heap that spares it most collections.
  const flags = ['+S', '1', '+hms', '1000000', '-noshell', '-pa', folder, '-run', 'erlang_peer', 'main'];
  return (...args) =>
    Number(execFileSync('erl', [...flags, ...args.map(String), '-s', 'erlang', 'halt'], { cwd: folder }));
}

function cached(
  name: string,
  main: string,
  build: (run: (...command: string[]) => void, folder: string) => void,
): string {
  const hash = createHash('sha256');
  for (const path of [main, ...MODULES]) hash.update(readFileSync(path));
  const folder = resolve('node_modules/.cache/capwire', `${name}-${hash.digest('hex').slice(0, 12)}`);
  if (existsSync(join(folder, 'built'))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  build((program, ...args) => void execFileSync(program!, args, { cwd: folder, stdio: 'pipe' }), folder);
  writeFileSync(join(folder, 'built'), '');
  return folder;
}

/** The C files whose headers `main` reaches. */
function sourcesOf(main: string, folder: string): string[] {
  const reached = new Set([main]);
  for (const path of reached) {
    for (const [, stem] of readFileSync(resolve(folder, path), 'utf8').matchAll(
      /#include\s+["<]([\w-]+)\.h[">]/g,
    )) {
      for (const file of [`${stem}.h`, `${stem}.c`]) if (existsSync(join(folder, file))) reached.add(file);
    }
  }
  return [...reached].slice(1).filter((file) => file.endsWith('.c'));
}
