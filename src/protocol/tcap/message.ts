// ITU TCAP messages (Q.773) as plain values.
import type { UnknownElement } from '../../asn1/ber/values.ts';

/** A local operation or error code, or a global one as a dotted object identifier. */
export type Code = number | string;

/**
 * What a component has in place of its argument, result or parameter when no schema reads it: the
 * operation is unknown, or the bytes are not of its type, and then `fault` says why.
 */
export interface Opaque {
  _unknown?: UnknownElement[];
  fault?: string;
  /** The operation or error whose schema the bytes did not fit. */
  attempted?: string;
}

export interface Invoke extends Opaque {
  type: 'invoke';
  invokeId: number;
  linkedId?: number;
  /** Always set by the decoder. The encoder needs this or `operation`. */
  opcode?: Code;
  operation?: string;
  argument?: unknown;
}

export interface ReturnResult extends Opaque {
  type: 'returnResultLast' | 'returnResultNotLast';
  invokeId: number;
  /** Absent, with `operation`, from an empty result. */
  opcode?: Code;
  operation?: string;
  result?: unknown;
}

export interface ReturnError extends Opaque {
  type: 'returnError';
  invokeId: number;
  /** Always set by the decoder. The encoder needs this or `error`. */
  errorCode?: Code;
  error?: string;
  parameter?: unknown;
}

export interface Reject {
  type: 'reject';
  /** `null` where the rejected component's id could not be derived. */
  invokeId: number | null;
  /** One key, and the problem's name in Q.773, such as `{ invokeProblem: 'mistypedParameter' }`. */
  problem: Partial<
    Record<'generalProblem' | 'invokeProblem' | 'returnResultProblem' | 'returnErrorProblem', string | number>
  >;
}

/** An element of the component portion that is no well-formed component. */
export interface Malformed extends Opaque {
  type: 'malformed';
}

export type Component = Invoke | ReturnResult | ReturnError | Reject | Malformed;

/** One EXTERNAL of a dialogue's user information. */
export interface UserInformation extends Opaque {
  /** The abstract syntax, dotted. */
  id?: string;
  /** Its name where it is known: `abortReason` or `gprsReferenceNumber` in CAP. */
  name?: string;
  value?: unknown;
}

/** The dialogue portion: AARQ, AARE, ABRT or AUDT. */
export interface DialoguePortion extends Opaque {
  type: 'request' | 'response' | 'abort' | 'unidirectional' | 'malformed';
  /** `{ value: 80, length: 1 }` is version 1. */
  protocolVersion?: { value: Uint8Array; length: number };
  /** The application context, dotted. */
  context?: string;
  result?: 'accepted' | 'reject-permanent' | number;
  diagnostic?: {
    'dialogue-service-user'?: 'null' | 'no-reason-given' | 'application-context-name-not-supported' | number;
    'dialogue-service-provider'?: 'null' | 'no-reason-given' | 'no-common-dialogue-portion' | number;
  };
  abortSource?: 'dialogue-service-user' | 'dialogue-service-provider' | number;
  userInformation?: UserInformation[];
}

export type PAbortCause =
  | 'unrecognizedMessageType'
  | 'unrecognizedTransactionID'
  | 'badlyFormattedTransactionPortion'
  | 'incorrectTransactionPortion'
  | 'resourceLimitation'
  | number;

export interface TcapMessage<C = Component> {
  type: 'begin' | 'continue' | 'end' | 'abort' | 'unidirectional';
  /** Transaction ids have one to four octets. */
  otid?: Uint8Array;
  dtid?: Uint8Array;
  dialogue?: DialoguePortion;
  pAbortCause?: PAbortCause;
  /** Empty where the message has no component portion. */
  components: C[];
  _unknown?: UnknownElement[];
}
