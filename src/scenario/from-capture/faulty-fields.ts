// Equipment bends the ASN.1, and what was decoded leniently cannot always be sent again.
import { CodecError } from '../../asn1/ber/error.ts';
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import { encodeTcap } from '../../protocol/tcap/encode.ts';

const scratch = new Uint8Array(MAX_MESSAGE_BYTES);
const otid = new Uint8Array(4);

/** The fields that the encoder refuses; nothing if the argument cannot do without one of them. */
export function faultyFields(operation: string, captured: object, dialect: Dialect): string[] | undefined {
  const argument: Record<string, unknown> = { ...captured };
  const components = [{ type: 'invoke', invokeId: 1, operation, argument } as const];
  const faulty: string[] = [];
  for (;;) {
    try {
      encodeTcap({ type: 'begin', otid, components }, dialect, scratch, 0);
      return faulty;
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const [, field = ''] = /\.argument\.([\w-]+)/.exec(error.path) ?? [];
      if (!(field in argument)) return undefined;
      delete argument[field];
      faulty.push(field);
    }
  }
}
