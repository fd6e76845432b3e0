// Between the parts that a scenario writes and the components of a dialogue.

import type { Type } from '../../asn1/compiler/schema.ts';
import { valueFromJson } from '../../protocol/codec/from-json.ts';
import { valueToJson } from '../../protocol/codec/to-json.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { Component } from '../../protocol/tcap/message.ts';
import type { Part } from '../scenario.ts';
import { filled, hasPlaceholders, type Identities } from './placeholders.ts';

/** The type of the part's value, if it has one. */
export function typeOfPart({ kind, name }: Part, dialect: Dialect): Type | undefined {
  const typeName =
    kind === 'error'
      ? dialect.error(name)?.parameter
      : dialect.operation(name)?.[kind === 'invoke' ? 'argument' : 'result'];
  return typeName === undefined ? undefined : dialect.schema.type(typeName);
}

/** Makes a codec value for each call. One without placeholders is made once. */
export function templateOf(type: Type | undefined, json: unknown): (who: Identities) => unknown {
  if (type === undefined || json === undefined) return () => undefined;
  if (hasPlaceholders(json)) return (who) => valueFromJson(type, filled(json, who));
  const value = valueFromJson(type, json);
  return () => value;
}

/** A received component as a part. Its value is a copy, and is made only if it is `wanted`. */
export function partOf(component: Component, dialect: Dialect, wanted: (part: Part) => boolean): Part {
  const [part, value] = opened(component);
  const type = value !== undefined && wanted(part) ? typeOfPart(part, dialect) : undefined;
  if (type) part.value = valueToJson(type, value);
  return part;
}

function opened(component: Component): [Part, value: unknown] {
  switch (component.type) {
    case 'invoke':
      return [{ kind: 'invoke', name: component.operation ?? 'an unknown operation' }, component.argument];
    case 'returnError':
      return [{ kind: 'error', name: component.error ?? 'unknown' }, component.parameter];
    case 'reject':
      return [{ kind: 'error', name: `reject ${Object.values(component.problem)[0]}` }, undefined];
    case 'malformed':
      return [{ kind: 'error', name: 'malformed' }, undefined];
    default:
      return [{ kind: 'result', name: component.operation ?? 'unknown' }, component.result];
  }
}

export const isNamedAs = (a: Part, b: Part): boolean => a.kind === b.kind && a.name === b.name;

export function matches(pattern: Part, heard: Part, who: Identities): boolean {
  return (
    isNamedAs(pattern, heard) &&
    (pattern.value === undefined || holds(heard.value, filled(pattern.value, who)))
  );
}

/** Whether all that the pattern gives is in the value. An item of a list may stand anywhere in it. */
function holds(value: unknown, pattern: unknown): boolean {
  if (typeof pattern !== 'object' || pattern === null) return value === pattern;
  if (Array.isArray(pattern))
    return Array.isArray(value) && pattern.every((wanted) => value.some((item) => holds(item, wanted)));
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(pattern).every(([key, wanted]) =>
    holds((value as Record<string, unknown>)[key], wanted),
  );
}

export function describePart({ kind, name }: Part): string {
  if (kind === 'invoke') return name;
  return kind === 'result' ? `the result of ${name}` : `${kind} ${name}`.trim();
}

/** A part with its value, for the detail of a failure. */
export function showPart(part: Part): string {
  return part.value === undefined
    ? describePart(part)
    : `${describePart(part)} ${JSON.stringify(part.value)}`;
}
