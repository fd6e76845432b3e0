import { MAX_DEPTH } from '../ber/limits.ts';
import { type Tagging, TypeParser } from './parse-type.ts';
import { type Definitions, emptyDefinitions, mistake, type ValueSyntax } from './syntax.ts';
import { Tokens } from './tokens.ts';

const CLASSES = new Set(['OPERATION', 'ERROR', 'EXTENSION', 'APPLICATION-CONTEXT', 'CLASS']);

/** The assignments of a file's modules (X.680 clause 13). All modules share one set of names. */
export function parseModules(text: string, file: string): Definitions {
  const tokens = new Tokens(text, file);
  const definitions = emptyDefinitions();
  do {
    const types = new TypeParser(tokens, parseHeader(tokens), () => parseValue(tokens, 0));
    while (!tokens.accept('END')) parseAssignment(tokens, types, definitions);
  } while (tokens.peek().kind !== 'end');
  return definitions;
}

function parseHeader(tokens: Tokens): Tagging {
  if (tokens.peek().kind !== 'word' || tokens.peek(1).text === '::=') {
    throw tokens.unexpected('a module, such as "Vendor DEFINITIONS IMPLICIT TAGS ::= BEGIN"');
  }
  tokens.name('type');
  if (tokens.peek().text === '{') parseValue(tokens, 0);
  tokens.expect('DEFINITIONS');
  const tagging = (['IMPLICIT', 'EXPLICIT', 'AUTOMATIC'] as const).find((word) =>
    tokens.accept(word, 'TAGS'),
  );
  tokens.accept('EXTENSIBILITY', 'IMPLIED');
  tokens.expect('::=');
  tokens.expect('BEGIN');
  for (const clause of ['EXPORTS', 'IMPORTS']) {
    if (!tokens.accept(clause)) continue;
    while (!tokens.accept(';')) {
      if (tokens.peek().text === '::=') throw tokens.unexpected(`";" to end ${clause}`);
      tokens.take();
    }
  }
  return tagging ?? 'EXPLICIT';
}

function parseAssignment(tokens: Tokens, parser: TypeParser, { types, values }: Definitions): void {
  if (tokens.peek().kind !== 'word') throw tokens.unexpected('a definition or END');
  const { text: name, place } = tokens.take();
  if (name in types || name in values) throw mistake(place, `${name} is defined twice`);
  if (tokens.peek().text === '{')
    throw mistake(place, 'parameters are not supported: write the bounds as numbers');
  if (CLASSES.has(tokens.peek().text) || tokens.peek(1).text === 'CLASS') {
    const example = 'myOperation Operation ::= { code 200, argument "MyArg" }';
    throw mistake(place, `object classes are not supported: write a plain value, such as ${example}`);
  }
  if (/^[A-Z]/.test(name)) {
    tokens.expect('::=');
    types[name] = parser.type();
  } else {
    if (tokens.peek().text === '::=')
      throw mistake(place, `the name of a type begins with a capital: ${name}`);
    const { is } = parser.type();
    tokens.expect('::=');
    values[name] = { is, value: parseValue(tokens, 0), place };
  }
}

function parseValue(tokens: Tokens, depth: number): ValueSyntax {
  if (depth > MAX_DEPTH) throw mistake(tokens.peek().place, `nested deeper than ${MAX_DEPTH} levels`);
  if (tokens.accept('{')) {
    const groups: ValueSyntax[][] = [];
    tokens.commaList(() => {
      const group = [parseValue(tokens, depth + 1)];
      while (![',', '}'].includes(tokens.peek().text)) group.push(parseValue(tokens, depth + 1));
      groups.push(group);
    });
    return { groups };
  }
  if (['symbol', 'end'].includes(tokens.peek().kind)) throw tokens.unexpected('a value');
  const { kind, text } = tokens.take();
  if (kind === 'number') return Number(text);
  if (kind === 'string') return text.startsWith('"') ? text.slice(1, -1).replaceAll('""', '"') : text;
  if (text === 'TRUE' || text === 'FALSE') return text === 'TRUE';
  if (tokens.accept(':')) return { groups: [[{ name: text }, parseValue(tokens, depth + 1)]] };
  if (!tokens.accept('(')) return { name: text };
  // An arc of an object identifier, such as itu-t(0).
  const arc = parseValue(tokens, depth + 1);
  tokens.expect(')');
  return arc;
}
