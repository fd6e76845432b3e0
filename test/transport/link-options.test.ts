import { writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addLinkOptions } from '../../src/cli/options/run.ts';
import { linkSettingsOf } from '../../src/transport/link-options.ts';
import { DEFAULT_LINK } from '../../src/transport/settings.ts';
import { scratch } from '../support/cli.ts';

function settingsOf(flags: string, file?: string | Buffer, side: 'calling' | 'called' = 'calling') {
  const path = scratch('link.yaml');
  if (file !== undefined) writeFileSync(path, file);
  const args = [...flags.split(' ').filter(Boolean), ...(file === undefined ? [] : ['--link', path])];
  return linkSettingsOf(addLinkOptions(new Command()).parse(args, { from: 'user' }).opts(), side);
}

test('the defaults of the two sides suit each other', async () => {
  expect(await settingsOf('')).toMatchObject(DEFAULT_LINK);
  expect(await settingsOf('', undefined, 'called')).toMatchObject({
    local: DEFAULT_LINK.remote,
    remote: DEFAULT_LINK.local,
  });
});

test.each([
  [
    '--target sctp://a.example,[2001:db8::1]',
    { targets: [{ scheme: 'sctp', hosts: ['a.example', '2001:db8::1'], port: 2905 }] },
  ],
  ['--target tcp://a:1 --target TCP://b:2/', { targets: [{ port: 1 }, { scheme: 'tcp', port: 2 }] }],
  ['--listen tcp://:0', { listen: { hosts: ['127.0.0.1'], port: 0 } }],
  ['--target sctp://a --bind b,c:2906', { bind: { hosts: ['b', 'c'], port: 2906 } }],
  ['--opc 2-100-3 --dpc 0x10', { local: { pointCode: 4899 }, remote: { pointCode: 16 } }],
  ['--variant ansi --opc 1-2-3', { local: { pointCode: 0x010203 } }],
  [
    '--route-on ssn --remote-ssn 5',
    { remote: { address: { routeOn: 'ssn', pointCode: 202, ssn: 5, digits: undefined } } },
  ],
  ['--local-gt +447700900009', { local: { address: { digits: '447700900009' } }, answersAsLocal: true }],
  ['--routing-context 1,0x10 --ignore-duna', { routingContexts: [1, 16], ignoresDuna: true }],
  ['--variant ansi', { maxSccp: 265 }],
  ['--variant china', { maxSccp: 265 }],
  ['--variant japan', { maxSccp: 267 }],
  ['--variant ansi --sccp-max 268', { maxSccp: 268 }],
  ['--register --heartbeat 5s --sccp-message xudt', { register: true, heartbeat: 5000, unitdata: 'XUDT' }],
])('%s', async (flags, settings) => {
  expect(await settingsOf(flags)).toMatchObject(settings);
});

test.each([
  ['--target localhost:2905', '--target: "localhost:2905" is neither sctp://host:port nor tcp://host:port'],
  ['--target tcp://a:70000', '"70000" is no port'],
  ['--target tcp://::1:2905', 'in brackets'],
  ['--target tcp://a,b:1', 'only sctp:// can have several hosts'],
  ['--target tcp://a:1 --listen tcp://:2', 'not both'],
  ['--opc 8-0-0', '--opc: 8-0-0 is no point code of variant itu: give 0 to 16383, or 0-0-0 to 7-255-7'],
  ['--variant ansi --gti 4', '--gti: "4" is not a whole number from 1 to 2'],
  ['--target sctp://a --bind :2906 --associations 2', 'only one association'],
  ['--routing-context 1,', '"" is not a whole number'],
  ['--routing-context 1,2 --register', 'can have only one'],
  ['--routing-context x --heartbeat 5', /--routing-context: .*\n--heartbeat: .*add a unit/],
])('%s is refused', async (flags, message) => {
  await expect(settingsOf(flags)).rejects.toThrow(message);
});

test('a file gives the same settings as flags, and a flag wins over it', async () => {
  const file =
    'target: [sctp://a:1, sctp://b:2]\nopc: 2-100-3\ndpc: 7\nremote-gt: 00447700900002\nregister: true\n';
  const flags = '--target sctp://a:1 --target sctp://b:2 --opc 2-100-3 --remote-gt 00447700900002 --register';
  expect(await settingsOf('--dpc 9', file)).toEqual(await settingsOf(`${flags} --dpc 9`));
  expect(await settingsOf('', Buffer.from(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(
    await settingsOf('', file),
  );
  expect(await settingsOf('--listen tcp://:1', file)).toMatchObject({ targets: [], listen: { port: 1 } });
});

test("all of a file's mistakes are reported, each with its line", async () => {
  const reading = settingsOf('', 'opc: 99999\nrouting-contxt: 7\ntraffic-mode: shared\n');
  await expect(reading).rejects.toThrow(
    /yaml:1: opc: .*\n.*yaml:2: .*routing-context.*\n.*yaml:3: traffic-mode: /,
  );
});

test.each(['[1, 2]', '1,2', '1, 2'])('a file lists routing contexts as %s', async (list) => {
  const settings = await settingsOf('', `routing-context: ${list}\nignore-duna: true`);
  expect(settings).toMatchObject({ routingContexts: [1, 2], ignoresDuna: true });
});

const PAIR = `opc: 7
routing-context: 1
links:
  - { target: 'sctp://a:1', dpc: 8, bind: ':2906' }
  - { target: 'sctp://b:2', dpc: 9, routing-context: [2, 3] }
`;

test("a link's settings win over the rest of the file, and a flag over both", async () => {
  expect(await settingsOf('', PAIR)).toMatchObject({
    targets: [{ port: 1 }, { port: 2 }],
    links: [
      {
        index: 0,
        local: { pointCode: 7 },
        remote: { pointCode: 8 },
        routingContexts: [1],
        bind: { port: 2906 },
      },
      {
        index: 1,
        local: { pointCode: 7 },
        remote: { pointCode: 9 },
        routingContexts: [2, 3],
        bind: undefined,
      },
    ],
  });
  expect((await settingsOf('--dpc 5', PAIR)).links!.map(({ remote }) => remote.pointCode)).toEqual([5, 5]);
  expect(await settingsOf('--target tcp://c:3', PAIR)).toEqual(
    await settingsOf('--target tcp://c:3 --opc 7 --routing-context 1'),
  );
});

test.each([
  [`${PAIR}  - dpc: 1`, 'yaml:6: links[2]: each link needs a target'],
  [`${PAIR}  - { target: 'tcp://c', dpc: x }`, 'yaml:6: links[2].dpc: x is no point code'],
  [`${PAIR}  - { target: 'tcp://c', variant: ansi }`, 'yaml:6: links[2].variant: it cannot differ'],
  [`${PAIR}  - { target: 'tcp://c', dcp: 1 }`, /yaml:6: .*dcp/],
  [`${PAIR}target: tcp://c`, 'yaml:6: target: give either this or links, not both'],
  ['links: []', 'yaml:1: links'],
  ['links: [3]', 'yaml:1: links[0]'],
])('a faulty list of links is refused (%#)', async (file, message) => {
  await expect(settingsOf('', file)).rejects.toThrow(message);
});
