// The format as editors want it. It cannot know the ASN.1 types of values, nor what keys demand of each other.
import { z } from 'zod';
import { STANDARD } from '../../protocol/codec/dialects.ts';
import { initialArgumentOf } from '../play/protocols.ts';
import { scenarioDocument } from './document.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const LINE_WIDTH = 110;

export function jsonSchemaText(): string {
  const schema = z.toJSONSchema(scenarioDocument, { io: 'input', target: 'draft-7' });
  const definitions = schema.definitions as Record<string, Schema>;
  for (const [id, names] of Object.entries(completionNames())) Object.assign(definitions[id]!, names);
  return `${printed(JSON.parse(JSON.stringify(schema, tidy)), '')}\n`;
}

/** Those of phase 4. Others are allowed, since a dialect may add them. */
function completionNames(): Record<string, Schema> {
  const dialect = STANDARD.forPhase(4);
  const keys = (names: string[]): Schema => ({
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, {}])),
  });
  const fieldsOf = (kind: 'MO' | 'MO-SMS' | 'GPRS'): Schema =>
    keys([...initialArgumentOf(kind, dialect).fields.keys()]);
  const operations = dialect.operations.map(({ name }) => name);
  return {
    initialDP: fieldsOf('MO'),
    initialDPSMS: fieldsOf('MO-SMS'),
    initialDPGPRS: fieldsOf('GPRS'),
    component: {
      anyOf: [
        { type: 'string', examples: operations },
        keys([...operations, 'result', 'error', 'oneOf', 'never']),
      ],
    },
  };
}

/** Leaves out what says nothing, and a default in its parsed form, which is not how a user writes it. */
function tidy(key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const isEmpty = key === 'additionalProperties' && Object.keys(value).length === 0;
  if (isEmpty || key === 'propertyNames' || key === 'default') return undefined;
  const { allOf, ...rest } = value as Schema;
  if (rest.enum) return { ...value, type: undefined };
  return allOf?.length === 1 && Object.keys(rest).length === 0 ? allOf[0] : value;
}

/** On one line where it fits. */
function printed(value: unknown, indent: string): string {
  const line = JSON.stringify(value);
  if (typeof value !== 'object' || value === null || indent.length + line.length <= LINE_WIDTH) return line;
  const inner = `${indent} `;
  const isList = Array.isArray(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${inner}${isList ? '' : `${JSON.stringify(key)}: `}${printed(member, inner)}`,
  );
  return `${isList ? '[' : '{'}\n${members.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}
