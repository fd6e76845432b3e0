import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { capwire, pathWithCapwire, scratch } from '../support/cli.ts';
import { COMMANDS, PROGRAM_HELP, unknownWordsIn } from '../support/commands.ts';
import { lacks } from '../support/needs.ts';

function examplesIn(help: string) {
  return help.split(/^Examples:/m)[1] ?? '';
}

async function expectSuggestion(args: string[], meant: string) {
  const { code, stderr } = await capwire(args);
  expect([code, stderr.split('\n')]).toEqual([2, [expect.stringMatching(`[Dd]id you mean .*${meant}`), '']]);
}

/** The examples that need no file of the user's, and put no load on the machine. */
const SELF_CONTAINED = COMMANDS.flatMap(({ help }) => {
  return (
    examplesIn(help).match(/capwire ((decode|stats|check|anonymize) (captures\/|--hex)|generate ).*/g) ?? []
  );
});

describe('capwire', () => {
  it('has examples in its help', () => {
    expect(examplesIn(PROGRAM_HELP)).toContain('capwire ');
    expect(unknownWordsIn(examplesIn(PROGRAM_HELP))).toEqual([]);
  });

  it.skipIf(lacks('bash')).each(SELF_CONTAINED)('runs the example %s', async (line) => {
    const captures = scratch('captures');
    symlinkSync(fileURLToPath(new URL('../../captures', import.meta.url)), captures);
    const options = { cwd: dirname(captures), env: { PATH: pathWithCapwire() }, maxBuffer: 2 ** 26 };
    const { stdout, stderr } = await promisify(execFile)('bash', ['-o', 'pipefail', '-c', line], options);
    expect(stdout + stderr).not.toBe('');
  });

  it.each([
    ['repaly', 'replay'],
    ['load prepayd', 'prepaid'],
    ['load --rate 1 --threshold initalDP.p99<1s', 'initialDP'],
    ['decode captures/prepaid.pcap --format ladderr', 'ladder'],
    ['decode captures/prepaid.pcap --operation initalDP', 'initialDP'],
    ['serve --as scff', 'scf'],
    ['load --traffic-mode loadshar', 'loadshare'],
    ['check captures/prepaid.pcap --ignore missing-elemnt', 'missing-element'],
  ])('%s gets the suggestion %s', (line, meant) => expectSuggestion(line.split(' '), meant));
});

describe.each(COMMANDS)('capwire $name', ({ name, help, flags }) => {
  it('has examples in its help, with options that exist', () => {
    expect(examplesIn(help)).toContain(`capwire ${name}`);
    expect(unknownWordsIn(examplesIn(help))).toEqual([]);
  });

  it('suggests the option that was meant', () => {
    const [longest] = flags.toSorted((a, b) => b.length - a.length);
    return expectSuggestion([name, `${longest}x`], longest!);
  });
});
