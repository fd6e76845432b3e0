import type { Command } from 'commander';
import { CodecError } from '../../asn1/ber/error.ts';
import { InputError } from '../../base/errors.ts';
import { toHex } from '../../base/hex.ts';
import { printable } from '../../base/text.ts';
import { addCodecOptions, type CodecOptions, readCodecOptions } from '../../capture/codec-options.ts';
import { DialogueTracker } from '../../capture/dialogues/pairing/tracker.ts';
import { formatOf } from '../../capture/files/detect.ts';
import { openSource } from '../../capture/files/source.ts';
import { CaptureLog } from '../../capture/log.ts';
import { capturedOfLine, tcapOfLine } from '../../output/json-input/from-json-line.ts';
import { jsonDocuments } from '../../output/json-input/json-documents.ts';
import { CapturePrinter } from '../../output/printers/capture-printer.ts';
import { EXIT } from '../exit-codes.ts';
import { print, untilOutputCloses } from '../standard-output.ts';

interface Options extends CodecOptions {
  out?: string;
  allowInvalid?: boolean;
  canonical?: boolean;
}

const EXAMPLES = `
Examples:
  capwire decode captures/prepaid.pcap --format json | capwire encode
  capwire decode in.pcap --format json | sed 's/"serviceKey":100/"serviceKey":7/' | capwire encode --out out.pcap`;

export function define(command: Command): void {
  command
    .description('Turn the JSON lines of decode into lines of TCAP hex, or into a capture.')
    .argument('[file]', 'JSON, readable or raw; - or none is standard input')
    .option('--out <file>', 'write a capture, with the times and addresses that the lines give')
    .option('--allow-invalid', 'write values that the schema does not allow')
    .option('--canonical', 'write the shortest form, however the decoded bytes were spelt');
  addCodecOptions(command, { phase: 'write this phase, whatever the lines say', sends: true })
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, options: Options) => untilOutputCloses(() => run(path, options)));
}

async function run(given: string | undefined, options: Options): Promise<void> {
  if (given === undefined && process.stdin.isTTY)
    throw new InputError('name a file of JSON, or - for standard input');
  const path = given ?? '-';
  const { phase, dialects, files } = await readCodecOptions(options);
  const encoding = { phase, dialects, allowInvalid: options.allowInvalid, canonical: options.canonical };
  const log = new CaptureLog(say);
  const capture =
    options.out === undefined ? undefined : new CapturePrinter(options.out, [path, ...files], log);
  const tracker = new DialogueTracker();
  const source = await openSource(path, log);
  let done = 0;
  try {
    if (formatOf(source.head, source.name))
      throw new InputError(`${source.name} is a capture: decode it first`);
    for await (const documents of jsonDocuments(source)) {
      let text = '';
      for (const document of documents) {
        const place = `${source.name}:${document.line}`;
        if ('fault' in document && done + log.damaged === 0)
          throw new InputError(`${place}: ${document.fault}`);
        try {
          if ('fault' in document) throw new CodecError(document.fault, 0);
          const tcap = tcapOfLine(document.value, encoding);
          if (capture) capture.add({ messages: [tracker.track(capturedOfLine(document.value, tcap))] });
          else text += `${toHex(tcap)}\n`;
          done++;
        } catch (error) {
          if (!(error instanceof CodecError)) throw error;
          log.damage(`${place}: ${error.message}`);
          process.exitCode = EXIT.fault;
        }
      }
      tracker.takeChanges();
      await print(text);
    }
    if (log.skipped.size > 0) say(log.describeSkipped());
    if (done + log.damaged === 0) throw new InputError(`${source.name} holds no message`);
    if (log.damaged === 0) capture?.finish();
    else if (capture) say(`${options.out} was not written`);
  } finally {
    capture?.close();
    await source.close();
  }
}

function say(line: string): void {
  process.stderr.write(`capwire: ${printable(line)}\n`);
}
