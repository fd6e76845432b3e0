import type { CodecError } from '../../asn1/ber/error.ts';
import type { Reading, TrackedMessage } from '../../capture/dialogues/pairing/dialogue.ts';
import type { CapturedMessage } from '../../capture/message.ts';
import type { DecodedArgument, DecodedComponents } from '../../protocol/codec/decode-parts.ts';
import type { Message } from '../../protocol/codec/message.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';

/** All that printing a message needs, with no tie to the tracker, so that any thread can do it. */
export interface Row {
  captured: CapturedMessage;
  /** The number of its dialogue, or 0. */
  dialogue: number;
  isCopy: boolean;
  reading: Reading | undefined;
}

/** Pasted components, or a bare argument, in the shape of a message. */
export interface PartialMessage extends Omit<Message, 'tcap'> {
  tcap: Partial<TcapMessage> & Pick<TcapMessage, 'components'>;
  partial: DecodedComponents | DecodedArgument;
}

export type Printable = Message | PartialMessage;

/** The text of one message, with its line end. */
export type Format = (row: Row, result: Printable | CodecError) => string;

export function rowOf({ captured, sender, isCopy }: TrackedMessage): Row {
  return { captured, dialogue: sender?.dialogue.id ?? 0, isCopy, reading: sender?.dialogue.reading };
}
