import { Checker, type SeenMessage } from '../../analysis/check/checker.ts';
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Observer } from '../../runtime/ports.ts';

/** `--check`: a call fails for the first rule that one of its dialogues breaks. Only real time can be judged. */
export function liveChecker(dialects: Dialects, speed: number): Observer['judge'] {
  const checker = new Checker(dialects, { timed: speed === 1 });
  return (trace) => {
    for (const id of new Set(trace.map(({ dialogue }) => dialogue))) {
      const own = trace.filter(({ dialogue }) => dialogue === id);
      const { sent: isOurs, context } = own[0]!;
      const messages = own.map(
        ({ time, sent, bytes }): SeenMessage => ({ time, fromInitiator: sent === isOurs, bytes }),
      );
      const [finding] = checker.check({ context: context || undefined, messages });
      if (finding)
        return { reason: `check: ${finding.rule}`, detail: `message ${finding.frame}: ${finding.message}` };
    }
    return undefined;
  };
}
