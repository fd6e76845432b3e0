import { availableParallelism } from 'node:os';
import { type Command, Option } from 'commander';
import { list } from '../../analysis/filter-options.ts';
import { csvCell } from '../../base/csv.ts';
import { InputError } from '../../base/errors.ts';
import { type CodecSettings, readCodecOptions } from '../../capture/codec-options.ts';
import type { Per } from '../../output/formats/csv.ts';
import { MessagePrinter } from '../../output/printers/message-printer.ts';
import type { Printer } from '../../output/printers/printer.ts';
import { type RenderSettings, rendererFor } from '../../output/printers/render.ts';
import { addInputOptions, CaptureInput, type InputOptions, wholeNumber } from '../capture-input.ts';
import { EXIT } from '../exit-codes.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

interface Options extends InputOptions {
  format?: RenderSettings['format'] | 'ladder';
  raw?: boolean;
  fields?: string[];
  per?: Per;
  out?: string;
  workers?: number;
}

/** One thread reads and pairs, and cannot feed more than these. */
const MOST_WORKERS = 3;
const WORKER = new URL('../../output/printers/worker.js', import.meta.url);
const LONG_INPUT_BYTES = 16 << 20;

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
    .option('--hex <hex...>', 'pasted hex of any layer; a bare argument needs --operation')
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
  input.inOrder =
    !input.filter && options.out === undefined && format !== 'ladder' && options.per !== 'dialogue';
  const printers: Printer[] = [];
  try {
    if (options.out !== undefined) {
      const { CapturePrinter } = await import('../../output/printers/capture-printer.ts');
      printers.push(new CapturePrinter(options.out, [...input.paths, ...codec.files], input.log));
    }
    if (format !== undefined) printers.push(await printerFor(format, options, input, codec));
    for await (const batch of input.batches(format !== undefined)) {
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

async function printerFor(
  format: NonNullable<Options['format']>,
  { raw = false, strict = false, per = 'message', fields: asked, workers }: Options,
  input: CaptureInput,
  { dialects, phase, sources }: CodecSettings,
): Promise<Printer> {
  const csv = format === 'csv' ? await import('../../output/formats/csv.ts') : undefined;
  const fields = csv?.fieldsFor(per, asked, dialects) ?? [];
  if (csv !== undefined) input.onOpen = () => print(`${fields.map(csvCell).join()}\n`);
  if (format === 'ladder' || per === 'dialogue') {
    const { CallRecordPrinter, LadderPrinter } = await import('../../output/printers/dialogue-printers.ts');
    if (csv === undefined) return new LadderPrinter(input.decoder, print);
    return new CallRecordPrinter(input.decoder, print, new csv.DialogueTable(fields, { raw, dialects }));
  }
  const settings = { format, raw, strict, phase, operation: input.filter?.operations?.[0], fields, sources };
  const cores = availableParallelism();
  const isLong = (): boolean =>
    workers !== undefined || (!input.filter && input.log.bytesTotal > LONG_INPUT_BYTES);
  const count = workers ?? Math.min(cores - 1, MOST_WORKERS);
  return new MessagePrinter(await rendererFor(settings, dialects), settings, print, {
    count,
    script: WORKER,
    isLong,
  });
}
