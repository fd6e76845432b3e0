import { type Command, Option } from 'commander';
import type { InputOptions } from '../../analysis/capture-reader.ts';
import { CaptureCheck } from '../../analysis/check/capture-check.ts';
import { type Finding, RULES, type Rule } from '../../analysis/check/rules.ts';
import { InputError } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { printable } from '../../base/text.ts';
import { readCodecOptions } from '../../capture/codec-options.ts';
import { CaptureInput } from '../capture-input.ts';
import { EXIT } from '../exit-codes.ts';
import { addInputOptions } from '../options/capture.ts';
import { list } from '../options/values.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

interface Options extends InputOptions {
  format: 'text' | 'json';
  ignore?: string[];
  shortened?: boolean;
}

const FORMATS: Readonly<Record<Options['format'], (finding: Finding) => string>> = {
  text: ({ frame, rule, message, clause }) => `frame ${frame}: ${rule}: ${message} (${clause})`,
  json: (finding) => JSON.stringify(finding),
};

const EXAMPLES = `
Examples:
  capwire check captures/prepaid.pcap
  capwire check lab.pcapng --service-key 100 --ignore missing-element --format json`;

export function define(command: Command): void {
  command
    .description('Hold the CAP dialogues of a capture to the rules of CAMEL.')
    .argument('[files...]', 'captures or files of hex, read as one; - is standard input')
    .addOption(new Option('--format <format>', 'of the findings').choices(['text', 'json']).default('text'))
    .option('--ignore <rules>', 'leave out the findings of these rules', list)
    .option('--shortened', "the calls were run with --speed, so their clock is not the capture's");
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], options: Options) => untilOutputCloses(() => run(paths, options)));
}

async function run(paths: string[], options: Options): Promise<void> {
  const ignored = options.ignore?.map(ruleNamed) ?? [];
  const input = new CaptureInput(paths, options, await readCodecOptions(options));
  const check = new CaptureCheck(input.reader.decoder, !options.shortened);
  let count = 0;
  for await (const batch of input.batches({ printsMeanwhile: true })) {
    const findings = check.add(batch).filter(({ rule }) => !ignored.includes(rule));
    if (findings.length === 0) continue;
    count += findings.length;
    process.exitCode = EXIT.fault;
    await print(findings.map((finding) => `${printable(FORMATS[options.format](finding))}\n`).join(''));
  }
  if (input.reader.messages === 0) throw new InputError(`nothing to check: ${input.reader.closingLine()}`);
  if (check.others > 0) input.reader.log.skip('dialogues that are not CAP', check.others);
  const found = `${counted(count, 'finding')} in ${counted(check.checked, 'CAP dialogue')}`;
  const verdict = count + check.checked === 0 ? 'there is no CAP dialogue to check' : found;
  const partly = check.partial > 0 ? `, ${check.partial} of them seen only in part` : '';
  input.say([verdict + partly, input.reader.closingLine()].filter(Boolean).join('; '));
}

function ruleNamed(name: string): Rule {
  if (Object.hasOwn(RULES, name)) return name as Rule;
  throw new InputError(`--ignore: there is no rule ${name}${didYouMean(name, Object.keys(RULES))}`);
}

function counted(count: number, thing: string): string {
  return `${count || 'no'} ${thing}${count === 1 ? '' : 's'}`;
}
