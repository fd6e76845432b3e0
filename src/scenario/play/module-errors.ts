// What a user's module throws, with the place in the user's own files.
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../base/errors.ts';

/** Plain data, which a worker can post. */
export interface ModuleError {
  readonly message: string;
  /** Such as `logic.mjs:12`. Only an Error knows where it was made. */
  readonly place: string | undefined;
}

export type OnModuleError = (error: ModuleError) => void;

const OWN_CODE = join(fileURLToPath(import.meta.url), '../../../');
/** A frame of a stack, or the line that Node puts above a syntax error. */
const LOCATION = /^(?:\s+at (?:.*? \()?(?:async )?)?((?:file:|\/).+?):(\d+)(?::\d+\)?)?$/gm;
const MAX_MESSAGE_CHARACTERS = 200;
/** A message may hold a subscriber's number, and so differ in every call. */
const SHOWN = { ofOnePlace: 3, inAll: 12 };

export function moduleErrorOf(error: unknown): ModuleError {
  const message = messageOf(error).split('\n', 1)[0]!.slice(0, MAX_MESSAGE_CHARACTERS);
  return { message, place: placeIn(error instanceof Error ? error.stack : undefined) };
}

/** `import()` does not say where a syntax error is, but `node --check` does. */
export function importErrorOf(error: unknown, url: string): ModuleError {
  const found = moduleErrorOf(error);
  if (found.place || !(error instanceof SyntaxError)) return found;
  const { stderr } = spawnSync(process.execPath, ['--check', fileURLToPath(url)], { encoding: 'utf8' });
  return { ...found, place: placeIn(stderr) };
}

export function describeModuleError({ message, place }: ModuleError): string {
  return place === undefined ? message : `${place}: ${message}`;
}

/**
 * What a module throws in a timer or a promise of its own belongs to no call, and would end the thread.
 * A fault of capwire's own still does.
 */
export function catchUncaughtModuleErrors(onError: OnModuleError): void {
  const events = ['uncaughtException', 'unhandledRejection'] as const;
  const onUncaught = (thrown: unknown): void => {
    const error = moduleErrorOf(thrown);
    const frames = thrown instanceof Error ? framesOf(thrown.stack) : [];
    if (error.place || !frames.some(({ path }) => path.startsWith(OWN_CODE))) {
      onError(error);
      return;
    }
    for (const event of events) process.off(event, onUncaught);
    process.nextTick(() => {
      throw thrown;
    });
  };
  for (const event of events) process.on(event, onUncaught);
}

function placeIn(stack: string | undefined): string | undefined {
  const frame = framesOf(stack).find(
    ({ path }) => !path.startsWith(OWN_CODE) && !path.includes('/node_modules/'),
  );
  return frame && `${basename(frame.path)}:${frame.line}`;
}

/** Without those of Node itself. */
function framesOf(stack = ''): { path: string; line: string }[] {
  return [...stack.matchAll(LOCATION)].map(([, file, line]) => ({
    path: file!.startsWith('file:///') ? fileURLToPath(file!) : file!,
    line: line!,
  }));
}

/** Shows each error of a run once, up to a limit. */
export class ModuleErrorLog {
  private readonly show: (text: string) => void;
  /** The place of each text that was shown. */
  private readonly shown = new Map<string, string | undefined>();

  constructor(show: (text: string) => void) {
    this.show = show;
  }

  /** Gives the name to count it under. */
  add(error: ModuleError): string {
    const own = `error in scf.module: ${describeModuleError(error)}`;
    if (this.shown.has(own)) return own;
    const alike = [...this.shown.values()].filter((place) => place === error.place);
    const hasRoom = alike.length < SHOWN.ofOnePlace && this.shown.size < SHOWN.inAll;
    const text = hasRoom ? own : 'error in scf.module: others, which are not shown';
    if (!this.shown.has(text)) {
      this.shown.set(text, error.place);
      this.show(text);
    }
    return text;
  }
}
