// Dialogues written as the JSON that users see, and turned into captured messages.
import { writeFileSync } from 'node:fs';
import { concat } from '../../src/base/bytes.ts';
import { MessageDecoder } from '../../src/capture/dialogues/decoder.ts';
import type { Reader } from '../../src/capture/dialogues/track.ts';
import { CaptureLog } from '../../src/capture/log.ts';
import { CapturedMessage } from '../../src/capture/message.ts';
import { MessageWriter } from '../../src/capture/writing/message-writer.ts';
import { encode } from '../../src/protocol/codec/encode.ts';
import { fromJson } from '../../src/protocol/codec/from-json.ts';
import { scratch } from '../support/cli.ts';

export const EPOCH = Date.UTC(2026, 2, 2, 14) * 1000;
export const CONTEXTS = {
  1: '0.4.0.0.1.0.50.0',
  2: '0.4.0.0.1.0.50.1',
  3: '0.4.0.0.1.21.3.4',
  4: '0.4.0.0.1.23.3.4',
};
export const SWITCH = { code: 101, address: { digits: '447700900001', ssn: 146 } };
export const SCP = { code: 202, address: { digits: '447700900002', ssn: 146 } };

/** A second since the call began, who sends (`>` is the initiator, and `|` ends the dialogue), and what. */
export type Turn = [second: number, way: '>' | '<' | '>|' | '<|' | '>!' | '<!', ...components: object[]];

export interface CallOptions {
  phase?: 1 | 2 | 3 | 4;
  context?: string;
  /** How the components are encoded, if not by the phase. */
  as?: object;
  ids?: [string, string];
  start?: number;
  from?: typeof SWITCH;
  to?: typeof SWITCH;
  userInformation?: [request: object[], response: object[]];
}

export function call(turns: Turn[], options: CallOptions = {}): CapturedMessage[] {
  const { phase = 4, context = CONTEXTS[phase], as = { phase }, userInformation } = options;
  const { ids = ['0a000001', '5c000001'], start = 0, from = SWITCH, to = SCP } = options;
  const invokeIds = [0, 0];
  const firstAnswer = turns.findIndex(([, way]) => way[0] === '<');
  return turns.map(([second, way, ...parts], index) => {
    const side = way[0] === '>' ? 0 : 1;
    const type = index === 0 ? 'begin' : ({ '|': 'end', '!': 'abort' }[way[1]!] ?? 'continue');
    const accepted = {
      type: 'response',
      result: 'accepted',
      diagnostic: { 'dialogue-service-user': 'null' },
    };
    const opening = index === 0 ? { type: 'request' } : index === firstAnswer && type !== 'abort' && accepted;
    const tcap = {
      type,
      otid: type === 'begin' || type === 'continue' ? ids[side] : undefined,
      dtid: type === 'begin' ? undefined : ids[1 - side],
      pAbortCause: type === 'abort' ? 'resourceLimitation' : undefined,
      dialogue: opening ? { ...opening, context, userInformation: userInformation?.[side] } : undefined,
      components: parts.map((part) =>
        'type' in part ? part : { type: 'invoke', invokeId: ++invokeIds[side]!, ...part },
      ),
    };
    const json = JSON.parse(JSON.stringify({ ...as, tcap }));
    const bytes = encode(fromJson(json, { allowInvalid: true }), { allowInvalid: true });
    const [sender, receiver] = side === 0 ? [from, to] : [to, from];
    return Object.assign(new CapturedMessage(bytes.slice()), {
      time: EPOCH + Math.round(1e6 * (start + second)),
      opc: sender.code,
      dpc: receiver.code,
      calling: sender.address,
      called: receiver.address,
    });
  });
}

export function changed(message: CapturedMessage, changes: Partial<CapturedMessage>): CapturedMessage {
  return Object.assign(new CapturedMessage(message.bytes), message, changes);
}

export function byTime(...calls: CapturedMessage[][]): CapturedMessage[] {
  return calls.flat().sort((a, b) => a.time! - b.time!);
}

/** Gives the messages in batches of `size`, numbered in the order given. */
export function readerOf(messages: CapturedMessage[], size = messages.length): Reader {
  const framed = messages.map((message, index) => changed(message, { frame: index + 1 }));
  const batches = Array.from({ length: Math.ceil(framed.length / size) }, (_, at) =>
    framed.slice(at * size, (at + 1) * size),
  );
  return {
    source: { log: new CaptureLog(), isLive: false, read: () => batches },
    decoder: new MessageDecoder({}),
  };
}

export function captureOf(messages: CapturedMessage[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const writer = new MessageWriter((bytes) => chunks.push(new Uint8Array(bytes)));
  for (const message of messages) writer.add({ ...message, tcap: message.tcap });
  writer.flush();
  return concat(chunks);
}

export function captureFile(messages: CapturedMessage[]): string {
  const path = scratch('calls.pcap');
  writeFileSync(path, captureOf(messages));
  return path;
}
