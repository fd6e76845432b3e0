import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import type { EncodeFileOptions } from '../../output/json-input/encode-file.ts';
import { encodeFile } from '../../output/json-input/encode-file.ts';
import { EXIT } from '../exit-codes.ts';
import { say } from '../notes.ts';
import { addCodecOptions } from '../options/codec.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

const EXAMPLES = `
Examples:
  capwire decode captures/prepaid.pcap --format json | capwire encode
  capwire decode in.pcap --format json | sed 's/"serviceKey":1,/"serviceKey":7,/' | capwire encode --out out.pcap`;

export function define(command: Command): void {
  command
    .description('Turn the JSON lines of decode into lines of TCAP hex, or into a capture.')
    .argument('[file]', 'JSON, readable or raw; - or none is standard input')
    .option('--out <file>', 'write a capture, with the times and addresses that the lines give')
    .option('--allow-invalid', 'write values that the schema does not allow')
    .option('--canonical', 'write the shortest form, however the decoded bytes were spelt');
  addCodecOptions(command, { phase: 'write this phase, whatever the lines say', sends: true })
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, options: EncodeFileOptions) =>
      untilOutputCloses(() => run(path, options)),
    );
}

async function run(path: string | undefined, options: EncodeFileOptions): Promise<void> {
  if (path === undefined && process.stdin.isTTY)
    throw new InputError('name a file of JSON, or - for standard input');
  const onFault = (): void => {
    process.exitCode = EXIT.fault;
  };
  await encodeFile(path ?? '-', options, { print, say, onFault });
}
