/** A tag's class and number in one integer. A context-specific tag is just its number. */
export type Tag = number;

export const PRIVATE = 1 << 24;
export const UNIVERSAL = 2 << 24;
export const APPLICATION = 3 << 24;
export const MAX_TAG_NUMBER = 2 ** 21 - 1;

export const BOOLEAN = UNIVERSAL | 1;
export const INTEGER = UNIVERSAL | 2;
export const BIT_STRING = UNIVERSAL | 3;
export const OCTET_STRING = UNIVERSAL | 4;
export const NULL = UNIVERSAL | 5;
export const OBJECT_IDENTIFIER = UNIVERSAL | 6;
export const EXTERNAL = UNIVERSAL | 8;
export const ENUMERATED = UNIVERSAL | 10;
export const SEQUENCE = UNIVERSAL | 16;
export const SET = UNIVERSAL | 17;

const CLASS_NAMES = ['', 'PRIVATE ', 'UNIVERSAL ', 'APPLICATION '];

export function tagText(tag: Tag): string {
  return `[${CLASS_NAMES[tag >> 24]}${tag & MAX_TAG_NUMBER}]`;
}

export function parseTag(text: string): Tag | undefined {
  const [, name = '', number] = /^\[(PRIVATE |UNIVERSAL |APPLICATION )?(\d+)\]$/.exec(text) ?? [];
  return Number(number) <= MAX_TAG_NUMBER ? (CLASS_NAMES.indexOf(name) << 24) | Number(number) : undefined;
}

/** The identifier octets (X.690 8.1.2) as one big-endian number, which is how the writer takes them. */
export function identifierOf(tag: Tag, constructed: boolean): number {
  const number = tag & MAX_TAG_NUMBER;
  const first = (((tag >> 24) ^ 2) << 6) | (constructed ? 0x20 : 0);
  if (number < 31) return first | number;
  let identifier = first | 31;
  for (const shift of [14, 7]) {
    if (number >> shift > 0) identifier = identifier * 256 + (0x80 | ((number >> shift) & 127));
  }
  return identifier * 256 + (number & 127);
}
