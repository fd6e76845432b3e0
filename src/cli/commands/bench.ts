import { cpus } from 'node:os';
import { type Command, Option } from 'commander';
import type { InputOptions } from '../../analysis/capture-reader.ts';
import { parseDuration } from '../../base/duration.ts';
import { InputError } from '../../base/errors.ts';
import { type CodecSettings, readCodecOptions } from '../../capture/codec-options.ts';
import type { Sample } from '../../load/codec-speed/measure.ts';
import type { SpeedRow } from '../../load/codec-speed/rows.ts';
import { measureRows } from '../../load/codec-speed/rows.ts';
import { builtInSamples, capturedSamples, MAX_SAMPLES } from '../../load/codec-speed/workloads.ts';
import * as show from '../../report/numbers.ts';
import { layOut, paintFor, tableLines } from '../../report/terminal/text-table.ts';
import { CaptureInput } from '../capture-input.ts';
import { addInputOptions } from '../options/capture.ts';
import { wholeNumber } from '../options/values.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

interface Options extends InputOptions {
  format: 'text' | 'json';
  workers: number;
  duration: string;
}

const EXAMPLES = `
Examples:
  capwire bench
  capwire bench --workers 2 --format json
  capwire bench captures/prepaid.pcap --duration 2s`;

export function define(command: Command): void {
  command
    .description("Measure the codec's speed on this machine, on a whole mix and for each operation in it.")
    .argument(
      '[files...]',
      `captures whose first ${show.count(MAX_SAMPLES)} messages are the mix (default: prepaid calls)`,
    )
    .addOption(new Option('--format <format>', 'of the output').choices(['text', 'json']).default('text'))
    .option('--workers <n>', 'threads that work at once', wholeNumber(1, 256), 1)
    .option('--duration <time>', 'of each row', '1s');
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], options: Options) => untilOutputCloses(() => run(paths, options)));
}

async function run(paths: string[], options: Options): Promise<void> {
  const { workers } = options;
  const milliseconds = parseDuration(options.duration, '--duration');
  if (milliseconds < 1) throw new InputError('--duration: a row needs at least 1ms');
  const codec = await readCodecOptions(options);
  const mix = paths.length > 0 ? await samplesIn(paths, options, codec) : builtInSamples();
  const rows = await measureRows(mix, codec, workers, milliseconds);
  const machine = {
    node: process.versions.node,
    cpu: cpus()[0]?.model.trim() ?? 'an unknown processor',
    workers,
  };
  const heading = `${show.plural(workers, 'worker')} on ${machine.cpu}, Node ${machine.node}`;
  await print(
    options.format === 'json'
      ? `${JSON.stringify({ format: 1, ...machine, rows })}\n`
      : tableOf(heading, rows),
  );
}

async function samplesIn(paths: string[], options: Options, codec: CodecSettings): Promise<Sample[]> {
  const input = new CaptureInput(paths, options, codec);
  const samples = await capturedSamples(input.batches(), input.reader.decoder);
  if (samples.length === 0) throw new InputError(input.reader.closingLine() || 'no message could be decoded');
  return samples;
}

function tableOf(heading: string, rows: readonly SpeedRow[]): string {
  const head = ['Work', 'Bytes', 'Decoded/s', 'ns each', 'Encoded/s', 'ns each'];
  const body = rows.map(({ name, meanBytes, decode, encode }) => {
    const figures = [meanBytes, decode.perSecond, decode.nanoseconds, encode.perSecond, encode.nanoseconds];
    return { cells: [name, ...figures.map(show.count)] };
  });
  const note = "An operation's row times it alone in a TCAP Continue.";
  return layOut([heading], [tableLines({ head, rows: body }, paintFor(process.stdout)), [note]]);
}
