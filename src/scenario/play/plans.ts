// From an entry of `traffic` to the plan of each of its calls.
import type { Random } from '../../base/random.ts';
import { type Draw, drawFrom, drawWeighted, type Spread } from '../../base/spread.ts';
import { tbcdString } from '../../protocol/values/addresses.ts';
import { triggersOf } from '../../roles/common/traffic-cases.ts';
import type { GprsPlan, GprsProfile } from '../../roles/gprs/plan.ts';
import type { HlrSettings, MapPlan, MapRequest } from '../../roles/hlr/plan.ts';
import type { SmsPlan, SmsProfile } from '../../roles/sms/plan.ts';
import type { CallPlan, CallProfile, InitialDPOverrides, SwitchSettings } from '../../roles/ssf/plan.ts';
import { shared } from '../../runtime/storage/shared.ts';
import type { CallTraffic, GprsTraffic, MapTraffic, SmsTraffic } from '../scenario.ts';
import type { Overrides } from './overrides.ts';
import { drawNumber, drawParties } from './parties.ts';
import type { Identities } from './placeholders.ts';

type Planner<Plan> = (random: Random, who: Identities) => Plan;

export function planCalls(
  entry: CallTraffic,
  settings: SwitchSettings,
  overrides: Overrides,
): Planner<CallPlan> {
  const { case: trafficCase, phase, serviceKey, keyed, digitsAtTrigger } = entry;
  const profile: CallProfile = shared({
    trafficCase,
    phase,
    trigger: entry.trigger ?? triggersOf(trafficCase, phase)[0]!,
    serviceKey,
    defaultCallHandling: `${entry.defaultHandling}Call`,
    switch: settings,
    initialDP: overrides.shared,
  });
  const parties = drawParties(entry, trafficCase, profile.trigger);
  const tellsImei =
    trafficCase === 'MO' &&
    phase === 4 &&
    !entry.omit.some((path) => /^initialDPArgExtension(\.iMEI)?$/.test(path));
  const thirdParty = entry.thirdParty && drawNumber([entry.thirdParty]);
  return (random, who) => {
    const { outcome, ring, talk, hangsUp, cause, events, next } = parties(random);
    return {
      outcome,
      ring,
      talk,
      hangsUp,
      cause,
      events,
      next,
      profile,
      imsi: who.imsi,
      msisdn: who.msisdn,
      otherParty: who.otherParty,
      reference: who.reference,
      thirdParty: thirdParty?.(random),
      keyed,
      digitsAtTrigger,
      initialDP:
        tellsImei && who.imei ? withImei(who.imei, overrides.perCall?.(who)) : overrides.perCall?.(who),
    };
  };
}

/** A check digit is not sent, and a zero stands in its place (TS 23.003 6.2.1). */
function withImei(digits: string, fields: InitialDPOverrides | undefined): InitialDPOverrides {
  const iMEI = tbcdString.write({ digits: digits.length === 16 ? digits : `${digits.slice(0, 14)}0` });
  return { ...fields, initialDPArgExtension: { iMEI, ...(fields?.initialDPArgExtension as object) } };
}

export function planMessages(
  entry: SmsTraffic,
  settings: SwitchSettings,
  overrides: Overrides,
): Planner<SmsPlan> {
  const { serviceKey, defaultHandling, node, serviceCentre } = entry;
  const profile: SmsProfile = shared({
    direction: entry.case === 'MO-SMS' ? 'MO' : 'MT',
    phase: entry.phase as SmsProfile['phase'],
    serviceKey,
    defaultHandling,
    node,
    switch: settings,
    serviceCentre,
    initialDP: overrides.shared,
  });
  const outcome = drawWeighted(entry.outcome);
  const transit = drawFrom(entry.transit);
  return (random, who) => ({
    profile,
    imsi: who.imsi,
    msisdn: who.msisdn,
    otherParty: who.otherParty,
    reference: who.reference,
    outcome: outcome(random),
    transit: transit(random),
    initialDP: overrides.perCall?.(who),
  });
}

export function planSessions(
  entry: GprsTraffic,
  settings: SwitchSettings,
  overrides: Overrides,
): Planner<GprsPlan> {
  const { trigger, serviceKey, defaultHandling } = entry;
  const profile: GprsProfile = shared({
    trigger,
    serviceKey,
    defaultHandling,
    switch: settings,
    initialDP: overrides.shared,
  });
  return (random, who) => {
    const draw = (spread: Spread): number => Math.round(drawFrom(spread)(random));
    return {
      profile,
      imsi: who.imsi,
      msisdn: who.msisdn,
      reference: who.shortReference,
      contexts: entry.contexts.map((context) => ({
        start: draw(context.start),
        accessPoint: context.accessPoint,
        duration: draw(context.duration),
        volume: draw(context.volume),
        refused: random.chance(context.refused),
        qosChanges: context.qosChanges.map(draw).sort((a, b) => a - b),
      })),
      duration: entry.duration && draw(entry.duration),
      moves: entry.moves.map(({ at, cell }) => ({ at: draw(at), cell })).sort((a, b) => a.at - b.at),
      initialDP: overrides.perCall?.(who),
    };
  };
}

export function planMapDialogues(entry: MapTraffic, hlr: HlrSettings): Planner<MapPlan> {
  const request = drawRequest(entry);
  return (random, { imsi, msisdn, otherParty }) => ({
    hlr,
    imsi,
    msisdn,
    otherParty,
    request: request(random),
  });
}

function drawRequest(entry: MapTraffic): Draw<MapRequest> {
  if (entry.case === 'SS-invocation')
    return drawWeighted(
      entry.service.map(([service, weight]) => [{ type: 'ssInvocation', service }, weight]),
    );
  if (entry.case === 'data-change')
    return drawWeighted(entry.data.map(([data, weight]) => [{ type: 'dataChange', data }, weight]));
  const think = drawFrom(entry.think);
  return (random) => ({ type: 'ussd', dial: entry.dial, replies: entry.replies, think: think(random) });
}
