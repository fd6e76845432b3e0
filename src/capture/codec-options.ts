// The options that choose a phase and a vendor's dialect, the same in every command.
import { readTextFile } from '../base/text-file.ts';
import { type Dialects, STANDARD } from '../protocol/codec/dialects.ts';
import type { DialectSource } from '../protocol/codec/load-dialects.ts';

const MAX_DIALECT_MEGABYTES = 4;

export interface CodecOptions {
  readonly phase?: string;
  readonly dialect?: readonly string[];
  readonly continueWithArgument?: string;
}

export interface CodecSettings {
  readonly phase: number | undefined;
  readonly dialects: Dialects;
  /** Plain data, from which a worker makes the same dialects with `loadDialects`. */
  readonly sources: readonly DialectSource[];
  readonly files: readonly string[];
}

export async function readCodecOptions({
  phase,
  dialect: files = [],
  continueWithArgument,
}: CodecOptions): Promise<CodecSettings> {
  const settings = { phase: phase === undefined ? undefined : Number(phase), files };
  if (files.length === 0 && continueWithArgument !== '88')
    return { ...settings, dialects: STANDARD, sources: [] };
  const { CONTINUE_WITH_ARGUMENT_88, loadDialects } = await import('../protocol/codec/load-dialects.ts');
  const sources = files.map((name) => ({ name, text: readTextFile(name, MAX_DIALECT_MEGABYTES) }));
  if (continueWithArgument === '88') sources.unshift(CONTINUE_WITH_ARGUMENT_88);
  return { ...settings, dialects: loadDialects(sources), sources };
}
