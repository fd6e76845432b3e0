import { InputError } from '../../base/errors.ts';
import { encodingOf } from '../../base/text.ts';
import type { Dissection } from '../carriers/dissection.ts';
import { HexLines } from './hex-lines.ts';
import type { HexMode } from './pasted-layer.ts';

/** Room for the largest frame at five characters an octet. */
const MAX_LINE_CHARACTERS = 1 << 20;

/** Cuts the chunks of a text file into lines of hex. */
export class HexFile {
  private readonly name: string;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private readonly lines: HexLines;
  private rest = '';
  private endedInReturn = false;

  constructor(name: string, head: Uint8Array, scan: Dissection, mode: HexMode) {
    this.name = name;
    this.decoder = new TextDecoder(encodingOf(head));
    this.lines = new HexLines(scan, mode, (fault) => {
      return new InputError(`${name} is not a capture, nor lines of hex (${fault})`);
    });
  }

  push(chunk: Uint8Array): void {
    const text = this.decoder.decode(chunk, { stream: true });
    const lines = (this.endedInReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    this.endedInReturn = text.endsWith('\r');
    lines[0] = this.rest + lines[0];
    if (lines[0].length > MAX_LINE_CHARACTERS) {
      throw new InputError(`${this.name} is not a capture, and has a line too long for hex: over 1 MB`);
    }
    this.rest = lines.pop()!;
    for (const line of lines) this.lines.add(line);
  }

  end(): void {
    this.lines.add(this.rest);
    this.lines.end();
  }
}
