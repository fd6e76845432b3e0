import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import type { Dialogue, Host, Watcher } from '../../runtime/call.ts';
import type { Failure } from '../../runtime/ports.ts';
import { shared } from '../../runtime/storage/shared.ts';
import type { ComponentSpec, Expectation } from '../scenario.ts';
import { describeSpec, describeWithValue, hasSameName, matches, specOf } from './components.ts';
import type { Identities } from './placeholders.ts';

interface Expectations {
  readonly all: readonly Expectation[];
  readonly dialects: Dialects;
  readonly needsValue: (spec: ComponentSpec) => boolean;
}

export function watchFor(all: readonly Expectation[], dialects: Dialects): (who: Identities) => Watcher {
  const patterns = all.flatMap(({ specs }) => specs);
  const needsValue = (spec: ComponentSpec): boolean => patterns.some((pattern) => hasSameName(pattern, spec));
  const expectations = shared({ all, dialects, needsValue });
  return (who) => new ExpectationCheck(expectations, who);
}

/** Observes a call without changing it, and fails it at the end if an expectation was not met. */
class ExpectationCheck implements Watcher {
  private readonly expectations: Expectations;
  private readonly who: Identities;
  /** For each expectation, the component that matched it, or else the latest that differed only in its value. */
  private readonly matched: (ComponentSpec | undefined)[] = [];
  private readonly missed: (ComponentSpec | undefined)[] = [];

  constructor(expectations: Expectations, who: Identities) {
    this.expectations = expectations;
    this.who = who;
  }

  onMessage(dialogue: Dialogue, message: TcapMessage): void {
    const { all, dialects, needsValue } = this.expectations;
    const dialect = dialects.forContext(dialogue.context)!;
    for (const component of message.components) {
      const received = specOf(component, dialect, needsValue);
      all.forEach(({ specs }, at) => {
        if (specs.some((spec) => matches(spec, received, this.who))) this.matched[at] = received;
        else if (specs.some((spec) => hasSameName(spec, received))) this.missed[at] = received;
      });
    }
  }

  onComplete(host: Host): void {
    const { expectations, matched, missed } = this;
    const at = expectations.all.findIndex(({ never }, index) => never === (matched[index] !== undefined));
    if (at < 0) return;
    const { reason, detail } = matched[at]
      ? unexpected(matched[at])
      : unmet(expectations.all[at]!.specs, missed[at]);
    host.fail(reason, detail);
  }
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
