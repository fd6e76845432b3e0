// The keys of a config file: every flag of the command, and the `links` of a link file.
import { z } from 'zod';
import { yamlText } from '../base/yaml.ts';
import { LINK_FILE_SHAPE } from '../transport/link-file.ts';
import { type Flag, type FlagValue, isRepeatable, itemsOf } from './flag.ts';

/** `config` names the file, and so is no key of it. */
export function configSchemaOf(flags: readonly Flag[]): z.ZodObject<Record<string, z.ZodType>> {
  const keys = flags
    .filter(({ name }) => name !== 'config')
    .map((flag) => [
      flag.name,
      (LINK_FILE_SHAPE[flag.name] ?? schemaOf(flag).optional()).meta({ description: flag.help }),
    ]);
  return z.strictObject({ ...Object.fromEntries(keys), links: LINK_FILE_SHAPE.links });
}

/** For editors. */
export function configJsonSchema(command: string, flags: readonly Flag[]): string {
  const schema = z.toJSONSchema(configSchemaOf(flags), { io: 'input', target: 'draft-7' });
  return `${JSON.stringify({ title: `A file for capwire ${command} --config`, ...schema }, undefined, 2)}\n`;
}

function schemaOf(flag: Flag): z.ZodType<FlagValue> {
  const { takes, choices } = flag;
  if (takes === 'nothing') return z.boolean();
  const written = choices?.flatMap((choice) => (/^\d+$/.test(choice) ? [Number(choice), choice] : [choice]));
  const one = choices ? yamlText.pipe(z.enum(choices)).meta({ enum: written }) : yamlText;
  // The scenario's own reader checks one that is written in place.
  if (flag.value === 'scenario')
    return z.union([one, z.record(z.string(), z.unknown()).transform(() => true)]);
  if (takes === 'one or none') return z.union([one, z.boolean()]);
  if (!isRepeatable(flag)) return one;
  return z.union([one, z.array(one)]).transform((texts) => itemsOf(flag, [texts].flat()));
}
