import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ObjectStore } from '../../../src/runtime/storage/object-store.ts';
import { shared } from '../../../src/runtime/storage/shared.ts';

function again<Value extends object>(value: Value): Value {
  const store = new ObjectStore();
  const address = store.put(value);
  expect(address).toBeGreaterThan(0);
  return store.take(address) as Value;
}

class Party {
  other: Party | undefined = undefined;
  notes: unknown;

  constructor(notes: unknown) {
    this.notes = notes;
  }
}

test('any data comes back as it was, in whatever order it is taken', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        undefined,
        null,
        true,
        false,
        0,
        -0,
        2 ** 27 - 1,
        2 ** 27,
        2 ** 31,
        -Infinity,
        'active',
      ),
      fc.integer(),
      fc.double(),
      fc.string({ unit: 'binary' }),
      fc.uint8Array({ maxLength: 200, size: 'max' }),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(tie('value'), { maxLength: 4 }).map((items) => new Set(items)),
      fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 2 }).map((pairs) => new Map(pairs)),
      fc.dictionary(fc.constantFrom('a', '7', '"]; \\\u2028'), tie('value'), { noNullPrototype: true }),
      tie('value').map((notes) => new Party(notes)),
    ),
  }));
  const store = new ObjectStore();
  const property = fc.property(fc.array(fc.tuple(value, fc.nat())), (drawn) => {
    const stored = drawn.map(([each, turn]) => ({ root: [each], turn, address: store.put([each]) }));
    for (const { root, address } of stored.sort((a, b) => a.turn - b.turn))
      expect(store.take(address)).toStrictEqual(root);
    expect(store.bytes).toBe(0);
  });
  fc.assert(property);
});

test('identities and cycles are kept, and what is shared is held only while it is stored', () => {
  const [settings, find, octets] = [shared({ calls: 0 }), shared(() => 1), Uint8Array.of(1)];
  const caller = new Party([octets, settings, find]);
  caller.other = Object.assign(new Party([octets]), { other: caller });
  const store = new ObjectStore();
  const addresses = [store.put(caller), store.put(caller)];
  const copy = store.take(addresses[0]!) as Party;
  const [own, theirs] = [copy.notes, copy.other!.notes] as [unknown[], unknown[]];
  expect(copy).not.toBe(caller);
  expect([
    copy.other!.other === copy,
    own[0] === theirs[0],
    own[1] === settings,
    own[2] === find,
  ]).not.toContain(false);
  expect(store.sharedObjects).toBe(2);
  store.take(addresses[1]!);
  expect(store.sharedObjects).toBe(0);
});

test('where code may not be generated, the objects are the same', () => {
  class Wide extends Party {}
  const wide = () => Object.assign(new Wide(1), { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: [8] });
  const generate = vi.spyOn(globalThis, 'Function').mockImplementation(function refuse() {
    throw new EvalError('Code generation from strings disallowed for this context');
  });
  const values = [wide(), Object.assign(wide(), { b: 0, g: 'other' })];
  const store = new ObjectStore();
  const address = store.put(values);
  const attempts = generate.mock.calls.length;
  generate.mockRestore();
  expect([attempts, store.take(address)]).toStrictEqual([1, values]);
});

class Secret {
  #value = 1;
  next(): number {
    return this.#value++;
  }
}

test.each<[string, unknown]>([
  ['a closure', () => 1],
  ['a generator', (function* steps() {})()],
  ['an iterator', [1].values()],
  ['a promise', Promise.resolve()],
  ['a WeakMap', new WeakMap()],
  ['a Date', new Date(0)],
  ['a kind of Map', new (class extends Map {})()],
  ['a Buffer', Buffer.of(1)],
  ['a private field', new Secret()],
  ['a getter', Object.defineProperty({}, 'read', { get: () => 1, enumerable: true })],
  ['a hidden field', Object.defineProperty({ shown: 1 }, 'hidden', { value: 1 })],
  ['a field named by a symbol', { named: 1, [Symbol.iterator]: 1 }],
  ['a field named __proto__', JSON.parse('{"__proto__": 1}')],
  ['no prototype', Object.create(null)],
  ['a bigint', 1n],
  ['too many octets', new Uint8Array(20_000)],
  ['too many numbers', new Array(5000).fill(0.5)],
  ['too many objects', Array.from({ length: 600 }, () => [])],
])('what holds %s is refused, and leaves nothing behind', (_, value) => {
  const store = new ObjectStore();
  expect([store.put([shared({}), new Party(value)]), store.bytes, store.sharedObjects]).toEqual([0, 0, 0]);
});

test('names still come back when there are more than are kept once', () => {
  const names = Array.from({ length: 3000 }, (_, at) => `name ${at}`);
  for (const part of [names.slice(0, 1500), names.slice(1500)]) expect(again(part)).toEqual(part);
});
