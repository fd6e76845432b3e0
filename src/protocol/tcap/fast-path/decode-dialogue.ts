// Each function that reads an element sets `r.next` to where it ends.
import { readOid } from '../../../asn1/ber/oid.ts';
import { copyOf, sameBytes } from '../../../base/bytes.ts';
import type { DialoguePortion, UserInformation } from '../message.ts';
import type { TcapReader } from '../tcap-reader.ts';
import { enter, GIVE_UP, leave } from './lengths.ts';

/** The abstract syntax of a structured dialogue, and then protocol version 1, as words. */
const [SYNTAX_HEAD, SYNTAX_TAIL, VERSION_1] = [0x06070011, 0x86050101 | 0, 0x80020780 | 0];

interface SeenPortion {
  readonly bytes: Uint8Array;
  readonly isRequest: boolean;
  readonly context: string;
  readonly versionAt: number;
  readonly isIndefinite: boolean;
}

/** Traffic repeats a handful of portions that have no user information. Each is kept by its length and context. */
const seen = new Array<SeenPortion | undefined>(256).fill(undefined);
/** Where a context of seven octets ends, in either form of length. */
const CONTEXT_END = 32;

export function readDialogue(
  r: TcapReader,
  b: Uint8Array,
  at: number,
  end: number,
): DialoguePortion | undefined {
  if (at + CONTEXT_END > end) return readNewDialogue(r, b, at, end);
  const last = at + CONTEXT_END - 1;
  const slot = (b[at + 1]! + 101 * b[at + 15]! + 59 * b[last - 2]! + 7 * b[last - 1]! + b[last]!) & 255;
  const known = seen[slot];
  r.next = at + (known?.bytes.length ?? 0);
  if (known !== undefined && r.next <= end && sameBytes(known.bytes, b, at, r.next)) {
    r.irregular ||= known.isIndefinite;
    return plainPdu(r, known.isRequest, known.context, at + known.versionAt);
  }
  const wasIrregular = r.irregular;
  r.irregular = false;
  const dialogue = readNewDialogue(r, b, at, end);
  if (dialogue?.protocolVersion && dialogue.context && !dialogue.userInformation && r.next <= end) {
    const versionAt = dialogue.protocolVersion.value.byteOffset - r.base - at;
    const { type, context } = dialogue;
    seen[slot] = {
      bytes: copyOf(b, at, r.next),
      isRequest: type === 'request',
      context,
      versionAt,
      isIndefinite: r.irregular,
    };
  }
  r.irregular ||= wasIrregular;
  return dialogue;
}

function plainPdu(r: TcapReader, isRequest: boolean, context: string, versionAt: number): DialoguePortion {
  r.enterContext(context);
  const protocolVersion = { value: r.view(versionAt, versionAt + 1), length: 1 };
  if (isRequest) return { type: 'request', protocolVersion, context };
  return {
    type: 'response',
    protocolVersion,
    context,
    result: 'accepted',
    diagnostic: { 'dialogue-service-user': 'null' },
  };
}

/** A request or an acceptance, with at most one item of user information. */
function readNewDialogue(r: TcapReader, b: Uint8Array, at: number, end: number): DialoguePortion | undefined {
  const external = enter(b, at, 0x6b);
  const syntax = enter(b, external, 0x28);
  if (syntax + 22 > end || wordAt(b, syntax) !== SYNTAX_HEAD || wordAt(b, syntax + 4) !== SYNTAX_TAIL)
    return undefined;
  const pdu = enter(b, b[syntax + 8] === 1 ? syntax + 9 : GIVE_UP, 0xa0);
  const isRequest = pdu < end && b[pdu] === 0x60;
  const version = enter(b, pdu, isRequest ? 0x60 : 0x61);
  if (version > end || wordAt(b, version) !== VERSION_1) return undefined;
  const context = readIdentifier(r, b, enter(b, version + 4, 0xa1), end);
  let p = leave(r, b, version + 4, r.next);
  if (!isRequest) {
    const diagnostic = afterZero(r, b, p, 0xa2);
    p = leave(r, b, diagnostic, afterZero(r, b, enter(b, diagnostic, 0xa3), 0xa1));
  }
  if (context === undefined || p > end) return undefined;
  const dialogue = plainPdu(r, isRequest, context, version + 3);
  if (p < end && b[p] === 0xbe) {
    const item = readExternal(r, b, enter(b, p, 0xbe), end);
    if (item === undefined) return undefined;
    dialogue.userInformation = [item];
    p = leave(r, b, p, r.next);
  }
  r.next = leave(r, b, at, leave(r, b, external, leave(r, b, syntax + 9, leave(r, b, pdu, p))));
  return dialogue;
}

/** Steps over the INTEGER 0 in an explicit tag. */
function afterZero(r: TcapReader, b: Uint8Array, at: number, identifier: number): number {
  const p = enter(b, at, identifier);
  return p !== GIVE_UP && b[p] === 2 && b[p + 1] === 1 && b[p + 2] === 0 ? leave(r, b, at, p + 3) : GIVE_UP;
}

function readIdentifier(r: TcapReader, b: Uint8Array, at: number, end: number): string | undefined {
  const isWhole = at < end && b[at] === 6 && b[at + 1]! < 128 && at + 2 + b[at + 1]! <= end;
  r.next = isWhole ? at + 2 + b[at + 1]! : GIVE_UP;
  return isWhole ? readOid(b, at + 2, r.next) : undefined;
}

function readExternal(r: TcapReader, b: Uint8Array, at: number, end: number): UserInformation | undefined {
  const id = readIdentifier(r, b, enter(b, at, 0x28), end);
  const single = r.next;
  const kind = id === undefined ? undefined : r.dialect.userInformationKind(id);
  const value = kind?.shortcut.decode(r, b, enter(b, single, 0xa0), end);
  if (kind === undefined || value === undefined) return undefined;
  r.next = leave(r, b, at, leave(r, b, single, r.next));
  return { id, name: kind.name, value };
}

function wordAt(b: Uint8Array, at: number): number {
  return (b[at]! << 24) | (b[at + 1]! << 16) | (b[at + 2]! << 8) | b[at + 3]!;
}
