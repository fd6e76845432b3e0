// Traffic learned from a capture: its InitialDPs, their mix, outcomes and durations.
import { readDialogues } from '../../analysis/read-dialogues.ts';
import { InputError } from '../../base/errors.ts';
import { Random } from '../../base/random.ts';
import { CaptureLog } from '../../capture/log.ts';
import { warningsFor } from '../play/protocols.ts';
import { phasesOfLesson } from '../play/templates.ts';
import { type ReadOptions, readScenario } from '../read.ts';
import type { Lesson, Scenario } from '../scenario.ts';
import { GprsSessions } from './gprs-sessions.ts';
import { fillUnknownOutcomes, lessonOf } from './template.ts';

/** Of a capture with more dialogues, an even sample is kept. */
export const MAX_LESSONS = 20_000;

/** The scenario `base` gives all but the traffic. Subscribers that it or the options name replace the capture's. */
export async function learnScenario(
  path: string,
  base: string | undefined,
  options: ReadOptions,
): Promise<Scenario> {
  const { note = () => {}, phase } = options;
  const scenario = await readScenario(base, { ...options, phase: undefined });
  const { all, seen } = await sample(path, options);
  const lessons = all.filter((lesson) => phase === undefined || phasesOfLesson(lesson).includes(phase));
  if (lessons.length === 0) throw new InputError(`phase ${phase} has none of the traffic of ${path}`);
  if (lessons.length < all.length)
    note(`left out, since phase ${phase} lacks them: ${all.length - lessons.length} dialogues`);
  const unknown = fillUnknownOutcomes(lessons);
  note(
    `learned ${lessons.length}${seen > all.length ? ` of ${seen}` : ''} ${seen === 1 ? 'dialogue' : 'dialogues'} from ${path}: ${mixOf(lessons)}`,
  );
  if (unknown > 0) note(`no outcome is shown for ${unknown} of them, so one is borrowed`);
  const faulty = new Set(lessons.flatMap((lesson) => lesson.faulty));
  if (faulty.size > 0)
    note(`where they break the ASN.1, the model's own stand in for: ${[...faulty].join(', ')}`);

  const keepsIdentities =
    options.subscribers === undefined && (base === undefined || !scenario.namesSubscribers);
  return {
    ...scenario,
    name: path,
    inputs: [...scenario.inputs, path],
    warnings: warningsFor(lessons, options.dialects),
    target: 'scf',
    traffic: [{ case: 'learned', weight: 1, expect: [], lessons, inPhase: phase, keepsIdentities }],
  };
}

/** Reservoir sampling, with a fixed seed. */
async function sample(
  path: string,
  { dialects, phase, note }: ReadOptions,
): Promise<{ all: Lesson[]; seen: number }> {
  const log = new CaptureLog((line) => note?.(line));
  const random = new Random(1);
  const sessions = new GprsSessions();
  const kept: [start: number, Lesson][] = [];
  let seen = 0;
  for await (const dialogue of readDialogues([path], { dialects, phase, log, hex: 'layers' })) {
    const lesson = lessonOf(dialogue, dialects);
    const at = lesson && (++seen <= MAX_LESSONS ? seen - 1 : random.below(seen));
    const isKept = at !== undefined && at < MAX_LESSONS;
    if (isKept) kept[at] = [dialogue.start, lesson!];
    sessions.add(dialogue, isKept ? lesson : undefined);
  }
  // Dialogues are read as they end, an order in which a short run would get only the short calls.
  if (seen > 0) return { all: kept.sort(([a], [b]) => a - b).map(([, lesson]) => lesson), seen };
  const skipped = log.describeSkipped();
  throw new InputError(
    `${path} has no dialogue that begins with a sound InitialDP${skipped && ` (${skipped})`}`,
  );
}

function mixOf(lessons: readonly Lesson[]): string {
  const counts = new Map<string, number>();
  for (const lesson of lessons) {
    const kind = `${lesson.case} phase ${lesson.phase}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([kind, count]) => `${count} ${kind}`)
    .join(', ');
}
