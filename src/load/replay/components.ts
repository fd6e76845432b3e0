// How replay names the peer's components, and what a live peer sends when it likes, not when the capture did.

import type { Component, Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import type { Dialogue } from '../../runtime/call.ts';

/** What a component is matched by. */
export function keyOf(component: Component): string {
  switch (component.type) {
    case 'invoke':
      return component.operation ?? component.attempted ?? `operation ${component.opcode}`;
    case 'returnError':
      return `error ${component.error ?? component.attempted ?? component.errorCode}`;
    case 'reject':
      return 'a Reject';
    case 'malformed':
      return 'a malformed component';
    default:
      return 'a result';
  }
}

export function isActivityTest(component: Component, { type }: TcapMessage): component is Invoke {
  if (component.type !== 'invoke' || type !== 'continue') return false;
  return component.operation === 'activityTest' || component.operation === 'activityTestGPRS';
}

/** `resetTimer`, or its like for short messages and GPRS. */
export function isTimerReset(
  component: Component,
): component is Invoke & { argument: { timervalue: number } } {
  return component.type === 'invoke' && component.operation?.startsWith('resetTimer') === true;
}

/** Answers an activity test or obeys a timer's reset, and says whether the component was one of them. */
export function takeUnscripted(component: Component, message: TcapMessage, dialogue: Dialogue): boolean {
  if (isTimerReset(component)) dialogue.extend(1000 * component.argument.timervalue);
  else if (isActivityTest(component, message)) dialogue.result(component.invokeId);
  else return false;
  return true;
}
