// Each function that reads an element sets `r.next` to where it ends.
import type { Payload } from '../dialect.ts';
import type { Component } from '../message.ts';
import type { TcapReader } from '../tcap-reader.ts';
import { contentsEnd, enter, enterLast, GIVE_UP, leave } from './lengths.ts';

/** The portion must run to `end`. */
export function readComponents(
  r: TcapReader,
  b: Uint8Array,
  at: number,
  end: number,
): Component[] | undefined {
  if (at >= end || b[at] !== 0x6c) return undefined;
  const stop = contentsEnd(b, at, end);
  // An array that is pushed to gets room for 17, so the short ones are made at their size.
  const first = readComponent(r, b, enterLast(r, b, at, end), stop);
  if (first === undefined) return undefined;
  if (r.next === stop) return [first];
  const second = readComponent(r, b, r.next, stop);
  if (second === undefined) return undefined;
  if (r.next === stop) return [first, second];
  const third = readComponent(r, b, r.next, stop);
  if (third === undefined) return undefined;
  const components = [first, second, third];
  while (r.next !== stop) {
    const component = readComponent(r, b, r.next, stop);
    if (component === undefined) return undefined;
    components.push(component);
  }
  return components;
}

/** Leaves the element at `at` if its contents end at `r.next`. */
function isLeft(r: TcapReader, b: Uint8Array, at: number): boolean {
  const next = leave(r, b, at, r.next);
  if (next !== GIVE_UP) r.next = next;
  return next !== GIVE_UP;
}

/** An invoke, last result or error whose id and code have one octet each. */
function readComponent(r: TcapReader, b: Uint8Array, at: number, end: number): Component | undefined {
  if (at + 5 > end) return undefined;
  const length = b[at + 1]!;
  const id = length > 0x80 ? at + 2 + (length & 3) : at + 2;
  if (id + 3 > end || b[id] !== 2 || b[id + 1] !== 1) return undefined;
  const invokeId = (b[id + 2]! << 24) >> 24;
  if (b[at] !== 0xa1) return readAnswer(r, b, at, invokeId, id + 3, end);
  const opcode = codeAt(b, id + 3, end);
  const operation = r.operationInContext(opcode);
  if (operation === undefined) return undefined;
  const { name, invoke } = operation;
  if (length === 6 || (length === 0x80 && b[id + 6] === 0)) {
    r.next = invoke.absence === 'fine' ? leave(r, b, at, id + 6) : GIVE_UP;
    return { type: 'invoke', invokeId, opcode, operation: name };
  }
  const argument = invoke.shortcut?.decode(r, b, id + 6, end);
  if (argument === undefined) return undefined;
  if (length >= 0x80 || r.next !== id + length) r.next = leave(r, b, at, r.next);
  return { type: 'invoke', invokeId, opcode, operation: name, argument };
}

function readAnswer(
  r: TcapReader,
  b: Uint8Array,
  at: number,
  invokeId: number,
  p: number,
  end: number,
): Component | undefined {
  if (b[at] === 0xa3) {
    const errorCode = codeAt(b, p, end);
    const error = errorCode < 0 ? undefined : r.dialect.error(errorCode);
    const parameter = error && readPayload(r, b, at, error.payload, p + 3, end);
    if (error === undefined || parameter === undefined) return undefined;
    if (parameter === ABSENT) return { type: 'returnError', invokeId, errorCode, error: error.name };
    return { type: 'returnError', invokeId, errorCode, error: error.name, parameter };
  }
  if (b[at] !== 0xa2) return undefined;
  r.next = p;
  if (isLeft(r, b, at)) return { type: 'returnResultLast', invokeId };
  const code = enter(b, p, 0x30);
  const opcode = codeAt(b, code, end);
  const operation = r.operationInContext(opcode);
  const result = operation && readPayload(r, b, p, operation.answer, code + 3, end);
  if (operation === undefined || result === undefined || !isLeft(r, b, at)) return undefined;
  if (result === ABSENT) return { type: 'returnResultLast', invokeId, opcode, operation: operation.name };
  return { type: 'returnResultLast', invokeId, opcode, operation: operation.name, result };
}

/** Negative unless it is a code of one octet. */
function codeAt(b: Uint8Array, at: number, end: number): number {
  return at + 3 <= end && b[at] === 2 && b[at + 1] === 1 ? (b[at + 2]! << 24) >> 24 : -1;
}

const ABSENT = Symbol();

/** What lies from `p` to the end of the element at `at`. */
function readPayload(
  r: TcapReader,
  b: Uint8Array,
  at: number,
  payload: Payload,
  p: number,
  end: number,
): unknown {
  r.next = p;
  if (isLeft(r, b, at)) return payload.absence === 'fine' ? ABSENT : undefined;
  const value = payload.shortcut?.decode(r, b, p, end);
  return value !== undefined && isLeft(r, b, at) ? value : undefined;
}
