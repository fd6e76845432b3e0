import { describe, expect, test } from 'vitest';
import { toHex } from '../../src/base/hex.ts';
import { call, captureOf } from '../analysis/calls.ts';
import { prepaid } from '../analysis/operations.ts';
import { capwire, jsonLines, scratch } from '../support/cli.ts';

const CALL = call(prepaid({}, 2), { phase: 2 });
const HEX = CALL.map(({ tcap }) => `${toHex(tcap)}\n`).join('');
let lines: Promise<string> | undefined;
const decoded = () => {
  lines ??= capwire(['decode', '-', '--format', 'json'], captureOf(CALL)).then(({ stdout }) => stdout);
  return lines;
};

describe('encode', () => {
  test.each<[string, (text: string) => string | Uint8Array]>([
    ['as decode prints them', (text) => text],
    ['with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n\r\n')}`],
    ['in UTF-16, as PowerShell saves them', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'spread out by jq',
      (text) =>
        jsonLines(text)
          .map((line) => JSON.stringify(line, null, 2))
          .join('\n'),
    ],
    ['as one list', (text) => JSON.stringify(jsonLines(text), null, 2)],
  ])('gives the same bytes for lines %s', async (_, saved) => {
    expect(await capwire(['encode'], saved(await decoded()))).toEqual({ code: 0, stdout: HEX, stderr: '' });
  });

  test('changes only the field that was edited', async () => {
    const { stdout } = await capwire(
      ['encode'],
      (await decoded()).replace('"serviceKey":100', '"serviceKey":7'),
    );
    expect(stdout).toBe(HEX.replace('800164', '800107'));
  });

  test('writes a capture with the same times and addresses', async () => {
    const out = scratch('out.pcap');
    await capwire(['encode', '--out', out], await decoded());
    expect((await capwire(['decode', out, '--format', 'json'])).stdout).toBe(await decoded());
  });

  test('names the line and the field of a mistake, and goes on', async () => {
    const edited = (await decoded()).replace('"timeIfNoTariffSwitch":600', '"timeIfNoTariffSwitch":-1');
    const { code, stdout, stderr } = await capwire(['encode'], edited);
    expect(code).toBe(1);
    expect(stderr).toMatch(/^capwire: standard input:4: .*timeIfNoTariffSwitch.*\n$/);
    expect(stdout).toBe(HEX.split('\n').toSpliced(3, 1).join('\n'));
  });

  test.each([
    ['', /no message/],
    [HEX, /not JSON/],
    [captureOf(CALL), /is a capture/],
  ])('refuses what is no JSON: %#', async (input, cause) => {
    expect(await capwire(['encode'], input)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });
});
