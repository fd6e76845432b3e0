// The commands that read captures, on one large file of the varied mix, beside tshark and pcap-parser.
import assert from 'node:assert';
import { readFileSync, statSync } from 'node:fs';
import type { Row, RowOptions } from '../row.ts';
import { writeVariedCapture } from '../varied-mix.ts';
import { CAPWIRE, countLines, timed, withScratch } from '../whole-process.ts';

const COUNT_PACKETS = `let count = 0;
  require('pcap-parser').parse(process.argv[1]).on('packet', () => count++).on('end', () => console.log(count));`;

/** That of the second call, and of one near the end, so that the filter has to read on. */
const numbersOf = (calls: number): string => [1, calls - 2].map((call) => 99_910_000_000 + call).join();

export async function run({ quick }: RowOptions): Promise<Row[]> {
  return withScratch(async (path) => {
    const [calls, rounds] = quick ? [100, 1] : [112_000, 3];
    const [capture, output] = [path('calls.pcap'), path('output')];
    const messages = await writeVariedCapture(capture, calls);
    const printed = (): string => readFileSync(output, 'utf8');
    timed([process.execPath, '-e', COUNT_PACKETS, capture], output);
    // A long message takes two frames.
    const frames = Number(printed());
    let initialDPs = 0;
    const contenders: Record<string, [command: string[], didTheWork: () => boolean]> = {
      json: [[...CAPWIRE, 'decode', capture, '--format', 'json'], () => countLines(output) === messages],
      // Each packet has an index line before it.
      ek: [['tshark', '-r', capture, '-T', 'ek', '-J', 'camel'], () => countLines(output) === 2 * frames],
      stats: [
        [...CAPWIRE, 'stats', capture, '--format', 'json'],
        () => {
          const result = JSON.parse(printed());
          initialDPs = result.operations.initialDP;
          return result.messages.total === messages;
        },
      ],
      counter: [
        ['tshark', '-r', capture, '-q', '-z', 'camel,counter'],
        () => new RegExp(`initialDP +\\|${initialDPs} `).test(printed()),
      ],
      number: [
        [...CAPWIRE, 'decode', capture, '--number', numbersOf(calls)],
        () => printed().match(/^ +initialDP/gm)?.length === 2,
      ],
      // It would exit with 2 if it found no message, and with 1 on a finding.
      check: [[...CAPWIRE, 'check', capture], () => printed() === ''],
      anonymize: [
        [...CAPWIRE, 'anonymize', capture, '-'],
        () => statSync(output).size > 0.9 * statSync(capture).size,
      ],
      parser: [[process.execPath, '-e', COUNT_PACKETS, capture], () => Number(printed()) === frames],
    };
    const rates: Record<string, number[]> = {};
    for (let round = 0; round < rounds; round++) {
      for (const [name, [command, didTheWork]] of Object.entries(contenders)) {
        rates[name] = [...(rates[name] ?? []), messages / timed(command, output)];
        assert(didTheWork(), `${name} did not read every message`);
      }
    }
    const row = (
      work: string,
      own: string,
      name: string,
      peer: string,
      atLeast?: number,
      note?: string,
    ): Row => ({
      work,
      unit: 'messages/s',
      ours: rates[own]!,
      peer: { name, samples: rates[peer]! },
      reach: atLeast ? { atLeast } : undefined,
      note,
    });
    const counter = 'tshark -q -z camel,counter';
    const size = `${messages.toLocaleString('en')} messages; whole processes, writing to a file`;
    return [
      row('`decode --format json`', 'json', 'tshark -T ek -J camel', 'ek', 50, size),
      row('`stats`', 'stats', counter, 'counter', 12),
      row('`decode --number`', 'number', counter, 'counter', 8),
      row('`check`', 'check', counter, 'counter', 4),
      row('`anonymize`', 'anonymize', counter, 'counter', 4),
      row(
        '`stats`',
        'stats',
        'pcap-parser',
        'parser',
        undefined,
        'pcap-parser only cuts the file into frames.',
      ),
    ];
  });
}
