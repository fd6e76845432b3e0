// `--compare-arguments`: holds what a live SCP sends to what the capture's did, as `diff` would.

import { nameOf } from '../../analysis/diff/answers.ts';
import {
  type Change,
  carriedBy,
  changesBetween,
  shortName,
  wordsFor,
} from '../../analysis/diff/arguments.ts';
import type { Rules } from '../../analysis/diff/rules.ts';
import type { Dialect } from '../../protocol/tcap/dialect.ts';
import type { Component } from '../../protocol/tcap/message.ts';
import type { Host } from '../../runtime/call.ts';

/** A reason is a key of the result, so values that vary from call to call cannot each have one. */
const VALUES_OF_A_PATH = 8;
const MAX_PATHS = 200;

export class ArgumentCheck {
  private readonly rules: Rules;
  private readonly reasons = new Map<string, Set<string>>();

  constructor(rules: Rules) {
    this.rules = rules;
  }

  /** A call with a difference goes on to its end, so that the SCP can close it, and then fails. */
  against(captured: Component, dialect: Dialect): (live: Component, host: Host) => void {
    const name = nameOf(captured);
    const wanted = carriedBy(captured, name, dialect, this.rules);
    let last: Component | undefined;
    let reasons: string[] = [];
    return (live, host) => {
      // An operation that is only taken for this one has other arguments.
      if (nameOf(live) !== name) return;
      if (live !== last) {
        const changes = changesBetween(wanted, carriedBy(live, name, dialect, this.rules), name);
        reasons = [...changes].map((change) => this.reasonFor(change));
        last = live;
      }
      for (const reason of reasons) host.refusedOnce(reason);
    };
  }

  private reasonFor(change: Change): string {
    const { reasons } = this;
    if (!reasons.has(change.path) && reasons.size === MAX_PATHS) return 'another argument differs';
    const known = reasons.get(change.path) ?? reasons.set(change.path, new Set()).get(change.path)!;
    const reason = wordsFor(change);
    if (known.size < VALUES_OF_A_PATH) known.add(reason);
    return known.has(reason) ? reason : `${shortName(change.path)} changed in another way`;
  }
}
