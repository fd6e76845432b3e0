import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { InputError, LinkError, messageOf } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { printable } from '../base/text.ts';
import { VERSION } from '../base/version.ts';
import { EXIT } from './exit-codes.ts';
import { endDespiteUserCode } from './user-code.ts';

type Load = () => Promise<{ define(command: Command): void }>;

/** Each command is loaded only when it is asked for, to keep start-up short. */
const COMMANDS: ReadonlyMap<string, Load> = new Map<string, Load>([
  ['decode', () => import('./commands/decode.ts')],
  ['encode', () => import('./commands/encode.ts')],
  ['stats', () => import('./commands/stats.ts')],
  ['check', () => import('./commands/check.ts')],
  ['reconcile', () => import('./commands/reconcile.ts')],
  ['diff', () => import('./commands/diff.ts')],
  ['anonymize', () => import('./commands/anonymize.ts')],
  ['load', () => import('./commands/load.ts')],
  ['replay', () => import('./commands/replay.ts')],
  ['serve', () => import('./commands/serve.ts')],
  ['generate', () => import('./commands/generate.ts')],
  ['scenarios', () => import('./commands/scenarios.ts')],
  ['report', () => import('./commands/report.ts')],
  ['bench', () => import('./commands/bench.ts')],
  ['completion', () => import('./commands/completion.ts')],
]);

const EXAMPLES = `
Examples:
  capwire load --rate 1000 --duration 10s --speed max
  capwire decode captures/prepaid.pcap --format ladder
  capwire replay trace.pcap --target sctp://192.0.2.7:2905 --find-capacity --html capacity.html
  capwire load --help

The manual begins with ${fileURLToPath(new URL('../../docs/guide.md', import.meta.url))}`;

async function run(): Promise<void> {
  const program = new Command('capwire')
    .description('A CAP/TCAP codec and traffic generator.')
    .version(VERSION)
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (text) => complain(withSuggestion(oneLine(text))) })
    .exitOverride();
  // `completion` describes all the others.
  const asked = [...COMMANDS].filter(([name]) => name === process.argv[2] && name !== 'completion');
  for (const [name, load] of asked.length > 0 ? asked : COMMANDS)
    (await load()).define(program.command(name));
  await program.parseAsync();
}

function oneLine(usageError: string): string {
  return usageError
    .replace(/^error: /, '')
    .trim()
    .replaceAll('\n', ' ');
}

/** Commander suggests commands and options, but only lists the choices for a mistyped value. */
function withSuggestion(usageError: string): string {
  const [, given, choices] =
    /argument '(.*)' is invalid\. Allowed choices are (.*)\.$/.exec(usageError) ?? [];
  const suggestion = given && choices && didYouMean(given, choices.split(', '));
  return suggestion ? usageError.slice(0, -1) + suggestion : usageError;
}

function complain(message: string): void {
  process.stderr.write(`capwire: ${message.split('\n').map(printable).join('\n')}\n`);
}

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.usage;
  if (error instanceof InputError || error instanceof LinkError) {
    complain(error.message);
    return error instanceof LinkError ? EXIT.link : EXIT.usage;
  }
  complain(`internal error: ${messageOf(error)} (CAPWIRE_DEBUG=1 shows where)`);
  if (process.env.CAPWIRE_DEBUG) console.error(error);
  return EXIT.fault;
}

// A reader that leaves, as `tee` does at Ctrl-C, must not cost a run its results.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

await run().catch((error: unknown) => {
  process.exitCode = explain(error);
});
endDespiteUserCode();
