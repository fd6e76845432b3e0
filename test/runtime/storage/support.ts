import { onTestFinished } from 'vitest';
import { ObjectStore } from '../../../src/runtime/storage/object-store.ts';
import { isShared } from '../../../src/runtime/storage/shared.ts';

/** The host is spared, since it notes that it is stored, and guards itself. */
function freeze(value: unknown, host: object): void {
  if (typeof value !== 'object' || value === null || isShared(value) || ArrayBuffer.isView(value)) return;
  if (value === host || Object.isFrozen(value)) return;
  const inner = Object.values(value);
  if (value instanceof Map || value instanceof Set) {
    inner.push(...value.values());
    for (const name of ['set', 'add', 'delete', 'clear'])
      Object.defineProperty(value, name, { value: undefined });
  }
  Object.freeze(value);
  for (const each of inner) freeze(each, host);
}

/**
 * For the rest of a test, counts the calls that are stored, and freezes the objects that they leave behind.
 * A change to one that was shared after all, or held from outside, then throws.
 */
export function freezeWhatIsStored(): { made: number; refused: number } {
  const stores = { made: 0, refused: 0 };
  const { put } = ObjectStore.prototype;
  ObjectStore.prototype.put = function (root) {
    const address = put.call(this, root);
    stores[address === 0 ? 'refused' : 'made']++;
    if (address !== 0) for (const field of Object.values(root)) freeze(field, root);
    return address;
  };
  onTestFinished(() => {
    ObjectStore.prototype.put = put;
  });
  return stores;
}
