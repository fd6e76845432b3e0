// The invocation state machines of one dialogue (Q.774, 3.2.1.1.3).

/** 1 reports success and failure, 2 only failure, 3 only success, 4 neither. */
export type OperationClass = 1 | 2 | 3 | 4;

/** An operation in the state Operation Sent. A dialogue holds a list of them, the newest first. */
export interface Invocation {
  readonly id: number;
  readonly operation: string;
  readonly class: OperationClass;
  /** When the invoke timer runs out. */
  readonly expires: number;
  older: Invocation | undefined;
}

/** An operation and its class as a small number above 0, so that several fit in one. */
export type Kind = number;

const KINDS: Pick<Invocation, 'operation' | 'class'>[] = [];
const KIND_BITS = 10;

export function kindOf(operation: string, operationClass: OperationClass): Kind {
  const known = KINDS.findIndex((kind) => kind.operation === operation && kind.class === operationClass);
  return known >= 0 ? known + 1 : KINDS.push({ operation, class: operationClass });
}

/** Adds a kind to up to two that are packed in a number. It gives 0 if there is no room, or a result is owed. */
export function pack(packed: number, kind: Kind): number {
  const fits = packed >> (2 * KIND_BITS) === 0 && kind >> KIND_BITS === 0;
  return fits && !hasResult(KINDS[kind - 1]!.class) ? (packed << KIND_BITS) | kind : 0;
}

/** The list that a packed number stands for. Its ids run up to `id`. */
export function unpack(packed: number, id: number, expires: number): Invocation | undefined {
  if (packed === 0) return undefined;
  const older = unpack(packed >> KIND_BITS, wrapped(id - 1), expires);
  return invocationOf(packed & ((1 << KIND_BITS) - 1), id, expires, older);
}

export function invocationOf(
  kind: Kind,
  id: number,
  expires: number,
  older: Invocation | undefined,
): Invocation {
  const { operation, class: operationClass } = KINDS[kind - 1]!;
  return { id, operation, class: operationClass, expires, older };
}

const wrapped = (id: number): number => (id << 24) >> 24;

export function hasResult(operationClass: OperationClass): boolean {
  return operationClass === 1 || operationClass === 3;
}

export function findInvocation(newest: Invocation | undefined, id: number | null): Invocation | undefined {
  let invocation = newest;
  while (invocation !== undefined && invocation.id !== id) invocation = invocation.older;
  return invocation;
}

/** The list without the invocations that have expired by `now`, or have the id given. */
export function withoutInvocation(
  newest: Invocation | undefined,
  id: number | null,
  now: number,
): Invocation | undefined {
  let head: Invocation | undefined;
  let kept: Invocation | undefined;
  for (let invocation = newest; invocation !== undefined; invocation = invocation.older) {
    if (invocation.id === id || invocation.expires < now) continue;
    if (kept === undefined) head = invocation;
    else kept.older = invocation;
    kept = invocation;
  }
  if (kept !== undefined) kept.older = undefined;
  return head;
}

/** The id after `last`. Ids wrap from 127 to -128, and pass over those whose result is still owed. */
export function nextInvokeId(newest: Invocation | undefined, last: number, now: number): number {
  for (let step = 1; step <= 256; step++) {
    const id = wrapped(last + step);
    const holder = findInvocation(newest, id);
    if (holder === undefined || holder.expires < now || !hasResult(holder.class)) return id;
  }
  throw new RangeError('all 256 invoke ids of the dialogue await a result');
}
