// A shortcut is straight-line code for valid values, in the shortest form or with indefinite lengths.
// It gives up on all else, and says nothing.
import { identifierOf } from '../../ber/tags.ts';
import type { Field, Type } from '../schema.ts';

/** The functions of one shortcut, each made once however many fields have its type. */
export class Script {
  private readonly functions: string[] = [];
  private readonly names = new Map<unknown, string>();
  private variables = 0;

  /** The name of a type's function, whose parameters and body `make` gives the first time. */
  functionOf(type: Type, make: () => string): string {
    const key = type.kind === 'list' ? type.of : type.fields;
    if (!this.names.has(key)) {
      const name = `f${this.names.size}`;
      this.names.set(key, name);
      this.functions.push(`function ${name}${make()}`);
    }
    return this.names.get(key)!;
  }

  variable(): string {
    return `t${this.variables++}`;
  }

  /** `main` is an expression, which may use the functions and the helpers. */
  run<Main>(main: string, helpers: Record<string, unknown>): Main {
    const body = `'use strict';\n${this.functions.join('\n')}\nreturn ${main};`;
    return new Function(...Object.keys(helpers), body)(...Object.values(helpers));
  }
}

/** The identifier octets of a type's outermost element. A bare CHOICE or open type has none. */
export function identifierOctets({ kind, wrappers, tag }: Type): number[] {
  const outermost = wrappers[0] ?? tag;
  if (outermost === undefined) return [];
  const identifier = identifierOf(outermost, wrappers.length > 0 || kind === 'sequence' || kind === 'list');
  return [24, 16, 8, 0]
    .filter((shift) => shift === 0 || identifier >>> shift > 0)
    .map((shift) => (identifier >>> shift) & 255);
}

/** What an explicit tag, or an OCTET STRING that holds BER, has inside it. */
export function innerOf(type: Type): Type | undefined {
  if (type.wrappers.length > 0) return { ...type, wrappers: type.wrappers.slice(1) };
  return type.kind === 'containing' ? type.of : undefined;
}

/** Nothing where a name is also one of every object's, such as `constructor`. */
export function fieldsOf(type: Type): Field[] | undefined {
  const fields = [...type.fields.values()];
  return fields.some(({ name }) => name in Object.prototype) ? undefined : fields;
}

export function outside(expression: string, { bounds: [min, max] }: Type): string {
  return `${expression} < ${min} || ${expression} > ${max}`;
}
