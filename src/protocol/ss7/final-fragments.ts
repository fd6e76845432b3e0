import { sameBytes } from '../../base/bytes.ts';

const REMEMBERED = 256;
const TIMEOUT_MS = 1000;

/**
 * The fragment that completed each of the latest reassemblies. A mirror port shows it twice, and the copy
 * would wait to be joined to the next message that has the same reference.
 */
export class FinalFragments {
  private readonly fragments = new Map<string, { position: number; data: Uint8Array; time: number }>();

  add(key: string, position: number, data: Uint8Array, time: number): void {
    this.fragments.delete(key);
    this.fragments.set(key, { position, data, time });
    if (this.fragments.size > REMEMBERED) this.fragments.delete(this.fragments.keys().next().value!);
  }

  has(key: string, position: number, data: Uint8Array, now: number): boolean {
    const fragment = this.fragments.get(key);
    return (
      fragment?.position === position && now - fragment.time < TIMEOUT_MS && sameBytes(fragment.data, data)
    );
  }
}
