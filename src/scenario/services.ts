// The services that play a scenario. Each worker makes its own.

import type { Dialects } from '../protocol/codec/dialects.ts';
import { gprsSsfService } from '../roles/gprs/gprs-ssf.ts';
import { Hlr } from '../roles/hlr/hlr.ts';
import { newSubscriptionMemory } from '../roles/hlr/subscription-store.ts';
import { newScfMemory, Scf } from '../roles/scf/scf.ts';
import { newGapMemory } from '../roles/ssf/call-gaps.ts';
import { type DrawParty, srfService, ssfService } from '../roles/ssf/services.ts';
import { Switch } from '../roles/ssf/switch.ts';
import type { Service } from '../runtime/call.ts';
import { SUBSCRIBERS } from './defaults.ts';
import { hlrOf } from './play/hlr.ts';
import { mixOf } from './play/mix.ts';
import { moduleService } from './play/module.ts';
import type { OnModuleError } from './play/module-errors.ts';
import { drawParties } from './play/parties.ts';
import { dialectsOfScripts, isMapCase } from './play/protocols.ts';
import { answeringScript } from './play/script.ts';
import { starterOf } from './play/starters.ts';
import type { Scenario } from './scenario.ts';
import { finderOf, listOf } from './subscribers/list.ts';
import { type Shard, SubscriberPool } from './subscribers/pool.ts';

export const ROLES = ['scf', 'ssf', 'srf', 'hlr'] as const;
export type Role = (typeof ROLES)[number];

/** The first starts the calls. The others answer the dialogues that the target opens in their course. */
export async function startingServices(
  scenario: Scenario,
  dialects: Dialects,
  share?: Shard,
): Promise<Service[]> {
  const { memory, traffic } = scenario;
  if (speaksMap(scenario)) dialects.named('map');
  const scf = new Scf(dialects, scenario.scf, memory.scf);
  const nodes = { dialects, scf, switch: new Switch(dialects, memory.gaps) };
  const entries = traffic.map((entry) => [entry, starterOf(entry, scenario, nodes)] as const);
  const start = mixOf(entries, new SubscriberPool(scenario.subscribers, share), dialects);
  const scripts = traffic.flatMap((entry) => (entry.case === 'script' ? entry.script : []));
  const starter = { start, readings: dialectsOfScripts(scripts, dialects) };
  if (scenario.target === 'ssf') return [starter, scf];
  return [starter, gprsSsfService(dialects), hlrService(scenario, dialects, true)];
}

/** With no role, the built-in peer of the scenario's traffic. */
export async function answeringServices(
  scenario: Scenario,
  dialects: Dialects,
  {
    role = scenario.target,
    onModuleError,
  }: { role?: Role | undefined; onModuleError?: OnModuleError | undefined } = {},
): Promise<Service[]> {
  if (role === 'hlr' || speaksMap(scenario)) dialects.named('map');
  if (role === 'hlr') return [hlrService(scenario, dialects, false)];
  if (role !== 'scf')
    return [
      (role === 'ssf' ? ssfService : srfService)(dialects, scenario.switch, partiesOf(scenario)),
      hlrService(scenario, dialects, true),
    ];
  const { module, scripts } = scenario.logic;
  return [
    ...scripts.map((script) => answeringScript(script, dialects)),
    ...(module === undefined ? [] : [await moduleService(module, dialects, onModuleError)]),
    new Scf(dialects, scenario.scf, scenario.memory.scf),
  ];
}

/** The same traffic for the warm-up: it touches no account, gap or subscriber of the run, and no user's module. */
export function warmUpScenario(scenario: Scenario): Scenario {
  const scf = structuredClone({ ...scenario.scf, accounts: undefined });
  return {
    ...scenario,
    scf,
    subscribers: listOf({ msisdn: SUBSCRIBERS }, false),
    logic: { scripts: scenario.logic.scripts },
    memory: { gaps: newGapMemory(), scf: newScfMemory(scf), hlr: newSubscriptionMemory() },
  };
}

/** Then MAP is compiled before the run, or that would be in the first latency. Otherwise it waits for a MAP Begin. */
function speaksMap({ traffic, scf }: Scenario): boolean {
  const steps = scf.services.flatMap(({ steps = [], on = {} }) => [steps, ...Object.values(on)].flat());
  return traffic.some((entry) => isMapCase(entry.case)) || steps.some((step) => step?.do === 'locate');
}

function hlrService(scenario: Scenario, dialects: Dialects, sharesLink: boolean): Service {
  const find = finderOf(scenario.subscribers);
  // A first search indexes a long list, which would stall the calls if it were left to the run.
  if (!sharesLink || speaksMap(scenario)) for (const identity of ['msisdn', 'imsi']) find({ [identity]: '' });
  return new Hlr(hlrOf(scenario, dialects), find, scenario.memory.hlr, sharesLink);
}

function partiesOf({ parties }: Scenario): DrawParty {
  const draw = drawParties(parties, 'NC');
  return ({ random }) => ({ ...draw(random), keyed: parties.keyed });
}
