import { printable } from '../base/text.ts';
import type { ScenarioHooks } from '../scenario/options.ts';
import { ModuleErrorLog } from '../scenario/play/module-errors.ts';
import { noteUserCode } from './user-code.ts';

/** On standard error, with `--quiet` too. */
function printNote(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** What a command has to say besides its output. */
export function say(line: string): void {
  printNote(`capwire: ${line}`);
}

export const HOOKS: ScenarioHooks = { note: printNote, beforeModule: noteUserCode };

/** For a command that runs the user's module in this thread. */
export function hooksWithModuleErrors(): Required<ScenarioHooks> {
  const log = new ModuleErrorLog(printNote);
  return { note: printNote, beforeModule: noteUserCode, onModuleError: (error) => void log.add(error) };
}
