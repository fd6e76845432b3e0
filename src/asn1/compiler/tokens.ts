import type { InputError } from '../../base/errors.ts';
import { mistake } from './syntax.ts';

export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  readonly text: string;
  readonly place: string;
}

// X.680 clause 12: space or a comment, a word, a number, a string, a symbol.
const LEXEME =
  /\s+|--.*?(?:--|$)|\/\*[\s\S]*?\*\/|([A-Za-z](?:-?[A-Za-z0-9])*)|(-?\d+)|("(?:[^"]|"")*"|'[\dA-Fa-f\s]*'[BH])|(::=|\.\.\.|\.\.|[{}()[\],;:|.!&@<^])/my;

/** The tokens of one file, with the steps that a parser takes over them. */
export class Tokens {
  private readonly all: Token[] = [];
  private index = 0;

  constructor(text: string, file: string) {
    let line = 1;
    let lineStart = 0;
    for (let at = 0; at < text.length; at = LEXEME.lastIndex) {
      const place = `${file}:${line}:${at - lineStart + 1}`;
      LEXEME.lastIndex = at;
      const match = LEXEME.exec(text);
      if (match === null) throw mistake(place, `unexpected character ${JSON.stringify(text[at])}`);
      const kind = match[1]
        ? 'word'
        : match[2]
          ? 'number'
          : match[3]
            ? 'string'
            : match[4]
              ? 'symbol'
              : undefined;
      if (kind !== undefined) this.all.push({ kind, text: match[0], place });
      if (!match[0].includes('\n')) continue;
      line += match[0].split('\n').length - 1;
      lineStart = at + match[0].lastIndexOf('\n') + 1;
    }
    this.all.push({ kind: 'end', text: '', place: `${file}:${line}:${text.length - lineStart + 1}` });
  }

  peek(ahead = 0): Token {
    return this.all[this.index + ahead] ?? this.all.at(-1)!;
  }

  take(): Token {
    const token = this.peek();
    if (token.kind === 'end') throw mistake(token.place, 'the file ends too early');
    this.index++;
    return token;
  }

  /** Takes these tokens if they come next. */
  accept(...texts: readonly string[]): boolean {
    if (!texts.every((text, ahead) => this.peek(ahead).text === text)) return false;
    this.index += texts.length;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  /** A type's name begins with a capital; a field's or a value's does not. */
  name(of: 'type' | 'field' | 'value'): string {
    const { kind, text } = this.peek();
    if (kind === 'word' && /^[A-Z]/.test(text) === (of === 'type')) return this.take().text;
    throw this.unexpected(`the name of a ${of}`);
  }

  /** The items up to a closing brace. */
  commaList(item: () => void): void {
    if (this.accept('}')) return;
    do item();
    while (this.accept(','));
    if (!this.accept('}')) throw this.unexpected('"," or "}"');
  }

  /** The number that `name INTEGER ::= n` gives, anywhere in the file. */
  constant(name: string): number | undefined {
    const texts = [name, 'INTEGER', '::='];
    const at = this.all.findIndex((_, i) => texts.every((text, ahead) => this.all[i + ahead]?.text === text));
    return at >= 0 && this.all[at + 3]?.kind === 'number' ? Number(this.all[at + 3]!.text) : undefined;
  }

  unexpected(wanted: string): InputError {
    const { kind, text, place } = this.peek();
    return mistake(
      place,
      `expected ${wanted}, not ${kind === 'end' ? 'the end of the file' : text.slice(0, 40)}`,
    );
  }
}
