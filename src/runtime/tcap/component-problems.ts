// Which components are rejected, and with what (Q.774, table 5; TS 29.078, 14.1.1.4.1).

import type { Component, Reject } from '../../protocol/tcap/message.ts';
import { findInvocation, hasResult, type Invocation } from './invocations.ts';

/** What is wrong with a component that came in, given what we have invoked and what the peer may. */
export function problemOf(
  component: Component,
  invocations: Invocation | undefined,
  operations: ReadonlySet<string>,
  isCap: boolean,
): Reject['problem'] | undefined {
  switch (component.type) {
    case 'invoke': {
      const { operation = component.attempted, linkedId } = component;
      if (operation === undefined || !operations.has(operation))
        return { invokeProblem: 'unrecognizedOperation' };
      if (component.fault !== undefined) return { invokeProblem: 'mistypedParameter' };
      const isOrphan = linkedId !== undefined && findInvocation(invocations, linkedId) === undefined;
      return isOrphan ? { invokeProblem: 'unrecognizedLinkedID' } : undefined;
    }
    case 'returnResultLast':
    case 'returnResultNotLast': {
      const invocation = findInvocation(invocations, component.invokeId);
      if (invocation === undefined) return { returnResultProblem: 'unrecognizedInvokeID' };
      if (!hasResult(invocation.class)) return { returnResultProblem: 'returnResultUnexpected' };
      const isOfAnother = component.opcode !== undefined && component.operation !== invocation.operation;
      const isPartial = isCap && component.type === 'returnResultNotLast';
      return isOfAnother || isPartial || component.fault !== undefined
        ? { returnResultProblem: 'mistypedParameter' }
        : undefined;
    }
    case 'returnError': {
      const invocation = findInvocation(invocations, component.invokeId);
      if (invocation === undefined) return { returnErrorProblem: 'unrecognizedInvokeID' };
      if (invocation.class > 2) return { returnErrorProblem: 'returnErrorUnexpected' };
      if ((component.error ?? component.attempted) === undefined)
        return { returnErrorProblem: 'unrecognizedError' };
      return component.fault === undefined ? undefined : { returnErrorProblem: 'mistypedParameter' };
    }
    case 'malformed':
      return { generalProblem: 'badlyStructuredComponent' };
    case 'reject':
      return undefined;
  }
}

/** The id that a Reject reflects, where the component lets one be derived (Q.774, 3.2.2.2). */
export function invokeIdOf(component: Component): number | null {
  if (component.type !== 'malformed') return component.invokeId;
  const { tag, value } = component._unknown?.[0]?.elements?.[0] ?? {};
  return tag === '[UNIVERSAL 2]' && value?.length === 1 ? (value[0]! << 24) >> 24 : null;
}

/** A Reject is never answered with another, or two nodes could go on for ever. */
export function isBrokenReject(component: Component): boolean {
  return component.type === 'malformed' && component._unknown?.[0]?.tag === '[4]';
}

export function problemName(problem: Reject['problem']): string {
  return String(Object.values(problem)[0]);
}
