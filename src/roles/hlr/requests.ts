// The dialogues that the network begins with a gsmSCF: notifications, and a subscriber's USSD.

import { toHex } from '../../base/hex.ts';
import type * as MAP from '../../protocol/map/generated/map-types.ts';
import type { TcapMessage } from '../../protocol/tcap/message.ts';
import { tbcdString } from '../../protocol/values/addresses.ts';
import { ssCode } from '../../protocol/values/supplementary.ts';
import type { Call, Dialogue, Host } from '../../runtime/call.ts';
import { ENDED_WITH } from '../common/instructions.ts';
import { MAP_CONTEXTS } from '../common/map-dialogue.ts';
import { addressOctets } from '../common/octets.ts';
import { detailOf, failureIn } from '../scf/node.ts';
import { csiOf } from './csi.ts';
import type { ChangedData, InvokedService, MapPlan } from './plan.ts';
import { barringOf, forwardingOf, operatorBarringOf } from './subscription.ts';
import { UssdSession } from './ussd-session.ts';

const codeOf = (service: string): Uint8Array => ssCode.write({ service });

type Invocation = Omit<MAP.SS_InvocationNotificationArg, 'imsi' | 'msisdn'>;

/** TS 29.002, 11.12. A transfer names both parties that it joins; the second here is the switch's own number. */
const INVOCATIONS: Readonly<Record<InvokedService, (other: Uint8Array, plan: MapPlan) => Invocation>> = {
  ect: (other, { hlr }) => ({
    'ss-Event': codeOf('ect'),
    'ss-EventSpecification': [other, addressOctets(hlr.switch.gmscAddress)],
  }),
  mpty: () => ({ 'ss-Event': codeOf('multiPTY') }),
  cd: (other) => ({ 'ss-Event': codeOf('cd'), 'ss-EventSpecification': [other] }),
  ccbs: (other) => ({
    'ss-Event': codeOf('ccbs-A'),
    'b-subscriberNumber': other,
    'ccbs-RequestState': 'request',
  }),
};

const SWITCHED_ON = { active: true, notifies: true };

/** TS 29.002, 8.11.5 */
const CHANGES: Readonly<Record<ChangedData, (plan: MapPlan) => Partial<MAP.NoteSubscriberDataModifiedArg>>> =
  {
    forwarding: ({ otherParty }) => ({
      'forwardingInfoFor-CSE': {
        'ss-Code': codeOf('cfu'),
        ...forwardingOf({ cfu: { ...SWITCHED_ON, to: toHex(addressOctets(otherParty)) } }, ['cfu']),
      },
    }),
    barring: () => ({
      'callBarringInfoFor-CSE': { 'ss-Code': codeOf('boic'), ...barringOf({ boic: SWITCHED_ON }, ['boic']) },
    }),
    operatorBarring: () => ({
      'odb-Info': operatorBarringOf({ odb: { general: ['80000000', 29], notifies: true } }),
    }),
    csi: ({ hlr }) => ({ 'camel-SubscriptionInfo': csiOf('o-CSI', hlr, { 'o-CSI': SWITCHED_ON }) }),
  };

export function startMapRequest(host: Host, plan: MapPlan): Call {
  const { request, hlr } = plan;
  const open = (context: string): Dialogue =>
    host.open(context, { local: hlr.subsystems.hlr, remote: hlr.subsystems.scf });
  if (request.type === 'ussd')
    return new UssdSession(host, open(MAP_CONTEXTS.networkUnstructuredSs), plan, request);
  const subscriber = { imsi: tbcdString.write({ digits: plan.imsi }), msisdn: addressOctets(plan.msisdn) };
  if (request.type === 'ssInvocation')
    return notify(host, open(MAP_CONTEXTS.ssInvocationNotification), 'ss-InvocationNotification', {
      ...subscriber,
      ...INVOCATIONS[request.service](addressOctets(plan.otherParty), plan),
    });
  return notify(
    host,
    open(MAP_CONTEXTS.subscriberDataModificationNotification),
    'noteSubscriberDataModified',
    {
      ...subscriber,
      ...CHANGES[request.data](plan),
      allInformationSent: null,
    },
  );
}

function notify(host: Host, dialogue: Dialogue, operation: string, argument: object): Call {
  dialogue.invoke(operation, argument);
  dialogue.send();
  return {
    onMessage(_dialogue: Dialogue, { type, components }: TcapMessage): void {
      const answer = components.find((it) => it.type === 'returnResultLast' || failureIn(it));
      if (answer === undefined && type !== 'end') return;
      const failure = answer ? failureIn(answer) : ENDED_WITH.noResult;
      const detail = answer && detailOf(dialogue, answer);
      dialogue.end();
      if (failure === undefined) host.complete();
      else host.fail(failure, detail);
    },
    // The result that is on its way ends the dialogue.
    onStop(): void {},
  };
}
