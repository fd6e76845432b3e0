import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { STANDARD as dialects } from '../../src/protocol/codec/dialects.ts';
import { scenarioNames } from '../../src/scenario/catalogue.ts';
import { GENERATE_DEFAULTS } from '../../src/scenario/generate.ts';
import { readScenario } from '../../src/scenario/read.ts';
import { capwire, scratch } from '../support/cli.ts';
import { lacks } from '../support/needs.ts';
import { generated, play } from './support.ts';

const CALLS = 40;
const PCAP_HEADER = 24;
const DAY = 86_400_000;

/** Each scenario as it is written, and in each of its phases, on a day and with a seed of its own. */
const runs: ({ label: string } & Awaited<ReturnType<typeof generated>>)[] = [];
for (const name of scenarioNames()) {
  for (const phase of [undefined, ...(await readScenario(name, { dialects })).phases]) {
    const options = {
      calls: CALLS,
      seed: 2 * runs.length,
      start: GENERATE_DEFAULTS.start + runs.length * DAY,
    };
    const label = `${name} ${phase ? `in phase ${phase}` : 'as written'}`;
    runs.push({ label, ...(await generated(readScenario(name, { dialects, phase }), options)) });
  }
}

/** One file, since a judge takes longer to start than to read a run. */
function allRuns() {
  const path = scratch('all.pcap');
  writeFileSync(path, Buffer.concat(runs.map(({ capture }, at) => capture.subarray(at ? PCAP_HEADER : 0))));
  return path;
}

function tshark(filter: string, ...fields: string[]) {
  const columns = fields.flatMap((field) => ['-e', field]);
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 1 << 26 } as const;
  // Each run numbers its SCTP chunks from the start, which would look like retransmission.
  const args = ['-r', allRuns(), '-o', 'sctp.tsn_analysis:FALSE', '-Y', filter, '-T', 'fields', ...columns];
  const lines = execFileSync('tshark', args, { ...options, stdio: [...options.stdio] }).split('\n');
  return lines.slice(0, -1).map((line) => line.split('\t'));
}

function isBeyondTshark(label: string, fault: string) {
  // tshark 4.0 has the SEQUENCEs of the two GPRS charging information operations as integers.
  if (label.startsWith('gprs-advice ')) return fault.startsWith('Trying to fetch an unsigned integer');
  // It reads the provisional IMS dialect, whose tags start at 70, as plain CAP.
  return label.startsWith('ims ') && /beyond the end of the known sequence|found .* tag:70$/.test(fault);
}

describe('the built-in scenarios', () => {
  it.each(runs)('complete on both sides: $label', ({ own, peer }) => {
    expect([own.failures, peer.failures]).toEqual([{}, {}]);
    expect(own.completed + own.gapped).toBe(CALLS);
    expect(peer.completed).toBeGreaterThan(0);
  });

  it('pass check', { timeout: 60_000 }, async () => {
    const { code, stdout, stderr } = await capwire(['check', allRuns()]);
    expect([code, stdout]).toEqual([0, '']);
    expect(stderr).toMatch(/no findings in \d{4,} CAP dialogues(;|$)/m);
  });

  it.skipIf(lacks('tshark'))('pass tshark', { timeout: 120_000 }, () => {
    const frames = tshark('tcap', 'frame.time_epoch', 'frame.protocols', 'camel.local', '_ws.expert.message');
    const labelled = frames.map(([time, protocols, opcodes, fault]) => {
      const { label } = runs[Math.floor((1000 * Number(time) - GENERATE_DEFAULTS.start) / DAY)]!;
      return { label, protocols: protocols!, opcodes: opcodes!, fault };
    });
    const faults = labelled
      .filter(({ label, fault }) => fault?.split(',').some((one) => one && !isBeyondTshark(label, one)))
      .map((it) => `${it.label}: ${it.opcodes}: ${it.fault}`);
    expect([...new Set(faults)]).toEqual([]);
    const read = new Set(
      labelled.filter(({ protocols }) => /camel|gsm_map/.test(protocols)).map((it) => it.label),
    );
    expect(runs.map(({ label }) => label).filter((label) => !read.has(label))).toEqual([]);
  });

  it('together use all 54 operations', async () => {
    const used = new Set<string | undefined>();
    for (const name of scenarioNames())
      for (const { operation } of (await play(readScenario(name, { dialects }), CALLS)).invokes)
        used.add(operation);
    const operations = dialects.forPhase(4).operations.map(({ name }) => name);
    expect(operations).toHaveLength(54);
    expect(operations.filter((name) => !used.has(name))).toEqual([]);
  });

  it('have as their default answered MO calls, each with several charging reports', async () => {
    const { argumentsOf } = await play(readScenario(undefined, { dialects }), 10);
    const events = argumentsOf('eventReportBCSM').map(({ eventTypeBCSM }) => eventTypeBCSM);
    expect(events.filter((event) => event === 'oAnswer')).toHaveLength(10);
    // A call of 125 s to 175 s uses two grants of 60 s and part of a third.
    expect(argumentsOf('applyChargingReport')).toHaveLength(30);
  });
});
