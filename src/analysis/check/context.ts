// Checks the application context: its acceptance, which operations belong, who invokes them, and which is first.

import { type Dialects, STANDARD } from '../../protocol/codec/dialects.ts';
import type { Context } from '../../protocol/tcap/dialect.ts';
import type { Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import { operationName } from '../summary/timeline.ts';
import type { Flag } from './rules.ts';

interface KnownContext extends Context {
  label: string;
  clause: string | undefined;
}

/** Where the context is defined, if not in 6.1.2. */
const CLAUSES: Readonly<Record<string, string>> = {
  'gsmSRF-gsmSCF': 'TS 29.078 6.2.2',
  sms: 'TS 29.078 7.2',
  'gprsSSF-gsmSCF': 'TS 29.078 8.2',
  'gsmSCF-gprsSSF': 'TS 29.078 8.2',
  'imSSF-gsmSCF': 'TS 23.278 4.7',
};

/** The operation that a Begin must start with. In GPRS, several may open one of a session's dialogues. */
const OPENINGS: Readonly<Record<string, string>> = {
  'gsmSSF-gsmSCF': 'initialDP',
  'imSSF-gsmSCF': 'initialDP',
  'assistingSSF-gsmSCF': 'assistRequestInstructions',
  'gsmSRF-gsmSCF': 'assistRequestInstructions',
  'gsmSCF-gsmSSF': 'initiateCallAttempt',
  sms: 'initialDPSMS',
};

const known = new WeakMap<Context, KnownContext>();

export function contextOf(id: string | undefined, dialects: Dialects): KnownContext | undefined {
  if (id === undefined) return undefined;
  const dialect = dialects.forContext(id);
  if (dialect === undefined) return undefined;
  const context = dialect.context(id);
  if (context !== undefined && !known.has(context))
    known.set(context, {
      ...context,
      label: `${dialect.label} ${context.name}`,
      clause: CLAUSES[context.name],
    });
  return context && known.get(context);
}

export function checkContext(
  tcap: TcapMessage,
  fromInitiator: boolean,
  context: KnownContext,
  flag: Flag,
): void {
  const { initiator, responder, label, clause } = context;
  const [own, others] = fromInitiator ? [initiator, responder] : [responder, initiator];
  const invokes = tcap.components.filter((component) => component.type === 'invoke');
  const names = invokes.map((invoke) => nameOf(invoke));
  for (const name of names.filter((each) => !own.includes(each))) {
    const sender = fromInitiator ? 'began' : 'accepted';
    if (!others.includes(name))
      flag('operation-outside-context', `${name} is no operation of ${label}`, clause);
    else flag('operation-wrong-direction', `${name} comes from the side that ${sender} the dialogue`, clause);
  }
  const opening = tcap.type === 'begin' ? OPENINGS[context.name] : undefined;
  if (opening !== undefined && names[0] !== opening && (names.length === 0 || own.includes(names[0]!))) {
    flag('wrong-opening', `the dialogue opens with ${names[0] ?? 'no operation'} instead of ${opening}`);
  }
}

/** An operation of a later phase has no name in an earlier one. */
function nameOf(invoke: Invoke): string {
  const { operation, attempted, opcode = '' } = invoke;
  return operation ?? attempted ?? STANDARD.forPhase(4).operation(opcode)?.name ?? operationName(invoke);
}

/**
 * Checks the first answer against the dialogue request of the Begin (Q.774 3.2.1.2, TS 29.078 14.1.1.3.1).
 * An Abort is the proper way to refuse a dialogue, and so is no finding.
 */
export function checkDialogueResponse(begin: TcapMessage, answer: TcapMessage, flag: Flag): void {
  const [request, response] = [begin.dialogue, answer.dialogue];
  if (request?.type !== 'request' || answer.type === 'abort' || response?.type === 'malformed') return;
  if (response?.type !== 'response') {
    flag('missing-dialogue-response', 'the first answer has no dialogue response');
  } else if (response.result !== 'accepted') {
    flag('wrong-dialogue-response', 'the first answer refuses the dialogue, but is no Abort');
  } else if (response.context !== request.context) {
    const text = `the first answer accepts context ${response.context}, but ${request.context} was proposed`;
    flag('wrong-dialogue-response', text);
  }
}
