import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tshark } from '../capture/build.ts';
import { saved } from '../scenario/support.ts';
import { scratch } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';
import { FAST, messagesIn, run } from './runs.ts';

const LOAD = ['--calls', 30, '--rate', 300, '--workers', 3, ...FAST];
const NOTE = /a name that ends in \.pcapng keeps them/g;

describe('--failed-pcap', () => {
  test.skipIf(lacks('tshark'))('keeps the reason and detail of each failure as packet comments', async () => {
    const path = scratch('failed.pcapng');
    const scenario = saved('traffic: [expect: { connect: { destinationRoutingAddress: { digits: 150 } } }]');
    const { failures, samples, stderr } = await run(
      'load',
      scenario,
      ...LOAD,
      '--aborts',
      '30%',
      '--failed-pcap',
      path,
    );
    const packets = tshark(path, ['frame.time_epoch', 'tcap.begin_element', '_ws.expert', 'frame.comment']);
    const comments = packets.filter(([, isBegin]) => isBegin).map((fields) => fields[3]!);
    const reasons = Object.keys(failures);
    expect(reasons).toHaveLength(2);
    const counts = reasons.map((reason) => [
      reason,
      comments.filter((text) => text.startsWith(reason)).length,
    ]);
    expect(Object.fromEntries(counts)).toEqual(failures);
    const { detail } = Object.values<{ detail?: string }>(samples).find((sample) => sample.detail)!;
    expect(comments.join()).toContain(detail!.split('\n')[0]);
    expect(packets.filter(([, , expert, comment]) => !comment || /Warning|Error/.test(expert!))).toEqual([]);
    for (const [time] of packets) expect(Math.abs(Number(time) - Date.now() / 1000)).toBeLessThan(120);
    expect(await messagesIn(path)).toHaveLength(packets.length);
    expect(stderr).not.toMatch(NOTE);
  });

  test.each([
    ['failed.pcap', '100%', 1],
    ['FAILED.CAP', '0%', 0],
  ])('stays classic as %s, with a note only if calls failed', async (name, aborts, notes) => {
    const path = scratch(name);
    const { stderr } = await run('load', ...LOAD, '--aborts', aborts, '--failed-pcap', path);
    expect(readFileSync(path).readUInt32LE()).toBe(0xa1b2c3d4);
    expect(stderr.match(NOTE) ?? []).toHaveLength(notes);
  });
});
