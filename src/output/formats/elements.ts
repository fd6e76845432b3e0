// Finds elements of operations by name, wherever in a message they are.

import { fieldsOf } from '../../analysis/fields.ts';
import type { TypeSyntax } from '../../asn1/compiler/syntax.ts';
import type { Cell } from '../../base/csv.ts';
import { type JsonOptions, toJson } from '../../protocol/codec/to-json.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { Printable } from '../printers/row.ts';

type Path = readonly string[];

export function elementNames({ schema }: Dialect): string[] {
  const namesIn = (type: TypeSyntax | undefined): string[] => {
    if (type === undefined) return [];
    return [
      ...(type.fields ?? []).flatMap((field) => [field.name, ...namesIn(field.type)]),
      ...namesIn(type.of),
    ];
  };
  return Object.values(schema.definitions.types).flatMap(namesIn);
}

/** A cell for each path, with a space between the values where the message has several. */
export function elementCells(
  message: Printable,
  paths: readonly (Path | undefined)[],
  options: JsonOptions,
): Cell[] {
  if (paths.every((path) => path === undefined)) return [];
  const json = toJson('partial' in message ? message.partial : message, options);
  return paths.map((path) => {
    const cells = path === undefined ? [] : find(json.tcap ?? json, path).map(cellOf);
    return cells.length > 1 ? cells.join(' ') : cells[0];
  });
}

/** Each step of a path may lie at any depth under the one before. */
function find(value: unknown, path: Path): unknown[] {
  if (path.length === 0) return Array.isArray(value) ? value : [value];
  return Object.entries(fieldsOf(value)).flatMap(([key, item]) =>
    find(item, key === path[0] ? path.slice(1) : path),
  );
}

/** A number is its digits, a NULL is `true`, and a CHOICE is its alternative. */
function cellOf(value: unknown): Cell {
  if (typeof value !== 'object' || value === null) return (value ?? true) as Cell;
  const { digits, text } = fieldsOf(value);
  const members = Object.values(value);
  const simple = digits ?? text ?? (members.length === 1 && members[0] !== null ? members[0] : undefined);
  return simple === undefined ? JSON.stringify(value) : cellOf(simple);
}
