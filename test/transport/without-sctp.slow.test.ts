import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { capwire, scratch } from '../support/cli.ts';
import { until } from './ends.ts';

const SCTP = ['load', '--listen', 'sctp://127.0.0.1:0', '--calls', '1'];

/** Runs commands from a copy of the package that has every dependency but koffi. */
function withoutKoffi() {
  const copy = scratch('capwire');
  mkdirSync(join(copy, 'node_modules'), { recursive: true });
  const { files } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of ['package.json', ...files].filter((name) => existsSync(name)))
    cpSync(name, join(copy, name), { recursive: true });
  for (const name of readdirSync('node_modules').filter((name) => name !== 'koffi'))
    symlinkSync(realpathSync(join('node_modules', name)), join(copy, 'node_modules', name));
  return (...args: string[]) => {
    const done = promisify(execFile)(process.execPath, [join(copy, 'bin/capwire.js'), ...args]);
    onTestFinished(() => void done.child.kill('SIGKILL'));
    return done;
  };
}

test('without koffi, sctp:// says what to do', async () => {
  await expect(withoutKoffi()(...SCTP)).rejects.toMatchObject({
    code: 3,
    stderr: expect.stringMatching(
      /^capwire: sctp:\/\/ needs (the package koffi, which is not installed|Linux).*tcp:\/\/\n$/,
    ),
  });
});

test('without koffi, tcp:// works, with several workers on each side', async () => {
  const command = withoutKoffi();
  const common = ['--workers', '2', '--calls', '20', '--timeout', '60s'];
  const scp = command('serve', '--listen', 'tcp://127.0.0.1:0', ...common);
  let words = '';
  scp.child.stderr!.on('data', (text) => {
    words += text;
  });
  const url = await until(() => /tcp:\S+/.exec(words)?.[0]);
  const caller = command('load', '--target', url, '--rate', '100', '--speed', 'max', ...common);
  for (const { stdout } of await Promise.all([caller, scp])) expect(stdout).toContain('20 of 20');
});

test('where the kernel has no SCTP, sctp:// says what to do', async ({ skip }) => {
  skip(process.platform !== 'linux');
  const { code, stderr } = await capwire(['serve', '--listen', 'sctp://127.0.0.1:0', '--duration', '1ms']);
  skip(existsSync('/proc/net/sctp'), 'this kernel has SCTP');
  expect([code, stderr]).toEqual([
    3,
    expect.stringMatching(/^capwire: .*no SCTP.*"modprobe sctp".*tcp:\/\/\n$/),
  ]);
});
