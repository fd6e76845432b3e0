// The dialogue portion (Q.773 4.2.3).
import { EXTERNAL, INTEGER, OBJECT_IDENTIFIER } from '../../asn1/ber/tags.ts';
import { readRest } from '../../asn1/ber/unknown.ts';
import {
  DIAGNOSTICS,
  DIALOGUE_TAGS,
  RESULTS,
  SOURCES,
  STRUCTURED_DIALOGUE,
  UNSTRUCTURED_DIALOGUE,
} from './elements.ts';
import type { DialoguePortion, UserInformation } from './message.ts';
import type { TcapReader } from './tcap-reader.ts';

export function readDialogue(r: TcapReader): DialoguePortion {
  const { end } = r;
  const start = r.enter();
  try {
    const syntax = enterExternal(r.only(start, end));
    return readPdu(r, typeOf(r.explicit(), syntax));
  } catch (error) {
    return { type: 'malformed', ...r.salvage('malformed-dialogue', error, start, end) };
  }
}

/** Gives the abstract syntax of an EXTERNAL, and steps to its single ASN.1 type. */
function enterExternal(r: TcapReader): string {
  const { end } = r.expect(EXTERNAL);
  r.header(r.enter(), end);
  const syntax = r.expect(OBJECT_IDENTIFIER).oid();
  r.only(r.next, end).expect(0);
  return syntax;
}

function typeOf(r: TcapReader, syntax: string): DialoguePortion['type'] {
  if (syntax === STRUCTURED_DIALOGUE) {
    if (r.tag === DIALOGUE_TAGS.request) return 'request';
    if (r.tag === DIALOGUE_TAGS.response) return 'response';
    if (r.tag === DIALOGUE_TAGS.abort) return 'abort';
  }
  if (syntax === UNSTRUCTURED_DIALOGUE && r.tag === DIALOGUE_TAGS.unidirectional) return 'unidirectional';
  throw r.fail('this is no dialogue PDU of Q.773');
}

function readPdu(r: TcapReader, type: DialoguePortion['type']): DialoguePortion {
  const pdu: DialoguePortion = { type };
  const { at, end } = r;
  let last = -1;
  for (let p = r.enter(); p < end; ) {
    const tag = r.header(p, end);
    p = r.next;
    const key = fieldOf(type, tag);
    if (key === undefined || (tag <= last && !r.late(pdu[key], true))) {
      r.keep(pdu, key !== undefined);
      continue;
    }
    if (tag > last) last = tag;
    if (key === 'protocolVersion') pdu.protocolVersion = r.bits(0, Infinity);
    else if (key === 'context') pdu.context = readContext(r);
    else if (key === 'result') pdu.result = r.explicit().expect(INTEGER).named(RESULTS);
    else if (key === 'diagnostic') pdu.diagnostic = readDiagnostic(r.explicit());
    else if (key === 'abortSource') pdu.abortSource = r.named(SOURCES);
    else pdu.userInformation = readUserInformation(r);
  }
  const missing = missingField(pdu);
  if (missing !== undefined) r.warn('missing-parameter', `${missing} is missing`, at);
  return pdu;
}

/** The first field that the PDU must have and does not. */
export function missingField(pdu: DialoguePortion): string | undefined {
  if (pdu.type === 'abort') return pdu.abortSource === undefined ? 'abortSource' : undefined;
  if (pdu.context === undefined) return 'context';
  if (pdu.type !== 'response') return undefined;
  return pdu.result === undefined ? 'result' : pdu.diagnostic === undefined ? 'diagnostic' : undefined;
}

function fieldOf(type: DialoguePortion['type'], tag: number): keyof DialoguePortion | undefined {
  if (tag === 30) return 'userInformation';
  if (type === 'abort') return tag === 0 ? 'abortSource' : undefined;
  if (tag <= 1) return tag === 0 ? 'protocolVersion' : 'context';
  if (type !== 'response') return undefined;
  return tag === 2 ? 'result' : tag === 3 ? 'diagnostic' : undefined;
}

function readContext(r: TcapReader): string {
  const context = r.explicit().expect(OBJECT_IDENTIFIER).oid();
  r.enterContext(context);
  return context;
}

function readDiagnostic(r: TcapReader): DialoguePortion['diagnostic'] {
  if (r.tag === 1) return { [SOURCES[0]]: r.explicit().expect(INTEGER).named(DIAGNOSTICS[0]) };
  return { [SOURCES[1]]: r.expect(2).explicit().expect(INTEGER).named(DIAGNOSTICS[1]) };
}

function readUserInformation(r: TcapReader): UserInformation[] {
  const items: UserInformation[] = [];
  const { end } = r;
  if (!r.constructed)
    return [r.salvage('malformed-user-information', r.fail('expected a constructed element'), r.start, end)];
  for (let p = r.start; p < end; ) {
    const at = p;
    p = end;
    try {
      r.header(at, end);
      p = r.next;
      items.push(readExternal(r));
    } catch (error) {
      items.push(r.salvage('malformed-user-information', error, at, p));
    }
  }
  return items;
}

function readExternal(r: TcapReader): UserInformation {
  const { at, end, next } = r.expect(EXTERNAL);
  const tags: number[] = [];
  for (let p = r.enter(); p < end; p = r.next) tags.push(r.header(p, end));
  // X.690 8.18 has other forms, with an indirect reference or plain octets, which CAP and MAP do not use.
  if (tags[0] !== OBJECT_IDENTIFIER || tags[1] !== 0) {
    if ([0, 1, 2].includes(tags.at(-1) ?? -1)) return { _unknown: readRest(r, at, next) };
  }
  const id = enterExternal(r.only(at, next));
  const kind = r.dialect.userInformationKind(id);
  if (kind !== undefined) return { id, name: kind.name, value: kind.codec.decode(r.explicit()) };
  return { id, _unknown: readRest(r, r.enter(), r.end) };
}
