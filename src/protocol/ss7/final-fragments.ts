import { sameBytes } from '../../base/bytes.ts';

const REMEMBERED = 256;
const PATIENCE_MS = 1000;

/**
 * The piece that completed each of the latest reassemblies. A mirror port shows it twice, and the copy
 * would wait to be joined to the next message that has the same reference.
 */
export class FinalFragments {
  private readonly pieces = new Map<string, { position: number; data: Uint8Array; time: number }>();

  add(key: string, position: number, data: Uint8Array, time: number): void {
    this.pieces.delete(key);
    this.pieces.set(key, { position, data, time });
    if (this.pieces.size > REMEMBERED) this.pieces.delete(this.pieces.keys().next().value!);
  }

  has(key: string, position: number, data: Uint8Array, now: number): boolean {
    const piece = this.pieces.get(key);
    return piece?.position === position && now - piece.time < PATIENCE_MS && sameBytes(piece.data, data);
  }
}
