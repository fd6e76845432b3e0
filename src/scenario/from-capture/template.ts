// Makes a call template from one captured dialogue.

import { likelyTrafficCase } from '../../analysis/check/traffic-case.ts';
import type { Fields } from '../../analysis/fields.ts';
import type { WholeDialogue } from '../../analysis/read-dialogues.ts';
import { CodecError } from '../../asn1/ber/error.ts';
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import { encodeTcap } from '../../protocol/tcap/encode.ts';
import {
  type CallPhase,
  isTerminating,
  type TrafficCase,
  triggersOf,
} from '../../roles/common/traffic-cases.ts';
import { GPRS_TRIGGERS } from '../../roles/gprs/plan.ts';
import type { CallTemplate } from '../scenario.ts';
import { type Identity, identityFault } from '../subscribers/numbers.ts';
import { attemptAt, attemptsIn, type CapturedInvoke, DEFAULT_ATTEMPT } from './attempts.ts';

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
  const [calling, called] = [
    validNumber('called', subscriber.calling),
    validNumber('called', subscriber.called),
  ];
  const [msisdn, imsi] = [validNumber('msisdn', subscriber.msisdn), validNumber('imsi', subscriber.imsi)];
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
function validNumber(identity: Identity, digits: string | undefined): string | undefined {
  return digits === undefined || identityFault(identity, digits) ? undefined : digits;
}

export function invokesOf({ messages }: WholeDialogue): CapturedInvoke[] {
  return messages.flatMap(({ captured, decoded }) =>
    (decoded?.tcap.components ?? []).flatMap((component) => {
      if (component.type !== 'invoke' || component.operation === undefined) return [];
      const argument = (component.argument ?? {}) as Fields;
      return { time: (captured.time ?? Number.NaN) / 1000, operation: component.operation, argument };
    }),
  );
}

/** A call whose outcome the capture does not show takes the outcome of another captured call. */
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

const scratch = new Uint8Array(MAX_MESSAGE_BYTES);
const otid = new Uint8Array(4);

/** The fields that were decoded leniently and that the encoder refuses. Undefined if one of them is mandatory. */
function faultyFields(operation: string, captured: object, dialect: Dialect): string[] | undefined {
  const argument: Record<string, unknown> = { ...captured };
  const components = [{ type: 'invoke', invokeId: 1, operation, argument } as const];
  const faulty: string[] = [];
  for (;;) {
    try {
      encodeTcap({ type: 'begin', otid, components }, dialect, scratch, 0);
      return faulty;
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const [, field = ''] = /\.argument\.([\w-]+)/.exec(error.path) ?? [];
      if (!(field in argument)) return undefined;
      delete argument[field];
      faulty.push(field);
    }
  }
}
