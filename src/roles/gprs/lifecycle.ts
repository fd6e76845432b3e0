// The life cycle of a GPRS session and its PDP contexts: what happens next, and what is reported of it.
import { contextElements, locationInSgsn, negotiatedQos } from './elements.ts';
import type { Entity, Stage } from './entity.ts';
import type { Relationship } from './relationship.ts';

/** How long a session with no duration of its own outlasts its last context. */
const DETACH_DELAY = 1000;
const UNSPECIFIED = Uint8Array.of(0);

const elementsOf = (gprs: Relationship, context: Entity, time: number): object =>
  contextElements(gprs.plan, context, gprs.cell, gprs.host.startedAt + time);

/** Lets an entity go on from the detection point at which it is. */
export function proceed(gprs: Relationship, entity: Entity, time: number): void {
  entity.isSuspended = false;
  if (entity.stage === 'requested') entity.dueAt = time;
  if (entity.stage !== 'accepted') return;
  entity.activate(time);
  entity.dueAt = time + (entity.plan?.duration ?? gprs.plan.duration ?? Infinity);
  gprs.host.count(entity.plan ? 'contextActivated' : 'attached');
  if (entity.plan) return;
  for (const context of gprs.entities) if (context.plan) context.dueAt = time + context.plan.start;
  scheduleDetachIfEmpty(gprs, time);
}

function scheduleDetachIfEmpty({ entities, root }: Relationship, time: number): void {
  if (root.dueAt === Infinity && entities.every((entity) => entity === root || entity.stage === 'gone'))
    root.dueAt = time + DETACH_DELAY;
}

/** Ends an entity, with its pending reports (13.7.1, 13.11.2.1). */
export function terminate(gprs: Relationship, entity: Entity, time: number): void {
  for (const usage of entity.charged) gprs.reportUsage(entity, usage, time, 'ended');
  entity.stage = 'gone';
  entity.isSuspended = false;
  scheduleDetachIfEmpty(gprs, time);
}

/** 13.7: where the detach or the disconnection is not armed, EntityReleasedGPRS reports it. */
function endAndReport(
  gprs: Relationship,
  entity: Entity,
  time: number,
  initiatingEntity = 'mobileStation',
): void {
  const [event, name] = entity.plan ? ['disconnect', 'disconnect'] : ['detached', 'detach'];
  terminate(gprs, entity, time);
  const isReported = gprs.reportEvent(entity, event, () => ({
    [`${name}SpecificInformation`]: { initiatingEntity },
  }));
  if (!isReported && !entity.isCancelled)
    gprs.invoke('entityReleasedGPRS', { gPRSCause: UNSPECIFIED, pDPID: entity.pDPID });
}

/** A detach takes the session's contexts first. */
function endNextEntity(gprs: Relationship, entity: Entity, time: number): void {
  endAndReport(gprs, gprs.withContexts(entity).find((each) => each.exists)!, time);
}

function meetDetectionPoint(
  gprs: Relationship,
  context: Entity,
  time: number,
  stage: Stage,
  point: string,
): void {
  context.stage = stage;
  context.dueAt = Infinity;
  gprs.reportEvent(context, `pdp-Context${point}`, () => ({
    [`pDPContext${point}SpecificInformation`]: elementsOf(gprs, context, time),
  }));
  if (!context.isSuspended) proceed(gprs, context, time);
}

/** What an entity does when its time in a stage is up. */
const ON_STAGE_END: Partial<Record<Stage, (gprs: Relationship, entity: Entity, time: number) => void>> = {
  planned: (gprs, context, time) => meetDetectionPoint(gprs, context, time, 'requested', 'Establishment'),
  requested(gprs, context, time) {
    if (!context.plan!.refused)
      meetDetectionPoint(gprs, context, time, 'accepted', 'EstablishmentAcknowledgement');
    else {
      gprs.host.count('contextRefused');
      endAndReport(gprs, context, time, 'ggsn');
    }
  },
  active: endNextEntity,
};

function changeQos(gprs: Relationship, context: Entity, time: number): void {
  context.qosChanges++;
  for (const usage of context.charged) gprs.reportUsage(context, usage, time, 'qos');
}

/** The move stays within the SGSN, which goes on without waiting for the gsmSCF. */
function changePosition(gprs: Relationship, time: number): void {
  gprs.cell = gprs.plan.moves![gprs.moves++]!.cell;
  for (const entity of gprs.entities.filter(({ stage }) => stage === 'active')) {
    const ofContext = (): object => ({
      'pdp-ContextchangeOfPositionSpecificInformation': {
        ...elementsOf(gprs, entity, time),
        qualityOfService: negotiatedQos(entity),
      },
    });
    const ofSession = (): object => ({
      attachChangeOfPositionSpecificInformation: {
        locationInformationGPRS: locationInSgsn(gprs.plan.profile.switch, gprs.cell),
      },
    });
    if (entity.plan) gprs.reportEvent(entity, 'pdp-ContextChangeOfPosition', ofContext, false);
    else gprs.reportEvent(entity, 'attachChangeOfPosition', ofSession, false);
  }
}

export interface DueEvent {
  at: number;
  run(): void;
}

/** The first thing due. Of things due together, an ending comes before the end of a period. */
export function nextDueEvent(gprs: Relationship): DueEvent {
  let next: DueEvent = { at: Infinity, run() {} };
  const consider = (at: number, run: (time: number) => void): void => {
    if (at < next.at) next = { at, run: () => run(at) };
  };
  for (const entity of gprs.entities) {
    const move = ON_STAGE_END[entity.stage];
    if (move) consider(entity.dueAt, (time) => move(gprs, entity, time));
  }
  for (const entity of gprs.entities) {
    if (entity.stage !== 'active') continue;
    for (const usage of entity.charged)
      consider(usage.dueAt, (time) => gprs.reportUsage(entity, usage, time, 'usedUp'));
    consider(entity.startedAt + (entity.plan?.qosChanges?.[entity.qosChanges] ?? Infinity), (time) =>
      changeQos(gprs, entity, time),
    );
  }
  consider(gprs.root.startedAt + (gprs.plan.moves?.[gprs.moves]?.at ?? Infinity), (time) =>
    changePosition(gprs, time),
  );
  if (gprs.stoppedAt === Infinity) return next;
  // A session that has fallen behind a slow gsmSCF ends where it is, and does not catch up first.
  const at = Math.min(next.at, gprs.stoppedAt);
  return { at, run: () => endNextEntity(gprs, gprs.root, at) };
}
