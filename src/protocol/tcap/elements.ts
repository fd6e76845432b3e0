// The tags and named numbers of Q.773, clause 4.
import { APPLICATION } from '../../asn1/ber/tags.ts';
import type { DialoguePortion, TcapMessage } from './message.ts';

export const OTID = APPLICATION | 8;
export const DTID = APPLICATION | 9;
export const P_ABORT_CAUSE = APPLICATION | 10;
export const DIALOGUE_PORTION = APPLICATION | 11;
export const COMPONENT_PORTION = APPLICATION | 12;

/** By the number of the message's APPLICATION tag. */
export const MESSAGE_TYPES: readonly (TcapMessage['type'] | undefined)[] = [
  undefined,
  'unidirectional',
  'begin',
  undefined,
  'end',
  'continue',
  undefined,
  'abort',
];

export const STRUCTURED_DIALOGUE = '0.0.17.773.1.1.1';
export const UNSTRUCTURED_DIALOGUE = '0.0.17.773.1.2.1';

export const DIALOGUE_TAGS: Readonly<Record<Exclude<DialoguePortion['type'], 'malformed'>, number>> = {
  request: APPLICATION | 0,
  response: APPLICATION | 1,
  abort: APPLICATION | 4,
  unidirectional: APPLICATION | 0,
};

// In each list below, a name's place is its number.

export const P_ABORT_CAUSES = [
  'unrecognizedMessageType',
  'unrecognizedTransactionID',
  'badlyFormattedTransactionPortion',
  'incorrectTransactionPortion',
  'resourceLimitation',
] as const;

export const RESULTS = ['accepted', 'reject-permanent'] as const;
export const SOURCES = ['dialogue-service-user', 'dialogue-service-provider'] as const;

/** By source. */
export const DIAGNOSTICS = [
  ['null', 'no-reason-given', 'application-context-name-not-supported'],
  ['null', 'no-reason-given', 'no-common-dialogue-portion'],
] as const;

export const PROBLEM_KINDS = [
  'generalProblem',
  'invokeProblem',
  'returnResultProblem',
  'returnErrorProblem',
] as const;

/** By kind. */
export const PROBLEMS: readonly (readonly string[])[] = [
  ['unrecognizedComponent', 'mistypedComponent', 'badlyStructuredComponent'],
  [
    'duplicateInvokeID',
    'unrecognizedOperation',
    'mistypedParameter',
    'resourceLimitation',
    'initiatingRelease',
    'unrecognizedLinkedID',
    'linkedResponseUnexpected',
    'unexpectedLinkedOperation',
  ],
  ['unrecognizedInvokeID', 'returnResultUnexpected', 'mistypedParameter'],
  [
    'unrecognizedInvokeID',
    'returnErrorUnexpected',
    'unrecognizedError',
    'unexpectedError',
    'mistypedParameter',
  ],
];

export function hasOtid(type: TcapMessage['type']): boolean {
  return type === 'begin' || type === 'continue';
}

export function hasDtid(type: TcapMessage['type']): boolean {
  return type === 'continue' || type === 'end' || type === 'abort';
}
