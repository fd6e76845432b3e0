import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { readTextFile } from '../../base/text-file.ts';
import { fromJson } from '../../report/files/from-json.ts';
import { areShards, mergeRuns } from '../../report/merge.ts';
import { ResultFiles, type ResultOptions } from '../../report/result-files.ts';
import type { NamedRun, RunResult } from '../../report/run.ts';
import { comparisonOf, summaryOf } from '../../report/terminal/summary.ts';
import { parseThresholds } from '../../report/thresholds/parse.ts';
import { verdictOf } from '../../report/verdict.ts';
import { exitCodeOf } from '../exit-codes.ts';
import { addResultOptions } from '../options/report.ts';

interface Options extends ResultOptions {
  merge?: boolean;
  compare?: boolean;
}

const MAX_MEGABYTES = 64;

const EXAMPLES = `
The shards of one run are merged, and two other results are compared. The exit code is the verdict's:
in a comparison, that of the second run. --threshold replaces the thresholds that were saved.

Examples:
  capwire report run.json
  capwire report run.json --html run.html
  capwire report run.json --threshold 'initialDP.p99.9<50ms' --junit junit.xml
  capwire report before.json after.json --html comparison.html
  capwire report shard-*.json --json whole.json`;

export function define(command: Command): void {
  command
    .description('Show, merge or compare saved results.')
    .argument('<result...>', 'files written by --json (- is standard input)')
    .option('--merge', 'add the results up, even if they are not shards of one run')
    .addOption(command.createOption('--compare', 'compare two results, even two shards').conflicts('merge'))
    .addHelpText('after', EXAMPLES)
    .action(report);
  addResultOptions(command);
}

async function report(paths: string[], options: Options): Promise<void> {
  const parts = paths.map((path) => read(path, options.threshold));
  const files = new ResultFiles(paths);
  const isOneRun = options.merge || (!options.compare && (parts.length === 1 || areShards(parts)));
  const run = await (isOneRun ? show : compare)(parts, options, files);
  process.exitCode = exitCodeOf(verdictOf(run));
}

function read(path: string, rules: readonly string[] | undefined): NamedRun {
  const name = path === '-' ? 'standard input' : path;
  const run = fromJson(readTextFile(path, MAX_MEGABYTES), name);
  if (!rules) return { name, run };
  if (run.capacity)
    throw new InputError(`${name} is a search for capacity: run it again for other thresholds`);
  return { name, run: { ...run, thresholds: parseThresholds(rules), breached: undefined } };
}

async function show(parts: readonly NamedRun[], options: Options, files: ResultFiles): Promise<RunResult> {
  const run = parts.length === 1 ? parts[0]!.run : mergeRuns(parts);
  await files.openAll(options);
  files.finish(run, (paint) => summaryOf(run, paint));
  return run;
}

async function compare(parts: readonly NamedRun[], options: Options, files: ResultFiles): Promise<RunResult> {
  const [before, after, surplus] = parts;
  if (!before || !after || surplus) {
    throw new InputError(`a comparison takes two results, not ${parts.length}; to add them up, give --merge`);
  }
  const single = (['json', 'junit', 'csv'] as const).find((name) => options[name] !== undefined);
  if (single)
    throw new InputError(`--${single} holds one run, not a comparison; to add them up, give --merge`);
  if (options.html !== undefined) {
    const { comparisonToHtml } = await import('../../report/html/comparison-page.ts');
    files.open(options.html, () => comparisonToHtml(before, after));
  }
  files.finish(after.run, (paint) => comparisonOf(before, after, paint));
  return after.run;
}
