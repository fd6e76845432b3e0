import { CodecError } from '../../asn1/ber/error.ts';
import type { JsonOptions } from '../../protocol/codec/to-json.ts';
import { toTree } from '../../protocol/codec/to-tree.ts';
import type { Format } from '../printers/row.ts';
import { block } from './text.ts';

/** Every field under the heading of its message, with its offset in the TCAP octets and its length. */
export function treeFormat(options: JsonOptions): Format {
  return (row, result) => {
    const heading = block(row, result, [], options.raw === true);
    if (result instanceof CodecError) return `${heading}\n`;
    return `${heading}${toTree(row.captured.tcap, 'partial' in result ? result.partial : result, options)}\n\n`;
  };
}
