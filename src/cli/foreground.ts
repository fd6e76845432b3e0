// A run on a terminal or under a supervisor: signals stop it, and its verdict is the exit code.

import type { Interruption } from '../load/interruption.ts';
import type { RunHooks } from '../load.ts';
import type { RunResult } from '../report/run.ts';
import { verdictOf } from '../report/verdict.ts';
import { exitCodeOf } from './exit-codes.ts';
import { HOOKS } from './notes.ts';

export async function runInForeground(start: (hooks: RunHooks) => Promise<RunResult>): Promise<void> {
  const run = await start({ ...HOOKS, onStart: handleSignals });
  process.exitCode = exitCodeOf(verdictOf(run));
}

/** Ctrl-C drains, a second one hangs up, and a third aborts. A supervisor's signal hangs up at once. */
function handleSignals(interruption: Interruption, note: (text: string) => void): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (signal !== 'SIGINT') interruption.stop(signal, 0);
    else if (interruption.cause === undefined) {
      note('Waiting for the open dialogues; press Ctrl-C again to hang them up');
      interruption.stop('Ctrl-C', Infinity);
    } else if (interruption.escalate() === 'hangUp') note('Hanging up; press Ctrl-C once more to abort');
  };
  for (const signal of signals) process.on(signal, onSignal);
  return () => {
    for (const signal of signals) process.off(signal, onSignal);
  };
}
