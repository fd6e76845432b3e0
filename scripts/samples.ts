// The committed files that capwire itself writes.
import { STANDARD as dialects } from '../src/protocol/codec/dialects.ts';
import { jsonSchemaText } from '../src/scenario/format/json-schema.ts';
import { GENERATE_DEFAULTS, generate } from '../src/scenario/generate.ts';
import { readScenario } from '../src/scenario/read.ts';

/** The number of calls of each scenario that has a capture. */
const CAPTURES = { prepaid: 20, 'busy-hour': 60 };

export async function samples(): Promise<Map<string, Buffer>> {
  const files = new Map([['scenarios/scenario.schema.json', Buffer.from(jsonSchemaText())]]);
  for (const [name, calls] of Object.entries(CAPTURES)) {
    const chunks: Buffer[] = [];
    const scenario = await readScenario(name, { dialects });
    await generate(scenario, { ...GENERATE_DEFAULTS, dialects, calls }, (bytes) =>
      chunks.push(Buffer.from(bytes)),
    );
    files.set(`captures/${name}.pcap`, Buffer.concat(chunks));
  }
  return files;
}
