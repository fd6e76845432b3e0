import { z } from 'zod';
import { YamlFile } from '../base/yaml.ts';
import { type Given, LINK_KEYS, type LinkKey } from './link-keys.ts';

const text = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const one = text.transform((value) => [value]);
const several = z.union([one, z.array(text)]);

const LISTS: readonly string[] = ['target', 'routing-context'] satisfies LinkKey[];
/** The settings that hold for all of a run's links. */
const SHARED: readonly LinkKey[] = ['listen', 'link-wait', 'variant', 'verbose'];

const SHAPE = Object.fromEntries(
  Object.keys(LINK_KEYS).map((key) => [key, (LISTS.includes(key) ? several : one).optional()]),
);
const LINKS = z.array(z.strictObject(SHAPE)).min(1);

export interface LinkFile {
  /** Its mistakes wait here for those that are found in the values. */
  readonly yaml: YamlFile;
  readonly given: Given;
  /** The entries of `links`, if it has that. */
  readonly links: readonly Given[];
}

/** The sound keys of a faulty file are read too, so that all its mistakes can be told at once. */
function soundKeys(value: unknown): Given {
  const lenient = Object.entries(SHAPE).map(([key, schema]) => [key, schema.catch(undefined)]);
  return z.object(Object.fromEntries(lenient)).safeParse(value).data ?? {};
}

/** A link file's settings as text. */
export function readLinkFile(path: string): LinkFile {
  const yaml = new YamlFile(path);
  yaml.check(z.strictObject({ ...SHAPE, links: LINKS.optional() }));
  const given = soundKeys(yaml.value);
  const entries = (yaml.value as { links?: unknown }).links;
  const links = Array.isArray(entries) ? entries.map(soundKeys) : [];
  for (const key of ['target', 'listen'] as const)
    if (given[key] && links.length > 0) yaml.complain([key], 'give either this or links, not both');
  for (const [index, link] of links.entries()) {
    if (!link.target?.length) yaml.complain(['links', index], 'each link needs a target');
    for (const key of SHARED.filter((shared) => link[shared]))
      yaml.complain(['links', index, key], 'it cannot differ from link to link: give it outside the list');
  }
  return { yaml, given, links };
}
