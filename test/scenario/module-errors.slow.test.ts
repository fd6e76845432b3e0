import { describe, expect, it } from 'vitest';
import { listening, run } from '../load/runs.ts';
import { capwire, scratch } from '../support/cli.ts';
import { saved } from './support.ts';

const FEW = ['--calls', '6', '--rate', '200'];
const QUICK = [...FEW, '--speed', 'max', '--timeout', '1s'];
const ERROR = 'error in scf.module: logic.mjs:2: no account';

const withHandler = (body: string) =>
  saved('scf: { module: logic.mjs }', {
    'logic.mjs': `export function initialDP(argument, call) {\n${body}\n}`,
  });
const notesIn = (stderr: string) => stderr.match(/^error in scf\.module.*/gm);

describe('an error in a module', () => {
  describe.each([
    ['a handler', 'throw new Error("no account");', ERROR],
    ['call.after', 'call.after(1, () => { throw new Error("no account"); });', ERROR],
    ['a timer of its own', 'setTimeout(() => { throw new Error("no account"); });', ERROR],
    ['a promise', 'Promise.reject(new Error("no account"));', ERROR],
    ['a promise, with no stack', 'Promise.reject("no account");', 'error in scf.module: no account'],
    [
      'what it queued',
      'call.invoke("releaseCall");',
      'error in scf.module: components[0]: the argument is missing',
    ],
  ])('in %s', (_, body, text) => {
    it('is shown once by load, and counted', async () => {
      const { code, stderr, events } = await run('load', withHandler(body), ...QUICK, '--workers', 2);
      expect([code, notesIn(stderr), events[text]]).toEqual([1, [text], 6]);
    });

    it('is shown once by generate', async () => {
      const { code, stderr } = await capwire([
        'generate',
        withHandler(body),
        ...FEW,
        '--out',
        scratch('a.pcap'),
      ]);
      expect([code, notesIn(stderr)]).toEqual([1, [text]]);
    });
  });

  it('is shown by serve while it runs', async () => {
    const server = await listening('serve', withHandler('throw new Error("no account");'));
    await run('load', ...server.target, ...QUICK);
    expect(notesIn(server.output.stderr)).toEqual([ERROR]);
    expect((await server.stop()).events[ERROR]).toBe(6);
  });

  it('is shown only so often when it differs in each call', async () => {
    const scenario = withHandler('throw new Error(argument.iMSI.digits);');
    const { stderr, events } = await run('load', scenario, ...QUICK);
    expect(notesIn(stderr)).toHaveLength(4);
    expect(events['error in scf.module: others, which are not shown']).toBe(3);
  });

  it('has its line when it is one of syntax', async () => {
    const { code, stderr } = await capwire(['load', withHandler('let = = 1;')]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('cannot load it: logic.mjs:2: ')]);
  });

  it('does not keep the command from ending when it comes again and again', async () => {
    const scenario = withHandler('setInterval(() => { throw new Error("no account"); }, 5);');
    const { stderr } = await capwire(['generate', scenario, ...FEW, '--out', scratch('a.pcap')]);
    expect(notesIn(stderr)).toEqual([ERROR]);
  });
});
