// Moves a call on as far as it can go, once the switch's news has been taken in.
import { CAUSE } from '../../common/octets.ts';
import type { Step } from '../settings.ts';
import type { Control, Stage } from './control.ts';
import { calledLegOf } from './kind.ts';
import { legLeft } from './reports.ts';
import { runSteps } from './steps.ts';

function refuseForCredit(call: Control): void {
  const message = call.logic.service.prepaid?.noCreditMessage;
  call.host.count('noCredit');
  if (message === undefined || call.logic.kind.isNew) call.release(CAUSE.normalUnspecified);
  else call.start(runSteps(call, [{ do: 'announce', message }, { do: 'release' }] satisfies Step[]));
}

function setUp(call: Control): void {
  const { credit, course } = call;
  const charges = credit !== undefined && credit.state !== 'granted';
  if (charges && !credit.reservePeriod(call.host.now)) {
    refuseForCredit(call);
    return;
  }
  if (call.monitors) call.requestReports();
  if (charges) call.grant(credit);
  call.stage = call.legs.has(calledLegOf(call.logic.kind)) ? 'routed' : 'answered';
  if (course?.destination !== undefined && call.stage === 'routed') call.connect(course.destination);
  if (course) course.destination = undefined;
  call.resume();
}

function renewGrant(call: Control): void {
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

function carryOn(call: Control): void {
  renewGrant(call);
  call.resume();
}

function afterCalledGone(call: Control): void {
  const { destination, isForwarded } = call.course!;
  const leg = calledLegOf(call.logic.kind);
  // A step that dropped the leg has left the caller in the call, whose hang-up may not be armed yet.
  const isDropped = !call.legs.has(leg);
  call.stage =
    destination !== undefined || isForwarded || (isDropped && !call.isArmed) ? 'setUp' : 'answered';
  if (call.stage === 'answered' && !isDropped) legLeft(call, leg);
  ON_WE_GO[call.stage](call);
}

const ON_WE_GO: Readonly<Record<Stage, (call: Control) => void>> = {
  setUp,
  routed: carryOn,
  answered: carryOn,
  calledGone: afterCalledGone,
  over: (call) => call.resume(),
};

/** Steps hold the call, except while they wait for a time or for a new party. Its time runs on meanwhile. */
export function progress(call: Control): void {
  const awaited = call.course?.awaited;
  const isHeld = call.stage === 'setUp' || call.stage === 'calledGone';
  if (awaited === 'party' && isHeld) call.resume(false);
  else if (awaited === undefined || awaited === 'time' || awaited === 'party') ON_WE_GO[call.stage](call);
  else if (call.course!.isInteracting && call.stage === 'answered') renewGrant(call);
}
