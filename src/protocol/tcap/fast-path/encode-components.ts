import { definedKeys } from '../../../asn1/ber/writer.ts';
import type { Operation, Payload } from '../dialect.ts';
import type { Component, ReturnError, ReturnResult } from '../message.ts';
import type { TcapWriter } from '../tcap-writer.ts';
import { Unchanging } from '../unchanging.ts';
import { close, closeIfWritten, given, hasKeys } from './writing.ts';

/** An invoke is written without the helpers below, which V8 would not inline here. */
export function writeComponentFast(w: TcapWriter, at: number, invoke: Component): number {
  if (invoke?.type !== 'invoke') return writeAnswerFast(w, at, invoke);
  const { invokeId, opcode, operation: name, argument } = invoke;
  const { bytes, meaning, context } = w;
  const operation = meaning.operation(opcode ?? name ?? '');
  if (operation === undefined || (name !== undefined && name !== operation.name)) return -1;
  const { code, invoke: payload } = operation;
  if (code !== (code & 127) || (opcode !== undefined && opcode !== code)) return -1;
  if (typeof invokeId !== 'number' || invokeId !== (invokeId << 24) >> 24) return -1;
  if (argument === undefined ? payload.absence !== 'fine' : payload.shortcut === undefined) return -1;
  if (context !== undefined && meaning.excludes(context, operation)) return -1;
  const keys =
    2 + (opcode === undefined ? 0 : 1) + (name === undefined ? 0 : 1) + (argument === undefined ? 0 : 1);
  let count = 0;
  for (const _ in invoke) count++;
  if (count !== keys && definedKeys(invoke) !== keys) return -1;

  bytes[at] = 0xa1;
  bytes[at + 2] = 2;
  bytes[at + 3] = 1;
  bytes[at + 4] = invokeId;
  bytes[at + 5] = 2;
  bytes[at + 6] = 1;
  bytes[at + 7] = code;
  let end = at + 8;
  if (argument instanceof Unchanging) end = argument.copy(bytes, end, payload.codec!);
  else if (argument !== undefined) end = payload.shortcut!.encode(bytes, end, argument);
  return end < 0 ? -1 : close(bytes, at + 2, end);
}

function writeAnswerFast(w: TcapWriter, at: number, answer: Component): number {
  if (answer?.type === 'returnError') return writeErrorFast(w, at, answer);
  return answer?.type === 'returnResultLast' ? writeResultFast(w, at, answer) : -1;
}

function writeResultFast(w: TcapWriter, at: number, component: ReturnResult): number {
  const { invokeId, opcode, operation: name, result } = component;
  const { bytes } = w;
  const p = writeHead(bytes, at, 0xa2, invokeId);
  if (p < 0 || !hasKeys(component, 2 + given(opcode) + given(name) + given(result))) return -1;
  if (opcode === undefined && result === undefined) return close(bytes, at + 2, p);
  const operation = operationOf(w, opcode, name);
  if (operation === undefined) return -1;
  bytes[p] = 0x30;
  const end = closeIfWritten(
    bytes,
    p + 2,
    writeCoded(bytes, p + 2, operation.code, operation.answer, result),
  );
  return closeIfWritten(bytes, at + 2, end);
}

function writeErrorFast({ bytes, meaning }: TcapWriter, at: number, component: ReturnError): number {
  const { invokeId, errorCode, error: name, parameter } = component;
  const error = meaning.error(errorCode ?? name ?? '');
  if (error === undefined || !isNamed(error, errorCode, name)) return -1;
  const p = writeHead(bytes, at, 0xa3, invokeId);
  if (p < 0 || !hasKeys(component, 2 + given(errorCode) + given(name) + given(parameter))) return -1;
  return closeIfWritten(bytes, at + 2, writeCoded(bytes, p, error.code, error.payload, parameter));
}

function isNamed(entry: { name: string; code: number }, code: unknown, name: unknown): boolean {
  return (name === undefined || name === entry.name) && (code === undefined || code === entry.code);
}

function operationOf(
  { meaning, context }: TcapWriter,
  opcode?: number | string,
  name?: string,
): Operation | undefined {
  const operation = meaning.operation(opcode ?? name ?? '');
  if (operation === undefined || !isNamed(operation, opcode, name)) return undefined;
  return context !== undefined && meaning.excludes(context, operation) ? undefined : operation;
}

/** A component's identifier, and its invoke id. */
function writeHead(bytes: Uint8Array, at: number, identifier: number, invokeId: number): number {
  if (typeof invokeId !== 'number' || invokeId !== (invokeId << 24) >> 24) return -1;
  bytes[at] = identifier;
  bytes[at + 2] = 2;
  bytes[at + 3] = 1;
  bytes[at + 4] = invokeId;
  return at + 5;
}

/** A code, and the value that it carries. */
function writeCoded(bytes: Uint8Array, at: number, code: number, payload: Payload, value: unknown): number {
  if (code !== (code & 127)) return -1;
  bytes[at] = 2;
  bytes[at + 1] = 1;
  bytes[at + 2] = code;
  if (value === undefined) return payload.absence === 'fine' ? at + 3 : -1;
  return payload.shortcut?.encode(bytes, at + 3, value) ?? -1;
}
