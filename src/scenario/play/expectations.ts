import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Call, Host } from '../../runtime/call.ts';
import type { Failure } from '../../runtime/ports.ts';
import type { ComponentSpec, Expectation } from '../scenario.ts';
import { describeSpec, describeWithValue, hasSameName, matches, specOf } from './components.ts';
import type { Identities } from './placeholders.ts';

type Watch = (call: Call, host: Host, who: Identities) => void;

/** Observes a call without changing it, and fails it at the end if an expectation was not met. */
export function watchFor(expectations: readonly Expectation[], dialects: Dialects): Watch {
  const patterns = expectations.flatMap(({ specs }) => specs);
  const needsValue = (spec: ComponentSpec): boolean => patterns.some((pattern) => hasSameName(pattern, spec));

  return (call, host, who) => {
    const { onMessage, onComplete } = call;
    /** For each expectation, the component that matched it, or else the latest that differed only in its value. */
    const matched: ComponentSpec[] = [];
    const missed: ComponentSpec[] = [];
    call.onMessage = (dialogue, message) => {
      const dialect = dialects.forContext(dialogue.context)!;
      for (const component of message.components) {
        const received = specOf(component, dialect, needsValue);
        expectations.forEach(({ specs }, at) => {
          if (specs.some((spec) => matches(spec, received, who))) matched[at] = received;
          else if (specs.some((spec) => hasSameName(spec, received))) missed[at] = received;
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
        : unmet(expectations[at]!.specs, missed[at]);
      host.fail(reason, detail);
    };
  };
}

export function unexpected(received: ComponentSpec): Failure {
  return {
    reason: `unexpected ${describeSpec(received)}`,
    detail: `received ${describeWithValue(received)}`,
  };
}

export function unmet(expected: readonly ComponentSpec[], received: ComponentSpec | undefined): Failure {
  const isNear = received && expected.some((spec) => hasSameName(spec, received));
  const instead = isNear ? ' with other values' : received ? `, received ${describeSpec(received)}` : '';
  return {
    reason: `expected ${expected.map(describeSpec).join(' or ')}${instead}`,
    detail: `expected ${expected.map(describeWithValue).join(' or ')}${received ? `, received ${describeWithValue(received)}` : ''}`,
  };
}
