import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { jsonLines, scratch } from '../support/cli.ts';
import { lacks, lacksShared, shared } from '../support/needs.ts';
import { replayInMemory } from './replay-in-memory.ts';
import { FAST, messagesIn, PREPAID, run } from './runs.ts';

describe.skipIf(lacksShared)('captures that capwire did not write', () => {
  const index = lacksShared ? [] : jsonLines(readFileSync(shared('captures/index.jsonl'), 'utf8'));
  const withoutIds = (hex: string) => hex.replace(/^(..(?:81)?..)(4804.{8})?(4904.{8})?/, '$1');

  test.each(index.filter(({ file }) => file !== 'no-begin.pcap'))('$file', async ({ file, tcap }) => {
    const { sent, tallies } = await replayInMemory(shared(`captures/${file}`));
    expect(tallies.map(({ failures }) => failures)).toEqual([{}, {}]);
    // The gsmSCF's side releases a call that the capture's end cut off.
    const release = file === 'cut-short.pcap' ? ['64146c0ca10a02010502011604028090'] : [];
    expect(sent.map(({ hex }) => withoutIds(hex)).sort()).toEqual(
      [...tcap.map(withoutIds), ...release].sort(),
    );
  });

  test.each(['phase2.pcap', 'phase4.pcap'])('%s goes over a socket', async (file) => {
    const result = await run(
      'replay',
      shared(`captures/${file}`),
      ...FAST,
      '--rate',
      500,
      '--duration',
      '1s',
    );
    expect(result).toMatchObject({ code: 0, dialogues: { completed: 500 } });
    expect(result.messages).toEqual({ sent: 2000, received: 1500 });
  });
});

describe.skipIf(lacks('tshark'))('--pcap', () => {
  test.each([[['replay', PREPAID]], [['load', '--workers', 2]]])('of %j passes tshark', async (command) => {
    const pcap = scratch('run.pcap');
    const { messages } = await run(...command, ...FAST, '--rate', 200, '--calls', 30, '--pcap', pcap);
    const checksums = ['-o', 'sctp.checksum:CRC-32C', '-o', 'ip.check_checksum:TRUE'];
    const fields = ['_ws.expert.message', 'sctp.checksum.status', 'ip.checksum.status', 'camel.local'];
    const rows = execFileSync(
      'tshark',
      ['-r', pcap, ...checksums, '-T', 'fields', ...fields.flatMap((field) => ['-e', field])],
      { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] },
    )
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split('\t'));
    expect(new Set(rows.map((row) => row.slice(0, 3).join()))).toEqual(new Set([',1,1']));
    expect(rows.filter((row) => row[3]).length).toBe(messages.sent + messages.received);
  });
});

test('a replay goes nowhere but to its peer, under its own addresses and fresh ids', async () => {
  const pcap = scratch('run.pcap');
  await run('replay', PREPAID, ...FAST, '--calls', 60, '--opc', 7, '--dpc', 8, '--seed', 5, '--pcap', pcap);
  const begins = (await messagesIn(pcap)).filter(({ tcap }) => tcap.type === 'begin');
  const captured = (await messagesIn(PREPAID)).map(({ tcap }) => tcap.otid);
  expect(new Set(begins.map(({ opc, dpc }) => `${opc}>${dpc}`))).toEqual(new Set(['7>8']));
  expect(new Set(begins.map(({ tcap }) => tcap.otid).filter((id) => !captured.includes(id))).size).toBe(60);
});
