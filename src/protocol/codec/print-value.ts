// Values as JSON text. Each type gets a printer once, so that no object is built on the way.
import type { BitString } from '../../asn1/ber/values.ts';
import type { Type } from '../../asn1/compiler/schema.ts';
import { READABLE } from '../values/index.ts';
import type { Readable } from '../values/readable.ts';
import { CLOSE_OBJECT, type JsonWriter, Literal, OPEN_OBJECT, printPlain } from './json-writer.ts';
import { RecentTexts } from './recent-texts.ts';
import { isRecord } from './walk-value.ts';

export type Printer = (out: JsonWriter, value: unknown, siblings?: Record<string, unknown>) => void;

const printers = { raw: new WeakMap<Type, Printer>(), readable: new WeakMap<Type, Printer>() };

export function printerOf(type: Type, raw: boolean): Printer {
  const made = raw ? printers.raw : printers.readable;
  let printer = made.get(type);
  if (printer === undefined) {
    printer = makePrinter(type, raw);
    made.set(type, printer);
  }
  return printer;
}

export function readableOf({ names }: Type): Readable | undefined {
  const name = names.find((it) => READABLE.has(it));
  return name === undefined ? undefined : READABLE.get(name);
}

/** The names of the bits that are set, or the number of one that has no name. */
export function setBits({ named }: Type, { value, length }: BitString): (string | number)[] {
  const set = Array.from({ length }, (_, bit) => bit).filter((bit) => value[bit >> 3]! & (128 >> (bit & 7)));
  return set.map((bit) => [...named].find(([, number]) => number === bit)?.[0] ?? bit);
}

function makePrinter(type: Type, raw: boolean): Printer {
  switch (type.kind) {
    case 'containing': {
      const contents = printerOf(type.of, raw);
      if (type.of.kind === 'octets') return contents;
      return (out, value) => (value instanceof Uint8Array ? out.hex(value) : contents(out, value));
    }
    case 'list': {
      const item = printerOf(type.of, raw);
      return (out, value) => (Array.isArray(value) ? out.list(value, item) : out.plain(value));
    }
    case 'sequence':
    case 'choice':
    case 'open':
      return fieldsPrinter(type, raw);
    case 'octets': {
      const readable = raw ? undefined : readableOf(type);
      return readable === undefined ? printPlain : readablePrinter(readable);
    }
    case 'bits':
      return raw || type.named.size === 0 ? printPlain : bitsPrinter(type);
    default:
      return printPlain;
  }
}

function readablePrinter(readable: Readable): Printer {
  // A kind that looks at its siblings may read the same octets in two ways.
  const recent = readable.read.length === 1 ? new RecentTexts() : undefined;
  return (out, value, siblings) => {
    if (!(value instanceof Uint8Array)) return out.plain(value);
    if (recent?.repeat(out, value, 0)) return;
    out.plain(readable.read(value, siblings) ?? value);
    recent?.keep(out);
  };
}

function bitsPrinter(type: Type): Printer {
  const recent = new RecentTexts();
  return (out, value) => {
    if (!isBits(value)) return out.plain(value);
    if (recent.repeat(out, value.value, value.length)) return;
    out.plain({ ...value, names: setBits(type, value) });
    recent.keep(out);
  };
}

function isBits(value: unknown): value is BitString {
  return isRecord(value) && value.value instanceof Uint8Array;
}

interface Member {
  name: string;
  label: Literal;
  print: Printer;
}

function fieldsPrinter(type: Type, raw: boolean): Printer {
  /** Those met so far, in that order, which is mostly the order of the next value too. */
  const members: Member[] = [];
  const placeOf = (name: string): number => {
    for (let place = 0; place < members.length; place++) if (members[place]!.name === name) return place;
    const field = type.fields.get(name);
    if (field === undefined) return -1;
    const label = new Literal(`,${JSON.stringify(name)}:`);
    return members.push({ name, label, print: printerOf(field.type, raw) }) - 1;
  };
  return (out, value) => {
    if (!isRecord(value)) return out.plain(value);
    const start = out.at;
    let next = 0;
    for (const name in value) {
      const item = value[name];
      if (item === undefined) continue;
      const place = next < members.length && members[next]!.name === name ? next : placeOf(name);
      next = place + 1;
      if (place < 0) {
        out.member(name, item);
      } else {
        const { label, print } = members[place]!;
        out.literal(label);
        print(out, item, value);
      }
    }
    out.enclose(start, OPEN_OBJECT, CLOSE_OBJECT);
  };
}
