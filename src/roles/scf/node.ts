// What the calls, messages and sessions of one gsmSCF share.
import type { Dialects } from '../../protocol/codec/dialects.ts';
import type { Component, Invoke, TcapMessage } from '../../protocol/tcap/message.ts';
import type { Dialogue, Host } from '../../runtime/call.ts';
import type { AccountTable } from './accounts.ts';
import type { ScfSettings } from './settings.ts';

export interface ScfNode {
  readonly dialects: Dialects;
  readonly settings: ScfSettings;
  /** Without one, credit never runs out. */
  readonly accountTable: AccountTable | undefined;
}

export function firstInvoke({ components }: TcapMessage): Invoke | undefined {
  for (const component of components) if (component.type === 'invoke') return component;
  return undefined;
}

/** A gsmSCF's errors go in an End (TS 29.078 14.1.2.2.1). */
export function refuse(
  host: Host,
  dialogue: Dialogue,
  invoke: Invoke,
  error: string,
  parameter?: unknown,
): void {
  dialogue.error(invoke.invokeId, error, parameter);
  dialogue.end();
  host.count(`refused ${invoke.operation}: ${error}`);
  host.complete();
}

/** The failure reason, if the component is the peer's error or Reject. */
export function failureIn(component: Component): string | undefined {
  if (component.type === 'returnError') return `error: ${component.error ?? 'unknown'}`;
  return component.type === 'reject' ? `reject: ${Object.values(component.problem)[0]}` : undefined;
}

/** Which of our operations an error or a Reject is about, while TCAP remembers it. */
export function detailOf(dialogue: Dialogue, component: Component): string | undefined {
  const operation = 'invokeId' in component ? dialogue.operationOf(component.invokeId) : undefined;
  return operation && `in answer to ${operation}`;
}
