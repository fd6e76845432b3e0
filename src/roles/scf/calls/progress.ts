// Moves a call on as far as it can go, once the switch's message has been handled.
import { CAUSE } from '../../common/octets.ts';
import type { CallControl, Stage } from './control.ts';
import { calledLegOf } from './kind.ts';
import { legLeft } from './reports.ts';
import { startSteps } from './steps.ts';

function refuseForCredit(call: CallControl): void {
  const message = call.logic.service.prepaid?.noCreditMessage;
  call.host.count('noCredit');
  if (message === undefined || call.logic.kind.isNew) call.release(CAUSE.normalUnspecified);
  else startSteps(call, [{ do: 'announce', message }, { do: 'release' }]);
}

function setUp(call: CallControl): void {
  const { credit, stepState } = call;
  const charges = credit !== undefined && credit.state !== 'granted';
  if (charges && !credit.reservePeriod(call.host.now)) {
    refuseForCredit(call);
    return;
  }
  if (call.monitors) call.requestReports();
  if (charges) call.grant(credit);
  call.stage = call.legs.has(calledLegOf(call.logic.kind)) ? 'routed' : 'answered';
  if (stepState?.destination !== undefined && call.stage === 'routed') call.connect(stepState.destination);
  if (stepState) stepState.destination = undefined;
  call.resume();
}

function renewGrant(call: CallControl): void {
  const { credit } = call;
  if (
    credit?.state === 'wanted' ||
    (credit?.state === 'stopped' && call.legs.areWaiting && call.legs.areNamed)
  ) {
    const { kind } = call.logic;
    if (!call.legs.has(kind.isNew ? calledLegOf(kind) : 1)) credit.state = 'stopped';
    else if (credit.reservePeriod(call.host.now)) call.grant(credit);
    else {
      call.host.count('creditUsedUp');
      call.release(CAUSE.normalUnspecified);
    }
  }
}

function renewAndResume(call: CallControl): void {
  renewGrant(call);
  call.resume();
}

function afterCalledGone(call: CallControl): void {
  const { destination, isForwarded } = call.stepState!;
  const leg = calledLegOf(call.logic.kind);
  // A step that dropped the leg has left the caller in the call, whose hang-up may not be armed yet.
  const isDropped = !call.legs.has(leg);
  call.stage =
    destination !== undefined || isForwarded || (isDropped && !call.isArmed) ? 'setUp' : 'answered';
  if (call.stage === 'answered' && !isDropped) legLeft(call, leg);
  PROGRESS_BY_STAGE[call.stage](call);
}

const PROGRESS_BY_STAGE: Readonly<Record<Stage, (call: CallControl) => void>> = {
  setUp,
  routed: renewAndResume,
  answered: renewAndResume,
  calledGone: afterCalledGone,
  over: (call) => call.resume(),
};

/** Steps hold the call, except while they wait for a time or for a new party. Its time runs on meanwhile. */
export function progress(call: CallControl): void {
  const awaited = call.stepState?.awaited;
  const isHeld = call.stage === 'setUp' || call.stage === 'calledGone';
  if (awaited === 'party' && isHeld) call.resume(false);
  else if (awaited === undefined || awaited === 'time' || awaited === 'party')
    PROGRESS_BY_STAGE[call.stage](call);
  else if (call.stepState?.isInteracting) {
    if (call.stage === 'answered') renewGrant(call);
    // Other call segments would time out meanwhile.
    if (call.stepState.interactionSegment === 1) call.resume(false);
  }
}
