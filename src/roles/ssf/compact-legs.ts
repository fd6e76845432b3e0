// Most open calls are two parties who ring or talk. Between events, their legs are packed into one small object.

import type { CallPeriods } from './call-periods.ts';
import { Leg, Segment } from './call-segment-association.ts';
import { NEVER } from './clock.ts';
import type { Attempt } from './plan.ts';

/** A leg's armed points take the low bits of a number, and those armed as requests the next. */
const POINT_BITS = 15;
const armingOf = ({ armed, interrupting }: Leg): number => armed | (interrupting << POINT_BITS);

function legWith(arming: number, leg: Leg): Leg {
  leg.armed = arming & ((1 << POINT_BITS) - 1);
  leg.interrupting = arming >> POINT_BITS;
  return leg;
}

const isPlain = (leg: Leg): boolean => !leg.isSuspended && leg.details === undefined;

function isUntouched({ id, isChanged, awaited, interaction, connectedAt, periods }: Segment): boolean {
  return id === 1 && !isChanged && !awaited && !interaction && connectedAt === NEVER && !periods;
}

/** Whether `CompactLegs` would lose nothing of these legs. */
export function canPack(legs: readonly Leg[]): boolean {
  const [caller, called] = legs;
  if (legs.length !== 2 || caller?.id !== 1 || called?.id !== 2) return false;
  if (caller.segment !== called.segment || !isUntouched(caller.segment)) return false;
  const { answeredAt } = called;
  const isAnswered = answeredAt !== NEVER;
  return (
    isPlain(caller) &&
    isPlain(called) &&
    caller.point === (isAnswered ? 'active' : 'calling') &&
    called.point === (isAnswered ? 'active' : 'alerting') &&
    caller.connectedAt === answeredAt &&
    called.connectedAt === answeredAt &&
    caller.dueAt === NEVER &&
    called.periods === undefined
  );
}

/** Legs 1 and 2 and their call segment, in a fifth of the memory. */
export class CompactLegs {
  private callerArming = 0;
  private calledArming = 0;
  private periods: CallPeriods | undefined = undefined;
  private destination: Leg['destination'] = undefined;
  private attempt: Attempt | undefined = undefined;
  private routedAt = 0;
  private answeredAt = 0;
  private dueAt = 0;

  pack(caller: Leg, called: Leg): void {
    this.callerArming = armingOf(caller);
    this.calledArming = armingOf(called);
    this.periods = caller.periods;
    this.destination = called.destination;
    this.attempt = called.attempt;
    this.routedAt = called.routedAt;
    this.answeredAt = called.answeredAt;
    this.dueAt = called.dueAt;
  }

  unpack(): Leg[] {
    const segment = new Segment(1);
    const isAnswered = this.answeredAt !== NEVER;
    const caller = legWith(this.callerArming, new Leg(1, segment, isAnswered ? 'active' : 'calling'));
    const called = legWith(this.calledArming, new Leg(2, segment, isAnswered ? 'active' : 'alerting'));
    caller.periods = this.periods;
    caller.connectedAt = called.connectedAt = called.answeredAt = this.answeredAt;
    called.destination = this.destination;
    called.attempt = this.attempt;
    called.routedAt = this.routedAt;
    called.dueAt = this.dueAt;
    return [caller, called];
  }
}
