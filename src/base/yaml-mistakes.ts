// zod's issues in the words of someone who is editing a YAML file.
import type { z } from 'zod';
import { didYouMean, nearestName } from './suggest.ts';

export type Path = readonly PropertyKey[];

export interface Mistake {
  path: Path;
  message: string;
  /** For a misspelt key, the right one. */
  meant?: string | undefined;
}

const KINDS: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'keys and values',
  record: 'keys and values',
  string: 'text',
  tuple: 'a list',
};

/** The keys that an object allows are known only while it is parsed, so they are passed in the issue's message. */
const KEY_SEPARATOR = '\n';

export function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined && issue.code !== 'custom') return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `expected ${KINDS[issue.expected] ?? issue.expected}${someKeysOf(issue.inst)}, found ${shown(issue.input)}`;
    case 'invalid_value':
      return notOneOf(issue.input, issue.values.map(String));
    case 'too_small':
      return bound(issue.origin, issue.inclusive ? 'at least' : 'more than', issue.minimum);
    case 'too_big':
      return bound(issue.origin, issue.inclusive ? 'at most' : 'less than', issue.maximum);
    case 'unrecognized_keys':
      return Object.keys((issue.inst as z.ZodObject).shape).join(KEY_SEPARATOR);
    case 'invalid_union':
      return `${shown(issue.input)} does not fit here`;
    default:
      return undefined;
  }
}

/** The complaint about a value that is none of the known ones. */
export function notOneOf(value: unknown, known: readonly string[]): string {
  const hint = didYouMean(String(value), known);
  const choices = hint === '' && known.length <= 20 ? `: use ${known.join(', ')}` : hint;
  return `${shown(value)} is not known${choices}`;
}

export function* mistakesOf(issues: readonly z.core.$ZodIssue[], base: Path): Generator<Mistake> {
  for (const issue of issues) {
    const path = [...base, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      const known = issue.message.split(KEY_SEPARATOR);
      for (const key of issue.keys) {
        const hint = didYouMean(key, known) || ` (known here: ${known.join(', ')})`;
        yield { path: [...path, key], message: `unknown key${hint}`, meant: nearestName(key, known) };
      }
    } else if (issue.code === 'invalid_key') yield* mistakesOf(issue.issues, path);
    else if (issue.code === 'invalid_union') yield* nearestBranch(issue, path);
    else yield { path, message: issue.message };
  }
}

/** Of the forms that a value may take, the one that the user meant: the right kind, with the fewest faults. */
function nearestBranch(union: z.core.$ZodIssueInvalidUnion, path: Path): Mistake[] {
  const branches = union.errors.map((issues) => [...mistakesOf(issues, path)]);
  const isOtherKind = ([first]: Mistake[]): boolean =>
    first?.path.length === path.length && first.message.startsWith('expected ');
  const [nearest] = branches.filter((branch) => !isOtherKind(branch)).sort((a, b) => a.length - b.length);
  return nearest ?? branches[0] ?? [{ path, message: union.message }];
}

function someKeysOf(schema: unknown): string {
  const keys = Object.keys((schema as Partial<z.ZodObject> | undefined)?.shape ?? {});
  return keys.length === 0 ? '' : ` (such as ${keys.slice(0, 3).join(', ')})`;
}

function bound(origin: string, relation: string, limit: number | bigint): string {
  if (origin === 'array') return `needs ${relation} ${limit} ${limit === 1 ? 'entry' : 'entries'}`;
  if (origin === 'string') return `needs ${relation} ${limit} ${limit === 1 ? 'character' : 'characters'}`;
  return `must be ${relation} ${limit}`;
}

function shown(value: unknown): string {
  if (value === null) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'keys and values';
  return typeof value === 'string' ? `"${value.slice(0, 60)}"` : String(value);
}

/** What comes with text that was pasted, and makes the parser complain of something else. */
const PASTED: readonly [RegExp, string][] = [
  [/^ *\t[ \t]*[^\s#]/gm, 'a tab indents this line; YAML needs spaces'],
  [/^[ -]*\u00a0|^[^#"'\n]*?:\u00a0/gm, 'this line has a no-break space; type a plain one'],
  [/^```/gm, 'this is the fence of a Markdown block; remove it'],
];

export function pastingFaults(text: string): [offset: number, message: string][] {
  return PASTED.flatMap(([sign, message]) =>
    [...text.matchAll(sign)].map(({ index }): [number, string] => [index, message]),
  );
}
