// Hands each kind of traffic to the model that plays it.

import type { Dialects } from '../../protocol/codec/dialects.ts';
import { startGprs } from '../../roles/gprs/gprs-ssf.ts';
import { startMapRequest } from '../../roles/hlr/requests.ts';
import { startSms } from '../../roles/sms/sms-ssf.ts';
import { meetsCriteria } from '../../roles/ssf/trigger-criteria.ts';
import type {
  CallTraffic,
  CapturedTraffic,
  GprsTraffic,
  Scenario,
  SmsTraffic,
  Traffic,
} from '../scenario.ts';
import { criteriaOf } from './criteria.ts';
import { hlrOf } from './hlr.ts';
import type { Nodes, Starter } from './mix.ts';
import { type Overrides, overridesOf } from './overrides.ts';
import { planCalls, planMapDialogues, planMessages, planSessions } from './plans.ts';
import { dialectOf, initialArgumentOf } from './protocols.ts';
import { scriptStarter } from './script.ts';
import { templateStarter } from './templates.ts';

export function starterOf(traffic: Traffic | CapturedTraffic, scenario: Scenario, nodes: Nodes): Starter {
  const { dialects } = nodes;
  switch (traffic.case) {
    case 'MO-SMS':
    case 'MT-SMS': {
      const plan = planMessages(traffic, scenario.switch, overridesFor(traffic, dialects));
      return (host, who) => startSms(host, dialects, plan(host.random, who));
    }
    case 'GPRS': {
      const plan = planSessions(traffic, scenario.switch, overridesFor(traffic, dialects));
      return (host, who) => startGprs(host, dialects, plan(host.random, who));
    }
    case 'USSD':
    case 'SS-invocation':
    case 'data-change': {
      const plan = planMapDialogues(traffic, hlrOf(scenario, dialects));
      return (host, who) => startMapRequest(host, plan(host.random, who));
    }
    case 'captured':
      return templateStarter(traffic, scenario, nodes);
    case 'ICA':
      return (host, { msisdn, otherParty, reference }) =>
        nodes.scf.originate(host, { called: msisdn, calling: otherParty, reference });
    case 'script':
      return scriptStarter(traffic.script, dialects);
    default:
      return callStarter(traffic, scenario, nodes);
  }
}

function callStarter(traffic: CallTraffic, scenario: Scenario, nodes: Nodes): Starter {
  const plan = planCalls(traffic, scenario.switch, overridesFor(traffic, nodes.dialects));
  const criteria = criteriaOf(traffic, nodes.dialects);
  if (!criteria) return (host, who) => nodes.switch.start(host, plan(host.random, who));
  return (host, who) => {
    const call = plan(host.random, who);
    if (meetsCriteria(criteria, call)) return nodes.switch.start(host, call);
    host.count('notTriggered');
    return undefined;
  };
}

function overridesFor(traffic: CallTraffic | SmsTraffic | GprsTraffic, dialects: Dialects): Overrides {
  return overridesOf(initialArgumentOf(traffic.case, dialectOf(traffic, dialects)), traffic);
}
