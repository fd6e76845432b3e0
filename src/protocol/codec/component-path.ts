// A path that begins with the name of an operation or error, such as `initialDP.iMSI`.
import { shown } from '../../asn1/ber/error.ts';
import { FieldPath } from '../../asn1/compiler/field-path.ts';
import { InputError } from '../../base/errors.ts';
import { PHASES } from '../cap/phases.ts';
import type { Dialect } from '../tcap/dialect.ts';
import type { Dialects } from './dialects.ts';

/** The tags of components (Q.773 4.2.2). */
export const COMPONENT = { invoke: 1, result: 2, error: 3, resultNotLast: 7 } as const;

/** What a path means in one dialect. */
export interface Meaning {
  readonly component: number;
  readonly code: number;
  readonly alsoCode?: number | undefined;
  readonly field: FieldPath;
  /** Of an enumeration, by number. */
  readonly names: ReadonlyMap<number, string>;
}

export class ComponentPath {
  private readonly text: string;
  private readonly meanings = new Map<Dialect, Meaning | undefined>();

  /** A path that no dialect has is a mistake. One that only some have is absent from the others' messages. */
  constructor(text: string, dialects: Dialects) {
    this.text = text;
    const isKnown = (dialect: Dialect): boolean => this.meaningIn(dialect) !== undefined;
    if (!PHASES.some((phase) => isKnown(dialects.forPhase(phase))) && !dialects.all().some(isKnown))
      throw new InputError(
        `no operation or error has the field ${shown(text)}; a path is like initialDP.iMSI`,
      );
  }

  meaningIn(dialect: Dialect): Meaning | undefined {
    const known = this.meanings.get(dialect);
    if (known !== undefined || this.meanings.has(dialect)) return known;
    const found = resolve(this.text, dialect);
    const names = new Map([...(found?.field.type.named ?? [])].map(([name, number]) => [number, name]));
    return this.meanings.set(dialect, found && { ...found, names }).get(dialect);
  }
}

function resolve(text: string, dialect: Dialect): Omit<Meaning, 'names'> | undefined {
  const [, name = '', rest = ''] = /^([^.[]*)\.?(.*)$/s.exec(text) ?? [];
  const fieldOf = (type: string | undefined, path: string): FieldPath | undefined =>
    type === undefined ? undefined : FieldPath.of(dialect.schema.type(type), path);
  const operation = dialect.operation(name);
  if (operation === undefined) {
    const error = dialect.error(name);
    const field = fieldOf(error?.parameter, rest);
    return error && field && { component: COMPONENT.error, code: error.code, field };
  }
  const argument = fieldOf(operation.argument, rest);
  const field =
    argument ?? (/^result\b/.test(rest) ? fieldOf(operation.result, rest.slice('result'.length)) : undefined);
  const { code, alsoCode } = operation;
  return field && { component: argument ? COMPONENT.invoke : COMPONENT.result, code, alsoCode, field };
}
