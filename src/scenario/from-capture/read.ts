// Traffic from a capture: its InitialDPs, their mix, outcomes and durations.
import { readDialogues } from '../../analysis/read-dialogues.ts';
import { InputError } from '../../base/errors.ts';
import { Random } from '../../base/random.ts';
import { CaptureLog } from '../../capture/log.ts';
import { warningsFor } from '../play/protocols.ts';
import { phasesOfTemplate } from '../play/templates.ts';
import { type ReadOptions, readScenario } from '../read.ts';
import type { CallTemplate, Scenario } from '../scenario.ts';
import { GprsUsage } from './gprs-usage.ts';
import { fillUnknownOutcomes, templateFrom } from './template.ts';

/** Of a capture with more dialogues, an even sample is kept. */
export const MAX_TEMPLATES = 20_000;

/** The scenario `base` gives all but the traffic. Subscribers that it or the options name replace the capture's. */
export async function scenarioFromCapture(
  path: string,
  base: string | undefined,
  options: ReadOptions,
): Promise<Scenario> {
  const { note = () => {}, phase } = options;
  const scenario = await readScenario(base, { ...options, phase: undefined });
  const { all, seen } = await sample(path, options);
  const templates = all.filter(
    (template) => phase === undefined || phasesOfTemplate(template).includes(phase),
  );
  if (templates.length === 0) throw new InputError(`phase ${phase} has none of the traffic of ${path}`);
  if (templates.length < all.length)
    note(`left out, since phase ${phase} lacks them: ${all.length - templates.length} dialogues`);
  const unknown = fillUnknownOutcomes(templates);
  note(
    `learned ${templates.length}${seen > all.length ? ` of ${seen}` : ''} ${seen === 1 ? 'dialogue' : 'dialogues'} from ${path}: ${mixOf(templates)}`,
  );
  if (unknown > 0) note(`no outcome is shown for ${unknown} of them, so one is borrowed`);
  const faulty = new Set(templates.flatMap((template) => template.faulty));
  if (faulty.size > 0)
    note(`where they break the ASN.1, the model's own stand in for: ${[...faulty].join(', ')}`);

  const keepsIdentities =
    options.subscribers === undefined && (base === undefined || !scenario.namesSubscribers);
  return {
    ...scenario,
    name: path,
    inputs: [...scenario.inputs, path],
    warnings: warningsFor(templates, options.dialects),
    target: 'scf',
    traffic: [{ case: 'captured', weight: 1, expect: [], templates, inPhase: phase, keepsIdentities }],
  };
}

/** Reservoir sampling, with a fixed seed. */
async function sample(
  path: string,
  { dialects, phase, note }: ReadOptions,
): Promise<{ all: CallTemplate[]; seen: number }> {
  const log = new CaptureLog((line) => note?.(line));
  const random = new Random(1);
  const gprsUsage = new GprsUsage();
  const kept: [start: number, CallTemplate][] = [];
  let seen = 0;
  for await (const dialogue of readDialogues([path], { dialects, phase, log, hex: 'layers' })) {
    const template = templateFrom(dialogue, dialects);
    const at = template && (++seen <= MAX_TEMPLATES ? seen - 1 : random.below(seen));
    const isKept = at !== undefined && at < MAX_TEMPLATES;
    if (template && isKept) kept[at] = [dialogue.start, template];
    gprsUsage.add(dialogue, isKept ? template : undefined);
  }
  // Dialogues are read as they end, an order in which a short run would get only the short calls.
  if (seen > 0) return { all: kept.sort(([a], [b]) => a - b).map(([, template]) => template), seen };
  const skipped = log.describeSkipped();
  throw new InputError(
    `${path} has no dialogue that begins with a sound InitialDP${skipped && ` (${skipped})`}`,
  );
}

function mixOf(templates: readonly CallTemplate[]): string {
  const counts = new Map<string, number>();
  for (const template of templates) {
    const kind = `${template.case} phase ${template.phase}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([kind, count]) => `${count} ${kind}`)
    .join(', ');
}
