import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromHex, toHex } from '../../../src/base/hex.ts';
import { Flow } from '../../../src/capture/writing/flow.ts';
import { PcapWriter } from '../../../src/capture/writing/pcap-writer.ts';
import { encodeM3uaData } from '../../../src/protocol/ss7/m3ua.ts';
import type { Variant } from '../../../src/protocol/ss7/point-code.ts';
import { decodeSccp } from '../../../src/protocol/ss7/sccp.ts';
import { decodeAddress, encodeAddress, type SccpAddress } from '../../../src/protocol/ss7/sccp-address.ts';
import { Reassembler } from '../../../src/protocol/ss7/sccp-reassembly.ts';
import { encodeUnitdata } from '../../../src/protocol/ss7/sccp-segmentation.ts';
import { scratch } from '../../support/cli.ts';
import { lacks } from '../../support/needs.ts';

const SSN_ONLY = encodeAddress({ ssn: 200 });
const odd = '44770090012';
const even = '447700900123';

const ADDRESSES: Record<Variant, SccpAddress[]> = {
  itu: [
    { routeOn: 'ssn', ssn: 200, pointCode: 16383 },
    { routeOn: 'gt', ssn: 200, gti: 1, nature: 3, digits: odd },
    { routeOn: 'gt', ssn: 200, gti: 2, translationType: 9, digits: even },
    { routeOn: 'gt', ssn: 200, gti: 3, translationType: 9, numberingPlan: 7, digits: odd },
    {
      routeOn: 'ssn',
      ssn: 200,
      pointCode: 5,
      gti: 4,
      translationType: 0,
      numberingPlan: 1,
      nature: 4,
      digits: even,
    },
  ],
  ansi: [
    { routeOn: 'ssn', ssn: 200, pointCode: 0x010203 },
    { routeOn: 'gt', ssn: 200, gti: 1, translationType: 9, numberingPlan: 1, digits: odd },
    { routeOn: 'gt', ssn: 200, gti: 2, translationType: 10, digits: even },
  ],
  china: [{ routeOn: 'ssn', ssn: 200, pointCode: 0x010203 }],
  japan: [{ routeOn: 'ssn', ssn: 200, pointCode: 65535 }],
};

test.each(Object.keys(ADDRESSES) as Variant[])('%s addresses decode to what was encoded', (variant) => {
  for (const address of ADDRESSES[variant])
    expect(decodeAddress(encodeAddress(address, variant), 0, variant)).toEqual(address);
});

describe.skipIf(lacks('tshark'))('tshark reads', () => {
  function fields(messages: Uint8Array[], names: string[], standard = 'ITU') {
    const parts: Buffer[] = [];
    const writer = new PcapWriter((bytes) => void parts.push(Buffer.from(bytes)));
    const flow = new Flow(1, 2, 0);
    for (const sccp of messages)
      writer.m3ua(0, flow, encodeM3uaData({ opc: 1, dpc: 2, si: 3, ni: 2, sls: 0 }, sccp));
    writer.flush();
    const path = scratch('sccp.pcap');
    writeFileSync(path, Buffer.concat(parts));
    const args = [
      '-r',
      path,
      '-o',
      `mtp3.standard:${standard}`,
      '-Tfields',
      ...names.map((name) => `-esccp.${name}`),
    ];
    const text = execFileSync('tshark', args, { encoding: 'utf8', stdio: 'pipe' });
    return text
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split('\t'));
  }

  test.each([
    ['itu', 'ITU', 'pc'],
    ['ansi', 'ANSI', 'ansi_pc'],
  ] as const)('every %s address format', (variant, standard, pc) => {
    const messages = ADDRESSES[variant].flatMap((address) => {
      const called = encodeAddress(address, variant);
      return encodeUnitdata({ type: 'UDT', called, calling: called }, fromHex('00'), 0);
    });
    const names = ['ri', 'ssn', 'gti', 'tt', 'np', 'nai', 'digits', pc].map((name) => `called.${name}`);
    const read = fields(messages, names, standard).map((row) =>
      row.map((text) => (text ? Number(text.split(',').find((form) => !form.includes('-'))) : undefined)),
    );
    expect(read).toEqual(
      ADDRESSES[variant].map(
        ({ routeOn, ssn, gti = 0, translationType, numberingPlan, nature, digits, pointCode }) => {
          return [
            routeOn === 'ssn' ? 1 : 0,
            ssn,
            gti,
            translationType,
            numberingPlan,
            nature,
            digits && Number(digits),
            pointCode,
          ];
        },
      ),
    );
  });

  test('segments, and an LUDT', () => {
    const header = { called: SSN_ONLY, calling: SSN_ONLY };
    const messages = (['UDT', 'LUDT'] as const).flatMap((type) =>
      encodeUnitdata({ type, ...header }, new Uint8Array(600), 7),
    );
    expect(
      fields(messages, ['message_type', 'segmentation.remaining', 'msg.reassembled.length', 'called.ssn']),
    ).toEqual([
      ['0x11', '0x02', '', '200'],
      ['0x11', '0x01', '', '200'],
      ['0x11', '0x00', '600', '200'],
      ['0x13', '', '', '200'],
    ]);
  });
});

describe('reassembly', () => {
  const whole = Uint8Array.from({ length: 700 }, (_, at) => at);
  const segments = encodeUnitdata({ type: 'UDT', called: SSN_ONLY, calling: SSN_ONLY }, whole, 1);
  function add(reassembler: Reassembler, index: number, sender = 'a', now = 0) {
    const bytes = segments[index]!;
    const { segmentation, start, end } = decodeSccp(bytes, 0, bytes.length)!;
    const joined = reassembler.add(sender, segmentation!, bytes.subarray(start, end), now);
    return joined && toHex(joined);
  }

  test('takes segments in any order, and copies of them', () => {
    const reassembler = new Reassembler();
    expect([2, 0, 0, 1].map((index) => add(reassembler, index))).toEqual([
      undefined,
      undefined,
      undefined,
      toHex(whole),
    ]);
    expect(reassembler.pending).toBe(0);
  });

  test('gives up what is too much or too old', () => {
    const reassembler = new Reassembler(10);
    for (let sender = 0; sender < 100; sender++) add(reassembler, 0, String(sender));
    expect(reassembler.pending).toBeLessThanOrEqual(11);
    add(reassembler, 0, 'late', 21_000);
    expect([reassembler.pending, reassembler.abandoned]).toEqual([1, 100]);
  });
});
