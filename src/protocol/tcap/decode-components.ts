// The component portion (Q.773 4.2.2).
import { INTEGER, NULL, OBJECT_IDENTIFIER, SEQUENCE, tagText } from '../../asn1/ber/tags.ts';
import { readRest } from '../../asn1/ber/unknown.ts';
import { type Operation, outsideContext, type Payload } from './dialect.ts';
import { PROBLEM_KINDS, PROBLEMS } from './elements.ts';
import type { Code, Component, Invoke, Opaque, Reject, ReturnError, ReturnResult } from './message.ts';
import type { TcapReader } from './tcap-reader.ts';

export function readComponents(r: TcapReader, start: number, end: number): Component[] {
  const components: Component[] = [];
  for (let p = start; p < end; p = r.next) components.push(readComponent(r, p, end));
  return components;
}

/** `r.next` is then where it ends. */
function readComponent(r: TcapReader, at: number, limit: number): Component {
  let next = limit;
  try {
    r.header(at, limit);
    next = r.next;
    return r.tag === 1 ? readInvoke(r) : readAnswer(r);
  } catch (error) {
    return { type: 'malformed', ...r.salvage('malformed-component', error, at, next) };
  } finally {
    r.next = next;
  }
}

function readInvoke(r: TcapReader): Invoke {
  const { at, end } = r;
  r.header(r.enter(), end);
  const invoke: Invoke = { type: 'invoke', invokeId: r.expect(INTEGER).integer(-128, 127) };
  if (r.header(r.next, end) === 0) {
    invoke.linkedId = r.integer(-128, 127);
    r.header(r.next, end);
  }
  invoke.opcode = readCode(r);
  const operation = operationOf(r, invoke.opcode);
  return Object.assign(
    invoke,
    readPayload(r, 'operation', operation?.name, 'argument', operation?.invoke, at, r.next, end),
  );
}

function readAnswer(r: TcapReader): Component {
  const { tag, at, end } = r;
  if (![2, 3, 4, 7].includes(tag)) throw r.fail(`no component has the tag ${tagText(tag)}`);
  r.header(r.enter(), end);
  if (tag === 4) return readReject(r, end);
  const invokeId = r.expect(INTEGER).integer(-128, 127);
  if (tag === 3) return readError(r, invokeId, at, end);
  return readResult(r, { type: tag === 2 ? 'returnResultLast' : 'returnResultNotLast', invokeId }, at, end);
}

function readResult(r: TcapReader, head: ReturnResult, at: number, limit: number): ReturnResult {
  if (r.next === limit) return head;
  const { end } = r.only(r.next, limit).expect(SEQUENCE);
  r.header(r.enter(), end);
  const opcode = readCode(r);
  const start = r.next;
  const operation = operationOf(r, opcode);
  return {
    ...head,
    opcode,
    ...readPayload(r, 'operation', operation?.name, 'result', operation?.answer, at, start, end),
  };
}

function readError(r: TcapReader, invokeId: number, at: number, end: number): ReturnError {
  r.header(r.next, end);
  const errorCode = readCode(r);
  const error = r.dialect.error(errorCode);
  if (error === undefined && r.dialect.protocol !== 'tcap')
    r.warn('unknown-error', `${r.dialect.label} has no error ${errorCode}`);
  const payload = readPayload(r, 'error', error?.name, 'parameter', error?.payload, at, r.next, end);
  return { type: 'returnError', invokeId, errorCode, ...payload };
}

function readReject(r: TcapReader, end: number): Reject {
  const invokeId = r.tag === NULL ? r.null() : r.expect(INTEGER).integer(-128, 127);
  const { tag } = r.only(r.next, end).expectAny([0, 1, 2, 3]);
  return { type: 'reject', invokeId, problem: { [PROBLEM_KINDS[tag]!]: r.named(PROBLEMS[tag]!) } };
}

function readCode(r: TcapReader): Code {
  return r.tag === OBJECT_IDENTIFIER ? r.oid() : r.expect(INTEGER).number();
}

function operationOf(r: TcapReader, opcode: Code): Operation | undefined {
  const { dialect, context } = r;
  const operation = dialect.operation(opcode);
  if (operation === undefined) {
    if (dialect.protocol !== 'tcap')
      r.warn('unknown-operation', `${dialect.label} has no operation ${opcode}`);
  } else if (context !== undefined && dialect.excludes(context, operation)) {
    r.warn('operation-outside-context', outsideContext(operation, dialect, context));
  }
  return operation;
}

/** The members that name a component's operation or error and hold what it carries. */
function readPayload(
  r: TcapReader,
  nameKey: 'operation' | 'error',
  name: string | undefined,
  key: 'argument' | 'result' | 'parameter',
  payload: Payload | undefined,
  at: number,
  start: number,
  end: number,
): Opaque {
  if (payload === undefined) return start < end ? { _unknown: readRest(r, start, end) } : {};
  const named: Record<string, unknown> = {};
  named[nameKey] = name;
  if (start === end) {
    if (payload.absence === 'fine') return named;
    r.warn(
      payload.absence === 'tolerated' ? 'missing-parameter' : 'bad-argument',
      `the ${key} is missing`,
      at,
    );
    return payload.absence === 'tolerated'
      ? named
      : { attempted: name, fault: `the ${key} is missing`, _unknown: [] };
  }
  if (payload.codec === undefined) {
    if (!payload.opaque) r.warn('unknown-field', `${name} has no ${key}`, start);
    return { ...named, _unknown: readRest(r, start, end) };
  }
  try {
    named[key] = payload.codec.decode(r.only(start, end));
    return named;
  } catch (error) {
    return { attempted: name, ...r.salvage('bad-argument', error, start, end) };
  }
}
