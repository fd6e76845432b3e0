import { execFileSync } from 'node:child_process';
import { MessageWriter } from '../../../src/capture/writing/message-writer.ts';

/** What tshark makes of each message: its complaints, and the values of some fields. */
export function dissect(messages: { bytes: Uint8Array; from?: number }[], fields: string[], ssn = 146) {
  const chunks: Uint8Array[] = [];
  const writer = new MessageWriter((bytes) => chunks.push(Uint8Array.from(bytes)));
  for (const { bytes, from = 0 } of messages)
    writer.add({ tcap: bytes, opc: 1 + from, dpc: 2 - from, calling: { ssn }, called: { ssn } });
  writer.flush();
  const columns = ['_ws.expert.message', ...fields].flatMap((field) => ['-e', field]);
  // tshark refuses the socket that Node makes a child's standard input.
  const output = execFileSync('sh', ['-c', 'cat | tshark -r - -T fields "$@"', 'sh', ...columns], {
    input: Buffer.concat(chunks),
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t'))
    .map(([fault, ...values]) => ({ fault, fields: values }));
}
