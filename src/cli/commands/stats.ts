import { type Command, Option } from 'commander';
import type { InputOptions } from '../../analysis/capture-reader.ts';
import { Statistics } from '../../analysis/stats/statistics.ts';
import { readCodecOptions } from '../../capture/codec-options.ts';
import { CaptureInput } from '../capture-input.ts';
import { EXIT } from '../exit-codes.ts';
import { addInputOptions } from '../options/capture.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

interface Options extends InputOptions {
  format: 'text' | 'json';
}

const EXAMPLES = `
Examples:
  capwire stats captures/prepaid.pcap
  capwire stats monday-*.pcap.gz --service-key 100 --format json
  tcpdump -U -w - sctp | capwire stats -        (Ctrl-C prints the result)`;

export function define(command: Command): void {
  command
    .description('Count the operations and outcomes in a capture, and measure its response times.')
    .argument('[files...]', 'captures or files of hex, read as one; - is standard input')
    .addOption(new Option('--format <format>', 'of the output').choices(['text', 'json']).default('text'));
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], options: Options) => untilOutputCloses(() => run(paths, options)));
}

async function run(paths: string[], options: Options): Promise<void> {
  const input = new CaptureInput(paths, options, await readCodecOptions(options));
  const statistics = new Statistics(input.reader.decoder);
  for await (const batch of input.batches()) statistics.add(batch);
  const result = statistics.result();
  if (result.messages.undecodable > 0) process.exitCode = EXIT.fault;
  if (options.format === 'json') {
    await print(`${JSON.stringify({ ...result, skipped: Object.fromEntries(input.reader.log.skipped) })}\n`);
  } else if (input.reader.messages > 0) {
    const { statsText } = await import('../../report/terminal/stats-text.ts');
    await print(statsText(result, statistics.rate, process.stdout));
  }
  input.close(result.messages.undecodable);
}
