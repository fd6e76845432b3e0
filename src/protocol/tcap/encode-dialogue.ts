// The dialogue portion (Q.773 4.2.3).
import { atStep, shown } from '../../asn1/ber/error.ts';
import { oidOctets } from '../../asn1/ber/oid.ts';
import { identifierOf } from '../../asn1/ber/tags.ts';
import { writeUnknown } from '../../asn1/ber/writer.ts';
import {
  DIAGNOSTICS,
  DIALOGUE_TAGS,
  RESULTS,
  SOURCES,
  STRUCTURED_DIALOGUE,
  UNSTRUCTURED_DIALOGUE,
} from './elements.ts';
import type { DialoguePortion, UserInformation } from './message.ts';
import { given, TcapWriter } from './tcap-writer.ts';

const REQUEST_KEYS = ['type', 'protocolVersion', 'context', 'userInformation'];
const EXTERNAL_KEYS = ['id', 'name', 'value', 'fault'];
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

const MAX_TEMPLATES = 64;
/** By context: the portions that ask for it and accept it. Nearly every dialogue begins with those two. */
const templates = new Map<string, { request?: Uint8Array; response?: Uint8Array }>();
/** Where the contents begin of the PDU, the single type, the EXTERNAL and the portion. */
const TEMPLATE_STARTS = [17, 15, 4, 2];

export function writeDialogue(w: TcapWriter, dialogue: DialoguePortion): void {
  const template = templateFor(w, dialogue);
  if (template === undefined) {
    writePortion(w, w.object(dialogue));
    return;
  }
  const { at } = w;
  w.raw(template);
  w.context = dialogue.context;
  const { userInformation } = dialogue;
  if (userInformation === undefined) return;
  atStep('userInformation', () => writeUserInformation(w, userInformation));
  for (const start of TEMPLATE_STARTS) w.close(at + start);
}

/** For version 1 and a context, asked for or accepted: all but the user information. */
function templateFor(w: TcapWriter, dialogue: DialoguePortion): Uint8Array | undefined {
  const { type, protocolVersion, context } = dialogue ?? {};
  const version = protocolVersion?.length === 1 ? protocolVersion.value : undefined;
  if (!(version instanceof Uint8Array) || version.length !== 1 || version[0] !== 0x80) return undefined;
  if (typeof context !== 'string' || context.length > 64 || (type !== 'request' && type !== 'response'))
    return undefined;
  let others = -3;
  for (const key in dialogue) if (key !== 'userInformation') others++;
  if (type === 'request' ? others !== 0 : others !== 2 || !isAcceptance(dialogue)) return undefined;
  const pair = templates.get(context) ?? {};
  const known = type === 'request' ? pair.request : pair.response;
  if (known !== undefined || oidOctets(context) === undefined) return known;
  const plain = new TcapWriter().begin(new Uint8Array(128), 0, w.meaning);
  writePortion(plain, { ...dialogue, userInformation: undefined });
  pair[type] = plain.bytes.slice(0, plain.at);
  if (templates.size < MAX_TEMPLATES) templates.set(context, pair);
  return pair[type];
}

function isAcceptance({ result, diagnostic }: DialoguePortion): boolean {
  let keys = 0;
  for (const _ in diagnostic) keys++;
  return result === 'accepted' && keys === 1 && diagnostic?.['dialogue-service-user'] === 'null';
}

function writePortion(w: TcapWriter, dialogue: DialoguePortion): void {
  const { type } = dialogue;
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
  w.checkKeys(diagnostic, SOURCES, 1);
  const start = w.open(0xa3);
  if (user !== undefined) writeWrapped(w, 0xa1, user, DIAGNOSTICS[0]);
  else writeWrapped(w, 0xa2, provider!, DIAGNOSTICS[1]);
  w.close(start);
}

function writeUserInformation(w: TcapWriter, items: readonly UserInformation[]): void {
  const start = w.open(0xbe);
  for (let index = 0; index < w.list(items, 0, Infinity).length; index++) {
    try {
      writeExternal(w, w.object(items[index]!));
    } catch (error) {
      throw w.within(index, error);
    }
  }
  w.close(start);
}

function writeExternal(w: TcapWriter, item: UserInformation): void {
  const { id, name, value, _unknown } = item;
  w.checkKeys(item, EXTERNAL_KEYS, given(id) + given(name) + given(value));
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

/** The first field that the PDU must have and does not. */
function missingField(pdu: DialoguePortion): string | undefined {
  if (pdu.type === 'abort') return pdu.abortSource === undefined ? 'abortSource' : undefined;
  if (pdu.context === undefined) return 'context';
  if (pdu.type !== 'response') return undefined;
  return pdu.result === undefined ? 'result' : pdu.diagnostic === undefined ? 'diagnostic' : undefined;
}
