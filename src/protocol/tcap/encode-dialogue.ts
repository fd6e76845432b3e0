// The dialogue portion (Q.773 4.2.3).
import { shown } from '../../asn1/ber/error.ts';
import { identifierOf } from '../../asn1/ber/tags.ts';
import { writeUnknown } from '../../asn1/ber/writer.ts';
import { missingField } from './decode-dialogue.ts';
import {
  DIAGNOSTICS,
  DIALOGUE_TAGS,
  RESULTS,
  SOURCES,
  STRUCTURED_DIALOGUE,
  UNSTRUCTURED_DIALOGUE,
} from './elements.ts';
import type { DialoguePortion, UserInformation } from './message.ts';
import type { TcapWriter } from './tcap-writer.ts';

const REQUEST_KEYS = ['type', 'protocolVersion', 'context', 'userInformation'];
const PDUS = new Map(
  Object.entries({
    request: REQUEST_KEYS,
    unidirectional: REQUEST_KEYS,
    response: [...REQUEST_KEYS, 'result', 'diagnostic'],
    abort: ['type', 'abortSource', 'userInformation'],
  }).map(([type, keys]) => [
    type,
    { keys, identifier: identifierOf(Reflect.get(DIALOGUE_TAGS, type), true) },
  ]),
);

export function writeDialogue(w: TcapWriter, dialogue: DialoguePortion): void {
  const { type } = w.object(dialogue);
  const portion = w.open(0x6b);
  if (type === 'malformed') {
    writeUnknown(w, dialogue._unknown!);
  } else {
    const external = w.open(0x28);
    w.oid(0x06, type === 'unidirectional' ? UNSTRUCTURED_DIALOGUE : STRUCTURED_DIALOGUE);
    const single = w.open(0xa0);
    writePdu(w, dialogue);
    w.close(single);
    w.close(external);
  }
  w.close(portion);
}

function writePdu(w: TcapWriter, pdu: DialoguePortion): void {
  const { type, protocolVersion, context, result, diagnostic, abortSource, userInformation } = pdu;
  const kind = PDUS.get(type);
  if (kind === undefined) throw w.within('type', w.expected([...PDUS.keys()].join(', '), type));
  w.checkKeys(pdu, kind.keys);
  const missing = missingField(pdu);
  if (missing !== undefined) w.outside(`${missing} is missing`);
  const start = w.open(kind.identifier);
  let field = 'protocolVersion';
  try {
    if (protocolVersion !== undefined) w.bits(0x80, protocolVersion, 0, Infinity);
    if (context !== undefined) {
      field = 'context';
      const wrapper = w.open(0xa1);
      w.oid(0x06, context);
      w.close(wrapper);
      w.context = context;
    }
    field = 'result';
    if (result !== undefined) writeWrapped(w, 0xa2, result, RESULTS);
    field = 'diagnostic';
    if (diagnostic !== undefined) writeDiagnostic(w, diagnostic);
    field = 'abortSource';
    if (abortSource !== undefined) w.named(0x80, abortSource, SOURCES);
    field = 'userInformation';
    if (userInformation !== undefined) writeUserInformation(w, userInformation);
  } catch (error) {
    throw w.within(field, error);
  }
  if (pdu._unknown !== undefined) writeUnknown(w, pdu._unknown);
  w.close(start);
}

function writeWrapped(
  w: TcapWriter,
  identifier: number,
  value: string | number,
  names: readonly string[],
): void {
  const start = w.open(identifier);
  w.named(0x02, value, names);
  w.close(start);
}

function writeDiagnostic(w: TcapWriter, diagnostic: NonNullable<DialoguePortion['diagnostic']>): void {
  const { 'dialogue-service-user': user, 'dialogue-service-provider': provider } = w.object(diagnostic);
  if ((user === undefined) === (provider === undefined))
    throw w.fail(`expected one of ${SOURCES.join(', ')}`);
  w.checkKeys(diagnostic, SOURCES);
  const start = w.open(0xa3);
  if (user !== undefined) writeWrapped(w, 0xa1, user, DIAGNOSTICS[0]);
  else writeWrapped(w, 0xa2, provider!, DIAGNOSTICS[1]);
  w.close(start);
}

function writeUserInformation(w: TcapWriter, items: readonly UserInformation[]): void {
  const start = w.open(0xbe);
  for (const [index, item] of w.list(items, 0, Infinity).entries()) {
    try {
      writeExternal(w, w.object(item));
    } catch (error) {
      throw w.within(index, error);
    }
  }
  w.close(start);
}

function writeExternal(w: TcapWriter, item: UserInformation): void {
  const { id, name, value, _unknown } = item;
  w.checkKeys(item, ['id', 'name', 'value', 'fault']);
  if (id === undefined && name === undefined) {
    writeUnknown(w, _unknown!);
    return;
  }
  const kind = w.meaning.userInformationKind(id ?? name!);
  if (name === undefined ? kind === undefined && _unknown === undefined : kind?.name !== name) {
    throw w.fail(
      `${w.dialect} has no user information ${shown(name ?? id)}${name && id ? ` with the id ${shown(id)}` : ''}`,
    );
  }
  const external = w.open(0x28);
  w.oid(0x06, id ?? kind!.id);
  const single = w.open(0xa0);
  try {
    if (value === undefined && _unknown !== undefined) writeUnknown(w, _unknown);
    else if (kind === undefined) throw w.fail('cannot be given together with _unknown');
    else kind.codec.encode(w, value);
  } catch (error) {
    throw w.within('value', error);
  }
  w.close(single);
  w.close(external);
}
