import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { describe, expect, it } from 'vitest';
import { scenarioNames } from '../../src/scenario/catalogue.ts';
import { capwire, scratch, start } from '../support/cli.ts';
import { saved } from './support.ts';

async function bytesOf(...args: string[]) {
  const path = scratch('out.pcap');
  expect(await capwire(['generate', ...args, '--out', path])).toMatchObject({ code: 0, stdout: '' });
  return readFileSync(path);
}

describe('generate', { timeout: 60_000 }, () => {
  it('gives the same bytes for the same options, and others for another seed', async () => {
    const options = ['busy-hour', '--calls', '50', '--arrivals', 'poisson'];
    const [first, again, other] = await Promise.all(
      ['7', '7', '8'].map((seed) => bytesOf(...options, '--seed', seed)),
    );
    expect([first!.equals(again!), first!.equals(other!)]).toEqual([true, false]);
  });

  it('writes nothing for a scenario with mistakes', async () => {
    const path = scratch('out.pcap');
    const { code, stderr } = await capwire(['generate', saved('a: 1\nb: 2'), '--out', path]);
    expect([code, existsSync(path)]).toEqual([2, false]);
    expect(stderr).toMatch(/s\.yaml:1: a: unknown key.*\n.*s\.yaml:2: b: unknown key/);
  });

  it('does not write over its scenario', async () => {
    const path = saved('description: mine');
    expect((await capwire(['generate', path, '--out', path])).code).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe('description: mine');
  });

  it('exits with 1 when calls fail, and says why', async () => {
    const args = [
      'generate',
      saved('traffic: [expect: connect]'),
      '--calls',
      '3',
      '--out',
      scratch('o.pcap'),
    ];
    expect(await capwire(args)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('3 failed: expected connect'),
    });
  });
});

describe('IMS traffic for a target', { timeout: 60_000 }, () => {
  async function warningsOf(...args: string[]) {
    const target = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    await once(target, 'listening');
    const url = `tcp://127.0.0.1:${(target.address() as AddressInfo).port}`;
    const { child, output } = start([...args, '--calls', '1', '--target', url]);
    await once(target, 'connection');
    child.kill();
    await once(child, 'close');
    target.close();
    return output.stderr.match(/^Warning: .*/gm) ?? [];
  }

  it('comes with a warning before the link is up', async () => {
    const capture = scratch('ims.pcap');
    writeFileSync(capture, await bytesOf('ims', '--calls', '1'));
    for (const args of [
      ['load', 'ims'],
      ['replay', capture],
    ])
      expect(await warningsOf(...args)).toEqual([expect.stringContaining('provisional')]);
  });

  it('comes with none once the dialect has been corrected', async () => {
    const path = scratch('ims.asn');
    const provisional = readFileSync(new URL('../../asn1/dialects/ims.asn', import.meta.url), 'utf8');
    writeFileSync(path, provisional.replace(', provisional TRUE', '').replace('29278 1', '29278 2'));
    expect(await warningsOf('load', 'ims', '--dialect', path)).toEqual([]);
  });
});

describe('scenarios', { timeout: 60_000 }, () => {
  it('lists every built-in one with its phases', async () => {
    const rows = (await capwire(['scenarios'])).stdout.trim().split('\n').slice(1);
    expect(rows.map((row) => /^(\S+) +[1-4 ]+ [A-Z]/.exec(row)?.[1])).toEqual(scenarioNames());
  });

  it('prints one that plays as the built-in one does', async () => {
    const copy = saved((await capwire(['scenarios', 'sms'])).stdout);
    const [mine, builtIn] = await Promise.all([bytesOf(copy), bytesOf('sms')]);
    expect(mine.equals(builtIn)).toBe(true);
  });

  it('suggests a name for a mistyped one', async () => {
    expect(await capwire(['scenarios', 'prepayd'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('did you mean prepaid?'),
    });
  });
});
