// Tells the fields of the standards from those that a user's dialect adds, whose meaning we do not know.

import type { Kind, Type } from '../asn1/compiler/schema.ts';
import { STANDARD } from '../protocol/codec/dialects.ts';

const leaves = new Set<string>();

export function isStandardField(kind: Kind, name: string): boolean {
  if (leaves.size === 0) {
    for (const { schema } of STANDARD.all()) {
      for (const typeName in schema.definitions.types) collect(schema.type(typeName));
    }
  }
  return leaves.has(`${kind} ${name}`);
}

function collect(type: Type, name?: string): void {
  if (type.of) collect(type.of, name);
  else if (name !== undefined) leaves.add(`${type.kind} ${name}`);
  for (const field of type.fields.values()) collect(field.type, field.name);
}
