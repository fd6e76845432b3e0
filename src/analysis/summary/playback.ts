// Follows a dialogue's steps in the order of time: which request gets which answer, and whether more need come.
import { STEP } from './step-kinds.ts';
import { invokeIdOf, kindOf, nameOf, type Steps, sideOf } from './timeline.ts';

/** Told of each answered request, with its response time in microseconds. */
export type OnAnswer = (operation: string, micros: number) => void;

export interface Fault {
  outcome: 'error' | 'aborted' | 'unanswered' | 'returned';
  reason: string;
}

/** A step that has had no answer yet. */
export interface Request {
  readonly time: number;
  readonly code: number;
  newer: Request | undefined;
}

/** More requests than there are invoke ids cannot be waiting: the oldest is then forgotten. */
const MAX_WAITING = 256;
const ANSWERED_BY_A_PERSON: ReadonlySet<string> = new Set([
  'promptAndCollectUserInformation',
  'promptAndReceiveMessage',
  'unstructuredSS-Request',
  'unstructuredSS-Notify',
]);
const bit = (...kinds: number[]): number => kinds.reduce((mask, kind) => mask | (1 << kind), 0);
const SUSPENDED = bit(STEP.needsInstruction, STEP.lastRequest);
const BY_RESULT = bit(STEP.needsResult, STEP.instructsForResult, STEP.mayHaveResult);
const OPTIONAL = bit(STEP.mayGetGrant, STEP.mayHaveResult);
const GRANT = bit(STEP.mayGetGrant);

const isOf = (kinds: number, { code }: Request): boolean => (kinds & (1 << kindOf(code))) !== 0;
export const suspends = (request: Request): boolean => isOf(SUSPENDED, request);
export const needsAnswer = (request: Request): boolean => !isOf(OPTIONAL, request);
export const waitsForPerson = ({ code }: Pick<Request, 'code'>): boolean =>
  ANSWERED_BY_A_PERSON.has(nameOf(code));

export class Playback implements Steps {
  oldest: Request | undefined = undefined;
  fault: Fault | undefined = undefined;
  /** Nothing more needs to be said, so silence is a prearranged end (TS 29.078, 14.1.2.1). */
  isOver = false;
  /** How long the first request that was answered had to wait. */
  responseTime: number | undefined = undefined;
  private isArmed = false;
  /** The code of the request at which the call stands until it is resumed, routed or released. */
  private suspension: number | undefined = undefined;
  private readonly onAnswer: OnAnswer | undefined;

  constructor(onAnswer?: OnAnswer) {
    this.onAnswer = onAnswer;
  }

  push(time: number, code: number): void {
    const kind = kindOf(code);
    switch (kind) {
      case STEP.resume:
      case STEP.route:
        this.answer(time, code, SUSPENDED, kind === STEP.resume ? 1 : MAX_WAITING);
        this.suspension = undefined;
        this.isOver = !this.isArmed;
        return;
      case STEP.interact:
        this.answer(time, code, SUSPENDED, MAX_WAITING);
        this.isOver = false;
        return;
      case STEP.release:
      case STEP.end:
        // An End is no instruction: it leaves a suspended call waiting (TS 29.078, 14.1.1.2).
        if (kind === STEP.end && this.suspension !== undefined && sideOf(this.suspension) !== sideOf(code))
          this.fault ??= { outcome: 'unanswered', reason: nameOf(this.suspension) };
        else this.answer(time, code, SUSPENDED | GRANT, MAX_WAITING);
        this.suspension = undefined;
        this.isOver = true;
        return;
      case STEP.mayEnd:
        this.suspension = undefined;
        return;
      case STEP.grant:
      case STEP.arming:
        if (kind === STEP.grant) this.answer(time, code, GRANT, 1);
        this.isArmed = true;
        this.isOver = false;
        return;
      case STEP.result:
        this.answerById(time, code, BY_RESULT);
        return;
      case STEP.response:
        this.answer(time, code, BY_RESULT, MAX_WAITING);
        return;
      case STEP.error:
        this.answerById(time, code, -1);
        this.fault ??= { outcome: 'error', reason: nameOf(code) };
        return;
      case STEP.abort:
        // An Abort after the call is over answers a message that crossed the end: it changes nothing.
        if (this.isOver && nameOf(code) === 'unrecognizedTransactionID') return;
        this.fault ??= { outcome: 'aborted', reason: nameOf(code) };
        return;
      case STEP.returned:
        this.fault ??= { outcome: 'returned', reason: nameOf(code) };
        return;
      default:
        this.ask(time, code);
    }
  }

  private ask(time: number, code: number): void {
    const kind = kindOf(code);
    if (kind === STEP.needsInstruction) this.suspension = code;
    else if (endsSuspension(code)) this.suspension = undefined;
    if (kind === STEP.instructsForResult) this.answer(time, code, SUSPENDED, 1);
    // The first screen answers a USSD request, whose result also waits for the user.
    if (kind === STEP.mayHaveResult && nameOf(code).startsWith('unstructuredSS-'))
      this.answer(time, code, bit(STEP.mayHaveResult), 1);
    if (kind === STEP.lastReport || kind === STEP.lastRequest) {
      // The call went on without a new period, so a release that follows is no answer to that report.
      let stale = this.oldest;
      while (stale !== undefined && !isOf(GRANT, stale)) stale = stale.newer;
      if (stale !== undefined && stale.time !== time) this.remove(stale);
      this.isArmed = false;
      this.isOver = true;
    }
    if (kind !== STEP.lastReport) this.add({ time, code, newer: undefined });
  }

  /** Answers up to `most` of the other side's requests of these kinds, the oldest first. */
  private answer(time: number, code: number, kinds: number, most: number): void {
    for (let request = this.oldest, left = most; request !== undefined && left > 0; request = request.newer) {
      if (sideOf(request.code) === sideOf(code) || !isOf(kinds, request)) continue;
      this.answered(request, time);
      left--;
    }
  }

  /** Answers the last of them that has the invoke id. */
  private answerById(time: number, code: number, kinds: number): void {
    let last: Request | undefined;
    for (let request = this.oldest; request !== undefined; request = request.newer) {
      const isOfPeer = sideOf(request.code) !== sideOf(code);
      if (isOfPeer && isOf(kinds, request) && invokeIdOf(request.code) === invokeIdOf(code)) last = request;
    }
    if (last !== undefined) this.answered(last, time);
  }

  private answered(request: Request, time: number): void {
    this.responseTime ??= time - request.time;
    this.onAnswer?.(nameOf(request.code), time - request.time);
    this.remove(request);
  }

  private add(request: Request): void {
    let newest = this.oldest;
    let count = 1;
    for (; newest?.newer !== undefined; newest = newest.newer) count++;
    if (newest === undefined) this.oldest = request;
    else newest.newer = request;
    if (count >= MAX_WAITING) this.oldest = this.oldest!.newer;
  }

  private remove(request: Request): void {
    let older = this.oldest!;
    if (older === request) this.oldest = request.newer;
    else {
      while (older.newer !== request) older = older.newer!;
      older.newer = request.newer;
    }
  }
}

/** A report shows that the call went on or is gone, and party handling may leave nothing to resume. */
function endsSuspension(code: number): boolean {
  const kind = kindOf(code);
  if (kind === STEP.instructsForResult) return !waitsForPerson({ code });
  return kind === STEP.lastRequest || kind === STEP.lastReport || kind === STEP.mayGetGrant;
}
