import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Call, Host } from '../../runtime/call.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { isIms, isTerminating } from '../common/traffic-cases.ts';
import { triggeringFailure } from './bcsm.ts';
import { CallGaps, newGapMemory } from './call-gaps.ts';
import { Leg, type ProfileState, Segment } from './call-segment-association.ts';
import { GrantHistory, LateMessages } from './clock.ts';
import { InitialDPs } from './initial-dp.ts';
import type { Attempt, CallPlan, CallProfile } from './plan.ts';
import { calledNumberOf, callingNumberOf, forwardingNumberOf } from './plan.ts';
import { SsfCall } from './ssf-call.ts';

interface TriggerState extends ProfileState {
  readonly context: string;
  readonly initialDPs: InitialDPs;
}

/** A switch that triggers calls towards a gsmSCF. Switches that are given the same memory obey the same gaps. */
export class Switch {
  private readonly dialects: Dialects;
  private readonly gaps: CallGaps;
  private readonly grantHistory = new GrantHistory();
  private readonly triggers = new WeakMap<CallProfile, TriggerState>();

  constructor(dialects: Dialects, gapMemory = newGapMemory()) {
    this.dialects = dialects;
    this.gaps = new CallGaps(gapMemory);
  }

  /** Sends the InitialDP (TS 29.078 11.20). Nothing is returned for a call that is gapped. */
  start(host: Host, plan: CallPlan): Call | undefined {
    const { profile } = plan;
    // A forwarded call is gapped by the redirecting number (11.5.1.1).
    const calling = profile.trafficCase === 'MF' ? plan.msisdn : callingNumberOf(plan);
    const gapping =
      profile.phase < 3
        ? undefined
        : this.gaps.admit(profile.serviceKey, calledNumberOf(plan), calling, host.realNow);
    if (gapping === 'gapped') {
      host.gapped();
      return undefined;
    }
    const trigger = this.triggerOf(profile);
    const dialogue = host.open(trigger.context);
    const failure = triggeringFailure(plan);
    const legs = legsAtTrigger(plan, failure !== undefined);
    const call = new SsfCall(
      host,
      dialogue,
      trigger,
      legs,
      failure ? plan.next : attemptIn(plan),
      plan.keyed,
    );
    if (failure) host.count(failure);
    dialogue.invoke('initialDP', trigger.initialDPs.of(plan, host.startedAt, gapping));
    call.suspend(call.legs[1]!, 'initialDP');
    dialogue.send();
    return call;
  }

  private triggerOf(profile: CallProfile): TriggerState {
    let trigger = this.triggers.get(profile);
    if (!trigger) {
      const isSession = isIms(profile.trafficCase);
      const dialect = isSession ? this.dialects.named('ims') : this.dialects.forPhase(profile.phase);
      const context = dialect.context(isSession ? 'imSSF-gsmSCF' : 'gsmSSF-gsmSCF')!.id;
      trigger = shared({
        profile,
        isTerminating: isTerminating(profile.trafficCase),
        dialect,
        context,
        gaps: this.gaps,
        lateMessages: new LateMessages(),
        grantHistory: this.grantHistory,
        initialDPs: new InitialDPs(profile),
      });
      this.triggers.set(profile, trigger);
    }
    return trigger;
  }
}

/** A copy, so that an open call does not hold on to its whole plan. */
function attemptIn({ outcome, ring, talk, hangsUp, cause, events, next }: Attempt): Attempt {
  return { outcome, ring, talk, hangsUp, cause, events, next };
}

/** After a failure the called leg is already released, unless a forwarding is waiting to take the call on. */
function legsAtTrigger(plan: CallPlan, hasFailed: boolean): Leg[] {
  const segment = new Segment(1);
  const forwardedTo = forwardingNumberOf(plan);
  const caller = new Leg(1, segment, 'calling');
  const called = new Leg(2, segment, hasFailed && !forwardedTo ? 'released' : 'new');
  called.dueAt = 0;
  called.destination = forwardedTo ?? calledNumberOf(plan);
  if (forwardedTo) called.writableDetails.isForwarded = true;
  if (plan.digitsAtTrigger !== undefined)
    caller.writableDetails.digitsReported = Math.min(plan.digitsAtTrigger, called.destination.length);
  return [caller, called];
}
