import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Call, Host } from '../../runtime/call.ts';
import type { Failure } from '../../runtime/ports.ts';
import type { Expectation, Part } from '../scenario.ts';
import { describePart, isNamedAs, matches, partOf, showPart } from './components.ts';
import type { Identities } from './placeholders.ts';

export type Watch = (call: Call, host: Host, who: Identities) => void;

/** Listens in on a call, which runs its course, and fails it at the end if an expectation was not met. */
export function watchFor(expectations: readonly Expectation[], dialects: Dialects): Watch {
  const patterns = expectations.flatMap(({ parts }) => parts);
  const isLookedInto = (part: Part): boolean => patterns.some((pattern) => isNamedAs(pattern, part));

  return (call, host, who) => {
    const { onMessage, onComplete } = call;
    /** For each expectation, the part that matched it, or else the latest that differed only in its value. */
    const matched: Part[] = [];
    const missed: Part[] = [];
    call.onMessage = (dialogue, message) => {
      const dialect = dialects.forContext(dialogue.context)!;
      for (const component of message.components) {
        const heard = partOf(component, dialect, isLookedInto);
        expectations.forEach(({ parts }, at) => {
          if (parts.some((part) => matches(part, heard, who))) matched[at] = heard;
          else if (parts.some((part) => isNamedAs(part, heard))) missed[at] = heard;
        });
      }
      onMessage.call(call, dialogue, message);
    };
    call.onComplete = () => {
      onComplete?.call(call);
      const at = expectations.findIndex(({ never }, index) => never === (matched[index] !== undefined));
      if (at < 0) return;
      const { reason, detail } = matched[at]
        ? unexpected(matched[at])
        : unmet(expectations[at]!.parts, missed[at]);
      host.fail(reason, detail);
    };
  };
}

export function unexpected(received: Part): Failure {
  return { reason: `unexpected ${describePart(received)}`, detail: `received ${showPart(received)}` };
}

export function unmet(expected: readonly Part[], received: Part | undefined): Failure {
  const isNear = received && expected.some((part) => isNamedAs(part, received));
  const instead = isNear ? ' with other values' : received ? `, received ${describePart(received)}` : '';
  return {
    reason: `expected ${expected.map(describePart).join(' or ')}${instead}`,
    detail: `expected ${expected.map(showPart).join(' or ')}${received ? `, received ${showPart(received)}` : ''}`,
  };
}
