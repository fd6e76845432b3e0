import type { Dialects } from '../../../protocol/codec/dialects.ts';
import { decodeTcap } from '../../../protocol/tcap/decode.ts';
import { dialectOf } from '../../../runtime/context-rules.ts';
import type { Script } from '../script.ts';
import { readableOf, replaceOctets } from './fields.ts';

/** The names of the fields that hold digits, which `--set` can give others. */
export function numberFieldsIn(
  scripts: readonly Script[],
  dialects: Dialects,
  phase: number | undefined,
): string[] {
  const names = new Set<string>();
  for (const { context, bytes, messages } of scripts) {
    const dialect = dialectOf(dialects, context, phase);
    for (const { start, end } of messages) {
      replaceOctets(decodeTcap(bytes, start, end, dialect), dialect, (octets, type, name) => {
        if (!names.has(name) && 'digits' in (readableOf(type)?.read(octets) ?? {})) names.add(name);
        return octets;
      });
    }
  }
  return [...names];
}
