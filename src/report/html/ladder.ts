import { CodecError } from '../../asn1/ber/error.ts';
import { fromHex } from '../../base/hex.ts';
import type { FailureSample, SampleMessage } from '../../load/measurement/snapshot.ts';
import { type Description, describeMessage } from '../../output/formats/describe.ts';
import { decode } from '../../protocol/codec/decode.ts';
import { type Content, markup } from '../markup.ts';
import * as show from '../numbers.ts';

/** An arrow for each message, which opens to its bytes. */
export function ladderOf({ messages }: FailureSample, reason: string, peer: string): Content {
  const [first] = messages;
  if (!first) return undefined;
  const rungs = [...described(messages)].map(({ time, sent, hex, label, lines }) => {
    const summary = markup`<b>${label}</b>${lines.map(componentOf)}`;
    return markup`<li class="${sent ? 'sent' : 'received'}"><time>${show.time(time - first.time)}</time>
<details><summary>${summary}</summary><code>${hex}</code></details></li>\n`;
  });
  return markup`<ol class="ladder"><li class="parties"><b>capwire</b><b>${peer}</b></li>
${rungs}<li class="ending">✗ ${reason}</li></ol>\n`;
}

/** The first word names the operation. */
function componentOf(line: string): Content {
  const [name, ...details] = line.split(' ');
  return markup`<span>${name} <i>${details.join(' ')}</i></span>`;
}

function* described(messages: readonly SampleMessage[]): Generator<SampleMessage & Description> {
  let context: string | undefined;
  for (const message of messages) {
    try {
      const decoded = decode(fromHex(message.hex), { context });
      context = decoded.tcap.dialogue?.context ?? context;
      yield { ...message, ...describeMessage(decoded) };
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      yield { ...message, label: 'Undecodable', lines: [error.message] };
    }
  }
}
