import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decode, encode, fromHex, fromJson, toHex, toJson } from '../../../src/index.ts';
import { capwire, jsonLines, scratch, start } from '../../support/cli.ts';
import { end, loopback, until } from '../../transport/ends.ts';
import { MSISDN, SCF } from './support.ts';

const begin = (context: string | undefined, invoke: object, more = {}) => {
  const dialogue = context && { type: 'request', context };
  const components = [{ type: 'invoke', invokeId: 1, ...invoke }];
  return JSON.stringify({ ...more, tcap: { type: 'begin', otid: '01', dialogue, components } });
};
const dialling = (scheme: string, text: object) =>
  begin('0.4.0.0.1.0.19.2', {
    opcode: 59,
    argument: { 'ussd-DataCodingScheme': scheme, 'ussd-String': text },
  });

describe('MAP on the command line', { timeout: 60_000 }, () => {
  it('writes USSD text in the alphabet of its scheme, and shows it as text', async () => {
    const lines = [dialling('48', { text: 'Да\x1b' }), dialling('0f', { text: '1234567\r' })];
    const { stdout: hex } = await capwire(['encode', '-'], lines.join('\n'));
    expect(hex.trim().split('\n')).toEqual([
      expect.stringMatching(/040604140430001b$/),
      expect.stringMatching(/040831d98c56b3dd1a0d$/),
    ]);
    expect((await capwire(['decode', '-'], hex)).stdout).toContain(
      'processUnstructuredSS-Request "Да\\u001b"',
    );
    const wrong = await capwire(['encode', '-'], dialling('0f', { text: 'Да', alphabet: 'ucs2' }));
    expect([wrong.code, wrong.stderr]).toEqual([1, expect.stringContaining('another ussd-DataCodingScheme')]);
  });

  it.each([
    ['version 2', '0.4.0.0.1.0.5.2'],
    ['version 1, by its subsystem', undefined],
  ])('names an operation of %s, and reads no field of it', async (_, context) => {
    const file = scratch('old.pcap');
    const around = context ? {} : { protocol: 'tcap', called: { ssn: 6 } };
    await capwire(
      ['encode', '-', '--out', file],
      begin(context, { opcode: 22, argument: '3009800791447700091032' }, around),
    );
    const [line] = jsonLines((await capwire(['decode', file, '--format', 'json'])).stdout);
    expect(line).toMatchObject({ protocol: 'map', dialect: 'map-generic', called: { ssn: 6 } });
    expect(line.tcap.components[0]).toMatchObject({ operation: 'sendRoutingInfo', _unknown: [{}] });
    expect(line.tcap.components[0]).not.toHaveProperty('argument');
  });

  it("leaves the user's time out of the first response to USSD", async () => {
    const file = scratch('ussd.pcap');
    await capwire(['generate', 'ussd', '--calls', '20', '--out', file]);
    const { latency } = JSON.parse((await capwire(['stats', file, '--format', 'json'])).stdout);
    expect(latency['unstructuredSS-Request'].count).toBeGreaterThan(0);
    expect(latency['processUnstructuredSS-Request']).toMatchObject({ count: 20, max: expect.closeTo(2, 1) });
  });

  it('serves as the HLR, and one worker sees what another has changed', async () => {
    const server = start([
      'serve',
      '--as',
      'hlr',
      '--listen',
      'tcp://127.0.0.1:0',
      '--workers',
      '2',
      '--calls',
      '9',
    ]);
    const port = await until(() => /listening on tcp:\S+:(\d+)/.exec(server.output.stderr)?.[1]);
    const ask = async (context: string, operation: string, argument: object) => {
      const { link, send, received } = end({ targets: [loopback(Number(port))] });
      await link.open();
      send(toHex(encode(fromJson(JSON.parse(begin(context, { operation, argument }))))));
      return JSON.stringify(toJson(decode(fromHex((await until(() => received[0])).hex))));
    };
    await ask('0.4.0.0.1.0.43.3', 'anyTimeModification', {
      subscriberIdentity: { msisdn: MSISDN },
      'gsmSCF-Address': SCF,
      'modificationRequestFor-CF-Info': { 'ss-Code': '21', forwardedToNumber: { digits: '447700900777' } },
    });
    const routing = { msisdn: MSISDN, interrogationType: 'basicCall', 'gmsc-OrGsmSCF-Address': SCF };
    for (let link = 0; link < 8; link++)
      expect(await ask('0.4.0.0.1.0.5.3', 'sendRoutingInfo', routing)).toContain('447700900777');
    const { code, stdout } = await server.done;
    expect([code, stdout]).toEqual([0, expect.stringMatching(/\b8 HLR answered sendRoutingInfo/)]);
  });

  it('loads a gsmSCF with USSD on the subsystem given, and holds it to a threshold', async () => {
    const pcap = scratch('link.pcap');
    const options = [
      '--remote-ssn',
      '8',
      '--threshold',
      'ussdReply.max<30s',
      '--timeout',
      '30s',
      '--pcap',
      pcap,
    ];
    expect(
      (await capwire(['load', 'ussd', '--calls', '20', '--rate', '100', '--speed', 'max', ...options])).code,
    ).toBe(0);
    const [first] = jsonLines((await capwire(['decode', pcap, '--format', 'json'])).stdout);
    expect(first).toMatchObject({ calling: { ssn: 6 }, called: { ssn: 8 } });
  });

  it('answers as the HLR on the link of a load, and counts only the calls', async () => {
    const [json, pcap] = [scratch('result.json'), scratch('link.pcap')];
    const pace = ['--calls', '5', '--speed', 'max', '--timeout', '30s'];
    expect((await capwire(['load', 'location', ...pace, '--json', json, '--pcap', pcap])).code).toBe(0);
    expect(JSON.parse(readFileSync(json, 'utf8')).dialogues).toMatchObject({ planned: 5, completed: 5 });
    const lines = jsonLines((await capwire(['decode', pcap, '--format', 'json'])).stdout);
    const answers = lines.filter(({ protocol, tcap }) => protocol === 'map' && tcap.type === 'end');
    expect(answers.map(({ calling, called }) => [calling.ssn, called.ssn])).toEqual(
      new Array(5).fill([6, 147]),
    );
  });
});
