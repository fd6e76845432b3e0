// The component portion (Q.773 4.2.2).

import { atStep, shown } from '../../asn1/ber/error.ts';
import { writeUnknown } from '../../asn1/ber/writer.ts';
import { didYouMean } from '../../base/suggest.ts';
import { type Operation, outsideContext, type Payload } from './dialect.ts';
import { PROBLEM_KINDS, PROBLEMS } from './elements.ts';
import type { Code, Component, Invoke, Opaque, Reject, ReturnError, ReturnResult } from './message.ts';
import { given, type TcapWriter } from './tcap-writer.ts';
import { Unchanging } from './unchanging.ts';

const COMMON = ['type', 'invokeId', 'fault', 'attempted'];
const INVOKE_KEYS = [...COMMON, 'linkedId', 'opcode', 'operation', 'argument'];
const RESULT_KEYS = [...COMMON, 'opcode', 'operation', 'result'];
const ERROR_KEYS = [...COMMON, 'errorCode', 'error', 'parameter'];

export function writeComponents(w: TcapWriter, components: readonly Component[]): void {
  let index = 0;
  try {
    for (; index < components.length; index++) {
      const component = components[index]!;
      if (component?.type === 'invoke') writeInvoke(w, component);
      else writeAnswer(w, w.object(component));
    }
  } catch (error) {
    throw w.within(index, error);
  }
}

function writeInvoke(w: TcapWriter, invoke: Invoke): void {
  const { invokeId, linkedId, opcode, operation: name, argument } = invoke;
  let hasOthers = false;
  for (const key in invoke)
    if (key !== 'type' && key !== 'invokeId' && key !== 'operation' && key !== 'argument' && key !== 'opcode')
      hasOthers ||= key !== 'linkedId';
  if (hasOthers) w.checkKeys(invoke, INVOKE_KEYS);
  const start = w.open(0xa1);
  writeId(w, 0x02, 'invokeId', invokeId);
  if (linkedId !== undefined) writeId(w, 0x80, 'linkedId', linkedId);
  const payload = writeOpcode(w, opcode, name)?.invoke;
  writePayload(w, 'argument', argument, payload, invoke._unknown);
  w.close(start);
}

function writeAnswer(w: TcapWriter, component: Exclude<Component, Invoke>): void {
  const { type } = component;
  if (type === 'returnResultLast' || type === 'returnResultNotLast') writeResult(w, component);
  else if (type === 'returnError') writeError(w, component);
  else if (type === 'reject') writeReject(w, component);
  else if (type === 'malformed') writeUnknown(w, component._unknown!);
  else
    throw w.within(
      'type',
      w.expected('invoke, returnResultLast, returnResultNotLast, returnError or reject', type),
    );
}

function writeResult(w: TcapWriter, component: ReturnResult): void {
  const { opcode, operation: name, result, _unknown } = component;
  w.checkKeys(
    component,
    RESULT_KEYS,
    1 + given(component.invokeId) + given(opcode) + given(name) + given(result),
  );
  const start = w.open(component.type === 'returnResultLast' ? 0xa2 : 0xa7);
  writeId(w, 0x02, 'invokeId', component.invokeId);
  // Q.773 has no result that names its operation and carries nothing, so a name alone is not sent.
  if (opcode !== undefined || result !== undefined || _unknown !== undefined) {
    const outcome = w.open(0x30);
    writePayload(w, 'result', result, writeOpcode(w, opcode, name)?.answer, _unknown);
    w.close(outcome);
  }
  w.close(start);
}

function writeError(w: TcapWriter, component: ReturnError): void {
  const { errorCode, error: name } = component;
  w.checkKeys(component, ERROR_KEYS);
  const start = w.open(0xa3);
  writeId(w, 0x02, 'invokeId', component.invokeId);
  const error = w.meaning.error(errorCode ?? name ?? '');
  if (error === undefined || (name !== undefined && error.name !== name))
    checkNaming(w, 'error', errorCode, name);
  writeCode(w, errorCode ?? error!.code);
  writePayload(w, 'parameter', component.parameter, error?.payload, component._unknown);
  w.close(start);
}

function writeReject(w: TcapWriter, reject: Reject): void {
  w.checkKeys(reject, ['type', 'invokeId', 'problem']);
  const start = w.open(0xa4);
  if (reject.invokeId === null) w.null(0x05, null);
  else writeId(w, 0x02, 'invokeId', reject.invokeId);
  try {
    w.otherAlternative(w.object<object>(reject.problem), PROBLEM_KINDS);
    for (const [tag, kind] of PROBLEM_KINDS.entries()) {
      const problem = reject.problem[kind];
      if (problem !== undefined) w.named(0x80 | tag, problem, PROBLEMS[tag]!);
    }
  } catch (error) {
    throw w.within('problem', error);
  }
  w.close(start);
}

function writeId(w: TcapWriter, identifier: number, key: string, id: number): void {
  if (typeof id === 'number' && id === (id << 24) >> 24) w.octet(identifier, id);
  else atStep(key, () => w.integer(identifier, id, -128, 127));
}

function writeOpcode(
  w: TcapWriter,
  opcode: Code | undefined,
  name: string | undefined,
): Operation | undefined {
  const { meaning, context } = w;
  const operation = meaning.operation(opcode ?? name ?? '');
  if (operation === undefined || (name !== undefined && operation.name !== name))
    checkNaming(w, 'operation', opcode, name);
  else if (context !== undefined && meaning.excludes(context, operation))
    w.outside(outsideContext(operation, meaning, context));
  writeCode(w, opcode ?? operation!.code);
  return operation;
}

/** Lets an unknown code pass, but not an unknown name, nor a name that is not the code's. */
function checkNaming(
  w: TcapWriter,
  kind: 'operation' | 'error',
  code: Code | undefined,
  name: string | undefined,
): void {
  if (name === undefined && code !== undefined) return;
  if (name === undefined) throw w.fail(`${kind} is missing`);
  const known = w.meaning[kind](name);
  if (known !== undefined)
    throw w.fail(`${name} has the code ${known.code}, not ${shown(code)}: give only one of the two`);
  const hint = didYouMean(
    typeof name === 'string' ? name : '',
    w.meaning[`${kind}s`].map((entry) => entry.name),
  );
  throw w.fail(`${w.dialect} has no ${kind} ${shown(name)}${hint}`);
}

function writeCode(w: TcapWriter, code: Code): void {
  if (typeof code === 'string') w.oid(0x06, code);
  else if (typeof code === 'number' && code === (code & 127)) w.octet(0x02, code);
  else w.integer(0x02, code, -Infinity, Infinity);
}

function writePayload(
  w: TcapWriter,
  key: string,
  value: unknown,
  payload: Payload | undefined,
  _unknown: Opaque['_unknown'],
): void {
  if (value === undefined) {
    if (_unknown !== undefined) writeUnknown(w, _unknown);
    else if (payload !== undefined && payload.absence !== 'fine') w.outside(`the ${key} is missing`);
    return;
  }
  try {
    if (_unknown !== undefined) throw w.fail('cannot be given together with _unknown');
    if (payload?.codec !== undefined && value instanceof Unchanging) value.write(w, payload.codec);
    else if (payload?.codec !== undefined) payload.codec.encode(w, value);
    else if (value instanceof Uint8Array && payload?.opaque !== false) w.element(value);
    else
      throw w.fail(
        payload
          ? `${w.dialect} has none here`
          : `${w.dialect} does not know this code, so it must be given as bytes`,
      );
  } catch (error) {
    throw w.within(key, error);
  }
}
