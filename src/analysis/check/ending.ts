// Holds the gsmSCF's End to the state in which it leaves the switch (TS 29.078 14.1.1.2, 14.1.2.1.2).
import { gprsReferenceIn } from '../../camel/gprs/reference.ts';
import type { TcapMessage } from '../../tcap/message.ts';
import { eventIn, eventsIn, type Fields, isNotification, nameIn } from '../fields.ts';
import { STEP } from '../summary/roles.ts';
import type { Flag } from './rules.ts';
import type { Step } from './step.ts';

const GRANT = 'a grant or a release after its applyChargingReport';
const GPRS_RESULT = 'the result of its applyChargingReportGPRS';
/** After these the session or the PDP context is gone, whatever the gsmSCF says. */
const LAST_GPRS_EVENTS: ReadonlySet<unknown> = new Set(['detached', 'disconnect']);

/** Follows one TCAP dialogue. Where it cannot tell whether the switch still waits, it takes it that it does not. */
export class Ending {
  /** What the switch needs before it can go on, as the finding words it. */
  #awaited: string | undefined = undefined;
  /** The operation in the latest message that asks for a report. */
  #request: string | undefined = undefined;
  /** A gprsSSF that has the gsmSCF's reference reports in new dialogues, so an End may ask it to (14.1.4.1.1). */
  #isOutlived = false;

  /** Comes before the steps of its message. */
  seeMessage(message: TcapMessage): void {
    const { components } = message;
    this.#request = undefined;
    this.#isOutlived ||= gprsReferenceIn(message)?.destinationReference !== undefined;
    // An error may end the dialogue (14.1.2.2). A gprsSSF can get its next grant in a new one (14.1.4.1.3).
    const isAnswered = components.some(
      ({ type }) => type !== 'invoke' && (type !== 'returnResultLast' || this.#awaited === GPRS_RESULT),
    );
    if (isAnswered) this.#awaited = undefined;
  }

  see(step: Step): void {
    const { operation, argument, role } = step;
    const isCancel = operation === 'cancel' && argument?.allRequests !== undefined;
    if (role === STEP.release || isCancel) this.#request = undefined;
    else if (asksForReport(step) && !this.#isOutlived) this.#request ??= operation;

    const isGranted = this.#awaited === GRANT && (role === STEP.grant || isCancel);
    if (isGranted || endsWaiting(step)) this.#awaited = undefined;
    else if (argument !== undefined) this.#awaited = awaitedAfter(step, argument, this.#awaited);
  }

  /** The latest message was the gsmSCF's End. */
  finish(flag: Flag): void {
    if (this.#awaited !== undefined)
      flag('premature-end', `the gsmSCF ends the dialogue while the switch waits for ${this.#awaited}`);
    else if (this.#request !== undefined)
      flag('request-in-end', `${this.#request} comes in an End, after which the switch cannot report`);
  }
}

/** The gsmSCF may end the dialogue after the switch's last report (14.1.2.1.1, 14.1.2.1.3). */
function endsWaiting({ operation, argument = {}, role }: Step): boolean {
  if (operation === 'eventReportGPRS') return LAST_GPRS_EVENTS.has(eventIn(argument));
  if (operation === 'eventReportBCSM' && isNotification(argument)) return true;
  return (
    role === STEP.resume ||
    role === STEP.route ||
    role === STEP.release ||
    role === STEP.lastRequest ||
    role === STEP.lastReport ||
    operation === 'disconnectLeg' ||
    argument.timeDurationChargingResult?.callLegReleasedAtTcpExpiry !== undefined
  );
}

function awaitedAfter({ operation, role }: Step, argument: Fields, before?: string): string | undefined {
  // A gsmSCF with no more orders for a gsmSRF sends it an empty End (14.1.3.1.1).
  const isRequest = role === STEP.needsInstruction && operation !== 'assistRequestInstructions';
  if (isRequest || operation === 'initiateCallAttempt')
    return `an instruction after ${operation.startsWith('eventReport') ? eventIn(argument) : operation}`;
  if (role === STEP.mayGetGrant) return before ?? GRANT;
  const isActive = operation === 'applyChargingReportGPRS' && (argument.active as unknown) !== false;
  return before ?? (isActive ? GPRS_RESULT : undefined);
}

function asksForReport({ operation, argument = {}, role }: Step): boolean {
  if (role !== STEP.grant && role !== STEP.arming) return false;
  return (
    !operation.startsWith('requestReport') ||
    eventsIn(argument).some(({ monitorMode }) => nameIn(monitorMode) !== 'transparent')
  );
}
