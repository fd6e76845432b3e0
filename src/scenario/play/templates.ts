// Plays captured dialogues again, in turn, through the live models.

import type { Type } from '../../asn1/compiler/schema.ts';
import { type CallPhase, isTerminating, triggersOf } from '../../roles/common/traffic-cases.ts';
import { startGprs } from '../../roles/gprs/gprs-ssf.ts';
import { startSms } from '../../roles/sms/sms-ssf.ts';
import type { CallProfile, InitialDPOverrides } from '../../roles/ssf/plan.ts';
import { SERVICE_CENTRE } from '../defaults.ts';
import type { LearnedTraffic, Lesson, Scenario } from '../scenario.ts';
import type { Starter } from './mix.ts';
import { GROUPS } from './overrides.ts';
import type { Identities } from './placeholders.ts';
import { dialectOf, initialArgumentOf, OTHER_PHASES } from './protocols.ts';
import type { Nodes } from './starters.ts';

/** What each call has of its own, so the model makes it anew. */
const FRESH = [
  'callReferenceNumber',
  'timeAndTimezone',
  'timeAndTimeZone',
  'smsReferenceNumber',
  'sipCallId',
  'chargingID',
  'cGEncountered',
];

export function phasesOfLesson(lesson: Lesson): readonly CallPhase[] {
  if (!('attempt' in lesson)) return OTHER_PHASES[lesson.case]!;
  return ([1, 2, 3, 4] as const).filter((phase) => triggersOf(lesson.case, phase).includes(lesson.trigger));
}

export function lessonStarter(traffic: LearnedTraffic, scenario: Scenario, nodes: Nodes): Starter {
  const { lessons, inPhase, keepsIdentities } = traffic;
  const starters: Starter[] = [];
  const profiles = new Map<string, CallProfile>();

  function starterOf(lesson: Lesson): Starter {
    const { dialects } = nodes;
    const phase = inPhase ?? lesson.phase;
    const type = initialArgumentOf(lesson.case, dialectOf({ case: lesson.case, phase }, dialects));
    const modelled = [...FRESH, ...lesson.faulty, ...(keepsIdentities ? [] : identitiesIn(lesson))];
    // In another phase the captured fields may not exist, so the model speaks for itself.
    const initialDP = phase === lesson.phase ? exactly(lesson.argument, type, modelled) : undefined;
    const shared = {
      serviceKey: lesson.serviceKey,
      switch: scenario.switch,
      defaultHandling: 'release',
    } as const;
    const own = (who: Identities) => ({
      imsi: (keepsIdentities && lesson.imsi) || who.imsi,
      msisdn: (keepsIdentities && lesson.msisdn) || who.msisdn,
      otherParty: ('otherParty' in lesson && lesson.otherParty) || who.otherParty,
      reference: who.reference,
      initialDP,
    });
    if (lesson.case === 'GPRS') {
      const profile = { ...shared, trigger: lesson.trigger };
      const contexts = [
        { start: 0, accessPoint: 'internet', duration: lesson.duration, volume: lesson.volume },
      ];
      return (host, who) =>
        startGprs(host, dialects, { ...own(who), reference: who.shortReference, profile, contexts });
    }
    if ('transit' in lesson) {
      const { outcome, transit } = lesson;
      const direction = lesson.case === 'MO-SMS' ? 'MO' : 'MT';
      const profile = {
        ...shared,
        direction,
        phase: phase as 3 | 4,
        node: 'msc',
        serviceCentre: SERVICE_CENTRE,
      } as const;
      return (host, who) => startSms(host, dialects, { ...own(who), profile, outcome, transit });
    }
    const { case: trafficCase, trigger, serviceKey, attempt } = lesson;
    const key = `${trafficCase} ${phase} ${trigger} ${serviceKey}`;
    const profile = profiles.get(key) ?? {
      ...shared,
      trafficCase,
      phase,
      trigger,
      defaultCallHandling: 'releaseCall',
    };
    profiles.set(key, profile);
    return (host, who) => nodes.switch.start(host, { ...attempt!, ...own(who), profile });
  }

  return (host, who) => {
    const at = who.index % lessons.length;
    starters[at] ??= starterOf(lessons[at]!);
    return starters[at](host, who);
  };
}

/** The fields that name the served subscriber. */
function identitiesIn(lesson: Lesson): string[] {
  const isCalled = lesson.case === 'MT-SMS' || ('attempt' in lesson && isTerminating(lesson.case));
  const calling = ['callingPartyNumber', 'additionalCallingPartyNumber', 'callingPartyURL'];
  const forwarding = ['redirectingPartyID', 'originalCalledPartyID'];
  const party = isCalled
    ? ['calledPartyNumber', 'calledPartyURL']
    : lesson.case === 'MF'
      ? forwarding
      : calling;
  return ['iMSI', 'mSISDN', 'iMEI', ...party];
}

/** Overrides that leave the captured fields and no others, but for those that the model is to fill. */
function exactly(captured: InitialDPOverrides, type: Type, modelled: readonly string[]): InitialDPOverrides {
  const fields = Object.fromEntries(Object.entries(captured).filter(([name]) => !modelled.includes(name)));
  for (const { name, type: inner } of type.fields.values()) {
    const value = captured[name] as InitialDPOverrides | undefined;
    if (modelled.includes(name) && (value !== undefined || name === 'cGEncountered')) continue;
    fields[name] = value && GROUPS.includes(name) ? exactly(value, inner, modelled) : value;
  }
  return fields;
}
