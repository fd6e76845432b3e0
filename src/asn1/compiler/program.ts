import type { Type } from './schema.ts';

/** A type that gets a decoder and an encoder of its own. */
export interface Unit {
  readonly type: Type;
  readonly name: string;
  /** The generated module that holds it. */
  readonly module: string;
}

/**
 * The units of one module, and the spelling of its code. A program with a module name is TypeScript, to be
 * committed. One without is JavaScript to be run at once, in which a dialect's names are only string literals.
 */
export class Program {
  readonly module: string;
  /** Those that it defines, each after those that it uses. */
  readonly units: Unit[] = [];
  /** Those that it takes from earlier programs. */
  readonly imports = new Set<Unit>();
  private readonly byShape: Map<string, Unit>;
  private readonly byType = new Map<Type, Unit>();

  /** A type that is the same as in the `earlier` program, or in those before that, is not made again. */
  constructor(module = '', earlier?: Program) {
    this.module = module;
    this.byShape = earlier?.byShape ?? new Map();
  }

  get typed(): boolean {
    return this.module !== '';
  }

  /** Makes the units that a type needs, and gives its own if it has one. */
  unitOf(type: Type): Unit | undefined {
    if (type.kind === 'containing') return this.unitOf(type.of);
    if (!hasUnit(type)) return undefined;
    const known = this.byType.get(type);
    if (known !== undefined) return known;
    const fields = [...type.fields.values()].map(({ name, optional, key, type }) => [
      name,
      optional,
      key,
      this.use(type),
    ]);
    const list = type.of && [type.bounds, this.use(type.of)];
    const shape = JSON.stringify([type.id, [...type.named], type.unordered, fields, list]);
    const unit = this.byShape.get(shape) ?? { type, name: this.freeName(type), module: this.module };
    if (!this.byShape.has(shape)) this.units.push(unit);
    this.byShape.set(shape, unit);
    this.byType.set(type, unit);
    return unit;
  }

  /** The name by which code calls a type's unit. */
  nameOf(type: Type): string {
    const unit = this.unitOf(type)!;
    if (unit.module !== this.module) this.imports.add(unit);
    return unit.name;
  }

  /** TypeScript that JavaScript leaves out. */
  ts(text: string): string {
    return this.typed ? text : '';
  }

  /** The TypeScript type of a value. */
  valueType(type: Type): string {
    if (type.kind === 'containing') return this.valueType(type.of);
    if (!hasUnit(type)) return PRIMITIVES[type.kind] ?? 'Uint8Array';
    return this.typed ? `T.${this.nameOf(type)}` : '';
  }

  /** A field of `v`, to assign to. */
  member(name: string): string {
    return this.typed && !name.includes('-') ? `v.${name}` : `v[${JSON.stringify(name)}]`;
  }

  /** A field of `v`, to read: one named `constructor` must not find the prototype's. */
  own(name: string): string {
    if (!(name in Object.prototype)) return this.member(name);
    return `(Object.hasOwn(v, ${JSON.stringify(name)}) ? ${this.member(name)} : undefined)`;
  }

  private use(type: Type): unknown {
    const unit = hasUnit(type) ? this.unitOf(type) : undefined;
    const contents = type.kind === 'containing' ? this.use(type.of) : undefined;
    return [
      type.kind,
      type.wrappers,
      type.tag,
      type.bounds,
      type.definedBy,
      unit?.module,
      unit?.name,
      contents,
    ];
  }

  private freeName({ id }: Type): string {
    if (!this.typed) return String(this.units.length);
    let name = id.replace(/[-.]/g, '_');
    while (this.units.some((unit) => unit.name === name)) name += '_';
    return name;
  }
}

const PRIMITIVES: Partial<Record<Type['kind'], string>> = {
  boolean: 'boolean',
  null: 'null',
  integer: 'number',
  bits: 'BitString',
  text: 'string',
  utf8: 'string',
  oid: 'string',
};

export function hasUnit({ kind, fields }: Type): boolean {
  return kind === 'open' ? fields.size > 0 : ['enumerated', 'list', 'sequence', 'choice'].includes(kind);
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function hex(number: number): string {
  return number < 10 ? String(number) : `0x${number.toString(16)}`;
}
