// Decoding where a fault is one of the outcomes.
import { CodecError, orFault } from '../../asn1/ber/error.ts';
import { decode, type ItuDecodeOptions } from '../../protocol/codec/decode.ts';
import type { Decoded, ItuDecoded } from '../../protocol/codec/message.ts';

export function attempt(bytes: Uint8Array, options: ItuDecodeOptions): ItuDecoded | CodecError {
  return orFault(() => decode(bytes, options));
}

/** As CAP. */
export function isClean(result: ItuDecoded | CodecError | undefined): result is Decoded {
  return (
    result !== undefined && !(result instanceof CodecError) && result.protocol === 'cap' && !result.warnings
  );
}
