import { randomBytes } from 'node:crypto';
import { type Command, Option } from 'commander';
import type { InputOptions } from '../../analysis/capture-reader.ts';
import { Anonymizer } from '../../anonymize/anonymizer.ts';
import { Pseudonyms } from '../../anonymize/pseudonyms.ts';
import { InputError } from '../../base/errors.ts';
import { readCodecOptions } from '../../capture/codec-options.ts';
import { describeCounts } from '../../capture/log.ts';
import { CapturePrinter, warningAboutName } from '../../output/printers/capture-printer.ts';
import { CaptureInput } from '../capture-input.ts';
import { addInputOptions } from '../options/capture.ts';
import { wholeNumber } from '../options/values.ts';

interface Options extends InputOptions {
  key?: string;
  keepPrefix: number;
}

const EXAMPLES = `
Numbers, IMSIs, IMEIs, cells and global titles are replaced by others of the same length. What capwire does
not understand is blanked or dropped. Times, point codes and transaction ids stay.

Examples:
  capwire anonymize captures/prepaid.pcap shareable.pcap
  capwire anonymize monday.pcap.gz monday-shareable.pcap --key 'a long secret phrase' --keep-prefix 5`;

export function define(command: Command): void {
  const key = new Option(
    '--key <secret>',
    'the same key gives the same replacements (default: a random one)',
  );
  command
    .description('Write a capture that can be shared, with identities and locations replaced.')
    .argument('<in>', 'a capture or a file of hex; - is standard input')
    .argument('<out>', 'the capture to write; - is standard output')
    .addOption(key.env('CAPWIRE_KEY'))
    .option(
      '--keep-prefix <digits>',
      'of each number; also keeps the network of a cell',
      wholeNumber(0, 15),
      0,
    );
  addInputOptions(command).addHelpText('after', EXAMPLES).action(run);
}

async function run(path: string, out: string, options: Options): Promise<void> {
  if (options.key === '') throw new InputError('the key is empty: give a secret, or none for a random one');
  if (out === '-' && process.stdout.isTTY)
    throw new InputError('a capture is not for a terminal: name a file');
  const codec = await readCodecOptions(options);
  const input = new CaptureInput([path], options, codec);
  const pseudonyms = new Pseudonyms(options.key ?? randomBytes(32), options.keepPrefix);
  const anonymizer = new Anonymizer(pseudonyms, codec.dialects);
  const { log } = input.reader;

  input.say(warningAboutName(out));
  const capture = new CapturePrinter(out, [path, ...codec.files], log);
  try {
    for await (const { messages } of input.batches())
      capture.add({ messages: anonymizer.rewriteAll(messages, input.reader) });
    if (capture.written === 0) throw new InputError(`nothing to write: ${input.reader.closingLine()}`);
    capture.finish();
  } finally {
    capture.close();
  }
  input.say(`wrote ${capture.written} TCAP messages in new frames, without IP addresses or comments`);
  if (anonymizer.blanked.size > 0) input.say(`blanked: ${describeCounts(anonymizer.blanked)}`);
  input.close();
}
