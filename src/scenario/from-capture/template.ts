// What one captured dialogue teaches.
import { likelyTrafficCase } from '../../analysis/check/traffic-case.ts';
import type { WholeDialogue } from '../../analysis/read-dialogues.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import {
  type CallPhase,
  isTerminating,
  type TrafficCase,
  triggersOf,
} from '../../roles/common/traffic-cases.ts';
import { GPRS_TRIGGERS } from '../../roles/gprs/plan.ts';
import type { CallTemplate } from '../scenario.ts';
import { type Identity, identityFault } from '../subscribers/numbers.ts';
import { attemptAt, attemptsIn, DEFAULT_ATTEMPT, type Fields, type Seen } from './attempts.ts';
import { faultyFields } from './faulty-fields.ts';

/** Nothing for a dialogue that does not open with an InitialDP of some kind. */
export function templateFrom(dialogue: WholeDialogue, dialects: Dialects): CallTemplate | undefined {
  const invokes = invokesOf(dialogue);
  const [opening] = invokes;
  if (!opening || !dialogue.begun || dialogue.protocol !== 'cap') return undefined;
  if (!opening.operation.startsWith('initialDP')) return undefined;
  const { argument } = opening;
  const { subscriber, serviceKey = 0 } = dialogue;
  const phase = dialogue.phase as CallPhase;
  const isIms = dialogue.messages[0]!.decoded?.dialect === 'ims';
  const faulty = faultyFields(
    opening.operation,
    argument,
    isIms ? dialects.named('ims') : dialects.forPhase(phase),
  );
  if (faulty === undefined) return undefined;
  const [calling, called] = [sound('called', subscriber.calling), sound('called', subscriber.called)];
  const [msisdn, imsi] = [sound('msisdn', subscriber.msisdn), sound('imsi', subscriber.imsi)];
  const common = { phase, serviceKey, argument, faulty, msisdn, imsi };

  if (opening.operation === 'initialDPSMS') {
    const isSubmitted = dialogue.trigger !== 'sms-DeliveryRequested';
    const report = invokes.find(({ operation }) => operation === 'eventReportSMS');
    return {
      ...common,
      case: isSubmitted ? 'MO-SMS' : 'MT-SMS',
      otherParty: isSubmitted ? called : calling,
      outcome: /Failure/.test(String(report?.argument.eventTypeSMS)) ? 'failed' : 'delivered',
      transit: Math.round((report?.time ?? opening.time) - opening.time) || 0,
    };
  }
  if (opening.operation === 'initialDPGPRS') {
    const trigger = GPRS_TRIGGERS.find((known) => known === dialogue.trigger);
    return trigger && { ...common, case: 'GPRS', trigger, duration: 0, volume: 0 };
  }

  const trafficCase = caseOf(argument, phase, isIms);
  const triggers = triggersOf(trafficCase, phase);
  const failure = attemptAt(dialogue.trigger, argument.cause);
  const later = attemptsIn(invokes, dialogue.chargedSeconds && Math.round(1000 * dialogue.chargedSeconds));
  const attempts = failure ? [failure, ...later] : later;
  return {
    ...common,
    case: trafficCase,
    trigger: triggers.find((known) => known === dialogue.trigger) ?? triggers[0]!,
    otherParty: isTerminating(trafficCase) ? calling : called,
    attempt: attempts.reduceRight<typeof failure>((next, attempt) => ({ ...attempt, next }), undefined),
  };
}

/** A sparse InitialDP fits best the case that demands least, which may not have its trigger. */
function caseOf(argument: Fields, phase: CallPhase, isIms: boolean): TrafficCase {
  const likely = likelyTrafficCase(argument, phase, isIms);
  const trigger = String(argument.eventTypeBCSM);
  if (isIms || triggersOf(likely, phase).some((known) => known === trigger)) return likely;
  return trigger.startsWith('t') ? 'MT' : 'MO';
}

/** A number that the models cannot work with, such as a URL, is still sent as it was captured. */
function sound(identity: Identity, digits: string | undefined): string | undefined {
  return digits === undefined || identityFault(identity, digits) ? undefined : digits;
}

export function invokesOf({ messages }: WholeDialogue): Seen[] {
  return messages.flatMap(({ captured, decoded }) =>
    (decoded?.tcap.components ?? []).flatMap((component) => {
      if (component.type !== 'invoke' || component.operation === undefined) return [];
      const argument = (component.argument ?? {}) as Fields;
      return { time: (captured.time ?? Number.NaN) / 1000, operation: component.operation, argument };
    }),
  );
}

/** A call whose outcome the capture does not show goes as one whose outcome it does. */
export function fillUnknownOutcomes(templates: readonly CallTemplate[]): number {
  const calls = templates.filter((template) => 'attempt' in template);
  const known = calls.flatMap(({ attempt, trigger }) =>
    attempt && !attemptAt(trigger, undefined) ? attempt : [],
  );
  const unknown = calls.filter(({ attempt }) => attempt === undefined);
  unknown.forEach((call, at) => {
    call.attempt = known[at % known.length] ?? DEFAULT_ATTEMPT;
  });
  return unknown.length;
}
