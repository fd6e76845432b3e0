// Pasted hex that is less than a message.
import { CodecError } from '../../asn1/ber/error.ts';
import type { CapturedMessage } from '../../capture/message.ts';
import type { DecodeOptions } from '../../protocol/codec/decode.ts';
import { decodeArgument, decodeComponents } from '../../protocol/codec/decode-parts.ts';
import type { PartialMessage } from './row.ts';

/** Components, or else the argument of `operation`. */
export function readPartialMessage(
  { content, fault, tcap: bytes }: CapturedMessage,
  operation: string | undefined,
  options: DecodeOptions,
): PartialMessage | CodecError {
  try {
    if (content === 'components') {
      const piece = decodeComponents(bytes, options);
      return { ...piece, tcap: { components: piece.components }, piece };
    }
    if (operation === undefined || bytes.length === 0)
      return new CodecError(fault ?? 'this is no known layer', 0);
    const piece = decodeArgument(bytes, operation, options);
    const { opcode, argument } = piece;
    const invoke = { type: 'invoke', invokeId: 0, opcode, operation: piece.operation, argument } as const;
    return { ...piece, tcap: { components: [invoke] }, piece };
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
}
