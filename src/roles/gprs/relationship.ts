import type { Dialogue, Host } from '../../runtime/call.ts';
import { Refusal } from '../common/instructions.ts';
import { isAheadOfRealTime } from '../ssf/clock.ts';
import type { Cell } from '../ssf/plan.ts';
import { negotiatedQos } from './elements.ts';
import { Entity, type Stage } from './entity.ts';
import type { GprsPlan, GprsProfile } from './plan.ts';
import type { Usage } from './usage.ts';

/** The name of the wait for an instruction after a request, whose latency is that of its result. */
export const INSTRUCTION = 'instruction';

const STAGE_AT_TRIGGER: Readonly<Record<GprsProfile['trigger'], Stage | 'session'>> = {
  attach: 'session',
  attachChangeOfPosition: 'session',
  'pdp-ContextEstablishment': 'requested',
  'pdp-ContextEstablishmentAcknowledgement': 'accepted',
  'pdp-ContextChangeOfPosition': 'accepted',
};

/** An ApplyChargingReportGPRS that has been sent. */
export interface Report {
  entity: Entity;
  usage: Usage;
  /** It reports more time than has really passed. */
  isAhead: boolean;
}

/** One GPRS dialogue at the gprsSSF: what it controls, and the operations that it sends. */
export class Relationship {
  readonly host: Host;
  readonly plan: GprsPlan;
  /** What the dialogue is for: a session, or one PDP context. */
  readonly root: Entity;
  /** The contexts, and then the session if there is one. */
  readonly entities: readonly Entity[];
  /** The TC dialogue, while one is open. */
  dialogue: Dialogue | undefined = undefined;
  /** Invokes whose results are to come. */
  outstanding = 0;
  /** The reports sent in the open TC dialogue. */
  reports: Report[] | undefined = undefined;
  /** When the run was stopped. */
  stoppedAt = Infinity;
  cell: Cell;
  moves = 0;
  private readonly context: string;
  private readonly beganAt: number;

  constructor(host: Host, plan: GprsPlan, context: string) {
    const stage = STAGE_AT_TRIGGER[plan.profile.trigger];
    this.host = host;
    this.plan = plan;
    this.context = context;
    this.beganAt = Math.floor(host.realNow);
    this.cell = plan.profile.switch.cell;
    this.root = stage === 'session' ? new Entity('accepted') : new Entity(stage, plan.contexts[0]);
    const contexts =
      stage === 'session' ? plan.contexts.map((each, index) => new Entity('planned', each, index + 1)) : [];
    this.entities = [...contexts, this.root];
  }

  get isWaiting(): boolean {
    return this.entities.some((entity) => entity.isSuspended);
  }

  /** Whether anything is armed, pending or waiting. If not, the gprsSSF is Idle. */
  get isAlive(): boolean {
    return this.entities.some(
      (entity) =>
        entity.isSuspended || (entity.exists && (entity.armed.size > 0 || entity.charged.length > 0)),
    );
  }

  /** The entity that an operation names. A dialogue for one PDP context needs no id. */
  entityById(pDPID: Uint8Array | undefined): Entity {
    if (pDPID === undefined || this.root.plan) return this.root;
    const context = this.entities.find((entity) => entity.pDPID?.[0] === pDPID[0]);
    if (!context || context.stage === 'planned') throw new Refusal('unknownPDPID');
    return context;
  }

  /** An operation on the session is one on all its contexts too. */
  withContexts(entity: Entity): readonly Entity[] {
    return entity === this.root ? this.entities : [entity];
  }

  /** 13.8. Returns whether the event was armed. A point armed for all contexts stays armed. */
  reportEvent(
    entity: Entity,
    gPRSEventType: string,
    information: () => object,
    mayInterrupt = true,
  ): boolean {
    const general = entity.isCancelled ? undefined : this.root.armed.get(gPRSEventType);
    const mode = entity.armed.get(gPRSEventType) ?? general;
    if (mode === undefined || mode === 'transparent') return false;
    entity.armed.delete(gPRSEventType);
    const interrupts = mayInterrupt && mode === 'interrupted';
    const dialogue = this.invoke('eventReportGPRS', {
      gPRSEventType,
      miscGPRSInfo: { messageType: interrupts ? 'request' : 'notification' },
      gPRSEventSpecificInformation: information(),
      pDPID: entity.pDPID,
    });
    if (interrupts) {
      entity.isSuspended = true;
      dialogue.expect(INSTRUCTION);
    }
    return true;
  }

  /** 13.3 */
  reportUsage(entity: Entity, usage: Usage, time: number, cause: 'usedUp' | 'qos' | 'ended'): void {
    const isAhead =
      usage === entity.time && isAheadOfRealTime(this.host, time - entity.startedAt, this.beganAt);
    this.reports = [...(this.reports ?? []), { entity, usage, isAhead }];
    this.invoke('applyChargingReportGPRS', {
      ...usage.report(time, entity.tariffSwitches),
      qualityOfService: cause === 'qos' ? negotiatedQos(entity) : undefined,
      active: cause === 'ended' ? false : undefined,
      pDPID: entity.pDPID,
    });
  }

  /** Returns the TC dialogue, which it opens if there is none (14.1.4.1.3). */
  invoke(operation: string, argument: object): Dialogue {
    this.dialogue ??= this.host.open(this.context);
    this.dialogue.invoke(operation, argument);
    // A gsmSCF that releases in an End has chosen to hear no more of that context (14.1.1.1).
    if (this.dialogue.isOpen) this.outstanding++;
    return this.dialogue;
  }
}
