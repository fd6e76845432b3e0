// The traffic cases of call control (TS 23.078 4.6, TS 23.278 4.7), and where each can trigger.

export type CallPhase = 1 | 2 | 3 | 4;

export const TRAFFIC_CASES = ['MO', 'MF', 'MT', 'VT', 'NC', 'NP', 'TO', 'IM-orig', 'IM-term'] as const;
export type TrafficCase = (typeof TRAFFIC_CASES)[number];

/** A detection point that can be armed statically, by its name in `eventTypeBCSM`. */
export type TriggerPoint =
  | 'collectedInfo'
  | 'analyzedInformation'
  | 'routeSelectFailure'
  | 'termAttemptAuthorized'
  | 'tBusy'
  | 'tNoAnswer';

/** The first phase in which each point is a trigger. The default one comes first. */
type Triggers = Partial<Record<TriggerPoint, CallPhase>>;

const ORIGINATING: Triggers = { collectedInfo: 1, analyzedInformation: 3, routeSelectFailure: 3 };
const TERMINATING: Triggers = { termAttemptAuthorized: 1, tBusy: 3, tNoAnswer: 3 };

const CASES: Record<TrafficCase, { phases: readonly CallPhase[]; triggers: Triggers }> = {
  MO: { phases: [1, 2, 3, 4], triggers: ORIGINATING },
  MF: { phases: [1, 2, 3, 4], triggers: ORIGINATING },
  MT: { phases: [1, 2, 3, 4], triggers: TERMINATING },
  VT: { phases: [3, 4], triggers: TERMINATING },
  NC: { phases: [4], triggers: { analyzedInformation: 4 } },
  NP: { phases: [4], triggers: { analyzedInformation: 4 } },
  TO: { phases: [4], triggers: { collectedInfo: 4, analyzedInformation: 4 } },
  'IM-orig': { phases: [3], triggers: ORIGINATING },
  'IM-term': { phases: [3], triggers: TERMINATING },
};

export function phasesOf(trafficCase: TrafficCase): readonly CallPhase[] {
  return CASES[trafficCase].phases;
}

/** Where the case can trigger in this phase, the default point first; empty if the phase lacks the case. */
export function triggersOf(trafficCase: TrafficCase, phase: CallPhase): TriggerPoint[] {
  const { phases, triggers } = CASES[trafficCase];
  if (!phases.includes(phase)) return [];
  return (Object.keys(triggers) as TriggerPoint[]).filter((point) => triggers[point]! <= phase);
}

/** Whether the terminating call model runs: the served subscriber is then the called party, on leg 2. */
export function isTerminating(trafficCase: TrafficCase): boolean {
  return CASES[trafficCase].triggers === TERMINATING;
}

export function isIms(trafficCase: TrafficCase): boolean {
  return trafficCase === 'IM-orig' || trafficCase === 'IM-term';
}
