import { MAX_DEPTH } from '../ber/limits.ts';
import { APPLICATION, MAX_TAG_NUMBER, PRIVATE, UNIVERSAL } from '../ber/tags.ts';
import { type Bounds, type FieldSyntax, mistake, type TypeSyntax } from './syntax.ts';
import type { Tokens } from './tokens.ts';

export type Tagging = 'IMPLICIT' | 'EXPLICIT' | 'AUTOMATIC';

const TAG_CLASSES = { APPLICATION, PRIVATE, UNIVERSAL };
const TWO_WORDS = ['OCTET STRING', 'BIT STRING', 'OBJECT IDENTIFIER'];

/** The type notation of X.680, as far as signalling protocols use it. */
export class TypeParser {
  private readonly tokens: Tokens;
  private readonly tagging: Tagging;
  private readonly skipValue: () => unknown;

  constructor(tokens: Tokens, tagging: Tagging, skipValue: () => unknown) {
    this.tokens = tokens;
    this.tagging = tagging;
    this.skipValue = skipValue;
  }

  type(depth = 0): TypeSyntax {
    const { tokens } = this;
    if (depth > MAX_DEPTH) throw mistake(tokens.peek().place, `nested deeper than ${MAX_DEPTH} levels`);
    const tags: TypeSyntax['tags'] = [];
    while (tokens.accept('[')) {
      const base = Object.entries(TAG_CLASSES).find(([word]) => tokens.accept(word))?.[1] ?? 0;
      const { place } = tokens.peek();
      const number = this.number();
      if (number < 0 || number > MAX_TAG_NUMBER) throw mistake(place, `a tag is 0 to ${MAX_TAG_NUMBER}`);
      tokens.expect(']');
      const explicit =
        tokens.accept('EXPLICIT') || (!tokens.accept('IMPLICIT') && this.tagging === 'EXPLICIT');
      tags.push({ tag: base | number, explicit });
    }
    const { place } = tokens.peek();
    const is = TWO_WORDS.find((words) => tokens.accept(...words.split(' '))) ?? tokens.name('type');
    const type: TypeSyntax = tags.length > 0 ? { is, tags, place } : { is, place };
    this.body(type, depth);
    while (tokens.accept('(')) this.constraint(type, depth);
    return type;
  }

  private body(type: TypeSyntax, depth: number): void {
    const { tokens } = this;
    if (['SEQUENCE', 'SET'].includes(type.is) && tokens.peek().text !== '{') {
      if (tokens.accept('(')) this.constraint(type, depth);
      else if (tokens.accept('SIZE', '(')) type.bounds = this.bounds();
      if (!tokens.accept('OF')) throw tokens.unexpected('"{" or OF');
      if (/^[a-z]/.test(tokens.peek().text)) tokens.take();
      type.is += ' OF';
      type.of = this.type(depth + 1);
    } else if (['SEQUENCE', 'SET', 'CHOICE'].includes(type.is)) {
      type.fields = this.fields(type, depth);
    } else if (
      type.is === 'ENUMERATED' ||
      (['INTEGER', 'BIT STRING'].includes(type.is) && tokens.peek().text === '{')
    ) {
      type.named = this.namedNumbers();
    } else if (type.is === 'ANY' && tokens.accept('DEFINED', 'BY')) {
      type.definedBy = tokens.name('field');
    } else if (tokens.peek().text === '{') {
      throw mistake(type.place, `${type.is} takes no "{": parameters are not supported`);
    }
  }

  private fields(owner: TypeSyntax, depth: number): FieldSyntax[] {
    const { tokens } = this;
    const fields: FieldSyntax[] = [];
    let addition = false;
    tokens.expect('{');
    tokens.commaList(() => {
      if (tokens.accept('...')) {
        addition = !addition;
        return;
      }
      if (tokens.peek().text === 'COMPONENTS') {
        if (depth > 0 || fields.length > 0 || owner.includes)
          throw tokens.unexpected('a field: COMPONENTS OF comes once, first, in a named type');
        tokens.take();
        tokens.expect('OF');
        owner.includes = tokens.name('type');
        return;
      }
      tokens.accept('[', '[');
      const { place } = tokens.peek();
      const field: FieldSyntax = { name: tokens.name('field'), type: this.type(depth + 1), place };
      if (fields.some(({ name }) => name === field.name))
        throw mistake(place, `${field.name} is defined twice`);
      const defaulted = tokens.accept('DEFAULT');
      if (defaulted) this.skipValue();
      if (defaulted || tokens.accept('OPTIONAL') || addition) field.optional = true;
      tokens.accept(']', ']');
      fields.push(field);
    });
    if (this.tagging === 'AUTOMATIC' && fields.every(({ type }) => type.tags === undefined)) {
      for (const [tag, { type }] of fields.entries()) type.tags = [{ tag, explicit: false }];
    }
    return fields;
  }

  private namedNumbers(): [string, number][] {
    const { tokens } = this;
    const given = new Map<string, number | undefined>();
    tokens.expect('{');
    tokens.commaList(() => {
      if (tokens.accept('...')) return;
      const { place } = tokens.peek();
      const name = tokens.name('value');
      const number = tokens.accept('(') ? this.number() : undefined;
      if (number !== undefined) tokens.expect(')');
      if (given.has(name)) throw mistake(place, `${name} is defined twice`);
      if (number !== undefined && [...given.values()].includes(number))
        throw mistake(place, `${number} has two names`);
      given.set(name, number);
    });
    // X.680 20.3: a name with no number takes the lowest that is free.
    const taken = new Set(given.values());
    let free = 0;
    return [...given].map(([name, number]) => {
      while (taken.has(free)) free++;
      return [name, number ?? free++];
    });
  }

  private constraint(type: TypeSyntax, depth: number): void {
    const { tokens } = this;
    if (tokens.accept('CONTAINING')) type.of = this.type(depth + 1);
    else if (tokens.accept('SIZE', '(')) type.bounds = this.bounds();
    else if (tokens.accept('FROM') || tokens.accept('CONSTRAINED', 'BY') || tokens.accept('WITH'))
      this.skipToClose();
    else {
      type.bounds = this.bounds();
      return;
    }
    tokens.accept(',', '...');
    tokens.expect(')');
  }

  /** Up to and with the closing parenthesis. A union of ranges counts as the one range around them all. */
  private bounds(): Bounds {
    const { tokens } = this;
    const { place } = tokens.peek();
    const ends: number[] = [];
    do {
      if (tokens.accept('...')) continue;
      const min = tokens.accept('MIN') ? Number.MIN_SAFE_INTEGER : this.number();
      const max = !tokens.accept('..') ? min : tokens.accept('MAX') ? Number.MAX_SAFE_INTEGER : this.number();
      if (min > max) throw mistake(place, `the range ${min}..${max} is empty`);
      ends.push(min, max);
    } while (tokens.accept('|') || tokens.accept(','));
    if (ends.length === 0) throw tokens.unexpected('a range');
    tokens.expect(')');
    return [Math.min(...ends), Math.max(...ends)];
  }

  private skipToClose(): void {
    for (let open = 0; open > 0 || this.tokens.peek().text !== ')'; ) {
      const { text } = this.tokens.take();
      if (text === '(') open++;
      if (text === ')') open--;
    }
  }

  private number(): number {
    const { kind, text } = this.tokens.peek();
    const number =
      kind === 'number' ? Number(text) : kind === 'word' ? this.tokens.constant(text) : undefined;
    if (!Number.isSafeInteger(number))
      throw this.tokens.unexpected('a number, or an INTEGER defined in this file');
    this.tokens.take();
    return number!;
  }
}
