import type { PdpContextPlan } from './plan.ts';
import { Usage } from './usage.ts';

/** A session starts `accepted`: at its Attach. */
export type Stage = 'planned' | 'requested' | 'accepted' | 'active' | 'gone';

/** A GPRS session or a PDP context, as the gprsSSF keeps it. */
export class Entity {
  /** None for the session. */
  readonly plan: PdpContextPlan | undefined;
  /** Only a PDP context within a session's dialogue has one. */
  readonly pDPID: Uint8Array | undefined;
  readonly time: Usage = new Usage('time', 1, 1000);
  readonly volume: Usage | undefined;
  /** Monitor modes by event type. A session's also stand for those of all its contexts. */
  readonly armed: Map<unknown, unknown> = new Map();
  stage: Stage;
  /** When it next moves on by itself. */
  dueAt = Infinity;
  startedAt = Infinity;
  isSuspended = false;
  /** After CancelGPRS, nothing more is reported for it. */
  isCancelled = false;
  tariffSwitches: number[] = [];
  qosChanges = 0;
  accessPoint: Uint8Array | undefined = undefined;

  constructor(stage: Stage, plan?: PdpContextPlan, id?: number) {
    this.stage = stage;
    this.plan = plan;
    this.pDPID = id === undefined ? undefined : Uint8Array.of(id);
    this.volume = plan && new Usage('volume', plan.volume, plan.duration);
  }

  get exists(): boolean {
    return this.stage !== 'planned' && this.stage !== 'gone';
  }

  /** The counters whose reports are pending. */
  get charged(): Usage[] {
    return [this.volume, this.time].filter((usage): usage is Usage => usage?.granted !== undefined);
  }

  activate(time: number): void {
    this.stage = 'active';
    this.startedAt = time;
    this.time.start(time);
    this.volume?.start(time);
  }
}
