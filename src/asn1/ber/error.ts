/** Bytes that cannot be decoded, or a value that cannot be encoded. */
export class CodecError extends Error {
  override readonly name: string = 'CodecError';
  readonly reason: string;
  /** Where it happened, in bytes from the start of the input; when encoding, of the output so far. */
  readonly offset: number;
  /** The field, such as `components[0].argument.serviceKey`; empty for the message as a whole. */
  readonly path: string;

  constructor(reason: string, offset: number, path = '') {
    super(path === '' ? reason : `${path}: ${reason}`);
    this.reason = reason;
    this.offset = offset;
    this.path = path;
  }
}

/** The same error as seen from the value that holds the failed one at `step`. */
export function within(step: string | number, error: unknown): unknown {
  if (!(error instanceof CodecError) || step === '') return error;
  const head = typeof step === 'number' ? `[${step}]` : step;
  const joint = error.path === '' || error.path.startsWith('[') ? '' : '.';
  return new CodecError(error.reason, error.offset, head + joint + error.path);
}

/** Runs `work` on the value at `step`, and adds that step to the path of its error. */
export function atStep<T>(step: string | number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw within(step, error);
  }
}

/** For work in which a fault of the message is one of the outcomes. */
export function orFault<T>(work: () => T): T | CodecError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
}

export function orNothing<T>(work: () => T): T | undefined {
  const result = orFault(work);
  return result instanceof CodecError ? undefined : result;
}

/** A user's value, short enough for a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value !== 'object' || value === null) return String(value);
  return value instanceof Uint8Array ? 'bytes' : Array.isArray(value) ? 'a list' : 'an object';
}

// The words for a value outside its constraint, the same in a warning and in a refusal.

export function valueProblem(value: number, min: number, max: number): string {
  return `${value} is outside ${min}..${max}`;
}

export function sizeProblem(count: number, min: number, max: number, unit: string): string {
  return `has ${count} ${count === 1 ? unit.slice(0, -1) : unit}, not ${min === max ? min : `${min}..${max}`}`;
}
