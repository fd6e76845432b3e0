// The shapes of stored objects, learnt from the objects themselves: a class, and its fields in order.

/** Where a shape gets its fields from. */
export interface Source {
  /** An object is added as soon as it exists, since its fields may lead back to it. */
  readonly made: object[];
  byte(): number;
  value(): unknown;
}

type Make = (source: Source) => object;

/** By index, what makes an object of that shape. */
export const SHAPES: Make[] = [];
/** So that the header of an object is two bytes. */
const MOST_SHAPES = 2 ** 11;
const MOST_FIELDS = 2 ** 14;
export const UNSTORABLE = -1;

let fields = 0;
const ROOTS = new Map<unknown, Field>();

/** A node in a tree, whose path from the root is the fields of a shape so far. */
export class Field {
  readonly key: string;
  /** The value that was first met, if it is no object. It takes no room. */
  readonly usual: unknown;
  private readonly previous: Field | undefined;
  private readonly branches: Field[] = [];
  private latest: Field | undefined = undefined;
  private shape: number | undefined = undefined;

  constructor(previous: Field | undefined, key: string, value: unknown) {
    this.previous = previous;
    this.key = key;
    this.usual = Object(value) === value ? undefined : value;
    fields++;
  }

  /** Nothing is returned once the tree is full. */
  next(key: string, value: unknown): Field | undefined {
    const { latest } = this;
    return latest !== undefined && latest.key === key ? latest : this.branch(key, value);
  }

  /** The index of the shape that ends here, which `object` has. */
  shapeOf(object: object): number {
    this.shape ??= addShape(object, this.path());
    return this.shape;
  }

  private branch(key: string, value: unknown): Field | undefined {
    this.latest = undefined;
    for (const field of this.branches) if (field.key === key) this.latest = field;
    if (this.latest === undefined && fields < MOST_FIELDS) {
      this.latest = new Field(this, key, value);
      this.branches.push(this.latest);
    }
    return this.latest;
  }

  private path(): Field[] {
    return this.previous === undefined ? [] : [...this.previous.path(), this];
  }
}

export function rootOf(type: unknown): Field | undefined {
  const known = ROOTS.get(type);
  if (known !== undefined || typeof type !== 'function' || fields >= MOST_FIELDS) return known;
  return ROOTS.set(type, new Field(undefined, '', undefined)).get(type);
}

function addShape(object: object, path: readonly Field[]): number {
  if (SHAPES.length === MOST_SHAPES || !isOnlyFields(object, path)) return UNSTORABLE;
  const prototype: object = Object.getPrototypeOf(object);
  try {
    return SHAPES.push(compiled(prototype, path)) - 1;
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    return SHAPES.push(interpreted(prototype, path)) - 1;
  }
}

/** Whether it has no state that `for...in` misses: an accessor, a symbol, a private field or a built-in's own. */
function isOnlyFields(object: object, path: readonly Field[]): boolean {
  const prototype: object = Object.getPrototypeOf(object);
  if (prototype !== object.constructor.prototype || Reflect.ownKeys(object).length !== path.length)
    return false;
  for (let at = prototype; at !== Object.prototype; at = Object.getPrototypeOf(at))
    if (at === null || /\[native code\]|\.#\w/.test(String(at.constructor))) return false;
  return path.every(
    ({ key }) => !(key in prototype) && 'value' in Object.getOwnPropertyDescriptor(object, key)!,
  );
}

/** Code of its own lets V8 lay the object out in one piece, and store each field without a search. */
function compiled(prototype: object, path: readonly Field[]): Make {
  const isPlain = prototype === Object.prototype;
  const self = isPlain ? 'object' : 'this';
  const keys = path.map(({ key }) => JSON.stringify(key));
  const stores = keys.map((key, at) => {
    const store = `${self}[${key}] = flags & ${1 << (at & 7)} ? source.value() : usual${at};`;
    return at % 8 === 0 ? `flags = source.byte(); ${store}` : store;
  });
  const filling = `let flags; source.made.push(${self}); ${stores.join('\n')}`;
  const literal = `{ ${keys.map((key) => `${key}: undefined`).join(', ')} }`;
  const body = isPlain
    ? `return (source) => { const object = ${literal}; ${filling} return object; };`
    : `function Made(source) { ${filling} } Made.prototype = prototype; return (source) => new Made(source);`;
  const names = path.map((_, at) => `usual${at}`);
  return new Function('prototype', ...names, `'use strict'; ${body}`)(
    prototype,
    ...path.map(({ usual }) => usual),
  );
}

/** For where code may not be generated. */
function interpreted(prototype: object, path: readonly Field[]): Make {
  return (source) => {
    const object: Record<string, unknown> = Object.create(prototype);
    source.made.push(object);
    let flags = 0;
    for (const [at, { key, usual }] of path.entries()) {
      if (at % 8 === 0) flags = source.byte();
      object[key] = flags & (1 << (at & 7)) ? source.value() : usual;
    }
    return object;
  };
}
