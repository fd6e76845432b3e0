// Plays captured dialogues again, in turn, through the live models.

import type { Type } from '../../asn1/compiler/schema.ts';
import { type CallPhase, isTerminating, triggersOf } from '../../roles/common/traffic-cases.ts';
import { startGprs } from '../../roles/gprs/gprs-ssf.ts';
import { startSms } from '../../roles/sms/sms-ssf.ts';
import type { CallProfile, InitialDPOverrides } from '../../roles/ssf/plan.ts';
import { shared } from '../../runtime/storage/shared.ts';
import { SERVICE_CENTRE } from '../defaults.ts';
import type { CallTemplate, CapturedTraffic, Scenario } from '../scenario.ts';
import type { Nodes, Starter } from './mix.ts';
import { GROUPS } from './overrides.ts';
import type { Identities } from './placeholders.ts';
import { dialectOf, initialArgumentOf, OTHER_PHASES } from './protocols.ts';

/** What each call has of its own, so the model makes it anew. */
const PER_CALL_FIELDS = [
  'callReferenceNumber',
  'timeAndTimezone',
  'timeAndTimeZone',
  'smsReferenceNumber',
  'sipCallId',
  'chargingID',
  'cGEncountered',
];

export function phasesOfTemplate(template: CallTemplate): readonly CallPhase[] {
  if (!('attempt' in template)) return OTHER_PHASES[template.case]!;
  return ([1, 2, 3, 4] as const).filter((phase) =>
    triggersOf(template.case, phase).includes(template.trigger),
  );
}

export function templateStarter(traffic: CapturedTraffic, scenario: Scenario, nodes: Nodes): Starter {
  const { templates, inPhase, keepsIdentities } = traffic;
  const starters: Starter[] = [];
  const templateAt = shared((at: number): CallTemplate => templates[at]!);
  const profiles = new Map<string, CallProfile>();

  function starterOf(template: CallTemplate): Starter {
    const { dialects } = nodes;
    const phase = inPhase ?? template.phase;
    const type = initialArgumentOf(template.case, dialectOf({ case: template.case, phase }, dialects));
    const modelled = [
      ...PER_CALL_FIELDS,
      ...template.faulty,
      ...(keepsIdentities ? [] : identitiesIn(template)),
    ];
    // In another phase the captured fields may not exist, so the model makes them all.
    const initialDP =
      phase === template.phase ? shared(onlyCapturedFields(template.argument, type, modelled)) : undefined;
    const common = {
      serviceKey: template.serviceKey,
      switch: scenario.switch,
      defaultHandling: 'release',
    } as const;
    const own = (who: Identities) => ({
      imsi: (keepsIdentities && template.imsi) || who.imsi,
      msisdn: (keepsIdentities && template.msisdn) || who.msisdn,
      otherParty: ('otherParty' in template && template.otherParty) || who.otherParty,
      reference: who.reference,
      initialDP,
    });
    if (template.case === 'GPRS') {
      const profile = shared({ ...common, trigger: template.trigger });
      const contexts = [
        { start: 0, accessPoint: 'internet', duration: template.duration, volume: template.volume },
      ];
      return (host, who) =>
        startGprs(host, dialects, { ...own(who), reference: who.shortReference, profile, contexts });
    }
    if ('transit' in template) {
      const { outcome, transit } = template;
      const direction = template.case === 'MO-SMS' ? 'MO' : 'MT';
      const profile = shared({
        ...common,
        direction,
        phase: phase as 3 | 4,
        node: 'msc',
        serviceCentre: SERVICE_CENTRE,
      } as const);
      return (host, who) => startSms(host, dialects, { ...own(who), profile, outcome, transit });
    }
    const { case: trafficCase, trigger, serviceKey, attempt } = template;
    const key = `${trafficCase} ${phase} ${trigger} ${serviceKey}`;
    const profile = profiles.get(key) ?? {
      ...common,
      trafficCase,
      phase,
      trigger,
      defaultCallHandling: 'releaseCall',
    };
    profiles.set(key, profile);
    return (host, who) => nodes.switch.start(host, { ...attempt!, ...own(who), profile });
  }

  return (host, who) => {
    const at = who.index % templates.length;
    if (keepsIdentities) host.identify(templateAt, at);
    starters[at] ??= starterOf(templates[at]!);
    return starters[at](host, who);
  };
}

/** The fields that name the served subscriber. */
function identitiesIn(template: CallTemplate): string[] {
  const isCalled = template.case === 'MT-SMS' || ('attempt' in template && isTerminating(template.case));
  const calling = ['callingPartyNumber', 'additionalCallingPartyNumber', 'callingPartyURL'];
  const forwarding = ['redirectingPartyID', 'originalCalledPartyID'];
  const party = isCalled
    ? ['calledPartyNumber', 'calledPartyURL']
    : template.case === 'MF'
      ? forwarding
      : calling;
  return ['iMSI', 'mSISDN', 'iMEI', ...party];
}

/** Overrides that leave the captured fields and no others, but for those that the model is to fill. */
function onlyCapturedFields(
  captured: InitialDPOverrides,
  type: Type,
  modelled: readonly string[],
): InitialDPOverrides {
  const fields = Object.fromEntries(Object.entries(captured).filter(([name]) => !modelled.includes(name)));
  for (const { name, type: inner } of type.fields.values()) {
    const value = captured[name] as InitialDPOverrides | undefined;
    if (modelled.includes(name) && (value !== undefined || name === 'cGEncountered')) continue;
    fields[name] = value && GROUPS.includes(name) ? onlyCapturedFields(value, inner, modelled) : value;
  }
  return fields;
}
