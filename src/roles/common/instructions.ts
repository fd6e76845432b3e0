// How any switching or resource function handles a message from the gsmSCF (TS 29.078 10.1, 14.1.1.2).
import type { CancelArg } from '../../protocol/cap/generated/phase4-types.ts';
import type { Invoke, TcapMessage, UserInformation } from '../../protocol/tcap/message.ts';
import type { Dialogue, Host } from '../../runtime/call.ts';

/** Thrown by the handler of an operation to answer it with one of CAP's errors. */
export class Refusal extends Error {
  readonly parameter: unknown;

  constructor(error: string, parameter?: unknown) {
    super(error);
    this.parameter = parameter;
  }
}

export const wrongState = (): Refusal => new Refusal('unexpectedComponentSequence');
export const taskRefused = (): Refusal => new Refusal('taskRefused', 'generic');

/** Errors that a correct gsmSCF can get: its Cancel crossed the end of the announcement, or no gsmSRF answered. */
const BENIGN_ERRORS = new Set(['cancelFailed', 'eTCFailed']);
/** After call party handling, an instruction can cross the report that its leg or call segment has gone. */
export const CROSSING_ERRORS: ReadonlySet<string> = new Set(['unknownLegID', 'unknownCSID']);

/**
 * Gives each invoke to `node.obey`. A refusal is answered, and the invokes after it are discarded.
 * An error or a Reject from the gsmSCF cannot be recovered from (14.1.2.2.1): its failure reason is returned.
 */
export function obeyInvokes(
  host: Host,
  dialogue: Dialogue,
  { components }: TcapMessage,
  node: { obey(invoke: Invoke): void; readonly hasHadPartyHandling?: boolean },
): string | undefined {
  let isDiscarding = false;
  for (const component of components) {
    if (component.type === 'returnError') return `error: ${component.error ?? 'unknown'}`;
    if (component.type === 'reject') return `reject: ${Object.values(component.problem)[0]}`;
    if (component.type !== 'invoke' || isDiscarding) continue;
    try {
      node.obey(component);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      dialogue.error(component.invokeId, thrown.message, thrown.parameter);
      const refusal = `refused ${component.operation}: ${thrown.message}`;
      const mayHaveCrossed = node.hasHadPartyHandling && CROSSING_ERRORS.has(thrown.message);
      if (mayHaveCrossed || BENIGN_ERRORS.has(thrown.message)) host.count(refusal);
      else host.refused(refusal);
      isDiscarding = true;
    }
  }
  return undefined;
}

/** The failures of a dialogue that the gsmSCF ends too early (14.1.1.2). */
export const ENDED_WITH = {
  noInstruction: 'ended with no instruction',
  noGrant: 'ended with no grant',
  noResult: 'ended with no result',
  requests: 'ended while granting or arming',
} as const;

type Arming = Partial<Record<'bcsmEvents' | 'sMSEvents' | 'gPRSEvent', { monitorMode: unknown }[]>>;

const ARMING = new Set(['requestReportBCSMEvent', 'requestReportSMSEvent', 'requestReportGPRSEvent']);
const REPORTED = new Set(['applyCharging', 'applyChargingGPRS', 'callInformationRequest']);
const RELEASING = new Set(['releaseCall', 'releaseSMS', 'releaseGPRS']);

/** Whether a message leaves a report asked for, once all of its components have been considered (14.1.1.2). */
export function grantsOrArms({ components }: TcapMessage): boolean {
  let asks = false;
  for (const component of components)
    if (component.type === 'invoke') asks = !endsRequests(component) && (asks || asksForReport(component));
  return asks;
}

function asksForReport({ operation = '', argument }: Invoke): boolean {
  if (!ARMING.has(operation)) return REPORTED.has(operation);
  const { bcsmEvents, sMSEvents, gPRSEvent } = argument as Arming;
  return (bcsmEvents ?? sMSEvents ?? gPRSEvent ?? []).some(
    ({ monitorMode }) => monitorMode !== 'transparent',
  );
}

function endsRequests({ operation = '', argument }: Invoke): boolean {
  return RELEASING.has(operation) || (operation === 'cancel' && (argument as CancelArg).allRequests === null);
}

export type AbortReason =
  | 'no-reason-given'
  | 'application-timer-expired'
  | 'not-allowed-procedures'
  | 'abnormal-processing'
  | 'congestion'
  | 'invalid-reference'
  | 'missing-reference'
  | 'overlapping-dialogue';

/** Whether the gsmSCF itself aborted, rather than TCAP or the link. */
export const isUserAbort = (abort: TcapMessage | undefined): boolean =>
  abort !== undefined && abort.pAbortCause === undefined;

/** The user information of a TC-U-Abort (5.7). */
export function abortReason(value: AbortReason): UserInformation[] {
  return [{ id: '0.4.0.0.1.1.2.2', name: 'abortReason', value }];
}
