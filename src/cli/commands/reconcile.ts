import { type Command, Option } from 'commander';
import type { InputOptions } from '../../analysis/capture-reader.ts';
import type { ReconcileOptions } from '../../analysis/reconcile/options.ts';
import { reconcile } from '../../analysis/reconcile/reconcile.ts';
import { DATE_ORDERS } from '../../analysis/reconcile/values/parse-time.ts';
import { UNITS } from '../../analysis/reconcile/values/quantity-column.ts';
import { BatchSummaries } from '../../analysis/records/captured-records.ts';
import type { DialogueSummary } from '../../analysis/summary/summary.ts';
import { InputError } from '../../base/errors.ts';
import { limitHeapGrowth } from '../../base/heap-growth.ts';
import { OutputFile } from '../../base/output-file.ts';
import { readCodecOptions } from '../../capture/codec-options.ts';
import { reconciliationPage } from '../../report/reconciliation/page.ts';
import { type FindingsFormat, findingsAsCsv, findingsAsJson } from '../../report/reconciliation/streams.ts';
import { reconciliationText } from '../../report/reconciliation/text.ts';
import { paintFor } from '../../report/terminal/text-table.ts';
import { CaptureInput } from '../capture-input.ts';
import { EXIT } from '../exit-codes.ts';
import { addInputOptions } from '../options/capture.ts';
import { collect } from '../options/values.ts';

interface Options extends ReconcileOptions, InputOptions {
  format: 'text' | 'json' | 'csv';
  csv?: string;
  json?: string;
  html?: string;
}

/** Percent. */
const HEAP_GROWTH = 100;

const EXAMPLES = `
With no --key, it matches on the subscriber and the start time, and finds their columns by the usual names.
It exits with 1 if it finds a difference. The options for captures apply where OURS is one.

Examples:
  capwire reconcile calls.csv cdrs.csv.gz --rounding 60/60 --html billing.html
  capwire reconcile day.pcap cdrs.csv --time-zone Europe/Berlin --csv faults.csv
  capwire reconcile calls.csv cdrs.csv --key callReference=CALL_REF --compare chargedSeconds=DUR --tolerance 1s`;

export function define(command: Command): void {
  const choice = (flags: string, help: string, choices: readonly string[]): Option =>
    new Option(flags, help).choices(choices);
  command
    .description("Compare an SCP's CDRs with the calls that were made.")
    .argument('<ours>', 'what --records wrote, or a capture')
    .argument('<theirs>', "the SCP's CDRs as CSV, packed with gzip or not; - is standard input")
    .option('--key <our=their>', 'columns by which a CDR finds its call; repeatable', collect)
    .option('--compare <our=their>', 'columns that must agree (default: the duration); repeatable', collect)
    .option('--tolerance <time|amount>', 'a difference that is none, such as 1s or 0.01; repeatable', collect)
    .option('--rounding <first/next>', "the tariff's intervals in seconds, such as 60/60 or 30/1")
    .option('--window <time>', "how far a CDR's time may be from its call's (default: 5s)")
    .option('--time-zone <zone>', 'of their times, such as +01:00 or Europe/Berlin (default: what fits)')
    .addOption(choice('--date-order <order>', 'of dates such as 01/02/26 (default: what fits)', DATE_ORDERS))
    .addOption(choice('--unit <unit>', 'of their durations (default: by the heading)', Object.keys(UNITS)))
    .addOption(choice('--decimal-mark <mark>', 'of their numbers (default: detected)', ['point', 'comma']))
    .addOption(choice('--format <format>', 'of the output', ['text', 'json', 'csv']).default('text'))
    .option('--csv <file>', 'write a row for each finding')
    .option('--json <file>', 'write the counts and each finding')
    .option('--html <file>', 'write a page with the totals and the worst cases');
  addInputOptions(command).addHelpText('after', EXAMPLES).action(run);
}

async function run(ours: string, theirs: string, options: Options): Promise<void> {
  const open = (path: string): OutputFile => new OutputFile(path, [ours, theirs]);
  const streams: [OutputFile, FindingsFormat][] = [];
  for (const [name, format] of [
    ['csv', findingsAsCsv],
    ['json', findingsAsJson],
  ] as const) {
    for (const path of [options[name], options.format === name ? '-' : undefined])
      if (path !== undefined) streams.push([open(path), format()]);
  }
  const html = options.html === undefined ? undefined : open(options.html);
  const printed = [html, ...streams.map(([file]) => file)].filter((file) => file?.isStandardOutput);
  if (printed.length > 1) throw new InputError('only one output can go to standard output');
  limitHeapGrowth(HEAP_GROWTH);
  const result = await reconcile(ours, theirs, options, {
    readCapture: (path) => readCapture(path, options),
    onFindings(findings, compared) {
      for (const [file, format] of streams) file.write(format.add(findings, compared));
    },
  });
  process.exitCode = result.passed ? EXIT.fine : EXIT.fault;
  for (const [file, format] of streams) {
    file.write(format.end(result));
    file.commit();
  }
  html?.write(reconciliationPage(result));
  html?.commit();
  // JSON has the summary in it. Beside any other output, it goes to standard error.
  const out = printed.length > 0 ? process.stderr : process.stdout;
  if (options.format !== 'json') out.write(reconciliationText(result, paintFor(out)));
}

async function* readCapture(path: string, options: Options): AsyncGenerator<DialogueSummary[]> {
  const input = new CaptureInput([path], options, await readCodecOptions(options));
  const summaries = new BatchSummaries(input.reader.decoder);
  for await (const batch of input.batches()) yield summaries.add(batch);
  input.close(summaries.undecodable);
}
