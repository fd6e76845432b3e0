// A user's module may leave a timer or a socket open, which would keep the command from ending.

/** Milliseconds, in which an error of its last timers can still be shown. */
const GRACE = 500;

let hasRun = false;

export function noteUserCode(): void {
  hasRun = true;
}

/** For when the command has done its work. */
export function endDespiteUserCode(): void {
  if (hasRun) setTimeout(() => process.stdout.write('', () => process.exit()), GRACE).unref();
}
