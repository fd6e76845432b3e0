import { oidOctets } from '../../../asn1/ber/oid.ts';
import { writeDialogue } from '../encode-dialogue.ts';
import type { DialoguePortion, UserInformation } from '../message.ts';
import { TcapWriter } from '../tcap-writer.ts';
import { close, given, hasKeys } from './writing.ts';

/** By context: a request and an acceptance with no user information, as the plain path wrote them. */
const templates = { request: new Map<string, Uint8Array>(), response: new Map<string, Uint8Array>() };
const MAX_TEMPLATES = 64;

/** Version 1 and a context, asked for or accepted, and at most one item of user information. */
export function writeDialogueFast(w: TcapWriter, at: number, dialogue: DialoguePortion): number {
  const { bytes } = w;
  const template = isPlainPortion(dialogue) ? templateOf(w, dialogue) : undefined;
  if (template === undefined || template.length > 127 || at + template.length > bytes.length) return -1;
  bytes.set(template, at);
  w.context = dialogue.context;
  if (dialogue.userInformation === undefined) return at + template.length;
  const p = writeInformationFast(w, at + template.length, dialogue.userInformation);
  // The PDU, the single type, the EXTERNAL and the portion all grow.
  return p < 0
    ? -1
    : close(bytes, at + 2, close(bytes, at + 4, close(bytes, at + 15, close(bytes, at + 17, p))));
}

function templateOf({ meaning }: TcapWriter, dialogue: DialoguePortion): Uint8Array | undefined {
  const { type, context = '' } = dialogue;
  const known = type === 'request' ? templates.request : templates.response;
  const template = known.get(context);
  if (template !== undefined || oidOctets(context) === undefined) return template;
  const plain = new TcapWriter().begin(new Uint8Array(2048), 0, meaning);
  writeDialogue(plain, { ...dialogue, userInformation: undefined });
  if (known.size === MAX_TEMPLATES) known.clear();
  return known.set(context, plain.bytes.slice(0, plain.at)).get(context);
}

function copy(bytes: Uint8Array, at: number, octets: Uint8Array): number {
  for (let index = 0; index < octets.length; index++) bytes[at + index] = octets[index]!;
  return at + octets.length;
}

function isPlainPortion(dialogue: DialoguePortion): boolean {
  const { type, protocolVersion, context, result, diagnostic, userInformation } = dialogue ?? {};
  const version = protocolVersion?.value;
  if (!(version instanceof Uint8Array) || version.length !== 1 || version[0] !== 0x80) return false;
  if (protocolVersion!.length !== 1 || typeof context !== 'string') return false;
  if (type === 'request') return hasKeys(dialogue, 3 + given(userInformation));
  const accepts =
    type === 'response' && result === 'accepted' && diagnostic?.['dialogue-service-user'] === 'null';
  return accepts && hasKeys(dialogue, 5 + given(userInformation)) && hasKeys(diagnostic, 1);
}

function writeInformationFast({ bytes, meaning }: TcapWriter, at: number, items: UserInformation[]): number {
  const item = Array.isArray(items) && items.length === 1 ? items[0] : undefined;
  const { id, name, value } = item ?? {};
  const kind = meaning.userInformationKind(id ?? name ?? '');
  if (item === undefined || kind === undefined || value === undefined || (id !== undefined && id !== kind.id))
    return -1;
  if ((name !== undefined && name !== kind.name) || !hasKeys(item, 1 + given(id) + given(name))) return -1;
  const syntax = oidOctets(kind.id);
  if (syntax === undefined || syntax.length > 127) return -1;
  bytes[at] = 0xbe;
  bytes[at + 2] = 0x28;
  bytes[at + 4] = 6;
  bytes[at + 5] = syntax.length;
  const single = copy(bytes, at + 6, syntax);
  bytes[single] = 0xa0;
  const end = kind.shortcut.encode(bytes, single + 2, value);
  return end < 0 ? -1 : close(bytes, at + 2, close(bytes, at + 4, close(bytes, single + 2, end)));
}
