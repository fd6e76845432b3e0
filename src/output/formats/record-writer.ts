// A hot path: call records as CSV or JSON lines, written straight into a buffer.

import { type CallRecord, RECORD_COLUMNS, TIME_COLUMNS } from '../../analysis/records/columns.ts';
import { type Cell, csvCell, csvRow } from '../../base/csv.ts';
import { isoTime } from '../../base/iso-time.ts';

export interface RecordFormat {
  readonly isJson: boolean;
  /** Whether the records are the built-in gsmSCF's, which knows what it debited. */
  readonly hasDebits: boolean;
}

type Column = readonly [name: string, cellOf: (record: CallRecord) => Cell];

const DEBITED: Column = ['debited', ({ debited = 0 }) => Math.round(debited * 1e6) / 1e6];
/** Far more than a row takes: its longest cells come from a message, which has at most 4 kB. */
const ROW_BYTES = 1 << 17;
const SECOND_BYTES = '2026-01-01T12:00:00.'.length;
const [COMMA, NEWLINE, QUOTE, POINT, ZERO, ZULU] = [0x2c, 0x0a, 0x22, 0x2e, 0x30, 0x5a];
/** The characters that neither CSV, JSON nor a spreadsheet treats specially. A dash is one only at the start. */
const PLAIN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.:-]/.test(String.fromCharCode(code))),
);

export function recordFormatOf(path: string, hasDebits: boolean): RecordFormat {
  return { isJson: /\.jsonl$/i.test(path), hasDebits };
}

export function recordHeading(format: RecordFormat): string {
  return format.isJson ? '' : csvRow(columnsOf(format).map(([name]) => name));
}

function columnsOf({ hasDebits }: RecordFormat): Column[] {
  return [...RECORD_COLUMNS, ...(hasDebits ? [DEBITED] : [])];
}

export class RecordWriter {
  private readonly columns: readonly Column[1][];
  private readonly isTime: readonly boolean[];
  /** In JSON, what stands before each value. */
  private readonly keys: readonly string[] | undefined;
  private readonly write: (bytes: Uint8Array) => void;
  private readonly batchBytes: number;
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private at = 0;
  /** The second of the last time written, and its text up to the decimal point. */
  private second = Number.NaN;
  private readonly secondText = new DataView(new ArrayBuffer(SECOND_BYTES));

  /** `write` gets whole rows, as soon as there are `batchBytes` of them. */
  constructor(format: RecordFormat, write: (bytes: Uint8Array) => void, batchBytes = 1 << 16) {
    const columns = columnsOf(format);
    this.columns = columns.map(([name, cellOf]) => TIME_COLUMNS.get(name) ?? cellOf);
    this.isTime = columns.map(([name]) => TIME_COLUMNS.has(name));
    this.keys = format.isJson ? columns.map(([name], at) => `${at === 0 ? '{' : ''}"${name}":`) : undefined;
    this.write = write;
    this.batchBytes = batchBytes;
    this.bytes = Buffer.allocUnsafe(batchBytes + ROW_BYTES);
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  add(record: CallRecord): void {
    const { columns, keys, bytes } = this;
    for (let column = 0; column < columns.length; column++) {
      const cell = columns[column]!(record);
      if (keys !== undefined) this.ascii(keys[column]!);
      if (typeof cell === 'string') this.text(cell);
      else if (typeof cell !== 'number') this.ascii(keys === undefined ? '' : 'null');
      else if (this.isTime[column]) this.time(cell);
      else this.number(cell);
      bytes[this.at++] = COMMA;
    }
    this.at--;
    if (keys !== undefined) this.ascii('}');
    bytes[this.at++] = NEWLINE;
    if (this.at >= this.batchBytes) this.flush();
  }

  flush(): void {
    if (this.at > 0) this.write(this.bytes.subarray(0, this.at));
    this.at = 0;
  }

  private ascii(text: string): void {
    const { bytes, at } = this;
    for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
    this.at = at + text.length;
  }

  private text(text: string): void {
    const { bytes } = this;
    const isJson = this.keys !== undefined;
    let at = this.at;
    let isPlain = text.charCodeAt(0) === 0x2d ? 0 : 1;
    if (isJson) bytes[at++] = QUOTE;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      isPlain &= code < 128 ? PLAIN[code]! : 0;
      bytes[at++] = code;
    }
    if (isJson) bytes[at++] = QUOTE;
    this.at = isPlain ? at : this.at + bytes.write(isJson ? JSON.stringify(text) : csvCell(text), this.at);
  }

  /** As `isoTime` spells it. */
  private time(micros: number): void {
    const second = Math.floor(micros / 1e6);
    const { view, secondText } = this;
    if (second !== this.second) {
      const text = isoTime(micros);
      // A damaged capture can have a year of more than four digits.
      if (text[SECOND_BYTES - 1] !== '.') {
        this.text(text);
        return;
      }
      for (let at = 0; at < SECOND_BYTES; at++) secondText.setUint8(at, text.charCodeAt(at));
      this.second = second;
    }
    const quote = this.keys === undefined ? '' : '"';
    this.ascii(quote);
    for (let at = 0; at < SECOND_BYTES; at += 4) view.setInt32(this.at + at, secondText.getInt32(at));
    this.at += SECOND_BYTES;
    this.digits((micros - 1e6 * second) | 0, 6);
    this.bytes[this.at++] = ZULU;
    this.ascii(quote);
  }

  /** As `String` spells it. Most are whole millionths, whose digits need no search. */
  private number(value: number): void {
    const whole = value | 0;
    let fraction = Math.round((value - whole) * 1e6) | 0;
    if (value < 0 || (whole * 1e6 + fraction) / 1e6 !== value || whole > 1e8) {
      this.ascii(String(value));
      return;
    }
    let width = 1;
    for (let limit = 10; whole >= limit; limit *= 10) width++;
    this.digits(whole, width);
    if (fraction === 0) return;
    for (width = 6; fraction % 10 === 0; width--) fraction = (fraction / 10) | 0;
    this.bytes[this.at++] = POINT;
    this.digits(fraction, width);
  }

  private digits(value: number, width: number): void {
    const { bytes, at } = this;
    for (let place = width - 1, rest = value; place >= 0; place--, rest = (rest / 10) | 0)
      bytes[at + place] = ZERO + (rest % 10);
    this.at = at + width;
  }
}
