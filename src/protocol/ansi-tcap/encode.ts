import { atStep, CodecError, orNothing, shown } from '../../asn1/ber/error.ts';
import { MAX_MESSAGE_BYTES } from '../../asn1/ber/limits.ts';
import type { UnknownElement } from '../../asn1/ber/values.ts';
import { type Tolerance, Writer, writeUnknown } from '../../asn1/ber/writer.ts';
import { concat } from '../../base/bytes.ts';
import { OPCODE_PARTS, partsOf, problemCodeOf } from './codes.ts';
import type { AnsiComponent, AnsiDialogue, AnsiPackage } from './message.ts';
import { ITU_TYPES } from './packages.ts';
import { type CodeValue, type ComponentChoice, packageSyntax, type TransactionValue } from './syntax.ts';

const writer = new Writer();
let scratch: Uint8Array | undefined;

/** The shortest form of a package. Keys that it should not have are left to the generated encoder to refuse. */
export function encodePackage(tcap: AnsiPackage, tolerates?: Tolerance): Uint8Array {
  const { type, otid, dtid, dialogue, userAbortInformation, components = [], ...rest } = object(tcap);
  if (!Object.hasOwn(ITU_TYPES, type))
    throw wrong('type', `one of ${Object.keys(ITU_TYPES).join(', ')}`, type);
  if (!Array.isArray(components)) throw wrong('components', 'a list', components);
  const kind = ITU_TYPES[type];
  const idOf = (name: string, id: Uint8Array | undefined, isDue: boolean): Uint8Array | number[] => {
    if (
      id === undefined
        ? !isDue || tolerates
        : id instanceof Uint8Array && (tolerates || (isDue && id.length === 4))
    )
      return id ?? [];
    throw wrong(name, isDue ? 'four octets' : `none in a package of type ${type}`, id);
  };
  const value: TransactionValue = {
    ...rest,
    transactionIds: concat([
      idOf('otid', otid, kind === 'begin' || kind === 'continue'),
      idOf('dtid', dtid, kind !== 'begin' && kind !== 'unidirectional'),
    ]),
    dialogue: dialogue && atStep('dialogue', () => dialogueValue(dialogue)),
    userAbortInformation: userAbortInformation && elementOf(userAbortInformation),
    components:
      components.length === 0
        ? undefined
        : atStep('components', () =>
            components.map((each, index) => atStep(index, () => componentValue(each))),
          ),
  };
  return written(() => packageSyntax().codec.encode(writer, { [type]: value }), tolerates);
}

/** The same with anything tolerated, unless `isStrict`. Nothing if it cannot be written. */
export function plainBytesOf(tcap: AnsiPackage, isStrict = false): Uint8Array | undefined {
  return orNothing(() => encodePackage(tcap, isStrict ? undefined : () => true));
}

function dialogueValue(dialogue: AnsiDialogue): TransactionValue['dialogue'] {
  const { userInformation, confidentiality, ...rest } = object(dialogue);
  const elements = (name: string, list: UnknownElement[] | undefined): Uint8Array[] | undefined => {
    if (list !== undefined && !Array.isArray(list)) throw wrong(name, 'a list', list);
    return list?.map(elementOf);
  };
  return {
    ...rest,
    userInformation: elements('userInformation', userInformation),
    confidentiality: elements('confidentiality', confidentiality),
  };
}

function componentValue(component: AnsiComponent): ComponentChoice {
  const { type, invokeId, correlationId, codeSet, opcode, errorCode, problem, parameter, ...others } =
    object(component);
  if (type === 'malformed') return { _unknown: component._unknown };
  const { family: _f, specifier: _s, replyRequired: _r, operation: _o, ...rest } = others;
  const isInvoke = type === 'invokeLast' || type === 'invokeNotLast';
  if (isInvoke ? invokeId === undefined && correlationId !== undefined : invokeId !== undefined)
    throw wrong('invokeId', isInvoke ? 'one beside a correlationId' : 'only a correlationId', invokeId);
  const codeOf = (name: string, code: number | undefined, length: number): CodeValue | undefined => {
    if (code === undefined) return undefined;
    if (codeSet !== 'national' && codeSet !== 'private')
      throw wrong('codeSet', 'national or private', codeSet);
    return { [codeSet]: octetsOf(name, code, length, 4) };
  };
  const value = {
    ...rest,
    componentIds: concat([octetsOf('invokeId', invokeId, 1), octetsOf('correlationId', correlationId, 1)]),
    opcode: codeOf('opcode', opcode, 2),
    errorCode: codeOf('errorCode', errorCode, 1),
    problem: problem && octetsOf('problem', problemCodeOf(object(problem)) ?? Number.NaN, 2),
    parameter: parameter && atStep('parameter', () => elementOf(parameter)),
  };
  const parts = opcode === undefined ? {} : partsOf(codeSet, opcode);
  const stale = OPCODE_PARTS.find(
    (key) => opcode !== undefined && (others[key] ?? parts[key]) !== parts[key],
  );
  if (stale !== undefined) throw new CodecError(`opcode and ${stale} disagree: give only opcode`, 0);
  return { [type]: value };
}

function octetsOf(name: string, number: number | undefined, fewest: number, most = fewest): Uint8Array {
  if (number === undefined) return new Uint8Array(0);
  if (Number.isNaN(number))
    throw new CodecError('expected one such as {"invokeProblem": "incorrectParameter"}', 0, name);
  if (!Number.isInteger(number) || number < 0 || number >= 256 ** most)
    throw wrong(name, `a whole number from 0 to ${256 ** most - 1}`, number);
  const length = Math.max(fewest, Math.ceil(number.toString(16).length / 2));
  return Uint8Array.from({ length }, (_, at) => number >>> (8 * (length - 1 - at)));
}

function elementOf(tree: UnknownElement): Uint8Array {
  return written(() => writeUnknown(writer, [tree]));
}

function written(write: () => void, tolerates?: Tolerance): Uint8Array {
  scratch ??= new Uint8Array(MAX_MESSAGE_BYTES);
  writer.reset(scratch, 0, 'ANSI TCAP', tolerates);
  write();
  if (writer.at > scratch.length) throw new CodecError(`a message has at most ${MAX_MESSAGE_BYTES} bytes`, 0);
  return scratch.slice(0, writer.at);
}

function object<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw wrong('', 'an object', value);
  return value;
}

function wrong(path: string, expected: string, given: unknown): CodecError {
  return new CodecError(`expected ${expected}, not ${shown(given)}`, 0, path);
}
