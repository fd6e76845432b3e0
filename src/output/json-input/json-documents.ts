// The JSON values in a text: one to a line as `decode` prints them, or spread out as jq and editors do.
import { InputError, messageOf } from '../../base/errors.ts';
import { encodingOf } from '../../base/text.ts';
import type { Source } from '../../capture/files/source.ts';

export type Document = { line: number; value: unknown } | { line: number; fault: string };

const MAX_CHARACTERS = 16 << 20;

/** In batches, each as soon as it is read. The items of a list count one by one. */
export async function* jsonDocuments({ name, head, chunks }: Source): AsyncGenerator<Document[]> {
  const decoder = new TextDecoder(encodingOf(head));
  const splitter = new DocumentSplitter();
  let rest = '';
  for await (const chunk of chunks) {
    // A return at the very end may be the first half of a line end.
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r?\n|\r(?!$)/);
    rest = lines.pop()!;
    yield lines.flatMap((line) => splitter.add(line));
    if (rest.length + splitter.size > MAX_CHARACTERS) {
      throw new InputError(`${name}: a JSON value is longer than 16 MB; give one message to a line`);
    }
  }
  yield [...splitter.add(rest), ...splitter.flush()];
}

class DocumentSplitter {
  private line = 0;
  private firstLine = 0;
  private text = '';
  private depth = 0;

  get size(): number {
    return this.text.length;
  }

  add(given: string): Document[] {
    this.line++;
    // Files joined end to end have a byte-order mark at each joint.
    const line = given.replace(/^\ufeff/, '');
    if (line.trim() === '' && this.text === '') return [];
    const beginsAnew = line.startsWith('{"') && this.text.startsWith('{"');
    const documents = beginsAnew ? this.flush() : [];
    if (this.text === '') this.firstLine = this.line;
    this.text += `${line}\n`;
    for (const bracket of line.replace(/"(?:[^"\\]|\\.)*"?|[^"{}[\]]+/g, '')) {
      this.depth += bracket === '{' || bracket === '[' ? 1 : -1;
    }
    return this.depth > 0 ? documents : [...documents, ...this.flush()];
  }

  flush(): Document[] {
    const [text, line] = [this.text, this.firstLine];
    this.text = '';
    this.depth = 0;
    try {
      return text === '' ? [] : [JSON.parse(text)].flat().map((value: unknown) => ({ line, value }));
    } catch (error) {
      return [{ line, fault: `this is not JSON (${messageOf(error).split('\n')[0]})` }];
    }
  }
}
