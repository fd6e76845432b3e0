import { concat } from '../../base/bytes.ts';
import { type HexMode, Pasted } from './pasted-layer.ts';

/** The most lines of one message, and how many may pass before its layer shows. */
const MAX_LINES = 512;
const MAX_PROBE_LINES = 96;
const MAX_PROBE_BYTES = 400;
const MAX_BYTES = 1 << 14;

interface Line {
  number: number;
  pasted: Pasted;
}

/** Joins lines without offsets where the lengths in the first ask for the rest. Any other line stands alone. */
export class WrappedLines {
  private readonly mode: HexMode;
  private readonly emit: (line: number, message: Pasted) => void;
  private readonly lines: Line[] = [];
  /** The first `count` lines as one. */
  private joined: Pasted | undefined;
  private count = 0;

  constructor(mode: HexMode, emit: (line: number, message: Pasted) => void) {
    this.mode = mode;
    this.emit = emit;
  }

  add(number: number, bytes: Uint8Array): void {
    this.lines.push({ number, pasted: new Pasted(bytes, this.mode) });
    this.advance();
  }

  flush(): void {
    while (this.joined) {
      this.emitMessage(this.joined);
      this.advance();
    }
  }

  private advance(): void {
    while (this.count < this.lines.length) {
      const next = this.lines[this.count]!.pasted;
      const joined = this.joined;
      if (joined && (joined.isPeerOf(next) || this.isOverLimit(joined))) {
        this.emitMessage(joined);
        continue;
      }
      this.joined = joined ? new Pasted(concat([joined.bytes, next.bytes]), this.mode) : next;
      this.count++;
      if (this.joined.missing <= 0) this.emitMessage(this.joined);
    }
  }

  private isOverLimit({ shape, bytes }: Pasted): boolean {
    if (shape) return this.count >= MAX_LINES || bytes.length > MAX_BYTES;
    return this.count >= MAX_PROBE_LINES || bytes.length > MAX_PROBE_BYTES;
  }

  /** Gives out the joined lines if they belong together, else only the first. */
  private emitMessage(joined: Pasted): void {
    const belongs = joined.missing === 0 || (joined.shape !== undefined && !joined.isExact && this.isEven());
    const first = this.lines[0]!;
    this.lines.splice(0, belongs ? this.count : 1);
    this.emit(first.number, belongs ? joined : first.pasted);
    this.joined = undefined;
    this.count = 0;
  }

  /** Whether the lines are as a program wraps them: all as long as the first, but for the last. */
  private isEven(): boolean {
    const lengths = this.lines.slice(0, this.count).map(({ pasted }) => pasted.bytes.length);
    return lengths.every((length, at) =>
      at < this.count - 1 ? length === lengths[0] : length <= lengths[0]!,
    );
  }
}
