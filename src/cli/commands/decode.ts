import { type Command, Option } from 'commander';
import type { InputOptions } from '../../analysis/capture-reader.ts';
import { InputError } from '../../base/errors.ts';
import { readCodecOptions } from '../../capture/codec-options.ts';
import type { Printer } from '../../output/printers/printer.ts';
import type { PrintFormat, PrintOptions } from '../../output/printers/printer-for.ts';
import { printerFor } from '../../output/printers/printer-for.ts';
import { CaptureInput } from '../capture-input.ts';
import { EXIT } from '../exit-codes.ts';
import { addInputOptions } from '../options/capture.ts';
import { list, wholeNumber } from '../options/values.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

interface Options extends InputOptions, PrintOptions {
  format?: PrintFormat;
  out?: string;
}

const WORKER = new URL('../../output/printers/worker.js', import.meta.url);

const EXAMPLES = `
Examples:
  capwire decode captures/prepaid.pcap
  capwire decode --hex 'a1 0a 02 01 05 02 01 16 04 02 80 90'
  capwire decode --hex '30 03 80 01 64' --operation initialDP
  capwire decode day.pcap.gz --number 447700900123 --format ladder
  capwire decode day.pcap.gz --format csv --per dialogue --fields start,msisdn,called,chargedSeconds
  capwire decode day.pcap.gz --outcome failed --out failed.pcap
  tcpdump -U -w - sctp | capwire decode -`;

export function define(command: Command): void {
  const format = new Option('--format <format>', 'of the output (default: text; with --hex, tree)');
  command
    .description('Show the TCAP messages in captures or in hex.')
    .argument('[files...]', 'captures or files of hex, read as one; - is standard input')
    .option('--hex <hex...>', "pasted hex of any layer; for an operation's argument alone, add --operation")
    .addOption(format.choices(['text', 'tree', 'json', 'csv', 'ladder']))
    .option('--raw', 'octet strings as hex, and the hex of the whole message')
    .option('--strict', 'a message with a warning is an error')
    .option('--fields <names>', 'the columns of csv: built-in ones, or any element by its name', list)
    .addOption(
      new Option('--per <row>', 'what a row of csv is (default: message)').choices(['message', 'dialogue']),
    )
    .option('--out <file>', 'write the chosen dialogues as a capture')
    .option(
      '--workers <n>',
      'threads that decode (default: by cores and size; 0 for none)',
      wholeNumber(0, 64),
    );
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], options: Options) => untilOutputCloses(() => run(paths, options)));
}

async function run(paths: string[], options: Options): Promise<void> {
  const codec = await readCodecOptions(options);
  const input = new CaptureInput(paths, options, codec);
  const format = formatOf(options);
  const inOrder =
    !input.reader.filter && options.out === undefined && format !== 'ladder' && options.per !== 'dialogue';
  const printers: Printer[] = [];
  let heading: string | undefined;
  try {
    if (options.out !== undefined) {
      const { CapturePrinter, warningAboutName } = await import('../../output/printers/capture-printer.ts');
      input.say(warningAboutName(options.out));
      printers.push(
        new CapturePrinter(options.out, [...input.reader.paths, ...codec.files], input.reader.log),
      );
    }
    if (format !== undefined) {
      const chosen = await printerFor(format, options, input.reader, codec, { print, workerScript: WORKER });
      printers.push(chosen.printer);
      heading = chosen.heading;
    }
    for await (const batch of input.batches({ printsMeanwhile: format !== undefined, inOrder })) {
      // Not before, since the input may prove unreadable.
      if (heading !== undefined) await print(heading);
      heading = undefined;
      for (const printer of printers) await printer.add(batch);
    }
    for (const printer of printers) await printer.finish?.();
  } finally {
    for (const printer of printers) await printer.close?.();
  }
  const undecodable = printers.at(-1)!.undecodable;
  if (undecodable > 0) process.exitCode = EXIT.fault;
  input.close(undecodable);
}

/** With --out, nothing is printed unless it is asked for. */
function formatOf({ format, fields, per, out, hex }: Options): Options['format'] {
  const isTable = fields !== undefined || per !== undefined;
  if (isTable && (format ?? 'csv') !== 'csv') throw new InputError('--fields and --per go with --format csv');
  if (out === '-' && (format || isTable)) throw new InputError('--out - leaves no room for other output');
  return format ?? (isTable ? 'csv' : out !== undefined ? undefined : hex ? 'tree' : 'text');
}
