import { z } from 'zod';
import { attemptAll, InputError } from '../base/errors.ts';
import { YamlFile } from '../base/yaml.ts';
import type { Dialects } from '../protocol/codec/dialects.ts';
import type { CallPhase } from '../roles/common/traffic-cases.ts';
import { newSubscriptionMemory } from '../roles/hlr/subscription-store.ts';
import { newScfMemory } from '../roles/scf/scf.ts';
import type { ScfSettings } from '../roles/scf/settings.ts';
import { newGapMemory } from '../roles/ssf/call-gaps.ts';
import { DEFAULT_SCENARIO, locateScenario } from './catalogue.ts';
import { callTraffic } from './format/calls.ts';
import { MAX_TRAFFIC_ENTRIES, scenarioDocument } from './format/document.ts';
import { hlrSection } from './format/map.ts';
import { switchSection } from './format/switch.ts';
import { dialectOf, warningsFor } from './play/protocols.ts';
import { notePercentages } from './reading/percentages.ts';
import { isMapping, Place } from './reading/place.ts';
import { readScfSection } from './reading/scf.ts';
import { readSubscribersSection } from './reading/subscribers.ts';
import { readEntry } from './reading/traffic.ts';
import type { Scenario, Traffic } from './scenario.ts';
import type { SubscriberList } from './subscribers/list.ts';

export interface ReadOptions {
  dialects: Dialects;
  /** Plays all traffic in this phase, and leaves out what the phase lacks. */
  phase?: CallPhase | undefined;
  /** A CSV file or a range, in place of the scenario's subscribers. */
  subscribers?: string | undefined;
  /** Comes before the scenario's `scf`. */
  scf?: Partial<ScfSettings> | undefined;
  /** Called before the user's module is imported. */
  beforeModule?: (() => void) | undefined;
  note?: ((text: string) => void) | undefined;
}

const section = z.unknown().optional();

/** Each section is checked on its own, so that a mistake in one hides none in another. */
const outline = scenarioDocument.extend({
  subscribers: section,
  switch: section,
  traffic: z.array(section).min(1).max(MAX_TRAFFIC_ENTRIES).default([{}]),
  scf: section,
  hlr: section,
});

/** A built-in scenario or a file. Throws an InputError with all its mistakes. */
export async function readScenario(given: string | undefined, options: ReadOptions): Promise<Scenario> {
  const { dialects, phase } = options;
  const name = given ?? DEFAULT_SCENARIO;
  const file = new YamlFile(locateScenario(name));
  // In a config file, the scenario is one of the keys.
  const root = new Place(file, isMapping(file.valueAt(['scenario'])) ? ['scenario'] : []);
  const inputs = [file.name];
  const { description, phases, traffic: entries } = root.parseLeniently(outline);
  const leftOut = new Set<string>();
  const isInPhase = phase === undefined || phases.includes(phase);
  if (!isInPhase) root.at('phases').complain(`the scenario is only for phase ${phases.join(', ')}`);
  const context = {
    dialects,
    phase: isInPhase ? phase : undefined,
    phases,
    leftOut,
    playable: new Set<CallPhase>(),
  };

  const places = entries.map((_, at) => root.at('traffic').item(at));
  const traffic = places.flatMap((place) => readEntry(place, context));
  notePercentages(
    root.at('traffic'),
    places.map((place) => place.at('weight').written ?? 1),
  );
  const sides = new Set(traffic.map((entry) => targetOf(entry, options)));
  if (sides.size > 1)
    root
      .at('traffic')
      .complain('a run has one target, so calls that the gsmSCF starts need a scenario of their own');
  if (traffic.length > 0 && traffic.every(({ weight }) => weight === 0))
    root.at('traffic').complain('needs a weight above 0');
  const settings = root.at('switch').parseLeniently(switchSection);
  const read = await readScfSection(
    root.at('scf'),
    traffic.map((entry) => entry.phase),
    options,
    inputs,
  );
  const written = root.at('hlr').parseLeniently(hlrSection);
  const scf = { ...read.scf, ...options.scf, mapSubsystems: written.subsystems };
  const hlr = { ...written, switch: settings, scfAddress: scf.address, triggers: {} };
  let subscribers!: SubscriberList;
  // The mistakes of a list that an option names are reported with those of the file.
  attemptAll(
    () => {
      subscribers = readSubscribersSection(root.at('subscribers'), options, inputs);
    },
    () => file.finish(),
  );

  if (traffic.length === 0) throw new InputError(`phase ${phase} has none of the traffic of ${name}`);
  for (const note of file.notes) options.note?.(note);
  if (leftOut.size > 0)
    options.note?.(`left out, since phase ${phase} lacks them: ${[...leftOut].join(', ')}`);
  return {
    name,
    description,
    phases: [...context.playable].sort(),
    inputs,
    warnings: warningsFor(traffic, dialects),
    target: [...sides][0]!,
    traffic,
    subscribers,
    namesSubscribers: root.at('subscribers').written !== undefined,
    hasOwnScf: root.at('scf').written !== undefined && file.name === name,
    switch: settings,
    parties: traffic.find((entry) => 'talk' in entry) ?? callTraffic.parse({}),
    scf,
    logic: read.logic,
    hlr,
    memory: { gaps: newGapMemory(), scf: newScfMemory(scf), hlr: newSubscriptionMemory() },
  };
}

function targetOf(traffic: Traffic, { dialects }: ReadOptions): Scenario['target'] {
  if (traffic.case !== 'script') return traffic.case === 'ICA' ? 'ssf' : 'scf';
  const { contexts } = dialectOf(traffic, dialects);
  return contexts.find(({ id }) => id === traffic.script.context)?.name.startsWith('gsmSCF-') ? 'ssf' : 'scf';
}
