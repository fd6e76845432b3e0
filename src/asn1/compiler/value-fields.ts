import { didYouMean } from '../../base/suggest.ts';
import { oidOctets } from '../ber/oid.ts';
import { mistake, type Place, type ValueSyntax } from './syntax.ts';

/** A SEQUENCE value, such as `{ code 20, argument "ConnectArg" }`, with each field checked as it is read. */
export class ValueFields {
  readonly owner: string;
  readonly place: Place;
  private readonly given = new Map<string, ValueSyntax>();

  constructor(owner: string, value: ValueSyntax, keys: readonly string[], place: Place) {
    this.owner = owner;
    this.place = place;
    for (const [key, item, extra] of groupsOf(value) ?? this.refuse('expected a value in braces')) {
      const name = nameOf(key) ?? '';
      if (item === undefined || extra !== undefined)
        this.refuse('expected a name and one value between commas');
      if (!keys.includes(name))
        this.refuse(`unknown field ${name}${didYouMean(name, keys) || ` (it has ${keys.join(', ')})`}`);
      this.given.set(name, item);
    }
  }

  refuse(problem: string): never {
    throw mistake(this.place, `${this.owner}: ${problem}`);
  }

  required<T>(key: string, value: T | undefined): T {
    return value ?? this.refuse(`${key} is missing`);
  }

  number(key: string): number | undefined {
    return this.read(key, 'a whole number', (value) =>
      Number.isSafeInteger(value) ? Number(value) : undefined,
    );
  }

  flag(key: string): boolean {
    return (
      this.read(key, 'TRUE or FALSE', (value) => (typeof value === 'boolean' ? value : undefined)) ?? false
    );
  }

  text(key: string): string | undefined {
    return this.read(key, 'a name in quotes', (value) => (typeof value === 'string' ? value : nameOf(value)));
  }

  oneOf<Name extends string>(key: string, names: readonly [Name, ...Name[]]): Name {
    return (
      this.read(key, `one of ${names.join(', ')}`, (value) => names.find((name) => name === nameOf(value))) ??
      names[0]
    );
  }

  oid(key: string): string | undefined {
    return this.read(key, 'an object identifier, such as { 0 4 0 0 1 }', (value) => {
      const text =
        groupsOf(value)
          ?.map((arcs) => arcs.join('.'))
          .join() ?? '';
      return oidOctets(text) && text;
    });
  }

  list(key: string): ValueSyntax[] {
    return this.read(key, 'a list in braces', (value) => groupsOf(value)?.flat()) ?? [];
  }

  names(key: string): string[] {
    return this.list(key).map((item) => nameOf(item) ?? this.refuse(`${key} must be a list of names`));
  }

  phase(value: ValueSyntax | undefined): number {
    return [1, 2, 3, 4].find((phase) => phase === value) ?? this.refuse('a phase is 1 to 4');
  }

  private read<T>(
    key: string,
    expected: string,
    convert: (value: ValueSyntax) => T | undefined,
  ): T | undefined {
    const value = this.given.get(key);
    return value === undefined ? undefined : (convert(value) ?? this.refuse(`${key} must be ${expected}`));
  }
}

function groupsOf(value: ValueSyntax): ValueSyntax[][] | undefined {
  return typeof value === 'object' && 'groups' in value ? value.groups : undefined;
}

function nameOf(value: ValueSyntax | undefined): string | undefined {
  return typeof value === 'object' && 'name' in value ? value.name : undefined;
}
