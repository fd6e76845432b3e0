// Nothing passes unless the schema says what it is. A message that cannot be patched is rebuilt from its value.

import type { CaptureReader } from '../analysis/capture-reader.ts';
import { CodecError, orNothing } from '../asn1/ber/error.ts';
import type { Type } from '../asn1/compiler/schema.ts';
import type { MessageDecoder } from '../capture/dialogues/decoder.ts';
import type { Reading, TrackedMessage } from '../capture/dialogues/pairing/dialogue.ts';
import type { CapturedMessage } from '../capture/message.ts';
import { originalOf } from '../protocol/ansi-tcap/itu-equivalent.ts';
import { isAnsiMessage } from '../protocol/ansi-tcap/message.ts';
import type { Dialects } from '../protocol/codec/dialects.ts';
import { type EncodeOptions, encode } from '../protocol/codec/encode.ts';
import type { Message } from '../protocol/codec/message.ts';
import { payloadOf, walkValue } from '../protocol/codec/walk-value.ts';
import type { SccpAddress } from '../protocol/ss7/sccp-address.ts';
import type { Dialect } from '../protocol/tcap/dialect.ts';
import type { Component, DialoguePortion, Opaque, UserInformation } from '../protocol/tcap/message.ts';
import { anonymizeAnsi } from './ansi-tcap.ts';
import { blank, blankElement, emptied } from './blank.ts';
import { Patcher } from './in-place.ts';
import { isHarmlessInteger, pseudonymizerOf } from './policy.ts';
import { dialled } from './pseudonymizers.ts';
import type { Pseudonyms } from './pseudonyms.ts';

export class Anonymizer {
  /** How many values were blanked, by what they were. */
  readonly blanked = new Map<string, number>();
  private readonly pseudonyms: Pseudonyms;
  private readonly patcher: Patcher;
  private readonly dialects: Dialects;
  private readonly writing: EncodeOptions;
  private readonly addresses = new WeakMap<SccpAddress, SccpAddress>();

  constructor(pseudonyms: Pseudonyms, dialects: Dialects) {
    this.pseudonyms = pseudonyms;
    this.patcher = new Patcher(pseudonyms);
    this.dialects = dialects;
    this.writing = { dialects, canonical: true, allowInvalid: true };
  }

  /** Copies from other links and what cannot be decoded are left out, and counted in the log. */
  rewriteAll(messages: readonly TrackedMessage[], { decoder, log }: CaptureReader): TrackedMessage[] {
    const rewritten: TrackedMessage[] = [];
    for (const { captured, dialogue, slot, side, isCopy, reading } of messages) {
      const clean = isCopy ? undefined : this.rewriteCaptured(captured, reading, decoder);
      if (clean === undefined) log.skip(isCopy ? 'duplicate from another link' : 'undecodable message');
      else rewritten.push({ captured: clean, dialogue, slot, side, isCopy, reading });
    }
    return rewritten;
  }

  /** Nothing if it cannot be decoded, or what is left cannot be encoded. */
  rewriteCaptured(
    captured: CapturedMessage,
    reading: Reading | undefined,
    decoder: MessageDecoder,
  ): CapturedMessage | undefined {
    const patched = decoder.scan(captured, reading) ? this.patcher.patch(captured) : undefined;
    if (patched === undefined) {
      const decoded = decoder.read(captured, reading);
      return decoded instanceof CodecError ? undefined : this.rewrite(captured, decoded);
    }
    for (const what of this.patcher.blanked) this.count(what);
    return this.withAddresses(captured.with(patched));
  }

  /** Encodes it anew. */
  rewrite(captured: CapturedMessage, message: Message): CapturedMessage | undefined {
    const original = originalOf(message);
    const bytes = isAnsiMessage(original)
      ? anonymizeAnsi(original, (what) => this.count(what))
      : this.tcap(message);
    return bytes && this.withAddresses(captured.with(bytes));
  }

  private withAddresses(copy: CapturedMessage): CapturedMessage {
    copy.calling = this.address(copy.calling);
    copy.called = this.address(copy.called);
    return copy;
  }

  /** The message's `wire`, which holds its original octets, is left behind. */
  private tcap({ protocol, phase, version, dialect: name, tcap }: Message): Uint8Array | undefined {
    const dialect = this.dialects.forMessage({ protocol, phase, version, dialect: name });
    const clean = this.opaque(tcap, 'unknown field');
    if (tcap.dialogue) clean.dialogue = this.dialogue(tcap.dialogue, dialect);
    clean.components = tcap.components.map((component) => this.holder(component, dialect));
    return orNothing(() => encode({ protocol, phase, version, dialect: name, tcap: clean }, this.writing));
  }

  /** Any global title may be a subscriber's number or IMSI, and a switch's tells where the subscriber is. */
  private address(address: SccpAddress | undefined): SccpAddress | undefined {
    if (address?.digits === undefined) return address;
    if (!this.addresses.has(address)) {
      this.addresses.set(address, { ...address, digits: dialled(address.digits, this.pseudonyms) });
    }
    return this.addresses.get(address);
  }

  private dialogue(dialogue: DialoguePortion, dialect: Dialect): DialoguePortion {
    const { protocolVersion, userInformation } = dialogue;
    const clean = this.opaque(dialogue, 'unknown field');
    if (protocolVersion?.value.length !== 1) clean.protocolVersion = undefined;
    if (userInformation) clean.userInformation = userInformation.map((each) => this.holder(each, dialect));
    return clean;
  }

  private holder<T extends Component | UserInformation>(holder: T, dialect: Dialect): T {
    const component =
      dialect.protocol === 'tcap' ? 'component of another protocol' : 'component of unknown type';
    const what = 'type' in holder ? component : 'unknown user information';
    const clean = this.opaque(holder as Opaque, what) as Record<string, unknown>;
    const payload = payloadOf(holder, dialect);
    if (payload && clean[payload.key] !== undefined) {
      const { key, type } = payload;
      clean[key] = type && walkValue(type, clean[key], (value, leaf, field) => this.leaf(value, leaf, field));
    }
    return clean as T;
  }

  /** Always a copy. */
  private opaque<T extends Opaque>(holder: T, what: string): T {
    const { _unknown, fault } = holder;
    if (_unknown?.[0] === undefined) return Object.assign({}, holder);
    this.count(fault === undefined ? what : 'malformed part');
    return { ...holder, _unknown: fault === undefined ? blank(_unknown) : emptied(_unknown[0]) };
  }

  private leaf(value: unknown, type: Type | undefined, field: string): unknown {
    switch (type?.kind) {
      case 'boolean':
      case 'null':
      case 'oid':
        return value;
      case 'enumerated':
        // One with no name may be another protocol's digits.
        if (typeof value !== 'number' || isHarmlessInteger('', value)) return value;
        this.count(field || type.id);
        return 0;
      case 'integer':
        if (isHarmlessInteger(field, Number(value))) return value;
        this.count(field || type.id);
        return Math.max(0, type.bounds[0]);
      case 'open':
        this.count('unknown extension');
        return blankElement(value as Uint8Array);
      case 'bits':
        if (type.named.size > 0) return value;
        break;
      case 'octets': {
        const bytes = value as Uint8Array;
        const replaced = pseudonymizerOf(type, field, bytes.length)?.(bytes, this.pseudonyms);
        if (replaced) return replaced;
      }
    }
    this.count(type === undefined ? 'unknown field' : field || type.id);
    return typeof value === 'string' ? '0'.repeat(value.length) : blank(value);
  }

  private count(what: string): void {
    this.blanked.set(what, (this.blanked.get(what) ?? 0) + 1);
  }
}
