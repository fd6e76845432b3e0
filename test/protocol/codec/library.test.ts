// The built package, as a program that imports it sees it.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { openPage } from '../../support/chromium.ts';
import { capwire, scratch } from '../../support/cli.ts';
import { lacks } from '../../support/needs.ts';
import { begin, el, invoke } from './ber.ts';

const run = promisify(execFile);

function blocksOf(page: string, language: string) {
  const blocks = readFileSync(`docs/${page}`, 'utf8').matchAll(
    new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'),
  );
  return [...blocks].map(([, body]) => body);
}

/** Type-checks and compiles the programs in a project that has capwire installed, and gives their paths. */
async function compile(programs: string[]) {
  const cwd = dirname(scratch('project'));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(resolve('.'), join(cwd, 'node_modules/capwire'));
  const names = programs.map((_, index) => join(cwd, `${index}.mts`));
  for (const [index, name] of names.entries()) writeFileSync(name, programs[index]);
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  const { stdout } = await run(resolve('node_modules/.bin/tsc'), [...flags, ...names], { cwd }).catch(
    (error) => error,
  );
  expect(stdout).toBe('');
  return names.map((name) => name.replace(/ts$/, 'js'));
}

test("the manual's examples print what their comments say", async () => {
  const examples = blocksOf('library.md', 'ts');
  expect(examples.length).toBeGreaterThan(3);
  for (const [index, program] of (await compile(examples)).entries()) {
    const promised = [...examples[index].matchAll(/console\.log.*; \/\/ (.*)/g)].map(
      ([, line]) => `${line}\n`,
    );
    expect((await run(process.execPath, [program])).stdout).toBe(promised.join(''));
  }
});

test("the manual's dialect works", async () => {
  const file = scratch('acme.asn');
  writeFileSync(file, blocksOf('decoding.md', 'asn1')[0]);
  const extensions = el('af', el('30', '020109', el('a1', '0a0101')));
  const hex = begin(
    '883701',
    invoke(0, el('30', '800107', extensions, '9f5a0103')),
    invoke(120, '3009800105810491442143'),
  );
  const { stdout } = await capwire([
    'decode',
    '--strict',
    '--format',
    'json',
    '--dialect',
    file,
    '--hex',
    hex,
  ]);
  expect(JSON.parse(stdout).tcap.components.map(({ argument }) => argument)).toMatchObject([
    { tariffClass: 3, extensions: [{ value: { roamingZone: 'europe' } }] },
    { amount: 5, payer: { digits: '441234' } },
  ]);
});

test('the types are exact for each operation and phase', () =>
  compile([
    `import { type Argument, decode } from 'capwire';
    const period = <T,>(timeDurationCharging: T) => ({ aChBillingChargingCharacteristics: { timeDurationCharging } });
    const withTone = period({ maxCallPeriodDuration: 1, releaseIfdurationExceeded: { tone: true } });
    withTone satisfies Argument<'applyCharging', 2>;
    // @ts-expect-error
    withTone satisfies Argument<'applyCharging', 4>;
    // @ts-expect-error
    type Absent = Argument<'moveLeg', 3>;
    // @ts-expect-error
    ({ eventTypeBCSM: 'oMidCall' }) satisfies Argument<'eventReportBCSM', 2>;
    const message = decode(new Uint8Array());
    for (const component of message.phase === 4 ? message.tcap.components : []) {
      if (component.type !== 'invoke' || component.operation !== 'resetTimer') continue;
      component.argument.timervalue satisfies number;
      // @ts-expect-error
      component.argument.serviceKey;
    }`,
  ]));

test.skipIf(lacks('chromium'))('the codec runs in a browser', async () => {
  const page = scratch('page.html');
  const outfile = join(dirname(page), 'capwire.js');
  buildSync({
    entryPoints: ['dist/index.js'],
    bundle: true,
    platform: 'browser',
    globalName: 'capwire',
    outfile,
  });
  writeFileSync(page, '<script src="capwire.js"></script>');
  const { evaluate, problems } = await openPage(page);
  const hex = begin('04000001003201', invoke(0, el('30', '800107', '830404134477')));
  const [json, again] = await evaluate(`{
    const { decode, encode, fromHex, fromJson, toHex, toJson } = capwire;
    const json = toJson(decode(fromHex('${hex}')));
    [json, toHex(encode(fromJson(json)))];
  }`);
  expect(json.tcap.components[0].argument.callingPartyNumber.digits).toBe('4477');
  expect([again, problems]).toEqual([hex, []]);
});
