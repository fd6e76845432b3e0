import { InputError } from '../../base/errors.ts';
import { wholeNumberOf } from '../../base/number.ts';

/** The national forms of MTP3 labels and SCCP addresses. */
export const VARIANTS = ['itu', 'ansi', 'china', 'japan'] as const;
export type Variant = (typeof VARIANTS)[number];

export const POINT_CODE_BITS: Readonly<Record<Variant, number>> = { itu: 14, ansi: 24, china: 24, japan: 16 };

/** The widths of the three fields, most significant first. */
const FIELD_BITS: Readonly<Record<Variant, readonly number[]>> = {
  itu: [3, 8, 3],
  ansi: [8, 8, 8],
  china: [8, 8, 8],
  japan: [7, 4, 5],
};

/** A point code written as a number (decimal or 0x…) or as its variant's three fields, with dashes or dots. */
export function parsePointCode(text: string, variant: Variant): number {
  const widths = FIELD_BITS[variant];
  const most = 2 ** POINT_CODE_BITS[variant] - 1;
  // `2.0` is two fields of three, not the number 2.
  const plain = text.includes('.') ? undefined : wholeNumberOf(text, 0, most);
  if (plain !== undefined) return plain;
  const fields = /^\d+([-.])\d+\1\d+$/.test(text) ? text.split(/[-.]/).map(Number) : [];
  if (fields.length > 0 && fields.every((field, index) => field < 2 ** widths[index]!)) {
    return fields.reduce((code, field, index) => (code << widths[index]!) | field, 0);
  }
  const highest = widths.map((bits) => 2 ** bits - 1).join('-');
  throw new InputError(
    `${text} is no point code of variant ${variant}: give 0 to ${most}, or 0-0-0 to ${highest}`,
  );
}
