// `--config`: a whole test in one file. What the command line or the program gives wins over it.
import { basename, dirname } from 'node:path';
import type { z } from 'zod';
import { attemptAll, InputError } from '../base/errors.ts';
import { YamlFile } from '../base/yaml.ts';
import type { Path } from '../base/yaml-mistakes.ts';
import { readCodecOptions } from '../capture/codec-options.ts';
import { type Dialects, STANDARD } from '../protocol/codec/dialects.ts';
import { type LinkFile, linkFileIn, overlay, readLinkFile } from '../transport/link-file.ts';
import { LINK_KEYS } from '../transport/link-keys.ts';
import { linkSettingsOf } from '../transport/link-options.ts';
import { withPathFrom } from './config-paths.ts';
import { configSchemaOf } from './config-schema.ts';
import { checkValue } from './config-values.ts';
import { areInConflict, type Flag, type FlagValue, type FlagValues, keyOf } from './flag.ts';
import { isSet } from './program-options.ts';

/** Without one of these, planning the run would find mistakes that are not there. */
const NEEDED_TO_PLAN = ['scenario', 'capture', 'from', 'dialect', 'phase', 'as', 'link'];
const NEEDED_FOR_THE_SHAPE = ['rate', 'stage', 'duration', 'calls', 'concurrency', 'find-capacity'];
const SCENARIO_KEYS = ['description', 'phases', 'switch', 'traffic', 'scf', 'hlr'];

export class ConfigFile {
  private readonly yaml: YamlFile;
  private readonly flags: readonly Flag[];
  private readonly given: FlagValues;
  /** The sound values of the file that no flag replaces. */
  private readonly own = new Map<Flag, FlagValue>();
  private readonly refused = new Set<string>();
  /** Of the other files that it names. */
  private readonly faults = new Set<string>();

  constructor(path: string, flags: readonly Flag[], given: FlagValues) {
    this.yaml = new YamlFile(path);
    this.flags = flags;
    this.given = given;
  }

  /** Gives `plan` the file's options under those given. Throws the mistakes of all the files at once. */
  async plan<Plan>(
    plan: (options: FlagValues, linkFile: LinkFile) => Promise<Plan>,
    note: (text: string) => void,
  ): Promise<Plan> {
    await this.readValues();
    this.dropConflicts(note);
    const options = {
      ...Object.fromEntries([...this.own].map(([flag, value]) => [keyOf(flag), value])),
      ...this.given,
    };
    const linkFile = await this.attempt(() => this.linkFileOf(options.link));
    const canPlan = linkFile && !NEEDED_TO_PLAN.some((name) => this.refused.has(name));
    // The run would check its link only once its scenario was sound.
    if (linkFile) await this.attempt(() => linkSettingsOf({ ...this.given, linkFile }, 'calling'));
    const planned = canPlan ? await this.attempt(() => plan(options, linkFile)) : undefined;
    const throwFaults = (): void => {
      if (this.faults.size > 0) throw new InputError([...this.faults].join('\n'));
    };
    attemptAll(() => this.yaml.finish(), throwFaults);
    return planned!;
  }

  private async readValues(): Promise<void> {
    const schema = configSchemaOf(this.flags);
    if ('scenario' in schema.shape) this.refuseScenarioKeys();
    this.yaml.check(schema);
    if (typeof this.yaml.value !== 'object' || Array.isArray(this.yaml.value)) this.yaml.finish();
    const flags = this.flags.filter(({ name }) => name in schema.shape && !(name in LINK_KEYS));
    const read = (flag: Flag, dialects: Dialects): void =>
      this.readValue(flag, schema.shape[flag.name]!, dialects);
    // The dialect comes first, since thresholds and timers may name its operations.
    const dialect = flags.find(({ name }) => name === 'dialect')!;
    read(dialect, STANDARD);
    const files = (this.given.dialect ?? this.own.get(dialect)) as string[] | undefined;
    const codec = await this.attempt(() => readCodecOptions({ dialect: files }));
    for (const flag of flags) if (flag !== dialect) read(flag, codec?.dialects ?? STANDARD);
  }

  private refuseScenarioKeys(): void {
    for (const key of SCENARIO_KEYS.filter((each) => this.yaml.valueAt([each]) !== undefined)) {
      this.yaml.complain([key], 'this is a key of a scenario: indent it under scenario:');
      Reflect.deleteProperty(this.yaml.value as object, key);
    }
  }

  private readValue(flag: Flag, schema: z.ZodType, dialects: Dialects): void {
    const written = this.yaml.valueAt([flag.name]);
    if (written === undefined) return;
    const parsed = schema.safeParse(written).data as FlagValue | undefined;
    // A scenario that is written in place is read from this very file.
    const value = flag.value === 'scenario' && parsed === true ? `./${basename(this.yaml.name)}` : parsed;
    const isReplaced = this.given[keyOf(flag)] !== undefined;
    const check = <Item extends string | boolean>(item: Item, path: Path): Item | string => {
      try {
        // A file that a flag replaces need not be there.
        if (typeof item !== 'string' || isReplaced) return item;
        const resolved = withPathFrom(dirname(this.yaml.name), flag, item);
        checkValue(keyOf(flag), Array.isArray(value) ? [resolved] : resolved, dialects);
        return resolved;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.yaml.complain(path, withoutName(error.message, flag));
        this.refused.add(flag.name);
        return item;
      }
    };
    if (value === undefined) this.refused.add(flag.name);
    if (!isSet(value)) return;
    const hasPlaces = Array.isArray(written) && Array.isArray(value) && written.length === value.length;
    const checked = Array.isArray(value)
      ? value.map((item, at) => check(item, hasPlaces ? [flag.name, at] : [flag.name]))
      : check(value, [flag.name]);
    if (!isReplaced && !this.refused.has(flag.name)) this.own.set(flag, checked);
  }

  private dropConflicts(note: (text: string) => void): void {
    const given = this.flags.filter((flag) => isSet(this.given[keyOf(flag)]));
    for (const flag of this.own.keys()) {
      const winner = given.find((other) => areInConflict(flag, other));
      if (winner) note(`--${winner.name} takes the place of ${flag.name} in ${this.yaml.name}`);
      const rival = [...this.own.keys()].find((other) => flag.conflicts?.includes(other.name));
      if (rival && !winner) this.yaml.complain([flag.name], `cannot be used with ${rival.name}`);
      if (winner || rival) this.own.delete(flag);
    }
  }

  /** Its own link settings win over a link file that it names, and lose to one that a flag names. */
  private linkFileOf(path: FlagValue | undefined): LinkFile {
    const complain = (...mistake: [Path, string]): void => this.yaml.complain(...mistake);
    const own = { ...linkFileIn(this.yaml), yaml: { complain, finish: () => {} } };
    if (typeof path !== 'string') return own;
    const named = readLinkFile(path);
    return this.given.link === undefined ? overlay(own, named) : overlay(named, own);
  }

  /** A complaint about an option that came from this file gets its line. */
  private async attempt<T>(step: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const name = /^--([\w-]+)/.exec(error.message)?.[1];
      const flag = [...this.own.keys()].find((each) => each.name === name);
      if (!flag) this.faults.add(error.message);
      else if (!NEEDED_FOR_THE_SHAPE.some((each) => this.refused.has(each)))
        this.yaml.complain([flag.name], withoutName(error.message, flag));
      return undefined;
    }
  }
}

function withoutName(message: string, { name }: Flag): string {
  return message.replace(new RegExp(`^(--)?${name}:? `), '');
}
