import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../base/errors.ts';
import type { YamlFile } from '../../base/yaml.ts';
import type { Path } from '../../base/yaml-mistakes.ts';

/** A place in a scenario, where mistakes can be noted. */
export class Place {
  private readonly file: YamlFile;
  private readonly path: Path;

  constructor(file: YamlFile, path: Path = []) {
    this.file = file;
    this.path = path;
  }

  at(...steps: PropertyKey[]): Place {
    return new Place(this.file, [...this.path, ...steps]);
  }

  /** What the file has here. */
  get written(): unknown {
    return this.file.valueAt(this.path);
  }

  /** An item of a list, which may have been written alone. */
  item(index: number): Place {
    return Array.isArray(this.written) ? this.at(index) : this;
  }

  complain(message: string): undefined {
    this.file.complain(this.path, message);
  }

  note(message: string): void {
    this.file.note(this.path, message);
  }

  /** Of several ways to read what is here, the first that finds the fewest mistakes. */
  bestFit<T>(guesses: readonly T[], read: (guess: T) => void): T {
    let best: T = guesses[0]!;
    let least = Infinity;
    for (const guess of guesses) {
      const count = least === 0 ? 0 : this.file.trial(() => read(guess));
      if (count < least) [best, least] = [guess, count];
    }
    return best;
  }

  /** Notes what was wrong with a file that is named here. */
  complainOfFile(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    for (const line of error.message.split('\n')) this.complain(line);
  }

  /** A file's name counts from the scenario's folder. */
  pathOf(name: string): string {
    return isAbsolute(name) ? name : join(dirname(this.file.name), name);
  }

  /**
   * Notes the mistakes of a section, and gives what is valid in it, with defaults for the rest. So the
   * checks that follow can run, and all mistakes are reported at once.
   */
  parseLeniently<Section extends z.ZodObject>(section: Section): z.output<Section> {
    const whole = this.file.check(section, this.path);
    return (whole ?? validPart(section, isMapping(this.written) ? this.written : {})) as z.output<Section>;
  }
}

/** A key with a mistake gets its default or is left out. An item with one leaves a hole, so the rest keep their places. */
function validPart(schema: z.core.$ZodType, written: unknown): unknown {
  const { success, data } = z.safeParse(schema, written);
  if (success || written === undefined) return data;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)
    return validPart(schema.unwrap(), written) ?? validPart(schema, undefined);
  if (schema instanceof z.ZodUnion)
    return schema.options.map((option) => validPart(option, written)).find((part) => part !== undefined);
  if (schema instanceof z.ZodObject && isMapping(written)) {
    const fields = Object.entries<z.ZodType>(schema.shape);
    return Object.fromEntries(fields.map(([key, field]) => [key, validPart(field, written[key])]));
  }
  if (!(schema instanceof z.ZodArray)) return validPart(schema, undefined);
  const items: unknown[] = [];
  for (const [at, item] of [written].flat().entries()) {
    const part = validPart(schema.element, item);
    if (part !== undefined) items[at] = part;
  }
  return items.length > 0 ? items : undefined;
}

export function isMapping(written: unknown): written is Record<string, unknown> {
  return typeof written === 'object' && written !== null && !Array.isArray(written);
}
