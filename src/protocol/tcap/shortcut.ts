import type { Type } from '../../asn1/compiler/schema.ts';
import { compileDecodeShortcut, type DecodeShortcut } from '../../asn1/compiler/shortcuts/decoder.ts';
import { compileEncodeShortcut, type EncodeShortcut } from '../../asn1/compiler/shortcuts/encoder.ts';

/** Compiling takes as long as some thousand messages, so a short input should not pay for it. */
export const USES_BEFORE_COMPILING = 100;

/** The shortcuts for an operation's argument. They give up on everything until it has been used often. */
export class Shortcut {
  decode: DecodeShortcut = () => {
    if (++this.decodes === USES_BEFORE_COMPILING)
      this.decode = this.compile(compileDecodeShortcut) ?? this.decode;
  };
  encode: EncodeShortcut = () => {
    if (++this.encodes === USES_BEFORE_COMPILING)
      this.encode = this.compile(compileEncodeShortcut) ?? this.encode;
    return -1;
  };
  private decodes = 0;
  private encodes = 0;
  private readonly type: () => Type;

  constructor(type: () => Type) {
    this.type = type;
  }

  private compile<Code>(compiler: (type: Type) => Code): Code | undefined {
    try {
      return compiler(this.type());
    } catch (error) {
      // A page's content security policy can forbid it, and then the plain path serves.
      if (error instanceof EvalError) return undefined;
      throw error;
    }
  }
}
