// The service for each call, with the arguments that never change made once.
import type { BCSMEvent } from '../../../protocol/cap/generated/phase4-types.ts';
import { Unchanging } from '../../../protocol/tcap/unchanging.ts';
import { shared } from '../../../runtime/storage/shared.ts';
import type { ScfNode } from '../node.ts';
import { startsWithAny } from '../numbers.ts';
import type { CallService } from '../settings.ts';
import { eventsOf } from './arming.ts';
import { grantOf, periodOf } from './credit.ts';
import { type CallKind, calledOf, type InitialDP, keyOf } from './kind.ts';

/** One service, for one kind of call. */
export interface ServiceLogic {
  readonly node: ScfNode;
  readonly service: CallService;
  readonly kind: CallKind;
  readonly arming: Unchanging<{ readonly bcsmEvents: readonly BCSMEvent[] }>;
  /** A whole call period that is not the last. */
  readonly grant: Unchanging | undefined;
}

export function logicOf(node: ScfNode, service: CallService, kind: CallKind): ServiceLogic {
  const prepaid = shared(service.prepaid);
  const grant = prepaid && new Unchanging(grantOf(prepaid, kind, periodOf(prepaid), false));
  return shared({
    node,
    service,
    kind,
    arming: new Unchanging({ bcsmEvents: eventsOf(service, kind) }),
    grant,
  });
}

export class Services {
  private readonly node: ScfNode;
  private readonly entries: readonly { service: CallService; byKind: Map<number, ServiceLogic> }[];

  constructor(node: ScfNode) {
    this.node = node;
    this.entries = node.settings.services.map((service) => ({ service, byKind: new Map() }));
  }

  /** That of the first service that matches. */
  logicFor(trigger: InitialDP, kind: CallKind): ServiceLogic | undefined {
    for (const { service, byKind } of this.entries) {
      if (service.serviceKeys?.includes(trigger.serviceKey) === false) continue;
      if (service.prefixes && !startsWithAny(calledOf(trigger), service.prefixes)) continue;
      const key = keyOf(kind);
      if (!byKind.has(key)) byKind.set(key, logicOf(this.node, service, kind));
      return byKind.get(key);
    }
    return undefined;
  }
}
