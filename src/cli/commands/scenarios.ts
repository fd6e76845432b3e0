import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { printable } from '../../base/text.ts';
import { type CodecOptions, readCodecOptions } from '../../capture/codec-options.ts';
import { builtInText, scenarioNames } from '../../scenario/catalogue.ts';
import { jsonSchemaText } from '../../scenario/format/json-schema.ts';
import { readPlan } from '../../scenario/options.ts';
import { readScenario } from '../../scenario/read.ts';
import { hooksWithModuleErrors } from '../notes.ts';
import { addCodecOptions } from '../options/codec.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

interface Options extends CodecOptions {
  schema?: boolean;
  check?: string;
}

const EXAMPLES = `
Examples:
  capwire scenarios
  capwire scenarios busy-hour > mine.yaml
  capwire scenarios --schema > scenario.schema.json
  capwire scenarios --check mine.yaml`;

export function define(command: Command): void {
  command
    .description('List the built-in scenarios, print one, or check your own.')
    .argument('[name]', 'the scenario to print')
    .option('--schema', 'print the JSON Schema, for editors')
    .option('--check <file>', 'report the mistakes in a scenario, and send nothing')
    .addHelpText('after', EXAMPLES)
    .action((name: string | undefined, options: Options) =>
      untilOutputCloses(() => scenarios(name, options)),
    );
  addCodecOptions(command, { phase: 'with --check: check it for this phase' });
}

async function scenarios(name: string | undefined, options: Options): Promise<void> {
  if ([name, options.schema, options.check].filter((given) => given !== undefined).length > 1)
    throw new InputError('give only one of a name, --schema and --check');
  if (name !== undefined) await print(builtInText(name));
  else if (options.schema) await print(jsonSchemaText());
  else await print(await (options.check === undefined ? list(options) : check(options.check, options)));
}

async function list(options: Options): Promise<string> {
  const { dialects } = await readCodecOptions(options);
  const all = await Promise.all(scenarioNames().map((name) => readScenario(name, { dialects })));
  const width = Math.max(...all.map(({ name }) => name.length)) + 2;
  const rows = all.map(
    ({ name, phases, description }) => `${name.padEnd(width)}${phases.join(' ').padEnd(9)}${description}\n`,
  );
  return `${'Scenario'.padEnd(width)}Phases   What it plays\n${rows.join('')}`;
}

async function check(path: string, options: Options): Promise<string> {
  const { dialects } = await readCodecOptions(options);
  const { subscribers } = await readPlan(path, options, dialects, hooksWithModuleErrors());
  return `${printable(path)} has no mistakes. Subscribers: ${subscribers.count}.\n`;
}
